//! Every row and column of numbers in a paste.

use std::collections::HashMap;

use super::Unreadable;
use super::items::{Item, Line, Piece, Token};
use crate::engine::Text;
use crate::words::prose::{Lang, Prose, say, whole};

/// The most columns that are looked at, from each side.
const COLUMNS: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub tokens: Vec<Token>,
    /// The words before a row, or above a column, in small letters.
    pub label: String,
    pub origin: Origin,
    /// What its first entry is called, if the entries are numbered from 0 or 1.
    pub first_index: Option<usize>,
    /// Whether it leaves out other numbers of its line.
    pub is_partial: bool,
    /// The zeros that have been taken off its end.
    pub unused_slots: usize,
}

/// Where in a paste a candidate stands. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    Lines { first: usize, last: usize },
    Headed(String),
    Column(usize),
    FromTheRight(usize),
}

impl Origin {
    pub fn say(&self, lang: Lang) -> Prose {
        match *self {
            Self::Lines { first, last } if first == last => say!(lang, "line {0}" | "第 {0} 行", first),
            Self::Lines { first, last } => say!(lang, "lines {0} to {1}" | "第 {0} 至 {1} 行", first, last),
            Self::Headed(ref head) => say!(lang, "the column {0}" | "“{0}”一列", whole(&Text::new(head))),
            Self::Column(number) => say!(lang, "column {0}" | "第 {0} 列", number),
            Self::FromTheRight(1) => say!(lang, "the last column" | "最后一列"),
            Self::FromTheRight(number) => say!(lang, "column {0} from the right" | "倒数第 {0} 列", number),
        }
    }

    pub fn is_column(&self) -> bool {
        !matches!(self, Self::Lines { .. })
    }
}

impl Candidate {
    fn row(label: String, tokens: Vec<Token>) -> Option<Self> {
        let origin = Origin::Lines { first: tokens.first()?.line(), last: tokens.last()?.line() };
        Some(Self { tokens, label, origin, first_index: None, is_partial: false, unused_slots: 0 })
    }

    /// The line number, if this candidate is a row that lies on a single line.
    pub(super) fn only_line(&self) -> Option<usize> {
        match self.origin {
            Origin::Lines { first, last } if first == last => Some(first),
            _ => None,
        }
    }
}

fn numbers<'a>(items: impl IntoIterator<Item = &'a Item>) -> Vec<Token> {
    items.into_iter().filter_map(Item::number).cloned().collect()
}

fn words(items: &[Item]) -> String {
    items.iter().filter_map(Item::word).map(|word| &*word.text).collect::<Vec<_>>().join(" ")
}

/// Gathers the things that share a label, in the order in which the labels first occur.
fn by_label<T>(things: Vec<(String, T)>) -> Vec<(String, Vec<T>)> {
    let mut places = HashMap::new();
    let mut groups = Vec::new();
    for (label, thing) in things {
        let place = *places.entry(label.clone()).or_insert(groups.len());
        if place == groups.len() {
            groups.push((label, Vec::new()));
        }
        groups[place].1.push(thing);
    }
    groups
}

/// The lists of numbers within each line. A pause may be inside a list or may end one, so both are offered.
pub fn rows(lines: &[Line]) -> Vec<Candidate> {
    let mut found = Vec::new();
    for line in lines {
        let on_the_line = line.items.iter().filter_map(Item::number).count();
        let mut label = String::new();
        for stretch in line.items.chunk_by(|a, b| a.fits_in_a_list() == b.fits_in_a_list()) {
            if !stretch[0].fits_in_a_list() {
                label = words(stretch).to_ascii_lowercase();
                continue;
            }
            let mut parts: Vec<_> = stretch.split(|item| matches!(item, Item::Pause)).map(numbers).collect();
            parts.retain(|part| !part.is_empty());
            let mut lists = vec![parts.concat()];
            // An unused slot 0 holds whatever was in memory.
            if lists[0].first().is_some_and(|first| first.value().is_err()) {
                lists.push(lists[0][1..].to_vec());
            }
            if parts.len() > 1 {
                lists.push(parts[1..].concat());
                lists.extend(parts);
            }
            let rows = lists.into_iter().filter_map(|list| Candidate::row(label.clone(), list));
            found.extend(rows.map(|row| Candidate { is_partial: row.tokens.len() < on_the_line, ..row }));
        }
    }
    found
}

