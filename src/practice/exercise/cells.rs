//! An answer as a row of cells, which a learner fills in on the number pad.
//!
//! The answer itself is always text, so that typing, pasting and the pad all edit the same thing.

use std::ops::RangeInclusive;

use super::{EXAM_KINDS, Exercise};
use crate::formats::options::ExerciseKind;
use crate::practice::check::CheckedTable;
use crate::practice::reader::ShortAnswer;
use crate::words::glyph::Glyph;
use crate::words::prose::number;

/// Stands for an empty cell that comes before a filled one.
const BLANK: &str = "?";
/// No count in an exercise has more than three digits.
const LARGEST_COUNT: i32 = 999;

#[derive(Clone, Debug, PartialEq)]
pub struct Cells {
    pub values: Vec<Option<i32>>,
    pub keys: Keys,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Keys {
    /// Each key is a whole value, which fills a cell.
    Values(RangeInclusive<i32>),
    /// The keys are the digits of one number.
    Digits,
}

impl Keys {
    pub fn all(&self) -> Vec<i32> {
        match self {
            Self::Values(range) => range.clone().collect(),
            Self::Digits => (1..=9).chain([0]).collect(),
        }
    }
}

impl Exercise {
    /// What stands over each cell: an index, and a character or a pointer's name. It is empty if the answer
    /// is a string.
    pub fn cell_heads(&self) -> Vec<[String; 2]> {
        let run = &self.run;
        match self.kind {
            _ if self.asks_for_table() => (0..run.m())
                .map(|j| [run.shown(j).to_string(), Glyph::of(&run.pattern.at(j)).inline()])
                .collect(),
            ExerciseKind::Resume => {
                run.notation.pointers.search.map(|name| [String::new(), name.to_owned()]).into()
            }
            kind if EXAM_KINDS.contains(&kind) => vec![Default::default()],
            _ => Vec::new(),
        }
    }

    /// The cells that show the answer `typed`.
    pub fn cells(&self, typed: &str) -> Cells {
        let count = self.cell_heads().len();
        let mut values = plain_values(typed)
            .filter(|values| self.is_plain(values))
            .unwrap_or_else(|| self.read_values(typed).unwrap_or_default().into_iter().map(Some).collect());
        values.resize(count, None);
        let (notation, m) = (self.run.notation, self.run.m() as i32);
        let smallest = if notation.has_negative_entries() { -1 } else { 0 };
        let keys = match self.kind {
            ExerciseKind::Table | ExerciseKind::Nextval | ExerciseKind::Entry => {
                Keys::Values(smallest..=m - 1)
            }
            ExerciseKind::Resume => Keys::Values(smallest..=m),
            ExerciseKind::Slide | ExerciseKind::OneSlide => Keys::Values(1..=m),
            _ => Keys::Digits,
        };
        Cells { values, keys }
    }

    /// Whether each of `values` is one cell. In a table, `011` may be three entries.
    fn is_plain(&self, values: &[Option<i32>]) -> bool {
        !self.asks_for_table()
            || values.iter().flatten().all(|value| value.unsigned_abs() as usize <= self.run.m())
    }

    fn read_values(&self, typed: &str) -> Option<Vec<i32>> {
        match self.kind {
            _ if self.asks_for_table() => Some(CheckedTable::of(typed, None, &self.run).ok()?.values),
            ExerciseKind::Resume => Some(self.pointers(typed).ok()?.into()),
            _ => Some(vec![ShortAnswer::read(typed).ok()?.result().ok()?]),
        }
    }
}

/// Reads text that has only numbers and blanks, with spaces between them, as [`Cells::text`] writes it.
fn plain_values(typed: &str) -> Option<Vec<Option<i32>>> {
    let value = |word: &str| match word.replace('−', "-") {
        word if word == BLANK => Some(None),
        word if word.len() > 1 && word.starts_with('0') => None,
        word => word.parse().ok().map(Some),
    };
    typed.split_whitespace().map(value).collect()
}

impl Cells {
    pub fn text(&self) -> String {
        let end = self.values.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        let words: Vec<_> =
            self.values[..end].iter().map(|value| value.map_or(BLANK.to_owned(), number)).collect();
        words.join(" ")
    }

    pub fn is_partly_filled(&self) -> bool {
        self.values.contains(&None) && self.values.iter().any(Option::is_some)
    }

    /// The cell that the next key fills, unless the learner has picked another: the first empty one, or
    /// else the last.
    pub fn next_cell(&self) -> usize {
        self.values.iter().position(Option::is_none).unwrap_or(self.values.len().saturating_sub(1))
    }

    /// Presses `key` while `cell` is selected, and returns the cell to select next.
    pub fn press(&mut self, cell: usize, key: i32) -> usize {
        let value = &mut self.values[cell];
        *value = match self.keys {
            Keys::Values(_) => Some(key),
            Keys::Digits => {
                let longer = value.unwrap_or(0).saturating_mul(10).saturating_add(key);
                Some(longer).filter(|longer| (0..=LARGEST_COUNT).contains(longer)).or(*value)
            }
        };
        (cell + 1).min(self.values.len() - 1)
    }

    /// Erases the last digit of a count, or else `cell`, or the cell before it if that is already empty. It
    /// returns the cell to select next.
    pub fn erase(&mut self, cell: usize) -> usize {
        let cell = if self.values[cell].is_none() { cell.saturating_sub(1) } else { cell };
        let value = &mut self.values[cell];
        *value = value.filter(|&count| self.keys == Keys::Digits && count > 9).map(|count| count / 10);
        cell
    }
}
