//! Keeping the app's state and the URL in sync.

use std::sync::Arc;

use js_sys::JsString;
use leptos::prelude::*;

use super::input::{Origin, parse};
use super::{App, Overlay};
use crate::browser::address;
use crate::browser::storage::Store;
use crate::engine::Text;
use crate::formats::limits;
use crate::formats::link::{Link, LinkedStep, Source};
use crate::formats::notice::Notice;
use crate::formats::picks::AllPicks;
use crate::formats::saved::LONG_TEXT_KEY;
use crate::watch::Run;

impl App {
    pub(super) fn follow_address(&'static self) {
        untrack(|| self.open_address());
        address::on_change(|| self.open_address());
        Effect::new(move || {
            let _ = (self.run(), self.options(), self.step(), self.tick());
            self.picks.track();
            self.linked_program.track();
            self.own_questions.track();
            self.problem.track();
            address::write(|| {
                let foreign = Link::without_our_keys(&address::query());
                let fragment = untrack(|| self.link()).fragment();
                if foreign.is_empty() { fragment } else { format!("?{foreign}{fragment}") }
            });
        });
    }

    /// The link to the current step.
    pub fn link(&self) -> Link {
        let step = if self.awaits_code() { self.step.get() } else { LinkedStep::At(self.step()) };
        Link { step, tick: self.tick(), picks: self.picks.get(), ..self.link_to_start() }
    }

    /// The link to the start of this run. It does not read the step, so a view that uses it is not updated at
    /// each step.
    pub fn link_to_start(&self) -> Link {
        let run = self.run();
        Link {
            text: self.origin().long.map_or_else(|| Source::Inline(run.text.source()), Source::Long),
            pattern: run.pattern.source(),
            notation: run.notation,
            find: run.find,
            step: LinkedStep::START,
            tick: 0,
            picks: AllPicks::default(),
            options: self.options(),
            program: self.linked_program.get().filter(|_| self.options().is_coding()),
            own_questions: self.own_questions.get(),
            problem: self.problem.get(),
        }
    }

    fn open_address(&'static self) {
        let preferred = self.preference().unwrap_or_default();
        let (link, mut notices) = Link::read(&address::query(), &address::take_fragment(), preferred);
        let now = self.run();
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
        self.show(link.step, Run::record(text, pattern, link.notation, link.find));
        self.tick.set(link.tick);
        self.set_options(link.options);
        self.picks.set(link.picks);
        self.linked_program.set(link.program);
        self.own_questions.set(link.own_questions);
        self.problem.set(link.problem);
        if self.shows(Overlay::Handout) {
            self.overlay.set(None);
        }
        self.notices.set(notices);
    }
}
