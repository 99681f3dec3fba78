//! The questions of the drill and of homework, in every kind and every book, against the oracle.

use super::WIDTH;
use crate::drawing::block::Block;
use crate::engine::Find;
use crate::engine::tests::{oracle, strings};
use crate::formats::options::{ExerciseKind, Level, Options};
use crate::practice::exercise::{
    EXAM_KINDS, Exercise, Givens, KINDS, Recipe, Unaskable, gives_text, has_place, notation_for,
};
use crate::tests::{assert_legible, scenes, words};
use crate::watch::notation::{NEXT, NEXT1, NOTATIONS, PI1};
use crate::watch::random::Random;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, number, numbers};

/// The answer, worked out from the definitions. For an invention, it also checks the question against it.
pub fn oracle_answer(exercise: &Exercise) -> String {
    let Givens { kind, notation, pattern, text, place } = exercise.givens();
    let pairs = oracle::kmp_pairs(&text, &pattern, notation.table, Find::First);
    let values = oracle::table(&pattern, notation.key, Find::First);
    let question = exercise.question(Lang::En).plain();
    match kind {
        ExerciseKind::Table | ExerciseKind::Nextval => numbers(&values),
        ExerciseKind::Entry => number(values[place]),
        ExerciseKind::Resume => {
            let (i, j) = pairs[pairs.iter().position(|&(i, j)| text[i..=i] != pattern[j..=j]).unwrap() + 1];
            let name = if notation == &PI1 { "q" } else { "j" };
            format!("i = {}, {name} = {}", i + notation.first_index, number(oracle::pointer(notation.key, j)))
        }
        ExerciseKind::Comparisons | ExerciseKind::NextvalComparisons => pairs.len().to_string(),
        ExerciseKind::Alignments => pairs.chunk_by(|a, b| a.0 - a.1 == b.0 - b.1).count().to_string(),
        ExerciseKind::OneSlide => oracle::slide(&pattern, notation.table, place).to_string(),
        ExerciseKind::Slide => {
            (0..pattern.len()).map(|j| oracle::slide(&pattern, notation.table, j)).max().unwrap().to_string()
        }
        ExerciseKind::InventPattern => {
            assert!(question.contains(&numbers(&values)), "{question}");
            pattern
        }
        ExerciseKind::InventText => {
            let count = format!("exactly {} comparisons", pairs.len());
            assert!(question.contains(&count) && pairs.len() > text.len(), "{question}");
            text
        }
    }
}

fn generated(kinds: &'static [ExerciseKind], seeds: u64) -> impl Iterator<Item = Exercise> {
    let recipes = kinds.iter().flat_map(|&kind| {
        NOTATIONS
            .iter()
            .flat_map(move |&book| Level::ALL.iter().map(move |&level| Recipe::new(kind, book, level)))
    });
    recipes.flat_map(move |recipe| (0..seeds).map(move |seed| recipe.make(&mut Random::new(seed), |_| true)))
}

/// Every question that a teacher may set on short strings.
fn own_questions() -> impl Iterator<Item = Exercise> {
    let mut all = Vec::new();
    for (&kind, &book) in EXAM_KINDS.iter().flat_map(|kind| NOTATIONS.iter().map(move |book| (kind, book))) {
        for pattern in strings("ab", 2..=4) {
            let starts = if gives_text(kind) { strings("ab", 0..=3) } else { vec![String::new()] };
            for (start, place) in
                starts.iter().flat_map(|it| (0..if has_place(kind) { 4 } else { 1 }).map(move |at| (it, at)))
            {
                let (pattern, text) = (pattern.clone(), format!("{start}{pattern}"));
                all.extend(Givens { kind, notation: notation_for(kind, book), pattern, text, place }.check());
            }
        }
    }
    all.into_iter().map(|givens| givens.exercise())
}

