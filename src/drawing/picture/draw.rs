//! The things that pictures are made of: cells, indices, brackets, signs and pointers.

use std::ops::Range;

use super::{Grid, INDEX, LABEL, Layer, Look, Paint, Scene, Shape, Side, TITLE};
use crate::drawing::motion::{Keyframe, Motion, Pace};
use crate::engine::Text;
use crate::words::glyph::{Form, Glyph};
use crate::words::prose::{Prose, Tone, number};

/// Characters from this one on (CJK and later blocks) are assumed to be as wide as they are tall.
const FIRST_WIDE: char = '\u{2e80}';

pub const POINTER_HEIGHT: i32 = 24;
/// The distance from a pointer's tip to the middle of its label.
pub const POINTER_REACH: i32 = 20;

/// Returns SVG path data for a rounded box. The box is centred on the origin, or on the end of the path that
/// comes before it.
pub fn rounded(width: i32, height: i32, r: i32) -> String {
    let w = width - 2 * r;
    let h = height - 2 * r;
    let corner = format!("m{} {}", -w / 2, -height / 2);
    let top_and_right = format!("h{w}q{r} 0 {r} {r}v{h}q0 {r} -{r} {r}");
    let bottom_and_left = format!("h{}q-{r} 0 -{r} -{r}v{}q0 -{r} {r} -{r}", -w, -h);
    format!("{corner}{top_and_right}{bottom_and_left}z")
}

/// Estimates the width of `text` at font size `size`. The estimate is large enough for any common font.
pub fn text_width(text: &str, size: i32) -> i32 {
    let hundredths = |c: char| if c < FIRST_WIDE { 62 } else { 100 };
    text.chars().map(hundredths).sum::<i32>() * size / 100
}

impl Scene {
    pub fn new(width: i32, height: i32, description: &Prose) -> Self {
        Self { width, height, description: description.plain(), layers: vec![Layer::default()], motion: None }
    }

    /// Joins `scenes` into one picture, one under another.
    pub fn stacked(scenes: Vec<Self>, description: &Prose) -> Self {
        let mut stack = Self::new(0, 0, description);
        for scene in scenes {
            let top = stack.height;
            stack.layers.extend(scene.layers.into_iter().map(|layer| Layer { y: layer.y + top, ..layer }));
            stack.width = stack.width.max(scene.width);
            stack.height += scene.height;
        }
        stack
    }

    /// Makes an animated scene, which is the last of `keyframes`. The others are played first if the previous
    /// scene was at `position − 1`.
    pub fn played(position: u64, keyframes: Vec<(Self, Pace)>) -> Self {
        let (last, _) = keyframes.last().expect("a scene has a last keyframe").clone();
        let keyframes =
            keyframes.into_iter().map(|(scene, pace)| Keyframe { layers: scene.layers, pace }).collect();
        Self { motion: Some(Motion { position, keyframes }), ..last }
    }

    /// Gives this scene a `position` in a sequence, but no animation that leads to it.
    pub fn cut_to(self, position: u64) -> Self {
        Self { motion: Some(Motion { position, keyframes: Vec::new() }), ..self }
    }

    /// Starts a new layer. Shapes are always added to the newest layer.
    pub fn layer(&mut self, row: Option<&'static str>, x: i32, y: i32) {
        self.layers.push(Layer { row, x, y, shapes: Vec::new() });
    }

