//! The help sheet.

use leptos::prelude::*;

use super::present;
use super::state::App;
use super::widgets::{Blocks, Check, action, live};
use crate::explain::help::help;
use crate::formats::saved::LetterKeys;
use crate::words::prose::phrase;

#[component]
pub fn Help() -> impl IntoView {
    let app = App::get();
    let letters_on = move || app.preference() != Some(LetterKeys::Off);
    view! {
        <div class="sheet-body">
            <Blocks blocks=live(move || help(app.lang())) />
            <Check
                label=phrase!("Use single-letter keys" | "启用单键快捷键")
                checked=live(letters_on)
                toggle=action(move |()| {
                    app.remember(if letters_on() { LetterKeys::Off } else { LetterKeys::On })
                })
            />
            <Check
                label=phrase!(
                    "Ask the room: hide the answer before each jump and each table entry" | "课堂提问：每次回退、填表之前先隐藏答案"
                )
                checked=live(move || app.options().ask)
                toggle=action(move |()| present::toggle_ask(app))
            />
        </div>
    }
}
