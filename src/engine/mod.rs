//! KMP itself: characters, tables, the recorded run and the frame at any step.
//!
//! All indices here count from 0. This module does not depend on textbook notation, wording or the browser.

mod alignment;
mod automaton;
mod borders;
mod brute;
mod build;

mod frame;
mod landmarks;
mod reasons;
mod search;
mod step;
mod table;
mod text;
mod trace;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod tests;

pub(crate) use alignment::{Alignment, Outcome};
pub(crate) use borders::Borders;
pub(crate) use brute::BruteForce;

pub(crate) use frame::{Event, Fill, Frame, Pass, Under};
pub(crate) use reasons::Tally;
use search::Branch;
pub(crate) use step::Step;
pub use table::{Find, Table};
pub use text::Text;
pub(crate) use text::{Splitter, Symbol};
pub use trace::Trace;
