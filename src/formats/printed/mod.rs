//! Strings as books print them, such as `S = 'abab'` or `“a b a b”`, and what they stand for.

use crate::engine::{Symbol, Text};
use crate::watch::Run;
use crate::words::prose::{Lang, Prose, say, whole};

/// No book prints a longer one, or gives it a longer name.
const LONGEST: usize = 400;
const LONGEST_NAME: usize = 20;
/// Names that are dropped even where no quotes follow.
const NAMES: [&str; 7] = ["s", "t", "p", "text", "pattern", "主串", "模式串"];
const SPACES: &[char] = &[' ', '\t', '\u{3000}', '\u{a0}'];
const BETWEEN_LETTERS: &[char] = &[',', '，', '、'];
const AFTER_NAME: &[char] = &['=', '＝', ':', '：'];
const QUOTES: &[char] = &['⟨', '⟩', '"', '\'', '`', '“', '”', '‘', '’', '′', '″', '＂', '＇', '「', '」'];

/// A quick look, small enough for the first page, for whether [`Bare::of`] is worth asking.
pub fn is_possible(run: &Run) -> bool {
    let is_mark = |&symbol: &Symbol| {
        [QUOTES, SPACES, BETWEEN_LETTERS, AFTER_NAME]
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
}

impl Bare {
    pub fn of(run: &Run) -> Option<Self> {
        let [text, pattern] =
            [&run.text, &run.pattern].map(|part| (part.len() <= LONGEST).then(|| bare(&part.source()))?);
        let pattern = pattern.or_else(|| without_stray_spaces(run));
        (text.is_some() || pattern.is_some()).then_some(Self { text, pattern })
    }

    pub fn offer(&self, lang: Lang) -> Prose {
        let [text, pattern] = [&self.text, &self.pattern].map(|part| part.as_deref().map(Text::new));
        let result = match (&text, &pattern) {
            (Some(text), Some(pattern)) => {
                say!(lang, "this is {0} in {1}" | "就是在 {1} 中查找 {0}", whole(pattern), whole(text))
            }
            (Some(text), None) => say!(lang, "the text is {0}" | "主串就是 {0}", whole(text)),
            (None, Some(pattern)) => say!(lang, "the pattern is {0}" | "模式串就是 {0}", whole(pattern)),
            (None, None) => unreachable!("one of them has something to drop"),
        };
        say!(
            lang,
            "Quotes, spaces, commas and names count as characters here. Without them, {0}."
                | "引号、空格、逗号和串名在这里都算作字符。去掉它们，{0}。",
            &result
        )
    }
}

/// The pattern without the spaces at its ends, if the text has none that they could match.
fn without_stray_spaces(run: &Run) -> Option<String> {
    let source = run.pattern.source();
    let trimmed = source.trim_matches(SPACES);
    let is_space = |&symbol: &Symbol| SPACES.iter().any(|&space| space as Symbol == symbol);
    let is_stray = (1..source.len()).contains(&trimmed.len()) && !run.text.symbols().iter().any(is_space);
    is_stray.then(|| trimmed.to_owned())
}

/// `source` without a name, the quotes around it and the spaces between single letters, if it has any.
fn bare(source: &str) -> Option<String> {
    let trimmed = source.trim().trim_end_matches([';', '；', ',', '，', '.', '。']);
    let is_name = |name: &str| {
        let is_declared = trimmed[name.len()..].starts_with('=');
        name.chars().count() <= LONGEST_NAME
            && !name.contains(QUOTES)
            && (is_declared || !name.trim().contains(SPACES))
    };
    let named = trimmed.split_once(AFTER_NAME).filter(|(name, _)| is_name(name));
    let value = named.map_or(trimmed, |(_, value)| value.trim_start());
    let stem = |name: &str| name.split_once('[').map_or(name, |(stem, _)| stem).trim().to_lowercase();
    let is_well_named =
        !value.contains(QUOTES) && named.is_some_and(|(name, _)| NAMES.contains(&&*stem(name)));
    let quoted = value
        .strip_prefix(QUOTES)
        .and_then(|rest| rest.strip_suffix(QUOTES))
        .filter(|inside| !inside.contains(QUOTES));
    let is_between = |c| SPACES.contains(&c) || BETWEEN_LETTERS.contains(&c);
    let letters: Vec<_> =
        quoted.unwrap_or(value).split(is_between).filter(|letter| !letter.is_empty()).collect();
    let is_spaced = letters.len() > 1 && letters.iter().all(|letter| letter.chars().count() == 1);
    if is_spaced {
        Some(letters.concat())
    } else {
        quoted.or(is_well_named.then_some(value)).filter(|inside| !inside.is_empty()).map(str::to_owned)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Find;
    use crate::watch::notation::NEXT;

    #[test]
    fn what_books_print_around_letters_is_found() {
        for printed in [
            "“a b a b”",
            "S = 'abab'",
            "a b a b",
            " a  b\ta b ",
            "模式串T=“abab”。",
            "p = \"abab\";",
            "T：a b a b",
            "′abab′",
            "模式串：abab",
            "t=abab",
            "P[1..4] = abab",
            "String pattern = \"abab\";",
            "a,b,a,b",
            "P = ⟨a, b, a, b⟩",
        ] {
            assert_eq!(bare(printed).as_deref(), Some("abab"), "{printed}");
        }
        assert_eq!(bare("'the train'").as_deref(), Some("the train"));
    }

    #[test]
    fn a_space_at_the_end_of_the_pattern_is_stray_if_the_text_has_none() {
        let offered =
            |text| Bare::of(&Run::of(text, "abab ", &NEXT, Find::First)).and_then(|bare| bare.pattern);
        assert_eq!((offered("ababab"), offered("abab ab")), (Some("abab".to_owned()), None));
    }

    #[test]
    fn ordinary_input_is_left_alone() {
        for plain in [
            "abab",
            "the train",
            "a=b",
            "it's",
            "'",
            "''",
            " ",
            "a ",
            "x: y",
            "ratio 1:2, a b",
            "S='abc', T='b'",
            "'a' or 'b'",
            "ABC ABCDAB",
        ] {
            assert_eq!(bare(plain), None, "{plain}");
        }
    }
}
