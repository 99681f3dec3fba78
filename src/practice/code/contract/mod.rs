//! Finding out how a program is called.

pub mod answer;
pub mod calls;
pub mod evidence;
pub mod find;
pub mod link;
pub mod table;
