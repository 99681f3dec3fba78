//! Everything that is said or drawn about a run, as plain data. It knows no Leptos and no browser.

pub mod block;
pub mod cards;
pub mod examples;
pub mod file;
pub mod glyph;
pub mod handout;
pub mod help;
pub mod keyed;
pub mod limits;
pub mod link;
pub mod listing;
pub mod narration;
pub mod notice;
pub mod options;
pub mod pairs;
pub mod picture;
pub mod practice;
pub mod prose;
pub mod qr;
pub mod question;
pub mod random;
pub mod saved;
mod tables;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
