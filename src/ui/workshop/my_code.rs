//! Check my code.

use leptos::prelude::*;

use super::checker::{Checker, Progress, Said};
use super::contract::{ContractSentence, LanguageChoice, Replies, Settings};
use super::draft::Drafts;
use super::editor::Editor;
use super::own_input::OwnInput;
use super::viewer::{Stepper, Viewer, Viewing};
use crate::browser::page;
use crate::drawing::block::Block;
use crate::engine::Text;
use crate::practice::code::{self, Checking, EXAMPLE, Moment, Overrides};
use crate::ui::commands::on_step;
use crate::ui::keyed::KeyedState;
use crate::ui::state::App;
use crate::ui::widgets::{Button, Say, words};
use crate::words::prose::{phrase, say};

/// Which run the stage shows.
#[derive(Clone, Copy, Default, PartialEq)]
enum Shown {
    #[default]
    Verdict,
    /// The verdict's run, with the fields for the learner's own input open above it.
    Fields,
    OwnInput,
    Refusal(code::Unusable),
}

#[component]
pub fn MyCode() -> impl IntoView {
    let app = App::get();
    let drafts = Drafts::open();
    // The code and the choices to check. The report and the replay are cleared whenever this changes.
    let request = Memo::new(move |_| drafts.reading.get().map(|reading| (drafts.source.get(), reading)));
    let checker = Checker::new(move || request.get());
    let viewing = Viewing::new(move || request.get());
    let shown = KeyedState::<Shown>::new(move || request.get());
    let current = move || checker.report();
    on_step(move |direction| viewing.go_one(direction));

    let show_verdict = move || {
        viewing.show(current().and_then(|report| report.replay()));
        shown.set(Shown::Verdict);
    };
    let run_own = move |[text, pattern]: [String; 2]| {
        let Some(report) = current() else { return };
        let Some(subject) = &report.subject else { return };
        let replay = subject.replay(&Text::new(&text), &Text::new(&pattern));
        shown.set(replay.as_ref().map_or_else(|&why| Shown::Refusal(why), |_| Shown::OwnInput));
        viewing.show(replay.ok());
    };
    let start = move |(source, reading): (String, String)| {
        checker.start(Checking::new(&source, Overrides::read(&reading, &source)), move |_| {
            show_verdict();
            if let Some(Moment { step, input }) = Moment::read(&reading) {
                input.into_iter().for_each(run_own);
                viewing.go(step);
            }
            request_animation_frame(|| page::bring_into_view(".outcome"));
        });
    };
    let presses = Trigger::new();
    Effect::new(move || {
        presses.track();
        if let Some(request) = request.get() {
            untrack(|| start(request));
        }
    });
    let check_with = move |choices: String| {
        drafts.check(choices);
        presses.notify();
    };
    let check = move || check_with(drafts.choices());
    let settings = Settings::new(
        drafts.source,
        Signal::derive(current),
        Signal::derive(move || drafts.choices()),
        Callback::new(check_with),
    );
    let highlight = move || viewing.highlight_for(&*current()?);
    let blocks = move || {
        let (lang, replay) = (app.lang(), viewing.replay());
        match (current(), shown.get(), &replay) {
            (None, ..) if request.read().is_some() => Vec::new(),
            (None, ..) => code::introduction(lang),
            (_, Shown::Refusal(why), _) => vec![Block::Alert(why.say(lang))],
            (_, Shown::OwnInput, Some(replay)) => {
                replay.blocks(say!(lang, "Your input:" | "你的输入："), lang)
            }
            (Some(report), ..) => report.blocks(replay.as_deref(), lang),
        }
    };
    let reading = move || {
        let moment = viewing.replay().map(|replay| Moment {
            step: viewing.step(),
            input: (shown.get() == Shown::OwnInput).then(|| replay.strings()),
        });
        format!("{},{}", drafts.choices(), moment.map(|moment| moment.spell()).unwrap_or_default())
    };
    let others = move || {
        say!(
            app.lang(),
            "You have {0} other drafts. Each press opens the next one." | "另有 {0} 份草稿，每点一次换一份。",
            drafts.others()
        )
    };
    let can_run = move || current().is_some_and(|report| report.subject.is_some());
    let asks_input = move || shown.get() != Shown::Verdict && can_run();
    let hint = phrase!("Paste your KMP here." | "把你写的 KMP 粘贴到这里。");
    let unstored = phrase!(
        "This browser could not save the code, so it will be lost when you reload."
            | "浏览器未能保存这段代码，刷新后会丢失。"
    );
    view! {
        <div class="workshop" data-reading=reading>
            <div class="bench">
                <LanguageChoice settings />
                <Editor id="my-code" source=drafts.source edit=move |source: String| drafts.edit(&source) check highlight hint />
                <Show when=|| app.draft.is_unsaved()>
                    <p class="note" role="status">{words(unstored)}</p>
                </Show>
                <div class="row">
                    <button class="primary" data-check-code="" title="Ctrl+Enter" on:click=move |_| check()>
                        {words(phrase!("Check" | "检查"))}
                    </button>
                    <Show when=move || drafts.source.read().trim().is_empty()>
                        <Button
                            label=phrase!("Try an example" | "试试示例")
                            press=move || {
                                drafts.edit(EXAMPLE);
                                check();
                                page::focus("[data-check-code]");
                            }
                        />
                    </Show>
                    <Show when=move || { drafts.others() > 0 }>
                        <Button
                            label=phrase!("Bring back my other draft" | "换回我的另一份草稿")
                            class="quiet"
                            press=move || drafts.open_next()
                        />
                    </Show>
                    <Show when=move || { drafts.others() > 1 }>
                        <p class="note"><Say prose=others /></p>
                    </Show>
                    <Progress checker />
                </div>
            </div>
            <div class="outcome">
                <ContractSentence settings />
                <Show when=asks_input>
                    <OwnInput viewing is_own={untrack(|| shown.get()) == Shown::OwnInput} run=run_own />
                </Show>
                <Said report=Signal::derive(current) blocks>
                    <Replies settings />
                </Said>
                <Viewer viewing />
                <div class="row stepper">
                    <Stepper viewing next=true />
                    <Button
                        label=phrase!("Try my own input" | "试试我的输入")
                        class="asks"
                        disabled=move || !can_run()
                        pressed=asks_input
                        press=move || match shown.get() {
                            Shown::Verdict => {
                                shown.set(Shown::Fields);
                                request_animation_frame(|| page::focus("#own-text"));
                            }
                            Shown::Fields => shown.set(Shown::Verdict),
                            Shown::OwnInput | Shown::Refusal(_) => show_verdict(),
                        }
                    />
                </div>
            </div>
        </div>
    }
}
