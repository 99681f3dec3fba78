//! Removes the header rows and columns of a pasted table: its indices and its pattern.

use super::candidates::Candidate;
use super::items::{Item, Line};
use super::labels::{is_header, is_named};
use super::shape::{Shape, digits, is_nearly_a_table, shape, values};
use crate::engine::Text;

/// Removes the pattern and the indices from `all`, and records the first index in the other candidates.
/// Returns `None` if the input has a row of indices but no entries.
///
/// A list such as `0 1 2 3` is not always the indices, because it is also the table of `aaaa`. It is treated
/// as the indices only if its label says so, if a table follows it, or if the pattern and then another line
/// follow it.
pub fn without_headers(all: Vec<Candidate>, lines: &[Line], pattern: &Text) -> Option<Vec<Candidate>> {
    let m = pattern.len();
    let counts_from = |candidate: &Candidate| {
        let values = values(candidate).filter(|values| m > 1 && (m..=m + 1).contains(&values.len()))?;
        (0..=1).find(|&first: &usize| values.iter().copied().eq((first as i32..).take(values.len())))
    };
    let spelled: Option<Vec<_>> = pattern.source().chars().map(|c| Some(c.to_digit(10)? as i32)).collect();
    let is_pattern =
        |candidate: &Candidate| !is_named(candidate) && spelled.as_ref() == Some(&digits(candidate));
    let indices = all
        .iter()
        .enumerate()
        .filter(|(_, candidate)| !is_named(candidate))
        .find_map(|(at, candidate)| Some((at, counts_from(candidate)?)));
    let indices = indices.filter(|&(at, _)| {
        let is_parallel = |other: &Candidate| {
            other.tokens != all[at].tokens
                && other.origin != all[at].origin
                && other.origin.is_column() == all[at].origin.is_column()
        };
        is_header(&all[at])
            || all[at].only_line().is_some_and(|line| heads_a_table(line, lines, pattern))
            || all[at + 1..].iter().any(|other| {
                is_parallel(other) && (shape(other, m) > Shape::Other || is_nearly_a_table(other, m))
            })
    });
    let is_indices =
        |candidate: &Candidate| indices.is_some_and(|(at, _)| candidate.tokens == all[at].tokens);
    let numbered = |candidate: &Candidate| Candidate {
        first_index: candidate.first_index.or(indices.map(|(_, first)| first)),
        ..candidate.clone()
    };
    let rest: Vec<_> = all
        .iter()
        .filter(|candidate| !is_header(candidate) && !is_indices(candidate) && !is_pattern(candidate))
        .map(numbered)
        .collect();
    match rest[..] {
        [] if indices.is_some_and(|(at, _)| all[at].only_line().is_some()) && lines.len() > 1 => None,
        [] => Some(all),
        _ => Some(rest),
    }
}

/// True if the line after line `number` holds the pattern, and at least one more line follows.
fn heads_a_table(number: usize, lines: &[Line], pattern: &Text) -> bool {
    let [next, _, ..] = &lines[lines.partition_point(|line| line.number <= number)..] else { return false };
    let words: Vec<_> = next.items.iter().filter_map(Item::word).map(|word| &*word.text).collect();
    words.len() >= pattern.len() && words.concat().ends_with(&pattern.source())
}
