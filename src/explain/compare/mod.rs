//! The cards of Compare, which set KMP beside brute force.

pub mod race;
pub(super) mod runs;
pub(super) mod scaling;
pub(super) mod totals;
