//! The code in Check my code: the learner's draft, or what a link has brought.

use leptos::prelude::*;

use crate::formats::link::LinkedProgram;
use crate::practice::editing::is_same_program;
use crate::ui::state::App;

/// The language, the function and the kind of answer are the first fields of a reading.
const CHOICES: usize = 3;

#[derive(Clone, Copy)]
pub struct Desk {
    app: &'static App,
    pub source: Memo<String>,
    /// How the code has been asked to be checked, unless it has been edited since.
    pub reading: Memo<Option<String>>,
    /// The draft as this tab last wrote it.
    written: StoredValue<String>,
}

impl Desk {
    pub fn open() -> Self {
        let app = App::get();
        let linked = || app.linked_program.get();
        let desk = Self {
            app,
            source: Memo::new(move |_| linked().map_or_else(|| app.draft.get().source(), |it| it.source)),
            reading: Memo::new(move |_| linked().map(|it| it.reading).or_else(|| app.draft.get().reading())),
            written: StoredValue::default(),
        };
        Effect::new(move |before: Option<String>| {
            let now = app.draft.get().source();
            if let Some(before) = before {
                untrack(|| desk.rescue(before, &now));
            }
            now
        });
        desk
    }

    /// If another tab has put a different program in place of the one shown here, keeps this one too.
    fn rescue(self, before: String, now: &str) {
        let is_replaced = *self.written.read_value() != now && !is_same_program(&before, now);
        if is_replaced && !before.trim().is_empty() && !self.app.draft.get().others().contains(&before) {
            self.app.draft.change(|draft| draft.keep(before));
        }
    }

    /// The choices with which the code is to be checked, as a link spells them.
    pub fn choices(self) -> String {
        let spelled = self.reading.get().unwrap_or_else(|| self.app.draft.get().choices());
        let mut fields = spelled.split(',');
        [(); CHOICES].map(|()| fields.next().unwrap_or_default()).join(",")
    }

    /// Asks for a check. A link's code stays in its link.
    pub fn check(self, choices: String) {
        match self.app.linked_program.get() {
            Some(linked) => self.app.linked_program.set(Some(LinkedProgram { reading: choices, ..linked })),
            None => self.app.draft.change(|draft| draft.check(&choices)),
        }
    }

    /// The number of the learner's drafts that are not on screen.
    pub fn others(self) -> usize {
        let draft = self.app.draft.get();
        let is_hidden = |other: &String| !other.trim().is_empty() && *other != *self.source.read();
        draft.others().into_iter().chain([draft.source()]).filter(is_hidden).count()
    }

    /// Editing a link's code makes it the draft, and the one before is kept.
    pub fn edit(self, source: &str) {
        // What was chosen for one program means nothing for another.
        let choices =
            if is_same_program(&self.source.read(), source) { self.choices() } else { String::new() };
        let is_linked = self.leave_link();
        self.app.draft.change(|draft| {
            let own = draft.source();
            draft.edit(source, &choices);
            if is_linked {
                draft.keep(own);
            }
        });
        self.written.set_value(source.to_owned());
    }

    /// Shows the learner's own draft in place of a link's code, or else the next of the other drafts.
    pub fn open_next(self) {
        let shown = self.source.get();
        self.leave_link();
        let own = self.app.draft.get().source();
        if own == shown || own.trim().is_empty() {
            self.app.draft.change(|draft| draft.open_next());
            self.written.set_value(self.app.draft.get().source());
        }
    }

    /// Returns whether the code on screen was a link's.
    fn leave_link(self) -> bool {
        let is_linked = self.app.linked_program.read().is_some();
        if is_linked {
            self.app.linked_program.set(None);
        }
        is_linked
    }
}
