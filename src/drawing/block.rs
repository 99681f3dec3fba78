//! Parts of a page as plain data. The explanations, the exercises and the printouts are lists of blocks.

use std::ops::Range;

use crate::drawing::picture::Scene;
use crate::words::keyed::keyed;
use crate::words::prose::{Prose, Tone};

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Heading(Prose),
    Text(Prose),
    /// A secondary remark, shown in small type.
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
    /// Blocks that are laid out together. The string is the group's CSS class.
    Group(&'static str, Vec<Block>),
}

impl Block {
    /// Applies `change` to every sentence, label and table cell. Pictures are not changed.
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
    /// The colour in which the row is highlighted, if it is.
    pub lit: Option<Tone>,
    /// The `data-total` and `data-value` attributes of the row's second cell, which tests read.
    pub total: Option<(&'static str, u64)>,
}

impl Row {
    pub fn new(cells: Vec<Prose>) -> Self {
        Self { cells, ..Self::default() }
    }

    /// Makes a row of `head` followed by one cell for each of `columns`. A cell is blank if `cell` returns
    /// `None`.
    pub fn across(head: Prose, columns: &Range<usize>, cell: &dyn Fn(usize) -> Option<Prose>) -> Self {
        let cells = columns.clone().map(|column| cell(column).unwrap_or_default());
        Self::new(std::iter::once(head).chain(cells).collect())
    }
}

keyed! {
    /// A value that the reader can change with a slider, a button or a click in a picture.
    pub enum Dial {
        /// The table entry being explained.
        Entry = "entry",
        /// Which of the search's jumps is explained.
        Jump = "jump",
        /// Which of the alignments that the jump skipped is explained.
        Skipped = "skipped",
        /// The step, counted from the start of the search.
        SearchStep = "search-step",
        /// The number of comparisons that the search has made.
        Comparisons = "comparisons",
        /// The number of comparisons made so far in building the table.
        TableComparisons = "table-comparisons",
        /// The first letter that the transition table shows.
        Letter = "letter",
        /// The character of the text that the transition table reads.
        Character = "character",
        /// Whether to show the reader's own input on a card that would otherwise show an example.
        OwnInput = "own-input",
        /// Which part of some pasted text is read as the table.
        Candidate = "candidate",
    }
}

/// Which way a press moves a dial, a run or a list of questions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Forward,
    Back,
}

/// A dial and the value that it is set to. A value above the dial's maximum means the maximum.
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
