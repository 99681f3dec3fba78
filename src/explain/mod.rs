//! Why it works and Compare: one diagram and a few sentences for each idea, on the reader's input.

mod automaton;
mod borders;
mod bound;
mod building;
mod cards;
mod context;
mod dials;
pub mod help;
mod jump;
mod period;
pub mod race;
mod runs;
mod scaling;
mod slides;
mod stand_in;
mod tape;
mod totals;
mod transitions;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod jump_tests;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::cards::{Lead, blocks, cards, lead, title};
pub use self::context::Context;
pub use self::dials::{Change, change, rewind};
pub use self::jump::{has_proof, proof};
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
    /// Starts with the idea, which holds for any input.
    fn about(idea: Prose) -> Self {
        Self { words: vec![Block::Text(idea)], diagram: Vec::new() }
    }

    /// Adds what the idea comes to on this input.
    fn finding(&mut self, prose: Prose) {
        self.words.push(Block::Group("finding", vec![Block::Text(prose)]));
    }
}
