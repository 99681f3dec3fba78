//! Draws what is between and beside the rows: names, signs, joins, arrows, labels and pointers.
//!
//! Marks with a fixed position reserve their space on a band's [`LabelPlacer`] first. Each label then goes to the
//! nearest free place. A label that fits nowhere is left out, because the narration says the same.

use std::ops::Range;

use super::label_placer::LabelPlacer;
use super::layout::{Heights, Plan, entry_height};
use super::rows::BRACKET_GAP;
use super::{NAME_GAP, Naming, Stage};
use crate::drawing::picture::{
    LABEL, Look, POINTER_HEIGHT, POINTER_REACH, Scene, Side, TITLE, pointer_width, rounded, text_width,
};
use crate::drawing::snapshot::{Bracket, Join, Pointer, Row, Snapshot, Spot};
use crate::words::glyph::Glyph;
use crate::words::prose::{Prose, Tone};

/// Arrowheads, with their points at the origin.
const HEAD_LEFT: &str = "M0 0l10-6v12z";
const HEAD_RIGHT: &str = "M0 0l-10-6v12z";
const HEAD_LENGTH: i32 = 10;
const SMALL_SIGN: i32 = 5;
/// How far a join's arc rises over its brackets.
const ARC: i32 = 11;

pub struct Marks<'a> {
    stage: &'a Stage,
    snapshot: &'a Snapshot<'a>,
    plan: &'a Plan,
    /// The band between the upper row and the first lower one.
    between: LabelPlacer,
}

impl<'a> Marks<'a> {
    pub fn new(stage: &'a Stage, snapshot: &'a Snapshot, plan: &'a Plan) -> Self {
        Self { stage, snapshot, plan, between: LabelPlacer::new(stage.width) }
    }

    pub fn draw(mut self, scene: &mut Scene) {
        let Self { stage, snapshot, plan, .. } = self;
        let rows: Vec<_> = std::iter::once(&snapshot.upper).chain(&snapshot.lower).zip(&plan.rows).collect();
        let pointed = || rows.iter().copied().zip([Side::Above, Side::Below]);

        // This layer also hides whatever slides out to the left.
        scene.layer(None, 0, 0);
        scene.draw(
            (Look::Mask, Tone::Plain),
            0,
            0,
            format!("M0 0h{}v{}H0z", stage.grid.left - 2, plan.height),
        );
        self.names(scene, &rows);
        for (place, &(row, heights)) in rows.iter().enumerate() {
            scene.overflow(&stage.grid, heights.cells, row.columns(row.matters.clone()));
            self.comparison(scene, row, heights, place == 1);
        }
        if let Some(join) = &snapshot.join {
            self.join(scene, join);
        }
        for (place, &(row, heights)) in rows.iter().enumerate() {
            self.bracket_labels(scene, row, heights, place == 0);
        }
        for ((row, heights), side) in pointed() {
            self.slide(scene, row, heights);
            self.pointer_note(scene, row, heights, side);
        }
        for ((row, heights), side) in pointed() {
            self.pointer(scene, row, heights, side);
        }
        self.token(scene);
    }

    fn names(&self, scene: &mut Scene, rows: &[(&Row, &Heights)]) {
        let mut names = Vec::new();
        for (row, heights) in rows {
            names.push((heights.cells, row.name.plain()));
            names.extend(row.ruler.map(|_| (heights.ruler, row.ruler_name.to_owned())));
            names
                .extend(row.tables.iter().zip(&heights.tables).map(|(table, &y)| (y, table.name.to_owned())));
        }
        names.retain(|(_, name)| !name.is_empty());
        let Stage { grid, width, named, layout } = *self.stage;
        if named {
            for (y, name) in names {
                scene.text(
                    (Look::LabelEnd, Tone::Muted),
                    grid.left - NAME_GAP,
                    y,
                    self.stage.note_size(),
                    &name,
                );
            }
            return;
        }
        let mut line = Vec::new();
        while let Some(top) = (0..names.len()).min_by_key(|&index| names[index].0) {
            line.push(names.remove(top).1);
        }
        match layout.naming {
            Naming::Title => scene.text(
                (Look::LabelStart, Tone::Plain),
                grid.left,
                self.plan.naming,
                LABEL,
                &line.join(" · "),
            ),
            Naming::Legend => {
                let size = self.stage.index_size();
                let names = line.join(" · ");
                let with_intro = format!("{}{names}", self.snapshot.legend);
                let legend = if text_width(&with_intro, size) <= width { with_intro } else { names };
                scene.text((Look::Label, Tone::Muted), width / 2, self.plan.naming, size, &legend)
            }
        };
    }

