//! How a scene comes about: the pictures that lead up to it, and the changes between them.
//!
//! Whoever makes a scene only lists still pictures, its keyframes. [`script`] works out what has to
//! move, appear and go. The scene itself is on the page from the first moment, so motion can be
//! dropped or cut short at any time.

use super::picture::{Layer, Shape};

/// How long a shape takes to appear or to go, in milliseconds, as all times here are.
pub const FADE: u32 = 140;

#[derive(Clone, Debug, PartialEq)]
pub struct Motion {
    /// The scene's place in its story. Only a move to the next place is played.
    pub position: u64,
    /// The last is the scene itself. With none, the scene is always cut to.
    pub keyframes: Vec<Keyframe>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Keyframe {
    pub layers: Vec<Layer>,
    pub pace: Pace,
}

/// How long a keyframe lasts. Its shapes change as it begins, and its layers move all through it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    /// Just long enough for something to appear.
    Glance,
    /// A pointer's move.
    Move,
    /// Long enough to take in what has appeared.
    Hold,
    /// A move that is the point of the step.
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
    /// One for each of the scene's layers.
    pub layers: Vec<LayerScript>,
}

#[derive(Debug, Default)]
pub struct LayerScript {
    /// Where the layer is at each of these times; empty if it does not move.
    pub path: Vec<(u32, (i32, i32))>,
    /// The scene's shapes that are not there from the start, by index, with when each appears.
    pub arrivals: Vec<(usize, u32)>,
    pub passing: Vec<Passing>,
}

/// A shape that is seen on the way, but is not in the scene.
#[derive(Debug)]
pub struct Passing {
    pub shape: Shape,
    /// `None` if it was there before.
    pub from: Option<u32>,
    pub until: u32,
}

/// The way from the layers `before` through `keyframes`, if there are any and their layers correspond.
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

/// An empty layer has no place of its own, so what appears in it does not fly in from elsewhere.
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
    // The shapes in sight, each with when it appeared.
    let mut seen: Vec<(&Shape, Option<u32>)> = before.shapes.iter().map(|shape| (shape, None)).collect();
    let mut time = 0;
    for (layer, duration) in states {
        for &(shape, from) in seen.iter().filter(|(shape, _)| !layer.shapes.contains(shape)) {
            // Only what is really there has hooks.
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
