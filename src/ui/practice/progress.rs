//! Moving through a task's items, and seeing which are solved.

use leptos::prelude::*;

use crate::formats::options::Options;
use crate::ui::state::App;
use crate::ui::widgets::{Button, Icon, Say};
use crate::words::prose::{Prose, phrase, say};

/// `name` gives the name under which an item is recorded in the progress. The children are
/// further controls for the whole set.
#[component]
pub fn Items(
    total: usize,
    name: fn(&App, usize) -> String,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let app = App::get();
    let item = move || app.options().item.min(total);
    let mover = move |label, class, icon, by: isize| {
        let target = move || item().saturating_add_signed(by).clamp(1, total);
        let press = move || app.set_options(Options { item: target(), ..app.options() });
        view! { <Button label class icon next={by > 0} spent=move || target() == item() press /> }
    };
    let is_solved = move |item| app.has_solved(&name(app, item));
    let place = move || {
        let lang = app.lang();
        let solved =
            if is_solved(item()) { say!(lang, "(solved)" | "（已完成）") } else { Prose::default() };
        say!(lang, "{0} of {1}" | "第 {0} 题，共 {1} 题", item(), total).then(lang, solved)
    };
    let score = move || {
        let solved = (1..=total).filter(|&item| is_solved(item)).count();
        say!(app.lang(), "Solved: {0}" | "已完成 {0} 题", solved)
    };
    view! {
        <div class="row record">
            {children.map(|children| children())}
            <p class="note score"><Say prose=score /></p>
            <Button
                label=phrase!("Clear progress" | "清除进度")
                class="quiet fades"
                press=|| app.clear_progress()
            />
        </div>
        <div class="row onward">
            {mover(phrase!("Previous" | "上一题"), "bare backward", Icon::LEFT, -1)}
            <p><Say prose=place /></p>
            {mover(phrase!("Next" | "下一题"), "next forward", Icon::RIGHT, 1)}
        </div>
    }
}
