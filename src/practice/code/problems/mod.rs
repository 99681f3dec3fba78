//! Problems that KMP's table solves. Each is one file with one [`Problem`], and one line in [`PROBLEMS`].

mod all;
mod border;
mod borders;
mod copies;
mod first;
mod own_table;
mod palindrome;
mod repeated;
mod rotation;
mod sketch;
mod sources;
mod statement;

use std::fmt;

pub use self::own_table::table_note;
pub use self::sketch::{Hint, Sketch};
use super::inputs::Input;
use crate::words::keyed::Keyed;
use crate::words::prose::Phrase;

/// Every problem, from easy to hard.
const PROBLEMS: &[&Problem] = &[
    FIRST,
    &border::PROBLEM,
    &all::PROBLEM,
    &borders::PROBLEM,
    &rotation::PROBLEM,
    &repeated::PROBLEM,
    &copies::PROBLEM,
    &palindrome::PROBLEM,
];
/// The plain search. Check my code has always known its answer, as the first index.
pub const FIRST: &Problem = &first::PROBLEM;

/// The functions here take the problem's two strings in order. If it has only one, the second is empty.
pub struct Problem {
    /// Its name in links and stored data.
    pub key: &'static str,
    pub title: &'static Phrase,
    /// The online judge that has it.
    pub judge: &'static Phrase,
    pub statement: &'static Phrase,
    /// The words that follow "I expect" in Check my code.
    pub expectation: &'static Phrase,
    /// The name of the judge's function, and what it returns. Without one, a whole program reads a line for
    /// each string, and prints numbers.
    pub function: Option<(&'static str, Returns)>,
    /// The names of its one or two strings.
    pub strings: &'static [&'static str],
    pub examples: &'static [[&'static str; 2]],
    /// The right answer, worked out from the definition and without KMP.
    pub oracle: fn(&str, &str) -> Answer,
    /// The inputs on which a solution is tried.
    pub inputs: fn() -> Vec<Input>,
    /// Inputs whose size grows with the argument. A quadratic solution is slow on at least one.
    pub worst: fn(usize) -> Vec<Input>,
    /// What is said about the usual mistake. It is shown beside the solution.
    pub usual_mistake: &'static Phrase,
    /// The idea in a few steps, on the given strings.
    pub hints: fn(Sketch, &str, &str) -> Vec<Hint>,
    /// The solution's own lines in C, C++, Java, Python, JavaScript and Go. `sources.rs` puts the rest around them.
    pub solutions: [&'static str; 6],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Returns {
    Number,
    YesOrNo,
    String,
}

#[derive(Debug, PartialEq)]
pub enum Answer {
    Number(i64),
    YesOrNo(bool),
    String(String),
    /// The numbers on each line of a program's output.
    Lines(Vec<Vec<usize>>),
}

impl Problem {
    pub fn has_two_strings(&self) -> bool {
        self.strings.len() == 2
    }

    pub fn returns(&self) -> Option<Returns> {
        self.function.map(|(_, returns)| returns)
    }

    /// The problem's strings as an input. A single string is always given as the pattern.
    pub fn input(&self, [first, second]: [&str; 2]) -> Input {
        if self.has_two_strings() { Input::new(first, second) } else { Input::new("", first) }
    }

    pub fn answer(&self, input: &Input) -> Answer {
        let [text, pattern] = input.strings();
        if self.has_two_strings() { (self.oracle)(&text, &pattern) } else { (self.oracle)(&pattern, "") }
    }

    /// The name under which it is recorded as solved.
    pub fn name_in_progress(&self) -> String {
        format!("problem.{}", self.key)
    }
}

impl Answer {
    /// Yes is 1, no is 0, and a string is the codes of its characters.
    pub fn numbers(&self) -> Vec<i64> {
        match self {
            Self::Number(number) => vec![*number],
            Self::YesOrNo(truth) => vec![i64::from(*truth)],
            Self::String(string) => string.bytes().map(i64::from).collect(),
            Self::Lines(lines) => lines.iter().flatten().map(|&number| number as i64).collect(),
        }
    }
}

/// The lengths of the borders of `s`, longest first, by the definition. The empty border is left out.
fn border_lengths(s: &str) -> impl Iterator<Item = usize> {
    (1..s.len()).rev().filter(|&length| s.ends_with(&s[..length]))
}

fn longest_border(s: &str) -> usize {
    border_lengths(s).next().unwrap_or(0)
}

impl Keyed for &'static Problem {
    const ALL: &'static [Self] = PROBLEMS;

    fn key(self) -> &'static str {
        self.key
    }
}

impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl fmt::Debug for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.key)
    }
}
