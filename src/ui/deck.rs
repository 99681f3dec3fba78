//! Why it works and Compare: a column of cards, or in Present one card at a time.

use leptos::ev;
use leptos::prelude::*;

use super::commands::{Command, on_command};
use super::controls::Controls;
use super::state::{App, Direction};
use super::widgets::{Blocks, Button, Choice, Icon, Measure, Say, Select, words};
use crate::browser::page;
use crate::drawing::block::{Dial, Setting};
use crate::engine::Frame;
use crate::explain::{self, Change, Context, Lead};
use crate::formats::options::{Card, Options, View};
use crate::formats::picks::Picks;
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// A card whose top is within these shares of the window's height is the one being read.
const READING: std::ops::Range<f64> = -0.2..0.7;

fn selector(card: Card) -> String {
    format!("#card-{}", card.key())
}

/// Calls `read` with what `card` is made from, for a diagram of this `width`.
pub fn with_context<T>(
    app: &App,
    card: Card,
    options: Options,
    width: i32,
    read: impl FnOnce(&Context) -> T,
) -> T {
    let is_still = explain::lead(card) == Lead::Still;
    read(&Context {
        run: &app.run(),
        frame: if is_still { Frame::default() } else { app.frame() },
        tick: if is_still { 0 } else { app.tick() },
        picks: app.picks.read().of(card),
        options,
        lang: app.lang(),
        width,
    })
}

/// What the cards of one view share.
#[derive(Clone, Copy)]
struct DeckState {
    app: &'static App,
    view: View,
    /// The card that the reader has just come to by themselves, which needs no scrolling to.
    reached: StoredValue<Option<Card>>,
    /// The index of the card that the contents point to.
    reading: RwSignal<usize>,
    /// The width beside a card's words, and that of a whole card.
    diagram: Measure,
    whole: Measure,
}

impl DeckState {
    fn cards(&self) -> Vec<Card> {
        explain::cards(self.view)
    }

    /// The index among the cards of the one that the address names.
    fn current(&self) -> usize {
        let named = self.app.options().card;
        self.cards().iter().position(|&card| Some(card) == named).unwrap_or(0)
    }

    fn name(&self, card: Card) {
        self.app.set_options(Options { card: Some(card), ..self.app.options() });
    }

    /// Names the card that the reader has come to by themselves, without scrolling to it.
    fn reach(&self, card: Card) {
        if self.app.options().card != Some(card) {
            self.reached.set_value(Some(card));
            self.name(card);
        }
    }

    /// Calls `read` with what `card` is made from.
    fn with_context<T>(&self, card: Card, read: impl FnOnce(&Context) -> T) -> T {
        let measure = if explain::lead(card) == Lead::Player { self.whole } else { self.diagram };
        with_context(self.app, card, self.app.options(), measure.units(), read)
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
        self.name(card);
        self.rewind(card);
    }

    /// The index of the card that is being read: the current one, unless it has been scrolled away from.
    fn in_view(&self) -> usize {
        let cards = self.cards();
        let extent = |card: &Card| page::extent(&selector(*card));
        if extent(&cards[self.current()]).is_some_and(|extent| READING.contains(&extent.start)) {
            return self.current();
        }
        let is_ahead = |card: &Card| extent(card).is_some_and(|extent| extent.end > READING.end / 2.0);
        cards.iter().position(is_ahead).unwrap_or(self.current())
    }

    /// Moves the card that is being read, or else turns the page.
    fn go_one(&self, direction: Direction) {
        let app = self.app;
        let index = self.in_view();
        let card = self.cards()[index];
        let lead = explain::lead(card);
        let Picks { entry, is_rewound, .. } = app.picks.read().of(card);
        let is_unread = lead == Lead::Dial(Dial::Entry) && entry.is_none() && !is_rewound;
        let end = if direction == Direction::Forward { app.last_position() } else { 0 };
        let changes = self.with_context(card, |cx| explain::next_slide(card, direction, cx));
        if lead == Lead::Player && app.position() != end {
            app.go_one(direction);
        } else if !changes.is_empty() {
            self.reach(card);
            self.apply(card, changes);
            page::bring_into_view(&selector(card));
        } else if direction == Direction::Forward && is_unread && !app.options().present {
            // On the page a card opens on its most telling entry, which may be its last. It still has to be read.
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

    /// Going forward a card starts at its beginning; going back, at its end.
    fn turn_page(&self, index: usize, direction: Direction) {
        let Some(card) = self.neighbour(index, direction) else { return };
        if direction == Direction::Forward {
            return self.open(card);
        }
        self.name(card);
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
        let spent = move || deck.neighbour(deck.current(), direction).is_none();
        view! { <Button label class icon spent press=move || deck.turn_page(deck.current(), direction) /> }
    };
    let has_no_player = move || {
        let on_screen = slide.get().map_or(deck.cards(), |card| vec![card]);
        on_screen.into_iter().all(|card| explain::lead(card) != Lead::Player)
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

/// The cards by name, beside them where there is room.
#[component]
fn Contents(deck: DeckState) -> impl IntoView {
    let entry = move |(index, card): (usize, Card)| {
        let go = move |_| {
            deck.name(card);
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
    let lead = explain::lead(card);
    let blocks = move || {
        // The pattern has just been emptied, and this view is about to go.
        if !app.has_pattern() {
            return Vec::new();
        }
        deck.with_context(card, |cx| explain::blocks(card, cx))
    };
    // The card in use is the one that the address names and Share saves.
    let reach = move || deck.reach(card);
    view! {
        <section
            class="panel card"
            id=format!("card-{}", card.key())
            on:click=move |_| reach()
            on:focusin=move |_| reach()
        >
            <Blocks blocks set=move |setting: Setting| deck.set(card, setting) />
            {(lead == Lead::Player).then(Controls)}
        </section>
    }
}
