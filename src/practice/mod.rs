//! Practice: reading, marking and explaining a learner's answers.

pub mod bugs;
pub mod check;
pub mod class;
pub mod code;
pub mod drill;
pub mod drive;
pub mod editing;
pub mod exercise;
pub mod faulty_code;
mod guess;
mod reader;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use crate::drawing::block::Block;
use crate::words::prose::Prose;

/// The feedback on an answer that could be read.
#[derive(Debug)]
pub struct Mark {
    pub right: bool,
    pub blocks: Vec<Block>,
}

impl Mark {
    fn new(right: bool, headline: Prose) -> Self {
        Self {
            right,
            blocks: vec![Block::Group(if right { "right" } else { "wrong" }, vec![Block::Text(headline)])],
        }
    }

    fn with(mut self, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.blocks.extend(blocks);
        self
    }
}
