//! The answer keys of a class's sheets, on paper and as rows for a spreadsheet.

use super::{Assignment, paper};
use crate::drawing::block::{Block, Row};
use crate::formats::options::ExerciseKind;
use crate::practice::exercise::{Exercise, LETTERS};
use crate::words::prose::{Lang, Prose, Tone, say};

pub fn heading(assignment: &Assignment, lang: Lang) -> Vec<Block> {
    vec![Block::Heading(say!(lang, "Answer key" | "参考答案")), Block::Note(assignment.label(lang))]
}

/// One version's key. With only one version there is space for the working. Otherwise a key is a short table,
/// so that several fit on a page.
pub fn key(assignment: &Assignment, version: u32, lang: Lang) -> Block {
    let exercises = assignment.exercises(version);
    let numbered = (1..).zip(&exercises).map(|(number, it)| (number, it, assignment.choices(it, version)));
    if assignment.options.versions.is_none_or(|versions| versions == 1) {
        return Block::Group(
            "worked-key",
            numbered.map(|(number, it, choices)| worked(it, number, choices, lang)).collect(),
        );
    }
    let head = vec![Prose::of(Tone::Strong, &*version_name(version, lang)), say!(lang, "answer" | "答案")];
    let mut rows = vec![Row::new(head)];
    rows.extend(numbered.map(|(number, exercise, choices)| {
        let question = paper::numbered(number, &exercise.summary(lang), lang);
        Row::new(vec![question, Prose::of(Tone::Code, &*answer(exercise, choices, lang))])
    }));
    Block::Group("short-key", vec![Block::Table(rows)])
}

fn version_name(version: u32, lang: Lang) -> String {
    say!(lang, "Version {0}" | "第 {0} 份", version as usize).plain()
}

pub(super) fn worked(exercise: &Exercise, number: usize, choices: Option<[String; 4]>, lang: Lang) -> Block {
    let mut solution = exercise.solution(lang);
    if let Some(Block::Text(headline)) = solution.first_mut() {
        let letter = letter_of(&exercise.answer(), choices).map(|it| say!(lang, "{0}." | "选 {0}。", it));
        *headline = paper::numbered(number, &letter.unwrap_or_default().then(lang, headline.clone()), lang);
    }
    Block::Group("task", solution)
}

fn letter_of(answer: &str, choices: Option<[String; 4]>) -> Option<&'static str> {
    choices?.iter().position(|choice| choice == answer).map(|place| LETTERS[place])
}

/// An answer, after its letter if it is one of `choices`.
pub(super) fn with_letter(answer: &str, choices: Option<[String; 4]>) -> String {
    letter_of(answer, choices).map_or(answer.to_owned(), |letter| format!("{letter} ({answer})"))
}

fn answer(exercise: &Exercise, choices: Option<[String; 4]>, lang: Lang) -> String {
    let answer = with_letter(&exercise.answer(), choices);
    match exercise.kind {
        ExerciseKind::InventPattern | ExerciseKind::InventText => {
            say!(lang, "for example {0}" | "如 {0}", &*answer).plain()
        }
        _ => answer,
    }
}

/// The first row of the spreadsheet.
pub fn column_names(assignment: &Assignment, lang: Lang) -> Vec<String> {
    let numbers = 1..=assignment.exercises(1).len();
    let answers = numbers.clone().map(|number| say!(lang, "Answer {0}" | "第 {0} 题答案", number));
    let questions = numbers.map(|number| say!(lang, "Question {0}" | "第 {0} 题", number));
    let names = [say!(lang, "Version" | "第几份")].into_iter().chain(answers).chain(questions);
    names.chain([say!(lang, "Student’s link" | "学生的链接")]).map(|name| name.plain()).collect()
}

/// One version's row of the spreadsheet. The answers come before the long cells, so that they are in sight.
pub fn row(assignment: &Assignment, version: u32, site: &str, lang: Lang) -> Vec<String> {
    let exercises = assignment.exercises(version);
    let answers = exercises.iter().map(|it| answer(it, assignment.choices(it, version), lang));
    let questions = exercises.iter().map(|exercise| exercise.summary(lang).plain());
    let link = site.to_owned() + &assignment.student_link(Some(version));
    [version.to_string()].into_iter().chain(answers).chain(questions).chain([link]).collect()
}
