//! The kinds of answer that programs give, and reading one off a run.

use super::table::{self, Shape};
use crate::practice::code::inputs::Input;
use crate::program::{Cause, Datum, Outcome};
use crate::words::prose::{Phrase, phrase};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum What {
    First,
    All,
    Count,
    Contains,
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kind {
    pub what: What,
    /// What the first position is called.
    pub base: i64,
    /// Whether a match may begin inside the one before.
    pub overlaps: bool,
}

impl Kind {
    pub const FIRST: Self = Self::new(What::First, 0, true);
    pub const ALL: Self = Self::new(What::All, 0, true);
    pub const TABLE: Self = Self::new(What::Table, 0, true);
    /// Those without overlaps are never guessed, since leaving overlaps out is a common mistake.
    pub const CHOICES: [Self; 10] = [
        Self::FIRST,
        Self::new(What::First, 1, true),
        Self::ALL,
        Self::new(What::All, 1, true),
        Self::new(What::Count, 0, true),
        Self::new(What::Contains, 0, true),
        Self::new(What::All, 0, false),
        Self::new(What::All, 1, false),
        Self::new(What::Count, 0, false),
        Self::TABLE,
    ];

    const fn new(what: What, base: i64, overlaps: bool) -> Self {
        Self { what, base, overlaps }
    }

    pub fn title(self) -> &'static Phrase {
        match (self.what, self.base, self.overlaps) {
            (What::First, 0, _) => phrase!("first match, from 0" | "首次出现的位置，从 0 起"),
            (What::First, ..) => phrase!("first match, from 1" | "首次出现的位置，从 1 起"),
            (What::All, 0, true) => phrase!("all matches, from 0" | "全部位置，从 0 起"),
            (What::All, _, true) => phrase!("all matches, from 1" | "全部位置，从 1 起"),
            (What::All, 0, false) => phrase!("non-overlapping, from 0" | "不重叠的位置，从 0 起"),
            (What::All, _, false) => phrase!("non-overlapping, from 1" | "不重叠的位置，从 1 起"),
            (What::Count, _, true) => phrase!("number of matches" | "出现次数"),
            (What::Count, _, false) => phrase!("number, non-overlapping" | "不重叠的出现次数"),
            (What::Contains, ..) => phrase!("yes or no" | "是否出现"),
            (What::Table, ..) => phrase!("just a table" | "只求数组"),
        }
    }

    /// The right answer: positions, or one number, which for yes is 1.
    pub fn expected(self, input: &Input) -> Vec<i64> {
        let mut starts: Vec<usize> = Vec::new();
        for start in (0..input.text.len()).filter(|&start| input.text[start..].starts_with(&input.pattern)) {
            if self.overlaps || starts.last().is_none_or(|last| last + input.pattern.len() <= start) {
                starts.push(start);
            }
        }
        let positions = starts.iter().map(|&start| start as i64 + self.base);
        match self.what {
            What::First => positions.take(1).collect(),
            What::All | What::Table => positions.collect(),
            What::Count => vec![starts.len() as i64],
            What::Contains => vec![i64::from(!starts.is_empty())],
        }
    }
}

/// Where in a run the answer is.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Returned,
    /// One of the arrays that the function was given.
    Filled(usize),
    /// The numbers that these places in the source print.
    Printed(Sites, Extra),
    /// What it says for yes and for no, but for the places in the source that print a number either way.
    Phrases {
        yes: String,
        no: String,
        noise: Vec<u32>,
    },
    Table(Shape),
}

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

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub kind: Kind,
    pub source: Source,
    pub absent: Absent,
    /// Whether a function that comes to its end without a `return` has failed to answer.
    pub must_return: bool,
}

/// The whole numbers in `text`, but for those that are part of a word.
pub fn integers(text: &str) -> Vec<i64> {
    let is_part = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
    text.split(|c| !is_part(c))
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
    /// `None` if what is there cannot be an answer.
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
        Self { kind, source, absent: Absent::Usual, must_return: false }
    }

    pub fn lacks_return(&self, outcome: &Outcome) -> bool {
        self.must_return && self.source == Source::Returned && outcome.falls_off
    }

    /// The answer in the form of [`Kind::expected`], with "no match" as no position.
    pub fn answer(&self, outcome: &Outcome, input: &Input) -> Option<Vec<i64>> {
        let numbers = match (&outcome.returned, self.kind.what, &self.source) {
            _ if self.lacks_return(outcome) => return None,
            (Datum::Bool(truth), What::Contains, Source::Returned) => vec![i64::from(*truth)],
            _ => self.source.numbers(outcome, input)?,
        };
        let is_absent = |number: i64| match self.absent {
            _ if number == -1 || number == self.kind.base - 1 => true,
            Absent::Usual => false,
            Absent::Constant(constant) => number == constant,
            Absent::TooLate => number - self.kind.base > input.text.len() as i64 - input.pattern.len() as i64,
        };
        Some(match (self.kind.what, &numbers[..]) {
            (What::First | What::All, &[only]) if is_absent(only) => Vec::new(),
            (What::Count | What::Contains, [] | [-1]) => vec![0],
            _ => numbers,
        })
    }

    /// Whether it has printed or returned something else than this kind of answer, rather than a wrong one.
    pub fn is_puzzled(&self, outcome: &Outcome, input: &Input) -> bool {
        let is_single = matches!(self.kind.what, What::First | What::Count | What::Contains);
        let is_printed = matches!(self.source, Source::Printed(..) | Source::Phrases { .. });
        outcome.halt.is_none()
            && is_single
            && is_printed
            && self.answer(outcome, input).is_none_or(|numbers| numbers.len() > 1)
    }

    /// An exception is some programs' way of saying that there is no match.
    pub fn is_right(&self, outcome: &Outcome, input: &Input) -> bool {
        match (&outcome.halt, &self.source) {
            (Some(halt), _) if halt.cause != Cause::Thrown => false,
            (_, Source::Table(shape)) => {
                shape.first_invalid(&table::given(outcome), &input.pattern).is_none()
            }
            _ => self.answer(outcome, input) == Some(self.kind.expected(input)),
        }
    }
}
