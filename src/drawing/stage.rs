//! The stage: the one thing that draws a [`Snapshot`].
//!
//! Every snapshot gets the same layers in the same order, so that each glides from one to the next.

use super::layout::{Bands, Layout};
use super::picture::{
    GHOST, Grid, Look, POINTER_REACH, Scene, Side, TITLE, pointer_width, rounded, text_width,
};
use super::snapshot::{Entry, Pointer, Row, Snapshot};
use crate::words::glyph::Glyph;
use crate::words::prose::{Prose, Tone, number};

/// Browsers place shapes in single precision, so the upper row's origin moves up this often.
pub const ORIGIN_STRIDE: usize = 4096;
/// From a row's name to its first column.
pub const NAME_GAP: i32 = 18;
/// Between a pointer and what is written beside it.
const GAP: i32 = 8;

pub struct Stage {
    pub layout: &'static Layout,
    /// The columns in sight.
    pub grid: Grid,
    pub width: i32,
}

impl Stage {
    pub fn draw(&self, snapshot: &Snapshot) -> Scene {
        let Snapshot { upper, lower, .. } = snapshot;
        let layout = self.layout;
        let height = layout.height + (lower.len() as i32 - 1) * layout.row_step;
        let mut scene = Scene::new(self.width, height, &snapshot.description);
        let mut rows = vec![(upper, layout.upper)];
        for (row, down) in lower.iter().zip((0..).map(|place| place * layout.row_step)) {
            rows.push((
                row,
                Bands {
                    cells: layout.lower.cells + down,
                    bracket: layout.lower.bracket + down,
                    ..layout.lower
                },
            ));
        }

        for (row, bands) in &rows {
            self.row(&mut scene, row, bands);
        }
        // This layer hides whatever slides out to the left.
        scene.layer(None, 0, 0);
        scene.draw((Look::Mask, Tone::Plain), 0, 0, format!("M0 0h{}v{height}H0z", self.grid.left - 4));
        if !snapshot.title.is_empty() {
            scene.label((Look::LabelStart, Tone::Plain), self.grid.left, 10, TITLE, &snapshot.title);
        }
        for (row, bands) in &rows {
            self.names(&mut scene, row, bands);
            scene.overflow(&self.grid, bands.cells, row.columns(row.matters.clone()));
            self.brackets(&mut scene, row, bands);
            self.verdict(&mut scene, upper, row, bands);
            self.slide(&mut scene, row, bands);
            self.note(&mut scene, row, bands);
        }
        for (row, bands) in &rows {
            self.pointer(&mut scene, row, bands);
        }
        if let Some((row, bands)) = rows.get(1) {
            self.carrier(&mut scene, row, bands);
        }
        scene
    }

    /// A layer with everything that slides with the row.
    fn row(&self, scene: &mut Scene, row: &Row, bands: &Bands) {
        let (hook, origin) = match bands.side {
            Side::Above => ("text", self.grid.first / ORIGIN_STRIDE * ORIGIN_STRIDE),
            Side::Below => ("pattern", row.start),
        };
        let offset = (origin as i32 - self.grid.first as i32) * self.grid.pitch;
        scene.layer(self.layout.hooked.then_some(hook), offset, 0);
        let grid = Grid { left: self.grid.left - offset, ..self.grid };
        scene.cells(&grid, bands.cells, row.text, row.start, &|index| row.paint_of(index));
        if let Some(ruler) = row.ruler {
            let current =
                ruler.current.map_or((grid.first, Tone::Muted), |(index, tone)| (row.start + index, tone));
            scene.indices(
                &grid,
                bands.indices,
                self.layout.index_size,
                row.columns(0..ruler.len),
                ruler.first_index,
                current,
            );
        }
        for (table, y) in row.tables.iter().zip(bands.tables) {
            for &(index, content) in &table.entries {
                entry(scene, grid.x(row.start + index), y, content, table.is_final.then_some(index));
            }
        }
        for &index in &row.matches {
            scene.diamond(grid.x(row.start + index) - 15, bands.cells - 15, 6);
        }
    }

