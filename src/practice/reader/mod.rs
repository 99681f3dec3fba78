//! Reads numbers as people write them: typed, or pasted from a book, a program or a spreadsheet.
//!
//! A table is read in three steps. First, `items.rs` splits the input into numbers, words and punctuation.
//! Then `candidates.rs` lists every row and column of numbers as a candidate. Finally, `choice.rs` chooses
//! the candidate that is most likely to be the table for the pattern.
//!
//! An answer of one or two numbers has its own reader, in `short.rs`.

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
