//! The run as students write it on paper: the text, and under it one row for each alignment.

use std::ops::Range;

use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, Look, Scene, Shape, UNEQUAL, path};
use crate::engine::{Alignment, Frame, Outcome};
use crate::watch::Run;
use crate::words::prose::{Lang, Prose, Tone, say};

const PITCH: i32 = 28;
/// Room for the `≠` or the diamond after a row.
const RIGHT_MARGIN: i32 = 26;

/// The columns for a sheet `width` wide. They turn like pages, half a window at a time, to keep
/// `focus` in sight.
pub fn grid(run: &Run, focus: usize, width: i32) -> Grid {
    let left = 20 + 8 * run.n().to_string().len() as i32;
    let columns = ((width - left - RIGHT_MARGIN) / PITCH).max(4) as usize;
    let turn = columns / 2;
    let first = (focus.min(run.n().saturating_sub(1)) + 1).saturating_sub(columns).div_ceil(turn) * turn;
    Grid { left, pitch: PITCH, first, columns }
}

/// The columns that keep the end of the last of `rows` in sight at `now`.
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

/// The text with its indices.
pub fn heading(run: &Run, grid: &Grid) -> Scene {
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, 40, &Prose::default());
    scene.indices(grid, 8, 11, 0..run.n(), run.notation.first_index, (grid.first, Tone::Muted));
    scene.cells(grid, 27, &run.text, 0, &|_| Some((Look::Mono, Tone::Plain)));
    scene.overflow(grid, 27, 0..run.n());
    merge_rows(&mut scene);
    scene
}

/// Row number `index`.
pub fn row(run: &Run, grid: &Grid, index: usize, row: &Alignment, reach: Reach, lang: Lang) -> Scene {
    let whole = reach == Reach::WholePattern;
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, 30, &describe(run, index, row, lang));
    let end = row.known + row.comparisons();
    scene.text((Look::LabelEnd, Tone::Muted), grid.left - 16, 14, 13, &(index + 1).to_string());
    scene.cells(grid, 14, &run.pattern, row.start, &|j| match j {
        _ if j < row.known => Some(BORDER),
        _ if j < row.equal => Some(EQUAL),
        _ if j < end => Some(UNEQUAL),
        _ => whole.then_some(FAINT),
    });
    scene.bracket(grid, 29, row.start..row.start + row.known, -3, Tone::Border);
    let after = row.start + if whole { run.m() } else { end };
    scene.overflow(grid, 14, row.start..after);
    if after <= grid.visible().end {
        let x = grid.x(after.max(grid.first));
        match row.outcome {
            Outcome::Mismatch => scene.sign(x, 14, 5, false),
            Outcome::Match => scene.diamond(x, 14, 7),
            Outcome::Open => {}
        }
    }
    merge_rows(&mut scene);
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
        "Alignment {0}, at position {1}: {2} equal." | "第 {0} 趟，从位置 {1} 开始：{2} 个字符相等。",
        index + 1,
        run.shown(row.start),
        row.equal
    )
    .then(lang, outcome)
}

/// Turns each run of like cells, or of like numbers, into one shape, which a browser lays out
/// many times faster. Only browsers draw the result right, so it is not for export.
fn merge_rows(scene: &mut Scene) {
    let is_simple = |c: char| {
        c < '\u{300}' || ('\u{2190}'..'\u{2500}').contains(&c) || ('\u{3040}'..'\u{a000}').contains(&c)
    };
    for layer in &mut scene.layers {
        let mut merged: Vec<Shape> = Vec::new();
        for mut shape in std::mem::take(&mut layer.shapes) {
            let count = shape.text.chars().count() as i32;
            let is_number = shape.text.bytes().all(|byte| byte.is_ascii_digit()) && shape.look == Look::Mono;
            if count == 0 || !(is_number || count == 1 && shape.text.chars().all(is_simple)) {
                merged.push(shape);
                continue;
            }
            let style = |shape: &Shape| (shape.look, shape.tone, shape.y, shape.size);
            let (text, outline, x) =
                (std::mem::take(&mut shape.text), std::mem::take(&mut shape.path), shape.x);
            let size = shape.size;
            if !merged.last().is_some_and(|row| !row.spread.is_empty() && style(row) == style(&shape)) {
                merged.push(shape);
            }
            let Some(row) = merged.last_mut() else { continue };
            row.text.push_str(&text);
            for digit in 0..count {
                row.spread.push_str(&path("# ", &[x - row.x + (2 * digit + 1 - count) * size * 3 / 10]));
            }
            if !outline.is_empty() {
                row.path.push_str(&path("M# 0", &[x - row.x]));
                row.path.push_str(&outline);
            }
        }
        layer.shapes = merged;
    }
}
