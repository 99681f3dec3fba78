//! The Copy button.

use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::{Button, lang, words};
use crate::browser::page;
use crate::words::prose::{Phrase, phrase};

/// How long the outcome is shown.
const HIDE_DELAY: Duration = Duration::from_secs(3);

#[derive(Clone, Copy)]
enum Outcome {
    Copied,
    Selected,
}

/// Tells the user how to copy the selected text on this kind of device.
fn copy_instructions() -> &'static Phrase {
    if page::is_touch_device() {
        phrase!("Selected: press and hold it to copy" | "已选中，请长按复制")
    } else if page::user_agent().contains("Macintosh") {
        phrase!("Selected: press ⌘C" | "已选中，请按 ⌘C")
    } else {
        phrase!("Selected: press Ctrl+C" | "已选中，请按 Ctrl+C")
    }
}

/// A button that copies `value`. If the Clipboard API fails, it selects the element that matches the selector
/// `source` and copies the selection. If that also fails, it tells the user how to copy.
#[component]
pub fn CopyButton(#[prop(into)] source: String, #[prop(into)] value: Signal<String>) -> impl IntoView {
    let lang = lang();
    let outcome = RwSignal::new(None);
    let copy = move || {
        let source = source.clone();
        let text = value.get();
        // The button may have been removed by the time this task or its timeout runs, so both use `try_set`.
        spawn_local(async move {
            if page::copy(&text).await {
                outcome.try_set(Some(Outcome::Copied));
            } else {
                page::select(&source);
                outcome.try_set(Some(if page::copy_selection() {
                    Outcome::Copied
                } else {
                    Outcome::Selected
                }));
            }
            set_timeout(move || _ = outcome.try_set(None), HIDE_DELAY);
        });
    };
    let status = Signal::derive(move || match outcome.get() {
        None => String::new(),
        Some(Outcome::Copied) => phrase!("Copied" | "已复制").text(lang.get()).to_owned(),
        Some(Outcome::Selected) => copy_instructions().text(lang.get()).to_owned(),
    });
    view! {
        <div class="copy">
            <Button label=phrase!("Copy" | "复制") press=copy />
            <span role="status">{status}</span>
        </div>
    }
}

/// A labelled field that shows `value`, with a button that copies it.
#[component]
pub fn Copyable(
    id: &'static str,
    label: &'static Phrase,
    #[prop(into)] value: Signal<String>,
) -> impl IntoView {
    view! {
        <label for=id>{words(label)}</label>
        <div class="row copyable">
            <textarea id=id rows="2" readonly>{value}</textarea>
            <CopyButton source=format!("#{id}") value />
        </div>
    }
}
