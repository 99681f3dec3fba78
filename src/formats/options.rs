//! The settings in a link other than the input, the table and the step.

use crate::algorithms::{Algorithm, Settings};
use crate::engine::Find;
use crate::watch::listing::Code;
use crate::words::keyed::{Keyed, keyed};
use crate::words::prose::Lang;

/// The number of exercises in a set.
pub const SET_SIZE: usize = 12;
/// The most exercises on a worksheet.
pub const LONGEST_SHEET: usize = 30;
const USUAL_SHEET: usize = 6;

keyed! {
    /// The views, in the order of their tabs. [`Options::default`] says which one opens first.
    pub enum View {
        Learn = "learn",
        Watch = "watch",
        Why = "why",
        Compare = "compare",
        Practice = "practice",
    }
}

keyed! {
    pub enum Theme {
        Light = "light",
        Dark = "dark",
    }
}

keyed! {
    /// One diagram with its explanation, in Why it works or Compare. The cards are listed in reading order.
    pub enum Card {
        Borders = "borders",
        Tables = "tables",
        Jump = "jump",
        Growth = "growth",
        Chain = "chain",
        Nextval = "nextval",
        Bound = "bound",
        BuilderBound = "builder-bound",
        Automaton = "automaton",
        Transitions = "transitions",
        Period = "period",
        Race = "race",
        Runs = "runs",
        Totals = "totals",
        Scaling = "scaling",
        Winner = "winner",
    }
}

keyed! {
    /// A chapter of the lesson. The chapters are listed in reading order.
    pub enum Chapter {
        Problem = "problem",
        Slow = "slow",
        Known = "known",
        Slide = "slide",
        Borders = "borders",
        Table = "table",
        Search = "search",
        Build = "build",
        Bound = "bound",
        /// The second part begins here.
        All = "all",
        Nextval = "nextval",
        CodeSearch = "code-search",
        CodeBuild = "code-build",
    }
}

/// A place in the lesson.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub chapter: Chapter,
    /// The screen within the chapter, counted from 0. A number that is too large means the last screen.
    pub screen: usize,
}

keyed! {
    /// A part of the Practice view.
    pub enum Task {
        Check = "check",
        Code = "code",
        Drive = "drive",
        Exercises = "exercises",
        Bugs = "bugs",
        Worksheet = "worksheet",
        Drill = "drill",
        Mistakes = "mistakes",
        /// One version of a worksheet, for a student to answer on screen.
        Homework = "homework",
        Problems = "problems",
    }
}

keyed! {
    pub enum Level {
        Easy = "1",
        Medium = "2",
        Hard = "3",
    }
}

keyed! {
    /// A kind of exercise. Seeds depend on the order of these variants, so add new ones at the end.
    pub enum ExerciseKind {
        Table = "table",
        Resume = "resume",
        Comparisons = "comparisons",
        /// The longest slide.
        Slide = "slide",
        InventPattern = "pattern",
        InventText = "text",
        Nextval = "nextval",
        Entry = "entry",
        NextvalComparisons = "nextval-comparisons",
        Alignments = "alignments",
        OneSlide = "one-slide",
    }
}

keyed! {
    /// How a question is answered.
    pub enum Form {
        Written = "written",
        /// By choosing one of four options, as in an exam.
        Choice = "choice",
    }
}

impl Keyed for Find {
    const ALL: &'static [Self] = &[Self::First, Self::All];

    fn key(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::All => "all",
        }
    }
}

impl Keyed for bool {
    const ALL: &'static [Self] = &[false, true];

    fn key(self) -> &'static str {
        if self { "1" } else { "0" }
    }
}

/// A set of one or more kinds of exercise, stored as one bit for each kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kinds(u16);

impl Kinds {
    /// The kinds that a numbered set goes through: the first six.
    pub const IN_SETS: Self = Self(0b11_1111);

    pub fn of(kinds: &[ExerciseKind]) -> Self {
        Self(kinds.iter().fold(0, |bits, &kind| bits | Self::bit(kind)))
    }

