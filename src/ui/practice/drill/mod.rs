//! The drill's screens. Which one is open follows from the stored drill, so a reload resumes it.

mod home;
mod mistakes;
mod question;
mod transfer;

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;

pub use self::mistakes::MyMistakes;
use super::navigation;
use crate::browser::page;
use crate::formats::options::Task;
use crate::practice::drill::{Day, Drill, Plan, Round, wording};
use crate::ui::keyed::keyed_view;
use crate::ui::state::App;
use crate::ui::widgets::{Blocks, Button, Measure};
use crate::words::prose::phrase;

/// How often an open page looks at the date.
const DATE_CHECK: Duration = Duration::from_secs(60);

/// The stored drill and today's date, as signals.
#[derive(Clone, Copy)]
struct State {
    app: &'static App,
    drill: Memo<Drill>,
    today: Memo<Day>,
}

impl State {
    fn new() -> Self {
        let app = App::get();
        // A phone may keep the page open overnight.
        let clock = Trigger::new();
        let listener = window_event_listener(ev::focus, move |_| clock.notify());
        let timer = set_interval_with_handle(move || clock.notify(), DATE_CHECK).ok();
        on_cleanup(move || {
            listener.remove();
            timer.inspect(IntervalHandle::clear);
        });
        let drill = Memo::new(|_| Drill::read(app.drill.get()));
        let today = Memo::new(move |_| {
            clock.track();
            drill.track();
            page::today()
        });
        Self { app, drill, today }
    }

    fn change(self, change: impl FnOnce(&mut Drill, Day)) {
        self.app.drill.change(|record| Drill::change(record, |drill| change(drill, page::today())));
    }

    fn with_round<T: Default>(self, read: impl FnOnce(&Round) -> T) -> T {
        self.drill.read().round.as_ref().map(read).unwrap_or_default()
    }

    fn start(self, plan: Plan) {
        let (book, seed) = (self.app.run().notation, page::fresh_seed());
        self.change(|drill, today| match plan {
            Plan::Kind(kind) => drill.start_kind(kind, book, seed, today),
            _ => drill.start_ten(book, seed, today),
        });
    }
}

/// Goes to the drill's first screen. A round that is not over can be continued from there.
pub fn leave_round(app: &App) {
    app.drill.change(|record| {
        Drill::change(record, |drill| drill.round.iter_mut().for_each(|it| it.is_paused = true))
    });
}

#[derive(Clone, Copy, PartialEq)]
enum Screen {
    Home,
    /// The round's seed, and the number of questions before this one.
    Question(u32, usize),
    Summary,
}

#[component]
pub fn DrillScreens(measure: Measure) -> impl IntoView {
    let state = State::new();
    let screen = move || match &state.drill.read().round {
        Some(round) if !round.is_on_screen(state.today.get()) => Screen::Home,
        Some(round) if !round.waiting.is_empty() => Screen::Question(round.seed, round.done),
        Some(round) if !round.tallies.is_empty() => Screen::Summary,
        _ => Screen::Home,
    };
    keyed_view(screen, move |screen| {
        page::scroll_to_top();
        match screen {
            Screen::Home => view! { <home::Home state /> }.into_any(),
            Screen::Question(..) => view! { <question::OneQuestion state measure /> }.into_any(),
            Screen::Summary => view! { <Summary state /> }.into_any(),
        }
    })
}

#[component]
fn Summary(state: State) -> impl IntoView {
    let app = state.app;
    let has_mistakes = move || !state.drill.read().mistakes.open().is_empty();
    let open_mistakes = || {
        leave_round(app);
        navigation::open(app, Task::Mistakes);
    };
    request_animation_frame(|| page::focus(".summary [data-next]"));
    view! {
        <div class="summary">
            <Blocks blocks=move || state.with_round(|round| wording::summary(round, app.lang())) />
            <div class="row">
                <Button label=phrase!("Done" | "完成") class="primary" next=true ignore_double_click=true press=|| leave_round(app) />
                <Show when=has_mistakes>
                    <Button label=navigation::title(Task::Mistakes) press=open_mistakes />
                </Show>
            </div>
        </div>
    }
}
