//! Keyboard events, leaving out those that belong to the browser or to an input method.

use leptos::ev;
use leptos::prelude::{document, window_event_listener};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

/// The key code that browsers report for a key press that an input method has consumed.
const COMPOSING: u32 = 229;

/// True if the key press belongs to an input method that is composing text.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == COMPOSING
}

/// True if the key press submits a field. Enter does, and Shift+Enter inserts a line break instead.
pub fn is_submit(event: &KeyboardEvent) -> bool {
    event.key() == "Enter" && !event.shift_key() && !is_composing(event)
}

/// Calls `handle` for each key press without Ctrl, Alt or Meta. If `handle` returns true, the browser's
/// default action for the key is prevented.
pub fn on_press(handle: impl Fn(&KeyboardEvent) -> bool + 'static) {
    window_event_listener(ev::keydown, move |event| {
        // Autofill sends key events that have no key.
        if !event.has_type::<KeyboardEvent>() {
            return;
        }
        if event.ctrl_key() || event.alt_key() || event.meta_key() {
            // The shortcut may copy the address or reload the page, so the address must be up to date.
            super::address::flush();
        } else if !is_composing(&event) && !event.default_prevented() && handle(&event) {
            event.prevent_default();
        }
    });
}

/// Removes the focus from the focused element. The Tab key still continues from that element.
pub fn drop_focus() {
    if let Some(element) = document().active_element() {
        let _ = element.unchecked_ref::<HtmlElement>().blur();
    }
}
