//! Find the bug.

use leptos::prelude::*;

use super::checker::{Checker, Progress};
use super::editor::{Editor, type_over};
use super::viewer::{Stepper, Viewer, Viewing};
use crate::browser::page;
use crate::drawing::block::Block;
use crate::practice::bugs;
use crate::practice::code::Checking;
use crate::practice::faulty_code::{FAULTY_CODE, FaultyCode};
use crate::ui::commands::on_step;
use crate::ui::keyed::{KeyedState, Same, keyed_view};
use crate::ui::practice::progress::{Items, go_to_neighbour};
use crate::ui::state::{App, Direction};
use crate::ui::widgets::{Blocks, Button, words};
use crate::words::prose::{Tone, phrase};

/// What the learner has done with the code and the input that are on screen.
#[derive(Clone, Copy, PartialEq)]
enum Tried {
    /// Asked for a check without changing the code.
    Unchanged,
    RanBoth,
}

/// The help that the learner has asked for. It describes the original program, so it stays while they edit.
#[derive(Clone, Copy, PartialEq)]
enum Revealed {
    SmallestInput,
    Line,
}

#[component]
pub fn Bugs() -> impl IntoView {
    let app = App::get();
    let item = || app.options().item.min(FAULTY_CODE.len());
    view! {
        <div class="workshop bugs">
            {keyed_view(item, |item| view! { <OneBug code=&FAULTY_CODE[item - 1] /> }.into_any())}
            <div class="items">
                <Items total=FAULTY_CODE.len() name=|_, item| FAULTY_CODE[item - 1].key.to_owned() />
            </div>
        </div>
    }
}

#[component]
fn OneBug(code: &'static FaultyCode) -> impl IntoView {
    let app = App::get();
    let source = Memo::new(move |_| app.bug_edits.get().get(code.key).unwrap_or_else(|| code.source()));
    let is_edited = move || source.get() != code.source();
    let edit = move |source: String| {
        app.bug_edits.change(|edits| edits.set(code.key, (source != code.source()).then_some(&source)));
    };
    let restore = move || {
        if !type_over("bug-code", &code.source()) {
            edit(code.source());
        }
    };
    let subject = move || (source.get(), Same(app.run()));
    let (checker, viewing) = (Checker::new(subject), Viewing::new(subject));
    let tried = KeyedState::new(subject);
    let revealed = RwSignal::new(None);

    let show = move |what: Option<Tried>, help: Option<Revealed>, replay| {
        checker.cancel();
        tried.set(what);
        revealed.set(help);
        viewing.show(replay);
        request_animation_frame(|| page::bring_into_view(".outcome"));
    };
    let trial = move || bugs::run_on_input(&source.get(), &app.run().text, &app.run().pattern, app.lang());
    let check = move || {
        show((!is_edited()).then_some(Tried::Unchanged), None, None);
        if is_edited() {
            checker.start(Checking::new(&source.get(), bugs::OVERRIDES), move |report| {
                let replay = report.replay();
                if code.mark_fix(report, replay.as_ref(), app.lang()).right {
                    app.progress.change(|progress| progress.add(code.key));
                }
                viewing.show(replay);
                request_animation_frame(|| page::bring_into_view(".outcome"));
            });
        }
    };
    let reveal_input = move || {
        show(None, Some(Revealed::SmallestInput), code.smallest_run(app.lang()).filter(|_| !is_edited()))
    };
    let reveal_line = move || revealed.set(Some(Revealed::Line));
    on_step(move |direction| match (direction, revealed.get()) {
        _ if viewing.can_go(direction) => viewing.go_one(direction),
        (Direction::Forward, None) => reveal_input(),
        (Direction::Forward, Some(Revealed::SmallestInput)) => reveal_line(),
        _ => go_to_neighbour(app, FAULTY_CODE.len(), direction),
    });

    let feedback = move || {
        let (lang, replay) = (app.lang(), viewing.replay());
        Some(match (revealed.get(), tried.get(), replay.as_deref()) {
            (Some(Revealed::Line), ..) => code.solution(lang),
            (Some(Revealed::SmallestInput), _, replay) => {
                code.smallest_input_hint(&app.link_to_start(), replay, lang)
            }
            (_, Some(Tried::Unchanged), _) => bugs::unchanged(lang),
            (_, Some(Tried::RanBoth), Some(replay)) => bugs::mark(replay, lang).blocks,
            (_, Some(Tried::RanBoth), None) => trial().err().map(Block::Alert).into_iter().collect(),
            (.., replay) => code.mark_fix(&*checker.report()?, replay, lang).blocks,
        })
    };
    let feedback = Memo::new(move |_| feedback());
    let highlight = move || {
        if revealed.get() != Some(Revealed::Line) {
            return viewing.highlight();
        }
        let (line, original) = (code.correct_line().0, code.source());
        let is_still_there = source.read().lines().nth(line - 1) == original.lines().nth(line - 1);
        is_still_there.then_some((line, Tone::Border))
    };
    let unsaved = phrase!(
        "This browser could not save your changes, so they will be lost when you reload."
            | "浏览器未能保存你的修改，刷新后会丢失。"
    );
    view! {
        <div class="bench">
            <Editor id="bug-code" source edit check highlight />
            <Show when=|| app.bug_edits.is_unsaved()>
                <p class="note" role="status">{words(unsaved)}</p>
            </Show>
            <div class="row">
                <Button
                    label=phrase!("Run both versions" | "运行两个版本")
                    class="primary"
                    press=move || show(Some(Tried::RanBoth), None, trial().ok())
                />
                <Button label=phrase!("Check my fix" | "检查我的修改") press=check />
                <Show when=is_edited>
                    <Button
                        label=phrase!("Undo my changes" | "撤销修改")
                        class="quiet"
                        press=restore
                    />
                </Show>
                <Progress checker />
            </div>
        </div>
        <div class="outcome" class:fresh=move || feedback.read().is_none()>
            <div class="said" aria-live="polite">
                <Blocks blocks=move || feedback.get().unwrap_or_else(|| bugs::challenge(app.lang())) />
            </div>
            <Viewer viewing />
            <div class="row stepper">
                <Show when=move || viewing.replay().is_some()>
                    <Stepper viewing next=false />
                </Show>
                <Button
                    label=phrase!("Reveal the smallest input" | "显示最小的输入")
                    class="quiet"
                    disabled=move || revealed.read().is_some()
                    press=reveal_input
                />
                <Button
                    label=phrase!("Reveal the line" | "显示错行")
                    class="quiet"
                    disabled=move || revealed.get() == Some(Revealed::Line)
                    press=reveal_line
                />
            </div>
        </div>
    }
}
