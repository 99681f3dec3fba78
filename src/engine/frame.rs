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
    /// The number of entries that the first pass has written.
    pub filled: usize,
    /// The number of entries that the second pass has written.
    pub refined: usize,
    pub table_comparisons: usize,
    /// The number of comparisons that the search has made. This count and the next two include the current
    /// step.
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

/// The string that the pattern is compared with, which is drawn above it.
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

/// What happens in one step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Event {
    #[default]
    Start,
    Compare {
        equal: bool,
    },
    /// `j` moved back from `from` to the table's value. After a match, `from` is the pattern's length.
    Jump {
        from: usize,
    },
    /// There was a mismatch at `j = from` and no border was left to try, so `i` advanced.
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
    /// The value is fixed by the table's definition.
    Given,
    /// The characters just compared were equal, so the border became one longer.
    Extended,
    /// No border could be extended, so the length is 0.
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

    /// The number of entries written by the current pass, or during the search by the last pass.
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
