//! What the browser keeps between visits (`docs/storage.md`).
//!
//! Each record is a list of pairs with a version. A value that cannot be read counts as absent,
//! and pairs this release does not know are written back untouched.

use crate::formats::options::{Chapter, Place, Theme};
use crate::formats::pairs::Pairs;
use crate::watch::notation::Notation;
use crate::words::keyed::{Keyed, keyed};
use crate::words::prose::Lang;

const VERSION: &str = "1";

/// Where a tab keeps a text that is too long for the address, as it is. The key carries the version.
pub const LONG_TEXT_KEY: &str = "kmp.long-text.1";

fn open(stored: Option<&str>) -> Pairs {
    let versioned = stored.map(Pairs::new).filter(|pairs| pairs.get("v").is_some());
    versioned.unwrap_or_else(|| Pairs::new(&format!("v={VERSION}")))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Preferences(Pairs);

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
    pub const KEY: &str = "kmp.preferences";

    pub fn read(stored: Option<&str>) -> Self {
        Self(open(stored))
    }

    pub fn stored(&self) -> &str {
        self.0.encoded()
    }

    pub fn get<T: Preference>(&self) -> Option<T> {
        T::from_key(&self.0.get(T::NAME)?)
    }

    pub fn set<T: Preference>(&mut self, choice: T) {
        self.0.set(T::NAME, choice.key());
    }
}

/// The names of the exercises and bugs that have been solved.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress(Pairs);

impl Progress {
    pub const KEY: &str = "kmp.progress";

    pub fn read(stored: Option<&str>) -> Self {
        Self(open(stored))
    }

    pub fn stored(&self) -> &str {
        self.0.encoded()
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.get(name).is_some_and(|state| state == "solved")
    }

    pub fn add(&mut self, name: &str) {
        self.0.set(name, "solved");
    }
}

/// Where the learner is in the lesson.
#[derive(Clone, Debug, PartialEq)]
pub struct Bookmark(Pairs);

impl Bookmark {
    pub const KEY: &str = "kmp.lesson";

    pub fn read(stored: Option<&str>) -> Self {
        Self(open(stored))
    }

    pub fn stored(&self) -> &str {
        self.0.encoded()
    }

    pub fn place(&self) -> Option<Place> {
        let screen = self.0.get("screen").and_then(|screen| screen.parse().ok());
        Some(Place { chapter: Chapter::from_key(&self.0.get("chapter")?)?, screen: screen.unwrap_or(0) })
    }

    pub fn set(&mut self, place: Place) {
        self.0.set("chapter", place.chapter.key());
        self.0.set("screen", &place.screen.to_string());
    }
}

/// The program in Check my code.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft(Pairs);

impl Draft {
    pub const KEY: &str = "kmp.code";

    pub fn read(stored: Option<&str>) -> Self {
        Self(open(stored))
    }

    pub fn stored(&self) -> &str {
        self.0.encoded()
    }

    pub fn source(&self) -> String {
        self.0.get("source").unwrap_or_default()
    }

    /// The learner's own, if a program from a link has taken its place.
    pub fn earlier(&self) -> Option<String> {
        self.0.get("earlier").filter(|earlier| !earlier.is_empty())
    }

    /// The choices with which it was checked, unless it has been edited since.
    pub fn reading(&self) -> Option<String> {
        self.0.get("reading").filter(|reading| !reading.is_empty())
    }

    pub fn set(&mut self, source: &str, reading: &str) {
        self.0.set("source", source);
        self.0.set("reading", reading);
    }

    pub fn set_earlier(&mut self, source: &str) {
        self.0.set("earlier", source);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Never change these strings: they are what released versions have stored.
    #[test]
    fn version_1_opens_whole() {
        let saved = Preferences::read(Some("v=1&lang=zh&theme=dark&table=nextval1&letters=off"));
        assert_eq!(
            (saved.get(), saved.get(), saved.get(), saved.get()),
            (
                Some(Lang::Zh),
                Some(Theme::Dark),
                Some(&crate::watch::notation::NEXTVAL1),
                Some(LetterKeys::Off)
            )
        );
        let progress = Progress::read(Some("v=1&bug.search-once=solved&exercise.7.2.pi.3=solved"));
        assert!(progress.has("bug.search-once") && progress.has("exercise.7.2.pi.3"));
        assert!(!progress.has("exercise.7.2.pi.4"));
        let draft = Draft::read(Some("v=1&source=j%20%2B%3D%201%0A&reading=Go%2C%2C&earlier=x"));
        assert_eq!(draft.reading().as_deref(), Some("Go,,"));
        assert_eq!((&*draft.source(), draft.earlier().as_deref()), ("j += 1\n", Some("x")));
        let bookmark = Bookmark::read(Some("v=1&chapter=slide&screen=2"));
        assert_eq!(bookmark.place(), Some(Place { chapter: Chapter::Slide, screen: 2 }));
    }

    #[test]
    fn unknown_pairs_survive_a_change() {
        let mut saved = Preferences::read(Some("v=2&font=large&lang=klingon"));
        assert_eq!(saved.get::<Lang>(), None);
        saved.set(Lang::En);
        assert_eq!(saved.stored(), "v=2&font=large&lang=en");
    }

    #[test]
    fn damage_reads_as_nothing_saved() {
        for stored in [None, Some(""), Some("{\"a\":"), Some("%%%&&=")] {
            let mut progress = Progress::read(stored);
            progress.add("bug.x");
            assert_eq!(progress.stored(), "v=1&bug.x=solved");
            assert_eq!(Bookmark::read(stored).place(), None);
        }
    }
}
