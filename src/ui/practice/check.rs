//! Check my table.

use leptos::prelude::*;

use super::answer::{Answer, Feedback, Typed};
use crate::drawing::block::Setting;
use crate::practice::check::{self, CheckedTable};
use crate::ui::keyed::KeyedState;
use crate::ui::state::App;
use crate::ui::widgets::{Measure, Say, words};
use crate::words::keyed::Keyed;
use crate::words::prose::{phrase, say, whole};

#[component]
pub fn CheckMyTable(measure: Measure) -> impl IntoView {
    let app = App::get();
    // Changing the pattern clears the verdict. Changing the notation updates it, without another press of
    // Check.
    let typed =
        Typed::new("table".to_owned(), Signal::derive(|| app.run().pattern.fingerprint().to_string()));
    let meant = KeyedState::new(move || (typed.checked.get(), app.run().notation));
    let verdict = Memo::new_with_compare(
        move |_| {
            let typed = typed.checked.get().filter(|_| app.has_pattern())?;
            Some(CheckedTable::of(&typed, meant.get(), &app.run()))
        },
        |_, _| true,
    );
    let feedback = move || match &*verdict.read() {
        None => Vec::new(),
        Some(Ok(verdict)) => {
            verdict.mark(&app.run(), &app.link_to_start(), app.lang(), measure.units()).blocks
        }
        Some(Err(why)) => check::unreadable(why, app.lang()),
    };
    let hook = move |read: fn(&CheckedTable) -> Option<String>| {
        move || read(verdict.read().as_ref()?.as_ref().ok()?)
    };
    let prompt = move || {
        say!(
            app.lang(),
            "Type or paste your table for the pattern {0}." | "输入或粘贴你为模式串 {0} 求出的数组。",
            whole(&app.run().pattern)
        )
    };
    let forms = phrase!(
        "Any book’s table works. Use spaces, commas, brackets or no separators, or paste from a spreadsheet."
            | "各教材的写法均可，常见格式都能识别：用空格或逗号分隔、带括号、连写，或从电子表格复制。"
    );
    let fits =
        hook(|verdict| Some(verdict.fits.iter().copied().map(Keyed::key).collect::<Vec<_>>().join(" ")));
    let first_wrong = hook(|verdict| verdict.first_wrong.map(|entry| entry.to_string()));
    view! {
        <div class="desk">
            <div class="work">
                <p class="question"><Say prose=prompt /></p>
                <Answer id="my-table" label=phrase!("My table" | "我求的数组") typed next=true />
                <p class="note">{words(forms)}</p>
            </div>
            <div
                class="verdict"
                data-verdict=hook(|_| Some(String::new()))
                data-fits=fits
                data-first-wrong=first_wrong
            >
                <Feedback blocks=feedback set=move |setting: Setting| meant.set(Some(setting.value)) />
            </div>
        </div>
    }
}
