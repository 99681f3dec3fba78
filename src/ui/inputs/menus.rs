//! The menus for choosing a table and an example.

use leptos::prelude::*;
use web_sys::{Event, HtmlInputElement};

use crate::algorithms::Algorithm;
use crate::browser::{address, files, page};
use crate::formats::options::View;
use crate::ui::later::{Later, Part};
use crate::ui::state::{App, Overlay};
use crate::ui::widgets::{Button, Icon, Menu, aria, words};
use crate::watch::examples::{self, EXAMPLES, Example};
use crate::watch::notation::{Notation, offered};
use crate::words::prose::phrase;

/// The most values shown beside the chosen notation, and beside each choice.
const SUMMARY_VALUES: usize = 7;
const CHOICE_VALUES: usize = 12;

#[component]
pub fn Notations() -> impl IntoView {
    let app = App::get();
    let title = Signal::derive(|| app.run().notation.title.text(app.lang()).to_owned());
    let current = Signal::derive(|| values(app, app.run().notation, SUMMARY_VALUES));
    let summary = view! {
        <span class="note">{words(phrase!("Table" | "写法"))}</span>
        <span>{title}</span>
        <span class="values">{current}</span>
    };
    let open = || app.overlay.set(Some(Overlay::Table));
    view! {
        {menu("tables", summary.into_any(), Part::NotationChoices)}
        <Show when=|| may_show_values(app) && app.has_pattern()>
            <Button label=phrase!("Whole table" | "完整数组") class="whole-table" icon=Icon::TABLE press=open />
        </Show>
    }
}

fn menu(id: &'static str, summary: AnyView, part: Part) -> impl IntoView {
    let reached = RwSignal::new(false);
    view! {
        <Menu id summary reached>
            <Later part when=reached />
        </Menu>
    }
}

/// A table's values would give the answers away in Practice and during Ask the room.
fn may_show_values(app: &App) -> bool {
    let options = app.options();
    options.view != View::Practice && !options.ask
}

fn values(app: &App, notation: &Notation, limit: usize) -> String {
    let run = app.run();
    if may_show_values(app) { notation.preview(&run.borders, run.find, limit) } else { String::new() }
}

#[component]
pub fn NotationChoices() -> impl IntoView {
    let app = App::get();
    let choice = move |notation: &'static Notation| {
        let chosen = Signal::derive(move || app.run().notation == notation);
        view! {
            <button value=notation.key aria-pressed=aria(chosen) on:click=move |_| app.set_notation(notation)>
                <span>{words(notation.description().look)}</span>
                <span class="values">{move || values(app, notation, CHOICE_VALUES)}</span>
                <span class="readers note">{words(notation.description().readers)}</span>
            </button>
        }
    };
    move || offered(app.lang()).into_iter().map(choice).collect_view()
}

#[component]
pub fn Examples() -> impl IntoView {
    let app = App::get();
    files::on_drop(|file| app.chosen_file.set(Some(file)));
    let on_file = |event: Event| {
        let input = event_target::<HtmlInputElement>(&event);
        app.chosen_file.set(input.files().and_then(|files| files.get(0)));
        // Clearing the input lets the user choose the same file again.
        input.set_value("");
    };
    view! {
        {menu("examples", words(phrase!("Examples" | "示例")).into_any(), Part::ExampleChoices)}
        <input type="file" hidden on:change=on_file />
    }
}

#[component]
pub fn ExampleChoices() -> impl IntoView {
    let app = App::get();
    let choice = move |example: Example| {
        let open = move |_| address::visit(&app.link().with_example(&example).fragment());
        view! {
            <button value=example.pattern on:click=open>
                <span>{words(example.title)}</span>
                <span class="values">{example.pattern}</span>
            </button>
        }
    };
    let offered = || {
        let options = app.options();
        let own = options.open_algorithm().description().map(|it| (it.examples)(options.settings));
        let own = own.into_iter().flat_map(|it| [it.typical, it.best, it.worst]);
        match (options.view, options.open_algorithm()) {
            (View::Compare, Algorithm::BruteForce) | (_, Algorithm::Kmp) => EXAMPLES.map(|it| *it).into(),
            _ => own.chain([examples::PROSE, examples::DNA, examples::CHINESE]).collect::<Vec<_>>(),
        }
    };
    let random = || {
        let (text, pattern) = examples::random(page::fresh_seed().into());
        address::visit(&app.link().with_input(&text, &pattern, app.run().find).fragment());
    };
    let browse = || page::find("input[type=file]").expect("it is beside the menu").click();
    view! {
        {move || offered().into_iter().map(choice).collect_view()}
        <Button label=phrase!("Random, with jumps" | "随机生成（一定有回退）") class="apart" press=random />
        <Button label=phrase!("Open a text file…" | "打开文本文件…") press=browse />
    }
}
