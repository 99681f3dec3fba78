//! Judging a program against its contract.
//!
//! Two rules keep right code from being called wrong. An input counts against a program only if it is wrong
//! in every setup that is still open. And a run that we refused or cut short never counts against it.

mod leftovers;
mod report;
mod speed;

use std::cell::Cell;
use std::rc::Rc;

pub use self::report::{Passing, Report, Subject, Verdict};
use self::speed::DOUBLINGS;
use super::contract::table::{self, Shape};
use super::contract::{Basis, Contract, Kind, Obstacle, Sample, Setup, Source, fixed_sizes, integers};
use super::inputs::{self, Input};
use super::runner::Runner;
use crate::program::{Cause, MOST_STEPS, Outcome, Why};

/// The steps for trying inputs. A program that takes many steps gets fewer inputs.
const BUDGET: usize = 16_000_000;
const SHRINKING_BUDGET: usize = 6_000_000;
/// The smallest inputs are always tried, however many steps the program takes.
const ALWAYS_TRIED: usize = 20;
/// At first, a run is stopped after this many times the steps of an easy input, to save time.
const PATIENCE: usize = 20;
/// After this many runs that were stopped, no more inputs are tried.
const MOST_UNFINISHED: usize = 20;
/// A right program may recurse once for each character, so a longer input may go deeper than we allow.
const LONGEST_RECURSIVE_INPUT: usize = 12;
/// On a longer input than this, a right program that prints a great deal may reach our limit on output.
const LONGEST_PRINTED_INPUT: usize = 20;
/// A smaller number in the source is not taken for a limit on the length of strings.
const SMALLEST_OWN_LIMIT: usize = 10;

/// The number of inputs that have been tried, and the number that there are.
pub type Progress = Rc<Cell<(usize, usize)>>;

pub async fn judge(contract: &Contract, runner: Runner, progress: Progress) -> Report {
    let (basis, open) = (contract.basis(), contract.setups().to_vec());
    let mut judge = Judge { runner, open, fixed_sizes: Vec::new(), usual_limit: 0, progress };
    let verdict = judge.verdict(contract).await.unwrap_or_else(Verdict::Unsupported);
    let shape = judge.shape().await;
    let program = judge.runner.program;
    let subject = Subject { program: program.clone(), basis, setup: judge.open.swap_remove(0), shape };
    Report { language: program.language, program: Some(program), subject: Some(subject), verdict }
}

struct Judge {
    runner: Runner,
    /// The setups in which the program has not been wrong yet. There is always at least one.
    open: Vec<Setup>,
    fixed_sizes: Vec<usize>,
    /// The steps after which a run is first stopped.
    usual_limit: usize,
    progress: Progress,
}

/// What one run shows.
enum Finding {
    Right,
    Wrong,
    /// The run shows nothing, for example because the input is too large for the program's arrays.
    Nothing,
    /// The run reached one of our limits.
    Unfinished,
    /// We could not run the program, or could not read its answer.
    Blocked(Obstacle),
}

impl Judge {
    fn kind(&self) -> Kind {
        self.open[0].reading.kind
    }

    async fn verdict(&mut self, contract: &Contract) -> Result<Verdict, Obstacle> {
        let inputs = self.plan().await;
        let deadline = self.runner.spent + 3 * BUDGET;
        let mut too_long = usize::MAX;
        let (mut at, mut right, mut unfinished, mut blocked) = (0, 0, Vec::new(), None);
        while let Some(input) =
            inputs.get(at).filter(|_| self.runner.spent < deadline && unfinished.len() < MOST_UNFINISHED)
        {
            self.progress.set((at, inputs.len()));
            at += 1;
            if input.text.len().max(input.pattern.len()) >= too_long {
                continue;
            }
            match self.find_patiently(input, unfinished.is_empty()).await {
                Finding::Right => right += 1,
                Finding::Nothing => {}
                Finding::Unfinished => unfinished.push(input),
                Finding::Blocked(obstacle) => _ = blocked.get_or_insert(obstacle),
                Finding::Wrong if self.close_wrong_setups(input).await => {
                    (at, right, unfinished, blocked) = (0, 0, Vec::new(), None);
                }
                Finding::Wrong => {
                    let smallest = self.shrink(input).await;
                    too_long = match self.own_limit_met_by(&smallest) {
                        Some(length) => length,
                        None => return Ok(Verdict::Fails(smallest)),
                    };
                }
            }
        }
        if let Some(input) = self.own_example_that_overflows().await {
            return Ok(Verdict::Fails(input));
        }
        if let Some(obstacle) = blocked {
            return Err(obstacle);
        }
        if let Some(slow) =
            self.slowness().await.filter(|_| unfinished.iter().all(|it| it.len() > DOUBLINGS[0]))
        {
            return Ok(slow);
        }
        if let Some(&input) = unfinished.first() {
            return Ok(Verdict::Unfinished(input.clone()));
        }
        if right == 0 {
            return Err(Obstacle::NoAnswer(self.sample(&inputs[0]).await));
        }
        Ok(self.passed(right, at - right, contract).await)
    }

