//! The drill: rounds of questions that follow a learner's results, and bring their mistakes back.
//!
//! [`Drill`] is everything that the drill remembers. It is plain data, and the page stores it after each change.

mod mistakes;
mod results;
mod round;
mod stored;
pub mod wording;

pub use self::mistakes::{Day, Mistake, Mistakes};
pub use self::results::Results;
pub use self::round::{Answered, Item, Plan, Round, TEN};
use super::exercise::{EXAM_KINDS, Givens, Recipe};
use crate::formats::options::{ExerciseKind, Form};
use crate::watch::notation::Notation;
use crate::watch::random::Random;

/// Today's ten always has some new questions, however many mistakes are due.
const MOST_REVIEWS: usize = 7;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drill {
    pub results: Results,
    pub mistakes: Mistakes,
    pub round: Option<Round>,
    /// An unfinished round of ten that waits while the learner does another round.
    pub set_aside: Option<Round>,
    pub form: Form,
    /// The day on which a round of ten was last finished.
    pub finished_ten: Option<Day>,
}

impl Drill {
    /// The mistakes that today's ten would ask.
    pub fn reviews(&self, today: Day) -> Vec<&Mistake> {
        self.mistakes.due(today).into_iter().take(MOST_REVIEWS).collect()
    }

    pub fn start_ten(&mut self, book: &'static Notation, seed: u32, today: Day) {
        let mut random = Random::new(seed.into());
        let mut items: Vec<Item> = Vec::new();
        let reviews = self.reviews(today);
        let mut taken: Vec<_> = reviews.iter().map(|mistake| mistake.givens.clone()).collect();
        for mistake in reviews {
            let Givens { kind, notation, .. } = mistake.givens;
            let givens = if mistake.comes_back_unchanged() {
                mistake.givens.clone()
            } else {
                new_question(Recipe::new(kind, notation, mistake.level), &mut random, &mut taken)
            };
            items.push(Item { givens, level: mistake.level, reviews: Some(mistake.givens.clone()) });
        }
        // The kinds that are untried or weakest come first.
        let mut kinds = EXAM_KINDS.to_vec();
        if !self.results.is_empty() {
            random.shuffle(&mut kinds);
        }
        kinds.sort_by_key(|&kind| self.results.strength(kind));
        for &kind in kinds.iter().cycle().take(TEN - items.len()) {
            items.push(self.new_item(kind, book, &mut random, &mut taken));
        }
        // A beginner gets the kinds in the order in which they are taught.
        if !self.results.is_empty() {
            random.shuffle(&mut items);
        }
        (self.round, self.set_aside) = (Some(Round::new(Plan::Ten, items, book, seed, today)), None);
    }

    pub fn start_kind(&mut self, kind: ExerciseKind, book: &'static Notation, seed: u32, today: Day) {
        let item = self.new_item(kind, book, &mut Random::new(seed.into()), &mut Vec::new());
        self.interrupt(Round::new(Plan::Kind(kind), vec![item], book, seed, today));
    }

    /// Starts a round that asks `mistakes` again, as they were.
    pub fn start_retry(&mut self, mistakes: &[Mistake], book: &'static Notation, seed: u32, today: Day) {
        let item = |it: &Mistake| Item {
            givens: it.givens.clone(),
            level: it.level,
            reviews: Some(it.givens.clone()),
        };
        self.interrupt(Round::new(Plan::Retry, mistakes.iter().map(item).collect(), book, seed, today));
    }

    fn interrupt(&mut self, round: Round) {
        let before = self.round.replace(round).filter(|it| it.plan == Plan::Ten && !it.waiting.is_empty());
        self.set_aside = before.or(self.set_aside.take());
    }

    /// The round that the learner can continue. A round of ten comes before any other.
    pub fn unfinished(&self) -> Option<&Round> {
        self.set_aside.as_ref().or(self.round.as_ref()).filter(|round| !round.waiting.is_empty())
    }

    pub fn resume(&mut self, today: Day) {
        self.round = self.set_aside.take().or(self.round.take());
        if let Some(round) = &mut self.round {
            (round.is_paused, round.day) = (false, today);
        }
    }

    /// Records the answer to the open question. Only the first answer to a question counts.
    pub fn answer(&mut self, answered: Answered, today: Day) {
        let Some(round) = self.round.as_mut().filter(|round| round.answered.is_none()) else { return };
        let Some(item) = round.waiting.first().cloned() else { return };
        // A question whose solution the learner has just seen says nothing about their level.
        if round.plan != Plan::Retry {
            self.results.add(item.givens.kind, answered.is_right, round.seed);
        }
        match (&item.reviews, answered.is_right) {
            (Some(reviewed), true) => self.mistakes.pass(reviewed, today),
            (None, true) => {}
            (_, false) => self.mistakes.miss(&item, &answered.typed, today),
        }
        round.record(answered, today);
        if round.plan == Plan::Ten && round.waiting.len() == 1 {
            self.finished_ten = Some(today);
        }
    }

    /// Goes on from a question that has been answered.
    pub fn advance(&mut self, today: Day) {
        let Some(mut round) = self.round.clone().filter(|round| round.answered.is_some()) else { return };
        round.move_on(today);
        if let Plan::Kind(kind) = round.plan {
            let mut random = Random::new(u64::from(round.seed) << 32 | round.done as u64);
            round.waiting.push(self.new_item(kind, round.book, &mut random, &mut round.recent.clone()));
        }
        self.round = Some(round);
    }

    /// Adds what another device has recorded. Merging the same data twice changes nothing.
    pub fn merge(&mut self, other: Self) {
        self.results.merge(other.results);
        self.mistakes.merge(other.mistakes);
    }

    /// Undoes clearing. What the learner has done since then is kept too.
    pub fn restore(&mut self, mut cleared: Self) {
        std::mem::swap(self, &mut cleared);
        self.round = cleared.round.take().or(self.round.take());
        self.merge(cleared);
    }

    fn new_item(
        &self,
        kind: ExerciseKind,
        book: &'static Notation,
        random: &mut Random,
        taken: &mut Vec<Givens>,
    ) -> Item {
        let level = self.results.level(kind);
        Item { givens: new_question(Recipe::new(kind, book, level), random, taken), level, reviews: None }
    }
}

/// Makes a question that is not among `taken`, and adds it to them.
fn new_question(recipe: Recipe, random: &mut Random, taken: &mut Vec<Givens>) -> Givens {
    let givens = recipe.make(random, |exercise| !taken.contains(&exercise.givens())).givens();
    taken.push(givens.clone());
    givens
}
