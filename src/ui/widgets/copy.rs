//! The Copy button.

use leptos::prelude::*;

use super::{Button, Live, action, live};
use crate::browser::events::after;
use crate::browser::page;
use crate::ui::state::App;
use crate::words::prose::{Phrase, phrase};

/// Copies `value`. Where the clipboard is out of reach, it selects `source` and says so.
#[component]
pub fn CopyButton(source: String, value: Live<String>) -> impl IntoView {
    const OUTCOMES: [&Phrase; 3] = [
        phrase!("" | ""),
        phrase!("Copied" | "已复制"),
        phrase!("Selected: press Ctrl+C" | "已选中，请按 Ctrl+C"),
    ];
    let (app, outcome) = (App::get(), RwSignal::new(0_usize));
    let copy = move |()| {
        let source = source.clone();
        page::copy(&value(), move |copied| {
            if !copied {
                page::select(&source);
            }
            outcome.try_set(if copied { 1 } else { 2 });
            after(3000, move || _ = outcome.try_set(0));
        });
    };
    view! {
        <div class="copy">
            <Button label=phrase!("Copy" | "复制") press=action(copy) />
            <span role="status">{live(move || OUTCOMES[outcome.get()].text(app.lang()).to_owned())}</span>
        </div>
    }
}
