//! The run as students write it on paper: the text, and under it one row for each alignment.

use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, Look, Scene, Shape, UNEQUAL, path};
use crate::engine::{Alignment, Outcome, Trace};
use crate::words::prose::{Lang, Prose, Tone, say};

const PITCH: i32 = 28;
/// Room for the `≠` or the diamond after a row.
const RIGHT_MARGIN: i32 = 26;

/// The columns for a sheet `width` wide. They turn like pages, half a window at a time, to keep
/// `focus` in sight.
pub fn grid(trace: &Trace, focus: usize, width: i32) -> Grid {
    let left = 20 + 8 * trace.n().to_string().len() as i32;
    let columns = ((width - left - RIGHT_MARGIN) / PITCH).max(4) as usize;
    let turn = columns / 2;
    let first = (focus.min(trace.n().saturating_sub(1)) + 1).saturating_sub(columns).div_ceil(turn) * turn;
    Grid { left, pitch: PITCH, first, columns }
}

/// The text with its indices.
pub fn heading(trace: &Trace, grid: &Grid) -> Scene {
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, 40, &Prose::default());
    scene.indices(grid, 8, 11, 0..trace.n(), trace.table.base(), (grid.first, Tone::Muted));
    scene.cells(grid, 27, &trace.text, 0, &|_| Some((Look::Mono, Tone::Plain)));
    scene.overflow(grid, 27, 0..trace.n());
    merge_rows(&mut scene);
    scene
}

/// Row number `index`. The characters not yet compared are drawn only if `whole`.
pub fn row(trace: &Trace, grid: &Grid, index: usize, row: &Alignment, whole: bool, lang: Lang) -> Scene {
    let mut scene = Scene::new(grid.right() + RIGHT_MARGIN, 30, &describe(trace, index, row, lang));
    let end = row.known + row.comparisons();
    scene.text((Look::LabelEnd, Tone::Muted), grid.left - 16, 14, 13, &(index + 1).to_string());
    scene.cells(grid, 14, &trace.pattern, row.start, &|j| match j {
        _ if j < row.known => Some(BORDER),
        _ if j < row.equal => Some(EQUAL),
        _ if j < end => Some(UNEQUAL),
        _ => whole.then_some(FAINT),
    });
    scene.bracket(grid, 29, row.start..row.start + row.known, -3, Tone::Border);
    let after = row.start + if whole { trace.m() } else { end };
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

fn describe(trace: &Trace, index: usize, row: &Alignment, lang: Lang) -> Prose {
    let outcome = match row.outcome {
        Outcome::Open => Prose::default(),
        Outcome::Mismatch => say!(lang, "Then a mismatch." | "随后失配。"),
        Outcome::Match => say!(lang, "A match." | "匹配成功。"),
    };
    say!(
        lang,
        "Alignment {0}, at position {1}: {2} equal." | "第 {0} 趟，从位置 {1} 开始：{2} 个字符相等。",
        index + 1,
        trace.shown(row.start),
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
