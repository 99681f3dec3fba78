//! Choosing which entry of a program to check, or else what to ask the learner.

use std::cmp::Reverse;

use super::calls::{Entry, Overrides};
use super::candidate::{BUDGET, Candidate};
use super::evidence::Role;
use super::kind::Kind;
use super::known;
use super::reading::Source;
use super::{Basis, Contract, Obstacle, Question};
use crate::practice::code::runner::Runner;
use crate::program::{Program, Refusal, Why};

/// The number of likely answers that a question offers.
const OFFERED_KINDS: usize = 3;

pub async fn find(runner: &mut Runner, overrides: Overrides) -> Result<Contract, Obstacle> {
    let program = runner.program.clone();
    if let Some(problem) = known::problem_of(&program, overrides) {
        return known::of_problem(&program, problem, overrides.entry);
    }
    let mut candidates: Vec<Candidate> = Vec::new();
    for entry in entries(&program, overrides) {
        if runner.spent < BUDGET && !is_needless(entry, &candidates) {
            let candidate = Candidate::of(entry, overrides, runner).await;
            if candidate.is_perfect || overrides.entry.is_some() || !entry.is_misnamed(&program) {
                candidates.push(candidate);
            }
        }
    }
    let early_refusal = candidates.iter().find_map(|candidate| candidate.early_refusal.clone());
    let reading_input =
        || candidates.iter().filter(|it| it.entry.function.is_none() && it.entry.written.is_none());
    let has_unclear_main = reading_input().all(|it| it.role <= Role::Unclear && !it.is_perfect)
        && reading_input().any(|it| it.role == Role::Unclear && it.refusal.is_none());
    let Some(best) = choose(candidates, overrides.entry.is_some()) else {
        return Err(program
            .skipped
            .first()
            .cloned()
            .or(early_refusal)
            .map_or(Obstacle::NoEntry, Obstacle::Refused));
    };
    if matches!(best.role, Role::Unrelated | Role::Unclear) {
        return Err(obstacle(best, &program, overrides));
    }
    let basis = match overrides.kind {
        Some(_) => Basis::Confirmed,
        None if best.entry.known_kind(&program).is_some() => Basis::Known,
        None => Basis::OnlyReading,
    };
    Ok(Contract {
        basis,
        leaves_out_main: has_unclear_main && best.entry.function.is_some(),
        setups: best.setups().cloned().collect(),
    })
}

/// The entries to try. The likeliest come first, in case the budget runs out.
fn entries(program: &Program, overrides: Overrides) -> Vec<Entry> {
    let mut entries = Entry::all(program);
    entries.retain(|&entry| {
        overrides.entry.is_none_or(|chosen| chosen == entry)
            && overrides.kind.is_none_or(|kind| kind.is_search() == entry.first.is_some())
    });
    entries.sort_by_cached_key(|entry| {
        let is_likely = entry.function.is_none() || entry.has_search_loop(program);
        (entry.first.is_none(), entry.written.is_some(), !is_likely)
    });
    entries
}

/// Whether the candidates so far make it pointless to try `entry`.
fn is_needless(entry: Entry, candidates: &[Candidate]) -> bool {
    let is_same_code = |other: &Entry| {
        other.function == entry.function && other.written.is_some() == entry.written.is_some()
    };
    candidates.iter().any(|other| {
        let has_search = other.entry.first.is_some() && other.role > Role::TableBuilder;
        is_same_code(&other.entry) && other.role == Role::Kmp
            || entry.first.is_none()
                && has_search
                && (other.role != Role::Unclear
                    || !is_same_code(&other.entry)
                    || other.entry.function.is_none())
    })
}

fn choose(mut candidates: Vec<Candidate>, is_chosen: bool) -> Option<Candidate> {
    drop_other_orders(&mut candidates);
    drop_mains_that_compare_two_searches(&mut candidates);
    drop_needless_demonstrations(&mut candidates);
    let role = candidates.iter().map(|candidate| candidate.role).max()?;
    candidates.retain(|it| it.role == role && (role > Role::Unrelated || is_chosen || it.refusal.is_some()));
    // Printed output is easily misread. So a function that prints is checked only if it does as well as
    // any other, while one that returns its answer is checked even if its helper does better.
    let best = candidates.iter().map(|candidate| candidate.score).max()?;
    let returns =
        |it: &Candidate| it.setups().next().is_some_and(|setup| setup.reading.source == Source::Returned);
    candidates.retain(|candidate| candidate.score == best || returns(candidate));
    // Of two functions, the one that calls the other is checked, because that checks both.
    let is_helper = |candidate: &Candidate| {
        let calls_it = |other: &Candidate| {
            other.entry.function != candidate.entry.function
                && candidate.entry.function.is_some_and(|function| other.called.contains(&function))
        };
        candidates.iter().any(calls_it)
    };
    let place = candidates.iter().position(|candidate| !is_helper(candidate)).unwrap_or(0);
    Some(candidates.swap_remove(place))
}

