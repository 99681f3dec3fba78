//! The lesson's chapters. Each file lists its screens in order.
//!
//! A screen may use a term or a symbol only if it, or an earlier screen, has shown what that means.

pub mod all;
pub mod book;
pub mod borders;
pub mod bound;
pub mod build;
pub mod code_build;
mod code_screens;
pub mod code_search;
pub mod known;
pub mod nextval;
pub mod problem;
pub mod search;
pub mod slide;
pub mod slow;
pub mod table;
pub mod unaided;

/// The example that the lesson uses from the brute-force search to the finished table.
const RUNNING_TEXT: &str = "aabaabaaf";
const RUNNING_PATTERN: &str = "aabaaf";
