//! The table read as an automaton, whose state is the number of characters matched.
//!
//! The transition table can have 10⁸ cells, so each is worked out when asked for, in `O(log m)`.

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

    /// Where each of the pattern's distinct letters first occurs.
    pub(crate) fn alphabet(&self) -> Vec<usize> {
        let pattern = self.needle();
        let mut seen = vec![0_u8; pattern.iter().max().map_or(0, |&largest| largest as usize / 8 + 1)];
        let is_new = |&index: &usize| {
            let (byte, bit) = (&mut seen[pattern[index] as usize / 8], 1 << (pattern[index] % 8));
            let new = *byte & bit == 0;
            *byte |= bit;
            new
        };
        (0..pattern.len()).filter(is_new).collect()
    }
}
