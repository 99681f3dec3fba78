//! Rabin–Karp reads each window of the text as a number, and compares letters only where that number's remainder,
//! the hash, equals the pattern's.

mod guide;
mod pictures;

use super::search::{Input, Matcher};
use super::turn::Attempt;
use super::{Adjustable, Description, Examples, Settings, walk};
use crate::engine::{Symbol, Text};
use crate::watch::examples::Example;
use crate::words::prose::{count, phrase, say};

pub const DESCRIPTION: Description = Description {
    record: |input, settings| walk::record(RabinKarp::new(input, settings)),
    adjustable: Adjustable::BaseAndModulus,
    examples: |_| Examples {
        typical: Example::new(
            "2359023141526739921",
            "31415",
            phrase!(
                "CLRS’s example: a match and a spurious hit" | "《算法导论》的例子：一次匹配，一次伪命中"
            ),
        )
        .finding_all(),
        best: Example::new(
            "aaaaaaaaaaaaab",
            "aaaaab",
            phrase!("Best case: only the match has an equal hash" | "最好情况：只有匹配处哈希值相等"),
        ),
        worst: Example::new(
            "aaaaaaaaaaaaaa",
            "aaaaa",
            phrase!("Worst case: every hash is equal" | "最坏情况：哈希值处处相等"),
        )
        .finding_all(),
    },
    why_ahead: |totals, lang| {
        say!(
            lang,
            "It compares letters in only {0} of its {1} windows, where the hashes are equal. But it works out a hash for every window, and that work is not counted."
                | "在 {1} 个窗口中，它只在哈希值相等的 {0} 个里比较字符。不过每个窗口都要算一次哈希值，这部分工作没有计入。",
            count(totals.tried),
            count(totals.alignments)
        )
    },
};

/// How strings become hashes.
#[derive(Clone, Copy)]
pub struct Hashing {
    /// If true, a letter's value is its digit. Otherwise it is its code point.
    reads_digits: bool,
    pub base: u32,
    pub modulus: u32,
}

impl Hashing {
    /// Strings of digits get the numbers of CLRS, unless `settings` has others.
    pub fn new(text: &Text, pattern: &Text, settings: Settings) -> Self {
        let is_digit = |symbol: &Symbol| (Symbol::from('0')..=Symbol::from('9')).contains(symbol);
        let reads_digits = pattern.symbols().iter().chain(text.symbols()).all(is_digit);
        let (base, modulus) = if reads_digits { (10, 13) } else { (256, 101) };
        Self {
            reads_digits,
            base: settings.base.unwrap_or(base),
            modulus: settings.modulus.unwrap_or(modulus),
        }
    }

    fn value(&self, symbol: Symbol) -> u32 {
        if self.reads_digits { symbol - Symbol::from('0') } else { symbol }
    }

    /// Adds a letter with this `value` at the right end of a string whose hash is `hash`.
    fn append(&self, hash: i64, value: u32) -> u32 {
        (hash * i64::from(self.base) + i64::from(value)).rem_euclid(self.modulus.into()) as u32
    }

    fn hash(&self, letters: &[Symbol]) -> u32 {
        letters.iter().fold(0, |hash, &symbol| self.append(hash.into(), self.value(symbol)))
    }

    /// The hash after the letter `out`, whose weight is `weight`, has left the window and `new` has entered it.
    fn roll(&self, hash: u32, weight: u32, out: Symbol, new: Symbol) -> u32 {
        let rest =
            (i64::from(hash) - i64::from(self.value(out)) * i64::from(weight)) % i64::from(self.modulus);
        self.append(rest, self.value(new))
    }
}

struct RabinKarp {
    input: Input,
    hashing: Hashing,
    /// The pattern's hash.
    target: u32,
    /// The weight of a window's first letter: the base to the power m − 1, modulo the modulus.
    weight: u32,
}

/// The hashes of the previous window and of this one.
#[derive(Clone, Copy, Default)]
struct Hashes {
    previous: u32,
    current: u32,
}

impl RabinKarp {
    fn new(input: Input, settings: Settings) -> Self {
        let hashing = Hashing::new(&input.text, &input.pattern, settings);
        let weight = (1..input.m()).fold(1, |power: u32, _| hashing.append(power.into(), 0));
        Self { target: hashing.hash(&input.needle), input, hashing, weight }
    }
}

impl Matcher for RabinKarp {
    type Memory = Hashes;

    fn input(&self) -> &Input {
        &self.input
    }

    fn first_memory(&self) -> Hashes {
        Hashes { previous: 0, current: self.hashing.hash(&self.input.text.symbols()[..self.input.m()]) }
    }

    fn attempt(&self, start: usize, Hashes { current, .. }: Hashes) -> (Attempt, Hashes) {
        let attempt =
            if current == self.target { self.input.compare_rightwards(start) } else { Attempt::default() };
        let entering = self.input.text.symbols().get(start + self.input.m());
        let next =
            entering.map_or(0, |&new| self.hashing.roll(current, self.weight, self.input.letter(start), new));
        (Attempt { has_opening: true, slide: 1, ..attempt }, Hashes { previous: current, current: next })
    }
}
