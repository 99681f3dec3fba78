//! What a question gives, in a form that can be stored or put in a link.

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str};

use super::{EXAM_KINDS, Exercise, gives_text, has_place};
use crate::engine::{Event, Find, Text};
use crate::formats::options::ExerciseKind;
use crate::watch::Run;
use crate::watch::notation::Notation;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, say};

/// Longer strings would not fit across a sheet of paper.
const LONGEST_PATTERN: usize = 20;
const LONGEST_TEXT: usize = 40;
/// The characters that separate fields and questions. They are escaped inside a string.
const SEPARATORS: &AsciiSet = &CONTROLS.add(b'%').add(b'.').add(b'_').add(b'~');

#[derive(Clone, Debug, PartialEq)]
pub struct Givens {
    pub kind: ExerciseKind,
    pub notation: &'static Notation,
    pub pattern: String,
    pub text: String,
    pub place: usize,
}

/// Why some givens make no question.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unaskable {
    /// The link or the record that has them cannot be read.
    Damaged,
    PatternLength,
    TextLength,
    /// The place is not in the pattern, whose positions have these numbers.
    Place(usize, usize),
    NoMatch,
    NoJump,
}

impl Givens {
    /// The question. These givens must have passed [`Self::check`], or come from an [`Exercise`].
    pub fn exercise(&self) -> Exercise {
        let run = Run::of(&self.text, &self.pattern, self.notation, Find::First);
        Exercise { kind: self.kind, run, place: self.place }
    }

    /// Checks that the question has exactly one answer, and drops whatever its kind does not use.
    pub fn check(mut self) -> Result<Self, Unaskable> {
        let Self { kind, notation, .. } = self;
        if !gives_text(kind) {
            self.text.clear();
        }
        if !has_place(kind) {
            self.place = 0;
        }
        let length = |string: &str, limit| Text::within(string, limit).map(|text| text.len());
        let m = length(&self.pattern, LONGEST_PATTERN).filter(|&m| m > 1).ok_or(Unaskable::PatternLength)?;
        let n = length(&self.text, LONGEST_TEXT).filter(|&n| n >= m || !gives_text(kind));
        let first = notation.first_index;
        let fault = match kind {
            _ if !EXAM_KINDS.contains(&kind) => Some(Unaskable::Damaged),
            _ if n.is_none() => Some(Unaskable::TextLength),
            _ if self.place >= m => Some(Unaskable::Place(first, first + m - 1)),
            ExerciseKind::Resume => {
                let has_jump =
                    matches!(self.exercise().frame_after_first_mismatch().event, Event::Jump { .. });
                (!has_jump).then_some(Unaskable::NoJump)
            }
            _ if gives_text(kind) => {
                self.exercise().run.match_position(0).is_none().then_some(Unaskable::NoMatch)
            }
            _ => None,
        };
        fault.map_or(Ok(self), Err)
    }

    /// Writes `kind.table.place.pattern.text`. The result has no `_` or `~`, so those can separate it from other values.
    pub fn spell(&self) -> String {
        let [pattern, text] = [&self.pattern, &self.text].map(|string| escape(string));
        format!("{}.{}.{}.{pattern}.{text}", self.kind.key(), self.notation.key, self.place)
    }

    pub fn read(spelled: &str) -> Option<Self> {
        let [kind, notation, place, pattern, text] = spelled.split('.').collect::<Vec<_>>()[..] else {
            return None;
        };
        let unescape = |string| percent_decode_str(string).decode_utf8().ok().map(String::from);
        let givens = Self {
            kind: Keyed::from_key(kind)?,
            notation: Keyed::from_key(notation)?,
            pattern: unescape(pattern)?,
            text: unescape(text)?,
            place: place.parse().ok()?,
        };
        givens.check().ok()
    }
}

/// Characters outside ASCII stay as they are, because the link or the record escapes them afterwards.
fn escape(string: &str) -> String {
    let one = |character: char| match u8::try_from(character) {
        Ok(byte) if byte.is_ascii() => percent_encoding::percent_encode(&[byte], SEPARATORS).to_string(),
        _ => character.to_string(),
    };
    string.chars().map(one).collect()
}

impl Exercise {
    pub fn givens(&self) -> Givens {
        let Self { kind, place, ref run } = *self;
        Givens { kind, notation: run.notation, pattern: run.pattern.source(), text: run.text.source(), place }
    }
}

impl Unaskable {
    pub fn say(self, lang: Lang) -> Prose {
        match self {
            Self::Damaged => say!(
                lang,
                "This part of the link is damaged or cut short." | "链接的这一部分已损坏或被截断。"
            ),
            Self::PatternLength => say!(
                lang,
                "The pattern must have from 2 to {0} characters." | "模式串应有 2 到 {0} 个字符。",
                LONGEST_PATTERN
            ),
            Self::TextLength => say!(
                lang,
                "The text must be at least as long as the pattern, and have at most {0} characters."
                    | "主串不能比模式串短，且最多 {0} 个字符。",
                LONGEST_TEXT
            ),
            Self::Place(first, last) => say!(
                lang,
                "The position must be a number from {0} to {1}." | "位置应是 {0} 到 {1} 之间的整数。",
                first,
                last
            ),
            Self::NoMatch => say!(
                lang,
                "The text must contain the pattern. Otherwise the count depends on when a book stops searching."
                    | "主串必须包含模式串，否则各教材结束匹配的时机不同，答案不唯一。"
            ),
            Self::NoJump => say!(
                lang,
                "Choose strings in which at least one character matches before the first mismatch. With `nextval`, `j` must also have somewhere to jump."
                    | "请换两个串：第一次失配前至少要匹配一个字符；用 `nextval` 时，`j` 还须有处可退。"
            ),
        }
    }
}
