//! Generated exercises and their marking.

use super::WIDTH;
use super::exam_questions::oracle_answer;
use crate::drawing::block::Block;
use crate::drawing::picture::Look;
use crate::engine::tests::oracle;
use crate::engine::{Event, Find, Text};
use crate::formats::link::Source;
use crate::formats::options::{ExerciseKind, Kinds, Level, Options};
use crate::practice::class::{Assignment, single_sheet};
use crate::practice::exercise::{Exercise, seed_of_new_set};
use crate::tests::{assert_legible, scenes, words};
use crate::watch::Run;
use crate::watch::notation::*;
use crate::watch::walkthrough::Kmp;
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

fn all(seeds: u32) -> impl Iterator<Item = Exercise> {
    sets(seeds, NOTATIONS)
}

fn sets(seeds: u32, notations: &'static [&'static Notation]) -> impl Iterator<Item = Exercise> {
    let sets = (0..seeds)
        .flat_map(|seed| Level::ALL.iter().map(move |&level| Options { seed, level, ..Options::default() }));
    sets.flat_map(move |options| {
        notations.iter().copied().flat_map(move |notation| {
            (1..=12).map(move |number| Exercise::in_set(&options, notation, number))
        })
    })
}

fn marked(exercise: &Exercise, typed: &str) -> (bool, String) {
    let mark = exercise.mark(typed, Options::default(), Lang::En, WIDTH).unwrap();
    (mark.right, words(&mark.blocks))
}

#[test]
fn answers_equal_the_oracles_and_are_accepted() {
    for exercise in all(25) {
        let (pattern, question) = (exercise.run.pattern.source(), exercise.question(Lang::En).plain());
        let expected = oracle_answer(&exercise);
        assert_eq!(exercise.answer(), expected, "{question}");
        assert!(marked(&exercise, &expected).0, "{question}");
        assert!((1..pattern.len()).any(|k| oracle::borders(&pattern[..k])[0] >= 2), "trivial: {question}");
    }
}

#[test]
fn a_text_that_is_given_has_an_index_over_every_character() {
    for exercise in all(3) {
        let blocks = Vec::from_iter(exercise.indexed_string());
        let mut shown = Vec::new();
        for scene in scenes(&blocks) {
            assert_legible(scene, &exercise.run.text.source());
            let shapes = &scene.layers[0].shapes;
            for cell in shapes.iter().filter(|shape| shape.look == Look::Cell) {
                let index =
                    shapes.iter().find(|shape| shape.look == Look::Mono && shape.x == cell.x).unwrap();
                shown.push((index.text.parse::<usize>().unwrap(), cell.text.parse::<char>().unwrap()));
            }
        }
        // In Invent a text, the text is the answer, so it must not be shown.
        let given = if exercise.kind == ExerciseKind::InventText {
            String::new()
        } else {
            exercise.run.text.source()
        };
        assert_eq!(shown, Vec::from_iter((exercise.run.notation.first_index..).zip(given.chars())));
    }
}

#[test]
fn wrong_answers_are_refused_with_a_reason() {
    for exercise in all(3) {
        let answer = exercise.answer();
        let wrong = match exercise.kind {
            ExerciseKind::InventPattern | ExerciseKind::InventText => "z".repeat(answer.len()),
            _ => format!(
                "{}{}",
                &answer[..answer.len() - 1],
                (answer.as_bytes()[answer.len() - 1] - b'0' + 1) % 10
            ),
        };
        let (right, said) = marked(&exercise, &wrong);
        assert!(!right && said.len() > 30, "{wrong}: {said}");
    }
}

#[test]
fn any_invented_pattern_that_works_is_accepted() {
    for exercise in all(2).filter(|exercise| exercise.kind == ExerciseKind::InventPattern) {
        assert!(marked(&exercise, &exercise.answer().replace('a', "山")).0);
    }
}