/// The values of each line that pairs them with keys, as in `a: 0, ab: 0` or `{0: 0, 1: 0}`.
pub fn paired_rows(lines: &[Line]) -> Vec<Candidate> {
    let values = |line: &Line| {
        let mut tokens = Vec::new();
        let mut rest = &line.items[..];
        while let [_, after @ ..] = rest {
            rest = match rest {
                [Item::Word(_) | Item::Number(_), Item::Pause, Item::Number(value), rest @ ..] => {
                    tokens.push(value.clone());
                    rest
                }
                _ => after,
            };
        }
        let is_partial = 2 * tokens.len() < numbers(&line.items).len();
        let row = Candidate::row(String::new(), tokens).filter(|row| row.tokens.len() > 1)?;
        Some(Candidate { is_partial, ..row })
    };
    lines.iter().filter_map(values).collect()
}

/// The numbers of each line that puts words before every one, as in `[('a', 0), ('b', 0)]`.
pub fn worded_rows(lines: &[Line]) -> Vec<Candidate> {
    let values = |Line { items, .. }: &Line| {
        let mut stretches = items.split(|item| matches!(item, Item::Word(_)));
        let is_worded = numbers(stretches.next()?).is_empty()
            && stretches.all(|stretch| numbers(stretch).len() <= 1)
            && !items.iter().any(|item| matches!(item, Item::Subscripted { .. } | Item::Sign(_)));
        Candidate::row(String::new(), numbers(items)).filter(|row| is_worded && row.tokens.len() > 2)
    };
    lines.iter().filter_map(values).collect()
}

/// Lists that go on over several lines: under one label, or with the same label before each line.
pub fn wrapped_rows(lines: &[Line]) -> Vec<Candidate> {
    let mut running: Vec<(String, Vec<Token>)> = Vec::new();
    let mut labelled = Vec::new();
    for line in lines {
        let end_of_label =
            line.items.iter().rposition(|item| !item.fits_in_a_list()).map_or(0, |last| last + 1);
        let (before, list) = line.items.split_at(end_of_label);
        let label = words(before).to_ascii_lowercase();
        if !before.is_empty() || running.is_empty() {
            running.push((label.clone(), Vec::new()));
        }
        running.last_mut().expect("one has been begun").1.extend(numbers(list));
        if !label.is_empty() && numbers(before).is_empty() {
            labelled.push((label, numbers(list)));
        }
    }
    let repeated = by_label(labelled).into_iter().map(|(label, lists)| (label, lists.concat()));
    let rows =
        running.into_iter().chain(repeated).filter_map(|(label, tokens)| Candidate::row(label, tokens));
    rows.filter(|row| matches!(row.origin, Origin::Lines { first, last } if first < last)).collect()
}

/// The entries of each name that are written out, as in `next[1] = 0, next[2] = 1`.
pub fn assignments(lines: &[Line]) -> Vec<Result<Candidate, Unreadable>> {
    let mut entries = Vec::new();
    for Line { items, .. } in lines {
        let mut waiting = Vec::new();
        for (at, item) in items.iter().enumerate() {
            let Item::Subscripted { name, index, column } = item else { continue };
            waiting.push((name.text.to_ascii_lowercase(), *index, *column));
            if let [Item::Pause, Item::Subscripted { .. }, ..] = items[at + 1..] {
                continue;
            }
            let chained = std::mem::take(&mut waiting).into_iter();
            // Before several numbers, a subscript is an array's size.
            if let [value] = &numbers(items[at + 1..].iter().take_while(|item| item.fits_in_a_list()))[..] {
                entries.extend(chained.map(|(name, index, column)| (name, (index, column, value.clone()))));
            }
        }
    }
    let candidate = |(name, entries): (String, Vec<(i32, usize, Token)>)| {
        if let Some([_, (_, column, value)]) = entries.windows(2).find(|pair| pair[1].0 != pair[0].0 + 1) {
            return Err(Unreadable::OutOfOrder { line: value.line(), column: *column });
        }
        let first = entries[0].0;
        let first_index =
            usize::try_from(first).ok().filter(|&first| first <= 1).ok_or(Unreadable::StartsLate(first))?;
        let row = Candidate::row(name, entries.into_iter().map(|(_, _, value)| value).collect());
        Ok(Candidate { first_index: Some(first_index), ..row.expect("a name has an entry") })
    };
    by_label(entries).into_iter().map(candidate).collect()
}

