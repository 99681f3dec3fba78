//! Reading and diagnosing typed tables.

use crate::tests::modes;
use crate::watch::notation::*;
use proptest::prelude::*;

use super::{WIDTH, here};
use crate::engine::Find;
use crate::engine::tests::{oracle, seeded, strings};
use crate::practice::check::{BuilderMistake, CheckedTable, unreadable};
use crate::practice::code::Subject;
use crate::practice::faulty_code::FAULTY_CODE;
use crate::practice::reader::Unreadable;
use crate::program::{Job, MOST_STEPS};
use crate::tests::words;
use crate::watch::Run;
use crate::words::prose::{Lang, numbers};

pub(super) fn verdict(
    typed: &str,
    pattern: &str,
    notation: &'static Notation,
) -> Result<CheckedTable, Unreadable> {
    CheckedTable::of(typed, None, &Run::of("", pattern, notation, Find::First))
}

pub(super) fn said(typed: &str, pattern: &str, notation: &'static Notation) -> String {
    let run = Run::of("", pattern, notation, Find::First);
    words(&CheckedTable::of(typed, None, &run).unwrap().mark(&run, &here(notation), Lang::En, WIDTH).blocks)
}

fn tables_that_are(pattern: &str, values: &[i32]) -> Vec<&'static Notation> {
    let is = |notation: &Notation, find| oracle::table(pattern, notation.key, find) == values;
    NOTATIONS
        .iter()
        .copied()
        .filter(|notation| is(notation, Find::First) || is(notation, Find::All))
        .collect()
}

#[test]
fn every_way_of_writing_a_table() {
    #[rustfmt::skip]
    let rows = [
        ("-1 0 1 0 1 2", "aabaaf", &NEXT),
        ("[0, 1, 0]", "aab", &PI),
        ("next = {-1,0,0}", "abc", &NEXT),
        ("next[] = -1 0 0", "abc", &NEXT),
        ("int next[3] = {-1, 0, 0};", "abc", &NEXT),
        ("next[1]=0, next[2]=1", "ab", &NEXT1),
        ("next[1]=0\nnext[2]=1\n", "ab", &NEXT1),
        ("next1: 0 1 1", "abc", &NEXT1),
        ("pi-minus-one = -1 0 -1", "aab", &PI_MINUS_ONE),
        ("next数组：0，1，1。", "abc", &NEXT1),
        ("011223", "abaaba", &NEXT1),
        ("-10012", "ababc", &NEXT),
        ("-1-1 1-1", "aaba", &NEXTVAL),
        ("-10", "ab", &NEXT),
        ("−1，0，0", "abc", &NEXT),
        ("0、1、1", "abc", &NEXT1),
        ("０ １ １", "abc", &NEXT1),
        ("| next | -1 | 0 |", "ab", &NEXT),
        ("| j | 1 | 2 | 3 |\n|---|:-:|---|---|\n| 模式串 | a | b | c |\n| next[j] | 0 | 1 | 1 |", "abc", &NEXT1),
        (r"\{ 0, 0, 1 \}", "aba", &PI),
        ("-1\t0\t1\r\n", "aab", &NEXT),
        ("\u{feff}next\r\n-1\r\n0\r\n1\r\n", "aab", &NEXT),
        ("0\t1\t2\n-1\t0\t1", "aab", &NEXT),
        ("j\tchar\tnext\n0\ta\t-1\n1\ta\t0\n2\tb\t1", "aab", &NEXT),
        ("-1 0 1 0", "aab", &NEXT),
        ("0 1 2\n3 4 5", "aaaaaa", &PI),
        ("0 1 2 3 4 5 6 7 8 9 10 11", "aaaaaaaaaaaa", &PI),
    ];
    for (typed, pattern, notation) in rows {
        assert_eq!(verdict(typed, pattern, notation).map(|verdict| verdict.first_wrong), Ok(None), "{typed}");
    }
}