    fn names(&self, scene: &mut Scene, row: &Row, bands: &Bands) {
        let is_cramped = self.grid.left < 90;
        let size = if is_cramped { self.layout.name_size.min(TITLE) } else { self.layout.name_size };
        let name = row.name.plain();
        let tables = row.tables.iter().map(|table| table.name).zip(bands.tables);
        for (name, y) in tables.chain([(&*name, bands.cells)]).filter(|(name, _)| !name.is_empty()) {
            scene.text((Look::LabelEnd, Tone::Muted), self.grid.left - NAME_GAP, y, size, name);
        }
    }

    fn brackets(&self, scene: &mut Scene, row: &Row, bands: &Bands) {
        let size = self.layout.note_size;
        for bracket in &row.brackets {
            let middle = scene.bracket(
                &self.grid,
                bands.bracket,
                row.columns(bracket.cells.clone()),
                bands.lip,
                bracket.tone,
            );
            let Some(middle) = middle.filter(|_| !bracket.label.is_empty()) else { continue };
            let shares_band = (bands.bracket_label - bands.tip).abs() <= POINTER_REACH;
            let (look, x) = match &row.pointer {
                Some(pointer) if shares_band => {
                    let half = text_width(&bracket.label.plain(), size) / 2;
                    (Look::Label, middle.min(self.beside(row, pointer).0 - half + GAP / 2))
                }
                Some(_) => (Look::Label, middle),
                None => (Look::LabelStart, self.grid.left + 2),
            };
            scene.label((look, bracket.tone), x, bands.bracket_label, size, &bracket.label);
        }
    }

    fn verdict(&self, scene: &mut Scene, upper: &Row, row: &Row, bands: &Bands) {
        let Some(verdict) = row.verdict.filter(|verdict| self.shows(row.start + verdict.index)) else {
            return;
        };
        let column = row.start + verdict.index;
        let x = self.grid.x(column);
        if bands.cells == self.layout.lower.cells {
            scene.sign(x, self.layout.sign, self.layout.sign_size, verdict.equal);
        } else {
            // The cell above belongs to another row, so the upper row's character is repeated beside this one.
            scene.sign(x + 30, bands.cells, self.layout.sign_size, verdict.equal);
            scene.text(
                (Look::Mono, Tone::Plain),
                x + 50,
                bands.cells,
                20,
                &Glyph::of(&upper.text.at(column)).text,
            );
        }
    }

    /// Where the row was before it slid, and how far that is.
    fn slide(&self, scene: &mut Scene, row: &Row, bands: &Bands) {
        let Some(slide) = &row.slide else { return };
        let Self { grid, layout, .. } = self;
        let before = row.start - slide.distance;
        scene.cells(grid, bands.cells, row.text, before, &|index| (index < slide.distance).then_some(GHOST));
        let seen = grid.clip(before..row.start);
        if seen.is_empty() {
            let x = (grid.left - 100).max(0);
            return scene.label(
                (Look::LabelStart, Tone::Border),
                x,
                bands.slide_label,
                layout.note_size - 2,
                &slide.label,
            );
        }
        let middle = (grid.x(seen.start) + grid.x(seen.end - 1)) / 2;
        let clear =
            grid.x(row.start) - grid.pitch / 2 - text_width(&slide.label.plain(), layout.note_size) / 2 + 12;
        scene.label(
            (Look::Label, Tone::Border),
            middle.min(clear),
            bands.slide_label,
            layout.note_size,
            &slide.label,
        );
    }

