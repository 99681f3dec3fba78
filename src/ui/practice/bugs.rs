//! Find the bug.

use leptos::prelude::*;

use super::answer::Feedback;
use super::progress::{Items, record};
use crate::drawing::block::Block;
use crate::engine::Fault;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Measure, action, effect, live, memo};
use crate::words::prose::{phrase, say};

#[component]
pub fn Bugs(measure: Measure) -> impl IntoView {
    let app = App::get();
    let index = memo(live(move || app.options().item.min(Fault::ALL.len()) - 1));
    let fault = move || Fault::ALL[index.get()];
    let (ran, revealed) = (RwSignal::new(false), RwSignal::new(false));
    effect(action(move |()| {
        let _ = (app.trace(), fault());
        ran.set(false);
        revealed.set(false);
    }));
    let trial = move || {
        (app.trace().m() > 0)
            .then(|| fault().trial(&app.trace(), &app.link_to_start(), app.lang(), measure.units()))
    };
    let run = move |()| {
        if trial().is_some_and(|mark| mark.right) {
            record(app, fault().key());
        }
        ran.set(true);
        revealed.set(false);
    };
    let feedback = move || match (revealed.get(), ran.get()) {
        (true, _) => fault().revelation(&app.link_to_start(), app.lang()),
        (_, true) => trial().map_or_else(
            || vec![Block::Alert(say!(app.lang(), "Type a pattern first." | "请先输入模式串。"))],
            |mark| mark.blocks,
        ),
        _ => Vec::new(),
    };
    view! {
        <div class="desk">
            <div class="work">
                <Blocks blocks=live(move || fault().challenge(app.lang())) />
                <div class="row">
                    <Button
                        label=phrase!("Run both versions" | "运行两个版本")
                        class="primary"
                        press=action(run)
                    />
                    <Button
                        label=phrase!("Reveal the smallest input" | "显示最小的输入")
                        class="forward"
                        spent=live(move || revealed.get())
                        press=action(move |()| revealed.set(true))
                    />
                </div>
            </div>
            <Feedback blocks=live(feedback) />
            <Items total=Fault::ALL.len() name=|_, item| Fault::ALL[item - 1].key().to_owned() />
        </div>
    }
}