#[test]
fn the_table_is_found_among_whatever_else_was_pasted() {
    let working =
        "j\tprefix\tborder\tlength\tvalue\n1\t\t-\t0\t0\n2\ta\t-\t0\t1\n3\tab\t-\t0\t1\n4\taba\ta\t1\t2";
    for (typed, notation, origin) in [
        ("q2 0 0 1 2", &PI, "line 1"),
        ("Q 2: 0 0 1 2", &PI, "line 1"),
        ("(1) 0 0 1 2", &PI, "line 1"),
        ("1. 0, 0, 1, 2.", &PI, "line 1"),
        ("第1题 0 0 1 2", &PI, "line 1"),
        ("题3 0 0 1 2", &PI, "line 1"),
        ("数组为0 1 1 2", &NEXT1, "line 1"),
        ("j=1~4 的 next 值：0112", &NEXT1, "line 1"),
        ("length 4\nlps: 0 0 1 2\nfound at 3rd place", &PI, "line 2"),
        ("2026-12-20 12:00:01 [INFO] n=4 table=[0, 0, 1, 2] took 0.5 ms", &PI, "line 1"),
        ("array([0., 0., 1., 2.])", &PI, "line 1"),
        ("0 0 1 2 0 0 0 0", &PI, "line 1"),
        ("-1 0 0 1 0 0 0 0", &NEXT, "line 1"),
        ("-1 0 0 1 2 0 0 0", &NEXT, "line 1"),
        ("j 0 1\nnext -1 0\nj 2 3\nnext 0 1", &NEXT, "lines 2 to 4"),
        (r"$j$ & 1 & 2 & 3 & 4 \\ \hline next & 0 & 1 & 1 & 2", &NEXT1, "line 1"),
        ("i=0 pi[0]=0\ni=1 pi[1]=0\ni=2 pi[2]=1\ni=3 pi[3]=2", &PI, "lines 1 to 4"),
        (working, &NEXT1, "the column value"),
        ("1 a 0 0\n2 ab 0 1\n3 aba 0 1\n4 abab 1 2", &NEXT1, "the last column"),
        (
            "| j | next | kept |\n|-|-|-|\n| 0 | -1 | 0 |\n| 1 | 0 | 0 |\n| 2 | 0 | 0 |\n| 3 | 1 | 1 |",
            &NEXT,
            "the column next",
        ),
        ("a: 0\nab: 0\naba: 1\nabab: 2", &PI, "the last column"),
        ("a - 0\nab - 0\naba - 1\nabab - 2", &PI, "the last column"),
        ("a——0\nab——0\naba——1\nabab——2", &PI, "the last column"),
        ("- -1\n- 0\n- 0\n- 1", &NEXT, "lines 1 to 4"),
        ("-1-0-0-1", &NEXT, "line 1"),
        ("0-1-1-2", &NEXT1, "line 1"),
        ("j,char,pi,comparisons\n0,a,0,0\n1,b,0,1\n2,a,1,1\n3,b,2,1", &PI, "the column pi"),
        ("lps[0]=lps[1]=0, lps[2]=1, lps[3]=2", &PI, "line 1"),
        ("{0: 0, 1: 0, 2: 1, 3: 2}", &PI, "line 1"),
        ("a:0, ab:0, aba:1, abab:2", &PI, "line 1"),
        ("[('a', 0), ('b', 0), ('a', 1), ('b', 2)]", &PI, "line 1"),
        ("[np.int64(0), np.int64(0), np.int64(1), np.int64(2)]", &PI, "line 1"),
        ("0 -> 0 -> 1 -> 2", &PI, "line 1"),
        ("-1→0→0→1", &NEXT, "line 1"),
        ("32.4-1 0 0 1 2", &PI, "line 1"),
        ("-858993460 0 1 1 2", &NEXT1, "line 1"),
        ("next值为0112。（2分）", &NEXT1, "line 1"),
        ("0 0 1 2 (2 marks)", &PI, "line 1"),
        ("lps: 0 0 1 2 (0-indexed)", &PI, "line 1"),
        ("0 1 1 2, 1-based", &NEXT1, "line 1"),
        ("next (starts with -1): -1 0 0 1", &NEXT, "line 1"),
        ("My answer (0-indexed, starts with −1) −1, 0, −1, 0", &NEXTVAL, "line 1"),
        ("next starting at -1: [-1, 0, 0, 1]", &NEXT, "line 1"),
        ("next数组（首项为-1）：-1001", &NEXT, "line 1"),
        ("规定next[1]=0，next[2]=1\n所以next[3]=1\nnext[4]=2", &NEXT1, "lines 1 to 3"),
        ("The values are 0, 0, 1 and 2.", &PI, "line 1"),
        ("0、1、1和2", &NEXT1, "line 1"),
        ("next: -1 0 0 1\nnextval: -1 0 -1 0", &NEXT, "line 1"),
        ("next values: -1 0 0 1\nnextval values: -1 0 -1 0", &NEXT, "line 1"),
        ("next: -1 0 0 1\n优化后的next: -1 0 -1 0", &NEXTVAL, "line 2"),
        ("j\tnext\tnextval\n0\t-1\t-1\n1\t0\t0\n2\t0\t-1\n3\t1\t0", &NEXTVAL, "the column nextval"),
        ("pi[0]=0\npi[1]=0\npi[2]=0+1=1\npi[3] = pi[2] + 1 = 1 + 1 = 2", &PI, "lines 1 to 4"),
        ("next[1]=0，next[2]=1，next[3]=k=1，next[4]=next[j-1]+1=2", &NEXT1, "line 1"),
        ("i lps\n0 0\n1 0\n2 1\n3 2\nexit code 0", &PI, "the column lps"),
        ("  char lps\n0 a 0\n1 b 0\n2 a 1\n3 b 2\n\n[4 rows x 2 columns]", &PI, "the column lps"),
    ] {
        let said = said(typed, "abab", notation);
        assert!(
            said.starts_with("Right: ") && said.contains(&format!("Read from {origin}:")),
            "{typed}: {said}"
        );
    }
    assert!(said("0 0 1 2 0 0 0 0", "abab", &PI).contains("The 4 zeros after it"));
    assert!(said("0 1 0 1\n0 0 1 2", "0101", &PI).contains("Read from line 2"));
}