    /// What is written beside the pointer, past the arrow from the entry that was read.
    fn note(&self, scene: &mut Scene, row: &Row, bands: &Bands) {
        let Some(pointer) = row.pointer.as_ref().filter(|pointer| self.shows(row.start + pointer.index))
        else {
            return;
        };
        let (mut left, mut right) = self.beside(row, pointer);
        let (y, tone) = match bands.side {
            Side::Above => (bands.tip - POINTER_REACH, Tone::I),
            Side::Below => (bands.tip + POINTER_REACH, Tone::Border),
        };
        if let Some(lookup) = row.lookup.filter(|_| !row.tables.is_empty()) {
            let reach = self.grid.x(row.start + lookup.entry).min(self.grid.right() + 20) - right;
            if reach > 2 {
                scene.draw((Look::Line, tone), right, y, format!("M{reach} -{POINTER_REACH}Q{reach} 0 4 0"));
                scene.draw((Look::Solid, tone), right, y, "M-5 0l10-6v12z");
                right += reach + 10;
            }
        } else if row.brackets.iter().any(|bracket| !bracket.cells.is_empty()) && row.tables.is_empty() {
            left -= 70;
        }
        self.write_beside(scene, (left, right), y, tone, &pointer.note);
    }

    /// Writes `words` from `right` on, or up to `left`, or else lower, where there is room.
    fn write_beside(&self, scene: &mut Scene, (left, right): (i32, i32), y: i32, tone: Tone, words: &Prose) {
        let size = self.layout.note_size;
        let width = text_width(&words.plain(), size);
        let (look, x, y) = if words.is_empty() {
            return;
        } else if right + width <= self.width {
            (Look::LabelStart, right, y)
        } else if left >= width {
            (Look::LabelEnd, left, y)
        } else {
            (Look::LabelEnd, self.width - 4, y + 13)
        };
        scene.label((look, tone), x, y, size, words);
    }

    /// The layer of a row's pointer, which is empty while there is none in sight.
    fn pointer(&self, scene: &mut Scene, row: &Row, bands: &Bands) {
        let column = row.pointer.as_ref().map_or(1, |pointer| row.start + pointer.index);
        let parked = column.clamp(self.grid.first.saturating_sub(1), self.grid.visible().end);
        scene.layer(None, self.grid.x(parked), bands.tip);
        if let Some(pointer) = row.pointer.as_ref().filter(|_| self.shows(column)) {
            let tone = if bands.side == Side::Above { Tone::I } else { Tone::J };
            scene.pointer(tone, 0, 0, bands.side, &pointer.label);
        }
    }

    /// The layer that carries a value to the pointer. Until then it waits, unseen, by the table.
    fn carrier(&self, scene: &mut Scene, row: &Row, bands: &Bands) {
        let Some(pointer) = &row.pointer else { return scene.layer(None, 0, 0) };
        let column = row.start + pointer.index;
        let (column, y) = match row.lookup {
            Some(_) => (column, bands.tip + POINTER_REACH),
            None if row.tables.is_empty() => (pointer.index, self.layout.upper.tables[0]),
            None => (column, bands.tables[0]),
        };
        scene.layer(None, self.grid.x(column).clamp(0, self.width), y);
        if let Some(lookup) = row.lookup.filter(|_| self.shows(column)) {
            scene.text((Look::Travelling, Tone::Border), 0, 0, 18, &number(lookup.value)).path =
                rounded(46, 26, 13);
        }
    }

    /// The two sides of a pointer, with a gap.
    fn beside(&self, row: &Row, pointer: &Pointer) -> (i32, i32) {
        let x = self.grid.x(row.start + pointer.index);
        let half = pointer_width(&pointer.label) / 2 + GAP;
        (x - half, x + half)
    }

    fn shows(&self, column: usize) -> bool {
        self.grid.visible().contains(&column)
    }
}

fn entry(scene: &mut Scene, x: i32, y: i32, entry: Entry, hook: Option<usize>) {
    let frame = rounded(46, 28, 6);
    let (value, paint, frame) = match entry {
        Entry::Blank => {
            scene.draw((Look::Thin, Tone::Muted), x, y, "M-9 10h18");
            return;
        }
        Entry::Sought => {
            scene.text((Look::Ghost, Tone::I), x, y, 20, "?").path = frame;
            return;
        }
        Entry::Value(value) => (value, (Look::Mono, Tone::Plain), String::new()),
        Entry::Lit(value, tone) => (value, (Look::Entry, tone), frame),
    };
    let shape = scene.text(paint, x, y, if value < 1000 { 22 } else { 17 }, &number(value));
    shape.path = frame;
    shape.entry = hook;
}
