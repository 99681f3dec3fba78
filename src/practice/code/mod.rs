//! Check my code: finding out how to call a program, judging it, and showing it run.
//!
//! Right code is never to be called wrong. So a program is judged only once it has answered easy
//! inputs as KMP would, and it fails only if it does so however it can plausibly be called.

mod answer;
mod checking;
mod choices;
mod diagnosis;
mod example;
mod guess;
mod inputs;
mod judge;
mod leftovers;
mod narration;
mod parting;
mod picture;
mod refusals;
mod replay;
mod setups;
mod table;
mod trial;
mod verdict;

pub use self::answer::Kind;
pub use self::checking::Checking;
pub use self::choices::Moment;
pub use self::example::EXAMPLE;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use self::inputs::Input;
pub use self::judge::{Report, Verdict};
pub use self::replay::{Replay, Subject, Unusable};
pub use self::setups::{Entry, Overrides};
pub use self::verdict::introduction;
