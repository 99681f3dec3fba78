//! Pictures as plain data. One component draws them all, on screen, on paper and for export.
//!
//! Coordinates are whole units; on the page a unit is a sixteenth of an em.

pub mod alignments;
pub mod fit;
pub mod overlap;
pub mod plot;
pub mod stage;
pub mod timeline;

use std::ops::Range;

use super::glyph::{Form, Glyph};
use super::keyed::keyed;
use super::prose::{Prose, Tone};
use crate::engine::Text;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub width: i32,
    pub height: i32,
    /// The picture in words; empty if the words beside it say it all.
    pub description: String,
    pub layers: Vec<Layer>,
}

/// Shapes that move together. A layer glides when its position changes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layer {
    /// The `data-row` hook, if any.
    pub row: Option<&'static str>,
    pub x: i32,
    pub y: i32,
    pub shapes: Vec<Shape>,
}

/// An outline, a piece of text, or both, around one point.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shape {
    pub look: Look,
    pub tone: Tone,
    pub x: i32,
    pub y: i32,
    pub path: String,
    pub text: String,
    pub size: i32,
    /// An `x` for each character of the text, if it is a row of them; see [`Scene::merge_rows`].
    pub spread: String,
    /// The `data-index` hook.
    pub index: Option<usize>,
    /// The `data-entry` hook.
    pub entry: Option<usize>,
    /// What a click on the shape chooses.
    pub pick: Option<usize>,
}

keyed! {
    /// How a shape is drawn; the keys are classes in `style/figure.css`.
    pub enum Look {
        Cell = "cell",
        Faint = "cell faint",
        Ghost = "cell ghost",
        Entry = "cell entry",
        Mono = "mono",
        Label = "label",
        LabelStart = "label start",
        LabelEnd = "label end",
        Line = "line",
        Thin = "line thin",
        Dashed = "line dashed",
        Dotted = "line dotted",
        Solid = "solid",
        Travelling = "solid travelling",
        Mask = "mask",
    }
}

/// How one cell is drawn.
pub type Paint = (Look, Tone);

pub const PLAIN: Paint = (Look::Cell, Tone::Plain);
pub const FAINT: Paint = (Look::Faint, Tone::Muted);
pub const GHOST: Paint = (Look::Ghost, Tone::Muted);
pub const EQUAL: Paint = (Look::Cell, Tone::Equal);
pub const UNEQUAL: Paint = (Look::Cell, Tone::Unequal);
pub const BORDER: Paint = (Look::Cell, Tone::Border);

/// A window of equal columns. Column `first` is the leftmost one drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    /// Where column `first` begins.
    pub left: i32,
    pub pitch: i32,
    pub first: usize,
    pub columns: usize,
}

impl Grid {
    /// As many columns as fit in `width`, out of `extent`, with `focus` among them.
    pub fn around(focus: usize, extent: usize, left: i32, pitch: i32, width: i32) -> Self {
        let columns = (((width - left) / pitch).max(3) as usize).min(extent);
        Self { left, pitch, first: window(focus, columns, extent).start, columns }
    }

    pub fn visible(&self) -> Range<usize> {
        self.first..self.first + self.columns
    }

    /// The part of `columns` that is in the window.
    pub fn clip(&self, columns: Range<usize>) -> Range<usize> {
        columns.start.max(self.first)..columns.end.min(self.first + self.columns)
    }

    /// The middle of `column`.
    pub fn x(&self, column: usize) -> i32 {
        self.left + (column as i32 - self.first as i32) * self.pitch + self.pitch / 2
    }

    pub fn right(&self) -> i32 {
        self.left + self.columns as i32 * self.pitch
    }

    /// A cell's width and height.
    pub fn side(&self) -> i32 {
        self.pitch - (self.pitch / 12).max(2)
    }
}

/// Up to `size` of the numbers below `extent`, with `focus` a little past the middle.
pub fn window(focus: usize, size: usize, extent: usize) -> Range<usize> {
    let first = focus.saturating_sub(size * 3 / 5).min(extent.saturating_sub(size));
    first..(first + size).min(extent)
}

