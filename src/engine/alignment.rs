//! The search as it is written on paper: one row for each position of the pattern.

use super::search::Cursor;
use super::{Event, Frame, Step, Trace};

/// One position of the pattern under the text: a row of the run as it is written on paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Alignment {
    /// The text position of the pattern's first character.
    pub start: usize,
    /// The number of characters that were already known to be equal when the pattern moved here.
    pub known: usize,
    /// The number of characters that are equal so far, including the known ones.
    pub equal: usize,
    pub outcome: Outcome,
    /// The step that brought the pattern here.
    pub step: Step,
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
    /// The state of alignment number `index` at `now`. The search must have reached that alignment.
    pub(crate) fn alignment(&self, index: usize, now: &Frame) -> Alignment {
        let arrival = index.checked_sub(1).and_then(|slide| self.seek(Cursor::slides, slide));
        let arrival = arrival.map_or(Cursor::default(), |turn| turn.after);
        let departure = self.seek(Cursor::slides, index).map(|turn| self.closing_step(turn));
        let last_step_here = departure.filter(|&step| step <= now.step).and_then(Step::previous);
        let last = last_step_here.map_or(*now, |step| self.frame(step));
        let equal = last.j + usize::from(last.event == Event::Compare { equal: true });
        let outcome = match last.event {
            Event::Compare { equal: false } => Outcome::Mismatch,
            _ if last.j == self.m() => Outcome::Match,
            _ => Outcome::Open,
        };
        let step = self.search_step() + arrival.steps();
        Alignment { start: arrival.i - arrival.j, known: arrival.j, equal, outcome, step }
    }

    /// The number of characters that were already known to be equal when the pattern moved to its position at
    /// `now`.
    pub(crate) fn known(&self, now: &Frame) -> usize {
        now.alignments.checked_sub(1).map_or(0, |index| self.alignment(index, now).known)
    }

    /// Counts the alignments begun up to `at`: the first, and one for each slide that does not end the
    /// search.
    pub(super) fn alignments_by(&self, at: Cursor) -> usize {
        if self.comparisons() == 0 {
            return 0;
        }
        let last_slide = || self.seek(Cursor::slides, at.slides().checked_sub(1)?);
        let slid_off = at.i == self.n() && last_slide().is_some_and(|turn| turn.after.i == self.n());
        if slid_off { at.slides() } else { at.slides() + 1 }
    }
}
