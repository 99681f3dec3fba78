//! Tests of the final picture of each step.

use crate::drawing::picture::{Layer, Look, Scene, Shape};
use crate::drawing::stage::Space;
use crate::engine::tests::{frames, oracle};
use crate::engine::{Event, Find, Frame, Pass, Step};
use crate::tests::{assert_legible, awkward_inputs, modes, seeded_inputs};
use crate::watch::Run;
use crate::watch::notation::{NEXT, NEXTVAL};
use crate::watch::question::Question;
use crate::watch::snapshots::{Answers, Showing, Window};
use crate::words::prose::{Lang, Tone, number};

pub const LAPTOP: Space = Space { width: 866, height: 400, smallest: 24, named: 24, usual: 40, largest: 58 };
pub const PHONE: Space = Space { width: 356, height: 290, named: 34, usual: 32, ..LAPTOP };
pub const EMBED: Space = Space { width: 666, height: 280, ..LAPTOP };
pub const PROJECTOR: Space =
    Space { width: 952, height: 490, smallest: 44, named: 58, usual: 58, largest: 58 };

pub fn showing(run: &Run, frame: Frame) -> Showing<'_> {
    Showing {
        run,
        frame,
        lang: Lang::En,
        answers: Answers::Given,
        stage: Window::new(run, &frame, LAPTOP).stage(0),
    }
}

pub fn row<'a>(layers: &'a [Layer], name: &str) -> &'a Layer {
    layers.iter().find(|layer| layer.row == Some(name)).unwrap()
}

pub fn shapes(layers: &[Layer]) -> impl Iterator<Item = &Shape> {
    layers.iter().flat_map(|layer| &layer.shapes)
}

pub fn says(layers: &[Layer], words: &str) -> bool {
    shapes(layers).any(|shape| shape.text == words)
}

/// A row's cells as one character each: `b` for a border, `=`, `≠`, `x` for a skipped fallback, or else a
/// dot.
pub fn tones(layers: &[Layer], name: &str) -> String {
    let sign = |shape: &Shape| match (shape.look, shape.tone) {
        (Look::Ghost, _) => 'x',
        (_, Tone::Border) => 'b',
        (_, Tone::Equal) => '=',
        (_, Tone::Unequal) => '≠',
        _ => '.',
    };
    row(layers, name).shapes.iter().filter(|shape| shape.index.is_some()).map(sign).collect()
}

fn column(scene: &Scene, name: &str, index: usize) -> Option<i32> {
    let layer = row(&scene.layers, name);
    Some(layer.x + layer.shapes.iter().find(|shape| shape.index == Some(index))?.x)
}

fn entries(scene: &Scene) -> Vec<(usize, String)> {
    shapes(&scene.layers).filter_map(|shape| Some((shape.entry?, shape.text.clone()))).collect()
}

