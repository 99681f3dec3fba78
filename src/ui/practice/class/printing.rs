//! Making every version for the printer or for a spreadsheet, a few at a time, so that the page stays usable.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::sheet_lang;
use crate::browser::{address, download, page};
use crate::formats::csv;
use crate::practice::class::{Assignment, keys, paper};
use crate::ui::keyed::{KeyedState, keyed_view};
use crate::ui::saving::IfSavingWorks;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Say};
use crate::words::prose::{Lang, phrase, say};

/// About this many questions are made between two pauses.
const QUESTIONS_PER_TURN: usize = 40;

#[derive(Clone, Copy, PartialEq)]
enum Output {
    Sheets,
    Keys,
    Spreadsheet,
}

/// The output that the teacher has asked for. It is dropped, even half made, when a choice changes.
#[derive(Clone, Copy)]
pub struct Job {
    app: &'static App,
    assignment: Memo<Assignment>,
    /// The output, and a number that is new for each press.
    wanted: KeyedState<Option<(Output, usize)>>,
    /// The number of versions that have been made.
    made: RwSignal<u32>,
}

impl Job {
    pub fn new(assignment: Memo<Assignment>) -> Self {
        let app = App::get();
        Self {
            app,
            assignment,
            wanted: KeyedState::new(move || (assignment.get(), sheet_lang(app))),
            made: RwSignal::new(0),
        }
    }

    fn output(self) -> Option<Output> {
        self.wanted.get().map(|(output, _)| output)
    }

    /// Whether the browser would print the job's pages, and not the preview.
    pub fn is_for_paper(self) -> bool {
        matches!(self.output(), Some(Output::Sheets | Output::Keys))
    }

    fn versions(self) -> Option<u32> {
        self.assignment.read().versions(Lang::En).ok()
    }

    fn start(self, output: Output) {
        // Some browsers print only directly after a press. So a second press prints what is ready.
        if self.output() == Some(output) && self.is_for_paper() && self.versions() == Some(self.made.get()) {
            return page::print();
        }
        self.app
            .last_items
            .change(|last| last.remember_printed_sheet(&self.assignment.read().teacher_link()));
        self.made.set(0);
        self.wanted.set(Some((output, self.wanted.get().map_or(0, |(_, press)| press + 1))));
    }
}

#[component]
pub fn Buttons(job: Job) -> impl IntoView {
    let app = App::get();
    let disabled = move || job.versions().is_none();
    let status = move || {
        let (made, versions) = (job.made.get() as usize, job.versions().unwrap_or(0) as usize);
        match job.output() {
            None => Default::default(),
            Some(_) if made < versions => say!(
                app.lang(),
                "Preparing version {0} of {1}…" | "正在生成第 {0} 份，共 {1} 份…",
                made + 1,
                versions
            ),
            Some(Output::Sheets) => say!(
                app.lang(),
                "{0} {0|sheet is|sheets are} ready to print." | "{0} 份练习卷已生成，可以打印。",
                versions
            ),
            Some(Output::Keys) => say!(
                app.lang(),
                "{0} {0|key is|keys are} ready to print." | "{0} 份答案已生成，可以打印。",
                versions
            ),
            Some(Output::Spreadsheet) => say!(app.lang(), "The keys have been downloaded." | "答案已下载。"),
        }
    };
    let print_single =
        || view! { <Button label=phrase!("Print" | "打印") class="primary" next=true press=page::print /> };
    view! {
        <IfSavingWorks>
            <div class="row">
                <Show when=move || !job.assignment.read().is_single_sheet() fallback=print_single>
                    <Button label=phrase!("Print the sheets" | "打印练习卷") class="primary" next=true disabled press=move || job.start(Output::Sheets) />
                    <Button label=phrase!("Print the keys" | "打印答案") disabled press=move || job.start(Output::Keys) />
                    <Button label=phrase!("Download the keys (CSV)" | "下载答案（CSV）") disabled press=move || job.start(Output::Spreadsheet) />
                </Show>
            </div>
            <p class="note job-status" role="status"><Say prose=status /></p>
        </IfSavingWorks>
    }
}

/// The job's pages. They are hidden on screen, so the browser lays them out only when it prints.
#[component]
pub fn Pages(job: Job) -> impl IntoView {
    keyed_view(
        move || job.wanted.get(),
        move |_| match job.output().zip(job.versions()) {
            Some((output, versions)) => run(job, output, versions),
            None => ().into_any(),
        },
    )
}

fn run(job: Job, output: Output, versions: u32) -> AnyView {
    let lang = sheet_lang(App::get());
    // This value is disposed of with the view, and that stops the work.
    let assignment = StoredValue::new(job.assignment.get());
    spawn_local(async move { _ = make(job, assignment, output, versions, lang).await });
    let page = move |version| {
        let assignment = assignment.read_value();
        let block = match output {
            Output::Keys => keys::key(&assignment, version, lang),
            _ => paper::sheet(&assignment, version, &address::page(), lang),
        };
        view! { <Blocks blocks=vec![block] /> }
    };
    let heading = (output == Output::Keys)
        .then(|| view! { <Blocks blocks=keys::heading(&assignment.read_value(), lang) /> });
    let pages = view! {
        <div class="paper print-job" class:sheets=output == Output::Sheets lang=lang.tag()>
            {heading}
            <For each=move || 1..=job.made.get().min(versions) key=|&version| version children=page />
        </div>
    };
    (output != Output::Spreadsheet).then_some(pages).into_any()
}

/// Counts `job.made` up, and then prints or downloads. It returns `None` if the job has been dropped.
async fn make(
    job: Job,
    assignment: StoredValue<Assignment>,
    output: Output,
    versions: u32,
    lang: Lang,
) -> Option<()> {
    let chosen = assignment.try_get_value()?;
    let questions = chosen.options.count + chosen.own_spelled().len();
    let versions_per_turn = (QUESTIONS_PER_TURN / questions.max(1)).max(1);
    let mut rows = vec![keys::column_names(&chosen, lang)];
    for turn in Vec::from_iter(1..=versions).chunks(versions_per_turn) {
        page::yield_to_browser().await;
        assignment.try_with_value(|_| ())?;
        if output == Output::Spreadsheet {
            rows.extend(turn.iter().map(|&version| keys::row(&chosen, version, &address::page(), lang)));
        }
        job.made.set(*turn.last()?);
    }
    if output == Output::Spreadsheet {
        let name = format!("kmp-keys-{}.csv", chosen.options.seed);
        return download::save_text(&csv::file(&rows).into(), "text/csv", &name);
    }
    page::after_paint(move || _ = assignment.try_with_value(|_| ()).map(|()| page::print()));
    Some(())
}
