//! A file for each chapter, with its screens in order.
//!
//! A word or a sign may be used only once a screen has shown what it means.

pub mod book;
pub mod borders;
pub mod bound;
pub mod build;
pub mod known;
pub mod problem;
pub mod search;
pub mod slide;
pub mod slow;
pub mod table;
pub mod unaided;

/// The example that is followed from the slow way to the finished table.
const RUNNING_TEXT: &str = "aabaabaaf";
const RUNNING_PATTERN: &str = "aabaaf";
