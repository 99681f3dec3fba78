//! The page's state. Everything on screen is derived from it.

mod address;
mod algorithm;
mod file;
mod input;
mod player;
mod presenter;
mod runs;
mod speed;
mod stored;

use std::sync::{Arc, OnceLock};

use leptos::prelude::*;

use self::algorithm::Runs;
pub use self::file::{Keep, OpenFile, Sequences};
use self::input::Origin;
pub use self::presenter::{Presenter, Zoom};
pub use self::runs::{RunsStarter, start_runs};
pub use self::speed::Speed;
use self::stored::Stored;
use crate::browser::page;
use crate::browser::storage::Store;
pub use crate::drawing::block::Direction;
use crate::engine::Find;
use crate::formats::link::{LinkedProgram, LinkedStep};
use crate::formats::notice::Notice;
use crate::formats::options::{Options, Theme};
use crate::formats::picks::AllPicks;
use crate::formats::saved::{
    Answers, Bookmark, BugEdits, Draft, DrillRecord, HomeworkRecord, LastItems, Preference, Preferences,
    Progress, Solutions,
};
use crate::watch::Run;
use crate::watch::listing::Code;
use crate::watch::notation::Loop;
use crate::words::prose::Lang;

/// A dialog that covers the page, or the handout, which replaces it.
#[derive(Clone, Copy, PartialEq)]
pub enum Overlay {
    Help,
    Share,
    Handout,
    Table,
}

pub struct App {
    /// KMP's run, which also holds the input.
    run: RwSignal<Arc<Run>>,
    runs_starter: Box<dyn Fn() -> Option<RunsStarter> + Send + Sync>,
    runs: OnceLock<Box<dyn Runs>>,
    /// Where the run's text came from.
    origin: RwSignal<Arc<Origin>>,
    options: RwSignal<Options>,
    preferences: Stored<Preferences>,
    pub progress: Stored<Progress>,
    pub drill: Stored<DrillRecord>,
    pub homework: Stored<HomeworkRecord>,
    pub bookmark: Stored<Bookmark>,
    pub last_items: Stored<LastItems>,
    pub answers: Stored<Answers>,
    pub draft: Stored<Draft>,
    pub bug_edits: Stored<BugEdits>,
    pub solutions: Stored<Solutions>,
    /// What Clear all progress has removed during this visit, so that it can be undone.
    pub cleared: RwSignal<Vec<(Progress, Answers, DrillRecord)>>,
    /// It is kept as a link names it, because the run that it belongs to may not be loaded yet.
    step: RwSignal<LinkedStep>,
    /// The comparisons made so far in Compare's race.
    tick: RwSignal<u64>,
    /// What has been chosen on the cards of Why it works.
    pub picks: RwSignal<AllPicks>,
    playing: RwSignal<bool>,
    pub speed: RwSignal<Speed>,
    /// The number of columns by which the user has panned the stage.
    pub pan: RwSignal<i32>,
    pub overlay: RwSignal<Option<Overlay>>,
    /// A file that has been chosen or dropped, and is still to be read.
    pub chosen_file: RwSignal<Option<web_sys::File>, LocalStorage>,
    /// The program that a link opened in Check my code. It is cleared when the learner edits it.
    pub linked_program: RwSignal<Option<LinkedProgram>>,
    /// The teacher's own questions on a worksheet, as the link has them.
    pub own_questions: RwSignal<String>,
    /// The key of the open problem, as the link has it.
    pub problem: RwSignal<String>,
    pub notices: RwSignal<Vec<Notice>>,
    pub presenter: Presenter,
    system_theme: RwSignal<Theme>,
    lang: Memo<Lang>,
}

