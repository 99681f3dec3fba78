//! The programming languages in which the listing can be shown.

use crate::engine::Text;
use crate::words::glyph::{Form, Glyph};
use crate::words::keyed::keyed;
use crate::words::prose::{Phrase, phrase};

/// The longest input that is written into a program's `main`.
const LONGEST_LITERAL: usize = 60;

keyed! {
    /// The language of the listing.
    pub enum Code {
        Pseudo = "pseudo",
        C = "c",
        Cpp = "cpp",
        Java = "java",
        JavaScript = "javascript",
        Go = "go",
        Python = "python",
        Rust = "rust",
    }
}

pub struct Language {
    pub title: &'static Phrase,
    /// The names that this language uses for the arrays `next` and `π`.
    pub next: &'static str,
    pub pi: &'static str,
    pub minus: &'static str,
    /// True if the program indexes its strings by code point. Otherwise its positions agree with the stage's
    /// only for ASCII.
    counts_code_points: bool,
    /// Characters that a string literal needs a backslash for, besides the usual ones.
    escaped: &'static str,
}

impl Language {
    const fn new(title: &'static Phrase) -> Self {
        Self { title, next: "next", pi: "pi", minus: "-", counts_code_points: true, escaped: "" }
    }

    /// Escapes `text` for use inside a string literal. Returns `None` if the text is too long, has a
    /// character that cannot be shown as itself, or would be indexed differently by the program and by the
    /// stage.
    pub fn literal(&self, text: &Text) -> Option<String> {
        if text.len() > LONGEST_LITERAL {
            return None;
        }
        (0..text.len()).map(|index| self.escape(&text.at(index))).collect()
    }

    fn escape(&self, character: &str) -> Option<String> {
        let units = if self.counts_code_points { character.chars().count() } else { character.len() };
        match character {
            "\n" => Some("\\n".to_owned()),
            "\t" => Some("\\t".to_owned()),
            " " => Some(" ".to_owned()),
            _ if units > 1 || Glyph::of(character).form != Form::Itself => None,
            _ if matches!(character, "\\" | "\"") || self.escaped.contains(character) => {
                Some(format!("\\{character}"))
            }
            _ => Some(character.to_owned()),
        }
    }
}

impl Code {
    /// The languages that Check my code can run, in its order.
    pub const RUNNABLE: [Self; 6] =
        [Self::C, Self::Cpp, Self::Java, Self::Python, Self::JavaScript, Self::Go];

    pub fn language(self) -> Language {
        match self {
            Self::Pseudo => {
                Language { pi: "π", minus: "−", ..Language::new(phrase!("Pseudocode" | "伪代码")) }
            }
            Self::Java => Language { counts_code_points: false, ..Language::new(phrase!("Java")) },
            Self::JavaScript => {
                Language { counts_code_points: false, ..Language::new(phrase!("JavaScript")) }
            }
            Self::C => Language { title: phrase!("C"), ..Self::Cpp.language() },
            Self::Cpp => Language {
                counts_code_points: false,
                // Two question marks in a row would start a trigraph.
                escaped: "?",
                ..Language::new(phrase!("C++"))
            },
            Self::Go => Language::new(phrase!("Go")),
            Self::Python => Language {
                // `next` is a built-in function.
                next: "nxt",
                ..Language::new(phrase!("Python"))
            },
            Self::Rust => Language::new(phrase!("Rust")),
        }
    }
}

/// The one template that the opening screen needs. [`template`] has them all, and is loaded later.
pub const PSEUDOCODE: &str = include_str!("templates/pseudo.txt");

pub fn template(code: Code) -> &'static str {
    match code {
        Code::Pseudo => PSEUDOCODE,
        Code::Java => include_str!("templates/java.txt"),
        Code::JavaScript => include_str!("templates/javascript.txt"),
        Code::C => include_str!("templates/c.txt"),
        Code::Cpp => include_str!("templates/cpp.txt"),
        Code::Go => include_str!("templates/go.txt"),
        Code::Python => include_str!("templates/python.txt"),
        Code::Rust => include_str!("templates/rust.txt"),
    }
}
