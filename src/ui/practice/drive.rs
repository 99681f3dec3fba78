//! Be the algorithm: the run stops before each jump and each table entry, and the learner predicts the
//! result.

use leptos::prelude::*;

use super::answer::{self, Answer, Feedback, Typed};
use crate::browser::page;
use crate::engine::Step;
use crate::practice::drive;
use crate::ui::commands::on_step;
use crate::ui::keyed::{KeyedState, Same, keyed_view};
use crate::ui::stage::Stage;
use crate::ui::state::{App, Direction};
use crate::ui::widgets::{Button, Icon, Measure, Say};
use crate::watch::narration::narrate;
use crate::watch::question::Question;
use crate::words::keyed::Keyed;
use crate::words::prose::{phrase, say};

/// The prefix of the names under which predictions are stored.
const PREDICTION: &str = "prediction.";

#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    Asking,
    /// The step on screen answers the question, and the learner predicted it.
    Predicted,
    /// The step on screen answers the question, and the learner pressed Show me.
    Shown,
    Finished,
}

#[component]
pub fn Drive(measure: Measure) -> impl IntoView {
    let app = App::get();
    let phase = KeyedState::<Phase>::new(|| (Same(app.run()), app.step()));
    let ahead = || Question::first_from(&app.run(), app.step());
    // Someone who has watched past the last question starts again from the first.
    let question = Memo::new(move |_| {
        let first = || Question::first_from(&app.run(), Step::FIRST);
        (phase.get() == Phase::Asking).then(|| ahead().or_else(first))?
    });
    let previous = move || {
        Question::last_before(&app.run(), question.get().map_or(app.step(), |question| question.before.step))
    };
    let frame = move || match (question.get(), phase.get()) {
        (Some(question), _) => question.before,
        (None, Phase::Finished) => app.run().last_frame(),
        (None, _) => app.frame(),
    };
    let move_to = move |step: Step, next: Phase| {
        app.answers.change(|answers| answers.forget_all(PREDICTION));
        app.go_to_step(step);
        phase.set(next);
        request_animation_frame(|| page::focus("#prediction, .onward .primary"));
    };
    let restart = move || move_to(Step::FIRST, Phase::Asking);
    let go = move |direction| match (direction, question.get()) {
        (Direction::Back, _) => previous().into_iter().for_each(|it| move_to(it.before.step, Phase::Asking)),
        (_, Some(question)) => move_to(question.after.step, Phase::Shown),
        (_, None) => move_to(app.step(), if ahead().is_some() { Phase::Asking } else { Phase::Finished }),
    };
    on_step(go);
    let prose = move || {
        let run = app.run();
        let lang = app.lang();
        match (question.get(), phase.get()) {
            (Some(question), _) => question.ask(&run, lang),
            (None, Phase::Predicted) => {
                say!(lang, "Right." | "正确。").then(lang, narrate(&run, &frame(), lang))
            }
            (None, _) => narrate(&run, &frame(), lang),
        }
    };
    let again = phrase!("Start again" | "从头开始");
    let forward_button = move || {
        let (label, class) = match phase.get() {
            Phase::Asking => (phrase!("Show me" | "看答案"), "forward"),
            Phase::Predicted | Phase::Shown => (phrase!("Go on" | "继续"), "primary forward"),
            Phase::Finished => (again, "primary"),
        };
        let press = move || if phase.get() == Phase::Finished { restart() } else { go(Direction::Forward) };
        view! { <Button label class next=true ignore_double_click=true press /> }
    };

    let run_name = Memo::new(|_| {
        let run = app.run();
        let [text, pattern] = [&run.text, &run.pattern].map(|part| part.fingerprint());
        format!("{PREDICTION}{text}.{pattern}.{}.{}", run.notation.key, run.find.key())
    });
    let asked = move || question.get().map(|question| (run_name.get(), question));
    let prediction = move |asked: Option<(String, Question)>| {
        let Some((run_name, question)) = asked else { return ().into_any() };
        let name = format!("{run_name}.{}", question.before.step);
        let predicted = move || move_to(question.after.step, Phase::Predicted);
        view! { <Prediction name question measure predicted /> }.into_any()
    };
    view! {
        <div class="desk drive">
            <div class="stage"><Stage step=move || frame().step asking=true /></div>
            <p class="question" aria-live="polite"><Say prose /></p>
            {keyed_view(asked, prediction)}
            <div class="row onward">
                <Button
                    label=phrase!("Previous question" | "上一问")
                    class="bare backward"
                    icon=Icon::LEFT
                    disabled=move || previous().is_none()
                    press=move || go(Direction::Back)
                />
                <Show when=move || phase.get() != Phase::Finished>
                    <Button label=again class="quiet" press=restart />
                </Show>
                {forward_button}
            </div>
        </div>
    }
}

/// The field for one question, and the feedback on a wrong prediction.
#[component]
fn Prediction(
    name: String,
    question: Question,
    measure: Measure,
    #[prop(into)] predicted: Callback<()>,
) -> impl IntoView {
    let app = App::get();
    let run = StoredValue::new(app.run());
    let typed = Typed::new(name, String::new().into());
    let mark = move |typed: &str| {
        let outcome = drive::mark(&question, typed, &run.read_value(), app.lang(), measure.units());
        outcome.map_err(|why| why.say(app.lang()))
    };
    let checked = move |typed: String| {
        if mark(&typed).is_ok_and(|mark| mark.right) {
            predicted.run(());
        }
    };
    view! {
        <Answer id="prediction" label=phrase!("Your prediction" | "你的预测") typed checked />
        <Feedback blocks=move || typed.checked.get().map_or(Vec::new(), |typed| answer::blocks(mark(&typed))) />
    }
}
