//! The code panel.

use leptos::prelude::*;

use crate::browser::page;
use crate::formats::options::Options;
use crate::ui::keyed::keyed_view;
use crate::ui::later::{Later, Part};
use crate::ui::state::App;
use crate::ui::widgets::{Choice, CopyButton, Say, Select, spans, words};
use crate::watch::listing::{Code, Line, Spotlight, source};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// The chosen language, or pseudocode if this algorithm has no listing in it.
fn shown_code(app: &App) -> Code {
    Some(app.options().code).filter(|code| app.walkthrough().languages().contains(code)).unwrap_or_default()
}

#[component]
pub fn Listing() -> impl IntoView {
    let app = App::get();
    let code = Memo::new(|_| shown_code(app));
    // The lines depend on the input and only the highlights depend on the step, so they are separate memos.
    let lines = Memo::new(move |_| match code.get() {
        Code::Pseudo => app.walkthrough().pseudocode(),
        code => app.runs().map_or(Vec::new(), |runs| runs.details().program(code)),
    });
    let lit = Memo::new(move |_| app.walkthrough().spotlights(&lines.read(), code.get(), app.step()));
    let has_all = || app.walkthrough().languages() == Code::ALL;
    let rows = move || {
        let row =
            |(index, line): (usize, &Line)| row(line, Memo::new(move |_| lit.read().get(index).cloned()?));
        lines.read().iter().enumerate().map(row).collect_view()
    };
    Effect::new(move || {
        // Opening another panel in Present makes this one shorter, so the current line is scrolled into view
        // again.
        let _ = (app.presenter.alignments.get(), app.presenter.inputs.get());
        lit.track();
        request_animation_frame(|| page::scroll_within("[data-listing]", "[aria-current]"));
    });
    view! {
        <section class="panel listing" aria-labelledby="listing-title">
            <div class="panel-head">
                <h2 id="listing-title">{words(phrase!("Code" | "代码"))}</h2>
                <CopyButton source="[data-listing]" value=move || source(&lines.read()) />
                <Show when=has_all>{languages(app, Code::ALL)}</Show>
                <Later part=Part::FewerLanguages when=move || !has_all() />
            </div>
            <pre data-listing="" tabindex="0" role="group" aria-label=words(phrase!("Listing" | "代码清单"))>
                {rows}
            </pre>
            <Later part=Part::Caveat when=move || app.walkthrough().has_caveat(code.get()) />
        </section>
    }
}

fn languages(app: &'static App, offered: &'static [Code]) -> impl IntoView {
    let mut choices = Choice::all(|code: Code| code.language().title);
    choices.retain(|choice| offered.contains(&choice.value));
    view! {
        <Select
            label=phrase!("Language of the code" | "代码语言")
            choices
            chosen=move || Some(app.options().code).filter(|code| offered.contains(code)).unwrap_or_default()
            choose=|code| app.set_options(Options { code, ..app.options() })
        />
    }
}

#[component]
pub fn FewerLanguages() -> impl IntoView {
    let app = App::get();
    keyed_view(|| app.walkthrough().languages(), |offered| languages(app, offered).into_any())
}

#[component]
pub fn Caveat() -> impl IntoView {
    let app = App::get();
    view! { <p class="note"><Say prose=|| app.details().caveat(shown_code(app), app.lang()) /></p> }
}

fn row(line: &Line, spotlight: Memo<Option<Spotlight>>) -> impl IntoView + use<> {
    let tone = move || spotlight.get().map(|spotlight| spotlight.tone.key());
    let current = move || spotlight.get().map(|_| "step");
    let values = Signal::derive(move || spotlight.get().map_or(String::new(), |spotlight| spotlight.values));
    view! {
        <div class="line" data-lit=tone aria-current=current>
            <code>{spans(line.code.clone())}</code>
            <span class="values">{values}</span>
        </div>
    }
}
