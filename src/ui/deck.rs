//! Why it works and Compare: a column of cards, or in Present one card at a time.

use leptos::prelude::*;

use super::controls::Controls;
use super::state::{App, Direction};
use super::widgets::{Blocks, Button, Icon, Measure};
use crate::browser::page;
use crate::drawing::block::{Dial, Setting};
use crate::engine::Frame;
use crate::explain::{self, Change, Context, Lead, Picks};
use crate::formats::options::{Card, Options, View};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// A card whose top is within these shares of the window's height is the one being read.
const READING: std::ops::Range<f64> = -0.2..0.7;

fn selector(card: Card) -> String {
    format!("#card-{}", card.key())
}

/// What the cards of one view share.
#[derive(Clone, Copy)]
struct DeckState {
    app: &'static App,
    view: View,
    picks: RwSignal<Picks>,
    /// The card that the reader has just come to by themselves, which needs no scrolling to.
    reached: StoredValue<Option<Card>>,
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

    fn set(&self, setting: Setting) {
        match explain::change(setting, &self.app.run(), self.picks.get()) {
            Some(Change::Pick(picks)) => self.picks.set(picks),
            Some(Change::Go(step)) => self.app.go_to_step(step),
            None => {}
        }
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

    /// Turns the first dial that can still turn, or else the page.
    fn go_one(&self, direction: Direction) {
        let index = self.in_view();
        let class = if direction == Direction::Forward { "forward" } else { "backward" };
        let lead = explain::lead(self.cards()[index]);
        let card = selector(self.cards()[index]);
        match page::find(&format!("{card} .{class}:not([aria-disabled=true])")) {
            Some(button) => {
                button.click();
                page::bring_into_view(&card);
            }
            // A card opens on its most telling entry, which may be its last. It is not left unread for that.
            None if direction == Direction::Forward
                && lead == Lead::Dial(Dial::Entry)
                && self.picks.get().entry.is_none() =>
            {
                self.set(Setting::start(Dial::Entry))
            }
            None => self.turn_page(index, direction),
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
        self.name(card);
        if let Lead::Dial(dial) = explain::lead(card) {
            self.set(if direction == Direction::Forward { Setting::start(dial) } else { Setting::end(dial) });
        }
    }
}

#[component]
pub fn Deck() -> impl IntoView {
    let app = App::get();
    let deck = DeckState {
        app,
        view: untrack(|| app.options().view),
        picks: RwSignal::default(),
        reached: StoredValue::default(),
        diagram: Measure::new(),
        whole: Measure::new(),
    };
    Effect::new(move || {
        let _ = (app.step(), app.run());
        if deck.picks.get_untracked() != Picks::default() {
            deck.picks.set(Picks::default());
        }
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
    view! {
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
                <span>{move || format!("{} / {}", deck.current() + 1, deck.cards().len())}</span>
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

#[component]
fn CardView(card: Card, deck: DeckState) -> impl IntoView {
    let app = deck.app;
    let lead = explain::lead(card);
    let blocks = move || {
        // The pattern has just been emptied, and this view is about to go.
        if !app.has_pattern() {
            return Vec::new();
        }
        let run = app.run();
        let still = Context {
            run: &run,
            frame: Frame::default(),
            tick: 0,
            picks: Picks::default(),
            options: app.options(),
            lang: app.lang(),
            width: if lead == Lead::Player { deck.whole.units() } else { deck.diagram.units() },
        };
        let context = match lead {
            Lead::Still => still,
            _ => Context { frame: app.frame(), tick: app.tick(), picks: deck.picks.get(), ..still },
        };
        explain::blocks(card, &context)
    };
    // The card in use is the one that the address names and Share saves.
    let reach = move || {
        if app.options().card != Some(card) {
            deck.reached.set_value(Some(card));
            deck.name(card);
        }
    };
    view! {
        <section
            class="panel card"
            id=format!("card-{}", card.key())
            on:click=move |_| reach()
            on:focusin=move |_| reach()
        >
            <Blocks blocks set=move |setting: Setting| deck.set(setting) />
            {(lead == Lead::Player).then(Controls)}
        </section>
    }
}
