//! Brute force, counted without being run.
//!
//! At the input limits it would make 10¹⁰ comparisons. The Z-function gives the number of equal
//! characters at every alignment in `O(n + m)`, and that fixes each comparison it would make.

use std::ops::Range;

use super::{Find, Symbol};

/// Alignments between two running totals.
const STRIDE: usize = 256;

#[derive(Debug)]
pub(crate) struct BruteForce {
    m: usize,
    /// The equal characters at each alignment that is tried.
    lengths: Vec<u32>,
    /// The comparisons at each further alignment, for the loop that runs on until the text ends.
    overhang: Vec<usize>,
    /// The comparisons made before every [`STRIDE`]th alignment.
    totals: Vec<u64>,
}

impl BruteForce {
    pub(super) fn new(text: &[Symbol], pattern: &[Symbol], find: Find) -> Self {
        let m = pattern.len();
        let fitting = if m == 0 { 0 } else { (text.len() + 1).saturating_sub(m) };
        let own = common_prefixes(pattern, pattern, m, None);
        let starts = if fitting == 0 { 0 } else { text.len() };
        let mut lengths = common_prefixes(text, pattern, starts, Some(&own));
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

    /// The comparisons and the alignments of the loop that stops only when the text ends.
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

/// The costs of the text's last alignments, whose equal characters are `lengths`. They end with the
/// first that runs out of text rather than into a mismatch.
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

/// For each of the first `count` positions of `text`, how many characters from there equal the
/// pattern's first. `own` is this same list for the pattern itself, unless that is being computed.
fn common_prefixes(text: &[Symbol], pattern: &[Symbol], count: usize, own: Option<&[u32]>) -> Vec<u32> {
    let mut lengths = vec![pattern.len() as u32; count];
    // The match that reaches furthest so far.
    let (mut left, mut right) = (0, 0);
    // Against itself, the pattern's first length is already right, and would stop the others being found.
    let first = if own.is_some() { 0 } else { 1 };
    for start in first..count {
        let mut length = 0;
        if start < right {
            length = (own.unwrap_or(&lengths)[start - left] as usize).min(right - start);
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
