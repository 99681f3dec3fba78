//! The table chooser and the examples.

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use crate::browser::{address, files, page};
use crate::engine::Table;
use crate::formats::options::View;
use crate::ui::state::App;
use crate::ui::widgets::{Action, Button, Live, Menu, action, aria, live, words};
use crate::watch::examples::{self, EXAMPLES, Example};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

#[component]
pub fn Tables() -> impl IntoView {
    let app = App::get();
    // The values are the answers while the room is being asked, and in Practice.
    let values = move |table: Table, limit| {
        let trace = app.trace();
        if app.options().ask { String::new() } else { table.preview(&trace.borders, trace.find, limit) }
    };
    let current = move || {
        if app.options().view == View::Practice { String::new() } else { values(app.trace().table, 7) }
    };
    let summary = view! {
        <span class="note">{words(phrase!("Table" | "表"))}</span>
        <span>{live(move || app.trace().table.title().text(app.lang()).to_owned())}</span>
        <span class="values">{live(current)}</span>
    };
    let choice = move |table: Table| {
        let lines = [words(table.title()), live(move || values(table, 12)), words(table.readers())];
        choice(
            table.key(),
            lines.into(),
            Some(live(move || app.trace().table == table)),
            action(move |()| app.set_table(table)),
        )
    };
    view! {
        <Menu id="tables" summary=summary.into_any()>
            {Table::ALL.into_iter().map(choice).collect::<Vec<_>>()}
        </Menu>
    }
}

#[component]
pub fn Examples() -> impl IntoView {
    let app = App::get();
    files::on_drop(move |file| app.open_file(file));
    let example = move |example: &'static Example| {
        let lines = [words(example.title), live(|| example.pattern.to_owned())];
        choice(
            example.pattern,
            lines.into(),
            None,
            action(move |()| address::visit(&app.link().with_example(example).fragment())),
        )
    };
    let random = move |()| {
        let (text, pattern) = examples::random(page::fresh_seed().into());
        address::visit(&app.link().with_input(&text, &pattern, app.trace().find).fragment());
    };
    let on_file = move |event: Event| {
        let input = event_target::<HtmlInputElement>(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            app.open_file(file);
        }
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    let browse = |()| page::find("input[type=file]").map_or((), |input| input.click());
    view! {
        <Menu id="examples" summary=words(phrase!("Examples" | "示例")).into_any()>
            {EXAMPLES.into_iter().map(example).collect::<Vec<_>>()}
            <Button
                label=phrase!("Random, with jumps" | "随机生成（一定有回退）")
                class="apart"
                press=action(random)
            />
            <Button label=phrase!("Open a text file…" | "打开文本文件…") press=action(browse) />
        </Menu>
        <input type="file" hidden on:change=on_file />
    }
}

/// A choice with a name, then values, then perhaps a remark.
fn choice(
    value: &'static str,
    lines: Vec<Live<String>>,
    chosen: Option<Live<bool>>,
    press: Action,
) -> AnyView {
    let line = |(line, class): (Live<String>, &'static str)| view! { <span class=class>{line}</span> };
    let lines: Vec<_> = lines.into_iter().zip(["", "values", "note"]).map(line).collect();
    view! {
        <button value=value aria-pressed=chosen.map(aria) on:click=move |_| press(())>
            {lines}
        </button>
    }
    .into_any()
}