/// If a function works with its strings in one order, it does not matter that it fails in the other.
fn drop_other_orders(candidates: &mut Vec<Candidate>) {
    let code = |it: &Candidate| (it.entry.function, it.entry.written.is_some());
    let working: Vec<_> = candidates.iter().filter(|it| it.role == Role::OtherSolution).map(code).collect();
    candidates.retain(|it| it.role != Role::Unclear || !working.contains(&code(it)));
    // In the wrong order, a search finds nothing. That does not show that it is broken.
    let is_unclear = |it: &&Candidate| it.role == Role::Unclear && it.finds_matches;
    let unclear: Vec<_> = candidates.iter().filter(is_unclear).map(code).collect();
    candidates.retain(|it| it.role != Role::BrokenKmp || !unclear.contains(&code(it)));
    let is_perfect_search = |it: &&Candidate| it.is_perfect && it.role > Role::TableBuilder;
    let perfect: Vec<_> = candidates.iter().filter(is_perfect_search).map(code).collect();
    candidates.retain(|it| it.is_perfect || !perfect.contains(&code(it)));
}

/// A `main` may print the answers of both brute force and KMP. The right answer of the first must not hide a
/// wrong answer of the second, so the KMP function is checked instead.
fn drop_mains_that_compare_two_searches(candidates: &mut Vec<Candidate>) {
    let functions_that = |holds: fn(&Candidate) -> bool| -> Vec<usize> {
        candidates
            .iter()
            .filter(|it| it.entry.first.is_some() && holds(it))
            .filter_map(|it| it.entry.function)
            .collect()
    };
    let plain = functions_that(|it| it.role == Role::OtherSolution && it.is_perfect);
    let kmp = functions_that(|it| it.role >= Role::BrokenKmp || it.role == Role::Unclear && it.builds_table);
    let calls_both =
        |main: &Candidate| [&plain, &kmp].iter().all(|some| some.iter().any(|it| main.called.contains(it)));
    candidates.retain(|it| it.entry.function.is_some() || !calls_both(it));
}

/// A `main` with its strings written in usually only demonstrates a search function, and then that function
/// is checked. But if the function is right and `main` gets mostly right answers from it, `main` is checked,
/// because it has a fault of its own.
fn drop_needless_demonstrations(candidates: &mut Vec<Candidate>) {
    let is_written = |it: &Candidate| it.entry.written.is_some();
    let searches = || candidates.iter().filter(|it| it.entry.function.is_some() && it.entry.first.is_some());
    let faulty_main = candidates.iter().position(|main| {
        let calls_a_right_search = searches()
            .any(|it| it.is_perfect && it.entry.function.is_some_and(|it| main.called.contains(&it)));
        main.entry.function.is_none() && main.role == Role::Kmp && !main.is_perfect && calls_a_right_search
    });
    let has_right_main =
        candidates.iter().any(|it| it.entry.function.is_none() && it.is_perfect && it.role == Role::Kmp);
    let best_function = searches().filter(|it| it.role != Role::Unclear).map(|it| (it.role, it.score)).max();
    match faulty_main {
        Some(place) if !has_right_main => *candidates = vec![candidates.swap_remove(place)],
        _ => candidates.retain(|it| {
            let has_search = best_function.is_some_and(|(role, _)| role > Role::TableBuilder);
            !is_written(it)
                || !has_search
                || it.role != Role::Unclear && Some((it.role, it.score)) > best_function
        }),
    }
}

/// Says what stands in the way, when the best candidate's answers have no clear meaning.
fn obstacle(best: Candidate, program: &Program, overrides: Overrides) -> Obstacle {
    if let Some(refusal) = best.refusal {
        // A name may be unknown only because its definition could not be read.
        let defines_it = |skipped: &&Refusal| matches!(&refusal.why, Why::Unknown(name) if program.line(skipped.line).contains(name));
        return Obstacle::Refused(program.skipped.iter().find(defines_it).cloned().unwrap_or(refusal));
    }
    let Some(sample) = best.sample.map(Box::new) else { return Obstacle::NoEntry };
    match best.entry.written {
        // Only the pattern is compared with itself. Without a table, nothing shows which string it is.
        Some([text, pattern]) if !best.builds_table && overrides.entry.is_none() => {
            let orders =
                [[text, pattern], [pattern, text]].map(|pair| Entry { written: Some(pair), ..best.entry });
            Obstacle::Ask(Question::WhichIsText(orders.into()))
        }
        _ if overrides.kind.is_some() => Obstacle::NoAnswer(sample),
        _ => {
            let mut scores = best.scores_by_kind;
            scores.sort_by_key(|&(_, score)| Reverse(score));
            let mut kinds: Vec<_> = scores.into_iter().take(OFFERED_KINDS).map(|(kind, _)| kind).collect();
            kinds.extend(best.entry.first.is_none().then_some(Kind::TABLE));
            Obstacle::Ask(Question::Meaning(sample, kinds))
        }
    }
}
