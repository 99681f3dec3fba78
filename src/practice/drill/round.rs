//! One round of the drill: the questions that are left, and the score so far.

use super::Day;
use crate::formats::options::{ExerciseKind, Level};
use crate::practice::exercise::Givens;
use crate::watch::notation::Notation;

pub const TEN: usize = 10;
/// A round of one kind does not repeat any of this many latest questions. The first level has few more.
const RECENT_QUESTIONS: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Plan {
    Ten,
    /// Questions of one kind, until the learner stops.
    Kind(ExerciseKind),
    /// Questions from My mistakes.
    Retry,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub givens: Givens,
    pub level: Level,
    /// The mistake that this question brings back, with the same strings or with others.
    pub reviews: Option<Givens>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Answered {
    /// It is empty if the learner gave up.
    pub typed: String,
    pub is_right: bool,
}

/// The results of one kind in a round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tally {
    pub kind: ExerciseKind,
    pub notation: &'static Notation,
    pub right: usize,
    pub asked: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Round {
    pub plan: Plan,
    pub book: &'static Notation,
    pub seed: u32,
    /// The day on which the learner last worked on it.
    pub day: Day,
    /// True if the learner has left it for the drill's first screen.
    pub is_paused: bool,
    /// The number of questions before the open one.
    pub done: usize,
    /// The open question, and those after it. The round is over when none is left.
    pub waiting: Vec<Item>,
    /// The answer to the open question.
    pub answered: Option<Answered>,
    pub recent: Vec<Givens>,
    pub tallies: Vec<Tally>,
}

impl Round {
    pub(super) fn new(plan: Plan, waiting: Vec<Item>, book: &'static Notation, seed: u32, day: Day) -> Self {
        let (recent, tallies) = Default::default();
        Self { plan, book, seed, day, is_paused: false, done: 0, waiting, answered: None, recent, tallies }
    }

    /// Whether the page shows this round. On a later day it shows the first screen, where the learner sees
    /// what is due, and can continue.
    pub fn is_on_screen(&self, today: Day) -> bool {
        !self.is_paused && self.day == today
    }

    /// Ends the round at once, so that its summary is shown.
    pub fn finish(&mut self) {
        self.waiting.clear();
        self.answered = None;
    }

    /// The number of its questions, unless it goes on without end.
    pub fn length(&self) -> Option<usize> {
        (!matches!(self.plan, Plan::Kind(_))).then(|| self.done + self.waiting.len())
    }

    /// The numbers of right answers and of all answers.
    pub fn score(&self) -> (usize, usize) {
        self.tallies.iter().fold((0, 0), |(right, asked), it| (right + it.right, asked + it.asked))
    }

    pub(super) fn record(&mut self, answered: Answered, today: Day) {
        let Givens { kind, notation, .. } = self.waiting[0].givens;
        let place = self.tallies.iter().position(|tally| tally.kind == kind).unwrap_or_else(|| {
            self.tallies.push(Tally { kind, notation, right: 0, asked: 0 });
            self.tallies.len() - 1
        });
        self.tallies[place].asked += 1;
        self.tallies[place].right += usize::from(answered.is_right);
        (self.answered, self.day) = (Some(answered), today);
    }

    pub(super) fn move_on(&mut self, today: Day) {
        self.recent.insert(0, self.waiting.remove(0).givens);
        self.recent.truncate(RECENT_QUESTIONS);
        (self.done, self.answered, self.day) = (self.done + 1, None, today);
    }
}
