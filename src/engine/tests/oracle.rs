//! The definitions, written as simply as possible and without the engine's algorithms. They handle only
//! ASCII.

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

/// How far the pattern moves after a mismatch at `j`, or after a match if `j` is the pattern's length.
pub fn slide(p: &str, table: Table, j: usize) -> usize {
    fallback(p, table, j).map_or(j + 1, |kept| j - kept)
}

/// The table with this `key`, as `docs/tables.md` defines it.
pub fn table(p: &str, key: &str, find: Find) -> Vec<i32> {
    let m = p.len();
    let next = |j| fallback(p, Table::Next, j).map_or(-1, |k| k as i32);
    let nextval = |j| fallback(p, Table::Nextval, j).map_or(-1, |k| k as i32);
    let len = if find == Find::All { m + 1 } else { m };
    match key {
        "next" => (0..len).map(next).collect(),
        "next1" => (0..len).map(|j| next(j) + 1).collect(),
        "nextval" => (0..len).map(nextval).collect(),
        "nextval1" => (0..len).map(|j| nextval(j) + 1).collect(),
        "next0" => (0..len).map(|j| next(j).max(0)).collect(),
        "pi" | "pi1" => (1..=m).map(next).collect(),
        "pi-minus-one" => (1..=m).map(|j| next(j) - 1).collect(),
        _ => panic!("the oracle has no definition of {key}"),
    }
}

/// The value of a book's `j` when `matched` characters have matched.
pub fn pointer(key: &str, matched: usize) -> i32 {
    match key {
        "next1" | "nextval1" => matched as i32 + 1,
        "pi-minus-one" => matched as i32 - 1,
        _ => matched as i32,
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

/// The comparisons and alignments of the brute force that runs until the text ends.
pub fn brute_force_to_the_end(t: &str, p: &str, find: Find) -> (u64, usize) {
    let (t, p) = (t.as_bytes(), p.as_bytes());
    let (mut i, mut j, mut comparisons, mut alignments) = (0, 0, 0, 0);
    while p.len() <= t.len() && i < t.len() {
        comparisons += 1;
        alignments += usize::from(j == 0);
        (i, j) = if t[i] == p[j] { (i + 1, j + 1) } else { (i - j + 1, 0) };
        if j == p.len() && find == Find::First {
            break;
        } else if j == p.len() {
            (i, j) = (i - j + 1, 0);
        }
    }
    (comparisons, alignments)
}

/// The table with this `key`, derived from the border lengths `pi`. The lengths need not be correct.
pub fn table_from_pi(p: &str, pi: &[usize], key: &str) -> Vec<i32> {
    let pi: Vec<_> = pi.iter().map(|&length| length as i32).collect();
    let next = [&[-1], &pi[..p.len() - 1]].concat();
    let mut nextval = next.clone();
    for j in 1..p.len() {
        let k = next[j] as usize;
        if p[j..=j] == p[k..=k] {
            nextval[j] = nextval[k];
        }
    }
    let plus = |values: Vec<i32>, amount: i32| values.iter().map(|value| value + amount).collect();
    match key {
        "next" => next,
        "next1" => plus(next, 1),
        "nextval" => nextval,
        "nextval1" => plus(nextval, 1),
        "next0" => [&[0], &next[1..]].concat(),
        "pi" | "pi1" => pi,
        "pi-minus-one" => plus(pi, -1),
        _ => panic!("the oracle has no definition of {key}"),
    }
}
