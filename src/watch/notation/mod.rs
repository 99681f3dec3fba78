//! A notation is one textbook's way to define, number and name the table. `books.rs` lists the notations.

mod books;
mod descriptions;
mod pointers;

use std::fmt;

pub use self::books::*;
pub use self::pointers::Pointers;
use crate::engine::{Borders, Find, Table};
use crate::words::keyed::Keyed;
use crate::words::prose::{Arg, Lang, Phrase, Prose, Tone, number, numbers, phrase, say};

/// The definition of "border", for pages such as printouts that are read without the lesson.
pub const BORDER: &Phrase = phrase!(
    "A border of a string is a shorter string that both begins and ends it, like `ab` in `abcab`."
        | "相等的前后缀：既是前缀又是后缀、且比原串短的子串，如 `abcab` 中的 `ab`。"
);

pub(crate) struct Notation {
    /// The notation's name in links and stored data.
    pub key: &'static str,
    /// The table that the engine builds for this notation. It determines the run's steps.
    pub table: Table,
    /// The index of the first cell of the text, the pattern and the table: 0 or 1.
    pub first_index: usize,
    /// The number that is added to a border's length to give its entry, and to the number of matched
    /// characters to give `j`.
    pub offset: i32,
    /// True if the first entry is a 0 that is never read. Otherwise a table that has an entry for the empty
    /// prefix stores [`Notation::nowhere`] in it.
    pub has_unread_entry: bool,
    /// The array's name in formulas.
    pub array: &'static str,
    pub pointers: Pointers,
    /// True if the book reports a match by its shift, which counts from 0. The page then shows both the shift
    /// and the position.
    pub reports_shift: bool,
    pub loop_shape: Loop,
    /// The forms of this notation without and with the `nextval` pass. One of the two is this notation
    /// itself.
    pub plain: &'static Notation,
    pub refined: &'static Notation,
    /// The name that is shown to the reader. No two notations have the same title.
    pub title: &'static Phrase,
}

/// How a book's programs write the loop.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Loop {
    /// Each iteration makes one comparison, and then advances, shifts or jumps.
    ThreeBranches,
    /// A `while` that falls back, then an `if` that advances.
    WhileIf,
    /// `j` can fall back to the index before the first, called the sentinel. The loop treats that like an
    /// equal pair, and advances both pointers.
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

/// An index or a position as a book numbers it. It is a separate type so that it cannot be used as an index.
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

    /// Says what `j` means in a notation where [`Notation::pointer_lags`] is true. It is empty for the
    /// others.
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

    /// The value that means "not found". Tables that need a value for "nowhere to fall back to" use it too.
    pub fn nowhere(&self) -> i32 {
        self.reported(0) - 1
    }

    /// The values of `j` as it falls to the sentinel and advances again: `1 → 0 → 1`.
    pub fn through_sentinel(&self) -> Prose {
        Prose::of(Tone::Code, &*format!("{0} → {1} → {0}", self.pointer(0), self.nowhere()))
    }

    /// The entry that is read when `matched` characters have matched, if one is.
    pub fn entry_for(&self, matched: usize) -> Option<usize> {
        self.table.entry_for(matched).filter(|_| matched > 0 || !self.has_unread_entry)
    }

    /// True if `other` is a different notation whose table has the same values for every pattern.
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

    /// The notation of each pass that builds the table: one for a plain table, and two for `nextval`.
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

    /// The name of an entry, such as `next[5]`.
    pub fn entry_name(&self, entry: usize) -> Prose {
        Prose::of(Tone::Code, &*format!("{}[{}]", self.array, self.shown(entry)))
    }

    /// An entry with its value, such as `next[5] = 2`.
    pub fn equation(&self, borders: &Borders, entry: usize) -> Prose {
        let mut equation = self.entry_name(entry);
        equation.push(Tone::Code, &format!(" = {}", number(self.value(borders, entry))));
        equation
    }

    /// The entry that is read after `matched` characters, such as `next[5] = 2`. It is empty if no entry is
    /// read.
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
