//! The result that a student hands in. It marks their answers, but does not give the right ones.

use super::{Assignment, Attempt, keys, paper};
use crate::drawing::block::{Block, Row};
use crate::words::prose::{Lang, Prose, Tone, say};

/// A result with more questions is printed in smaller type, so that it fits on one page.
const MOST_ROWS_IN_FULL_SIZE: usize = 20;

/// The lines above the answers, and each question with its answer and its mark.
fn parts(
    assignment: &Assignment,
    version: u32,
    attempt: &Attempt,
    lang: Lang,
) -> ([Prose; 4], Vec<[Prose; 3]>) {
    let exercises = assignment.exercises(version);
    let mut right = 0;
    let mut rows = Vec::new();
    for ((number, exercise), typed) in (1..).zip(&exercises).zip(&attempt.answers) {
        let outcome = exercise.is_right(typed, lang);
        right += usize::from(outcome == Ok(true));
        let mark = match outcome {
            _ if typed.trim().is_empty() => say!(lang, "no answer" | "未作答"),
            Ok(true) => say!(lang, "right" | "正确"),
            Ok(false) => Prose::of(Tone::Strong, &*say!(lang, "wrong" | "错误").plain()),
            Err(_) => say!(lang, "incomplete" | "不完整"),
        };
        let answer = keys::with_letter(&exercise.echo(typed), assignment.choices(exercise, version));
        rows.push([
            paper::numbered(number, &exercise.summary(lang), lang),
            Prose::of(Tone::Code, &*answer),
            mark,
        ]);
    }
    let attempts = say!(lang, "Attempt {0}." | "第 {0} 次提交。", usize::from(attempt.number));
    let lines = [
        say!(lang, "KMP homework, version {0}" | "KMP 算法作业（第 {0} 份）", version as usize),
        say!(lang, "Name: {0}" | "姓名：{0}", attempt.name.trim()),
        say!(lang, "{0} of {1} right." | "共 {1} 题，答对 {0} 题。", right, exercises.len())
            .then(lang, attempts),
        assignment.label(lang),
    ];
    (lines, rows)
}

pub fn result_page(assignment: &Assignment, version: u32, attempt: &Attempt, lang: Lang) -> Vec<Block> {
    let ([title, name, score, label], rows) = parts(assignment, version, attempt, lang);
    let head =
        [say!(lang, "question" | "题目"), say!(lang, "answer" | "所填答案"), say!(lang, "mark" | "结果")];
    let class = if rows.len() > MOST_ROWS_IN_FULL_SIZE { "short-key small" } else { "short-key" };
    let rows = std::iter::once(head).chain(rows).map(|cells| Row::new(cells.into())).collect();
    let table = Block::Group(class, vec![Block::Table(rows)]);
    vec![Block::Heading(title), Block::Text(name), Block::Text(score), table, Block::Note(label)]
}

/// The same result as plain text.
pub fn result_file(assignment: &Assignment, version: u32, attempt: &Attempt, lang: Lang) -> String {
    let (lines, rows) = parts(assignment, version, attempt, lang);
    let row = |[question, answer, mark]: [Prose; 3]| {
        format!("\r\n{}\r\n    {}    [{}]", question.plain(), answer.plain(), mark.plain())
    };
    let lines = lines.iter().map(Prose::plain).chain(rows.into_iter().map(row));
    // The byte-order mark tells older editors that the file is UTF-8.
    format!("\u{feff}{}\r\n", lines.collect::<Vec<_>>().join("\r\n"))
}
