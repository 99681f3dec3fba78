//! The views Why it works and Compare. Each is a column of cards, or one card at a time in Present.

use leptos::ev;
use leptos::prelude::*;

use super::commands::{Command, on_command};
use super::controls::Controls;
use super::state::{App, Direction};
use super::widgets::{Blocks, Button, Choice, Icon, Measure, Say, Select, words};
use crate::browser::page;
use crate::drawing::block::{Dial, Setting};
use crate::engine::Frame;
use crate::explain::{self, Change, Context, MainControl};
use crate::formats::options::{Card, Options, View};
use crate::formats::picks::Picks;
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// The current card counts as being read while its top edge is within these fractions of the window's height.
const READING: std::ops::Range<f64> = -0.2..0.7;

fn selector(card: Card) -> String {
    format!("#card-{}", card.key())
}

/// Calls `read` with the [`Context`] needed to build `card` with a diagram of this `width`.
pub fn with_context<T>(
    app: &App,
    card: Card,
    options: Options,
    width: i32,
    read: impl FnOnce(&Context) -> T,
) -> T {
    let is_still = explain::main_control(card) == MainControl::Still;
    let runs = app.loaded_runs();
    read(&Context {
        run: &app.run(),
        rival: runs.other(View::Compare).as_deref(),
        counted: &runs.counted(),
        frame: if is_still { Frame::default() } else { app.frame() },
        tick: if is_still { 0 } else { app.tick() },
        picks: app.picks.read().of(card),
        options,
        lang: app.lang(),
        width,
    })
}

/// The state that all cards of one view share.
#[derive(Clone, Copy)]
struct DeckState {
    app: &'static App,
    view: View,
    /// The card that the reader has just clicked, focused or stepped in. It is already in view, so the page
    /// does not scroll to it.
    reached: StoredValue<Option<Card>>,
    /// The index of the card that is highlighted in the table of contents.
    reading: RwSignal<usize>,
    /// Measures the space for a diagram beside a card's text.
    diagram: Measure,
    /// Measures the full width of a card.
    whole: Measure,
}

impl DeckState {
    fn cards(&self) -> Vec<Card> {
        explain::cards(self.view)
    }

    /// The index of the current card, which is the one named in the address.
    fn current(&self) -> usize {
        let named = self.app.options().card;
        self.cards().iter().position(|&card| Some(card) == named).unwrap_or(0)
    }

    fn set_current(&self, card: Card) {
        self.app.set_options(Options { card: Some(card), ..self.app.options() });
    }

    /// Makes `card` the current card without scrolling to it, because the reader is already using it.
    fn set_current_in_place(&self, card: Card) {
        if self.app.options().card != Some(card) {
            self.reached.set_value(Some(card));
            self.set_current(card);
        }
    }

    /// Calls `read` with the [`Context`] needed to build `card` at its width on the page.
    fn with_context<T>(&self, card: Card, read: impl FnOnce(&Context) -> T) -> T {
        with_context(self.app, card, self.app.options(), self.width(card), read)
    }

    fn width(&self, card: Card) -> i32 {
        if explain::main_control(card) == MainControl::Player { self.whole } else { self.diagram }.units()
    }

    fn apply(&self, card: Card, changes: impl IntoIterator<Item = Change>) {
        for change in changes {
            match change {
                Change::Pick(picks) => self.app.picks.write().set(card, picks),
                Change::Go(step) => self.app.go_to_step(step),
            }
        }
    }

    fn set(&self, card: Card, setting: Setting) {
        self.apply(card, self.with_context(card, |cx| explain::change(card, setting, cx)));
    }

    fn rewind(&self, card: Card) {
        self.apply(card, self.with_context(card, |cx| explain::rewind(card, cx)));
    }

    /// Goes to `card`, at its beginning.
    fn open(&self, card: Card) {
        self.set_current(card);
        self.rewind(card);
    }

    /// The index of the card that is being read. This is the current card, unless the reader has scrolled
    /// away from it.
    fn in_view(&self) -> usize {
        let cards = self.cards();
        let extent = |card: &Card| page::extent(&selector(*card));
        if extent(&cards[self.current()]).is_some_and(|extent| READING.contains(&extent.start)) {
            return self.current();
        }
        let is_ahead = |card: &Card| extent(card).is_some_and(|extent| extent.end > READING.end / 2.0);
        cards.iter().position(is_ahead).unwrap_or(self.current())
    }

    /// Takes one step within the card that is being read. If it has no more steps, goes to the neighbouring
    /// card.
    fn go_one(&self, direction: Direction) {
        let app = self.app;
        let index = self.in_view();
        let card = self.cards()[index];
        let lead = explain::main_control(card);
        let Picks { entry, is_rewound, .. } = app.picks.read().of(card);
        let is_unread = lead == MainControl::Dial(Dial::Entry) && entry.is_none() && !is_rewound;
        let end = if direction == Direction::Forward { app.last_position() } else { 0 };
        let changes = self.with_context(card, |cx| explain::next_slide(card, direction, cx));
        if lead == MainControl::Player && app.position() != end {
            app.go_one(direction);
        } else if !changes.is_empty() {
            self.set_current_in_place(card);
            self.apply(card, changes);
            page::bring_into_view(&selector(card));
        } else if direction == Direction::Forward && is_unread && !app.options().present {
            // Outside Present, a card opens on its most instructive entry, which may be its last. The first
            // Next then rewinds the card, so that the reader does not skip it.
            self.rewind(card);
        } else {
            self.turn_page(index, direction);
        }
    }

