//! The run as students write it on paper: the text, and under it one row for each alignment.

use std::ops::Range;

use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, INDEX, Look, Scene, UNEQUAL};
use crate::engine::{Alignment, Frame, Outcome};
use crate::watch::Run;
use crate::words::prose::{Lang, Prose, Tone, say};

/// Columns shrink from `WIDEST` to `NARROWEST` to fit the whole text.
const WIDEST: i32 = 28;
const NARROWEST: i32 = 18;
const FEWEST_COLUMNS: i32 = 4;
const HEADING_HEIGHT: i32 = 40;
const ROW_HEIGHT: i32 = 30;
/// The y of the heading's indices, of the heading's characters, and of a row's cells.
const INDICES: i32 = 8;
const CHARACTERS: i32 = 27;
const CELLS: i32 = 14;
/// Space for the `≠` or the diamond after a row.
const RIGHT_MARGIN: i32 = 26;

/// The visible columns of a picture that is `width` wide. They scroll by half their number at a time, to keep
/// column `focus` visible.
pub fn grid(run: &Run, focus: usize, width: i32) -> Grid {
    let left = 20 + 8 * run.n().to_string().len() as i32;
    let available = width - left - RIGHT_MARGIN;
    let pitch = (available / run.n().max(1) as i32).clamp(NARROWEST, WIDEST);
    let columns = (available / pitch).max(FEWEST_COLUMNS) as usize;
    let scroll_step = columns / 2;
    let first = (focus.min(run.n().saturating_sub(1)) + 1).saturating_sub(columns).div_ceil(scroll_step)
        * scroll_step;
    Grid { left, pitch, first: first.min(run.n().saturating_sub(columns)), columns }
}

/// The visible columns, chosen so that they include the end of the last of `rows` at `now`.
pub fn grid_for(run: &Run, now: &Frame, rows: Range<usize>, width: i32) -> Grid {
    let last = rows.last().filter(|&index| index < now.alignments).map(|index| run.alignment(index, now));
    grid(run, last.map_or(0, |row| row.start + row.equal), width)
}

/// How much of the pattern a row shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Compared,
    WholePattern,
}

/// Draws the text with its indices.
pub fn heading(run: &Run, grid: &Grid) -> Scene {
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, HEADING_HEIGHT, &Prose::default());
    scene.indices(grid, INDICES, 11, 0..run.n(), run.notation.first_index, None);
    scene.cells(grid, CHARACTERS, &run.text, 0, &|_| Some((Look::Mono, Tone::Plain)));
    scene.overflow(grid, CHARACTERS, 0..run.n());
    scene.merge_rows();
    scene
}

/// Draws the row for alignment number `index`.
pub fn row(run: &Run, grid: &Grid, index: usize, row: &Alignment, reach: Reach, lang: Lang) -> Scene {
    let whole = reach == Reach::WholePattern;
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, ROW_HEIGHT, &describe(run, index, row, lang));
    let end = row.known + row.comparisons();
    scene.text((Look::LabelEnd, Tone::Muted), grid.left - 16, CELLS, INDEX, &(index + 1).to_string());
    scene.cells(grid, CELLS, &run.pattern, row.start, &|j| match j {
        _ if j < row.known => Some(BORDER),
        _ if j < row.equal => Some(EQUAL),
        _ if j < end => Some(UNEQUAL),
        _ => whole.then_some(FAINT),
    });
    scene.bracket(grid, ROW_HEIGHT - 1, row.start..row.start + row.known, -3, Tone::Border);
    let after = row.start + if whole { run.m() } else { end };
    scene.overflow(grid, CELLS, row.start..after);
    if after <= grid.visible().end {
        // The sign sits close to the row's end, so that it does not seem to be about the next column.
        let x = grid.x(after.max(grid.first)) - (grid.pitch - NARROWEST) / 2;
        match row.outcome {
            Outcome::Mismatch => scene.sign(x, CELLS, 5, false),
            Outcome::Match => scene.diamond(x, CELLS, 7),
            Outcome::Open => {}
        }
    }
    scene.merge_rows();
    scene
}

fn describe(run: &Run, index: usize, row: &Alignment, lang: Lang) -> Prose {
    let outcome = match row.outcome {
        Outcome::Open => Prose::default(),
        Outcome::Mismatch => say!(lang, "Then a mismatch." | "随后失配。"),
        Outcome::Match => say!(lang, "A match." | "匹配成功。"),
    };
    say!(
        lang,
        "Alignment {0}, at position {1}: {2} equal {2|character|characters}."
            | "第 {0} 趟，从位置 {1} 开始：{2} 个字符相等。",
        index + 1,
        run.shown(row.start),
        row.equal
    )
    .then(lang, outcome)
}
