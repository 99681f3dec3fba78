//! Key presses that are meant for the page.

use leptos::ev;
use leptos::prelude::{document, window_event_listener};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

/// The key code of a press that an input method has taken.
const COMPOSING: u32 = 229;

/// Whether an input method is still using the press.
pub fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == COMPOSING
}

/// Whether the press ends what is being typed. Shift+Enter types a line end instead.
pub fn is_submit(event: &KeyboardEvent) -> bool {
    event.key() == "Enter" && !event.shift_key() && !is_composing(event)
}

/// Calls `handle` for each press without Ctrl, Alt or Meta. It returns whether it used the press.
pub fn on_press(handle: impl Fn(&KeyboardEvent) -> bool + 'static) {
    window_event_listener(ev::keydown, move |event| {
        // Autofill sends key events that have no key.
        if !event.has_type::<KeyboardEvent>() {
            return;
        }
        if event.ctrl_key() || event.alt_key() || event.meta_key() {
            // It may be a shortcut that copies or reloads the address.
            super::address::flush();
        } else if !is_composing(&event) && !event.default_prevented() && handle(&event) {
            event.prevent_default();
        }
    });
}

/// Takes the focus away from whatever has it. Tab still goes on from that place.
pub fn drop_focus() {
    if let Some(element) = document().active_element() {
        let _ = element.unchecked_ref::<HtmlElement>().blur();
    }
}