#[test]
fn quotes_spaces_and_calculations_are_allowed() {
    for exercise in all(1) {
        let answer = exercise.answer();
        let typed = match exercise.kind {
            ExerciseKind::InventPattern => format!("\"{answer}\""),
            ExerciseKind::InventText => answer.replace("", " "),
            ExerciseKind::Comparisons | ExerciseKind::Slide => format!("1 + 2 = {answer}"),
            _ => format!(" {answer}。"),
        };
        assert!(marked(&exercise, &typed).0, "{typed}");
    }
}

#[test]
fn the_longest_slide_is_what_its_link_shows() {
    for exercise in all(3).filter(|exercise| exercise.kind == ExerciseKind::Slide) {
        let link = exercise.link(Options::default());
        let Source::Inline(text) = &link.text else { panic!() };
        let run = Run::of(text, &link.pattern, link.notation, link.find);
        let run = std::sync::Arc::new(run);
        let frame = run.frame(link.step.in_run(&Kmp(run.clone())));
        assert!(matches!(frame.event, Event::Jump { .. } | Event::Shift { .. }));
        assert_eq!(frame.alignment().to_string(), exercise.answer());
    }
}

/// Never change these: a class's link must give the same set in every release.
#[test]
fn sets_are_pinned() {
    // A notation that is added later needs its own assertion. Do not add it to this list.
    const RELEASED: &[&Notation] = &[&NEXT, &PI, &PI_MINUS_ONE, &NEXT1, &NEXTVAL, &NEXTVAL1];
    let inputs: Vec<_> = sets(8, RELEASED)
        .map(|exercise| format!("{}/{}", exercise.run.text.source(), exercise.run.pattern.source()))
        .collect();
    assert_eq!(
        inputs[..6].join(" "),
        "/aaaaba ababababba/ababba abaababa/ababa /abaabc /aabaaa abaabab/ababb"
    );
    assert_eq!(Text::new(&inputs.concat()).fingerprint(), 2_866_617_945);
    // These two notations take the same steps as `pi` and `next`, so they get the same exercises.
    let inputs = |notations| {
        sets(8, notations).map(|exercise| (exercise.run.text.source(), exercise.run.pattern.source()))
    };
    const NEW: &[&Notation] = &[&PI1, &NEXT0];
    const LIKE: &[&Notation] = &[&PI, &NEXT];
    assert!(inputs(NEW).eq(inputs(LIKE)));
}

#[test]
fn a_worksheet_has_its_answers_on_a_separate_page() {
    let options =
        Options { count: 5, kinds: Kinds::read("table,comparisons").unwrap(), ..Options::default() };
    let [sheet, key] = &single_sheet(&Assignment::new(options, &NEXT1, String::new()), Lang::En)[..] else {
        panic!()
    };
    let [sheet, key] = [sheet, key].map(|page: &Block| words(std::slice::from_ref(page)));
    assert_eq!((sheet.matches("Write the").count(), sheet.matches("How many").count()), (3, 2));
    assert_eq!((sheet.matches("Answer:").count(), key.matches("Answer:").count()), (0, 5));
    assert!(sheet.contains("A border of a string is"));
    // The questions are those that this link has always given.
    let first = Exercise::new(ExerciseKind::Table, &NEXT1, options.level, options.seed, 1);
    assert!(sheet.contains(&format!("1. {}", first.question(Lang::En).plain())));
}

#[test]
fn a_new_set_repeats_no_question() {
    let on_screen = Options::default();
    // The sets of the first two seeds repeat their own questions. The third shares some with the default set.
    for start in [77, 6163, 295_507] {
        let seed = seed_of_new_set(start, &on_screen, &NEXT);
        let mut questions = std::collections::HashSet::new();
        for options in [on_screen, Options { seed, ..on_screen }] {
            questions
                .extend((1..=12).map(|at| Exercise::in_set(&options, &NEXT, at).question(Lang::En).plain()));
        }
        assert_eq!(questions.len(), 24, "from {start}");
    }
}
