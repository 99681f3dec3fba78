//! Draws blocks as one picture, so that a whole card can be saved. Links and buttons are left out.

use super::block::Block;
use super::picture::{LABEL, Look, Scene, TITLE, text_width};
use super::table;
use crate::words::prose::{Prose, Tone};

const HEADING: i32 = 20;
const MARGIN: i32 = 16;
const GAP: i32 = 12;
/// A line of Chinese may end after any character, but the next may not start with one of these.
const CLOSING_PUNCTUATION: &str = "，。：；、？！）”";

/// Draws `blocks` one under another, with their sentences wrapped to `width`.
pub fn picture(blocks: &[Block], width: i32) -> Scene {
    let space = |height| Scene::new(width, height, &Prose::default());
    let mut parts = vec![space(MARGIN)];
    parts.extend(scenes(blocks, width).into_iter().flat_map(|scene| [scene, space(GAP)]));
    let title =
        blocks.iter().find_map(|block| if let Block::Heading(title) = block { Some(title) } else { None });
    let mut page = Scene::stacked(parts, title.unwrap_or(&Prose::default()));
    page.layers.iter_mut().for_each(|layer| layer.x += MARGIN);
    Scene { width: page.width + 2 * MARGIN, ..page }
}

fn scenes(blocks: &[Block], width: i32) -> Vec<Scene> {
    let drawn = |block: &Block| match block {
        Block::Heading(prose) => vec![paragraph(prose, Tone::Plain, HEADING, width)],
        Block::Text(prose) | Block::Alert(prose) => vec![paragraph(prose, Tone::Plain, TITLE, width)],
        Block::Note(prose) | Block::Dial { label: prose, .. } => {
            vec![paragraph(prose, Tone::Muted, LABEL, width)]
        }
        Block::Figure(scene) => vec![scene.clone()],
        Block::Table(rows) => vec![table::picture(rows)],
        Block::Group(_, blocks) => scenes(blocks, width),
        Block::Link { .. } | Block::Switch { .. } => Vec::new(),
    };
    blocks.iter().flat_map(drawn).collect()
}

fn paragraph(prose: &Prose, tone: Tone, size: i32, width: i32) -> Scene {
    let text = prose.plain();
    let lines = wrapped(&text, |line| text_width(line, size) <= width);
    let pitch = size * 3 / 2;
    let mut scene = Scene::new(width, lines.len() as i32 * pitch, &Prose::default());
    for (line, number) in lines.into_iter().zip(0..) {
        scene.text((Look::LabelStart, tone), 0, number * pitch + pitch / 2, size, line);
    }
    scene
}

/// Cuts `text` into lines that fit, between words where it can.
fn wrapped(mut text: &str, fits: impl Fn(&str) -> bool) -> Vec<&str> {
    let mut lines = Vec::new();
    while !text.is_empty() {
        let ends = text.char_indices().map(|(at, character)| at + character.len_utf8());
        let ends: Vec<_> =
            ends.enumerate().take_while(|&(count, end)| count == 0 || fits(&text[..end])).collect();
        let may_end = |&&(_, end): &&(usize, usize)| match text[end..].chars().next() {
            Some(next) => next == ' ' || next > '\u{2e80}' && !CLOSING_PUNCTUATION.contains(next),
            None => true,
        };
        let &(_, end) =
            ends.iter().rfind(may_end).or(ends.last()).expect("the first character is always taken");
        lines.push(&text[..end]);
        text = text[end..].trim_start();
    }
    lines
}
