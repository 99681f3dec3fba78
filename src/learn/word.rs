//! A beginning of the pattern over a copy of itself: the picture in which borders are found.

use std::cmp::Ordering;

use super::Context;
use super::context::PATTERN;
use crate::drawing::picture::{FAINT, PLAIN};
use crate::drawing::snapshot::{Entry, Row, Snapshot, TableRow};
use crate::engine::Under;
use crate::watch::{Run, overlap};
use crate::words::prose::{Arg, Phrase, Prose, Tone, phrase, quote, say};

const COPY: &Phrase = phrase!("copy" | "副本");
pub const LENGTH: &Phrase = phrase!("length" | "长度");

/// The pattern's first `prefix` letters.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub cx: &'a Context,
    pub run: &'a Run,
    pub prefix: usize,
}

impl<'a> Word<'a> {
    pub fn longest(&self) -> usize {
        self.run.borders.longest(self.prefix)
    }

    pub fn quoted(&self) -> Arg<'a> {
        quote(&self.run.pattern, 0..self.prefix, Tone::Code)
    }

    pub fn quoted_border(&self) -> Arg<'a> {
        quote(&self.run.pattern, 0..self.longest(), Tone::Border)
    }

    /// The word within its pattern, with no copy in sight.
    pub fn alone(&self) -> Snapshot<'a> {
        let mut upper = Row::new(PATTERN.prose(self.cx.lang), &self.run.pattern, 0);
        upper.paint_from(0, FAINT);
        upper.paint(0..self.prefix, PLAIN);
        let mut hidden = Row::new(Prose::default(), &self.run.pattern, 0);
        hidden.matters = 0..0;
        Snapshot::new(upper, vec![hidden])
    }

    /// The copy lies with its first `length` letters under the word's end.
    pub fn over_copy(&self, length: usize) -> Snapshot<'a> {
        let mut copy = Row::new(COPY.prose(self.cx.lang), &self.run.pattern, self.prefix - length);
        copy.paint(0..self.prefix, FAINT);
        copy.paint(0..length, PLAIN);
        copy.matters = 0..self.prefix;
        Snapshot { lower: vec![copy], ..self.alone() }
    }

    /// The same, marked as a border or at the first pair that differs.
    pub fn tried(&self, length: usize) -> Snapshot<'a> {
        let mut snapshot = self.over_copy(length);
        if length < self.prefix {
            overlap::mark(&mut snapshot, self.run, Under::Itself, self.prefix);
        }
        snapshot
    }

    /// The longest border, measured; or the shortest overlap, if even that clashes.
    pub fn solved(&self) -> Snapshot<'a> {
        let length = self.longest();
        if length == 0 {
            return if self.prefix > 1 { self.tried(1) } else { self.alone() };
        }
        let mut snapshot = self.tried(length);
        snapshot.bracket_pairs(
            0..length,
            Tone::Border,
            say!(self.cx.lang, "length {0}" | "长度 {0}", length),
        );
        snapshot
    }

    /// The picture of a wrong guess at the longest border's length.
    pub fn guessed(&self, length: usize) -> Snapshot<'a> {
        let mut snapshot = self.tried(length.min(self.prefix));
        if length >= self.prefix {
            let label = say!(self.cx.lang, "the whole: {0}" | "整个串：{0}", self.prefix);
            snapshot.bracket_pairs(0..self.prefix, Tone::Muted, label);
        }
        snapshot
    }

    /// The lengths for all shorter beginnings, then this word's `entry`.
    pub fn lengths(&self, entry: Entry) -> TableRow<'static> {
        let at = |prefix: usize| match prefix.cmp(&self.prefix) {
            Ordering::Less => Entry::Value(self.run.borders.longest(prefix) as i32),
            Ordering::Equal => entry,
            Ordering::Greater => Entry::Blank,
        };
        self.cx.table(LENGTH, (1..=self.run.m()).map(at))
    }

    /// Why `length` is not that of the longest border, in one sentence.
    pub fn objection(&self, length: usize) -> Prose {
        let Self { cx, run, prefix } = *self;
        let part = |cells, tone| quote(&run.pattern, cells, tone);
        if length >= prefix {
            say!(
                cx.lang,
                "A border must be shorter than the whole of {0}." | "前缀和后缀必须比 {0} 本身短。",
                self.quoted()
            )
        } else if run.first_difference(prefix, length).is_some() {
            say!(
                cx.lang,
                "{0} begins with {1} but ends with {2}, so that is not a border."
                    | "{0} 的前缀 {1} 与后缀 {2} 不相等。",
                self.quoted(),
                part(0..length, Tone::Code),
                part(prefix - length..prefix, Tone::Code)
            )
        } else if length == 0 {
            say!(
                cx.lang,
                "That keeps nothing, but {0} does end the way it begins."
                    | "这样就什么都不保留了，可 {0} 有相等的前后缀。",
                self.quoted()
            )
        } else {
            say!(
                cx.lang,
                "{0} is a border, but there is a longer one." | "{0} 确实既是前缀又是后缀，但还有更长的。",
                part(0..length, Tone::Border)
            )
        }
    }
}
