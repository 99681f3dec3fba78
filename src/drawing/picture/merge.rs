//! Merges many small shapes into a few large ones, which a browser lays out many times faster.

use std::mem::take;

use super::{Look, Scene, Shape};

impl Scene {
    /// Merges neighbouring cells or numbers that have the same style into one shape. Only browsers draw the
    /// result correctly, so do not use this on a scene that will be exported.
    pub fn merge_rows(&mut self) {
        for layer in &mut self.layers {
            let mut merged: Vec<Shape> = Vec::new();
            for mut shape in take(&mut layer.shapes) {
                if !shape.can_be_merged() {
                    merged.push(shape);
                    continue;
                }
                let text = take(&mut shape.text);
                let outline = take(&mut shape.path);
                match merged.last_mut() {
                    Some(row) if !row.spread.is_empty() && row.looks_like(&shape) => {
                        row.add(shape.x, &text, &outline)
                    }
                    _ => {
                        shape.add(shape.x, &text, &outline);
                        merged.push(shape);
                    }
                }
            }
            layer.shapes = merged;
        }
    }
}

impl Shape {
    /// True if every browser places this text correctly when it is given an `x` for each character.
    fn can_be_merged(&self) -> bool {
        // These are Latin, arrows, signs, kana and Chinese. None of them joins or combines with its
        // neighbour, or takes two UTF-16 units.
        let is_simple = |c| matches!(c, ..'\u{300}' | '\u{2190}'..'\u{2500}' | '\u{3040}'..'\u{a000}');
        match self.text.chars().count() {
            0 => false,
            1 => self.text.chars().all(is_simple),
            _ => self.look == Look::Mono && self.text.bytes().all(|byte| byte.is_ascii_digit()),
        }
    }

    fn looks_like(&self, other: &Self) -> bool {
        (self.look, self.tone, self.y, self.size) == (other.look, other.tone, other.y, other.size)
    }

    /// Adds `text` and `outline`, centred on `x`.
    fn add(&mut self, x: i32, text: &str, outline: &str) {
        let offset = x - self.x;
        let count = text.chars().count() as i32;
        for place in 0..count {
            // A digit's width is six tenths of the font size.
            let half_digits = 2 * place + 1 - count;
            self.spread += &format!("{} ", offset + half_digits * self.size * 3 / 10);
        }
        self.text += text;
        if !outline.is_empty() {
            self.path += &format!("M{offset} 0{outline}");
        }
    }
}
