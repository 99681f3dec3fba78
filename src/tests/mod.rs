//! Tests of the boundaries between modules, and helpers that the tests of several modules share.

pub mod compilers;
mod layers;
mod lesson_code;

use crate::drawing::block::Block;
use crate::drawing::picture::{Look, Scene, text_width};

use crate::engine::Find;
use crate::watch::notation::{NOTATIONS, Notation};
use crate::watch::random::Random;

/// Every combination of a notation with `Find::First` or `Find::All`.
pub fn modes() -> impl Iterator<Item = (&'static Notation, Find)> {
    NOTATIONS.iter().flat_map(|&notation| [(notation, Find::First), (notation, Find::All)])
}

/// Edge cases: one character, no text, a pattern longer than the text, long chains of borders, and unusual
/// characters.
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
        Block::Link { label, .. } | Block::Dial { label, .. } | Block::Switch { label, .. } => label.plain(),
        Block::Table(rows) => rows.iter().flat_map(|row| &row.cells).map(|cell| cell.plain() + " ").collect(),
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

/// The box of each piece of text, as `[left, top, right, bottom]`.
fn text_boxes(scene: &Scene) -> Vec<([i32; 4], &str)> {
    let mut boxes = Vec::new();
    for layer in &scene.layers {
        for shape in layer.shapes.iter().filter(|shape| !shape.text.is_empty() && shape.spread.is_empty()) {
            // A cell's character is one glyph, whatever its code points.
            let is_cell = matches!(shape.look, Look::Cell | Look::Faint | Look::Covered | Look::Ghost);
            let width = if is_cell { shape.size } else { text_width(&shape.text, shape.size) };
            let x = layer.x + shape.x;
            let y = layer.y + shape.y;
            let left = match shape.look {
                Look::LabelStart => x,
                Look::LabelEnd => x - width,
                _ => x - width / 2,
            };
            boxes.push(([left, y - shape.size / 2, left + width, y + shape.size / 2], &*shape.text));
        }
    }
    boxes
}

/// Fails if a piece of text extends outside the picture or overlaps another.
pub fn assert_legible(scene: &Scene, case: &str) {
    let boxes = text_boxes(scene);
    for (index, &([left, top, right, bottom], text)) in boxes.iter().enumerate() {
        let is_inside = left >= 0 && top >= 0 && right <= scene.width && bottom <= scene.height;
        assert!(
            is_inside,
            "{case}: {text:?} is clipped at {left}..{right}, {top}..{bottom} of {}",
            scene.width
        );
        for &([other_left, other_top, other_right, other_bottom], other) in &boxes[..index] {
            let is_apart =
                right <= other_left || other_right <= left || bottom <= other_top || other_bottom <= top;
            assert!(is_apart, "{case}: {text:?} overlaps {other:?} at {left}, {top}");
        }
    }
}

/// Texts with partial matches, and patterns with borders. The longest are too wide for a phone's screen.
pub fn seeded_inputs() -> Vec<(String, String)> {
    let input = |seed: usize| {
        let mut random = Random::new(seed as u64);
        let pattern = random.pattern(3 + seed, 2 + seed % 2);
        (random.text(&pattern, 1 + seed % 3, 3) + &pattern[..2], pattern)
    };
    (0..9).map(input).collect()
}
