//! Which candidate is the table. Its shape and its label decide, never whether it is right.

use std::collections::HashSet;

use super::candidates::{self, Candidate, Origin};
use super::items::{self, Item, Line, Token};
use super::{Unreadable, unfinished};
use crate::engine::Text;

/// What a table is called, or the learner's answer.
#[rustfmt::skip]
const TABLE_NAMES: [&str; 14] =
    ["next", "nxt", "pi", "π", "lps", "fail", "pmt", "table", "前缀表", "部分匹配", "失效", "mine", "answer", "答案"];
/// Labels of the indices or of the pattern, rather than of the values.
const HEADERS: [&str; 14] = [
    "i",
    "j",
    "k",
    "q",
    "index",
    "position",
    "下标",
    "序号",
    "编号",
    "位置",
    "pattern",
    "char",
    "模式",
    "模式串",
];
/// Words that mark a `next` table as `nextval`, and words that take this back, as in 优化前.
const REFINED: [&str; 7] = ["optimi", "improved", "refined", "优化", "改进", "修正", "改良"];
const NOT_YET: [&str; 6] = ["unoptimi", "unimproved", "unrefined", "before", "未", "前"];
/// The most candidates that are offered when several could be meant.
const OFFERED: usize = 4;

/// How much a candidate looks like a table for the pattern.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shape {
    Other,
    /// It has an entry for each character, and perhaps one more.
    RightLength,
    /// Besides, no entry points ahead of itself.
    Possible,
}

/// The table for `pattern` in `typed`: `nextval` rather than `next` if it `is_refined`. If several
/// parts could still be it, `meant` says which.
pub fn table(
    typed: &str,
    pattern: &Text,
    is_refined: bool,
    meant: Option<usize>,
) -> Result<Candidate, Unreadable> {
    let m = pattern.len();
    let lines = items::lines(typed)?;
    let (written_out, faulty): (Vec<_>, Vec<_>) =
        candidates::assignments(&lines).into_iter().partition(Result::is_ok);
    let mut all: Vec<_> = written_out.into_iter().flatten().collect();
    all.extend(
        [
            candidates::rows,
            candidates::paired_rows,
            candidates::worded_rows,
            candidates::wrapped_rows,
            candidates::columns,
        ]
        .into_iter()
        .flat_map(|find| find(&lines)),
    );
    all.iter_mut().for_each(|candidate| drop_unused_slots(candidate, m));
    let unfinished = unfinished::row(&lines, m);
    let Some(all) = without_headers(all, &lines, pattern) else {
        return Err(unfinished.unwrap_or(Unreadable::OnlyIndices));
    };

    let best = all.iter().map(|candidate| shape(candidate, m)).max().unwrap_or(Shape::Other);
    let (mut equals, worse): (Vec<_>, Vec<_>) =
        all.into_iter().partition(|candidate| shape(candidate, m) == best);
    if best != Shape::Possible {
        // What is wrong with the writing is then more useful than a guess at what was meant.
        if let Some(fault) = unfinished.or_else(|| faulty.into_iter().find_map(Result::err)) {
            return Err(fault);
        }
        let nearest =
            equals.into_iter().rev().max_by_key(|candidate| (is_named(candidate), candidate.tokens.len()));
        let obstacle = if best == Shape::Other { first_obstacle(&lines, nearest.as_ref()) } else { None };
        return obstacle.map_or_else(|| finished(nearest.ok_or(Unreadable::Empty)?, &lines, None), Err);
    }
    add_slipped_rows(&mut equals, worse, m);
    drop_footers(&mut equals, m);
    let numbers = lines.iter().flat_map(|line| &line.items).filter_map(Item::number).count();
    prefer(&mut equals, |candidate| candidate.tokens.len() + candidate.unused_slots == numbers);
    // A named row may be only the working for a row after it.
    let place = |candidate: &Candidate| lone_line(candidate).map(|_| candidate.tokens[0].place());
    let last_named = equals.iter().filter(|candidate| is_named(candidate)).filter_map(place).max();
    prefer(&mut equals, |candidate| {
        is_named(candidate) || last_named.is_some() && place(candidate) > last_named
    });
    let last_whole = equals.iter().filter(|candidate| !candidate.is_partial).filter_map(lone_line).max();
    prefer(&mut equals, |candidate| {
        !candidate.is_partial || last_whole.is_some() && lone_line(candidate) > last_whole
    });
    let names_one_next =
        |Candidate { label, .. }: &Candidate| label.replace("nxt", "next").matches("next").count() == 1;
    if equals.iter().all(names_one_next) {
        prefer(&mut equals, |candidate| names_nextval(&candidate.label) == is_refined);
    }
    // Columns of working lead up to the values.
    if equals.iter().all(|candidate| candidate.origin.is_column() && !is_named(candidate)) {
        equals.drain(..equals.len() - 1);
    }
    let mut distinct = distinct(equals);
    match meant.filter(|&index| index < distinct.len()).or((distinct.len() == 1).then_some(0)) {
        Some(index) => finished(distinct.swap_remove(index), &lines, unfinished),
        None => Err(Unreadable::Several(distinct)),
    }
}

