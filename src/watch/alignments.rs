//! The run as students write it on paper: the text, and under it one row for each alignment.

use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, INDEX, Look, Scene, UNEQUAL};
use crate::watch::walkthrough::{PaperRow, Strings};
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
pub fn grid(strings: Strings, focus: usize, width: i32) -> Grid {
    let left = 20 + 8 * strings.text.len().to_string().len() as i32;
    let available = width - left - RIGHT_MARGIN;
    let pitch = (available / strings.text.len().max(1) as i32).clamp(NARROWEST, WIDEST);
    let columns = (available / pitch).max(FEWEST_COLUMNS) as usize;
    let scroll_step = columns / 2;
    let first =
        (focus.min(strings.text.len().saturating_sub(1)) + 1).saturating_sub(columns).div_ceil(scroll_step)
            * scroll_step;
    Grid { left, pitch, first: first.min(strings.text.len().saturating_sub(columns)), columns }
}

/// How much of the pattern a row shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Compared,
    WholePattern,
}

/// Draws the text with its indices.
pub fn heading(strings: Strings, grid: &Grid) -> Scene {
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, HEADING_HEIGHT, &Prose::default());
    scene.indices(grid, INDICES, 11, 0..strings.text.len(), strings.first_index, None);
    scene.cells(grid, CHARACTERS, strings.text, 0, &|_| Some((Look::Mono, Tone::Plain)));
    scene.overflow(grid, CHARACTERS, 0..strings.text.len());
    scene.merge_rows();
    scene
}

/// Draws the row for alignment number `index`.
pub fn row(strings: Strings, grid: &Grid, index: usize, row: &PaperRow, reach: Reach, lang: Lang) -> Scene {
    // A row in which nothing was compared would be empty without the rest of the pattern.
    let end = if reach == Reach::WholePattern || row.end() == 0 { strings.pattern.len() } else { row.end() };
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, ROW_HEIGHT, &describe(strings, index, row, lang));
    scene.text((Look::LabelEnd, Tone::Muted), grid.left - 16, CELLS, INDEX, &(index + 1).to_string());
    scene.cells(grid, CELLS, strings.pattern, row.start, &|j| match j {
        _ if j < row.known => Some(BORDER),
        _ if row.equal.contains(&j) => Some(EQUAL),
        _ if row.failed == Some(j) => Some(UNEQUAL),
        _ => (j < end).then_some(FAINT),
    });
    scene.bracket(grid, ROW_HEIGHT - 1, row.start..row.start + row.known, -3, Tone::Border);
    let after = row.start + end;
    scene.overflow(grid, CELLS, row.start..after);
    if after <= grid.visible().end {
        // A mismatch that is not at the row's end gets no sign.
        // The sign sits close to the row's end, so that it does not seem to be about the next column.
        let x = grid.x(after.max(grid.first)) - (grid.pitch - NARROWEST) / 2;
        if row.is_match {
            scene.diamond(x, CELLS, 7);
        } else if row.failed.is_some_and(|failed| failed + 1 == row.end()) {
            scene.sign(x, CELLS, 5, false);
        }
    }
    scene.merge_rows();
    scene
}

fn describe(strings: Strings, index: usize, row: &PaperRow, lang: Lang) -> Prose {
    let outcome = match row.failed {
        None if !row.is_match => Prose::default(),
        Some(_) => say!(lang, "Then a mismatch." | "随后失配。"),
        None => say!(lang, "A match." | "匹配成功。"),
    };
    say!(
        lang,
        "Alignment {0}, at position {1}: {2} equal {2|character|characters}."
            | "第 {0} 趟，从位置 {1} 开始：{2} 个字符相等。",
        index + 1,
        row.start + strings.first_index,
        row.known + row.equal.len()
    )
    .then(lang, outcome)
}
