//! Listeners, timers and promises. Their callbacks run untracked, as Leptos's own handlers do.

use js_sys::Promise;
use leptos::prelude::{untrack, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, ResizeObserver};

/// Listens on the window for as long as the page lives.
pub fn listen(name: &str, handler: Box<dyn FnMut(Event)>) {
    listen_on(&window(), name, handler);
}

pub fn listen_on(target: &EventTarget, name: &str, mut handler: Box<dyn FnMut(Event)>) {
    let handler: Box<dyn FnMut(Event)> = Box::new(move |event| untrack(|| handler(event)));
    let _ =
        target.add_event_listener_with_callback(name, Closure::wrap(handler).into_js_value().unchecked_ref());
}

/// A function for JavaScript to call once.
pub fn once(action: Box<dyn FnOnce(JsValue)>) -> js_sys::Function {
    Closure::once_into_js(move |value: JsValue| untrack(|| action(value))).unchecked_into()
}

pub fn after(milliseconds: i32, action: impl FnOnce() + 'static) {
    let callback = once(Box::new(|_| action()));
    let _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(&callback, milliseconds);
}

#[wasm_bindgen]
extern "C" {
    type Thenable;

    #[wasm_bindgen(method)]
    fn then(this: &Thenable, fulfilled: &JsValue, rejected: &JsValue);
}

/// Calls `action` with the promise's value, or with its error.
pub fn when_settled(promise: &Promise, action: Box<dyn FnOnce(JsValue)>) {
    let callback = once(action);
    promise.unchecked_ref::<Thenable>().then(&callback, &callback);
}

/// Calls back at once and whenever an element's size changes, until it is dropped.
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

/// The event's target, or its nearest ancestor, that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}
