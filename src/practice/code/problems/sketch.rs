//! The pictures of a problem's hints: a few strings, one under another.

use std::ops::Range;

use super::longest_border;
use crate::drawing::picture::{BORDER, FAINT, PLAIN, Paint, Scene, TITLE};
use crate::drawing::snapshot::{Entry, FROM_THE_TOP, Row, Snapshot, TableRow};
use crate::drawing::stage::{Band, Layout, Naming, Needs, Space, Stage, name_width};
use crate::engine::Text;
use crate::words::prose::{Lang, Prose, Tone, phrase};

pub struct Hint {
    pub words: Prose,
    pub scene: Scene,
}

/// The language and the width in which hints are made.
#[derive(Clone, Copy)]
pub struct Sketch {
    pub lang: Lang,
    pub width: i32,
}

/// One row of a picture.
pub(super) struct Strip {
    name: String,
    letters: String,
    start: usize,
    paints: Vec<(Range<usize>, Paint)>,
    /// If the row shows its table, these entries of it are highlighted. Only the first row can show one.
    lit_lengths: Option<Vec<usize>>,
}

impl Strip {
    pub fn new(name: &str, letters: &str) -> Self {
        let paints = vec![(0..letters.len(), PLAIN)];
        Self { name: name.to_owned(), letters: letters.to_owned(), start: 0, paints, lit_lengths: None }
    }

    /// A copy of `letters` whose first `length` letters lie under the end of the original.
    pub fn copy(name: &str, letters: &str, length: usize) -> Self {
        Self::new(name, &letters[..length]).at(letters.len() - length).paint(0..length, BORDER)
    }

    pub fn at(self, start: usize) -> Self {
        Self { start, ..self }
    }

    pub fn paint(mut self, cells: Range<usize>, paint: Paint) -> Self {
        self.paints.push((cells, paint));
        self
    }

    pub fn faded_from(self, first: usize) -> Self {
        let end = self.letters.len();
        self.paint(first..end, FAINT)
    }

    /// Shows over each letter the length of the longest border that ends there.
    pub fn with_lengths(self, lit: &[usize]) -> Self {
        Self { lit_lengths: Some(lit.to_vec()), ..self }
    }

    fn row<'a>(&self, text: &'a Text, lang: Lang) -> Row<'a> {
        let mut row = Row::new(Prose::of(Tone::Plain, &*self.name), text, self.start);
        row.paints.clone_from(&self.paints);
        row.tables.extend(self.lit_lengths.iter().map(|lit| {
            let entry = |index: usize| {
                let length = longest_border(&self.letters[..=index]) as i32;
                (
                    index,
                    if lit.contains(&index) {
                        Entry::Lit(length, Tone::Border)
                    } else {
                        Entry::Value(length)
                    },
                )
            };
            let entries = (0..self.letters.len()).map(entry).collect();
            TableRow { name: phrase!("table" | "前缀表").text(lang), is_final: false, entries }
        }));
        row
    }
}

impl Sketch {
    pub(super) fn hint<const N: usize>(self, words: Prose, strips: [Strip; N]) -> Hint {
        self.hint_with_rows(words, &strips)
    }

    pub(super) fn hint_with_rows(self, words: Prose, strips: &[Strip]) -> Hint {
        let texts: Vec<_> = strips.iter().map(|strip| Text::new(&strip.letters)).collect();
        let mut rows = strips.iter().zip(&texts).map(|(strip, text)| strip.row(text, self.lang));
        let upper = rows.next().expect("a picture has a row");
        let bands: &[Band] =
            if upper.tables.is_empty() { &[Band::Cells] } else { &[Band::Table, Band::Cells] };
        let layout =
            Layout { upper: bands, gap: 8, lower: &[Band::Cells], naming: Naming::Legend, hooked: false };
        let columns = strips.iter().map(|strip| strip.start + strip.letters.len()).max().unwrap_or(0);
        let names =
            strips.iter().map(|strip| &*strip.name).chain(["前缀表"]).map(|name| name_width(name, TITLE));
        let needs = Needs { columns, wanted: columns, names: names.max().unwrap_or(0) };
        // The whole picture is always drawn. The page scales it down if it is too wide.
        let width = self.width.max(20 * columns as i32 + 30);
        let space = Space { width, height: 200, smallest: 20, named: 22, usual: 34, largest: 34 };
        let snapshot =
            Snapshot { legend: FROM_THE_TOP.text(self.lang), ..Snapshot::new(upper, rows.collect()) };
        Hint { scene: Stage::fit(layout, needs, space).draw(&snapshot, &Prose::default()), words }
    }

    /// The name of a row that shows a string's beginning again.
    pub(super) fn copy(self) -> &'static str {
        phrase!("prefix" | "前缀").text(self.lang)
    }
}
