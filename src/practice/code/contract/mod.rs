//! A contract says how a program is called, and what its answer means. This module finds one.
//!
//! It runs the program on a few inputs in each way that it might be called (`calls.rs`), and weighs what
//! comes out (`evidence.rs`). If one meaning stands out, that is the contract. Otherwise the learner is
//! asked a [`Question`]. Only this module can make a [`Contract`], and the judge takes nothing else.

mod calls;
mod candidate;
mod evidence;
mod find;
mod kind;
mod known;
mod link;
mod reading;
mod replies;
mod sources;
pub mod table;

pub use self::calls::{Entry, Overrides, Setup, TABLE_NAMES, is_called};
pub use self::evidence::fixed_sizes;
pub use self::find::find;
pub use self::kind::{Kind, What};
pub use self::known::{of_problem, of_search};
pub use self::link::Moment;
pub use self::reading::{Absent, Reading, Source, integers};
use super::inputs::Input;
use super::problems::Problem;
use crate::program::{Outcome, Refusal, Start};

#[derive(Debug)]
pub struct Contract {
    basis: Basis,
    setups: Vec<Setup>,
    leaves_out_main: bool,
}

/// Why we may hold a program to a contract.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    /// The function has the signature of a well-known problem, or the one that the lesson asks for.
    Known,
    /// The learner has said what the answer means.
    Confirmed,
    /// No other meaning fits what the program does.
    OnlyReading,
}

impl Contract {
    pub fn basis(&self) -> Basis {
        self.basis
    }

    /// Whether the contract is only about a function, although the program also reads two strings and
    /// searches them. That happens if we could not make sense of what the program then prints.
    pub fn leaves_out_main(&self) -> bool {
        self.leaves_out_main
    }

    /// The ways of calling the program and reading its answer that fit equally well, the likeliest first.
    /// There is at least one. The program is wrong only if it is wrong in all of them.
    pub fn setups(&self) -> &[Setup] {
        &self.setups
    }
}

/// Why a program has no contract.
#[derive(Debug)]
pub enum Obstacle {
    NoCode,
    Refused(Refusal),
    /// Nothing in it takes a text and a pattern, or one string.
    NoEntry,
    /// It lacks the function or the main program that this problem's judge calls.
    NotAsStated(&'static Problem),
    Ask(Question),
    /// We know what the answer should be, but cannot find it in what the program does.
    NoAnswer(Box<Sample>),
}

/// One real run, to show to the learner.
#[derive(Clone, Debug)]
pub struct Sample {
    pub entry: Entry,
    pub start: Start,
    pub input: Input,
    pub outcome: Outcome,
}

#[derive(Debug)]
pub enum Question {
    /// What should this run have answered? The kinds are the likeliest ones.
    Meaning(Box<Sample>, Vec<Kind>),
    /// Which of the strings written in the program is the text? There is an entry for each possible reply.
    WhichIsText(Vec<Entry>),
}

impl Obstacle {
    pub fn sample(&self) -> Option<&Sample> {
        match self {
            Self::Ask(Question::Meaning(sample, _)) | Self::NoAnswer(sample) => Some(sample),
            _ => None,
        }
    }
}
