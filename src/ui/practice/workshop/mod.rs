//! The two tasks that run code. With the `split` feature, they and the interpreter are a WebAssembly file of their own.

mod bugs;
mod checker;
mod draft;
mod editor;
mod guesses;
mod my_code;
mod own_input;
mod viewer;

use leptos::prelude::*;
use wasm_split_helpers::SplitLoaderError;

use crate::formats::options::Task;
use crate::ui::later::FetchFailure;
use crate::ui::widgets::words;
use crate::words::prose::phrase;

type Tasks = fn(Task) -> AnyView;

#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(workshop, fallible))]
fn tasks() -> Result<Tasks, SplitLoaderError> {
    Ok(|task| if task == Task::Bugs { bugs::Bugs().into_any() } else { my_code::MyCode().into_any() })
}

#[component]
pub fn Workshop(task: Task) -> impl IntoView {
    let loaded = RwSignal::new(None::<Option<Tasks>>);
    let load = move || {
        loaded.set(None);
        #[cfg(feature = "split")]
        leptos::task::spawn_local(async move {
            let tasks = tasks().await;
            loaded.try_set(Some(tasks.ok()));
        });
        #[cfg(not(feature = "split"))]
        loaded.set(Some(tasks().ok()));
    };
    load();
    move || match loaded.get() {
        Some(Some(tasks)) => untrack(|| tasks(task)),
        Some(None) => view! { <FetchFailure retry=load /> }.into_any(),
        None => view! { <p class="prompt">{words(phrase!("Loading…" | "加载中…"))}</p> }.into_any(),
    }
}
