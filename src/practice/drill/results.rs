//! The latest results in each kind of question, and the level that follows from them.

use crate::formats::options::{ExerciseKind, Level};
use crate::words::keyed::Keyed;

/// The number of results that are kept for each kind.
pub const KEPT_RESULTS: usize = 20;
/// The level rises after this many right answers in a row, and falls if most of this many are wrong.
const DECIDING_RESULTS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Attempt {
    pub kind: ExerciseKind,
    /// Counts the attempts at this kind. It puts them in order without trusting the clock.
    pub turn: u32,
    /// The seed of its round, which tells apart two devices' attempts that have the same turn.
    pub round: u32,
    pub level: Level,
    pub is_right: bool,
}

/// The attempts, in the order of their kinds and then of their turns.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Results(pub(super) Vec<Attempt>);

impl Results {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn of(&self, kind: ExerciseKind) -> impl DoubleEndedIterator<Item = &Attempt> {
        self.0.iter().filter(move |attempt| attempt.kind == kind)
    }

    /// The number of right answers among the kept results, and the number of those results.
    pub fn score(&self, kind: ExerciseKind) -> (usize, usize) {
        (self.of(kind).filter(|attempt| attempt.is_right).count(), self.of(kind).count())
    }

    /// The percentage of right answers, as if there had been one more wrong answer. So a kind with few
    /// results counts as weak.
    pub(super) fn strength(&self, kind: ExerciseKind) -> usize {
        let (right, tried) = self.score(kind);
        100 * right / (tried + 1)
    }

    /// The level of the next new question of this kind.
    pub fn level(&self, kind: ExerciseKind) -> Level {
        let Some(level) = self.of(kind).next_back().map(|last| last.level) else { return Level::Easy };
        let latest = self.of(kind).rev().take_while(|attempt| attempt.level == level).take(DECIDING_RESULTS);
        let (right, wrong): (Vec<&Attempt>, Vec<_>) = latest.partition(|attempt| attempt.is_right);
        let rank = level as usize;
        if right.len() == DECIDING_RESULTS {
            Level::ALL.get(rank + 1).copied().unwrap_or(level)
        } else if 2 * wrong.len() > DECIDING_RESULTS {
            Level::ALL[rank.saturating_sub(1)]
        } else {
            level
        }
    }

    /// Adds a result. An old mistake may come back at another level. It is counted at the present level, so
    /// that it does not move the learner to its own.
    pub(super) fn add(&mut self, kind: ExerciseKind, is_right: bool, round: u32) {
        let turn = self.of(kind).next_back().map_or(1, |last| last.turn.saturating_add(1));
        self.merge(Self(vec![Attempt { kind, turn, round, level: self.level(kind), is_right }]));
    }

    pub(super) fn merge(&mut self, other: Self) {
        let identity = |attempt: &Attempt| (attempt.kind as usize, attempt.turn, attempt.round);
        self.0.extend(other.0);
        self.0.sort_by_key(identity);
        self.0.dedup_by_key(|attempt| identity(attempt));
        let latest = |kind: &[Attempt]| kind[kind.len().saturating_sub(KEPT_RESULTS)..].to_vec();
        self.0 = self.0.chunk_by(|a, b| a.kind == b.kind).flat_map(latest).collect();
    }
}
