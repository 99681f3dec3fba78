//! Finding the steps at which things happen: entries, comparisons, jumps and matches.
//!
//! A fallback is a step that gives up matched characters: a jump, or a shift of more than one place,
//! which only `nextval` makes. The page's controls and its timeline treat both as jumps.
//!
//! In the search, each of these steps is found by [`Trace::seek`] in `O(log n)`. The table phase has no
//! bookmarks, so its jumps are found by a scan in `O(m)`.

use super::search::{Cursor, Turn};
use super::{Event, Frame, Step, Trace};

impl Trace {
    /// The step that writes `entry` of the finished table.
    pub(crate) fn fill_step(&self, entry: usize) -> Step {
        let written = |frame: &Frame| if self.table.is_refined() { frame.refined } else { frame.filled };
        Step::new(self.building().partition_point(|frame| written(frame) <= entry))
    }

    /// The step of the search's comparison number `index`.
    pub(crate) fn comparison_step(&self, index: usize) -> Option<Step> {
        Some(self.first_step(self.seek(|at| at.comparisons, index)?))
    }

    /// The step of the search's jump number `index`.
    pub(crate) fn jump_step(&self, index: usize) -> Option<Step> {
        Some(self.closing_step(self.seek(|at| at.jumps, index)?))
    }

    /// The step of the search's fallback number `index`.
    pub(crate) fn fallback_step(&self, index: usize) -> Option<Step> {
        Some(self.closing_step(self.seek(Cursor::fallbacks, index)?))
    }

    /// The `found` step of match number `index`.
    pub(crate) fn match_step(&self, index: usize) -> Option<Step> {
        Some(self.first_step(self.seek(|at| at.matches, index)?) + 1)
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
    pub(crate) fn step_at(&self, position: usize) -> Step {
        self.seek(|at| at.i, position).map_or(self.last_step(), |turn| self.first_step(turn))
    }

    /// The step that first compares the text at `position`.
    pub(crate) fn reading_step(&self, position: usize) -> Option<Step> {
        let arrival = position.checked_sub(1).map(|previous| self.cursor_after(|at| at.i, previous));
        self.comparison_step(arrival.unwrap_or_default().comparisons)
    }

    /// The last position of the text that is compared.
    pub(crate) fn last_read(&self) -> Option<usize> {
        Some(self.seek(|at| at.comparisons, self.comparisons().checked_sub(1)?)?.before.i)
    }

    /// How many fallbacks the search has made by `step`, that step included.
    pub(crate) fn fallbacks_by(&self, step: Step) -> usize {
        self.cursor_at(step).fallbacks()
    }

    /// The search's first fallback after `step`.
    pub(crate) fn fallback_after(&self, step: Step) -> Option<Step> {
        self.fallback_step(self.fallbacks_by(step))
    }

    /// The first fallback or match after `step`, in either phase.
    pub(crate) fn landmark_after(&self, step: Step) -> Option<Step> {
        if let Some(frame) = self.building().iter().skip(step.number() + 1).find(is_jump) {
            return Some(frame.step);
        }
        let found = self.match_step(self.frame(step).matches);
        self.fallback_after(step).into_iter().chain(found).min()
    }

    /// The last fallback or match before `step`, in either phase.
    pub(crate) fn landmark_before(&self, step: Step) -> Option<Step> {
        let earlier = step.previous()?;
        let fallback = self.fallbacks_by(earlier).checked_sub(1).and_then(|index| self.fallback_step(index));
        let found = self.frame(earlier).matches.checked_sub(1).and_then(|index| self.match_step(index));
        fallback.max(found).or_else(|| Some(self.building().iter().take(step.number()).rfind(is_jump)?.step))
    }

    /// The search's state after the last turn that is complete at `step`.
    fn cursor_at(&self, step: Step) -> Cursor {
        step.since(self.search_step()).map_or(Cursor::default(), |steps| self.cursor(Cursor::steps, steps))
    }

    fn first_step(&self, turn: Turn) -> Step {
        self.search_step() + turn.before.steps() + 1
    }

    pub(super) fn closing_step(&self, turn: Turn) -> Step {
        self.search_step() + turn.after.steps()
    }
}

fn is_jump(frame: &&Frame) -> bool {
    matches!(frame.event, Event::Jump { .. })
}