    fn comparison(&mut self, scene: &mut Scene, row: &Row, heights: &Heights, is_next_to_upper: bool) {
        let grid = self.stage.grid;
        let Some(comparison) =
            row.comparison.filter(|comparison| grid.visible().contains(&(row.start + comparison.index)))
        else {
            return;
        };
        let column = row.start + comparison.index;
        let x = grid.x(column);
        if is_next_to_upper {
            let size = (self.stage.layout.gap / 5).min(grid.side() / 4).max(SMALL_SIGN);
            scene.sign(x, self.plan.gap, size, comparison.equal);
            self.between.take(x - size..x + size);
        } else if row.paint_of(comparison.index + 1).is_none() {
            // The cell above belongs to another row, so the upper row's character is repeated after this one.
            let x = x + grid.side() / 2 + 3 * SMALL_SIGN;
            scene.sign(x, heights.cells, SMALL_SIGN, comparison.equal);
            let character = Glyph::of(&self.snapshot.upper.text.at(column)).text;
            scene.text((Look::Mono, Tone::Plain), x + 4 * SMALL_SIGN, heights.cells, TITLE, &character);
        }
    }

    fn join(&mut self, scene: &mut Scene, join: &Join) {
        let Self { stage, plan, .. } = *self;
        let row = &self.snapshot.lower[0];
        let beginning = row.columns(join.beginning.clone());
        let ending = row.columns(join.ending.clone());
        let reach = stage.grid.side() / 2 + BRACKET_GAP;
        let top = plan.rows[0].cells + reach;
        let bottom = plan.rows[1].cells - reach;
        let from = self.extent(beginning.clone());
        let to = self.extent(ending.clone());
        let (left, right) = (middle(&from), middle(&to));
        let label_y = if join.across {
            let band = format!("M{} {bottom}H{}L{} {top}H{}z", from.start, from.end, to.end, to.start);
            scene.draw((Look::Wash, Tone::Border), 0, 0, band);
            stage.draw_bracket(scene, &stage.grid, &plan.rows[0], ending, Side::Below, Tone::Border);
            plan.gap
        } else {
            // This curve rises three quarters of the way to its control points, so they go a third higher.
            let summit = bottom - ARC * 4 / 3;
            scene.draw(
                (Look::Line, Tone::Border),
                0,
                0,
                format!("M{left} {bottom}C{left} {summit} {right} {summit} {right} {bottom}"),
            );
            stage.draw_bracket(scene, &stage.grid, &plan.rows[1], ending, Side::Above, Tone::Border);
            bottom - ARC - stage.note_size() * 3 / 4
        };
        stage.draw_bracket(scene, &stage.grid, &plan.rows[1], beginning, Side::Above, Tone::Border);
        write(
            scene,
            &mut self.between,
            ((left + right) / 2, label_y),
            stage.note_size(),
            Tone::Border,
            &join.label,
        );
    }

    fn bracket_labels(&mut self, scene: &mut Scene, row: &Row, heights: &Heights, is_upper: bool) {
        let size = self.stage.note_size();
        for bracket in &row.brackets {
            let extent = self.extent(row.columns(bracket.cells.clone()));
            if extent.is_empty() {
                continue;
            }
            let Bracket { tone, label, .. } = bracket;
            if is_upper && bracket.side == Side::Above {
                write(
                    scene,
                    &mut LabelPlacer::new(self.stage.width),
                    (middle(&extent), heights.caption),
                    size,
                    *tone,
                    label,
                );
            } else {
                write(scene, &mut self.between, (middle(&extent), self.plan.gap), size, *tone, label);
            }
        }
    }

    /// Draws an arrow across the columns that the row has just left, labelled with the distance.
    fn slide(&mut self, scene: &mut Scene, row: &Row, heights: &Heights) {
        let Some(slide) = &row.slide else { return };
        let left_behind = self.extent(row.start - slide.distance..row.start);
        if left_behind.is_empty() {
            return;
        }
        let size = self.stage.note_size();
        let y = heights.cells + size / 2;
        let tip = left_behind.end - 2;
        scene.draw(
            (Look::Line, Tone::Border),
            0,
            y,
            format!("M{} 0H{}", left_behind.start + 2, tip - HEAD_LENGTH),
        );
        scene.draw((Look::Solid, Tone::Border), tip, y, HEAD_RIGHT);
        // The label goes above the arrow, and may extend left as far as the first column.
        let mut placer = LabelPlacer::new(self.stage.width);
        placer.take(0..self.stage.grid.left - BRACKET_GAP);
        placer.take(left_behind.end + BRACKET_GAP..self.stage.width);
        let spot = (middle(&left_behind), y - size);
        let mut labels = slide.labels.iter();
        if !labels.any(|label| write(scene, &mut placer, spot, size, Tone::Border, label)) {
            let shortest = slide.labels.last().expect("a slide has a label");
            write(scene, &mut self.between, (spot.0, self.plan.gap), size, Tone::Border, shortest);
        }
    }

