//! The Leptos components. They show the state in [`state::App`], using text and pictures that the other
//! modules produce.

mod commands;
mod controls;
mod deck;
mod handout;
mod header;
mod help;
mod inputs;
mod keyed;
mod keys;
mod later;
mod learn;
mod loading;
mod parts;
mod practice;
mod present;
mod saving;
mod share;
mod stage;
mod state;
mod watch;
mod whole_table;
mod widgets;
mod workshop;

use leptos::prelude::*;

use self::later::{Later, LaterSheet, Part};
use self::state::{App, Overlay, Speed};
use self::widgets::Tempo;
use crate::browser::page;
use crate::formats::options::View;
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// Starts the app in the page's body.
pub fn start() {
    page::log_panics();
    leptos::mount::mount_to_body(Page);
    page::set_root_attribute("data-started", "");
    if let Some(splash) = page::find("#splash") {
        splash.remove();
    }
}

#[component]
fn Page() -> impl IntoView {
    let loader = loading::loader!(parts::parts);
    let app = App::start(move || Some(loader.get()?.start_runs));
    keys::listen(app, commands::Commands::provide());
    present::wake_on_pointer(app);
    widgets::close_menus_when_done();
    later::prepare(loader);
    Effect::new(|| update_document(app));
    provide_context(Signal::derive(|| tempo(app)));

    let open = Memo::new(|_| {
        let view = app.options().view;
        (matches!(view, View::Learn | View::Practice) || app.has_pattern()).then_some(view)
    });
    let is_waiting = Memo::new(|_| app.awaits_code());
    let main = move || match open.get() {
        Some(View::Watch) if is_waiting.get() => later::status(),
        Some(View::Learn) => view! { <Later part=Part::Learn /> }.into_any(),
        Some(View::Watch) => view! { <watch::Watch /> }.into_any(),
        Some(View::Why | View::Compare) => view! { <Later part=Part::Deck /> }.into_any(),
        Some(View::Practice) => view! { <Later part=Part::Practice /> }.into_any(),
        None => view! { <inputs::Prompt /> }.into_any(),
    };
    let sheet = |part, overlay| {
        view! { <LaterSheet part when=move || app.shows(overlay) close=|| app.overlay.set(None) /> }
    };
    view! {
        <div class=|| classes(app)>
            <header>
                <header::Header />
                <Later part=Part::PresentBar when=|| app.options().present />
                <inputs::Inputs />
            </header>
            <main>{main}</main>
        </div>
        {sheet(Part::Help, Overlay::Help)}
        {sheet(Part::Share, Overlay::Share)}
        {sheet(Part::Handout, Overlay::Handout)}
        {sheet(Part::WholeTable, Overlay::Table)}
        <LaterSheet part=Part::Blank when=app.presenter.blank close=|| app.presenter.blank.set(false) />
    }
}

/// The speed of animations. They are turned off when playback is faster than 2×.
fn tempo(app: &App) -> Tempo {
    match app.speed.get() {
        _ if !app.is_playing() => Tempo::Normal,
        Speed::Half | Speed::Normal => Tempo::Normal,
        Speed::Double => Tempo::Double,
        _ => Tempo::Off,
    }
}

/// The classes that choose the page's layout.
fn classes(app: &App) -> String {
    let options = app.options();
    let presenter = app.presenter;
    let modes = [
        (options.present, " present"),
        (options.embed, " embed"),
        (options.is_seeded(), " own-input"),
        (presenter.awake.get(), " awake"),
        (presenter.inputs.get(), " with-inputs"),
        (presenter.code.get(), " with-code"),
        (presenter.alignments.get(), " with-alignments"),
    ];
    let mut classes = format!("app view-{}", options.view.key());
    if options.view == View::Practice {
        classes += &format!(" task-{}", options.task.key());
    }
    classes.extend(modes.into_iter().filter_map(|(on, class)| on.then_some(class)));
    classes
}

fn update_document(app: &App) {
    page::set_root_attribute("lang", app.lang().tag());
    page::set_root_attribute("data-theme", app.theme().key());
    let mode = if app.shows(Overlay::Handout) {
        "handout"
    } else if app.options().present {
        "present"
    } else {
        "page"
    };
    page::set_root_attribute("data-mode", mode);
    page::set_root_attribute("data-zoom", app.presenter.zoom.get().key());
    document().set_title(phrase!("KMP, step by step" | "KMP 算法分步演示").text(app.lang()));
}