#[test]
fn every_answer_is_the_oracles_and_exactly_one_option_is_right() {
    let mut right_letters = [0; 4];
    for exercise in generated(&KINDS, 25).chain(own_questions()) {
        let (expected, case) = (oracle_answer(&exercise), exercise.givens());
        assert_eq!(exercise.answer(), expected, "{case:?}");
        assert_eq!(exercise.is_right(&expected, Lang::En), Ok(true), "{case:?}");
        let Some(choices) = exercise.choices(0) else {
            assert!(!EXAM_KINDS.contains(&case.kind));
            continue;
        };
        for (place, choice) in choices.iter().enumerate() {
            assert_eq!(exercise.is_right(choice, Lang::En), Ok(*choice == expected), "{case:?}: {choice}");
            assert!(!choices[..place].contains(choice), "{case:?}: {choices:?}");
        }
        right_letters[choices.iter().position(|choice| *choice == expected).unwrap()] += 1;
    }
    let total: usize = right_letters.iter().sum();
    assert!(
        right_letters.iter().all(|count| (22..=28).contains(&(100 * count / total))),
        "{right_letters:?}"
    );
}

#[test]
fn nextval_is_asked_without_changing_the_book() {
    for &book in NOTATIONS {
        let make = |kind| Recipe::new(kind, book, Level::Easy).make(&mut Random::new(1), |_| true);
        for (plain, refined) in [
            (ExerciseKind::Table, ExerciseKind::Nextval),
            (ExerciseKind::Comparisons, ExerciseKind::NextvalComparisons),
        ] {
            let [plain, refined] = [plain, refined].map(|kind| make(kind).run.notation);
            assert!(!plain.is_refined() && refined.is_refined());
            assert_eq!([plain.first_index, refined.first_index], [book.first_index; 2]);
        }
    }
}

#[test]
fn books_with_different_tables_state_different_conventions() {
    let stated = |notation| {
        let givens = Givens {
            kind: ExerciseKind::Entry,
            notation,
            pattern: "abab".into(),
            text: String::new(),
            place: 3,
        };
        givens.exercise().convention(Lang::En).plain()
    };
    let all: std::collections::HashSet<_> = NOTATIONS.iter().copied().map(stated).collect();
    assert_eq!(all.len(), NOTATIONS.len());
}

#[test]
fn wrong_options_come_from_real_mistakes_and_other_books() {
    let choices = |spelled| Givens::read(spelled).unwrap().exercise().choices(0).unwrap();
    // Resetting to 0 on a mismatch gives the second table. A book whose table is shifted gives the third.
    let tables = choices("table.pi.0.abaa.");
    assert!(
        ["0 0 1 1", "0 0 1 0", "0 0 0 1"].iter().all(|it| tables.contains(&it.to_string())),
        "{tables:?}"
    );
    // The 408 exam of 2015. Brute force would go back to i = 1.
    let pointers = choices("resume.next.0.abaabc.abaabaabacacaabaabcc");
    assert!(
        ["i = 5, j = 2", "i = 1, j = 0", "i = 5, j = 0"].iter().all(|it| pointers.contains(&it.to_string()))
    );
}

#[test]
fn a_wrong_answer_gets_a_picture_and_the_solution() {
    for exercise in generated(EXAM_KINDS, 2).chain(own_questions().step_by(7)) {
        let expected = exercise.answer();
        let wrong = exercise.choices(0).unwrap().into_iter().filter(|choice| *choice != expected);
        for (typed, width) in wrong.chain([String::new()]).zip([WIDTH, 340, 340, 340]) {
            let blocks = exercise.review(&typed, Options::default(), Lang::En, width);
            let case = format!("{:?}, {typed}", exercise.givens());
            assert!(words(&blocks).contains(&format!("Answer: {expected}.")), "{case}");
            assert!(blocks.iter().any(|block| matches!(block, Block::Link { .. })), "{case}");
            assert!(!scenes(&blocks).is_empty(), "{case}");
            scenes(&blocks).into_iter().for_each(|scene| assert_legible(scene, &case));
        }
    }
}

