//! A run's table, laid out as rows of text.

use std::ops::Range;

use super::Run;
use crate::drawing::block::{Block, Row};
use crate::words::prose::{Lang, Prose, Tone, letter, say};

/// The most entries that are put on paper.
pub const MOST_ENTRIES: usize = 96;
const ENTRIES_A_LINE: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Entries {
    Filled,
    /// Left for the learner to write in.
    Blank,
}

/// The pattern's characters.
pub fn pattern_row(run: &Run, columns: &Range<usize>, lang: Lang) -> Row {
    let character = |j| (j < run.m()).then(|| Prose::of(Tone::Code, letter(&run.pattern, j, Tone::Code)));
    Row::across(say!(lang, "pattern" | "模式串"), columns, &character)
}

/// The indices, as the run's notation counts them.
pub fn index_row(run: &Run, columns: &Range<usize>, lang: Lang) -> Row {
    let index = |j| Some(Prose::of(Tone::Muted, run.shown(j)));
    Row::across(say!(lang, "index" | "下标"), columns, &index)
}

/// Indices, the pattern and the table, in ruled lines that fit the paper.
pub fn ruled(run: &Run, entries: Entries, lang: Lang) -> Vec<Block> {
    let shown = run.entries().min(MOST_ENTRIES);
    let line = |first: usize| {
        let columns = first..shown.min(first + ENTRIES_A_LINE);
        let mut rows = vec![index_row(run, &columns, lang), pattern_row(run, &columns, lang)];
        for notation in run.notation.passes() {
            let value = |entry| {
                (entries == Entries::Filled)
                    .then(|| Prose::of(Tone::Code, notation.value(&run.borders, entry)))
            };
            rows.push(Row::across(Prose::of(Tone::Code, notation.array), &columns, &value));
        }
        Block::Group("ruled", vec![Block::Table(rows)])
    };
    (0..shown).step_by(ENTRIES_A_LINE).map(line).collect()
}
