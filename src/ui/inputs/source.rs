//! The line under the inputs for a file or a long text: what it is, how it was read, and a strip
//! of the whole of it.

use leptos::prelude::*;

use crate::engine::Pass;
use crate::formats::file::Encoding;
use crate::ui::state::{App, Fasta, OpenFile};
use crate::ui::widgets::{Button, Say, Select, Slider, Switch, When, action, live};
use crate::watch::timeline;
use crate::words::keyed::Keyed;
use crate::words::prose::{Prose, count, phrase, say};

/// Texts longer than this get the strip.
const LONG_ENOUGH: usize = 100;

#[component]
pub fn SourceBar() -> impl IntoView {
    let app = App::get();
    let has_strip = move || app.trace().n() > LONG_ENOUGH;
    let undo = move || {
        view! {
            <Button
                label=phrase!("Bring back the long text" | "恢复刚才的长文本")
                press=action(move |()| app.restore_replaced_text())
            />
        }
        .into_any()
    };
    view! {
        <div class="source">
            <When when=live(move || app.origin().file.is_some()) show=|| FileDetails().into_any() />
            <When when=live(move || app.origin().replaced.is_some()) show=undo />
            <When when=live(has_strip) show=|| Strip().into_any() />
        </div>
    }
}

#[component]
fn FileDetails() -> impl IntoView {
    let app = App::get();
    let file = move || app.origin().file.clone().unwrap_or_default();
    let fasta = move |offered: usize| {
        let (label, fasta) = match offered {
            0 => return ().into_any(),
            1 => (
                phrase!("FASTA: drop the header and line breaks" | "FASTA：去掉标题行和换行"),
                Fasta::Dropped(0),
            ),
            _ => (phrase!("Put them back" | "还原"), Fasta::Offered),
        };
        view! { <Button label=label press=action(move |()| app.reread_file(OpenFile { fasta, ..file() })) /> }
            .into_any()
    };
    let dropped = move || match file().fasta {
        Fasta::Dropped(records) => say!(
            app.lang(),
            "FASTA: {0} header {0|line|lines} and the line breaks were dropped."
                | "FASTA：已去掉 {0} 个标题行和所有换行。",
            count(records)
        ),
        _ => Prose::default(),
    };
    view! {
        <p>
            <Say prose=live(move || say!(app.lang(), "{0}, read as" | "{0}，编码", &*file().name)) />
        </p>
        <Select
            label=phrase!("Encoding" | "编码")
            options=Encoding::ALL
                .iter()
                .map(|encoding| (encoding.key(), live(|| encoding.title().to_owned())))
                .collect()
            chosen=live(move || file().encoding.index())
            choose=action(move |index: usize| {
                app
                    .reread_file(OpenFile {
                        encoding: Encoding::ALL[index],
                        ..file()
                    })
            })
        />
        <p role="status">
            <Say prose=live(dropped) />
        </p>
        <Switch
            on=live(move || match file().fasta {
                Fasta::No => 0,
                Fasta::Offered => 1,
                Fasta::Dropped(_) => 2,
            })
            show=fasta
        />
    }
}

#[component]
fn Strip() -> impl IntoView {
    let app = App::get();
    let position = move || {
        let (trace, frame) = (app.trace(), app.frame());
        let i = if frame.pass == Pass::Search { frame.i } else { 0 };
        (if app.is_racing() { trace.race_position(app.position()) } else { i } as u64, trace.n() as u64)
    };
    let go = move |position: u64| {
        let trace = app.trace();
        let step = trace.step_at(position as usize);
        app.go(if app.is_racing() { trace.frame(step).comparisons } else { step } as u64);
    };
    let totals = move || {
        let trace = app.trace();
        say!(
            app.lang(),
            "{0} characters, {1} {1|match|matches}" | "{0} 个字符，{1} 处匹配",
            count(trace.n()),
            count(trace.last_frame().matches)
        )
    };
    view! {
        <Slider
            label=phrase!("Position in the text" | "在主串中的位置")
            class="strip"
            range=live(position)
            track=Box::new(move |width| timeline::strip(&app.trace(), width))
            go=action(go)
        />
        <p>
            <Say prose=live(totals) />
        </p>
    }
}
