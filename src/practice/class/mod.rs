//! Homework for a class: many versions of one worksheet, their keys, and a student's answers on screen.
//!
//! Every version has the same kinds of question in the same order, made from the same recipes. Only the strings
//! differ. A link names a version by the seed and its number, so what they give must never change.

mod attempt;
pub mod keys;
pub mod paper;
mod result;
mod single_sheet;

use std::collections::HashSet;

pub use self::attempt::{Attempt, latest_homework};
pub use self::result::{result_file, result_page};
pub use self::single_sheet::single_sheet;
use super::exercise::{Exercise, Givens, KINDS, Recipe, Unaskable, notation_for};
use crate::formats::link::Link;
use crate::formats::options::{ExerciseKind, Form, Kinds, Options, Task, View};
use crate::formats::pairs::Pairs;
use crate::watch::notation::Notation;
use crate::watch::random::Random;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, say};

pub const MOST_VERSIONS: u32 = 200;
pub const MOST_OWN_QUESTIONS: usize = 10;
/// Short patterns allow only a few different questions. So each time that a sheet has had this many of one
/// kind, the patterns get one character longer.
const QUESTIONS_OF_ONE_LENGTH: usize = 6;
/// Letters that are tall, short, and reach below the line. A version has one of each, so they are easy to
/// tell apart. None is the name of a pointer.
const LETTER_SHAPES: [&str; 3] = ["bdfht", "cersvwxz", "gpy"];

/// What the teacher has chosen.
#[derive(Clone, Debug, PartialEq)]
pub struct Assignment {
    pub options: Options,
    pub book: &'static Notation,
    /// The teacher's own questions as the link has them, with `_` between them.
    own: String,
}

impl Assignment {
    pub fn new(options: Options, book: &'static Notation, own: String) -> Self {
        Self { options, book, own }
    }

    /// The choices with which a teacher starts.
    pub fn first_options(seed: u32, page: Options) -> Options {
        use ExerciseKind::*;
        let kinds = [Table, Entry, Resume, Comparisons, OneSlide];
        Options {
            task: Task::Worksheet,
            seed,
            kinds: Kinds::of(&kinds),
            count: kinds.len(),
            versions: Some(1),
            ..page
        }
    }

    pub fn is_single_sheet(&self) -> bool {
        self.options.is_single_sheet() && self.own.is_empty()
    }

    /// The number of versions, or why it is refused.
    pub fn versions(&self, lang: Lang) -> Result<u32, Prose> {
        Some(self.options.versions.unwrap_or(1)).filter(|versions| (1..=MOST_VERSIONS).contains(versions)).ok_or_else(|| {
            say!(
                lang,
                "The number of versions must be from 1 to {0}. For a larger class, print a second batch with New set."
                    | "份数应在 1 到 {0} 之间。人数更多时，请点“换一组”再打印一批。",
                MOST_VERSIONS as usize
            )
        })
    }

    /// The teacher's own questions, as the link spells them.
    pub fn own_spelled(&self) -> Vec<&str> {
        self.own.split('_').filter(|spelled| !spelled.is_empty()).collect()
    }

    /// Each of the teacher's own questions in the chosen book, or why it is left out.
    pub fn own_questions(&self) -> Vec<Result<Givens, Unaskable>> {
        let read = |(place, spelled): (usize, &str)| {
            let givens =
                Givens::read(spelled).filter(|_| place < MOST_OWN_QUESTIONS).ok_or(Unaskable::Damaged)?;
            Givens { notation: notation_for(givens.kind, self.book), ..givens }.check()
        };
        self.own_spelled().into_iter().enumerate().map(read).collect()
    }

