//! Be the algorithm: the run stops before each jump and each entry until it is predicted.

use leptos::prelude::*;

use super::answer::{self, Answer, Feedback};
use crate::browser::page;
use crate::engine::Step;
use crate::practice::drive;
use crate::ui::stage::Stage;
use crate::ui::state::App;
use crate::ui::widgets::{Button, Icon, Measure, Say};
use crate::watch::narration::narrate;
use crate::watch::question::Question;
use crate::words::prose::{phrase, say};

/// How the step on screen came to answer a question.
#[derive(Clone, Copy, PartialEq)]
enum Answered {
    ByLearner,
    ByPage,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Asking,
    Answered,
    Finished,
}

#[component]
pub fn Drive(measure: Measure) -> impl IntoView {
    let app = App::get();
    let attempt = RwSignal::new(None::<String>);
    let answered = RwSignal::new(None::<Answered>);
    // The steps of the questions answered so far, for going back.
    let asked = RwSignal::new(Vec::new());
    Effect::new(move || {
        app.run();
        asked.set(Vec::new());
        attempt.set(None);
        answered.set(None);
    });
    let question = move || match answered.get() {
        Some(_) => None,
        None => Question::first_from(&app.run(), app.step()),
    };
    let phase = Memo::new(move |_| match (question(), answered.get()) {
        (Some(_), _) => Phase::Asking,
        (None, Some(_)) => Phase::Answered,
        (None, None) => Phase::Finished,
    });
    let frame = move || match (question(), answered.get()) {
        (Some(question), _) => question.before,
        (None, Some(_)) => app.frame(),
        (None, None) => app.run().last_frame(),
    };
    let mark = move |typed: &str| {
        let outcome = drive::mark(&question()?, typed, &app.run(), app.lang(), measure.units());
        Some(outcome.map_err(|why| why.say(app.lang())))
    };
    let move_to = move |step: Step, how: Option<Answered>| {
        app.go_to_step(step);
        attempt.set(None);
        answered.set(how);
        request_animation_frame(|| page::focus("#prediction, .onward .primary"));
    };
    let back = move || {
        let previous = asked.write().pop();
        if let Some(step) = previous {
            move_to(step, None);
        }
    };
    let restart = move || {
        asked.set(Vec::new());
        move_to(Step::FIRST, None);
    };
    let reveal = move |how: Answered| {
        if let Some(question) = question() {
            asked.write().push(question.before.step);
            move_to(question.after.step, Some(how));
        }
    };
    let submit = move |typed: String| match mark(&typed) {
        Some(Ok(mark)) if mark.right => reveal(Answered::ByLearner),
        _ => attempt.set(Some(typed)),
    };
    let prose = move || {
        let run = app.run();
        let lang = app.lang();
        match (question(), answered.get()) {
            (Some(question), _) => question.ask(&run, lang),
            (None, Some(Answered::ByLearner)) => {
                say!(lang, "Right." | "正确。").then(lang, narrate(&run, &frame(), lang))
            }
            (None, _) => narrate(&run, &frame(), lang),
        }
    };
    let again = phrase!("Start again" | "从头开始");

    let onward = move || {
        let (label, class) = match phase.get() {
            Phase::Asking => (phrase!("Show me" | "看答案"), "forward"),
            Phase::Answered => (phrase!("Go on" | "继续"), "primary forward"),
            Phase::Finished => (again, "primary"),
        };
        let press = move || match phase.get() {
            Phase::Asking => reveal(Answered::ByPage),
            Phase::Answered => move_to(app.step(), None),
            Phase::Finished => restart(),
        };
        view! { <Button label class next=true press /> }
    };
    let feedback = move || attempt.get().and_then(|typed| mark(&typed)).map_or(Vec::new(), answer::blocks);
    view! {
        <div class="desk drive">
            <div class="stage"><Stage frame asking=true /></div>
            <div class="work">
                <p class="question" aria-live="polite"><Say prose /></p>
                <Show when=move || phase.get() == Phase::Asking>
                    <Answer id="prediction" label=phrase!("Your prediction" | "你的预测") submit />
                </Show>
            </div>
            <Feedback blocks=feedback />
            <div class="row onward">
                <Button
                    label=phrase!("Previous question" | "上一问")
                    class="bare backward"
                    icon=Icon::LEFT
                    spent=move || asked.read().is_empty()
                    press=back
                />
                <Show when=move || phase.get() != Phase::Finished>
                    <Button label=again class="quiet" press=restart />
                </Show>
                {onward}
            </div>
        </div>
    }
}
