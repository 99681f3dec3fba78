//! Turns a step into snapshots: the keyframes that lead from the previous step's picture to this step's.
//!
//! Every step shows a cause before its effect. The last keyframe must make sense by itself, because it is the
//! only one that a reader who has turned off animation sees.

mod build;
mod fallback;
mod search;
mod window;

use std::ops::Range;

pub use self::window::{BUILD, SEARCH, Window};
use super::Run;
use super::narration::describe;
use super::notation::Notation;
use super::question::Question;
use crate::drawing::motion::Pace;
use crate::drawing::picture::Scene;
use crate::drawing::snapshot::{Entry, FROM_THE_TOP, Snapshot};
use crate::drawing::stage::Stage;
use crate::engine::{Event, Frame, Pass};
use crate::words::prose::{Lang, Tone, number};

pub type Keyframes<'a> = Vec<(Snapshot<'a>, Pace)>;

/// When answers are hidden, the entries that answer this many of the coming questions are covered.
const QUESTIONS_AHEAD: usize = 16;

/// How much the stage reveals about the coming jumps and entries.
#[derive(Clone, Copy, PartialEq)]
pub enum Answers {
    /// A mismatch is shown together with the reason for its jump.
    Given,
    /// The answers can be read in the table, but nothing points to them.
    InTable,
    Hidden,
}

/// One step of a run, as it is to be shown.
#[derive(Clone, Copy)]
pub struct Showing<'a> {
    pub run: &'a Run,
    pub frame: Frame,
    pub lang: Lang,
    pub answers: Answers,
    /// The stage to draw on. Only the entries and matches in its visible columns are put into snapshots.
    pub stage: Stage,
}

impl<'a> Showing<'a> {
    pub fn draw(&self) -> Scene {
        let description = describe(self.run, &self.frame, self.lang);
        let position = self.frame.step.number() as u64;
        let legend = FROM_THE_TOP.text(self.lang);
        let draw = |(snapshot, pace)| (self.stage.draw(&Snapshot { legend, ..snapshot }, &description), pace);
        let scene = Scene::played(position, self.keyframes().into_iter().map(draw).collect());
        // The opening step and each phase have different layouts, so changes between them are not animated.
        let follows_opening = self.frame.step.previous().is_some_and(|step| self.run.opens_at(step));
        if self.frame.event == Event::Start || follows_opening { scene.cut_to(position) } else { scene }
    }

    pub fn keyframes(&self) -> Keyframes<'a> {
        match (self.frame.event, self.frame.pass) {
            (Event::Jump { from }, _) => self.jump(from),
            (Event::Shift { from }, _) => self.shift(from),
            (_, Pass::Search) => self.search(),
            _ if self.run.opens_at(self.frame.step) => vec![(self.opening(), Pace::Move)],
            _ => self.build(),
        }
    }

    /// The two rows, with the lower one at column `start` and the entry `read` highlighted.
    fn rows(&self, start: usize, read: Option<usize>) -> Snapshot<'a> {
        match self.frame.pass {
            Pass::Search => self.search_rows(start, read),
            _ => self.build_rows(start, read.map(|entry| (self.run.notation.plain, entry)), true),
        }
    }

    /// The keyframes for a comparison: the pointers move, the result appears, and after a mismatch the reason
    /// for the coming jump appears. `arrived` has the rows as they are before the comparison.
    fn comparison(&self, mut arrived: Snapshot<'a>, equal: bool) -> Keyframes<'a> {
        let Frame { i, j, pass, .. } = self.frame;
        self.point(&mut arrived, i, j);
        let mut compared = arrived.clone();
        compared.compare(j, equal);
        let falls_back = !equal && j > 0 && pass != Pass::Refine;
        if falls_back && self.answers == Answers::Given {
            vec![(arrived, Pace::Move), (compared, Pace::Hold), (self.reason(i, j, None), Pace::Glance)]
        } else {
            vec![(arrived, Pace::Move), (compared, Pace::Glance)]
        }
    }

    /// Puts `i` on the upper row's cell `i`, and `j` where the book has it after `matched` characters.
    fn point(&self, snapshot: &mut Snapshot, i: usize, matched: usize) {
        let notation = self.run.notation;
        self.point_above(snapshot, i);
        self.point_below(snapshot, matched, notation.pointer_lags(), notation.pointer(matched));
    }

    /// Puts `i` on the cell that has failed, and `j` on its sentinel.
    fn point_to_sentinel(&self, snapshot: &mut Snapshot, i: usize) {
        self.point_above(snapshot, i);
        self.point_below(snapshot, 0, true, self.run.notation.nowhere());
    }

    fn point_above(&self, snapshot: &mut Snapshot, i: usize) {
        let Self { run, frame, .. } = *self;
        let leads = frame.pass == Pass::Borders && run.notation.pointers.builder_leads;
        let [name, _] = self.names();
        snapshot.upper.point(i, format!("{name}{} = {}", if leads { "−1" } else { "" }, run.shown(i)));
        if frame.pass == Pass::Search {
            snapshot.upper.ruler.as_mut().expect("the text is numbered").current = Some((i, Tone::I));
        }
    }

    fn point_below(&self, snapshot: &mut Snapshot, index: usize, is_before: bool, value: i32) {
        let [_, name] = self.names();
        let row = snapshot.pattern();
        row.point(index, format!("{name} = {}", number(value))).is_before = is_before;
        if let Some(ruler) = &mut row.ruler {
            ruler.current = index.checked_sub(is_before.into()).map(|index| (index, Tone::J));
        }
    }

    /// What the book calls the upper and the lower pointer in this phase.
    fn names(&self) -> [&'static str; 2] {
        self.run.notation.pointers.names(self.frame.pass.under())
    }

    fn question(&self) -> Option<Question> {
        (self.answers == Answers::Hidden).then(|| Question::at(self.run, self.frame.step)).flatten()
    }

    /// The entries that the search's next questions ask for, if answers are hidden.
    fn covered_entries(&self) -> Vec<usize> {
        let from = |step| Question::first_from(self.run, step);
        let first = (self.answers == Answers::Hidden).then(|| from(self.frame.step)).flatten();
        let questions = std::iter::successors(first, |question| from(question.after.step));
        questions.take(QUESTIONS_AHEAD).map(|question| question.entry).collect()
    }

    /// The visible entries of a table that starts at column `start`.
    fn entries_in_sight(&self, start: usize) -> Range<usize> {
        let columns = self.stage.grid.visible();
        columns.start.saturating_sub(start)..columns.end.saturating_sub(start).min(self.run.entries())
    }

    /// How to draw an entry that has been written. It is a question mark if it is the answer to `question`.
    fn entry(
        &self,
        notation: &Notation,
        entry: usize,
        lit: Option<Tone>,
        question: Option<Question>,
    ) -> Entry {
        let value = notation.value(&self.run.borders, entry);
        match lit {
            _ if question.is_some_and(|question| question.is_about(notation, entry)) => Entry::Asked,
            Some(tone) => Entry::Lit(value, tone),
            None => Entry::Value(value),
        }
    }
}
