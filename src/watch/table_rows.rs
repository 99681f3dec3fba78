//! A run's table, laid out as rows of text.

use std::ops::Range;

use super::Run;
use super::notation::Notation;
use crate::drawing::block::{Block, Row};
use crate::words::prose::{Lang, Prose, Tone, count, letter, say, whole};

/// The most entries that are put on paper, or on the screen at once.
pub const MOST_ENTRIES: usize = 96;
const ENTRIES_PER_LINE: usize = 16;
/// The width of the rows' names on the screen.
const ROW_NAME_WIDTH: i32 = 80;

#[derive(Clone, Copy, PartialEq)]
pub enum Entries {
    Filled,
    /// The entries are filled in, and an extra row says how far the pattern slides.
    WithSlides,
    /// The entries are left blank for the learner to write in.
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

/// The table's rows: the indices, the pattern, and the values of each pass.
pub fn rows(run: &Run, columns: &Range<usize>, entries: Entries, lang: Lang) -> Vec<Row> {
    let values = |notation: &'static Notation| {
        let value = |entry| {
            (entries != Entries::Blank).then(|| Prose::of(Tone::Code, notation.value(&run.borders, entry)))
        };
        Row::across(Prose::of(Tone::Code, notation.array), columns, &value)
    };
    let mut rows = vec![index_row(run, columns, lang), pattern_row(run, columns, lang)];
    rows.extend(run.notation.passes().into_iter().map(values));
    rows.extend((entries == Entries::WithSlides).then(|| slide_row(run, columns, lang)));
    rows
}

/// The row that says how far the pattern slides after a mismatch at each character. The extra entry has no
/// character, so its cell is blank.
fn slide_row(run: &Run, columns: &Range<usize>, lang: Lang) -> Row {
    let slide = |j| (j < run.m()).then(|| Prose::of(Tone::Code, run.borders.slide(run.table, j)));
    Row::across(say!(lang, "slide" | "右移位数"), columns, &slide)
}

/// A paragraph that explains the row of slides and gives the longest slide.
fn about_slides(run: &Run, lang: Lang) -> Option<Block> {
    let longest = (0..run.m()).map(|j| run.borders.slide(run.table, j)).max()?;
    Some(Block::Text(say!(
        lang,
        "The last row says how many places the pattern slides after a mismatch at that character. The longest slide is {0}."
            | "最后一行是该字符失配时模式串右移的位数，最长滑动距离是 {0}。",
        count(longest)
    )))
}

/// The table for printing, with borders, split into lines that fit the paper.
pub fn ruled(run: &Run, entries: Entries, lang: Lang) -> Vec<Block> {
    lines(run, 0..run.entries().min(MOST_ENTRIES), ENTRIES_PER_LINE, entries, lang)
}

/// The number of pages that the table takes on the screen.
pub fn pages(run: &Run) -> usize {
    run.entries().div_ceil(MOST_ENTRIES).max(1)
}

/// Page `number` of the table on the screen, with the table's definition. It is split into lines that fit
/// `width`.
pub fn page(run: &Run, number: usize, width: i32, lang: Lang) -> Vec<Block> {
    let shown = number * MOST_ENTRIES..run.entries().min((number + 1) * MOST_ENTRIES);
    let column = (12 + 11 * shown.end.to_string().len() as i32).max(34);
    let pattern = say!(lang, "Pattern: {0}." | "模式串：{0}。", whole(&run.pattern));
    let mut blocks = vec![Block::Text(pattern.then(lang, run.notation.description().definition.prose(lang)))];
    blocks.extend(lines(
        run,
        shown.clone(),
        ((width - ROW_NAME_WIDTH) / column).max(2) as usize,
        Entries::WithSlides,
        lang,
    ));
    blocks.extend(about_slides(run, lang));
    blocks.extend((shown.len() < run.entries()).then(|| {
        Block::Note(say!(
            lang,
            "Page {0} of {1}. Copying includes all {2} entries."
                | "第 {0} 页，共 {1} 页。复制时包含全部 {2} 项。",
            number + 1,
            pages(run),
            count(run.entries())
        ))
    }));
    blocks
}

fn lines(run: &Run, shown: Range<usize>, per_line: usize, entries: Entries, lang: Lang) -> Vec<Block> {
    let line = |first: usize| {
        let columns = first..shown.end.min(first + per_line);
        Block::Group("ruled", vec![Block::Table(rows(run, &columns, entries, lang))])
    };
    shown.clone().step_by(per_line).map(line).collect()
}
