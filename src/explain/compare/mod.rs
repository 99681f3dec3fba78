//! The cards of the Compare view, which compare KMP with the other algorithms.

pub mod race;
pub(super) mod runs;
pub(super) mod scaling;
pub(super) mod totals;
pub(super) mod winner;

use std::sync::{Arc, OnceLock};

use crate::algorithms::{self, Algorithm, Record, Settings};
use crate::engine::Trace;
use crate::words::keyed::Keyed;

type Records = Vec<(Algorithm, Arc<dyn Record>)>;

/// The counts that take long on a long text. They are worked out once for an input and its settings.
#[derive(Default)]
pub struct Counted {
    others: OnceLock<Records>,
    growth: OnceLock<Vec<scaling::Costs>>,
}

impl Counted {
    fn others(&self, trace: &Trace, settings: Settings) -> &Records {
        self.others.get_or_init(|| others(trace, settings))
    }
}

/// The runs of the algorithms other than KMP and brute force, whose counts `trace` has itself.
fn others(trace: &Trace, settings: Settings) -> Records {
    let algorithms = Algorithm::ALL.iter().copied().filter(|&algorithm| algorithm != Algorithm::BruteForce);
    algorithms
        .filter_map(|algorithm| Some((algorithm, algorithms::record(trace, algorithm, settings)?)))
        .collect()
}
