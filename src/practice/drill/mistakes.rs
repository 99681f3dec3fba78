//! The questions that a learner has missed, and when each comes back.
//!
//! A wrong clock or a new time zone can only make a mistake come back earlier or a day later. Nothing is
//! ever removed because of a date.

use std::cmp::Reverse;

use super::Item;
use crate::formats::options::Level;
use crate::practice::exercise::Givens;

/// A day of the learner's calendar, counted from 1970.
pub type Day = i32;

/// The days until a mistake comes back, at each stage. A right answer that was due leads to the next stage.
const INTERVALS: [u32; 4] = [1, 3, 7, 16];
/// After the last interval, a mistake is learned. It is kept while there is space, so that loading an older
/// file does not bring it back.
const LEARNED: usize = INTERVALS.len();
pub const MOST_MISTAKES: usize = 200;
/// A longer wrong answer, in bytes, is not kept.
const LONGEST_KEPT_ANSWER: usize = 80;

#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    pub givens: Givens,
    pub level: Level,
    pub stage: usize,
    /// The day on which its stage began.
    pub day: Day,
    /// The number of times that it has been answered. Of two devices' copies, the one with more is newer.
    pub tries: u32,
    pub misses: u32,
    /// The latest wrong answer. It is empty if the learner gave up.
    pub typed: String,
    pub was_right_last_time: bool,
}

impl Mistake {
    /// Whether it comes back with the same strings. After that, it comes back with others.
    pub fn comes_back_unchanged(&self) -> bool {
        self.stage == 0
    }

    /// The days until it is due. If the clock has been turned back, the days count backwards too, so that a
    /// date in the future cannot hide it.
    pub fn days_left(&self, today: Day) -> u32 {
        INTERVALS[self.stage.min(LEARNED - 1)].saturating_sub(today.abs_diff(self.day))
    }

    fn is_open(&self) -> bool {
        self.stage < LEARNED
    }
}

/// The mistakes, the most recently missed last.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mistakes(pub(super) Vec<Mistake>);

impl Mistakes {
    /// The mistakes that are not learned yet, the most recently missed first.
    pub fn open(&self) -> Vec<&Mistake> {
        self.0.iter().rev().filter(|mistake| mistake.is_open()).collect()
    }

    pub fn is_full(&self) -> bool {
        self.open().len() >= MOST_MISTAKES
    }

    /// The mistakes to ask today. Those that have not been answered right since they were missed come first.
    pub fn due(&self, today: Day) -> Vec<&Mistake> {
        let mut due: Vec<_> = self.0.iter().filter(|it| it.is_open() && it.days_left(today) == 0).collect();
        due.sort_by_key(|mistake| mistake.stage);
        due
    }

    fn find(&mut self, givens: &Givens) -> Option<&mut Mistake> {
        self.0.iter_mut().find(|mistake| mistake.givens == *givens)
    }

    /// Records a right answer. Before the mistake is due, that does not lengthen its interval.
    pub(super) fn pass(&mut self, givens: &Givens, today: Day) {
        let Some(mistake) = self.find(givens) else { return };
        mistake.tries = mistake.tries.saturating_add(1);
        mistake.was_right_last_time = true;
        if mistake.is_open() && mistake.days_left(today) == 0 {
            (mistake.stage, mistake.day) = (mistake.stage + 1, today);
        }
    }

    /// Records a wrong answer. If `item` was a mistake with other strings, it takes that mistake's place.
    pub(super) fn miss(&mut self, item: &Item, typed: &str, today: Day) {
        let replaced = item.reviews.as_ref().filter(|&reviewed| *reviewed != item.givens);
        if let Some(old) = replaced.and_then(|givens| self.find(givens)) {
            (old.stage, old.tries) = (LEARNED, old.tries.saturating_add(1));
        }
        let (tries, misses) = self.find(&item.givens).map_or((0, 0), |old| (old.tries, old.misses));
        self.0.retain(|mistake| mistake.givens != item.givens);
        self.0.push(Mistake {
            givens: item.givens.clone(),
            level: item.level,
            stage: 0,
            day: today,
            tries: tries.saturating_add(1),
            misses: misses.saturating_add(1),
            typed: if typed.len() <= LONGEST_KEPT_ANSWER {
                typed.trim().to_owned()
            } else {
                "…".to_owned()
            },
            was_right_last_time: false,
        });
        self.keep_within_limit();
    }

    pub(super) fn merge(&mut self, other: Self) {
        let recency = |mistake: &Mistake| (mistake.tries, Reverse(mistake.stage));
        for theirs in other.0 {
            match self.find(&theirs.givens) {
                Some(ours) if recency(&theirs) > recency(ours) => *ours = theirs,
                Some(_) => {}
                None => self.0.push(theirs),
            }
        }
        self.keep_within_limit();
    }

    /// Drops the mistakes that are best learned, and of those the oldest.
    fn keep_within_limit(&mut self) {
        while self.0.len() > MOST_MISTAKES {
            let best = (0..self.0.len()).min_by_key(|&place| Reverse(self.0[place].stage));
            self.0.remove(best.expect("the list is too long, so it is not empty"));
        }
    }
}
