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

/// Sizes of type: for indices, for labels, and for titles and notes.
pub const INDEX: i32 = 13;
pub const LABEL: i32 = 14;
pub const TITLE: i32 = 16;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub width: i32,
    pub height: i32,
    /// The picture in words; empty if the words beside it say it all.
    pub description: String,
    pub layers: Vec<Layer>,
    pub motion: Option<Motion>,
}

/// Shapes that move together.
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
    /// An `x` for each character of the text, if it is a row of them.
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

    /// The same, but narrowed as far as the first of `pitches` if that brings all columns into sight.
    pub fn whole(focus: usize, extent: usize, left: i32, pitches: RangeInclusive<i32>, width: i32) -> Self {
        let fitting = (width - left) / extent.max(1) as i32;
        let pitch = if pitches.contains(&fitting) { fitting } else { *pitches.end() };
        Self::around(focus, extent, left, pitch, width)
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
        Self::side_of(self.pitch)
    }

    pub fn side_of(pitch: i32) -> i32 {
        pitch - (pitch / 14).max(2)
    }
}

/// Up to `size` of the numbers below `extent`, with `focus` a little past the middle.
pub fn window(focus: usize, size: usize, extent: usize) -> Range<usize> {
    let first = focus.saturating_sub(size * 3 / 5).min(extent.saturating_sub(size));
    first..(first + size).min(extent)
}

/// `value` out of `most`, as a part of `length`.
pub fn scale(value: usize, most: usize, length: i32) -> i32 {
    (value as i64 * i64::from(length) / most.max(1) as i64) as i32
}
