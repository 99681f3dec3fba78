//! Draws a [`Scene`] as SVG. Leptos updates the shapes in place, so layers can glide.

use leptos::prelude::*;

use super::{Live, live};
use crate::lesson::keyed::Keyed;
use crate::lesson::picture::{Layer, Scene, Shape, path};

/// A picture that keeps up with the state.
#[component]
pub fn Figure(scene: Live<Scene>) -> impl IntoView {
    live(move || figure(scene()))
}

pub fn figure(scene: Scene) -> AnyView {
    let Scene { width, height, description, layers } = scene;
    let described = !description.is_empty();
    view! {
        <svg
            class="figure"
            viewBox=path("0 0 # #", &[width, height])
            style=path("--width:#;--height:#", &[width, height])
            role=described.then_some("img")
            aria-label=described.then_some(description)
            aria-hidden=(!described).then_some("true")
        >
            {layers.into_iter().map(layer).collect::<Vec<_>>()}
        </svg>
    }
    .into_any()
}

fn layer(Layer { row, x, y, shapes }: Layer) -> impl IntoView {
    view! {
        <g class="layer" data-row=row style=path("transform:translate(#px,#px)", &[x, y])>
            {shapes.into_iter().map(shape).collect::<Vec<_>>()}
        </g>
    }
}

fn shape(shape: Shape) -> impl IntoView {
    let hook = |number: Option<usize>| number.map(|number| number.to_string());
    view! {
        <g
            class=shape.look.key()
            data-tone=shape.tone.key()
            transform=path("translate(# #)", &[shape.x, shape.y])
            data-index=hook(shape.index)
            data-entry=hook(shape.entry)
            data-pick=hook(shape.pick)
        >
            <path d=shape.path />
            <text font-size=shape.size.to_string() dy=".35em">
                {shape.text}
            </text>
        </g>
    }
}
