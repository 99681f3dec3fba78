//! Learn: one screen of the lesson at a time.

mod actions;
mod code;
mod picture;
mod state;

use leptos::prelude::*;
use web_sys::MouseEvent;

use self::actions::{Actions, Hint};
use self::picture::Picture;
use self::state::Lesson;
use super::keyed::keyed_view;
use super::state::Direction;
use super::widgets::{Button, Choice, Icon, Say, Select, words};
use super::workshop::{Tool, Workshop};
use crate::browser::page;
use crate::formats::options::Chapter;
use crate::learn::{self, Action};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

#[component]
pub fn Learn() -> impl IntoView {
    let lesson = Lesson::open();
    let trial = Memo::new(move |_| lesson.screen.read().code.as_ref()?.trial.clone());
    let stage = Memo::new(move |_| {
        if let Some(Action::Write(stage)) = lesson.screen.read().action { Some(stage) } else { None }
    });
    // On a narrow screen, a screen with code scrolls. A new picture must be seen from its top.
    Effect::new(move || {
        _ = (lesson.number(), trial.get());
        page::find(".lesson").inspect(|panel| panel.set_scroll_top(0));
    });
    let workshop = move |(trial, stage): (Option<_>, Option<_>)| {
        let tool = trial.map(Tool::Trial).or(stage.map(Tool::Writing));
        tool.map(|tool| view! { <div class="running-code"><Workshop tool /></div> }).into_any()
    };
    view! {
        <section
            class="panel lesson"
            aria-label=words(phrase!("Lesson" | "入门课"))
            data-lesson=""
            data-chapter=move || lesson.chapter().key()
            data-screen=move || lesson.number().to_string()
            data-last-screen=move || lesson.part().screens().end().to_string()
            class:with-lines=move || lesson.screen.read().code.is_some()
            class:with-editor=move || stage.get().is_some()
            class:with-trial=move || trial.read().is_some()
        >
            <Chapters lesson />
            <h2 aria-live="polite"><Say prose=move || lesson.screen.read().headline.clone() /></h2>
            <Picture lesson />
            <code::Lines lesson />
            <Hint lesson />
            <p class="says own-words" aria-live="polite" aria-atomic="true">
                <Say prose=move || lesson.screen.read().words.clone() />
            </p>
            {keyed_view(move || (trial.get(), stage.get()), workshop)}
            <Button
                label=phrase!("Back" | "上一步")
                class="back backward fades"
                icon=Icon::BACK
                disabled=move || lesson.neighbour(Direction::Back).is_none()
                press=move || lesson.go_one(Direction::Back)
            />
            <Actions lesson />
            <Forward lesson />
        </section>
    }
}

/// The lesson's progress bars, and a list for going to any chapter.
#[component]
fn Chapters(lesson: Lesson) -> impl IntoView {
    let part = Memo::new(move |_| lesson.part());
    let bar = move |&chapter: &Chapter| {
        view! { <span style=move || format!("--done:{}%", learn::percent_done(chapter, lesson.number()))></span> }
    };
    let choice = move |&value: &Chapter| Choice {
        value,
        key: Some(value.key()),
        name: Signal::derive(move || learn::title(value, lesson.app.lang()).plain()),
    };
    view! {
        <div class="chapters">
            <div class="bars">{move || part.get().chapters().iter().map(bar).collect_view()}</div>
            <Select
                label=phrase!("Chapter" | "章节")
                choices=Chapter::ALL.iter().map(choice).collect()
                chosen=move || lesson.chapter()
                choose=move |chapter| lesson.go_to(learn::start(chapter))
            />
            <span class="note length">{move || part.get().title().text(lesson.app.lang())}</span>
        </div>
    }
}

/// Next and Show me are one button with a changing label, so that it keeps the focus when it is pressed.
#[component]
fn Forward(lesson: Lesson) -> impl IntoView {
    let label = move || {
        let phrase = if lesson.question().is_some() {
            phrase!("Show me" | "看答案")
        } else {
            phrase!("Next" | "下一步")
        };
        phrase.text(lesson.app.lang())
    };
    // A double click must not skip a question or its answer.
    let left_question = StoredValue::new(false);
    let on_click = move |event: MouseEvent| {
        let is_asking = lesson.question().is_some();
        if event.detail() < 2 || !(is_asking || left_question.get_value()) {
            left_question.set_value(is_asking);
            lesson.go_one(Direction::Forward);
        }
    };
    view! {
        <button
            class="next primary forward fades"
            data-next=""
            aria-disabled=move || lesson.neighbour(Direction::Forward).is_none().to_string()
            on:click=on_click
        >
            {Icon::NEXT.view()}
            <span>{label}</span>
        </button>
    }
}