    /// Learns what a run usually costs and which arrays have a fixed size, and then chooses the inputs.
    async fn plan(&mut self) -> Vec<Input> {
        self.runner.most_steps = MOST_STEPS;
        let mut outcomes = Vec::new();
        for input in inputs::easy() {
            outcomes.push(self.runner.run_leniently(&self.open[0].start, &input).await);
        }
        self.fixed_sizes = fixed_sizes(&outcomes);
        let ended = outcomes.iter().filter(|outcome| outcome.halt.is_none());
        let usual_steps = ended.map(|outcome| outcome.steps).max().unwrap_or(0);
        self.usual_limit = MOST_STEPS.min(PATIENCE * (usual_steps + 2_000));
        self.runner.most_steps = self.usual_limit;
        let (all, takes_text) = (self.kind().inputs(), self.kind().takes_text());
        let stride = (all.len() * usual_steps).div_ceil(BUDGET).max(1);
        let chosen = all.into_iter().enumerate().filter(|(at, _)| *at < ALWAYS_TRIED || at % stride == 0);
        let more = inputs::easy().into_iter().chain(inputs::hard()).chain(inputs::long_chains());
        let more = more.map(|input| if takes_text { input } else { Input { text: Vec::new(), ..input } });
        chosen.map(|(_, input)| input).chain(more).collect()
    }

    async fn find(&mut self, setup: usize, input: &Input) -> Finding {
        let Setup { entry, start, reading } = &self.open[setup];
        let outcome = self.runner.run(start, input).await;
        match outcome.halt.as_ref().map(|halt| (halt, &halt.cause)) {
            None | Some((_, Cause::Thrown)) if reading.is_right(&outcome, input) => Finding::Right,
            None if reading.is_unreadable(&outcome, input) => {
                Finding::Blocked(Obstacle::NoAnswer(Box::new(Sample {
                    entry: *entry,
                    start: start.clone(),
                    input: input.clone(),
                    outcome,
                })))
            }
            Some((_, Cause::OutOfRange { index, len, .. }))
                if self.fixed_sizes.contains(len) && (0..=input.len() as i64 + 2).contains(index) =>
            {
                Finding::Nothing
            }
            Some((_, Cause::Misread)) => Finding::Nothing,
            Some((_, Cause::Refused(Why::Output))) if input.len() > LONGEST_PRINTED_INPUT => Finding::Nothing,
            Some((_, Cause::Refused(Why::Recursion))) if input.len() > LONGEST_RECURSIVE_INPUT => {
                Finding::Nothing
            }
            Some((_, Cause::Refused(Why::Steps | Why::Output | Why::Memory | Why::Recursion))) => {
                Finding::Unfinished
            }
            halt => halt
                .and_then(|(halt, _)| halt.refusal())
                .map_or(Finding::Wrong, |refusal| Finding::Blocked(Obstacle::Refused(refusal))),
        }
    }

    /// Runs the first setup. If the run is stopped and `may_retry`, it is run again with all the steps that we allow.
    async fn find_patiently(&mut self, input: &Input, may_retry: bool) -> Finding {
        let mut finding = self.find(0, input).await;
        if may_retry && matches!(finding, Finding::Unfinished) {
            self.runner.most_steps = MOST_STEPS;
            finding = self.find(0, input).await;
            // If the retry ended, the program is only slow, and its other runs need those steps too.
            if matches!(finding, Finding::Unfinished) {
                self.runner.most_steps = self.usual_limit;
            }
        }
        finding
    }

    /// Closes the setups in which the program is wrong on `input`, unless that is all of them. It returns
    /// whether some are still open. The first setup is already known to be wrong.
    async fn close_wrong_setups(&mut self, input: &Input) -> bool {
        let (mut right, mut undecided) = (Vec::new(), Vec::new());
        for setup in 1..self.open.len() {
            match self.find(setup, input).await {
                Finding::Right => right.push(self.open[setup].clone()),
                // A reading under which the program gives no answer at all is ruled out by that.
                Finding::Wrong | Finding::Blocked(Obstacle::NoAnswer(_)) => {}
                _ => undecided.push(self.open[setup].clone()),
            }
        }
        right.extend(undecided);
        let has_open = !right.is_empty();
        if has_open {
            self.open = right;
        }
        has_open
    }

    async fn is_wrong_in_every_setup(&mut self, input: &Input) -> bool {
        for setup in 0..self.open.len() {
            match self.find(setup, input).await {
                Finding::Wrong => {}
                Finding::Blocked(Obstacle::NoAnswer(_)) if setup > 0 => {}
                _ => return false,
            }
        }
        true
    }

