//! A dialog that shows the complete table and lets the user copy it.

use leptos::prelude::*;
use web_sys::ClipboardEvent;

use super::state::App;
use super::widgets::{Blocks, Button, Choice, CopyButton, Dialog, Icon, Measure, Select, words};
use crate::browser;
use crate::watch::table_rows::{page, pages};
use crate::watch::table_text::{Format, write};
use crate::words::prose::phrase;

/// The most characters to show, because laying out more would slow the page. Copying still takes the whole
/// text.
const SHOWN: usize = 2_000;

#[component]
pub fn WholeTable() -> impl IntoView {
    let app = App::get();
    let measure = Measure::new();
    let number = RwSignal::new(0);
    let format = RwSignal::new(Format::List);
    let last = move || pages(&app.run()) - 1;
    let text = Memo::new(move |_| write(&app.run(), format.get(), app.lang()));
    let cut_at = move || text.read().char_indices().nth(SHOWN).map(|(at, _)| at);
    let shown = move || cut_at().map_or_else(|| text.get(), |at| format!("{} …", &text.read()[..at]));
    let on_copy = move |event: ClipboardEvent| {
        if cut_at().is_some() {
            browser::page::copy_instead(&event, &text.read());
        }
    };
    view! { <Dialog id="whole-table" title=phrase!("The whole table" | "完整数组") closed=|| app.overlay.set(None)>
            <div class="sheet-body">
                <div node_ref=measure.node>
                    <Blocks blocks=move || page(&app.run(), number.get().min(last()), measure.units(), app.lang()) />
                </div>
                <Show when=move || { last() > 0 }>
                    <div class="row">
                        <Button
                            label=phrase!("Earlier entries" | "上一页")
                            icon=Icon::LEFT
                            disabled=move || number.get() == 0
                            press=move || number.set(number.get().saturating_sub(1))
                        />
                        <Button
                            label=phrase!("Later entries" | "下一页")
                            icon=Icon::RIGHT
                            disabled=move || number.get() == last()
                            press=move || number.set(last().min(number.get() + 1))
                        />
                    </div>
                </Show>
                <div class="row">
                    <Select
                        label=phrase!("Copy as" | "复制格式")
                        choices=Choice::all(Format::title)
                        chosen=move || format.get()
                        choose=move |chosen| format.set(chosen)
                    />
                    <CopyButton source="#table-text" value=text />
                </div>
                <pre
                    id="table-text"
                    tabindex="0"
                    role="group"
                    aria-label=words(phrase!("Text to copy" | "要复制的文本"))
                    on:copy=on_copy
                >
                    {shown}
                </pre>
            </div>
        </Dialog>
    }
}
