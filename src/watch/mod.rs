//! The narration, pictures and code listings for a run, in a textbook's notation.

pub mod alignments;
pub mod examples;

pub mod handout;
pub mod hooks;
pub mod listing;
pub mod narration;
pub mod notation;
pub mod overlap;
pub mod question;
pub mod random;
mod run;
pub mod snapshots;
pub mod table_rows;
pub mod table_text;
pub mod timeline;
pub mod walkthrough;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::run::Run;
