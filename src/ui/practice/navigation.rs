//! Moving between the tasks of Practice. Each move adds a history entry, so the browser's Back undoes it.

use leptos::prelude::*;

use super::drill;
use crate::browser::{address, page};
use crate::formats::link::Link;
use crate::formats::options::{Options, Task};
use crate::practice::class::Assignment;
use crate::ui::state::App;
use crate::ui::widgets::{Button, Icon, words};
use crate::words::prose::{Phrase, phrase};

/// The task that each tab opens.
const TABS: [Task; 3] = [Task::Drill, Task::Check, Task::Code];
const CODE_TASKS: [Task; 3] = [Task::Code, Task::Problems, Task::Bugs];

fn tab_of(task: Task) -> Task {
    match task {
        Task::Check => Task::Check,
        Task::Code | Task::Problems | Task::Bugs => Task::Code,
        Task::Drill | Task::Mistakes | Task::Drive | Task::Exercises | Task::Worksheet | Task::Homework => {
            Task::Drill
        }
    }
}

fn tab_title(tab: Task) -> &'static Phrase {
    match tab {
        Task::Check => phrase!("My table" | "我的数组"),
        Task::Code => phrase!("Code" | "代码"),
        _ => title(tab),
    }
}

pub fn title(task: Task) -> &'static Phrase {
    match task {
        Task::Drill => phrase!("Drill" | "刷题"),
        Task::Mistakes => phrase!("My mistakes" | "错题本"),
        Task::Check => phrase!("Check my table" | "检查我的数组"),
        Task::Code => phrase!("Check my code" | "检查我的代码"),
        Task::Drive => phrase!("Be the algorithm" | "手动模拟"),
        Task::Exercises => phrase!("Numbered sets" | "成套习题"),
        Task::Bugs => phrase!("Find the bug" | "找错"),
        Task::Worksheet => phrase!("Print for a class" | "给全班出卷"),
        Task::Problems => phrase!("Problems" | "编程题"),
        Task::Homework => phrase!("Homework" | "作业"),
    }
}

/// Opens `task` where the user left it.
pub fn open(app: &App, task: Task) {
    let mut link = Link { program: None, own_questions: String::new(), problem: String::new(), ..app.link() };
    let Options { view, lang, theme, code, present, embed, ask, .. } = link.options;
    let without_set = Options { view, lang, theme, code, present, embed, ask, ..Options::default() };
    // A sheet's choices stay behind. Otherwise a student's homework would lead to its key.
    if matches!(link.options.task, Task::Worksheet | Task::Homework) {
        link.options = without_set;
    }
    link.options = app.last_items.get().resume(task, link.options);
    if task == Task::Worksheet {
        link.options = Assignment::first_options(page::fresh_seed(), without_set);
        if let Some(fragment) = app.last_items.get().class_sheet() {
            let (last, _) = Link::read("", fragment.trim_start_matches('#'), link.notation);
            link.options = Options { view, task, lang, theme, code, present, embed, ask, ..last.options };
            (link.notation, link.own_questions) = (last.notation, last.own_questions);
        }
    }
    address::visit(&link.fragment());
}

#[component]
pub fn Tabs() -> impl IntoView {
    let app = App::get();
    let task = Memo::new(|_| app.options().task);
    let go = move |wanted| match (task.get(), wanted) {
        (Task::Drill, Task::Drill) => drill::leave_round(app),
        (now, _) if now == wanted && app.problem.read().is_empty() => {}
        _ => open(app, wanted),
    };
    let tab = move |tab| {
        view! { <Button label=tab_title(tab) class="tab" pressed=move || tab_of(task.get()) == tab press=move || go(tab) /> }
    };
    let code_task = move |wanted| {
        view! { <Button label=title(wanted) class="subtask" pressed=move || task.get() == wanted press=move || go(wanted) /> }
    };
    let within_tab =
        Memo::new(move |_| if tab_of(task.get()) == Task::Code { Task::Code } else { task.get() });
    let within_tab = move || match within_tab.get() {
        Task::Code => view! { <div class="row subtasks">{CODE_TASKS.map(code_task)}</div> }.into_any(),
        Task::Drill | Task::Check => ().into_any(),
        task => view! { <p class="crumb">{Icon::RIGHT.view()} {words(title(task))}</p> }.into_any(),
    };
    view! {
        <nav class="no-print fades" aria-label=words(phrase!("Kinds of practice" | "练习方式"))>
            {TABS.map(tab)}
            {within_tab}
        </nav>
    }
}
