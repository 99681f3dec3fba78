//! Fits a stage into the available space. Showing the whole input matters most, so the cells shrink and the
//! row names move to a line of their own before any column is left out.

use super::{Layout, Stage};
use crate::drawing::picture::Grid;

/// Space for the ellipsis after a row, or for a pointer just past its end.
const END_MARGIN: i32 = 18;
const BARE_MARGIN: i32 = 3;
/// The least width of a stage. The labels around the pointers need it, however short the input is.
const MIN_WIDTH: i32 = 330;
const FEWEST_COLUMNS: usize = 3;

/// The space available for a stage, and the column widths that suit it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Space {
    pub width: i32,
    pub height: i32,
    /// The narrowest column. If the input would need narrower ones, only a part of it is shown.
    pub smallest: i32,
    /// If columns would be narrower than this, the row names are not written beside the rows.
    pub named: i32,
    /// The column width when only a part of the input is shown. Columns also never shrink below this width
    /// just to show empty columns after the input.
    pub usual: i32,
    /// The widest column. To go larger, the page scales the whole picture.
    pub largest: i32,
}

/// The space that a sequence of snapshots needs on its stage.
#[derive(Clone, Copy)]
pub struct Needs {
    /// The number of columns in the whole input.
    pub columns: usize,
    /// The number of columns in the input, plus the empty ones that a row or a pointer will move into.
    pub wanted: usize,
    /// The width of the rows' names, with the gap after them.
    pub names: i32,
}

impl Stage {
    /// Makes a stage for one lower row, scrolled to the first column.
    pub fn fit(layout: Layout, needs: Needs, space: Space) -> Self {
        let available = |left: i32| space.width - left - END_MARGIN;
        let pitch_for = |columns: usize, left: i32| available(left) / columns.max(1) as i32;
        let is_whole = pitch_for(needs.columns, BARE_MARGIN) >= space.smallest;
        let named = if is_whole {
            pitch_for(needs.columns, needs.names) >= space.named
        } else {
            available(needs.names) >= 5 * needs.names
        };
        let left = match (named, is_whole) {
            (true, _) => needs.names,
            (false, true) => BARE_MARGIN,
            (false, false) => END_MARGIN,
        };
        let pitch_for_width = if is_whole {
            pitch_for(needs.wanted, left).max(pitch_for(needs.columns, left).min(space.usual))
        } else {
            space.usual
        };
        let fits_height = |&pitch: &i32| layout.plan(Grid::side_of(pitch), 1, named).height <= space.height;
        let pitch = (space.smallest..=pitch_for_width.min(space.largest))
            .rfind(fits_height)
            .unwrap_or(space.smallest);
        let columns = ((available(left) / pitch).max(0) as usize).max(FEWEST_COLUMNS).min(needs.wanted);
        let width = left + columns as i32 * pitch + END_MARGIN;
        let spare = (MIN_WIDTH.min(space.width) - width).max(0);
        Self {
            layout,
            grid: Grid { left: left + spare / 2, pitch, first: 0, columns },
            width: width + spare,
            named,
        }
    }
}