/// `chosen`, unless it is only the indices or the working of a table that is unfinished.
fn finished(
    chosen: Candidate,
    lines: &[Line],
    unfinished_row: Option<Unreadable>,
) -> Result<Candidate, Unreadable> {
    let is_below =
        |row: &Unreadable| matches!(*row, Unreadable::Unfinished { line } if line > chosen.tokens[0].line());
    let fault = match chosen.origin.is_column() {
        true => unfinished::column(lines, &chosen),
        false => unfinished_row.filter(|row| !is_named(&chosen) && is_below(row)),
    };
    fault.map_or(Ok(chosen), Err)
}

/// Whether `label` says `nextval`, `next_val`, `next val` or "improved next". It may also say `next values`.
fn names_nextval(label: &str) -> bool {
    let joined = label.replace(['_', '-', ' '], "").replace("nxt", "next").replace("nextvalue", "next");
    let has = |words: &[&str]| words.iter().any(|word| joined.contains(word));
    joined.contains("nextval") || has(&REFINED) && !has(&NOT_YET)
}

/// A row that is named as a table may be the answer though a slip has spoilt its shape.
fn add_slipped_rows(equals: &mut Vec<Candidate>, worse: Vec<Candidate>, m: usize) {
    let taken: HashSet<_> = equals.iter().flat_map(|candidate| &candidate.tokens).map(Token::line).collect();
    let is_apart = |row: &Candidate| lone_line(row).is_some_and(|line| !taken.contains(&line));
    equals.extend(worse.into_iter().filter(|row| is_named(row) && is_nearly(row, m) && is_apart(row)));
}

/// Takes out each column whose entry after the last character comes from a footer.
fn drop_footers(equals: &mut Vec<Candidate>, m: usize) {
    let is_column =
        |candidate: &Candidate, len| candidate.origin.is_column() && candidate.tokens.len() == len;
    let ends = |column: &Candidate| (column.tokens[0].place(), column.tokens[m - 1].place());
    let whole: HashSet<_> = equals.iter().filter(|candidate| is_column(candidate, m)).map(ends).collect();
    equals.retain(|candidate| !(is_column(candidate, m + 1) && whole.contains(&ends(candidate))));
}

/// Whether it is at most one entry too short or too long, and nothing says that it is something else.
fn is_nearly(candidate: &Candidate, m: usize) -> bool {
    let is_near = |len: usize| len > 2 && (m..=m + 3).contains(&(len + 1));
    !candidate.is_partial
        && (candidate.label.is_empty() || is_named(candidate))
        && (is_near(candidate.tokens.len()) || is_near(digits(candidate).len()))
}

/// The line of a row that has only one.
fn lone_line(candidate: &Candidate) -> Option<usize> {
    match candidate.origin {
        Origin::Lines { first, last } if first == last => Some(first),
        _ => None,
    }
}

fn is_named(candidate: &Candidate) -> bool {
    candidate
        .label
        .split(' ')
        .any(|word| TABLE_NAMES.iter().any(|name| word.starts_with(name) || word.ends_with(name)))
}

/// Keeps only those that pass `test`, if any does.
fn prefer(candidates: &mut Vec<Candidate>, test: impl Fn(&Candidate) -> bool) {
    if candidates.iter().any(&test) {
        candidates.retain(test);
    }
}

fn digits(candidate: &Candidate) -> Vec<i32> {
    candidate.tokens.iter().flat_map(Token::digits).collect()
}

fn values(candidate: &Candidate) -> Option<Vec<i32>> {
    candidate.tokens.iter().map(|token| token.value().ok()).collect()
}

/// Of those that differ in their digits, the first few and the last.
fn distinct(candidates: Vec<Candidate>) -> Vec<Candidate> {
    let mut kept = Vec::new();
    for candidate in candidates {
        if kept.iter().all(|other| digits(other) != digits(&candidate)) {
            kept.truncate(OFFERED - 1);
            kept.push(candidate);
        }
    }
    kept
}

/// A program's array is often longer than its table, and 0 from there on.
fn drop_unused_slots(Candidate { tokens, unused_slots, .. }: &mut Candidate, m: usize) {
    let used = tokens.iter().rposition(|token| token.value() != Ok(0)).map_or(0, |last| last + 1);
    if tokens.len() > m + 1 && used <= m + 1 {
        *unused_slots = tokens.drain(used.max(m)..).count();
    }
}

