//! The rooms' boundaries, and what the tests of several rooms share.

mod rooms;

use crate::drawing::block::Block;
use crate::drawing::picture::Scene;

use crate::engine::Find;
use crate::watch::notation::{NOTATIONS, Notation};

/// Every notation, with first and with all matches.
pub fn modes() -> impl Iterator<Item = (&'static Notation, Find)> {
    NOTATIONS.iter().flat_map(|&notation| [(notation, Find::First), (notation, Find::All)])
}

/// Inputs at the edges: one character, no text, too long a pattern, long chains, odd characters.
pub fn awkward_inputs() -> Vec<(String, String)> {
    let short = [
        ("a", "a"),
        ("b", "a"),
        ("", "a"),
        ("", "ab"),
        ("a", "aab"),
        ("aaaa", "aa"),
        ("aabaacaabaabaa", "aabaab"),
        ("שלום 👍🏽\t\u{200b}👍🏽\t", "👍🏽\t"),
    ];
    let mut inputs: Vec<_> = short.map(|(text, pattern)| (text.to_owned(), pattern.to_owned())).into();
    inputs.push(("a".repeat(45) + "c" + &"a".repeat(30) + "b", "a".repeat(30) + "b"));
    inputs.push(("abcdefghijklmnopqrstuvwxyab".repeat(3), "abcdefghijklmnopqrstuvwxyabc".to_owned()));
    inputs
}

/// All the words in `blocks`.
pub fn words(blocks: &[Block]) -> String {
    let one = |block: &Block| match block {
        Block::Heading(prose) | Block::Text(prose) | Block::Note(prose) | Block::Alert(prose) => {
            prose.plain()
        }
        Block::Link { label, .. } | Block::Dial { label, .. } => label.plain(),
        Block::Table(rows) | Block::Code(rows) => {
            rows.iter().flat_map(|row| &row.cells).map(|cell| cell.plain() + " ").collect()
        }
        Block::Figure(scene) => scene.description.clone(),
        Block::Group(_, blocks) => words(blocks),
    };
    blocks.iter().map(one).collect::<Vec<_>>().join("\n")
}

pub fn scenes(blocks: &[Block]) -> Vec<&Scene> {
    let mut found = Vec::new();
    for block in blocks {
        match block {
            Block::Figure(scene) => found.push(scene),
            Block::Group(_, blocks) => found.extend(scenes(blocks)),
            _ => {}
        }
    }
    found
}

/// Fails if a piece of text is anchored outside the picture.
pub fn assert_within(scene: &Scene, case: &str) {
    for layer in &scene.layers {
        for shape in layer.shapes.iter().filter(|shape| !shape.text.is_empty()) {
            let (x, y) = (layer.x + shape.x, layer.y + shape.y);
            assert!(
                (0..=scene.width).contains(&x) && (0..=scene.height).contains(&y),
                "{case}: {shape:?} at {x}, {y}"
            );
        }
    }
}
