//! A small seeded generator (SplitMix64).
//!
//! It is written out rather than taken from a crate because links name exercises by seed: the
//! numbers it gives, and the order in which they are drawn, must never change.

pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// A number from 0 up to but not including `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut z = self.0;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ (z >> 31)) % bound as u64) as usize
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// One of the first `letters` letters of the alphabet.
    pub fn letter(&mut self, letters: usize) -> char {
        char::from(b'a' + self.below(letters) as u8)
    }

    /// A pattern that often repeats its own beginning, so that it has borders.
    pub fn pattern(&mut self, length: usize, letters: usize) -> String {
        let mut pattern = String::from("a");
        while pattern.len() < length {
            if pattern.len() > 1 && self.below(2) == 0 {
                pattern.extend_from_within(..=self.below(pattern.len()));
            }
            pattern.push(self.letter(letters));
        }
        pattern.truncate(length);
        // As in a textbook, `b` appears before `c`.
        if pattern.trim_start_matches('a').starts_with('c') {
            let swap = |letter| match letter {
                'b' => 'c',
                'c' => 'b',
                other => other,
            };
            return pattern.chars().map(swap).collect();
        }
        pattern
    }

    /// Makes a text of `false_starts` prefixes of `pattern`, some followed by a random letter, and then the
    /// whole pattern.
    pub fn text(&mut self, pattern: &str, false_starts: usize, letters: usize) -> String {
        let mut text = String::new();
        for _ in 0..false_starts {
            text.push_str(&pattern[..2 + self.below(pattern.len() - 2)]);
            if self.below(3) == 0 {
                text.push(self.letter(letters));
            }
        }
        text + pattern
    }
}
