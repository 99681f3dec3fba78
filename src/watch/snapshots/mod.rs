//! A frame as a snapshot, and on the stage.

mod build;
mod search;

use std::ops::Range;

use super::Run;
use super::fit::Fit;
use super::narration::describe;
use super::notation::Notation;
use super::question::Question;
use crate::drawing::layout;
use crate::drawing::picture::Scene;
use crate::drawing::snapshot::{Entry, Lookup, Row, Slide, Snapshot};
use crate::drawing::stage::Stage;
use crate::engine::{Event, Frame, Pass};
use crate::words::prose::{Lang, Prose, Tone, say};

/// One step of a run, as it is to be shown.
#[derive(Clone, Copy)]
pub struct Showing<'a> {
    pub run: &'a Run,
    pub frame: Frame,
    pub lang: Lang,
    /// An open question, whose answer is kept out of sight.
    pub question: Option<Question>,
}

impl<'a> Showing<'a> {
    /// The stage, moved `pan` columns by hand.
    pub fn draw(&self, fit: Fit, pan: i32) -> Scene {
        let grid = fit.grid(self.run, &self.frame, pan);
        let layout = match self.frame.pass {
            Pass::Search => &layout::SEARCH,
            _ if self.run.notation.is_refined() => &layout::REFINE,
            _ => &layout::BUILD,
        };
        Stage { layout, grid, width: fit.width }.draw(&self.snapshot(grid.visible()))
    }

    /// Entries and matches are listed only for `columns`.
    fn snapshot(&self, columns: Range<usize>) -> Snapshot<'a> {
        let (upper, lower) = match self.frame.pass {
            Pass::Search => search::rows(self, columns),
            _ => build::rows(self, columns),
        };
        Snapshot {
            description: describe(self.run, &self.frame, self.lang),
            title: Prose::default(),
            upper,
            lower: vec![lower],
        }
    }

    fn is_asked(&self, notation: &Notation, entry: usize) -> bool {
        self.question.is_some_and(|asked| asked.notation == notation && asked.entry == entry)
    }

    /// An entry that has been written.
    fn entry(&self, notation: &Notation, entry: usize, lit: Option<Tone>) -> Entry {
        let value = notation.value(&self.run.borders, entry);
        match lit {
            _ if self.is_asked(notation, entry) => Entry::Sought,
            Some(tone) => Entry::Lit(value, tone),
            None => Entry::Value(value),
        }
    }

    fn point_j(&self, lower: &mut Row) {
        lower.point(self.frame.j, format!("j = {}", self.run.shown(self.frame.j)));
    }

    /// Marks how the lower row slid after `matched` characters, and the entry that said so.
    fn slid(&self, lower: &mut Row, matched: usize) {
        let Self { run, frame, lang, .. } = *self;
        let notation = run.notation_in(frame.pass);
        let distance = run.borders.slide(notation.table, matched);
        lower.slide =
            Some(Slide { distance, label: say!(lang, "slid {0} →" | "右移 {0} →", distance) });
        let Some(entry) = run.table.entry_for(matched).filter(|_| matched > 0) else { return };
        lower.pointer.as_mut().expect("j is shown after a slide").note =
            notation.lookup(&run.borders, matched);
        if matches!(frame.event, Event::Jump { .. }) {
            lower.lookup = Some(Lookup { entry, value: notation.value(&run.borders, entry) });
        }
    }
}
