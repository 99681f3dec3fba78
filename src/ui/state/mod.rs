//! The page's state. Everything on screen is derived from it.

mod address;
mod input;
mod player;

use std::sync::Arc;

use leptos::prelude::*;

use self::input::Origin;
pub use self::input::{Fasta, OpenFile};
pub use self::player::SPEEDS;
use crate::browser::page;
use crate::browser::storage::Store;
use crate::engine::{Find, Table, Trace};
use crate::formats::notice::Notice;
use crate::formats::options::{Options, Theme};
use crate::formats::saved::{Preference, Preferences, Progress};
use crate::words::prose::Lang;

/// Present's sizes run from 0 to twice this.
pub const NORMAL_SIZE: usize = 2;

/// Something that is on or off, and is not worth a place in links.
#[derive(Clone, Copy)]
pub enum Flag {
    Playing,
    SystemDark,
    Help,
    Share,
    /// The screen is blanked.
    Blank,
    /// The pointer moved lately, so Present shows its controls.
    Awake,
    /// Esc has left Present, so a clicker's F5 returns to it.
    Escaped,
    /// The panels that Present has called up.
    Inputs,
    Code,
    Alignments,
    /// The handout is on screen in place of the app.
    Printout,
}

pub struct App {
    trace: RwSignal<Arc<Trace>>,
    /// Where the trace's text came from.
    origin: RwSignal<Arc<Origin>>,
    options: RwSignal<Options>,
    preferences: RwSignal<Preferences>,
    /// Kept here too, so that it lasts through a visit when storage is blocked.
    pub progress: RwSignal<Progress>,
    step: RwSignal<usize>,
    /// The comparisons made so far in Compare's race.
    tick: RwSignal<u64>,
    flags: [RwSignal<bool>; Flag::Printout as usize + 1],
    pub notices: RwSignal<Vec<Notice>>,
    /// An index into [`SPEEDS`].
    pub speed: RwSignal<usize>,
    pub size: RwSignal<usize>,
    /// The columns by which the stage has been moved by hand.
    pub pan: RwSignal<i32>,
    lang: Memo<usize>,
}

impl App {
    /// Makes the state from the address and keeps the two in step. It lives as long as the page.
    pub fn start() -> &'static Self {
        let options = RwSignal::new(Options::default());
        let preferences = RwSignal::new(Preferences::read(Store::Browser.get(Preferences::KEY).as_deref()));
        let browsers = if page::prefers_chinese() { Lang::Zh } else { Lang::En };
        let lang =
            move || options.get().lang.or_else(|| preferences.read().get()).unwrap_or(browsers) as usize;
        let app = &*Box::leak(Box::new(Self {
            trace: RwSignal::new(Arc::new(Trace::of("", "", Table::Next, Find::First))),
            origin: RwSignal::default(),
            options,
            preferences,
            progress: RwSignal::new(Progress::read(Store::Browser.get(Progress::KEY).as_deref())),
            step: RwSignal::new(0),
            tick: RwSignal::new(0),
            flags: std::array::from_fn(|_| RwSignal::new(false)),
            notices: RwSignal::default(),
            speed: RwSignal::new(1),
            size: RwSignal::new(NORMAL_SIZE),
            pan: RwSignal::new(0),
            lang: super::widgets::memo(super::widgets::live(lang)),
        }));
        provide_context(app);
        page::watch_dark_preference(move |dark| app.set(Flag::SystemDark, dark));
        app.follow_address();
        app.run_player();
        app
    }

    pub fn get() -> &'static Self {
        expect_context()
    }

    pub fn trace(&self) -> Arc<Trace> {
        self.trace.get()
    }

    pub fn origin(&self) -> Arc<Origin> {
        self.origin.get()
    }

    pub fn options(&self) -> Options {
        self.options.get()
    }

    pub fn set_options(&self, options: Options) {
        if options.view != self.options().view {
            self.set(Flag::Playing, false);
        }
        self.options.set(options);
    }

    pub fn lang(&self) -> Lang {
        if self.lang.get() == Lang::Zh as usize { Lang::Zh } else { Lang::En }
    }

    /// The link's theme, else the saved one, else the system's.
    pub fn theme(&self) -> Theme {
        let systems = if self.is(Flag::SystemDark) { Theme::Dark } else { Theme::Light };
        self.options().theme.or_else(|| self.preference()).unwrap_or(systems)
    }

    pub fn preference<T: Preference>(&self) -> Option<T> {
        self.preferences.read().get()
    }

    pub fn remember<T: Preference>(&self, choice: T) {
        // Another tab may have saved something since this one started.
        let stored = Store::Browser.get(Preferences::KEY);
        let mut preferences =
            stored.map_or_else(|| self.preferences.get(), |stored| Preferences::read(Some(&stored)));
        preferences.set(choice);
        Store::Browser.set(Preferences::KEY, preferences.stored());
        self.preferences.write().set(choice);
    }

    pub fn is(&self, flag: Flag) -> bool {
        self.flags[flag as usize].get()
    }

    pub fn set(&self, flag: Flag, on: bool) {
        if self.flags[flag as usize].get_untracked() != on {
            self.flags[flag as usize].set(on);
        }
    }

    pub fn toggle(&self, flag: Flag) {
        self.set(flag, !self.is(flag));
    }
}
