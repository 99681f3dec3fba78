//! Pages as plain data: what the explanations, the practice and the printouts are made of.

use std::ops::Range;

use crate::drawing::picture::Scene;
use crate::words::keyed::keyed;
use crate::words::prose::{Prose, Tone};

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Heading(Prose),
    Text(Prose),
    /// Small print.
    Note(Prose),
    /// A message about input that could not be used.
    Alert(Prose),
    Figure(Scene),
    /// The first row and the first column are headers.
    Table(Vec<Row>),

    Link {
        label: Prose,
        fragment: String,
    },
    /// A slider with a button at each end.
    Dial {
        dial: Dial,
        label: Prose,
        value: usize,
        most: usize,
    },
    /// A button that turns its dial to `value`.
    Switch {
        dial: Dial,
        value: usize,
        label: Prose,
    },
    /// Blocks that are laid out together, by this class.
    Group(&'static str, Vec<Block>),
}

impl Block {
    /// Changes every sentence and cell. Pictures are left as they are.
    pub fn reword(&mut self, change: &dyn Fn(&mut Prose)) {
        match self {
            Self::Heading(prose) | Self::Text(prose) | Self::Note(prose) | Self::Alert(prose) => {
                change(prose)
            }
            Self::Link { label, .. } | Self::Dial { label, .. } | Self::Switch { label, .. } => change(label),
            Self::Table(rows) => rows.iter_mut().flat_map(|row| &mut row.cells).for_each(change),
            Self::Group(_, blocks) => blocks.iter_mut().for_each(|block| block.reword(change)),
            Self::Figure(_) => {}
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<Prose>,
    /// Lights the row up.
    pub lit: Option<Tone>,
    /// The `data-total` and `data-value` hooks of the row's second cell.
    pub total: Option<(&'static str, u64)>,
}

impl Row {
    pub fn new(cells: Vec<Prose>) -> Self {
        Self { cells, ..Self::default() }
    }

    /// `head`, then a cell for each of `columns`; `None` leaves one blank.
    pub fn across(head: Prose, columns: &Range<usize>, cell: &dyn Fn(usize) -> Option<Prose>) -> Self {
        let cells = columns.clone().map(|column| cell(column).unwrap_or_default());
        Self::new(std::iter::once(head).chain(cells).collect())
    }
}

keyed! {
    /// What a slider, or a click in a picture, changes.
    pub enum Dial {
        /// The table entry being explained.
        Entry = "entry",
        /// Which of the search's jumps is explained.
        Jump = "jump",
        /// Which of the alignments that it skipped.
        Skipped = "skipped",
        /// The step, counted from the start of the search.
        SearchStep = "search-step",
        /// The comparisons that the search has made.
        Comparisons = "comparisons",
        /// Those that the builder has made.
        TableComparisons = "table-comparisons",
        /// The transition table's first letter.
        Letter = "letter",
        /// The character of the text that the transition table reads.
        Character = "character",
        /// Whether the reader's input is shown where an example would stand in for it.
        OwnInput = "own-input",
        /// Which part of a paste is the table.
        Candidate = "candidate",
    }
}

/// Which way a press moves a dial, a run or a list of questions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Forward,
    Back,
}

/// A dial and the value that it was turned to. A value past its end means its end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Setting {
    pub dial: Dial,
    pub value: usize,
}

impl Setting {
    pub fn start(dial: Dial) -> Self {
        Self { dial, value: 0 }
    }
}
