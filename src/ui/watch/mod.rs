//! Watch: the stage with its narration and controls, the alignments, and the code.

mod alignments;
mod listing;
mod pager;

use leptos::prelude::*;

use super::controls::Controls;
use super::stage::Stage;
use super::state::{App, Flag};
use super::widgets::{Live, Say, When, live, words};
use crate::engine::{Event, Frame, Pass, Trace};
use crate::formats::options::{Card, View};
use crate::watch::narration::{counters, narrate};
use crate::watch::timeline::scale;
use crate::words::prose::{Prose, phrase, say};

#[component]
pub fn Watch() -> impl IntoView {
    let app = App::get();
    let called_up =
        move |flag| live(move || if app.options().present { app.is(flag) } else { !app.options().embed });
    view! {
        <div class="watch">
            <section class="panel theatre" aria-label=words(phrase!("Stage" | "演示区"))>
                <When when=live(move || app.options().present) show=|| Caption().into_any() />
                <HookedStage />
                <Narration />
                <Controls />
            </section>
            <When when=called_up(Flag::Alignments) show=|| alignments::Alignments().into_any() />
            <When when=called_up(Flag::Code) show=|| listing::Listing().into_any() />
        </div>
    }
}

/// The stage, with the attributes that `docs/links.md` promises to tests.
#[component]
fn HookedStage() -> impl IntoView {
    let app = App::get();
    let hook =
        move |read: fn(&Trace, &Frame) -> usize| live(move || read(&app.trace(), &app.frame()).to_string());
    view! {
        <div
            class="stage"
            data-stage=""
            data-step=hook(|_, frame| frame.step)
            data-last-step=hook(|trace, _| trace.last_step())
            data-phase=live(move || {
                if app.frame().pass == Pass::Search { "search" } else { "table" }.to_owned()
            })
            data-event=live(move || app.frame().event.key().to_owned())
            data-i=hook(|_, frame| if let Event::Fill { entry, .. } = frame.event { entry } else { frame.i })
            data-j=hook(|_, frame| frame.j)
            data-n=hook(|trace, _| trace.n())
            data-m=hook(|trace, _| trace.m())
            data-comparisons=hook(|_, frame| frame.comparisons)
            data-matches=hook(|_, frame| frame.matches)
        >
            <Stage shown=live(move || (app.frame(), app.question())) />
        </div>
    }
}

#[component]
fn Narration() -> impl IntoView {
    let app = App::get();
    let prose = move || match app.question() {
        Some(question) => question.ask(&app.trace(), app.lang()),
        None => narrate(&app.trace(), &app.frame(), app.lang()),
    };
    let proof = move || {
        let mut link = app.link();
        (link.options.view, link.options.card) = (View::Why, Some(Card::Jump));
        link.fragment()
    };
    let jumped = move || app.frame().pass == Pass::Search && app.frame().event.fallback().is_some();
    let link = move || {
        view! { <a href=live(proof)>{words(phrase!("Why is this safe?" | "为什么不会漏掉匹配？"))}</a> }
            .into_any()
    };
    view! {
        <div class="narration">
            <p
                data-narration=""
                aria-atomic="true"
                aria-live=live(move || if app.is(Flag::Playing) { "off" } else { "polite" }.to_owned())
            >
                <Say prose=live(prose) />
            </p>
            <When when=live(jumped) show=link />
        </div>
    }
}

/// Present's top line and progress bar.
#[component]
fn Caption() -> impl IntoView {
    let app = App::get();
    let phase = move |label: Live<Prose>, search: bool| {
        let class = move || if (app.frame().pass == Pass::Search) == search { "now" } else { "" }.to_owned();
        view! {
            <span class=live(class)>
                <Say prose=label />
            </span>
        }
    };
    let progress =
        move || ["--done:", &scale(app.step(), app.trace().last_step(), 1000).to_string()].concat();
    view! {
        <div class="caption">
            {phase(
                live(move || {
                    say!(app.lang(), "1. Build {0}" | "① 求 {0} 数组", app.trace().table.name())
                }),
                false,
            )} {phase(live(move || say!(app.lang(), "2. Search" | "② 匹配")), true)} <p>
                <Say prose=live(move || counters(&app.frame(), app.lang())) />
            </p>
        </div>
        <div class="progress" style=live(progress)></div>
    }
}
