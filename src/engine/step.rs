//! The number of a step.

use std::fmt;
use std::ops::Add;

/// A place in a run: the number of times that Next is pressed to reach it. It is not an index into anything.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Step(usize);

impl Step {
    pub const FIRST: Self = Self(0);

    pub const fn new(number: usize) -> Self {
        Self(number)
    }

    pub fn number(self) -> usize {
        self.0
    }

    pub fn previous(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }

    /// The number of steps from `earlier` to this one, or `None` if `earlier` is in fact later.
    pub fn since(self, earlier: Self) -> Option<usize> {
        self.0.checked_sub(earlier.0)
    }

    /// The steps from this one up to, but not including, `end`.
    pub fn until(self, end: Self) -> impl Iterator<Item = Self> {
        (self.0..end.0).map(Self)
    }
}

impl Add<usize> for Step {
    type Output = Self;

    /// Saturates, since any step past the end of a run means its end.
    fn add(self, presses: usize) -> Self {
        Self(self.0.saturating_add(presses))
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}
