//! The bar under the inputs that appears for a file or a long text. It shows the file's name and encoding,
//! and a slider over the whole text (the strip).

use leptos::prelude::*;

use crate::engine::Find;
use crate::explain::compare::race;
use crate::formats::file::{Encoding, Format};

use crate::ui::state::{App, Keep, OpenFile, Sequences};
use crate::ui::widgets::{Button, Choice, Say, Select, Slider};
use crate::watch::timeline;
use crate::watch::walkthrough::Details;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, count, phrase, say};

/// Texts longer than this get the strip.
const STRIP_THRESHOLD: usize = 100;

/// True if the bar has anything to show.
pub fn has_details(app: &App) -> bool {
    let origin = app.origin();
    app.chosen_file.read().is_some()
        || origin.file.is_some()
        || origin.replaced.is_some()
        || app.run().n() > STRIP_THRESHOLD
}

#[component]
pub fn SourceBar() -> impl IntoView {
    let app = App::get();
    // Reading starts here so that the file-reading code goes into the second WebAssembly file with this bar.
    Effect::new(|| {
        if let Some(file) = app.chosen_file.get() {
            untrack(|| app.open_file(file));
        }
    });
    let undo = phrase!("Bring back the long text" | "恢复刚才的长文本");
    let loading = || {
        let name = app.chosen_file.get().map(|file| file.name());
        name.map_or_else(Prose::default, |name| say!(app.lang(), "Reading {0}…" | "正在读取 {0}…", &*name))
    };
    view! {
        <div class="source">
            <Show when=|| app.chosen_file.read().is_some()>
                <p role="status" class="reading"><Say prose=loading /></p>
            </Show>
            <Show when=|| app.origin().file.is_some()>
                <FileDetails />
            </Show>
            <Show when=|| app.origin().replaced.is_some()>
                <Button label=undo class="offer" press=|| app.restore_replaced_text() />
            </Show>
            <Show when=|| { app.run().n() > STRIP_THRESHOLD }>
                <Strip />
            </Show>
        </div>
    }
}

#[component]
fn FileDetails() -> impl IntoView {
    let app = App::get();
    // This component can update once more after the file is closed, so it keeps the last file's details.
    let last = StoredValue::new(app.origin().file.clone().expect("a file is open"));
    let file = move || -> OpenFile {
        if let Some(file) = &app.origin().file {
            last.set_value(file.clone());
        }
        last.get_value()
    };
    let name = move || say!(app.lang(), "{0}, read as" | "{0}，编码", &*file().name);
    let choice = |&value: &Encoding| Choice { value, key: Some(value.key()), name: value.title().into() };
    let doubt = move || {
        let doubt = phrase!(
            "This encoding is a guess. If the text looks wrong, choose another."
                | "编码是推测的，如有乱码，请改选其他编码。"
        );
        if file().is_doubtful { doubt.prose(app.lang()) } else { Prose::default() }
    };
    let dropped = move || match file().sequences.filter(|sequences| sequences.kept == Keep::Letters) {
        Some(Sequences { format: Format::Fasta, records: 1, .. }) => say!(
            app.lang(),
            "FASTA: only the letters of the sequence were kept." | "FASTA：只保留了序列本身的字母。"
        ),
        Some(Sequences { format: Format::Fasta, records, .. }) => say!(
            app.lang(),
            "FASTA: only the {0} sequences were kept, one per line, so a match cannot cross between them."
                | "FASTA：只保留了 {0} 条序列，每条一行，以免跨序列匹配。",
            count(records)
        ),
        Some(Sequences { format: Format::Fastq, records, .. }) => say!(
            app.lang(),
            "FASTQ: only the {0} {0|read was|reads were} kept, one per line."
                | "FASTQ：只保留了 {0} 条序列，每条一行。",
            count(records)
        ),
        None => Prose::default(),
    };
    let offer = move || {
        let Sequences { format, kept, .. } = file().sequences?;
        let (label, keep) = match (kept, format) {
            (Keep::Letters, _) => (phrase!("Put the rest back" | "还原"), Keep::Everything),
            (_, Format::Fasta) => {
                (phrase!("FASTA: keep the sequence only" | "FASTA：只保留序列"), Keep::Letters)
            }
            (_, Format::Fastq) => {
                (phrase!("FASTQ: keep the reads only" | "FASTQ：只保留序列"), Keep::Letters)
            }
        };
        Some(view! { <Button label class="offer" press=move || app.reread_file(file().encoding, keep) /> })
    };
    view! {
        <p><Say prose=name /></p>
        <Select
            label=phrase!("Encoding" | "编码")
            choices=Encoding::ALL.iter().map(choice).collect()
            chosen=move || file().encoding
            choose=move |encoding| app.reread_file(encoding, file().kept())
        />
        <p role="status"><Say prose=move || doubt().then(app.lang(), dropped()) /></p>
        {offer}
    }
}

#[component]
fn Strip() -> impl IntoView {
    let app = App::get();
    let position = || {
        let run = app.run();
        let position = if app.is_racing() {
            race::position(&run, app.position())
        } else {
            app.details().position(app.step())
        };
        position as u64
    };
    let go = |position: u64| {
        if app.is_racing() {
            app.go(race::tick_at(&app.run(), position as usize));
        } else {
            app.go_to_step(app.details().step_at(position as usize));
        }
    };
    view! {
        <Slider
            label=phrase!("Position in the text" | "在主串中的位置")
            class="strip"
            value=position
            most=|| app.run().n() as u64
            track=|width: i32| timeline::strip(&*app.details(), width)
            go
        />
        <p><Say prose=|| totals(&*app.details(), app.lang()) /></p>
    }
}

/// A search for the first match stops there, so it does not know how many matches the text has.
fn totals(run: &dyn Details, lang: Lang) -> Prose {
    let (strings, end) = (run.strings(), run.hooks(run.last_step()));
    let length = count(end.n);
    match run.match_position(0) {
        _ if end.m == 0 || run.is_cut() => say!(lang, "{0} characters" | "{0} 个字符", length),
        Some(first) if strings.find == Find::First => say!(
            lang,
            "{0} characters, first match at {1}" | "{0} 个字符，第一处匹配在位置 {1}",
            length,
            first + strings.first_index
        ),
        _ => say!(
            lang,
            "{0} characters, {1} {1|match|matches}" | "{0} 个字符，{1} 处匹配",
            length,
            count(end.matches)
        ),
    }
}
