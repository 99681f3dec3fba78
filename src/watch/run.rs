//! A run: the engine's trace, read in a book's notation.

use std::ops::Deref;
use std::sync::Arc;

use super::notation::{Loop, Notation, Shown};
use super::walkthrough::Strings;
use crate::engine::{Event, Find, Frame, Pass, Step, Text, Trace};
use crate::words::prose::Prose;

#[derive(Debug)]
pub struct Run {
    trace: Trace,
    pub notation: &'static Notation,
}

impl Run {
    pub fn record(text: Arc<Text>, pattern: Arc<Text>, notation: &'static Notation, find: Find) -> Self {
        Self { trace: Trace::record(text, pattern, notation.table, find), notation }
    }

    /// The run for two short strings.
    pub fn of(text: &str, pattern: &str, notation: &'static Notation, find: Find) -> Self {
        Self::record(Arc::new(Text::new(text)), Arc::new(Text::new(pattern)), notation, find)
    }

    /// The same pattern with no text, so that only its table is built.
    pub fn table_only(&self, notation: &'static Notation, find: Find) -> Self {
        Self::record(Arc::default(), self.pattern.clone(), notation, find)
    }

    /// The cell `index`, as the run's notation counts it.
    pub fn shown(&self, index: usize) -> Shown {
        self.notation.shown(index)
    }

    /// The notation that `pass` reads and writes: the first pass of `nextval` works on `next`.
    pub fn notation_in(&self, pass: Pass) -> &'static Notation {
        if pass == Pass::Borders { self.notation.plain } else { self.notation }
    }

    /// True if `step` is the opening step, which shows the text and the pattern. A run with no search has
    /// none.
    pub fn opens_at(&self, step: Step) -> bool {
        step == Step::FIRST && self.has_search()
    }

    /// The cell that the book's `i` points to at `frame`. This is one less than the engine's `i` in loops
    /// that report a match, or set `j` to the sentinel, before they advance `i`.
    pub fn pointed_i(&self, frame: &Frame) -> usize {
        let at_match = frame.j == self.m() || frame.event == Event::Jump { from: self.m() };
        let waits =
            at_match && self.notation.loop_shape.reports_before_advancing() || self.is_at_sentinel(frame);
        if waits { frame.i - 1 } else { frame.i }
    }

    /// The value of the book's lower pointer at `frame`.
    pub fn pointed_j(&self, frame: &Frame) -> i32 {
        if self.is_at_sentinel(frame) { self.notation.nowhere() } else { self.notation.pointer(frame.j) }
    }

    /// Whether `j` has fallen to the index before the first, from where both pointers will move on.
    pub fn is_at_sentinel(&self, frame: &Frame) -> bool {
        self.notation.loop_shape == Loop::Sentinel && matches!(frame.event, Event::Shift { .. })
    }

    /// Replaces `i` and `j` in `prose` with the book's names for the pointers in `pass`.
    pub fn with_pointer_names(&self, pass: Pass, prose: Prose) -> Prose {
        self.notation.pointers.renamed(pass.under(), prose)
    }

    /// How far the search has read at `frame`.
    pub fn position(&self, frame: &Frame) -> usize {
        if frame.pass == Pass::Search { frame.i } else { 0 }
    }

    pub fn strings(&self) -> Strings<'_> {
        let first_index = self.notation.first_index;
        Strings { text: &self.text, pattern: &self.pattern, find: self.find, first_index }
    }
}

/// Makes the methods of [`Trace`] available on a run.
impl Deref for Run {
    type Target = Trace;

    fn deref(&self) -> &Trace {
        &self.trace
    }
}
