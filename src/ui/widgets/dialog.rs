//! A sheet over the page. The browser keeps the focus inside it and closes it on Esc.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, MouseEvent};

use super::{Button, Content, Icon, When, action, effect, live, words};
use crate::browser::page;
use crate::ui::state::{App, Flag};
use crate::words::prose::{Phrase, phrase};

/// Open while `flag` is set; `show` runs only then.
#[component]
pub fn Dialog(
    id: &'static str,
    title: &'static Phrase,
    flag: Flag,
    #[prop(into)] show: Content,
) -> impl IntoView {
    let app = App::get();
    effect(action(move |()| {
        let open = app.is(flag);
        if let Some(dialog) = page::find(&["#", id].concat()).map(JsCast::unchecked_into::<HtmlDialogElement>)
        {
            if open { drop(dialog.show_modal()) } else { dialog.close() }
        }
    }));
    let on_backdrop = move |event: MouseEvent| {
        if event.target().is_some_and(|target| target.has_type::<HtmlDialogElement>()) {
            app.set(flag, false);
        }
    };
    view! {
        <dialog id=id aria-label=words(title) on:close=move |_| app.set(flag, false) on:click=on_backdrop>
            <div class="panel-head">
                <h2>{words(title)}</h2>
                <Button
                    label=phrase!("Close" | "关闭")
                    class="bare"
                    icon=Icon::CLOSE
                    press=action(move |()| app.set(flag, false))
                />
            </div>
            <When when=live(move || app.is(flag)) show=show />
        </dialog>
    }
}
