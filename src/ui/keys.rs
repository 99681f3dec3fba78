//! What each key does. `explain/help.rs` lists them for the user.

use super::present;
use super::state::{App, Flag};
use crate::browser::keys::{self, Focus, Press};
use crate::browser::{address, page};
use crate::formats::options::View;
use crate::formats::saved::LetterKeys;

pub fn listen(app: &'static App) {
    present::wake_on_pointer(app);
    super::widgets::close_menus_when_done();
    keys::on_press(move |press| {
        if app.is(Flag::Blank) && press.key != "Shift" {
            app.set(Flag::Blank, false);
            return true;
        }
        // Sheets scroll with the arrows; a clicker's page keys still move the run behind Share.
        let covered = app.is(Flag::Help) || app.is(Flag::Share) || app.is(Flag::Printout);
        if covered && !(press.key == "F5" || press.key.starts_with("Page") && app.is(Flag::Share)) {
            app.set(Flag::Printout, app.is(Flag::Printout) && press.key != "Escape");
            return false;
        }
        start_button(app, press) || clicker(app, press) || player(app, press) || letter(app, press)
    });
}

/// A clicker's start button sends F5 and Esc in turn.
fn start_button(app: &App, press: &Press) -> bool {
    let presenting = app.options().present;
    match &*press.key {
        "F5" if presenting => page::full_screen(true),
        "Escape" if presenting => {
            present::toggle(app);
            app.set(Flag::Escaped, true);
        }
        "F5" if app.is(Flag::Escaped) => present::toggle(app),
        "F5" => {
            address::flush();
            return false;
        }
        _ => return false,
    }
    true
}

/// Forward and back.
fn clicker(app: &App, press: &Press) -> bool {
    let (view, presenting) = (app.options().view, app.options().present);
    let typing = matches!(press.focus, Focus::Line | Focus::Lines);
    // Outside Present, a key is left to whatever else needs it: a field, a list, a page that scrolls.
    let applies = match &*press.key {
        "PageDown" | "PageUp" => presenting || matches!(view, View::Watch | View::Compare),
        "ArrowDown" | "ArrowUp" => {
            presenting
                || view == View::Watch && !matches!(press.focus, Focus::Lines | Focus::List | Focus::Slider)
        }
        "ArrowRight" | "ArrowLeft" => {
            !typing && press.focus != Focus::Slider && (presenting || view != View::Practice)
        }
        _ => false,
    };
    if !applies || typing && press.shift {
        return false;
    }
    if typing && !app.is(Flag::Share) {
        keys::leave_field();
    }
    let forward = matches!(&*press.key, "PageDown" | "ArrowDown" | "ArrowRight");
    if presenting && view != View::Watch {
        // The other views are slides: a press goes to the first control that can still move.
        let selector =
            ["main ", if forward { ".forward" } else { ".backward" }, ":not([aria-disabled=true])"];
        if let Some(button) = page::find(&selector.concat()) {
            button.click();
        }
    } else if press.shift && view == View::Watch {
        app.go_to_landmark(forward);
    } else {
        app.go_by(if forward { 1 } else { -1 });
    }
    true
}

fn player(app: &App, press: &Press) -> bool {
    if !matches!(app.options().view, View::Watch | View::Compare) {
        return false;
    }
    match (&*press.key, press.focus) {
        (" ", Focus::Page | Focus::Slider) => app.toggle_play(),
        ("Home", Focus::Page | Focus::Button) => app.go(0),
        ("End", Focus::Page | Focus::Button) => app.go(u64::MAX),
        _ => return false,
    }
    true
}

fn letter(app: &App, press: &Press) -> bool {
    let typing = matches!(press.focus, Focus::Line | Focus::Lines);
    if typing || app.preference() == Some(LetterKeys::Off) {
        return false;
    }
    let (watching, presenting) = (app.options().view == View::Watch, app.options().present);
    match &*press.key.to_ascii_lowercase() {
        "?" => app.set(Flag::Help, true),
        "p" => present::toggle(app),
        "." | "b" => {
            app.set(Flag::Playing, false);
            app.set(Flag::Blank, true);
        }
        "s" if watching => app.go_to_step(app.trace().search_step()),
        "a" if watching => present::toggle_ask(app),
        "i" if presenting => app.toggle(Flag::Inputs),
        "c" if presenting => app.toggle(Flag::Code),
        "l" if presenting => app.toggle(Flag::Alignments),
        "+" | "=" if presenting => present::resize(app, 1),
        "-" if presenting => present::resize(app, -1),
        _ => return false,
    }
    true
}
