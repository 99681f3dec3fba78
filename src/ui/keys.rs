//! What each key does. `explain/help.rs` lists them for the user.

use std::cell::Cell;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlTextAreaElement, KeyboardEvent};

use super::commands::{Command, Commands};
use super::present;
use super::state::{App, Direction, Overlay, Zoom};
use crate::browser::events::closest;
use crate::browser::{address, keys, page};
use crate::formats::options::{Task, View};
use crate::formats::saved::LetterKeys;

struct Press {
    key: String,
    shift: bool,
    focus: Focus,
    /// Whether the key before this one was the minus sign.
    follows_minus: bool,
}

/// The kind of element that has the focus, and so may need the key itself.
#[derive(Clone, Copy, PartialEq)]
enum Focus {
    /// A field with one line in it.
    Line,
    /// A field with more than one line in it.
    Lines,
    /// An open menu or a scrolling panel, which uses the up and down arrows.
    List,
    /// A native drop-down list, which also uses the up and down arrows.
    DropDown,
    /// A slider that uses the arrow keys itself. The timeline does not count, because the player handles its
    /// keys.
    Slider,
    /// Something that Space activates.
    Button,
    Page,
}

impl Focus {
    fn of(event: &KeyboardEvent) -> Self {
        let within = |selector| closest(event, selector).is_some();
        if let Some(field) = closest(event, "textarea") {
            let has_lines = field.unchecked_ref::<HtmlTextAreaElement>().value().contains('\n');
            if has_lines { Self::Lines } else { Self::Line }
        } else if within("select") {
            Self::DropDown
        } else if within("details[open], [tabindex='0']") {
            Self::List
        } else if within("[type=range]:not(.steps)") {
            Self::Slider
        } else if within("button, summary, [type=checkbox], [type=file]") {
            Self::Button
        } else {
            Self::Page
        }
    }

    fn is_field(self) -> bool {
        matches!(self, Self::Line | Self::Lines)
    }
}

pub fn listen(app: &'static App, commands: Commands) {
    let was_minus = Cell::new(false);
    keys::on_press(move |event| {
        let key = event.key();
        if key == "Shift" {
            return false;
        }
        let follows_minus = was_minus.replace(key == "-");
        let press = &Press { key, shift: event.shift_key(), focus: Focus::of(event), follows_minus };
        if app.presenter.blank.get() {
            app.presenter.blank.set(false);
            return true;
        }
        !is_for_overlay(app, press)
            && (handle_start_button(app, press)
                || handle_lesson_key(app, commands, press)
                || handle_step_key(app, commands, press)
                || handle_option_key(app, commands, press)
                || handle_player_key(app, press)
                || handle_letter_key(app, press))
    });
}

/// True if the key belongs to the open overlay, which may need it to scroll. F5 never does, and a clicker's
/// Page Up and Page Down still step the run behind the Share dialog.
fn is_for_overlay(app: &App, press: &Press) -> bool {
    match (app.overlay.get(), &*press.key) {
        (None, _) | (_, "F5") | (Some(Overlay::Share), "PageDown" | "PageUp") => false,
        // An open dialog is closed by the browser.
        (_, "Escape") if page::find("dialog[open]").is_none() => {
            app.overlay.set(None);
            true
        }
        _ => true,
    }
}

/// Handles the start button of a presentation clicker, which sends F5 and Esc alternately.
fn handle_start_button(app: &App, press: &Press) -> bool {
    let presenting = app.options().present;
    match &*press.key {
        "F5" if presenting => page::full_screen(true),
        "Escape" if presenting => {
            present::toggle(app);
            app.presenter.escaped.set(true);
        }
        "F5" if app.presenter.escaped.get() => present::toggle(app),
        "F5" => {
            address::flush();
            return false;
        }
        _ => return false,
    }
    true
}

/// Handles the keys that answer a question in Learn.
fn handle_lesson_key(app: &App, commands: Commands, press: &Press) -> bool {
    if app.options().view != View::Learn || press.focus == Focus::List || press.focus.is_field() {
        return false;
    }
    let letter_keys_on = app.preference() != Some(LetterKeys::Off);
    match *press.key.as_bytes() {
        // These keys count as handled even when there is nothing to move, so that they do not change the
        // screen.
        _ if press.shift && matches!(&*press.key, "ArrowLeft" | "ArrowRight") => {
            commands.send(Command::Nudge(if press.key == "ArrowLeft" { -1 } else { 1 }));
            true
        }
        _ if press.key == "Enter" => {
            page::find(":focus:not([data-next], select)").is_none() && commands.send(Command::Pick)
        }
        [b' '] => press.focus == Focus::Page && commands.send(Command::Step(Direction::Forward)),
        // No table entry is below −1, so the minus key alone answers −1, and a 1 typed after it is ignored.
        [b'-'] if letter_keys_on => commands.send(Command::Number(-1)),
        [b'1'] if letter_keys_on && press.follows_minus => true,
        // A digit always counts as handled. Otherwise the chapter list, if focused, would open the chapter
        // with that number.
        [digit @ b'0'..=b'9'] if letter_keys_on => {
            commands.send(Command::Number((digit - b'0').into()));
            true
        }
        _ => false,
    }
}