    fn neighbour(&self, index: usize, direction: Direction) -> Option<Card> {
        let index = match direction {
            Direction::Forward => index + 1,
            Direction::Back => index.checked_sub(1)?,
        };
        self.cards().get(index).copied()
    }

    /// Goes to the beginning of the next card, or to the end of the previous card.
    fn turn_page(&self, index: usize, direction: Direction) {
        let Some(card) = self.neighbour(index, direction) else { return };
        if direction == Direction::Forward {
            return self.open(card);
        }
        self.set_current(card);
        self.apply(card, self.with_context(card, |cx| explain::last_slide(card, cx)));
    }
}

#[component]
pub fn Deck() -> impl IntoView {
    let app = App::get();
    let deck = DeckState {
        app,
        view: untrack(|| app.options().view),
        reached: StoredValue::default(),
        reading: RwSignal::default(),
        diagram: Measure::new(),
        whole: Measure::new(),
    };
    on_command(move |command| {
        match command {
            Command::Step(direction) => deck.go_one(direction),
            Command::Skip(direction) => deck.turn_page(deck.current(), direction),
            _ => return false,
        }
        true
    });
    let named = Memo::new(|_| app.options().card);
    Effect::new(move || {
        let named = named.get();
        let reached = deck.reached.write_value().take();
        if reached.is_some() && reached == named {
            return;
        }
        let target = match named.filter(|card| deck.cards()[1..].contains(card)) {
            Some(card) => selector(card),
            None => "body".to_owned(),
        };
        request_animation_frame(move || page::scroll_to(&target));
    });

    Effect::new(move || deck.reading.set(deck.current()));
    let scrolling = window_event_listener(ev::scroll, move |_| deck.reading.set(deck.in_view()));
    on_cleanup(move || scrolling.remove());

    let slide = Memo::new(move |_| app.options().present.then(|| deck.cards()[deck.current()]));
    let cards = move || match slide.get() {
        Some(card) => view! { <CardView card deck /> }.into_any(),
        None => deck.cards().iter().map(|&card| view! { <CardView card deck /> }).collect_view().into_any(),
    };
    let pager = move |label, class, icon, direction| {
        let disabled = move || deck.neighbour(deck.current(), direction).is_none();
        view! { <Button label class icon disabled press=move || deck.turn_page(deck.current(), direction) /> }
    };
    let has_no_player = move || {
        let on_screen = slide.get().map_or(deck.cards(), |card| vec![card]);
        on_screen.into_iter().all(|card| explain::main_control(card) != MainControl::Player)
    };
    let choice = move |value: Card| Choice {
        value,
        key: Some(value.key()),
        name: Signal::derive(move || explain::title(value, app.lang()).plain()),
    };
    view! {
        <Show when=move || deck.view == View::Why && slide.get().is_none()>
            <Contents deck />
        </Show>
        <div class="deck">
            <div class="card ruler" aria-hidden="true">
                <div class="blocks">
                    <div class="diagram" node_ref=deck.diagram.node></div>
                </div>
                <div class="card-wide" node_ref=deck.whole.node></div>
            </div>
            {cards}
            <div class="pages">
                <div class="row fades">
                    {pager(phrase!("Previous card" | "上一页"), "bare backward", Icon::START, Direction::Back)}
                    {pager(phrase!("Next card" | "下一页"), "bare forward", Icon::END, Direction::Forward)}
                </div>
                <Select
                    label=phrase!("Contents" | "目录")
                    choices=deck.cards().into_iter().map(choice).collect()
                    chosen=move || deck.cards()[deck.reading.get()]
                    choose=move |card| deck.open(card)
                />
                <Show when=has_no_player>
                    <div class="row fades">
                        <Button
                            label=phrase!("Back" | "上一步")
                            icon=Icon::BACK
                            press=move || deck.go_one(Direction::Back)
                        />
                        <Button
                            label=phrase!("Next" | "下一步")
                            class="next primary"
                            next=true
                            icon=Icon::NEXT
                            press=move || deck.go_one(Direction::Forward)
                        />
                    </div>
                </Show>
            </div>
        </div>
    }
}

/// The table of contents, which is shown beside the cards in a wide window.
#[component]
fn Contents(deck: DeckState) -> impl IntoView {
    let entry = move |(index, card): (usize, Card)| {
        let go = move |_| {
            deck.set_current(card);
            page::scroll_to(&selector(card));
        };
        view! {
            <button aria-current=move || (deck.reading.get() == index).then_some("true") on:click=go>
                <Say prose=move || explain::title(card, deck.app.lang()) />
            </button>
        }
    };
    view! {
        <nav class="contents" aria-label=words(phrase!("Contents" | "目录"))>
            {deck.cards().into_iter().enumerate().map(entry).collect_view()}
        </nav>
    }
}

#[component]
fn CardView(card: Card, deck: DeckState) -> impl IntoView {
    let app = deck.app;
    let lead = explain::main_control(card);
    // A card can take long to build, so it is not rebuilt merely because another one has become current.
    let options = Memo::new(|_| Options { card: None, ..app.options() });
    let blocks = move || {
        // The user has just cleared the pattern, and this view is about to be removed.
        if !app.has_pattern() {
            return Vec::new();
        }
        with_context(app, card, options.get(), deck.width(card), |cx| explain::blocks(card, cx))
    };
    // Using a card makes it the current one, which the address names and Share saves.
    let make_current = move || deck.set_current_in_place(card);
    view! {
        <section
            class="panel card"
            id=format!("card-{}", card.key())
            on:click=move |_| make_current()
            on:focusin=move |_| make_current()
        >
            <Blocks blocks set=move |setting: Setting| deck.set(card, setting) />
            {(lead == MainControl::Player).then(Controls)}
        </section>
    }
}
