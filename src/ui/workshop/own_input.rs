//! The fields in which the learner gives their code an input of their own.

use leptos::prelude::*;

use super::viewer::Viewing;
use crate::browser::keys::is_submit;
use crate::browser::page;
use crate::ui::state::App;
use crate::ui::widgets::{Button, verbatim, words};
use crate::words::prose::{Phrase, phrase};

/// The ids of the fields. They are also the names under which the fields' values are kept in session storage.
const FIELDS: [&str; 2] = ["own-text", "own-pattern"];

/// The fields start with what was last typed in them. They start with the input of the run on the stage
/// instead if nothing was typed, or if that run already uses the learner's input (`is_own`), as it can after
/// opening a link.
#[component]
pub fn OwnInput(viewing: Viewing, is_own: bool, #[prop(into)] run: Callback<[String; 2]>) -> impl IntoView {
    let app = App::get();
    let [text, pattern] = untrack(|| {
        let typed = FIELDS.map(|id| app.answers.get().typed(id));
        let on_stage = viewing.replay().filter(|_| is_own || typed.iter().all(String::is_empty));
        on_stage.map_or(typed, |replay| replay.strings())
    });
    let values = || FIELDS.map(|id| page::to_nfc(&page::value(&format!("#{id}"))));
    let keep = move |_| {
        app.answers
            .change(|answers| FIELDS.iter().zip(values()).for_each(|(id, value)| answers.edit(id, &value)))
    };
    let submit = move || run.run(values());
    let field = move |id: &'static str, label: &'static Phrase, value: String| {
        let on_key = move |event| {
            if is_submit(&event) {
                event.prevent_default();
                submit();
            }
        };
        view! {
            <label for=id>{words(label)}</label>
            <textarea id=id rows="1" {..verbatim()} on:input=keep on:keydown=on_key>{value}</textarea>
        }
    };
    view! {
        <div class="row own">
            {field(FIELDS[0], phrase!("Text" | "主串"), text)}
            {field(FIELDS[1], phrase!("Pattern" | "模式串"), pattern)}
            <Button label=phrase!("Run" | "运行") press=submit />
        </div>
    }
}
