//! Exercises in the styles that exams use. An exercise's answer is computed from its strings, so every
//! exercise has a solution.

mod marking;
mod sets;
mod solution;
mod wording;

pub use self::sets::seed_of_new_set;
pub use self::wording::title;
use crate::engine::{Event, Find, Frame, Trace};
use crate::formats::options::ExerciseKind;
use crate::watch::Run;
use crate::words::prose::numbers;

pub struct Exercise {
    pub kind: ExerciseKind,
    /// The run that the exercise is about. If the learner must invent a pattern or a text, this is one
    /// solution.
    pub run: Run,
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
}

/// How far the pattern slides after a mismatch at `j`.
pub struct Slide {
    pub j: usize,
    pub distance: usize,
}

pub fn longest_slide(trace: &Trace) -> Slide {
    let slides = (0..trace.m()).map(|j| Slide { j, distance: trace.borders.slide(trace.table, j) });
    slides.max_by_key(|slide| slide.distance).expect("an exercise has a pattern")
}
