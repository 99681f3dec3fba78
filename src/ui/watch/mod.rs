//! Watch: the stage with its narration and controls, the alignments, and the code.

mod alignments;
mod history;
mod listing;
mod pager;

use leptos::prelude::*;

pub use self::history::History;
pub use self::listing::{Caveat, FewerLanguages};
use super::controls::Controls;
use super::later::{Later, Part};
use super::stage::Stage;
use super::state::App;
use super::widgets::{Say, words};
use crate::engine::Step;
use crate::explain;
use crate::formats::link::Link;
use crate::formats::options::{Options, View};
use crate::watch::hooks::Hooks;
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

#[component]
pub fn Watch() -> impl IntoView {
    let app = App::get();
    // In Present, a panel is hidden until the presenter opens it. An embedded page has no panels.
    let shows = |is_open: RwSignal<bool>| {
        move || if app.options().present { is_open.get() } else { !app.options().embed }
    };
    view! {
        <div class="watch">
            <section class="panel theatre" aria-label=words(phrase!("Stage" | "演示区"))>
                <Later part=Part::Caption when=|| app.options().present />
                <HookedStage />
                <Narration />
                <Controls />
            </section>
            <Show when=shows(app.presenter.alignments)>
                <alignments::Alignments />
            </Show>
            <Show when=shows(app.presenter.code)>
                <listing::Listing />
            </Show>
        </div>
    }
}

/// The stage, with the `data-` attributes that `docs/links.md` documents for automated tests.
#[component]
fn HookedStage() -> impl IntoView {
    let app = App::get();
    let hooks = Memo::new(|_| app.walkthrough().hooks(app.step()));
    let optional = |read: fn(Hooks) -> Option<String>| Signal::derive(move || read(hooks.get()));
    let hook = |read: fn(Hooks) -> String| Signal::derive(move || Some(read(hooks.get())));
    view! {
        <div
            class="stage"
            data-stage=""
            data-step=hook(|hooks| hooks.step.to_string())
            data-last-step=hook(|hooks| hooks.last_step.to_string())
            data-phase=hook(|hooks| hooks.phase.to_string())
            data-event=hook(|hooks| hooks.event.to_string())
            data-i=hook(|hooks| hooks.i.to_string())
            data-j=hook(|hooks| hooks.j.to_string())
            data-n=hook(|hooks| hooks.n.to_string())
            data-m=hook(|hooks| hooks.m.to_string())
            data-comparisons=hook(|hooks| hooks.comparisons.to_string())
            data-matches=hook(|hooks| hooks.matches.to_string())
            data-alignment=hook(|hooks| hooks.alignment.to_string())
            data-hash=optional(|hooks| Some(hooks.hash?.to_string()))
            data-algorithm=Signal::derive(|| Some(app.options().algorithm.key().to_owned()))
        >
            <Stage step=|| app.step() asking=|| app.options().ask />
        </div>
    }
}

#[component]
fn Narration() -> impl IntoView {
    let app = App::get();
    let prose = || {
        let question = app.options().ask.then(|| app.runs()?.details().question(app.step(), app.lang()));
        question.flatten().unwrap_or_else(|| app.walkthrough().sentence(app.step(), app.lang()))
    };
    let lesson = || {
        let here = app.link_to_start();
        Link { options: Options { view: View::Learn, ..here.options }, ..here }.fragment()
    };
    let announced = || if app.is_playing() { "off" } else { "polite" };

    view! {
        <div class="narration">
            <p data-narration="" aria-atomic="true" aria-live=announced>
                <Say prose />
            </p>
            <Show when=|| app.step() == Step::FIRST && !app.options().present && !app.options().embed>
                <a class="invitation" href=lesson>{words(phrase!("New to KMP? Take the lesson" | "初学 KMP？先上入门课"))}</a>
            </Show>
            <Later part=Part::ProofLink when=|| app.walkthrough().has_proof(app.step()) && !app.options().present />
        </div>
    }
}

#[component]
pub fn ProofLink() -> impl IntoView {
    let app = App::get();
    let proof = || explain::why::proof(app.link()).fragment();
    view! { <a href=proof>{words(phrase!("Why is this safe?" | "为什么不会漏掉匹配？"))}</a> }
}
