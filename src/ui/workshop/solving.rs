//! What a problem and a stage of the lesson share: a draft that begins as starter code, and a check of it.

use std::sync::Arc;

use leptos::prelude::*;

use super::checker::{Checker, Progress, Said};
use super::editor::{Editor, type_over};
use super::viewer::{Stepper, Viewer, Viewing};
use crate::browser::page;
use crate::practice::code::{Checking, Report};
use crate::ui::state::App;
use crate::ui::widgets::{Button, words};
use crate::words::prose::phrase;

/// The learner's version of some starter code. It is stored under its name, unless it is unchanged.
#[derive(Clone, Copy)]
pub struct Draft {
    app: &'static App,
    name: StoredValue<String>,
    starter: Signal<String>,
    pub source: Memo<String>,
}

impl Draft {
    pub fn new(name: String, starter: Signal<String>) -> Self {
        let (app, name) = (App::get(), StoredValue::new(name));
        let source =
            Memo::new(move |_| app.solutions.get().get(&name.read_value()).unwrap_or_else(|| starter.get()));
        Self { app, name, starter, source }
    }

    pub fn edit(self, source: &str) {
        let changed = (source != self.starter.get()).then_some(source);
        self.app.solutions.change(|solutions| solutions.set(&self.name.read_value(), changed));
    }
}

/// A check of `source`, and the run that goes with its verdict. Both go away when the source changes.
#[derive(Clone, Copy)]
pub struct Attempt {
    checker: Checker,
    pub viewing: Viewing,
}

impl Attempt {
    pub fn new(source: Memo<String>) -> Self {
        Self { checker: Checker::new(move || source.get()), viewing: Viewing::new(move || source.get()) }
    }

    pub fn report(self) -> Option<Arc<Report>> {
        self.checker.report()
    }

    pub fn is_running(self) -> bool {
        self.checker.is_busy()
    }

    pub fn check(self, checking: Checking, done: impl FnOnce(&Report) + 'static) {
        self.viewing.show(None);
        self.checker.start(checking, move |report| {
            self.viewing.show(report.replay());
            done(report);
            request_animation_frame(|| page::bring_into_view(".said"));
        });
    }
}

#[component]
pub fn DraftEditor(draft: Draft, attempt: Attempt, #[prop(into)] check: Callback<()>) -> impl IntoView {
    let highlight = move || attempt.viewing.highlight_for(&*attempt.report()?);
    view! { <Editor id="my-code" source=draft.source edit=move |source: String| draft.edit(&source) check highlight /> }
}

/// The Check button, the button that brings the starter code back, and the progress of a check.
#[component]
pub fn CheckRow(draft: Draft, attempt: Attempt, #[prop(into)] check: Callback<()>) -> impl IntoView {
    let app = App::get();
    // Typing over the code lets Ctrl+Z bring the learner's version back.
    let restore = move || {
        if !type_over("my-code", &draft.starter.get()) {
            draft.edit(&draft.starter.get());
        }
    };
    let unsaved = phrase!(
        "This browser could not save the code, so it will be lost when you reload."
            | "浏览器未能保存这段代码，刷新后会丢失。"
    );
    view! {
        <Show when=|| app.solutions.is_unsaved()>
            <p class="note" role="status">{words(unsaved)}</p>
        </Show>
        <div class="row">
            <button class="primary" data-check-code="" title="Ctrl+Enter" on:click=move |_| check.run(())>
                {words(phrase!("Check" | "检查"))}
            </button>
            <Show when=move || draft.source.get() != draft.starter.get()>
                <Button label=phrase!("Start again" | "重新开始") class="quiet" press=restore />
            </Show>
            <Progress checker=attempt.checker />
        </div>
    }
}

/// The verdict, and its run to step through.
#[component]
pub fn Outcome(attempt: Attempt, next: bool) -> impl IntoView {
    let (app, viewing) = (App::get(), attempt.viewing);
    let blocks = move || {
        attempt.report().map_or(Vec::new(), |report| report.blocks(viewing.replay().as_deref(), app.lang()))
    };
    view! {
        <Said report=Signal::derive(move || attempt.report()) blocks />
        <Viewer viewing />
        <Show when=move || viewing.replay().is_some()>
            <div class="row stepper"><Stepper viewing next /></div>
        </Show>
    }
}
