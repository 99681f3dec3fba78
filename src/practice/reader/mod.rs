//! Reading numbers as people write them: typed, or pasted from a book, a program or a spreadsheet.
//!
//! A paste is cut into items (`items.rs`). Every row and column of numbers among them is a
//! candidate (`candidates.rs`), and the one that can be a table for the pattern is read (`choice.rs`).
//! An answer of one or two numbers has a reader of its own (`short.rs`).

mod candidates;
mod choice;
mod headers;
mod items;
mod labels;
mod marks;
mod rules;
mod shape;
mod short;
mod terms;
mod unfinished;
mod unreadable;

pub use self::candidates::{Candidate, Origin};
pub use self::choice::table;
pub use self::items::Token;
pub use self::short::ShortAnswer;
pub use self::unreadable::Unreadable;
