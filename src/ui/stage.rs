//! The stage, fitted to its space, with panning by hand. Watch and Practice share it.

use std::cell::Cell;
use std::sync::Arc;

use leptos::prelude::*;
use web_sys::{PointerEvent, WheelEvent};

use super::state::{App, Flag, NORMAL_SIZE};
use super::widgets::{Button, Figure, Icon, Live, Measure, When, action, effect, live};
use crate::browser::page;
use crate::engine::Frame;
use crate::watch::fit::{Fit, PITCH, Room};
use crate::watch::question::Question;
use crate::watch::snapshots::{ORIGIN_STRIDE, Stage as Picture};
use crate::words::prose::phrase;

/// From this speed on, play is too quick for gliding.
const BLURRING_SPEED: usize = 4;

/// `shown` is the frame, and the question whose answer must not be seen.
#[component]
pub fn Stage(shown: Live<(Frame, Option<Question>)>) -> impl IntoView {
    let (app, measure) = (App::get(), Measure::new());
    let shown = Arc::new(shown);
    let fit = move || Fit::new(&app.trace(), room(app, &measure));
    let limits = [RwSignal::new(0_i32), RwSignal::new(0)];
    let glides = RwSignal::new(false);
    let (watched, last) = (shown.clone(), Cell::new((0, 0)));
    effect(action(move |()| {
        let (trace, frame, fit) = (app.trace(), watched().0, fit());
        let (left, right) = fit.pan_limits(&trace, &frame);
        limits[0].set(left);
        limits[1].set(right);
        // Gliding shows one step's cause and effect; a longer move is a cut.
        let origin = fit.grid(&trace, &frame, app.pan.get()).first / ORIGIN_STRIDE;
        let (last_step, last_origin) = last.replace((frame.step, origin));
        let blurring = app.is(Flag::Playing) && app.speed.get() >= BLURRING_SPEED;
        glides.set(frame.step.abs_diff(last_step) <= 1 && origin == last_origin && !blurring);
    }));
    let scene = move || {
        let (frame, question) = shown();
        Picture { trace: &app.trace(), frame, lang: app.lang(), fit: fit(), pan: app.pan.get(), question }
            .draw()
    };

    let pan_by = move |columns: i32| {
        let pan = (app.pan.get() + columns).min(limits[1].get()).max(limits[0].get());
        if pan != app.pan.get() {
            app.pan.set(pan);
        }
    };
    // The pixels dragged or scrolled that do not yet add up to a column.
    let (loose, pointer_x) = (RwSignal::new(0_i32), RwSignal::new(0_i32));
    let pan_by_pixels = move |pixels: i32| {
        let column = (PITCH * measure.pixels().0 / fit().width).max(1);
        let total = loose.get() + pixels;
        loose.set(total % column);
        pan_by(total / column);
    };
    let on_down = move |event: PointerEvent| pointer_x.set(event.client_x());
    let on_move = move |event: PointerEvent| {
        if event.buttons() == 1 {
            pan_by_pixels(pointer_x.get() - event.client_x());
        }
        pointer_x.set(event.client_x());
    };
    let on_wheel = move |event: WheelEvent| {
        let sideways = if event.shift_key() { event.delta_x() + event.delta_y() } else { event.delta_x() };
        if event.shift_key() || sideways.abs() > event.delta_y().abs() {
            event.prevent_default();
            pan_by_pixels(sideways as i32);
        }
    };
    let pan_button = move |label, class, icon, side: usize| {
        let page = move |()| pan_by((fit().columns as i32 - 2) * if side == 0 { -1 } else { 1 });
        let spent = move || {
            if side == 0 { app.pan.get() <= limits[0].get() } else { app.pan.get() >= limits[1].get() }
        };
        view! { <Button label=label class=class icon=icon spent=live(spent) press=action(page) /> }
    };
    let pan_buttons = move || {
        view! {
            {pan_button(phrase!("Pan left" | "向左平移"), "bare pan pan-left fades", Icon::LEFT, 0)}
            {pan_button(phrase!("Pan right" | "向右平移"), "bare pan pan-right fades", Icon::RIGHT, 1)}
        }
        .into_any()
    };
    view! {
        <div
            class=live(move || if glides.get() { "picture glides" } else { "picture" }.to_owned())
            node_ref=measure.node
            on:pointerdown=on_down
            on:pointermove=on_move
            on:wheel=on_wheel
        >
            <Figure scene=live(scene) />
            <When when=live(move || limits[0].get() < limits[1].get()) show=pan_buttons />
        </div>
    }
}

fn room(app: &App, measure: &Measure) -> Room {
    let (width, height) = measure.pixels();
    if !app.options().present {
        return Room { width, height, smallest_cell: measure.em() * 9 / 4, largest_cell: measure.em() * 4 };
    }
    // In thousandths of the screen's height, or of less on an upright screen.
    let (screen_width, screen_height) = page::viewport();
    let size = 10 + app.size.get() as i32 - NORMAL_SIZE as i32;
    let cell = |share: i32| screen_height.min(screen_width * 4 / 5) * share * size / 10_000 + 1;
    Room { width, height, smallest_cell: cell(74), largest_cell: cell(94) }
}
