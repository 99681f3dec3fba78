//! Worksheets: the choices, and the pages as they will print.

use leptos::prelude::*;

use super::exercises::SetChooser;
use crate::browser::page;
use crate::engine::Table;
use crate::formats::options::{Kind, LONGEST_SHEET, Options};
use crate::practice::worksheet::worksheet;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Check, Select, action, live, words};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, phrase, say};

#[component]
pub fn Worksheet() -> impl IntoView {
    let app = App::get();
    // The sheet is in the page's language, or in the other one.
    let translated = RwSignal::new(false);
    let lang = move || Lang::ALL[app.lang().index() ^ usize::from(translated.get())];
    let kind = move |&kind: &Kind| {
        let toggle =
            move |()| app.set_options(Options { kinds: app.options().kinds.toggled(kind), ..app.options() });
        view! {
            <Check
                label=kind.title()
                checked=live(move || app.options().kinds.has(kind))
                toggle=action(toggle)
            />
        }
    };
    let count = move |count: usize| {
        ("", live(move || say!(app.lang(), "{0} {0|exercise|exercises}" | "{0} 题", count).plain()))
    };
    view! {
        <div class="no-print sheet-choices">
            <div class="row">{Kind::ALL.iter().map(kind).collect::<Vec<_>>()}</div>
            <div class="row">
                <Select
                    label=phrase!("Number of exercises" | "题数")
                    options=(1..=LONGEST_SHEET).map(count).collect()
                    chosen=live(move || app.options().count - 1)
                    choose=action(move |index: usize| {
                        app
                            .set_options(Options {
                                count: index + 1,
                                ..app.options()
                            })
                    })
                />
                <Select
                    label=phrase!("Table on the sheet" | "练习卷使用的表")
                    options=Table::ALL.iter().map(|table| (table.key(), words(table.title()))).collect()
                    chosen=live(move || app.trace().table.index())
                    choose=action(move |index: usize| app.set_table(Table::ALL[index]))
                />
                <Select
                    label=phrase!("Language of the sheet" | "练习卷的语言")
                    options=vec![
                        ("en", words(phrase!("English" | "英文"))),
                        ("zh", words(phrase!("Chinese" | "中文"))),
                    ]
                    chosen=live(move || lang().index())
                    choose=action(move |index| translated.set(index != app.lang().index()))
                />
                <SetChooser />
                <Button label=phrase!("Print" | "打印") class="primary" press=action(|()| page::print()) />
            </div>
        </div>
        <div class="paper" lang=live(move || phrase!("en" | "zh-CN").text(lang()).to_owned())>
            <Blocks blocks=live(move || worksheet(&app.options(), app.trace().table, lang())) />
        </div>
    }
}
