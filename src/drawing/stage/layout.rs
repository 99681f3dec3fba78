//! A stage is a stack of horizontal bands. This module lists them from top to bottom and works out the y of
//! each.

use crate::drawing::picture::{POINTER_HEIGHT, POINTER_REACH};

#[derive(Clone, Copy, PartialEq)]
pub enum Band {
    Pointer,
    Ruler,
    Cells,
    Table,
    /// Space for a bracket on the side away from the other row.
    Bracket,
    /// Space for a bracket and its label above the cells.
    Caption,
}

/// Where the row names go when they do not fit beside the rows.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    /// On one line at the bottom.
    Legend,
    /// On one line at the top.
    Title,
}

/// The bands of a stage. A sequence of snapshots keeps one layout, so that no row moves when something
/// appears beside it.
#[derive(Clone, Copy)]
pub struct Layout {
    pub upper: &'static [Band],
    /// The distance between the upper row and the first lower one.
    pub gap: i32,
    pub lower: &'static [Band],
    pub naming: Naming,
    /// If true, rows and cells get the `data-row` and `data-index` attributes that tests read.
    pub hooked: bool,
}

/// The y of the middle of each of one row's bands.
#[derive(Clone, Default)]
pub struct Heights {
    pub pointer: i32,
    pub ruler: i32,
    pub cells: i32,
    pub tables: Vec<i32>,
    pub caption: i32,
}

pub struct Plan {
    /// The bands of the upper row, followed by those of each lower row.
    pub rows: Vec<Heights>,
    pub gap: i32,
    pub naming: i32,
    pub height: i32,
}

/// The height of a line of small type.
const LINE: i32 = 20;
const MARGIN: i32 = 2;
const BETWEEN_LOWER_ROWS: i32 = 8;

/// The height of an entry's frame under cells of this `side`.
pub fn entry_height(side: i32) -> i32 {
    side.min(28)
}

impl Band {
    fn height(self, side: i32) -> i32 {
        match self {
            Self::Pointer => POINTER_REACH + POINTER_HEIGHT / 2 + 2 * MARGIN,
            Self::Ruler => LINE,
            Self::Cells => side,
            Self::Table => entry_height(side) + 6,
            Self::Bracket => 12,
            Self::Caption => LINE + 10,
        }
    }
}

impl Layout {
    /// Works out the y of every band, for cells of this `side`. `named` says that the names are beside the
    /// rows; otherwise a line is added for them.
    pub fn plan(&self, side: i32, lower_rows: usize, named: bool) -> Plan {
        let mut plan = Plan { rows: Vec::new(), gap: 0, naming: LINE / 2, height: MARGIN };
        if !named && self.naming == Naming::Title {
            plan.height += LINE;
        }
        plan.add_row(self.upper, side);
        plan.gap = plan.height + self.gap / 2;
        for row in 0..lower_rows {
            plan.height += if row == 0 { self.gap } else { BETWEEN_LOWER_ROWS };
            plan.add_row(self.lower, side);
        }
        if !named && self.naming == Naming::Legend {
            plan.naming += plan.height;
            plan.height += LINE;
        }
        plan.height += MARGIN;
        plan
    }
}

impl Plan {
    fn add_row(&mut self, bands: &[Band], side: i32) {
        let mut heights = Heights::default();
        for band in bands {
            let middle = self.height + band.height(side) / 2;
            match band {
                Band::Pointer => heights.pointer = middle,
                Band::Ruler => heights.ruler = middle,
                Band::Cells => heights.cells = middle,
                Band::Table => heights.tables.push(middle),
                Band::Caption => heights.caption = self.height + LINE / 2,
                Band::Bracket => {}
            }
            self.height += band.height(side);
        }
        self.rows.push(heights);
    }
}
