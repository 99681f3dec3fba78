//! The choices that a link can make besides the run itself.

use crate::engine::Find;
use crate::watch::listing::Code;
use crate::words::keyed::{Keyed, keyed};
use crate::words::prose::Lang;

/// The exercises in a set.
pub const SET_SIZE: usize = 12;
/// The most exercises on a worksheet.
pub const LONGEST_SHEET: usize = 30;
const USUAL_SHEET: usize = 6;

keyed! {
    /// In the order of the tabs. The one that opens by default is in [`Options::default`].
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
    /// One diagram with its words, in Why it works or Compare. They stand in reading order.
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
    }
}

keyed! {
    /// A chapter of the lesson. They stand in reading order.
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
    }
}

/// A place in the lesson.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub chapter: Chapter,
    /// The presses since the chapter began. Past its end means its end.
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
    /// A style of exercise. A set goes through them in this order.
    pub enum ExerciseKind {
        Table = "table",
        Resume = "resume",
        Comparisons = "comparisons",
        Slide = "slide",
        InventPattern = "pattern",
        InventText = "text",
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

/// One or more kinds of exercise, a bit each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kinds(u8);

impl Kinds {
    pub const ALL: Self = Self((1 << ExerciseKind::ALL.len()) - 1);

    /// From keys with commas between them.
    pub fn read(keys: &str) -> Option<Self> {
        let mut bits = 0;
        for key in keys.split(',') {
            bits |= Self::bit(ExerciseKind::from_key(key)?);
        }
        Some(Self(bits))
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

    /// With `kind` added or taken away; the last one stays.
    pub fn toggled(self, kind: ExerciseKind) -> Self {
        match self.0 ^ Self::bit(kind) {
            0 => self,
            bits => Self(bits),
        }
    }

    fn bit(kind: ExerciseKind) -> u8 {
        1 << kind as u8
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub view: View,
    /// `None` leaves it to the saved preference, then to the browser; likewise `theme`.
    pub lang: Option<Lang>,
    pub theme: Option<Theme>,
    pub code: Code,
    pub present: bool,
    pub embed: bool,
    /// Ask the room.
    pub ask: bool,
    pub card: Option<Card>,
    /// `None` leaves it to the place that was remembered.
    pub place: Option<Place>,
    pub task: Task,
    pub level: Level,
    pub seed: u32,
    /// The exercise or the bug on screen, counted from 1.
    pub item: usize,
    /// A worksheet's kinds of exercise, and how many it has.
    pub kinds: Kinds,
    pub count: usize,
    /// The language of a worksheet. `None` is the language of the page.
    pub sheet_lang: Option<Lang>,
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
            kinds: Kinds::ALL,
            count: USUAL_SHEET,
            sheet_lang: None,
        }
    }
}

impl Options {
    /// Whether what is on screen comes from the seed, rather than from the text and the pattern.
    pub fn is_seeded(&self) -> bool {
        self.view == View::Practice && matches!(self.task, Task::Exercises | Task::Worksheet)
    }

    /// Whether Check my code is open.
    pub fn is_coding(&self) -> bool {
        self.view == View::Practice && self.task == Task::Code
    }
}
