//! The list of textbooks.

use leptos::prelude::*;

use super::{Choice, Select, lang};
use crate::watch::notation::{Notation, offered};
use crate::words::prose::{Phrase, say};

/// Each table with the best known of its books. Those that the reader is likeliest to have come first.
fn choices() -> Vec<Choice<&'static Notation>> {
    let lang = lang();
    let choice = |value: &'static Notation| {
        let name = move || {
            let [title, book] = [value.title, value.description().best_known].map(|it| it.text(lang.get()));
            say!(lang.get(), "{0}: {1}" | "{0}：{1}", title, book).plain()
        };
        Choice { value, key: Some(value.key), name: Signal::derive(name) }
    };
    offered(lang.get()).map(choice).into()
}

#[component]
pub fn BookChoice(
    label: &'static Phrase,
    #[prop(into)] chosen: Signal<&'static Notation>,
    #[prop(into)] choose: Callback<&'static Notation>,
) -> impl IntoView {
    move || view! { <Select label choices=choices() chosen=move || chosen.get() choose=move |book| choose.run(book) /> }
}
