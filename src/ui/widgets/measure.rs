//! The size of a `<div>`, as a signal.

use leptos::html::Div;
use leptos::prelude::*;

use crate::browser::events::SizeWatch;
use crate::browser::page;

#[derive(Clone, Copy)]
pub struct Measure {
    pub node: NodeRef<Div>,
    width: RwSignal<i32>,
    height: RwSignal<i32>,
    rem: RwSignal<i32>,
}

impl Measure {
    pub fn new() -> Self {
        let [width, height, rem] = [600, 300, 16].map(RwSignal::new);
        let node = NodeRef::<Div>::new();
        let report = move |new_width, new_height| {
            for (signal, value) in [(width, new_width), (height, new_height), (rem, page::rem())] {
                // A hidden element has no size; it keeps the last one.
                if value > 0 && signal.try_get_untracked().is_some_and(|old| old != value) {
                    signal.set(value);
                }
            }
        };
        // The effect owns what it returns, so the watch ends with the component.
        Effect::new(move |_| node.get().and_then(|element| SizeWatch::new(&element, Box::new(report))));
        Self { node, width, height, rem }
    }

    /// Width and height in pixels.
    pub fn pixels(&self) -> (i32, i32) {
        (self.width.get(), self.height.get())
    }

    pub fn rem(&self) -> i32 {
        self.rem.get()
    }

    /// The width in the units of pictures.
    pub fn units(&self) -> i32 {
        self.width.get() * 16 / self.rem()
    }
}
