//! Animation: the pictures that lead up to a scene, and the changes between them.
//!
//! The code that makes a scene only lists still pictures, called keyframes. [`script`] works out which layers
//! move, and which shapes appear or disappear. The finished scene is on the page from the start, so the
//! animation can be skipped or stopped at any time.

use super::picture::{Layer, Shape};

/// How long a shape takes to fade in or out. All times in this module are in milliseconds.
pub const FADE: u32 = 140;

#[derive(Clone, Debug, PartialEq)]
pub struct Motion {
    /// The scene's number in a sequence, such as a step number. The animation plays only if the previous
    /// scene had the number just before.
    pub position: u64,
    /// The last keyframe is the scene itself. If the list is empty, the scene appears without animation.
    pub keyframes: Vec<Keyframe>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Keyframe {
    pub layers: Vec<Layer>,
    pub pace: Pace,
}

/// How long a keyframe lasts. Shapes appear and disappear at its start, and layers move during all of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    /// Just long enough for something to appear.
    Glance,
    /// Long enough for a pointer to move.
    Move,
    /// Long enough for the reader to see what has appeared.
    Hold,
    /// A slow move, for the main action of a step.
    Slide,
}

impl Pace {
    fn duration(self) -> u32 {
        match self {
            Self::Glance => 2 * FADE,
            Self::Move => 320,
            Self::Hold => 450,
            Self::Slide => 650,
        }
    }
}

#[derive(Debug)]
pub struct Script {
    pub duration: u32,
    /// One script for each of the scene's layers.
    pub layers: Vec<LayerScript>,
}

#[derive(Debug, Default)]
pub struct LayerScript {
    /// Pairs of a time and the layer's position at that time. The list is empty if the layer does not move.
    pub path: Vec<(u32, (i32, i32))>,
    /// The shapes that appear during the animation. Each is given by its index in the layer and its time.
    pub arrivals: Vec<(usize, u32)>,
    pub passing: Vec<Passing>,
}

/// A shape that is visible during the animation but is not in the finished scene.
#[derive(Debug)]
pub struct Passing {
    pub shape: Shape,
    /// When the shape appears, or `None` if it was already in the previous scene.
    pub from: Option<u32>,
    pub until: u32,
}

/// Plans the animation from the layers `before` through `keyframes`. Returns `None` if there are no
/// keyframes, or if one of them has a different number of layers.
pub fn script(before: &[Layer], keyframes: &[Keyframe]) -> Option<Script> {
    if keyframes.is_empty() || keyframes.iter().any(|keyframe| keyframe.layers.len() != before.len()) {
        return None;
    }
    let layers = before.iter().enumerate().map(|(index, before)| {
        let states: Vec<_> =
            keyframes.iter().map(|keyframe| (&keyframe.layers[index], keyframe.pace.duration())).collect();
        LayerScript { path: path(before, &states), ..changes(before, &states) }
    });
    Some(Script {
        duration: keyframes.iter().map(|keyframe| keyframe.pace.duration()).sum(),
        layers: layers.collect(),
    })
}

/// Lists the positions of one layer over time. An empty layer's position is ignored, so that a shape that
/// appears in it does not fly in from elsewhere.
fn path(before: &Layer, states: &[(&Layer, u32)]) -> Vec<(u32, (i32, i32))> {
    let place = |layer: &Layer| (!layer.shapes.is_empty()).then_some((layer.x, layer.y));
    let Some(mut at) = place(before).or_else(|| states.iter().find_map(|(layer, _)| place(layer))) else {
        return Vec::new();
    };
    let mut time = 0;
    let mut path = vec![(time, at)];
    for (layer, duration) in states {
        time += duration;
        at = place(layer).unwrap_or(at);
        path.push((time, at));
    }
    let (last, _) = states[states.len() - 1];
    let moves = path.iter().any(|&(_, at)| at != (last.x, last.y));
    if moves { path } else { Vec::new() }
}

fn changes(before: &Layer, states: &[(&Layer, u32)]) -> LayerScript {
    let mut script = LayerScript::default();
    // The visible shapes, each with the time at which it appeared.
    let mut seen: Vec<(&Shape, Option<u32>)> = before.shapes.iter().map(|shape| (shape, None)).collect();
    let mut time = 0;
    for (layer, duration) in states {
        for &(shape, from) in seen.iter().filter(|(shape, _)| !layer.shapes.contains(shape)) {
            // Tests and clicks must find only the shapes of the finished scene.
            let shape = Shape { index: None, entry: None, pick: None, ..shape.clone() };
            script.passing.push(Passing { shape, from, until: time });
        }
        let since = |shape| seen.iter().find(|&&(old, _)| old == shape).map_or(Some(time), |&(_, from)| from);
        seen = layer.shapes.iter().map(|shape| (shape, since(shape))).collect();
        time += duration;
    }
    script.arrivals =
        seen.iter().enumerate().filter_map(|(index, &(_, from))| Some((index, from?))).collect();
    script
}
