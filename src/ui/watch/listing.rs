//! The code panel.

use std::cell::Cell;

use leptos::prelude::*;

use crate::browser::page;
use crate::formats::options::{Code, Options};
use crate::ui::state::{App, Flag};
use crate::ui::widgets::{CopyButton, Say, Select, action, effect, live, memo, spans, words};
use crate::watch::listing::{Line, Marks, listing, source};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

#[component]
pub fn Listing() -> impl IntoView {
    let app = App::get();
    let chosen = memo(live(move || app.options().code.index()));
    let code = move || Code::ALL[chosen.get()];
    // The code changes with the input; which lines are current, with the step.
    let lines = Memo::new(move |_| listing(code(), &app.trace()));
    let rows =
        move || rows(&lines.read(), move || Marks::new(&lines.read(), code(), &app.trace(), &app.frame()));
    effect(action(move |()| {
        let _ = (app.step(), code(), app.trace(), app.is(Flag::Alignments), app.is(Flag::Inputs));
        page::before_paint(|| page::reveal("[data-listing]", "[aria-current]"));
    }));
    view! {
        <section class="panel listing" aria-labelledby="listing-title">
            <div class="panel-head">
                <h2 id="listing-title">{words(phrase!("Code" | "代码"))}</h2>
                <CopyButton source="[data-listing]".to_owned() value=live(move || source(&lines.read())) />
                <Select
                    label=phrase!("Language of the code" | "代码语言")
                    options=Code::ALL.iter().map(|code| (code.key(), words(code.title()))).collect()
                    chosen=live(move || chosen.get())
                    choose=action(move |index: usize| {
                        app
                            .set_options(Options {
                                code: Code::ALL[index],
                                ..app.options()
                            })
                    })
                />
            </div>
            <pre
                data-listing=""
                tabindex="0"
                role="group"
                aria-label=words(phrase!("Listing" | "代码清单"))
            >
                {live(rows)}
            </pre>
            <p class="note">
                <Say prose=live(move || code().caveat(&app.trace(), app.lang()).unwrap_or_default()) />
            </p>
        </section>
    }
}

/// The lines. Each has its own signals, so that a step wakes only those whose mark changes.
fn rows(lines: &[Line], marks: impl Fn() -> Marks + 'static) -> AnyView {
    let signals: Vec<_> = lines.iter().map(|_| [(); 2].map(|()| RwSignal::new(None::<String>))).collect();
    let row = |(line, &[tone, values]): (&Line, &[RwSignal<Option<String>>; 2])| {
        view! {
            <div
                class="line"
                data-lit=live(move || tone.get())
                aria-current=live(move || tone.get().map(|_| "step".to_owned()))
            >
                <code>{spans(line.code.clone())}</code>
                <span class="values">{live(move || values.get().unwrap_or_default())}</span>
            </div>
        }
    };
    let rows: Vec<_> = lines.iter().zip(&signals).map(row).collect();
    let shown = Cell::new(Marks::default());
    effect(action(move |()| {
        let (old, new) = (shown.take(), marks());
        for (index, [tone, values]) in signals.iter().enumerate() {
            if (new.tone(index), new.values(index)) != (old.tone(index), old.values(index)) {
                tone.set(new.tone(index).map(|tone| tone.key().to_owned()));
                values.set(Some(new.values(index).to_owned()));
            }
        }
        shown.set(new);
    }));
    rows.into_any()
}
