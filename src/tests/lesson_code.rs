//! The lesson's code is judged by Check my code. These tests run it in every book and language.

use super::words;
use crate::learn::code::{BLANK, KeyLine, Program, Stage};
use crate::practice::code::{Checking, Report};
use crate::watch::listing::Code;
use crate::watch::notation::{NEXT, NOTATIONS};
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

fn programs() -> impl Iterator<Item = Program> {
    let books = NOTATIONS.iter().filter(|book| !book.is_refined());
    books.flat_map(|&book| Code::RUNNABLE.iter().map(move |&code| Program::new(code, book)))
}

fn check(source: &str, program: &Program) -> Report {
    let mut checking = Checking::of_search(source, &program.reading());
    std::iter::repeat_with(|| checking.advance()).flatten().next().expect("every check ends")
}

#[test]
fn every_wrong_line_fails_on_a_small_input_and_has_a_run_to_show() {
    for program in programs() {
        for key in KeyLine::ALL {
            for option in (0..program.options(key).len()).filter(|&option| option != key.right_option()) {
                let source = program.trial(key, option).source;
                let report = check(&source, &program);
                let said = words(&report.blocks(report.replay().as_ref(), Lang::En));
                assert_eq!(report.verdict.key(), "fails", "{said}\n{source}");
                let brief = report.replay().expect("a failure has a run").in_brief(Lang::En).plain();
                assert!(brief.chars().count() <= 170, "{brief}\n{source}");
            }
        }
    }
}

#[test]
fn the_right_lines_can_be_picked_at_every_stage_and_they_pass() {
    for program in programs() {
        let right = program.source(|_| None);
        assert!(check(&right, &program).passes_unaided(), "{right}");
        let picks: Vec<_> = right.lines().map(|line| Some(line.trim_start().to_owned())).collect();
        for &stage in Stage::ALL {
            assert_eq!(program.with_picks(stage, &picks), right, "{stage:?}");
        }
    }
}

#[test]
fn each_stage_leaves_out_what_it_says() {
    for program in programs() {
        let blanks = |stage| program.starter(stage).matches(BLANK).count();
        assert_eq!([Stage::Blanks, Stage::Loops, Stage::Empty].map(blanks), [KeyLine::ALL.len(), 2, 1]);
    }
}

#[test]
fn a_search_that_is_far_from_right_still_gets_a_verdict() {
    let program = Program::new(Code::Python, &NEXT);
    for (body, verdict) in [("return -1", "fails"), ("pass", "fails"), ("return t.find(p)", "passes")] {
        let report = check(&program.starter(Stage::Empty).replace(BLANK, body), &program);
        assert_eq!((report.verdict.key(), report.passes_unaided()), (verdict, false), "{body}");
    }
}

#[test]
fn the_lesson_says_what_the_program_returns_for_no_match() {
    for &book in NOTATIONS {
        let source = Program::new(Code::Python, book).source(|_| None);
        assert!(source.ends_with(&format!("return {}\n", book.plain.nowhere())), "{source}");
    }
}
