//! The size of a `<div>`, as a signal.

use leptos::html::Div;
use leptos::prelude::*;

use crate::browser::events::SizeWatch;
use crate::browser::page;

const UNITS_IN_SIXTEEN_EMS: i32 = 256;

#[derive(Clone, Copy)]
pub struct Measure {
    pub node: NodeRef<Div>,
    width: RwSignal<i32>,
    height: RwSignal<i32>,
    sixteen_ems: RwSignal<i32>,
}

impl Measure {
    pub fn new() -> Self {
        let [width, height, sixteen_ems] = [600, 300, UNITS_IN_SIXTEEN_EMS].map(RwSignal::new);
        let node = NodeRef::<Div>::new();
        let report = move |element: &web_sys::Element| {
            let sizes = [element.client_width(), element.client_height(), page::sixteen_ems(element)];
            for (signal, value) in [width, height, sixteen_ems].into_iter().zip(sizes) {
                // A hidden element has size zero, so its last known size is kept.
                if value > 0 && signal.try_get_untracked().is_some_and(|old| old != value) {
                    signal.set(value);
                }
            }
        };
        // The effect owns the value that it returns, so the observer is dropped with the component.
        Effect::new(move |_| {
            let element = node.get()?;
            SizeWatch::new(&element.clone(), Box::new(move || report(&element)))
        });
        Self { node, width, height, sixteen_ems }
    }

    /// The width in pixels.
    pub fn pixels(&self) -> i32 {
        self.width.get()
    }

    /// The width in the units of pictures.
    pub fn units(&self) -> i32 {
        self.to_units(self.width.get())
    }

    /// The height in the units of pictures.
    pub fn height(&self) -> i32 {
        self.to_units(self.height.get())
    }

    fn to_units(self, pixels: i32) -> i32 {
        pixels * UNITS_IN_SIXTEEN_EMS / self.sixteen_ems.get()
    }
}
