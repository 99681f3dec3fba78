//! A modal dialog. The browser keeps the focus inside it and closes it on Esc.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, MouseEvent};

use super::{Button, Icon, words};
use crate::words::prose::{Phrase, phrase};

/// A dialog that opens as soon as it is on the page. `closed` is called when the user closes it, and must
/// remove the component.
#[component]
pub fn Dialog(
    id: &'static str,
    title: &'static Phrase,
    #[prop(into)] closed: Callback<()>,
    children: Children,
) -> impl IntoView {
    let node = NodeRef::<html::Dialog>::new();
    Effect::new(move || {
        if let Some(dialog) = node.get() {
            let _ = dialog.show_modal();
        }
    });
    // The dialog is closed through the browser's API, so that the focus returns to where it was.
    let close = move || node.get().expect("the dialog is on the page").close();
    let on_backdrop = move |event: MouseEvent| {
        if event.target().is_some_and(|target| target.has_type::<HtmlDialogElement>()) {
            close();
        }
    };
    view! {
        <dialog id=id node_ref=node aria-label=words(title) on:close=move |_| _ = closed.try_run(()) on:click=on_backdrop>
            <div class="panel-head">
                <h2>{words(title)}</h2>
                <Button label=phrase!("Close" | "关闭") class="bare" icon=Icon::CLOSE press=close />
            </div>
            {children()}
        </dialog>
    }
}
