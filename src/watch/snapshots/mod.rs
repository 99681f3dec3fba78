//! The stage: two rows of cells, the table and the two pointers, at one frame.
//!
//! Both phases use the same layers in the same order, so that each glides from step to step.

mod build;
mod search;

use crate::drawing::picture::{
    EQUAL, GHOST, Grid, Look, Paint, Scene, UNEQUAL, pointer_width, rounded, text_width,
};
use crate::engine::{Frame, Pass};
use crate::watch::Run;
use crate::watch::fit::{Fit, HEIGHT, PITCH};
use crate::watch::narration::describe;
use crate::watch::notation::Notation;
use crate::watch::question::Question;
use crate::words::prose::{Lang, Prose, Tone, number, say};

const INDEX_SIZE: i32 = 16;
const NOTE_SIZE: i32 = 16;
/// Browsers place shapes in single precision, so the upper row's origin moves up this often.
pub const ORIGIN_STRIDE: usize = 4096;

/// What the stage shows.
#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub run: &'a Run,
    pub frame: Frame,
    pub lang: Lang,
    pub fit: Fit,
    /// Columns moved by hand.
    pub pan: i32,
    /// An open question, whose answer is kept out of sight.
    pub question: Option<Question>,
}

impl Stage<'_> {
    pub fn draw(&self) -> Scene {
        let mut scene = Scene::new(self.fit.width, HEIGHT, &describe(self.run, &self.frame, self.lang));
        match self.frame.pass {
            Pass::Search => search::draw(self, &mut scene),
            _ => build::draw(self, &mut scene),
        }
        scene
    }

    pub fn grid(&self) -> Grid {
        self.fit.grid(self.run, &self.frame, self.pan)
    }

    /// Starts a layer that is anchored to column `origin`, and returns the window as seen from it.
    fn anchor(&self, scene: &mut Scene, row: Option<&'static str>, origin: usize) -> Grid {
        let grid = self.grid();
        let offset = (origin as i32 - grid.first as i32) * PITCH;
        scene.layer(row, offset, 0);
        Grid { left: grid.left - offset, ..grid }
    }

    fn upper_layer(&self, scene: &mut Scene) -> Grid {
        self.anchor(scene, Some("text"), self.grid().first / ORIGIN_STRIDE * ORIGIN_STRIDE)
    }

    /// One value of `table`, or a question mark while it is being asked for.
    fn entry(
        &self,
        scene: &mut Scene,
        table: &'static Notation,
        entry: usize,
        (x, y): (i32, i32),
        lit: Option<Tone>,
    ) {
        if self.question.is_some_and(|asked| asked.notation == table && asked.entry == entry) {
            return unknown_entry(scene, x, y);
        }
        let paint = lit.map_or((Look::Mono, Tone::Plain), |tone| (Look::Entry, tone));
        let value = number(table.value(&self.run.borders, entry));
        let shape =
            scene.text(paint, x, y, if value.len() > 3 && !value.starts_with('−') { 17 } else { 22 }, &value);
        shape.entry = (table == self.run.notation).then_some(entry);
        if lit.is_some() {
            shape.path = rounded(46, 28, 6);
        }
    }

    /// The layer of row labels, which also hides whatever slides out to the left.
    fn row_labels(&self, scene: &mut Scene, labels: &[(i32, &str)]) {
        scene.layer(None, 0, 0);
        let left = self.fit.left;
        scene.draw((Look::Mask, Tone::Plain), 0, 0, "M0 0h#v#H0z", &[left - 4, HEIGHT]);
        for &(y, label) in labels {
            scene.text((Look::LabelEnd, Tone::Muted), left - 18, y, if left < 90 { 16 } else { 18 }, label);
        }
    }

    /// The layer of one pointer, which is empty while `at` is `None` or out of sight.
    fn pointer(&self, scene: &mut Scene, tone: Tone, at: Option<usize>, y: i32, label: &str) {
        let grid = self.grid();
        let column = at.unwrap_or(1).clamp(grid.first.saturating_sub(1), grid.visible().end);
        scene.layer(None, grid.x(column), y);
        if at.is_some_and(|column| grid.visible().contains(&column)) {
            scene.pointer(tone, 0, 0, if tone == Tone::I { 1 } else { -1 }, label);
        }
    }

    fn j_label(&self, j: usize) -> String {
        ["j = ", &self.run.shown(j).to_string()].concat()
    }

    /// The layer that carries a value from the table to `j`: it waits unseen at `at` until `value`.
    fn carrier(&self, scene: &mut Scene, at: (i32, i32), value: Option<i32>) {
        scene.layer(None, at.0.clamp(0, self.fit.width), at.1);
        if let Some(value) = value {
            scene.text((Look::Travelling, Tone::Border), 0, 0, 18, &number(value)).path = rounded(46, 26, 13);
        }
    }

    /// A note that starts at `right` or ends at `left`, or else goes lower, where there is room.
    fn note(&self, scene: &mut Scene, (left, right): (i32, i32), y: i32, words: &Prose) {
        let width = text_width(&words.plain(), NOTE_SIZE);
        let (look, x, y) = if right + width <= self.fit.width {
            (Look::LabelStart, right, y)
        } else if left >= width {
            (Look::LabelEnd, left, y)
        } else {
            (Look::LabelEnd, self.fit.width - 4, y + 13)
        };
        scene.label((look, Tone::Border), x, y, NOTE_SIZE, words);
    }

    /// The two sides of the pointer labelled `label`, with a gap.
    fn beside(&self, label: &str) -> (i32, i32) {
        let (x, half) = (self.grid().x(self.frame.i), pointer_width(label) / 2 + 8);
        (x - half, x + half)
    }

    /// Where the pattern was before it slid by `distance`, and how far that is.
    fn slide(&self, scene: &mut Scene, distance: usize, y: i32, note_y: i32) {
        let (grid, start) = (self.grid(), self.frame.alignment());
        let ghost = |index| (index < distance).then_some(GHOST);
        scene.cells(&grid, y, &self.run.pattern, start - distance, &ghost);
        let words = say!(self.lang, "slid {0} →" | "右移 {0} →", distance);
        let seen = grid.clip(start - distance..start);
        if seen.is_empty() {
            return scene.label(
                (Look::LabelStart, Tone::Border),
                (grid.left - 100).max(0),
                note_y,
                NOTE_SIZE - 2,
                &words,
            );
        }
        let half = text_width(&words.plain(), NOTE_SIZE) / 2;
        let x = ((grid.x(seen.start) + grid.x(seen.end - 1)) / 2).min(grid.x(start) - PITCH / 2 - half + 12);
        scene.label((Look::Label, Tone::Border), x, note_y, NOTE_SIZE, &words);
    }
}

fn unknown_entry(scene: &mut Scene, x: i32, y: i32) {
    scene.text((Look::Ghost, Tone::I), x, y, 20, "?").path = rounded(46, 28, 6);
}

fn compared(equal: bool) -> Paint {
    if equal { EQUAL } else { UNEQUAL }
}