/// SVG path data: each `#` of `template` takes the next number.
pub fn path(template: &str, numbers: &[i32]) -> String {
    let mut parts = template.split('#');
    let mut path = parts.next().unwrap_or_default().to_owned();
    for (part, number) in parts.zip(numbers) {
        path.push_str(&number.to_string());
        path.push_str(part);
    }
    path
}

/// A rounded box around the origin, or around where the path before it ends.
pub fn rounded(width: i32, height: i32, r: i32) -> String {
    let (w, h) = (width - 2 * r, height - 2 * r);
    path(
        "m# #h#q# 0 # #v#q0 # # #h#q# 0 # #v#q0 # # #z",
        &[-w / 2, -height / 2, w, r, r, r, h, r, -r, r, -w, -r, -r, -r, -h, -r, r, -r],
    )
}

/// Roughly how wide `text` is at `size`; wide enough for any common font.
pub fn text_width(text: &str, size: i32) -> i32 {
    text.chars().map(|c| if c < '\u{2e80}' { 6 } else { 10 }).sum::<i32>() * size / 10
}

impl Scene {
    pub fn new(width: i32, height: i32, description: &Prose) -> Self {
        Self { width, height, description: description.plain(), layers: vec![Layer::default()] }
    }

    /// Starts a layer; shapes go into the latest one.
    pub fn layer(&mut self, row: Option<&'static str>, x: i32, y: i32) {
        self.layers.push(Layer { row, x, y, shapes: Vec::new() });
    }

    pub fn text(&mut self, (look, tone): Paint, x: i32, y: i32, size: i32, text: &str) -> &mut Shape {
        let last = self.layers.len() - 1;
        let shapes = &mut self.layers[last].shapes;
        let index = shapes.len();
        shapes.push(Shape { look, tone, x, y, size, text: text.to_owned(), ..Shape::default() });
        &mut shapes[index]
    }

    pub fn label(&mut self, paint: Paint, x: i32, y: i32, size: i32, words: &Prose) {
        self.text(paint, x, y, size, &words.plain());
    }

    pub fn number(&mut self, tone: Tone, x: i32, y: i32, size: i32, value: i32) -> &mut Shape {
        self.text((Look::Mono, tone), x, y, size, &super::prose::number(value))
    }

    /// An outline from [`path`]'s arguments, with its origin at `x`, `y`.
    pub fn draw(&mut self, paint: Paint, x: i32, y: i32, template: &str, numbers: &[i32]) -> &mut Shape {
        let shape = self.text(paint, x, y, 0, "");
        shape.path = path(template, numbers);
        shape
    }

    /// The mark of a match.
    pub fn diamond(&mut self, x: i32, y: i32, r: i32) {
        self.draw((Look::Solid, Tone::Equal), x, y, "M0 #l# # # # # #z", &[-r, r, r, -r, r, -r, -r]);
    }

    /// The visible characters of `text`, laid from column `start`. `paint` may leave some out.
    pub fn cells(
        &mut self,
        grid: &Grid,
        y: i32,
        text: &Text,
        start: usize,
        paint: &dyn Fn(usize) -> Option<Paint>,
    ) {
        let side = grid.side();
        let outline = rounded(side, side, side / 7);
        for column in grid.clip(start..start + text.len()) {
            let Some(paint) = paint(column - start) else { continue };
            let glyph = Glyph::of(&text.at(column - start));
            let size = match glyph.form {
                Form::CodePoint => side * 3 / 2 / glyph.text.chars().count().max(4) as i32,
                _ => side * 3 / 5,
            };
            let hooked = self.layers.last().is_some_and(|layer| layer.row.is_some());
            let shape = self.text(paint, grid.x(column), y, size, &glyph.text);
            shape.path.clone_from(&outline);
            shape.index = hooked.then_some(column - start);
        }
    }

