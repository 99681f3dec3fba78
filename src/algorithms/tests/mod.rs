mod oracle;
mod programs;
mod results;
mod screens;

use std::sync::Arc;

use super::{Algorithm, Record, Rule, Settings, record};
use crate::engine::Find;
use crate::watch::Run;
use crate::watch::notation::NEXT;
use crate::words::keyed::Keyed;

/// An algorithm with its settings.
type Variant = (Algorithm, Settings);

fn plain(algorithm: Algorithm) -> Variant {
    (algorithm, Settings::default())
}

fn boyer_moore(rule: Rule) -> Variant {
    (Algorithm::BoyerMoore, Settings { rule, ..Settings::default() })
}

/// Every algorithm and rule. With the small modulus, spurious hits are common.
fn variants() -> Vec<Variant> {
    let mut all: Vec<_> = Algorithm::ALL[1..].iter().copied().map(plain).collect();
    all.extend([Rule::Galil, Rule::Strong].map(boyer_moore));
    all.push((Algorithm::RabinKarp, Settings { base: Some(2), modulus: Some(3), ..Settings::default() }));
    all
}

fn run((algorithm, settings): Variant, text: &str, pattern: &str, find: Find) -> Arc<dyn Record> {
    record(&Run::of(text, pattern, &NEXT, find), algorithm, settings).unwrap()
}

/// Every string of `letters` whose length is in `lengths`.
fn strings(letters: &str, lengths: std::ops::RangeInclusive<usize>) -> Vec<String> {
    let longer = |all: &Vec<String>| {
        Some(all.iter().flat_map(|it| letters.chars().map(move |last| format!("{it}{last}"))).collect())
    };
    let by_length = std::iter::successors(Some(vec![String::new()]), longer);
    by_length.take(lengths.end() + 1).skip(*lengths.start()).flatten().collect()
}
