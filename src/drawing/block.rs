//! Pages as plain data: what the explanations, the practice and the printouts are made of.

use std::ops::Range;

use crate::drawing::picture::Scene;
use crate::engine::Trace;
use crate::formats::link::Link;
use crate::watch::examples::Example;
use crate::words::keyed::keyed;
use crate::words::prose::{Lang, Prose, Tone, letter, say};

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
    /// Lines of code.
    Code(Vec<Row>),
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
    /// Blocks that are laid out together, by this class.
    Group(&'static str, Vec<Block>),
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
        Self::new(
            [head]
                .into_iter()
                .chain(columns.clone().map(|column| cell(column).unwrap_or_default()))
                .collect(),
        )
    }

    /// The pattern's characters.
    pub fn pattern(trace: &Trace, columns: &Range<usize>, lang: Lang) -> Self {
        let character =
            |j| (j < trace.m()).then(|| Prose::of(Tone::Code, letter(&trace.pattern, j, Tone::Code)));
        Self::across(say!(lang, "pattern" | "模式串"), columns, &character)
    }

    /// The indices, as the chosen table counts them.
    pub fn indices(trace: &Trace, columns: &Range<usize>, lang: Lang) -> Self {
        Self::across(say!(lang, "index" | "下标"), columns, &|j| {
            Some(Prose::of(Tone::Muted, trace.shown(j)))
        })
    }
}

keyed! {
    /// What a slider, or a click in a picture, changes: the table entry being explained; which of
    /// the search's jumps is explained, and which of the alignments it skipped; the step, counted
    /// from the start of the search or of the table; the transition table's first letter.
    pub enum Dial {
        Entry = "entry",
        Jump = "jump",
        Skipped = "skipped",
        SearchStep = "search-step",
        TableStep = "table-step",
        Letter = "letter",
    }
}

impl Block {
    pub fn link(label: Prose, link: &Link) -> Self {
        Self::Link { label, fragment: link.fragment() }
    }

    /// An offer to load `example` in the present view.
    pub fn offer(example: &Example, here: &Link, lang: Lang) -> Self {
        Self::link(
            say!(lang, "Try an example: “{0}”" | "试试示例“{0}”", example.title.text(lang)),
            &here.with_example(example),
        )
    }
}
