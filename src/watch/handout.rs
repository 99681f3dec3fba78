//! The printed handout for a run: its table, its alignments and its counts.

use crate::drawing::block::Block;
use crate::engine::Find;
use crate::watch::alignments;
use crate::watch::walkthrough::Details;
use crate::words::prose::{Lang, count, say};

/// This width fits between the margins of both A4 and Letter paper.
const PAPER_WIDTH: i32 = 660;

const MOST_ALIGNMENTS: usize = 80;
const MOST_MATCHES: usize = 40;
/// A page never breaks inside a group of rows, so short groups fill the pages better. We cannot use a table
/// header that repeats on each page instead, because Chromium misplaces the SVG text in it.
const MOST_ROWS_IN_A_GROUP: usize = 8;

pub fn handout(run: &dyn Details, lang: Lang) -> Vec<Block> {
    let (strings, last_step) = (run.strings(), run.last_step());
    let end = run.hooks(last_step);
    let mut blocks =
        Vec::from_iter(run.table_name(lang).map(|_| Block::Heading(say!(lang, "The table" | "求数组"))));
    blocks.extend(run.tables(lang));
    if end.alignments > 0 {
        blocks.push(Block::Heading(say!(lang, "The search" | "匹配过程")));
        blocks.push(Block::Note(say!(lang,
            "One row for each alignment. Grey with a bracket: known to be equal, so not compared. Heavy outline and ≠: a mismatch. Diamond: a match."
            | "每行是一趟匹配。灰底加括线：已知相等，不再比较；粗框加 ≠：失配；菱形：匹配成功。")));
        blocks.extend(sheets(run, lang));
        blocks.extend(truncation_note(end.alignments, MOST_ALIGNMENTS, lang));
    }
    blocks.push(Block::Heading(say!(lang, "The result" | "结果")));
    if end.n > 0 {
        blocks.push(Block::Text(run.sentence(last_step, lang)));
    }
    if strings.find == Find::All && end.matches > 1 {
        let positions = (0..MOST_MATCHES).map_while(|index| run.match_position(index));
        let positions: Vec<_> = positions.map(|at| (at + strings.first_index).to_string()).collect();
        blocks.push(Block::Text(say!(lang, "Matches at: {0}" | "匹配位置：{0}", &*positions.join(", "))));
        blocks.extend(truncation_note(end.matches, MOST_MATCHES, lang));
    }
    blocks.push(Block::Text(run.counters(last_step, lang)));
    blocks
}

/// Splits the alignments into groups, each under its own copy of the text. A new group starts when a row
/// would extend past the visible columns, or when the group is full.
fn sheets(run: &dyn Details, lang: Lang) -> Vec<Block> {
    let (strings, end) = (run.strings(), run.hooks(run.last_step()));
    let mut sheets: Vec<Vec<Block>> = Vec::new();
    let mut grid = alignments::grid(strings, 0, PAPER_WIDTH);
    for index in 0..end.alignments.min(MOST_ALIGNMENTS) {
        let row = run.alignment(index, run.last_step());
        let last = (row.start + row.end().max(1) - 1).min(end.n - 1);
        let is_out_of_sight = last >= grid.visible().end;
        if is_out_of_sight {
            grid.first = row.start.max((last + 1).saturating_sub(grid.columns));
        }
        if is_out_of_sight || sheets.last().is_none_or(|sheet| sheet.len() > MOST_ROWS_IN_A_GROUP) {
            sheets.push(vec![Block::Figure(alignments::heading(strings, &grid))]);
        }
        let sheet = sheets.last_mut().expect("the first row starts a sheet");
        let drawn = alignments::row(strings, &grid, index, &row, alignments::Reach::Compared, lang);
        sheet.push(Block::Figure(drawn));
    }
    sheets.into_iter().map(|sheet| Block::Group("sheet", sheet)).collect()
}

pub fn truncation_note(total: usize, shown: usize, lang: Lang) -> Option<Block> {
    (total > shown).then(|| {
        Block::Note(say!(
            lang,
            "Only the first {0} of {1} are printed." | "共 {1} 项，只打印前 {0} 项。",
            shown,
            count(total)
        ))
    })
}