#[test]
fn a_wrong_table_is_not_ignored_for_a_right_one_beside_it() {
    assert!(said("lengths 0 0 1 2\nnext -1 0 1 1", "abab", &NEXT).contains("next[2]: it should be 0, not 1"));
    assert!(
        said("length 4\nlps: 0 0 7 2\nfound at 3rd place", "abab", &PI)
            .contains("pi[2]: it should be 1, not 7")
    );
    assert!(said("PM 0 0 1 2\nnext 0 1 1 9", "abab", &NEXT1).contains("next[4]: it should be 2, not 9"));
    assert!(
        said("pi[0]=0 pi[1]=0 pi[2]=1 pi[3]=2+1=3", "abab", &PI).contains("pi[3]: it should be 2, not 3")
    );
    assert_eq!(verdict("0 0 1 (0-indexed)", "abac", &PI).unwrap().first_wrong, Some(3));
    assert!(said("next -1 0 0 1\nnextval -1 0 0 0", "abab", &NEXTVAL).contains("nextval[2]"));
    assert_eq!(verdict("0 1 2 3 4\na a a a b\n0 1 2 3", "aaaab", &NEXT1).unwrap().first_wrong, Some(4));
}

#[test]
fn the_unused_slot_0_is_skipped() {
    for typed in ["int next[7] = {0, 0, 1, 1, 2, 3, 4};", "-1 0 1 1 2 3 4", "[0, 0, 1, 1, 2, 3, 4, 0, 0, 0]"]
    {
        let said = said(typed, "ababaa", &NEXT1);
        assert!(said.starts_with("Right: ") && said.contains("slot 0"), "{said}");
    }
}

