//! Telling whether a program takes about n + m steps, as KMP does, or about n·m.

use super::{Judge, Verdict};
use crate::program::MOST_STEPS;

/// The patterns' lengths at which steps are counted. From one doubling to the next, the growth in steps
/// doubles if they go like n + m, and quadruples if they go like n·m.
pub const DOUBLINGS: [usize; 3] = [10, 20, 40];
const SLOW_GROWTH: usize = 3;
/// About as many steps as a loop in the program takes to compare one character.
const STEPS_FOR_A_LETTER: usize = 12;

impl Judge {
    pub(super) async fn slowness(&mut self) -> Option<Verdict> {
        self.runner.most_steps = MOST_STEPS;
        let families = DOUBLINGS.map(|m| self.kind().worst_inputs(m));
        for family in 0..families[0].len() {
            let mut steps = [0; 3];
            let mut has_ended = true;
            for (steps, inputs) in steps.iter_mut().zip(&families) {
                let outcome = self.runner.run(&self.open[0].start, &inputs[family]).await;
                has_ended &= outcome.halt.is_none();
                // Printing the table at every step is slow, but it says nothing about the algorithm.
                *steps = outcome.steps - outcome.facts.printing_steps;
                // A problem asks for linear time, so a loop cannot hide its work in the library.
                if self.kind().problem().is_some() {
                    *steps += STEPS_FOR_A_LETTER * outcome.facts.letters_read_by_library;
                }
            }
            let growth = [steps[1].saturating_sub(steps[0]), steps[2].saturating_sub(steps[1])];
            if has_ended && growth[1] > SLOW_GROWTH * growth[0].max(DOUBLINGS[0]) {
                return Some(Verdict::Slow(families[0][family].clone(), steps));
            }
        }
        None
    }
}
