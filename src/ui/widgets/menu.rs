//! A button that opens a menu. Unlike the options of a drop-down list, its choices can contain any markup.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};

use crate::browser::events::closest;
use crate::browser::page;

/// A menu whose children are its choices, with one button for each. `reached` becomes true when the menu is
/// focused or clicked, so that the caller can wait until then to load the choices.
#[component]
pub fn Menu(
    id: &'static str,
    summary: AnyView,
    #[prop(optional)] reached: RwSignal<bool>,
    children: Children,
) -> impl IntoView {
    view! {
        <details class="menu" id=id on:keydown=on_key>
            <summary on:focusin=move |_| reached.set(true) on:click=move |_| reached.set(true)>{summary}</summary>
            <div class="choices">{children()}</div>
        </details>
    }
}

/// Closes an open menu when the user picks a choice, clicks elsewhere or moves the focus elsewhere.
pub fn close_when_done() {
    window_event_listener(ev::click, |event| {
        if closest(&event, ".choices button").is_some() {
            close_and_refocus();
        } else {
            close_unless_inside(&event);
        }
    });
    window_event_listener(ev::focusin, |event| close_unless_inside(&event));
}

fn close_unless_inside(event: &Event) {
    if closest(event, "details[open]").is_none() {
        close();
    }
}

fn close_and_refocus() {
    page::focus("details[open] summary");
    close();
}

/// Closes the open menu, if there is one.
fn close() {
    if let Some(menu) = page::find("details[open]") {
        let _ = menu.remove_attribute("open");
    }
}

fn on_key(event: KeyboardEvent) {
    if closest(&event, "details[open]").is_none() {
        return;
    }
    match &*event.key() {
        "Escape" => close_and_refocus(),
        "ArrowDown" => move_focus(&event, Element::next_element_sibling),
        "ArrowUp" => move_focus(&event, Element::previous_element_sibling),
        _ => return,
    }
    event.prevent_default();
}

fn move_focus(event: &Event, neighbour: fn(&Element) -> Option<Element>) {
    match closest(event, ".choices > *") {
        Some(choice) => {
            if let Some(other) = neighbour(&choice) {
                let _ = other.unchecked_ref::<HtmlElement>().focus();
            }
        }
        None => page::focus("details[open] .choices > *"),
    }
}
