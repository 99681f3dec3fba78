//! Be the algorithm, and Find the bug.

use super::{WIDTH, here};
use crate::engine::tests::{modes, strings};
use crate::engine::{Fault, Find, Table, Trace};
use crate::tests::{assert_within, awkward_inputs, scenes, words};
use crate::watch::question::Question;
use crate::words::prose::Lang;

#[test]
fn only_the_right_prediction_passes() {
    for (table, find) in modes() {
        let trace = Trace::of("aabaacaabaaaabaaab", "aabaaab", table, find);
        for question in (0..trace.last_step()).filter_map(|step| Question::at(&trace, step)) {
            for guess in -3..10 {
                let mark = question.mark(&guess.to_string(), &trace, Lang::En, WIDTH).unwrap();
                assert_eq!(mark.right, guess == question.answer(&trace));
                assert!(mark.right || mark.blocks.len() > 1);
                scenes(&mark.blocks)
                    .into_iter()
                    .for_each(|scene| assert_within(scene, &format!("{question:?}")));
            }
        }
    }
}

#[test]
fn a_wrong_jump_shows_its_consequence() {
    let trace = Trace::of("aabaabaaf", "aabaaf", Table::Next, Find::First);
    let question = Question::from(&trace, trace.search_step()).unwrap();
    let said = |guess| words(&question.mark(guess, &trace, Lang::En, WIDTH).unwrap().blocks);
    assert!(said("j = 2").starts_with("Right"));
    assert!(said("0").contains("past the match at 3"));
    assert!(said("3").contains("but ends with baa, and b is not a"));
}

#[test]
fn the_smallest_input_exposes_its_bug_and_no_smaller_one_does() {
    for fault in Fault::ALL {
        let exposes = |text: &str, pattern: &str| {
            let trace = Trace::of(text, pattern, Table::Pi, Find::All);
            fault.run(&trace).is_exposed(&trace)
        };
        let (text, pattern) = fault.smallest_input();
        assert!(exposes(text, pattern), "{fault:?}");
        // An input that is searched has a text.
        for smaller in strings("abc", text.len().min(1)..=text.len()) {
            for other in
                strings("abc", 1..=(text.len() + pattern.len() - 1).saturating_sub(smaller.len()).min(5))
            {
                assert!(!exposes(&smaller, &other), "{fault:?}: {other} in {smaller}");
            }
        }
    }
}

#[test]
fn every_bug_can_be_tried_on_any_input() {
    for (text, pattern) in awkward_inputs() {
        for (fault, table) in Fault::ALL.into_iter().zip(Table::ALL.into_iter().cycle()) {
            let mark =
                fault.trial(&Trace::of(&text, &pattern, table, Find::First), &here(table), Lang::En, WIDTH);
            assert_eq!(mark.right, words(&mark.blocks).starts_with("Exposed"));
            scenes(&mark.blocks)
                .into_iter()
                .for_each(|scene| assert_within(scene, &format!("{fault:?} {pattern}")));
        }
    }
}
