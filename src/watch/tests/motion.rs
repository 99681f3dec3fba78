//! The order in which things happen within a step.

use super::stage::{row, says, shapes, showing, tones};
use crate::drawing::motion::{Keyframe, script};
use crate::drawing::picture::{Layer, Look};
use crate::engine::tests::{frames, oracle};
use crate::engine::{Event, Fill, Find, Pass, Step};
use crate::tests::{modes, seeded_inputs};
use crate::watch::Run;
use crate::watch::listing::{Code, listing, spotlights, template};
use crate::watch::notation::{NEXT, NEXTVAL1, PI_MINUS_ONE, PI1};
use crate::words::keyed::Keyed;
use crate::words::prose::{Tone, number};

fn opening(step: usize) -> Vec<Keyframe> {
    let run = Run::of("aabaabaaf", "aabaaf", &NEXT, Find::First);
    showing(&run, run.frame(Step::new(step))).draw().motion.unwrap().keyframes
}

/// The x and the label of the pointer that has this `tone`.
fn pointer(layers: &[Layer], tone: Tone) -> Option<(i32, &str)> {
    layers.iter().find_map(|layer| {
        let shape = layer
            .shapes
            .iter()
            .find(|shape| (shape.look, shape.tone) == (Look::Solid, tone) && !shape.text.is_empty())?;
        Some((layer.x, &*shape.text))
    })
}

#[test]
fn a_mismatch_shows_the_pointers_then_the_result_then_the_border() {
    let keyframes = opening(19);
    let seen: Vec<_> = keyframes.iter().map(|keyframe| tones(&keyframe.layers, "pattern")).collect();
    assert_eq!(seen, ["=====.", "=====≠", "bb=bb≠"]);
    assert!(
        keyframes.iter().all(|keyframe| says(&keyframe.layers, "i = 5") && says(&keyframe.layers, "j = 5"))
    );
}

#[test]
fn a_jump_shows_its_entry_then_the_slide_then_the_labels() {
    let keyframes = opening(20);
    let describe = |Keyframe { layers, .. }: &Keyframe| {
        let has_slid = row(layers, "pattern").x > 0;
        (has_slid, pointer(layers, Tone::J).unwrap().1.to_owned(), says(layers, "already equal"))
    };
    let expected = [(false, "j = 5", false), (true, "j", false), (true, "j = 2", true)];
    assert_eq!(
        keyframes.iter().map(describe).collect::<Vec<_>>(),
        expected.map(|(slid, j, equal)| (slid, j.to_owned(), equal))
    );
    assert!(keyframes.iter().all(|keyframe| {
        shapes(&keyframe.layers).any(|shape| shape.look == Look::Entry && shape.entry == Some(5))
    }));
}

#[test]
fn a_border_length_is_shown_and_then_moves_into_its_entry() {
    let keyframes = opening(12);
    let describe = |Keyframe { layers, .. }: &Keyframe| {
        let token = layers.last().unwrap();
        (says(layers, "length 2"), token.shapes.len(), shapes(layers).any(|shape| shape.entry == Some(5)))
    };
    assert_eq!(
        keyframes.iter().map(describe).collect::<Vec<_>>(),
        [(true, 0, false), (true, 1, false), (true, 1, false), (true, 0, true)]
    );
    let entry = shapes(&keyframes[3].layers).find(|shape| shape.entry == Some(5)).unwrap();
    let token = keyframes[2].layers.last().unwrap();
    assert_eq!((token.x, token.y), (entry.x, entry.y));
}

