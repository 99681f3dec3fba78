//! My mistakes: the questions that were missed, to try again or to print.

use leptos::prelude::*;

use super::State;
use crate::browser::page;
use crate::formats::options::Task;
use crate::practice::drill::{Mistake, wording};
use crate::ui::practice::navigation;
use crate::ui::saving::IfSavingWorks;
use crate::ui::widgets::{Blocks, Button, Say, words};
use crate::words::prose::phrase;

#[component]
pub fn MyMistakes() -> impl IntoView {
    let state = State::new();
    let app = state.app;
    let open =
        Memo::new(move |_| state.drill.read().mistakes.open().into_iter().cloned().collect::<Vec<_>>());
    let retry = move |mistakes: &[Mistake]| {
        state.change(|drill, today| {
            drill.start_retry(mistakes, app.run().notation, page::fresh_seed(), today)
        });
        navigation::open(app, Task::Drill);
    };
    let is_printed = RwSignal::new(false);
    let print = move || {
        is_printed.set(true);
        page::after_paint(page::print);
    };
    let entry = move |mistake: Mistake| {
        let mistake = StoredValue::new(mistake);
        view! {
            <li>
                <Blocks blocks=move || wording::about_mistake(&mistake.read_value(), state.today.get(), app.lang()) />
                <Button label=phrase!("Try again" | "重做") press=move || retry(&[mistake.get_value()]) />
            </li>
        }
    };
    view! {
        <div class="mistakes" class:no-print=is_printed>
            <h2>{words(navigation::title(Task::Mistakes))}</h2>
            <p class="note"><Say prose=move || wording::about_mistakes(&state.drill.read().mistakes, app.lang()) /></p>
            <Show when=move || !open.read().is_empty()>
                <div class="row">
                    <Button label=phrase!("Try them all again" | "全部重做") class="primary" next=true press=move || retry(&open.get()) />
                    <IfSavingWorks>
                        <Button label=phrase!("Print" | "打印") press=print />
                    </IfSavingWorks>
                </div>
            </Show>
            <ol>
                <For each=move || open.get() key=|it| (it.givens.spell(), it.tries) children=entry />
            </ol>
        </div>
        <Show when=move || is_printed.get()>
            <div class="paper print-job">
                <Blocks blocks=move || wording::printed_mistakes(&state.drill.read().mistakes, app.lang()) />
            </div>
        </Show>
    }
}