#[test]
fn if_two_parts_could_be_the_table_the_learner_is_asked() {
    let run = Run::of("", "abab", &NEXTVAL, Find::First);
    for typed in [
        "next: 负1 0 0 1\nstep 2: -1 0 -1 0",
        "-1 0 0 1\n-1 0 -1 0",
        "Mine: -1 0 0 1\nCorrect nextval: -1 0 -1 0",
        "next和nextval值分别为-1001和-10-10",
        "my nextval: -1 0 0 1\nthe book's nextval: -1 0 -1 0",
    ] {
        let why = CheckedTable::of(typed, None, &run).unwrap_err();
        assert!(matches!(&why, Unreadable::Several(parts) if parts.len() == 2), "{typed}: {why:?}");
        assert_eq!(CheckedTable::of(typed, Some(0), &run).unwrap().values, [-1, 0, 0, 1]);
        assert_eq!(CheckedTable::of(typed, Some(1), &run).unwrap().first_wrong, None);
    }
}

/// These are the examples in `reader/rules.rs` that no other test covers.
#[test]
fn the_rules_choose_as_their_examples_say() {
    assert_eq!(verdict("-1 0 0 1\n2", "abab", &NEXT).unwrap().values, [-1, 0, 0, 1, 2]);
    for typed in ["lengths 0 0 1 2\nnext -1 0 0 1\nthen -1 0 -1 0", "(7) 0 0 1 2\n-1 0 0 1\n(8) -1 0 -1 0"] {
        let Err(Unreadable::Several(kept)) = verdict(typed, "abab", &NEXT) else { panic!("{typed}") };
        let lines: Vec<_> = kept.iter().map(|row| row.origin.say(Lang::En).plain()).collect();
        assert_eq!(lines, ["line 2", "line 3"], "{typed}");
    }
}

#[test]
fn the_question_shows_each_part_as_it_would_be_read() {
    let asked = |typed| words(&unreadable(&verdict(typed, "abaabcac", &NEXT1).unwrap_err(), Lang::En));
    assert!(asked("next值为01122312，答案为01021302").contains("(答案为): 0 1 0 2 1 3 0 2"));
    assert!(
        asked("My answer: 0 1 1 2 2 3 1\nnextval: 0 1 0 2 1 3 0 2").contains("(my answer): 0 1 1 2 2 3 1")
    );
    let as_it_is_filled = "01000000\n01100000\n01120000\n01122000\n01122300\n01122312";
    assert!(asked(as_it_is_filled).contains("line 6: 0 1 1 2 2 3 1 2"));
}

#[test]
fn a_right_table_is_never_called_wrong() {
    for pattern in [strings("abc", 1..=5), strings("ab", 6..=9), vec!["a".repeat(14)]].concat() {
        for (notation, find) in modes() {
            let values = oracle::table(&pattern, notation.key, find);
            let fitting = tables_that_are(&pattern, &values);
            let spaced = numbers(&values);
            for typed in
                [spaced.clone(), format!("{values:?}"), spaced.replace(' ', "\n"), spaced.replace(' ', "")]
            {
                match verdict(&typed, &pattern, notation) {
                    Ok(verdict) => {
                        assert_eq!((verdict.first_wrong, verdict.fits), (None, fitting.clone()), "{typed}")
                    }
                    Err(why) => assert!(
                        why == Unreadable::Ambiguous && values.iter().any(|&value| value > 9),
                        "{typed}"
                    ),
                }
            }
        }
    }
}

#[test]
fn all_tables_that_fit_are_named() {
    assert_eq!(verdict("0 1 2 3", "aaaa", &NEXT).unwrap().fits, [&PI, &NEXT1, &PI1]);
    assert_eq!(verdict("-1 0 1 2", "aaaa", &NEXT).unwrap().fits, [&NEXT, &PI_MINUS_ONE]);
    assert!(said("0 1 2 1 2 3", "aabaaf", &NEXT).contains("Right, but counted from 1"));
}

