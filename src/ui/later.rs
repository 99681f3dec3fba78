//! Placeholders for the parts of the page that the opening view does not need.
//!
//! A view asks for such a part by name, so it does not depend on the part's code. `parts.rs` lists the
//! components. They are fetched at the first key or touch, or when a link needs one.

use leptos::ev;
use leptos::prelude::*;

use super::loading::Loader;
use super::widgets::Button;
use crate::watch::listing::{self, Code};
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
    BareOffer,
    NotationChoices,
    ExampleChoices,
    /// What the code panel says about a program in a real language.
    Caveat,
    History,
    ProofLink,
    Panner,
}

/// What the second WebAssembly file provides.
#[derive(Clone, Copy)]
pub struct Parts {
    pub view: fn(Part) -> AnyView,
    pub template: fn(Code) -> &'static str,
}

/// Fetches the parts as soon as the page is used, so that they are there if the network fails later.
pub fn prepare(loader: Loader<Parts>) {
    provide_context(loader);
    window_event_listener(ev::keydown, move |_| loader.load_once());
    window_event_listener(ev::pointerdown, move |_| loader.load_once());
}

/// The template of each language of listing, once it is there.
pub fn templates() -> impl Fn(Code) -> Option<&'static str> + Copy {
    let loader = expect_context::<Loader<Parts>>();
    move |code| match code {
        Code::Pseudo => Some(listing::PSEUDOCODE),
        _ => loader.get().map(|parts| (parts.template)(code)),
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
    let loader = expect_context::<Loader<Parts>>();
    let is_ready = Memo::new(move |_| loader.get().is_some());
    let stand_in = move || {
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
            <Show when=move || is_ready.get() fallback=stand_in>{fetched(part)}</Show>
        </Show>
    }
}

fn fetched(part: Part) -> impl IntoView {
    let loader = expect_context::<Loader<Parts>>();
    loader.load();
    move || match loader.get() {
        Some(parts) => (parts.view)(part),
        // These only add to what is on screen, so a "Loading…" in their place would be in the way.
        None if matches!(part, Part::ProofLink | Part::Panner | Part::BareOffer) => ().into_any(),
        None => loader.status(),
    }
}
