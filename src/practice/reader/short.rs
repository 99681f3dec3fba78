//! Reads a short answer, such as `答：j=4，i=6`, `j = next[5] = 2` or `10 = 4 + 2 + 4`.
//!
//! The answer is split into terms (`terms.rs`), and each number is linked to the names that it is given.
//! Calculations are skipped and never evaluated, because the learner is asked for the result.

use super::Unreadable;
use super::terms::{self, Term};

/// The longest input, in bytes. This is far more than any short answer needs.
const LONGEST: usize = 2_000;
/// Words before a number that is not the answer: `from 5`, `not 3`.
const BEFORE_OTHER: [&str; 5] = ["from", "not", "从", "由", "不是"];
/// Words before a number that replaces the previous number: `5 to 2`.
const BEFORE_NEW: [&str; 6] = ["to", "becomes", "到", "至", "变为", "变成"];
/// Words before the final result.
const BEFORE_RESULT: [&str; 9] = ["total", "answer", "so", "共", "合计", "总计", "答", "所以", "故"];

/// A number of the answer.
#[derive(Debug)]
struct Value {
    number: i32,
    /// The names that the answer sets equal to this number, in lower case: `j`, `next[5]`.
    names: Vec<String>,
    /// True if the number is the result of a calculation, or follows a word such as "total".
    is_result: bool,
    is_in_brackets: bool,
}

/// The numbers of a short answer. There is at least one.
#[derive(Debug)]
pub struct ShortAnswer(Vec<Value>);

impl ShortAnswer {
    pub fn read(typed: &str) -> Result<Self, Unreadable> {
        if typed.len() > LONGEST {
            return Err(Unreadable::TooLong);
        }
        let terms = terms::of(typed)?;
        let values = values(&terms);
        match values[..] {
            [] if terms.contains(&Term::Sum) => Err(Unreadable::NoResult),
            [] => Err(Unreadable::Empty),
            _ => Ok(Self(values)),
        }
    }

    /// The last number that has a name which passes `test`.
    pub fn named(&self, test: impl Fn(&str) -> bool) -> Option<i32> {
        self.0.iter().rfind(|value| value.names.iter().any(|name| test(name))).map(|value| value.number)
    }

    /// The numbers that have no name. Numbers in brackets count as remarks and are left out, unless there are
    /// no others.
    pub fn unnamed(&self) -> Vec<i32> {
        let unnamed = || self.0.iter().filter(|value| value.names.is_empty());
        let are_remarks = unnamed().any(|value| !value.is_in_brackets);
        unnamed().filter(|value| !(are_remarks && value.is_in_brackets)).map(|value| value.number).collect()
    }

    /// The answer to a question that asks for a single number, such as a count.
    pub fn result(&self) -> Result<i32, Unreadable> {
        if let Some(value) = self.0.iter().rfind(|value| value.is_result && value.names.is_empty()) {
            return Ok(value.number);
        }
        let mut numbers = self.unnamed();
        if numbers.is_empty() {
            numbers.extend(self.0.iter().map(|value| value.number));
        }
        match numbers[..] {
            [first, ref rest @ ..] if rest.iter().all(|&other| other == first) => Ok(first),
            _ => Err(Unreadable::Count { wanted: 1, found: numbers.len() }),
        }
    }
}

/// Finds the numbers in `terms`, and links each to its names.
fn values(terms: &[Term]) -> Vec<Value> {
    let mut values: Vec<Value> = Vec::new();
    // Names that have no number yet. Names that are set equal, as in `i = j = 5`, form one group.
    let mut waiting: Vec<Vec<String>> = Vec::new();
    // True while the last value is part of the current chain of equals signs.
    let mut is_chained = false;
    let mut is_result = false;
    let mut depth = 0;
    for (at, term) in terms.iter().enumerate() {
        let before = terms[..at].last().unwrap_or(&Term::Comma);
        let follows_equals = *before == Term::Equals;
        is_chained &= follows_equals || *term == Term::Equals;
        match term {
            Term::Name(name) => match (values.last_mut().filter(|_| is_chained), waiting.last_mut()) {
                (Some(value), _) => value.names.push(name.clone()),
                (None, Some(group)) if follows_equals => group.push(name.clone()),
                _ => waiting.push(vec![name.clone()]),
            },
            Term::Number(_) if before.is_one_of(&BEFORE_OTHER) => {}
            &Term::Number(number) => {
                let is_a_change = (*before == Term::Arrow || before.is_one_of(&BEFORE_NEW))
                    && matches!(terms[..at], [.., Term::Number(_), _])
                    && waiting.is_empty();
                if let Some(value) = values.last_mut().filter(|_| is_chained || is_a_change) {
                    value.number = number;
                } else {
                    // In `(i, j) = (6, 4)` each name gets a number, but in `i stays, j = 2` only `j` gets
                    // one.
                    let names = match waiting.len() {
                        0 => Vec::new(),
                        groups => waiting
                            .drain(..=groups.saturating_sub(listed(&terms[at..])))
                            .next_back()
                            .unwrap_or_default(),
                    };
                    let has_working = matches!(terms[..at], [.., Term::Sum, Term::Equals]);
                    let is_result = std::mem::take(&mut is_result) || has_working;
                    values.push(Value { number, names, is_result, is_in_brackets: depth > 0 });
                }
                is_chained = !values.is_empty();
            }
            Term::Sum => {
                values.last_mut().filter(|_| is_chained).into_iter().for_each(|value| value.is_result = true)
            }
            Term::Word(word) => is_result |= announces_result(word),
            Term::Open => depth += 1,
            Term::Close => depth -= 1,
            Term::Operator | Term::Equals | Term::Arrow | Term::Comma => {}
        }
    }
    values
}

/// How many numbers are listed at the start of `terms`, as in `6, 4` or `6 and 4`.
fn listed(terms: &[Term]) -> usize {
    let is_number = |term: &&Term| matches!(term, Term::Number(_));
    let is_listed =
        |term: &&Term| is_number(term) || **term == Term::Comma || term.is_one_of(&["and", "和", "与"]);
    terms.iter().take_while(is_listed).filter(is_number).count()
}

fn announces_result(written: &str) -> bool {
    BEFORE_RESULT.iter().any(|&word| if word.is_ascii() { written == word } else { written.contains(word) })
}
