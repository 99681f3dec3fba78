//! The cards of the Compare view, which compare KMP with brute force.

pub mod race;
pub(super) mod runs;
pub(super) mod scaling;
pub(super) mod totals;
