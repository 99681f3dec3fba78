//! A whole run, table and search, and the questions that can be asked of it.
//!
//! Recording costs `O(n + m)`. Every question costs `O(log n)`.

use std::sync::{Arc, OnceLock};

use super::search::{Cursor, Search, Turn};
use super::{Borders, Branch, BruteForce, Event, Find, Frame, Pass, Symbol, Table, Text, build};

/// The record of one run of KMP.
#[derive(Debug)]
pub struct Trace {
    pub(crate) text: Arc<Text>,
    pub(crate) pattern: Arc<Text>,
    pub(crate) table: Table,
    pub(crate) find: Find,
    pub(crate) borders: Borders,
    /// The pattern in the text's numbering.
    needle: Vec<Symbol>,
    building: Vec<Frame>,
    bookmarks: Vec<Cursor>,
    /// Worked out when first asked for.
    brute_force: OnceLock<BruteForce>,
    relative: OnceLock<Box<Trace>>,
}

impl Trace {
    /// Builds `table` for `pattern` and searches `text`. If either is empty there is no search.
    pub fn record(text: Arc<Text>, pattern: Arc<Text>, table: Table, find: Find) -> Self {
        let needle = pattern.spelled_as(&text);
        let (borders, building) = build::record(&needle, table, find);
        let mut trace = Self {
            text,
            pattern,
            table,
            find,
            borders,
            needle,
            building,
            bookmarks: Vec::new(),
            brute_force: OnceLock::new(),
            relative: OnceLock::new(),
        };
        trace.bookmarks = trace.search().record();
        trace
    }

    /// The number of comparisons the search makes, not counting the table's.
    pub fn comparisons(&self) -> usize {
        self.end().comparisons
    }

    /// The run for two short strings.
    pub(crate) fn of(text: &str, pattern: &str, table: Table, find: Find) -> Self {
        Self::record(Arc::new(Text::new(text)), Arc::new(Text::new(pattern)), table, find)
    }

    pub(crate) fn n(&self) -> usize {
        self.text.len()
    }

    pub(crate) fn m(&self) -> usize {
        self.pattern.len()
    }

    /// The pattern's symbols, comparable with the text's.
    pub(crate) fn needle(&self) -> &[Symbol] {
        &self.needle
    }

    /// The chosen table's number of entries.
    pub(crate) fn entries(&self) -> usize {
        self.table.len(self.m(), self.find)
    }

    /// The table that `pass` reads and writes: the first pass of `nextval` works on `next`.
    pub(crate) fn table_in(&self, pass: Pass) -> Table {
        if pass == Pass::Borders { self.table.unrefined() } else { self.table }
    }

    /// What the upper pointer walks in `pass`.
    pub(crate) fn upper_in(&self, pass: Pass) -> &Text {
        if pass == Pass::Search { &self.text } else { &self.pattern }
    }

    pub(crate) fn has_search(&self) -> bool {
        self.n() > 0 && self.m() > 0
    }

    /// The step at which the search starts; without a search, the last step.
    pub(crate) fn search_step(&self) -> usize {
        self.building.len()
    }

    pub(crate) fn last_step(&self) -> usize {
        self.search_step() + self.end().steps() + usize::from(self.has_search())
    }

    pub(crate) fn last_frame(&self) -> Frame {
        self.frame(self.last_step())
    }

    /// The frames of the table phase.
    pub(crate) fn building(&self) -> &[Frame] {
        &self.building
    }

    /// The frame at `step`; past the end, the last one.
    pub(crate) fn frame(&self, step: usize) -> Frame {
        if let Some(&frame) = self.building.get(step) {
            return frame;
        }
        let step = step.min(self.last_step());
        let built = self.building[self.building.len() - 1];
        if !self.has_search() {
            return Frame { step, event: Event::Done, i: 0, j: 0, ..built };
        }
        let frame = |event, at: Cursor| Frame {
            step,
            pass: Pass::Search,
            event,
            i: at.i,
            j: at.j,
            comparisons: at.comparisons,
            matches: at.matches,
            alignments: self.alignments_by(at),
            ..built
        };
        let Some(offset) = step.checked_sub(self.search_step() + 1) else {
            return frame(Event::Start, Cursor::default());
        };
        let Some(Turn { before, branch, after }) = self.seek(Cursor::steps, offset) else {
            return frame(Event::Done, self.end());
        };
        match (offset - before.steps(), branch) {
            (0, _) => frame(
                Event::Compare { equal: branch == Branch::Advance },
                Cursor { comparisons: after.comparisons, ..before },
            ),
            (_, Branch::Shift) => frame(Event::Shift { from: before.j }, after),
            (_, Branch::Jump { .. }) => frame(Event::Jump { from: before.j }, after),
            (1, Branch::Advance) => frame(Event::Found, Cursor { j: self.m(), jumps: before.jumps, ..after }),
            (_, Branch::Advance) => frame(Event::Jump { from: self.m() }, after),
        }
    }

    /// The step that writes `entry` of the chosen table.
    pub(crate) fn fill_step(&self, entry: usize) -> usize {
        let refined = self.table.is_refined();
        self.building.partition_point(|frame| entry >= if refined { frame.refined } else { frame.filled })
    }

