//! The lesson's picture, in which the lower row can be dragged and a cell can be tapped.

use leptos::prelude::*;
use web_sys::{MouseEvent, PointerEvent, TouchEvent};

use super::state::Lesson;
use crate::browser::events::capture_pointer;
use crate::browser::page;
use crate::learn::AnswerMethod;
use crate::ui::widgets::Figure;

/// A drag in progress. `pointer` and `row` are the columns of the pointer and of the lower row when it began.
#[derive(Clone, Copy)]
struct Drag {
    pointer: f64,
    row: i32,
    has_moved: bool,
}

/// Converts the window coordinate `x` to a column. The centre of each cell is a whole number.
fn column_at(x: i32) -> Option<f64> {
    let middle = |index: usize| {
        let cell = page::find(&format!(".lesson [data-row=text] [data-index='{index}']"))?
            .get_bounding_client_rect();
        Some((cell.left() + cell.right()) / 2.0)
    };
    let first = middle(0)?;
    Some((f64::from(x) - first) / (middle(1)? - first))
}

#[component]
pub fn Picture(lesson: Lesson) -> impl IntoView {
    let means = Memo::new(move |_| lesson.question().map(|question| question.means));
    let drag = StoredValue::new(None::<Drag>);
    let on_down = move |event: PointerEvent| {
        let Some(AnswerMethod::Slide { from }) = means.get().filter(|_| event.button() == 0) else { return };
        let row = lesson.attempt().value.unwrap_or(from);
        drag.set_value(column_at(event.client_x()).map(|pointer| Drag { pointer, row, has_moved: false }));
        capture_pointer(&event);
    };
    let on_move = move |event: PointerEvent| {
        let Some((start, column)) = drag.get_value().zip(column_at(event.client_x())) else { return };
        let by = (column - start.pointer).round() as i32;
        if matches!(means.get(), Some(AnswerMethod::Slide { .. })) && (by != 0 || start.has_moved) {
            drag.set_value(Some(Drag { has_moved: true, ..start }));
            lesson.hover(start.row + by);
        }
    };
    let on_up = move |_| {
        let has_moved = drag.write_value().take().is_some_and(|start| start.has_moved);
        if let Some(column) = lesson.attempt().value.filter(|_| has_moved) {
            lesson.answer(column);
        }
    };
    // Without this, the browser treats a quick drag as a scroll gesture, and uses the next tap to stop the
    // scrolling.
    let on_touch_move = move |event: TouchEvent| {
        if drag.get_value().is_some() && event.cancelable() {
            event.prevent_default();
        }
    };
    let on_click = move |event: MouseEvent| {
        let Some(question) = lesson.question().filter(|question| question.means == AnswerMethod::Tap) else {
            return;
        };
        let column = column_at(event.client_x()).map(|column| column.round() as i32);
        if let Some(column) = column.filter(|column| question.range.contains(column)) {
            lesson.answer(column);
        }
    };
    let class = move || match means.get() {
        Some(AnswerMethod::Slide { .. }) => "picture sliding",
        Some(AnswerMethod::Tap) => "picture tapping",
        _ => "picture",
    };
    view! {
        <div class="stage own-stage">
            <div
                class=class
                node_ref=lesson.measure.node
                on:pointerdown=on_down
                on:pointermove=on_move
                on:pointerup=on_up
                on:pointercancel=move |_| drag.set_value(None)
                on:touchmove=on_touch_move
                on:click=on_click
            >
                <Figure scene=move || lesson.screen.read().scene.clone() />
            </div>
        </div>
    }
}
