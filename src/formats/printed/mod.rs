//! Recognises strings that were copied from a book, such as `S = 'abab'` or `“a b a b”`, so that the page can
//! offer to keep only their letters.

mod latex;
mod pair;

#[cfg(test)]
mod tests;

use crate::engine::{Symbol, Text};
use crate::watch::Run;
use crate::words::prose::{Lang, Phrase, Prose, phrase, say, whole};

/// The longest input that is examined. Examples in books are shorter than this.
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

/// A cheap test for whether [`CleanedInput::of`] could find anything. It is part of the first download, so the rest
/// of this module is loaded only when it may be needed.
pub fn is_possible(run: &Run) -> bool {
    let is_mark = |&symbol: &Symbol| {
        [QUOTES, SPACES, BETWEEN_LETTERS, AFTER_NAME, LATEX]
            .iter()
            .any(|marks| marks.iter().any(|&mark| mark as Symbol == symbol))
    };
    [&run.text, &run.pattern].iter().any(|part| part.len() <= LONGEST && part.symbols().iter().any(is_mark))
}

/// The text and the pattern without names, quotes or spaces. A field is `None` if it needs no change.
#[derive(Debug, PartialEq)]
pub struct CleanedInput {
    pub text: Option<String>,
    pub pattern: Option<String>,
    /// True if both strings were written in one field.
    is_pair: bool,
}

impl CleanedInput {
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

    /// The label of the button that accepts the offer.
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
                say!(lang, "you search for {0} in {1}" | "就是在 {1} 中查找 {0}", whole(pattern), whole(text))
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

/// Removes the spaces just inside quotes, as in `“ ab ”`. If `text` or `pattern` is `None`, its value is the
/// one in `run`.
///
/// Spaces at the ends of a pattern may be intended. They are removed only if the text has such padding too,
/// or if the text has no space that they could match.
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

/// Removes a name, surrounding quotes and the spaces between single letters from `source`. Returns `None` if
/// there is nothing to remove.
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
    // In Chinese, a verb may replace the equals sign, as in `模式串为“abab”`.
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

/// Joins the letters of `a b a b` or `a,b,a,b`. Returns `None` if `value` is not written like that.
fn joined(value: &str) -> Option<String> {
    let is_between = |c| SPACES.contains(&c) || BETWEEN_LETTERS.contains(&c);
    let letters: Vec<_> = value.split(is_between).filter(|letter| !letter.is_empty()).collect();
    (letters.len() > 1 && letters.iter().all(|letter| letter.chars().count() == 1)).then(|| letters.concat())
}
