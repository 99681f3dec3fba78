//! Values printed in textbooks and exams, and runs pinned because links depend on their numbering.

use super::*;
use crate::engine::{Find::*, Table::*};

#[test]
fn counts_from_the_exams() {
    for (text, pattern, table, count) in [
        ("aaaaaa", "aad", Next, 10),
        ("abaabaabcabaabc", "abaabc", Next, 10),
        ("aabaaaba", "aaab", Next1, 9),
        ("aabaaaba", "aaab", Nextval1, 7),
        ("ab", "abc", Next, 0),
    ] {
        assert_eq!(record(text, pattern, table, First).comparisons(), count, "{pattern} in {text}");
    }
}

#[test]
fn jumps_and_slides_from_the_exams() {
    for (text, pattern) in [("aabaabaaf", "aabaaf"), ("abaabaabacacaabaabcc", "abaabc")] {
        let trace = record(text, pattern, Next, First);
        let jump = trace.frame(trace.jump_step(0).unwrap());
        assert_eq!((jump.event, jump.i, jump.j), (Event::Jump { from: 5 }, 5, 2));
    }
    let borders = record("", "aabaab", Nextval, First).borders;
    assert_eq!((0..6).map(|j| borders.slide(Nextval, j)).max(), Some(5));

    let trace = record("ABC ABCDAB ABCDABCDABDE", "ABCDABD", Next, First);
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
            Event::Jump { .. } => format!("jump{},{}", f.i, f.j),
            Event::Shift { .. } => format!("shift{},{}", f.i, f.j),
            Event::Fill { entry, .. } => format!("[{entry}]"),
            other => format!("{other:?}").to_lowercase(),
        };
        let words: Vec<_> = frames(&record(text, pattern, table, find)).iter().map(word).collect();
        assert_eq!(words.join(" "), expected);
    }
}
