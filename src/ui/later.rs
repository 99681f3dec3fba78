//! The parts of the page that the opening view does not need.
//!
//! With the `split` feature, the release build moves everything that only [`parts`] reaches into a
//! second WebAssembly file. That is fetched at the first key or touch, or when a link needs it.
//! In every other build, the offline file included, it is simply there.

use leptos::ev;
use leptos::prelude::*;
use wasm_split_helpers::SplitLoaderError;

use super::widgets::{Button, words};
use super::{deck, handout, help, inputs, learn, practice, present, share};
use crate::browser::{address, page};
use crate::formats::failure::Failure;

use crate::watch::listing::{self, Code};
use crate::words::prose::phrase;

/// The whole app in one file, beside the page.
pub const OFFLINE_FILE: &str = "kmp-offline.html";

#[derive(Clone, Copy)]
pub enum Part {
    Learn,
    Deck,
    Practice,
    Help,
    Share,
    Handout,
    WholeTable,
    PresentBar,
    Caption,
    AskButton,
    Blank,
    Notices,
    SourceBar,
    BareOffer,
    NotationChoices,
    ExampleChoices,
    /// What the code panel says about a program in a real language.
    Caveat,
    History,
    ProofLink,
    Panner,
}

#[derive(Clone, Copy)]
struct Parts {
    view: fn(Part) -> AnyView,
    template: fn(Code) -> &'static str,
}

#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(later, fallible))]
fn parts() -> Result<Parts, SplitLoaderError> {
    Ok(Parts { view, template: listing::template })
}

fn view(part: Part) -> AnyView {
    match part {
        Part::Learn => learn::Learn().into_any(),
        Part::Deck => deck::Deck().into_any(),
        Part::Practice => practice::Practice().into_any(),
        Part::Help => help::Help().into_any(),
        Part::Share => share::Share().into_any(),
        Part::Handout => handout::Handout().into_any(),
        Part::WholeTable => super::whole_table::WholeTable().into_any(),
        Part::PresentBar => present::PresentBar().into_any(),
        Part::Caption => present::Caption().into_any(),
        Part::AskButton => present::AskButton().into_any(),
        Part::Blank => present::Blank().into_any(),
        Part::Notices => inputs::Notices().into_any(),
        Part::SourceBar => inputs::SourceBar().into_any(),
        Part::BareOffer => inputs::BareOffer().into_any(),
        Part::NotationChoices => inputs::NotationChoices().into_any(),
        Part::ExampleChoices => inputs::ExampleChoices().into_any(),
        Part::History => super::watch::History().into_any(),
        Part::ProofLink => super::watch::ProofLink().into_any(),
        Part::Panner => super::stage::Panner().into_any(),
        Part::Caveat => super::watch::Caveat().into_any(),
    }
}

#[derive(Clone, Copy)]
enum State {
    Idle,
    Loading,
    Failed,
    Ready(Parts),
}

#[derive(Clone, Copy)]
struct Loader(RwSignal<State>);

impl Loader {
    fn load(self) {
        let Self(state) = self;
        if matches!(state.get_untracked(), State::Loading | State::Ready(_)) {
            return;
        }
        state.set(State::Loading);
        let finish = move |loaded: Result<Parts, _>| state.set(loaded.map_or(State::Failed, State::Ready));
        #[cfg(feature = "split")]
        leptos::task::spawn_local(async move { finish(parts().await) });
        #[cfg(not(feature = "split"))]
        finish(parts());
    }

    fn load_once(self) {
        if matches!(self.0.get_untracked(), State::Idle) {
            self.load();
        }
    }
}

/// Fetches the rest as soon as the page is used, so that losing the network later costs nothing.
pub fn prepare() {
    let loader = Loader(RwSignal::new(State::Idle));
    provide_context(loader);
    window_event_listener(ev::keydown, move |_| loader.load_once());
    window_event_listener(ev::pointerdown, move |_| loader.load_once());
}

/// The template of each language of listing, once it is there.
pub fn templates() -> impl Fn(Code) -> Option<&'static str> + Copy {
    let Loader(state) = expect_context();
    move |code| match (code, state.get()) {
        (Code::Pseudo, _) => Some(listing::PSEUDOCODE),
        (_, State::Ready(parts)) => Some((parts.template)(code)),
        _ => None,
    }
}

/// `part`, once it is there, and only while `when` holds.
#[component]
pub fn Later(part: Part, #[prop(into, default = true.into())] when: Signal<bool>) -> impl IntoView {
    view! { <Show when=move || when.get()>{fetched(part)}</Show> }
}

/// A `part` that covers the page. Until it has arrived, a box that can be closed stands in for it.
#[component]
pub fn LaterSheet(
    part: Part,
    #[prop(into)] when: Signal<bool>,
    #[prop(into)] close: Callback<()>,
) -> impl IntoView {
    let loader = expect_context::<Loader>();
    let is_ready = Memo::new(move |_| matches!(loader.0.get(), State::Ready(_)));
    let stand_in = move || {
        loader.load();
        view! {
            <div class="awaited">
                {move || waiting(loader)}
                <Button label=phrase!("Close" | "关闭") press=close />
            </div>
        }
    };
    view! {
        <Show when=move || when.get()>
            <Show when=move || is_ready.get() fallback=stand_in>{fetched(part)}</Show>
        </Show>
    }
}

fn fetched(part: Part) -> impl IntoView {
    let loader = expect_context::<Loader>();
    loader.load();
    move || match loader.0.get() {
        State::Ready(parts) => (parts.view)(part),
        // These are extras to what is on screen, and would only be in its way.
        _ if matches!(part, Part::ProofLink | Part::Panner | Part::BareOffer) => ().into_any(),
        _ => waiting(loader),
    }
}

fn waiting(loader: Loader) -> AnyView {
    match loader.0.get() {
        State::Failed => view! { <FetchFailure retry=move || loader.load() /> }.into_any(),
        _ => view! { <p class="prompt">{words(phrase!("Loading…" | "加载中…"))}</p> }.into_any(),
    }
}

/// Why the last fetch of a part failed, and the way out.
#[component]
pub fn FetchFailure(#[prop(into)] retry: Callback<()>) -> impl IntoView {
    let failure = Failure::named(page::marked(Failure::ATTRIBUTE));
    let (label, press) = match failure {
        Failure::Network | Failure::Refused => (phrase!("Try again" | "重试"), retry),
        Failure::NewRelease => (phrase!("Reload" | "刷新"), Callback::new(|()| address::reload())),
    };
    let offline = (failure == Failure::Refused).then(|| {
        let label = phrase!("Open the one-file version" | "打开单文件离线版");
        view! { <Button label press=|| address::move_to(OFFLINE_FILE) /> }
    });
    view! {
        <div class="notice failure">
            <p role="alert">{words(failure.explanation())}</p>
            <Button label press />
            {offline}
        </div>
    }
}