/// Handles the keys that go forward and back: the arrows, Page Up and Page Down.
fn handle_step_key(app: &App, commands: Commands, press: &Press) -> bool {
    let view = app.options().view;
    let presenting = app.options().present;
    let typing = press.focus.is_field();
    let is_coding = view == View::Practice && matches!(app.options().task, Task::Code | Task::Problems);
    if typing
        && (is_coding || view == View::Learn || press.focus == Focus::Lines && view == View::Practice)
        && !press.key.starts_with("Page")
    {
        return false;
    }
    // Outside Present, a key is ignored here if a field, a list or a scrolling page needs it.
    let applies = match &*press.key {
        "PageDown" | "PageUp" => {
            presenting || is_coding && !typing || matches!(view, View::Learn | View::Watch | View::Compare)
        }
        "ArrowDown" | "ArrowUp" => {
            presenting
                || matches!(view, View::Learn | View::Watch)
                    && !matches!(press.focus, Focus::Lines | Focus::List | Focus::DropDown | Focus::Slider)
        }
        "ArrowRight" | "ArrowLeft" => {
            !typing && press.focus != Focus::Slider && (presenting || is_coding || view != View::Practice)
        }
        _ => false,
    };
    if !applies || typing && press.shift {
        return false;
    }
    // Remove the focus, because a focused field would receive the letter keys that a clicker sends, and
    // because in Present a focused control never fades out.
    if (typing || presenting) && !app.shows(Overlay::Share) {
        keys::drop_focus();
    }
    let forward = matches!(&*press.key, "PageDown" | "ArrowDown" | "ArrowRight");
    let direction = if forward { Direction::Forward } else { Direction::Back };
    if view == View::Learn || is_coding || presenting && view != View::Watch {
        commands.send(if press.shift { Command::Skip(direction) } else { Command::Step(direction) });
    } else if press.shift && view == View::Watch {
        app.go_to_landmark(direction);
    } else {
        app.go_one(direction);
    }
    true
}

/// Handles the letters A to D, which pick an option of a question.
fn handle_option_key(app: &App, commands: Commands, press: &Press) -> bool {
    let [letter @ b'a'..=b'd'] = *press.key.to_ascii_lowercase().as_bytes() else { return false };
    !press.focus.is_field()
        && app.preference() != Some(LetterKeys::Off)
        && commands.send(Command::Choose((letter - b'a').into()))
}

fn handle_player_key(app: &App, press: &Press) -> bool {
    if !matches!(app.options().view, View::Watch | View::Compare) {
        return false;
    }
    match (&*press.key, press.focus) {
        (" ", Focus::Page | Focus::Slider) => app.toggle_play(),
        ("Home", Focus::Page | Focus::Button) => app.go(0),
        ("End", Focus::Page | Focus::Button) => app.go_to_end(),
        _ => return false,
    }
    true
}

fn handle_letter_key(app: &App, press: &Press) -> bool {
    if press.focus.is_field() || app.preference() == Some(LetterKeys::Off) {
        return false;
    }
    let watching = app.options().view == View::Watch;
    let presenting = app.options().present;
    let presenter = app.presenter;
    match &*press.key.to_ascii_lowercase() {
        "?" => app.overlay.set(Some(Overlay::Help)),
        "p" => present::toggle(app),
        "." | "b" => {
            app.pause();
            if presenting {
                keys::drop_focus();
            }
            presenter.blank.set(true);
        }
        "s" if watching => app.go_to_step(app.walkthrough().search_step()),
        "a" if watching => present::toggle_ask(app),
        "i" if presenting => present::toggle_panel(presenter.inputs),
        "c" if presenting => present::toggle_panel(presenter.code),
        "l" if presenting => present::toggle_panel(presenter.alignments),
        "+" | "=" if presenting => present::resize(app, Zoom::larger),
        "-" if presenting => present::resize(app, Zoom::smaller),
        _ => return false,
    }
    true
}