#[test]
fn every_step_is_legible_and_its_compared_cells_share_a_column() {
    for (text, pattern) in [awkward_inputs(), seeded_inputs()].concat() {
        for (mode, (notation, find)) in modes().enumerate() {
            let run = Run::of(&text, &pattern, notation, find);
            for (frame, space) in frames(&run)
                .into_iter()
                .flat_map(|frame| [PHONE, EMBED, LAPTOP, PROJECTOR].map(|space| (frame, space)))
            {
                let turn = mode / 2 + frame.step.number();
                let lang = [Lang::En, Lang::Zh][turn % 2];
                let stage = Window::new(&run, &frame, space).stage(0);
                let answers = if turn % 5 == 0 { Answers::Hidden } else { Answers::Given };
                let scene = Showing { run: &run, frame, lang, answers, stage }.draw();
                let case = format!(
                    "{pattern} in {text}, {notation:?} {find:?}, step {} at {}",
                    frame.step, space.width
                );
                assert_legible(&scene, &case);
                assert!(scene.width <= space.width, "{case}");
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
fn indices_stay_legible_on_long_input() {
    let run = Run::of(&"ab".repeat(500_000), &"ab".repeat(600), &NEXT, Find::All);
    for (position, space) in [(47_999, LAPTOP), (47_999, PHONE), (999_999, PHONE), (999_999, PROJECTOR)] {
        for step in run.step_at(position).until(run.step_at(position) + 4) {
            let frame = run.frame(step);
            let stage = Window::new(&run, &frame, space).stage(0);
            assert_legible(&Showing { stage, ..showing(&run, frame) }.draw(), &format!("step {step}"));
        }
    }
}

#[test]
fn input_that_fits_is_whole_and_its_window_never_moves() {
    for (letters, space) in [(12, PHONE), (15, EMBED), (23, LAPTOP), (17, PROJECTOR)] {
        let text = &"aab".repeat(9)[..letters];
        for (pattern, (notation, find)) in
            ["aab", "aabaac", text].into_iter().flat_map(|pattern| modes().map(move |mode| (pattern, mode)))
        {
            let run = Run::of(text, pattern, notation, find);
            let first = Window::new(&run, &run.frame(run.search_step()), space).stage(0).grid;
            assert!(first.first == 0 && first.columns >= letters);
            for frame in frames(&run) {
                let window = Window::new(&run, &frame, space);
                assert_eq!(window.pan_limits(), 0..=0, "{pattern} {frame:?}");
                assert!(frame.pass != Pass::Search || window.stage(0).grid == first);
            }
        }
    }
}

#[test]
fn the_patterns_row_holds_the_pattern_and_nothing_else() {
    for (text, pattern) in seeded_inputs() {
        let run = Run::of(&text, &pattern, &NEXT, Find::All);
        for frame in frames(&run) {
            let scene = showing(&run, frame).draw();
            let y = row(&scene.layers, "pattern").shapes.first().map(|cell| cell.y);
            let is_cell = |shape: &&Shape| {
                matches!(shape.look, Look::Cell | Look::Faint | Look::Ghost) && Some(shape.y) == y
            };
            let spelled: String = shapes(&scene.layers).filter(is_cell).map(|cell| &*cell.text).collect();
            assert!(pattern.contains(&spelled), "{spelled} in {frame:?}");
        }
    }
}

#[test]
fn the_last_step_highlights_full_matches_but_not_a_partial_one() {
    let run = Run::of("abcdab", "abc", &NEXT, Find::All);
    assert_eq!(tones(&showing(&run, run.last_frame()).draw().layers, "text"), "===...");
}

#[test]
fn a_mismatch_ends_by_showing_what_can_be_kept() {
    for (text, pattern, notation, find, upper, lower, label) in [
        ("aabaabaaf", "aabaaf", &NEXT, Find::First, "===bb≠...", "bb=bb≠", "same"),
        ("aaaaab", "aaaab", &NEXT, Find::First, "=bbb≠.", "bbb=≠", "same"),
        ("ababab", "ababac", &NEXT, Find::First, "==bbb≠", "bbb==≠", "same"),
        ("abcabd", "abd", &NEXT, Find::First, "==≠...", "==≠", "no border"),
        ("aabaaaa", "aabaab", &NEXTVAL, Find::First, "====b≠.", "b=x==≠", "also b: would fail"),
        ("aaabaaaab", "aaaab", &NEXTVAL, Find::First, "===≠.....", "xxx≠.", "nothing to keep"),
        ("ababa", "aba", &NEXT, Find::All, "==b..", "b=b", "match at 0"),
    ] {
        let run = Run::of(text, pattern, notation, find);
        let frame = run.frame(run.fallback_after(run.search_step()).unwrap().previous().unwrap());
        let layers = showing(&run, frame).draw().layers;
        assert_eq!((&*tones(&layers, "text"), &*tones(&layers, "pattern")), (upper, lower), "{pattern}");
        assert!(says(&layers, label), "{pattern}");
        let asked = Showing { answers: Answers::Hidden, ..showing(&run, frame) }.draw().layers;
        assert!(!tones(&asked, "pattern").contains(['b', 'x']) && !says(&asked, "no border"), "{pattern}");
    }
}

#[test]
fn entries_appear_as_they_are_written() {
    for (notation, find) in modes() {
        let run = Run::of("aabaabaaf", "aabaaf", notation, find);
        let expected: Vec<_> =
            oracle::table("aabaaf", notation.key, find).into_iter().map(number).enumerate().collect();
        for frame in frames(&run) {
            let written = (0..expected.len()).filter(|&entry| run.fill_step(entry) <= frame.step).count();
            assert_eq!(entries(&showing(&run, frame).draw()), expected[..written], "{notation:?} {frame:?}");
        }
    }
}

#[test]
fn a_question_hides_its_answer() {
    for (notation, find) in modes() {
        let run = Run::of("aabaacaabaabaa", "aabaab", notation, find);
        let is_asked = |&step: &Step| {
            matches!(
                run.frame(step + 1).event,
                Event::Jump { .. } | Event::Shift { from: 1.. } | Event::Fill { .. }
            )
        };
        for frame in frames(&run) {
            let next = frame.step.until(run.last_step()).find(is_asked);
            assert_eq!(Question::first_from(&run, frame.step).map(|question| question.before.step), next);
            let Some(question) = Question::at(&run, frame.step) else { continue };
            let scene = Showing { answers: Answers::Hidden, ..showing(&run, frame) }.draw();
            assert!(
                question.notation != notation
                    || entries(&scene).iter().all(|entry| entry.0 != question.entry)
            );
            assert_eq!(shapes(&scene.layers).filter(|shape| shape.text == "?").count(), 1);
        }
    }
}

#[test]
fn an_entry_that_will_be_asked_for_is_covered_from_the_start_of_the_search() {
    let run = Run::of("aabaacaabaaf", "aabaaf", &NEXT, Find::First);
    let seen = |step| {
        let scene = Showing { answers: Answers::Hidden, ..showing(&run, run.frame(step)) }.draw();
        entries(&scene).into_iter().map(|(entry, _)| entry).collect::<Vec<_>>()
    };
    let first_jump = run.jump_step(0).unwrap();
    for step in run.search_step().until(first_jump) {
        assert_eq!(seen(step), [0, 3, 4], "step {step}");
    }
    assert_eq!(seen(first_jump), [0, 3, 4, 5]);
}

#[test]
fn step_0_shows_the_text_and_the_pattern() {
    let spelled = |text, name| {
        let run = Run::of(text, "aab", &NEXT, Find::First);
        let layers = showing(&run, run.frame(Step::FIRST)).draw().layers;
        let cells = row(&layers, name).shapes.iter().filter(|shape| shape.index.is_some());
        cells.map(|cell| &*cell.text).collect::<String>()
    };
    assert_eq!([spelled("xyaab", "text"), spelled("xyaab", "pattern")], ["xyaab", "aab"]);
    assert_eq!(spelled("", "text"), "aab");
}
