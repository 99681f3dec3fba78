//! The top line: the views, and the page's own settings.

use leptos::prelude::*;

use super::later::{Later, Part};
use super::present;
use super::state::{App, Overlay};
use super::widgets::{Button, Icon, tabs, words};
use crate::formats::options::{Options, Theme, View};
use crate::words::prose::{Phrase, phrase};

pub fn view_title(view: View) -> &'static Phrase {
    match view {
        View::Watch => phrase!("Watch" | "分步演示"),
        View::Why => phrase!("Why it works" | "原理"),
        View::Compare => phrase!("Compare" | "对比"),
        View::Practice => phrase!("Practice" | "练习"),
    }
}

pub fn open_view(app: &App, view: View) {
    app.set_options(Options { view, card: None, ..app.options() });
}

#[component]
pub fn Header() -> impl IntoView {
    let app = App::get();
    let switch_language = || {
        let lang = app.lang().other();
        app.remember(lang);
        app.set_options(Options { lang: Some(lang), ..app.options() });
    };
    let switch_theme = || {
        let theme = if app.theme() == Theme::Dark { Theme::Light } else { Theme::Dark };
        app.remember(theme);
        app.set_options(Options { theme: Some(theme), ..app.options() });
    };
    let open = |overlay| move || app.overlay.set(Some(overlay));
    view! {
        <div class="masthead">
            <h1>"KMP"</h1>
            <nav aria-label=words(phrase!("Views" | "视图"))>
                {tabs(view_title, || app.options().view, |view| open_view(app, view))}
            </nav>
            <div class="tools">
                <Later part=Part::AskButton when=|| app.options().ask />
                <Button label=phrase!("Share" | "分享") press=open(Overlay::Share) />
                <Button label=phrase!("Present" | "投影") class="presenting" press=|| present::toggle(app) />
                <Button label=phrase!("中文" | "English") press=switch_language />
                <Button
                    label=phrase!("Switch theme" | "切换深浅色")
                    class="bare"
                    icon=Icon::THEME
                    press=switch_theme
                />
                <Button label=phrase!("Help" | "帮助") class="bare" icon=Icon::HELP press=open(Overlay::Help) />
            </div>
        </div>
    }
}
