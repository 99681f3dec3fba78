//! Runs any of the algorithms, and finds any turn of the run again.
//!
//! The turns are not stored, because a long text has a million of them. Instead, some turns are kept as
//! bookmarks. A turn is found by a binary search among those, and then by running the algorithm from there.

use std::sync::Arc;

use super::turn::{Attempt, Counts, Turn};
use crate::engine::{Find, Symbol, Text, Trace};

/// No turn is begun after this many comparisons. Some algorithms would need 10¹⁰ on the largest input.
pub const MOST_COMPARISONS: usize = 5_000_000;
/// A turn becomes a bookmark if it begins at least this many steps after the previous bookmark.
const STRIDE: usize = 128;

pub struct Input {
    pub text: Arc<Text>,
    pub pattern: Arc<Text>,
    /// The pattern's symbols, numbered so that they can be compared with the text's.
    pub needle: Vec<Symbol>,
    pub find: Find,
}

impl Input {
    pub fn of(trace: &Trace) -> Self {
        let (text, pattern) = (trace.text.clone(), trace.pattern.clone());
        Self { text, pattern, needle: trace.needle().to_vec(), find: trace.find }
    }

    pub fn n(&self) -> usize {
        self.text.len()
    }

    pub fn m(&self) -> usize {
        self.needle.len()
    }

    pub fn letter(&self, position: usize) -> Symbol {
        self.text.symbols()[position]
    }

    /// The pairs of letters at alignment `start`, without the first `known`.
    fn pairs(&self, start: usize, known: usize) -> impl DoubleEndedIterator<Item = (&Symbol, &Symbol)> {
        self.text.symbols()[start + known..start + self.m()].iter().zip(&self.needle[known..])
    }

    fn outcome(&self, known: usize, equal: usize) -> Attempt {
        let is_match = known + equal == self.m();
        Attempt { known, equal, fails: !is_match, is_match, slide: 1, ..Attempt::default() }
    }

    /// Compares from left to right at alignment `start`, until a pair differs.
    pub fn compare_rightwards(&self, start: usize) -> Attempt {
        self.outcome(0, self.pairs(start, 0).take_while(|(a, b)| a == b).count())
    }

    /// Compares from right to left, until a pair differs or only the `known` letters are left.
    pub fn compare_leftwards(&self, start: usize, known: usize) -> Attempt {
        let equal = self.pairs(start, known).rev().take_while(|(a, b)| a == b).count();
        Attempt { leftwards_from: Some(self.m() - 1), ..self.outcome(known, equal) }
    }
}

/// An algorithm with its tables built. The pattern is not empty.
pub trait Matcher: Send + Sync + 'static {
    /// What it remembers from one position of the pattern to the next.
    type Memory: Copy + Default + Send + Sync;

    fn input(&self) -> &Input;

    /// What it knows at the first position. This is called only if the pattern fits in the text.
    fn first_memory(&self) -> Self::Memory {
        Self::Memory::default()
    }

    /// Does the work at alignment `start`, where the pattern fits. Also returns what to remember.
    fn attempt(&self, start: usize, memory: Self::Memory) -> (Attempt, Self::Memory);
}

/// The state between two turns.
#[derive(Clone, Copy, Default)]
pub struct Cursor<T> {
    pub start: usize,
    memory: T,
    pub counts: Counts,
}

pub struct Search<M: Matcher> {
    pub matcher: M,
    bookmarks: Vec<Cursor<M::Memory>>,
    pub end: Cursor<M::Memory>,
}

impl<M: Matcher> Search<M> {
    pub fn run(matcher: M) -> Self {
        let fits = matcher.input().m() <= matcher.input().n();
        let memory = if fits { matcher.first_memory() } else { M::Memory::default() };
        let mut at = Cursor { memory, ..Cursor::default() };
        let mut search = Self { matcher, bookmarks: vec![at], end: at };
        let mut bookmarked_steps = 0;
        while search.advance(&mut at).is_some() {
            if at.counts.steps >= bookmarked_steps + STRIDE {
                bookmarked_steps = at.counts.steps;
                search.bookmarks.push(at);
            }
        }
        Self { end: at, ..search }
    }

    /// Whether the algorithm has nothing left to do at `at`.
    fn is_finished(&self, at: &Cursor<M::Memory>) -> bool {
        let input = self.matcher.input();
        at.start + input.m() > input.n() || input.find == Find::First && at.counts.matches > 0
    }

    pub fn is_cut(&self) -> bool {
        !self.is_finished(&self.end)
    }

    /// Takes the turn at `at`, if there is one, and moves `at` past it.
    fn advance(&self, at: &mut Cursor<M::Memory>) -> Option<Turn<M::Memory>> {
        if self.is_finished(at) || at.counts.comparisons >= MOST_COMPARISONS {
            return None;
        }
        let (mut attempt, memory) = self.matcher.attempt(at.start, at.memory);
        if attempt.is_match && self.matcher.input().find == Find::First {
            (attempt.closing, attempt.slide) = (None, 0);
        }
        let turn = Turn { start: at.start, memory: at.memory, before: at.counts, attempt };
        *at = Cursor { start: at.start + attempt.slide, memory, counts: turn.after() };
        Some(turn)
    }

    /// The turns from the last bookmark for which `is_early` holds, or else from the first.
    fn turns(&self, is_early: impl Fn(&Cursor<M::Memory>) -> bool) -> impl Iterator<Item = Turn<M::Memory>> {
        let mut at = self.bookmarks[self.bookmarks.partition_point(is_early).saturating_sub(1)];
        std::iter::from_fn(move || self.advance(&mut at))
    }

    /// The turn during which `count` passes `target`.
    pub fn seek(&self, count: fn(&Counts) -> usize, target: usize) -> Option<Turn<M::Memory>> {
        self.turns(|at| count(&at.counts) <= target).find(|turn| count(&turn.after()) > target)
    }

    /// The turns at which the pattern starts at `position` or later.
    pub fn turns_from(&self, position: usize) -> impl Iterator<Item = Turn<M::Memory>> {
        self.turns(move |at| at.start < position).skip_while(move |turn| turn.start < position)
    }

    /// What has happened at the alignments before `position`.
    pub fn counts_before(&self, position: usize) -> Counts {
        self.turns_from(position).next().map_or(self.end.counts, |turn| turn.before)
    }

    pub fn last_turn(&self) -> Option<Turn<M::Memory>> {
        self.seek(|counts| counts.alignments, self.end.counts.alignments.checked_sub(1)?)
    }
}
