//! Reading numbers as people write them: typed, or pasted from a book, a program or a spreadsheet.
//!
//! A minus sign always starts a number. A name may come before the numbers of a line, and
//! `next[2] =` before any. What is left over is an error that points at its place.

use crate::engine::Text;
use crate::words::prose::{Lang, Prose, say, whole};

/// Far more than the largest table needs.
const LONGEST: usize = 400_000;
const MOST_DIGITS: usize = 6;
/// The most characters in a subscript, with its brackets.
const LONGEST_SUBSCRIPT: usize = 12;
const SEPARATORS: &str = ",;:=|&[](){}<>\\$'\"`*、。“”‘’【】\u{feff}\u{200b}";
/// Names of a line that holds the indices or the pattern rather than the values.
const INDEX_HEADERS: [&str; 10] = ["i", "j", "k", "q", "index", "position", "下标", "序号", "编号", "位置"];
const PATTERN_HEADERS: [&str; 4] = ["pattern", "char", "模式", "模式串"];

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    Empty,
    TooLong,
    /// `found` is at this line and column, both from 1.
    At {
        line: usize,
        column: usize,
        found: String,
    },
    /// `name[index]` does not follow the index before it.
    OutOfOrder {
        line: usize,
        column: usize,
    },
    /// The entries are numbered, but from this index.
    StartsLate(i32),
    /// Digits are run together, and entries may have two.
    Ambiguous,
}

impl Unreadable {
    pub fn say(&self, lang: Lang) -> Prose {
        match self {
            Self::Empty => say!(
                lang,
                "There is no number here. The answer is made of whole numbers."
                    | "未识别到数字，答案应由整数组成。"
            ),
            Self::TooLong => {
                say!(lang, "That is far longer than any table here." | "内容太长，远远超过了数组可能的长度。")
            }
            Self::At { line, column, found } => say!(
                lang,
                "Could not read {0} at character {1} of line {2}: a whole number of up to six digits is expected there."
                    | "第 {2} 行第 {1} 个字符处的 {0} 无法识别：这里应当是不超过六位的整数。",
                whole(&Text::new(found)),
                *column,
                *line
            ),
            Self::OutOfOrder { line, column } => say!(
                lang,
                "The index at character {0} of line {1} does not follow the one before it. List every entry, in order."
                    | "第 {1} 行第 {0} 个字符处的下标与前一个不连续，请按顺序列出每一项。",
                *column,
                *line
            ),
            Self::StartsLate(index) => say!(
                lang,
                "These entries start at index {0}. List the whole table, from its first entry."
                    | "你写的内容从下标 {0} 开始，请从第一项起写出完整的数组。",
                *index
            ),
            Self::Ambiguous => say!(
                lang,
                "Some digits are run together, and entries for this pattern can reach 10, so that can be read in more than one way. Put spaces between the entries."
                    | "有些数字连在一起，而这个模式串的数组元素可能达到 10，存在歧义。请用空格把各项隔开。"
            ),
        }
    }
}

/// A run of digits, with its sign.
#[derive(Clone, Debug)]
pub struct Token {
    negative: bool,
    digits: String,
    line: usize,
    column: usize,
}

impl Token {
    pub fn value(&self) -> Result<i32, Unreadable> {
        let size = self.digits.parse::<i32>().ok().filter(|_| self.digits.len() <= MOST_DIGITS);
        let size = size.ok_or_else(|| Unreadable::At {
            line: self.line,
            column: self.column,
            found: self.digits.clone(),
        })?;
        Ok(if self.negative { -size } else { size })
    }

    /// Each digit as an entry of its own; the sign belongs to the first.
    pub fn digits(&self) -> impl Iterator<Item = i32> {
        let sign = |index| if index == 0 && self.negative { -1 } else { 1 };
        self.digits.bytes().enumerate().map(move |(index, digit)| sign(index) * i32::from(digit - b'0'))
    }

    /// Whether this cannot be a single entry, like `012` or `-10`.
    pub fn is_surely_run_together(&self) -> bool {
        self.digits.len() > 1 && (self.negative || self.digits.starts_with('0'))
    }
}

