//! Compiles and runs the listings. A missing compiler is a failure, never a skip.
//!
//! Each listing runs twice. First it runs exactly as shown. Then its `main` is swapped for a driver
//! that feeds it many inputs, beside a copy whose comparisons are logged.
//!
//! So a listing must call its functions `search` and `build_table` or `buildTable`, and its strings
//! `t` and `p`, and have `p` on the right of each comparison.

pub mod languages;

use std::sync::LazyLock;

use regex_lite::Regex;

use self::languages::Harness;
use super::*;
use crate::engine::tests::{frames, oracle, pairs, strings};
use crate::engine::{Event, Find};
use crate::tests::compilers::Job;
use crate::tests::modes;
use crate::watch::notation::*;
use crate::words::keyed::Keyed;

#[test]
fn java() {
    check(&languages::JAVA);
}

#[test]
fn cpp() {
    check(&languages::CPP);
}

#[test]
fn c() {
    check(&languages::C);
}

#[test]
fn javascript() {
    check(&languages::JAVASCRIPT);
}

#[test]
fn go() {
    check(&languages::GO);
}

#[test]
fn python() {
    check(&languages::PYTHON);
}

#[test]
fn rust() {
    check(&languages::RUST);
}

#[test]
fn pseudocode_read_as_python() {
    let as_python = |(notation, find)| {
        let shown = source(&listing(Code::Pseudo, template(Code::Pseudo), &Run::of("", "a", notation, find)));
        driven(&languages::PYTHON, &languages::pseudocode_as_python(&shown, notation), notation, find)
    };
    let jobs: Vec<_> = modes().map(as_python).collect();
    check_driven(&languages::PYTHON.compiler.run_all(&jobs, "pseudo"), "pseudo");
}

#[test]
fn every_step_lights_a_fitting_line() {
    let inputs = [("aabaacaabaabaab", "aabaab"), ("b", "a"), ("a", "aa"), ("", "aab")];
    for (&code, (notation, find)) in Code::ALL.iter().flat_map(|code| modes().map(move |mode| (code, mode))) {
        for (text, pattern) in inputs {
            let run = Run::of(text, pattern, notation, find);
            let lines = listing(code, template(code), &run);
            for frame in frames(&run) {
                let marks = spotlights(&lines, code, &run, &frame);
                let lit: String = (0..lines.len())
                    .filter(|&index| marks[index].is_some())
                    .map(|index| lines[index].code.plain())
                    .collect();
                let expected = match frame.event {
                    Event::Compare { .. } => r"(p|pattern|p.ch)\[\(?[jqk]",
                    Event::Jump { .. } => r"[jqk] (=|←) \S+\[[jqk]",
                    Event::Found => r"[jq] (=+|>) m",
                    _ => r"\S",
                };
                assert!(
                    Regex::new(expected).unwrap().is_match(&lit),
                    "{code:?} {notation:?} {frame:?}: {lit}"
                );
            }
        }
    }
}

#[test]
fn input_that_a_language_would_miscount_is_left_out() {
    let uses = |code, text| {
        source(&listing(code, template(code), &Run::of(text, "a", &NEXT, Find::First))).contains(text)
    };
    assert!(uses(Code::Python, "中a") && uses(Code::Go, "中a") && uses(Code::Rust, "中a"));
    assert!(!uses(Code::Cpp, "中a") && !uses(Code::Java, "😀a") && !uses(Code::Python, "👍🏽a"));
}

fn check(harness: &Harness) {
    // This text has everything that could break a string literal or a template.
    let (text, pattern) = ("x\"\\u0041 $T@{??/\n\taab%aab", "aab");
    let (mut shown, mut with_driver) = (Vec::new(), Vec::new());
    for (notation, find) in modes() {
        let run = Run::of(text, pattern, notation, find);
        let source = source(&listing(harness.code, template(harness.code), &run));
        with_driver.push(driven(harness, &source[..source.find(harness.main).unwrap()], notation, find));
        shown.push(Job { source, stdin: String::new() });
    }
    let name = harness.code.key();
    let jobs: Vec<_> = shown.into_iter().chain(with_driver).collect();
    let printed = harness.compiler.run_all(&jobs, name);
    let (shown, with_driver) = printed.split_at(modes().count());
    for (printed, (notation, find)) in shown.iter().zip(modes()) {
        let expected = oracle::matches(text, pattern, find);
        assert_eq!(result(printed, notation, find), expected, "{name} {notation:?} {find:?}");
    }
    check_driven(with_driver, name);
}

