//! The hint and the buttons with which the learner answers on a lesson screen.

use leptos::prelude::*;

use super::state::Lesson;
use crate::learn::{Action, AnswerMethod, Question};
use crate::ui::commands::Command;
use crate::ui::widgets::{Blocks, BookChoice, Button, Icon, spans};
use crate::words::prose::{Prose, number, phrase, say};

/// A line that says how to answer, or whether the last answer was right.
#[component]
pub fn Hint(lesson: Lesson) -> impl IntoView {
    // Sliding the row is a way to explore, so a wrong position is not reported as a wrong answer.
    let is_wrong = move || {
        lesson.attempt().is_wrong
            && lesson.question().is_some_and(|question| !matches!(question.means, AnswerMethod::Slide { .. }))
    };
    let hint = move || {
        let screen = lesson.screen.read();
        let phrase = match screen.question().map(|question| question.means) {
            _ if lesson.was_right() => phrase!("✓ Right" | "✓ 答对了"),
            _ if is_wrong() => phrase!("✗ Not right" | "✗ 不对"),
            _ if lesson.app.options().present => return screen.aside.plain(),
            Some(AnswerMethod::Slide { .. }) => {
                phrase!("‹ drag the lower row, or use the buttons ›" | "‹ 拖动下面一行，或点按钮 ›")
            }
            Some(AnswerMethod::Tap) => phrase!("tap your answer, or use the buttons" | "直接点选，或用按钮"),
            Some(AnswerMethod::Number) => {
                phrase!("press a number below, or type it" | "点下面的数字，或用键盘输入")
            }
            Some(AnswerMethod::Line) => {
                phrase!("pick a line below, or press 1, 2 or 3" | "点选下面的一行，或按 1、2、3")
            }
            None => return screen.aside.plain(),
        };
        phrase.text(lesson.app.lang()).to_owned()
    };
    view! { <p class="hint" class:was-right=move || lesson.was_right() class:was-wrong=is_wrong aria-live="polite">{hint}</p> }
}

#[component]
pub fn Actions(lesson: Lesson) -> impl IntoView {
    let app = lesson.app;
    let action = Memo::new(move |_| lesson.screen.read().action.clone());
    let buttons = move || match action.get() {
        Some(Action::Answer(question)) => match question.means {
            AnswerMethod::Slide { .. } => sliders(lesson),
            AnswerMethod::Tap => pickers(lesson),
            AnswerMethod::Number => numbers(lesson, question),
            AnswerMethod::Line => lines(lesson),
        },
        Some(Action::ChooseBook) => books(lesson),
        Some(Action::Leave) => {
            view! { <Blocks blocks=move || lesson.part().closing_links(&app.link(), app.lang()) /> }
                .into_any()
        }
        Some(Action::Write(_)) | None => ().into_any(),
    };
    view! { <div class="actions fades">{buttons}</div> }
}

fn sliders(lesson: Lesson) -> AnyView {
    let button = move |label, class, icon, by| {
        let press = move || _ = lesson.handle(Command::Nudge(by));
        view! { <Button label class icon disabled=move || lesson.nudged(by).is_none() press /> }
    };
    view! {
        {button(phrase!("Slide left" | "左移"), "nudge-left", Icon::LEFT, -1)}
        {button(phrase!("Slide right" | "右移"), "nudge-right", Icon::RIGHT, 1)}
    }
    .into_any()
}

/// Two buttons move a marker, and a third gives its cell as the answer.
fn pickers(lesson: Lesson) -> AnyView {
    let button = move |label, class, icon, by| {
        let press = move || _ = lesson.handle(Command::Nudge(by));
        view! { <Button label class icon press /> }
    };
    let marked = move || lesson.attempt().value;
    let pick = move || _ = lesson.handle(Command::Pick);
    let place = move || {
        marked().map(|column| say!(lesson.app.lang(), "letter {0}" | "第 {0} 个字符", column + 1).plain())
    };
    view! {
        {button(phrase!("Mark the letter to the left" | "向左选"), "bare nudge-left", Icon::LEFT, -1)}
        <Button label=phrase!("This one" | "就是它") class="pick" disabled=move || marked().is_none() press=pick />
        {button(phrase!("Mark the letter to the right" | "向右选"), "bare nudge-right", Icon::RIGHT, 1)}
        <span class="unseen" aria-live="polite">{place}</span>
    }
    .into_any()
}

fn numbers(lesson: Lesson, question: Question) -> AnyView {
    let button = move |value: i32| {
        view! {
            <button
                class="number"
                data-number=value.to_string()
                class:tried=move || lesson.attempt().value == Some(value)
                on:click=move |_| lesson.answer(value)
            >
                {number(value)}
            </button>
        }
    };
    question.range.map(button).collect_view().into_any()
}

fn lines(lesson: Lesson) -> AnyView {
    let options = Memo::new(move |_| {
        lesson.screen.read().code.iter().flat_map(|code| code.options.clone()).collect::<Vec<_>>()
    });
    let button = move |(value, code): (i32, Prose)| {
        view! {
            <button class="line-option" data-number=value.to_string() class:tried=move || lesson.attempt().value == Some(value) on:click=move |_| lesson.answer(value)>
                <span class="note">{format!("{value}.")}</span>
                <code>{spans(code)}</code>
            </button>
        }
    };
    (move || (1..).zip(options.get()).map(button).collect_view()).into_any()
}

fn books(lesson: Lesson) -> AnyView {
    let app = lesson.app;
    view! {
        <BookChoice
            label=phrase!("Your book" | "你的教材")
            chosen=|| app.run().notation
            choose=|notation| app.set_notation(notation)
        />
    }
    .into_any()
}