    /// Reads a list of keys separated by commas.
    pub fn read(keys: &str) -> Option<Self> {
        let kinds: Option<Vec<_>> = keys.split(',').map(ExerciseKind::from_key).collect();
        kinds.map(|kinds| Self::of(&kinds))
    }

    pub fn keys(self) -> String {
        self.list().into_iter().map(Keyed::key).collect::<Vec<_>>().join(",")
    }

    pub fn has(self, kind: ExerciseKind) -> bool {
        self.0 & Self::bit(kind) != 0
    }

    pub fn list(self) -> Vec<ExerciseKind> {
        ExerciseKind::ALL.iter().copied().filter(|&kind| self.has(kind)).collect()
    }

    /// Adds or removes `kind`. The only remaining kind cannot be removed.
    pub fn toggled(self, kind: ExerciseKind) -> Self {
        match self.0 ^ Self::bit(kind) {
            0 => self,
            bits => Self(bits),
        }
    }

    fn bit(kind: ExerciseKind) -> u16 {
        1 << kind as u8
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub view: View,
    /// If `lang` or `theme` is `None`, the page uses the saved preference, or else the browser's setting.
    pub lang: Option<Lang>,
    pub theme: Option<Theme>,
    pub code: Code,
    pub present: bool,
    pub embed: bool,
    /// True if Ask the room is turned on.
    pub ask: bool,
    pub card: Option<Card>,
    /// The place in the lesson. If it is `None`, the page uses the saved place.
    pub place: Option<Place>,
    pub task: Task,
    pub level: Level,
    pub seed: u32,
    /// The exercise or the bug on screen, counted from 1.
    pub item: usize,
    /// The kinds of exercise on a worksheet.
    pub kinds: Kinds,
    /// The number of exercises on a worksheet.
    pub count: usize,
    /// The language of a worksheet. `None` is the language of the page.
    pub sheet_lang: Option<Lang>,
    /// The number of versions of a worksheet. It may be out of range, and then the page says so.
    pub versions: Option<u32>,
    /// The version that a student answers.
    pub version: Option<u32>,
    /// How the questions on a worksheet are answered.
    pub form: Form,
    /// The algorithm that Watch shows.
    pub algorithm: Algorithm,
    /// The algorithm that races KMP in Compare.
    pub against: Algorithm,
    pub settings: Settings,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            view: View::Watch,
            lang: None,
            theme: None,
            code: Code::Pseudo,
            present: false,
            embed: false,
            ask: false,
            card: None,
            place: None,
            task: Task::Check,
            level: Level::Easy,
            seed: 1,
            item: 1,
            kinds: Kinds::IN_SETS,
            count: USUAL_SHEET,
            sheet_lang: None,
            versions: None,
            version: None,
            form: Form::Written,
            algorithm: Algorithm::Kmp,
            against: Algorithm::BruteForce,
            settings: Settings::default(),
        }
    }
}

impl Options {
    /// The algorithm that the open view is about. In Compare, it is the one that races KMP.
    pub fn open_algorithm(&self) -> Algorithm {
        match self.view {
            View::Watch => self.algorithm,
            View::Compare => self.against,
            View::Learn | View::Why | View::Practice => Algorithm::Kmp,
        }
    }

    /// True if the content on screen is generated from the seed, rather than from the text and the pattern.
    pub fn is_seeded(&self) -> bool {
        self.view == View::Practice && matches!(self.task, Task::Exercises | Task::Worksheet | Task::Homework)
    }

    /// True if a worksheet is the single sheet that a link without `versions` has always given. Such a
    /// sheet may repeat a question.
    pub fn is_single_sheet(&self) -> bool {
        self.versions.is_none() && self.kinds.0 & !Kinds::IN_SETS.0 == 0 && self.form == Form::Written
    }

    /// True if Check my code is open.
    pub fn is_coding(&self) -> bool {
        self.view == View::Practice && self.task == Task::Code
    }
}
