//! Choosing an algorithm, and its settings.

use std::ops::RangeInclusive;

use leptos::prelude::*;

use crate::algorithms::{Adjustable, Algorithm, BASES, Hashing, MODULI, Rule, Settings};
use crate::formats::link::within;
use crate::formats::notice::Notice;
use crate::formats::options::{Options, View};
use crate::ui::keyed::{KeyedState, keyed_view};
use crate::ui::state::App;
use crate::ui::widgets::{Choice, LineField, Select, words};
use crate::words::prose::{Phrase, phrase};

/// Watch's list of algorithms.
#[component]
pub fn Algorithms() -> impl IntoView {
    let app = App::get();
    view! {
        <Show when=|| app.options().view == View::Watch>
            <Select
                label=phrase!("Algorithm" | "算法")
                choices=Choice::all(Algorithm::title)
                chosen=|| app.options().algorithm
                choose=|algorithm| app.set_algorithm(Options { algorithm, ..app.options() })
            />
        </Show>
    }
}

/// The list of the algorithms that can race KMP.
#[component]
fn Rivals() -> impl IntoView {
    let app = App::get();
    let mut choices = Choice::all(Algorithm::title);
    choices.retain(|choice| choice.value != Algorithm::Kmp);
    view! {
        <span class="note">{words(phrase!("KMP against" | "KMP 对比"))}</span>
        <Select
            label=phrase!("Compare KMP with" | "与 KMP 对比的算法")
            choices
            chosen=|| app.options().against
            choose=|against| app.set_algorithm(Options { against, ..app.options() })
        />
    }
}

/// The open algorithm's own controls. In Compare, they begin with the choice of that algorithm.
#[component]
pub fn AlgorithmSettings() -> impl IntoView {
    let app = App::get();
    let settings = || app.options().settings;
    let set = |settings| app.set_algorithm(Options { settings, ..app.options() });
    let controls = move |adjustable| match adjustable {
        None | Some(Adjustable::Nothing) => ().into_any(),
        Some(Adjustable::Rule) => view! {
            <Select
                label=phrase!("Rule" | "规则")
                choices=Choice::all(Rule::title)
                chosen=move || settings().rule
                choose=move |rule| set(Settings { rule, ..settings() })
            />
        }
        .into_any(),
        Some(Adjustable::BaseAndModulus) => {
            let used = Memo::new(move |_| {
                let Hashing { base, modulus, .. } =
                    Hashing::new(&app.run().text, &app.run().pattern, settings());
                (base, modulus)
            });
            let (base, modulus) = (move || used.get().0, move || used.get().1);
            let set_base = move |base: u32| set(Settings { base: Some(base), ..settings() });
            let set_modulus = move |modulus: u32| set(Settings { modulus: Some(modulus), ..settings() });
            view! {
                <Number id="base" label=phrase!("Base" | "基数") range=BASES value=base set=set_base />
                <Number id="modulus" label=phrase!("Modulus" | "模数") range=MODULI value=modulus set=set_modulus />
            }
            .into_any()
        }
    };
    view! {
        <Show when=|| app.options().view == View::Compare><Rivals /></Show>
        {keyed_view(|| app.options().open_algorithm().description().map(|it| it.adjustable), controls)}
    }
}

/// A field for a whole number. What is not a number in `range` stays in the field, and is refused in a notice.
#[component]
fn Number(
    id: &'static str,
    label: &'static Phrase,
    range: RangeInclusive<u32>,
    #[prop(into)] value: Signal<u32>,
    #[prop(into)] set: Callback<u32>,
) -> impl IntoView {
    let app = App::get();
    let refused = KeyedState::<Option<String>>::new(move || value.get());
    let text = move || refused.get().unwrap_or_else(|| value.get().to_string());
    let edit = move |typed: String| {
        let number = within(typed.trim(), range.clone());
        let notice = Notice::OutOfRange { name: label, range: range.clone(), kept: value.get() };
        app.notices.set(number.is_none().then_some(notice).into_iter().collect());
        refused.set(number.is_none().then_some(typed));
        if let Some(number) = number {
            set.run(number);
        }
    };
    view! { <LineField id label text edit is_numeric=true /> }
}
