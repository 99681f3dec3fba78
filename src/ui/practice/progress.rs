//! What has been solved, kept in this browser.

use leptos::prelude::*;

use crate::browser::storage::Store;
use crate::formats::options::Options;
use crate::formats::saved::Progress;
use crate::ui::state::App;
use crate::ui::widgets::{Button, Icon, Say, action, live};
use crate::words::prose::{Prose, phrase, say};

pub fn record(app: &App, name: &str) {
    // Another tab may have solved something since this one started.
    let mut progress = Store::Browser
        .get(Progress::KEY)
        .map_or_else(|| app.progress.get(), |stored| Progress::read(Some(&stored)));
    progress.add(name);
    Store::Browser.set(Progress::KEY, progress.stored());
    app.progress.set(progress);
}

/// Moves through `total` items and says which are solved; `name` names an item in the progress.
#[component]
pub fn Items(total: usize, name: fn(&App, usize) -> String) -> impl IntoView {
    let app = App::get();
    let item = move || app.options().item.min(total);
    let mover = move |label, class, icon, by: isize| {
        let target = move || item().saturating_add_signed(by).clamp(1, total);
        let press = move |()| app.set_options(Options { item: target(), ..app.options() });
        view! {
            <Button
                label=label
                class=class
                icon=icon
                spent=live(move || target() == item())
                press=action(press)
            />
        }
    };
    let is_solved = move |item| app.progress.read().has(&name(app, item));
    let place = move || {
        let solved = if is_solved(item()) {
            say!(app.lang(), "(solved)" | "（已完成）")
        } else {
            Prose::default()
        };
        say!(app.lang(), "{0} of {1}" | "第 {0} 题，共 {1} 题", item(), total).then(app.lang(), solved)
    };
    let score = move || {
        say!(app.lang(), "Solved: {0}" | "已完成 {0} 题", (1..=total).filter(|&item| is_solved(item)).count())
    };
    let clear = move |()| {
        Store::Browser.remove(Progress::KEY);
        app.progress.set(Progress::read(None));
    };
    view! {
        <div class="row items">
            {mover(phrase!("Previous" | "上一题"), "bare backward", Icon::LEFT, -1)} <p>
                <Say prose=live(place) />
            </p> {mover(phrase!("Next" | "下一题"), "bare forward", Icon::RIGHT, 1)} <p class="note score">
                <Say prose=live(score) />
            </p>
            <Button
                label=phrase!("Clear progress" | "清除进度")
                class="quiet fades"
                press=action(clear)
            />
        </div>
    }
}
