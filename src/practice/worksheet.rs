//! A sheet of exercises, and its answer key on pages of its own.

use super::exercise::Exercise;
use crate::drawing::block::Block;
use crate::formats::options::{ExerciseKind, Options};
use crate::watch::notation::Notation;
use crate::watch::table_rows::{Entries, ruled};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, Tone, say};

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
        Block::Note(code.clone().then(lang, notation.definition.prose(lang))),
    ];
    let mut key = vec![Block::Heading(say!(lang, "Answer key" | "参考答案")), Block::Note(code)];
    for (number, &kind) in (1..=options.count).zip(options.kinds.list().iter().cycle()) {
        let exercise = Exercise::new(kind, notation, options.level, options.seed, number);
        let numbered =
            |prose: &Prose| say!(lang, "{0}. {1}" | "{0}. {1}", &Prose::of(Tone::Strong, number), prose);
        let mut task = vec![Block::Text(numbered(&exercise.question(lang)))];
        match kind {
            ExerciseKind::Table => task.extend(ruled(&exercise.run, Entries::Blank, lang)),
            ExerciseKind::Comparisons | ExerciseKind::InventText => {
                task.push(Block::Group("room large", Vec::new()))
            }
            _ => task.push(Block::Group("room", Vec::new())),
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
