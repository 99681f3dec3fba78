//! Words in both languages, and sentences made of coloured spans.
//!
//! A phrase is a template. `{0}` is an argument, `{0|match|matches}` picks a word by the number
//! in it, and backticks mark code; `` `i` `` and `` `j` `` take their pointers' colours. A phrase
//! whose two languages use different arguments does not compile.

use std::ops::Range;

use crate::engine::Text;
use crate::words::glyph::Glyph;
use crate::words::keyed::keyed;

/// The most characters of the user's input that a sentence quotes. Of a longer part, only the two ends are
/// quoted.
const QUOTE_LIMIT: usize = QUOTE_HEAD + 1 + QUOTE_TAIL;
const QUOTE_HEAD: usize = 6;
const QUOTE_TAIL: usize = 5;

keyed! {
    pub enum Lang { En = "en", Zh = "zh" }
}

keyed! {
    /// What a colour means, in pictures, prose, code and plots alike.
    pub enum Tone {
        Plain = "plain",
        Muted = "muted",
        Code = "code",
        Strong = "strong",
        Equal = "equal",
        Unequal = "unequal",
        Border = "border",
        I = "i",
        J = "j",
    }
}

/// `phrase!("English" | "中文")`, checked when it is compiled. A name that is the same in both is given once.
macro_rules! phrase {
    ($both:literal) => {
        $crate::words::prose::phrase!($both | $both)
    };
    ($en:literal | $zh:literal) => {
        const { &$crate::words::prose::Phrase::new($en, $zh) }
    };
}

/// `say!(lang, "English {0}" | "中文 {0}", argument)` fills in the phrase for `lang` and returns [`Prose`].
macro_rules! say {
    ($lang:expr, $en:literal | $zh:literal $(, $arg:expr)* $(,)?) => {
        const { &$crate::words::prose::Phrase::taking(<[&str]>::len(&[$(stringify!($arg)),*]), $en, $zh) }
            .with($lang, &[$($crate::words::prose::Arg::from($arg)),*])
    };
}

pub(crate) use {phrase, say};

impl Lang {
    /// The value of HTML's `lang` attribute.
    pub fn tag(self) -> &'static str {
        phrase!("en" | "zh-CN").text(self)
    }

    pub fn other(self) -> Self {
        match self {
            Self::En => Self::Zh,
            Self::Zh => Self::En,
        }
    }
}

/// One message in both languages.
#[derive(Debug, PartialEq)]
pub struct Phrase {
    en: &'static str,
    zh: &'static str,
}

impl Phrase {
    pub const fn new(en: &'static str, zh: &'static str) -> Self {
        Self::taking(0, en, zh)
    }

    pub const fn taking(arguments: usize, en: &'static str, zh: &'static str) -> Self {
        let all = (1 << arguments) - 1;
        assert!(slots(en) == all && slots(zh) == all, "both languages must use every argument");
        Self { en, zh }
    }

    pub fn text(&self, lang: Lang) -> &'static str {
        match lang {
            Lang::En => self.en,
            Lang::Zh => self.zh,
        }
    }

    pub fn prose(&self, lang: Lang) -> Prose {
        self.with(lang, &[])
    }

    pub fn with(&self, lang: Lang, args: &[Arg]) -> Prose {
        let mut prose = Prose::default();
        for (index, part) in self.text(lang).split('`').enumerate() {
            let tone = match part {
                _ if index % 2 == 0 => Tone::Plain,
                "i" => Tone::I,
                "j" => Tone::J,
                _ => Tone::Code,
            };
            prose.push_template(tone, part, args);
        }
        prose
    }
}

/// The arguments that a template uses, as a bit set.
const fn slots(template: &str) -> u32 {
    let bytes = template.as_bytes();
    let mut set = 0;
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at] == b'{' {
            set |= 1 << (bytes[at + 1] - b'0');
        }
        at += 1;
    }
    set
}

/// A value for a slot such as `{0}`. Arguments are never read as templates, so the user's text is safe in
/// them.
#[derive(Clone, Copy)]
pub enum Arg<'a> {
    /// An index or a table's value.
    Number(i32),
    /// An amount, with its thousands separated.
    Count(u64),
    Word(&'a str),
    Prose(&'a Prose),
    Quote {
        text: &'a Text,
        start: usize,
        end: usize,
        tone: Tone,
    },
}

/// Quotes a part of the user's input. Invisible characters are shown as signs, and a long part is shortened
/// in the middle.
pub fn quote(text: &Text, range: Range<usize>, tone: Tone) -> Arg<'_> {
    Arg::Quote { text, start: range.start, end: range.end, tone }
}

