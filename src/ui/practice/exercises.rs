//! A set of exercises.

use leptos::prelude::*;

use super::answer::{self, Answer, Feedback};
use super::progress::{Items, record};
use crate::browser::page;
use crate::drawing::block::Block;
use crate::formats::options::{Level, Options, SET_SIZE};
use crate::practice::exercise::Exercise;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Measure, Select, action, effect, live, words};
use crate::words::keyed::Keyed;
use crate::words::prose::{phrase, say};

const HINT: usize = 1;
const SOLUTION: usize = 2;

fn name(app: &App, item: usize) -> String {
    Exercise::name_in_set(&app.options(), app.trace().table, item)
}

#[component]
pub fn Exercises(measure: Measure) -> impl IntoView {
    let app = App::get();
    let exercise = move || Exercise::in_set(&app.options(), app.trace().table, app.options().item);
    let (attempt, help) = (RwSignal::new(None::<String>), RwSignal::new(0));
    let shown = RwSignal::new(None::<String>);
    effect(action(move |()| {
        let name = Some(name(app, app.options().item));
        if shown.get_untracked() != name {
            shown.set(name);
            attempt.set(None);
            help.set(0);
            page::set_value("#my-answer", "");
        }
    }));

    let mark = move |typed: &str| exercise().mark(typed, app.options(), app.lang(), measure.units());
    let submit = move |typed: String| {
        if mark(&typed).is_ok_and(|mark| mark.right) {
            record(app, &name(app, app.options().item));
        }
        help.set(0);
        attempt.set(Some(typed));
    };
    let question = move || {
        let (exercise, lang) = (exercise(), app.lang());
        let table = exercise.trace.table;
        vec![
            Block::Heading(exercise.kind.title().prose(lang)),
            Block::Group("question", vec![Block::Text(exercise.question(lang))]),
            Block::Note(say!(
                lang,
                "Table: “{0}”. Indices count from {1}." | "使用“{0}”，下标从 {1} 起。",
                table.title().text(lang),
                table.base()
            )),
        ]
    };
    let feedback = move || {
        let (exercise, lang) = (exercise(), app.lang());
        match help.get() {
            HINT => vec![Block::Text(exercise.hint(lang))],
            SOLUTION => {
                let link = Block::link(
                    say!(lang, "Step through it in Watch" | "在分步演示中查看"),
                    &exercise.link(app.options()),
                );
                exercise.solution(lang).into_iter().chain([link]).collect()
            }
            _ => attempt.get().map_or(Vec::new(), |typed| answer::blocks(mark(&typed))),
        }
    };
    let helper = move |label, class, kind| {
        view! {
            <Button
                label=label
                class=class
                spent=live(move || help.get() == kind)
                press=action(move |()| help.set(kind))
            />
        }
    };
    view! {
        <div class="desk">
            <div class="work">
                <Blocks blocks=live(question) />
                <Answer id="my-answer" label=phrase!("Your answer" | "你的答案") submit=action(submit) />
                <div class="row">
                    {helper(phrase!("Hint" | "提示"), "", HINT)}
                    {helper(phrase!("Solution" | "解答"), "forward", SOLUTION)} <SetChooser />
                </div>
            </div>
            <Feedback blocks=live(feedback) />
            <Items total=SET_SIZE name=name />
        </div>
    }
}

/// The level, and a way to get other exercises.
#[component]
pub fn SetChooser() -> impl IntoView {
    let app = App::get();
    let levels =
        [phrase!("Level 1" | "难度 1"), phrase!("Level 2" | "难度 2"), phrase!("Level 3" | "难度 3")];
    let new_set = move |()| app.set_options(Options { seed: page::fresh_seed(), item: 1, ..app.options() });
    view! {
        <Select
            label=phrase!("Level" | "难度")
            options=Level::KEYS.iter().zip(levels).map(|(&key, name)| (key, words(name))).collect()
            chosen=live(move || app.options().level.index())
            choose=action(move |index: usize| {
                app
                    .set_options(Options {
                        level: Level::ALL[index],
                        item: 1,
                        ..app.options()
                    })
            })
        />
        <Button label=phrase!("New set" | "换一组") press=action(new_set) />
    }
}
