//! Making questions for the drill and for a class.
//!
//! Questions that are made from one [`Recipe`] are equally hard: their strings have the same lengths, and
//! they pass the same tests. A class's link names its sheets by a seed, so what a recipe gives must never change.

use super::{Exercise, gives_text, has_place, notation_for};
use crate::engine::{Event, Find, Frame};
use crate::formats::options::{ExerciseKind, Level};
use crate::watch::Run;
use crate::watch::examples::keeps_a_border;
use crate::watch::notation::Notation;
use crate::watch::random::Random;

/// The pattern's length at each level.
const PATTERN_LENGTHS: [usize; 3] = [6, 8, 10];
/// How much longer than the pattern the text is, at each level.
const TEXT_BEFORE_MATCH: [usize; 3] = [6, 9, 12];
/// A text with more equal letters in a row than this is hard to read.
const LONGEST_RUN: usize = 5;
const LONGEST_CHOSEN_SLIDE: usize = 4;
/// After this many tries, any slide will do.
const TRIES_FOR_A_SLIDE: usize = 60;
/// The first few entries of a table are too easy to ask about.
const FIRST_PLACE: usize = 3;

#[derive(Clone, Copy)]
pub struct Recipe {
    pub kind: ExerciseKind,
    pub book: &'static Notation,
    pub level: Level,
    /// The number of characters that the pattern has beyond the usual length for its level.
    pub extra_length: usize,
    /// The letters of the strings. Every pattern has the first two.
    pub letters: [char; 3],
}

impl Recipe {
    pub fn new(kind: ExerciseKind, book: &'static Notation, level: Level) -> Self {
        Self { kind, book, level, extra_length: 0, letters: ['a', 'b', 'c'] }
    }

    /// Makes a question that `is_new` accepts. It must not refuse every possible question.
    pub fn make(self, random: &mut Random, mut is_new: impl FnMut(&Exercise) -> bool) -> Exercise {
        let rank = self.level as usize;
        // Short slides are much the commonest. So a slide is chosen first, or else most answers would be equal.
        let slide = 1 + random.below(LONGEST_CHOSEN_SLIDE);
        for tries in 0.. {
            let exercise = self.draw(random);
            if self.kind == ExerciseKind::OneSlide
                && tries < TRIES_FOR_A_SLIDE
                && exercise.amount_in(&exercise.run) != slide
            {
                continue;
            }
            let run = &exercise.run;
            let reads_whole_text = !gives_text(self.kind) || run.match_position(0) == Some(run.n() - run.m());
            let is_monotonous =
                run.text.symbols().chunk_by(|a, b| a == b).any(|same| same.len() > LONGEST_RUN);
            if reads_whole_text && !is_monotonous && exercise.is_worth_asking(rank) && is_new(&exercise) {
                return exercise;
            }
        }
        unreachable!("the tries have no end")
    }

    fn draw(self, random: &mut Random) -> Exercise {
        let Self { kind, book, level, .. } = self;
        let rank = level as usize;
        let length = PATTERN_LENGTHS[rank] + self.extra_length;
        // Fewer letters make more borders.
        let letters = if level == Level::Hard && kind != ExerciseKind::Slide { 2 } else { 3 };
        let pattern = random.pattern(length, letters);
        let mut text = String::new();
        if gives_text(kind) || kind == ExerciseKind::InventText {
            let before_match = TEXT_BEFORE_MATCH[rank];
            // Each false start has at least two characters, so these fill the space before the match.
            text = random.text(&pattern, before_match.div_ceil(2), letters)[..before_match].to_owned()
                + &pattern;
        }
        if kind == ExerciseKind::InventText {
            text.truncate(length + 2 + rank);
        }
        let place = if has_place(kind) { FIRST_PLACE + random.below(length - FIRST_PLACE) } else { 0 };
        let [text, pattern] = [text, pattern].map(|string| {
            string.bytes().map(|letter| self.letters[usize::from(letter - b'a')]).collect::<String>()
        });
        Exercise { kind, run: Run::of(&text, &pattern, notation_for(kind, book), Find::First), place }
    }
}

impl Exercise {
    /// Whether the strings make a useful question at this level, counted from 0. Numbered sets depend on this,
    /// so it must not change for their kinds.
    pub(super) fn is_worth_asking(&self, rank: usize) -> bool {
        let run = &self.run;
        let m = run.m();
        let pattern = run.needle();
        let longest = |prefix| run.borders.longest(prefix);
        let varied = pattern[..m - 1].iter().any(|&symbol| symbol != pattern[0]);
        // Above level 1, building the table must fall back at least once and still find a border.
        let falls_back =
            rank == 0 || (2..m).any(|prefix| (1..=longest(prefix - 1)).contains(&longest(prefix)));
        varied
            && falls_back
            && (0..m).any(|prefix| longest(prefix) >= 2)
            && match self.kind {
                ExerciseKind::Table | ExerciseKind::InventPattern => true,
                ExerciseKind::Resume => {
                    matches!(
                        self.frame_after_first_mismatch(),
                        Frame { event: Event::Jump { .. }, j: 1.., .. }
                    )
                }
                ExerciseKind::Nextval => (1..m).any(|j| {
                    let fallback = run.borders.fallback(run.table, j);
                    longest(j) > 0 && fallback != Some(longest(j))
                }),
                ExerciseKind::Entry => {
                    let prefix = run.table.prefix_of(self.place);
                    longest(prefix) > rank.min(1) || longest(prefix - 1) > 1
                }
                ExerciseKind::OneSlide => longest(self.place) > rank.min(1),
                ExerciseKind::Comparisons | ExerciseKind::Alignments => keeps_a_border(run),
                ExerciseKind::NextvalComparisons => {
                    run.comparisons() < run.with_refinement(false).comparisons()
                }
                ExerciseKind::Slide => (3..m).contains(&self.amount_in(run)) && longest(m - 1) > 0,
                ExerciseKind::InventText => run.comparisons() > run.n() + rank.min(1),
            }
    }
}
