//! Values printed in textbooks and exams, and runs pinned because links depend on their numbering.

use super::*;
use crate::engine::{Find::*, Table::*};

#[test]
fn tables_from_the_books() {
    #[rustfmt::skip]
    let rows: &[(&str, Table, Find, &[i32])] = &[
        ("aabaaf", Next, First, &[-1, 0, 1, 0, 1, 2]),
        ("aabaaf", Pi, First, &[0, 1, 0, 1, 2, 0]),
        ("aabaaf", PiMinusOne, First, &[-1, 0, -1, 0, 1, -1]),
        ("aabaaf", Next1, First, &[0, 1, 2, 1, 2, 3]),
        ("aabaaf", Nextval, First, &[-1, -1, 1, -1, -1, 2]),
        ("aabaaf", Nextval1, First, &[0, 0, 2, 0, 0, 3]),
        ("abcabce", Next, First, &[-1, 0, 0, 0, 1, 2, 3]),
        ("abceabcd", Next, First, &[-1, 0, 0, 0, 0, 1, 2, 3]),
        ("abbcc", Pi, First, &[0, 0, 0, 0, 0]),
        ("abcabc", Pi, First, &[0, 0, 0, 1, 2, 3]),
        ("ababaca", Pi, First, &[0, 0, 1, 2, 3, 0, 1]),
        ("abaabcac", Next1, First, &[0, 1, 1, 2, 2, 3, 1, 2]),
        ("aaaab", Next1, First, &[0, 1, 2, 3, 4]),
        ("aaaab", Nextval1, First, &[0, 0, 0, 0, 4]),
        ("abcabcacab", Nextval1, First, &[0, 1, 1, 0, 1, 1, 0, 5, 0, 1]),
        ("ABCDABD", Nextval, All, &[-1, 0, 0, 0, -1, 0, 2, 0]),
    ];
    for &(pattern, table, find, values) in rows {
        assert_eq!(table.values(&Trace::of("", pattern, table, find).borders, find), values, "{pattern}");
    }
}

#[test]
fn counts_from_the_exams() {
    for (text, pattern, table, count) in [
        ("aaaaaa", "aad", Next, 10),
        ("abaabaabcabaabc", "abaabc", Next, 10),
        ("aabaaaba", "aaab", Next1, 9),
        ("aabaaaba", "aaab", Nextval1, 7),
        ("ab", "abc", Next, 0),
    ] {
        assert_eq!(Trace::of(text, pattern, table, First).comparisons(), count, "{pattern} in {text}");
    }
}

#[test]
fn jumps_and_slides_from_the_exams() {
    for (text, pattern) in [("aabaabaaf", "aabaaf"), ("abaabaabacacaabaabcc", "abaabc")] {
        let trace = Trace::of(text, pattern, Next, First);
        let jump = trace.frame(trace.jump_step(0).unwrap());
        assert_eq!((jump.event, jump.i, jump.j), (Event::Jump { from: 5 }, 5, 2));
    }
    let borders = Trace::of("", "aabaab", Nextval, First).borders;
    assert_eq!((0..6).map(|j| borders.slide(Nextval, j)).max(), Some(5));

    let trace = Trace::of("ABC ABCDAB ABCDABCDABDE", "ABCDABD", Next, First);
    let end = trace.last_frame();
    let starts: Vec<_> = (0..end.alignments).map(|row| trace.alignment(row, &end).start).collect();
    assert_eq!(starts, [0, 3, 4, 8, 10, 11, 15]);
}

/// Never change these: saved links name steps by number.
#[test]
fn step_numbers_are_pinned() {
    #[rustfmt::skip]
    let rows = [
        ("aabaabaaf", "aabaaf", Next, First,
         "start [0] [1] 1=0 [2] 2≠1 jump2,0 2≠0 [3] 3=0 [4] 4=1 [5] \
          start 0=0 1=1 2=2 3=3 4=4 5≠5 jump5,2 5=2 6=3 7=4 8=5 found done"),
        ("aaba", "aa", Pi, All,
         "start [0] 1=0 [1] start 0=0 1=1 found jump2,1 2≠1 jump2,0 2≠0 shift3,0 3=0 done"),
        ("abaa", "aa", Nextval1, All,
         "start [0] [1] 1=0 [2] [0] 1=0 [1] [2] start 0=0 1≠1 shift2,0 2=0 3=1 found jump4,1 done"),
        ("b", "a", Next1, First, "start [0] start 0≠0 shift1,0 done"),
        ("a", "ab", PiMinusOne, First, "start [0] 1≠0 [1] start done"),
        ("", "ab", Next, First, "start [0] [1] done"),
    ];
    for (text, pattern, table, find, expected) in rows {
        let word = |f: &Frame| match f.event {
            Event::Compare { equal } => format!("{}{}{}", f.i, if equal { '=' } else { '≠' }, f.j),
            Event::Jump { .. } | Event::Shift { .. } => format!("{}{},{}", f.event.key(), f.i, f.j),
            Event::Fill { entry, .. } => format!("[{entry}]"),
            other => other.key().to_owned(),
        };
        let words: Vec<_> = frames(&Trace::of(text, pattern, table, find)).iter().map(word).collect();
        assert_eq!(words.join(" "), expected);
    }
}
