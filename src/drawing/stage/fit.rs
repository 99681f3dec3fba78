//! Fitting a stage to its space. The whole input comes first: cells shrink, and then the rows'
//! names make way, before anything is left out.

use super::{Layout, Stage};
use crate::drawing::picture::Grid;

/// Room for the dots after a row, or for a pointer just past its end.
const END_MARGIN: i32 = 18;
const BARE_MARGIN: i32 = 3;
/// Room for the labels around the pointers, however short the input.
const NARROWEST: i32 = 330;
const FEWEST_COLUMNS: usize = 3;

/// The space for a stage, and the widths of column that suit it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Space {
    pub width: i32,
    pub height: i32,
    /// Below this the input is shown through a window, rather than whole.
    pub smallest: i32,
    /// Below this the rows' names give up their place.
    pub named: i32,
    /// That of a window's columns. Nor do they shrink below it for the sake of spare ones.
    pub usual: i32,
    /// Past this the page enlarges the whole picture instead.
    pub largest: i32,
}

/// What a story asks of its stage.
#[derive(Clone, Copy)]
pub struct Needs {
    /// The columns that make up the whole input.
    pub columns: usize,
    /// Those, and the spare ones into which a row or a pointer will move.
    pub wanted: usize,
    /// The width of the rows' names, with the gap after them.
    pub names: i32,
}

impl Stage {
    /// The stage for one lower row, with its window at the first column.
    pub fn fit(layout: Layout, needs: Needs, space: Space) -> Self {
        let room = |left: i32| space.width - left - END_MARGIN;
        let pitch_for = |columns: usize, left: i32| room(left) / columns.max(1) as i32;
        let is_whole = pitch_for(needs.columns, BARE_MARGIN) >= space.smallest;
        let named = if is_whole {
            pitch_for(needs.columns, needs.names) >= space.named
        } else {
            room(needs.names) >= 5 * needs.names
        };
        let left = match (named, is_whole) {
            (true, _) => needs.names,
            (false, true) => BARE_MARGIN,
            (false, false) => END_MARGIN,
        };
        let across = if is_whole {
            pitch_for(needs.wanted, left).max(pitch_for(needs.columns, left).min(space.usual))
        } else {
            space.usual
        };
        let is_low_enough = |&pitch: &i32| layout.plan(Grid::side_of(pitch), 1, named).height <= space.height;
        let pitch =
            (space.smallest..=across.min(space.largest)).rfind(is_low_enough).unwrap_or(space.smallest);
        let columns = ((room(left) / pitch).max(0) as usize).max(FEWEST_COLUMNS).min(needs.wanted);
        let width = left + columns as i32 * pitch + END_MARGIN;
        let spare = (NARROWEST.min(space.width) - width).max(0);
        Self {
            layout,
            grid: Grid { left: left + spare / 2, pitch, first: 0, columns },
            width: width + spare,
            named,
        }
    }
}
