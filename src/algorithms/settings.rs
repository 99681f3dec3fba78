//! The choices that some algorithms offer.

use std::ops::RangeInclusive;

use crate::words::keyed::keyed;
use crate::words::prose::{Phrase, phrase};

/// With these limits, the rolling hash fits in 64 bits at every stage, in the page and in the listings.
pub const BASES: RangeInclusive<u32> = 2..=2_000_000;
pub const MODULI: RangeInclusive<u32> = 2..=2_000_000_000;

keyed! {
    /// How Boyer–Moore chooses its slides.
    pub enum Rule {
        Last = "last",
        Galil = "galil",
        Strong = "strong",
    }
}

impl Rule {
    pub fn title(self) -> &'static Phrase {
        match self {
            Self::Last => phrase!("Bad letter rule" | "坏字符规则"),
            Self::Galil => phrase!("With Galil’s rule" | "加 Galil 规则"),
            Self::Strong => phrase!("With good suffix" | "加好后缀规则"),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Settings {
    pub rule: Rule,
    /// Rabin–Karp's base and modulus. `None` is the usual value for the input.
    pub base: Option<u32>,
    pub modulus: Option<u32>,
}

/// The settings that an algorithm reads.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Adjustable {
    Nothing,
    Rule,
    BaseAndModulus,
}
