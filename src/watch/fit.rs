//! Choosing the stage's scale, and which columns it shows.

use crate::drawing::picture::{Grid, window};
use crate::engine::{Event, Frame, Pass};
use crate::watch::Run;

const HEIGHT: i32 = crate::drawing::layout::SEARCH.height;
pub const PITCH: i32 = 54;
/// A cell's side.
pub const CELL: i32 = 50;
const RIGHT_MARGIN: i32 = 22;
/// Space for the labels beside the pointers, however short the input.
const FEWEST_COLUMNS: usize = 7;

/// The stage's width, which stays the same through a run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    /// The width of the row labels.
    pub left: i32,
    pub columns: usize,
    pub width: i32,
}

/// The space on screen, in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Space {
    pub width: i32,
    pub height: i32,
    /// Below this size of cell, the stage scrolls instead of shrinking.
    pub smallest_cell: i32,
    pub largest_cell: i32,
}

impl Fit {
    pub fn new(run: &Run, space: Space) -> Self {
        let left = if space.width < 500 { 78 } else { 100 };
        let end = run.last_frame();
        let wanted = extent(run, &end).max(run.entries() + 1).max(FEWEST_COLUMNS);
        let largest = space.largest_cell.min(space.height * CELL / HEIGHT).max(1);
        let width_at = |cell: i32| space.width * CELL / cell.max(1);
        let most = (width_at(space.smallest_cell.min(largest)) - left - RIGHT_MARGIN) / PITCH;
        let columns = wanted.min(most.max(4) as usize);
        let width = left + columns as i32 * PITCH + RIGHT_MARGIN;
        // Extra width on both sides keeps a short input from growing past the largest cell.
        let spare = (space.width * CELL / (largest + 1) - width).max(0);
        Self { left: left + spare / 2, columns, width: width + spare }
    }

    /// The window at `frame`, moved `pan` columns by hand.
    pub fn grid(&self, run: &Run, frame: &Frame, pan: i32) -> Grid {
        let first = (self.home(run, frame) as i32 + pan).clamp(0, self.last_first(run, frame) as i32);
        Grid { left: self.left, pitch: PITCH, first: first as usize, columns: self.columns }
    }

    /// How far the window can be moved by hand, to the left and to the right.
    pub fn pan_limits(&self, run: &Run, frame: &Frame) -> (i32, i32) {
        let home = self.home(run, frame) as i32;
        (-home, self.last_first(run, frame) as i32 - home)
    }

    fn last_first(&self, run: &Run, frame: &Frame) -> usize {
        extent(run, frame).saturating_sub(self.columns)
    }

    /// The first column when the window follows the pointers.
    fn home(&self, run: &Run, frame: &Frame) -> usize {
        let upper = if frame.pass == Pass::Search { run.n() + 1 } else { run.entries() };
        let first = window(frame.i, self.columns, upper).start;
        match frame.event {
            // Bring in the entry that was read, unless that would push the pointers out.
            Event::Jump { from } if frame.pass == Pass::Search => {
                let needed = (frame.alignment() + run.table.entry_for(from).unwrap_or(0) + 1)
                    .saturating_sub(self.columns);
                if needed + frame.j.min(1) <= frame.i { first.max(needed) } else { first }
            }
            _ => first,
        }
    }
}

/// The number of columns that hold something at `frame`.
fn extent(run: &Run, frame: &Frame) -> usize {
    match frame.pass {
        Pass::Search => (run.n() + 1).max(frame.alignment() + run.entries()),
        _ => run.entries(),
    }
}
