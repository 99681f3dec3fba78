//! Changing the text, the pattern, the table and the kind of search.

use std::cell::RefCell;
use std::sync::Arc;

use js_sys::JsString;
use leptos::prelude::*;
use web_sys::File;

use super::App;
use crate::browser::files::{self, Bytes};
use crate::browser::page::{self, composed};
use crate::browser::storage::Store;
use crate::engine::{Find, Table, Text, Trace};
use crate::formats::file::{self, Encoding};
use crate::formats::limits;
use crate::formats::notice::Notice;
use crate::words::keyed::Keyed;

/// Where the tab keeps a text that is too long for the address. The name carries the version.
pub(super) const LONG_TEXT_KEY: &str = "kmp.long-text.1";

thread_local! {
    /// The bytes of [`Origin::file`], for reading it again another way.
    static FILE_BYTES: RefCell<Option<Bytes>> = const { RefCell::new(None) };
}

/// What is known about the text besides its characters.
#[derive(Default)]
pub struct Origin {
    /// The text's fingerprint, if it is too long for a link.
    pub long: Option<u32>,
    pub file: Option<OpenFile>,
    /// A text too long for the field, which typing has replaced.
    pub replaced: Option<Arc<Text>>,
}

#[derive(Clone, Default)]
pub struct OpenFile {
    pub name: String,
    pub encoding: Encoding,
    pub fasta: Fasta,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Fasta {
    #[default]
    No,
    Offered,
    /// The header lines, of which there were this many, and the line breaks have been dropped.
    Dropped(usize),
}

impl Origin {
    /// For a text that is new to the page. A long one is stored once its first frame is on screen.
    pub(super) fn of(app: &'static App, text: &Arc<Text>) -> Self {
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
fn receive(value: &JsString) -> Option<String> {
    (value.length() as usize <= limits::BYTES / 2).then(|| composed(value))
}

/// `value` as characters, unless there are more than `limit`.
pub(super) fn parse(value: &JsString, limit: usize) -> Option<Text> {
    Text::within(&receive(value)?, limit)
}

impl App {
    /// Shows `step` of a new run.
    pub(super) fn show(&self, step: usize, trace: Trace) {
        self.trace.set(Arc::new(trace));
        self.tick.set(0);
        self.go_to_step(step);
    }

    pub fn set_pattern(&self, value: &JsString) {
        let Some(pattern) = parse(value, limits::PATTERN) else { return self.refuse(Notice::PatternTooLong) };
        let now = self.trace();
        if pattern != *now.pattern {
            self.show(0, Trace::record(now.text.clone(), Arc::new(pattern), now.table, now.find));
        }
        self.notices.set(Vec::new());
    }

    pub fn set_text(&'static self, value: &JsString) {
        let Some(text) = parse(value, limits::TEXT) else { return self.refuse(Notice::TextTooLong) };
        let previous = self.trace().text.clone();
        let replaced =
            if previous.len() > limits::FIELD { Some(previous) } else { self.origin().replaced.clone() };
        self.adopt(Arc::new(text), None, replaced, Vec::new());
    }

    pub fn restore_replaced_text(&'static self) {
        if let Some(text) = self.origin().replaced.clone() {
            self.adopt(text, None, None, Vec::new());
        }
    }

    pub fn set_table(&self, table: Table) {
        self.remember(table);
        let now = self.trace();
        self.rerun(now.text.clone(), table, now.find);
    }

    pub fn set_find(&self, find: Find) {
        let now = self.trace();
        self.rerun(now.text.clone(), now.table, find);
    }

    pub fn open_file(&'static self, file: File) {
        if file.size() > limits::BYTES as f64 {
            return self.refuse(Notice::TooManyBytes);
        }
        let name = file.name();
        files::read(&file, move |bytes| {
            let opened = bytes.ok_or(Notice::UnreadableFile).and_then(|bytes| {
                let is_valid = |encoding: Encoding| bytes.decode(encoding.key(), true).is_some();
                let encoding = file::guess(&bytes.head(file::SAMPLE), &is_valid).ok_or(Notice::BinaryFile)?;
                self.decode(&bytes, OpenFile { name, encoding, fasta: Fasta::No })?;
                FILE_BYTES.set(Some(bytes));
                Ok(())
            });
            if let Err(notice) = opened {
                self.refuse(notice);
            }
        });
    }

    /// Reads the open file again, another way.
    pub fn reread_file(&'static self, file: OpenFile) {
        let Some(bytes) = FILE_BYTES.with_borrow(Clone::clone) else { return };
        self.decode(&bytes, file).unwrap_or_else(|notice| self.refuse(notice));
    }

    fn decode(&'static self, bytes: &Bytes, mut file: OpenFile) -> Result<(), Notice> {
        let exact = bytes.decode(file.encoding.key(), true);
        let notices =
            exact.is_none().then(|| Notice::Undecodable(file.encoding.title())).into_iter().collect();
        let decoded =
            exact.or_else(|| bytes.decode(file.encoding.key(), false)).ok_or(Notice::UnreadableFile)?;
        let mut source = receive(&decoded).ok_or(Notice::TextTooLong)?;
        file::tidy(&mut source);
        let asked = matches!(file.fasta, Fasta::Dropped(_));
        let whole = if asked { None } else { Text::within(&source, limits::TEXT) };
        let text;
        (text, file.fasta) = match (whole, file::fasta(&source)) {
            (Some(whole), sequence) => (Some(whole), sequence.map_or(Fasta::No, |_| Fasta::Offered)),
            // Also when only the bare sequence is within the limit.
            (None, Some((sequence, records))) => {
                (Text::within(&sequence, limits::TEXT), Fasta::Dropped(records))
            }
            (None, None) => (Text::within(&source, limits::TEXT), Fasta::No),
        };
        drop(source);
        self.adopt(Arc::new(text.ok_or(Notice::TextTooLong)?), Some(file), None, notices);
        self.go_to_step(self.trace().search_step());
        Ok(())
    }

    fn adopt(
        &'static self,
        text: Arc<Text>,
        file: Option<OpenFile>,
        replaced: Option<Arc<Text>>,
        notices: Vec<Notice>,
    ) {
        self.origin.set(Arc::new(Origin { file, replaced, ..Origin::of(self, &text) }));
        self.notices.set(notices);
        let now = self.trace();
        self.rerun(text, now.table, now.find);
    }

    /// Runs the same pattern again and stays as near the same moment as the new run allows.
    fn rerun(&self, text: Arc<Text>, table: Table, find: Find) {
        let (now, step) = (self.trace(), self.step());
        let trace = Trace::record(text, now.pattern.clone(), table, find);
        let step = match step.checked_sub(now.search_step()) {
            Some(into_search) => trace.search_step() + into_search,
            None => step.min(trace.search_step() - 1),
        };
        self.show(step, trace);
    }

    fn refuse(&self, notice: Notice) {
        self.notices.set(vec![notice]);
    }
}
