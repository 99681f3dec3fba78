//! The cards of the Compare view, which compare KMP with the other algorithms.

pub mod race;
pub(super) mod runs;
pub(super) mod scaling;
pub(super) mod totals;
pub(super) mod winner;

use std::sync::Arc;

use crate::algorithms::{self, Algorithm, Record, Settings};
use crate::engine::Trace;
use crate::words::keyed::Keyed;

/// The runs of the algorithms other than KMP and brute force, whose counts `trace` has itself.
fn others(trace: &Trace, settings: Settings) -> impl Iterator<Item = (Algorithm, Arc<dyn Record>)> {
    let algorithms = Algorithm::ALL.iter().copied().filter(|&algorithm| algorithm != Algorithm::BruteForce);
    algorithms.filter_map(move |algorithm| Some((algorithm, algorithms::record(trace, algorithm, settings)?)))
}
