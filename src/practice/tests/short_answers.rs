//! Answers of one or two numbers, in Exercises and in Be the algorithm.

use proptest::prelude::*;

use super::WIDTH;
use crate::engine::tests::seeded;
use crate::engine::{Event, Find, Pass, Step};
use crate::formats::options::{ExerciseKind, Options};
use crate::practice::drive;
use crate::practice::exercise::Exercise;
use crate::tests::words;
use crate::watch::Run;
use crate::watch::notation::*;
use crate::watch::question::Question;
use crate::words::prose::Lang;

/// In this search, `i` is 5 and `j` is 2 after the first mismatch, and there are 10 comparisons.
fn exam(notation: &'static Notation) -> Run {
    Run::of("abaabaabcabaabc", "abaabc", notation, Find::First)
}

fn marked(kind: ExerciseKind, run: Run, typed: &str) -> String {
    let mark = Exercise { kind, run, place: 0 }.mark(typed, Options::default(), Lang::En, WIDTH);
    mark.map_or_else(|why| why.plain(), |mark| words(&mark.blocks).trim().to_owned())
}

fn predicted(run: &Run, is_it: fn(&Question) -> bool, typed: &str) -> String {
    let question = Step::FIRST.until(run.last_step()).filter_map(|step| Question::at(run, step)).find(is_it);
    let mark = drive::mark(&question.unwrap(), typed, run, Lang::En, WIDTH);
    mark.map_or_else(|why| why.say(Lang::En).plain(), |mark| words(&mark.blocks).trim().to_owned())
}

#[test]
fn two_pointers_are_read_by_their_names() {
    let said = |typed| marked(ExerciseKind::Resume, exam(&NEXT), typed);
    for typed in [
        "5 2",
        "(5, 2)",
        "答：j=2，i=5",
        "Answer: J = 2; I = 5",
        "j is 2 and i is 5",
        "(j, i) = (2, 5)",
        "j和i分别为2和5",
        "第1题：j为2，i为5。",
        "(1) j=2 i=5",
        "j = next[5] = 2, i = 5",
        "i=j=5时失配，之后j=2",
        "j: 5 → 2, i stays at 5",
        "j从5回退到2，i仍为5",
        "2 = j, 5 = i",
        "$j=2$, $i=5$ (0-based)",
        "j=2, 5",
    ] {
        assert_eq!(said(typed), "Right.", "{typed}");
    }
    for typed in ["2 5", "答：j=5，i=2", "i = j = 5"] {
        assert!(said(typed).starts_with("Not yet."), "{typed}");
    }
    assert!(said("i不变，j=2").starts_with("The question asks for i,"));
    assert_eq!(said("5 2 1"), "This needs 2 numbers, not 3.");
    assert_eq!(marked(ExerciseKind::Resume, exam(&PI1), "so q = 2 and i = 6"), "Right.");
}

#[test]
fn the_result_may_come_before_or_after_its_calculation() {
    let said = |typed| marked(ExerciseKind::Comparisons, exam(&NEXT), typed);
    for typed in [
        "10 = 4+2+4",
        "6 + 4 = 10",
        "答：10＝6＋4",
        "10 (6 + 4)",
        "10 comparisons (6, 4)",
        "共10次",
        "第1趟6次，第2趟4次，共10次",
        "5+1=6, 6+4=10",
        "2×3+4=10",
        "9 - (-1) = 10",
        "Q3: 10!",
        "count = 10",
    ] {
        assert_eq!(said(typed), "Right.", "{typed}");
    }
    assert!(said("11 = 6 + 4").starts_with("Not yet."));
    assert_eq!(said("6 + 4"), "That is only the calculation. Write its result too.");
    assert_eq!(said("9 or 10"), "This needs 1 number, not 2.");
    assert!(said("10.5").starts_with("Could not read 10.5"));
    for typed in ["j=4时最长，为5", "j - nextval[j] = 4 - (-1) = 5"] {
        assert_eq!(
            marked(ExerciseKind::Slide, Run::of("", "aabaab", &NEXTVAL, Find::First), typed),
            "Right."
        );
    }
}

#[test]
fn a_prediction_is_read_by_its_name() {
    let jump = |typed| predicted(&exam(&NEXT), |question| question.after.pass == Pass::Search, typed);
    for typed in [
        "j=2, i=5",
        "i=5, j=2",
        "j = 2, because next[5] = 2 and i = 5",
        "next[5]=2",
        "I think 2",
        "from 5 to 2",
        "2, i=5",
    ] {
        assert_eq!(jump(typed), "Right.", "{typed}");
    }
    assert!(jump("j=3, i=2").starts_with("Not 3."));
    assert!(jump("i=2").starts_with("The question asks for j,"));

    let is_last_fill = |question: &Question| matches!(question.after.event, Event::Fill { entry: 5, .. });
    for typed in
        ["next[5]=2, j=1, i=5", "next[5] = next[4] + 1 = 2", "next[5]为2，因为next[4]=1", "2 = 1 + 1"]
    {
        assert_eq!(predicted(&exam(&NEXT), is_last_fill, typed), "Right.", "{typed}");
    }
}

#[test]
fn q_is_the_lower_pointer_in_the_search_of_clrs_and_the_upper_one_in_its_builder() {
    let run = exam(&PI1);
    assert_eq!(predicted(&run, |question| question.after.pass == Pass::Search, "q=2, i=6"), "Right.");
    let building = |typed| predicted(&run, |question| question.after.event.fallback().is_some(), typed);
    assert_eq!([building("k=0, q=4"), building("q=4, k=π[1]=0")], ["Right.", "Right."]);
    assert!(building("q=0").starts_with("The question asks for k,"));
}

#[test]
fn an_invented_pattern_may_have_a_label() {
    for typed in ["P = abaabc", "答：abaabc。", "模式串为“abaabc”"] {
        assert_eq!(marked(ExerciseKind::InventPattern, exam(&NEXT), typed), "Right.", "{typed}");
    }
}

#[test]
fn an_exercise_asks_for_the_minus_1_of_nextval() {
    let said = marked(ExerciseKind::Table, Run::of("", "aaab", &NEXTVAL, Find::First), "0 0 0 2");
    assert_eq!(said, "That is nextval with 0 written for −1, but this exercise asks you to write −1.");
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, ..seeded() })]

    #[test]
    fn any_input_gets_feedback(
        typed in prop_oneof!["(?s).{0,20}", r#"([-+>0-9 ,.()\[\]=\nijqST为到第题'“$\\]|next|from|[0-9]{9}){0,20}"#],
    ) {
        for kind in [ExerciseKind::Resume, ExerciseKind::Comparisons, ExerciseKind::InventPattern] {
            prop_assert!(marked(kind, exam(&NEXT), &typed).len() > 5);
        }
        prop_assert!(predicted(&exam(&NEXT), |_| true, &typed).len() > 5);
    }
}
