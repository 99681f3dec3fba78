//! The page header: the tabs for the views, and the buttons for sharing, presenting and settings.

use leptos::prelude::*;

use super::later::{Later, Part};
use super::present;
use super::state::{App, Overlay};
use super::widgets::{Button, Icon, Menu, tabs, words};
use crate::algorithms::Algorithm;
use crate::browser::page;
use crate::formats::options::{Options, Task, Theme, View};
use crate::words::prose::{Phrase, phrase};

pub fn view_title(view: View) -> &'static Phrase {
    match view {
        View::Learn => phrase!("Learn" | "入门"),
        View::Watch => phrase!("Watch" | "分步演示"),
        View::Why => phrase!("Why it works" | "原理"),
        View::Compare => phrase!("Compare" | "对比"),
        View::Practice => phrase!("Practice" | "练习"),
    }
}

pub fn open_view(app: &App, view: View) {
    let options = app.options();
    // Practice opens with the drill, unless the user comes back to a task that they have chosen.
    let task = if view == View::Practice && options.task == Task::Check { Task::Drill } else { options.task };
    // Compare opens with the algorithm that was being watched.
    let is_watching_another = options.view == View::Watch && options.algorithm != Algorithm::Kmp;
    let against = if is_watching_another { options.algorithm } else { options.against };
    app.set_options(Options { view, task, against, card: None, place: None, ..options });
}

fn short_title(view: View) -> &'static Phrase {
    match view {
        View::Watch => phrase!("Watch" | "演示"),
        View::Why => phrase!("Why" | "原理"),
        _ => view_title(view),
    }
}

#[component]
pub fn Header() -> impl IntoView {
    let app = App::get();
    let is_phone = RwSignal::new(false);
    page::watch_media("(max-width: 600px)", move |narrow| is_phone.set(narrow));
    let more = || {
        view! {
            {Icon::MORE.view()}
            <span>{words(phrase!("More" | "更多"))}</span>
        }
    };
    let menu = move || view! { <Menu id="more" summary=more().into_any()><Tools /></Menu> };
    view! {
        <div class="masthead">
            <h1>"KMP"</h1>
            <nav aria-label=words(phrase!("Views" | "视图"))>
                {tabs(view_title, short_title, || app.options().view, |view| open_view(app, view))}
            </nav>
            <div class="tools">
                <Show when=move || !is_phone.get() fallback=menu>
                    <Tools />
                </Show>
            </div>
        </div>
    }
}

#[component]
fn Tools() -> impl IntoView {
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
        <Later part=Part::AskButton when=|| app.options().ask />
        <Button label=phrase!("Share" | "分享") press=open(Overlay::Share) />
        <Button label=phrase!("Present" | "投影") class="presenting" press=|| present::toggle(app) />
        <Button label=phrase!("中文" | "English") press=switch_language />
        <Button label=phrase!("Switch theme" | "切换深浅色") class="bare" icon=Icon::THEME press=switch_theme />
        <Button label=phrase!("Help" | "帮助") class="bare" icon=Icon::HELP press=open(Overlay::Help) />
    }
}
