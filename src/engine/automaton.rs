//! The table read as an automaton, whose state is the number of characters matched.
//!
//! The transition table can have 10⁸ cells, so each is worked out when asked for, in `O(log m)`.

use std::collections::BTreeSet;

use super::{Symbol, Table, Trace};

impl Trace {
    /// The state after reading `letter` in `state`.
    pub(crate) fn transition(&self, mut state: usize, letter: Symbol) -> usize {
        while self.needle().get(state) != Some(&letter) {
            match self.borders.fallback(Table::Nextval, state) {
                Some(shorter) => state = shorter,
                None => return 0,
            }
        }
        state + 1
    }

    /// The state in which the search reads the text at `position`. The search must get that far.
    pub(crate) fn state_at(&self, position: usize) -> usize {
        match position.checked_sub(1).and_then(|previous| self.seek(|at| at.i, previous)) {
            None => 0,
            // The turn includes the jump after the match, so its `j` is no longer `m`.
            Some(turn) if turn.after.matches > turn.before.matches => self.m(),
            Some(turn) => turn.after.j,
        }
    }

    /// Where each of the pattern's distinct letters first occurs.
    pub(crate) fn alphabet(&self) -> Vec<usize> {
        let mut seen = BTreeSet::new();
        (0..self.m()).filter(|&index| seen.insert(self.needle()[index])).collect()
    }
}
