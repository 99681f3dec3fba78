//! Drop-down lists that show what the checker guessed about the code, and let the learner change each guess.

use std::sync::Arc;

use leptos::prelude::*;

use crate::practice::code::{Entry, Kind, Overrides, Report};
use crate::program::Language;
use crate::ui::widgets::{Choice, Select, lang, words};
use crate::words::prose::{Phrase, phrase};

/// A drop-down list of `choices`. If nothing is `chosen`, the list starts with a placeholder that shows
/// `label`.
fn list<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static Phrase,
    choices: Vec<(T, Signal<String>)>,
    chosen: Option<T>,
    choose: impl Fn(Option<T>) + Send + Sync + 'static,
) -> AnyView {
    let nothing = chosen.is_none().then(|| (None, words(label)));
    let all = nothing.into_iter().chain(choices.into_iter().map(|(value, name)| (Some(value), name)));
    let choices = all.map(|(value, name)| Choice { value, key: None, name }).collect();
    view! { <Select label choices chosen=move || chosen choose /> }.into_any()
}

/// The three lists. `choices` is in the format that links use, and `choose` receives the new choices in that
/// format.
#[component]
pub fn Guesses(
    #[prop(into)] source: Signal<String>,
    #[prop(into)] report: Signal<Option<Arc<Report>>>,
    #[prop(into)] choices: Signal<String>,
    #[prop(into)] choose: Callback<String>,
) -> impl IntoView {
    let lang = lang();
    let overrides = Memo::new(move |_| Overrides::read(&choices.get(), &source.read()));
    // After an edit there is no report, so the source is parsed here to get the name of the chosen function.
    let program = move || match report.get() {
        Some(report) => report.program.clone(),
        None => overrides.get().entry.and_then(|_| overrides.get().program(&source.read())).map(Arc::new),
    };
    let apply = Callback::new(move |overrides: Overrides| choose.run(overrides.spell(program().as_deref())));
    let language = Memo::new(move |_| overrides.get().language.or_else(|| Some(report.get()?.language)));
    let entry = Memo::new(move |_| overrides.get().entry.or_else(|| report.get()?.entry));
    let kind = Memo::new(move |_| {
        overrides.get().kind.or_else(|| Some(report.get()?.subject.as_ref()?.setup.reading.kind))
    });
    let entries = Memo::new(move |_| {
        let titled = |program: Arc<_>| {
            Entry::all(&program).into_iter().map(|it| (it, it.title(&program, lang.get()))).collect()
        };
        program().map_or_else(Vec::new, titled)
    });
    let languages = move || {
        let choices = Language::ALL.map(|language| (language, language.title().into())).into();
        let choose = move |language| apply.run(Overrides { language, ..Overrides::default() });
        list(phrase!("Language" | "语言"), choices, language.get(), choose)
    };
    let functions = move || {
        let choices: Vec<(Entry, _)> =
            entries.get().into_iter().map(|(entry, title)| (entry, title.into())).collect();
        let chosen = entry.get().filter(|chosen| choices.iter().any(|(entry, _)| entry == chosen));
        let choose = move |entry| apply.run(Overrides { entry, kind: None, ..overrides.get() });
        list(phrase!("What to run" | "运行什么"), choices, chosen, choose)
    };
    let kinds = move || {
        let choices = Kind::CHOICES.map(|kind| (kind, words(kind.title()))).into();
        let choose = move |kind: Option<Kind>| {
            let fits = |entry: &Entry| entry.first.is_none() == (kind == Some(Kind::TABLE));
            apply.run(Overrides { kind, entry: overrides.get().entry.filter(fits), ..overrides.get() });
        };
        list(phrase!("Kind of answer" | "结果的类型"), choices, kind.get(), choose)
    };
    view! { <div class="guesses panel-head">{languages} {functions} {kinds}</div> }
}
