//! The stage, fitted to its space. Watch and Practice share it.

mod panner;

use leptos::prelude::*;

pub use self::panner::Panner;
use super::later::{Later, Part};
use super::state::App;
use super::widgets::{Figure, Measure};
use crate::drawing::stage::Space;
use crate::engine::Step;

/// A stage narrower than this, in picture units, gets the phone layout.
const NARROW: i32 = 500;

/// Draws `step`. While `asking` is true, anything that would reveal the next jump or table entry is hidden.
#[component]
pub fn Stage(#[prop(into)] step: Signal<Step>, #[prop(into)] asking: Signal<bool>) -> impl IntoView {
    let app = App::get();
    let measure = Measure::new();
    let window = Signal::derive(move || app.walkthrough().window(step.get(), space(app, &measure)));
    let scene = move || {
        let stage = window.get().stage(app.pan.get());
        app.walkthrough().scene(step.get(), stage, asking.get(), app.lang())
    };

    provide_context(window);
    view! {
        <div class="picture" node_ref=measure.node>
            <Figure scene />
            <Later part=Part::Panner when=move || window.get().pan_limits() != (0..=0) />
        </div>
    }
}

fn space(app: &App, measure: &Measure) -> Space {
    let page = Space {
        width: measure.units(),
        height: measure.height(),
        smallest: 24,
        named: 24,
        usual: 40,
        largest: 58,
    };
    if page.width < NARROW {
        Space { named: 34, usual: 32, ..page }
    } else if app.options().present {
        // Cells must be readable from the back of a classroom. They shrink a little to fit the whole input,
        // but they do not shrink to make space for the code.
        let smallest = if app.presenter.code.get() { page.largest } else { 44 };
        Space { smallest, named: page.largest, usual: page.largest, ..page }
    } else {
        page
    }
}
