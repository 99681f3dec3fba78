//! Chooses which candidate is the learner's table.
//!
//! The choice depends on each candidate's shape, label and position. It never depends on whether the values
//! are correct, because a wrong answer must not be ignored in favour of a correct table pasted beside it.

use super::candidates::{self, Candidate};
use super::headers::without_headers;
use super::items::{self, Item, Line};
use super::labels::is_named;
use super::shape::{Shape, digits, drop_unused_slots, shape};
use super::{Unreadable, rules, unfinished};
use crate::engine::Text;

/// The most candidates that the learner is asked to choose between.
const OFFERED: usize = 4;

/// Finds the table for `pattern` in `typed`.
///
/// If `typed` has both `next` and `nextval`, then `is_refined` selects `nextval`. If several candidates
/// remain after all the rules, the result is [`Unreadable::Several`]. The caller can then ask the learner,
/// and pass the index of their choice as `meant`.
pub fn table(
    typed: &str,
    pattern: &Text,
    is_refined: bool,
    meant: Option<usize>,
) -> Result<Candidate, Unreadable> {
    let m = pattern.len();
    let lines = items::lines(typed)?;
    let (all, assignment_error) = all_candidates(&lines, m);
    let unfinished = unfinished::row(&lines, m);
    let Some(all) = without_headers(all, &lines, pattern) else {
        return Err(unfinished.unwrap_or(Unreadable::OnlyIndices));
    };

    let best_shape = all.iter().map(|candidate| shape(candidate, m)).max().unwrap_or(Shape::Other);
    let (mut best, worse): (Vec<_>, Vec<_>) =
        all.into_iter().partition(|candidate| shape(candidate, m) == best_shape);
    if best_shape != Shape::Possible {
        // Nothing looks like a table, so reporting an error in the input helps more than guessing.
        return match unfinished.or(assignment_error) {
            Some(error) => Err(error),
            None => closest_to_a_table(best, best_shape, &lines),
        };
    }

    rules::add_named_rows_with_mistakes(&mut best, worse, m);
    rules::drop_columns_that_include_a_footer(&mut best, m);
    rules::prefer_using_every_number(&mut best, &lines);
    rules::prefer_named_tables(&mut best);
    rules::prefer_whole_lines(&mut best);
    rules::prefer_requested_kind_of_next(&mut best, is_refined);
    rules::prefer_last_unnamed_column(&mut best);

    let mut distinct = distinct(best);
    match meant.filter(|&index| index < distinct.len()).or((distinct.len() == 1).then_some(0)) {
        Some(index) => reject_if_unfinished(distinct.swap_remove(index), &lines, unfinished),
        None => Err(Unreadable::Several(distinct)),
    }
}

/// Returns every candidate in `lines`, and the first error among assignments such as `next[1] = 0`.
fn all_candidates(lines: &[Line], m: usize) -> (Vec<Candidate>, Option<Unreadable>) {
    let (assigned, errors): (Vec<_>, Vec<_>) =
        candidates::assignments(lines).into_iter().partition(Result::is_ok);
    let mut all: Vec<_> = assigned.into_iter().flatten().collect();
    all.extend(
        [
            candidates::rows,
            candidates::paired_rows,
            candidates::worded_rows,
            candidates::wrapped_rows,
            candidates::columns,
        ]
        .into_iter()
        .flat_map(|find| find(lines)),
    );
    all.iter_mut().for_each(|candidate| drop_unused_slots(candidate, m));
    (all, errors.into_iter().find_map(Result::err))
}

/// Chooses a candidate when none could be a correct table: a named one if possible, and then the longest.
///
/// If their length is wrong, the cause may be an unreadable character in the list, which is reported instead.
fn closest_to_a_table(
    candidates: Vec<Candidate>,
    their_shape: Shape,
    lines: &[Line],
) -> Result<Candidate, Unreadable> {
    let nearest =
        candidates.into_iter().rev().max_by_key(|candidate| (is_named(candidate), candidate.tokens.len()));
    let obstacle = if their_shape == Shape::Other { first_obstacle(lines, nearest.as_ref()) } else { None };
    obstacle.map_or_else(|| reject_if_unfinished(nearest.ok_or(Unreadable::Empty)?, lines, None), Err)
}

/// Returns `chosen`, or an error if it is only the indices or intermediate values of an unfinished table.
fn reject_if_unfinished(
    chosen: Candidate,
    lines: &[Line],
    unfinished_row: Option<Unreadable>,
) -> Result<Candidate, Unreadable> {
    let is_below =
        |row: &Unreadable| matches!(*row, Unreadable::Unfinished { line } if line > chosen.tokens[0].line());
    let fault = match chosen.origin.is_column() {
        true => unfinished::column(lines, &chosen),
        false => unfinished_row.filter(|row| !is_named(&chosen) && is_below(row)),
    };
    fault.map_or(Ok(chosen), Err)
}

/// Removes candidates that repeat the digits of an earlier one. If more than [`OFFERED`] remain, keeps the
/// first few and the last.
fn distinct(candidates: Vec<Candidate>) -> Vec<Candidate> {
    let mut kept = Vec::new();
    for candidate in candidates {
        if kept.iter().all(|other| digits(other) != digits(&candidate)) {
            kept.truncate(OFFERED - 1);
            kept.push(candidate);
        }
    }
    kept
}

/// Finds what interrupts the list of numbers in `nearest`: a symbol, a word among the numbers, or a letter
/// typed instead of the first digit, such as `O` for `0`.
fn first_obstacle(lines: &[Line], nearest: Option<&Candidate>) -> Option<Unreadable> {
    let Some(nearest) = nearest else {
        return lines.iter().flat_map(|line| &line.items).find_map(|item| match item {
            Item::Sign(sign) if sign.text.contains(|c: char| c.is_ascii_digit()) => Some(sign.unreadable()),
            _ => None,
        });
    };
    let line = nearest.tokens[0].line();
    let is_relevant =
        |other: &&Line| other.number == line || other.items.iter().all(|item| item.word().is_none());
    lines.iter().filter(is_relevant).find_map(|Line { items, .. }| {
        let first_number = items.iter().position(|item| item.number().is_some());
        let last_number = items.iter().rposition(|item| item.number().is_some());
        items.iter().enumerate().find_map(|(at, item)| match item {
            Item::Sign(sign) => Some(sign.unreadable()),
            Item::Word(word) if first_number < Some(at) && Some(at) < last_number => Some(word.unreadable()),
            Item::Word(word) if first_number == Some(at + 1) && matches!(&*word.text, "o" | "O" | "l") => {
                Some(word.unreadable())
            }
            _ => None,
        })
    })
}
