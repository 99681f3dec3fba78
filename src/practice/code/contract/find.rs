//! Guessing what to run and how to read its answer, by trying each way on a few inputs.
//!
//! These runs are lenient, so that a program which always reads out of range still shows what it means to do.

use super::answer::{Kind, Source, What};
use super::calls::{Entry, Overrides, Setup, is_called};
use super::evidence::{Standing, Trial, flawless_score};
use crate::practice::code::checking::Runner;
use crate::practice::code::inputs::{self, Input};
use crate::practice::code::judge::Doubt;
use crate::program::{Cause, MOST_STEPS, Outcome, Refusal, Start, Why};

/// The steps for one run, unless the program needs more before it begins, and those for all the guessing.
const PROBE_STEPS: usize = 30_000;
const BUDGET: usize = 12_000_000;
/// The most ways of calling a program that are kept, when they all do equally well.
const MOST_TIES: usize = 12;
const SIMILAR_STARTS: usize = 4;
const SEARCH_NAMES: &str = "kmp|search|index|match|find|strstr";

struct Candidate {
    entry: Entry,
    standing: Standing,
    score: usize,
    /// The best ways of calling it, in the order of their [misgivings](Trial::misgivings).
    setups: Vec<(usize, Setup)>,
    refusal: Option<Refusal>,
    /// What has stopped a whole program before it read anything.
    early_refusal: Option<Refusal>,
    called: Vec<usize>,
    /// What it does with an easy input that has a match.
    sample: Option<Box<Outcome>>,
}

/// The ways of calling the program that are to be judged, the likeliest first.
pub async fn guess(runner: &mut Runner, overrides: Overrides) -> Result<Vec<Setup>, (Option<Entry>, Doubt)> {
    let program = runner.program.clone();
    let wants_table = overrides.kind.map(|kind| kind.what == What::Table);
    let mut entries = Entry::all(&program);
    entries.retain(|&entry| match overrides.entry {
        Some(wished) => wished == entry,
        None => wants_table.is_none_or(|wants_table| wants_table == entry.first.is_none()),
    });
    // Should the budget run out, the likeliest have been tried.
    entries.sort_by_cached_key(|entry| {
        !entry.signature(&program).is_none_or(|it| is_called(&it.name, SEARCH_NAMES))
    });
    runner.most_steps = PROBE_STEPS;
    let mut candidates: Vec<Candidate> = Vec::new();
    for entry in entries {
        let is_leetcode =
            entry.signature(&program).is_some_and(|it| it.name == "strStr" && it.parameters.len() == 2);
        let is_settled =
            |other: &Candidate| other.entry.function == entry.function && other.standing >= Standing::Broken;
        let is_needless =
            entry.first.is_none() && candidates.iter().any(|other| other.standing > Standing::Table);
        if runner.spent < BUDGET && !is_needless && !candidates.iter().any(is_settled) {
            let kind = overrides.kind.or(is_leetcode.then_some(Kind::FIRST));
            let candidate = try_entry(runner, entry, kind, is_leetcode, overrides.entry.is_some()).await;
            if candidate.score == flawless_score()
                || overrides.entry.is_some()
                || !entry.is_misnamed(&program)
            {
                candidates.push(candidate);
            }
        }
    }
    let early_refusal = candidates.iter().find_map(|candidate| candidate.early_refusal.clone());
    let Some(best) = choose(candidates, overrides.entry.is_some()) else {
        return Err((
            None,
            program.skipped.first().cloned().or(early_refusal).map_or(Doubt::NoEntry, Doubt::Refused),
        ));
    };
    match (best.standing, best.refusal) {
        (Standing::Idle | Standing::Doubtful, Some(refusal)) => {
            // A name may be unknown only because its definition could not be read.
            let defines_it = |skipped: &&Refusal| matches!(&refusal.why, Why::Unknown(name) if program.line(skipped.line).contains(name));
            let earlier = program.skipped.iter().find(defines_it);
            Err((Some(best.entry), Doubt::Refused(earlier.cloned().unwrap_or(refusal))))
        }
        (Standing::Idle | Standing::Doubtful, None) => {
            Err((Some(best.entry), Doubt::Unclear(best.sample.filter(|_| best.entry.first.is_some()))))
        }
        _ => Ok(best.setups.into_iter().map(|(_, setup)| setup).collect()),
    }
}

/// The outermost of the best. What prints is easily misread, so it must do as well as what it calls.
fn choose(mut candidates: Vec<Candidate>, is_wished: bool) -> Option<Candidate> {
    // A function that works with its strings in one order is not in doubt for failing in the other.
    let working: Vec<_> =
        candidates.iter().filter(|it| it.standing == Standing::Plain).map(|it| it.entry.function).collect();
    candidates.retain(|it| it.standing != Standing::Doubtful || !working.contains(&it.entry.function));
    let flawless: Vec<_> =
        candidates.iter().filter(|it| it.score == flawless_score()).map(|it| it.entry.function).collect();
    candidates.retain(|it| it.score == flawless_score() || !flawless.contains(&it.entry.function));
    let standing = candidates.iter().map(|candidate| candidate.standing).max()?;
    candidates.retain(|candidate| candidate.standing == standing);
    candidates.retain(|candidate| standing > Standing::Idle || is_wished || candidate.refusal.is_some());
    let best = candidates.iter().map(|candidate| candidate.score).max()?;
    let returns = |candidate: &Candidate| {
        candidate.setups.first().is_some_and(|(_, it)| it.reading.source == Source::Returned)
    };
    candidates.retain(|candidate| candidate.score == best || returns(candidate));
    let is_inner = |candidate: &Candidate| {
        let calls_it = |other: &Candidate| {
            other.entry.function != candidate.entry.function
                && candidate.entry.function.is_some_and(|function| other.called.contains(&function))
        };
        candidates.iter().any(calls_it)
    };
    let place = candidates.iter().position(|candidate| !is_inner(candidate)).unwrap_or(0);
    Some(candidates.swap_remove(place))
}

