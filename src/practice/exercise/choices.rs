//! The exam's form of a question: four options, of which exactly one is right.
//!
//! The wrong options are what real mistakes give, and what other books' tables give. Only if those are too
//! few do we add answers that are close to the right one. Printed keys name an option by its letter, so the
//! options and their order must never change.

use super::{EXAM_KINDS, Exercise};
use crate::engine::{Borders, Find, Text};
use crate::formats::options::ExerciseKind;
use crate::practice::check::BuilderMistake;
use crate::watch::notation::{NEXT, NEXT0, NEXT1, NEXTVAL, NEXTVAL1, Notation, PI, PI_MINUS_ONE};
use crate::watch::random::Random;
use crate::words::prose::{number, numbers};

pub const LETTERS: [&str; 4] = ["A", "B", "C", "D"];
/// The tables that wrong options are taken from. A book that is added later must not change the options.
const OTHER_BOOKS: [&Notation; 7] = [&NEXT, &NEXT1, &PI, &NEXT0, &PI_MINUS_ONE, &NEXTVAL, &NEXTVAL1];
/// So that one option is always another book's table.
const MOST_MISTAKEN_TABLES: usize = 2;

impl Exercise {
    /// The four options, each as it could be typed. `version` changes their order. A question that has many
    /// right answers has no options.
    pub fn choices(&self, version: u32) -> Option<[String; 4]> {
        if !EXAM_KINDS.contains(&self.kind) {
            return None;
        }
        let mut options = vec![self.answer()];
        for wrong in self.tempting_answers() {
            if options.len() < LETTERS.len() && !options.contains(&wrong) {
                options.push(wrong);
            }
        }
        let fingerprint = Text::new(&self.givens().spell()).fingerprint();
        Random::new(u64::from(version) << 32 | u64::from(fingerprint)).shuffle(&mut options);
        Some(options.try_into().expect("there are always three wrong answers"))
    }

    /// Answers that a learner might give, the likeliest first. Some may be right, or repeated.
    fn tempting_answers(&self) -> Vec<String> {
        let run = &self.run;
        match self.kind {
            ExerciseKind::Table | ExerciseKind::Nextval => {
                let mut tables = self.tempting_tables();
                let right = run.notation.values(&run.borders, Find::First);
                let (last, start) = right.split_last().expect("an exercise has a pattern");
                tables.extend((1..=3).map(|error| [start, &[last + error]].concat()));
                tables.iter().map(|values| numbers(values)).collect()
            }
            ExerciseKind::Entry => {
                let right = run.notation.value(&run.borders, self.place);
                let others = self.tempting_tables().into_iter().map(|values| values[self.place]);
                let smallest = if run.notation.has_negative_entries() { -1 } else { 0 };
                others.chain(near(right)).filter(|&value| value >= smallest).map(number).collect()
            }
            ExerciseKind::Resume => {
                self.tempting_pointers().into_iter().map(|it| self.spell_pointers(it)).collect()
            }
            _ => {
                let likely = self.likely_amounts().into_iter().map(|(amount, _)| amount as i32);
                likely
                    .chain(near(self.amount_in(run) as i32))
                    .filter(|&amount| amount > 0)
                    .map(number)
                    .collect()
            }
        }
    }

    /// The table with or without the `nextval` pass, the tables that faulty builders give, and other books' tables.
    fn tempting_tables(&self) -> Vec<Vec<i32>> {
        let run = &self.run;
        let values = |notation: &Notation, borders: &Borders| notation.values(borders, Find::First);
        let right = values(run.notation, &run.borders);
        let mut mistaken = Vec::new();
        for mistake in BuilderMistake::ALL {
            let table = values(run.notation, &mistake.borders(run.needle()));
            if table != right && !mistaken.contains(&table) {
                mistaken.push(table);
            }
        }
        mistaken.truncate(MOST_MISTAKEN_TABLES);
        // A table with the right first entry cannot be ruled out at a glance, so those come first.
        let mut books: Vec<_> =
            [run.notation.plain].into_iter().chain(OTHER_BOOKS).map(|it| values(it, &run.borders)).collect();
        books.retain(|table| *table != right);
        books.sort_by_key(|table| table[0] != right[0]);
        [mistaken, books].concat()
    }

    fn tempting_pointers(&self) -> Vec<[i32; 2]> {
        let run = &self.run;
        let notation = run.notation;
        let [i, j] = self.right_pointers();
        // The first mismatch is in the first alignment, so this many characters had matched.
        let matched = self.frame_after_first_mismatch().i;
        let start = notation.pointer(0);
        let other_table = run.with_refinement(!notation.is_refined());
        let other_j =
            run.borders.fallback(other_table.table, matched).map_or(j, |kept| notation.pointer(kept));
        vec![
            // Brute force goes back in the text.
            [run.shown(1).number(), start],
            [i, other_j],
            // The pattern starts again, or `j` reads the entry after the right one.
            [i, start],
            [i, notation.pointer(run.borders.longest(matched + 1))],
            [i + 1, j],
            [i, j + 1],
            [i + 1, j + 1],
        ]
    }
}

fn near(right: i32) -> impl Iterator<Item = i32> {
    [1, -1, 2, -2, 3].into_iter().map(move |error| right + error)
}
