//! The search as it is written on paper: one row for each position of the pattern.

use super::search::Cursor;
use super::{Event, Frame, Trace};

/// One position of the pattern under the text: a row of the run as it is written on paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Alignment {
    /// The text position of the pattern's first character.
    pub start: usize,
    /// Characters known to be equal on arrival.
    pub known: usize,
    /// Characters equal so far, the known ones included.
    pub equal: usize,
    pub outcome: Outcome,
    /// The step that brought the pattern here.
    pub step: usize,
}

impl Alignment {
    pub fn comparisons(&self) -> usize {
        self.equal - self.known + usize::from(self.outcome == Outcome::Mismatch)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// Still being compared, or the text ran out.
    Open,
    Mismatch,
    Match,
}

impl Trace {
    /// Alignment number `index` as it stands at `now`, which must have reached it.
    pub(crate) fn alignment(&self, index: usize, now: &Frame) -> Alignment {
        let arrival = index.checked_sub(1).and_then(|slide| self.seek(Cursor::slides, slide));
        let arrival = arrival.map_or(Cursor::default(), |turn| turn.after);
        let departure = self.seek(Cursor::slides, index).map(|turn| self.search_step() + turn.after.steps());
        let last = match departure {
            Some(step) if step <= now.step => self.frame(step - 1),
            _ => *now,
        };
        let equal = last.j + usize::from(last.event == Event::Compare { equal: true });
        let outcome = match last.event {
            Event::Compare { equal: false } => Outcome::Mismatch,
            _ if last.j == self.m() => Outcome::Match,
            _ => Outcome::Open,
        };
        let step = self.search_step() + arrival.steps();
        Alignment { start: arrival.i - arrival.j, known: arrival.j, equal, outcome, step }
    }

    /// The alignments begun by `at`. A slide that ends the search opens no new alignment.
    pub(super) fn alignments_by(&self, at: Cursor) -> usize {
        let ended_by_slide = at.i == self.n() && at.slides() > 0 && {
            self.seek(Cursor::slides, at.slides() - 1).is_some_and(|turn| turn.after.i == self.n())
        };
        if self.comparisons() == 0 { 0 } else { at.slides() + usize::from(!ended_by_slide) }
    }
}
