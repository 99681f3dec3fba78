//! What Watch says at each step.

use crate::engine::tests::frames;
use crate::engine::{Event, Find, Pass, Step, Text};
use crate::tests::modes;
use crate::tests::{awkward_inputs, words};
use crate::watch::Run;
use crate::watch::handout::handout;
use crate::watch::narration::narrate;
use crate::watch::notation::*;
use crate::words::prose::{Lang, Prose, Tone, whole};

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
                    assert!(
                        en.contains(&format!(
                            "from {} to {}",
                            from + notation.first_index,
                            frame.j + notation.first_index
                        )),
                        "{en}"
                    );
                }
            }
        }
    }
}

#[test]
fn narration_counts_as_the_table_does() {
    let says = |text, pattern, notation, step| {
        let run = Run::of(text, pattern, notation, Find::First);
        narrate(&run, &run.frame(Step::new(step)), Lang::En).plain()
    };
    assert_eq!(says("", "aab", &PI, 3), "The longest border of aa is a, of length 1. Write pi[1] = 1.");
    assert_eq!(
        says("", "aab", &NEXT1, 4),
        "The longest border of aa is a, of length 1. Counting from 1 adds one: next[3] = 2."
    );
    assert!(says("ba", "a", &NEXT1, 99).contains("at position 2."));
    assert!(says("b", "a", &NEXT1, 99).contains("not found (0)"));
    assert!(says("b", "a", &PI, 99).contains("not found (−1)"));
    assert!(says("b", "ab", &PI, 99).contains("longer than the text"));
}

#[test]
fn quotations_keep_both_ends_and_are_never_templates() {
    let quoted = |text| Prose::of(Tone::Code, whole(&Text::new(text))).plain();
    assert_eq!(quoted("abcdefghijklmnopqrstuvwxyz"), "abcdef…vwxyz");
    assert_eq!(quoted("{0}`<b> "), "{0}`<b>␣");
}

#[test]
fn a_handout_says_what_it_leaves_out() {
    let short = words(&handout(&Run::of("aabaabaaf", "aabaaf", &NEXT, Find::First), Lang::En));
    assert!(
        short.contains("next −1 0 1 0 1 2")
            && short.contains("table 5 · search 10")
            && !short.contains("Only the first")
    );
    let long = words(&handout(&Run::of(&"a".repeat(5000), &"a".repeat(200), &PI, Find::All), Lang::En));
    assert!(
        long.contains("first 96 of 200")
            && long.contains("first 80 of 4,801")
            && long.contains("first 40 of 4,801")
    );
}
