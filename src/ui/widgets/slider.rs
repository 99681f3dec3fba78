//! The browser's own slider, laid over a picture of its track.

use leptos::html::Input;
use leptos::prelude::*;

use super::{Figure, Measure, words};
use crate::drawing::picture::Scene;
use crate::words::prose::Phrase;

/// A slider from 0 to `most`. `track` draws its track at a given width, and `go` receives the value that the
/// user picks.
#[component]
pub fn Slider(
    label: &'static Phrase,
    class: &'static str,
    #[prop(into)] value: Signal<u64>,
    #[prop(into)] most: Signal<u64>,
    #[prop(into)] track: Callback<i32, Scene>,
    #[prop(into)] go: Callback<u64>,
) -> impl IntoView {
    let node = NodeRef::<Input>::new();
    let measure = Measure::new();
    // The largest value must be set first, or the browser clamps the value to the old one.
    Effect::new(move || {
        let Some(input) = node.get() else { return };
        let most = most.get().to_string();
        if input.max() != most {
            input.set_max(&most);
        }
        input.set_value(&value.get().to_string());
    });
    let on_input = move |event| {
        if let Ok(value) = event_target_value(&event).parse() {
            go.run(value);
        }
    };
    view! {
        <div class="slider">
            <div class="track" node_ref=measure.node>
                <Figure scene=move || track.run(measure.units()) />
            </div>
            <input type="range" class=class node_ref=node aria-label=words(label) on:input=on_input />
        </div>
    }
}
