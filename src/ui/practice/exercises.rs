//! A set of exercises.

use leptos::prelude::*;

use super::answer::{self, Answer, Feedback, Typed};
use super::progress::{Items, go_to_neighbour};
use crate::browser::page;
use crate::drawing::block::Block;
use crate::formats::options::{Level, Options, SET_SIZE};
use crate::practice::exercise::{self, Exercise};
use crate::ui::commands::on_step;
use crate::ui::keyed::keyed_view;
use crate::ui::state::{App, Direction};
use crate::ui::widgets::{Blocks, Button, Choice, Measure, Select};
use crate::words::prose::{phrase, say};

#[derive(Clone, Copy, PartialEq)]
enum Aid {
    Hint,
    Solution,
}

fn name(app: &App, item: usize) -> String {
    Exercise::name_in_set(&app.options(), app.run().notation, item)
}

#[component]
pub fn Exercises(measure: Measure) -> impl IntoView {
    let app = App::get();
    let new_seed = || exercise::seed_of_new_set(page::fresh_seed(), &app.options(), app.run().notation);
    let on_screen = move |name| view! { <OneExercise name measure /> }.into_any();
    view! {
        <div class="desk">
            {keyed_view(|| name(app, app.options().item), on_screen)}
            <Items total=SET_SIZE name>
                <SetChooser new_seed />
            </Items>
        </div>
    }
}

/// The exercise called `name`. Its field, feedback and solution belong to this component, and are removed
/// with it.
#[component]
fn OneExercise(name: String, measure: Measure) -> impl IntoView {
    let app = App::get();
    let (options, notation) = (app.options(), app.run().notation);
    let exercise = move || Exercise::in_set(&options, notation, options.item);
    let typed = Typed::new(name.clone(), String::new().into());
    let aid = RwSignal::new(None);
    on_step(move |direction| match direction {
        Direction::Forward if aid.get() != Some(Aid::Solution) => aid.set(Some(Aid::Solution)),
        _ => go_to_neighbour(app, SET_SIZE, direction),
    });

    let mark = move |typed: &str| exercise().mark(typed, app.options(), app.lang(), measure.units());
    let checked = move |typed: String| {
        if mark(&typed).is_ok_and(|mark| mark.right) {
            app.progress.change(|progress| progress.add(&name));
        }
        aid.set(None);
    };
    let question = move || exercise().on_screen(app.lang());
    let feedback = move || {
        let exercise = exercise();
        let lang = app.lang();
        match aid.get() {
            Some(Aid::Hint) => vec![Block::Text(exercise.hint(lang))],
            Some(Aid::Solution) => {
                let link = exercise
                    .link(app.options())
                    .labelled(say!(lang, "Step through it in Watch" | "在分步演示中查看"));
                exercise.solution(lang).into_iter().chain([link]).collect()
            }
            None => typed.checked.get().map_or(Vec::new(), |typed| answer::blocks(mark(&typed))),
        }
    };
    let helper = move |label, wanted: Aid| {
        view! { <Button label disabled=move || aid.get() == Some(wanted) press=move || aid.set(Some(wanted)) /> }
    };
    view! {
        <div class="work">
            <Blocks blocks=question />
            <Answer id="my-answer" label=phrase!("Your answer" | "你的答案") typed checked />
            <div class="row">
                {helper(phrase!("Hint" | "提示"), Aid::Hint)}
                {helper(phrase!("Solution" | "解答"), Aid::Solution)}
            </div>
        </div>
        <Feedback blocks=feedback />
    }
}

/// The controls for choosing the level and for getting a new set of exercises.
#[component]
pub fn SetChooser(
    #[prop(into)] new_seed: Callback<(), u32>,
    /// Applies the changed options.
    #[prop(into, optional)]
    choose: Option<Callback<Options>>,
) -> impl IntoView {
    let app = App::get();
    let choose = choose.unwrap_or_else(|| Callback::new(|options| app.set_options(options)));
    let levels = Choice::all(|level| match level {
        Level::Easy => phrase!("Level 1" | "难度 1"),
        Level::Medium => phrase!("Level 2" | "难度 2"),
        Level::Hard => phrase!("Level 3" | "难度 3"),
    });
    let new_set = move || choose.run(Options { seed: new_seed.run(()), item: 1, ..app.options() });
    view! {
        <Select
            label=phrase!("Level" | "难度")
            choices=levels
            chosen=|| app.options().level
            choose=move |level| choose.run(Options { level, item: 1, ..app.options() })
        />
        <Button label=phrase!("New set" | "换一组") press=new_set />
    }
}
