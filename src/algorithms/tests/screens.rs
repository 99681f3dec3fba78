//! Every step has a picture, a sentence and a line of code.

use super::{boyer_moore, run, variants};
use crate::algorithms::{Record, Rule};
use crate::drawing::motion::Keyframe;
use crate::drawing::stage::Space;
use crate::engine::{Find, Step};
use crate::tests::{assert_legible, awkward_inputs};
use crate::watch::handout::handout;
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

const LAPTOP: Space = Space { width: 900, height: 330, smallest: 24, named: 24, usual: 40, largest: 58 };
const PHONE: Space = Space { width: 356, height: 300, named: 34, usual: 32, ..LAPTOP };

fn check_step(run: &dyn Record, step: Step, (lang, space): (Lang, Space), case: &str) {
    let sentence = run.sentence(step, lang).plain();
    let case = format!("{case}, step {step} at {}: {sentence}", space.width);
    assert!((1..=if lang == Lang::En { 200 } else { 110 }).contains(&sentence.chars().count()), "{case}");
    let scene = run.scene(step, run.window(step, space).stage(0), step.number().is_multiple_of(3), lang);
    assert!(scene.width <= space.width, "{case}");
    assert_legible(&scene, &case);
}

#[test]
fn every_step_of_every_input_is_legible() {
    let many_letters: String = ('一'..).take(300).collect();
    for variant @ (algorithm, settings) in variants() {
        let examples = (algorithm.description().unwrap().examples)(settings);
        let mut inputs = awkward_inputs();
        inputs.extend(
            [examples.typical, examples.best, examples.worst].map(|it| (it.text.into(), it.pattern.into())),
        );
        inputs.push((format!("山{many_letters}水"), many_letters.clone()));
        for (text, pattern) in inputs {
            for &find in Find::ALL {
                let run = run(variant, &text, &pattern, find);
                let last = run.last_step().number();
                for step in (0..last).step_by(last / 70 + 1).chain([last]).map(Step::new) {
                    for look in [(Lang::En, LAPTOP), (Lang::En, PHONE), (Lang::Zh, LAPTOP), (Lang::Zh, PHONE)]
                    {
                        check_step(&*run, step, look, &format!("{variant:?}, {pattern} in {text}"));
                    }
                }
                assert!(handout(&*run, Lang::Zh).len() >= 3);
            }
        }
    }
}

#[test]
fn every_step_lights_a_line_in_every_language() {
    for variant in variants() {
        for &find in Find::ALL {
            let run = run(variant, "aabacaabaabaab", "aabaab", find);
            for &code in run.languages() {
                let lines = run.program(code);
                for step in Step::FIRST.until(run.last_step() + 1) {
                    let is_lit = run.spotlights(&lines, code, step).iter().any(Option::is_some);
                    assert!(is_lit, "{variant:?} in {code:?}, {find:?}, step {step}");
                }
            }
        }
    }
}

#[test]
fn the_arrow_of_a_slide_appears_only_after_the_pattern_has_moved() {
    let run = run(boyer_moore(Rule::Last), "abbcaacabbca", "acab", Find::First);
    let step = run.search_step() + 2;
    let scene = run.scene(step, run.window(step, LAPTOP).stage(0), false, Lang::En);
    let has_arrow = |keyframe: &Keyframe| {
        keyframe.layers.iter().flat_map(|layer| &layer.shapes).any(|shape| shape.text == "slide 2")
    };
    let arrows: Vec<_> = scene.motion.unwrap().keyframes.iter().map(has_arrow).collect();
    assert_eq!(arrows, [false, false, true]);
}
