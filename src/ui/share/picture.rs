//! Saving the stage, or a whole card, as a picture.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::HtmlElement;

use crate::browser::export::Picture;
use crate::browser::page;
use crate::drawing;
use crate::explain;
use crate::formats::notice::Notice;
use crate::formats::options::{Card, Options};
use crate::ui::deck::with_context;
use crate::ui::state::App;
use crate::ui::widgets::{Button, Choice, Figure, Select, words};
use crate::words::keyed::Keyed;
use crate::words::prose::phrase;

/// A saved card has this width, whatever the window's.
const CARD_WIDTH: i32 = 680;

#[derive(Clone, Copy)]
enum Format {
    Svg,
    Png,
}

/// The card that would be saved, if the view has cards.
fn chosen_card(app: &App) -> Option<Card> {
    let options = app.options();
    let cards = explain::cards(options.view);
    options.card.filter(|card| cards.contains(card)).or(cards.first().copied()).filter(|_| app.has_pattern())
}

fn drawing() -> Option<HtmlElement> {
    page::find(".for-export .figure").or_else(|| page::find(".picture .figure"))
}

#[component]
pub fn SavePicture() -> impl IntoView {
    let app = App::get();
    let card = Memo::new(|_| chosen_card(app));
    let nothing = phrase!("There is no drawing to save on this screen." | "当前内容没有可保存的图。");
    view! {
        {move || card.get().map(|card| view! { <CardChooser card /> })}
        <Show
            when=move || card.get().is_some() || drawing().is_some()
            fallback=|| view! { <p class="note">{words(nothing)}</p> }
        >
            <Button label=phrase!("Save SVG" | "保存 SVG") press=|| save(app, Format::Svg) />
            <Button label=phrase!("Save PNG" | "保存 PNG") press=|| save(app, Format::Png) />
        </Show>
    }
}

/// A list for choosing the card to save. It also draws that card out of view, because exporting needs an SVG
/// on the page from which to copy computed styles.
#[component]
fn CardChooser(card: Card) -> impl IntoView {
    let app = App::get();
    let choice = |value: Card| Choice {
        value,
        key: Some(value.key()),
        name: Signal::derive(move || explain::title(value, app.lang()).plain()),
    };
    let scene = move || {
        // The user has just cleared the pattern, and this component is about to be removed.
        if !app.has_pattern() {
            return Default::default();
        }
        let options = Options { present: false, ..app.options() };
        let blocks = with_context(app, card, options, CARD_WIDTH, |cx| explain::blocks(card, cx));
        drawing::page::picture(&blocks, CARD_WIDTH)
    };
    let label = phrase!("Card to save" | "要保存的卡片");
    view! {
        <div class="row card-to-save">
            <span aria-hidden="true">{words(label)}</span>
            <Select
                label
                choices=explain::cards(untrack(|| app.options().view)).into_iter().map(choice).collect()
                chosen=move || card
                choose=|card| app.set_options(Options { card: Some(card), ..app.options() })
            />
        </div>
        <div class="for-export"><Figure scene /></div>
    }
}

fn save(app: &'static App, format: Format) {
    let name = format!("kmp-{}-{}", chosen_card(app).map_or("step", Keyed::key), app.position());
    let picture =
        drawing().and_then(|svg| Picture::of(&svg, &page::style(&svg, "--paper"), "[data-passing]"));
    spawn_local(async move {
        let saved = match (picture, format) {
            (Some(picture), Format::Svg) => picture.save_svg(&format!("{name}.svg")),
            (Some(picture), Format::Png) => picture.save_png(&format!("{name}.png")).await,
            (None, _) => None,
        };
        if saved.is_none() {
            app.overlay.set(None);
            app.notices.set(vec![Notice::ExportFailed]);
        }
    });
}
