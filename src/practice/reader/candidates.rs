//! Finds every row and column of numbers in the input. Each is a candidate for being the learner's table.

use std::collections::HashMap;

use super::Unreadable;
use super::items::{Item, Line, Piece, Token};
use crate::engine::Text;
use crate::words::prose::{Lang, Prose, say, whole};

/// Limits how many columns of a wide table become candidates.
const COLUMNS: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub tokens: Vec<Token>,
    /// The words before a row, or above a column, in lower case.
    pub label: String,
    pub origin: Origin,
    /// The index of the first entry (0 or 1), if the learner wrote indices.
    pub first_index: Option<usize>,
    /// True if the candidate's line has other numbers, which the candidate does not include.
    pub is_partial: bool,
    /// The number of extra zeros that were removed from the end.
    pub unused_slots: usize,
}

/// Where a candidate is in the input. Lines and columns count from 1.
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

/// Groups values by label, in the order in which the labels first occur.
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

/// Finds the lists of numbers within each line. Punctuation ([`Item::Pause`]) may be inside a list or may end
/// one, so both readings become candidates.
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
            // A C array that counts from 1 may have a huge uninitialised value in slot 0.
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

/// Finds lines of keys and values, such as `a: 0, ab: 0` or `{0: 0, 1: 0}`, and takes the values.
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

/// Finds lines that have a word before every number, such as `[('a', 0), ('b', 0)]`.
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

/// Finds lists that continue over several lines, either under one label or with the same label on each line.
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
        running.last_mut().expect("the first line starts a list").1.extend(numbers(list));
        if !label.is_empty() && numbers(before).is_empty() {
            labelled.push((label, numbers(list)));
        }
    }
    let repeated = by_label(labelled).into_iter().map(|(label, lists)| (label, lists.concat()));
    let rows =
        running.into_iter().chain(repeated).filter_map(|(label, tokens)| Candidate::row(label, tokens));
    rows.filter(|row| matches!(row.origin, Origin::Lines { first, last } if first < last)).collect()
}

/// Finds tables that are written as assignments, such as `next[1] = 0, next[2] = 1`. Each array name gives
/// one result, which is an error if the indices are not consecutive or do not start at 0 or 1.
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
            // If several numbers follow, the subscript is an array's size, as in `next[3] = {-1, 0, 0}`.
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

/// Finds the columns in each group of consecutive lines that contain numbers.
pub fn columns(lines: &[Line]) -> Vec<Candidate> {
    let has_numbers = |line: &Line| line.items.iter().any(|item| item.number().is_some());
    let mut found = Vec::new();
    let mut head = None;
    for block in lines.chunk_by(|a, b| has_numbers(a) == has_numbers(b)) {
        if !has_numbers(&block[0]) {
            head = block.last();
            continue;
        }
        // The first line may be a header that contains a number.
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

/// Removes a footer such as `exit code 0`: the last lines, if they have more words than the first line.
/// Returns `None` if there is no footer.
fn without_footer(body: &[Line]) -> Option<&[Line]> {
    let words = |line: &Line| line.items.iter().filter_map(Item::word).count();
    let usual = words(body.first()?);
    let end = body.iter().rposition(|line| words(line) <= usual)? + 1;
    (end < body.len()).then(|| &body[..end])
}

/// Splits a line into cells, and leaves out the empty cell before the first `|` of a Markdown row.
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

/// For lines that are divided by tabs, `|` or `&`, finds the columns that have one number in every cell.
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

/// For lines that are divided by commas or spaces, finds the columns of numbers. Returns `None` unless every
/// line has as many fields as the header.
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

/// For lines that do not match a header, makes one column from the first number of each line, and more
/// columns by counting numbers from the right.
fn loose_columns(head: Option<&Line>, body: &[Line]) -> Vec<Candidate> {
    let heads: Vec<_> = head.iter().flat_map(|line| &line.items).filter_map(Item::word).collect();
    let rows: Vec<_> = body.iter().map(|line| numbers(&line.items)).collect();
    let shortest = rows.iter().map(Vec::len).min().unwrap_or(0);
    let from_the_right = |place: usize| {
        let tokens = rows.iter().map(|row| row[row.len() - place].clone()).collect();
        // Other columns may hold words, so only the last heading can be matched to a column with certainty.
        let head = heads.last().filter(|_| place == 1).map_or_else(String::new, |word| word.text.clone());
        column(tokens, head, Origin::FromTheRight(place))
    };
    let first = (shortest > 1)
        .then(|| column(rows.iter().map(|row| row[0].clone()).collect(), String::new(), Origin::Column(1)));
    first.into_iter().chain((1..=shortest.min(COLUMNS)).rev().map(from_the_right)).collect()
}
