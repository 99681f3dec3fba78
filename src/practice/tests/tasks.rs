//! Tests of Be the algorithm and Find the bug.

use super::WIDTH;
use super::code::{PHONE, check};
use crate::engine::tests::{oracle, strings};
use crate::engine::{Event, Find, Step, Text};
use crate::practice::faulty_code::{FAULTY_CODE, FaultyCode};
use crate::practice::{bugs, drive};
use crate::tests::modes;
use crate::tests::{assert_legible, awkward_inputs, scenes, words};
use crate::watch::Run;
use crate::watch::notation::*;
use crate::watch::question::Question;
use crate::words::prose::Lang;

/// The answer to `question`, computed by the oracle.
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

fn exposes(source: &str, text: &str, pattern: &str) -> bool {
    bugs::run_on_input(source, &Text::new(text), &Text::new(pattern), Lang::En).unwrap().is_faulty()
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
        let (source, (text, pattern)) = (code.source(), code.smallest);
        assert!(
            exposes(&source, text, pattern) && !exposes(&code.correct_source(), text, pattern),
            "{}",
            code.key
        );
        // If the bug is in the search, an empty text does not count as a smaller input.
        for smaller in strings("abc", text.len().min(1)..=text.len()) {
            for other in
                strings("abc", 1..=(text.len() + pattern.len() - 1).saturating_sub(smaller.len()).min(5))
            {
                assert!(!exposes(&source, &smaller, &other), "{}: {other} in {smaller}", code.key);
            }
        }
    }
}

#[test]
fn the_code_on_screen_is_the_code_that_runs() {
    let said = |item: usize, text, pattern| {
        let replay = bugs::run_on_input(
            &FAULTY_CODE[item - 1].source(),
            &Text::new(text),
            &Text::new(pattern),
            Lang::En,
        );
        words(&bugs::mark(&replay.unwrap(), Lang::En).blocks)
    };
    assert!(said(3, "", "abaabc").contains("pi[3] should be 1, not 0"));
    assert!(said(6, "ab", "aaa").contains("never ends"));
    assert!(said(9, "a", "ab").contains("It returns [−1]"));
    assert!(said(1, "cc", "ab").starts_with("Both versions agree"));
}

#[test]
fn a_bug_is_solved_by_fixing_it_and_in_no_other_way() {
    let is_solved = |code: &FaultyCode, source: &str| {
        let report = check(source, bugs::OVERRIDES);
        code.mark_fix(&report, report.replay().as_ref(), Lang::En).right
    };
    for code in &FAULTY_CODE {
        let (line, right) = code.correct_line();
        let fix = |(at, own): (usize, &str)| {
            if at + 1 == line { own.replace(own.trim(), &right) } else { own.to_owned() }
        };
        let fixed: Vec<_> = code.source().lines().enumerate().map(fix).collect();
        assert!(is_solved(code, &fixed.join("\n")), "{}", code.key);
        assert_eq!(check(&code.source(), bugs::OVERRIDES).verdict.key(), "fails", "{}", code.key);
    }
    let shortcut = "def search(text, p):\n  return [i for i in range(len(text)) if text.find(p, i) == i]";
    assert!(!is_solved(&FAULTY_CODE[0], shortcut));
    let naive = "def search(s, p):\n  return [i for i in range(len(s)) if s[i:i + len(p)] == p]";
    let builder = FAULTY_CODE[0].source().split("def search").next().unwrap().to_owned();
    for source in [naive.to_owned(), builder + naive] {
        assert_eq!(check(&source, bugs::OVERRIDES).verdict.key(), "slow", "{source}");
    }
}

#[test]
fn every_bug_can_be_tried_on_any_input() {
    for (text, pattern) in awkward_inputs() {
        for code in &FAULTY_CODE {
            let replay =
                bugs::run_on_input(&code.source(), &Text::new(&text), &Text::new(&pattern), Lang::En)
                    .unwrap();
            let mark = bugs::mark(&replay, Lang::En);
            assert_eq!(mark.right, words(&mark.blocks).starts_with("This input shows the bug"));
            assert_legible(
                &replay.scene(replay.opening_step(), Lang::En, PHONE),
                &format!("{} {pattern}", code.key),
            );
            assert!(!exposes(&code.correct_source(), &text, &pattern));
        }
    }
    let refusal = bugs::run_on_input(
        &FAULTY_CODE[0].source(),
        &Text::new(&"a".repeat(1_001)),
        &Text::new("a"),
        Lang::En,
    );
    assert!(refusal.is_err_and(|why| why.plain().contains("up to 1,000 characters")));
}
