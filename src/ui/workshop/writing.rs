//! In the lesson: writing KMP from memory, by typing or by picking lines.

use leptos::prelude::*;

use super::solving::{Attempt, CheckRow, Draft, DraftEditor, Outcome};
use crate::browser::page;
use crate::learn::code::{BLANK, Program, Slot, Stage};
use crate::practice::code::Checking;
use crate::ui::keyed::{KeyedState, keyed_view};
use crate::ui::practice::answer::Typed;
use crate::ui::state::App;
use crate::ui::widgets::{Check, Choice, OwnLanguage, Say, Select, words};
use crate::watch::listing::Code;
use crate::watch::notation::Notation;
use crate::words::keyed::Keyed;
use crate::words::prose::{Prose, phrase, say};

#[component]
pub fn Writing(stage: Stage) -> impl IntoView {
    let app = App::get();
    // Typing code on a phone is slow, so there the learner begins by picking lines.
    let way = Typed::new("writing".to_owned(), String::new().into());
    let picks_lines = move || way.text.get().parse().unwrap_or_else(|_| page::is_touch_device());
    let key = move || (app.own_language(), app.run().notation.plain, picks_lines());
    let work = move |(code, book, picks_lines): (Code, &'static Notation, bool)| {
        let program = StoredValue::new(Program::new(code, book));
        let name = format!(
            "{}.{}.{}{}",
            stage.name_in_progress(),
            book.key,
            code.key(),
            if picks_lines { ".picked" } else { "" }
        );
        let starter = if picks_lines {
            program.read_value().with_picks(stage, &[])
        } else {
            program.read_value().starter(stage)
        };
        view! { <Work stage program draft=Draft::new(name, starter.into()) picks_lines /> }.into_any()
    };
    view! {
        <div class="workshop writing">
            <div class="code-language panel-head">
                <OwnLanguage chosen=|| app.own_language() choose=|code| app.set_own_language(code) />
                <Check
                    label=phrase!("Pick lines instead of typing" | "不打字，逐行选择")
                    checked=picks_lines
                    toggle=move || way.edit(&(!picks_lines()).to_string())
                />
            </div>
            {keyed_view(key, work)}
        </div>
    }
}

#[component]
fn Work(stage: Stage, program: StoredValue<Program>, draft: Draft, picks_lines: bool) -> impl IntoView {
    let app = App::get();
    let attempt = Attempt::new(draft.source);
    let first_blank = move || draft.source.read().lines().position(|line| line.contains(BLANK));
    let was_unfinished = KeyedState::<bool>::new(move || draft.source.get());
    let check = move || {
        was_unfinished.set(first_blank().is_some());
        if first_blank().is_some() {
            return request_animation_frame(|| page::bring_into_view(".outcome .notice"));
        }
        let checking = Checking::of_search(&draft.source.get(), &program.read_value().reading());
        attempt.check(checking, move |report| {
            if report.passes_unaided() {
                app.progress.change(|progress| progress.add(&stage.name_in_progress()));
            }
        });
    };
    let unfinished = move || {
        let line = first_blank().filter(|_| was_unfinished.get())? + 1;
        let message = move || {
            say!(
                app.lang(),
                "Line {0} still has a blank, `{1}`." | "第 {0} 行还有空白 `{1}` 没填。",
                line,
                BLANK
            )
        };
        Some(view! { <p class="notice" role="alert"><span><Say prose=message /></span></p> })
    };
    let is_done = move || app.progress.get().has(&stage.name_in_progress());
    let code = if picks_lines {
        view! { <Picker stage program draft /> }.into_any()
    } else {
        view! { <DraftEditor draft attempt check /> }.into_any()
    };
    let before_check = phrase!(
        "Your code is tried on thousands of inputs. If one breaks it, you can watch it go wrong here."
            | "点“检查”后，会用几千组输入来试你的代码。如果出错，可以在这里一步一步看它错在哪里。"
    );
    let advice = move || {
        let (program, lang) = (program.read_value(), app.lang());
        let Some(report) = attempt.report() else {
            return before_check.prose(lang).then(lang, program.naming_note(lang));
        };
        match attempt.viewing.replay().filter(|_| report.verdict.key() == "fails") {
            Some(replay) => program.right_table(&replay.strings()[1], lang),
            None if report.verdict.key() == "unsupported" => program.naming_note(lang),
            None => Prose::default(),
        }
    };
    view! {
        <div class="bench">
            {code}
            <CheckRow draft attempt check />
        </div>
        <div class="outcome">
            {unfinished}
            <Show when=is_done>
                <p class="solved">{words(phrase!("✓ You have passed this stage." | "✓ 这一关已经通过。"))}</p>
            </Show>
            <p class="note"><Say prose=advice /></p>
            <Outcome attempt next=false />
        </div>
    }
}

/// The program with a list in place of each missing line.
#[component]
fn Picker(stage: Stage, program: StoredValue<Program>, draft: Draft) -> impl IntoView {
    let picks = move || {
        draft.source.read().lines().map(|line| Some(line.trim_start().to_owned())).collect::<Vec<_>>()
    };
    let line = move |(place, Slot { level, options }): (usize, Slot)| {
        let code = if let [given] = &options[..] {
            view! { <code>{given.clone()}</code> }.into_any()
        } else {
            let options = StoredValue::new([vec![BLANK.to_owned()], options].concat());
            let choice =
                |(value, code): (usize, String)| Choice { value, key: None, name: Signal::stored(code) };
            let chosen = move || {
                options
                    .read_value()
                    .iter()
                    .position(|it| picks().get(place) == Some(&Some(it.clone())))
                    .unwrap_or(0)
            };
            let choose = move |option: usize| {
                let mut picks = picks();
                picks.resize(picks.len().max(place + 1), None);
                picks[place] = Some(options.read_value()[option].clone());
                draft.edit(&program.read_value().with_picks(stage, &picks));
            };
            let choices = options.get_value().into_iter().enumerate().map(choice).collect();
            view! { <Select label=phrase!("Missing line" | "空着的一行") choices chosen choose /> }.into_any()
        };
        view! { <li style=format!("--level:{level}")>{code}</li> }
    };
    let slots = program.read_value().slots(stage);
    let first = program.read_value().first_function();
    view! { <ol class="picker" start=first + 1>{slots.into_iter().enumerate().skip(first).map(line).collect_view()}</ol> }
}
