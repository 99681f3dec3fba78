//! The run on paper: its table, alignments and counts.

use crate::drawing::block::{Block, Row};
use crate::engine::{Find, Trace};
use crate::watch::alignments;
use crate::watch::narration::{counters, result};
use crate::words::prose::{Lang, Prose, Tone, count, say, whole};

/// Fits between the margins of both A4 and Letter.
const PAPER_WIDTH: i32 = 660;
const ENTRIES_A_LINE: usize = 16;
const MOST_ENTRIES: usize = 96;
const MOST_ALIGNMENTS: usize = 80;
const MOST_MATCHES: usize = 40;

pub fn handout(trace: &Trace, lang: Lang) -> Vec<Block> {
    let end = trace.last_frame();
    let mut blocks = vec![Block::Heading(say!(lang, "The table" | "求表"))];
    blocks.push(Block::Text(
        say!(lang, "Pattern: {0}." | "模式串：{0}。", whole(&trace.pattern))
            .then(lang, trace.table.definition(lang)),
    ));
    blocks.extend(table_lines(trace, true, lang));
    blocks.extend(shortened(trace.entries(), MOST_ENTRIES, lang));
    if end.alignments > 0 {
        blocks.push(Block::Heading(say!(lang, "The search" | "匹配过程")));
        blocks.push(Block::Note(say!(lang,
            "One row for each alignment. Grey with a bracket: known to be equal, so not compared. Heavy outline and ≠: a mismatch. Diamond: a match."
            | "每行是一趟匹配。灰底加括线：已知相等，不再比较；粗框加 ≠：失配；菱形：匹配成功。")));
        blocks.extend(sheets(trace, lang));
        blocks.extend(shortened(end.alignments, MOST_ALIGNMENTS, lang));
    }
    blocks.push(Block::Heading(say!(lang, "The result" | "结果")));
    if trace.has_search() {
        blocks.push(Block::Text(result(trace, &end, lang)));
    }
    if trace.find == Find::All && end.matches > 1 {
        let positions = (0..MOST_MATCHES).map_while(|index| trace.match_position(index));
        let positions: Vec<_> = positions.map(|at| trace.shown(at).to_string()).collect();
        blocks.push(Block::Text(say!(lang, "Matches at: {0}" | "匹配位置：{0}", &*positions.join(", "))));
        blocks.extend(shortened(end.matches, MOST_MATCHES, lang));
    }
    blocks.push(Block::Text(counters(&end, lang)));
    blocks
}

/// Indices, the pattern and the table, in lines that fit the paper. Unless `filled`, blanks to write in.
pub fn table_lines(trace: &Trace, filled: bool, lang: Lang) -> Vec<Block> {
    let shown = trace.entries().min(MOST_ENTRIES);
    let line = |first: usize| {
        let columns = first..shown.min(first + ENTRIES_A_LINE);
        let mut rows = vec![Row::indices(trace, &columns, lang), Row::pattern(trace, &columns, lang)];
        for table in &[trace.table.unrefined(), trace.table][usize::from(!trace.table.is_refined())..] {
            let value = |entry| filled.then(|| Prose::of(Tone::Code, table.value(&trace.borders, entry)));
            rows.push(Row::across(Prose::of(Tone::Code, table.name()), &columns, &value));
        }
        Block::Group("ruled", vec![Block::Table(rows)])
    };
    (0..shown).step_by(ENTRIES_A_LINE).map(line).collect()
}

/// The rows, under a fresh line of text whenever they move out of the columns in sight.
fn sheets(trace: &Trace, lang: Lang) -> Vec<Block> {
    let end = trace.last_frame();
    let mut sheets: Vec<Vec<Block>> = Vec::new();
    let mut grid = alignments::grid(trace, 0, PAPER_WIDTH);
    for index in 0..end.alignments.min(MOST_ALIGNMENTS) {
        let row = trace.alignment(index, &end);
        let last = (row.start + row.equal).min(trace.n() - 1);
        if index == 0 || last >= grid.visible().end {
            grid.first = row.start.max((last + 1).saturating_sub(grid.columns));
            sheets.push(vec![Block::Figure(alignments::heading(trace, &grid))]);
        }
        if let Some(sheet) = sheets.last_mut() {
            sheet.push(Block::Figure(alignments::row(trace, &grid, index, &row, false, lang)));
        }
    }
    sheets.into_iter().map(|sheet| Block::Group("sheet", sheet)).collect()
}

fn shortened(total: usize, shown: usize, lang: Lang) -> Option<Block> {
    (total > shown).then(|| {
        Block::Note(say!(
            lang,
            "Only the first {0} of {1} are printed." | "共 {1} 项，只打印前 {0} 项。",
            shown,
            count(total)
        ))
    })
}
