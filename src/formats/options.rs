//! The choices that a link can make besides the run itself.

use crate::words::keyed::{Keyed, keyed};
use crate::words::prose::{Lang, Phrase, phrase};

/// The exercises in a set.
pub const SET_SIZE: usize = 12;
/// The most exercises on a worksheet.
pub const LONGEST_SHEET: usize = 30;

keyed! {
    pub enum View { Watch = "watch", Why = "why", Compare = "compare", Practice = "practice" }
}

keyed! {
    pub enum Theme { Light = "light", Dark = "dark" }
}

keyed! {
    /// The language of the listing.
    pub enum Code { Pseudo = "pseudo", Java = "java", Cpp = "cpp", Go = "go", Python = "python", Rust = "rust" }
}

keyed! {
    /// One diagram with its words, in Why it works or Compare.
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
    /// A part of the Practice view.
    pub enum Task { Check = "check", Drive = "drive", Exercises = "exercises", Bugs = "bugs", Worksheet = "worksheet" }
}

keyed! {
    pub enum Level { Easy = "1", Medium = "2", Hard = "3" }
}

keyed! {
    /// A style of exercise. A set goes through them in this order.
    pub enum Kind {
        Table = "table",
        Resume = "resume",
        Comparisons = "comparisons",
        Slide = "slide",
        InventPattern = "pattern",
        InventText = "text",
    }
}

/// One or more kinds of exercise, a bit each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kinds(u8);

impl Kinds {
    pub const ALL: Self = Self((1 << Kind::KEYS.len()) - 1);

    /// From keys with commas between them.
    pub fn read(keys: &str) -> Option<Self> {
        keys.split(',').try_fold(0, |bits, key| Some(bits | 1 << Kind::from_key(key)?.index())).map(Self)
    }

    pub fn keys(self) -> String {
        self.list().into_iter().map(Keyed::key).collect::<Vec<_>>().join(",")
    }

    pub fn has(self, kind: Kind) -> bool {
        self.0 >> kind.index() & 1 == 1
    }

    pub fn list(self) -> Vec<Kind> {
        Kind::ALL.iter().copied().filter(|&kind| self.has(kind)).collect()
    }

    /// With `kind` added or taken away; the last one stays.
    pub fn toggled(self, kind: Kind) -> Self {
        Some(Self(self.0 ^ 1 << kind.index())).filter(|kinds| kinds.0 != 0).unwrap_or(self)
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
    pub task: Task,
    pub level: Level,
    pub seed: u32,
    /// The exercise or the bug on screen, counted from 1.
    pub item: usize,
    /// A worksheet's kinds of exercise, and how many it has.
    pub kinds: Kinds,
    pub count: usize,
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
            task: Task::Check,
            level: Level::Easy,
            seed: 1,
            item: 1,
            kinds: Kinds::ALL,
            count: 6,
        }
    }
}

impl Options {
    /// Whether what is on screen comes from the seed, rather than from the text and the pattern.
    pub fn is_seeded(&self) -> bool {
        self.view == View::Practice && matches!(self.task, Task::Exercises | Task::Worksheet)
    }
}

impl View {
    pub const TITLES: [(Self, &Phrase); 4] = [
        (Self::Watch, phrase!("Watch" | "分步演示")),
        (Self::Why, phrase!("Why it works" | "原理")),
        (Self::Compare, phrase!("Compare" | "对比")),
        (Self::Practice, phrase!("Practice" | "练习")),
    ];

    /// The view's cards, in reading order.
    pub fn cards(self) -> &'static [Card] {
        let (why, compare) = Card::ALL.split_at(Card::Race as usize);
        match self {
            Self::Why => why,
            Self::Compare => compare,
            Self::Watch | Self::Practice => &[],
        }
    }
}
