//! A code editor with line numbers and one highlighted line.
//!
//! The text area is as large as its text, and the box around it scrolls. This keeps the line numbers and the
//! highlight aligned with the text without any scroll handler.

use js_sys::JsString;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlTextAreaElement, KeyboardEvent};

use crate::browser::{keys, page};
use crate::practice::editing;
use crate::ui::keyed::keyed_view;
use crate::ui::widgets::{field_showing, verbatim, words};
use crate::words::keyed::Keyed;
use crate::words::prose::{Phrase, Tone, phrase};

/// The editor stops growing at this size. Longer code is still kept in full.
const MOST_LINES: usize = 2_000;
const MOST_COLUMNS: usize = 1_000;
const TAB: usize = 4;

fn columns(line: &str) -> usize {
    line.chars()
        .take(MOST_COLUMNS)
        .map(|c| if c == '\t' { TAB } else { 1 + usize::from(!c.is_ascii()) })
        .sum()
}

/// The field's text and its selection. Positions count UTF-16 units, as the browser does.
struct Selection {
    field: HtmlTextAreaElement,
    text: JsString,
    start: u32,
    end: u32,
    /// One level of indentation.
    unit: String,
}

impl Selection {
    fn of(field: HtmlTextAreaElement) -> Self {
        let source = field.value();
        let [start, end] =
            [field.selection_start(), field.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
        Self { unit: editing::indent_unit(&source).to_owned(), text: source.into(), field, start, end }
    }

    fn before(&self) -> String {
        self.text.slice(0, self.start).into()
    }

    /// Starts a new, indented line. Like the other edits here, it returns true if the browser made the
    /// change.
    fn break_line(&self) -> bool {
        page::type_text(&editing::line_break(&self.before(), &self.unit))
    }

    fn indent(&self) -> bool {
        if self.start == self.end {
            page::type_text(&self.unit)
        } else {
            self.change_lines(editing::indented)
        }
    }

    /// Replaces every line that the selection touches.
    fn change_lines(&self, change: fn(&str, &str) -> String) -> bool {
        let first = self.text.slice(0, self.start).last_index_of("\n", i32::MAX).saturating_add(1) as u32;
        let last_selected = self.end.saturating_sub(1).max(self.start) as i32;
        let end = u32::try_from(self.text.index_of("\n", last_selected)).unwrap_or(self.text.length());
        let lines = change(&String::from(self.text.slice(first, end)), &self.unit);
        let new_end = first + lines.encode_utf16().count() as u32;
        if new_end == end {
            return true;
        }
        let _ = self.field.set_selection_range(first, end);
        let is_changed = page::type_text(&lines);
        let caret = (self.start + new_end).saturating_sub(end).max(first);
        let (start, end) = if self.start == self.end { (caret, caret) } else { (first, new_end) };
        let _ = self.field.set_selection_range(start, end);
        is_changed
    }
}

/// Replaces all the code in the editor `id` with `source`, in a way that Ctrl+Z can undo. Returns true if the
/// browser made the change.
pub fn type_over(id: &str, source: &str) -> bool {
    let field = page::find(&format!("#{id}")).and_then(|field| field.dyn_into::<HtmlTextAreaElement>().ok());
    field.is_some_and(|field| {
        field.select();
        field.focus().is_ok() && page::type_text(source)
    })
}

/// The code editor. Ctrl+Enter calls `check`, and `highlight` gives the number and tone of the line to
/// highlight.
#[component]
pub fn Editor(
    id: &'static str,
    #[prop(into)] source: Signal<String>,
    #[prop(into)] edit: Callback<String>,
    #[prop(into)] check: Callback<()>,
    #[prop(into)] highlight: Signal<Option<(usize, Tone)>>,
    #[prop(optional)] hint: Option<&'static Phrase>,
) -> impl IntoView {
    let highlight = Memo::new(move |_| highlight.get());
    Effect::new(move || {
        if highlight.get().is_some() {
            request_animation_frame(|| page::scroll_within(".editor", ".light"));
        }
    });
    let lines = Memo::new(move |_| source.read().split('\n').take(MOST_LINES).count());
    let size = move || {
        let widest = source.read().lines().take(MOST_LINES).map(columns).max().unwrap_or(0);
        format!("--lines:{};--columns:{widest}", lines.get())
    };
    let highlight_bar = move || {
        let (line, tone) = highlight.get()?;
        Some(
            view! { <div class="light" data-lit=tone.key() data-line=line.to_string() style=format!("--line:{line}")></div> },
        )
    };
    let on_key = move |event: KeyboardEvent| {
        let selection = || Selection::of(event_target(&event));
        let is_command = event.ctrl_key() || event.meta_key();
        let is_used = match &*event.key() {
            _ if keys::is_composing(&event) || event.alt_key() => false,
            "Enter" if is_command => {
                check.run(());
                true
            }
            _ if is_command => false,
            "Enter" => selection().break_line(),
            "Tab" if event.shift_key() => selection().change_lines(editing::outdented),
            "Tab" => selection().indent(),
            "Escape" => {
                keys::drop_focus();
                true
            }
            _ => false,
        };
        if is_used {
            event.prevent_default();
        }
    };
    // When the code is replaced from outside, the text area is recreated. Its undo history belongs to the old
    // code, so Ctrl+Z would mix the two programs.
    let typed = StoredValue::new(String::new());
    let replacements = Memo::new(move |count: Option<&u32>| {
        count.unwrap_or(&0) + u32::from(*source.read() != *typed.read_value())
    });
    let on_input = move |event| {
        typed.try_set_value(event_target_value(&event));
        edit.try_run(event_target_value(&event));
    };
    let field = move |_| {
        view! {
            <textarea
                {..verbatim()}
                id=id
                node_ref=field_showing(source)
                aria-label=words(phrase!("Code" | "代码"))
                placeholder=hint.map(words)
                aria-describedby="editor-keys"
                on:input=on_input
                on:keydown=on_key
            ></textarea>
        }
        .into_any()
    };
    let key_hint = phrase!("Tab indents. Esc leaves this field." | "Tab 键缩进，Esc 键离开代码框。");
    view! {
        <div class="editor">
            <div class="sheet-of-code" style=size>
                {highlight_bar}
                <div class="numbers" aria-hidden="true">
                    {move || (1..=lines.get()).map(|line| format!("{line}\n")).collect::<String>()}
                </div>
                {keyed_view(move || replacements.get(), field)}
            </div>
        </div>
        <p class="note editor-keys" id="editor-keys">{words(key_hint)}</p>
    }
}
