//! Draws [`Block`]s. Leptos updates them in place, so a slider keeps the focus as it moves.

use leptos::prelude::*;
use web_sys::Event;

use super::{Icon, figure, lang, spans};
use crate::browser::events::closest;
use crate::drawing::block::{Block, Dial, Row, Setting};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, phrase};

/// Draws `blocks`, and calls `set` when the user changes a dial or a switch, or picks an entry in a picture.
#[component]
pub fn Blocks(
    #[prop(into)] blocks: Signal<Vec<Block>>,
    #[prop(optional, into)] set: Option<Callback<Setting>>,
) -> impl IntoView {
    let lang = lang();
    let report = move |event: Event| {
        if let Some((set, setting)) = set.zip(setting(&event)) {
            set.run(setting);
        }
    };
    view! {
        <div class="blocks" on:input=report on:click=move |event| report(event.into())>
            {move || all(blocks.get(), lang.get())}
        </div>
    }
}

/// The setting that a click or an input event changes. A click in a picture picks a table entry.
fn setting(event: &Event) -> Option<Setting> {
    let dial = match closest(event, "[data-dial]") {
        Some(element) => Dial::from_key(&element.get_attribute("data-dial")?)?,
        None => Dial::Entry,
    };
    let value = match &*event.type_() {
        "input" => event_target_value(event),
        _ => closest(event, "[data-pick]")?.get_attribute("data-pick")?,
    };
    Some(Setting { dial, value: value.parse().ok()? })
}

fn all(blocks: Vec<Block>, lang: Lang) -> AnyView {
    blocks.into_iter().map(|one| block(one, lang)).collect_view().into_any()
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
        Block::Link { label, fragment } => view! { <a href=fragment>{spans(label)}</a> }.into_any(),
        Block::Dial { dial, label, value, most } => self::dial(dial, label, value, most, lang),
        Block::Switch { dial, value, label } => {
            view! { <button class="switch" data-dial=dial.key() data-pick=value.to_string()>{spans(label)}</button> }
                .into_any()
        }
        Block::Group(class, blocks) => view! { <div class=class>{all(blocks, lang)}</div> }.into_any(),
    }
}

fn paragraph(class: &'static str, prose: Prose) -> AnyView {
    view! { <p class=class>{spans(prose)}</p> }.into_any()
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
    view! { <table>{rows.into_iter().enumerate().map(row).collect_view()}</table> }.into_any()
}

fn dial(dial: Dial, label: Prose, value: usize, most: usize, lang: Lang) -> AnyView {
    let name = label.plain();
    let button = |class: &'static str, icon: Icon, title: &str, target: usize| {
        view! {
            <button
                class=class
                aria-label=format!("{title}{name}")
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
