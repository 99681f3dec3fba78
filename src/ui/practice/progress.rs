//! Moving through a task's items, and seeing which are solved.

use leptos::prelude::*;

use crate::formats::options::Options;
use crate::formats::saved::{DrillRecord, Progress, Record};
use crate::practice::drill::Drill;
use crate::ui::state::{App, Direction};
use crate::ui::widgets::{Button, Icon, Say, words};
use crate::words::prose::{Prose, phrase, say};

/// The item before or after the one on screen, if a task of `total` items has one.
fn neighbour(app: &App, total: usize, direction: Direction) -> Option<usize> {
    let item = app.options().item.min(total);
    let neighbour = if direction == Direction::Forward { item + 1 } else { item - 1 };
    (1..=total).contains(&neighbour).then_some(neighbour)
}

pub fn go_to_neighbour(app: &App, total: usize, direction: Direction) {
    if let Some(item) = neighbour(app, total, direction) {
        app.set_options(Options { item, ..app.options() });
    }
}

/// The score and the Previous and Next buttons for a task with `total` items. `name` gives the name under
/// which an item is recorded as solved. The children are extra controls for the whole set.
#[component]
pub fn Items(
    total: usize,
    name: fn(&App, usize) -> String,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let app = App::get();
    let item = move || app.options().item.min(total);
    Effect::new(|| {
        let options = app.options();
        app.last_items.change(|last| last.remember(&options));
    });
    let step_button = move |label, class, icon, direction| {
        let disabled = move || neighbour(app, total, direction).is_none();
        let press = move || go_to_neighbour(app, total, direction);
        view! { <Button label class icon next={direction == Direction::Forward} disabled press /> }
    };
    let is_solved = move |item| app.progress.get().has(&name(app, item));
    let place = move || {
        let lang = app.lang();
        let solved =
            if is_solved(item()) { say!(lang, "(solved)" | "（已完成）") } else { Prose::default() };
        say!(lang, "{0} of {1}" | "第 {0} 题，共 {1} 题", item(), total).then(lang, solved)
    };
    let score = move || {
        let solved = (1..=total).filter(|&item| is_solved(item)).count();
        if solved == total {
            say!(app.lang(), "Well done: all {0} are solved." | "很好，{0} 题已全部完成。", total)
        } else {
            say!(app.lang(), "Solved: {0}" | "已完成 {0} 题", solved)
        }
    };
    view! {
        <div class="row record">
            {children.map(|children| children())}
            <p class="note score"><Say prose=score /></p>
            <ClearProgress />
            <Unsaved when=|| app.progress.is_unsaved() />
        </div>
        <div class="row onward">
            {step_button(phrase!("Previous" | "上一题"), "bare backward", Icon::LEFT, Direction::Back)}
            <p><Say prose=place /></p>
            {step_button(phrase!("Next" | "下一题"), "next forward", Icon::RIGHT, Direction::Forward)}
        </div>
    }
}

/// A notice that is shown `when` the browser has refused to store something.
#[component]
pub fn Unsaved(#[prop(into)] when: Signal<bool>) -> impl IntoView {
    let unsaved = phrase!(
        "The browser’s storage is full or blocked, so your progress will be lost when you reload."
            | "浏览器的存储空间已满或被禁用，做题进度只能保留到刷新之前。"
    );
    view! {
        <Show when=move || when.get()>
            <p class="notice" role="alert">{words(unsaved)}</p>
        </Show>
    }
}

/// The Clear all progress button and its Undo. Clearing also removes the drill's results, and the answers to
/// solved items, so that a set can be done again. Undo restores them all.
#[component]
pub fn ClearProgress() -> impl IntoView {
    let app = App::get();
    let has_nothing = || app.progress.get().is_empty() && Drill::read(app.drill.get()).results.is_empty();
    let clear = move || {
        let progress = app.progress.get();
        let answers = app.answers.change(|answers| answers.take_solved(&progress));
        app.progress.change(Progress::clear);
        let drill = app.drill.change(|drill| std::mem::replace(drill, DrillRecord::empty()));
        app.cleared.write().push((progress, answers, drill));
    };
    let undo = || {
        for (cleared, taken, drill) in std::mem::take(&mut *app.cleared.write()) {
            app.progress.change(|progress| progress.add_all(&cleared));
            app.answers.change(|answers| answers.put_back(&taken));
            app.drill.change(|record| Drill::change(record, |now| now.restore(Drill::read(drill))));
        }
    };
    view! {
        <Button label=phrase!("Clear all progress" | "清除全部进度") class="quiet fades" disabled=has_nothing press=clear />
        <Show when=|| !app.cleared.read().is_empty()>
            <Button label=phrase!("Undo clearing" | "撤销清除") class="undo-clearing fades" press=undo />
        </Show>
    }
}
