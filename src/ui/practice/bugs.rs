//! Find the bug.

use leptos::prelude::*;

use super::answer::Feedback;
use super::progress::Items;
use crate::drawing::block::Block;
use crate::practice::faulty_code::FAULTY_CODE;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Measure};
use crate::words::prose::{phrase, say};

/// What the learner has asked to see.
#[derive(Clone, Copy, PartialEq)]
enum Asked {
    Nothing,
    Trial,
    SmallestInput,
}

#[component]
pub fn Bugs(measure: Measure) -> impl IntoView {
    let app = App::get();
    let item = Memo::new(|_| app.options().item.min(FAULTY_CODE.len()));
    let code = move || &FAULTY_CODE[item.get() - 1];
    let asked = RwSignal::new(Asked::Nothing);
    Effect::new(move || {
        let _ = (app.run(), item.get());
        asked.set(Asked::Nothing);
    });
    let trial = move || {
        app.has_pattern().then(|| code().trial(&app.run(), &app.link_to_start(), app.lang(), measure.units()))
    };
    let run = move || {
        if trial().is_some_and(|mark| mark.right) {
            app.record_solved(code().key);
        }
        asked.set(Asked::Trial);
    };
    let feedback = move || match asked.get() {
        Asked::Nothing => Vec::new(),
        Asked::SmallestInput => code().revelation(&app.link_to_start(), app.lang()),
        Asked::Trial => match trial() {
            Some(mark) => mark.blocks,
            None => vec![Block::Alert(say!(app.lang(), "Type a pattern first." | "请先输入模式串。"))],
        },
    };
    view! {
        <div class="desk bugs">
            <div class="work">
                <Blocks blocks=move || code().challenge(app.lang()) />
                <div class="row">
                    <Button label=phrase!("Run both versions" | "运行两个版本") class="primary" press=run />
                    <Button
                        label=phrase!("Reveal the smallest input" | "显示最小的输入")
                        class="forward"
                        spent=move || asked.get() == Asked::SmallestInput
                        press=move || asked.set(Asked::SmallestInput)
                    />
                </div>
            </div>
            <Feedback blocks=feedback />
            <Items total=FAULTY_CODE.len() name=|_, item| FAULTY_CODE[item - 1].key.to_owned() />
        </div>
    }
}
