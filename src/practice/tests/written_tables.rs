//! Tables in sentences, in drawn boxes and in other conventions, and tables that are unfinished.

use super::check::{said, verdict};
use crate::practice::reader::Unreadable;
use crate::watch::notation::*;

#[test]
fn entries_are_read_from_sentences_and_through_any_separator() {
    for typed in [
        "next[0]记为-1，next[1]记为0，next[2]记为0，next[3]记为1",
        "next[0]为-1所以next[1]是0而next[2]的值等于0故next[3]应为1。",
        "next[0]的值为：-1；next[1]的值为：0；next[2]的值为：0；next[3]的值为：1",
        "next[0] is -1, next[1] is 0, next[2] is 0 and next[3] is 1.",
        "next[0] equals −1\nnext[1] should be 0\nnext[2] is equal to 0\nnext[3] is 0 + 1 = 1",
        "next[0] holds -1, next[1] holds 0, next[2] holds 0, next[3] holds 1",
        "next[0] -> -1, next[1] → 0, next[2] := 0, next[3] ← 1",
        "next[0] -1 next[1] 0 next[2] 0 next[3] 1",
        "next₀=-1, next₁=0, next₂=0, next₃=1",
        r"next_0 = -1, next_1 = 0, next_{2} = 0, next_{3} = 1",
        "│ -1 │ 0 │ 0 │ 1 │",
        "┌───┬───┐\n│ j │ 0 │ 1 │ 2 │ 3 │\n├───┼───┤\n║ next ║ -1 ║ 0 ║ 0 ║ 1 ║\n└───┴───┘",
        "-1/0/0/1",
        "-1 / 0 / 0 / 1 // 4 entries",
        "-1.0.0.1",
        "next：-1．0．0．1。",
        "-1·0·0·1",
        "-1 0 0 1\nis it right????",
    ] {
        assert_eq!(
            verdict(typed, "abab", &NEXT).map(|verdict| verdict.values),
            Ok(vec![-1, 0, 0, 1]),
            "{typed}"
        );
    }
    assert_eq!(verdict("0.1.1.2", "abab", &NEXT1).unwrap().values, [0, 1, 1, 2]);
    assert_eq!(verdict("0/1/0/1/2/0", "aabaaf", &PI).unwrap().values, [0, 1, 0, 1, 2, 0]);
    assert!(said("π₀=0, π₁=1", "aa", &PI).starts_with("Right: "));
    assert!(said("π₁=0, π₂=0, π₃=1, π₄=1", "abab", &PI).contains("π[4]: it should be 2, not 1"));
    assert!(
        said("next[0]记为-1，next[1]记为0，next[2]记为1，next[3]记为1", "abab", &NEXT)
            .contains("next[2]: it should be 0")
    );
}

#[test]
fn nextval_is_known_by_any_of_its_names() {
    for (plain, refined) in [
        ("next", "next_val"),
        ("Next", "nextVal"),
        ("next values", "next val"),
        ("next_values", "next-val"),
        ("nxt", "nxtval"),
        ("next", "optimized next"),
        ("unoptimised next", "improved next"),
        ("优化前的next", "优化后的next"),
    ] {
        let typed = format!("{plain} -1 0 0 1\n{refined} -1 0 -1 0");
        assert_eq!(verdict(&typed, "abab", &NEXTVAL).unwrap().values, [-1, 0, -1, 0], "{typed}");
        assert_eq!(verdict(&typed, "abab", &NEXT).unwrap().values, [-1, 0, 0, 1], "{typed}");
    }
}

#[test]
fn nextval_may_have_0_written_for_minus_1() {
    let right = said("0 0 0 2", "aaab", &NEXTVAL);
    assert!(
        right.starts_with("Right, but in another convention: that is nextval with 0 written for −1"),
        "{right}"
    );
    assert!(right.contains("−1 −1 −1 2") && !right.contains("past"), "{right}");
    // The first answer is also an unrefined table. The second could be a table counted from 1, with a
    // mistake.
    for said in [said("0 0 1", "aab", &NEXTVAL), said("0 0 0 2", "aaab", &NEXTVAL1)] {
        assert!(
            !said.starts_with("Right") && said.contains("If yours does, your answer is right."),
            "{said}"
        );
    }
    assert!(!said("0 0 1 2", "aaab", &NEXTVAL).contains("for −1"));
}

#[test]
fn the_indices_of_an_unfinished_table_are_not_its_entries() {
    for (typed, line) in [
        ("0 1 2 3 4\na a a a b\n0 1 ? ? ?", 3),
        ("0 1 2 3 4\n0 1 _ _ _", 2),
        ("0 1 2 3 4\n0 1 ...", 2),
        ("0 1 2 3 4\n01？？？", 2),
        ("j 0 1 2 3 4\nnext □ □ □ □ □", 2),
        ("| j | 1 | 2 | 3 | 4 | 5 |\n| next | 0 | 1 | __ | __ | __ |", 2),
        ("0 1 2 ……", 1),
        ("next[1]=0, next[2]=1, next[3]=?, next[4]=?, next[5]=?", 1),
        ("0 a 0\n1 a 1\n2 a ?\n3 a ?\n4 b ?", 3),
        ("0 a ?\n1 a ?\n2 a ?\n3 a ?\n4 b ?", 1),
        ("j\tchar\tnext\n0\ta\t0\n1\ta\t1\n2\ta\t\n3\ta\t\n4\tb\t", 4),
    ] {
        assert_eq!(verdict(typed, "aaaab", &NEXT1).err(), Some(Unreadable::Unfinished { line }), "{typed}");
    }
    for typed in ["j 0 1 2 3 4\nnext", "0 1 2 3 4\na a a a b\nnext:"] {
        assert_eq!(verdict(typed, "aaaab", &NEXT1).err(), Some(Unreadable::OnlyIndices), "{typed}");
    }
    assert_eq!(verdict("0 1 2 3 4\na a a a b\n0 1", "aaaab", &NEXT1).unwrap().values, [0, 1]);
    for typed in
        ["a a a a b\n0 1 2 3 4", "0 1 2 3 4?", "next 0 1 2 3 4\nnextval 0 0 ? ? ?", "a 0\na 1\na 2\na 3\nb 4"]
    {
        assert!(said(typed, "aaaab", &NEXT1).starts_with("Right: "), "{typed}");
    }
}

#[test]
fn a_huge_paste_of_symbols_is_never_called_right() {
    for piece in
        ["_", "_a", "_1", ".", "0.", "?", "/", "a[1]", "a[1] ", "a[1]为", "π₁", "a_1 ", "0 1 ?\n", "│"]
    {
        let verdict = verdict(&piece.repeat(390_000 / piece.len()), "abab", &NEXT);
        assert!(!verdict.is_ok_and(|verdict| verdict.first_wrong.is_none()), "{piece}");
    }
}
