//! One question of a round. Its field, hint and feedback belong to it, and go away with it.

use std::sync::Arc;

use leptos::prelude::*;

use super::{State, leave_round};
use crate::browser::page;
use crate::drawing::block::Block;
use crate::formats::options::Form;
use crate::practice::drill::{Answered, Round, wording};
use crate::ui::keyed::{KeyedState, keyed_view};
use crate::ui::practice::answer::{Feedback, Typed};
use crate::ui::practice::entry::{AnswerFields, Entry, Pad, focus_answer};
use crate::ui::practice::progress::Unsaved;
use crate::ui::widgets::{Blocks, Button, Icon, Measure, Say};
use crate::words::prose::{phrase, say};

/// The prefix of the names under which unchecked answers are stored.
const DRAFT: &str = "drill.";

#[component]
pub fn OneQuestion(state: State, measure: Measure) -> impl IntoView {
    let app = state.app;
    let round = state.drill.read().round.clone().expect("a question belongs to a round");
    let item = round.waiting[0].clone();
    let exercise = StoredValue::new(Arc::new(item.givens.exercise()));
    let choices = exercise.read_value().choices(0).filter(|_| state.drill.read().form == Form::Choice);
    let has_choices = choices.is_some();
    let typed =
        Typed::new(format!("{DRAFT}{}.{}.{has_choices}", round.seed, round.done), String::new().into());
    let entry = Entry::new(exercise.get_value(), choices, typed.text.into(), move |text| typed.edit(&text));
    let answered = Memo::new(move |_| state.with_round(|round| round.answered.clone()));
    let has_hint = RwSignal::new(false);
    // An answer that cannot be read is not counted. The reason is shown until the answer is edited.
    let was_unreadable = KeyedState::<bool>::new(move || typed.text.get());

    // Another tab may have moved on, and an answer must never count for a different question.
    let place = (round.seed, round.done);
    let record = move |answer: Answered| {
        state.change(|drill, today| {
            if drill.round.as_ref().is_some_and(|round| (round.seed, round.done) == place) {
                drill.answer(answer, today);
            }
        });
        app.answers.change(|answers| answers.forget_all(DRAFT));
        request_animation_frame(|| page::focus(".dock [data-next]"));
    };
    let verdict = move || exercise.read_value().is_right(&page::to_nfc(&typed.text.get().into()), app.lang());
    let check = move || match verdict() {
        Ok(is_right) => record(Answered { typed: typed.text.get(), is_right }),
        Err(_) => was_unreadable.set(true),
    };
    let feedback = move || {
        let (exercise, lang) = (exercise.get_value(), app.lang());
        match (answered.get(), was_unreadable.get().then(verdict)) {
            (Some(Answered { is_right: true, .. }), _) => {
                vec![Block::Group("right", vec![Block::Text(say!(lang, "Right." | "正确。"))])]
            }
            (Some(Answered { typed, .. }), _) => {
                exercise.review(&typed, app.options(), lang, measure.units())
            }
            (None, Some(Err(_))) if has_choices => {
                vec![Block::Alert(say!(lang, "Pick an option first." | "请先选一项。"))]
            }
            (None, Some(Err(why))) => vec![Block::Alert(why)],
            (None, _) => Vec::from_iter(has_hint.get().then(|| Block::Text(exercise.hint(lang)))),
        }
    };
    let is_review = item.reviews.is_some();
    let question = move || {
        let mut blocks = exercise.read_value().on_screen(app.lang());
        if let (true, Block::Heading(title)) = (is_review, &mut blocks[0]) {
            *title = say!(app.lang(), "{0} (missed before)" | "{0}（错题复习）", &*title);
        }
        blocks
    };
    let answer = move |answered: Option<Answered>| match answered {
        None => view! { <AnswerFields entry submit=check /> }.into_any(),
        Some(Answered { typed, .. }) if typed.is_empty() => ().into_any(),
        Some(Answered { typed, .. }) => {
            let typed = exercise.read_value().echo(&typed);
            let given = move || say!(app.lang(), "Your answer: `{0}`" | "你的答案：`{0}`", &*typed);
            view! { <p class="given"><Say prose=given /></p> }.into_any()
        }
    };
    let show_hint = move || {
        was_unreadable.set(false);
        has_hint.set(true);
    };
    let give_up = move || record(Answered { typed: String::new(), is_right: false });
    let go_on = move || state.change(|drill, today| drill.advance(today));
    let actions = move |is_answered| {
        if is_answered {
            let label = phrase!("Next" | "下一题");
            return view! {
                <div class="row">
                    <Button label class="primary next" icon=Icon::RIGHT next=true ignore_double_click=true press=go_on />
                </div>
            }
            .into_any();
        }
        view! {
            <Pad entry />
            <div class="row">
                <Button label=phrase!("Hint" | "提示") press=show_hint />
                <Button label=phrase!("I don’t know" | "不会做") press=give_up />
                <Button label=phrase!("Check" | "检查") class="primary" next=true ignore_double_click=true press=check />
            </div>
        }
        .into_any()
    };
    focus_answer();
    view! {
        <div class="desk round">
            <RoundHead state />
            <div class="work">
                <Blocks blocks=question />
                {keyed_view(move || answered.get(), answer)}
                <Unsaved when=|| app.drill.is_unsaved() />
            </div>
            <Feedback blocks=feedback />
            <div class="dock">{keyed_view(move || answered.read().is_some(), actions)}</div>
        </div>
    }
}

/// How far the round has come, and the ways to stop.
#[component]
fn RoundHead(state: State) -> impl IntoView {
    let app = state.app;
    let share = move || {
        let done = |round: &Round| Some(100 * round.score().1 / round.length()?.max(1));
        state.with_round(done).map(|share| format!("--share:{share}%"))
    };
    let finish = move || state.change(|drill, _| drill.round.iter_mut().for_each(Round::finish));
    let stop = if untrack(share).is_some() {
        view! { <Button label=phrase!("Pause" | "暂停") press=|| leave_round(app) /> }
    } else {
        view! { <Button label=phrase!("Finish" | "结束") press=finish /> }
    };
    view! {
        <div class="round-head">
            <p class="note"><Say prose=move || state.with_round(|round| wording::place(round, app.lang())) /></p>
            <span class="meter" style=share></span>
            {stop}
        </div>
    }
}
