//! What a check has found.

use std::sync::Arc;

use crate::practice::code::contract::table::Shape;
use crate::practice::code::contract::{
    Basis, Entry, Kind, Obstacle, Overrides, Question, Reading, Setup, Source,
};
use crate::practice::code::inputs::Input;
use crate::program::{Language, Outcome, Program, Side, Start};
use crate::watch::notation::PI;

#[derive(Debug)]
pub struct Report {
    pub language: Language,
    /// The program, if it could be read.
    pub program: Option<Arc<Program>>,
    /// The program with its contract, if it has one.
    pub subject: Option<Subject>,
    pub verdict: Verdict,
}

/// A program, and all that is needed to run it and to read what it does.
#[derive(Debug)]
pub struct Subject {
    pub program: Arc<Program>,
    pub basis: Basis,
    pub setup: Setup,
    /// The book's table that is closest to the program's.
    pub shape: Option<Shape>,
}

#[derive(Debug)]
pub enum Verdict {
    Fails(Input),
    /// It has the smallest slow input, and the steps taken on it and on inputs of twice and four times its size.
    Slow(Input, [usize; 3]),
    Passes(Box<Passing>),
    /// The table or the search function is right, but the program has more code that searches or answers, and
    /// that could not be checked.
    Partial(Box<Passing>),
    /// The run on this input reached one of our limits. We cannot tell whether it would ever have ended.
    Unfinished(Input),
    Unsupported(Obstacle),
}

#[derive(Clone, Debug)]
pub struct Passing {
    /// The number of inputs that were tried.
    pub inputs: usize,
    /// The number of inputs that were too long for the program.
    pub left_out: usize,
    /// What the program does with an empty pattern.
    pub empty: Outcome,
    /// Two inputs on which it goes wrong if it is given one after the other. Only some online judges do that.
    pub in_a_row: Option<[Input; 2]>,
    /// The functions that compare characters and were never run. `None` is the code outside all functions.
    pub not_run: Vec<Option<usize>>,
    /// Another function of the program that gave wrong answers when we tried it.
    pub suspect: Option<usize>,
    /// True if it leaves the search to the language's library.
    pub uses_library_search: bool,
}

impl Verdict {
    /// Its name in the page's hook.
    pub fn key(&self) -> &'static str {
        match self {
            Self::Fails(_) => "fails",
            Self::Slow(..) => "slow",
            Self::Passes(..) => "passes",
            Self::Partial(_) | Self::Unfinished(_) | Self::Unsupported(_) => "unsupported",
        }
    }
}

impl Report {
    pub fn without_contract(language: Language, program: Option<Arc<Program>>, obstacle: Obstacle) -> Self {
        Self { language, program, subject: None, verdict: Verdict::Unsupported(obstacle) }
    }

    /// What was run and how it was started, if anything was run.
    pub fn call(&self) -> Option<(Entry, &Start)> {
        match (&self.subject, &self.verdict) {
            (Some(Subject { setup, .. }), _) => Some((setup.entry, &setup.start)),
            (None, Verdict::Unsupported(obstacle)) => {
                obstacle.sample().map(|sample| (sample.entry, &sample.start))
            }
            _ => None,
        }
    }

    pub fn entry(&self) -> Option<Entry> {
        self.call().map(|(entry, _)| entry)
    }

    /// Whether the code passes by its own work, and not through a search of the language's library.
    pub fn passes_unaided(&self) -> bool {
        matches!(&self.verdict, Verdict::Passes(passing) if !passing.uses_library_search)
    }

    pub fn question(&self) -> Option<&Question> {
        if let Verdict::Unsupported(Obstacle::Ask(question)) = &self.verdict { Some(question) } else { None }
    }

    /// The text and the pattern on which the program fails. A problem about one string has only a text.
    pub fn failing_strings(&self) -> Option<[String; 2]> {
        let Verdict::Fails(input) = &self.verdict else { return None };
        let [text, pattern] = input.strings();
        let kind = self.subject.as_ref()?.setup.reading.kind;
        let is_one_string = kind.is_derived() && !kind.takes_text();
        Some(if is_one_string { [pattern, text] } else { [text, pattern] })
    }
}

impl Subject {
    /// A program of Find the bug: Python, whose `search(text, pattern)` returns all matches and uses `pi`.
    pub fn of_search(source: &str) -> Result<Self, Obstacle> {
        let program = Program::read(source, Language::Python).map_err(Obstacle::Refused)?;
        let search =
            program.signatures().into_iter().find(|it| it.name == "search" && it.parameters.len() == 2);
        let missing = || program.skipped.first().cloned().map_or(Obstacle::NoEntry, Obstacle::Refused);
        let function = Some(search.ok_or_else(missing)?.function);
        let entry = Entry { function, first: Some(Side::Text), written: None };
        let start =
            entry.starts(&program, Overrides::default()).into_iter().next().ok_or(Obstacle::NoEntry)?;
        let setup = Setup { entry, start, reading: Reading::plain(Kind::ALL, Source::Returned) };
        let shape = Some(Shape { notation: &PI, first: 0, is_strict: true, is_exact: false });
        Ok(Self { program: Arc::new(program), basis: Basis::Known, setup, shape })
    }
}
