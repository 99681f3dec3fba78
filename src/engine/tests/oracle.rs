//! The definitions, written as slowly and plainly as possible. ASCII only; no engine code.

use crate::engine::{Find, Table};

/// The lengths of all borders of `s`, longest first.
pub fn borders(s: &str) -> Vec<usize> {
    (0..s.len()).rev().filter(|&k| s[..k] == s[s.len() - k..]).collect()
}

/// Where `j` goes after a mismatch at `j`, or after a match if `j` is the pattern's length.
pub fn fallback(p: &str, table: Table, j: usize) -> Option<usize> {
    let refined = matches!(table, Table::Nextval | Table::Nextval1) && j < p.len();
    borders(&p[..j]).into_iter().find(|&k| !refined || p[k..=k] != p[j..=j])
}

pub fn table(p: &str, table: Table, find: Find) -> Vec<i32> {
    let after = |j| fallback(p, table, j).map_or(-1, |k| k as i32);
    let len = p.len() + usize::from(find == Find::All);
    match table {
        Table::Next | Table::Nextval => (0..len).map(after).collect(),
        Table::Next1 | Table::Nextval1 => (0..len).map(|j| after(j) + 1).collect(),
        Table::Pi => (1..=p.len()).map(after).collect(),
        Table::PiMinusOne => (1..=p.len()).map(|j| after(j) - 1).collect(),
    }
}

pub fn matches(t: &str, p: &str, find: Find) -> Vec<usize> {
    let limit = if find == Find::First { 1 } else { usize::MAX };
    (0..t.len()).filter(|&s| t[s..].starts_with(p)).take(limit).collect()
}

/// The pairs KMP compares, found by trying each alignment that the definition allows.
pub fn kmp_pairs(t: &str, p: &str, table: Table, find: Find) -> Vec<(usize, usize)> {
    let mut pairs = Vec::new();
    let (mut start, mut known) = (0, 0);
    while p.len() <= t.len() && start + known < t.len() {
        let equal = t[start..].bytes().zip(p.bytes()).take_while(|(a, b)| a == b).count();
        let tested = (known..=equal).filter(|&j| j < p.len() && start + j < t.len());
        pairs.extend(tested.map(|j| (start + j, j)));
        if equal == p.len() && find == Find::First || start + equal == t.len() {
            break;
        }
        (start, known) = fallback(p, table, equal).map_or((start + equal + 1, 0), |k| (start + equal - k, k));
    }
    pairs
}

pub fn brute_force_pairs(t: &str, p: &str, find: Find) -> Vec<(usize, usize)> {
    let mut pairs = Vec::new();
    for start in (0..t.len()).filter(|start| start + p.len() <= t.len()) {
        let matched = (0..p.len()).all(|j| {
            pairs.push((start + j, j));
            t.as_bytes()[start + j] == p.as_bytes()[j]
        });
        if matched && find == Find::First {
            break;
        }
    }
    pairs
}
