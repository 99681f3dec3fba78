//! Why it works and Compare: a column of cards, or in Present one card at a time.

use leptos::prelude::*;

use super::controls::Controls;
use super::state::App;
use super::widgets::{Blocks, Button, Icon, Measure, Switch, Turn, action, effect, live, memo};
use crate::browser::page;
use crate::drawing::block::Dial;
use crate::engine::Frame;
use crate::explain::{Context, Picks};
use crate::formats::options::{Card, Options};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

#[component]
pub fn Deck() -> impl IntoView {
    let (app, measure) = (App::get(), Measure::new());
    let cards = untrack(|| app.options().view.cards());
    let picks = RwSignal::new(Picks::default());
    effect(action(move |()| {
        let _ = (app.step(), app.trace());
        if picks.get_untracked() != Picks::default() {
            picks.set(Picks::default());
        }
    }));
    let named =
        memo(live(move || cards.iter().position(|&card| Some(card) == app.options().card).unwrap_or(0)));
    // Whether the reader has just come to the named card by themselves, so that it needs no scrolling to.
    let adopted = RwSignal::new(false);
    let named_at_all = memo(live(move || app.options().card.map_or(0, |card| card.index() + 1)));
    effect(action(move |()| {
        named_at_all.track();
        let target =
            if named.get() == 0 { "body".to_owned() } else { ["#card-", cards[named.get()].key()].concat() };
        if !adopted.get_untracked() {
            page::before_paint(move || page::scroll_to(&target));
        }
        adopted.set(false);
    }));

    // The index of the one card to show, or past the end for all of them.
    let shown = move || if app.options().present { named.get() } else { cards.len() };
    let show = move |index: usize| {
        let card = |&card| view! { <CardView card=card picks=picks adopted=adopted measure=measure /> };
        let cards: Vec<_> = cards.get(index..=index).unwrap_or(cards).iter().map(card).collect();
        cards.into_any()
    };
    let turn_page = move |label, class, icon, by: isize| {
        let other = move || named.get().checked_add_signed(by).and_then(|index| cards.get(index)).copied();
        let press = move |()| {
            let Some(card) = other() else { return };
            app.set_options(Options { card: Some(card), ..app.options() });
            // Going forward a card starts at its beginning; going back, at its end.
            if let Some(dial) = card.lead() {
                turn(app, picks, (dial, if by > 0 { 0 } else { usize::MAX }));
            }
        };
        view! {
            <Button
                label=label
                class=class
                icon=icon
                spent=live(move || other().is_none())
                press=action(press)
            />
        }
    };
    view! {
        <div class="deck">
            <div class="card ruler" aria-hidden="true">
                <div class="blocks">
                    <div class="diagram" node_ref=measure.node></div>
                </div>
            </div>
            <Switch on=live(shown) show=show />
            <div class="pages">
                {turn_page(phrase!("Previous card" | "上一页"), "backward fades", Icon::BACK, -1)}
                <span>
                    {live(move || {
                        [named.get() + 1, cards.len()].map(|number| number.to_string()).join(" / ")
                    })}
                </span> {turn_page(phrase!("Next card" | "下一页"), "forward next fades", Icon::NEXT, 1)}
            </div>
        </div>
    }
}

#[component]
fn CardView(card: Card, picks: RwSignal<Picks>, adopted: RwSignal<bool>, measure: Measure) -> impl IntoView {
    let app = App::get();
    let blocks = move || {
        let (trace, options) = (app.trace(), app.options());
        // The pattern has just been emptied, and this view is about to go.
        if trace.m() == 0 {
            return Vec::new();
        }
        let (frame, tick, picks) = if card.moves() {
            (app.frame(), app.tick(), picks.get())
        } else {
            (Frame::default(), 0, Picks::default())
        };
        card.blocks(&Context {
            trace: &trace,
            frame,
            tick,
            picks,
            options,
            lang: app.lang(),
            width: measure.units(),
        })
    };
    // The card in use is the one that the address names and Share saves.
    let adopt = move || {
        if app.options().card != Some(card) {
            adopted.set(true);
            app.set_options(Options { card: Some(card), ..app.options() });
        }
    };
    view! {
        <section
            class="panel card"
            id=["card-", card.key()].concat()
            on:click=move |_| adopt()
            on:focusin=move |_| adopt()
        >
            <Blocks blocks=live(blocks) turn=action(move |turned| turn(app, picks, turned)) />
            {(card == Card::Race).then(Controls)}
        </section>
    }
}

/// A value past a dial's end means its end.
fn turn(app: &App, picks: RwSignal<Picks>, (dial, value): Turn) {
    let (trace, now) = (app.trace(), picks.get());
    let last_jump = trace.jumps_by(trace.last_step()).saturating_sub(1);
    match dial {
        Dial::Entry => picks.set(Picks { entry: Some(value), ..now }),
        Dial::Skipped => picks.set(Picks { skipped: value, ..now }),
        Dial::Letter => picks.set(Picks { letter: Some(value), ..now }),
        Dial::Jump => app.go_to_step(trace.jump_step(value.min(last_jump)).unwrap_or(app.step())),
        Dial::SearchStep => app.go_to_step(trace.search_step().saturating_add(value)),
        Dial::TableStep => app.go_to_step(value.min(trace.search_step() - 1)),
    }
}
