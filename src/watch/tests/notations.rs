//! Checks each notation against its definition and against the values printed in books.

use crate::engine::Find::{self, All, First};
use crate::engine::tests::{oracle, strings};
use crate::tests::modes;
use crate::watch::Run;
use crate::watch::notation::*;
use crate::words::prose::Lang;

#[test]
fn tables_equal_their_definitions() {
    for pattern in [strings("ab", 1..=10), strings("abc", 1..=6)].concat() {
        for (notation, find) in modes() {
            let run = Run::of("", &pattern, notation, find);
            let expected = oracle::table(&pattern, notation.key, find);
            assert_eq!(notation.values(&run.borders, find), expected, "{pattern} {notation:?}");
            assert_eq!(run.last_frame().filled, expected.len());
        }
    }
}

#[test]
fn plain_and_refined_forms_have_the_same_first_index() {
    for &notation in NOTATIONS {
        assert!(notation == notation.plain || notation == notation.refined);
        assert!(!notation.plain.is_refined() && notation.refined.is_refined());
        assert_eq!([notation.plain.first_index, notation.refined.first_index], [notation.first_index; 2]);
    }
}

#[test]
fn tables_from_the_books() {
    #[rustfmt::skip]
    let rows: &[(&str, &'static Notation, Find, &[i32])] = &[
        ("aabaaf", &NEXT, First, &[-1, 0, 1, 0, 1, 2]),
        ("aabaaf", &PI, First, &[0, 1, 0, 1, 2, 0]),
        ("aabaaf", &PI_MINUS_ONE, First, &[-1, 0, -1, 0, 1, -1]),
        ("aabaaf", &NEXT1, First, &[0, 1, 2, 1, 2, 3]),
        ("aabaaf", &NEXTVAL, First, &[-1, -1, 1, -1, -1, 2]),
        ("aabaaf", &NEXTVAL1, First, &[0, 0, 2, 0, 0, 3]),
        ("abcabce", &NEXT, First, &[-1, 0, 0, 0, 1, 2, 3]),
        ("abceabcd", &NEXT, First, &[-1, 0, 0, 0, 0, 1, 2, 3]),
        ("abbcc", &PI, First, &[0, 0, 0, 0, 0]),
        ("abcabc", &PI, First, &[0, 0, 0, 1, 2, 3]),
        ("ababaca", &PI1, First, &[0, 0, 1, 2, 3, 0, 1]),
        ("aabaaf", &PI1, First, &[0, 1, 0, 1, 2, 0]),
        ("aabaaf", &NEXT0, First, &[0, 0, 1, 0, 1, 2]),
        ("ABCABD", &NEXT0, All, &[0, 0, 0, 0, 1, 2, 0]),
        ("abaabcac", &NEXT1, First, &[0, 1, 1, 2, 2, 3, 1, 2]),
        ("aaaab", &NEXT1, First, &[0, 1, 2, 3, 4]),
        ("aaaab", &NEXTVAL1, First, &[0, 0, 0, 0, 4]),
        ("abcabcacab", &NEXTVAL1, First, &[0, 1, 1, 0, 1, 1, 0, 5, 0, 1]),
        ("ABCDABD", &NEXTVAL, All, &[-1, 0, 0, 0, -1, 0, 2, 0]),
    ];
    for &(pattern, notation, find, values) in rows {
        assert_eq!(notation.values(&Run::of("", pattern, notation, find).borders, find), values, "{pattern}");
    }
}

#[test]
fn worked_entries_in_the_books_own_indices() {
    for (pattern, notation, matched, expected) in [
        ("ababaca", &PI1, 5, "π[5] = 3"),
        ("aabaaf", &PI, 5, "pi[4] = 2"),
        ("aabaaf", &PI_MINUS_ONE, 5, "next[4] = 1"),
        ("abaabcac", &NEXT1, 5, "next[6] = 3"),
        ("abcabcacab", &NEXTVAL1, 7, "nextval[8] = 5"),
        ("abaabc", &NEXT, 5, "next[5] = 2"),
        ("ABCDABD", &NEXTVAL, 6, "nextval[6] = 2"),
        ("ABCABD", &NEXT0, 5, "next[5] = 2"),
        ("ABCABD", &NEXT0, 0, ""),
    ] {
        assert_eq!(
            notation.lookup(&Run::of("", pattern, notation, First).borders, matched).plain(),
            expected
        );
    }
}

#[test]
fn every_notation_is_offered_in_both_languages() {
    for lang in [Lang::En, Lang::Zh] {
        assert!(NOTATIONS.iter().all(|notation| offered(lang).contains(notation)));
    }
}
