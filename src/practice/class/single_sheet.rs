//! The worksheet that a link without `versions` gives: one sheet, and its key on the next page.

use super::{Assignment, keys, paper};
use crate::drawing::block::Block;
use crate::practice::exercise::Exercise;
use crate::watch::notation::BORDER;
use crate::words::prose::{Lang, say};

pub fn single_sheet(assignment: &Assignment, lang: Lang) -> Vec<Block> {
    let Assignment { options, book, .. } = *assignment;
    let kinds = options.kinds.list();
    let exercise = |(number, &kind)| Exercise::new(kind, book, options.level, options.seed, number);
    let exercises: Vec<_> = (1..=options.count).zip(kinds.iter().cycle()).map(exercise).collect();
    let definition = BORDER.prose(lang).then(lang, book.description().definition.prose(lang));
    let mut sheet = vec![
        Block::Heading(say!(lang, "KMP worksheet" | "KMP 算法练习")),
        paper::name_line(lang),
        Block::Note(assignment.label(lang).then(lang, definition)),
    ];
    sheet.extend((1..).zip(&exercises).map(|(number, exercise)| paper::task(exercise, number, None, lang)));
    let mut key = keys::heading(assignment, lang);
    key.extend((1..).zip(&exercises).map(|(number, exercise)| keys::worked(exercise, number, None, lang)));
    vec![Block::Group("page", sheet), Block::Group("page", key)]
}
