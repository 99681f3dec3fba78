//! The rules that choose among candidates that all look like a table. `choice.rs` applies them in order.
//!
//! No rule removes every candidate. The examples use the pattern `abab`.

use std::collections::HashSet;

use super::candidates::Candidate;
use super::items::{Item, Line, Token};
use super::labels::{is_named, names_nextval, names_one_next};
use super::shape::is_nearly_a_table;

/// Adds the rows of `worse` that are labelled as a table, have about the right length, and are on a line
/// that no other candidate uses. Such a row may be the answer, with a mistake in it.
///
/// ```text
/// PM   0 0 1 2
/// next 0 1 1 9    <- added, although 9 is impossible
/// ```
pub fn add_named_rows_with_mistakes(candidates: &mut Vec<Candidate>, worse: Vec<Candidate>, m: usize) {
    let taken: HashSet<_> =
        candidates.iter().flat_map(|candidate| &candidate.tokens).map(Token::line).collect();
    let has_own_line = |row: &Candidate| row.only_line().is_some_and(|line| !taken.contains(&line));
    candidates.extend(
        worse.into_iter().filter(|row| is_named(row) && is_nearly_a_table(row, m) && has_own_line(row)),
    );
}

/// Removes a column of `m + 1` entries if its first `m` entries are also a candidate. That happens when the
/// last line looks like a footer.
///
/// ```text
/// i lps
/// 0 0
/// 1 0
/// 2 1
/// 3 2
/// exit code 0    <- this 0 is not a fifth entry
/// ```
pub fn drop_columns_that_include_a_footer(candidates: &mut Vec<Candidate>, m: usize) {
    let is_column =
        |candidate: &Candidate, len| candidate.origin.is_column() && candidate.tokens.len() == len;
    let ends = |column: &Candidate| (column.tokens[0].place(), column.tokens[m - 1].place());
    let without_footer: HashSet<_> =
        candidates.iter().filter(|candidate| is_column(candidate, m)).map(ends).collect();
    candidates
        .retain(|candidate| !(is_column(candidate, m + 1) && without_footer.contains(&ends(candidate))));
}

/// Prefers a candidate that uses every number in the input.
///
/// ```text
/// -1 0 0 1
/// 2           <- read as the fifth entry of the same table
/// ```
pub fn prefer_using_every_number(candidates: &mut Vec<Candidate>, lines: &[Line]) {
    let numbers = lines.iter().flat_map(|line| &line.items).filter_map(Item::number).count();
    prefer(candidates, |candidate| candidate.tokens.len() + candidate.unused_slots == numbers);
}

/// Prefers candidates that are labelled as a table. Rows after the last such row are kept too, because the
/// labelled row may be only a step towards the answer.
///
/// ```text
/// lengths  0 0  1 2    <- removed
/// next    -1 0  0 1    <- kept
/// then    -1 0 -1 0    <- kept
/// ```
pub fn prefer_named_tables(candidates: &mut Vec<Candidate>) {
    let place = |candidate: &Candidate| candidate.only_line().map(|_| candidate.tokens[0].place());
    let last_named = candidates.iter().filter(|candidate| is_named(candidate)).filter_map(place).max();
    prefer(candidates, |candidate| {
        is_named(candidate) || last_named.is_some() && place(candidate) > last_named
    });
}

/// Prefers candidates that use all the numbers on their lines. A part of a line is kept only if it comes
/// after the last whole row, where it may be the final answer.
///
/// ```text
/// (7)  0 0  1 2    <- removed
///     -1 0  0 1    <- kept
/// (8) -1 0 -1 0    <- kept
/// ```
pub fn prefer_whole_lines(candidates: &mut Vec<Candidate>) {
    let last_whole =
        candidates.iter().filter(|candidate| !candidate.is_partial).filter_map(Candidate::only_line).max();
    prefer(candidates, |candidate| {
        !candidate.is_partial || last_whole.is_some() && candidate.only_line() > last_whole
    });
}

/// If every candidate is labelled as either `next` or `nextval`, prefers the kind that was asked for.
///
/// ```text
/// next:    -1 0  0 1
/// nextval: -1 0 -1 0    <- chosen if `is_refined`
/// ```
pub fn prefer_requested_kind_of_next(candidates: &mut Vec<Candidate>, is_refined: bool) {
    if candidates.iter().all(|candidate| names_one_next(&candidate.label)) {
        prefer(candidates, |candidate| names_nextval(&candidate.label) == is_refined);
    }
}

/// If every candidate is a column and none is labelled as a table, keeps only the last. People write their
/// intermediate values to the left of the result.
///
/// ```text
/// 1 a    0 0
/// 2 ab   0 1
/// 3 aba  0 1
/// 4 abab 1 2
///          ^ chosen
/// ```
pub fn prefer_last_unnamed_column(candidates: &mut Vec<Candidate>) {
    if candidates.iter().all(|candidate| candidate.origin.is_column() && !is_named(candidate)) {
        candidates.drain(..candidates.len() - 1);
    }
}

/// Keeps only the candidates that pass `test`. If none passes, keeps them all.
fn prefer(candidates: &mut Vec<Candidate>, test: impl Fn(&Candidate) -> bool) {
    if candidates.iter().any(&test) {
        candidates.retain(test);
    }
}
