mod check;
mod class;
mod code;
mod contracts;
mod drill;
mod exam_questions;
mod exercises;
mod fuzz;
mod mutants;
mod problem_solutions;
mod problems;
// It joins compiled programs with GNU tools.
#[cfg(target_os = "linux")]
mod real_corpus;
mod short_answers;
mod tasks;
mod written_tables;

use crate::formats::link::Link;
use crate::formats::options::Options;
use crate::watch::notation::*;

const WIDTH: i32 = 560;

fn here(notation: &'static Notation) -> Link {
    Link::blank(notation, Options::default())
}
