//! Recognising a program's table as one of the books'.

use crate::program::{Datum, Outcome};
use crate::watch::notation::{NOTATIONS, Notation};

/// A notation, and the cell in which a program keeps its first entry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub notation: &'static Notation,
    pub first: usize,
    /// Whether an entry must have the book's own value, even if another would also work.
    pub is_strict: bool,
    /// Whether the program's table had exactly the book's values on every probe.
    pub is_exact: bool,
}

pub type Cells = Vec<Option<i64>>;

/// Whether a run has neither returned a table nor written to one. That happens when all its entries can
/// keep their first value, so it is not a fault.
pub fn is_unseen(outcome: &Outcome) -> bool {
    outcome.halt.is_none() && outcome.table.is_none() && !matches!(outcome.returned, Datum::Numbers(_))
}

/// The table that a run returns, or else the one that it has used.
pub fn given(outcome: &Outcome) -> Cells {
    match (&outcome.returned, &outcome.table) {
        (Datum::Numbers(cells), _) => cells.clone(),
        (_, table) => table.as_ref().map(|table| table.entries.clone()).unwrap_or_default(),
    }
}

impl Shape {
    /// The shape that most entries of these tables fit, if it fits the first table and most of the rest.
    ///
    /// `π` from 1 and `next` with a first 0 can be the same array, and then it matters how the program counts.
    pub fn nearest(tables: &[(&[u8], Cells)], counts_from_one: bool) -> Option<Self> {
        let placed = |is_own: bool| {
            NOTATIONS.iter().map(move |&notation| Self {
                notation,
                first: notation.first_index ^ usize::from(!is_own),
                is_strict: false,
                is_exact: false,
            })
        };
        let fitting = |shape: &Self, tables: &[(&[u8], Cells)]| -> usize {
            // In JavaScript, an undefined first entry is copied into other entries, so those count as fitting.
            let unset = |cells: &Cells| match shape.lacks_first_entry(cells) {
                true => cells[shape.first..].iter().filter(|cell| cell.is_none()).count(),
                false => 0,
            };
            tables
                .iter()
                .map(|(pattern, cells)| pattern.len().min(shape.fitting(cells, pattern) + unset(cells)))
                .sum()
        };
        let entries: usize = tables.iter().map(|(pattern, _)| pattern.len()).sum();
        let shapes: Vec<_> = placed(true).chain(placed(false)).collect();
        let counts_alike = |shape: &Self| (shape.notation.first_index == 1) == counts_from_one;
        let rank = |shape: &Self| {
            (fitting(shape, tables), shape.first == shape.notation.first_index, counts_alike(shape))
        };
        let best = shapes.into_iter().rev().max_by_key(rank)?;
        (fitting(&best, tables.get(..1)?) == tables[0].0.len() && 4 * fitting(&best, tables) >= 3 * entries)
            .then_some(best)
    }

    /// The lengths of the borders that `cell` chooses among, longest first, and the character after its prefix.
    fn choices(self, cell: usize, pattern: &[u8]) -> Option<(Vec<usize>, Option<u8>)> {
        let prefix = self.notation.table.prefix_of(cell.checked_sub(self.first)?);
        let read = pattern.get(..prefix)?;
        Some((
            (0..prefix).rev().filter(|&length| read.ends_with(&read[..length])).collect(),
            pattern.get(prefix).copied(),
        ))
    }

    /// How the book writes a border of `length`. `None` means that there is nothing to fall back on.
    fn written(self, length: Option<usize>) -> i64 {
        let has_nowhere = !self.notation.table.is_inclusive() && !self.notation.has_unread_entry;
        length.map_or(-i64::from(has_nowhere), |length| length as i64) + i64::from(self.notation.offset)
    }

    /// What the book has in `cell`.
    pub fn value(self, cell: usize, pattern: &[u8]) -> Option<i64> {
        let (borders, next) = self.choices(cell, pattern)?;
        let is_useful = |&length: &usize| !self.notation.is_refined() || Some(pattern[length]) != next;
        Some(self.written(borders.into_iter().find(is_useful)))
    }

    fn cells(self, pattern: &[u8]) -> std::ops::Range<usize> {
        self.first..self.first + pattern.len()
    }

    fn fitting(self, cells: &Cells, pattern: &[u8]) -> usize {
        let fits = |&cell: &usize| match cells.get(cell).copied().flatten() {
            None => cell == self.first && self.notation.has_unread_entry,
            value => value == self.value(cell, pattern),
        };
        self.cells(pattern).filter(fits).count()
    }

    /// Whether the first entry was never set. `pi` needs it, but its loop starts at the second entry.
    pub fn lacks_first_entry(self, cells: &Cells) -> bool {
        self.notation.table.is_inclusive() && matches!(cells.get(self.first..), Some([None, Some(_), ..]))
    }

    pub fn is_exactly(self, cells: &Cells, pattern: &[u8]) -> bool {
        self.fitting(cells, pattern) == pattern.len()
    }

    /// Whether a search can safely follow `value` in `cell`. The value may skip any border that `nextval` skips.
    pub fn is_valid(self, cell: usize, value: i64, pattern: &[u8]) -> bool {
        let Some((borders, next)) = self.choices(cell, pattern) else { return true };
        let hopeless =
            borders.iter().take_while(|&&length| !self.is_strict && Some(pattern[length]) == next).count();
        (0..=hopeless).any(|passed| value == self.written(borders.get(passed).copied()))
    }

    /// The first cell with a wrong or missing value. The first cell may be unset if the search never reads it.
    pub fn first_invalid(self, cells: &Cells, pattern: &[u8]) -> Option<usize> {
        self.cells(pattern).find(|&cell| match cells.get(cell).copied().flatten() {
            Some(value) => !self.is_valid(cell, value, pattern),
            None => !(cell == self.first && (self.notation.has_unread_entry || pattern.len() == 1)),
        })
    }
}
