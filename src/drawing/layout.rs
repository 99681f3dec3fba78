//! Where the stage puts the parts of a snapshot: the heights of a few arrangements.

use super::picture::Side;

pub struct Layout {
    pub height: i32,
    pub upper: Bands,
    pub lower: Bands,
    /// From one lower row to the next.
    pub row_step: i32,
    /// The height of the sign between the rows, and its size.
    pub sign: i32,
    pub sign_size: i32,
    pub name_size: i32,
    pub index_size: i32,
    pub note_size: i32,
    /// Whether cells carry the page's hooks.
    pub hooked: bool,
}

/// The heights of one row's parts.
#[derive(Clone, Copy)]
pub struct Bands {
    pub cells: i32,
    pub indices: i32,
    pub tables: [i32; 2],
    /// The pointer's tip, and the side of the cells that it is on.
    pub tip: i32,
    pub side: Side,
    pub bracket: i32,
    /// How far a bracket's ends turn down.
    pub lip: i32,
    pub bracket_label: i32,
    pub slide_label: i32,
}

const UPPER: Bands = Bands {
    cells: 0,
    indices: 0,
    tables: [0; 2],
    tip: 0,
    side: Side::Above,
    bracket: 0,
    lip: 5,
    bracket_label: 0,
    slide_label: 0,
};
const LOWER: Bands = Bands { side: Side::Below, tip: 258, ..UPPER };

/// The pattern and its table under the text.
pub const SEARCH: Layout = Layout {
    height: 300,
    upper: Bands { tip: 34, indices: 45, bracket: 57, cells: 90, ..UPPER },
    lower: Bands {
        bracket_label: 127,
        bracket: 140,
        lip: 4,
        cells: 172,
        tables: [217, 0],
        indices: 245,
        slide_label: 245,
        ..LOWER
    },
    row_step: 0,
    sign: 131,
    sign_size: 9,
    name_size: 18,
    index_size: 16,
    note_size: 16,
    hooked: true,
};

/// The table over the pattern, and the pattern under itself.
pub const BUILD: Layout = Layout {
    upper: Bands {
        indices: 26,
        tables: [56, 0],
        bracket_label: 95,
        bracket: 110,
        tip: 113,
        cells: 143,
        ..UPPER
    },
    lower: Bands { slide_label: 183, cells: 223, bracket: 256, lip: -5, bracket_label: 272, ..LOWER },
    sign: 183,
    ..SEARCH
};

/// The same, with a second row of table.
pub const REFINE: Layout = Layout { upper: Bands { indices: 9, tables: [34, 64], ..BUILD.upper }, ..BUILD };

/// One lane of the race.
pub const LANE: Layout = Layout {
    height: 168,
    upper: Bands { tip: 58, cells: 78, ..UPPER },
    lower: Bands { cells: 132, ..LOWER },
    sign: 105,
    sign_size: 5,
    note_size: 15,
    hooked: false,
    ..SEARCH
};

/// Beginnings of the pattern under the end of something. The height is for one of them.
pub const OVERLAP: Layout = Layout {
    height: 148,
    upper: Bands { indices: 8, bracket_label: 29, bracket: 41, lip: 4, cells: 66, ..UPPER },
    lower: Bands { cells: 122, bracket: 145, lip: -4, ..LOWER },
    row_step: 56,
    sign: 94,
    name_size: 14,
    index_size: 13,
    note_size: 14,
    ..LANE
};
