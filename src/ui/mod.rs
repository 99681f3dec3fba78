//! The Leptos components: thin views of [`state::App`], drawn from what the rooms below make.

mod controls;
mod deck;
mod header;
mod help;
mod inputs;
mod keys;
mod later;
mod practice;
mod present;
mod printout;
mod share;
mod stage;
mod state;
mod watch;
mod widgets;

use leptos::prelude::*;

use self::later::{Part, later};
use self::state::{App, Flag};
use self::widgets::{Dialog, Switch, When, action, effect, live};
use crate::browser::page;
use crate::formats::options::View;
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// Starts the app in the page's body.
pub fn start() {
    leptos::mount::mount_to_body(Page);
    page::mark("data-started", "");
    // An error before this point, such as an extension's, did not stop the app after all.
    if let Some(fallback) = page::find("#fallback") {
        fallback.set_hidden(true);
    }
}

#[component]
fn Page() -> impl IntoView {
    let app = App::start();
    keys::listen(app);
    later::prepare();
    effect(action(move |()| mark_document(app)));

    let view = move || match app.options().view {
        View::Watch | View::Why | View::Compare if app.trace().m() == 0 => View::ALL.len(),
        view => view.index(),
    };
    let show = |view| match View::ALL.get(view) {
        Some(View::Watch) => watch::Watch().into_any(),
        Some(View::Why | View::Compare) => later(Part::Deck),
        Some(View::Practice) => later(Part::Practice),
        None => inputs::Prompt().into_any(),
    };
    view! {
        <div class=live(move || classes(app))>
            <header>
                <header::Header />
                <When when=live(move || app.options().present) show=|| present::PresentBar().into_any() />
                <inputs::Inputs />
            </header>
            <main>
                <Switch on=live(view) show=show />
            </main>
        </div>
        <Dialog id="help" title=phrase!("Help" | "帮助") flag=Flag::Help show=|| later(Part::Help) />
        <Dialog id="share" title=phrase!("Share" | "分享") flag=Flag::Share show=|| later(Part::Share) />
        <When when=live(move || app.is(Flag::Printout)) show=|| later(Part::Handout) />
        <present::Blank />
    }
}

/// The classes that choose the page's layout.
fn classes(app: &App) -> String {
    let options = app.options();
    let modes = [
        (options.present, " present"),
        (options.embed, " embed"),
        (options.is_seeded(), " own-input"),
        (app.is(Flag::Awake), " awake"),
        (app.is(Flag::Inputs), " with-inputs"),
        (app.is(Flag::Code), " with-code"),
        (app.is(Flag::Alignments), " with-alignments"),
    ];
    let mut classes = ["app view-", options.view.key()].concat();
    classes.extend(modes.into_iter().filter(|mode| mode.0).map(|mode| mode.1));
    classes
}

fn mark_document(app: &App) {
    page::mark("lang", phrase!("en" | "zh-CN").text(app.lang()));
    page::mark("data-theme", app.theme().key());
    let mode = if app.is(Flag::Printout) {
        "handout"
    } else if app.options().present {
        "present"
    } else {
        "page"
    };
    page::mark("data-mode", mode);
    page::mark("data-size", &app.size.get().to_string());
    document().set_title(phrase!("KMP, step by step" | "KMP 算法分步演示").text(app.lang()));
}
