//! The controls that say how the learner's code is checked, and let the learner change that.

use std::sync::Arc;

use leptos::prelude::*;

use crate::browser::page;
use crate::practice::code::{Entry, Kind, Overrides, Report, builder_title, layout_title};
use crate::program::{Language, Program};
use crate::ui::widgets::{Button, Choice, Select, lang, words};
use crate::words::prose::{Phrase, phrase};

/// A drop-down list of `choices`. If nothing is `chosen`, the list starts with `placeholder`.
fn list<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static Phrase,
    placeholder: &'static Phrase,
    choices: Vec<(T, Signal<String>)>,
    chosen: Option<T>,
    choose: impl Fn(Option<T>) + Send + Sync + 'static,
) -> AnyView {
    let nothing = chosen.is_none().then(|| (None, words(placeholder)));
    let all = nothing.into_iter().chain(choices.into_iter().map(|(value, name)| (Some(value), name)));
    let choices = all.map(|(value, name)| Choice { value, key: None, name }).collect();
    view! { <Select label choices chosen=move || chosen choose /> }.into_any()
}

/// The learner's choices for the code on screen, and what the latest check has found.
#[derive(Clone, Copy)]
pub struct Settings {
    overrides: Memo<Overrides>,
    report: Signal<Option<Arc<Report>>>,
    program: Signal<Option<Arc<Program>>>,
    choose: Callback<String>,
}

impl Settings {
    /// `choices` is in the format that links use, and `choose` receives new choices in that format.
    pub fn new(
        source: Memo<String>,
        report: Signal<Option<Arc<Report>>>,
        choices: Signal<String>,
        choose: Callback<String>,
    ) -> Self {
        let overrides = Memo::new(move |_| Overrides::read(&choices.get(), &source.read()));
        // After an edit there is no report, so the source is parsed here to get the name of the chosen function.
        let program = Signal::derive(move || match report.get() {
            Some(report) => report.program.clone(),
            None => overrides.get().entry.and_then(|_| overrides.get().program(&source.read())).map(Arc::new),
        });
        Self { overrides, report, program, choose }
    }

    fn apply(self, overrides: Overrides) {
        self.choose.run(overrides.spell(self.program.get().as_deref()));
    }

    fn entry(self) -> Option<Entry> {
        self.overrides.get().entry.or_else(|| self.report.get()?.entry())
    }

    /// Titles the `choices` of the program on screen. The list changes only if its contents do.
    fn options<T: PartialEq + Send + Sync + 'static>(
        self,
        choices: impl Fn(&Program) -> Vec<(T, String)> + Send + Sync + 'static,
    ) -> Memo<Vec<(T, String)>> {
        Memo::new(move |_| self.program.get().map_or_else(Vec::new, |program| choices(&program)))
    }
}

/// A list that is shown only if it has at least `fewest` options.
fn part<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static Phrase,
    fewest: usize,
    options: Memo<Vec<(T, String)>>,
    chosen: impl Fn() -> Option<T> + Send + Sync + 'static,
    choose: impl Fn(Option<T>) + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let chosen = Memo::new(move |_| chosen());
    move || {
        let options: Vec<_> = options.get().into_iter().map(|(value, title)| (value, title.into())).collect();
        let chosen = chosen.get().filter(|chosen| options.iter().any(|(value, _)| value == chosen));
        (options.len() >= fewest).then(|| list(label, phrase!("…"), options, chosen, choose))
    }
}

#[component]
pub fn LanguageChoice(settings: Settings) -> impl IntoView {
    let language = Memo::new(move |_| {
        settings.overrides.get().language.or_else(|| Some(settings.report.get()?.language))
    });
    let languages = move || {
        let choices = Language::ALL.map(|language| (language, language.title().into())).into();
        let choose = move |language| settings.apply(Overrides { language, ..Overrides::default() });
        let label = phrase!("Language" | "语言");
        list(label, label, choices, language.get(), choose)
    };
    view! { <div class="code-language panel-head">{languages}</div> }
}

/// "I call `kmp(text, pattern)` and expect the first index", with a list for each part.
#[component]
pub fn ContractSentence(settings: Settings) -> impl IntoView {
    let lang = lang();
    let overrides = settings.overrides;
    let entries = settings.options(move |program| {
        Entry::all(program).into_iter().map(|entry| (entry, entry.title(program, lang.get()))).collect()
    });
    let builders = settings.options(move |program| {
        let entry = settings.entry().filter(|entry| entry.known_kind(program).is_none());
        let others = entry.into_iter().flat_map(|entry| entry.builders(program)).map(|it| Some(it.function));
        [None].into_iter().chain(others).map(|it| (it, builder_title(it, program, lang.get()))).collect()
    });
    let layouts = settings.options(move |program| {
        let layouts = settings.entry().into_iter().flat_map(|entry| entry.layouts(program));
        layouts.map(|layout| (layout, layout_title(layout, program, lang.get()))).collect()
    });
    let kinds = Memo::new(move |_| {
        Kind::choices().map(|kind| (kind, kind.title().text(lang.get()).to_owned())).collect()
    });
    let choose_entry = move |entry| {
        settings.apply(Overrides { entry, language: overrides.get().language, ..Overrides::default() })
    };
    let choose_builder =
        move |builder| settings.apply(Overrides { builder, entry: settings.entry(), ..overrides.get() });
    let choose_layout =
        move |layout| settings.apply(Overrides { layout, entry: settings.entry(), ..overrides.get() });
    let choose_kind = move |kind: Option<Kind>| {
        let entry = settings
            .entry()
            .filter(|entry| kind.is_none_or(|kind| kind.takes_text() == entry.first.is_some()));
        settings.apply(Overrides { kind, entry, ..overrides.get() });
    };
    let builder =
        move || overrides.get().builder.or_else(|| Some(settings.report.get()?.call()?.1.builder()));
    let layout = move || overrides.get().layout.or_else(|| settings.report.get()?.call()?.1.layout());
    let kind = move || {
        overrides.get().kind.or_else(|| Some(settings.report.get()?.subject.as_ref()?.setup.reading.kind))
    };
    view! {
        <Show when=move || !entries.read().is_empty()>
            <p class="contract">
                {words(phrase!("I call " | "调用"))}
                {part(phrase!("What to run" | "运行什么"), 1, entries, move || settings.entry(), choose_entry)}
                {part(phrase!("What to call first" | "先调用什么"), 2, builders, builder, choose_builder)}
                {part(phrase!("Where strings start" | "字符从哪里存起"), 2, layouts, layout, choose_layout)}
                {words(phrase!(" and expect " | "，预期结果是"))}
                <span class="kind">{part(phrase!("Kind of answer" | "结果的类型"), 1, kinds, kind, choose_kind)}</span>
            </p>
        </Show>
    }
}

/// A button for each likely reply to the checker's question, if it has asked one.
#[component]
pub fn Replies(settings: Settings) -> impl IntoView {
    let lang = lang();
    move || {
        let report = settings.report.get()?;
        let replies =
            report.question()?.replies(report.program.as_ref()?, settings.overrides.get(), lang.get());
        let button = |(label, overrides): (String, Overrides)| {
            let reply = move |_| {
                settings.apply(overrides);
                page::focus("[data-check-code]");
            };
            view! { <button class="reply" on:click=reply>{label}</button> }
        };
        Some(view! {
            <div class="row replies">
                {replies.into_iter().map(button).collect_view()}
                <Button label=phrase!("Something else…" | "其他…") press=|| page::open_list(".contract .kind select") />
            </div>
        })
    }
}