#[test]
fn the_first_wrong_entry_is_found() {
    for (typed, entry) in [
        ("-1 0 1 1 1 2", 3),
        ("-1 0 1 0", 4),
        ("-1 0 1 0 1 2 1", 6),
        ("-1 0 1 0 1 2 0 1", 7),
        ("0 1 0 1 2 0", 0),
        ("-1 0 1 0 1 12", 5),
    ] {
        assert_eq!(verdict(typed, "aabaaf", &NEXT).unwrap().first_wrong, Some(entry), "{typed}");
    }
    assert!(said("0 1 2 1 2 1", "aabaaf", &NEXT1).contains("next[6]: it should be 3, not 1."));
}

#[test]
fn an_answer_nearly_in_another_notation_is_marked_in_that_one() {
    let said = said("0 1 2 1 2 2", "aabaaf", &NEXT);
    assert!(
        said.contains("closer to “next (from 1)”") && said.contains("next[6]: it should be 3, not 2."),
        "{said}"
    );
    assert_eq!(verdict("0 1 2 1 2 2", "aabaaf", &NEXT).unwrap().first_wrong, Some(0));
}

#[test]
fn the_chosen_notation_is_kept_unless_another_nearly_fits() {
    assert!(!said("0 1 2 3 4", "aabaaf", &PI_MINUS_ONE).contains("closer"));
    assert!(!said("0 0 1 1 2 0", "aa", &PI1).contains("closer"));
    assert!(said("0 0 1 1 2 0", "abaabc", &NEXT1).contains("Switch to “π (from 1)”"));
    assert!(said("0 1 1 2 2 2", "abaabc", &NEXT1).contains("Here 2 stands for a length of 1."));
}

#[test]
fn feedback_uses_the_indices_that_were_typed() {
    for typed in [
        "π[1]=0, π[2]=0, π[3]=1, π[4]=2, π[5]=2, π[6]=0, π[7]=1",
        "q 1 2 3 4 5 6 7\nπ 0 0 1 2 2 0 1",
        "1 0\n2 0\n3 1\n4 2\n5 2\n6 0\n7 1",
    ] {
        for chosen in [&NEXT, &PI, &PI1, &NEXT1] {
            let said = said(typed, "ababaca", chosen);
            assert!(said.contains("π[5]: it should be 3, not 2."), "{chosen:?}: {said}");
        }
    }
    assert!(said("pi[0]=0 pi[1]=0 pi[2]=1 pi[3]=1", "abab", &PI1).contains("pi[3]: it should be 2"));
    assert!(
        said("next[1]=-1 next[2]=0 next[3]=1 next[4]=1", "abac", &NEXT).contains("next[2] is your entry 3")
    );
}

#[test]
fn a_table_that_starts_with_two_zeros_is_right() {
    assert!(said("0 0 0 0 1 2 0", "ABCABD", &NEXT).contains("that is “next (first entry 0)”"));
}

#[test]
fn an_unrefined_answer_is_never_right() {
    for pattern in strings("ab", 2..=6) {
        for (chosen, typed) in [&NEXTVAL, &NEXTVAL1]
            .into_iter()
            .flat_map(|chosen| NOTATIONS.iter().map(move |typed| (chosen, typed)))
        {
            let run = Run::of("", &pattern, chosen, Find::First);
            let values = oracle::table(&pattern, typed.key, Find::First);
            let mark = CheckedTable::of(&numbers(&values), None, &run).unwrap().mark(
                &run,
                &here(chosen),
                Lang::En,
                WIDTH,
            );
            assert_eq!(mark.right, tables_that_are(&pattern, &values).iter().any(|fit| fit.is_refined()));
        }
    }
    assert!(said("0 0 0 1 0", "abcac", &NEXTVAL1).contains("work that out first"));
    assert!(said("-1 0 0 0 1", "abcac", &NEXTVAL1).contains("so this is checked as “nextval”"));
    let said = said("0 1 2 3 4", "aaaab", &NEXTVAL1);
    assert!(
        said.contains("not yet refined") && said.contains("nextval[2]: it should be 0, not 1."),
        "{said}"
    );
}

