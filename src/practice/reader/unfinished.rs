//! Detects a table that is only partly filled in, so that its indices are not mistaken for its entries.

use super::Unreadable;
use super::candidates::Candidate;
use super::items::{Item, Line, Piece};

/// Reports the first row that has blanks for some of the `m` entries, such as `0 1 ? ? ?` or `0 1 …`.
pub fn row(lines: &[Line], m: usize) -> Option<Unreadable> {
    lines.iter().find_map(|Line { items, .. }| {
        let blanks: Vec<_> = items.iter().filter_map(Item::blank).collect();
        let numbers: Vec<_> = items.iter().filter_map(Item::number).collect();
        let digits = numbers.iter().flat_map(|token| token.digits()).count();
        let fills = |entries: usize| entries < m && (m..=m + 1).contains(&(entries + blanks.len()));
        let trails_off = (1..m).contains(&digits) && blanks.iter().copied().any(Piece::is_ellipsis);
        blanks
            .first()
            .filter(|_| fills(numbers.len()) || fills(digits) || trails_off)
            .map(|blank| blank.unreadable())
    })
}

/// If every line of `column` starts with its index, reports the first line that has no entry after the index.
pub fn column(lines: &[Line], column: &Candidate) -> Option<Unreadable> {
    let span = column.tokens.first()?.line()..=column.tokens.last()?.line();
    let lines: Vec<_> = lines.iter().filter(|line| span.contains(&line.number)).collect();
    let index = |line: &Line| line.items.iter().find_map(Item::number)?.value().ok();
    let has_entry = |line: &Line| line.items.iter().filter_map(Item::number).nth(1).is_some();
    let has_blank = |line: &Line| line.items.iter().any(|item| item.blank().is_some());
    let is_indexed = lines.iter().zip(index(lines[0])?..).all(|(line, next)| index(line) == Some(next));
    let is_meant_to_have_entries = has_entry(lines[0]) || lines.iter().all(|line| has_blank(line));
    let bare = lines.iter().find(|line| is_indexed && is_meant_to_have_entries && !has_entry(line))?;
    Some(Unreadable::Unfinished { line: bare.number })
}
