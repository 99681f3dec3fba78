//! In the lesson: running the program with a wrong line in it, and showing the input on which it fails.

use leptos::prelude::*;

use super::checker::Checker;
use super::viewer::{Viewing, space};
use crate::learn::code::Trial;
use crate::practice::code::Checking;
use crate::ui::widgets::{Figure, Measure, Say, lang};
use crate::words::prose::say;

#[component]
pub fn WrongLine(trial: Trial) -> impl IntoView {
    let (lang, measure) = (lang(), Measure::new());
    let (checker, viewing) = (Checker::new(|| ()), Viewing::new(|| ()));
    let checking = Checking::of_search(&trial.source, &trial.reading);
    checker.start(checking, move |report| viewing.show(report.replay()));
    let scene = move || {
        viewing.replay().map(|it| it.scene(viewing.step(), lang.get(), space(measure))).unwrap_or_default()
    };
    let words = move || match viewing.replay() {
        Some(replay) => replay.in_brief(lang.get()),
        None => say!(lang.get(), "I am running the program with that line." | "正在运行填入这一行的程序。"),
    };
    view! {
        <div class="stage" aria-busy=move || checker.is_busy().to_string()>
            <div class="picture" node_ref=measure.node>
                <Figure scene />
            </div>
        </div>
        <p class="says" aria-live="polite"><Say prose=words /></p>
    }
}
