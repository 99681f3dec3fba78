//! Showing text in the page's language.

use leptos::prelude::*;

use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Phrase, Prose, Span, Tone};

/// A formula or quotation of up to this many bytes stays on one line.
const UNBROKEN: usize = 24;

/// The page's language, which the root provides as context.
pub fn lang() -> Memo<Lang> {
    expect_context()
}

/// `phrase` in the page's language.
pub fn words(phrase: &'static Phrase) -> Signal<String> {
    let lang = lang();
    Signal::derive(move || phrase.text(lang.get()).to_owned())
}

pub fn spans(prose: Prose) -> AnyView {
    prose.0.into_iter().map(span).collect_view().into_any()
}

fn span(Span { tone, text }: Span) -> AnyView {
    if tone == Tone::Plain {
        return text.into_any();
    }
    let class = (text.len() <= UNBROKEN).then_some("whole");
    view! { <span data-tone=tone.key() class=class>{text}</span> }.into_any()
}

/// Shows `prose`, and updates it whenever the signal changes.
#[component]
pub fn Say(#[prop(into)] prose: Signal<Prose>) -> impl IntoView {
    move || spans(prose.get())
}
