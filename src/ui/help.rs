//! The Help dialog.

use leptos::prelude::*;

use super::present;
use super::state::App;
use super::widgets::{Blocks, Check, Dialog};
use crate::explain::help::help;
use crate::formats::saved::LetterKeys;
use crate::words::prose::phrase;

#[component]
pub fn Help() -> impl IntoView {
    let app = App::get();
    let letters_on = move || app.preference() != Some(LetterKeys::Off);
    let toggle_letters = move || app.remember(if letters_on() { LetterKeys::Off } else { LetterKeys::On });
    let letters = phrase!("Use single-letter keys" | "启用单键快捷键");
    let ask = phrase!(
        "Ask the room: hide the answer before each jump and each table entry"
            | "课堂提问：每次回退、填写数组元素之前先隐藏答案"
    );
    view! {
        <Dialog id="help" title=phrase!("Help" | "帮助") closed=|| app.overlay.set(None)>
            <div class="sheet-body">
                <Blocks blocks=|| help(app.lang()) />
                <Check label=letters checked=letters_on toggle=toggle_letters />
                <Check label=ask checked=|| app.options().ask toggle=|| present::toggle_ask(app) />
            </div>
        </Dialog>
    }
}
