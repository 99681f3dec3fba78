//! Numbered sets of exercises.
//!
//! A link identifies a set by its seed, level and table, so the exercises that [`Exercise::new`] generates
//! from them must never change. Random inputs are generated until one makes a useful question.

use std::collections::HashSet;

use super::{Exercise, gives_text};
use crate::engine::Find;
use crate::formats::options::{ExerciseKind, Kinds, Level, Options, SET_SIZE};
use crate::watch::Run;
use crate::watch::notation::Notation;
use crate::watch::random::Random;
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

/// The length of the shortest pattern at the first level.
const SHORTEST: usize = 5;
/// The most seeds that the New set button tries.
const MOST_SEEDS_TRIED: usize = 200;

/// Finds the first seed, from `start` on, whose questions differ from each other and from the set on screen.
/// Level 1 has few possible questions, so many seeds repeat one. Returns `start` if no such seed is found.
pub fn seed_of_new_set(start: u32, on_screen: &Options, notation: &'static Notation) -> u32 {
    let questions = |seed| {
        let options = Options { seed, ..*on_screen };
        (1..=SET_SIZE)
            .map(move |number| Exercise::in_set(&options, notation, number).question(Lang::En).plain())
    };
    let old: HashSet<_> = questions(on_screen.seed).collect();
    let is_all_new = |&seed: &u32| {
        let mut seen = old.clone();
        questions(seed).all(|question| seen.insert(question))
    };
    (start..=u32::MAX).take(MOST_SEEDS_TRIED).find(is_all_new).unwrap_or(start)
}

impl Exercise {
    /// Generates exercise `number`, counted from 1, of the set that `options` describe.
    pub fn in_set(options: &Options, notation: &'static Notation, number: usize) -> Self {
        let kinds = Kinds::IN_SETS.list();
        Self::new(kinds[(number - 1) % kinds.len()], notation, options.level, options.seed, number)
    }

    /// The key under which this exercise is recorded in stored progress.
    pub fn name_in_set(options: &Options, notation: &'static Notation, number: usize) -> String {
        format!("exercise.{}.{}.{}.{number}", options.seed, options.level.key(), notation.key)
    }

    pub fn new(
        kind: ExerciseKind,
        notation: &'static Notation,
        level: Level,
        seed: u32,
        number: usize,
    ) -> Self {
        let rank = level as usize;
        // The seed, number, kind and level use separate bits, so no two exercises share a random stream.
        let stream = u64::from(seed) << 24 | (number as u64) << 8 | (kind as u64) << 4 | rank as u64;
        let mut random = Random::new(stream);
        // Fewer letters make more borders.
        let letters = if level == Level::Hard && kind != ExerciseKind::Slide { 2 } else { 3 };
        loop {
            let length = SHORTEST + 2 * rank + random.below(2);
            let pattern = random.pattern(length, letters);
            let mut text = random.text(&pattern, rank + 1, letters);
            match kind {
                ExerciseKind::InventText => text.truncate(length + 2 + rank),
                _ if gives_text(kind) => {}
                _ => text.clear(),
            }
            let exercise = Self { kind, run: Run::of(&text, &pattern, notation, Find::First), place: 0 };
            if exercise.is_worth_asking(rank) {
                return exercise;
            }
        }
    }
}
