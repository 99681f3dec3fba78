//! Draws a row and everything that moves with it: its cells, indices, tables and brackets.

use std::ops::Range;

use super::Stage;
use super::layout::{Heights, Plan, entry_height};
use crate::drawing::picture::{COVERED, Grid, Look, Scene, Side, rounded, text_width};
use crate::drawing::snapshot::{Entry, Row, Snapshot};
use crate::words::prose::{Tone, number};

/// Browsers store coordinates in single precision, which is too coarse far into a long text. So the upper
/// row's origin is moved forward after this many columns.
const ORIGIN_STRIDE: usize = 4096;
/// The distance from a cell to a bracket along it. `LIP` is the length of the stroke at each end of the
/// bracket.
pub const BRACKET_GAP: i32 = 7;
const LIP: i32 = 4;

impl Stage {
    pub(super) fn draw_rows(&self, scene: &mut Scene, snapshot: &Snapshot, plan: &Plan) {
        let origin = self.grid.first / ORIGIN_STRIDE * ORIGIN_STRIDE;
        self.draw_row(scene, &snapshot.upper, &plan.rows[0], "text", origin);
        for (row, heights) in snapshot.lower.iter().zip(&plan.rows[1..]) {
            self.draw_row(scene, row, heights, "pattern", row.start);
        }
    }

    /// Draws a row as one layer. Its coordinates are relative to column `origin`, so that only the layer's
    /// position changes when the row moves.
    fn draw_row(&self, scene: &mut Scene, row: &Row, heights: &Heights, hook: &'static str, origin: usize) {
        let offset = (origin as i32 - self.grid.first as i32) * self.grid.pitch;
        scene.layer(self.layout.hooked.then_some(hook), offset, 0);
        let grid = Grid { left: self.grid.left - offset, ..self.grid };
        scene.cells(&grid, heights.cells, row.text, row.start, &|index| row.paint_of(index));
        if let Some(ruler) = row.ruler {
            let current = ruler.current.map(|(index, tone)| (row.start + index, tone));
            scene.indices(
                &grid,
                heights.ruler,
                self.index_size(),
                row.columns(0..ruler.len),
                ruler.first_index,
                current,
            );
        }
        for (table, &y) in row.tables.iter().zip(&heights.tables) {
            for &(index, entry) in
                table.entries.iter().filter(|(index, _)| grid.visible().contains(&(row.start + index)))
            {
                self.draw_entry(
                    scene,
                    (grid.x(row.start + index), y),
                    entry,
                    table.is_final.then_some(index),
                );
            }
        }
        let corner = grid.side() * 3 / 10;
        for &index in &row.matches {
            scene.diamond(grid.x(row.start + index) - corner, heights.cells - corner, grid.side() / 8 + 1);
        }
        for bracket in &row.brackets {
            self.draw_bracket(
                scene,
                &grid,
                heights,
                row.columns(bracket.cells.clone()),
                bracket.side,
                bracket.tone,
            );
        }
    }

    /// Draws a bracket along `columns`. Returns the x of its middle, if any of it is visible.
    pub(super) fn draw_bracket(
        &self,
        scene: &mut Scene,
        grid: &Grid,
        heights: &Heights,
        columns: Range<usize>,
        side: Side,
        tone: Tone,
    ) -> Option<i32> {
        let reach = grid.side() / 2 + BRACKET_GAP;
        match side {
            Side::Above => scene.bracket(grid, heights.cells - reach, columns, LIP, tone),
            Side::Below => scene.bracket(grid, heights.cells + reach, columns, -LIP, tone),
        }
    }

    fn draw_entry(&self, scene: &mut Scene, (x, y): (i32, i32), entry: Entry, hook: Option<usize>) {
        let side = self.grid.side();
        let frame = || rounded(side - 2, entry_height(side), 6);
        let (paint, text, path) = match entry {
            Entry::Blank => ((Look::Thin, Tone::Muted), String::new(), "M-8 9h16".to_owned()),
            Entry::Dash => ((Look::Mono, Tone::Muted), "–".to_owned(), String::new()),
            Entry::Covered => (COVERED, String::new(), frame()),
            Entry::Asked => ((Look::Ghost, Tone::I), "?".to_owned(), frame()),
            Entry::Value(value) => ((Look::Mono, Tone::Plain), number(value), String::new()),
            Entry::Lit(value, tone) => ((Look::Entry, tone), number(value), frame()),
        };
        const TRIAL_SIZE: i32 = 100;
        let fitting = TRIAL_SIZE * (side - 5) / text_width(&text, TRIAL_SIZE).max(1);
        let shape = scene.text(paint, x, y, fitting.min(entry_height(side) * 3 / 4), &text);
        shape.path = path;
        shape.entry = hook.filter(|_| matches!(entry, Entry::Dash | Entry::Value(_) | Entry::Lit(..)));
    }
}
