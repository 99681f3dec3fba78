//! A notation: everything that a book decides about the table. `books.rs` describes each, once.

mod books;
mod descriptions;
mod pointers;

use std::fmt;

pub use self::books::*;
pub use self::pointers::Pointers;
use crate::engine::{Borders, Find, Table};
use crate::words::keyed::Keyed;
use crate::words::prose::{Arg, Lang, Phrase, Prose, Tone, number, numbers, phrase, say};

/// The word on which every definition rests, for pages that stand alone.
pub const BORDER: &Phrase = phrase!(
    "A border of a string is a shorter string that both begins and ends it, like `ab` in `abcab`."
        | "相等的前后缀：既是前缀又是后缀、且比原串短的子串，如 `abcab` 中的 `ab`。"
);

pub(crate) struct Notation {
    /// Its name in links and stored data.
    pub key: &'static str,
    /// What the engine builds for it, which fixes the steps.
    pub table: Table,
    /// What the first cell of the text, the pattern and the table is called.
    pub first_index: usize,
    /// What an entry adds to a border's length, and the lower pointer to the number of characters matched.
    pub offset: i32,
    /// Whether the first entry holds a length of 0 and is never read, instead of the mark for "nowhere".
    pub has_unread_entry: bool,
    /// The array's name in formulas.
    pub array: &'static str,
    pub pointers: Pointers,
    /// Whether a match is given as its shift, which counts from 0, beside its position.
    pub reports_shift: bool,
    pub loop_shape: Loop,
    /// This notation without a second pass, and with one. One of the two is itself.
    pub plain: &'static Notation,
    pub refined: &'static Notation,
    /// A name that tells it from the others.
    pub title: &'static Phrase,
}

/// How a book's programs write the loop.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Loop {
    /// One comparison a turn: advance, shift or jump.
    ThreeBranches,
    /// A `while` that falls back, then an `if` that advances.
    WhileIf,
    /// `j` falls to the index before the first, where it counts as equal.
    Sentinel,
}

impl Loop {
    /// Whether `i` is still on a match's last character when the match is reported.
    pub fn reports_before_advancing(self) -> bool {
        self == Self::WhileIf
    }

    /// Whether the builder moves `i` on to an entry before it writes it.
    pub fn advances_before_writing(self) -> bool {
        self == Self::Sentinel
    }
}

/// An index or a position as a book shows it. It cannot be used to index anything.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shown(usize);

impl Notation {
    /// The cell `index`, counted from 0, as this book counts it.
    pub fn shown(&self, index: usize) -> Shown {
        Shown(index + self.first_index)
    }

    /// The lower pointer's value when `matched` characters have matched.
    pub fn pointer(&self, matched: usize) -> i32 {
        matched as i32 + self.offset
    }

    /// Whether the lower pointer is on the last cell that has matched, rather than on the next to compare.
    pub fn pointer_lags(&self) -> bool {
        self.offset < self.first_index as i32
    }

    /// What a lower pointer that lags stands for.
    pub fn lag(&self, lang: Lang) -> Prose {
        match self.offset {
            _ if !self.pointer_lags() => Prose::default(),
            0 => say!(lang, "`j` is the number of characters matched." | "`j` 是已匹配的字符个数。"),
            _ => say!(
                lang,
                "`j` is the index of the last character matched." | "`j` 是已匹配部分末字符的下标。"
            ),
        }
    }

    /// The length that an entry or the lower pointer stands for. It may be out of range.
    pub fn length_of(&self, value: i32) -> i32 {
        value - self.offset
    }

    /// What the book's program returns for a match at `start`.
    pub fn reported(&self, start: usize) -> i32 {
        if self.reports_shift { start as i32 } else { self.shown(start).number() }
    }

    /// What stands for "not found" and, in a table that has one, for "nowhere to fall back to".
    pub fn nowhere(&self) -> i32 {
        self.reported(0) - 1
    }

    /// The lower pointer's way to the sentinel and back: `1 → 0 → 1`.
    pub fn through_sentinel(&self) -> Prose {
        Prose::of(Tone::Code, &*format!("{0} → {1} → {0}", self.pointer(0), self.nowhere()))
    }

    /// The entry that is read when `matched` characters have matched, if one is.
    pub fn entry_for(&self, matched: usize) -> Option<usize> {
        self.table.entry_for(matched).filter(|_| matched > 0 || !self.has_unread_entry)
    }

    /// Whether `other` has the same values for every pattern, under other indices.
    pub fn is_renumbering_of(&self, other: &Self) -> bool {
        self != other
            && (self.table, self.offset, self.has_unread_entry)
                == (other.table, other.offset, other.has_unread_entry)
    }

    pub fn is_refined(&self) -> bool {
        self.table.is_refined()
    }

    pub fn has_negative_entries(&self) -> bool {
        self.smallest_length() + self.offset < 0
    }

    fn smallest_length(&self) -> i32 {
        if self.table.is_inclusive() || self.has_unread_entry { 0 } else { Borders::NOWHERE }
    }

    /// The notations of the table's rows as it is built: the first pass's, then any second's.
    pub fn passes(&'static self) -> Vec<&'static Self> {
        if self.is_refined() { vec![self.plain, self] } else { vec![self] }
    }

    /// The value of `entry`, as the book prints it.
    pub fn value(&self, borders: &Borders, entry: usize) -> i32 {
        borders.fallbacks(self.table)[self.table.prefix_of(entry)].max(self.smallest_length()) + self.offset
    }

    /// All values, as the book prints them.
    pub fn values(&self, borders: &Borders, find: Find) -> Vec<i32> {
        (0..self.table.len(borders.pattern_len(), find)).map(|entry| self.value(borders, entry)).collect()
    }

    /// The first `limit` values, and an ellipsis if there are more.
    pub fn preview(&self, borders: &Borders, find: Find, limit: usize) -> String {
        let len = self.table.len(borders.pattern_len(), find);
        let values: Vec<_> = (0..len.min(limit)).map(|entry| self.value(borders, entry)).collect();
        numbers(&values) + if len > limit { " …" } else { "" }
    }

    /// `next[5]`.
    pub fn entry_name(&self, entry: usize) -> Prose {
        Prose::of(Tone::Code, &*format!("{}[{}]", self.array, self.shown(entry)))
    }

    /// `next[5] = 2`.
    pub fn equation(&self, borders: &Borders, entry: usize) -> Prose {
        let mut equation = self.entry_name(entry);
        equation.push(Tone::Code, &format!(" = {}", number(self.value(borders, entry))));
        equation
    }

    /// The reading of the table after `matched` characters, such as `next[5] = 2`. It is empty if no entry is read.
    pub fn lookup(&self, borders: &Borders, matched: usize) -> Prose {
        self.entry_for(matched).map_or_else(Prose::default, |entry| self.equation(borders, entry))
    }
}

impl Keyed for &'static Notation {
    const ALL: &'static [Self] = NOTATIONS;

    fn key(self) -> &'static str {
        self.key
    }
}

impl Default for &'static Notation {
    fn default() -> Self {
        &NEXT
    }
}

impl PartialEq for Notation {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl fmt::Debug for Notation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.key)
    }
}

impl Shown {
    /// The number that a learner reads or types.
    pub fn number(self) -> i32 {
        self.0 as i32
    }
}

impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl From<Shown> for Arg<'_> {
    fn from(shown: Shown) -> Self {
        Self::Number(shown.number())
    }
}
