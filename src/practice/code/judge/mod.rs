//! Reaching a verdict.

mod leftovers;

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

use crate::practice::code::checking::Runner;
use crate::practice::code::contract::answer::{Source, What};
use crate::practice::code::contract::calls::{Entry, Overrides, Setup};
use crate::practice::code::contract::evidence::fixed_sizes;
use crate::practice::code::contract::find::guess;
use crate::practice::code::contract::table::{self, Shape};
use crate::practice::code::explain::replay::Subject;
use crate::practice::code::inputs::{self, Input};
use crate::program::{Cause, Language, MOST_STEPS, Outcome, Program, Refusal, Why};

/// The steps for trying inputs. A costly program gets fewer of them.
const BUDGET: usize = 16_000_000;
const SHRINKING_BUDGET: usize = 6_000_000;
/// A run that takes this many times the steps of a usual one is taken not to end.
const RUNAWAY: usize = 20;
/// The patterns' lengths at which steps are counted. From one doubling to the next, the growth in
/// steps doubles if they go like n + m, and quadruples if like n·m.
pub const DOUBLINGS: [usize; 3] = [10, 20, 40];
const SLOW_GROWTH: usize = 3;

#[derive(Debug)]
pub struct Report {
    pub language: Language,
    /// Each of these is there if the check got that far.
    pub program: Option<Arc<Program>>,
    pub entry: Option<Entry>,
    pub subject: Option<Subject>,
    pub verdict: Verdict,
    pub is_kind_chosen: bool,
}

#[derive(Debug)]
pub enum Verdict {
    Fails(Input),
    /// With the steps at each of [`DOUBLINGS`], and the smallest of those inputs.
    Slow(Input, [usize; 3]),
    Passes(Box<Passing>),
    Unsupported(Doubt),
}

#[derive(Debug)]
pub struct Passing {
    pub inputs: usize,
    /// What it does with an empty pattern.
    pub empty: Outcome,
    /// Two inputs on which it goes wrong if it is given one after the other. Only some judges do that.
    pub in_a_row: Option<[Input; 2]>,
}

#[derive(Debug)]
pub enum Doubt {
    Empty,
    Refused(Refusal),
    NoEntry,
    /// Its answers are of no kind that is known. The outcome is that for the second of the easy inputs.
    Unclear(Option<Box<Outcome>>),
}

impl Verdict {
    /// Its name in the page's hook.
    pub fn key(&self) -> &'static str {
        match self {
            Self::Fails(_) => "fails",
            Self::Slow(..) => "slow",
            Self::Passes(..) => "passes",
            Self::Unsupported(_) => "unsupported",
        }
    }
}

pub async fn check(source: String, overrides: Overrides, progress: Rc<Cell<(usize, usize)>>) -> Report {
    let language = overrides.language.unwrap_or_else(|| Language::guess(&source));
    let is_kind_chosen = overrides.kind.is_some();
    let doubting = |doubt| Report {
        language,
        program: None,
        entry: None,
        subject: None,
        verdict: Verdict::Unsupported(doubt),
        is_kind_chosen,
    };
    let program = match Program::read(&source, language) {
        _ if source.trim().is_empty() => return doubting(Doubt::Empty),
        Ok(program) => Arc::new(program),
        Err(refusal) => return doubting(Doubt::Refused(refusal)),
    };
    let mut runner = Runner::new(program.clone());
    let setups = match guess(&mut runner, overrides).await {
        Ok(setups) => setups,
        Err((entry, doubt)) => return Report { program: Some(program), entry, ..doubting(doubt) },
    };
    let mut judge = Judge { runner, setups, is_kind_chosen, fixed: Vec::new(), usual_steps: 0, progress };
    let verdict =
        judge.verdict().await.unwrap_or_else(|refusal| Verdict::Unsupported(Doubt::Refused(refusal)));
    let shape = judge.shape().await;
    let setup = judge.setups.swap_remove(0);
    let entry = Some(setup.entry);
    let subject = Some(Subject { program: program.clone(), setup, shape });
    Report { language, program: Some(program), entry, subject, verdict, is_kind_chosen }
}

struct Judge {
    runner: Runner,
    /// The ways of calling the program in which it has not failed yet. There is always one.
    setups: Vec<Setup>,
    is_kind_chosen: bool,
    fixed: Vec<usize>,
    usual_steps: usize,
    progress: Rc<Cell<(usize, usize)>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Finding {
    Right,
    Wrong,
    /// The input is too large for the program's arrays, or for its recursion.
    Unfit,
}

impl Judge {
    async fn verdict(&mut self) -> Result<Verdict, Refusal> {
        self.measure().await;
        let is_table = self.setups[0].reading.kind.what == What::Table;
        let mut inputs = if is_table { inputs::tables() } else { inputs::searches() };
        let stride = (inputs.len() * self.usual_steps).div_ceil(BUDGET).max(1);
        inputs = inputs
            .into_iter()
            .enumerate()
            .filter(|(at, _)| *at < 20 || at % stride == 0)
            .map(|it| it.1)
            .collect();
        inputs.extend(inputs::easy().into_iter().chain(inputs::hard()).filter(|_| !is_table));
        let deadline = self.runner.spent + 3 * BUDGET;
        let mut right = 0;
        let mut at = 0;
        while let Some(input) = inputs.get(at).filter(|_| self.runner.spent < deadline) {
            self.progress.set((at, inputs.len()));
            let finding = self.find(0, input).await?;
            right += usize::from(finding == Finding::Right);
            at += 1;
            if finding == Finding::Wrong {
                if !self.call_otherwise(input).await {
                    return self.confirm(input).await;
                }
                (right, at) = (0, 0);
            }
        }
        if let Some(slow) = self.slowness().await {
            return Ok(slow);
        }
        let empty = self.runner.run(&self.setups[0].start, &Input::new("ab", ""), false).await;
        Ok(if right == 0 {
            Verdict::Unsupported(Doubt::Unclear(None))
        } else {
            let in_a_row = leftovers::find(&mut self.runner, &self.setups[0]).await;
            Verdict::Passes(Box::new(Passing { inputs: right, empty, in_a_row }))
        })
    }

