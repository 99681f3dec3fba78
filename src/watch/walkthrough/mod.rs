//! What the page needs from a run of any algorithm.
//!
//! There are two traits, because all the methods of a trait object are downloaded together. The first page
//! needs only [`Walkthrough`]. The code behind [`Details`] is loaded later.

mod kmp;

use std::ops::Range;

pub use self::kmp::Kmp;
use super::hooks::Hooks;
use super::listing::{Code, Line, Spotlight};
use super::snapshots::Window;
use crate::drawing::block::{Block, Direction};
use crate::drawing::picture::Scene;
use crate::drawing::stage::{Space, Stage};
use crate::engine::{Alignment, Find, Outcome, Step, Text};
use crate::words::prose::{Lang, Prose};

/// A run as a sequence of steps: first the algorithm's tables, and then its search. A step past the end means
/// the last step. No method takes longer for a longer text, except by a binary search.
pub trait Walkthrough: Send + Sync {
    fn strings(&self) -> Strings<'_>;

    fn last_step(&self) -> Step;

    /// The step at which the search starts. Without a search, it is the last step.
    fn search_step(&self) -> Step;

    fn hooks(&self, step: Step) -> Hooks;

    fn window(&self, step: Step, space: Space) -> Window;

    /// The picture of `step`, with the motion that leads to it. While `is_asking`, it gives no answer away.
    fn scene(&self, step: Step, stage: Stage, is_asking: bool, lang: Lang) -> Scene;

    /// Why `step` happens.
    fn sentence(&self, step: Step, lang: Lang) -> Prose;

    /// The numbers of comparisons so far, as one line.
    fn counters(&self, step: Step, lang: Lang) -> Prose;

    /// The nearest jump or match before or after `step`.
    fn landmark(&self, step: Step, direction: Direction) -> Option<Step>;

    /// The number of jumps in the whole run.
    fn jumps(&self) -> usize;

    /// The step that finds match number `index`.
    fn match_step(&self, index: usize) -> Option<Step>;

    /// The languages in which there is a listing. The first is pseudocode.
    fn languages(&self) -> &'static [Code];

    fn pseudocode(&self) -> Vec<Line>;

    /// For each of `lines`, its spotlight if it is current at `step`.
    fn spotlights(&self, lines: &[Line], code: Code, step: Step) -> Vec<Option<Spotlight>>;

    /// Whether [`Details::caveat`] may have something to say.
    fn has_caveat(&self, code: Code) -> bool {
        code != Code::Pseudo
    }

    /// Whether Why it works proves that `step` is safe.
    fn has_proof(&self, _step: Step) -> bool {
        false
    }
}

/// What the alignments, the real programs, Present, Ask the room, the race and the handout need as well.
pub trait Details: Walkthrough {
    fn name(&self, lang: Lang) -> &'static str;

    /// What the steps before the search build.
    fn table_name(&self, lang: Lang) -> Option<&'static str>;

    /// The finished tables, as they are printed.
    fn tables(&self, lang: Lang) -> Vec<Block>;

    /// The question for the room that the step after `step` answers, if there is one.
    fn question(&self, step: Step, lang: Lang) -> Option<Prose>;

    /// The first step, from `step` on, that has a question.
    fn question_from(&self, step: Step) -> Option<Step>;

    /// The whole program in `code`, which is one of [`Walkthrough::languages`].
    fn program(&self, code: Code) -> Vec<Line>;

    /// The note under the listing.
    fn caveat(&self, code: Code, lang: Lang) -> Prose;

    /// Alignment number `index` as it is at `step`. The search must have reached it.
    fn alignment(&self, index: usize, step: Step) -> PaperRow;

    /// The step of the search's comparison number `index`.
    fn comparison_step(&self, index: usize) -> Option<Step>;

    /// Where match number `index` starts in the text.
    fn match_position(&self, index: usize) -> Option<usize>;

    /// How many matches start before `position`.
    fn matches_before(&self, position: usize) -> usize;

    /// How far along the text the search is at `step`.
    fn position(&self, step: Step) -> usize;

    /// The step at which the search is at `position`, or the last step if it never gets there.
    fn step_at(&self, position: usize) -> Step;

    /// Whether the search was stopped early, because it made too many comparisons.
    fn is_cut(&self) -> bool {
        false
    }
}

impl dyn Walkthrough + '_ {
    pub fn has_search(&self) -> bool {
        let Strings { text, pattern, .. } = self.strings();
        text.len() > 0 && pattern.len() > 0
    }

    pub fn is_searching(&self, step: Step) -> bool {
        self.has_search() && step >= self.search_step()
    }

    /// The step of this run that is as many steps into the same phase as `step` of `other` is.
    pub fn corresponding_step(&self, other: &dyn Walkthrough, step: Step) -> Step {
        match step.since(other.search_step()) {
            Some(into_search) => self.search_step() + into_search,
            None => step.min(self.search_step().previous().unwrap_or_default()),
        }
    }
}

/// A run's input, and the number that it gives to the first character.
#[derive(Clone, Copy)]
pub struct Strings<'a> {
    pub text: &'a Text,
    pub pattern: &'a Text,
    pub find: Find,
    pub first_index: usize,
}

/// One position of the pattern, as a row of the run on paper. Its ranges are indices of the pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct PaperRow {
    /// The text position of the pattern's first character.
    pub start: usize,
    /// This many characters at the pattern's start were known to be equal, and were not compared.
    pub known: usize,
    /// The characters that were compared and are equal.
    pub equal: Range<usize>,
    pub failed: Option<usize>,
    pub is_match: bool,
    /// The step that brought the pattern here.
    pub step: Step,
}

impl PaperRow {
    /// The index after the last character about which something is known.
    pub fn end(&self) -> usize {
        self.equal.end.max(self.failed.map_or(0, |failed| failed + 1))
    }

    pub fn comparisons(&self) -> usize {
        self.equal.len() + usize::from(self.failed.is_some())
    }
}

impl From<Alignment> for PaperRow {
    fn from(Alignment { start, known, equal, outcome, step }: Alignment) -> Self {
        let failed = (outcome == Outcome::Mismatch).then_some(equal);
        Self { start, known, equal: known..equal, failed, is_match: outcome == Outcome::Match, step }
    }
}
