//! Practice: one task on screen at a time, under three tabs.

pub mod answer;
mod check;
mod class;
mod drill;
mod drive;
mod entry;
mod exercises;
mod navigation;
pub mod progress;

use leptos::prelude::*;

use super::inputs::Prompt;
use super::state::App;
use super::widgets::Measure;
use super::workshop::{Tool, Workshop};
use crate::browser::page;
use crate::formats::options::Task;

#[component]
pub fn Practice() -> impl IntoView {
    let app = App::get();
    let measure = Measure::new();
    let open = Memo::new(|_| match app.options().task {
        Task::Check | Task::Drive if !app.has_pattern() => None,
        task => Some(task),
    });
    Effect::new(move || {
        open.track();
        page::scroll_to_top();
    });
    on_cleanup(page::scroll_to_top);
    let task = move || match open.get() {
        Some(Task::Check) => view! { <check::CheckMyTable measure /> }.into_any(),
        Some(Task::Drill) => view! { <drill::DrillScreens measure /> }.into_any(),
        Some(Task::Mistakes) => view! { <drill::MyMistakes /> }.into_any(),
        Some(Task::Drive) => view! { <drive::Drive measure /> }.into_any(),
        Some(Task::Exercises) => view! { <exercises::Exercises measure /> }.into_any(),
        Some(Task::Code) => view! { <Workshop tool=Tool::MyCode /> }.into_any(),
        Some(Task::Bugs) => view! { <Workshop tool=Tool::Bugs /> }.into_any(),
        Some(Task::Problems) => view! { <Workshop tool=Tool::Problems /> }.into_any(),
        Some(Task::Worksheet) => view! { <class::Worksheets /> }.into_any(),
        Some(Task::Homework) => view! { <class::Homework /> }.into_any(),
        None => view! { <Prompt /> }.into_any(),
    };
    view! {
        <div class="practice">
            <navigation::Tabs />
            <section class="panel">
                <div class="desk ruler" aria-hidden="true">
                    <div class="feedback" node_ref=measure.node></div>
                </div>
                {task}
            </section>
        </div>
    }
}
