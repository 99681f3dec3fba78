//! Reading a program's answer from what it returned, stored or printed.

use super::kind::Kind;
use super::table::{self, Shape};
use crate::practice::code::inputs::Input;
use crate::program::{Cause, Datum, Outcome};

/// Where in a run the answer is.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Returned,
    /// The function returns the text from the match onwards, as C's `strstr` does.
    RestOfText,
    /// The answer is the string that the function returns, or else the last word that it prints.
    String,
    /// One of the arrays that the function was given.
    Filled(usize),
    /// The numbers that these places in the source print.
    Printed(Sites, Extra),
    /// The program says yes or no in words. `noise` lists the places that print a number in both cases.
    Phrases {
        yes: String,
        no: String,
        noise: Vec<u32>,
    },
    Table(Shape),
}

/// A choice among the places in the source that print.
#[derive(Clone, Debug, PartialEq)]
pub enum Sites {
    AllBut(Vec<u32>),
    Only(u32),
}

/// What is printed along with the answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extra {
    None,
    CountBefore,
    TableAfter,
    /// Each piece has two numbers, and the answer is the one at this place.
    Beside(usize),
}

/// What a program gives for "no match", besides nothing, −1 and the position before the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Absent {
    Usual,
    Constant(i64),
    /// A position too late for the pattern to fit, such as the text's length.
    TooLate,
}

/// One way to understand a program's answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub kind: Kind,
    pub source: Source,
    pub absent: Absent,
    /// Whether a function that comes to its end without a `return` has failed to answer.
    pub must_return: bool,
    /// Other places in the source that print the same answer, found in another way. They must be right too.
    pub repeated_at: Vec<u32>,
}

/// The whole numbers in `text`. Digits inside a word do not count, except in an ordinal such as `4th`.
pub fn integers(text: &str) -> Vec<i64> {
    let is_part = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
    text.split(|c| !is_part(c))
        .map(|word| {
            ["st", "nd", "rd", "th", "-th"]
                .iter()
                .rev()
                .find_map(|end| word.strip_suffix(end))
                .unwrap_or(word)
        })
        .filter_map(|word| word.parse::<i128>().ok())
        .map(|number| number as i64)
        .collect()
}

/// What a program has said in words.
pub fn phrase_of(outcome: &Outcome, noise: &[u32]) -> String {
    let pieces = outcome.printed.iter().filter(|(site, _)| !noise.contains(site));
    if let Datum::Words(words) = &outcome.returned {
        words.clone()
    } else {
        pieces.map(|(_, piece)| piece.as_str()).collect()
    }
}

impl Source {
    /// The numbers that a run has put in this place. It is `None` if what is there cannot be an answer.
    pub fn numbers(&self, outcome: &Outcome, input: &Input) -> Option<Vec<i64>> {
        let leading = |cells: &[Option<i64>]| cells.iter().map_while(|&cell| cell).collect();
        match self {
            Self::Returned => match &outcome.returned {
                Datum::Nothing | Datum::Bool(false) => Some(Vec::new()),
                Datum::Number(number) | Datum::Offset(number) => Some(vec![*number]),
                Datum::Numbers(cells) => Some(leading(cells)),
                Datum::Words(words) => Some(integers(words)),
                Datum::Bool(true) | Datum::Other => None,
            },
            Self::RestOfText => match &outcome.returned {
                Datum::Nothing => Some(Vec::new()),
                Datum::Words(rest) if rest.is_empty() => Some(Vec::new()),
                Datum::Words(rest) => Some(vec![input.text.strip_suffix(rest.as_bytes())?.len() as i64]),
                _ => None,
            },
            Self::String => {
                let printed = outcome.output_without_prompts();
                let string = match &outcome.returned {
                    Datum::Words(words) => words,
                    Datum::Nothing => printed.split_whitespace().last().unwrap_or_default(),
                    _ => return None,
                };
                Some(string.chars().map(|letter| letter as i64).collect())
            }
            Self::Filled(array) => outcome.filled.get(*array).map(|cells| leading(cells)),
            Self::Printed(sites, extra) => {
                let is_read = |site: &u32| match sites {
                    Sites::AllBut(others) => !others.contains(site),
                    Sites::Only(only) => only == site,
                };
                let pieces = outcome.printed.iter().filter(|(site, _)| is_read(site));
                let pieces = pieces.map(|(_, piece)| integers(piece));
                let mut numbers: Vec<_> = pieces.clone().flatten().collect();
                match extra {
                    Extra::None => {}
                    Extra::Beside(place) => {
                        let answer = |piece: Vec<i64>| (piece.len() == 2).then(|| piece[*place]);
                        numbers =
                            pieces.filter(|piece| !piece.is_empty()).map(answer).collect::<Option<_>>()?;
                    }
                    Extra::CountBefore => drop(numbers.drain(..numbers.len().min(1))),
                    Extra::TableAfter => numbers.truncate(numbers.len().saturating_sub(input.pattern.len())),
                }
                Some(numbers)
            }
            Self::Phrases { yes, no, noise } => match phrase_of(outcome, noise) {
                said if said == *no => Some(vec![0]),
                said => said.starts_with(yes.trim_end()).then(|| vec![1]),
            },
            Self::Table(_) => None,
        }
    }
}

