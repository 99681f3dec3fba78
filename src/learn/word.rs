//! Pictures of a prefix of the pattern above a copy of itself. The lesson uses them to find borders.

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

    /// Draws the whole pattern, with the letters after the word faded. The copy is hidden.
    pub fn alone(&self) -> Snapshot<'a> {
        let mut upper = Row::new(PATTERN.prose(self.cx.lang), &self.run.pattern, 0);
        upper.paint_from(0, FAINT);
        upper.paint(0..self.prefix, PLAIN);
        let mut hidden = Row::new(Prose::default(), &self.run.pattern, 0);
        hidden.matters = 0..0;
        Snapshot::new(upper, vec![hidden])
    }

    /// Draws the word and its copy, with the copy's first `length` letters under the word's last `length`.
    pub fn over_copy(&self, length: usize) -> Snapshot<'a> {
        let mut copy = Row::new(COPY.prose(self.cx.lang), &self.run.pattern, self.prefix - length);
        copy.paint(0..self.prefix, FAINT);
        copy.paint(0..length, PLAIN);
        copy.matters = 0..self.prefix;
        Snapshot { lower: vec![copy], ..self.alone() }
    }

    /// Like `over_copy`, but highlights the overlap if it is a border, or else the first pair that differs.
    pub fn tried(&self, length: usize) -> Snapshot<'a> {
        let mut snapshot = self.over_copy(length);
        if length < self.prefix {
            overlap::mark(&mut snapshot, self.run, Under::Itself, self.prefix);
        }
        snapshot
    }

    /// Draws the longest border, labelled with its length. If there is no border, draws the one-letter
    /// overlap to show that even this overlap differs.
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

    /// The table row of border lengths: filled in for all shorter prefixes, with `entry` for this word.
    pub fn lengths(&self, entry: Entry) -> TableRow<'static> {
        let at = |prefix: usize| match prefix.cmp(&self.prefix) {
            Ordering::Less => Entry::Value(self.run.borders.longest(prefix) as i32),
            Ordering::Equal => entry,
            Ordering::Greater => Entry::Blank,
        };
        self.cx.table(LENGTH, (1..=self.run.m()).map(at))
    }

    /// Explains in one sentence why `length` is not the length of the longest border.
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
                "That would keep nothing, but {0} does have a border."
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
