//! Buttons and check boxes.

use leptos::prelude::*;

use super::words;
use crate::words::keyed::Keyed;
use crate::words::prose::Phrase;

/// An icon, as SVG path data on a 24 by 24 grid. Font symbols are not used, because they differ between
/// machines.
#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const START: Self = Self("M6 5v14M18 6l-7 6 7 6");
    pub const END: Self = Self("M18 5v14M6 6l7 6-7 6");
    pub const EARLIER: Self = Self("M19 17C17 6 8 6 5 16m-1-6 1 6 6-2");
    pub const LATER: Self = Self("M5 17C7 6 16 6 19 16m1-6-1 6-6-2");
    pub const BACK: Self = Self("M19 12H5m6-6-6 6 6 6");
    pub const NEXT: Self = Self("M5 12h14m-6-6 6 6-6 6");
    pub const LEFT: Self = Self("m15 6-6 6 6 6");
    pub const RIGHT: Self = Self("m9 6 6 6-6 6");
    pub const PLAY: Self = Self("M7 5v14l12-7z");
    pub const PAUSE: Self = Self("M8 5v14M16 5v14");
    pub const THEME: Self = Self("M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16v16M14 5v14M16 6v12M18 8v8");
    pub const HELP: Self = Self("M8.5 8.5a3.5 3.5 0 1 1 5.2 3c-1.2.8-1.7 1.5-1.7 3M12 19v.1");
    pub const MORE: Self = Self("M5 12h.1M12 12h.1M19 12h.1");
    pub const TABLE: Self = Self("M3 6h18v12H3zM3 12h18M9 6v12M15 6v12");
    pub const CLOSE: Self = Self("m6 6 12 12M18 6 6 18");
    pub const ERASE: Self = Self("M9 5h12v14H9l-6-7zM12 9l6 6M18 9l-6 6");
    pub const SMALLER: Self = Self("M6 12h12");
    pub const LARGER: Self = Self("M6 12h12M12 6v12");

    pub fn view(self) -> AnyView {
        view! {
            <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
                <path d=self.0 />
            </svg>
        }
        .into_any()
    }
}

/// A button. With the class `bare` only its icon shows, and its label is the tooltip.
///
/// A `disabled` button is dimmed and marked with `aria-disabled`. It can still have the focus, so holding
/// down a key does not lose the focus. It also still calls `press`, which must be harmless in that state.
#[component]
pub fn Button(
    label: &'static Phrase,
    #[prop(into)] press: Callback<()>,
    #[prop(optional)] class: &'static str,
    /// A shorter label to show on a phone.
    #[prop(optional_no_strip)]
    short: Option<&'static Phrase>,
    /// Whether this is the view's main forward button, which has the `data-next` attribute.
    #[prop(optional)]
    next: bool,
    /// Whether a double click counts as one press. Use it where a second press would give an answer away.
    #[prop(optional)]
    ignore_double_click: bool,
    #[prop(optional)] icon: Option<Icon>,
    #[prop(optional, into)] disabled: Option<Signal<bool>>,
    #[prop(optional, into)] pressed: Option<Signal<bool>>,
) -> impl IntoView {
    view! {
        <button
            class=class
            data-next=next.then_some("")
            title=class.contains("bare").then(|| words(label))
            aria-disabled=disabled.map(aria)
            aria-pressed=pressed.map(aria)
            on:click=move |event| {
                // `aria-disabled` keeps the focus on the button, but the browser still sends its clicks.
                let is_disabled = disabled.is_some_and(|disabled| disabled.try_get_untracked() != Some(false));
                if !is_disabled && (!ignore_double_click || event.detail() < 2) {
                    press.run(());
                }
            }
        >
            {icon.map(Icon::view)}
            <span>{words(label)}</span>
            {short.map(|short| view! { <span class="short" aria-hidden="true">{words(short)}</span> })}
        </button>
    }
}

#[component]
pub fn Check(
    label: &'static Phrase,
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] toggle: Callback<()>,
) -> impl IntoView {
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=checked on:change=move |_| toggle.run(()) />
            {words(label)}
        </label>
    }
}

/// A tab for each value of `T`. The one that is `chosen` is marked.
pub fn tabs<T: Keyed + Send + Sync>(
    title: fn(T) -> &'static Phrase,
    short_title: fn(T) -> &'static Phrase,
    chosen: impl Fn() -> T + Copy + Send + Sync + 'static,
    choose: impl Fn(T) + Copy + Send + Sync + 'static,
) -> AnyView {
    let tab = |&value: &T| {
        let label = title(value);
        let short = Some(short_title(value));
        view! { <Button label short class="tab" pressed=move || chosen() == value press=move || choose(value) /> }
    };
    T::ALL.iter().map(tab).collect_view().into_any()
}

/// The value of a true-or-false ARIA attribute.
pub fn aria(state: Signal<bool>) -> Signal<String> {
    Signal::derive(move || state.get().to_string())
}
