//! Trying one entry in every way that it can be started, and keeping the ways that fit best.
//!
//! These runs are lenient: reading out of range gives 0. So a program that always does that still shows
//! what it is meant to do.

use super::Sample;
use super::calls::{Entry, Overrides, Setup};
use super::evidence::{Evidence, Fit, Role};
use super::kind::Kind;
use crate::practice::code::inputs::{self, Input};
use crate::practice::code::runner::Runner;
use crate::program::{Cause, MOST_STEPS, Outcome, Piece, Refusal, Start, Why};

/// The steps for one run, unless the program needs more before it begins its work.
const PROBE_STEPS: usize = 30_000;
/// The steps for all the runs that look for a contract.
pub const BUDGET: usize = 12_000_000;
/// The most setups that are kept when they all fit equally well.
const MOST_TIES: usize = 48;
/// After a perfect start, this many are tried in all. They differ only in the size of the table, which
/// may matter once the runs are strict.
const SIMILAR_STARTS: usize = 4;

/// An entry, and what the probes have shown about it.
pub struct Candidate {
    pub entry: Entry,
    pub role: Role,
    pub score: usize,
    pub is_perfect: bool,
    /// The best setups, each with its number of [warning signs](Evidence::warning_signs), fewest first.
    setups: Vec<(usize, Setup)>,
    pub refusal: Option<Refusal>,
    /// What stopped a whole program before it read anything.
    pub early_refusal: Option<Refusal>,
    /// The functions that it calls.
    pub called: Vec<usize>,
    pub builds_table: bool,
    /// Whether what it returns or prints depends on whether there is a match.
    pub finds_matches: bool,
    /// A run that has a match, to ask the learner about.
    pub sample: Option<Sample>,
    /// The number of right answers that it gives under each kind.
    pub scores_by_kind: Vec<(Kind, usize)>,
}

impl Candidate {
    pub async fn of(entry: Entry, overrides: Overrides, runner: &mut Runner) -> Self {
        let program = runner.program.clone();
        let known =
            entry.known_kind(&program).filter(|&known| overrides.kind.is_none_or(|kind| kind == known));
        let given = overrides.kind.or(known);
        let has_search_loop = entry.has_search_loop(&program);
        let is_declared = has_search_loop || overrides.entry.is_some() || known.is_some();
        let returns_number = entry.signature(&program).is_some_and(|it| it.returns_number);
        let probes: Vec<_> = match entry.first {
            Some(_) => inputs::easy().into_iter().chain(inputs::hard()).collect(),
            None => inputs::table_probes().into_iter().chain(inputs::word_probes()).collect(),
        };
        let mut this = Self::untried(entry);
        let mut seems_important = has_search_loop || known.is_some() || entry.may_be_the_search(&program);
        let mut perfect_starts = 0;
        let mut best_sample = None;
        for start in entry.starts(&program, overrides) {
            // A function that is right by itself has no use for another function's table.
            if this.is_perfect
                && start.builder().is_some()
                && this.setups().all(|setup| setup.start.builder().is_none())
            {
                break;
            }
            let Some(outcomes) = probe(runner, &start, &probes, &mut this).await else { break };
            let evidence =
                Evidence { start: &start, probes: &probes, outcomes: &outcomes, is_declared, returns_number };
            // Other numbers in the source may depend on the lengths too. Then the fault would be ours.
            if start.replaced_lengths(&program).is_some() && !evidence.gets_the_easy_probes_right(given) {
                break;
            }
            let refusal = outcomes.iter().find_map(|outcome| outcome.halt.as_ref()?.refusal());
            seems_important |= evidence.is_like_kmp()
                && (!is_one_line(&start) || program.compares_two_strings())
                || entry.written.is_some()
                || refusal.is_some() && outcomes[0].has_read;
            this.refusal = this.refusal.or(refusal);
            let has_other_answer =
                entry.first.is_none() && given.is_none() && evidence.returns_more_than_a_table();
            seems_important |= has_other_answer;
            let fits = match given {
                _ if entry.first.is_some() => evidence.as_search(given, known.is_some()),
                Some(Kind::TABLE) => evidence.as_table().into_iter().collect(),
                _ => {
                    let table = evidence.as_table().filter(|_| given.is_none() && !has_other_answer);
                    evidence.as_answer_about_one_string(given).into_iter().chain(table).collect()
                }
            };
            fits.into_iter().for_each(|fit| this.consider(fit, &evidence));
            if this.role == Role::Unrelated {
                this.keep_sample(&evidence, &mut best_sample);
            }
            perfect_starts += usize::from(this.is_perfect);
            if perfect_starts == SIMILAR_STARTS || runner.spent > BUDGET {
                break;
            }
        }
        if seems_important && this.role == Role::Unrelated {
            this.role = Role::Unclear;
            // A table is built from the pattern only if the strings are in the right order, so that counts most.
            this.score =
                best_sample.map_or(0, |(score, _)| score) + usize::from(this.builds_table) * probes.len();
        }
        this
    }

