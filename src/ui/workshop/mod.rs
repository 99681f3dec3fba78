//! The two tasks that run code. With the `split` feature, they and the interpreter are a WebAssembly file of their own.

mod bugs;
mod checker;
mod contract;
mod draft;
mod editor;
mod my_code;
mod own_input;
mod viewer;

use leptos::prelude::*;
use wasm_split_helpers::SplitLoaderError;

use crate::formats::options::Task;
use crate::ui::loading::loader;

type Tasks = fn(Task) -> AnyView;

#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(workshop, fallible))]
fn tasks() -> Result<Tasks, SplitLoaderError> {
    Ok(|task| if task == Task::Bugs { bugs::Bugs().into_any() } else { my_code::MyCode().into_any() })
}

#[component]
pub fn Workshop(task: Task) -> impl IntoView {
    let loader = loader!(tasks);
    loader.load();
    move || match loader.get() {
        Some(tasks) => untrack(|| tasks(task)),
        None => loader.status(),
    }
}
