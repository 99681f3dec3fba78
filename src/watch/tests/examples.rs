//! Checks that each example shows what its title says, in every notation.

use crate::engine::tests::{frames, positions};
use crate::engine::{Event, Find, Pass};
use crate::watch::Run;
use crate::watch::examples::*;
use crate::watch::notation::NOTATIONS;

#[test]
fn examples_make_their_points() {
    for preferred in NOTATIONS.iter().copied() {
        let run = |example: &Example| {
            Run::of(example.text, example.pattern, example.notation(preferred), example.find)
        };
        let jumps_on_one_character = |run: &Run, pass| {
            let jumps: Vec<_> = frames(run)
                .into_iter()
                .filter(|f| f.pass == pass && matches!(f.event, Event::Jump { .. }))
                .collect();
            jumps.chunk_by(|a, b| a.i == b.i).map(<[_]>::len).max()
        };
        assert!(keeps_a_border(&run(&OPENING)) && !keeps_a_border(&run(&NO_BORDER)));
        assert_eq!(jumps_on_one_character(&run(&JUMP_CHAIN), Pass::Search), Some(3));
        let chain = run(&BORDER_CHAIN);
        assert!(chain.building().iter().any(|f| matches!(f.event, Event::Jump { .. }) && f.j > 0));
        assert_eq!(positions(&run(&OVERLAP)), [0, 2, 7]);
        assert_eq!(
            run(&REDUNDANT_JUMPS).comparisons() + 3,
            run(&REDUNDANT_JUMPS).with_refinement(false).comparisons()
        );
        let worst = run(&WORST_CASE);
        assert_eq!(worst.brute_force().comparisons() as usize, (worst.n() - worst.m() + 1) * worst.m());
        let english = run(&ENGLISH);
        assert!(english.brute_force().comparisons() * 100 < english.comparisons() as u64 * 115);
        assert_eq!((positions(&run(&NOT_FOUND)), positions(&run(&CHINESE))), (vec![], vec![6]));
        assert_eq!(run(&EXAM).comparisons(), 10);
        assert!(run(&REPEATED).borders.is_repeated_block());
    }
}

#[test]
fn a_random_example_always_has_a_jump() {
    for (text, pattern) in (0..300).map(random) {
        for notation in NOTATIONS.iter().copied() {
            assert!(
                Run::of(&text, &pattern, notation, Find::First).jump_step(0).is_some(),
                "{pattern} in {text}"
            );
        }
    }
}
