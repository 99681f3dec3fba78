//! Plays an animation [`Script`] on top of a scene that is already on the page.

use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::patch::{DrawnLayer, DrawnShape, set, translation};
use crate::browser::animation::{self, Animation};
use crate::drawing::motion::{FADE, LayerScript, Passing, Script};
use crate::drawing::picture::Look;

/// The speed of animations.
#[derive(Clone, Copy, PartialEq)]
pub enum Tempo {
    Normal,
    Double,
    /// Changes are not animated.
    Off,
}

impl Tempo {
    pub(super) fn rate(self) -> Option<f64> {
        match self {
            Self::Normal => Some(1.0),
            Self::Double => Some(2.0),
            Self::Off => None,
        }
        .filter(|_| !animation::prefers_reduced_motion())
    }
}

/// The running animations of one script. Dropping this value ends them and leaves the final scene.
pub struct Playback {
    /// The first animation is a timer that lasts as long as the script, and runs the callback below when it
    /// ends.
    animations: Vec<Animation>,
    /// This callback owns the temporary shapes, and removes them when the script ends.
    _on_finish: Closure<dyn FnMut()>,
}

impl Playback {
    pub fn start(svg: &Element, layers: &[DrawnLayer], script: Script, rate: f64) -> Self {
        let mut animations = vec![animation::clock(svg, script.duration)];
        let mut passing = Vec::new();
        for (layer, script) in layers.iter().zip(script.layers) {
            let LayerScript { path, arrivals, passing: shapes } = script;
            if !path.is_empty() {
                let places: Vec<_> =
                    path.into_iter().map(|(time, place)| (time, translation(place))).collect();
                animations.push(animation::animate(&layer.group, "transform", &places));
            }
            for (index, time) in arrivals {
                animations.push(fade(&layer.shapes[index].group, &[(time, 0), (time + FADE, 1)]));
            }
            for Passing { shape, from, until } in shapes {
                // A temporary shape is drawn under the shape that replaces it and fades out slightly later,
                // so that nothing flickers.
                let drawn =
                    DrawnShape::new(&shape, &layer.group, layer.shapes.first().map(|first| &*first.group));
                set(&drawn.group, "data-passing", Some(""));
                let coming = from.into_iter().flat_map(|from| [(from, 0), (from + FADE, 1)]);
                // Overlapping text is unreadable, so old text fades out sooner than other shapes.
                let is_words = matches!(shape.look, Look::Label | Look::Solid) && !shape.text.is_empty();
                let (start, end) = if is_words { (0, FADE / 3) } else { (FADE / 3, FADE * 4 / 3) };
                let going = [(until + start, 1), (until + end, 0)];
                animations.push(fade(&drawn.group, &coming.chain(going).collect::<Vec<_>>()));
                passing.push(drawn);
            }
        }
        animations.iter().for_each(|animation| animation.set_rate(rate));
        let on_finish = Closure::new(move || passing.clear());
        animations[0].set_on_finish(Some(on_finish.as_ref().unchecked_ref()));
        Self { animations, _on_finish: on_finish }
    }
}

impl Drop for Playback {
    fn drop(&mut self) {
        self.animations[0].set_on_finish(None);
        self.animations.iter().for_each(animation::discard);
    }
}

fn fade(element: &Element, opacities: &[(u32, u8)]) -> Animation {
    let values: Vec<_> = opacities.iter().map(|(time, opacity)| (*time, opacity.to_string())).collect();
    animation::animate(element, "opacity", &values)
}
