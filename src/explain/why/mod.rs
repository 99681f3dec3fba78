//! The cards of Why it works. Each shows one idea behind KMP on the reader's own input.

pub(super) mod automaton;
pub(super) mod borders;
pub(super) mod bound;
pub(super) mod building;
pub(super) mod jump;
pub(super) mod period;
mod tape;
pub(super) mod transitions;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod jump_tests;

pub use self::jump::proof;