#[test]
fn the_pad_can_enter_every_answer() {
    for exercise in generated(EXAM_KINDS, 5).chain(own_questions()) {
        let wanted: Vec<_> =
            exercise.cells(&exercise.answer()).values.into_iter().map(Option::unwrap).collect();
        let keys = exercise.cells("").keys.all();
        let is_count = keys.last() == Some(&0);
        let digits = || wanted[0].to_string().bytes().map(|digit| i32::from(digit - b'0')).collect();
        let (mut text, mut cell) = (String::new(), 0);
        for key in if is_count { digits() } else { wanted.clone() } {
            assert!(keys.contains(&key), "{:?}: {key}", exercise.givens());
            let mut cells = exercise.cells(&text);
            cell = cells.press(cell, key);
            text = cells.text();
        }
        assert_eq!(exercise.is_right(&text, Lang::En), Ok(true), "{:?}: {text}", exercise.givens());
    }
}

#[test]
fn cells_follow_what_is_typed_or_pasted() {
    let exercise = Givens::read("table.next.0.ababa.").unwrap().exercise();
    for typed in ["-1 0 0 1 2", "next = {-1,0,0,1,2}", "-10012", "−1，0，0，1，2"] {
        assert_eq!(exercise.cells(typed).values, [-1, 0, 0, 1, 2].map(Some), "{typed}");
    }
    let mut cells = exercise.cells("-1 0 0");
    assert_eq!((cells.erase(1), cells.text()), (1, "−1 ? 0".to_owned()));
    assert_eq!((exercise.cells(&cells.text()), cells.next_cell()), (cells.clone(), 1));
    assert_eq!((cells.erase(3), cells.text()), (2, "−1".to_owned()));
    // An unfinished table is not a wrong answer.
    assert!(["-1 0 0", "-1 ? 0 1 2", ""].iter().all(|typed| exercise.is_right(typed, Lang::En).is_err()));
}

#[test]
fn the_books_questions_get_their_answers() {
    for (spelled, answer) in [
        ("resume.next.0.abaabc.abaabaabacacaabaabcc", "i = 5, j = 2"),
        ("comparisons.next.0.abaabc.abaabaabcabaabc", "10"),
        ("slide.nextval.0.aabaab.", "5"),
        ("nextval-comparisons.nextval1.0.aaab.aabaaaba", "7"),
        ("alignments.next.0.ABCDABD.ABC ABCDAB ABCDABCDABDE", "7"),
        ("entry.pi1.4.ababaca.", "3"),
    ] {
        assert_eq!(Givens::read(spelled).unwrap().exercise().answer(), answer, "{spelled}");
    }
}

#[test]
fn own_strings_are_checked_and_survive_a_link() {
    let givens = |kind, pattern: &str, text: &str, place| {
        Givens { kind, notation: &NEXT1, pattern: pattern.into(), text: text.into(), place }.check()
    };
    for (checked, why) in [
        (givens(ExerciseKind::Table, "a", "", 0), Unaskable::PatternLength),
        (givens(ExerciseKind::Table, &"a".repeat(21), "", 0), Unaskable::PatternLength),
        (givens(ExerciseKind::Comparisons, "ab", &"ab".repeat(21), 0), Unaskable::TextLength),
        (givens(ExerciseKind::Comparisons, "ab", "aaa", 0), Unaskable::NoMatch),
        (givens(ExerciseKind::Resume, "ab", "bab", 0), Unaskable::NoJump),
        (givens(ExerciseKind::Entry, "abab", "", 4), Unaskable::Place(1, 4)),
    ] {
        assert_eq!(checked, Err(why));
    }
    let awkward = givens(ExerciseKind::OneSlide, "山._%~x山._👍🏽", "ignored", 7).unwrap();
    assert_eq!(Givens::read(&awkward.spell()).as_ref(), Some(&awkward));
    assert!(!awkward.spell().contains(['_', '~']));
    let review =
        Givens { notation: &NEXT, ..awkward }.exercise().review("1", Options::default(), Lang::En, WIDTH);
    assert!(words(&review).contains("Answer: 6."), "{}", words(&review));
}