    pub fn text(&mut self, (look, tone): Paint, x: i32, y: i32, size: i32, text: &str) -> &mut Shape {
        let shapes = &mut self.layers.last_mut().expect("a scene has a layer").shapes;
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

    /// Adds an outline, given as SVG path data with its origin at `x`, `y`.
    pub fn draw(&mut self, paint: Paint, x: i32, y: i32, path: impl Into<String>) -> &mut Shape {
        let shape = self.text(paint, x, y, 0, "");
        shape.path = path.into();
        shape
    }

    /// Adds the diamond that marks a match.
    pub fn diamond(&mut self, x: i32, y: i32, r: i32) {
        self.draw((Look::Solid, Tone::Equal), x, y, format!("M0 -{r}l{r} {r} -{r} {r} -{r} -{r}z"));
    }

    /// Draws a cell for each visible character of `text`, which begins at column `start`. A cell is left out
    /// if `paint` returns `None` for its index.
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
            let character = if paint.0 == Look::Covered { "?".to_owned() } else { text.at(column - start) };
            let glyph = Glyph::of(&character);
            let size = match glyph.form {
                Form::CodePoint => side * 3 / 2 / glyph.text.chars().count().max(4) as i32,
                // In the smallest cells, the letter fills more of the cell so that it stays readable.
                _ => (side * 3 / 5).max(INDEX.min(side - 3)),
            };
            let has_test_attributes = self.layers.last().is_some_and(|layer| layer.row.is_some());
            let shape = self.text(paint, grid.x(column), y, size, &glyph.text);
            shape.path.clone_from(&outline);
            shape.index = has_test_attributes.then_some(column - start);
        }
    }

    /// Numbers `columns`, starting at `base`. If the numbers are too wide for their columns, only every
    /// second, fifth or tenth is written. A number that would reach past either end of the grid is left out.
    pub fn indices(
        &mut self,
        grid: &Grid,
        y: i32,
        size: i32,
        columns: Range<usize>,
        base: usize,
        current: Option<(usize, Tone)>,
    ) {
        const ROUND: [usize; 4] = [1, 2, 5, 10];
        let visible = grid.clip(columns.clone());
        let widest = (visible.end.saturating_sub(columns.start + 1) + base).to_string();
        let width = text_width(&widest, size);
        // Long numbers need wider gaps between them to be readable.
        let needed = if widest.len() > 2 { width * 3 / 2 } else { width + 2 };
        let every = ROUND
            .into_iter()
            .find(|&every| every as i32 * grid.pitch >= needed)
            .expect("ten columns hold any index");
        for column in visible {
            let index = column - columns.start + base;
            let x = grid.x(column);
            if index.is_multiple_of(every) && x - width / 2 >= grid.left && x + width / 2 <= grid.right() {
                let tone = current.filter(|&(at, _)| at == column).map_or(Tone::Muted, |(_, tone)| tone);
                self.number(tone, x, y, size, index as i32);
            }
        }
    }

    /// Draws a bracket along the visible part of `columns`, and returns the x of its middle. `lip` is the
    /// length of the stroke at each end, downwards if positive. An end that is not visible gets no stroke.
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
        let from = grid.x(seen.start) - grid.side() / 2;
        let to = grid.x(seen.end - 1) + grid.side() / 2;
        let left_lip = if seen.start == columns.start { lip } else { 0 };
        let right_lip = if seen.end == columns.end { lip } else { 0 };
        self.draw((Look::Line, tone), from, y, format!("M0 {left_lip}V0h{}v{right_lip}", to - from));
        Some((from + to) / 2)
    }

    /// Draws `=` or `≠` as lines, so that the sign does not depend on the font.
    pub fn sign(&mut self, x: i32, y: i32, r: i32, equal: bool) {
        let half = r / 2;
        let bars = format!("M-{r} -{half}h{0}M-{r} {half}h{0}", 2 * r);
        if equal {
            self.draw((Look::Line, Tone::Equal), x, y, bars);
        } else {
            self.draw((Look::Line, Tone::Unequal), x, y, format!("{bars}M{half} -{0}L-{half} {0}", r + 2));
        }
    }

    /// Draws a labelled pointer with its tip at `x`, `y`, on the given `side` of its cell. The label is moved
    /// `lean` units to the right of the tip, which the caller uses to keep it inside the picture.
    pub fn pointer(&mut self, tone: Tone, (x, y): (i32, i32), side: Side, lean: i32, label: &str) {
        // The tip must be drawn in the same direction as the label's box. Otherwise SVG's fill rule would
        // leave a hole where the two overlap.
        let (tip, y) = match side {
            Side::Above => ("m6 6-6 14-6-14z", y - POINTER_REACH),
            Side::Below => ("m-6-6 6-14 6 14z", y + POINTER_REACH),
        };
        let body = rounded(pointer_width(label), POINTER_HEIGHT, POINTER_HEIGHT / 3);
        self.text((Look::Solid, tone), x + lean, y, TITLE, label).path = format!("{body}M{} 0{tip}", -lean);
    }

    /// Draws an ellipsis at each end where the row continues beyond the visible columns.
    pub fn overflow(&mut self, grid: &Grid, y: i32, columns: Range<usize>) {
        let dots = (Look::Label, Tone::Muted);
        if columns.start < grid.first {
            self.text(dots, grid.left - 8, y, LABEL, "…");
        }
        if columns.end > grid.visible().end {
            self.text(dots, grid.right() + 8, y, LABEL, "…");
        }
    }
}

pub fn pointer_width(label: &str) -> i32 {
    text_width(label, TITLE) / 2 * 2 + 14
}
