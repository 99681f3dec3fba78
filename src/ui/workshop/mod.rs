//! Everything that runs a learner's code. With the `split` feature, this and the interpreter are a WebAssembly file of their own.

mod bugs;
mod checker;
mod contract;
mod draft;
mod editor;
mod hints;
mod my_code;
mod own_input;
mod problems;
mod solving;
mod trial;
mod viewer;
mod writing;

use leptos::prelude::*;
use wasm_split_helpers::SplitLoaderError;

use crate::learn::code::{Stage, Trial};
use crate::ui::loading::loader;

#[derive(Clone)]
pub enum Tool {
    MyCode,
    Bugs,
    Problems,
    /// In the lesson: the run of a wrong line that the learner has picked.
    Trial(Trial),
    /// In the lesson: writing KMP from memory.
    Writing(Stage),
}

#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(workshop, fallible))]
fn tools() -> Result<fn(Tool) -> AnyView, SplitLoaderError> {
    Ok(|tool| match tool {
        Tool::MyCode => my_code::MyCode().into_any(),
        Tool::Bugs => bugs::Bugs().into_any(),
        Tool::Problems => problems::Problems().into_any(),
        Tool::Trial(trial) => view! { <trial::WrongLine trial /> }.into_any(),
        Tool::Writing(stage) => view! { <writing::Writing stage /> }.into_any(),
    })
}

#[component]
pub fn Workshop(tool: Tool) -> impl IntoView {
    let loader = loader!(tools);
    loader.load();
    move || match loader.get() {
        Some(tools) => untrack(|| tools(tool.clone())),
        None => loader.status(),
    }
}