/// The texts and patterns that each driver is given.
static INPUTS: LazyLock<Vec<(String, String)>> = LazyLock::new(|| {
    let small = strings("ab", 0..=6)
        .into_iter()
        .flat_map(|t| strings("ab", 1..=4).into_iter().map(move |p| (t.clone(), p)));
    let with_false_starts =
        strings("abc", 6..=6).into_iter().map(|p| ([&p[..4], &p[..5], &p, &p[2..], &p].concat(), p));
    small.chain(with_false_starts).collect()
});

/// `functions` with a driver, and with a copy of them that prints each comparison.
fn driven(harness: &Harness, functions: &str, notation: &'static Notation, find: Find) -> Job {
    let own = &functions[functions.find(harness.first_function).unwrap()..];
    let comparison = Regex::new(r"\b([tp])(?:\.ch)?\[([^\]]+)\] [=!]==? p(?:\.ch)?\[([^\]]+)\]").unwrap();
    let renamed =
        Regex::new(r"\b(search|build_table|buildTable|get_nextval)\(").unwrap().replace_all(own, "${1}2(");
    let spy = comparison.replace_all(&renamed, "spy(\"$1\", $2, $3, $0)");
    let driver = source(&expand::expand(harness.driver, &Run::of("", "a", notation, find), &[]));
    Job {
        source: [functions, harness.spy, &spy, &driver].concat(),
        stdin: INPUTS.iter().map(|(text, pattern)| format!("{text},{pattern}\n")).collect(),
    }
}

/// What a driver must print for one input.
struct Expected {
    matches: Vec<usize>,
    table: Vec<i32>,
    compared: String,
}

/// That, for each mode and each input. It is the same in every language, so it is worked out once.
static EXPECTED: LazyLock<Vec<Vec<Expected>>> = LazyLock::new(|| {
    let expected = |text: &str, pattern: &str, notation: &'static Notation, find| {
        let run = Run::of(text, pattern, notation, find);
        let spell = |row, search| {
            let first = notation.first_index;
            pairs(&run, search).into_iter().map(move |(i, j)| format!("{row}{},{}", i + first, j + first))
        };
        Expected {
            matches: oracle::matches(text, pattern, find),
            table: oracle::table(pattern, notation.key, find),
            compared: spell('p', false).chain(spell('t', true)).collect::<Vec<_>>().join(" "),
        }
    };
    modes()
        .map(|(notation, find)| INPUTS.iter().map(|(t, p)| expected(t, p, notation, find)).collect())
        .collect()
});

/// Checks the result, the table and each pair compared, in what the drivers printed for each mode.
fn check_driven(printed: &[String], name: &str) {
    assert_eq!(printed.len(), EXPECTED.len());
    for ((printed, expected), (notation, find)) in printed.iter().zip(&*EXPECTED).zip(modes()) {
        let mode = [name, notation.key(), find.key()].join(" ");
        assert_eq!(printed.lines().count(), INPUTS.len(), "{mode}");
        for ((line, expected), input) in printed.lines().zip(expected).zip(&*INPUTS) {
            let [compared, found, ref tables @ ..] = line.split('|').collect::<Vec<_>>()[..] else {
                panic!("{mode}: {line}")
            };
            assert_eq!(result(found, notation, find), expected.matches, "{mode}: {input:?}");
            assert_eq!(tables.len(), if notation == &NEXTVAL1 { 2 } else { 1 }, "{mode}: {input:?}");
            for values in tables {
                assert_eq!(integers(values)[notation.first_index..], expected.table, "{mode}: {input:?}");
            }
            let mut compared: Vec<_> = compared.split_whitespace().collect();
            if notation.table.is_inclusive() {
                // The `if` after the `while` repeats its test, which the exams do not count.
                compared.dedup();
            }
            assert_eq!(compared.join(" "), expected.compared, "{mode}: {input:?}");
        }
    }
}

fn integers(printed: &str) -> Vec<i32> {
    printed.split(|c: char| c != '-' && !c.is_ascii_digit()).filter_map(|word| word.parse().ok()).collect()
}

/// The printed positions, counted from 0 and without "not found".
fn result(printed: &str, notation: &'static Notation, find: Find) -> Vec<usize> {
    // CLRS counts from 1 too, but reports the shift.
    let base = i32::from([&NEXT1, &NEXTVAL1].contains(&notation));
    let positions: Vec<_> = integers(printed).iter().map(|position| position - base).collect();
    if find == Find::First && positions == [-1] {
        return Vec::new();
    }
    positions.into_iter().map(|position| position.try_into().unwrap()).collect()
}
