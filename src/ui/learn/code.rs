//! The lines of code beside the lesson's picture.

use leptos::prelude::*;

use super::state::Lesson;
use crate::browser::page;
use crate::learn::code::ShownLine;
use crate::ui::widgets::{OwnLanguage, spans, words};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

#[component]
pub fn Lines(lesson: Lesson) -> impl IntoView {
    let app = lesson.app;
    let lines = Memo::new(move |_| lesson.screen.read().code.as_ref().map(|code| code.lines.clone()));
    Effect::new(move || {
        lines.track();
        request_animation_frame(|| page::scroll_within(".lesson-code pre", "[aria-current]"));
    });
    let line = |ShownLine { number, code, lit }| {
        view! {
            <div class="line" data-lit=lit.map(Keyed::key) aria-current=lit.map(|_| "step")>
                <span class="note" aria-hidden="true">{number}</span>
                <code>{spans(code)}</code>
            </div>
        }
    };
    view! {
        <Show when=move || lines.read().is_some()>
            <div class="lesson-code">
                <OwnLanguage chosen=|| app.own_language() choose=|code| app.set_own_language(code) />
                <pre tabindex="-1" role="group" aria-label=words(phrase!("Code" | "代码"))>
                    {move || lines.get().unwrap_or_default().into_iter().map(line).collect_view()}
                </pre>
            </div>
        </Show>
    }
}