/// A table as someone has written it.
pub struct Written {
    pub tokens: Vec<Token>,
    /// What they called its first entry, if they numbered the entries from 0 or 1.
    pub first_index: Option<usize>,
}

struct Line {
    name: String,
    /// The numbers in the line's subscripts, as in `next[2] =`.
    subscripts: Vec<i32>,
    tokens: Vec<Token>,
}

/// The numbers of a short answer such as `i = 5, j = 2`, whatever words are among them.
pub fn numbers(typed: &str) -> Result<Vec<i32>, Unreadable> {
    let lines = lines(typed, true)?;
    let numbers =
        lines.iter().flat_map(|line| &line.tokens).map(Token::value).collect::<Result<Vec<_>, _>>()?;
    if numbers.is_empty() { Err(Unreadable::Empty) } else { Ok(numbers) }
}

/// The entries of a table for a pattern of `m` characters, without any header lines.
pub fn table(typed: &str, m: usize) -> Result<Written, Unreadable> {
    let mut lines = lines(typed, false)?;
    lines.retain(|line| !line.tokens.is_empty());
    // The first index, if these count the entries.
    let counting = |tokens: &mut dyn Iterator<Item = &Token>| {
        let values = tokens.map(Token::value).collect::<Result<Vec<_>, _>>().ok()?;
        let counts_from = |&base: &usize| values.iter().copied().eq((base as i32..).take(values.len()));
        (0..=1).find(counts_from).filter(|_| (m..=m + 1).contains(&values.len()))
    };
    let subscripts: Vec<_> = lines.iter().flat_map(|line| &line.subscripts).collect();
    let tokens: Vec<_> = lines.iter().flat_map(|line| &line.tokens).collect();
    // One subscript before many entries is an array's size.
    let is_size = subscripts.len() == 1 && (tokens.len() > 1 || tokens[0].digits.len() >= m.max(2));
    let mut first_index = match subscripts.first().filter(|_| !is_size) {
        Some(&&first @ 0..=1) => Some(first as usize),
        Some(&&first) => return Err(Unreadable::StartsLate(first)),
        None => None,
    };
    let holds_indices = |line: &Line| INDEX_HEADERS.contains(&&*line.name);
    let is_header = |line: &Line| holds_indices(line) || PATTERN_HEADERS.contains(&&*line.name);
    if !lines.iter().all(is_header) {
        let header = lines.iter().find(|line| holds_indices(line));
        first_index = first_index.or_else(|| counting(&mut header?.tokens.iter()));
        lines.retain(|line| !is_header(line));
    }
    if m > 1
        && lines.len() == 2
        && lines[0].tokens.len() == lines[1].tokens.len()
        && let Some(first) = counting(&mut lines[0].tokens.iter())
    {
        first_index = Some(first);
        lines.remove(0);
    }
    // Two columns, of which the first is the indices.
    if m > 2
        && lines.iter().all(|line| line.tokens.len() == 2)
        && let Some(first) = counting(&mut lines.iter().map(|line| &line.tokens[0]))
    {
        first_index = Some(first);
        lines.iter_mut().for_each(|line| drop(line.tokens.remove(0)));
    }
    let tokens: Vec<_> = lines.into_iter().flat_map(|line| line.tokens).collect();
    if tokens.is_empty() { Err(Unreadable::Empty) } else { Ok(Written { tokens, first_index }) }
}

fn lines(typed: &str, any_words: bool) -> Result<Vec<Line>, Unreadable> {
    if typed.len() > LONGEST {
        return Err(Unreadable::TooLong);
    }
    let mut last_index = None;
    let read = |(text, number): (&str, usize)| {
        line(&text.chars().map(plain).collect::<Vec<_>>(), number, any_words, &mut last_index)
    };
    typed.split('\n').zip(1..).map(read).collect()
}

/// The ASCII form of full-width characters and of dashes.
fn plain(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        '−' | '‐'..='―' | '﹣' => '-',
        _ => c,
    }
}

