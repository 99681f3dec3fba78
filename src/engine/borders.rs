//! A pattern's borders, independent of any textbook's numbering. A border of a string is a shorter string
//! that is both its prefix and its suffix.

use super::{Symbol, Table};

/// Where `j` falls back to after each number of matched characters, 0 to `m`.
#[derive(Clone, Debug)]
pub(crate) struct Borders {
    plain: Vec<i32>,
    refined: Vec<i32>,
}

impl Borders {
    /// The fallback value which means that no border is left to try, so `i` must advance.
    pub(crate) const NOWHERE: i32 = -1;

    /// Derives the refined fallbacks from `plain`, which has `m + 1` entries.
    pub(crate) fn from_plain(pattern: &[Symbol], plain: Vec<i32>) -> Self {
        let mut refined = plain.clone();
        for j in 1..pattern.len() {
            let target = plain[j] as usize;
            if pattern[j] == pattern[target] {
                refined[j] = refined[target];
            }
        }
        Self { plain, refined }
    }

    pub(crate) fn pattern_len(&self) -> usize {
        self.plain.len() - 1
    }

    pub(crate) fn fallbacks(&self, table: Table) -> &[i32] {
        if table.is_refined() { &self.refined } else { &self.plain }
    }

    /// Where `table` sends `j` after `matched` characters, if there is anything to fall back on.
    pub(crate) fn fallback(&self, table: Table, matched: usize) -> Option<usize> {
        usize::try_from(self.fallbacks(table)[matched]).ok()
    }

    /// The length of the longest border of the first `prefix` characters.
    pub(crate) fn longest(&self, prefix: usize) -> usize {
        self.plain[prefix].max(0) as usize
    }

    /// How far the pattern slides after a mismatch at `j`.
    pub(crate) fn slide(&self, table: Table, j: usize) -> usize {
        (j as i32 - self.fallbacks(table)[j]) as usize
    }

    /// The pattern's smallest period.
    pub(crate) fn period(&self) -> usize {
        self.pattern_len() - self.longest(self.pattern_len())
    }

    /// Whether the pattern is one block written two or more times.
    pub(crate) fn is_repeated_block(&self) -> bool {
        let m = self.pattern_len();
        self.longest(m) > 0 && m.is_multiple_of(self.period())
    }
}
