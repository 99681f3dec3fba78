//! Pictures as plain data. One component draws them all, on screen, on paper and for export.
//!
//! Coordinates are whole units; on the page a unit is a sixteenth of an em.

mod draw;
mod merge;

use std::ops::{Range, RangeInclusive};

pub use self::draw::{POINTER_HEIGHT, POINTER_REACH, pointer_width, rounded, text_width};
use super::motion::Motion;
use crate::words::keyed::keyed;
use crate::words::prose::Tone;

/// Font sizes: `INDEX` for indices, `LABEL` for labels, and `TITLE` for titles and notes.
pub const INDEX: i32 = 13;
pub const LABEL: i32 = 14;
pub const TITLE: i32 = 16;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub width: i32,
    pub height: i32,
    /// A description for screen readers. It is empty if the text beside the picture says the same.
    pub description: String,
    pub layers: Vec<Layer>,
    pub motion: Option<Motion>,
}

/// Shapes that move together.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layer {
    /// The value of the `data-row` attribute, by which tests find the layer.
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
    /// An `x` for each character of the text, if the shape was made by [`Scene::merge_rows`].
    pub spread: String,
    /// The value of the `data-index` attribute, by which tests find a cell.
    pub index: Option<usize>,
    /// The value of the `data-entry` attribute, by which tests find a table entry.
    pub entry: Option<usize>,
    /// The value that a click on the shape selects.
    pub pick: Option<usize>,
}

keyed! {
    /// How a shape is drawn; the keys are classes in `style/figure.css`.
    pub enum Look {
        Cell = "cell",
        Faint = "cell faint",
        Ghost = "cell ghost",
        /// A cell whose character is not shown.
        Covered = "cell covered",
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
        Wash = "wash",
        Mask = "mask",
    }
}

/// How one cell is drawn.
pub type Paint = (Look, Tone);

pub const PLAIN: Paint = (Look::Cell, Tone::Plain);
pub const FAINT: Paint = (Look::Faint, Tone::Muted);
pub const GHOST: Paint = (Look::Ghost, Tone::Muted);
pub const COVERED: Paint = (Look::Covered, Tone::Muted);
pub const EQUAL: Paint = (Look::Cell, Tone::Equal);
pub const UNEQUAL: Paint = (Look::Cell, Tone::Unequal);
pub const BORDER: Paint = (Look::Cell, Tone::Border);

/// How a pair of characters is drawn once it has been compared.
pub fn compared(equal: bool) -> Paint {
    if equal { EQUAL } else { UNEQUAL }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Above,
    Below,
}

/// The visible columns of a picture. All are `pitch` wide, and column `first` is the leftmost.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    /// The x of the left edge of column `first`.
    pub left: i32,
    pub pitch: i32,
    pub first: usize,
    pub columns: usize,
}

impl Grid {
    /// Makes a grid of as many of `extent` columns as fit in `width`. Column `focus` is among them.
    pub fn around(focus: usize, extent: usize, left: i32, pitch: i32, width: i32) -> Self {
        let columns = (((width - left) / pitch).max(3) as usize).min(extent);
        Self { left, pitch, first: window(focus, columns, extent).start, columns }
    }

    /// Like [`Grid::around`], but chooses a pitch from `pitches` at which all columns are visible. If there
    /// is no such pitch, it uses the largest.
    pub fn whole(focus: usize, extent: usize, left: i32, pitches: RangeInclusive<i32>, width: i32) -> Self {
        let fitting = (width - left) / extent.max(1) as i32;
        let pitch = if pitches.contains(&fitting) { fitting } else { *pitches.end() };
        Self::around(focus, extent, left, pitch, width)
    }

    pub fn visible(&self) -> Range<usize> {
        self.first..self.first + self.columns
    }

    /// The visible part of `columns`.
    pub fn clip(&self, columns: Range<usize>) -> Range<usize> {
        columns.start.max(self.first)..columns.end.min(self.first + self.columns)
    }

    /// The x of the middle of `column`.
    pub fn x(&self, column: usize) -> i32 {
        self.left + (column as i32 - self.first as i32) * self.pitch + self.pitch / 2
    }

    pub fn right(&self) -> i32 {
        self.left + self.columns as i32 * self.pitch
    }

    /// A cell's width and height.
    pub fn side(&self) -> i32 {
        Self::side_of(self.pitch)
    }

    pub fn side_of(pitch: i32) -> i32 {
        pitch - (pitch / 14).max(2)
    }
}

/// Chooses up to `size` consecutive numbers below `extent`, with `focus` a little past the middle if
/// possible.
pub fn window(focus: usize, size: usize, extent: usize) -> Range<usize> {
    let first = focus.saturating_sub(size * 3 / 5).min(extent.saturating_sub(size));
    first..(first + size).min(extent)
}

/// Maps `value` from the range `0..=most` to the range `0..=length`.
pub fn scale(value: usize, most: usize, length: i32) -> i32 {
    (value as i64 * i64::from(length) / most.max(1) as i64) as i32
}
