//! What Watch says and draws at each step.

use crate::drawing::picture::Scene;
use crate::engine::tests::{frames, modes, oracle};
use crate::engine::{Event, Find, Pass, Table, Text, Trace};
use crate::tests::{assert_within, awkward_inputs, words};
use crate::watch::fit::{Fit, Room};
use crate::watch::handout::handout;
use crate::watch::narration::narrate;
use crate::watch::question::Question;
use crate::watch::snapshots::Stage;
use crate::words::prose::{Lang, Prose, Tone, number, whole};

fn stage(trace: &Trace, step: usize, width: i32, question: Option<Question>) -> Scene {
    let fit = Fit::new(trace, Room { width, height: 290, smallest_cell: 36, largest_cell: 64 });
    Stage { trace, frame: trace.frame(step), lang: Lang::En, fit, pan: 0, question }.draw()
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
        for (table, find) in modes() {
            let trace = Trace::of(&text, &pattern, table, find);
            for (frame, width) in frames(&trace).into_iter().flat_map(|frame| [(frame, 326), (frame, 810)]) {
                let (scene, case) =
                    (stage(&trace, frame.step, width, None), format!("{pattern} {table:?} {frame:?}"));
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
    for (table, find) in modes() {
        let trace = Trace::of("aabaabaaf", "aabaaf", table, find);
        let expected: Vec<_> =
            oracle::table("aabaaf", table, find).into_iter().map(number).enumerate().collect();
        for step in 0..=trace.last_step() {
            let written = (0..expected.len()).filter(|&entry| trace.fill_step(entry) <= step).count();
            assert_eq!(entries(&stage(&trace, step, 1400, None)), expected[..written], "{table:?} {step}");
        }
    }
}

#[test]
fn a_question_hides_its_answer() {
    for (table, find) in modes() {
        let trace = Trace::of("aabaacaabaabaa", "aabaab", table, find);
        for step in 0..=trace.last_step() {
            let next = (step..trace.last_step()).find(|&s| {
                matches!(
                    trace.frame(s + 1).event,
                    Event::Jump { .. } | Event::Shift { from: 1.. } | Event::Fill { .. }
                )
            });
            assert_eq!(Question::from(&trace, step).map(|question| question.before.step), next);
            let Some(question) = Question::at(&trace, step) else { continue };
            let scene = stage(&trace, step, 1400, Some(question));
            assert!(question.table != table || entries(&scene).iter().all(|entry| entry.0 != question.entry));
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
        for (table, find) in modes() {
            let trace = Trace::of(&text, &pattern, table, find);
            for frame in frames(&trace) {
                let [en, zh] = [Lang::En, Lang::Zh].map(|lang| narrate(&trace, &frame, lang).plain());
                assert!((20..190).contains(&en.chars().count()) && !en.contains(['{', '`']), "{en}");
                assert!(zh.contains('。') && !zh.contains(['{', '`']), "{zh}");
                if let (Event::Jump { from }, Pass::Search) = (frame.event, frame.pass) {
                    assert!(
                        en.contains(&format!("from {} to {}", from + table.base(), frame.j + table.base())),
                        "{en}"
                    );
                }
            }
        }
    }
}

#[test]
fn narration_counts_as_the_table_does() {
    let says = |text, pattern, table, step| {
        let trace = Trace::of(text, pattern, table, Find::First);
        narrate(&trace, &trace.frame(step), Lang::En).plain()
    };
    assert_eq!(says("", "aab", Table::Pi, 3), "The longest border of aa is a, of length 1. Write pi[1] = 1.");
    assert_eq!(
        says("", "aab", Table::Next1, 4),
        "The longest border of aa is a, of length 1. Counting from 1 adds one: next[3] = 2."
    );
    assert!(says("ba", "a", Table::Next1, 99).contains("at position 2."));
    assert!(says("b", "a", Table::Next1, 99).contains("not found (0)"));
    assert!(says("b", "a", Table::Pi, 99).contains("not found (−1)"));
    assert!(says("b", "ab", Table::Pi, 99).contains("longer than the text"));
}

#[test]
fn quotations_keep_both_ends_and_are_never_templates() {
    let quoted = |text| Prose::of(Tone::Code, whole(&Text::new(text))).plain();
    assert_eq!(quoted("abcdefghijklmnopqrstuvwxyz"), "abcdef…vwxyz");
    assert_eq!(quoted("{0}`<b> "), "{0}`<b>␣");
}

#[test]
fn a_handout_says_what_it_leaves_out() {
    let short = words(&handout(&Trace::of("aabaabaaf", "aabaaf", Table::Next, Find::First), Lang::En));
    assert!(
        short.contains("next −1 0 1 0 1 2")
            && short.contains("table 5 · search 10")
            && !short.contains("Only the first")
    );
    let long =
        words(&handout(&Trace::of(&"a".repeat(5000), &"a".repeat(200), Table::Pi, Find::All), Lang::En));
    assert!(
        long.contains("first 96 of 200")
            && long.contains("first 80 of 4,801")
            && long.contains("first 40 of 4,801")
    );
}
