//! Panning a stage that is too long to fit: by dragging, by scrolling sideways, or with two buttons.

use leptos::prelude::*;
use web_sys::{PointerEvent, WheelEvent};

use crate::ui::state::App;
use crate::ui::widgets::{Button, Icon, Measure};
use crate::watch::snapshots::Window;
use crate::words::prose::phrase;

/// The number of columns that stay in view when a button pans the stage by a page.
const KEPT_COLUMNS: i32 = 2;

/// A layer over the stage that handles panning. It gets the stage's [`Window`] from the Leptos context.
#[component]
pub fn Panner() -> impl IntoView {
    let app = App::get();
    let window = expect_context::<Signal<Window>>();
    let measure = Measure::new();
    let panned_by = move |columns: i32| {
        let limits = window.get().pan_limits();
        (app.pan.get() + columns).clamp(*limits.start(), *limits.end())
    };
    let pan_by = move |columns: i32| {
        if panned_by(columns) != app.pan.get() {
            app.pan.set(panned_by(columns));
        }
    };
    // The pixels dragged or scrolled that do not yet add up to a column.
    let leftover_pixels = StoredValue::new(0);
    let pan_by_pixels = move |pixels: i32| {
        let stage = window.get().stage(0);
        let column = (stage.grid.pitch * measure.pixels() / stage.width).max(1);
        let total = leftover_pixels.get_value() + pixels;
        leftover_pixels.set_value(total % column);
        pan_by(total / column);
    };
    let pointer_x = StoredValue::new(0);
    let on_down = move |event: PointerEvent| pointer_x.set_value(event.client_x());
    let on_move = move |event: PointerEvent| {
        if event.buttons() == 1 {
            pan_by_pixels(pointer_x.get_value() - event.client_x());
        }
        pointer_x.set_value(event.client_x());
    };
    let on_wheel = move |event: WheelEvent| {
        let sideways = if event.shift_key() { event.delta_x() + event.delta_y() } else { event.delta_x() };
        if event.shift_key() || sideways.abs() > event.delta_y().abs() {
            event.prevent_default();
            pan_by_pixels(sideways as i32);
        }
    };
    let pan_button = move |label, class, icon, sign: i32| {
        let disabled = move || panned_by(sign) == app.pan.get();
        let press = move || pan_by(sign * (window.get().stage(0).grid.columns as i32 - KEPT_COLUMNS));
        view! { <Button label class icon disabled press /> }
    };
    view! {
        <div class="panner" node_ref=measure.node on:pointerdown=on_down on:pointermove=on_move on:wheel=on_wheel>
            {pan_button(phrase!("Pan left" | "向左平移"), "bare pan pan-left fades", Icon::LEFT, -1)}
            {pan_button(phrase!("Pan right" | "向右平移"), "bare pan pan-right fades", Icon::RIGHT, 1)}
        </div>
    }
}
