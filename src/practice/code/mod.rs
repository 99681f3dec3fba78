//! Check my code. A check has three stages, and each uses only the ones before it.
//!
//! 1. `contract` finds out how the program is called and what its answer means, or asks the learner.
//! 2. `judge` runs the program on thousands of inputs, and holds it to that contract.
//! 3. `explain` puts the result into words, and shows a run step by step.
//!
//! `problems` describes the problems whose contracts are known in advance. It uses none of the stages.

mod checking;
mod contract;
mod example;
mod explain;
mod inputs;
mod judge;
pub mod problems;
mod runner;

pub use self::checking::Checking;
pub use self::contract::{Entry, Kind, Moment, Overrides};
pub use self::example::EXAMPLE;
pub use self::explain::{Replay, Unusable, builder_title, introduction, layout_title};
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use self::inputs::Input;
pub use self::judge::{Report, Subject, Verdict};
