//! Saying what a check has found, and showing a run step by step.

mod diagnosis;
mod first_difference;
mod halts;
mod narration;
mod picture;
mod refusals;
pub mod replay;
pub mod verdict;
