//! Worksheets: the choices, and the pages as they will print.

use leptos::prelude::*;

use super::exercises::SetChooser;
use crate::browser::page;
use crate::formats::options::{ExerciseKind, LONGEST_SHEET, Options};
use crate::practice::exercise;
use crate::practice::worksheet::worksheet;
use crate::ui::saving::IfSavingWorks;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Check, Choice, Select};
use crate::watch::notation::Notation;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, phrase, say};

#[component]
pub fn Worksheet() -> impl IntoView {
    let app = App::get();
    let lang = || app.options().sheet_lang.unwrap_or(app.lang());
    let langs = Choice::all(|lang| match lang {
        Lang::En => phrase!("English" | "英文"),
        Lang::Zh => phrase!("Chinese" | "中文"),
    });
    let kind = |&kind: &ExerciseKind| {
        let checked = move || app.options().kinds.has(kind);
        let toggle =
            move || app.set_options(Options { kinds: app.options().kinds.toggled(kind), ..app.options() });
        view! { <Check label=exercise::title(kind) checked toggle /> }
    };
    let count = |count: usize| {
        let name = move || say!(app.lang(), "{0} {0|exercise|exercises}" | "{0} 题", count).plain();
        Choice { value: count, key: None, name: Signal::derive(name) }
    };
    view! {
        <div class="no-print sheet-choices">
            <div class="row">{ExerciseKind::ALL.iter().map(kind).collect_view()}</div>
            <div class="row">
                <Select
                    label=phrase!("Number of exercises" | "题数")
                    choices=(1..=LONGEST_SHEET).map(count).collect()
                    chosen=|| app.options().count
                    choose=|count| app.set_options(Options { count, ..app.options() })
                />
                <Select
                    label=phrase!("Table on the sheet" | "练习卷的数组写法")
                    choices=Choice::all(|notation: &Notation| notation.title)
                    chosen=|| app.run().notation
                    choose=|notation| app.set_notation(notation)
                />
                <Select
                    label=phrase!("Language of the sheet" | "练习卷的语言")
                    choices=langs
                    chosen=lang
                    choose=|lang| app.set_options(Options { sheet_lang: Some(lang), ..app.options() })
                />
                <SetChooser />
                <IfSavingWorks>
                    <Button label=phrase!("Print" | "打印") class="primary" next=true press=page::print />
                </IfSavingWorks>
            </div>
        </div>
        <div class="paper" lang=move || lang().tag()>
            <Blocks blocks=move || worksheet(&app.options(), app.run().notation, lang()) />
        </div>
    }
}
