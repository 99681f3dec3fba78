//! Exercises in the styles that exams use. An exercise's answer is computed from its strings, so every
//! exercise has a solution.

mod cells;
mod choices;
mod generate;
mod givens;
mod marking;
mod pictures;
mod sets;
mod solution;
mod wording;

pub use self::cells::Cells;
pub use self::choices::LETTERS;
pub use self::generate::Recipe;
pub use self::givens::{Givens, Unaskable};
pub use self::sets::seed_of_new_set;
pub use self::wording::title;
use crate::engine::{Event, Find, Frame, Trace};
use crate::formats::options::ExerciseKind;
use crate::watch::Run;
use crate::watch::notation::Notation;
use crate::words::prose::numbers;

/// Every kind, in the order in which they are taught.
pub const KINDS: [ExerciseKind; 11] = [
    ExerciseKind::Table,
    ExerciseKind::Nextval,
    ExerciseKind::Entry,
    ExerciseKind::Resume,
    ExerciseKind::Comparisons,
    ExerciseKind::NextvalComparisons,
    ExerciseKind::Alignments,
    ExerciseKind::OneSlide,
    ExerciseKind::Slide,
    ExerciseKind::InventPattern,
    ExerciseKind::InventText,
];
/// The kinds that exams ask. They leave out the two in which the learner invents a string.
pub const EXAM_KINDS: &[ExerciseKind] = KINDS.split_at(9).0;

pub struct Exercise {
    pub kind: ExerciseKind,
    /// The run that the exercise is about. If the learner must invent a pattern or a text, this is one
    /// solution.
    pub run: Run,
    /// The index in the pattern that the question is about, if its kind [has one](has_place).
    pub place: usize,
}

/// The table that a question of this kind uses for a reader of `book`. Four kinds say whether they use the
/// plain table or `nextval`. The others use the book's own.
pub fn notation_for(kind: ExerciseKind, book: &'static Notation) -> &'static Notation {
    match kind {
        ExerciseKind::Table | ExerciseKind::Comparisons => book.plain,
        ExerciseKind::Nextval | ExerciseKind::NextvalComparisons => book.refined,
        _ => book,
    }
}

/// Whether a question of this kind gives a text as well as a pattern.
pub fn gives_text(kind: ExerciseKind) -> bool {
    use ExerciseKind::*;
    matches!(kind, Resume | Comparisons | NextvalComparisons | Alignments)
}

/// Whether a question of this kind is about one position in the pattern.
pub fn has_place(kind: ExerciseKind) -> bool {
    matches!(kind, ExerciseKind::Entry | ExerciseKind::OneSlide)
}

impl Exercise {
    /// The frame just after the search's first mismatch.
    pub fn frame_after_first_mismatch(&self) -> Frame {
        let mismatch = self.run.searching().find(|frame| frame.event == Event::Compare { equal: false });
        mismatch.map_or(self.run.last_frame(), |frame| self.run.frame(frame.step + 1))
    }

    fn values(&self) -> String {
        numbers(&self.run.notation.values(&self.run.borders, Find::First))
    }

    pub fn asks_for_table(&self) -> bool {
        matches!(self.kind, ExerciseKind::Table | ExerciseKind::Nextval)
    }

    /// The slide that the question is about: the one at its place, or else the longest.
    fn slide_in(&self, trace: &Trace) -> Slide {
        let slide = |j| Slide { j, distance: trace.borders.slide(trace.table, j) };
        if self.kind == ExerciseKind::OneSlide {
            return slide(self.place);
        }
        (0..trace.m()).map(slide).max_by_key(|slide| slide.distance).expect("an exercise has a pattern")
    }

    /// The answer to a question about a count or a slide, if the search were `trace`.
    fn amount_in(&self, trace: &Trace) -> usize {
        match self.kind {
            ExerciseKind::Slide | ExerciseKind::OneSlide => self.slide_in(trace).distance,
            ExerciseKind::Alignments => trace.last_frame().alignments,
            _ => trace.comparisons(),
        }
    }
}

/// How far the pattern slides after a mismatch at `j`.
struct Slide {
    j: usize,
    distance: usize,
}
