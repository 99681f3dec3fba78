//! The input bar, which appears in every view except Learn.

mod algorithm;
mod clean_up;
mod field;
mod menus;
mod source;

use leptos::prelude::*;

pub use self::algorithm::AlgorithmSettings;
pub use self::clean_up::CleanUpOffer;
use self::field::{Field, Input};
pub use self::menus::{ExampleChoices, NotationChoices};
pub use self::source::SourceBar;
use super::later::{Later, Part};
use super::state::App;
use super::widgets::{Button, Choice, Icon, Say, Select, words};
use crate::algorithms::Algorithm;
use crate::engine::Find;
use crate::formats::options::View;
use crate::formats::printed;
use crate::words::prose::{Prose, phrase};

#[component]
pub fn Inputs() -> impl IntoView {
    let app = App::get();
    let finds = Choice::all(|find| match find {
        Find::First => phrase!("First match" | "第一处匹配"),
        Find::All => phrase!("All matches" | "全部匹配"),
    });
    let is_other = || app.options().open_algorithm() != Algorithm::Kmp;
    view! {
        <div class="inputs">
            <Field input=Input::Text />
            <Field input=Input::Pattern />
            <algorithm::Algorithms />
            <Later part=Part::AlgorithmSettings when=is_other />
            <Show when=move || !is_other() || app.options().view == View::Compare>
                <menus::Notations />
            </Show>
            <Select
                label=phrase!("What to find" | "查找范围")
                choices=finds
                chosen=|| app.run().find
                choose=|find| app.set_find(find)
            />
            <menus::Examples />
        </div>
        <Later part=Part::SourceBar when=|| source::has_details(app) />
        <Later part=Part::CleanUpOffer when=|| printed::is_possible(&app.run()) />
        <Later part=Part::Notices when=|| !app.notices.read().is_empty() />
    }
}

#[component]
pub fn Notices() -> impl IntoView {
    let app = App::get();
    let all = || {
        let lang = app.lang();
        app.notices.read().iter().fold(Prose::default(), |all, notice| all.then(lang, notice.say(lang)))
    };
    let dismiss = || app.notices.set(Vec::new());
    view! {
        <div class="notice">
            <p role="alert"><Say prose=all /></p>
            <Button label=phrase!("Dismiss" | "知道了") class="bare" icon=Icon::CLOSE press=dismiss />
        </div>
    }
}

/// The message that replaces a view while the pattern is empty.
#[component]
pub fn Prompt() -> impl IntoView {
    let prompt = phrase!(
        "Type a pattern to look for, or pick one of the examples." | "请输入要查找的模式串，或者选一个示例。"
    );
    view! {
        <p class="panel prompt" role="alert">
            {words(prompt)}
        </p>
    }
}
