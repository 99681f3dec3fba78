//! A check under way. It runs in short turns, so that the page can go on between them.

use std::pin::Pin;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use super::contract::{self, Contract, Obstacle, Overrides};
use super::judge::{self, Progress, Report, Verdict};
use super::problems::Problem;
use super::runner::Runner;
use crate::program::{Language, Program};

/// The most functions that are checked besides the main one.
const MOST_OTHER_FUNCTIONS: usize = 2;

pub struct Checking {
    work: Pin<Box<dyn Future<Output = Report>>>,
    progress: Progress,
}

/// What the learner was asked to write.
#[derive(Clone, Copy)]
enum Assignment {
    Problem(&'static Problem),
    /// The search that the overrides describe.
    Search,
}

impl Checking {
    pub fn new(source: &str, overrides: Overrides) -> Self {
        Self::start(source, overrides, None)
    }

    /// Checks a solution to `problem`, calling it only as the problem's judge does.
    pub fn of_problem(source: &str, language: Language, problem: &'static Problem) -> Self {
        Self::start(
            source,
            Overrides { language: Some(language), ..Overrides::default() },
            Some(Assignment::Problem(problem)),
        )
    }

    /// Checks the search that the lesson asks for. `reading` says how to call it, in the form that links use.
    pub fn of_search(source: &str, reading: &str) -> Self {
        Self::start(source, Overrides::read(reading, source), Some(Assignment::Search))
    }

    fn start(source: &str, overrides: Overrides, assignment: Option<Assignment>) -> Self {
        let progress = Rc::default();
        Self {
            work: Box::pin(check(source.to_owned(), overrides, assignment, Rc::clone(&progress))),
            progress,
        }
    }

    /// Runs for one turn, and returns the report if the check has ended. Do not call it again after that.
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

/// Reads the program, finds its contract, and judges it.
async fn check(
    source: String,
    overrides: Overrides,
    assignment: Option<Assignment>,
    progress: Progress,
) -> Report {
    let language = overrides.language.unwrap_or_else(|| Language::guess(&source));
    let program = match Program::read(&source, language) {
        _ if source.trim().is_empty() => return Report::without_contract(language, None, Obstacle::NoCode),
        Ok(program) => Arc::new(program),
        Err(refusal) => return Report::without_contract(language, None, Obstacle::Refused(refusal)),
    };
    let stated = assignment.and_then(|assignment| match assignment {
        Assignment::Problem(problem) => Some(contract::of_problem(&program, problem, None)),
        Assignment::Search => contract::of_search(&program, overrides).map(Ok),
    });
    if let Some(contract) = stated {
        return report(contract, Runner::new(program), &progress).await;
    }
    let mut report = check_one_call(&program, overrides, &progress).await;
    if overrides.entry.is_none() {
        check_the_other_functions(&mut report, &progress).await;
    }
    report
}

async fn check_one_call(program: &Arc<Program>, overrides: Overrides, progress: &Progress) -> Report {
    let mut runner = Runner::new(program.clone());
    let contract = contract::find(&mut runner, overrides).await;
    report(contract, runner, progress).await
}

async fn report(contract: Result<Contract, Obstacle>, runner: Runner, progress: &Progress) -> Report {
    match contract {
        Ok(contract) => judge::judge(&contract, runner, Rc::clone(progress)).await,
        Err(obstacle) => Report::without_contract(runner.program.language, Some(runner.program), obstacle),
    }
}

/// A program that passes may have a second table builder or a second search. If one of those goes wrong, the
/// pass is only partial. It is not a failure, because we have only guessed how that function is called.
async fn check_the_other_functions(report: &mut Report, progress: &Progress) {
    let (Verdict::Passes(passing), Some(subject)) = (&mut report.verdict, &report.subject) else { return };
    // The judge of a problem calls only one function.
    let others = if subject.setup.reading.kind.problem().is_some() { 0 } else { MOST_OTHER_FUNCTIONS };
    for function in passing.not_run.clone().into_iter().flatten().take(others) {
        let Some(overrides) = subject.setup.with_function(function, &subject.program) else { continue };
        match check_one_call(&subject.program, overrides, progress).await.verdict {
            Verdict::Fails(_) => passing.suspect = Some(function),
            Verdict::Passes(_) | Verdict::Slow(..) => {}
            _ => continue,
        }
        passing.not_run.retain(|&other| other != Some(function));
    }
    if passing.suspect.is_some() {
        report.verdict = Verdict::Partial(passing.clone());
    }
}
