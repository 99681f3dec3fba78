//! The top line: the four views, and the page's own settings.

use leptos::prelude::*;

use super::present;
use super::state::{App, Flag};
use super::widgets::{Button, Icon, When, action, live, words};
use crate::formats::options::{Options, Theme, View};
use crate::words::prose::{Lang, phrase};

#[component]
pub fn Header() -> impl IntoView {
    let app = App::get();
    let switch_language = move |()| {
        let lang = if app.lang() == Lang::En { Lang::Zh } else { Lang::En };
        app.remember(lang);
        app.set_options(Options { lang: Some(lang), ..app.options() });
    };
    let switch_theme = move |()| {
        let theme = if app.theme() == Theme::Dark { Theme::Light } else { Theme::Dark };
        app.remember(theme);
        app.set_options(Options { theme: Some(theme), ..app.options() });
    };
    view! {
        <div class="masthead">
            <h1>"KMP"</h1>
            <Views />
            <div class="tools">
                <When when=live(move || app.options().ask) show=|| present::AskButton().into_any() />
                <Button
                    label=phrase!("Share" | "分享")
                    press=action(move |()| app.set(Flag::Share, true))
                />
                <Button
                    label=phrase!("Present" | "投影")
                    class="presenting"
                    press=action(move |()| present::toggle(app))
                />
                <Button label=phrase!("中文" | "English") press=action(switch_language) />
                <Button
                    label=phrase!("Switch theme" | "切换深浅色")
                    class="bare"
                    icon=Icon::THEME
                    press=action(switch_theme)
                />
                <Button
                    label=phrase!("Help" | "帮助")
                    class="bare"
                    icon=Icon::HELP
                    press=action(move |()| app.set(Flag::Help, true))
                />
            </div>
        </div>
    }
}

#[component]
fn Views() -> impl IntoView {
    let app = App::get();
    let tab = |&(view, label): &(View, _)| {
        let open = move |()| app.set_options(Options { view, card: None, ..app.options() });
        view! {
            <Button
                label=label
                class="tab"
                pressed=live(move || app.options().view == view)
                press=action(open)
            />
        }
    };
    let tabs: Vec<_> = View::TITLES.iter().map(tab).collect();
    view! { <nav aria-label=words(phrase!("Views" | "视图"))>{tabs}</nav> }
}
