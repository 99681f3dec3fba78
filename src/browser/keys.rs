//! Key presses, with what the focused element would do with them.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, HtmlTextAreaElement, KeyboardEvent};

use super::events::{closest, listen};

/// The key code of a press that an input method has taken.
const COMPOSING: u32 = 229;

pub struct Press {
    pub key: String,
    pub shift: bool,
    pub focus: Focus,
}

/// The kind of element that has the focus.
#[derive(Clone, Copy, PartialEq)]
pub enum Focus {
    /// A field with one line in it.
    Line,
    /// A field with several.
    Lines,
    /// A list, a menu or a scrolling panel, which uses the up and down arrows.
    List,
    /// A slider that uses its own keys.
    Slider,
    /// Something that Space activates.
    Button,
    Page,
}

/// Whether an input method is still using the press.
fn is_composing(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == COMPOSING
}

/// Whether the press ends what is being typed. Shift+Enter types a line end instead.
pub fn is_submit(event: &KeyboardEvent) -> bool {
    event.key() == "Enter" && !event.shift_key() && !is_composing(event)
}

/// Calls `handle` for each press without Ctrl, Alt or Meta. It returns whether it used the press.
pub fn on_press(handle: impl Fn(&Press) -> bool + 'static) {
    listen(
        "keydown",
        Box::new(move |event| {
            // Autofill sends key events that have no key.
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
            if key.ctrl_key() || key.alt_key() || key.meta_key() {
                return super::address::flush();
            }
            if !is_composing(key)
                && !event.default_prevented()
                && handle(&Press { key: key.key(), shift: key.shift_key(), focus: focus(&event) })
            {
                event.prevent_default();
            }
        }),
    );
}

/// Takes the focus out of a field, so that a clicker's letters do not end up in it.
pub fn leave_field() {
    if let Some(element) = leptos::prelude::document().active_element() {
        let _ = element.unchecked_ref::<HtmlElement>().blur();
    }
}

fn focus(event: &Event) -> Focus {
    if let Some(field) = closest(event, "textarea") {
        let lines = field.unchecked_ref::<HtmlTextAreaElement>().value().contains('\n');
        return if lines { Focus::Lines } else { Focus::Line };
    }
    let kinds = [
        ("select, details[open], [tabindex='0']", Focus::List),
        ("[type=range]:not(.steps)", Focus::Slider),
        ("button, summary, [type=checkbox], [type=file]", Focus::Button),
    ];
    kinds
        .into_iter()
        .find(|(selector, _)| closest(event, selector).is_some())
        .map_or(Focus::Page, |kind| kind.1)
}
