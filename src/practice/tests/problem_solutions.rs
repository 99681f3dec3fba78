//! The verdicts on solutions that are written in the ways that learners write them.
//!
//! In `problem_solutions.txt`, each program has a head: its language, its problem, its verdict and its name.
//! The verdict `library` stands for a pass with the remark that the library did the search.

use super::code::{finish, said};
use crate::practice::code::Checking;
use crate::program::Language;
use crate::words::keyed::Keyed;

#[test]
fn each_solution_gets_its_true_verdict() {
    let mut wrong = Vec::new();
    for program in include_str!("problem_solutions.txt").strip_prefix("=== ").unwrap().split("\n=== ") {
        let (head, source) = program.split_once('\n').unwrap();
        let fields: Vec<_> = head.split(" | ").collect();
        let language = Language::ALL.into_iter().find(|it| format!("{it:?}") == fields[0]).unwrap();
        let report = finish(Checking::of_problem(source, language, Keyed::from_key(fields[1]).unwrap()));
        let verdict = match report.verdict.key() {
            "passes" if !report.passes_unaided() => "library",
            key => key,
        };
        if verdict != fields[2] {
            wrong.push(format!("{head}, but it gets {verdict}: {}", said(&report)));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
