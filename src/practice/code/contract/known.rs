//! The contracts that a problem or the lesson states in advance.

use super::calls::{Entry, Overrides, Setup};
use super::kind::Kind;
use super::reading::{Extra, Reading, Sites, Source};
use super::{Basis, Contract, Obstacle};
use crate::practice::code::problems::Problem;
use crate::program::{Layout, Program, Side};
use crate::words::keyed::Keyed;

/// The problem whose judge calls a function with this name and this number of parameters.
pub fn problem_called(name: &str, parameters: usize) -> Option<&'static Problem> {
    let fits = |problem: &&Problem| {
        problem.function.is_some_and(|it| it.0 == name) && problem.strings.len() == parameters
    };
    <&Problem>::ALL.iter().copied().find(fits)
}

/// The problem that `program` is judged as, given what the learner has chosen. The plain search is left out,
/// because its function has had several signatures.
pub(super) fn problem_of(program: &Program, overrides: Overrides) -> Option<&'static Problem> {
    if let Some(kind) = overrides.kind.filter(|kind| !kind.can_be_guessed()) {
        return kind.problem();
    }
    let entries =
        Entry::all(program).into_iter().filter(|&entry| overrides.entry.is_none_or(|it| it == entry));
    let mut kinds = entries.filter_map(|entry| entry.known_kind(program));
    kinds.find(|&kind| !kind.is_search() && overrides.kind.is_none_or(|it| it == kind))?.problem()
}

/// Calls `program` as the problem's judge does. The learner may have `chosen` a function with another name.
pub fn of_problem(
    program: &Program,
    problem: &'static Problem,
    chosen: Option<Entry>,
) -> Result<Contract, Obstacle> {
    let kind = Kind::of(problem);
    let first = problem.has_two_strings().then_some(Side::Text);
    let is_the_judges = |entry: &Entry| match problem.function {
        Some(_) => entry.first == first && entry.known_kind(program) == Some(kind),
        None => *entry == Entry { function: None, first, written: None },
    };
    let can_stand_in = |entry: &Entry| {
        entry.first.is_some() == first.is_some() && entry.function.is_some() && problem.function.is_some()
    };
    // A function that could not be read may be the missing one.
    let missing =
        || program.skipped.first().cloned().map_or(Obstacle::NotAsStated(problem), Obstacle::Refused);
    let entry = chosen
        .filter(can_stand_in)
        .or_else(|| Entry::all(program).into_iter().find(is_the_judges))
        .ok_or_else(missing)?;
    let plainly = Overrides { layout: Some(Layout::Plain), builder: Some(None), ..Overrides::default() };
    let start = entry.starts(program, plainly).into_iter().next().ok_or_else(missing)?;
    let source = match problem.function {
        None => Source::Printed(Sites::AllBut(Vec::new()), Extra::None),
        Some(_) if kind.is_string() => Source::String,
        Some(_) => Source::Returned,
    };
    let reading = Reading { must_return: true, ..Reading::plain(kind, source) };
    Ok(Contract {
        basis: Basis::Known,
        setups: vec![Setup { entry, start, reading }],
        leaves_out_main: false,
    })
}

/// Calls a search exactly as `stated`, and reads what it returns. It is `None` if `program` has no such function.
pub fn of_search(program: &Program, stated: Overrides) -> Option<Contract> {
    let entry = stated.entry?;
    let start = entry.starts(program, stated).into_iter().next()?;
    let reading = Reading { must_return: true, ..Reading::plain(stated.kind?, Source::Returned) };
    Some(Contract {
        basis: Basis::Known,
        setups: vec![Setup { entry, start, reading }],
        leaves_out_main: false,
    })
}
