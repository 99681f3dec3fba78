//! What all text fields have in common.

use leptos::attr::Attribute;
use leptos::attr::custom::custom_attribute;
use leptos::html::Textarea;
use leptos::prelude::*;

/// The attributes that stop a browser or a phone's keyboard from changing what is typed.
pub fn verbatim() -> impl Attribute {
    (
        custom_attribute("spellcheck", "false"),
        custom_attribute("autocapitalize", "off"),
        custom_attribute("autocomplete", "off"),
        custom_attribute("autocorrect", "off"),
    )
}

/// Returns a node reference that keeps its text area's value equal to `text`.
pub fn field_showing(text: Signal<String>) -> NodeRef<Textarea> {
    let node = NodeRef::<Textarea>::new();
    // Setting the value that the field already has would disturb an input method.
    Effect::new(move || {
        let text = text.get();
        if let Some(field) = node.get().filter(|field| field.value() != text) {
            field.set_value(&text);
        }
    });
    node
}
