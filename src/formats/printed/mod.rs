//! Strings as books print them, such as `S = 'abab'` or `“a b a b”`, and what they stand for.

mod latex;
mod pair;

#[cfg(test)]
mod tests;

use crate::engine::{Symbol, Text};
use crate::watch::Run;
use crate::words::prose::{Lang, Phrase, Prose, phrase, say, whole};

/// No book prints a longer one, or gives it a longer name.
const LONGEST: usize = 400;
const LONGEST_NAME: usize = 20;
const SPACES: &[char] = &[' ', '\t', '\u{3000}', '\u{a0}'];
const BETWEEN_LETTERS: &[char] = &[',', '，', '、'];
const AFTER_NAME: &[char] = &['=', '＝', ':', '：'];
const CHINESE_IS: &[char] = &['为', '是'];
const AFTER_STRING: &[char] = &[';', '；', ',', '，', '.', '。'];
const QUOTES: &[char] =
    &['⟨', '⟩', '"', '\'', '`', '“', '”', '‘', '’', '′', '″', '＂', '＇', '「', '」', '『', '』'];
const LATEX: &[char] = &['$', '\\'];

/// A quick look, small enough for the first page, for whether [`Bare::of`] is worth asking.
pub fn is_possible(run: &Run) -> bool {
    let is_mark = |&symbol: &Symbol| {
        [QUOTES, SPACES, BETWEEN_LETTERS, AFTER_NAME, LATEX]
            .iter()
            .any(|marks| marks.iter().any(|&mark| mark as Symbol == symbol))
    };
    [&run.text, &run.pattern].iter().any(|part| part.len() <= LONGEST && part.symbols().iter().any(is_mark))
}

/// The input's letters alone, for each of its two parts that has more than them.
#[derive(Debug, PartialEq)]
pub struct Bare {
    pub text: Option<String>,
    pub pattern: Option<String>,
    /// Whether both strings were written in one field.
    is_pair: bool,
}

impl Bare {
    pub fn of(run: &Run) -> Option<Self> {
        let sources = [&run.text, &run.pattern].map(|part| (part.len() <= LONGEST).then(|| part.source()));
        if let Some([text, pattern]) = sources.iter().flatten().find_map(|source| pair::find(source)) {
            let (text, pattern) = without_padding(Some(text), Some(pattern), run);
            return Some(Self { text, pattern, is_pair: true });
        }
        let [text, pattern] = sources.map(|source| bare(&source?));
        let (text, pattern) = without_padding(text, pattern, run);
        (text.is_some() || pattern.is_some()).then_some(Self { text, pattern, is_pair: false })
    }

    /// The words on the button that takes the offer.
    pub fn action(&self) -> &'static Phrase {
        if self.is_pair {
            phrase!("Fill both fields" | "分别填入")
        } else {
            phrase!("Drop them" | "去掉它们")
        }
    }

    pub fn offer(&self, lang: Lang) -> Prose {
        let [text, pattern] = [&self.text, &self.pattern].map(|part| part.as_deref().map(Text::new));
        let result = match (&text, &pattern) {
            (Some(text), Some(pattern)) if self.is_pair => {
                return say!(
                    lang,
                    "One field seems to hold both strings: the text {0} and the pattern {1}."
                        | "两个串似乎写在了同一个输入框里：主串是 {0}，模式串是 {1}。",
                    whole(text),
                    whole(pattern)
                );
            }
            (Some(text), Some(pattern)) => {
                say!(lang, "this is {0} in {1}" | "就是在 {1} 中查找 {0}", whole(pattern), whole(text))
            }
            (Some(text), None) => say!(lang, "the text is {0}" | "主串就是 {0}", whole(text)),
            (None, Some(pattern)) => say!(lang, "the pattern is {0}" | "模式串就是 {0}", whole(pattern)),
            (None, None) => unreachable!("one of them has something to drop"),
        };
        say!(
            lang,
            "Quotes, spaces, names and other marks count as characters here. Without them, {0}."
                | "引号、空格、串名和其他符号在这里都算作字符。去掉它们，{0}。",
            &result
        )
    }
}

/// Drops the spaces that pad a quotation, as in `“ ab ”`. A part that is `None` is as `run` has it.
///
/// The spaces at the ends of a pattern may be meant. They are dropped only if the text is padded too, or
/// if it has no space that they could match.
fn without_padding(
    text: Option<String>,
    pattern: Option<String>,
    run: &Run,
) -> (Option<String>, Option<String>) {
    let trimmed = |source: &str| {
        let inside = source.trim_matches(SPACES);
        (1..source.len()).contains(&inside.len()).then(|| inside.to_owned())
    };
    let is_space = |&symbol: &Symbol| SPACES.iter().any(|&space| space as Symbol == symbol);
    let trimmed_text = text.as_deref().and_then(trimmed);
    let has_spaces = || match &text {
        Some(text) => text.contains(SPACES),
        None => run.text.symbols().iter().any(is_space),
    };
    let trimmed_pattern = trimmed(&pattern.clone().unwrap_or_else(|| run.pattern.source()))
        .filter(|_| trimmed_text.is_some() || !has_spaces());
    (trimmed_text.or(text), trimmed_pattern.or(pattern))
}

/// `source` without a name, the quotes around it and the spaces between single letters, if it has any.
pub fn bare(source: &str) -> Option<String> {
    let written = source.trim().trim_end_matches(AFTER_STRING);
    let plain = latex::plain(written);
    let trimmed = plain.trim().trim_end_matches(AFTER_STRING);
    let is_name = |name: &str| {
        let is_declared = trimmed[name.len()..].starts_with('=');
        name.chars().count() <= LONGEST_NAME
            && !name.contains(QUOTES)
            && (is_declared || pair::is_known_name(name) || !name.trim().contains(SPACES))
    };
    // In Chinese, a verb may stand for the equals sign, as in `模式串为“abab”`.
    let before_verb = || trimmed.split_once(CHINESE_IS).filter(|(name, _)| pair::is_known_name(name));
    let named = trimmed.split_once(AFTER_NAME).or_else(before_verb).filter(|(name, _)| is_name(name));
    let before_quote =
        || Some(trimmed.split_at(trimmed.find(QUOTES)?)).filter(|(name, _)| pair::is_known_name(name));
    let named = named.or_else(before_quote);
    let value = named.map_or(trimmed, |(_, value)| value.trim_start());
    let is_well_named = named.is_some_and(|(name, _)| pair::is_known_name(name));
    let is_one_formula = latex::is_one_formula(written) && !value.contains(SPACES);
    let quoted = value
        .strip_prefix(QUOTES)
        .and_then(|rest| rest.strip_suffix(QUOTES))
        .filter(|inside| !inside.contains(QUOTES));
    let unquoted = ((is_well_named || is_one_formula) && !value.contains(QUOTES)).then_some(value);
    joined(quoted.unwrap_or(value))
        .or_else(|| quoted.or(unquoted).filter(|inside| !inside.is_empty()).map(str::to_owned))
}

/// The letters of `a b a b` or `a,b,a,b`, if `value` is written like that.
fn joined(value: &str) -> Option<String> {
    let is_between = |c| SPACES.contains(&c) || BETWEEN_LETTERS.contains(&c);
    let letters: Vec<_> = value.split(is_between).filter(|letter| !letter.is_empty()).collect();
    (letters.len() > 1 && letters.iter().all(|letter| letter.chars().count() == 1)).then(|| letters.concat())
}