async fn try_entry(
    runner: &mut Runner,
    entry: Entry,
    kind: Option<Kind>,
    is_leetcode: bool,
    is_wished: bool,
) -> Candidate {
    let program = runner.program.clone();
    let signature = entry.signature(&program);
    let mut is_suspect =
        signature.as_ref().is_some_and(|it| is_called(&it.name, SEARCH_NAMES)) && entry.first.is_some();
    let is_named = is_suspect || is_wished;
    let returns_number = signature.is_some_and(|it| it.returns_number);
    let probes: Vec<_> = match entry.first {
        Some(_) => inputs::easy().into_iter().chain(inputs::hard()).collect(),
        None => inputs::telling().into(),
    };
    let mut best = Candidate {
        entry,
        standing: Standing::Idle,
        score: 0,
        setups: Vec::new(),
        refusal: None,
        early_refusal: None,
        called: Vec::new(),
        sample: None,
    };
    let mut flawless = 0;
    let mut fewest_misgivings = usize::MAX;
    for start in entry.starts(&program) {
        // What is right by itself has no use for another function's table.
        let is_prepared = |start: &Start| matches!(start, Start::Calls { prepare: Some(_), .. });
        if flawless > 0
            && is_prepared(&start)
            && best.setups.iter().all(|(_, setup)| !is_prepared(&setup.start))
        {
            break;
        }
        let outcomes = probe(runner, &start, &probes).await;
        let refusal = outcomes.iter().find_map(|outcome| outcome.halt.as_ref()?.refusal());
        let is_deaf = entry.function.is_none() && !outcomes[0].has_read;
        let trial = Trial { probes: &probes, outcomes: &outcomes, start: &start, is_named, returns_number };
        let judged =
            if entry.first.is_some() { trial.as_search(kind, is_leetcode) } else { trial.as_table() };
        is_suspect |= trial.is_like_kmp() || refusal.is_some() && outcomes[0].has_read;
        // A program that reads nothing only tries its functions out, so what stops it does not matter, unless it is misspelt.
        let is_misspelt = |refusal: &Refusal| matches!(refusal.why, Why::Syntax { .. } | Why::Indentation);
        best.early_refusal = refusal.clone().filter(|_| is_deaf);
        best.refusal = best.refusal.or(refusal.filter(|refusal| !is_deaf || is_misspelt(refusal)));
        let misgivings = trial.misgivings();
        if misgivings < fewest_misgivings {
            (fewest_misgivings, best.sample) = (misgivings, Some(Box::new(outcomes[1].clone())));
        }
        for (standing, score, reading) in judged {
            if (standing, score) > (best.standing, best.score) {
                best = Candidate {
                    standing,
                    score,
                    setups: Vec::new(),
                    called: outcomes[1].facts.called.clone(),
                    ..best
                };
            }
            let is_alike =
                best.setups.first().is_none_or(|(_, first)| first.reading.kind.what == reading.kind.what);
            if (standing, score) == (best.standing, best.score) && is_alike {
                let place = best.setups.partition_point(|&(known, _)| known <= misgivings);
                best.setups.insert(place, (misgivings, Setup { entry, start: start.clone(), reading }));
                best.setups.truncate(MOST_TIES);
            }
        }
        // Those that differ only in the room for the table come next, and may be needed when runs are strict.
        flawless += usize::from(best.score == flawless_score());
        if is_deaf || flawless == SIMILAR_STARTS || runner.spent > BUDGET {
            break;
        }
    }
    if is_suspect && best.standing == Standing::Idle {
        best.standing = Standing::Doubtful;
    }
    best
}

async fn probe(runner: &mut Runner, start: &Start, probes: &[Input]) -> Vec<Outcome> {
    let mut outcomes: Vec<Outcome> = Vec::new();
    for input in probes {
        let mut outcome = runner.run(start, input, true).await;
        let is_stopped = |outcome: &Outcome| {
            outcome.halt.as_ref().is_some_and(|halt| halt.cause == Cause::Refused(Why::Steps))
        };
        if is_stopped(&outcome) && outcomes.is_empty() && runner.most_steps < MOST_STEPS {
            // It may be clearing a large array.
            runner.most_steps = MOST_STEPS;
            outcome = runner.run(start, input, true).await;
            runner.most_steps =
                if is_stopped(&outcome) { PROBE_STEPS } else { MOST_STEPS.min(outcome.steps + PROBE_STEPS) };
        }
        outcomes.push(outcome);
    }
    outcomes
}
