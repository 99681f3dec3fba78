//! Present: the page for a projector.

use std::cell::Cell;

use leptos::prelude::*;

use super::state::{App, Flag, NORMAL_SIZE};
use super::widgets::{Button, Icon, Select, When, action, live, words};
use crate::browser::events::{after, listen};
use crate::browser::page;
use crate::formats::options::{Options, View};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// How long the controls stay after the pointer stops, in milliseconds.
const LINGER: i32 = 2500;

pub fn toggle(app: &App) {
    let present = !app.options().present;
    app.set_options(Options { present, ..app.options() });
    app.set(Flag::Escaped, false);
    page::full_screen(present);
    if !present {
        after(0, || page::focus(".presenting"));
    }
}

pub fn toggle_ask(app: &App) {
    app.set_options(Options { ask: !app.options().ask, ..app.options() });
}

pub fn resize(app: &App, by: isize) {
    app.size.set(app.size.get().saturating_add_signed(by).min(2 * NORMAL_SIZE));
}

/// Shows the controls while the pointer moves or a finger touches.
pub fn wake_on_pointer(app: &'static App) {
    thread_local! {
        static MOVES: Cell<u32> = const { Cell::new(0) };
    }
    for name in ["pointermove", "pointerup"] {
        listen(
            name,
            Box::new(move |_| {
                if app.options().present {
                    let this = MOVES.get().wrapping_add(1);
                    MOVES.set(this);
                    // A moment later, so that the touch which wakes a control does not also press it.
                    after(if name == "pointerup" { 50 } else { 0 }, move || app.set(Flag::Awake, true));
                    after(LINGER, move || app.set(Flag::Awake, app.is(Flag::Awake) && MOVES.get() != this));
                }
            }),
        );
    }
}

#[component]
pub fn PresentBar() -> impl IntoView {
    let app = App::get();
    let panel = |label, flag, class| {
        view! {
            <Button
                label=label
                class=class
                pressed=live(move || app.is(flag))
                press=action(move |()| app.toggle(flag))
            />
        }
    };
    let sizer = |label, icon, by, limit| {
        view! {
            <Button
                label=label
                class="bare"
                icon=icon
                spent=live(move || app.size.get() == limit)
                press=action(move |()| resize(app, by))
            />
        }
    };
    view! {
        <div class="present-bar fades">
            <Select
                label=phrase!("View" | "视图")
                options=View::TITLES.iter().map(|&(view, title)| (view.key(), words(title))).collect()
                chosen=live(move || app.options().view.index())
                choose=action(move |index: usize| {
                    app
                        .set_options(Options {
                            view: View::TITLES[index].0,
                            card: None,
                            ..app.options()
                        })
                })
            />
            {panel(phrase!("Input" | "输入"), Flag::Inputs, "")}
            {panel(phrase!("Code" | "代码"), Flag::Code, "watch-only")}
            {panel(phrase!("Alignments" | "各趟匹配"), Flag::Alignments, "watch-only")}
            <AskButton />
            {sizer(phrase!("Smaller" | "缩小"), Icon::SMALLER, -1, 0)}
            {sizer(phrase!("Larger" | "放大"), Icon::LARGER, 1, 2 * NORMAL_SIZE)}
            <Button label=phrase!("Share" | "分享") press=action(move |()| app.set(Flag::Share, true)) />
            <Button
                label=phrase!("Leave Present" | "退出投影")
                class="bare"
                icon=Icon::CLOSE
                press=action(move |()| toggle(app))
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
            pressed=live(move || app.options().ask)
            press=action(move |()| toggle_ask(app))
        />
    }
}

/// A black screen, until the next key or click.
#[component]
pub fn Blank() -> impl IntoView {
    let app = App::get();
    let cover = move || {
        view! {
            <Button
                label=phrase!("Show the screen again" | "恢复显示")
                class="blank bare"
                press=action(move |()| app.set(Flag::Blank, false))
            />
        }
        .into_any()
    };
    view! { <When when=live(move || app.is(Flag::Blank)) show=cover /> }
}
