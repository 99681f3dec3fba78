//! Whether one search leaves something behind that makes the next one go wrong.

use crate::practice::code::contract::Setup;
use crate::practice::code::inputs::{self, Input};
use crate::practice::code::runner::Runner;
use crate::program::Start;

/// Two inputs on which a program that is right on each goes wrong, if it is given one after the other.
pub async fn find(runner: &mut Runner, setup: &Setup) -> Option<[Input; 2]> {
    if matches!(setup.start, Start::Written { .. }) {
        return None;
    }
    let [unmatched, matched, ..] = inputs::easy();
    // A whole program may take only one case, or print its cases in a way that cannot be told apart.
    if matches!(setup.start, Start::Whole(_)) && is_affected(runner, setup, &unmatched, &matched).await {
        return None;
    }
    // The first of these leaves a table of zeros behind, and the second leaves the largest possible entries.
    for earlier in [matched, Input::new("aaaaa", "aaaa")] {
        for later in [Input::new("abb", "ab")].into_iter().chain(inputs::hard()) {
            if is_affected(runner, setup, &earlier, &later).await {
                return Some([earlier, later]);
            }
        }
    }
    None
}

async fn is_affected(runner: &mut Runner, setup: &Setup, earlier: &Input, later: &Input) -> bool {
    let Setup { start, reading, .. } = setup;
    let [first, second] = [runner.run(start, earlier).await, runner.run(start, later).await];
    let both = runner.run_after(start, earlier, later).await;
    let is_right = match start {
        Start::Calls { .. } | Start::Written { .. } => reading.is_right(&both, later),
        Start::Whole(_) => {
            let numbers = |outcome, input| reading.source.numbers(outcome, input);
            let apart = numbers(&first, earlier).zip(numbers(&second, later));
            apart.is_some_and(|(first, second)| numbers(&both, later) == Some([first, second].concat()))
        }
    };
    let is_refused = both.halt.is_some_and(|halt| halt.refusal().is_some());
    // An exception may be how the first search says that there is no match, but it also ends the run.
    !is_right && !is_refused && first.halt.is_none() && reading.is_right(&second, later)
}
