//! Everything that is true at one step.

use super::Step;

/// The state of a run at one step. All that the page shows follows from this and the trace.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Frame {
    pub step: Step,
    pub pass: Pass,
    pub event: Event,
    /// The cell under the upper pointer: in the text, or in the pattern while the table is built.
    pub i: usize,
    /// The cell under the lower pointer.
    pub j: usize,
    /// Entries written by the first pass.
    pub filled: usize,
    /// Entries written by the second pass.
    pub refined: usize,
    pub table_comparisons: usize,
    /// The search's comparisons, this step's included; likewise the counts below.
    pub comparisons: usize,
    pub matches: usize,
    pub alignments: usize,
}

/// The part of the run a step belongs to. The first two make up the table phase.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Pass {
    #[default]
    Borders,
    /// Turning `next` into `nextval`.
    Refine,
    Search,
}

/// What the pattern is laid under.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Under {
    Text,
    Itself,
}

impl Pass {
    pub fn under(self) -> Under {
        if self == Self::Search { Under::Text } else { Under::Itself }
    }
}

/// What one press shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Event {
    #[default]
    Start,
    Compare {
        equal: bool,
    },
    /// `j` followed the table; `from` is the pattern's length after a match.
    Jump {
        from: usize,
    },
    /// There was nothing to fall back on at `from`, so `i` moved on.
    Shift {
        from: usize,
    },
    Fill {
        entry: usize,
        how: Fill,
    },
    Found,
    Done,
}

/// Why an entry got its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fill {
    /// By definition.
    Given,
    /// The border grew by the pair just compared.
    Extended,
    /// No border could grow.
    Empty,
    /// Second pass: the fallback has the same character, so its own fallback is taken.
    Inherited,
    /// Second pass: the fallback has another character, so it stays.
    Kept,
    /// Second pass: the entry after the last character is copied.
    Copied,
}

impl Frame {
    /// The column of the lower row's first character.
    pub fn alignment(&self) -> usize {
        self.i - self.j
    }

    /// The entries written so far by the pass that is under way, or by the last one.
    pub fn written(&self) -> usize {
        if self.refined > 0 { self.refined } else { self.filled }
    }
}

impl Event {
    /// The number of matched characters that this event falls back from, if it does.
    pub fn fallback(self) -> Option<usize> {
        match self {
            Self::Jump { from } | Self::Shift { from: from @ 1.. } => Some(from),
            _ => None,
        }
    }
}
