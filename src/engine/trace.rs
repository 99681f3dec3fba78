//! A whole run, table and search, and its frame at any step.
//!
//! Recording costs `O(n + m)`, and a frame `O(log n)`.

use std::sync::{Arc, OnceLock};

use super::search::{Cursor, Search, Turn};
use super::{Borders, Branch, BruteForce, Event, Find, Frame, Pass, Step, Symbol, Table, Text, Under, build};

/// The record of one run of KMP.
#[derive(Debug)]
pub struct Trace {
    pub(crate) text: Arc<Text>,
    pub(crate) pattern: Arc<Text>,
    pub(crate) table: Table,
    pub(crate) find: Find,
    pub(crate) borders: Borders,
    /// The pattern's symbols, renumbered so that they can be compared with the text's.
    needle: Vec<Symbol>,
    building: Vec<Frame>,
    bookmarks: Vec<Cursor>,
    /// This field and the next are computed when they are first needed.
    brute_force: OnceLock<BruteForce>,
    with_other_table: OnceLock<Box<Trace>>,
}

impl Trace {
    /// Builds `table` for `pattern` and searches `text`. If either is empty there is no search.
    pub fn record(text: Arc<Text>, pattern: Arc<Text>, table: Table, find: Find) -> Self {
        let needle = pattern.renumbered_for(&text);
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
            with_other_table: OnceLock::new(),
        };
        trace.bookmarks = trace.search().record();
        trace
    }

    /// The number of comparisons the search makes, not counting the table's.
    pub fn comparisons(&self) -> usize {
        self.end().comparisons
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

    /// The string that `i` indexes: the text in the search, and the pattern while the table is built.
    pub(crate) fn upper(&self, under: Under) -> &Text {
        if under == Under::Text { &self.text } else { &self.pattern }
    }

    pub(crate) fn has_search(&self) -> bool {
        self.n() > 0 && self.m() > 0
    }

    /// The step at which the search starts; without a search, the last step.
    pub(crate) fn search_step(&self) -> Step {
        Step::new(self.building.len())
    }

    pub(crate) fn last_step(&self) -> Step {
        // A search has a `start` before its turns and a `done` after them.
        if self.has_search() { self.search_step() + self.end().steps() + 1 } else { self.search_step() }
    }

    pub(crate) fn last_frame(&self) -> Frame {
        self.frame(self.last_step())
    }

    /// The frames of the table phase.
    pub(crate) fn building(&self) -> &[Frame] {
        &self.building
    }

    /// The frames of the search in order, without the final `Done`. This is too slow for long input.
    pub(crate) fn searching(&self) -> impl Iterator<Item = Frame> {
        self.search_step().until(self.last_step()).map(|step| self.frame(step))
    }

    /// The frame at `step`, or the last frame if `step` is past the end.
    pub(crate) fn frame(&self, step: Step) -> Frame {
        if let Some(&frame) = self.building.get(step.number()) {
            return frame;
        }
        let step = step.min(self.last_step());
        let built = *self.building.last().expect("step 0 is always recorded");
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
        let Some(offset) = step.since(self.search_step() + 1) else {
            return frame(Event::Start, Cursor::default());
        };
        let Some(Turn { before, branch, after }) = self.seek(Cursor::steps, offset) else {
            return frame(Event::Done, self.end());
        };
        // A turn's first step is its comparison. A shift or a jump may follow, or a match and then a jump.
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

    /// Brute force on the same input.
    pub(crate) fn brute_force(&self) -> &BruteForce {
        self.brute_force.get_or_init(|| BruteForce::new(self.text.symbols(), &self.needle, self.find))
    }

    /// The trace of this input with `nextval` if `refined` is true, and otherwise with the plain table.
    pub(crate) fn with_refinement(&self, refined: bool) -> &Trace {
        if refined == self.table.is_refined() {
            return self;
        }
        let table = if refined { Table::Nextval } else { Table::Next };
        let record = || Self::record(self.text.clone(), self.pattern.clone(), table, self.find);
        self.with_other_table.get_or_init(|| Box::new(record()))
    }

    /// The state just before `count` passes `target`, or the final one.
    pub(super) fn cursor(&self, count: fn(&Cursor) -> usize, target: usize) -> Cursor {
        self.seek(count, target).map_or(self.end(), |turn| turn.before)
    }

    /// The state just after `count` passes `target`, or the final one.
    pub(super) fn cursor_after(&self, count: fn(&Cursor) -> usize, target: usize) -> Cursor {
        self.seek(count, target).map_or(self.end(), |turn| turn.after)
    }

    fn end(&self) -> Cursor {
        *self.bookmarks.last().expect("the final state is always bookmarked")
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