#[test]
fn a_cause_names_no_value_that_the_learner_did_not_write() {
    let said = said("011234123456", "ababaaababaa", &NEXT1);
    assert!(said.contains("records “no border”") && !said.contains("to 0"), "{said}");
}

#[test]
fn every_fault_is_recognised_from_its_own_output() {
    for fault in BuilderMistake::ALL {
        let code = FAULTY_CODE.iter().find(|code| code.name == fault.name()).unwrap();
        let Subject { program, setup, .. } = Subject::of_search(&code.source()).unwrap();
        let faulty_pi = |pattern: &str| -> Vec<usize> {
            let job = Job {
                text: b"",
                pattern: pattern.as_bytes(),
                start: &setup.start,
                is_lenient: false,
                is_recorded: false,
                most_steps: MOST_STEPS,
            };
            let written = program.run(&job).table.map_or(vec![Some(0); pattern.len()], |table| table.entries);
            written.into_iter().map(|length| length.unwrap() as usize).collect()
        };
        let mut seen = Vec::new();
        for (pattern, notation) in strings("ab", 4..=8)
            .iter()
            .flat_map(|pattern| NOTATIONS.iter().map(move |&notation| (pattern, notation)))
        {
            let run = Run::of("", pattern, notation, Find::First);
            let values = oracle::table_from_pi(pattern, &faulty_pi(pattern), notation.key);
            let verdict = CheckedTable::of(&numbers(&values), None, &run).unwrap();
            if tables_that_are(pattern, &values).is_empty() {
                let causes = verdict.causes(&run);
                assert!(causes.contains(&(fault, notation)), "{fault:?} {pattern} {notation:?}");
                seen.push(notation);
            }
        }
        assert!(NOTATIONS.iter().all(|notation| seen.contains(notation)), "{fault:?}");
    }
}

#[test]
fn unreadable_input_is_reported_with_its_position() {
    let at = |line, column, found: &str| Unreadable::At { line, column, found: found.to_owned() };
    for (typed, why) in [
        (" ", Unreadable::Empty),
        ("0 1 x 2", at(1, 5, "x")),
        ("π[3]=1", Unreadable::StartsLate(3)),
        ("next[2]=1 next[3]=1", Unreadable::StartsLate(2)),
        ("O 1 2", at(1, 1, "O")),
        ("0 1\n1.5", at(2, 1, "1.5")),
        ("pi[0]=0 pi[1]=0 pi[2]=0+1", at(1, 23, "0+1")),
        ("0 ? 1", Unreadable::Unfinished { line: 1 }),
        ("0 ~ 1", at(1, 3, "~")),
        ("0 1 -", at(1, 5, "-")),
        ("0 1 99999999999", at(1, 5, "99999999999")),
        ("next[1]=0 next[3]=1", Unreadable::OutOfOrder { line: 1, column: 16 }),
    ] {
        assert_eq!(verdict(typed, "abc", &NEXT).unwrap_err(), why, "{typed}");
    }
    assert_eq!(verdict("01234567891011", &"a".repeat(12), &PI).unwrap_err(), Unreadable::Ambiguous);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, ..seeded() })]

    #[test]
    fn any_input_gets_feedback(
        typed in prop_oneof!["(?s).{0,20}", r"([-−+>0-9０ ,.|\[\]()=\n\t?_/{}₀│为]|next|j|is|[0-9]{9}){0,20}", "(-?[0-9] ){1,7}"],
        pattern in "[ab]{1,6}",
        notation in prop::sample::select(NOTATIONS),
    ) {
        let answer = verdict(&typed, &pattern, notation).map_or_else(|why| why.say(Lang::En).plain(), |_| said(&typed, &pattern, notation));
        prop_assert!(answer.len() > 20);
    }
}
