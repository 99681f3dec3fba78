//! A problem's hints, one at a time, on strings that the learner can change.

use leptos::prelude::*;

use crate::drawing::block::Block;
use crate::practice::code::problems::{Problem, Sketch, table_note};
use crate::ui::practice::answer::Typed;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Icon, Measure, Say, field_showing, verbatim};
use crate::words::prose::{phrase, say};

#[component]
pub fn Hints(problem: &'static Problem) -> impl IntoView {
    let (app, measure) = (App::get(), Measure::new());
    let stored =
        |part: &str| Typed::new(format!("{}.{part}", problem.name_in_progress()), String::new().into());
    let (fields, open) = ([stored("first"), stored("second")], stored("hint"));
    // An empty field stands for the problem's first example.
    let string = move |place: usize| {
        Some(fields[place].text.get())
            .filter(|it| !it.is_empty())
            .unwrap_or(problem.examples[0][place].to_owned())
    };
    let hints = move || {
        problem.hints_on(
            [string(0).trim(), string(1).trim()],
            Sketch { lang: app.lang(), width: measure.units() },
        )
    };
    let count = Memo::new(move |_| hints().map_or(0, |hints| hints.len()));
    let number = move || open.text.get().parse().unwrap_or(0).min(count.get().saturating_sub(1));
    let blocks = move || match hints() {
        Ok(mut hints) => {
            let hint = hints.swap_remove(number());
            vec![
                Block::Text(hint.words),
                Block::Figure(hint.scene),
                Block::Note(table_note(app.run().notation, app.lang())),
            ]
        }
        Err(why) => vec![Block::Alert(why)],
    };
    let field = move |(place, &name): (usize, &&'static str)| {
        let (id, node) = (format!("hint-{place}"), field_showing(fields[place].text.into()));
        let edit = move |event| fields[place].edit(&event_target_value(&event));
        view! {
            <label for=id.clone()><code>{name}</code></label>
            <textarea {..verbatim()} id=id.clone() rows="1" node_ref=node placeholder=problem.examples[0][place] on:input=edit></textarea>
        }
    };
    let turn = move |label, class, icon, by: isize| {
        let target = move || number().checked_add_signed(by).filter(|&target| target < count.get());
        let press = move || target().into_iter().for_each(|target| open.edit(&target.to_string()));
        view! { <Button label class icon next={by > 0} disabled=move || target().is_none() press /> }
    };
    view! {
        <div class="row own">{problem.strings.iter().enumerate().map(field).collect_view()}</div>
        <div class="row">
            {turn(phrase!("Previous hint" | "上一条提示"), "bare", Icon::LEFT, -1)}
            <p class="note"><Say prose=move || say!(app.lang(), "Hint {0} of {1}" | "提示 {0} / {1}", (number() + 1).min(count.get()), count.get()) /></p>
            {turn(phrase!("Next hint" | "下一条提示"), "next", Icon::RIGHT, 1)}
        </div>
        <div class="hint-picture" aria-live="polite" node_ref=measure.node><Blocks blocks /></div>
    }
}
