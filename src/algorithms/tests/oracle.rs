//! Each algorithm written straight from its definition, with no table and no thought for speed.

use super::Variant;
use crate::algorithms::{Algorithm, Rule};
use crate::engine::Find;

#[derive(Debug, Default, PartialEq)]
pub struct Result {
    pub alignments: Vec<usize>,
    /// Each comparison, as an index in the text and one in the pattern.
    pub pairs: Vec<(usize, usize)>,
    pub matches: Vec<usize>,
}

fn last(letters: &[u8], letter: u8) -> i64 {
    letters.iter().rposition(|&other| other == letter).map_or(-1, |index| index as i64)
}

fn period(p: &[u8]) -> usize {
    (1..).find(|&d| p.starts_with(&p[d..])).unwrap()
}

pub fn good_suffix(p: &[u8], j: usize) -> usize {
    let agrees = |d: usize| (j + 1..p.len()).all(|k| k < d || p[k - d] == p[k]);
    (1..).find(|&d| agrees(d) && (j < d || p[j - d] != p[j])).unwrap()
}

pub fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    (0..=a.len().min(b.len())).rfind(|&len| a[..len] == b[..len]).unwrap()
}

pub fn hash(letters: &[u8], (_, settings): Variant) -> u32 {
    let (base, modulus) = (u128::from(settings.base.unwrap_or(256)), settings.modulus.unwrap_or(101));
    let number: u128 =
        (0..).zip(letters.iter().rev()).map(|(power, &it)| u128::from(it) * base.pow(power)).sum();
    (number % u128::from(modulus)) as u32
}

/// The strings are of letters, not digits.
pub fn search(variant: Variant, t: &[u8], p: &[u8], find: Find) -> Result {
    let ((algorithm, settings), m) = (variant, p.len());
    let (mut result, mut s) = (Result::default(), 0);
    while s + m <= t.len() && (find == Find::All || result.matches.is_empty()) {
        let follows_match =
            result.matches.last().is_some() && result.matches.last() == result.alignments.last();
        let order: Vec<usize> = match algorithm {
            Algorithm::BoyerMoore if settings.rule == Rule::Galil && follows_match => {
                (m - period(p)..m).rev().collect()
            }
            Algorithm::BoyerMoore | Algorithm::Horspool => (0..m).rev().collect(),
            Algorithm::RabinKarp if hash(&t[s..s + m], variant) != hash(p, variant) => Vec::new(),
            Algorithm::Z => {
                let ends = (0..s).map(|left| (left + common_prefix(&t[left..], p), std::cmp::Reverse(left)));
                match ends.max().filter(|&(right, _)| right > s) {
                    Some((right, left)) if s + common_prefix(&p[s - left.0..], p) < right => Vec::new(),
                    Some((right, _)) => (right - s..m).collect(),
                    None => (0..m).collect(),
                }
            }
            _ => (0..m).collect(),
        };
        let mut failed = None;
        for j in order {
            result.pairs.push((s + j, j));
            if t[s + j] != p[j] {
                failed = Some(j);
                break;
            }
        }
        result.alignments.push(s);
        result.matches.extend(t[s..].starts_with(p).then_some(s));
        let bad_letter = |j: usize| j as i64 - last(p, t[s + j]);
        s += match (algorithm, settings.rule, failed) {
            (Algorithm::BoyerMoore, Rule::Strong, Some(j)) => bad_letter(j).max(good_suffix(p, j) as i64),
            (Algorithm::BoyerMoore, _, Some(j)) => bad_letter(j).max(1),
            (Algorithm::BoyerMoore, Rule::Galil | Rule::Strong, None) => period(p) as i64,
            (Algorithm::Horspool, ..) => m as i64 - 1 - last(&p[..m - 1], t[s + m - 1]),
            (Algorithm::Sunday, ..) => t.get(s + m).map_or(1, |&past| m as i64 - last(p, past)),
            _ => 1,
        } as usize;
    }
    result
}
