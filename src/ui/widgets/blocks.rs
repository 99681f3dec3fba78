//! Draws [`Block`]s. Leptos updates them in place, so a slider keeps the focus as it moves.

use leptos::prelude::*;
use web_sys::Event;

use super::{Action, Icon, Live, figure, live, spans};
use crate::browser::events::closest;
use crate::drawing::block::{Block, Dial, Row};
use crate::formats::link::natural;
use crate::ui::state::App;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, phrase};

/// A dial and the value it was turned to.
pub type Turn = (Dial, usize);

#[component]
pub fn Blocks(blocks: Live<Vec<Block>>, #[prop(optional)] turn: Option<Action<Turn>>) -> impl IntoView {
    let app = App::get();
    let turn = std::rc::Rc::new(move |event: Event| {
        if let Some((turn, turned)) = turn.as_ref().zip(turned(&event)) {
            turn(turned);
        }
    });
    let on_input = turn.clone();
    view! {
        <div class="blocks" on:input=move |event| on_input(event) on:click=move |event| turn(event.into())>
            {live(move || all(blocks(), app.lang()))}
        </div>
    }
}

/// What a click or an input asks for. A click in a picture picks an entry.
fn turned(event: &Event) -> Option<Turn> {
    let dial =
        closest(event, "[data-dial]").and_then(|dial| Dial::from_key(&dial.get_attribute("data-dial")?));
    let value = match &*event.type_() {
        "input" => event_target_value(event),
        _ => closest(event, "[data-pick]")?.get_attribute("data-pick")?,
    };
    Some((dial.unwrap_or(Dial::Entry), natural(&value)? as usize))
}

fn all(blocks: Vec<Block>, lang: Lang) -> AnyView {
    blocks.into_iter().map(|one| block(one, lang)).collect::<Vec<_>>().into_any()
}

fn block(block: Block, lang: Lang) -> AnyView {
    match block {
        Block::Heading(prose) => view! { <h2>{spans(prose)}</h2> }.into_any(),
        Block::Text(prose) => paragraph("", prose),
        Block::Note(prose) => paragraph("note", prose),
        Block::Alert(prose) => view! {
            <div class="notice">
                <p role="alert">{spans(prose)}</p>
            </div>
        }
        .into_any(),
        Block::Figure(scene) => figure(scene),
        Block::Table(rows) => table(rows),
        Block::Code(rows) => {
            view! { <pre>{rows.into_iter().map(line_of_code).collect::<Vec<_>>()}</pre> }.into_any()
        }
        Block::Link { label, fragment } => view! { <a href=fragment>{spans(label)}</a> }.into_any(),
        Block::Dial { dial, label, value, most } => self::dial(dial, label, value, most, lang),
        Block::Group(class, blocks) => view! { <div class=class>{all(blocks, lang)}</div> }.into_any(),
    }
}

fn paragraph(class: &'static str, prose: Prose) -> AnyView {
    view! { <p class=class>{spans(prose)}</p> }.into_any()
}

fn line_of_code(row: Row) -> AnyView {
    let code = row.cells.into_iter().next().unwrap_or_default();
    view! {
        <div class="line" data-lit=row.lit.map(Keyed::key) aria-current=row.lit.map(|_| "true")>
            <code>{spans(code)}</code>
        </div>
    }
    .into_any()
}

fn table(rows: Vec<Row>) -> AnyView {
    let row = |(index, row): (usize, Row)| {
        let cell = |(column, prose): (usize, Prose)| {
            let total = row.total.filter(|_| column == 1);
            if (index == 0 || column == 0) && !prose.0.is_empty() {
                view! { <th scope=if index == 0 { "col" } else { "row" }>{spans(prose)}</th> }.into_any()
            } else {
                view! {
                    <td
                        data-total=total.map(|total| total.0)
                        data-value=total.map(|total| total.1.to_string())
                    >
                        {spans(prose)}
                    </td>
                }
                .into_any()
            }
        };
        let cells: Vec<_> = row.cells.into_iter().enumerate().map(cell).collect();
        view! {
            <tr data-lit=row.lit.map(Keyed::key) aria-current=row.lit.map(|_| "true")>
                {cells}
            </tr>
        }
        .into_any()
    };
    view! { <table>{rows.into_iter().enumerate().map(row).collect::<Vec<_>>()}</table> }.into_any()
}

fn dial(dial: Dial, label: Prose, value: usize, most: usize, lang: Lang) -> AnyView {
    let name = label.plain();
    let button = |class: &'static str, icon: Icon, title: &str, target: usize| {
        view! {
            <button
                class=class
                aria-label=[title, &name].concat()
                aria-disabled=(target == value).to_string()
                data-pick=target.to_string()
            >
                {icon.view()}
            </button>
        }
        .into_any()
    };
    let back = button(
        "bare backward",
        Icon::LEFT,
        phrase!("Previous: " | "上一个：").text(lang),
        value.saturating_sub(1),
    );
    let next =
        button("bare forward", Icon::RIGHT, phrase!("Next: " | "下一个：").text(lang), (value + 1).min(most));
    view! {
        <div class="dial" data-dial=dial.key()>
            {back}
            <input type="range" aria-label=name max=most.to_string() prop:value=value.to_string() />
            {next}
            <span>{spans(label)}</span>
        </div>
    }
    .into_any()
}