pub fn letter(text: &Text, index: usize, tone: Tone) -> Arg<'_> {
    quote(text, index..index + 1, tone)
}

pub fn whole(text: &Text) -> Arg<'_> {
    quote(text, 0..text.len(), Tone::Code)
}

pub fn count(amount: usize) -> Arg<'static> {
    Arg::Count(amount as u64)
}

impl From<usize> for Arg<'_> {
    fn from(number: usize) -> Self {
        Self::Number(number as i32)
    }
}

impl From<i32> for Arg<'_> {
    fn from(number: i32) -> Self {
        Self::Number(number)
    }
}

impl<'a> From<&'a str> for Arg<'a> {
    fn from(word: &'a str) -> Self {
        Self::Word(word)
    }
}

impl<'a> From<&'a Prose> for Arg<'a> {
    fn from(prose: &'a Prose) -> Self {
        Self::Prose(prose)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub tone: Tone,
    pub text: String,
}

/// One or more sentences, as coloured spans.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(pub Vec<Span>);

impl Prose {
    pub fn of<'a>(tone: Tone, arg: impl Into<Arg<'a>>) -> Self {
        let mut prose = Self::default();
        prose.push_arg(tone, arg.into());
        prose
    }

    pub fn push(&mut self, tone: Tone, text: &str) {
        match self.0.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.tone == tone => last.text.push_str(text),
            _ => self.0.push(Span { tone, text: text.to_owned() }),
        }
    }

    /// Appends the sentence `next`, after a space if the language is English.
    pub fn then(mut self, lang: Lang, next: Prose) -> Self {
        if lang == Lang::En && !self.is_empty() && !next.is_empty() {
            self.push(Tone::Plain, " ");
        }
        self.push_arg(Tone::Plain, Arg::Prose(&next));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn plain(&self) -> String {
        self.0.iter().map(|span| span.text.as_str()).collect()
    }

    /// Adds `template` with its slots filled. [`Phrase::taking`] has checked their numbers.
    fn push_template(&mut self, tone: Tone, mut template: &str, args: &[Arg]) {
        while let Some((before, rest)) = template.split_once('{') {
            let (slot, after) = rest.split_once('}').expect("a slot is closed");
            let (number, words) = slot.split_at(1);
            let arg = args[number.parse::<usize>().expect("a slot starts with its number")];
            self.push(tone, before);
            match (words.strip_prefix('|').and_then(|words| words.split_once('|')), arg) {
                (Some((singular, _)), Arg::Number(1) | Arg::Count(1)) => self.push(tone, singular),
                (Some((_, plural)), _) => self.push(tone, plural),
                (None, _) => self.push_arg(tone, arg),
            }
            template = after;
        }
        self.push(tone, template);
    }

    fn push_characters(&mut self, tone: Tone, text: &Text, indices: Range<usize>) {
        for index in indices {
            self.push(tone, &Glyph::of(&text.at(index)).inline());
        }
    }

    fn push_arg(&mut self, tone: Tone, arg: Arg) {
        match arg {
            Arg::Number(value) => self.push(tone, &number(value)),
            Arg::Count(amount) => self.push(tone, &grouped(amount)),
            Arg::Word(word) => self.push(tone, word),
            Arg::Prose(prose) => prose.0.iter().for_each(|span| self.push(span.tone, &span.text)),
            Arg::Quote { text, start, end, tone } if end - start <= QUOTE_LIMIT => {
                self.push_characters(tone, text, start..end);
            }
            Arg::Quote { text, start, end, tone } => {
                self.push_characters(tone, text, start..start + QUOTE_HEAD);
                self.push(tone, "…");
                self.push_characters(tone, text, end - QUOTE_TAIL..end);
            }
        }
    }
}

/// Formats a number with the minus sign `−` rather than a hyphen.
pub fn number(value: i32) -> String {
    if value < 0 { format!("−{}", value.unsigned_abs()) } else { value.to_string() }
}

/// Numbers with spaces between them.
pub fn numbers(values: &[i32]) -> String {
    values.iter().map(|&value| number(value)).collect::<Vec<_>>().join(" ")
}

/// An amount with its thousands separated.
pub fn grouped(amount: u64) -> String {
    let mut digits = amount.to_string();
    let mut at = digits.len();
    while at > 3 {
        at -= 3;
        digits.insert(at, ',');
    }
    digits
}
