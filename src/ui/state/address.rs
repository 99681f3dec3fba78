//! Keeping the state and the address in step.

use std::sync::Arc;

use js_sys::JsString;
use leptos::prelude::*;

use super::input::{LONG_TEXT_KEY, Origin, parse};
use super::{App, Flag};
use crate::browser::address;
use crate::browser::storage::Store;
use crate::engine::{Text, Trace};
use crate::formats::limits;
use crate::formats::link::{Link, Source, Step};
use crate::formats::notice::Notice;

impl App {
    pub(super) fn follow_address(&'static self) {
        untrack(|| self.open_address());
        address::on_change(|| self.open_address());
        Effect::new(move || {
            let _ = (self.trace(), self.options(), self.step(), self.tick());
            address::write(|| {
                let foreign = Link::foreign(&address::query());
                [if foreign.is_empty() { "" } else { "?" }, &foreign, &untrack(|| self.link()).fragment()]
                    .concat()
            });
        });
    }

    /// The link to this very step.
    pub fn link(&self) -> Link {
        Link { step: Step::At(self.step()), tick: self.tick(), ..self.link_to_start() }
    }

    /// The link to the start of this run. Reading it does not depend on the step.
    pub fn link_to_start(&self) -> Link {
        let trace = self.trace();
        Link {
            text: self.origin().long.map_or_else(|| Source::Inline(trace.text.source()), Source::Long),
            pattern: trace.pattern.source(),
            table: trace.table,
            find: trace.find,
            step: Step::At(0),
            tick: 0,
            options: self.options(),
        }
    }

    fn open_address(&'static self) {
        let preferred = self.preference().unwrap_or_default();
        let (link, mut notices) = Link::read(&address::query(), &address::take_fragment(), preferred);
        let now = self.trace();
        let mut read = |key, value: &str, limit, previous: &Arc<Text>| {
            parse(&JsString::from(value), limit).map(Arc::new).unwrap_or_else(|| {
                notices.push(Notice::LinkTooLong { key, limit });
                previous.clone()
            })
        };
        let pattern = read("pattern", &link.pattern, limits::PATTERN, &now.pattern);
        let text = match link.text {
            Source::Inline(text) => read("text", &text, limits::TEXT, &now.text),
            Source::Long(name) if self.origin().long == Some(name) => now.text.clone(),
            Source::Long(name) => {
                let stored = Store::Tab
                    .get(LONG_TEXT_KEY)
                    .map(|text| Text::new(&text))
                    .filter(|text| text.fingerprint() == name);
                notices.extend(stored.is_none().then_some(Notice::TextElsewhere));
                Arc::new(stored.unwrap_or_default())
            }
        };
        if text != now.text {
            self.origin.set(Arc::new(Origin::of(self, &text)));
        }
        let trace = Trace::record(text, pattern, link.table, link.find);
        self.show(link.step.in_run(&trace), trace);
        self.tick.set(link.tick);
        self.set_options(link.options);
        self.set(Flag::Printout, false);
        self.notices.set(notices);
    }
}
