//! The handout, shown as it will print.

use leptos::prelude::*;

use super::state::{App, Flag};
use super::widgets::{Blocks, Button, action, live, words};
use crate::browser::events::after;
use crate::browser::page;
use crate::watch::handout::handout;
use crate::words::prose::phrase;

#[component]
pub fn Printout() -> impl IntoView {
    let app = App::get();
    after(0, || page::focus(".printout .primary"));
    view! {
        <main class="printout">
            <div class="row no-print">
                <Button label=phrase!("Print" | "打印") class="primary" press=action(|()| page::print()) />
                <Button
                    label=phrase!("Close" | "关闭")
                    press=action(move |()| app.set(Flag::Printout, false))
                />
            </div>
            <div class="paper">
                <h1>{words(phrase!("KMP, step by step" | "KMP 算法分步演示"))}</h1>
                <Blocks blocks=live(move || handout(&app.trace(), app.lang())) />
            </div>
        </main>
    }
}