    /// The questions of `version`, from 1 to [`MOST_VERSIONS`]. The teacher's own come last. No two are the same.
    pub fn exercises(&self, version: u32) -> Vec<Exercise> {
        let Options { seed, level, count, kinds, .. } = self.options;
        let mut asked = HashSet::new();
        let mut is_new = |exercise: &Exercise| asked.insert(exercise.question(Lang::En).plain());
        let own = self.own_questions().into_iter().flatten().map(|givens| givens.exercise());
        let own: Vec<_> = own.filter(&mut is_new).collect();
        let kinds: Vec<_> = KINDS.into_iter().filter(|&kind| kinds.has(kind)).collect();
        let letters = letters(version);
        let generate = |index: usize| {
            // The teacher's own questions may use up short patterns too.
            let kind = kinds[index % kinds.len()];
            let earlier = index / kinds.len() + own.iter().filter(|it| it.kind == kind).count();
            let recipe = Recipe {
                extra_length: earlier / QUESTIONS_OF_ONE_LENGTH,
                letters,
                ..Recipe::new(kind, self.book, level)
            };
            // The seed, the version and the question use separate bits, so no two share a random stream.
            let stream = u64::from(seed) << 24 | u64::from(version) << 8 | index as u64;
            recipe.make(&mut Random::new(stream), &mut is_new)
        };
        let generated: Vec<_> = (0..count).map(generate).collect();
        generated.into_iter().chain(own).collect()
    }

    /// The options of `exercise` in `version`, if it is answered by choosing one.
    pub fn choices(&self, exercise: &Exercise, version: u32) -> Option<[String; 4]> {
        exercise.choices(version).filter(|_| self.options.form == Form::Choice)
    }

    /// The fragment of the link that opens `version` on a student's screen. Without a version, the page asks
    /// for one. It is short, so that its QR code is easy to scan. A student's answers are stored under it, so
    /// it must not change.
    pub fn student_link(&self, version: Option<u32>) -> String {
        let Options { seed, level, count, kinds, form, versions, .. } = self.options;
        let mut pairs = Pairs::default();
        let place = version.map_or(("versions", versions.unwrap_or(1)), |version| ("version", version));
        for (key, value) in [
            ("view", View::Practice.key()),
            ("task", Task::Homework.key()),
            ("table", self.book.key),
            ("level", level.key()),
            ("seed", &seed.to_string()),
            ("count", &count.to_string()),
            ("kinds", &kinds.keys()),
            ("form", if form == Form::Written { "" } else { form.key() }),
            ("own", &self.own),
            (place.0, &place.1.to_string()),
        ] {
            if !value.is_empty() {
                pairs.push(key, value);
            }
        }
        format!("#{}", pairs.encoded())
    }

    /// The fragment of the link that opens these sheets and their keys, without the page's own settings.
    pub fn teacher_link(&self) -> String {
        let Options { seed, level, count, kinds, form, versions, sheet_lang, .. } = self.options;
        let page = Options { view: View::Practice, task: Task::Worksheet, ..Options::default() };
        let options = Options { seed, level, count, kinds, form, versions, sheet_lang, ..page };
        Link { own_questions: self.own.clone(), ..Link::blank(self.book, options) }.fragment()
    }

    /// The line by which a teacher finds the key for a sheet or a result.
    pub fn label(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "Set {0}, level {1}, table “{2}”." | "题组 {0}，难度 {1}，使用“{2}”。",
            &*self.options.seed.to_string(),
            self.options.level.key(),
            self.book.title.text(lang)
        )
    }
}

/// The letters of a version. No two versions have the same first two, and every pattern starts with the first
/// and has the second as its next new letter. So no two versions share a string.
fn letters(version: u32) -> [char; 3] {
    let orders = [[0, 1, 2], [1, 0, 2], [1, 2, 0], [2, 1, 0], [0, 2, 1], [2, 0, 1]];
    let mut all = vec![['a', 'b', 'c']];
    for [first, second, third] in orders.map(|order| order.map(|shape| LETTER_SHAPES[shape])) {
        let pairs = first.chars().flat_map(|one| second.chars().map(move |two| (one, two)));
        all.extend(pairs.zip(third.chars().cycle()).map(|((one, two), three)| [one, two, three]));
    }
    let capitals = all.iter().map(|letters| letters.map(|letter| letter.to_ascii_uppercase()));
    all.iter()
        .copied()
        .chain(capitals)
        .nth(version as usize - 1)
        .expect("there are letters for every version")
}