    /// Turns each run of like cells, or of like numbers, into one shape, which a browser lays out
    /// many times faster. Only browsers draw the result right, so it is not for export.
    pub fn merge_rows(&mut self) {
        let is_simple = |c: char| {
            c < '\u{300}' || ('\u{2190}'..'\u{2500}').contains(&c) || ('\u{3040}'..'\u{a000}').contains(&c)
        };
        for layer in &mut self.layers {
            let mut merged: Vec<Shape> = Vec::new();
            for mut shape in std::mem::take(&mut layer.shapes) {
                let count = shape.text.chars().count() as i32;
                let is_number =
                    shape.text.bytes().all(|byte| byte.is_ascii_digit()) && shape.look == Look::Mono;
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

    /// Numbers `columns` from `base` on. Where numbers are too wide, only some are written,
    /// `current` always among them.
    pub fn indices(
        &mut self,
        grid: &Grid,
        y: i32,
        size: i32,
        columns: Range<usize>,
        base: usize,
        current: (usize, Tone),
    ) {
        let visible = grid.clip(columns.clone());
        let widest = (visible.end.saturating_sub(columns.start + 1) + base).to_string();
        let every = (text_width(&widest, size) / (grid.pitch - 3) + 1) as usize;
        for column in visible.filter(|column| column.abs_diff(current.0).is_multiple_of(every)) {
            let tone = if column == current.0 { current.1 } else { Tone::Muted };
            self.number(tone, grid.x(column), y, size, (column - columns.start + base) as i32);
        }
    }

    /// A bracket along the visible part of `columns`, its ends turned by `lip`; an end that is out
    /// of sight stays open. Returns its middle.
    pub fn bracket(
        &mut self,
        grid: &Grid,
        y: i32,
        columns: Range<usize>,
        lip: i32,
        tone: Tone,
    ) -> Option<i32> {
        let seen = grid.clip(columns.clone());
        if seen.is_empty() {
            return None;
        }
        let (from, to) = (grid.x(seen.start) - grid.side() / 2, grid.x(seen.end - 1) + grid.side() / 2);
        let lips =
            [seen.start == columns.start, seen.end == columns.end].map(|closed| i32::from(closed) * lip);
        self.draw((Look::Line, tone), from, y, "M0 #V0h#v#", &[lips[0], to - from, lips[1]]);
        Some((from + to) / 2)
    }

    /// `=` or `≠`, drawn rather than typed so that it is the same everywhere.
    pub fn sign(&mut self, x: i32, y: i32, r: i32, equal: bool) {
        let numbers = [-r, -r / 2, 2 * r, -r, r / 2, 2 * r, r / 2, -r - 2, -r / 2, r + 2];
        if equal {
            self.draw((Look::Line, Tone::Equal), x, y, "M# #h#M# #h#", &numbers);
        } else {
            self.draw((Look::Line, Tone::Unequal), x, y, "M# #h#M# #h#M# #L# #", &numbers);
        }
    }

    /// A labelled pointer whose tip is at `x`, `y`. It points down if `direction` is 1, up if −1.
    pub fn pointer(&mut self, tone: Tone, x: i32, y: i32, direction: i32, label: &str) {
        let tip = path("M# #L0 #L# #z", &[7, 11, 20, -7, 11].map(|length| length * direction));
        self.text((Look::Solid, tone), x, y - 20 * direction, pointer_size(label), label).path =
            rounded(pointer_width(label), 24, 12) + &tip;
    }

    /// Dots at either end of a row that goes on out of sight.
    pub fn overflow(&mut self, grid: &Grid, y: i32, columns: Range<usize>) {
        let dots = (Look::Label, Tone::Muted);
        if columns.start < grid.first {
            self.text(dots, grid.left - 8, y, 14, "…");
        }
        if columns.end > grid.visible().end {
            self.text(dots, grid.right() + 8, y, 14, "…");
        }
    }
}

pub fn pointer_width(label: &str) -> i32 {
    text_width(label, pointer_size(label)) / 2 * 2 + 18
}

/// Long labels shrink, so that a pointer in the last column stays in the picture.
fn pointer_size(label: &str) -> i32 {
    (134 / label.chars().count().max(8) as i32).max(11)
}
