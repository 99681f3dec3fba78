//! The text as the automaton reads it: one row, with `i` above it.

use crate::drawing::picture::{FAINT, Grid, LABEL, Look, PLAIN, Paint, Scene, Side};
use crate::explain::Context;
use crate::words::prose::{Tone, say};

const LEFT: i32 = 60;
const PITCH: i32 = 30;
const MARGIN: i32 = 16;
const Y: i32 = 50;

pub(super) struct Tape<'a> {
    cx: &'a Context<'a>,
    grid: Grid,
    i: usize,
}

impl<'a> Tape<'a> {
    pub const HEIGHT: i32 = 70;

    pub fn new(cx: &'a Context, i: usize) -> Self {
        Self { cx, grid: Grid::around(i, cx.run.n(), LEFT, PITCH, cx.width - MARGIN), i }
    }

    pub fn width(&self) -> i32 {
        self.grid.right() + MARGIN
    }

    /// Draws the text at the top of `scene`. The character at `i` is painted with `read`.
    pub fn draw(&self, scene: &mut Scene, read: Paint) {
        let Context { run, lang, .. } = *self.cx;
        let paint = |index: usize| match index {
            _ if index < self.i => Some(FAINT),
            _ if index == self.i => Some(read),
            _ => Some(PLAIN),
        };
        scene.cells(&self.grid, Y, &run.text, 0, &paint);
        scene.overflow(&self.grid, Y, 0..run.n());
        if self.i < run.n() {
            scene.label((Look::LabelEnd, Tone::Muted), LEFT - MARGIN, Y, LABEL, &say!(lang, "text" | "主串"));
            scene.pointer(Tone::I, (self.grid.x(self.i), Y - 16), Side::Above, 0, "i");
        }
    }
}