impl Reading {
    pub fn plain(kind: Kind, source: Source) -> Self {
        Self { kind, source, absent: Absent::Usual, must_return: false, repeated_at: Vec::new() }
    }

    pub fn lacks_return(&self, outcome: &Outcome) -> bool {
        self.must_return && matches!(self.source, Source::Returned | Source::String) && outcome.falls_off
    }

    /// The answer in the form of [`Kind::expected`], with "no match" as no position.
    pub fn answer(&self, outcome: &Outcome, input: &Input) -> Option<Vec<i64>> {
        self.answer_in(&self.source_to_judge(outcome, input), outcome, input)
    }

    /// The place whose answer counts. If the answer is printed several times, it is a wrong one if there is any.
    pub fn source_to_judge(&self, outcome: &Outcome, input: &Input) -> Source {
        let mut repeats =
            self.repeated_at.iter().map(|&site| Source::Printed(Sites::Only(site), Extra::None));
        let wrong =
            repeats.find(|source| self.answer_in(source, outcome, input) != Some(self.kind.expected(input)));
        wrong.unwrap_or_else(|| self.source.clone())
    }

    fn answer_in(&self, source: &Source, outcome: &Outcome, input: &Input) -> Option<Vec<i64>> {
        let numbers = match (&outcome.returned, source) {
            _ if self.lacks_return(outcome) => return None,
            (Datum::Bool(truth), Source::Returned) if self.kind.is_yes_or_no() => vec![i64::from(*truth)],
            _ => source.numbers(outcome, input)?,
        };
        let is_absent = |number: i64| match self.absent {
            _ if number == -1 || number == self.kind.base - 1 => true,
            Absent::Usual => false,
            Absent::Constant(constant) => number == constant,
            Absent::TooLate => number - self.kind.base > input.text.len() as i64 - input.pattern.len() as i64,
        };
        Some(match numbers[..] {
            [only] if self.kind.is_position() && is_absent(only) => Vec::new(),
            [] | [-1] if self.kind.is_search() && !self.kind.is_position() => vec![0],
            _ => numbers,
        })
    }

    /// Whether the run ended, but gave something that is not an answer of this kind at all. That may be
    /// our misreading, so it is not a wrong answer.
    pub fn is_unreadable(&self, outcome: &Outcome, input: &Input) -> bool {
        let is_printed = matches!(self.source, Source::Printed(..) | Source::Phrases { .. });
        let is_too_long = |numbers: Vec<i64>| is_printed && !self.kind.is_list() && numbers.len() > 1;
        outcome.halt.is_none()
            && !matches!(self.source, Source::Table(_))
            && !self.lacks_return(outcome)
            && self.answer(outcome, input).is_none_or(is_too_long)
    }

    /// Some programs throw an exception to say that there is no match, so that is not wrong in itself.
    pub fn is_right(&self, outcome: &Outcome, input: &Input) -> bool {
        match (&outcome.halt, &self.source) {
            (Some(halt), _) if halt.cause != Cause::Thrown => false,
            (_, Source::Table(shape)) => {
                table::is_unseen(outcome)
                    || shape.first_invalid(&table::given(outcome), &input.pattern).is_none()
            }
            _ => self.answer(outcome, input) == Some(self.kind.expected(input)),
        }
    }
}
