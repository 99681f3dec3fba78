//! Finds a text and a pattern that are written together, as in `S='ababc', T='abc'` or in an exam question.
//!
//! Books disagree about `T`. Chinese books call the text `S` and the pattern `T`, but CLRS calls the text `T`
//! and the pattern `P`. So a word such as "pattern" or 主串 decides first, and then the letter `P` or `W`. If
//! neither is present, the longer string is the text.

use super::{AFTER_NAME, AFTER_STRING, BETWEEN_LETTERS, CHINESE_IS, QUOTES, SPACES, joined, latex};

/// What a string's name suggests that it is. Sorting two strings by role puts the text first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Text,
    Either,
    LikelyPattern,
    Pattern,
}

#[rustfmt::skip]
const WORDS: [(&str, Role); 20] = [
    ("text", Role::Text), ("txt", Role::Text), ("haystack", Role::Text), ("主串", Role::Text),
    ("目标串", Role::Text), ("文本串", Role::Text), ("文本", Role::Text), ("母串", Role::Text),
    ("pattern", Role::Pattern), ("pat", Role::Pattern), ("needle", Role::Pattern), ("模式串", Role::Pattern),
    ("模式", Role::Pattern), ("子串", Role::Pattern), ("string", Role::Either), ("str", Role::Either),
    ("字符串", Role::Either), ("串", Role::Either), ("答案", Role::Either), ("答", Role::Either),
];
#[rustfmt::skip]
const LETTERS: [(&str, Role); 6] = [
    ("s", Role::Either), ("t", Role::Either), ("s1", Role::Either), ("s2", Role::Either),
    ("p", Role::LikelyPattern), ("w", Role::LikelyPattern),
];

/// The text and the pattern, if `source` names exactly two strings.
pub fn find(source: &str) -> Option<[String; 2]> {
    let mut strings = <[_; 2]>::try_from(named_strings(&latex::plain(source))).ok()?;
    // If both strings are equally long, the text is the one called `S`, or else the first.
    strings
        .sort_by_key(|string| (string.role, usize::MAX - string.value.chars().count(), !string.is_called_s));
    Some(strings.map(|string| string.value))
}

/// True if all of `name` is a usual name for a text or a pattern, such as `P[1..4]` or `模式串T`.
pub fn is_known_name(name: &str) -> bool {
    let name = name.to_lowercase();
    role(stem(&name)).is_some_and(|(_, before)| before.is_empty())
}

struct Named {
    role: Role,
    is_called_s: bool,
    value: String,
}

fn named_strings(source: &str) -> Vec<Named> {
    let mut found = Vec::new();
    let mut label_start = 0;
    for (at, c) in source.char_indices() {
        if at < label_start {
            continue;
        }
        let (label, after) = (&source[label_start..at], &source[at + c.len_utf8()..]);
        let is_quote = QUOTES.contains(&c) && !is_apostrophe(label, after);
        let value = match c {
            _ if is_quote => after.split_once(QUOTES),
            _ if AFTER_NAME.contains(&c) || CHINESE_IS.contains(&c) => unquoted(after),
            _ => None,
        };
        let Some((value, rest)) = value else { continue };
        let label = label.to_lowercase();
        // Before a quoted string, any name is accepted if an equals sign follows it.
        let is_assigned = is_quote && label.trim_end().ends_with(['=', '＝']);
        let role = role(stem(&label)).map(|(role, _)| role).or(is_assigned.then_some(Role::Either));
        if let Some(role) = role.filter(|_| !value.trim().is_empty()) {
            let value = joined(value).unwrap_or_else(|| value.to_owned());
            found.push(Named { role, is_called_s: without_word(stem(&label), "s").is_some(), value });
        }
        if is_quote || role.is_some() {
            label_start = source.len() - rest.len();
        }
    }
    found
}

/// True if a quote between `before` and `after` is inside a word, as in `let's`.
fn is_apostrophe(before: &str, after: &str) -> bool {
    before.ends_with(|c: char| c.is_ascii_alphabetic())
        && after.starts_with(|c: char| c.is_ascii_alphabetic())
}

/// Splits `source` into its first string and the rest. The string is one word, or a row of single letters.
fn unquoted(source: &str) -> Option<(&str, &str)> {
    let source = source.trim_start_matches(SPACES);
    let word = |text: &str| {
        let is_end = |c: char| {
            c.is_whitespace() || [QUOTES, AFTER_NAME, AFTER_STRING].iter().any(|marks| marks.contains(&c))
        };
        let length = text.find(is_end).unwrap_or(text.len());
        // A word before an equals sign or a quote is the name of the next string.
        let rest = &text[length..];
        let is_name = rest.trim_start_matches(SPACES).starts_with(AFTER_NAME) || rest.starts_with(QUOTES);
        if is_name { 0 } else { length }
    };
    let mut end = word(source);
    let is_spaced = end == 1;
    loop {
        let next = source[end..].trim_start_matches(|c| SPACES.contains(&c) || BETWEEN_LETTERS.contains(&c));
        if !is_spaced || word(next) != 1 {
            return (end > 0).then(|| source.split_at(end));
        }
        end = source.len() - next.len() + 1;
    }
}

/// Removes what may follow the name in `label`: a range such as `[1..4]`, and a sign or a verb.
fn stem(label: &str) -> &str {
    let label = label
        .trim_end_matches(|c: char| c.is_whitespace() || AFTER_NAME.contains(&c) || CHINESE_IS.contains(&c));
    let label = without_word(label, "is").unwrap_or(label);
    label.rsplit_once('[').filter(|_| label.ends_with(']')).map_or(label, |(name, _)| name).trim()
}

/// Returns the role of the name at the end of `label`, and the text before that name.
fn role(label: &str) -> Option<(Role, &str)> {
    fn ending<'a>(label: &'a str, names: &[(&str, Role)]) -> Option<(Role, &'a str)> {
        names.iter().find_map(|&(name, role)| Some((role, without_word(label, name)?)))
    }
    let Some((letter, before)) = ending(label, &LETTERS) else { return ending(label, &WORDS) };
    Some(match ending(before, &WORDS) {
        Some((Role::Either, before)) => (letter, before),
        Some(word) => word,
        None => (letter, before),
    })
}

/// If `label` ends with the whole word `word`, returns the text before it.
fn without_word<'a>(label: &'a str, word: &str) -> Option<&'a str> {
    let before = label.strip_suffix(word)?;
    (!word.is_ascii() || !before.ends_with(|c: char| c.is_ascii_alphanumeric())).then(|| before.trim_end())
}
