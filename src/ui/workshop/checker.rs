//! Running a check in short time slices, so that the page stays responsive, and showing its progress.

use std::sync::Arc;

use js_sys::Date;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::browser::page;
use crate::drawing::block::Block;
use crate::practice::code::{Checking, Report};
use crate::ui::keyed::KeyedState;
use crate::ui::widgets::{Blocks, Say, lang};
use crate::words::prose::{count, say};

/// How many milliseconds a check runs before it yields to the browser.
const SLICE: f64 = 25.0;

#[derive(Clone, Default)]
enum State {
    #[default]
    Idle,
    /// A check is running. The fields are its serial number, and the counts of inputs tried and inputs in
    /// total.
    Busy(u32, (usize, usize)),
    Done(Arc<Report>),
}

#[derive(Clone, Copy)]
pub struct Checker {
    state: KeyedState<State>,
    checks_started: StoredValue<u32>,
}

impl Checker {
    /// `subject` identifies what is being checked. When it changes, the check stops and its report is
    /// dropped.
    pub fn new<K: PartialEq + Send + Sync + 'static>(
        subject: impl Fn() -> K + Send + Sync + 'static,
    ) -> Self {
        Self { state: KeyedState::new(subject), checks_started: StoredValue::new(0) }
    }

    fn progress(self) -> Option<(usize, usize)> {
        if let State::Busy(_, progress) = self.state.get() { Some(progress) } else { None }
    }

    pub fn is_busy(self) -> bool {
        self.progress().is_some()
    }

    pub fn report(self) -> Option<Arc<Report>> {
        if let State::Done(report) = self.state.get() { Some(report) } else { None }
    }

    pub fn cancel(self) {
        self.state.set(State::Idle);
    }

    fn is_running(self, number: u32) -> bool {
        !self.checks_started.is_disposed()
            && matches!(untrack(|| self.state.get()), State::Busy(running, _) if running == number)
    }

    pub fn start(self, mut checking: Checking, done: impl FnOnce(&Report) + 'static) {
        let number = self.checks_started.get_value() + 1;
        self.checks_started.set_value(number);
        self.state.set(State::Busy(number, (0, 0)));
        spawn_local(async move {
            loop {
                page::yield_to_browser().await;
                if !self.is_running(number) {
                    return;
                }
                let end = Date::now() + SLICE;
                while Date::now() < end {
                    if let Some(report) = checking.advance().map(Arc::new) {
                        self.state.set(State::Done(report.clone()));
                        return untrack(|| done(&report));
                    }
                }
                self.state.set(State::Busy(number, checking.progress()));
            }
        });
    }
}

#[component]
pub fn Progress(checker: Checker) -> impl IntoView {
    let lang = lang();
    let progress = move || checker.progress().unwrap_or_default();
    let prose = move || match progress() {
        (_, 0) => say!(lang.get(), "Finding out how to call your code…" | "正在判断如何调用…"),
        (tried, all) => say!(
            lang.get(),
            "Trying input {0} of {1}…" | "正在尝试第 {0} 组输入，共 {1} 组…",
            count(tried + 1),
            count(all)
        ),
    };
    view! {
        <Show when=move || checker.is_busy()>
            <label class="checking">
                <Say prose />
                <progress value=move || progress().0.to_string() max=move || progress().1.max(1).to_string()></progress>
            </label>
        </Show>
    }
}

/// The words about a check, with the hooks that give its verdict. The children follow the words.
#[component]
pub fn Said(
    report: Signal<Option<Arc<Report>>>,
    #[prop(into)] blocks: Signal<Vec<Block>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let failing = move |part: usize| move || report.get()?.failing_strings()?.into_iter().nth(part);
    view! {
        <div
            class="said"
            aria-live="polite"
            data-code-verdict=move || report.get().map(|report| report.verdict.key())
            data-asks=move || report.get()?.question().map(|_| "")
            data-text=failing(0)
            data-pattern=failing(1)
        >
            <Blocks blocks />
            {children.map(|children| children())}
        </div>
    }
}
