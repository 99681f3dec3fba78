//! Why it works and Compare: a column of cards, or in Present one card at a time.

use leptos::prelude::*;

use super::controls::Controls;
use super::state::App;
use super::widgets::{Blocks, Button, Icon, Measure, Switch, Turn, action, effect, live, memo};
use crate::browser::page;
use crate::engine::Frame;
use crate::lesson::block::Dial;
use crate::lesson::cards::{Context, Picks};
use crate::lesson::keyed::Keyed;
use crate::lesson::options::{Card, Options};
use crate::lesson::prose::phrase;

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
    effect(action(move |()| {
        let card = Some(named.get()).filter(|&index| index > 0).map(|index| cards[index]);
        page::before_paint(move || {
            page::scroll_to(&card.map_or("body".to_owned(), |card| ["#card-", card.key()].concat()))
        });
    }));

    // The index of the one card to show, or past the end for all of them.
    let shown = move || if app.options().present { named.get() } else { cards.len() };
    let show = move |index: usize| {
        let card = |&card| view! { <CardView card=card picks=picks measure=measure /> };
        let cards: Vec<_> = cards.get(index..=index).unwrap_or(cards).iter().map(card).collect();
        cards.into_any()
    };
    let turn_page = move |label, class, icon, by: isize| {
        let other = move || named.get().checked_add_signed(by).and_then(|index| cards.get(index)).copied();
        let press =
            move |()| app.set_options(Options { card: other().or(app.options().card), ..app.options() });
        view! { <Button label=label class=class icon=icon spent=live(move || other().is_none()) press=action(press) /> }
    };
    view! {
        <div class="deck">
            <div class="card ruler" aria-hidden="true"><div class="blocks"><div class="diagram" node_ref=measure.node></div></div></div>
            <Switch on=live(shown) show=show />
            <div class="pages fades">
                {turn_page(phrase!("Previous card" | "上一页"), "backward", Icon::BACK, -1)}
                <span>{live(move || [named.get() + 1, cards.len()].map(|number| number.to_string()).join(" / "))}</span>
                {turn_page(phrase!("Next card" | "下一页"), "forward next", Icon::NEXT, 1)}
            </div>
        </div>
    }
}

#[component]
fn CardView(card: Card, picks: RwSignal<Picks>, measure: Measure) -> impl IntoView {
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
    let turn = move |(dial, value): Turn| {
        let (trace, now) = (app.trace(), picks.get());
        match dial {
            Dial::Entry => picks.set(Picks { entry: Some(value), ..now }),
            Dial::Skipped => picks.set(Picks { skipped: value, ..now }),
            Dial::Letter => picks.set(Picks { letter: Some(value), ..now }),
            Dial::Jump => app.go_to_step(trace.jump_step(value).unwrap_or(0)),
            Dial::SearchStep => app.go_to_step(trace.search_step() + value),
            Dial::TableStep => app.go_to_step(value),
        }
    };
    view! {
        <section class="panel card" id=["card-", card.key()].concat()>
            <Blocks blocks=live(blocks) turn=action(turn) />
            {(card == Card::Race).then(Controls)}
        </section>
    }
}