    /// Draws the arrow that leads to the row's pointer, and the pointer's note.
    fn pointer_note(&self, scene: &mut Scene, row: &Row, heights: &Heights, side: Side) {
        let Some((pointer, x)) = self.pointer_in_sight(row) else { return };
        let (y, tip) = pointer_heights(heights, side);
        let half = pointer_width(&pointer.label) / 2;
        let label = x + self.lean(pointer, x);
        let mut placer = LabelPlacer::new(self.stage.width);
        placer.take(label - half..label + half);
        let tone = pointer.note.as_ref().map_or(Tone::Border, |&(_, tone)| tone);
        let mut note_left = label + half;
        if let Some(column) = pointer
            .source
            .map(|index| row.start + index)
            .filter(|column| self.stage.grid.visible().contains(column))
        {
            let source = self.stage.grid.x(column);
            let point = label + half + 3;
            if source > point + HEAD_LENGTH {
                scene.draw(
                    (Look::Line, tone),
                    0,
                    0,
                    format!("M{source} {tip}Q{source} {y} {} {y}", point + HEAD_LENGTH),
                );
                scene.draw((Look::Solid, tone), point, y, HEAD_LEFT);
                placer.take(point..source);
                note_left = source;
            }
        }
        if let Some((note, tone)) = &pointer.note {
            let size = self.stage.note_size();
            write(
                scene,
                &mut placer,
                (note_left + text_width(&note.plain(), size) / 2, y),
                size,
                *tone,
                note,
            );
        }
    }

    /// Adds the layer for a row's pointer. The layer is empty if no pointer is visible.
    fn pointer(&self, scene: &mut Scene, row: &Row, heights: &Heights, side: Side) {
        let Some((pointer, x)) = self.pointer_in_sight(row) else { return scene.layer(None, 0, 0) };
        let (_, tip) = pointer_heights(heights, side);
        scene.layer(None, x, tip);
        let tone = if side == Side::Above { Tone::I } else { Tone::J };
        scene.pointer(tone, (0, 0), side, self.lean(pointer, x), &pointer.label);
    }

    fn token(&self, scene: &mut Scene) {
        let Some(token) = &self.snapshot.token else { return scene.layer(None, 0, 0) };
        let (columns, y) = match token.spot {
            Spot::Between(ref columns) => (columns.clone(), self.plan.gap),
            Spot::Entry { table, index } => (index..index + 1, self.plan.rows[0].tables[table]),
        };
        scene.layer(None, middle(&self.extent(columns)), y);
        let side = self.stage.grid.side();
        let size = entry_height(side) * 3 / 4;
        let width = (text_width(&token.text, size) + 10).max(side - 2);
        scene.text((Look::Solid, Tone::Border), 0, 0, size, &token.text).path =
            rounded(width, entry_height(side), 6);
    }

    /// Returns the row's pointer and its x, if it is visible. A pointer just outside the columns goes in the
    /// margin.
    fn pointer_in_sight<'r>(&self, row: &'r Row) -> Option<(&'r Pointer, i32)> {
        let grid = self.stage.grid;
        let pointer = row.pointer.as_ref()?;
        let cell = row.start + pointer.index;
        if pointer.is_before && cell == grid.first {
            return Some((pointer, (grid.left - BRACKET_GAP).max(BRACKET_GAP)));
        }
        let column = cell - usize::from(pointer.is_before && cell > 0);
        if grid.visible().contains(&column) {
            return Some((pointer, grid.x(column)));
        }
        let is_past_all = column == grid.visible().end && column >= self.snapshot.upper.text.len();
        is_past_all.then(|| (pointer, grid.right() + BRACKET_GAP))
    }

    /// How far a pointer's label must be from its tip at `x` to stay in the picture.
    fn lean(&self, pointer: &Pointer, x: i32) -> i32 {
        let half = pointer_width(&pointer.label) / 2 + 1;
        x.min(self.stage.width - half).max(half) - x
    }

    /// The range of x that the visible part of `columns` covers.
    fn extent(&self, columns: Range<usize>) -> Range<i32> {
        let grid = self.stage.grid;
        let seen = grid.clip(columns.clone());
        if seen.is_empty() {
            let edge = if columns.end <= grid.first { grid.left } else { grid.right() };
            return edge..edge;
        }
        grid.x(seen.start) - grid.side() / 2..grid.x(seen.end - 1) + grid.side() / 2
    }
}

fn middle(extent: &Range<i32>) -> i32 {
    (extent.start + extent.end) / 2
}

/// The y of a pointer's label, and the y of its tip.
fn pointer_heights(heights: &Heights, side: Side) -> (i32, i32) {
    let half = (POINTER_REACH + POINTER_HEIGHT / 2) / 2;
    match side {
        Side::Above => (heights.pointer + half - POINTER_REACH, heights.pointer + half),
        Side::Below => (heights.pointer - half + POINTER_REACH, heights.pointer - half),
    }
}

/// Writes `words` as near to `x` as there is space. Returns false if they fit nowhere.
fn write(
    scene: &mut Scene,
    placer: &mut LabelPlacer,
    (x, y): (i32, i32),
    size: i32,
    tone: Tone,
    words: &Prose,
) -> bool {
    if words.is_empty() {
        return true;
    }
    let place = placer.place(x, text_width(&words.plain(), size));
    place.inspect(|&x| scene.label((Look::Label, tone), x, y, size, words)).is_some()
}
