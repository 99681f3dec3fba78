//! Loading code that the release build keeps in a separate WebAssembly file.
//!
//! The `wasm_split` attribute moves a function into such a file, together with everything that only it
//! uses. This happens only with the `split` feature. In other builds, the offline file among them, the
//! code is already there and loads at once.

mod failure;

use leptos::prelude::*;

use self::failure::FetchFailure;
use super::widgets::words;
use crate::words::prose::phrase;

#[derive(Clone, Copy)]
enum State<T> {
    Idle,
    Loading,
    Failed,
    Ready(T),
}

/// Fetches one file, and holds what the function in it returns. Make one with [`loader!`].
#[derive(Clone, Copy)]
pub struct Loader<T> {
    state: RwSignal<State<T>>,
    fetch: fn(Self),
}

/// A [`Loader`] for a function that has the `wasm_split` attribute, which makes the function `async`.
macro_rules! loader {
    ($function:path) => {
        $crate::ui::loading::Loader::new(|loader| {
            #[cfg(feature = "split")]
            leptos::task::spawn_local(async move { loader.finish($function().await.ok()) });
            #[cfg(not(feature = "split"))]
            loader.finish($function().ok());
        })
    };
}

pub(super) use loader;

impl<T: Copy + Send + Sync + 'static> Loader<T> {
    /// `fetch` must call [`Self::finish`], at once or later.
    pub fn new(fetch: fn(Self)) -> Self {
        Self { state: RwSignal::new(State::Idle), fetch }
    }

    pub fn finish(self, loaded: Option<T>) {
        // The view that wanted the code may have left the page by now.
        self.state.try_set(loaded.map_or(State::Failed, State::Ready));
    }

    /// Starts loading, or tries again after a failure.
    pub fn load(self) {
        if matches!(self.state.get_untracked(), State::Idle | State::Failed) {
            self.state.set(State::Loading);
            (self.fetch)(self);
        }
    }

    /// Starts loading, but does not try again after a failure.
    pub fn load_once(self) {
        if matches!(self.state.get_untracked(), State::Idle) {
            self.load();
        }
    }

    pub fn get(self) -> Option<T> {
        if let State::Ready(loaded) = self.state.get() { Some(loaded) } else { None }
    }

    /// What to show until the code has arrived: "Loading…", or why loading failed.
    pub fn status(self) -> AnyView {
        match self.state.get() {
            State::Failed => view! { <FetchFailure retry=move || self.load() /> }.into_any(),
            _ => view! { <p class="prompt">{words(phrase!("Loading…" | "加载中…"))}</p> }.into_any(),
        }
    }
}
