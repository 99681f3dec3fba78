//! Saying what a check has found, and showing a run step by step.

mod blame;
mod contract_words;
mod diagnosis;
mod first_difference;
mod halts;
mod narration;
mod obstacles;
mod picture;
mod replay;
mod verdict;

pub use self::contract_words::{builder_title, layout_title};
pub use self::replay::{Replay, Unusable};
pub use self::verdict::introduction;
