//! The code in Check my code, which is either the learner's own draft or a program from a link.

use leptos::prelude::*;

use crate::formats::link::LinkedProgram;
use crate::practice::editing::is_same_program;
use crate::ui::state::App;

/// The number of fields at the start of [`Drafts::reading`] that hold choices: the language, the function and
/// the kind of answer.
const CHOICE_FIELDS: usize = 3;

#[derive(Clone, Copy)]
pub struct Drafts {
    app: &'static App,
    pub source: Memo<String>,
    /// The settings of the requested check, separated by commas as in a link. It is `None` if no check has
    /// been requested since the last edit.
    pub reading: Memo<Option<String>>,
    /// The draft as this tab last wrote it.
    written: StoredValue<String>,
}

impl Drafts {
    pub fn open() -> Self {
        let app = App::get();
        let linked = || app.linked_program.get();
        let drafts = Self {
            app,
            source: Memo::new(move |_| linked().map_or_else(|| app.draft.get().source(), |it| it.source)),
            reading: Memo::new(move |_| linked().map(|it| it.reading).or_else(|| app.draft.get().reading())),
            written: StoredValue::default(),
        };
        Effect::new(move |before: Option<String>| {
            let now = app.draft.get().source();
            if let Some(before) = before {
                untrack(|| drafts.keep_if_replaced(before, &now));
            }
            now
        });
        drafts
    }

    /// If another tab has replaced the program shown here with a different one, keeps the old program as
    /// another draft.
    fn keep_if_replaced(self, before: String, now: &str) {
        let is_replaced = *self.written.read_value() != now && !is_same_program(&before, now);
        if is_replaced && !before.trim().is_empty() && !self.app.draft.get().others().contains(&before) {
            self.app.draft.change(|draft| draft.keep(before));
        }
    }

    /// The choices with which to check the code, in the format that links use.
    pub fn choices(self) -> String {
        let spelled = self.reading.get().unwrap_or_else(|| self.app.draft.get().choices());
        let mut fields = spelled.split(',');
        [(); CHOICE_FIELDS].map(|()| fields.next().unwrap_or_default()).join(",")
    }

    /// Requests a check. Checking a program from a link does not change the learner's draft.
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

    /// Saves `source` as the draft. If the code came from a link, the previous draft is kept as another
    /// draft.
    pub fn edit(self, source: &str) {
        // The choices made for one program do not apply to a different program.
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

    /// Stops showing the program from a link, and returns true if there was one.
    fn leave_link(self) -> bool {
        let is_linked = self.app.linked_program.read().is_some();
        if is_linked {
            self.app.linked_program.set(None);
        }
        is_linked
    }
}
