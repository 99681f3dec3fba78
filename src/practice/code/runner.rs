//! Running a program many times, with pauses in which the page can go on.

use std::future::poll_fn;
use std::sync::Arc;
use std::task::Poll;

use super::inputs::Input;
use crate::program::{Job, MOST_STEPS, Outcome, Program, Start};

/// The number of steps between two pauses.
const TURN: usize = 30_000;
/// Starting a run takes about as long as this many steps.
const OVERHEAD: usize = 50;

pub struct Runner {
    pub program: Arc<Program>,
    /// The limit for each run.
    pub most_steps: usize,
    /// The steps of all runs so far.
    pub spent: usize,
}

impl Runner {
    pub fn new(program: Arc<Program>) -> Self {
        Self { program, most_steps: MOST_STEPS, spent: 0 }
    }

    pub async fn run(&mut self, start: &Start, input: &Input) -> Outcome {
        let outcome = self.program.run(&self.job(start, input, false));
        self.account(outcome).await
    }

    /// A run in which reading something unset or out of range gives 0, instead of stopping the program.
    pub async fn run_leniently(&mut self, start: &Start, input: &Input) -> Outcome {
        let outcome = self.program.run(&self.job(start, input, true));
        self.account(outcome).await
    }

    /// A run on `input` by a program that has just been given `earlier`.
    pub async fn run_after(&mut self, start: &Start, earlier: &Input, input: &Input) -> Outcome {
        let outcome =
            self.program.run_after(Some(&self.job(start, earlier, false)), &self.job(start, input, false));
        self.account(outcome).await
    }

    fn job<'a>(&self, start: &'a Start, Input { text, pattern }: &'a Input, is_lenient: bool) -> Job<'a> {
        Job { text, pattern, start, is_lenient, is_recorded: false, most_steps: self.most_steps }
    }

    /// Counts a run's steps, and pauses if that is due.
    async fn account(&mut self, outcome: Outcome) -> Outcome {
        let turn = self.spent / TURN;
        self.spent += outcome.steps.min(self.most_steps) + OVERHEAD;
        let mut is_due = self.spent / TURN > turn;
        poll_fn(|_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) }).await;
        outcome
    }
}
