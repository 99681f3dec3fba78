//! Reading and running a learner's program. `docs/code.md` says what is understood.
//!
//! `read/` parses six languages into one syntax tree, and `run/` interprets that tree. This module knows
//! nothing about KMP. It gives a program two strings, and records which of their characters are compared.

mod language;
mod read;
mod refusal;
mod run;
mod signature;
mod survey;
mod syntax;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod walk;

pub use self::language::Language;
pub use self::read::LONGEST;
pub use self::refusal::{Refusal, Why};
pub use self::run::{
    Argument, Call, Cause, Datum, Event, EventKind, Facts, Halt, Job, Layout, MOST_STEPS, Operand, Outcome,
    Piece, Side, Start, TableView,
};
pub use self::signature::{Parameter, Signature, Sort};
pub use self::syntax::Program;
