//! The search loop, recorded so that any step of it can be found quickly.
//!
//! A text of a million characters takes up to three million steps, which is too many to store. Each turn of
//! the loop depends only on the state before it, so the record keeps that state at every [`STRIDE`]th turn,
//! as a bookmark. Seeking is a binary search over the bookmarks, followed by at most `STRIDE` turns.

use super::{Find, Symbol};

const STRIDE: usize = 64;

/// The three ways a comparison can go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Branch {
    /// Equal: both pointers advance.
    Advance,
    /// Unequal, with nothing to fall back on: `i` advances and the pattern starts again.
    Shift,
    /// Unequal: `j` follows the table and `i` stays.
    Jump { to: usize },
}

impl Branch {
    #[inline(always)]
    pub(super) fn taken(equal: bool, fallback: i32) -> Self {
        match (equal, fallback) {
            (true, _) => Self::Advance,
            (false, ..0) => Self::Shift,
            (false, to) => Self::Jump { to: to as usize },
        }
    }

    #[inline(always)]
    pub(super) fn moves(self, i: usize, j: usize) -> (usize, usize) {
        match self {
            Self::Advance => (i + 1, j + 1),
            Self::Shift => (i + 1, 0),
            Self::Jump { to } => (i, to),
        }
    }
}

/// The state between two turns. Every field except `j` only increases, so [`Search::seek`] can search by it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cursor {
    pub i: usize,
    pub j: usize,
    pub comparisons: usize,
    pub jumps: usize,
    pub shifts: usize,
    /// The shifts that slide the pattern by more than one place. Only `nextval` makes them.
    pub long_shifts: usize,
    pub matches: usize,
}

impl Cursor {
    pub fn steps(&self) -> usize {
        self.comparisons + self.slides() + self.matches
    }

    pub fn slides(&self) -> usize {
        self.jumps + self.shifts
    }

    /// The slides that give up matched characters.
    pub fn fallbacks(&self) -> usize {
        self.jumps + self.long_shifts
    }
}

/// One comparison and what follows from it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Turn {
    pub before: Cursor,
    pub branch: Branch,
    pub after: Cursor,
}

/// The inputs of the search loop.
#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    pub text: &'a [Symbol],
    pub pattern: &'a [Symbol],
    pub fallbacks: &'a [i32],
    pub find: Find,
}

impl Search<'_> {
    /// Runs to the end and returns the bookmarks; the last is the final state.
    pub fn record(self) -> Vec<Cursor> {
        let mut at = Cursor::default();
        let mut bookmarks = Vec::with_capacity(2 * self.text.len() / STRIDE + 2);
        if self.pattern.len() <= self.text.len() {
            while self.is_running(&at) {
                bookmarks.push(at);
                for _ in 0..STRIDE {
                    if !self.is_running(&at) {
                        break;
                    }
                    self.turn(&mut at);
                }
            }
        }
        bookmarks.push(at);
        bookmarks
    }

    /// The turn during which `count` passes `target`, or `None` if it never does.
    pub fn seek(self, bookmarks: &[Cursor], count: fn(&Cursor) -> usize, target: usize) -> Option<Turn> {
        let passed = bookmarks.partition_point(|mark| count(mark) <= target);
        bookmarks.get(passed)?;
        let mut after = bookmarks[passed.checked_sub(1)?];
        loop {
            let before = after;
            let branch = self.turn(&mut after);
            if count(&after) > target {
                return Some(Turn { before, branch, after });
            }
        }
    }

    #[inline(always)]
    fn is_running(self, at: &Cursor) -> bool {
        at.i < self.text.len() && at.j < self.pattern.len()
    }

    #[inline(always)]
    fn turn(self, at: &mut Cursor) -> Branch {
        let branch = Branch::taken(self.text[at.i] == self.pattern[at.j], self.fallbacks[at.j]);
        let has_matched = at.j > 0;
        (at.i, at.j) = branch.moves(at.i, at.j);
        at.comparisons += 1;
        match branch {
            Branch::Shift => {
                at.shifts += 1;
                at.long_shifts += usize::from(has_matched);
            }
            Branch::Jump { .. } => at.jumps += 1,
            Branch::Advance if at.j == self.pattern.len() => {
                at.matches += 1;
                if self.find == Find::All {
                    at.j = self.fallbacks[at.j] as usize;
                    at.jumps += 1;
                }
            }
            Branch::Advance => {}
        }
        branch
    }
}
