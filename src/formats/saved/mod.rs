//! What the browser keeps between visits (`docs/storage.md`).
//!
//! Each record is a list of pairs with a version. A value that cannot be read counts as absent,
//! and pairs this release does not know are written back untouched.

mod draft;
mod last_items;
mod typing;

#[cfg(test)]
mod tests;

use std::collections::HashSet;

pub use self::draft::Draft;
pub use self::last_items::LastItems;
pub use self::typing::{Answers, BugEdits, Solutions};
use crate::formats::options::{Chapter, Place, Theme};
use crate::formats::pairs::Pairs;
use crate::watch::notation::Notation;
use crate::words::keyed::{Keyed, keyed};
use crate::words::prose::Lang;

const VERSION: &str = "1";

/// The key under which a tab stores a text that is too long for the address. The text is stored as it is, not
/// as a record, so the version is part of the key.
pub const LONG_TEXT_KEY: &str = "kmp.long-text.1";

/// Something that is stored under one key.
pub trait Record: Sized {
    const KEY: &'static str;

    fn from_pairs(pairs: Pairs) -> Self;

    fn into_pairs(self) -> Pairs;

    fn empty() -> Self {
        Self::from_pairs(open(None))
    }
}

/// Reads the pairs of a stored record. A record with no version is damaged, and is treated as empty.
pub fn open(stored: Option<&str>) -> Pairs {
    let versioned = stored.map(Pairs::new).filter(|pairs| pairs.get("v").is_some());
    versioned.unwrap_or_else(|| Pairs::new(&format!("v={VERSION}")))
}

/// Declares a [`Record`].
macro_rules! record {
    ($(#[$meta:meta])* pub struct $name:ident = $key:literal;) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq)]
        pub struct $name($crate::formats::pairs::Pairs);

        impl $crate::formats::saved::Record for $name {
            const KEY: &'static str = $key;

            fn from_pairs(pairs: $crate::formats::pairs::Pairs) -> Self {
                Self(pairs)
            }

            fn into_pairs(self) -> $crate::formats::pairs::Pairs {
                self.0
            }
        }
    };
}

use record;

record! {
    /// The language, theme, table and keys that the user has chosen.
    pub struct Preferences = "kmp.preferences";
}

/// A kind of choice that is remembered.
pub trait Preference: Keyed {
    const NAME: &'static str;
}

impl Preference for Lang {
    const NAME: &'static str = "lang";
}

impl Preference for Theme {
    const NAME: &'static str = "theme";
}

impl Preference for &'static Notation {
    const NAME: &'static str = "table";
}

keyed! {
    /// Whether single letters and signs act as shortcuts.
    pub enum LetterKeys { On = "on", Off = "off" }
}

impl Preference for LetterKeys {
    const NAME: &'static str = "letters";
}

impl Preferences {
    pub fn get<T: Preference>(&self) -> Option<T> {
        T::from_key(&self.0.get(T::NAME)?)
    }

    pub fn set<T: Preference>(&mut self, choice: T) {
        self.0.set(T::NAME, choice.key());
    }
}

record! {
    /// The names of the exercises and bugs that have been solved.
    pub struct Progress = "kmp.progress";
}

impl Progress {
    pub fn has(&self, name: &str) -> bool {
        self.0.get(name).is_some_and(|state| state == "solved")
    }

    pub fn add(&mut self, name: &str) {
        self.0.set(name, "solved");
    }

    pub fn is_empty(&self) -> bool {
        self.0.without(&["v"]) == Pairs::default()
    }

    pub fn clear(&mut self) {
        self.0 = open(None);
    }

    /// Adds everything that `other` lists as solved.
    pub fn add_all(&mut self, other: &Self) {
        let mut known: HashSet<_> = self.solved().collect();
        let is_name =
            |name: &String| name.bytes().all(|it| it.is_ascii_alphanumeric() || b".-".contains(&it));
        let new: Vec<_> = other.solved().filter(|name| is_name(name) && known.insert(name.clone())).collect();
        new.iter().for_each(|name| self.0.push(name, "solved"));
    }

    pub fn solved(&self) -> impl Iterator<Item = String> {
        self.0.starting_with("").filter(|(_, state)| state == "solved").map(|(name, _)| name)
    }
}

record! {
    /// The drill's results, mistakes and open round. `practice/drill/stored.rs` reads and writes its pairs.
    pub struct DrillRecord = "kmp.drill";
}

record! {
    /// A student's answers to their latest homework. `practice/class/attempt.rs` reads and writes its pairs.
    pub struct HomeworkRecord = "kmp.homework";
}

record! {
    /// Where the learner is in the lesson.
    pub struct Bookmark = "kmp.lesson";
}

impl Bookmark {
    pub fn place(&self) -> Option<Place> {
        let screen = self.0.get("screen").and_then(|screen| screen.parse().ok());
        Some(Place { chapter: Chapter::from_key(&self.0.get("chapter")?)?, screen: screen.unwrap_or(0) })
    }

    pub fn set(&mut self, place: Place) {
        self.0.set("chapter", place.chapter.key());
        self.0.set("screen", &place.screen.to_string());
    }
}
