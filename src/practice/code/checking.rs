//! A check under way. It runs in short turns, so that the page can go on between them.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use super::contract::calls::Overrides;
use super::inputs::Input;
use super::judge::{self, Report};
use crate::program::{Job, MOST_STEPS, Outcome, Program, Start};

/// The steps in one turn, and what starting a run is worth.
const TURN: usize = 30_000;
const OVERHEAD: usize = 50;

pub struct Checking {
    work: Pin<Box<dyn Future<Output = Report>>>,
    progress: Rc<Cell<(usize, usize)>>,
}

impl Checking {
    pub fn new(source: &str, overrides: Overrides) -> Self {
        let progress = Rc::default();
        Self { work: Box::pin(judge::check(source.to_owned(), overrides, Rc::clone(&progress))), progress }
    }

    /// Takes a turn. Once it has given the report, it must not be asked again.
    pub fn advance(&mut self) -> Option<Report> {
        match self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(report) => Some(report),
            Poll::Pending => None,
        }
    }

    /// How many inputs have been tried, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        self.progress.get()
    }
}

/// Runs a program, and ends the turn when that is due.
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

    pub async fn run(&mut self, start: &Start, input: &Input, is_lenient: bool) -> Outcome {
        let outcome = self.program.run(&self.job(start, input, is_lenient));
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

    async fn account(&mut self, outcome: Outcome) -> Outcome {
        let turn = self.spent / TURN;
        self.spent += outcome.steps.min(self.most_steps) + OVERHEAD;
        let mut is_due = self.spent / TURN > turn;
        poll_fn(|_| if std::mem::take(&mut is_due) { Poll::Pending } else { Poll::Ready(()) }).await;
        outcome
    }
}
