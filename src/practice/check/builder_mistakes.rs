//! The mistakes in building a table that Check my table can recognise from their results.
//!
//! Their results are computed here, rather than by running the programs of Find the bug, because a pattern
//! may be far too long for the interpreter. A test checks that the two agree.

use crate::engine::{Borders, Symbol};
use crate::words::prose::{Phrase, phrase};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BuilderMistake {
    Once,
    Resets,
    Retries,
    StepsBack,
}

impl BuilderMistake {
    pub const ALL: [Self; 4] = [Self::Once, Self::Resets, Self::Retries, Self::StepsBack];

    pub const fn name(self) -> &'static Phrase {
        match self {
            Self::Once => phrase!(
                "The builder falls back only once: `if` instead of `while`."
                    | "求数组时只回退一次：把 `while` 写成了 `if`。"
            ),
            Self::Resets => phrase!(
                "At a mismatch the builder records “no border”, without trying a shorter one."
                    | "求数组时一旦失配就记为“没有相等的前后缀”，未再尝试更短的前后缀。"
            ),
            Self::Retries => phrase!(
                "At a mismatch the builder tries only the first character again."
                    | "求数组时失配后直接回到开头，只重试首字符。"
            ),
            Self::StepsBack => phrase!(
                "The builder steps back by one instead of following the table."
                    | "求数组时失配后只把 `j` 减 1，没有按数组回退。"
            ),
        }
    }

    /// Computes the borders of `pattern` with this mistake.
    pub fn borders(self, pattern: &[Symbol]) -> Borders {
        let mut lengths = vec![Borders::NOWHERE, 0];
        for (i, &character) in pattern.iter().enumerate().skip(1) {
            let fails = |j: usize| j > 0 && pattern[j] != character;
            let j = lengths[i] as usize;
            let retried = match self {
                _ if !fails(j) => Some(j),
                Self::Once => Some(lengths[j] as usize),
                Self::Resets => None,
                Self::Retries => Some(0),
                Self::StepsBack => (0..j).rfind(|&j| !fails(j)),
            };
            lengths.push(retried.map_or(0, |j| j as i32 + i32::from(pattern[j] == character)));
        }
        Borders::from_plain(pattern, lengths)
    }
}
