//! The browser's own drop-down list.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlSelectElement;

use super::{Action, Live, action, effect, words};
use crate::words::prose::Phrase;

/// `options` are each choice's value and name; `chosen` and `choose` use their indices.
#[component]
pub fn Select(
    label: &'static Phrase,
    options: Vec<(&'static str, Live<String>)>,
    chosen: Live<usize>,
    choose: Action<usize>,
) -> impl IntoView {
    let node = NodeRef::<leptos::html::Select>::new();
    // A choice may be refused, so the list is set from the state after each one too.
    let changes = RwSignal::new(0_usize);
    effect(action(move |()| {
        changes.track();
        if let Some(select) = node.get() {
            select.set_selected_index(chosen() as i32);
        }
    }));
    let on_change = move |event: web_sys::Event| {
        choose(
            event.target().map_or(0, |select| select.unchecked_into::<HtmlSelectElement>().selected_index())
                as usize,
        );
        changes.set(0);
    };
    let options: Vec<_> = options
        .into_iter()
        .map(|(value, name)| view! { <option value=(!value.is_empty()).then_some(value)>{name}</option> })
        .collect();
    view! {
        <select node_ref=node aria-label=words(label) on:change=on_change>
            {options}
        </select>
    }
}
