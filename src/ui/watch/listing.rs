//! The code panel.

use leptos::prelude::*;

use crate::browser::page;
use crate::lesson::keyed::Keyed;
use crate::lesson::listing::{listing, marked, source};
use crate::lesson::options::{Code, Options};
use crate::lesson::prose::phrase;
use crate::ui::state::App;
use crate::ui::widgets::{CopyButton, Say, Select, action, effect, line_of_code, live, memo, words};

#[component]
pub fn Listing() -> impl IntoView {
    let app = App::get();
    let chosen = memo(live(move || app.options().code.index()));
    let code = move || Code::ALL[chosen.get()];
    // The code changes with the input; which lines are current, with the step.
    let lines = Memo::new(move |_| listing(code(), &app.trace()));
    let rows = move || {
        let (trace, frame) = (app.trace(), app.frame());
        let rows = marked(&lines.read(), code(), &trace, &frame);
        rows.into_iter().map(line_of_code).collect::<Vec<_>>().into_any()
    };
    effect(action(move |()| {
        let _ = (app.step(), code(), app.trace());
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
                    choose=action(move |index: usize| app.set_options(Options { code: Code::ALL[index], ..app.options() }))
                />
            </div>
            <pre data-listing="" tabindex="0" role="group" aria-label=words(phrase!("Listing" | "代码清单"))>
                {live(rows)}
            </pre>
            <p class="note"><Say prose=live(move || code().caveat(&app.trace(), app.lang()).unwrap_or_default()) /></p>
        </section>
    }
}
