//! Changing the text, the pattern, the notation and the kind of search.

use std::sync::Arc;

use js_sys::JsString;
use leptos::prelude::*;

use super::{App, OpenFile};
use crate::browser::page::{self, composed};
use crate::browser::storage::Store;
use crate::engine::{Find, Step, Text};
use crate::formats::limits;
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
    /// A text too long for the field, which typing has replaced.
    pub replaced: Option<Arc<Text>>,
}

impl Origin {
    /// For a text that is new to the page. It wins over any file that is still being read. A long one
    /// is stored once its first frame is on screen.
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

/// `value` as a string, unless it is too large even to look at.
pub(super) fn receive(value: &JsString) -> Option<String> {
    (value.length() as usize <= limits::BYTES / 2).then(|| composed(value))
}

/// `value` as characters, unless there are more than `limit`.
pub(super) fn parse(value: &JsString, limit: usize) -> Option<Text> {
    Text::within(&receive(value)?, limit)
}

impl App {
    /// Shows `step` of a new run.
    pub(super) fn show(&self, step: Step, run: Run) {
        self.run.set(Arc::new(run));
        self.tick.set(0);
        self.picks.set(Default::default());
        self.go_to_step(step);
    }

    pub fn set_pattern(&self, value: &JsString) {
        let Some(pattern) = parse(value, limits::PATTERN) else { return self.refuse(Notice::PatternTooLong) };
        let now = self.run();
        if pattern != *now.pattern {
            self.show(Step::FIRST, Run::record(now.text.clone(), Arc::new(pattern), now.notation, now.find));
        }
        self.notices.set(Vec::new());
    }

    pub fn set_text(&'static self, value: &JsString) {
        let Some(text) = parse(value, limits::TEXT) else { return self.refuse(Notice::TextTooLong) };
        let previous = self.run().text.clone();
        let replaced =
            if previous.len() > limits::FIELD { Some(previous) } else { self.origin().replaced.clone() };
        self.adopt(Arc::new(text), None, replaced, Vec::new());
    }

    pub fn restore_replaced_text(&'static self) {
        if let Some(text) = self.origin().replaced.clone() {
            self.adopt(text, None, None, Vec::new());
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

    pub(super) fn adopt(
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

    /// Runs the same pattern again and stays as near the same moment as the new run allows.
    fn rerun(&self, text: Arc<Text>, notation: &'static Notation, find: Find) {
        let now = self.run();
        let run = Run::record(text, now.pattern.clone(), notation, find);
        self.show(run.step_like(&now, self.step()), run);
    }

    pub(super) fn refuse(&self, notice: Notice) {
        self.notices.set(vec![notice]);
    }
}
