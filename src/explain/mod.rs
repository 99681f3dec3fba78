//! The text and diagrams of three parts of the page: Why it works (`why`), Compare (`compare`) and Help
//! (`help`).
//!
//! Why it works and Compare are made of cards. A card has one diagram and a few sentences about one idea, and
//! may have sliders, which the code calls dials. The other files in this folder are shared by all cards.

mod cards;
pub mod compare;
mod context;
mod dials;
pub mod help;
mod slides;
mod stand_in;
pub mod why;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::cards::{MainControl, blocks, cards, main_control, title};
pub use self::context::Context;
pub use self::dials::{Change, change, rewind};
pub use self::slides::{last_slide, next_slide};
use crate::drawing::block::Block;
use crate::words::prose::Prose;

/// A card's two columns.
#[derive(Default)]
struct Parts {
    words: Vec<Block>,
    diagram: Vec<Block>,
}

impl Parts {
    /// Starts a card with its general explanation, which is true for any input.
    fn about(idea: Prose) -> Self {
        Self { words: vec![Block::Text(idea)], diagram: Vec::new() }
    }

    /// Adds a paragraph that applies the idea to the current input.
    fn finding(&mut self, prose: Prose) {
        self.words.push(Block::Group("finding", vec![Block::Text(prose)]));
    }
}
