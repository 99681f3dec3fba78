//! What the learner has typed in Practice and in the lesson, by the name of its question.

use super::{Progress, open, record};
use crate::watch::listing::Code;
use crate::words::keyed::Keyed;

/// This suffix, after a question's name, is the key that stores what the answer was checked against.
const CHECKED: &str = ".checked";

record! {
    /// The answers that have been typed in one tab.
    pub struct Answers = "kmp.answers";
}

impl Answers {
    pub fn typed(&self, name: &str) -> String {
        self.0.get(name).unwrap_or_default()
    }

    /// True if the answer has been checked against `subject`, and has not been edited since.
    pub fn is_checked(&self, name: &str, subject: &str) -> bool {
        self.0.get(&format!("{name}{CHECKED}")).is_some_and(|checked| checked == subject)
    }

    pub fn edit(&mut self, name: &str, typed: &str) {
        self.0 = self.0.without(&[name, &format!("{name}{CHECKED}")]);
        if !typed.is_empty() {
            self.0.push(name, typed);
        }
    }

    pub fn check(&mut self, name: &str, subject: &str) {
        self.0.set(&format!("{name}{CHECKED}"), subject);
    }

    /// Forgets every answer whose name starts with `prefix`.
    pub fn forget_all(&mut self, prefix: &str) {
        self.0 = self.0.keeping(&|key| !key.starts_with(prefix));
    }

    /// Takes out the answers to the questions that `progress` lists, and returns them.
    pub fn take_solved(&mut self, progress: &Progress) -> Self {
        let is_solved = |key: &str| progress.has(key.strip_suffix(CHECKED).unwrap_or(key));
        let taken = self.0.keeping(&|key| key == "v" || is_solved(key));
        self.0 = self.0.keeping(&|key| !is_solved(key));
        Self(taken)
    }

    /// Restores answers that [`Self::take_solved`] removed. Answers that were typed since then are not
    /// overwritten.
    pub fn put_back(&mut self, taken: &Self) {
        let is_free =
            |key: &str| key == "v" || self.typed(key.strip_suffix(CHECKED).unwrap_or(key)).is_empty();
        self.0 = self.0.with_changes(&open(None), &taken.0.keeping(&is_free));
    }
}

record! {
    /// The learner's versions of the programs in Find the bug.
    pub struct BugEdits = "kmp.bugs";
}

impl BugEdits {
    pub fn get(&self, bug: &str) -> Option<String> {
        self.0.get(bug)
    }

    /// Stores the learner's version of a program. `None` restores the original.
    pub fn set(&mut self, bug: &str, source: Option<&str>) {
        self.0.set_or_remove(bug, source);
    }
}

record! {
    /// The learner's code for the problems and for the lesson, and the language that they last chose for it.
    pub struct Solutions = "kmp.solutions";
}

impl Solutions {
    pub fn get(&self, name: &str) -> Option<String> {
        self.0.get(name)
    }

    /// Stores a draft. `None` restores the starter code.
    pub fn set(&mut self, name: &str, draft: Option<&str>) {
        self.0.set_or_remove(name, draft);
    }

    pub fn language(&self) -> Option<Code> {
        Code::from_key(&self.0.get("language")?)
    }

    pub fn set_language(&mut self, code: Code) {
        self.0.set("language", code.key());
    }
}
