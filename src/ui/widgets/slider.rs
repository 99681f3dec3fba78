//! The browser's own slider, laid over a picture of its track.

use leptos::prelude::*;

use super::{Action, Figure, Live, Measure, live, words};
use crate::drawing::picture::Scene;
use crate::formats::link::natural;
use crate::words::prose::Phrase;

/// `range` gives the value and the largest value; `track` draws the track at a given width.
#[component]
pub fn Slider(
    label: &'static Phrase,
    class: &'static str,
    range: Live<(u64, u64)>,
    track: Box<dyn Fn(i32) -> Scene + Send + Sync>,
    go: Action<u64>,
) -> impl IntoView {
    let (node, measure) = (NodeRef::<leptos::html::Input>::new(), Measure::new());
    // The largest value must be set first, or the browser clamps the value to the old one.
    super::effect(super::action(move |()| {
        let (value, most) = range();
        if let Some(input) = node.get() {
            if natural(&input.max()) != Some(most) {
                input.set_max(&most.to_string());
            }
            input.set_value(&value.to_string());
        }
    }));
    let on_input = move |event| go(natural(&event_target_value(&event)).unwrap_or(0));
    view! {
        <div class="slider">
            <div class="track" node_ref=measure.node>
                <Figure scene=live(move || track(measure.units())) />
            </div>
            <input type="range" class=class node_ref=node aria-label=words(label) on:input=on_input />
        </div>
    }
}
