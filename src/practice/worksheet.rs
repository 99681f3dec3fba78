//! A printable sheet of exercises, with its answer key on separate pages.

use super::exercise::Exercise;
use crate::drawing::block::{Block, Row};
use crate::formats::options::{ExerciseKind, Options};
use crate::watch::notation::{BORDER, Notation};
use crate::watch::table_rows::{Entries, index_row, ruled};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, Tone, letter, say};

pub fn worksheet(options: &Options, notation: &'static Notation, lang: Lang) -> Vec<Block> {
    let code = say!(
        lang,
        "Set {0}, level {1}, table “{2}”." | "题组 {0}，难度 {1}，使用“{2}”。",
        &*options.seed.to_string(),
        options.level.key(),
        notation.title.text(lang)
    );
    let mut sheet = vec![
        Block::Heading(say!(lang, "KMP worksheet" | "KMP 算法练习")),
        Block::Text(say!(
            lang,
            "Name ______________________    Date ______________"
                | "姓名 ________________    学号 ________________    日期 __________"
        )),
        Block::Note(
            code.clone()
                .then(lang, BORDER.prose(lang))
                .then(lang, notation.description().definition.prose(lang)),
        ),
    ];
    let mut key = vec![Block::Heading(say!(lang, "Answer key" | "参考答案")), Block::Note(code)];
    for (number, &kind) in (1..=options.count).zip(options.kinds.list().iter().cycle()) {
        let exercise = Exercise::new(kind, notation, options.level, options.seed, number);
        let numbered =
            |prose: &Prose| say!(lang, "{0}. {1}" | "{0}. {1}", &Prose::of(Tone::Strong, number), prose);
        let mut task = vec![Block::Text(numbered(&exercise.question(lang)))];
        task.extend((kind == ExerciseKind::Resume).then(|| Block::Note(exercise.convention(lang))));
        match kind {
            ExerciseKind::Table => task.extend(ruled(&exercise.run, Entries::Blank, lang)),
            ExerciseKind::Resume => task.push(tracing_grid(&exercise, 2, lang)),
            ExerciseKind::Comparisons | ExerciseKind::InventText => {
                // Round up to a multiple of four, so that the number of rows does not reveal the answer.
                let rows = (exercise.run.last_frame().alignments + 1).next_multiple_of(4);
                task.push(tracing_grid(&exercise, rows, lang));
            }
            _ => task.push(Block::Group("answer-space", Vec::new())),
        }
        sheet.push(Block::Group("task", task));
        let mut solution = exercise.solution(lang);
        if let Some(Block::Text(headline)) = solution.first_mut() {
            *headline = numbered(headline);
        }
        key.push(Block::Group("task", solution));
    }
    vec![Block::Group("page", sheet), Block::Group("page", key)]
}

/// The text with its indices, and empty rows under it in which to write the alignments.
fn tracing_grid(exercise: &Exercise, alignments: usize, lang: Lang) -> Block {
    let run = &exercise.run;
    let columns = 0..run.n();
    let is_given = exercise.kind != ExerciseKind::InventText;
    let character = |i| is_given.then(|| Prose::of(Tone::Code, letter(&run.text, i, Tone::Code)));
    let mut rows =
        vec![index_row(run, &columns, lang), Row::across(say!(lang, "text" | "主串"), &columns, &character)];
    rows.extend(
        (1..=alignments).map(|number| Row::across(Prose::of(Tone::Muted, number), &columns, &|_| None)),
    );
    Block::Group("ruled tracing", vec![Block::Table(rows)])
}
