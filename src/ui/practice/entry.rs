//! Entering an answer in the drill or in homework: by cells and a number pad, by typing, or by picking an option.

use std::sync::Arc;

use leptos::prelude::*;

use crate::browser::page;
use crate::practice::exercise::{Cells, Exercise, LETTERS};
use crate::ui::commands::{Command, on_command};
use crate::ui::widgets::{Button, Icon, LineField, aria, lang, words};
use crate::words::prose::{number, phrase, say};

/// The answer to one question. The cells, the pad, the field and the options all edit its text.
#[derive(Clone, Copy)]
pub struct Entry {
    exercise: StoredValue<Arc<Exercise>>,
    choices: StoredValue<Option<[String; 4]>>,
    text: Signal<String>,
    edit: Callback<String>,
    cells: Memo<Cells>,
    /// The cell that the next key fills, once the learner has used the cells or the pad.
    picked: RwSignal<Option<usize>>,
}

impl Entry {
    pub fn new(
        exercise: Arc<Exercise>,
        choices: Option<[String; 4]>,
        text: Signal<String>,
        edit: impl Fn(String) + Send + Sync + 'static,
    ) -> Self {
        let exercise = StoredValue::new(exercise);
        let cells = Memo::new(move |_| exercise.read_value().cells(&page::to_nfc(&text.get().into())));
        let (choices, edit) = (StoredValue::new(choices), Callback::new(edit));
        Self { exercise, choices, text, edit, cells, picked: RwSignal::new(None) }
    }

    fn selected(self) -> usize {
        self.picked.get().unwrap_or_else(|| self.cells.read().next_cell())
    }

    /// Applies a key of the pad. `key` takes the selected cell, and returns the one to select next.
    fn change_cells(self, key: impl FnOnce(&mut Cells, usize) -> usize) {
        let mut cells = self.cells.get();
        self.picked.set(Some(key(&mut cells, self.selected())));
        self.edit.run(cells.text());
    }
}

/// Puts the focus where the learner will answer. A phone's keyboard would cover the pad, so it is not opened.
pub fn focus_answer() {
    request_animation_frame(|| {
        if !page::is_touch_device() {
            page::focus("#my-answer, .options button");
        }
    });
}

/// The options, or else the cells and the field. Enter calls `submit`.
#[component]
pub fn AnswerFields(entry: Entry, #[prop(into)] submit: Callback<()>) -> impl IntoView {
    if let Some(choices) = entry.choices.get_value() {
        return options(entry, choices);
    }
    let lang = lang();
    let heads = entry.exercise.read_value().cell_heads();
    let style = format!("--cells:{}", heads.len());
    let class = match heads.len() {
        0 => "entry without-cells",
        1 => "entry one-cell",
        _ => "entry",
    };
    let cell = move |(place, [index, head]): (usize, [String; 2])| {
        let value = move || entry.cells.read().values[place].map(number).unwrap_or_default();
        let name = format!("{index} {head}");
        let label =
            move || say!(lang.get(), "Cell {0}: {1}" | "格子 {0}：{1}", name.trim(), &*value()).plain();
        let pick = move |_| {
            entry.picked.set(Some(place));
            focus_answer();
        };
        let is_selected = aria(Signal::derive(move || entry.selected() == place));
        view! {
            <div>
                <span class="note">{index}</span>
                <span class="head">{head}</span>
                <button tabindex="-1" aria-label=label aria-current=is_selected on:click=pick>{value}</button>
            </div>
        }
    };
    let edit = move |text| {
        entry.picked.set(None);
        entry.edit.run(text);
    };
    view! {
        <div class=class>
            <div class="cells" style=style>{heads.into_iter().enumerate().map(cell).collect_view()}</div>
            <LineField id="my-answer" label=phrase!("Type or paste" | "输入或粘贴") text=entry.text edit submit />
        </div>
    }
    .into_any()
}

fn options(entry: Entry, choices: [String; 4]) -> AnyView {
    let choices = StoredValue::new(choices);
    let choose = move |place: usize| {
        entry.edit.run(choices.read_value()[place].clone());
        page::focus(".dock [data-next]");
    };
    on_command(move |command| {
        let Command::Choose(place) = command else { return false };
        choose(place);
        true
    });
    let option = move |(place, letter): (usize, &'static str)| {
        let is_chosen = Signal::derive(move || entry.text.get() == choices.read_value()[place]);
        view! {
            <button aria-pressed=aria(is_chosen) on:click=move |_| choose(place)>
                <span>{letter}"."</span>
                <span class="values">{choices.read_value()[place].clone()}</span>
            </button>
        }
    };
    view! {
        <div class="options" role="group" aria-label=words(phrase!("Options" | "选项"))>
            {LETTERS.into_iter().enumerate().map(option).collect_view()}
        </div>
    }
    .into_any()
}

/// The number pad. The style sheet shows it only on a phone or a tablet.
#[component]
pub fn Pad(entry: Entry) -> impl IntoView {
    let cells = entry.cells.get_untracked();
    let has_pad = entry.choices.read_value().is_none() && !cells.values.is_empty();
    let key = move |value: i32| {
        let press = move |_| entry.change_cells(|cells, cell| cells.press(cell, value));
        view! { <button on:click=press>{number(value)}</button> }
    };
    // The keys and the erase key fill two rows if they can.
    let columns = (cells.keys.all().len() + 1).div_ceil(2).clamp(4, 7);
    has_pad.then(|| {
        view! {
            <div
                class="pad"
                style=format!("--columns:{columns}")
                role="group"
                aria-label=words(phrase!("Number pad" | "数字键盘"))
            >
                {cells.keys.all().into_iter().map(key).collect_view()}
                <Button
                    label=phrase!("Erase" | "删除")
                    class="bare"
                    icon=Icon::ERASE
                    press=move || entry.change_cells(Cells::erase)
                />
            </div>
        }
    })
}
