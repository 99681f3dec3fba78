//! Highlights a line of code. Each colour has one meaning across the page, so only the pointers are coloured.

use crate::words::prose::{Prose, Tone};

const KEYWORDS: &str = "as char class const def elif else fn for func function if import in int isize let mut new not or \
    and package public range return rune static string struct to typedef usize var void while";

pub fn highlight(line: &str) -> Prose {
    highlight_with(line, ["i", "j"])
}

/// Like [`highlight`], for a line in which the two pointers have other names.
pub fn highlight_with(line: &str, [upper, lower]: [&str; 2]) -> Prose {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut prose = Prose::default();
    let mut rest = line;
    while let Some(first) = rest.chars().next() {
        let (tone, length) = if first == '"' {
            (Tone::Muted, string_length(rest))
        } else if is_word(first) {
            let word = &rest[..rest.find(|c| !is_word(c)).unwrap_or(rest.len())];
            let tone = match word {
                _ if word == upper => Tone::I,
                _ if word == lower => Tone::J,
                _ if KEYWORDS.split(' ').any(|keyword| keyword == word) => Tone::Strong,
                _ => Tone::Plain,
            };
            (tone, word.len())
        } else {
            (Tone::Plain, first.len_utf8())
        };
        prose.push(tone, &rest[..length]);
        rest = &rest[length..];
    }
    prose
}

/// The length of the string literal that `code` starts with.
fn string_length(code: &str) -> usize {
    let mut at = 1;
    while let Some(&byte) = code.as_bytes().get(at) {
        match byte {
            b'"' => return at + 1,
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
    code.len()
}
