//! The drill's first screen: today's ten, the kinds, and the ways to the other tasks.

use leptos::prelude::*;

use super::State;
use super::transfer::Transfer;
use crate::formats::options::{ExerciseKind, Form, Task};
use crate::practice::drill::{Drill, Plan, wording};
use crate::practice::exercise::{EXAM_KINDS, notation_for, title};
use crate::ui::practice::class::LatestHomework;
use crate::ui::practice::navigation;
use crate::ui::practice::progress::{ClearProgress, Unsaved};
use crate::ui::widgets::{BookChoice, Button, Check, Say, words};
use crate::words::keyed::Keyed;
use crate::words::prose::{phrase, say};

#[component]
pub fn Home(state: State) -> impl IntoView {
    let app = state.app;
    let is_choice = move || state.drill.read().form == Form::Choice;
    let toggle_form = move || {
        let form = if is_choice() { Form::Written } else { Form::Choice };
        state.change(|drill, _| drill.form = form);
    };
    let way =
        |task| view! { <Button label=navigation::title(task) press=move || navigation::open(app, task) /> };
    let mistakes = move || {
        let name = navigation::title(Task::Mistakes).text(app.lang());
        say!(app.lang(), "{0} ({1})" | "{0}（{1}）", name, state.drill.read().mistakes.open().len())
    };
    view! {
        <div class="drill-home">
            <section class="today">
                <Today state />
                <div class="row">
                    <span class="note" aria-hidden="true">{words(phrase!("Your book" | "教材写法"))}</span>
                    <BookChoice
                        label=phrase!("Your book" | "教材写法")
                        chosen=|| app.run().notation
                        choose=|notation| app.set_notation(notation)
                    />
                    <Check label=phrase!("Options A to D, as in an exam" | "出成选择题（A–D）") checked=is_choice toggle=toggle_form />
                </div>
                <Unsaved when=|| app.drill.is_unsaved() />
            </section>
            <section class="kinds">
                <h2>{words(phrase!("Or practise one kind" | "或者专练一种题型"))}</h2>
                {EXAM_KINDS.iter().map(|&kind| view! { <KindButton state kind /> }).collect_view()}
            </section>
            <section class="more">
                <div class="row">
                    <button on:click=|_| navigation::open(app, Task::Mistakes)><Say prose=mistakes /></button>
                    {[Task::Drive, Task::Exercises, Task::Worksheet].map(way)}
                </div>
                <LatestHomework />
                <h3>{words(phrase!("Your progress stays in this browser" | "进度只保存在这个浏览器里"))}</h3>
                <Transfer state>
                    <ClearProgress />
                </Transfer>
            </section>
        </div>
    }
}

/// Today's ten. If a round is not over, continuing it is offered too.
#[component]
fn Today(state: State) -> impl IntoView {
    let app = state.app;
    let about = move || wording::about_ten(&state.drill.read(), state.today.get(), app.lang());
    let round = Memo::new(move |_| state.drill.read().unfinished().cloned());
    let unfinished = Memo::new(move |_| round.read().as_ref().map(|round| round.plan));
    let resume = move |_| state.change(Drill::resume);
    let place =
        move || round.read().as_ref().map(|it| wording::to_continue(it, app.lang())).unwrap_or_default();
    // Mistakes that are due matter more than an unfinished round.
    let is_start_first = Memo::new(move |_| match unfinished.get() {
        Some(Plan::Ten) => {
            round.read().as_ref().is_some_and(|round| round.day != state.today.get())
                && !state.drill.read().reviews(state.today.get()).is_empty()
        }
        _ => true,
    });
    let start = move || {
        let is_restart = unfinished.get() == Some(Plan::Ten);
        if is_restart { phrase!("Start a new ten" | "换十道题") } else { phrase!("Start" | "开始") }
            .text(app.lang())
    };
    let main = move |is_start: bool| move || (is_start_first.get() == is_start).then_some("");
    view! {
        <h2>{words(phrase!("Today’s ten" | "今日十题"))}</h2>
        <p><Say prose=about /></p>
        <div class="row starts">
            <button class:primary=is_start_first data-next=main(true) on:click=move |_| state.start(Plan::Ten)>
                {start}
            </button>
            <Show when=move || unfinished.get().is_some()>
                <button class:primary=move || !is_start_first.get() data-next=main(false) on:click=resume>
                    <Say prose=place />
                </button>
            </Show>
        </div>
    }
}

/// The button that starts a round of one kind. It shows the latest results in that kind.
#[component]
fn KindButton(state: State, kind: ExerciseKind) -> impl IntoView {
    let app = state.app;
    let score = Memo::new(move |_| state.drill.read().results.score(kind));
    let name = move || title(kind, notation_for(kind, app.run().notation), app.lang());
    let record = move || match score.get() {
        (_, 0) => say!(app.lang(), "not tried" | "还没做过"),
        (right, tried) => {
            let level = state.drill.read().results.level(kind).key();
            say!(app.lang(), "{0} of {1} · level {2}" | "答对 {0} / {1} · 难度 {2}", right, tried, level)
        }
    };
    let share = move || format!("--share:{}%", 100 * score.get().0 / score.get().1.max(1));
    view! {
        <button class="kind" data-kind=kind.key() on:click=move |_| state.start(Plan::Kind(kind))>
            <span><Say prose=name /></span>
            <span class="note"><Say prose=record /></span>
            <span class="meter" style=share></span>
        </button>
    }
}