fn line(
    chars: &[char],
    number: usize,
    any_words: bool,
    last_index: &mut Option<i32>,
) -> Result<Line, Unreadable> {
    let mut line = Line { name: String::new(), subscripts: Vec::new(), tokens: Vec::new() };
    let run = |from: usize, belongs: fn(&char) -> bool| {
        from + chars[from.min(chars.len())..].iter().take_while(|c| belongs(c)).count()
    };
    let is = |at: usize, test: fn(&char) -> bool| chars.get(at).is_some_and(test);
    let text = |from: usize, to: usize| chars[from..to].iter().collect::<String>();
    let unreadable = |from, to| Unreadable::At { line: number, column: from + 1, found: text(from, to) };
    // The rule under a Markdown table's header.
    if chars.iter().all(|c| matches!(c, '-' | '|' | ':' | '+') || c.is_whitespace())
        && chars.iter().filter(|&&c| c == '-').count() > 1
    {
        return Ok(line);
    }
    let mut at = 0;
    while let Some(&c) = chars.get(at) {
        let start = at;
        if c.is_ascii_digit() || c == '-' && is(run(at + 1, |c| *c == ' '), char::is_ascii_digit) {
            let first = if c == '-' { run(at + 1, |c| *c == ' ') } else { at };
            at = run(first, char::is_ascii_digit);
            if is(at, |c| *c == '.') && is(at + 1, char::is_ascii_digit) {
                return Err(unreadable(start, run(at + 1, char::is_ascii_digit)));
            }
            line.tokens.push(Token {
                negative: c == '-',
                digits: text(first, at),
                line: number,
                column: start + 1,
            });
        } else if is_letter(&c) {
            at = run(at, is_letter);
            while is(at, |c| *c == '-') && is(at + 1, is_letter) {
                at = run(at + 1, is_letter);
            }
            let name = text(start, at).to_ascii_lowercase();
            if name.starts_with("next") && is(at, |c| *c == '1') && !is(at + 1, char::is_ascii_digit) {
                at += 1;
            }
            let subscript = subscript(chars, at);
            if let Some((index, end)) = subscript {
                if index.zip(*last_index).is_some_and(|(index, last)| index != last + 1) {
                    return Err(Unreadable::OutOfOrder { line: number, column: at + 2 });
                }
                *last_index = index;
                line.subscripts.extend(index);
                at = end;
            }
            // A lone O or l before the numbers is a mistyped digit, not a name.
            let mistyped = matches!(&*name, "o" | "l")
                && chars[at..].iter().any(char::is_ascii_digit)
                && !is(run(at, |c| *c == ' '), |c| "=:|\t".contains(*c));
            let between_cells = chars.contains(&'\t') || chars.contains(&'|');
            let one_cell = between_cells && at - start == 1 && line.tokens.len() == 1;
            if !any_words && subscript.is_none() && (mistyped || !line.tokens.is_empty() && !one_cell) {
                return Err(unreadable(start, at));
            }
            if line.name.is_empty() && line.tokens.is_empty() {
                line.name = name;
            }
        } else if c.is_whitespace()
            || SEPARATORS.contains(c)
            || c == '.' && !is(at + 1, |c| c.is_ascii_digit() || *c == '.')
        {
            at += 1;
        } else {
            return Err(unreadable(at, at + 1));
        }
    }
    Ok(line)
}

/// Latin, Greek and Chinese, which is what tables are named in.
fn is_letter(c: &char) -> bool {
    matches!(c, 'a'..='z' | 'A'..='Z' | '_' | 'Α'..='ω' | '\u{4e00}'..='\u{9fff}')
}

/// After a name: `[2] =`, `(j):`, `[]` or `[j]`. Gives the index if it is a number, and the end.
fn subscript(chars: &[char], at: usize) -> Option<(Option<i32>, usize)> {
    chars.get(at).filter(|c| matches!(c, '[' | '('))?;
    let close = at + chars[at..].iter().take(LONGEST_SUBSCRIPT).position(|c| matches!(c, ']' | ')'))?;
    let inside: String = chars[at + 1..close].iter().filter(|c| **c != ' ').collect();
    let assigned = chars[close + 1..].iter().find(|c| **c != ' ').is_some_and(|c| matches!(c, '=' | ':'));
    let is_list = inside.contains(|c: char| c.is_ascii_digit());
    (assigned || !is_list).then(|| (inside.parse().ok().filter(|index| *index < i32::MAX), close + 1))
}
