//! Measures how much a candidate looks like a table for a pattern of `m` characters.

use super::candidates::Candidate;
use super::items::Token;
use super::labels::is_named;

/// How much a candidate looks like a table, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    Other,
    /// The candidate has an entry for each character of the pattern, and perhaps one more.
    RightLength,
    /// The length is right, and every entry is between −1 and its own index, counted from 0.
    Possible,
}

/// Reads the candidate both as it is spaced and with each digit as an entry, and returns the better shape.
pub fn shape(candidate: &Candidate, m: usize) -> Shape {
    let of = |entries: Vec<i32>| match (m..=m + 1).contains(&entries.len()) {
        true if entries.iter().zip(0..).all(|(&entry, place)| (-1..=place).contains(&entry)) => {
            Shape::Possible
        }
        // Part of a line can have the right length by chance, so it does not count.
        true if !candidate.is_partial => Shape::RightLength,
        _ => Shape::Other,
    };
    of(digits(candidate)).max(values(candidate).map_or(Shape::Other, of))
}

/// True if the candidate is at most one entry too short or too long, uses its whole line, and is not
/// labelled as something other than a table.
pub fn is_nearly_a_table(candidate: &Candidate, m: usize) -> bool {
    let is_near = |len: usize| len > 2 && (m..=m + 3).contains(&(len + 1));
    !candidate.is_partial
        && (candidate.label.is_empty() || is_named(candidate))
        && (is_near(candidate.tokens.len()) || is_near(digits(candidate).len()))
}

/// Removes extra zeros from the end. A program's array is often longer than the table that it holds.
pub fn drop_unused_slots(Candidate { tokens, unused_slots, .. }: &mut Candidate, m: usize) {
    let used = tokens.iter().rposition(|token| token.value() != Ok(0)).map_or(0, |last| last + 1);
    if tokens.len() > m + 1 && used <= m + 1 {
        *unused_slots = tokens.drain(used.max(m)..).count();
    }
}

/// Reads each digit of the candidate as a separate entry.
pub fn digits(candidate: &Candidate) -> Vec<i32> {
    candidate.tokens.iter().flat_map(Token::digits).collect()
}

/// Reads the candidate as it is spaced. Returns `None` if a number is too long.
pub fn values(candidate: &Candidate) -> Option<Vec<i32>> {
    candidate.tokens.iter().map(|token| token.value().ok()).collect()
}
