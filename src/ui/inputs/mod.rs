//! The input bar, which all four views share.

mod field;
mod menus;
mod source;

use leptos::prelude::*;

use self::field::{Field, Kind};
use super::state::App;
use super::widgets::{Button, Icon, Say, Select, When, action, live, words};
use crate::engine::Find;
use crate::words::keyed::Keyed;
use crate::words::prose::{Prose, phrase};

#[component]
pub fn Inputs() -> impl IntoView {
    let app = App::get();
    let finds = [phrase!("First match" | "第一处匹配"), phrase!("All matches" | "全部匹配")];
    view! {
        <div class="inputs">
            <Field kind=Kind::Text />
            <Field kind=Kind::Pattern />
            <menus::Tables />
            <Select
                label=phrase!("What to find" | "查找范围")
                options=Find::KEYS.iter().zip(finds).map(|(&key, name)| (key, words(name))).collect()
                chosen=live(move || app.trace().find.index())
                choose=action(move |index: usize| app.set_find(Find::ALL[index]))
            />
            <menus::Examples />
        </div>
        <source::SourceBar />
        <When when=live(move || !app.notices.read().is_empty()) show=|| Notices().into_any() />
    }
}

#[component]
fn Notices() -> impl IntoView {
    let app = App::get();
    let all = move || {
        let lang = app.lang();
        app.notices.read().iter().fold(Prose::default(), |all, notice| all.then(lang, notice.say(lang)))
    };
    view! {
        <div class="notice">
            <p role="alert">
                <Say prose=live(all) />
            </p>
            <Button
                label=phrase!("Dismiss" | "知道了")
                class="bare"
                icon=Icon::CLOSE
                press=action(move |()| app.notices.set(Vec::new()))
            />
        </div>
    }
}

/// Stands in for a view until there is a pattern.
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