    fn untried(entry: Entry) -> Self {
        Self {
            entry,
            role: Role::Unrelated,
            score: 0,
            is_perfect: false,
            setups: Vec::new(),
            refusal: None,
            early_refusal: None,
            called: Vec::new(),
            builds_table: false,
            finds_matches: false,
            sample: None,
            scores_by_kind: Vec::new(),
        }
    }

    pub fn setups(&self) -> impl Iterator<Item = &Setup> {
        self.setups.iter().map(|(_, setup)| setup)
    }

    /// Keeps `fit` if it is at least as good as the best so far.
    fn consider(&mut self, Fit { role, score, is_perfect, reading }: Fit, evidence: &Evidence) {
        if (role, score) > (self.role, self.score) {
            (self.role, self.score, self.is_perfect) = (role, score, is_perfect);
            self.called.clone_from(&evidence.outcomes[1].facts.called);
            self.setups.clear();
        }
        if (role, score) == (self.role, self.score) {
            let signs = evidence.warning_signs();
            let place = self.setups.partition_point(|&(other, _)| other <= signs);
            self.setups
                .insert(place, (signs, Setup { entry: self.entry, start: evidence.start.clone(), reading }));
            self.setups.truncate(MOST_TIES);
        }
    }

    /// Keeps a run to ask about, from the start that has the most right answers under any kind, and then the
    /// fewest warning signs. `best` has those two numbers for the sample that is kept.
    fn keep_sample(&mut self, evidence: &Evidence, best: &mut Option<(usize, std::cmp::Reverse<usize>)>) {
        let scores = evidence.scores_by_kind(self.entry.first.is_some());
        let top = scores.iter().map(|&(_, score)| score).max().unwrap_or(0);
        let rank = Some((top, std::cmp::Reverse(evidence.warning_signs())));
        if rank > *best {
            *best = rank;
            let place = if self.entry.first.is_some() { inputs::SAMPLE_SEARCH } else { inputs::SAMPLE_WORD };
            let (input, outcome) = (evidence.probes[place].clone(), evidence.outcomes[place].clone());
            self.called.clone_from(&outcome.facts.called);
            self.builds_table = evidence.any(|outcome| outcome.facts.builds);
            let without_match = &evidence.outcomes[0];
            self.finds_matches = outcome.halt.is_none()
                && (outcome.returned != without_match.returned || outcome.output != without_match.output);
            self.sample = Some(Sample { entry: self.entry, start: evidence.start.clone(), input, outcome });
            self.scores_by_kind = scores;
        }
    }
}

/// Whether the input has both strings on one line. A program that reads that line as one string and builds
/// its table also compares the text with the pattern, although it does not search.
fn is_one_line(start: &Start) -> bool {
    matches!(start, Start::Whole(pieces) if pieces.windows(2).any(|two| matches!(two, [Piece::String(_), Piece::Plain(" ")])))
}

/// Runs the probes. It returns `None` at once if a whole program does not use the strings that we give it.
async fn probe(
    runner: &mut Runner,
    start: &Start,
    probes: &[Input],
    candidate: &mut Candidate,
) -> Option<Vec<Outcome>> {
    runner.most_steps = PROBE_STEPS;
    let is_out_of_steps = |outcome: &Outcome| {
        outcome.halt.as_ref().is_some_and(|halt| halt.cause == Cause::Refused(Why::Steps))
    };
    let mut first = runner.run_leniently(start, &probes[0]).await;
    if is_out_of_steps(&first) {
        // The program may be clearing a large array before it begins.
        runner.most_steps = MOST_STEPS;
        first = runner.run_leniently(start, &probes[0]).await;
        runner.most_steps =
            if is_out_of_steps(&first) { PROBE_STEPS } else { MOST_STEPS.min(first.steps + PROBE_STEPS) };
    }
    let wants_a_number = first.halt.as_ref().is_some_and(|halt| halt.cause == Cause::Misread);
    if matches!(start, Start::Whole(_)) && !first.has_read && !wants_a_number {
        // Such a program only tries its functions out. So what stops it does not matter, unless that is a syntax error.
        let refusal = first.halt.and_then(|halt| halt.refusal());
        candidate.refusal =
            refusal.clone().filter(|it| matches!(it.why, Why::Syntax { .. } | Why::Indentation));
        candidate.early_refusal = refusal;
        return None;
    }
    if matches!(start, Start::Written { .. }) && !first.facts.searches {
        return None;
    }
    let mut outcomes = vec![first];
    for input in &probes[1..] {
        outcomes.push(runner.run_leniently(start, input).await);
    }
    Some(outcomes)
}
