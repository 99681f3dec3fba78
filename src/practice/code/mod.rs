//! Check my code: finding out how to call a program, judging it, and showing it run.
//!
//! Right code is never to be called wrong. So a program is judged only once it has answered easy
//! inputs as KMP would, and it fails only if it does so however it can plausibly be called.

mod checking;
mod contract;
mod example;
mod explain;
mod inputs;
mod judge;

pub use self::checking::Checking;
pub use self::contract::answer::Kind;
pub use self::contract::calls::{Entry, Overrides};
pub use self::contract::link::Moment;
pub use self::example::EXAMPLE;
pub use self::explain::replay::{Replay, Subject, Unusable};
pub use self::explain::verdict::introduction;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub use self::inputs::Input;
pub use self::judge::{Report, Verdict};
