//! Be the algorithm, and Find the bug.

use super::{WIDTH, here};
use crate::engine::tests::{oracle, strings};
use crate::engine::{Event, Find, Step};
use crate::practice::drive;
use crate::practice::faulty_code::{FAULTY_CODE, FaultyCode};
use crate::tests::modes;
use crate::tests::{assert_legible, awkward_inputs, scenes, words};
use crate::watch::Run;
use crate::watch::notation::*;
use crate::watch::question::Question;
use crate::words::prose::Lang;

/// What `question` asks for, by the oracle.
fn right_answer(question: &Question, pattern: &str, find: Find) -> i32 {
    let notation = question.notation;
    match question.after.event {
        Event::Fill { entry, .. } => oracle::table(pattern, notation.key, find)[entry],
        _ => {
            let j = oracle::fallback(pattern, notation.table, question.before.j);
            j.map_or(oracle::pointer(notation.key, 0) - 1, |j| oracle::pointer(notation.key, j))
        }
    }
}

/// Whether the faulty code's table or result differs from the oracle's.
fn exposes(code: &FaultyCode, text: &str, pattern: &str) -> bool {
    let wrong = code.fault.run(&Run::of(text, pattern, &PI, Find::All));
    let pi: Vec<_> = wrong.pi.iter().map(|&length| length as i32).collect();
    wrong.halt.is_some()
        || pi != oracle::table(pattern, "pi", Find::All)
        || wrong.matches != oracle::matches(text, pattern, Find::All)
}

#[test]
fn only_the_right_prediction_passes() {
    let pattern = "aabaaab";
    for (notation, find) in modes() {
        let run = Run::of("aabaacaabaaaabaaab", pattern, notation, find);
        for question in Step::FIRST.until(run.last_step()).filter_map(|step| Question::at(&run, step)) {
            for guess in -3..10 {
                let mark = drive::mark(&question, &guess.to_string(), &run, Lang::En, WIDTH).unwrap();
                assert_eq!(mark.right, guess == right_answer(&question, pattern, find), "{question:?}");
                assert!(mark.right || mark.blocks.len() > 1);
                scenes(&mark.blocks)
                    .into_iter()
                    .for_each(|scene| assert_legible(scene, &format!("{question:?}")));
            }
        }
    }
}

#[test]
fn a_wrong_jump_shows_its_consequence() {
    let run = Run::of("aabaabaaf", "aabaaf", &NEXT, Find::First);
    let question = Question::first_from(&run, run.search_step()).unwrap();
    let said = |guess| words(&drive::mark(&question, guess, &run, Lang::En, WIDTH).unwrap().blocks);
    assert!(said("j = 2").starts_with("Right"));
    assert!(said("0").contains("past the match at 3"));
    assert!(said("3").contains("but ends with baa, and b is not a"));
}

#[test]
fn after_a_match_no_character_is_said_to_have_failed() {
    let run = Run::of("ab", "ab", &NEXTVAL, Find::All);
    let question = Question::first_from(&run, run.search_step()).unwrap();
    let said = words(&drive::mark(&question, "-1", &run, Lang::En, WIDTH).unwrap().blocks);
    assert!(!question.ask(&run, Lang::En).plain().contains("nowhere"));
    assert!(said.contains("too small") && !said.contains("failed"), "{said}");
}

#[test]
fn the_smallest_input_exposes_its_bug_and_no_smaller_one_does() {
    for code in &FAULTY_CODE {
        let fault = code.fault;
        let (text, pattern) = code.smallest;
        assert!(exposes(code, text, pattern), "{fault:?}");
        // An input that is searched has a text.
        for smaller in strings("abc", text.len().min(1)..=text.len()) {
            for other in
                strings("abc", 1..=(text.len() + pattern.len() - 1).saturating_sub(smaller.len()).min(5))
            {
                assert!(!exposes(code, &smaller, &other), "{fault:?}: {other} in {smaller}");
            }
        }
    }
}

#[test]
fn every_bug_can_be_tried_on_any_input() {
    for (text, pattern) in awkward_inputs() {
        for (code, notation) in FAULTY_CODE.iter().zip(NOTATIONS.iter().copied().cycle()) {
            let mark = code.trial(
                &Run::of(&text, &pattern, notation, Find::First),
                &here(notation),
                Lang::En,
                WIDTH,
            );
            assert_eq!(mark.right, words(&mark.blocks).starts_with("Exposed"));
            if text.is_ascii() {
                assert_eq!(mark.right, exposes(code, &text, &pattern), "{} {pattern}", code.key);
            }
            scenes(&mark.blocks)
                .into_iter()
                .for_each(|scene| assert_legible(scene, &format!("{} {pattern}", code.key)));
        }
    }
}
