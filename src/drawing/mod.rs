//! Pictures and pages as plain data: shapes, plots, blocks, and the stage.

pub mod block;
pub mod motion;
pub mod page;
pub mod picture;
pub mod plot;
pub mod snapshot;
pub mod stage;
mod table;
