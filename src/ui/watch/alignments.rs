//! The panel of the alignments so far. Until the search starts it holds only the counters and a hint.

use leptos::prelude::*;

use crate::ui::later::{Later, Part};
use crate::ui::state::App;
use crate::ui::widgets::{Say, words};
use crate::words::prose::{Prose, phrase, say};

#[component]
pub fn Alignments() -> impl IntoView {
    let app = App::get();
    let searching = || app.is_searching();
    let hint = move || {
        if searching() {
            return Prose::default();
        }
        say!(
            app.lang(),
            "Each position of the pattern gets a row here, once the search starts."
                | "开始匹配后，每一趟在这里占一行。"
        )
    };
    view! {
        <section class="panel alignments" aria-labelledby="alignments-title">
            <div class="panel-head">
                <h2 id="alignments-title">{words(phrase!("Alignments" | "各趟匹配"))}</h2>
                <p class="counters"><Say prose=|| app.walkthrough().counters(app.step(), app.lang()) /></p>
            </div>
            <p class="note"><Say prose=hint /></p>
            <Later part=Part::History when=searching />
        </section>
    }
}
