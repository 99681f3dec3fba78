//! Pictures and pages as plain data: shapes, plots, blocks, and the stage.

pub mod block;
pub mod overlap;
pub mod picture;
pub mod plot;
