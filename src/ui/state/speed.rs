//! Playback speeds.

use std::time::Duration;

use crate::words::prose::{Phrase, phrase};

/// [`Speed::Max`] finishes any run in at most about this time.
const FASTEST_RUN: Duration = Duration::from_secs(6);
/// The shortest time between two updates during playback.
const FRAME: Duration = Duration::from_millis(25);

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Speed {
    Half,
    #[default]
    Normal,
    Double,
    Quadruple,
    Fast,
    VeryFast,
    Max,
}

/// Playback repeatedly waits for `wait` and then advances by `steps`.
pub struct Pace {
    pub wait: Duration,
    pub steps: u64,
}

impl Speed {
    pub const TITLES: [(Self, &Phrase); 7] = [
        (Self::Half, phrase!("0.5×")),
        (Self::Normal, phrase!("1×")),
        (Self::Double, phrase!("2×")),
        (Self::Quadruple, phrase!("4×")),
        (Self::Fast, phrase!("20×")),
        (Self::VeryFast, phrase!("500×")),
        (Self::Max, phrase!("Max" | "最快")),
    ];

    /// The pace for a run of `length` steps.
    pub fn pace(self, length: u64) -> Pace {
        const MINUTE: u64 = 60_000;
        const SLOWEST_MAX: u64 = 120_000;
        let steps_a_minute = match self {
            Self::Half => 30,
            Self::Normal => 60,
            Self::Double => 120,
            Self::Quadruple => 240,
            Self::Fast => 1_200,
            Self::VeryFast => 30_000,
            Self::Max => (length * MINUTE / FASTEST_RUN.as_millis() as u64).max(SLOWEST_MAX),
        };
        let wait = Duration::from_millis(MINUTE / steps_a_minute).max(FRAME);
        Pace { wait, steps: (steps_a_minute * wait.as_millis() as u64).div_ceil(MINUTE) }
    }
}
