//! The things that pictures are made of: cells, indices, brackets, signs and pointers.

use std::ops::Range;

use super::{Grid, Layer, Look, Paint, Scene, Shape};
use crate::engine::Text;
use crate::words::glyph::{Form, Glyph};
use crate::words::prose::{Prose, Tone, number};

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
        self.text((Look::Mono, tone), x, y, size, &number(value))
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
