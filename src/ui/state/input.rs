//! Changing the text, the pattern, the notation and the kind of search.

use std::sync::Arc;

use js_sys::JsString;
use leptos::prelude::*;

use super::{App, OpenFile};
use crate::browser::page::{self, to_nfc};
use crate::browser::storage::Store;
use crate::engine::{Find, Text};
use crate::formats::limits;
use crate::formats::link::LinkedStep;
use crate::formats::notice::Notice;
use crate::formats::saved::LONG_TEXT_KEY;
use crate::watch::Run;
use crate::watch::notation::Notation;

/// What is known about the text besides its characters.
#[derive(Default)]
pub struct Origin {
    /// The text's fingerprint, if it is too long for a link.
    pub long: Option<u32>,
    pub file: Option<OpenFile>,
    /// An earlier text that was too long for the field and has been typed over. It is kept so that it can be
    /// restored.
    pub replaced: Option<Arc<Text>>,
}

impl Origin {
    /// Creates the origin of a new text, and cancels any file that is still loading. A text that is too long
    /// for a link is saved in session storage after the next paint.
    pub(super) fn of(app: &'static App, text: &Arc<Text>) -> Self {
        app.cancel_reading();
        let is_long = text.len() > limits::LINK_BYTES || text.source().len() > limits::LINK_BYTES;
        if is_long {
            let text = text.clone();
            page::after_paint(move || {
                if !Store::Tab.set(LONG_TEXT_KEY, &text.source()) {
                    app.notices.write().push(Notice::NotStored);
                }
            });
        }
        Self { long: is_long.then(|| text.fingerprint()), ..Self::default() }
    }
}

/// Copies `value` into a string in NFC form, or returns `None` if it is too large to copy.
pub(super) fn checked_string(value: &JsString) -> Option<String> {
    (value.length() as usize <= limits::BYTES / 2).then(|| to_nfc(value))
}

/// Splits `value` into characters, or returns `None` if there are more than `limit`.
pub(super) fn parse(value: &JsString, limit: usize) -> Option<Text> {
    Text::within(&checked_string(value)?, limit)
}

impl App {
    /// Shows `step` of a new run.
    pub(super) fn show(&self, step: LinkedStep, run: Run) {
        self.run.set(Arc::new(run));
        self.tick.set(0);
        self.picks.set(Default::default());
        self.go_to_linked(step);
    }

    pub fn set_pattern(&self, value: &JsString) {
        let Some(pattern) = parse(value, limits::PATTERN) else {
            return self.show_notice(Notice::PatternTooLong);
        };
        let now = self.run();
        if pattern != *now.pattern {
            self.show(
                LinkedStep::START,
                Run::record(now.text.clone(), Arc::new(pattern), now.notation, now.find),
            );
        }
        self.notices.set(Vec::new());
    }

    pub fn set_text(&'static self, value: &JsString) {
        let Some(text) = parse(value, limits::TEXT) else { return self.show_notice(Notice::TextTooLong) };
        let previous = self.run().text.clone();
        let replaced =
            if previous.len() > limits::FIELD { Some(previous) } else { self.origin().replaced.clone() };
        self.replace_text(Arc::new(text), None, replaced, Vec::new());
    }

    pub fn restore_replaced_text(&'static self) {
        if let Some(text) = self.origin().replaced.clone() {
            self.replace_text(text, None, None, Vec::new());
        }
    }

    pub fn set_notation(&self, notation: &'static Notation) {
        self.remember(notation);
        let now = self.run();
        self.rerun(now.text.clone(), notation, now.find);
    }

    pub fn set_find(&self, find: Find) {
        let now = self.run();
        self.rerun(now.text.clone(), now.notation, find);
    }

    pub(super) fn replace_text(
        &'static self,
        text: Arc<Text>,
        file: Option<OpenFile>,
        replaced: Option<Arc<Text>>,
        notices: Vec<Notice>,
    ) {
        self.origin.set(Arc::new(Origin { file, replaced, ..Origin::of(self, &text) }));
        self.notices.set(notices);
        let now = self.run();
        self.rerun(text, now.notation, now.find);
    }

    /// Records a new run with the same pattern, and goes to the step that best corresponds to the current
    /// one.
    fn rerun(&self, text: Arc<Text>, notation: &'static Notation, find: Find) {
        let (before, step) = (self.walkthrough(), self.step());
        self.show(LinkedStep::START, Run::record(text, self.run().pattern.clone(), notation, find));
        self.go_to_step(self.walkthrough().corresponding_step(&*before, step));
    }

    pub(super) fn show_notice(&self, notice: Notice) {
        self.notices.set(vec![notice]);
    }
}
