//! Tests of the interpreter on its own, without the judge.

mod halts;
mod real_library;

use super::{Job, Language, MOST_STEPS, Outcome, Piece, Program, Start};

/// Runs `source` as a whole program that reads `input`.
fn run(source: &str, language: Language, input: &'static str) -> Outcome {
    let program = Program::read(source, language).unwrap();
    let start = Start::Whole(vec![Piece::Plain(input)]);
    program.run(&Job {
        text: b"",
        pattern: b"",
        start: &start,
        is_lenient: false,
        is_recorded: false,
        most_steps: MOST_STEPS,
    })
}
