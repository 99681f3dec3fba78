//! Present: the page for a projector.

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;

use super::header::{open_view, view_title};
use super::state::{App, Overlay, Zoom};
use super::widgets::{Button, Choice, Icon, Say, Select, words};
use crate::browser::page;
use crate::drawing::picture::scale;
use crate::formats::options::Options;
use crate::words::prose::{phrase, say};

/// How long the controls stay visible after the pointer stops moving.
const HIDE_DELAY: Duration = Duration::from_millis(2500);
/// The time from the end of a touch to its click event. The controls appear only after this delay, so that
/// the tap that reveals a control does not also press it.
const CLICK_DELAY: Duration = Duration::from_millis(50);

pub fn toggle(app: &App) {
    let present = !app.options().present;
    app.set_options(Options { present, ..app.options() });
    app.presenter.escaped.set(false);
    page::full_screen(present);
    if !present {
        set_timeout(|| page::focus(".presenting"), Duration::ZERO);
    }
}

pub fn toggle_ask(app: &App) {
    app.set_options(Options { ask: !app.options().ask, ..app.options() });
}

pub fn toggle_panel(shown: RwSignal<bool>) {
    shown.set(!shown.get());
}

pub fn resize(app: &App, change: fn(Zoom) -> Zoom) {
    app.presenter.zoom.set(change(app.presenter.zoom.get()));
}

/// Shows the controls while the pointer moves or a finger touches.
pub fn wake_on_pointer(app: &'static App) {
    let awake = app.presenter.awake;
    let timer = StoredValue::new(None::<TimeoutHandle>);
    let wake = move || {
        if !app.options().present {
            return;
        }
        if !awake.get() {
            awake.set(true);
        }
        if let Some(waiting) = timer.get_value() {
            waiting.clear();
        }
        timer.set_value(set_timeout_with_handle(move || awake.set(false), HIDE_DELAY).ok());
    };
    window_event_listener(ev::pointermove, move |_| wake());
    window_event_listener(ev::pointerup, move |_| {
        if app.options().present {
            set_timeout(wake, CLICK_DELAY);
        }
    });
}

#[component]
pub fn PresentBar() -> impl IntoView {
    let app = App::get();
    let presenter = app.presenter;
    let panel = |label, class, shown: RwSignal<bool>| {
        view! { <Button label class pressed=shown press=move || toggle_panel(shown) /> }
    };
    let zoom_button = |label, icon, change: fn(Zoom) -> Zoom| {
        let disabled = move || change(presenter.zoom.get()) == presenter.zoom.get();
        view! { <Button label class="bare" icon disabled press=move || resize(app, change) /> }
    };
    view! {
        <div class="present-bar fades">
            <Select
                label=phrase!("View" | "视图")
                choices=Choice::all(view_title)
                chosen=|| app.options().view
                choose=|view| open_view(app, view)
            />
            {panel(phrase!("Input" | "输入"), "not-in-lesson", presenter.inputs)}
            {panel(phrase!("Code" | "代码"), "watch-only", presenter.code)}
            {panel(phrase!("Alignments" | "各趟匹配"), "watch-only", presenter.alignments)}
            <AskButton />
            {zoom_button(phrase!("Smaller" | "缩小"), Icon::SMALLER, Zoom::smaller)}
            {zoom_button(phrase!("Larger" | "放大"), Icon::LARGER, Zoom::larger)}
            <Button label=phrase!("Share" | "分享") press=|| app.overlay.set(Some(Overlay::Share)) />
            <Button
                label=phrase!("Leave Present" | "退出投影")
                class="bare"
                icon=Icon::CLOSE
                press=|| toggle(app)
            />
        </div>
    }
}

#[component]
pub fn AskButton() -> impl IntoView {
    let app = App::get();
    view! {
        <Button
            label=phrase!("Ask the room" | "课堂提问")
            class="watch-only"
            pressed=|| app.options().ask
            press=|| toggle_ask(app)
        />
    }
}

/// A black screen, until the next key or click.
#[component]
pub fn Blank() -> impl IntoView {
    let blank = App::get().presenter.blank;
    let label = phrase!("Show the screen again" | "恢复显示");
    view! { <Button label class="blank bare" press=move || blank.set(false) /> }
}

/// The line above the stage that shows the phase and the counters, and the progress bar.
#[component]
pub fn Caption() -> impl IntoView {
    let app = App::get();
    let searching = || app.is_searching();
    let build = || match app.details().table_name(app.lang()) {
        Some(name) => say!(app.lang(), "1. Build {0}" | "① 求 {0}", name),
        None => say!(app.lang(), "1. No table is needed" | "① 无需预处理"),
    };
    let progress =
        || format!("--done:{}", scale(app.step().number(), app.walkthrough().last_step().number(), 1000));
    view! {
        <div class="caption">
            <span class:now=move || !searching()><Say prose=build /></span>
            <span class:now=searching>{words(phrase!("2. Search" | "② 匹配"))}</span>
            <p><Say prose=|| app.walkthrough().counters(app.step(), app.lang()) /></p>
        </div>
        <div class="progress" style=progress></div>
    }
}
