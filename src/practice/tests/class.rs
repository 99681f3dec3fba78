//! Homework for a class: its versions, keys and results.

use std::collections::HashSet;

use super::exam_questions::oracle_answer;
use crate::engine::Text;
use crate::formats::link::Link;
use crate::formats::options::{Kinds, Level, Options};
use crate::formats::saved::{self, HomeworkRecord, Record};
use crate::practice::class::{Assignment, Attempt, MOST_VERSIONS, keys, latest_homework, paper, result_file};
use crate::practice::exercise::{EXAM_KINDS, Exercise, KINDS, LETTERS, Unaskable};
use crate::tests::{assert_legible, scenes, words};
use crate::watch::notation::{NEXT, NEXT1, NOTATIONS};
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

const SITE: &str = "https://example.org/kmp/";

fn assignment(fragment: &str) -> Assignment {
    let (link, notices) = Link::read("", fragment, &NEXT);
    assert_eq!(notices, []);
    Assignment::new(link.options, link.notation, link.own_questions)
}

fn every_kind(level: Level) -> Assignment {
    let options =
        Options { kinds: Kinds::of(EXAM_KINDS), count: 9, level, versions: Some(200), ..Options::default() };
    Assignment::new(options, &NEXT1, String::new())
}

#[test]
fn versions_have_different_strings_of_the_same_lengths() {
    for &level in Level::ALL {
        let class = every_kind(level);
        let shape = |it: &Exercise| (it.kind, it.run.m(), it.run.n());
        let first: Vec<_> = class.exercises(1).iter().map(shape).collect();
        let (mut patterns, mut keys) = (HashSet::new(), HashSet::new());
        for version in 1..=MOST_VERSIONS {
            let exercises = class.exercises(version);
            assert_eq!(exercises.iter().map(shape).collect::<Vec<_>>(), first);
            let own: HashSet<_> = exercises.iter().map(|it| it.run.pattern.source()).collect();
            assert!(own.is_disjoint(&patterns), "version {version}");
            patterns.extend(own);
            keys.insert(exercises.iter().map(oracle_answer).collect::<Vec<_>>());
        }
        // Two versions may have the same answers by chance, but almost none do.
        assert!(keys.len() > 195, "{level:?}");
    }
}

#[test]
fn no_sheet_repeats_a_question() {
    for (kind, &book) in KINDS.into_iter().flat_map(|kind| NOTATIONS.iter().map(move |book| (kind, book))) {
        for (seed, &level) in (0..).zip(Level::ALL) {
            let options = Options { kinds: Kinds::of(&[kind]), count: 30, seed, level, ..Options::default() };
            let exercises = Assignment::new(options, book, String::new()).exercises(1 + seed);
            let questions: HashSet<_> = exercises.iter().map(|it| it.question(Lang::Zh).plain()).collect();
            assert_eq!(questions.len(), 30, "{kind:?} {book:?} {level:?}");
        }
    }
}

/// Never change these: printed sheets and their keys must agree in every release.
#[test]
fn versions_and_their_options_are_pinned() {
    let mut all = String::new();
    for (&book, &level) in
        NOTATIONS[..8].iter().flat_map(|book| Level::ALL.iter().map(move |level| (book, level)))
    {
        let options = Options { kinds: Kinds::of(&KINDS), count: 30, level, seed: 7, ..Options::default() };
        for version in [1, 2, 200] {
            for exercise in Assignment::new(options, book, String::new()).exercises(version) {
                all += &format!("{} {:?} ", exercise.givens().spell(), exercise.choices(version));
            }
        }
    }
    assert_eq!(Text::new(&all).fingerprint(), 390_733_785);
}

#[test]
fn only_a_link_without_the_new_keys_gives_the_single_sheet() {
    assert!(assignment("kinds=table,text&count=20&seed=3").is_single_sheet());
    for new in ["versions=1", "kinds=nextval", "form=choice", "own=table.next.0.abab."] {
        assert!(!assignment(new).is_single_sheet(), "{new}");
    }
    assert_eq!(
        ["versions=200", "versions=201", "versions=0"].map(|it| assignment(it).versions(Lang::En).ok()),
        [Some(200), None, None]
    );
}

