//! Bindings for the Web Animations API. They are written here because web-sys marks that API as unstable.

use js_sys::{Array, Function, JSON};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
extern "C" {
    type Animatable;

    #[wasm_bindgen(method)]
    fn animate(this: &Animatable, keyframes: &JsValue, options: &JsValue) -> Animation;

    #[wasm_bindgen(method, js_name = getAnimations)]
    fn animations(this: &Animatable) -> Array;

    pub type Animation;

    #[wasm_bindgen(method)]
    fn cancel(this: &Animation);

    #[wasm_bindgen(method, setter = effect)]
    fn set_effect(this: &Animation, effect: &JsValue);

    #[wasm_bindgen(method, setter = onfinish)]
    pub fn set_on_finish(this: &Animation, callback: Option<&Function>);

    #[wasm_bindgen(method, setter = playbackRate)]
    pub fn set_rate(this: &Animation, rate: f64);
}

/// Stops `animation` and detaches it from its element. Otherwise the browser would check the animation at
/// every style change of that element, until it is garbage-collected.
pub fn discard(animation: &Animation) {
    animation.cancel();
    animation.set_effect(&JsValue::NULL);
}

/// Animates `property` of `element` through `values`, which are pairs of a time in milliseconds and a value.
/// The property has the first value until the first time, and returns to its normal value after the last.
pub fn animate(element: &Element, property: &str, values: &[(u32, String)]) -> Animation {
    let start = values.first().map_or(0, |&(time, _)| time);
    let duration = values.last().map_or(0, |&(time, _)| time) - start;
    // Offsets are written as whole thousandths, which keeps Rust's float formatting code out of the binary.
    let keyframe = |(time, value): &(u32, String)| {
        format!(
            r#"{{"offset":{}e-3,"easing":"ease-in-out","{property}":"{value}"}}"#,
            (time - start) * 1000 / duration
        )
    };
    let keyframes = format!("[{}]", values.iter().map(keyframe).collect::<Vec<_>>().join(","));
    let options = format!(r#"{{"delay":{start},"duration":{duration},"fill":"backwards"}}"#);
    let parse = |json: &str| JSON::parse(json).expect("it was written as JSON");
    element.unchecked_ref::<Animatable>().animate(&parse(&keyframes), &parse(&options))
}

/// Starts an animation that changes nothing and lasts `duration` milliseconds, for use as a timer.
pub fn clock(element: &Element, duration: u32) -> Animation {
    element.unchecked_ref::<Animatable>().animate(&JsValue::NULL, &duration.into())
}

/// True if any animation on the page has not finished.
pub fn is_running() -> bool {
    document().unchecked_ref::<Animatable>().animations().length() > 0
}

pub fn prefers_reduced_motion() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}
