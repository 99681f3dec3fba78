//! Making a whole program of each program of the corpus.
//!
//! Each file in `../drivers/` has a section for each shape of call:
//!
//! ```text
//! === m / pattern / n / text
//! A template, in which PROGRAM and CALL are filled in.
//! --- the name of a program | its call, if the template has a place for one
//! before: a line that the program needs above it
//! replace: something in the program => what it becomes
//! # A comment.
//! --- the name of another program
//! ```
//!
//! The section's head is the input: `n` and `m` are the lengths, a slash ends a line, and any other word
//! stands for itself. A program may be in several sections. The interpreter and the real compiler get the
//! same source, so `replace` is for what would not compile or would clash with the template.

use crate::program::{Piece, Side};

pub struct Driver {
    /// The name of the program that it drives.
    pub name: &'static str,
    pub input: Vec<Piece>,
    template: &'static str,
    call: &'static str,
    changes: &'static str,
}

impl Driver {
    pub fn all_in(file: &'static str) -> Vec<Self> {
        let mut drivers = Vec::new();
        for section in file.strip_prefix("===").unwrap().split("\n===") {
            let mut parts = section.split("\n--- ");
            let (input, template) = parts.next().unwrap().split_once('\n').unwrap();
            drivers.extend(parts.map(|entry| {
                let (head, changes) = entry.split_once('\n').unwrap_or((entry, ""));
                let (name, call) = head.split_once(" | ").unwrap_or((head, ""));
                Self { name, input: pieces(input), template, call, changes }
            }));
        }
        drivers
    }

    /// The whole program that is made of `source`.
    pub fn around(&self, source: &str) -> String {
        let (mut prelude, mut source) = (String::new(), source.to_owned());
        for line in self.changes.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            match line.split_once(": ") {
                Some(("before", needed)) => prelude += &format!("{needed}\n"),
                Some(("replace", change)) => {
                    let (from, to) = change.split_once(" =>").unwrap();
                    assert!(source.contains(from), "“{}” has no `{from}` to replace.", self.name);
                    source = source.replace(from, to.trim_start());
                }
                _ => panic!("The driver of “{}” has a line that means nothing: {line}", self.name),
            }
        }
        self.template.replace("CALL", self.call).replace("PROGRAM", &(prelude + &source)) + "\n"
    }

    /// The input as the real program reads it.
    pub fn spell_input(&self, text: &str, pattern: &str) -> String {
        let string = |side| if side == Side::Text { text } else { pattern };
        let spell = |piece: &Piece| match *piece {
            Piece::String(side) => string(side).to_owned(),
            Piece::Length(side) => string(side).len().to_string(),
            Piece::Plain(plain) => plain.to_owned(),
            other => unreachable!("No driver's input has {other:?}."),
        };
        self.input.iter().map(spell).collect()
    }
}

fn pieces(input: &'static str) -> Vec<Piece> {
    let piece = |word| match word {
        "text" => Piece::String(Side::Text),
        "pattern" => Piece::String(Side::Pattern),
        "n" => Piece::Length(Side::Text),
        "m" => Piece::Length(Side::Pattern),
        word => Piece::Plain(word),
    };
    let line = |line: &'static str| {
        let spaced = line.split_whitespace().flat_map(move |word| [Piece::Plain(" "), piece(word)]);
        spaced.skip(1).chain([Piece::Plain("\n")])
    };
    input.split('/').flat_map(line).collect()
}
