//! The few parts that all views are made of.
//!
//! Their reactive properties are [`Live`] and their handlers [`Action`]. Leptos compiles a part
//! again for each type of closure it is given; with these it meets only one, which keeps the
//! download small.

mod blocks;
mod button;
mod copy;
mod dialog;
mod figure;
mod measure;
mod menu;
mod select;
mod slider;

use std::sync::Arc;

use leptos::prelude::*;

pub use self::blocks::{Blocks, Turn};
pub use self::button::{Button, Check, Icon};
pub use self::copy::CopyButton;
pub use self::dialog::Dialog;
pub use self::figure::{Figure, figure};
pub use self::measure::Measure;
pub use self::menu::{Menu, close_when_done as close_menus_when_done};
pub use self::select::Select;
pub use self::slider::Slider;
use super::state::App;
use crate::words::keyed::Keyed;
use crate::words::prose::{Phrase, Prose, Span, Tone};

/// A formula or quotation of up to this many bytes stays on one line.
const UNBROKEN: usize = 24;

/// A value that is computed afresh whenever what it reads changes.
pub type Live<T> = Box<dyn Fn() -> T + Send + Sync>;

/// What a control does.
pub type Action<T = ()> = Box<dyn Fn(T)>;

pub fn live<T>(compute: impl Fn() -> T + Send + Sync + 'static) -> Live<T> {
    Box::new(compute)
}

pub fn action<T>(act: impl Fn(T) + 'static) -> Action<T> {
    Box::new(act)
}

/// `value`, which notifies only when it changes.
pub fn memo(value: Live<usize>) -> Memo<usize> {
    Memo::new(move |_| value())
}

/// Runs `act` now and whenever what it reads changes.
pub fn effect(act: Action) {
    Effect::new(move || act(()));
}

/// `phrase` in the page's language.
pub fn words(phrase: &'static Phrase) -> Live<String> {
    let app = App::get();
    live(move || phrase.text(app.lang()).to_owned())
}

/// The value of a true-or-false ARIA attribute.
pub fn aria(state: Live<bool>) -> Live<String> {
    live(move || state().to_string())
}

pub fn spans(prose: Prose) -> AnyView {
    let span = |Span { tone, text }| {
        if tone == Tone::Plain {
            return text.into_any();
        }
        let class = (text.len() <= UNBROKEN).then_some("whole");
        view! {
            <span data-tone=tone.key() class=class>
                {text}
            </span>
        }
        .into_any()
    };
    prose.0.into_iter().map(span).collect::<Vec<_>>().into_any()
}

/// A sentence that keeps up with the state.
#[component]
pub fn Say(prose: Live<Prose>) -> impl IntoView {
    live(move || spans(prose()))
}

/// The view for the number `on`, built anew only when that number changes.
#[component]
pub fn Switch(on: Live<usize>, #[prop(into)] show: Choice) -> impl IntoView {
    let on = memo(on);
    live(move || {
        let on = on.get();
        untrack(|| show.0(on))
    })
}

pub struct Choice(Arc<dyn Fn(usize) -> AnyView + Send + Sync>);

impl<F: Fn(usize) -> AnyView + Send + Sync + 'static> From<F> for Choice {
    fn from(show: F) -> Self {
        Self(Arc::new(show))
    }
}

/// A view that exists only while `when` holds.
#[component]
pub fn When(when: Live<bool>, #[prop(into)] show: Content) -> impl IntoView {
    view! {
        <Switch
            on=live(move || when().into())
            show=move |on| if on == 1 { show.0() } else { ().into_any() }
        />
    }
}

pub struct Content(pub Live<AnyView>);

impl<F: Fn() -> AnyView + Send + Sync + 'static> From<F> for Content {
    fn from(show: F) -> Self {
        Self(live(show))
    }
}
