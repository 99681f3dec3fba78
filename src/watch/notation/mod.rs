//! A notation: everything that a book decides about the table. `books.rs` describes each, once.

mod books;

use std::fmt;

pub use self::books::*;
use crate::engine::{Borders, Find, Table};
use crate::words::keyed::Keyed;
use crate::words::prose::{Arg, Phrase, Prose, Tone, number, numbers};

pub(crate) struct Notation {
    /// Its name in links and stored data.
    pub key: &'static str,
    /// What the engine builds for it, which fixes the steps.
    pub table: Table,
    /// What the first cell of the text, the pattern and the table is called.
    pub first_index: usize,
    /// What an entry adds to a border's length.
    pub offset: i32,
    /// The array's name in formulas.
    pub array: &'static str,
    /// What stands on the upper pointer while the first pass builds the table.
    pub builder_pointer: &'static str,
    pub loop_shape: Loop,
    /// This notation without a second pass, and with one. One of the two is itself.
    pub plain: &'static Notation,
    pub refined: &'static Notation,
    /// A name that tells it from the others.
    pub title: &'static Phrase,
    /// Who uses it.
    pub readers: &'static Phrase,
    /// What an entry is, in one sentence.
    pub definition: &'static Phrase,
    /// How it follows from the borders' lengths, or from another notation.
    pub derivation: &'static Phrase,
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

    /// The cell, counted from 0, that a learner means by `typed`. It may be out of range.
    pub fn meant(&self, typed: i32) -> i32 {
        typed - self.first_index as i32
    }

    /// The index before the first, which stands for "not found" and "nowhere to fall back to".
    pub fn nowhere(&self) -> i32 {
        self.first_index as i32 - 1
    }

    pub fn is_refined(&self) -> bool {
        self.table.is_refined()
    }

    pub fn has_negative_entries(&self) -> bool {
        let smallest_length = if self.table.is_inclusive() { 0 } else { Borders::NOWHERE };
        smallest_length + self.offset < 0
    }

    /// The notations of the table's rows as it is built: the first pass's, then any second's.
    pub fn passes(&'static self) -> Vec<&'static Self> {
        if self.is_refined() { vec![self.plain, self] } else { vec![self] }
    }

    /// The value of `entry`, as the book prints it.
    pub fn value(&self, borders: &Borders, entry: usize) -> i32 {
        borders.fallbacks(self.table)[self.table.prefix_of(entry)] + self.offset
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

    /// The reading of the table after `matched` characters, such as `next[5] = 2` or
    /// `f[4] + 1 = 2`. It is empty if no entry is read.
    pub fn lookup(&self, borders: &Borders, matched: usize) -> Prose {
        let Some(entry) = self.table.entry_for(matched) else { return Prose::default() };
        let correction = self.first_index as i32 - self.offset;
        if correction == 0 {
            return self.equation(borders, entry);
        }
        let mut lookup = self.entry_name(entry);
        lookup.push(Tone::Code, &format!(" + {correction} = {}", self.value(borders, entry) + correction));
        lookup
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
