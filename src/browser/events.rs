//! Helpers for DOM events and observers that Leptos does not provide.

use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, PointerEvent, ResizeObserver};

/// Runs a callback once at the start and then whenever an element's size changes. Dropping this value stops
/// it.
pub struct SizeWatch {
    observer: ResizeObserver,
    _callback: Closure<dyn FnMut()>,
}

impl SizeWatch {
    pub fn new(element: &Element, mut report: Box<dyn FnMut()>) -> Option<Self> {
        report();
        let callback = Closure::wrap(report);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Sends this pointer's further events to the element that is handling `event`, even if the pointer leaves
/// it.
pub fn capture_pointer(event: &PointerEvent) {
    if let Some(target) = event.current_target() {
        let _ = target.unchecked_ref::<Element>().set_pointer_capture(event.pointer_id());
    }
}

/// The event's target if it matches `selector`, or else the nearest ancestor that does.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}