    /// Learns what a run usually costs, and which arrays are of a fixed size.
    async fn measure(&mut self) {
        let mut outcomes = Vec::new();
        for input in inputs::easy() {
            outcomes.push(self.runner.run(&self.setups[0].start, &input, true).await);
        }
        self.fixed = fixed_sizes(&outcomes);
        let ended = outcomes.iter().filter(|outcome| outcome.halt.is_none());
        self.usual_steps = ended.map(|outcome| outcome.steps).max().unwrap_or(0);
        self.runner.most_steps = MOST_STEPS.min(RUNAWAY * (self.usual_steps + 2_000));
    }

    async fn find(&mut self, setup: usize, input: &Input) -> Result<Finding, Refusal> {
        let Setup { start, reading, .. } = &self.setups[setup];
        let outcome = self.runner.run(start, input, false).await;
        let Some(halt) = outcome.halt.as_ref().filter(|halt| halt.cause != Cause::Thrown) else {
            return Ok(if reading.is_right(&outcome, input) { Finding::Right } else { Finding::Wrong });
        };
        let is_runaway = outcome.steps > RUNAWAY * self.usual_steps;
        match &halt.cause {
            Cause::OutOfRange { index, len, .. }
                if self.fixed.contains(len) && (0..=input.len() as i64 + 2).contains(index) =>
            {
                Ok(Finding::Unfit)
            }
            Cause::Refused(Why::Recursion) if input.len() > 12 => Ok(Finding::Unfit),
            Cause::Refused(Why::Steps | Why::Output | Why::Memory) if is_runaway => Ok(Finding::Wrong),
            Cause::Refused(Why::Recursion) => Ok(Finding::Wrong),
            Cause::Misread => Ok(Finding::Unfit),
            _ => halt.refusal().map_or(Ok(Finding::Wrong), Err),
        }
    }

    /// Drops the ways of calling the program in which it fails on `input`, unless that is all of them.
    async fn call_otherwise(&mut self, input: &Input) -> bool {
        let mut others = Vec::new();
        for setup in 1..self.setups.len() {
            if self.find(setup, input).await == Ok(Finding::Right) {
                others.push(self.setups[setup].clone());
            }
        }
        let has_others = !others.is_empty();
        if has_others {
            self.setups = others;
        }
        has_others
    }

    /// Shrinks an input that fails, and makes sure that more steps would not have helped.
    async fn confirm(&mut self, input: &Input) -> Result<Verdict, Refusal> {
        let deadline = self.runner.spent + SHRINKING_BUDGET;
        let mut smallest = input.clone();
        'shrinking: loop {
            for smaller in smallest.smaller() {
                if self.runner.spent < deadline && self.find(0, &smaller).await == Ok(Finding::Wrong) {
                    smallest = smaller;
                    continue 'shrinking;
                }
            }
            break;
        }
        self.runner.most_steps = MOST_STEPS;
        let Setup { start, reading, .. } = &self.setups[0];
        if !self.is_kind_chosen
            && reading.is_puzzled(&self.runner.run(start, &smallest, false).await, &smallest)
        {
            return Ok(Verdict::Unsupported(Doubt::Unclear(None)));
        }
        match self.find(0, &smallest).await? {
            Finding::Wrong => Ok(Verdict::Fails(smallest)),
            _ => Err(Refusal { line: 1, why: Why::Steps }),
        }
    }

    async fn slowness(&mut self) -> Option<Verdict> {
        self.runner.most_steps = MOST_STEPS;
        let families = DOUBLINGS.map(inputs::worst);
        for family in 0..families[0].len() {
            let mut steps = [0; 3];
            let mut has_ended = true;
            for (steps, inputs) in steps.iter_mut().zip(&families) {
                let outcome = self.runner.run(&self.setups[0].start, &inputs[family], false).await;
                has_ended &= outcome.halt.is_none_or(|halt| halt.cause == Cause::Refused(Why::Steps));
                *steps = outcome.steps;
            }
            if has_ended
                && steps[2].saturating_sub(steps[1])
                    > SLOW_GROWTH * steps[1].saturating_sub(steps[0]).max(DOUBLINGS[0])
            {
                return Some(Verdict::Slow(families[0][family].clone(), steps));
            }
        }
        None
    }

    async fn shape(&mut self) -> Option<Shape> {
        self.runner.most_steps = MOST_STEPS.min(RUNAWAY * (self.usual_steps + 2_000));
        let probes = inputs::telling();
        let Setup { start, reading, .. } = &self.setups[0];
        let mut tables = Vec::new();
        let mut counts_from_one = false;
        for input in &probes {
            let outcome = self.runner.run(start, input, true).await;
            counts_from_one |= outcome.facts.counts_from_one;
            let cells = match reading.source {
                Source::Table(_) => table::given(&outcome),
                _ => outcome.table.map(|table| table.entries).unwrap_or_default(),
            };
            tables.push((&input.pattern[..], cells));
        }
        let shape = Shape::nearest(&tables, counts_from_one)?;
        Some(Shape {
            is_exact: tables.iter().all(|(pattern, cells)| shape.is_exactly(cells, pattern)),
            ..shape
        })
    }
}
