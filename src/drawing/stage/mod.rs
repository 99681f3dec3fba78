//! The stage turns a [`Snapshot`] into a scene. No other code draws snapshots.
//!
//! Every snapshot gets the same layers in the same order, so that a layer can be animated from one snapshot
//! to the next. The order is: the rows, the marks between and beside them, the pointers, and the token.

mod fit;
mod label_placer;
mod layout;
mod marks;
mod rows;

pub use self::fit::{Needs, Space};
pub use self::layout::{Band, Layout, Naming};
use self::marks::Marks;
use super::picture::{Grid, INDEX, LABEL, Scene, TITLE, text_width};
use super::snapshot::Snapshot;
use crate::words::prose::Prose;

/// The distance from a row's name to its first column.
const NAME_GAP: i32 = 18;
/// Columns narrower than this get smaller type.
const WIDE_PITCH: i32 = 44;

#[derive(Clone, Copy)]
pub struct Stage {
    pub layout: Layout,
    /// The visible columns.
    pub grid: Grid,
    pub width: i32,
    /// True if the row names are written beside the rows.
    pub named: bool,
}

impl Stage {
    pub fn draw(&self, snapshot: &Snapshot, description: &Prose) -> Scene {
        let plan = self.layout.plan(self.grid.side(), snapshot.lower.len(), self.named);
        let mut scene = Scene::new(self.width, plan.height, description);
        self.draw_rows(&mut scene, snapshot, &plan);
        Marks::new(self, snapshot, &plan).draw(&mut scene);
        scene
    }

    /// Returns this stage, scrolled so that column `first` is the leftmost.
    pub fn at_column(self, first: usize) -> Self {
        Self { grid: Grid { first, ..self.grid }, ..self }
    }

    fn index_size(&self) -> i32 {
        if self.grid.pitch < WIDE_PITCH { INDEX } else { TITLE }
    }

    fn note_size(&self) -> i32 {
        if self.grid.pitch < WIDE_PITCH { LABEL } else { TITLE }
    }
}

/// The space to leave before the first column for `name`, written at font size `size`.
pub fn name_width(name: &str, size: i32) -> i32 {
    text_width(name, size) + NAME_GAP
}