impl App {
    /// Creates the state from the URL, and keeps the two in sync.
    ///
    /// The state lives as long as the page, so a closure can capture one reference to it instead of many
    /// signals. `runs_starter` returns `None` until its code has been loaded.
    pub fn start(runs_starter: impl Fn() -> Option<RunsStarter> + Send + Sync + 'static) -> &'static Self {
        let options = RwSignal::new(Options::default());
        let preferences = Stored::<Preferences>::open(Store::Browser);
        let browser_lang = if page::prefers_chinese() { Lang::Zh } else { Lang::En };
        let saved = preferences.clone();
        let lang =
            Memo::new(move |_| options.get().lang.or_else(|| saved.get().get()).unwrap_or(browser_lang));
        let run = RwSignal::new(Arc::new(Run::of("", "", Default::default(), Find::First)));
        let app = &*Box::leak(Box::new(Self {
            run,
            runs_starter: Box::new(runs_starter),
            runs: OnceLock::new(),
            origin: RwSignal::default(),
            options,
            preferences,
            progress: Stored::open(Store::Browser),
            drill: Stored::open(Store::Browser),
            homework: Stored::open(Store::Browser),
            bookmark: Stored::open(Store::Browser),
            last_items: Stored::open(Store::Browser),
            answers: Stored::open(Store::Tab),
            draft: Stored::open(Store::Browser),
            bug_edits: Stored::open(Store::Browser),
            solutions: Stored::open(Store::Browser),
            cleared: RwSignal::default(),
            step: RwSignal::new(LinkedStep::START),
            tick: RwSignal::default(),
            picks: RwSignal::default(),
            playing: RwSignal::default(),
            speed: RwSignal::default(),
            pan: RwSignal::default(),
            overlay: RwSignal::default(),
            chosen_file: RwSignal::new_local(None),
            linked_program: RwSignal::default(),
            own_questions: RwSignal::default(),
            problem: RwSignal::default(),
            notices: RwSignal::default(),
            presenter: Presenter::default(),
            system_theme: RwSignal::default(),
            lang,
        }));
        provide_context(app);
        provide_context(lang);
        page::watch_media("(prefers-color-scheme: dark)", |dark| {
            app.system_theme.set(if dark { Theme::Dark } else { Theme::Light })
        });
        app.follow_address();
        app.run_player();
        app
    }

    pub fn get() -> &'static Self {
        expect_context()
    }

    pub fn run(&self) -> Arc<Run> {
        self.run.get()
    }

    pub fn has_pattern(&self) -> bool {
        self.run().m() > 0
    }

    pub fn origin(&self) -> Arc<Origin> {
        self.origin.get()
    }

    pub fn options(&self) -> Options {
        self.options.get()
    }

    pub fn set_options(&self, options: Options) {
        if options.view != self.options().view {
            self.pause();
            self.picks.set(AllPicks::default());
        }
        self.options.set(options);
    }

    pub fn preference<T: Preference>(&self) -> Option<T> {
        self.preferences.get().get()
    }

    pub fn remember<T: Preference>(&self, choice: T) {
        self.preferences.change(|preferences| preferences.set(choice));
    }

    pub fn lang(&self) -> Lang {
        self.lang.get()
    }

    /// The theme from the link if there is one, then the saved theme, and otherwise the system's theme.
    pub fn theme(&self) -> Theme {
        self.options().theme.or_else(|| self.preference()).unwrap_or_else(|| self.system_theme.get())
    }

    /// The language in which the learner writes code: the link's, or the one that they last chose, or else
    /// the usual one for their book.
    pub fn own_language(&self) -> Code {
        let usual = if self.run().notation.loop_shape == Loop::Sentinel { Code::C } else { Code::Python };
        let mut chosen = [Some(self.options().code), self.solutions.get().language()].into_iter().flatten();
        chosen.find(|code| Code::RUNNABLE.contains(code)).unwrap_or(usual)
    }

    pub fn set_own_language(&self, code: Code) {
        self.solutions.change(|solutions| solutions.set_language(code));
        self.set_options(Options { code, ..self.options() });
    }

    pub fn shows(&self, overlay: Overlay) -> bool {
        self.overlay.get() == Some(overlay)
    }
}
