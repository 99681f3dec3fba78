//! A snapshot lists what is on the stage at one moment. It has no coordinates: the stage works those out.
//!
//! Indices here count a row's own characters from 0. A row's `start` turns them into columns.

use std::ops::Range;

use super::picture::{Paint, Side, compared};
use crate::engine::Text;
use crate::words::prose::{Phrase, Prose, Tone, phrase};

/// The usual value of [`Snapshot::legend`].
pub const FROM_THE_TOP: &Phrase = phrase!("from the top: " | "自上而下：");

#[derive(Clone, Debug)]
pub struct Snapshot<'a> {
    /// The words that introduce the list of row names, when the names do not fit beside the rows.
    pub legend: &'static str,
    pub upper: Row<'a>,
    /// The rows under the upper row: the pattern, at one position or at several.
    pub lower: Vec<Row<'a>>,
    pub join: Option<Join>,
    pub token: Option<Token>,
}

/// A link between two parts that have the same characters: a prefix of the lower row, and a later part of it.
#[derive(Clone, Debug)]
pub struct Join {
    pub beginning: Range<usize>,
    pub ending: Range<usize>,
    /// If true, the ending is marked in the upper row instead. This keeps the two parts distinct when they
    /// overlap.
    pub across: bool,
    pub label: Prose,
}

/// A value that is shown moving into the table.
#[derive(Clone, Debug)]
pub struct Token {
    pub text: String,
    pub spot: Spot,
}

#[derive(Clone, Debug)]
pub enum Spot {
    /// Between the rows, in the middle of these columns.
    Between(Range<usize>),
    /// On an entry of one of the upper row's tables.
    Entry { table: usize, index: usize },
}

#[derive(Clone, Debug)]
pub struct Row<'a> {
    pub name: Prose,
    pub text: &'a Text,
    /// The column of the first character.
    pub start: usize,
    /// How the cells are drawn. A later range overrides an earlier one, and a cell that is in no range is not
    /// drawn.
    pub paints: Vec<(Range<usize>, Paint)>,
    /// The important cells. An ellipsis is drawn if some of them are outside the visible columns.
    pub matters: Range<usize>,
    pub ruler: Option<Ruler>,
    /// The name of the row of indices, or empty if it needs none.
    pub ruler_name: &'static str,
    pub tables: Vec<TableRow<'a>>,
    pub pointer: Option<Pointer>,
    pub brackets: Vec<Bracket>,
    /// The cell that has been compared with the upper row's.
    pub comparison: Option<Comparison>,
    /// The indices at which matches start.
    pub matches: Vec<usize>,
    pub slide: Option<Slide>,
}

/// The indices along a row.
#[derive(Clone, Copy, Debug)]
pub struct Ruler {
    pub len: usize,
    /// The number shown for the first cell: 0 or 1.
    pub first_index: usize,
    pub current: Option<(usize, Tone)>,
}

#[derive(Clone, Debug)]
pub struct TableRow<'a> {
    pub name: &'a str,
    /// True for the table that the search will use. Only its entries get the `data-entry` attribute.
    pub is_final: bool,
    /// The entries that may be visible, each with its index.
    pub entries: Vec<(usize, Entry)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    Blank,
    /// The entry has no value, by definition.
    Dash,
    /// The entry has a value, but the value is hidden.
    Covered,
    /// The entry is being asked for or worked out, and is shown as a question mark.
    Asked,
    Value(i32),
    Lit(i32, Tone),
}

#[derive(Clone, Debug)]
pub struct Pointer {
    pub index: usize,
    /// If true, the pointer is drawn one column to the left of `index`, which may be outside the row.
    pub is_before: bool,
    pub label: String,
    /// The index from which an arrow is drawn to the pointer.
    pub source: Option<usize>,
    /// A note that is written beside the pointer.
    pub note: Option<(Prose, Tone)>,
}

#[derive(Clone, Debug)]
pub struct Bracket {
    pub cells: Range<usize>,
    pub side: Side,
    pub tone: Tone,
    pub label: Prose,
}

#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    pub index: usize,
    pub equal: bool,
}

/// An arrow which shows that a row has just moved to the right.
#[derive(Clone, Debug)]
pub struct Slide {
    pub distance: usize,
    /// Alternative labels, longest first. The first that fits is used.
    pub labels: Vec<Prose>,
}

impl<'a> Snapshot<'a> {
    pub fn new(upper: Row<'a>, lower: Vec<Row<'a>>) -> Self {
        Self { legend: "", upper, lower, join: None, token: None }
    }

    /// The first of the lower rows.
    pub fn pattern(&mut self) -> &mut Row<'a> {
        &mut self.lower[0]
    }

    /// Paints `cells` of the first lower row, and the cells above them.
    pub fn paint_pairs(&mut self, cells: Range<usize>, paint: Paint) {
        let columns = self.pattern().columns(cells.clone());
        self.upper.paint(columns, paint);
        self.pattern().paint(cells, paint);
    }

    /// Shows how the first lower row's cell `index` compares with the cell above.
    pub fn compare(&mut self, index: usize, equal: bool) {
        self.paint_pairs(index..index + 1, compared(equal));
        self.pattern().comparison = Some(Comparison { index, equal });
    }

    /// Brackets `cells` of the first lower row and the cells above them, with `label` between.
    pub fn bracket_pairs(&mut self, cells: Range<usize>, tone: Tone, label: Prose) {
        let columns = self.pattern().columns(cells.clone());
        self.upper.bracket(columns, Side::Below, tone, Prose::default());
        self.pattern().bracket(cells, Side::Above, tone, label);
    }
}

impl<'a> Row<'a> {
    /// A row with no cell painted yet, and nothing around it.
    pub fn new(name: Prose, text: &'a Text, start: usize) -> Self {
        Self {
            name,
            text,
            start,
            paints: Vec::new(),
            matters: 0..text.len(),
            ruler: None,
            ruler_name: "",
            tables: Vec::new(),
            pointer: None,
            brackets: Vec::new(),
            comparison: None,
            matches: Vec::new(),
            slide: None,
        }
    }

    pub fn paint(&mut self, cells: Range<usize>, paint: Paint) {
        self.paints.push((cells, paint));
    }

    pub fn paint_from(&mut self, first: usize, paint: Paint) {
        self.paint(first..self.text.len(), paint);
    }

    pub fn paint_of(&self, index: usize) -> Option<Paint> {
        self.paints.iter().rfind(|(cells, _)| cells.contains(&index)).map(|&(_, paint)| paint)
    }

    pub fn bracket(&mut self, cells: Range<usize>, side: Side, tone: Tone, label: Prose) {
        self.brackets.push(Bracket { cells, side, tone, label });
    }

    pub fn point(&mut self, index: usize, label: String) -> &mut Pointer {
        self.pointer.insert(Pointer { index, is_before: false, label, source: None, note: None })
    }

    /// The pointer, which has been placed.
    pub fn placed_pointer(&mut self) -> &mut Pointer {
        self.pointer.as_mut().expect("the pointer has been placed")
    }

    pub fn columns(&self, cells: Range<usize>) -> Range<usize> {
        self.start + cells.start..self.start + cells.end
    }
}
