//! The browser's own drop-down list.

use std::sync::Arc;

use leptos::html;
use leptos::prelude::*;
use web_sys::{Event, HtmlSelectElement};

use super::words;
use crate::words::keyed::Keyed;
use crate::words::prose::Phrase;

pub struct Choice<T> {
    pub value: T,
    /// The option's `value` attribute. Without one, the browser uses the name.
    pub key: Option<&'static str>,
    pub name: Signal<String>,
}

impl<T: Keyed> Choice<T> {
    /// Every value of `T`, named by `title`.
    pub fn all(title: fn(T) -> &'static Phrase) -> Vec<Self> {
        let choice = |&value: &T| Self { value, key: Some(value.key()), name: words(title(value)) };
        T::ALL.iter().map(choice).collect()
    }
}

#[component]
pub fn Select<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static Phrase,
    choices: Vec<Choice<T>>,
    chosen: impl Fn() -> T + Send + Sync + 'static,
    choose: impl Fn(T) + Send + Sync + 'static,
) -> impl IntoView {
    let values: Arc<[T]> = choices.iter().map(|choice| choice.value).collect();
    let options = choices.into_iter().map(|Choice { key, name, .. }| (key, name)).collect();
    let selected = {
        let values = values.clone();
        move || values.iter().position(|&value| value == chosen()).expect("what is chosen is a choice")
    };
    list(label, options, Signal::derive(selected), Callback::new(move |index: usize| choose(values[index])))
}

/// The `<select>` element. It identifies options by index instead of being generic, so it is compiled only
/// once.
fn list(
    label: &'static Phrase,
    options: Vec<(Option<&'static str>, Signal<String>)>,
    selected: Signal<usize>,
    select: Callback<usize>,
) -> AnyView {
    let node = NodeRef::<html::Select>::new();
    Effect::new(move || {
        if let Some(element) = node.get() {
            element.set_selected_index(selected.get() as i32);
        }
    });
    let on_change = move |event: Event| {
        let element = event_target::<HtmlSelectElement>(&event);
        // A list that is removed while it is open still sends a change event, after its callback has been
        // disposed.
        select.try_run(element.selected_index() as usize);
        // The app may have rejected the choice, so show the one that is really selected.
        if let Some(index) = selected.try_get() {
            element.set_selected_index(index as i32);
        }
    };
    let option =
        |(key, name): (Option<&'static str>, Signal<String>)| view! { <option value=key>{name}</option> };
    view! {
        <select node_ref=node aria-label=words(label) on:change=on_change>
            {options.into_iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}