    /// Our inputs need not fit a program's arrays, but the strings that are written in it must.
    async fn own_example_that_overflows(&mut self) -> Option<Input> {
        let [text, pattern] = self.open[0].entry.written?.map(|place| {
            let written = &self.runner.program.written_strings()[place];
            &written.content[written.filler().map_or(0, char::len_utf8)..]
        });
        let input = Some(Input::new(text, pattern))
            .filter(|it| it.text.iter().chain(&it.pattern).all(u8::is_ascii_graphic))?;
        let halt = self.runner.run(&self.open[0].start, &input).await.halt?;
        let can_be_shown = input.text.len().max(input.pattern.len()) <= inputs::LONGEST_SHOWN_PATTERN;
        (matches!(halt.cause, Cause::OutOfRange { .. }) && can_be_shown).then_some(input)
    }

    /// A program may refuse a string that is longer than its `MAXSIZE`. So if a string in the smallest failing
    /// input is as long as a number in the source, or one longer or shorter, this returns its length.
    fn own_limit_met_by(&self, smallest: &Input) -> Option<usize> {
        let is_near_limit = |&length: &usize| {
            (length.saturating_sub(1)..=length + 1)
                .any(|limit| limit >= SMALLEST_OWN_LIMIT && self.runner.program.mentions_number(limit))
        };
        [smallest.text.len(), smallest.pattern.len()].into_iter().find(is_near_limit)
    }

    /// Takes characters out of a failing input for as long as it still fails.
    async fn shrink(&mut self, input: &Input) -> Input {
        let deadline = self.runner.spent + SHRINKING_BUDGET;
        let mut smallest = input.clone();
        'shrinking: loop {
            for smaller in smallest.smaller() {
                if self.runner.spent < deadline && self.is_wrong_in_every_setup(&smaller).await {
                    smallest = smaller;
                    continue 'shrinking;
                }
            }
            return smallest;
        }
    }

    async fn sample(&mut self, input: &Input) -> Box<Sample> {
        let Setup { entry, start, .. } = &self.open[0];
        Box::new(Sample {
            entry: *entry,
            start: start.clone(),
            input: input.clone(),
            outcome: self.runner.run(start, input).await,
        })
    }

    /// The verdict on a program that was right on all `inputs`. It also says what was not checked.
    async fn passed(&mut self, inputs: usize, left_out: usize, contract: &Contract) -> Verdict {
        let mut not_run = self.runner.program.comparing_functions();
        let (mut prints_an_answer, mut uses_library_search) = (false, false);
        // A solution may turn most inputs down at once, by their lengths for example. So its examples are run too.
        let examples = self
            .kind()
            .problem()
            .into_iter()
            .flat_map(|it| it.examples.iter().map(|&strings| it.input(strings)));
        for input in inputs::hard().into_iter().chain(examples) {
            let Sample { entry, outcome, .. } = *self.sample(&input).await;
            not_run.retain(|code| {
                code.map_or(entry.function.is_some(), |it| !outcome.facts.called.contains(&it))
            });
            // Outside the problems, a program with a table may use the library only to check its own answer.
            uses_library_search |= outcome.facts.uses_library_search
                && (self.kind().problem().is_some() || !outcome.facts.builds);
            prints_an_answer |= prints_something_else(&outcome, input.pattern.len());
        }
        let empty = self.sample(&Input::new("ab", "")).await.outcome;
        let in_a_row = leftovers::find(&mut self.runner, &self.open[0]).await;
        let is_partial = self.kind() == Kind::TABLE
            && contract.basis() != Basis::Confirmed
            && (prints_an_answer || !not_run.is_empty() || self.runner.program.compares_two_strings());
        let passing = Box::new(Passing {
            inputs,
            left_out,
            empty,
            in_a_row,
            not_run,
            suspect: None,
            uses_library_search,
        });
        if is_partial || contract.leaves_out_main() {
            Verdict::Partial(passing)
        } else {
            Verdict::Passes(passing)
        }
    }

    /// The book's table that is closest to the program's.
    async fn shape(&mut self) -> Option<Shape> {
        self.runner.most_steps = self.usual_limit;
        let probes = inputs::table_probes();
        let Setup { start, reading, .. } = self.open.first().filter(|it| !it.reading.kind.is_derived())?;
        let mut tables = Vec::new();
        let mut counts_from_one = false;
        for input in &probes {
            let outcome = self.runner.run_leniently(start, input).await;
            counts_from_one |= outcome.facts.counts_from_one;
            let cells = match reading.source {
                Source::Table(_) if table::is_unseen(&outcome) => continue,
                Source::Table(_) => table::given(&outcome),
                _ => outcome.table.map(|table| table.entries).unwrap_or_default(),
            };
            tables.push((&input.pattern[..], cells));
        }
        let shape = Shape::nearest(&tables, counts_from_one)?;
        let is_exact = tables.iter().all(|(pattern, cells)| shape.is_exactly(cells, pattern));
        Some(Shape { is_exact, ..shape })
    }
}

/// Whether a run prints numbers, but too few to be a table of `entries`.
fn prints_something_else(outcome: &Outcome, entries: usize) -> bool {
    let printed = outcome.output_without_prompts();
    let digits = printed.chars().filter(char::is_ascii_digit).count();
    !integers(&printed).is_empty() && digits + 1 < entries
}
