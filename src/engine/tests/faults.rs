//! The faulty versions do what their real counterparts do.

use super::*;
use crate::engine::{Fault, Fault::*, Halt};

fn right(text: &str, pattern: &str) -> Trace {
    record(text, pattern, Table::Pi, Find::All)
}

#[test]
fn wrong_tables() {
    for (fault, pattern, pi) in [
        (BuilderOnce, "aaab", &[0, 1, 2, 1][..]),
        (BuilderResets, "abaa", &[0, 0, 1, 0]),
        (BuilderRetries, "aabaaa", &[0, 1, 0, 1, 2, 1]),
        (BuilderStepsBack, "ababb", &[0, 0, 1, 2, 2]),
    ] {
        assert_eq!(fault.run(&right("", pattern)).pi, pi, "{fault:?}");
    }
}

#[test]
fn wrong_results() {
    for (fault, text, pattern, matches, halt) in [
        (SearchOnce, "aabaa", "aaa", &[2][..], None),
        (WrongEntry, "ab", "aa", &[], Some(Halt::Endless)),
        (Restarts, "aaa", "aa", &[0], None),
        (NoFallback, "aa", "a", &[0], Some(Halt::ReadsPastPattern)),
        (TextLength, "ab", "a", &[], Some(Halt::ReadsPastPattern)),
        (EntryOne, "a", "a", &[], Some(Halt::WritesPastTable)),
    ] {
        let run = fault.run(&right(text, pattern));
        assert_eq!((&*run.matches, run.halt), (matches, halt), "{fault:?}");
    }
}

#[test]
fn exposed_means_different_from_the_oracle() {
    for text in strings("ab", 0..=7) {
        for pattern in strings("ab", 1..=5) {
            let trace = right(&text, &pattern);
            for fault in Fault::ALL {
                let run = fault.run(&trace);
                let pi: Vec<_> = run.pi.iter().map(|&length| length as i32).collect();
                let agrees = run.halt.is_none()
                    && pi == oracle::table(&pattern, "pi", Find::All)
                    && run.matches == oracle::matches(&text, &pattern, Find::All);
                assert_eq!(run.is_exposed(&trace), !agrees, "{fault:?} on {pattern} in {text}");
                assert!(
                    agrees || run.parting.is_some() || fault == EntryOne,
                    "{fault:?} on {pattern} in {text}"
                );
            }
        }
    }
}
