//! What to draw for a character, so that every character can be seen and told apart.

use std::ops::RangeInclusive;

use unicode_segmentation::UnicodeSegmentation;

/// The blocks of Arabic and of the scripts that join like it.
const ARABIC: RangeInclusive<char> = '\u{600}'..='\u{8ff}';
const NON_JOINER: &str = "\u{200c}";
/// The first variation selector.
const FIRST_SELECTOR: char = '\u{fe00}';

/// A character as it is shown.
#[derive(Debug, PartialEq)]
pub struct Glyph {
    pub text: String,
    pub form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Itself,
    /// A symbol standing in for white space.
    Sign,
    /// The character is or contains something invisible, and is shown by its code point in smaller type.
    CodePoint,
}

impl Glyph {
    pub fn of(character: &str) -> Self {
        let sign = match character {
            " " => "␣",
            "\t" => "⇥",
            "\n" => "↵",
            "\r" => "␍",
            "\r\n" => "␍↵",
            _ => "",
        };
        if !sign.is_empty() {
            return Self { text: sign.to_owned(), form: Form::Sign };
        }
        let mut chars = character.chars();
        let first = chars.next().expect("a character is never empty");
        let rest = chars.as_str();
        let (text, form) = match rest.chars().next() {
            None if is_invisible(first) => (code_point(first), Form::CodePoint),
            Some(_) if first == ' ' && !rest.chars().all(is_invisible) => (format!("␣{rest}"), Form::Sign),
            Some(_) if is_invisible(first) => (format!("{}+", code_point(first)), Form::CodePoint),
            // A selector after a symbol is visible: it chooses the emoji form.
            Some(second)
                if rest.chars().all(is_invisible) && (!has_emoji_form(first) || second < FIRST_SELECTOR) =>
            {
                (format!("{first}+{}", code_point(second)), Form::CodePoint)
            }
            _ if !first.is_ascii() && needs_a_base(character) => (format!("◌{character}"), Form::Itself),
            _ => (character.to_owned(), Form::Itself),
        };
        Self { text, form }
    }

    /// The glyph as it is written in a sentence. The page forces quoted input to run left to right, which
    /// would give joined Arabic letters the wrong shapes, so a non-joiner is added after each.
    pub fn inline(self) -> String {
        match self.form {
            Form::CodePoint => format!("‹{}›", self.text),
            _ if self.text.starts_with(|c| ARABIC.contains(&c)) => self.text + NON_JOINER,
            _ => self.text,
        }
    }
}

/// True if `character` is only a combining mark, which would attach to the character before it.
fn needs_a_base(character: &str) -> bool {
    format!("a{character}").graphemes(true).count() == 1
}

/// True for the Unicode blocks of symbols. This is approximate, because the exact list would enlarge the
/// download.
fn has_emoji_form(c: char) -> bool {
    matches!(c, '©' | '®' | '\u{2000}'..'\u{3300}' | '\u{1f000}'..'\u{20000}')
}

fn code_point(c: char) -> String {
    format!("{:04X}", c as u32)
}

/// White space, controls, Unicode's default-ignorable characters and non-characters.
fn is_invisible(c: char) -> bool {
    c.is_whitespace()
        || c.is_control()
        || matches!(c as u32,
            0xad | 0x34f | 0x61c | 0x115f | 0x1160 | 0x17b4 | 0x17b5 | 0x180b..=0x180f | 0x200b..=0x200f
            | 0x202a..=0x202e | 0x2060..=0x206f | 0x2800 | 0x3164 | 0xfe00..=0xfe0f | 0xfeff | 0xffa0
            | 0xfff0..=0xfffb | 0xfffe | 0xffff | 0x1bca0..=0x1bca3 | 0x1d173..=0x1d17a | 0xe0000..=0xe0fff)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_has_a_visible_glyph() {
        for (character, shown) in [
            ("a", "a"),
            ("中", "中"),
            ("❤️", "❤️"),
            ("👨‍👩‍👧", "👨‍👩‍👧"),
            (" ", "␣"),
            ("\t", "⇥"),
            ("\n", "↵"),
            ("\r\n", "␍↵"),
            ("\0", "‹0000›"),
            ("\u{a0}", "‹00A0›"),
            ("\u{3000}", "‹3000›"),
            ("\u{200b}", "‹200B›"),
            ("\u{202e}", "‹202E›"),
            ("a\u{fe0f}", "‹a+FE0F›"),
            ("a\u{200d}", "‹a+200D›"),
            ("\u{301}", "◌\u{301}"),
            (" \u{301}", "␣\u{301}"),
        ] {
            assert_eq!(Glyph::of(character).inline(), shown);
        }
    }
}
