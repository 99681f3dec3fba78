//! A snapshot: what is on the stage at one moment, with no word on where it goes or why.
//!
//! Indices here count a row's own characters from 0. A row's `start` turns them into columns.

use std::ops::Range;

use super::picture::Paint;
use crate::engine::Text;
use crate::words::prose::{Prose, Tone};

#[derive(Clone, Debug)]
pub struct Snapshot<'a> {
    /// The picture in words.
    pub description: Prose,
    pub title: Prose,
    pub upper: Row<'a>,
    /// What is laid under it: the pattern, or several tries with it.
    pub lower: Vec<Row<'a>>,
}

#[derive(Clone, Debug)]
pub struct Row<'a> {
    pub name: Prose,
    pub text: &'a Text,
    /// The column of the first character.
    pub start: usize,
    /// How the cells are drawn. A later range outranks an earlier one; a cell in none is left out.
    pub paints: Vec<(Range<usize>, Paint)>,
    /// The part whose being out of sight is marked with dots.
    pub matters: Range<usize>,
    pub ruler: Option<Ruler>,
    pub tables: Vec<TableRow>,
    pub pointer: Option<Pointer>,
    pub brackets: Vec<Bracket>,
    /// The cell that has been compared with the upper row's.
    pub verdict: Option<Verdict>,
    /// Where matches start.
    pub matches: Vec<usize>,
    pub slide: Option<Slide>,
    pub lookup: Option<Lookup>,
}

/// The indices along a row.
#[derive(Clone, Copy, Debug)]
pub struct Ruler {
    pub len: usize,
    /// What the first is called.
    pub first_index: usize,
    pub current: Option<(usize, Tone)>,
}

#[derive(Clone, Debug)]
pub struct TableRow {
    pub name: &'static str,
    /// Whether this is the finished table's row, whose entries carry the `data-entry` hook.
    pub is_final: bool,
    /// The entries that may be in sight, each with its index.
    pub entries: Vec<(usize, Entry)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    Blank,
    /// A question mark.
    Sought,
    Value(i32),
    Lit(i32, Tone),
}

#[derive(Clone, Debug)]
pub struct Pointer {
    pub index: usize,
    pub label: String,
    /// Written beside it.
    pub note: Prose,
}

#[derive(Clone, Debug)]
pub struct Bracket {
    pub cells: Range<usize>,
    pub tone: Tone,
    pub label: Prose,
}

#[derive(Clone, Copy, Debug)]
pub struct Verdict {
    pub index: usize,
    pub equal: bool,
}

/// The row has just slid to the right.
#[derive(Clone, Debug)]
pub struct Slide {
    pub distance: usize,
    pub label: Prose,
}

/// An entry whose value has just been given to the row's pointer.
#[derive(Clone, Copy, Debug)]
pub struct Lookup {
    pub entry: usize,
    pub value: i32,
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
            tables: Vec::new(),
            pointer: None,
            brackets: Vec::new(),
            verdict: None,
            matches: Vec::new(),
            slide: None,
            lookup: None,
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

    /// Paints the cells over `lower` as those under them.
    pub fn mirror(&mut self, lower: &Row) {
        let over = |(cells, paint): &(Range<usize>, Paint)| (lower.columns(cells.clone()), *paint);
        self.paints.extend(lower.paints.iter().map(over));
    }

    pub fn bracket(&mut self, cells: Range<usize>, tone: Tone, label: Prose) {
        self.brackets.push(Bracket { cells, tone, label });
    }

    pub fn point(&mut self, index: usize, label: String) {
        self.pointer = Some(Pointer { index, label, note: Prose::default() });
    }

    pub fn columns(&self, cells: Range<usize>) -> Range<usize> {
        self.start + cells.start..self.start + cells.end
    }
}
