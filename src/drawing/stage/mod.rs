//! The stage: the one thing that draws a [`Snapshot`].
//!
//! Every snapshot gets the same layers in the same order, so that each can move from one to the
//! next: the rows, the marks between and beside them, the pointers, and the token.

mod fit;
mod layout;
mod marks;
mod rows;
mod shelf;

pub use self::fit::{Needs, Space};
pub use self::layout::{Band, Layout, Naming};
use self::marks::Marks;
use super::picture::{Grid, INDEX, LABEL, Scene, TITLE, text_width};
use super::snapshot::Snapshot;
use crate::words::prose::Prose;

/// From a row's name to its first column.
const NAME_GAP: i32 = 18;
/// Columns narrower than this get smaller type.
const ROOMY: i32 = 44;

#[derive(Clone, Copy)]
pub struct Stage {
    pub layout: Layout,
    /// The columns in sight.
    pub grid: Grid,
    pub width: i32,
    /// Whether the rows' names stand beside them.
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

    /// The same stage, with its window at column `first`.
    pub fn at_column(self, first: usize) -> Self {
        Self { grid: Grid { first, ..self.grid }, ..self }
    }

    fn index_size(&self) -> i32 {
        if self.grid.pitch < ROOMY { INDEX } else { TITLE }
    }

    fn note_size(&self) -> i32 {
        if self.grid.pitch < ROOMY { LABEL } else { TITLE }
    }
}

/// The room to leave before the first column for `name`, beside narrow columns or roomy ones.
pub fn name_width(name: &str, size: i32) -> i32 {
    text_width(name, size) + NAME_GAP
}
