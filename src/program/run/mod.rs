//! The interpreter: one machine for all languages, which consults `semantics.rs` where they differ.
//!
//! Values are `Copy`, and point into arenas that last as long as one run. Every run is bounded in
//! steps, depth, memory and output.

mod assignments;
mod caller;
mod calls;
mod closures;
mod construction;
mod copies;
mod equality;
mod expressions;
mod functions;
mod generators;
mod halt;
mod heap;
mod job;
mod library;
mod log;
mod machine;
mod notation;
mod operators;
mod outcome;
mod places;
mod semantics;
mod statements;
mod types;
mod value;

pub use self::halt::{Cause, Halt};
pub use self::job::{Argument, Call, Job, Layout, Piece, Start};
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(super) use self::library::{CALLED, tables::entries};
pub use self::log::{Event, EventKind, Facts, Operand, TableView};
pub use self::machine::MOST_STEPS;
pub use self::outcome::{Datum, Outcome};
pub use self::value::Side;
