//! Splits a short answer into numbers, names, words and sums.

use super::Unreadable;
use super::items::MOST_DIGITS;
use super::marks::plain;

/// The names that books give to pointers.
const POINTERS: [&str; 4] = ["i", "j", "k", "q"];

#[derive(Debug, PartialEq)]
pub enum Term {
    Number(i32),
    /// A pointer, or an entry such as `next[5]`.
    Name(String),
    Word(String),
    Operator,
    /// Numbers and names with operators between them.
    Sum,
    Equals,
    Arrow,
    Open,
    Close,
    Comma,
}

impl Term {
    fn ends_operand(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Name(_) | Self::Sum | Self::Close)
    }

    /// True if this term is one of `words`. Chinese has no spaces, so a Chinese word only has to match the
    /// end of the term.
    pub fn is_one_of(&self, words: &[&str]) -> bool {
        let Self::Word(written) = self else { return false };
        words.iter().any(|word| if word.is_ascii() { written == word } else { written.ends_with(word) })
    }
}

pub fn of(typed: &str) -> Result<Vec<Term>, Unreadable> {
    let mut terms = Vec::new();
    for (line, number) in typed.lines().zip(1..) {
        scan_line(&line.to_lowercase().chars().map(plain).collect::<Vec<_>>(), number, &mut terms)?;
        terms.push(Term::Comma);
    }
    Ok(with_sums(terms))
}

/// Adds the terms of one line to `terms`.
fn scan_line(chars: &[char], line: usize, terms: &mut Vec<Term>) -> Result<(), Unreadable> {
    let past =
        |from: usize, test: fn(&char) -> bool| from + chars[from..].iter().take_while(|c| test(c)).count();
    let text = |from: usize, to: usize| chars[from..to].iter().collect::<String>();
    let is_latin: fn(&char) -> bool = |c| matches!(c, 'a'..='z' | '_' | 'α'..='ω');
    let mut at = 0;
    while let Some(&c) = chars.get(at) {
        let start = at;
        at += 1;
        let after_spaces = past(at, |c| c.is_whitespace());
        // The dash of `5-2` and `5 - 2` subtracts, but that of `5 -1` is a sign.
        let is_sign = c == '-'
            && chars.get(after_spaces).is_some_and(char::is_ascii_digit)
            && (!terms.last().is_some_and(Term::ends_operand)
                || after_spaces == at && chars[..start].last().is_some_and(|c| c.is_whitespace()));
        let term = match (c, &chars[at..]) {
            _ if c.is_ascii_digit() || is_sign => {
                let first = if is_sign { after_spaces } else { start };
                at = past(first, char::is_ascii_digit);
                if matches!(chars[at..], ['.', '0'..='9', ..]) {
                    at = past(at + 1, char::is_ascii_digit);
                }
                let size = text(first, at).parse::<i32>().ok().filter(|_| at - first <= MOST_DIGITS);
                let size =
                    size.ok_or_else(|| Unreadable::At { line, column: start + 1, found: text(start, at) })?;
                let is_ordinal = chars[..start].ends_with(&['第'])
                    && matches!(chars[at..], ['题' | '问' | '趟' | '次', ..]);
                // The digits of `第2题` and of `0-based` belong to a label.
                if is_ordinal || matches!(chars[at..], ['-', 'b', 'a', ..] | ['-', 'i', 'n', ..]) {
                    at += 1;
                    continue;
                }
                Term::Number(if is_sign { -size } else { size })
            }
            _ if is_latin(&c) => {
                at = past(start, is_latin);
                // The digits of a label such as `q2` belong to it, but `i6` means `i = 6`.
                if !matches!(chars[start..at], ['i' | 'j']) {
                    at = past(at, char::is_ascii_digit);
                }
                let is_entry = subscript(&chars[at..]).inspect(|length| at += length).is_some();
                let word = text(start, at).replace(' ', "").replace('(', "[").replace(')', "]");
                let next = past(at, |c| c.is_whitespace());
                let is_pronoun = word == "i"
                    && ["think", "guess", "got", "get"].contains(&&*text(next, past(next, is_latin)));
                if is_entry || POINTERS.contains(&&*word) && !is_pronoun {
                    Term::Name(word)
                } else {
                    Term::Word(word)
                }
            }
            ('\u{4e00}'..='\u{9fff}', _) => {
                at = past(start, |c| matches!(c, '\u{4e00}'..='\u{9fff}'));
                Term::Word(text(start, at))
            }
            ('-' | '=', ['>', ..]) => {
                at += 1;
                Term::Arrow
            }
            ('→' | '⇒', _) => Term::Arrow,
            ('=', _) => Term::Equals,
            ('+' | '-' | '×' | '*', _) if terms.last().is_some_and(Term::ends_operand) => Term::Operator,
            ('(' | '[' | '【', _) => Term::Open,
            (')' | ']' | '】', _) => Term::Close,
            (',' | ';' | '、' | '。', _) => Term::Comma,
            _ => continue,
        };
        terms.push(term);
    }
    Ok(())
}

/// The length of the subscript at the start of `chars`: `[5]`, `[next[j]]` or `(5)`.
fn subscript(chars: &[char]) -> Option<usize> {
    match chars {
        ['(', '0'..='9' | 'a'..='z', ')', ..] => Some(3),
        ['[', ..] => {
            let mut depth = 0;
            let closes = |&c: &char| {
                depth += i32::from(c == '[') - i32::from(c == ']');
                depth == 0
            };
            Some(chars.iter().position(closes)? + 1)
        }
        _ => None,
    }
}

/// Combines each calculation, such as `4 + 2`, `j - next[j]` or `4 - (-1)`, into one [`Term::Sum`].
fn with_sums(terms: Vec<Term>) -> Vec<Term> {
    use Term::{Close, Name, Number, Open, Operator, Sum, Word};
    let mut joined = Vec::new();
    for term in terms {
        joined.push(term);
        loop {
            let length = match joined[..] {
                [.., Number(_) | Name(_) | Sum, Operator, Number(_) | Name(_) | Word(_) | Sum] => 3,
                [.., Number(_) | Name(_) | Sum, Operator, Open, Number(_), Close] => 5,
                [.., Open, Number(_), Close, Operator, Number(_) | Name(_) | Sum] => 5,
                [.., Open, Sum, Close] => 3,
                _ => break,
            };
            joined.truncate(joined.len() - length);
            joined.push(Sum);
        }
    }
    joined
}