/// The better of its two readings: as it is spaced, or with each digit an entry.
fn shape(candidate: &Candidate, m: usize) -> Shape {
    let of = |entries: Vec<i32>| match (m..=m + 1).contains(&entries.len()) {
        true if entries.iter().zip(0..).all(|(&entry, place)| (-1..=place).contains(&entry)) => {
            Shape::Possible
        }
        // A piece of a line that happens to be long enough is not worth marking.
        true if !candidate.is_partial => Shape::RightLength,
        _ => Shape::Other,
    };
    of(digits(candidate)).max(values(candidate).map_or(Shape::Other, of))
}

/// Takes out the pattern and the indices, and numbers the others as the indices do. The table of
/// `aaaa` counts up too, so what counts is the indices only if it says so, or if a table follows it, or
/// the pattern and then another line. It is `None` if nothing but the indices is left.
fn without_headers(all: Vec<Candidate>, lines: &[Line], pattern: &Text) -> Option<Vec<Candidate>> {
    let m = pattern.len();
    let counts_from = |candidate: &Candidate| {
        let values = values(candidate).filter(|values| m > 1 && (m..=m + 1).contains(&values.len()))?;
        (0..=1).find(|&first: &usize| values.iter().copied().eq((first as i32..).take(values.len())))
    };
    let is_header = |candidate: &Candidate| HEADERS.contains(&&*candidate.label);
    let spelled: Option<Vec<_>> = pattern.source().chars().map(|c| Some(c.to_digit(10)? as i32)).collect();
    let is_pattern =
        |candidate: &Candidate| !is_named(candidate) && spelled.as_ref() == Some(&digits(candidate));
    let indices = all
        .iter()
        .enumerate()
        .filter(|(_, candidate)| !is_named(candidate))
        .find_map(|(at, candidate)| Some((at, counts_from(candidate)?)));
    let indices = indices.filter(|&(at, _)| {
        let is_parallel = |other: &Candidate| {
            other.tokens != all[at].tokens
                && other.origin != all[at].origin
                && other.origin.is_column() == all[at].origin.is_column()
        };
        is_header(&all[at])
            || lone_line(&all[at]).is_some_and(|line| heads_a_table(line, lines, pattern))
            || all[at + 1..]
                .iter()
                .any(|other| is_parallel(other) && (shape(other, m) > Shape::Other || is_nearly(other, m)))
    });
    let is_indices =
        |candidate: &Candidate| indices.is_some_and(|(at, _)| candidate.tokens == all[at].tokens);
    let numbered = |candidate: &Candidate| Candidate {
        first_index: candidate.first_index.or(indices.map(|(_, first)| first)),
        ..candidate.clone()
    };
    let rest: Vec<_> = all
        .iter()
        .filter(|candidate| !is_header(candidate) && !is_indices(candidate) && !is_pattern(candidate))
        .map(numbered)
        .collect();
    match rest[..] {
        [] if indices.is_some_and(|(at, _)| lone_line(&all[at]).is_some()) && lines.len() > 1 => None,
        [] => Some(all),
        _ => Some(rest),
    }
}

/// Whether the line after line `number` spells out the pattern, and is not the last.
fn heads_a_table(number: usize, lines: &[Line], pattern: &Text) -> bool {
    let [next, _, ..] = &lines[lines.partition_point(|line| line.number <= number)..] else { return false };
    let words: Vec<_> = next.items.iter().filter_map(Item::word).map(|word| &*word.text).collect();
    words.len() >= pattern.len() && words.concat().ends_with(&pattern.source())
}

/// What cuts short the list on the lines of `nearest`: a sign, a word among the numbers, or a
/// letter typed for a digit before them.
fn first_obstacle(lines: &[Line], nearest: Option<&Candidate>) -> Option<Unreadable> {
    let Some(nearest) = nearest else {
        return lines.iter().flat_map(|line| &line.items).find_map(|item| match item {
            Item::Sign(sign) if sign.text.contains(|c: char| c.is_ascii_digit()) => Some(sign.unreadable()),
            _ => None,
        });
    };
    let line = nearest.tokens[0].line();
    let is_relevant =
        |other: &&Line| other.number == line || other.items.iter().all(|item| item.word().is_none());
    lines.iter().filter(is_relevant).find_map(|Line { items, .. }| {
        let first_number = items.iter().position(|item| item.number().is_some());
        let last_number = items.iter().rposition(|item| item.number().is_some());
        items.iter().enumerate().find_map(|(at, item)| match item {
            Item::Sign(sign) => Some(sign.unreadable()),
            Item::Word(word) if first_number < Some(at) && Some(at) < last_number => Some(word.unreadable()),
            Item::Word(word) if first_number == Some(at + 1) && matches!(&*word.text, "o" | "O" | "l") => {
                Some(word.unreadable())
            }
            _ => None,
        })
    })
}
