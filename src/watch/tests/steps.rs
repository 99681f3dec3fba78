//! What Watch says and draws at each step.

use crate::drawing::picture::Scene;
use crate::engine::tests::{frames, oracle};
use crate::engine::{Event, Find, Pass, Step, Text};
use crate::tests::modes;
use crate::tests::{assert_within, awkward_inputs, words};
use crate::watch::Run;
use crate::watch::fit::{Fit, Space};
use crate::watch::handout::handout;
use crate::watch::narration::narrate;
use crate::watch::notation::*;
use crate::watch::question::Question;
use crate::watch::snapshots::Showing;
use crate::words::prose::{Lang, Prose, Tone, number, whole};

fn stage(run: &Run, step: Step, width: i32, question: Option<Question>) -> Scene {
    let fit = Fit::new(run, Space { width, height: 290, smallest_cell: 36, largest_cell: 64 });
    Showing { run, frame: run.frame(step), lang: Lang::En, question }.draw(fit, 0)
}

fn column(scene: &Scene, row: &str, index: usize) -> Option<i32> {
    let layer = scene.layers.iter().find(|layer| layer.row == Some(row))?;
    Some(layer.x + layer.shapes.iter().find(|shape| shape.index == Some(index))?.x)
}

fn entries(scene: &Scene) -> Vec<(usize, String)> {
    scene
        .layers
        .iter()
        .flat_map(|layer| &layer.shapes)
        .filter_map(|shape| Some((shape.entry?, shape.text.clone())))
        .collect()
}

#[test]
fn compared_cells_are_in_sight_and_share_a_column() {
    for (text, pattern) in awkward_inputs() {
        for (notation, find) in modes() {
            let run = Run::of(&text, &pattern, notation, find);
            for (frame, width) in frames(&run).into_iter().flat_map(|frame| [(frame, 326), (frame, 810)]) {
                let (scene, case) =
                    (stage(&run, frame.step, width, None), format!("{pattern} {notation:?} {frame:?}"));
                assert_within(&scene, &case);
                if matches!(frame.event, Event::Compare { .. }) {
                    assert_eq!(
                        column(&scene, "text", frame.i).expect(&case),
                        column(&scene, "pattern", frame.j).expect(&case)
                    );
                }
            }
        }
    }
}

#[test]
fn entries_appear_as_they_are_written() {
    for (notation, find) in modes() {
        let run = Run::of("aabaabaaf", "aabaaf", notation, find);
        let expected: Vec<_> =
            oracle::table("aabaaf", notation.key, find).into_iter().map(number).enumerate().collect();
        for step in Step::FIRST.until(run.last_step() + 1) {
            let written = (0..expected.len()).filter(|&entry| run.fill_step(entry) <= step).count();
            assert_eq!(entries(&stage(&run, step, 1400, None)), expected[..written], "{notation:?} {step}");
        }
    }
}

#[test]
fn a_question_hides_its_answer() {
    for (notation, find) in modes() {
        let run = Run::of("aabaacaabaabaa", "aabaab", notation, find);
        for step in Step::FIRST.until(run.last_step() + 1) {
            let next = step.until(run.last_step()).find(|&s| {
                matches!(
                    run.frame(s + 1).event,
                    Event::Jump { .. } | Event::Shift { from: 1.. } | Event::Fill { .. }
                )
            });
            assert_eq!(Question::first_from(&run, step).map(|question| question.before.step), next);
            let Some(question) = Question::at(&run, step) else { continue };
            let scene = stage(&run, step, 1400, Some(question));
            assert!(
                question.notation != notation
                    || entries(&scene).iter().all(|entry| entry.0 != question.entry)
            );
            assert_eq!(
                scene.layers.iter().flat_map(|layer| &layer.shapes).filter(|shape| shape.text == "?").count(),
                1
            );
        }
    }
}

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
