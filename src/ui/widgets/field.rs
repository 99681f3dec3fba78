//! What all text fields have in common.

use leptos::attr::Attribute;
use leptos::attr::custom::custom_attribute;
use leptos::html::Textarea;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::words;
use crate::browser::keys::is_submit;
use crate::words::prose::Phrase;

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

/// A labelled field for a short text. It shows `text`, and calls `edit` when the user changes it.
#[component]
pub fn LineField(
    id: &'static str,
    label: &'static Phrase,
    #[prop(into)] text: Signal<String>,
    #[prop(into)] edit: Callback<String>,
    /// What Enter does.
    #[prop(into, default = Callback::new(drop))]
    submit: Callback<()>,
    /// Whether a phone should offer its keyboard of digits.
    #[prop(optional)]
    is_numeric: bool,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let on_key = move |event: KeyboardEvent| {
        if is_submit(&event) {
            event.prevent_default();
            submit.try_run(());
        }
    };
    let node = field_showing(text);
    view! {
        <div class="answer">
            <label for=id>{words(label)}</label>
            <div class="row">
                <textarea
                    {..verbatim()}
                    id=id
                    rows="1"
                    inputmode=is_numeric.then_some("numeric")
                    node_ref=node
                    on:input=move |event| _ = edit.try_run(event_target_value(&event))
                    on:keydown=on_key
                ></textarea>
                {children.map(|children| children())}
            </div>
        </div>
    }
}
