//! Practice: six tasks, one on screen at a time.

mod answer;

mod check;
mod drive;
mod exercises;
mod progress;
mod worksheet;
mod workshop;

use leptos::prelude::*;

use super::inputs::Prompt;
use super::state::App;
use super::widgets::{Measure, tabs, words};
use crate::formats::options::Task;
use crate::words::prose::{Phrase, phrase};

fn title(task: Task) -> &'static Phrase {
    match task {
        Task::Check => phrase!("Check my table" | "检查我的数组"),
        Task::Code => phrase!("Check my code" | "检查我的代码"),
        Task::Drive => phrase!("Be the algorithm" | "手动模拟"),
        Task::Exercises => phrase!("Exercises" | "习题"),
        Task::Bugs => phrase!("Find the bug" | "找错"),
        Task::Worksheet => phrase!("Worksheets" | "打印练习卷"),
    }
}

fn short_title(task: Task) -> &'static Phrase {
    match task {
        Task::Check => phrase!("Table" | "数组"),
        Task::Code => phrase!("Code" | "代码"),
        Task::Drive => phrase!("Steps" | "模拟"),
        Task::Exercises => phrase!("Quiz" | "习题"),
        Task::Bugs => phrase!("Bug" | "找错"),
        Task::Worksheet => phrase!("Sheets" | "练习卷"),
    }
}

#[component]
pub fn Practice() -> impl IntoView {
    let app = App::get();
    let measure = Measure::new();
    let open = Memo::new(|_| match app.options().task {
        Task::Check | Task::Drive if !app.has_pattern() => None,
        task => Some(task),
    });
    let task = move || match open.get() {
        Some(Task::Check) => view! { <check::CheckMyTable measure /> }.into_any(),
        Some(Task::Drive) => view! { <drive::Drive measure /> }.into_any(),
        Some(Task::Exercises) => view! { <exercises::Exercises measure /> }.into_any(),
        Some(task @ (Task::Code | Task::Bugs)) => view! { <workshop::Workshop task /> }.into_any(),
        Some(Task::Worksheet) => view! { <worksheet::Worksheet /> }.into_any(),
        None => view! { <Prompt /> }.into_any(),
    };
    let choose = |task| app.set_options(app.last_items.get().resume(task, app.options()));
    view! {
        <div class="practice">
            <nav class="no-print fades" aria-label=words(phrase!("Kinds of practice" | "练习方式"))>
                {tabs(title, short_title, || app.options().task, choose)}
            </nav>
            <section class="panel">
                <div class="desk ruler" aria-hidden="true">
                    <div class="feedback" node_ref=measure.node></div>
                </div>
                {task}
            </section>
        </div>
    }
}
