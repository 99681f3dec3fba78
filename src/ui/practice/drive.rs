//! Be the algorithm: the run stops before each jump and each entry until it is predicted.

use leptos::prelude::*;

use super::answer::{self, Answer, Feedback};
use crate::browser::page;
use crate::ui::stage::Stage;
use crate::ui::state::App;
use crate::ui::widgets::{Button, Measure, Say, Switch, action, effect, live};
use crate::watch::narration::narrate;
use crate::watch::question::Question;
use crate::words::prose::{phrase, say};

#[component]
pub fn Drive(measure: Measure) -> impl IntoView {
    let app = App::get();
    let attempt = RwSignal::new(None::<String>);
    // Whether the run is at the answer to the last question, and whether the learner gave it.
    let (answered, earned) = (RwSignal::new(false), RwSignal::new(false));
    // The steps of the questions answered so far, for going back.
    let asked = RwSignal::new(Vec::new());
    effect(action(move |()| {
        app.trace();
        asked.set(Vec::new());
        attempt.set(None);
        answered.set(false);
    }));
    let question = move || if answered.get() { None } else { Question::from(&app.trace(), app.step()) };
    let frame = move || match question() {
        Some(question) => question.before,
        None if answered.get() => app.frame(),
        None => app.trace().last_frame(),
    };
    let mark = move |typed: &str| {
        Some(
            question()?
                .mark(typed, &app.trace(), app.lang(), measure.units())
                .map_err(|why| why.say(app.lang())),
        )
    };
    let move_to = move |step: usize, is_answer: bool| {
        app.go_to_step(step);
        attempt.set(None);
        answered.set(is_answer);
        page::before_paint(|| page::focus("#prediction, .work .primary"));
    };
    let back = move |()| {
        let previous = asked.write().pop();
        previous.into_iter().for_each(|step| move_to(step, false));
    };
    let restart = move |()| {
        asked.set(Vec::new());
        move_to(0, false);
    };
    let reveal = move |by_learner: bool| {
        earned.set(by_learner);
        asked.write().push(frame().step);
        move_to(question().map_or(0, |question| question.after.step), true);
    };
    let submit = move |typed: String| match mark(&typed) {
        Some(Ok(mark)) if mark.right => reveal(true),
        _ => attempt.set(Some(typed)),
    };
    let words = move || {
        let (trace, lang) = (app.trace(), app.lang());
        match question() {
            Some(question) => question.ask(&trace, lang),
            None if answered.get() && earned.get() => {
                say!(lang, "Right." | "正确。").then(lang, narrate(&trace, &frame(), lang))
            }
            None => narrate(&trace, &frame(), lang),
        }
    };
    let controls = move |state: usize| {
        match state {
        0 => view! {
            <Answer id="prediction" label=phrase!("Your prediction" | "你的预测") submit=action(submit) />
            <div class="row">
                <Button
                    label=phrase!("Show me" | "看答案")
                    class="forward"
                    press=action(move |()| reveal(false))
                />
                <Button label=phrase!("Start again" | "从头开始") class="quiet" press=action(restart) />
            </div>
        }
        .into_any(),
        1 => view! {
            <Button
                label=phrase!("Go on" | "继续")
                class="primary forward"
                press=action(move |()| move_to(app.step(), false))
            />
        }.into_any(),
        _ => view! { <Button label=phrase!("Start again" | "从头开始") class="primary" press=action(restart) /> }.into_any(),
    }
    };
    view! {
        <div class="desk drive">
            <div class="stage">
                <Stage shown=live(move || (frame(), question())) />
            </div>
            <div class="work">
                <p class="question" aria-live="polite">
                    <Say prose=live(words) />
                </p>
                <Switch
                    on=live(move || if question().is_some() { 0 } else { 2 - usize::from(answered.get()) })
                    show=controls
                />
                <Button
                    label=phrase!("Previous question" | "上一问")
                    class="quiet backward"
                    spent=live(move || asked.read().is_empty())
                    press=action(back)
                />
            </div>
            <Feedback blocks=live(move || {
                attempt.get().and_then(|typed| mark(&typed)).map_or(Vec::new(), answer::blocks)
            }) />
        </div>
    }
}
