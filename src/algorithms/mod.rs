//! The algorithms that are taught beside KMP. Indices count from 0 in all of them.
//!
//! Each has a folder, with a [`search::Matcher`] that does the work and a [`guide::Guide`] that explains it.
//! `walk/` turns those two into a walkthrough. `docs/architecture.md` says how to add an algorithm.

mod boyer_moore;
mod brute_force;
mod deciding_letter;
mod guide;
mod horspool;
mod letter_table;
mod programs;
mod rabin_karp;
mod search;
mod settings;
mod sight;
mod sunday;
mod turn;
mod walk;
mod z;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::ops::Range;
use std::sync::Arc;

pub use self::rabin_karp::Hashing;
use self::search::Input;
pub use self::search::MOST_COMPARISONS;
pub use self::settings::{Adjustable, BASES, MODULI, Rule, Settings};
use crate::engine::Trace;
use crate::watch::examples::Example;
use crate::watch::walkthrough::Details;
use crate::words::keyed::keyed;
use crate::words::prose::{Lang, Phrase, Prose, phrase};

/// Declares [`Algorithm`]. The titles are kept apart from the descriptions, so that the first page can list the
/// algorithms without loading their code.
macro_rules! algorithms {
    ($($variant:ident = $key:literal in $folder:ident, $title:expr;)*) => {
        keyed! {
            pub enum Algorithm { Kmp = "kmp", $($variant = $key),* }
        }

        impl Algorithm {
            pub fn title(self) -> &'static Phrase {
                match self {
                    Self::Kmp => phrase!("KMP"),
                    $(Self::$variant => $title),*
                }
            }

            /// KMP has none, because it has modules of its own.
            pub fn description(self) -> Option<&'static Description> {
                match self {
                    Self::Kmp => None,
                    $(Self::$variant => Some(&$folder::DESCRIPTION)),*
                }
            }
        }
    };
}

algorithms! {
    BruteForce = "brute-force" in brute_force, phrase!("Brute force" | "暴力匹配");
    BoyerMoore = "boyer-moore" in boyer_moore, phrase!("Boyer–Moore");
    Horspool = "horspool" in horspool, phrase!("Horspool");
    Sunday = "sunday" in sunday, phrase!("Sunday");
    RabinKarp = "rabin-karp" in rabin_karp, phrase!("Rabin–Karp");
    Z = "z" in z, phrase!("Z algorithm" | "Z 算法");
}

pub struct Description {
    record: fn(Input, Settings) -> Arc<dyn Record>,
    pub adjustable: Adjustable,
    pub examples: fn(Settings) -> Examples,
    /// Explains a run in which it makes fewer comparisons than KMP.
    pub why_ahead: fn(&Totals, Lang) -> Prose,
}

pub struct Examples {
    pub typical: Example,
    pub best: Example,
    pub worst: Example,
}

/// A finished run, with what Compare needs from it.
pub trait Record: Details {
    fn totals(&self) -> Totals;

    /// The comparisons made at the alignments before `start`. It is `None` if the run was cut before those ended.
    fn comparisons_before(&self, start: usize) -> Option<usize>;

    /// The text positions that are compared at alignment `start`.
    fn compared(&self, start: usize) -> Range<usize>;
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Totals {
    pub comparisons: usize,
    pub table_comparisons: usize,
    pub alignments: usize,
    /// The alignments at which something was compared.
    pub tried: usize,
    pub slides: usize,
    /// The sum of all slides.
    pub distance: usize,
    pub is_cut: bool,
}

/// Runs `algorithm` on the input of KMP's `trace`. It is `None` for KMP itself, and for an empty pattern.
pub fn record(trace: &Trace, algorithm: Algorithm, settings: Settings) -> Option<Arc<dyn Record>> {
    let description = algorithm.description().filter(|_| trace.m() > 0)?;
    Some((description.record)(Input::of(trace), settings))
}
