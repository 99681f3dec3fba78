//! Facts that the explanations need: why a prefix is not a border, which borders are tried after a mismatch,
//! and how `i` and `i − j` increase.

use std::ops::Range;

use super::search::Cursor;
use super::{Branch, Event, Find, Pass, Table, Trace, Under};

/// The position and the counts of a loop after some number of comparisons.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Tally {
    pub i: usize,
    /// `i − j`.
    pub alignment: usize,
    /// How often each branch has been taken.
    pub advances: usize,
    pub shifts: usize,
    pub jumps: usize,
    /// The number of comparisons that complete a match after which the search continues. `advances` does not
    /// include them.
    pub restarts: usize,
}

impl Trace {
    /// Compares the pattern's first `length` characters with the end of its first `prefix` characters.
    /// Returns the index of the first difference, or `None` if they are a border.
    pub(crate) fn first_difference(&self, prefix: usize, length: usize) -> Option<usize> {
        self.first_difference_at(Under::Itself, prefix - length, length)
    }

    /// Compares the pattern's first `length` characters with the text or the pattern from `start` on. Returns
    /// the index in the pattern of the first difference.
    pub(crate) fn first_difference_at(&self, under: Under, start: usize, length: usize) -> Option<usize> {
        let upper = if under == Under::Text { self.text.symbols() } else { self.needle() };
        upper[start..start + length].iter().zip(self.needle()).position(|(above, below)| above != below)
    }

    /// The lengths of all borders of the first `prefix` characters, longest first, down to 0.
    pub(crate) fn border_chain(&self, prefix: usize) -> Vec<usize> {
        self.borders_of(prefix).collect()
    }

    /// The borders of the first `prefix` characters that `table` skips, longest first. Only `nextval` skips
    /// any: it skips those that are followed by the character that has just failed.
    pub(crate) fn skipped_borders(&self, table: Table, prefix: usize) -> Vec<usize> {
        let kept = self.borders.fallback(table, prefix);
        self.borders_of(prefix).take_while(|&length| Some(length) != kept).collect()
    }

    fn borders_of(&self, prefix: usize) -> impl Iterator<Item = usize> {
        let shorter = |&length: &usize| self.borders.fallback(Table::Next, length);
        std::iter::successors(shorter(&prefix), shorter)
    }

    /// The search's tally after this many `comparisons`, or its final tally if it makes fewer.
    pub(crate) fn search_tally(&self, comparisons: usize) -> Tally {
        let at = self.cursor(|at| at.comparisons, comparisons);
        // Each comparison either advances `i` or is followed by a jump, which gives the number of jumps. The
        // cursor's own count cannot be used, because it includes the jumps after a match.
        let restarts = if self.find == Find::All { at.matches } else { 0 };
        Tally {
            i: at.i,
            alignment: at.i - at.j,
            advances: at.i - at.shifts - restarts,
            restarts,
            shifts: at.shifts,
            jumps: at.comparisons - at.i,
        }
    }

    /// The tallies of the builder's first pass: one before any comparison, and one after each.
    pub(crate) fn builder_tallies(&self) -> Vec<Tally> {
        let mut tally = Tally { i: 1, alignment: 1, ..Tally::default() };
        let mut tallies = vec![tally];
        for frame in self.building().iter().take_while(|frame| frame.pass == Pass::Borders) {
            if let Event::Compare { equal } = frame.event {
                let branch = Branch::taken(equal, self.borders.fallbacks(Table::Next)[frame.j]);
                let (i, j) = branch.moves(frame.i, frame.j);
                match branch {
                    Branch::Advance => tally.advances += 1,
                    Branch::Shift => tally.shifts += 1,
                    Branch::Jump { .. } => tally.jumps += 1,
                }
                tally = Tally { i, alignment: i - j, ..tally };
                tallies.push(tally);
            }
        }
        tallies
    }

    /// The text positions that the search compares at alignment `start`.
    pub(crate) fn compared(&self, start: usize) -> Range<usize> {
        let first = self.arrival(start);
        let after = self.arrival(start + 1);
        if first.comparisons == after.comparisons {
            0..0
        } else {
            first.i..self.search_tally(after.comparisons - 1).i + 1
        }
    }

    /// The number of comparisons that the search would make if it stopped as soon as the pattern no longer
    /// fits.
    pub(crate) fn comparisons_while_fitting(&self) -> usize {
        self.arrival((self.n() + 1).saturating_sub(self.m())).comparisons
    }

    /// The number of alignments that the search would try if it stopped as soon as the pattern no longer
    /// fits.
    pub(crate) fn alignments_while_fitting(&self) -> usize {
        let last =
            self.comparisons_while_fitting().checked_sub(1).and_then(|index| self.comparison_step(index));
        last.map_or(0, |step| self.frame(step).alignments)
    }

    /// The comparisons that the search would make on the text's first `length` characters.
    pub(crate) fn comparisons_on_prefix(&self, length: usize) -> usize {
        let last = length.checked_sub(1).filter(|_| length >= self.m());
        last.map_or(0, |last| self.cursor_after(|at| at.i, last).comparisons)
    }

    /// The state on first reaching or passing alignment `start`.
    fn arrival(&self, start: usize) -> Cursor {
        start.checked_sub(1).map_or(Cursor::default(), |before| self.cursor_after(|at| at.i - at.j, before))
    }
}
