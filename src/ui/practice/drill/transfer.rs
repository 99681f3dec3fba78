//! Saving progress to a file, and loading such a file on another device.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{Event, File, HtmlInputElement};

use super::State;
use crate::browser::{download, files, page};
use crate::drawing::block::Block;
use crate::formats::progress_file::{self, ProgressFile, Refused};
use crate::practice::drill::Drill;
use crate::ui::saving::IfSavingWorks;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button};
use crate::watch::notation::Notation;
use crate::words::prose::{phrase, say};

/// The children are further buttons in the same row.
#[component]
pub fn Transfer(state: State, children: Children) -> impl IntoView {
    let app = state.app;
    let outcome = RwSignal::new(None);
    let save = || {
        let file = ProgressFile { drill: app.drill.get(), solved: app.progress.get() };
        download::save_text(&file.write().into(), "text/plain", progress_file::NAME);
    };
    let on_file = move |event: Event| {
        let input = event_target::<HtmlInputElement>(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            spawn_local(async move {
                outcome.try_set(Some(load(app, &file).await));
                request_animation_frame(|| page::bring_into_view(".loaded"));
            });
        }
        // Clearing the input lets the user choose the same file again.
        input.set_value("");
    };
    let message = move || match outcome.get() {
        None => Vec::new(),
        Some(Err(refused)) => vec![Block::Alert(Refused::say(refused, app.lang()))],
        Some(Ok(())) => vec![Block::Text(say!(
            app.lang(),
            "The file’s progress has been added to yours. My mistakes now has {0} {0|question|questions}."
                | "文件中的进度已与本机的合并。错题本现有 {0} 题。",
            state.drill.read().mistakes.open().len()
        ))],
    };
    let browse = || page::find("#progress-file").expect("it is beside the button").click();
    view! {
        <div class="row">
            <IfSavingWorks>
                <Button label=phrase!("Save to a file" | "保存到文件") press=save />
            </IfSavingWorks>
            <Button label=phrase!("Load a file…" | "导入文件…") press=browse />
            <input id="progress-file" type="file" hidden on:change=on_file />
            {children()}
        </div>
        <div class="loaded" role="status">
            <Blocks blocks=message />
        </div>
    }
}

async fn load(app: &App, file: &File) -> Result<(), Refused> {
    if file.size() > progress_file::LARGEST as f64 {
        return Err(Refused::Foreign);
    }
    let bytes = files::read(file).await.ok_or(Refused::Unreadable)?.head(progress_file::LARGEST);
    let ProgressFile { drill, solved } = ProgressFile::read(&bytes)?;
    let theirs = Drill::read(drill);
    // On a device where no book has been chosen yet, the learner goes on with the one that they last used.
    if let (None, Some(round)) = (app.preference::<&Notation>(), &theirs.round) {
        app.set_notation(round.book);
    }
    app.drill.change(|record| Drill::change(record, |ours| ours.merge(theirs)));
    app.progress.change(|progress| progress.add_all(&solved));
    Ok(())
}