/// The columns of each block of lines with numbers on them.
pub fn columns(lines: &[Line]) -> Vec<Candidate> {
    let has_numbers = |line: &Line| line.items.iter().any(|item| item.number().is_some());
    let mut found = Vec::new();
    let mut head = None;
    for block in lines.chunk_by(|a, b| has_numbers(a) == has_numbers(b)) {
        if !has_numbers(&block[0]) {
            head = block.last();
            continue;
        }
        // The first line may be a head that has a number in it.
        let bodies = [(head, block), (block.first(), &block[1..])];
        let trimmed = bodies.into_iter().filter_map(|(head, body)| Some((head, without_footer(body)?)));
        for (head, body) in bodies.into_iter().chain(trimmed).filter(|(_, body)| body.len() > 1) {
            found.extend(cell_columns(head, body));
            let headed = head.and_then(|head| headed_columns(head, body));
            found.extend(headed.unwrap_or_else(|| loose_columns(head, body)));
        }
    }
    found
}

/// `body` without the last lines, if they have more words than its first, like `exit code 0`.
fn without_footer(body: &[Line]) -> Option<&[Line]> {
    let words = |line: &Line| line.items.iter().filter_map(Item::word).count();
    let usual = words(body.first()?);
    let end = body.iter().rposition(|line| words(line) <= usual)? + 1;
    (end < body.len()).then(|| &body[..end])
}

/// A line's cells, without the empty one before a Markdown row's first bar.
fn cells(line: &Line) -> Vec<&[Item]> {
    let is_end = |item: &Item| matches!(item, Item::CellEnd);
    let is_boxed = line.items.len() > 1 && is_end(&line.items[0]) && line.items.last().is_some_and(is_end);
    line.items[usize::from(is_boxed)..].split(is_end).collect()
}

fn column(tokens: Vec<Token>, head: String, origin: Origin) -> Candidate {
    let label = head.to_ascii_lowercase();
    let origin = if head.is_empty() { origin } else { Origin::Headed(head) };
    Candidate { tokens, label, origin, first_index: None, is_partial: false, unused_slots: 0 }
}

/// Where tabs or bars divide the lines, each column whose every cell has one number.
fn cell_columns(head: Option<&Line>, body: &[Line]) -> Vec<Candidate> {
    let heads = head.map(cells).unwrap_or_default();
    let rows: Vec<_> = body.iter().map(cells).collect();
    let at = |index: usize| {
        let only_number = |row: &Vec<&[Item]>| <[Token; 1]>::try_from(numbers(*row.get(index)?)).ok();
        let tokens = rows.iter().map(only_number).collect::<Option<Vec<_>>>()?.concat();
        Some(column(
            tokens,
            heads.get(index).map_or_else(String::new, |cell| words(cell)),
            Origin::Column(index + 1),
        ))
    };
    (0..2 * COLUMNS).filter(|_| rows[0].len() > 1).filter_map(at).collect()
}

/// Where commas or spaces divide them, and every line has as many fields as there are heads.
fn headed_columns(head: &Line, body: &[Line]) -> Option<Vec<Candidate>> {
    let heads: Vec<_> = head.items.iter().filter_map(Item::word).collect();
    let is_field = |item: &&Item| !matches!(item, Item::Pause | Item::CellEnd);
    let rows: Vec<Vec<_>> = body.iter().map(|line| line.items.iter().filter(is_field).collect()).collect();
    let at = |(index, head): (usize, &&Piece)| {
        let tokens = rows.iter().map(|row| row[index].number().cloned()).collect::<Option<_>>()?;
        Some(column(tokens, head.text.clone(), Origin::Column(index + 1)))
    };
    let is_aligned = heads.len() > 1 && rows.iter().all(|row| row.len() == heads.len());
    is_aligned.then(|| heads.iter().enumerate().take(2 * COLUMNS).filter_map(at).collect())
}

/// Where only spaces divide them, the first number of each line, and the last few.
fn loose_columns(head: Option<&Line>, body: &[Line]) -> Vec<Candidate> {
    let heads: Vec<_> = head.iter().flat_map(|line| &line.items).filter_map(Item::word).collect();
    let rows: Vec<_> = body.iter().map(|line| numbers(&line.items)).collect();
    let shortest = rows.iter().map(Vec::len).min().unwrap_or(0);
    let from_the_right = |place: usize| {
        let tokens = rows.iter().map(|row| row[row.len() - place].clone()).collect();
        // Words may stand in the other columns, so only the last head is sure to be this one's.
        let head = heads.last().filter(|_| place == 1).map_or_else(String::new, |word| word.text.clone());
        column(tokens, head, Origin::FromTheRight(place))
    };
    let first = (shortest > 1)
        .then(|| column(rows.iter().map(|row| row[0].clone()).collect(), String::new(), Origin::Column(1)));
    first.into_iter().chain((1..=shortest.min(COLUMNS)).rev().map(from_the_right)).collect()
}
