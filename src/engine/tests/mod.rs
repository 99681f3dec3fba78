//! Tests the engine against a naive implementation (the oracle), the textbooks' values and its own
//! invariants.

mod arguments;
mod exhaustive;

pub(crate) mod oracle;
mod properties;
mod worked;

use std::sync::Arc;

use proptest::collection::vec;
use proptest::sample::select;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::{Event, Find, Frame, Pass, Step, Table, Text, Trace};

/// The settings of every property test: a fixed seed, and few enough cases to run quickly.
pub(crate) fn seeded() -> Config {
    Config { cases: 200, rng_seed: RngSeed::Fixed(1977), failure_persistence: None, ..Config::default() }
}

/// Generates strings from `letters`. A letter that is listed twice is twice as likely. A character class such
/// as `[aab]` cannot do this, because it is a set.
pub(crate) fn weighted(
    letters: &str,
    lengths: std::ops::RangeInclusive<usize>,
) -> impl Strategy<Value = String> + use<> {
    vec(select(letters.chars().collect::<Vec<_>>()), lengths).prop_map(String::from_iter)
}

#[test]
fn weighted_strings_have_their_weights() {
    let string = weighted("aaab", 4000..=4000).new_tree(&mut TestRunner::new(seeded())).unwrap().current();
    assert!((2900..3100).contains(&string.matches('a').count()));
}

/// Every string over `letters` with a length in `lengths`, shortest first.
pub(crate) fn strings(letters: &str, lengths: std::ops::RangeInclusive<usize>) -> Vec<String> {
    let mut all = Vec::new();
    let mut level = vec![String::new()];
    for length in 0..=*lengths.end() {
        if lengths.contains(&length) {
            all.extend(level.iter().cloned());
        }
        level = level.iter().flat_map(|s| letters.chars().map(move |c| format!("{s}{c}"))).collect();
    }
    all
}

fn record(text: &str, pattern: &str, table: Table, find: Find) -> Trace {
    Trace::record(Arc::new(Text::new(text)), Arc::new(Text::new(pattern)), table, find)
}

/// Every combination of a table with `Find::First` or `Find::All`.
fn modes() -> impl Iterator<Item = (Table, Find)> {
    let tables = [Table::Next, Table::Pi, Table::PiMinusOne, Table::Next1, Table::Nextval, Table::Nextval1];
    tables.into_iter().flat_map(|table| [(table, Find::First), (table, Find::All)])
}

pub(crate) fn frames(trace: &Trace) -> Vec<Frame> {
    Step::FIRST.until(trace.last_step() + 1).map(|step| trace.frame(step)).collect()
}

/// The `(i, j)` of each comparison made by the search if `search` is true, and otherwise by the builder.
pub(crate) fn pairs(trace: &Trace, search: bool) -> Vec<(usize, usize)> {
    frames(trace)
        .iter()
        .filter(|f| matches!(f.event, Event::Compare { .. }) && (f.pass == Pass::Search) == search)
        .map(|f| (f.i, f.j))
        .collect()
}

pub(crate) fn positions(trace: &Trace) -> Vec<usize> {
    (0..).map_while(|index| trace.match_position(index)).collect()
}
