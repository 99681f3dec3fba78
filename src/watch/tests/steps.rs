//! What Watch says at each step.

use crate::drawing::block::Block;
use crate::engine::tests::{frames, oracle};
use crate::engine::{Event, Find, Pass, Step, Text};
use crate::tests::modes;
use crate::tests::{awkward_inputs, words};
use crate::watch::Run;
use crate::watch::handout::handout;
use crate::watch::narration::{describe, narrate};
use crate::watch::notation::*;
use crate::watch::walkthrough::Kmp;
use crate::words::prose::{Lang, Prose, Tone, number, whole};

#[test]
fn every_step_is_narrated_briefly_in_both_languages() {
    for (text, pattern) in awkward_inputs() {
        for (notation, find) in modes() {
            let run = Run::of(&text, &pattern, notation, find);
            for frame in frames(&run) {
                let [en, zh] = [Lang::En, Lang::Zh].map(|lang| narrate(&run, &frame, lang).plain());
                assert!((20..190).contains(&en.chars().count()) && !en.contains(['{', '`']), "{en}");
                assert!(zh.contains('。') && !zh.contains(['{', '`']), "{zh}");
                if let (Event::Jump { from }, Pass::Search) = (frame.event, frame.pass) {
                    let [from, to] =
                        [from, frame.j].map(|matched| number(oracle::pointer(notation.key, matched)));
                    assert!(en.contains(&format!("from {from} to {to}")), "{en}");
                }
            }
        }
    }
}

#[test]
fn narration_uses_the_notations_numbering() {
    let says = |text, pattern, notation, step| {
        let run = Run::of(text, pattern, notation, Find::First);
        narrate(&run, &run.frame(Step::new(step)), Lang::En).plain()
    };
    assert_eq!(says("", "aab", &PI, 3), "The longest border of aa is a, of length 1. Write pi[1] = 1.");
    assert_eq!(
        says("", "aab", &NEXT1, 4),
        "The longest border of aa is a, of length 1. Indices start at 1, so add 1: next[3] = 2."
    );
    assert!(says("ba", "a", &NEXT1, 99).contains("at position 2."));
    assert!(says("b", "a", &NEXT1, 99).contains("not found (0)"));
    assert!(says("b", "a", &PI, 99).contains("not found (−1)"));
    assert!(says("b", "ab", &PI, 99).contains("longer than the text"));
}

#[test]
fn clrs_narration_uses_the_books_pointer_names() {
    let run = Run::of("abababacaba", "ababaca", &PI1, Find::First);
    for frame in frames(&run) {
        for lang in [Lang::En, Lang::Zh] {
            let said = narrate(&run, &frame, lang).then(lang, describe(&run, &frame, lang));
            assert!(said.0.iter().all(|span| span.text != "j"), "{}", said.plain());
        }
    }
    let said: Vec<_> = frames(&run).iter().map(|frame| narrate(&run, frame, Lang::En).plain()).collect();
    for expected in [
        "Write π[5] = 3.",
        "k jumps from 3 to 1.",
        "π[5] = 3: the pattern slides by 2",
        "q jumps from 5 to 3",
        "position 3 (shift 2)",
    ] {
        assert!(said.iter().any(|said| said.contains(expected)), "{expected}");
    }
}

#[test]
fn quotations_keep_both_ends_and_are_never_templates() {
    let quoted = |text| Prose::of(Tone::Code, whole(&Text::new(text))).plain();
    assert_eq!(quoted("abcdefghijklmnopqrstuvwxyz"), "abcdef…vwxyz");
    assert_eq!(quoted("{0}`<b> "), "{0}`<b>␣");
}

#[test]
fn a_handout_says_what_it_leaves_out() {
    let short = words(&handout(&Kmp(Run::of("aabaabaaf", "aabaaf", &NEXT, Find::First).into()), Lang::En));
    assert!(
        short.contains("next −1 0 1 0 1 2")
            && short.contains("table 5 · search 10")
            && !short.contains("Only the first")
    );
    let long =
        words(&handout(&Kmp(Run::of(&"a".repeat(5000), &"a".repeat(200), &PI, Find::All).into()), Lang::En));
    assert!(
        long.contains("first 96 of 200")
            && long.contains("first 80 of 4,801")
            && long.contains("first 40 of 4,801")
    );
}

#[test]
fn a_handout_repeats_its_line_of_text_often_enough_to_fill_its_pages() {
    let run = Run::of(&"a".repeat(20), "b", &NEXT, Find::All);
    let rows_under_each_line =
        handout(&Kmp(run.into()), Lang::En).into_iter().filter_map(|block| match block {
            Block::Group("sheet", figures) => Some(figures.len() - 1),
            _ => None,
        });
    assert_eq!(rows_under_each_line.collect::<Vec<_>>(), [8, 8, 4]);
}
