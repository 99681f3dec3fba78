//! The stage, fitted to its space, with panning by hand. Watch and Practice share it.

use leptos::prelude::*;
use web_sys::{PointerEvent, WheelEvent};

use super::state::App;
use super::widgets::{Button, Figure, Icon, Measure};
use crate::browser::page;
use crate::drawing::stage::ORIGIN_STRIDE;
use crate::engine::{Frame, Step};
use crate::watch::fit::{Fit, PITCH, Space};
use crate::watch::question::Question;
use crate::watch::snapshots::Showing;
use crate::words::prose::phrase;

/// The columns that stay in sight when the stage is panned by a page.
const KEPT_COLUMNS: i32 = 2;

/// What the stage last showed, and whether it glided there.
#[derive(PartialEq)]
struct Arrival {
    step: Step,
    origin: usize,
    glides: bool,
}

/// The answer to an open `question` is kept out of sight.
#[component]
pub fn Stage(
    #[prop(into)] frame: Signal<Frame>,
    #[prop(into)] question: Signal<Option<Question>>,
) -> impl IntoView {
    let app = App::get();
    let measure = Measure::new();
    let fit = Memo::new(move |_| Fit::new(&app.run(), space(app, &measure)));
    let limits = move || fit.get().pan_limits(&app.run(), &frame.get());
    // Gliding shows one step's cause and effect; a longer move is a cut.
    let arrival = Memo::new(move |last: Option<&Arrival>| {
        let step = frame.get().step;
        let origin = fit.get().grid(&app.run(), &frame.get(), app.pan.get()).first / ORIGIN_STRIDE;
        let is_near =
            |last: &Arrival| last.step.number().abs_diff(step.number()) <= 1 && last.origin == origin;
        let has_time = !app.is_playing() || app.speed.get().shows_motion();
        Arrival { step, origin, glides: has_time && last.is_some_and(is_near) }
    });
    let scene = move || {
        let run = app.run();
        Showing { run: &run, frame: frame.get(), lang: app.lang(), question: question.get() }
            .draw(fit.get(), app.pan.get())
    };

    let panned_by = move |columns: i32| {
        let (left, right) = limits();
        (app.pan.get() + columns).clamp(left, right)
    };
    let pan_by = move |columns: i32| {
        if panned_by(columns) != app.pan.get() {
            app.pan.set(panned_by(columns));
        }
    };
    // The pixels dragged or scrolled that do not yet add up to a column.
    let loose = StoredValue::new(0);
    let pan_by_pixels = move |pixels: i32| {
        let column = (PITCH * measure.pixels().0 / fit.get().width).max(1);
        let total = loose.get_value() + pixels;
        loose.set_value(total % column);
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
        let spent = move || panned_by(sign) == app.pan.get();
        let press = move || pan_by(sign * (fit.get().columns as i32 - KEPT_COLUMNS));
        view! { <Button label class icon spent press /> }
    };
    view! {
        <div
            class="picture"
            class:glides=move || arrival.read().glides
            node_ref=measure.node
            on:pointerdown=on_down
            on:pointermove=on_move
            on:wheel=on_wheel
        >
            <Figure scene />
            <Show when=move || limits() != (0, 0)>
                {pan_button(phrase!("Pan left" | "向左平移"), "bare pan pan-left fades", Icon::LEFT, -1)}
                {pan_button(phrase!("Pan right" | "向右平移"), "bare pan pan-right fades", Icon::RIGHT, 1)}
            </Show>
        </div>
    }
}

fn space(app: &App, measure: &Measure) -> Space {
    let (width, height) = measure.pixels();
    if !app.options().present {
        return Space { width, height, smallest_cell: measure.em() * 9 / 4, largest_cell: measure.em() * 4 };
    }
    // A projector's cells are a share of the screen's height, or of less on an upright screen.
    let (screen_width, screen_height) = page::viewport();
    let zoomed = screen_height.min(screen_width * 4 / 5) * app.presenter.zoom.get().percent();
    let cell = |thousandths: i32| zoomed * thousandths / 100_000 + 1;
    Space { width, height, smallest_cell: cell(74), largest_cell: cell(94) }
}
