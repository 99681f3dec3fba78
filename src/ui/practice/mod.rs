//! Practice: five tasks, one on screen at a time.

mod answer;
mod bugs;
mod check;
mod drive;
mod exercises;
mod progress;
mod worksheet;

use leptos::prelude::*;

use super::inputs::Prompt;
use super::state::App;
use super::widgets::{Button, Measure, Switch, action, live, words};
use crate::formats::options::{Options, Task};
use crate::words::keyed::Keyed;
use crate::words::prose::{Phrase, phrase};

const TITLES: [&Phrase; 5] = [
    phrase!("Check my table" | "检查我的表"),
    phrase!("Be the algorithm" | "手动模拟"),
    phrase!("Exercises" | "习题"),
    phrase!("Find the bug" | "找错"),
    phrase!("Worksheets" | "打印练习卷"),
];

#[component]
pub fn Practice() -> impl IntoView {
    let (app, measure) = (App::get(), Measure::new());
    let tab = |(&task, label): (&Task, _)| {
        let open = move |()| app.set_options(Options { task, item: 1, ..app.options() });
        view! {
            <Button
                label=label
                class="tab"
                pressed=live(move || app.options().task == task)
                press=action(open)
            />
        }
    };
    let task = move || match app.options().task {
        Task::Check | Task::Drive if app.trace().m() == 0 => Task::ALL.len(),
        task => task.index(),
    };
    let show = move |task: usize| match Task::ALL.get(task) {
        Some(Task::Check) => view! { <check::CheckMyTable measure=measure /> }.into_any(),
        Some(Task::Drive) => view! { <drive::Drive measure=measure /> }.into_any(),
        Some(Task::Exercises) => view! { <exercises::Exercises measure=measure /> }.into_any(),
        Some(Task::Bugs) => view! { <bugs::Bugs measure=measure /> }.into_any(),
        Some(Task::Worksheet) => worksheet::Worksheet().into_any(),
        None => Prompt().into_any(),
    };
    view! {
        <div class="practice">
            <nav class="no-print fades" aria-label=words(phrase!("Kinds of practice" | "练习方式"))>
                {Task::ALL.iter().zip(TITLES).map(tab).collect::<Vec<_>>()}
            </nav>
            <section class="panel">
                <div class="desk ruler" aria-hidden="true">
                    <div class="feedback" node_ref=measure.node></div>
                </div>
                <Switch on=live(task) show=show />
            </section>
        </div>
    }
}
