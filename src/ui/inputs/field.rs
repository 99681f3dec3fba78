//! The text and pattern fields.
//!
//! The fields are text areas, because a one-line `<input>` would silently drop line breaks. A field is never
//! written to while an input method is composing in it, or when it already shows the current value.

use js_sys::JsString;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, HtmlTextAreaElement, InputEvent, KeyboardEvent};

use crate::browser::keys::is_submit;
use crate::browser::page;
use crate::engine::Text;
use crate::formats::limits;
use crate::ui::state::App;
use crate::ui::widgets::{verbatim, words};
use crate::watch::Run;
use crate::words::prose::{count, phrase, say, whole};

#[derive(Clone, Copy, PartialEq)]
pub enum Input {
    Text,
    Pattern,
}

impl Input {
    fn of(self, run: &Run) -> &Text {
        if self == Self::Text { &run.text } else { &run.pattern }
    }
}

#[component]
pub fn Field(input: Input) -> impl IntoView {
    let app = App::get();
    let (selector, label) = match input {
        Input::Text => ("#text", phrase!("Text" | "主串")),
        Input::Pattern => ("#pattern", phrase!("Pattern" | "模式串")),
    };
    let id = &selector[1..];
    let composing = RwSignal::new(false);
    let refresh = move || {
        let run = app.run();
        let text = input.of(&run);
        let value = if text.len() > limits::FIELD { String::new() } else { text.source() };
        let shown = page::value(selector);
        if !composing.get_untracked() && shown.normalize("NFC") != *value {
            page::set_value(selector, &value);
        }
    };
    Effect::new(refresh);

    let apply = move |value: &JsString| {
        match input {
            Input::Text => app.set_text(value),
            Input::Pattern => app.set_pattern(value),
        }
        refresh();
    };
    let on_input = move |event: Event| {
        composing.set(event.dyn_ref::<InputEvent>().is_some_and(InputEvent::is_composing));
        if !composing.get() {
            apply(&page::value(selector));
        }
    };
    // A long paste goes straight into the app's state, because laying it out in the field would freeze the
    // page.
    let on_paste = move |event: ClipboardEvent| {
        if let Some(value) = after_long_paste(selector, &event) {
            event.prevent_default();
            apply(&value);
        }
    };
    let on_key = |event: KeyboardEvent| {
        if is_submit(&event) {
            event.prevent_default();
            page::focus("main .primary");
        }
    };
    let summary = move || {
        let run = app.run();
        let text = input.of(&run);
        let summary = || {
            say!(
                app.lang(),
                "{0} characters (type to replace): {1}" | "{0} 个字符（输入即替换）：{1}",
                count(text.len()),
                whole(text)
            )
        };
        match (input, text.len()) {
            (Input::Text, 0) => {
                phrase!("Type, paste, or drop a file" | "输入、粘贴，或拖入文件").text(app.lang()).to_owned()
            }
            (_, length) if length > limits::FIELD => summary().plain(),
            _ => String::new(),
        }
    };
    view! {
        <div class=format!("field field-{id}")>
            <label for=id>{words(label)}</label>
            <textarea
                {..verbatim()}
                id=id
                rows="1"
                wrap="off"
                placeholder=summary
                on:input=on_input
                on:compositionend=move |event| on_input(event.into())
                on:paste=on_paste
                on:keydown=on_key
            ></textarea>
        </div>
    }
}

/// The value that the field would have after the paste, or `None` if the pasted text is short enough for the
/// field.
fn after_long_paste(selector: &str, event: &ClipboardEvent) -> Option<JsString> {
    let pasted = page::pasted_text(event).filter(|pasted| pasted.length() as usize > limits::FIELD)?;
    let field: HtmlTextAreaElement = page::find(selector)?.unchecked_into();
    let value = page::value(selector);
    let start = field.selection_start().ok()??;
    let end = field.selection_end().ok()??;
    let pasted = pasted.replace_all("\r\n", "\n").replace_all("\r", "\n");
    Some(value.slice(0, start).concat(&pasted).concat(&value.slice(end, value.length())))
}