    /// The step of the search's comparison number `index`.
    pub(crate) fn comparison_step(&self, index: usize) -> Option<usize> {
        Some(self.first_step(&self.seek(|at| at.comparisons, index)?))
    }

    /// The step of the search's jump number `index`.
    pub(crate) fn jump_step(&self, index: usize) -> Option<usize> {
        Some(self.search_step() + self.seek(|at| at.jumps, index)?.after.steps())
    }

    /// The `found` step of match number `index`.
    pub(crate) fn match_step(&self, index: usize) -> Option<usize> {
        Some(self.first_step(&self.seek(|at| at.matches, index)?) + 1)
    }

    /// Where match number `index` starts in the text.
    pub(crate) fn match_position(&self, index: usize) -> Option<usize> {
        Some(self.seek(|at| at.matches, index)?.after.i - self.m())
    }

    /// How many matches start before `position`.
    pub(crate) fn matches_before(&self, position: usize) -> usize {
        let last_cell = (position + self.m()).saturating_sub(1);
        self.cursor(|at| at.i, last_cell).matches
    }

    /// The step at which `i` leaves `position`, or the last step if it never does.
    pub(crate) fn step_at(&self, position: usize) -> usize {
        self.seek(|at| at.i, position).map_or(self.last_step(), |turn| self.first_step(&turn))
    }

    /// How many jumps the search has made by `step`, that step included.
    pub(crate) fn jumps_by(&self, step: usize) -> usize {
        step.checked_sub(self.search_step()).map_or(0, |steps| self.cursor(Cursor::steps, steps).jumps)
    }

    /// The search's first step after `step` that gives up matched characters: a jump, or a shift
    /// of more than one place, which only `nextval` makes.
    pub(crate) fn fallback_after(&self, step: usize) -> Option<usize> {
        let given_up = |at: &Cursor| at.i - at.j - at.shifts;
        let before = given_up(&self.cursor(Cursor::steps, step.saturating_sub(self.search_step())));
        Some(self.search_step() + self.seek(given_up, before)?.after.steps())
    }

    /// The first jump or match after `step`, in either phase.
    pub(crate) fn landmark_after(&self, step: usize) -> Option<usize> {
        let building = self.building.iter().skip(step + 1).find(is_jump).map(|frame| frame.step);
        let searching = [self.jump_step(self.jumps_by(step)), self.match_step(self.frame(step).matches)];
        building.or(searching.into_iter().flatten().min())
    }

    /// The last jump or match before `step`, in either phase.
    pub(crate) fn landmark_before(&self, step: usize) -> Option<usize> {
        let earlier = step.checked_sub(1)?;
        let jump = self.jumps_by(earlier).checked_sub(1).and_then(|index| self.jump_step(index));
        let found = self.frame(earlier).matches.checked_sub(1).and_then(|index| self.match_step(index));
        jump.max(found).or_else(|| Some(self.building.iter().take(step).rfind(is_jump)?.step))
    }

    /// Brute force on the same input.
    pub(crate) fn brute_force(&self) -> &BruteForce {
        self.brute_force.get_or_init(|| BruteForce::new(self.text.symbols(), &self.needle, self.find))
    }

    /// The same input with `nextval` if `refined`, and otherwise with the plain table.
    pub(crate) fn with_refinement(&self, refined: bool) -> &Trace {
        if refined == self.table.is_refined() {
            return self;
        }
        let table = if refined { self.table.refined() } else { self.table.unrefined() };
        self.relative.get_or_init(|| Box::new(self.varied(table, self.find)))
    }

    /// The same input, run another way.
    pub(crate) fn varied(&self, table: Table, find: Find) -> Trace {
        Self::record(self.text.clone(), self.pattern.clone(), table, find)
    }

    /// The state just before `count` passes `target`, or the final one.
    pub(super) fn cursor(&self, count: fn(&Cursor) -> usize, target: usize) -> Cursor {
        self.seek(count, target).map_or(self.end(), |turn| turn.before)
    }

    /// The state just after `count` passes `target`, or the final one.
    pub(super) fn cursor_after(&self, count: fn(&Cursor) -> usize, target: usize) -> Cursor {
        self.seek(count, target).map_or(self.end(), |turn| turn.after)
    }

    fn first_step(&self, turn: &Turn) -> usize {
        self.search_step() + 1 + turn.before.steps()
    }

    fn end(&self) -> Cursor {
        self.bookmarks[self.bookmarks.len() - 1]
    }

    pub(super) fn seek(&self, count: fn(&Cursor) -> usize, target: usize) -> Option<Turn> {
        self.search().seek(&self.bookmarks, count, target)
    }

    fn search(&self) -> Search<'_> {
        Search {
            text: self.text.symbols(),
            pattern: &self.needle,
            fallbacks: self.borders.fallbacks(self.table),
            find: self.find,
        }
    }
}

fn is_jump(frame: &&Frame) -> bool {
    matches!(frame.event, Event::Jump { .. })
}
