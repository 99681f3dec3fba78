//! Placeholders for the parts of the page that the opening view does not need.
//!
//! A view asks for such a part by name, so it does not depend on the part's code. `parts.rs` lists the
//! components. They are fetched at the first key press, click or touch, or earlier if a link needs one.

use leptos::ev;
use leptos::prelude::*;

use super::loading::Loader;
use super::state::RunsStarter;
use super::widgets::Button;
use crate::words::prose::phrase;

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
    CleanUpOffer,
    NotationChoices,
    ExampleChoices,
    AlgorithmSettings,
    /// The note under the listing in the code panel.
    Caveat,
    /// The list of languages, for an algorithm that does not have them all.
    FewerLanguages,
    History,
    ProofLink,
    Panner,
}

/// What the second WebAssembly file provides.
#[derive(Clone, Copy)]
pub struct Parts {
    pub view: fn(Part) -> AnyView,
    pub start_runs: RunsStarter,
}

/// Fetches the parts as soon as the page is used, so that they are there if the network fails later.
pub fn prepare(loader: Loader<Parts>) {
    provide_context(loader);
    window_event_listener(ev::keydown, move |_| loader.load_once());
    window_event_listener(ev::pointerdown, move |_| loader.load_once());
}

/// Loads the parts, and says "Loading…" or why that has failed.
pub fn status() -> AnyView {
    let loader = expect_context::<Loader<Parts>>();
    loader.load();
    (move || loader.status()).into_any()
}

/// Shows `part` while `when` is true, loading its code first if necessary.
#[component]
pub fn Later(part: Part, #[prop(into, default = true.into())] when: Signal<bool>) -> impl IntoView {
    view! { <Show when=move || when.get()>{fetched(part)}</Show> }
}

/// Like [`Later`], for a `part` that covers the page. While it loads, a placeholder with a Close button is
/// shown.
#[component]
pub fn LaterSheet(
    part: Part,
    #[prop(into)] when: Signal<bool>,
    #[prop(into)] close: Callback<()>,
) -> impl IntoView {
    let loader = expect_context::<Loader<Parts>>();
    let is_ready = Memo::new(move |_| loader.get().is_some());
    let placeholder = move || {
        loader.load();
        view! {
            <div class="awaited">
                {move || loader.status()}
                <Button label=phrase!("Close" | "关闭") press=close />
            </div>
        }
    };
    view! {
        <Show when=move || when.get()>
            <Show when=move || is_ready.get() fallback=placeholder>{fetched(part)}</Show>
        </Show>
    }
}

fn fetched(part: Part) -> impl IntoView {
    let loader = expect_context::<Loader<Parts>>();
    loader.load();
    move || match loader.get() {
        Some(parts) => (parts.view)(part),
        // These parts are optional extras, so a "Loading…" message in their place would only distract.
        None if matches!(
            part,
            Part::ProofLink
                | Part::Panner
                | Part::CleanUpOffer
                | Part::AlgorithmSettings
                | Part::FewerLanguages
        ) =>
        {
            ().into_any()
        }
        None => loader.status(),
    }
}
