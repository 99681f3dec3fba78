//! Counts the comparisons of the brute-force search without running it.
//!
//! On the largest input, brute force would make 10¹⁰ comparisons. The Z-function gives the number of equal
//! characters at every alignment in `O(n + m)`, and those numbers determine every comparison.

use std::ops::Range;

use super::{Find, Symbol};

/// The number of alignments between two stored running totals.
const STRIDE: usize = 256;

#[derive(Debug)]
pub(crate) struct BruteForce {
    m: usize,
    /// The number of equal characters at each alignment that is tried.
    lengths: Vec<u32>,
    /// The number of comparisons at each alignment where the pattern reaches past the end of the text. Only
    /// the variant of the loop that runs until the text ends makes them.
    overhang: Vec<usize>,
    /// The comparisons made before every [`STRIDE`]th alignment.
    totals: Vec<u64>,
}

impl BruteForce {
    pub(super) fn new(text: &[Symbol], pattern: &[Symbol], find: Find) -> Self {
        let m = pattern.len();
        let fitting = if m == 0 { 0 } else { (text.len() + 1).saturating_sub(m) };
        let pattern_z = common_prefixes(pattern, pattern, m, None);
        let starts = if fitting == 0 { 0 } else { text.len() };
        let mut lengths = common_prefixes(text, pattern, starts, Some(&pattern_z));
        let mut overhang = overhang(&lengths.split_off(fitting));
        if find == Find::First
            && let Some(first) = lengths.iter().position(|&length| length as usize == m)
        {
            lengths.truncate(first + 1);
            overhang.clear();
        }
        let mut brute = Self { m, lengths, overhang, totals: vec![0] };
        for block in 0..brute.alignments() / STRIDE {
            brute.totals.push(brute.totals[block] + brute.sum(block * STRIDE..(block + 1) * STRIDE));
        }
        brute
    }

    pub fn alignments(&self) -> usize {
        self.lengths.len()
    }

    pub fn comparisons(&self) -> u64 {
        self.comparisons_before(self.alignments())
    }

    /// Counts the comparisons and the alignments of the variant of the loop that runs until the text ends.
    pub fn cost_to_the_end(&self) -> (u64, usize) {
        let further: u64 = self.overhang.iter().map(|&cost| cost as u64).sum();
        (self.comparisons() + further, self.alignments() + self.overhang.len())
    }

    /// The comparisons made at the alignments before `start`.
    pub fn comparisons_before(&self, start: usize) -> u64 {
        let start = start.min(self.alignments());
        self.totals[start / STRIDE] + self.sum(start / STRIDE * STRIDE..start)
    }

    /// The `i` and `j` of comparison number `index`.
    pub fn pair(&self, index: u64) -> Option<(usize, usize)> {
        let block = self.totals.partition_point(|&total| total <= index) - 1;
        let mut j = index - self.totals[block];
        for start in block * STRIDE..self.alignments() {
            match j.checked_sub(self.cost(start) as u64) {
                Some(rest) => j = rest,
                None => return Some((start + j as usize, j as usize)),
            }
        }
        None
    }

    /// The text positions that are compared at alignment `start`.
    pub fn compared(&self, start: usize) -> Range<usize> {
        if start < self.alignments() { start..start + self.cost(start) } else { 0..0 }
    }

    /// The comparisons made at one alignment.
    pub fn cost(&self, start: usize) -> usize {
        (self.lengths[start] as usize + 1).min(self.m)
    }

    fn sum(&self, starts: Range<usize>) -> u64 {
        starts.map(|start| self.cost(start) as u64).sum()
    }
}

/// Counts the comparisons at each alignment where the pattern reaches past the end of the text, given their
/// numbers of equal characters. The loop stops at the first one that reaches the end without a mismatch.
fn overhang(lengths: &[u32]) -> Vec<usize> {
    let mut costs = Vec::new();
    for (start, &length) in lengths.iter().enumerate() {
        let left = lengths.len() - start;
        costs.push((length as usize + 1).min(left));
        if length as usize == left {
            break;
        }
    }
    costs
}

/// The Z-function: for each of the first `count` positions of `text`, the length of the longest prefix of
/// `pattern` that starts there. `pattern_z` is that list for the pattern itself, or `None` when computing it.
fn common_prefixes(text: &[Symbol], pattern: &[Symbol], count: usize, pattern_z: Option<&[u32]>) -> Vec<u32> {
    let mut lengths = vec![pattern.len() as u32; count];
    // The match that reaches furthest so far.
    let (mut left, mut right) = (0, 0);
    // When the pattern is compared with itself, position 0 is skipped. Its length is already right, and using
    // it as the furthest match would make each later position copy its own unfinished entry.
    let first = if pattern_z.is_some() { 0 } else { 1 };
    for start in first..count {
        let mut length = 0;
        if start < right {
            length = (pattern_z.unwrap_or(&lengths)[start - left] as usize).min(right - start);
        }
        while length < pattern.len() && text.get(start + length) == Some(&pattern[length]) {
            length += 1;
        }
        if start + length > right {
            (left, right) = (start, start + length);
        }
        lengths[start] = length as u32;
    }
    lengths
}
