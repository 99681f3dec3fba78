//! A button that opens a list of richer choices than a drop-down can show.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent};

use crate::browser::events::{closest, listen};
use crate::browser::page;

/// The children are the choices, a button each.
#[component]
pub fn Menu(id: &'static str, summary: AnyView, children: Children) -> impl IntoView {
    view! {
        <details class="menu" id=id on:keydown=on_key>
            <summary>{summary}</summary>
            <div class="choices">{children()}</div>
        </details>
    }
}

/// Closes an open menu on a choice, or when a click or the focus goes elsewhere.
pub fn close_when_done() {
    for name in ["click", "focusin"] {
        listen(
            name,
            Box::new(move |event| {
                let chosen = name == "click" && closest(&event, ".choices button").is_some();
                if chosen || closest(&event, "details[open]").is_none() {
                    close(chosen);
                }
            }),
        );
    }
}

/// Closes the open menu, if there is one.
fn close(refocus: bool) {
    if refocus {
        page::focus("details[open] summary");
    }
    if let Some(menu) = page::find("details[open]") {
        let _ = menu.remove_attribute("open");
    }
}

fn on_key(event: KeyboardEvent) {
    if closest(&event, "details[open]").is_none() {
        return;
    }
    match &*event.key() {
        "Escape" => close(true),
        "ArrowDown" => move_focus(&event, true),
        "ArrowUp" => move_focus(&event, false),
        _ => return,
    }
    event.prevent_default();
}

fn move_focus(event: &Event, down: bool) {
    match closest(event, ".choices > *") {
        Some(choice) => {
            if let Some(other) =
                if down { choice.next_element_sibling() } else { choice.previous_element_sibling() }
            {
                let _ = other.unchecked_ref::<HtmlElement>().focus();
            }
        }
        None => page::focus("details[open] .choices > *"),
    }
}
