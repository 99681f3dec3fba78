//! The handout, shown as it will print.

use leptos::prelude::*;

use super::state::App;
use super::widgets::{Blocks, Button, Say};

use crate::browser::page;
use crate::watch::handout::handout;
use crate::words::prose::{phrase, say};

#[component]
pub fn Handout() -> impl IntoView {
    let app = App::get();
    request_animation_frame(|| page::focus(".printout .primary"));
    view! {
        <main class="printout">
            <div class="row no-print">
                <Button label=phrase!("Print" | "打印") class="primary" press=page::print />
                <Button label=phrase!("Close" | "关闭") press=|| app.overlay.set(None) />
            </div>
            <div class="paper">
                <h1><Say prose=|| say!(app.lang(), "{0}, step by step" | "{0} 分步演示", app.details().name(app.lang())) /></h1>
                <Blocks blocks=|| handout(&*app.details(), app.lang()) />
            </div>
        </main>
    }
}
