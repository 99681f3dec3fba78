//! The list of the languages in which a learner can write code.

use leptos::prelude::*;

use super::{Choice, Select, words};
use crate::watch::listing::Code;
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

#[component]
pub fn OwnLanguage(
    #[prop(into)] chosen: Signal<Code>,
    #[prop(into)] choose: Callback<Code>,
) -> impl IntoView {
    let choice = |value: Code| Choice { value, key: Some(value.key()), name: words(value.language().title) };
    view! {
        <Select
            label=phrase!("Language" | "语言")
            choices=Code::RUNNABLE.map(choice).into()
            chosen=move || chosen.get()
            choose=move |code| choose.run(code)
        />
    }
}
