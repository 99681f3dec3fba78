//! The parts of the page that the opening view does not need.
//!
//! With the `split` feature, the release build moves everything that only [`parts`] reaches into a
//! second WebAssembly file. That is fetched at the first key or touch, or when a link needs it.
//! In every other build, the offline file included, it is simply there.

use std::sync::OnceLock;

use leptos::prelude::*;
use wasm_split_helpers::SplitLoaderError;

use super::widgets::{Button, Switch, action, live, words};
use crate::browser::events::listen;
use crate::words::prose::phrase;

#[derive(Clone, Copy)]
pub enum Part {
    Deck,
    Practice,
    Help,
    Share,
    Handout,
}

type Parts = fn(Part) -> AnyView;

#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(later, fallible))]
fn parts() -> Result<Parts, SplitLoaderError> {
    Ok(|part| match part {
        Part::Deck => super::deck::Deck().into_any(),
        Part::Practice => super::practice::Practice().into_any(),
        Part::Help => super::help::Help().into_any(),
        Part::Share => super::share::Share().into_any(),
        Part::Handout => super::printout::Printout().into_any(),
    })
}

static PARTS: OnceLock<Parts> = OnceLock::new();

#[derive(Clone, Copy)]
struct Loader {
    state: RwSignal<usize>,
}

const IDLE: usize = 0;
const LOADING: usize = 1;
const FAILED: usize = 2;
const READY: usize = 3;

impl Loader {
    fn load(self) {
        if matches!(self.state.get_untracked(), LOADING | READY) {
            return;
        }
        self.state.set(LOADING);
        let finish = move |loaded: Result<Parts, _>| {
            self.state.set(loaded.map_or(FAILED, |parts| {
                PARTS.get_or_init(|| parts);
                READY
            }));
        };
        #[cfg(feature = "split")]
        leptos::task::spawn_local(async move { finish(parts().await) });
        #[cfg(not(feature = "split"))]
        finish(parts());
    }
}

/// Fetches the rest as soon as the page is used, so that losing the network later costs nothing.
pub fn prepare() {
    let loader = Loader { state: RwSignal::new(IDLE) };
    provide_context(loader);
    for name in ["keydown", "pointerdown"] {
        listen(
            name,
            Box::new(move |_| {
                if loader.state.get_untracked() == IDLE {
                    loader.load();
                }
            }),
        );
    }
}

/// `part`, once it is there.
pub fn later(part: Part) -> AnyView {
    let loader = expect_context::<Loader>();
    loader.load();
    let show = move |state| {
        match (PARTS.get(), state) {
        (Some(parts), _) => parts(part),
        (None, FAILED) => view! {
            <div class="notice">
                <p role="alert">
                    {words(
                        phrase!(
                            "This part of the page could not be fetched. Check the network." | "这部分页面未能加载，请检查网络。"
                        ),
                    )}
                </p>
                <Button label=phrase!("Try again" | "重试") press=action(move |()| loader.load()) />
            </div>
        }
        .into_any(),
        _ => view! { <p class="prompt">{words(phrase!("Loading…" | "加载中…"))}</p> }.into_any(),
    }
    };
    view! { <Switch on=live(move || loader.state.get()) show=show /> }.into_any()
}