#[test]
fn a_students_link_gives_the_printed_questions_and_the_key_fits_them() {
    let class = assignment(
        "table=pi&seed=5&level=2&count=4&kinds=nextval,entry&versions=60&form=choice&own=table.next.0.%3D山%3D山.",
    );
    for version in [1, 37] {
        let row = keys::row(&class, version, SITE, Lang::Zh);
        assert_eq!(row.len(), keys::column_names(&class, Lang::Zh).len());
        let student = assignment(row.last().unwrap().split_once('#').unwrap().1);
        let sheet = [paper::sheet(&class, version, SITE, Lang::En)];
        let printed = words(&sheet);
        scenes(&sheet).into_iter().for_each(|scene| assert_legible(scene, &printed));
        assert!(printed.contains("QR code") && printed.contains("=山=山") && !printed.contains("Answer"));
        let key = words(&[keys::key(&class, version, Lang::En)]);
        for (place, exercise) in
            student.exercises(student.options.version.unwrap()).iter().enumerate().take(4)
        {
            let (choices, answer) = (student.choices(exercise, version).unwrap(), oracle_answer(exercise));
            let letter = LETTERS[choices.iter().position(|choice| *choice == answer).unwrap()];
            assert!(
                printed.contains(&exercise.question(Lang::En).plain())
                    && printed.contains(&format!("({letter})  {answer}\n"))
            );
            assert_eq!(row[1 + place], format!("{letter} ({answer})"));
            assert!(key.contains(&row[1 + place]));
        }
    }
}

#[test]
fn own_questions_follow_the_book_and_a_damaged_one_is_reported() {
    let class = assignment("table=nextval1&count=0&own=table.next.0.abab._resume.next.0.aab.abaab_table.ne");
    assert_eq!(class.own_questions()[1..], [Err(Unaskable::NoJump), Err(Unaskable::Damaged)]);
    assert_eq!(class.exercises(9).iter().map(Exercise::answer).collect::<Vec<_>>(), ["0 1 1 2"]);
}

#[test]
fn a_result_marks_the_answers_but_gives_none_away() {
    let class =
        assignment("count=0&own=table.next.0.abab._entry.next.5.aabaaf._slide.next.0.ab._slide.next.0.abc.");
    let mut record = HomeworkRecord::empty();
    let mut attempt = Attempt::read(record.clone(), &class, 3, 4);
    attempt.answers = ["-1 0\n0 1", "9", "", "one"].map(str::to_owned).into();
    (attempt.name, attempt.is_handed_in) = ("张三 & 李四".to_owned(), true);
    attempt.write(&mut record);
    assert_eq!(Attempt::read(record.clone(), &class, 3, 4), attempt);
    let result = result_file(&class, 3, &attempt, Lang::En);
    for part in [
        "Name: 张三 & 李四",
        "1 of 4 right. Attempt 1.",
        "-1 0 0 1    [right]",
        "9    [wrong]",
        "[no answer]",
        "one    [incomplete]",
    ] {
        assert!(result.contains(part), "{part} in {result}");
    }
    // Each version has its own answers, and the record keeps the latest twenty.
    for version in 4..=23 {
        assert_eq!(Attempt::read(record.clone(), &class, 3, 4), attempt);
        let other = Attempt::read(record.clone(), &class, version, 4);
        assert!(other.name.is_empty());
        other.write(&mut record);
    }
    assert!(Attempt::read(record.clone(), &class, 3, 4).name.is_empty());
    assert_eq!(latest_homework(record), Some((class.student_link(Some(23)), false)));
}

/// Never change these strings: browsers have stored records like this one.
#[test]
fn version_1_of_the_record_opens_whole() {
    let class = assignment("table=next1&seed=7&count=2&kinds=entry,table&versions=60");
    let link =
        "#view=practice&task=homework&table=next1&level=1&seed=7&count=2&kinds=table%2Centry&version=3";
    assert_eq!(class.student_link(Some(3)), link);
    let stored = "v=1&sheets=K.&K.name=Li&K.place=2&K.handed-in=1&K.attempt=2&K.2=4";
    let stored = stored.replace('K', &Text::new(link).fingerprint().to_string());
    let attempt = Attempt::read(HomeworkRecord::from_pairs(saved::open(Some(&stored))), &class, 3, 2);
    assert_eq!((&*attempt.name, attempt.place, attempt.is_handed_in, attempt.number), ("Li", 2, true, 2));
    assert_eq!(attempt.answers, ["", "4"]);
}