#[test]
fn every_step_can_be_played_from_the_one_before_and_i_stays_in_a_jump() {
    for (text, pattern) in seeded_inputs() {
        for (notation, find) in modes() {
            let run = Run::of(&text, &pattern, notation, find);
            // Skip the opening step, which has a different layout.
            for pair in frames(&run)[1..].windows(2).filter(|pair| pair[1].event != Event::Start) {
                let before = showing(&run, pair[0]).draw();
                let after = showing(&run, pair[1]).draw();
                let keyframes = after.motion.unwrap().keyframes;
                assert_eq!(keyframes.last().unwrap().layers, after.layers);
                let script = script(&before.layers, &keyframes).unwrap();
                let passing = || script.layers.iter().flat_map(|layer| &layer.passing);
                assert!(passing().all(|passing| passing.shape.index.or(passing.shape.entry).is_none()));
                if matches!(pair[1].event, Event::Jump { .. }) {
                    let i = pointer(&before.layers, Tone::I);
                    assert!(
                        keyframes.iter().all(|keyframe| pointer(&keyframe.layers, Tone::I) == i),
                        "{pattern} {:?}",
                        pair[1]
                    );
                }
            }
        }
    }
}

/// A highlighted line has already run, so a pointer must have advanced exactly when such a line advances it.
#[test]
fn the_pointers_agree_with_the_highlighted_code() {
    for ((notation, find), &code) in modes().flat_map(|mode| Code::ALL.iter().map(move |code| (mode, code))) {
        let run = Run::of("abacabacababc", "abacababc", notation, find);
        let lines = listing(code, template(code), &run);
        for frame in frames(&run).into_iter().filter(|frame| frame.pass != Pass::Refine) {
            if !matches!(frame.event, Event::Compare { .. } | Event::Fill { how: Fill::Extended, .. }) {
                continue;
            }
            let lit = spotlights(&lines, code, &run, &frame).into_iter().zip(&lines);
            let lit: String =
                lit.filter(|(spotlight, _)| spotlight.is_some()).map(|(_, line)| line.code.plain()).collect();
            let layers = showing(&run, frame).draw().layers;
            let compared = [run.shown(frame.i).number(), oracle::pointer(notation.key, frame.j)];
            let names = notation.pointers.names(frame.pass.under());
            for ((tone, compared), name) in [Tone::I, Tone::J].into_iter().zip(compared).zip(names) {
                let moves = [
                    format!("++{name}"),
                    format!("{name}++"),
                    format!("{name} += 1"),
                    format!("{name} ← {name} + 1"),
                ];
                let expected =
                    number(compared + i32::from(moves.iter().any(|spelling| lit.contains(spelling))));
                let (_, label) = pointer(&layers, tone).unwrap();
                assert!(
                    label.starts_with(name) && label.ends_with(&format!("= {expected}")),
                    "{code:?} {notation:?} {frame:?}: {label} beside {lit}"
                );
            }
        }
    }
}

#[test]
fn j_is_seen_at_0_under_the_character_that_failed_and_then_both_advance() {
    let run = Run::of("aaabaaaab", "aaaab", &NEXTVAL1, Find::First);
    let [before, fallen, after] =
        [22, 23, 24].map(|step| showing(&run, run.frame(Step::new(step))).draw().layers);
    let failed = pointer(&before, Tone::I).unwrap().0;
    assert_eq!(
        [pointer(&fallen, Tone::I), pointer(&fallen, Tone::J)],
        [Some((failed, "i = 4")), Some((failed, "j = 0"))]
    );
    assert!(says(&after, "i = 5") && says(&after, "j = 1"));
    for &code in Code::ALL {
        let lines = listing(code, template(code), &run);
        let lit = spotlights(&lines, code, &run, &run.frame(Step::new(23))).into_iter().zip(&lines);
        let lit: Vec<_> = lit.filter_map(|(spotlight, line)| spotlight.map(|_| line.code.plain())).collect();
        assert!(matches!(&lit[..], [line] if line.contains("nextval[j]")), "{lit:?}");
    }
}

#[test]
fn a_lagging_pointer_is_drawn_on_the_last_matched_character() {
    for (notation, first, at_mismatch) in [(&PI1, "q = 0", "q = 5"), (&PI_MINUS_ONE, "j = −1", "j = 4")] {
        let run = Run::of("aabaabaaf", "aabaaf", notation, Find::First);
        let layers = |steps| showing(&run, run.frame(run.search_step() + steps)).draw().layers;
        assert!(says(&layers(1), first));
        assert_eq!(
            pointer(&layers(6), Tone::J),
            Some((pointer(&layers(5), Tone::I).unwrap().0, at_mismatch))
        );
    }
}
