//! The Z algorithm finds, at each position of a string, how many letters equal the pattern's beginning.
//!
//! Books run it on the pattern, a separator and the text, joined into one string. That is the same as running it
//! first on the pattern and then on the text, because no match passes the separator. We show it that way, so that
//! the stage looks like the other algorithms'. A test against the separator is not counted as a comparison.

mod guide;
mod pictures;

use super::search::{Input, Matcher};
use super::turn::{Attempt, Closing, Counts, Moment, Turn};
use super::{Adjustable, Description, Examples, walk};
use crate::engine::Symbol;
use crate::watch::examples::Example;
use crate::words::prose::{count, phrase, say};

pub const DESCRIPTION: Description = Description {
    record: |input, _| walk::record(Z::new(input)),
    adjustable: Adjustable::Nothing,
    examples: |_| Examples {
        typical: Example::new(
            "aabcaabxaabcaabc",
            "aabcaabc",
            phrase!("Values are copied and extended" | "有的值照抄，有的值还要延长"),
        )
        .finding_all(),
        best: Example::new(
            "abcdabcdabcdabcd",
            "abcde",
            phrase!("Best case: most values are copied" | "最好情况：多数值直接照抄"),
        ),
        worst: Example::new(
            "aaaaaaaaaaaaaa",
            "ab",
            phrase!("Worst case: two comparisons for each letter" | "最坏情况：每个字符比较两次"),
        ),
    },
    why_ahead: |totals, lang| {
        say!(
            lang,
            "Like KMP, it never finds a letter of the text equal twice. It copies {0} of its {1} values without comparing, and stops once the pattern no longer fits."
                | "和 KMP 一样，主串的字符比出相等后就不再比。它的 {1} 个值中有 {0} 个直接照抄，而且放不下模式串时就停止。",
            count(totals.alignments - totals.tried),
            count(totals.alignments)
        )
    },
};

/// Of all matches with the pattern's beginning so far, the one that reaches furthest right.
#[derive(Clone, Copy, Debug, Default)]
pub struct ZBox {
    left: usize,
    /// The position after its last letter.
    right: usize,
}

impl ZBox {
    /// The index in the pattern that corresponds to `position`, if that is inside the box.
    fn twin(self, position: usize) -> Option<usize> {
        (position < self.right).then(|| position - self.left)
    }

    /// The box after a match of `length` letters has been found at `position`.
    fn after(self, position: usize, length: usize) -> Self {
        if length > 0 && position + length > self.right {
            Self { left: position, right: position + length }
        } else {
            self
        }
    }
}

/// The Z value that an attempt finds.
fn value(attempt: &Attempt) -> usize {
    attempt.known + attempt.equal
}

/// Finds the value at `start` of `string`. `z` must have the pattern's values up to the box's length.
fn attempt(string: &[Symbol], pattern: &[Symbol], z: &[usize], start: usize, zbox: ZBox) -> (Attempt, ZBox) {
    let in_box = zbox.right.saturating_sub(start);
    let known = zbox.twin(start).map_or(0, |twin| z[twin].min(in_box));
    let mut attempt = Attempt { has_opening: true, known, slide: 1, ..Attempt::default() };
    // Nothing is known about the letters past the box, so a match that reaches its end may go on.
    if known == in_box {
        let pairs = string[start + known..].iter().zip(&pattern[known..]);
        attempt.equal = pairs.clone().take_while(|(a, b)| a == b).count();
        attempt.fails = attempt.equal < pairs.len();
        attempt.is_match = value(&attempt) == pattern.len();
        attempt.closing = (attempt.comparisons() > 0 && !attempt.is_match).then_some(Closing::Entry);
    }
    (attempt, zbox.after(start, value(&attempt)))
}

/// The Z values of `pattern`, and the turns that find them. The first value is not used, and is left at 0.
pub(super) fn z_function(pattern: &[Symbol]) -> (Vec<usize>, Vec<Turn<ZBox>>) {
    let (mut z, mut turns) = (vec![0], Vec::new());
    let (mut zbox, mut before) = (ZBox::default(), Counts::default());
    for start in 1..pattern.len() {
        let (attempt, next) = attempt(pattern, pattern, &z, start, zbox);
        let turn = Turn { start, memory: zbox, before, attempt };
        (zbox, before) = (next, turn.after());
        z.push(value(&attempt));
        turns.push(turn);
    }
    (z, turns)
}

struct Z {
    input: Input,
    z: Vec<usize>,
    building: Vec<Turn<ZBox>>,
}

impl Z {
    fn new(input: Input) -> Self {
        let (z, building) = z_function(&input.needle);
        Self { input, z, building }
    }

    /// What has happened by the end of the pattern's own values.
    fn built(&self) -> Counts {
        self.building.last().map(Turn::after).unwrap_or_default()
    }

    /// The turn and the moment of table step `number`. The last table step has none.
    fn building_at(&self, number: usize) -> Option<(&Turn<ZBox>, Moment)> {
        let turn = self.building.get(self.building.partition_point(|turn| turn.after().steps <= number))?;
        Some((turn, turn.attempt.moment(number - turn.before.steps)))
    }

    /// KMP's prefix table. The longest border that ends at an index is the leftmost match that covers it.
    fn prefix_table(&self) -> Vec<i32> {
        let mut lengths = vec![0];
        for start in 1..self.z.len() {
            lengths.extend((lengths.len()..start + self.z[start]).map(|end| (end + 1 - start) as i32));
            lengths.resize(lengths.len().max(start + 1), 0);
        }
        lengths
    }
}

impl Matcher for Z {
    type Memory = ZBox;

    fn input(&self) -> &Input {
        &self.input
    }

    fn attempt(&self, start: usize, zbox: ZBox) -> (Attempt, ZBox) {
        attempt(self.input.text.symbols(), &self.input.needle, &self.z, start, zbox)
    }
}
