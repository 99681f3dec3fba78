//! Splits the input into numbers, words and punctuation. Unknown characters are kept as items, and are
//! reported later only if they interrupt the table.
//!
//! A dash is a minus sign, unless the input clearly uses dashes to separate its entries. Digits belong to a
//! label if they are part of a word (`q2`, `3rd`, `0-based`, `第2题`), or if they start or end a remark such as
//! `(5 marks)`. Calculations, such as the `k + 1` in `next[4] = k + 1 = 2`, are skipped.

use super::{Unreadable, marks};

/// The longest input, in bytes. This is far more than the largest table needs.
const LONGEST: usize = 400_000;
pub const MOST_DIGITS: usize = 6;
/// The most characters in a subscript, with its brackets.
const LONGEST_SUBSCRIPT: usize = 12;
/// Characters that separate the entries of a list.
const SEPARATORS: &str = ",\\$'\"`*、“”‘’\u{feff}\u{200b}";
/// Characters that may separate entries, but may also end a label or a list.
const PAUSES: &str = ";:=.。[](){}<>【】→⇒";
/// Words that may come before the last entry of a list.
const CONJUNCTIONS: [&str; 2] = ["and", "和"];
const CELL_ENDS: &str = "\t|&";
/// Characters that people write for an entry that they have not filled in.
const BLANKS: &str = "?_□…⋯";
/// The last words between an entry's name and its value, as in `next[1] is 0` or `next[1]的值记为0`.
#[rustfmt::skip]
const VERBS: [&str; 16] = [
    "is", "be", "equals", "equal to", "set to", "becomes", "gets", "为", "是", "等于", "取", "取值", "记作", "置", "得", "填",
];
/// The most characters between an entry's name and its value.
const LONGEST_VERB: usize = 20;

pub struct Line {
    /// The line number, counted from 1.
    pub number: usize,
    pub items: Vec<Item>,
}

pub enum Item {
    Number(Token),
    /// Digits that belong to a label, as in `q2`. They are never an entry.
    LabelDigits,
    Word(Piece),
    /// An array element that is given a value, such as `next[2] =`. `column` is the position of its index.
    Subscripted {
        name: Piece,
        index: i32,
        column: usize,
    },
    /// Anything else that is not punctuation, such as `?`, `~` or `1.5`.
    Sign(Piece),
    /// Punctuation that may separate two entries, but may also end a label or a list.
    Pause,
    CellEnd,
}

/// A piece of the input, with the line and column where it starts.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    pub line: usize,
    pub column: usize,
}

impl Piece {
    pub fn is_ellipsis(&self) -> bool {
        self.text.starts_with(['…', '⋯']) || self.text.starts_with("..")
    }

    fn is_blank(&self) -> bool {
        self.is_ellipsis() || self.text.chars().all(|c| BLANKS.contains(c))
    }

    pub fn unreadable(&self) -> Unreadable {
        if self.is_blank() {
            return Unreadable::Unfinished { line: self.line };
        }
        Unreadable::At { line: self.line, column: self.column, found: self.text.clone() }
    }
}

/// A run of digits, with its sign.
#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    negative: bool,
    digits: Piece,
}

impl Token {
    pub fn value(&self) -> Result<i32, Unreadable> {
        let size = self.digits.text.parse::<i32>().ok().filter(|_| self.digits.text.len() <= MOST_DIGITS);
        let size = size.ok_or_else(|| self.digits.unreadable())?;
        Ok(if self.negative { -size } else { size })
    }

    /// Reads each digit as a separate entry. The minus sign applies only to the first.
    pub fn digits(&self) -> impl Iterator<Item = i32> {
        let sign = |index| if index == 0 && self.negative { -1 } else { 1 };
        self.digits.text.bytes().enumerate().map(move |(index, digit)| sign(index) * i32::from(digit - b'0'))
    }

    /// True if the digits cannot be a single entry, as in `012` or `-10`.
    pub fn is_surely_run_together(&self) -> bool {
        self.digits.text.len() > 1 && (self.negative || self.digits.text.starts_with('0'))
    }

    pub(super) fn line(&self) -> usize {
        self.digits.line
    }

    /// The line and column where the number starts.
    pub(super) fn place(&self) -> (usize, usize) {
        (self.digits.line, self.digits.column)
    }
}

impl Item {
    pub fn number(&self) -> Option<&Token> {
        if let Self::Number(token) = self { Some(token) } else { None }
    }

    pub fn word(&self) -> Option<&Piece> {
        if let Self::Word(word) | Self::Subscripted { name: word, .. } = self { Some(word) } else { None }
    }

    pub fn blank(&self) -> Option<&Piece> {
        if let Self::Sign(sign) = self { Some(sign).filter(|sign| sign.is_blank()) } else { None }
    }

    /// True if this item does not end a list of numbers.
    pub fn fits_in_a_list(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Pause | Self::CellEnd)
    }
}

/// Splits `typed` into lines of items. Empty lines and the horizontal borders of a drawn table are left out.
pub fn lines(typed: &str) -> Result<Vec<Line>, Unreadable> {
    if typed.len() > LONGEST {
        return Err(Unreadable::TooLong);
    }
    let is_dashed = marks::has_dashes_between_entries(typed);
    let line = |(text, number): (&str, usize)| {
        let mut chars: Vec<_> = text.chars().map(marks::plain).collect();
        marks::drop_dots(&mut chars);
        if is_dashed {
            marks::drop_dashes(&mut chars);
        }
        let items = Scanner { chars: &chars, line: number, at: 0, items: Vec::new() }.scan();
        let is_rule =
            chars.iter().all(|c| "-|:+ \t\r".contains(*c)) && chars.iter().filter(|&&c| c == '-').count() > 1;
        (!is_rule && !items.is_empty()).then_some(Line { number, items })
    };
    Ok(typed.split('\n').zip(1..).filter_map(line).collect())
}

/// True for Latin and Greek letters, and for `_`.
fn is_letter(c: char) -> bool {
    matches!(c, 'a'..='z' | 'A'..='Z' | '_' | 'Α'..='ω')
}

fn is_chinese(c: char) -> bool {
    matches!(c, '\u{4e00}'..='\u{9fff}')
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

struct Scanner<'a> {
    chars: &'a [char],
    line: usize,
    at: usize,
    items: Vec<Item>,
}

impl Scanner<'_> {
    fn scan(mut self) -> Vec<Item> {
        while let Some(&c) = self.chars.get(self.at) {
            let start = self.at;
            if is_digit(c) || c == '-' && self.is(self.past(start + 1, |c| c == ' '), is_digit) {
                self.number();
            } else if let Some(end) = self.long_blank() {
                self.at = end;
                self.items.push(Item::Sign(self.piece(start, end)));
            } else if is_letter(c) || is_chinese(c) {
                self.word();
            } else if c == '=' {
                self.at += 1;
                self.skip_calculation();
            } else if c == '?' && start > 0 && self.is(start - 1, |c| is_letter(c) || is_chinese(c)) {
                // A question mark after a word ends a question. It is not a missing entry.
                self.at = self.past(start, |c| c == '?');
                self.items.push(Item::Pause);
            } else if c == '/' {
                self.at = self.past(start, |c| c == '/');
                let starts_comment = self.at > start + 1;
                self.items.push(if starts_comment {
                    Item::Sign(self.piece(start, self.at))
                } else {
                    Item::Pause
                });
            } else if c == '-' && self.is(start + 1, |c| c == '>') {
                self.at += 1;
            } else {
                self.at += 1;
                if CELL_ENDS.contains(c) {
                    self.items.push(Item::CellEnd);
                } else if PAUSES.contains(c) && !(c == '.' && self.is(self.at, is_digit)) {
                    self.items.push(Item::Pause);
                } else if !c.is_whitespace() && !SEPARATORS.contains(c) {
                    self.items.push(Item::Sign(self.piece(start, self.at)));
                }
            }
        }
        self.items
    }

    fn is(&self, at: usize, test: fn(char) -> bool) -> bool {
        self.chars.get(at).is_some_and(|&c| test(c))
    }

    /// The position of the first character at or after `from` that fails `test`.
    fn past(&self, from: usize, test: fn(char) -> bool) -> usize {
        from + self.chars.iter().skip(from).take_while(|&&c| test(c)).count()
    }

    fn piece(&self, from: usize, to: usize) -> Piece {
        Piece { text: self.chars[from..to].iter().collect(), line: self.line, column: from + 1 }
    }

    /// If a blank such as `___` or `...` starts here, returns the position of its end.
    fn long_blank(&self) -> Option<usize> {
        match self.chars[self.at..] {
            ['.', '.', ..] => Some(self.past(self.at, |c| c == '.')),
            ['_', ..] => {
                Some(self.past(self.at, |c| c == '_')).filter(|&end| !self.is(end, char::is_alphanumeric))
            }
            _ => None,
        }
    }

    /// Skips a calculation that follows `=` or a verb. If its result is not written, the calculation is not
    /// evaluated, but is kept as an unreadable [`Item::Sign`].
    fn skip_calculation(&mut self) {
        self.at = self.past(self.at, |c| c == ' ');
        self.items.push(Item::Pause);
        let start = self.at;
        let term = |from| {
            let name = self.past(self.past(from, |c| c == ' '), |c| is_letter(c) || is_digit(c));
            name + self.bracket(name).map_or(0, |close| close + 1)
        };
        let mut end = term(start);
        let is_name = end == start + 1 && self.is(start, is_letter);
        let mut is_sum = false;
        while self.is(self.past(end, |c| c == ' '), |c| c == '+') {
            (end, is_sum) = (term(self.past(end, |c| c == ' ') + 1), true);
        }
        let has_result = self.is(self.past(end, |c| c == ' '), |c| c == '=');
        if has_result && (is_sum || is_name) {
            self.at = end;
        } else if is_sum {
            self.items.push(Item::Sign(self.piece(start, end)));
            self.at = end;
        }
    }

    fn number(&mut self) {
        let start = self.at;
        let first = self.past(start, |c| c == '-' || c == ' ');
        self.at = self.past(first, is_digit);
        if self.is(self.at, |c| c == '.') && self.is(self.at + 1, is_digit) {
            // This is a decimal fraction, or the number of an exercise such as `32.4-1`.
            while self.is(self.at, |c| c == '.' || c == '-') && self.is(self.at + 1, is_digit) {
                self.at = self.past(self.at + 1, is_digit);
            }
            return self.items.push(Item::Sign(self.piece(start, self.at)));
        }
        if self.is(self.at, |c| c == '-') && self.past(self.at + 1, is_letter) > self.at + 2 {
            self.at = self.past(self.at + 1, is_letter);
            return self.items.push(Item::Word(self.piece(start, self.at)));
        }
        let token = Token {
            negative: first > start,
            digits: Piece { column: start + 1, ..self.piece(first, self.at) },
        };
        if matches!(self.items[..], [.., Item::Subscripted { .. }, Item::Pause]) {
            return self.items.push(Item::Number(token));
        }
        let follows = |test: fn(char) -> bool| start > 0 && self.is(start - 1, test);
        let is_short = self.at - first <= 2;
        let is_in_a_word = follows(is_letter)
            || self.is(self.at, is_letter)
            || follows(is_chinese) && self.is(self.at, is_chinese);
        let opens_a_remark = follows(|c| "([【".contains(c))
            && self.is(self.past(self.at, |c| c == ' '), |c| is_letter(c) || is_chinese(c));
        if is_short && ((is_in_a_word || opens_a_remark) && !token.negative || self.ends_label()) {
            return self.items.push(Item::LabelDigits);
        }
        // Chinese has no spaces, so this number may be part of a label (`题2 0 0 1`) or the first entry
        // (`数组为0 0 1`). A pause after it allows both readings.
        let may_be_a_label = follows(is_chinese);
        self.items.push(Item::Number(token));
        self.items.extend(may_be_a_label.then_some(Item::Pause));
    }

    /// True if the number that was just read is the end of a label, like the first −1 in
    /// `next (starts with -1): -1 0 0`.
    fn ends_label(&self) -> bool {
        let end = self.past(self.at, |c| c == ' ');
        if !matches!(self.items.last(), Some(Item::Word(_))) || !self.is(end, |c| ")]】:".contains(c)) {
            return false;
        }
        let start = self.past(end, |c| " )]】:=[({".contains(c));
        let list = self.chars[start..].iter().take_while(|&&c| is_digit(c) || " \t,、-".contains(c));
        list.filter(|&&c| is_digit(c)).nth(2).is_some()
    }

    fn word(&mut self) {
        let start = self.at;
        let is_part = |c| is_letter(c) || is_chinese(c);
        self.at = self.past(start, is_part);
        while self.is(self.at, |c| c == '-') && self.is(self.at + 1, is_part) {
            self.at = self.past(self.at + 1, is_part);
        }
        let word = self.piece(start, self.at);
        if self.joins_last_entry(&word) {
            return;
        }
        // Chinese has no spaces, so a name may be the end of a word, as in `所以next[1]=0`.
        let name = word.text.rsplit(is_chinese).next().filter(|end| !end.is_empty()).unwrap_or(&word.text);
        // The 1 of `next1` belongs to the table's name, even before a subscript.
        if name.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("next"))
            && !name.ends_with('_')
            && self.is(self.at, |c| c == '1')
            && !self.is(self.at + 1, is_digit)
        {
            self.at += 1;
        }
        let Some((index, column)) = self.lowered_subscript().or_else(|| self.subscript()) else {
            return self.items.push(Item::Word(word));
        };
        let name = Piece { text: name.trim_end_matches('_').to_owned(), ..word };
        self.items.push(Item::Subscripted { name, index, column });
        if let Some(end) = self.verb(self.at) {
            self.at = end;
            self.skip_calculation();
        }
    }

    /// True if `word`, which was just read, comes before the last entry, like the `and` in `0, 1 and 2`.
    fn joins_last_entry(&self, word: &Piece) -> bool {
        if !CONJUNCTIONS.contains(&&*word.text) {
            return false;
        }
        let last = self.past(self.past(self.at, |c| c == ' ' || c == '-'), is_digit);
        matches!(self.items[..], [.., Item::Number(_), Item::Number(_)])
            && self.is(last - 1, is_digit)
            && !self.chars[last..].iter().copied().any(is_digit)
    }

    /// If a subscript opens at `at`, returns the distance to its closing bracket.
    fn bracket(&self, at: usize) -> Option<usize> {
        let rest = self.chars.get(at..).filter(|_| self.is(at, |c| c == '[' || c == '('))?;
        rest.iter().take(LONGEST_SUBSCRIPT).position(|c| matches!(c, ']' | ')'))
    }

    /// If the text at `from` is a verb (`is`, `记为`) or an arrow, and a value follows it, returns the position
    /// of that value.
    fn verb(&self, from: usize) -> Option<usize> {
        let is_part = |&&c: &&char| is_letter(c) || is_chinese(c) || c == ' ';
        let words: String = self.chars[from..].iter().take(LONGEST_VERB).take_while(is_part).collect();
        let end = from + words.chars().count();
        let end = match (words.trim(), &self.chars[end..]) {
            ("", ['→' | '←' | '⇒', ..]) => end + 1,
            ("", ['-' | '=', '>', ..] | ['<', '-', ' ' | '-', ..] | [':', '=', ..]) => end + 2,
            ("", _) if self.chars[from - 1] == ']' => end,
            (words, rest) if VERBS.iter().any(|verb| words.ends_with(verb)) && !words.contains('不') => {
                end + usize::from(matches!(rest, [':' | '=', ..]))
            }
            _ => return None,
        };
        let value = self.past(end, |c| c == ' ');
        matches!(self.chars[value..], ['0'..='9' | '?', ..] | ['-', '0'..='9', ..]).then_some(value)
    }

    /// True if a value is assigned to the name that ends at `at`.
    fn is_assigned(&self, at: usize) -> bool {
        self.is(self.past(at, |c| c == ' '), |c| c == '=' || c == ':') || self.verb(at).is_some()
    }

    /// Reads the subscript of `π₂ =`, `π_2 =` or `\pi_{2} =`, and returns its index and column.
    fn lowered_subscript(&mut self) -> Option<(i32, usize)> {
        let is_braced = self.is(self.at, |c| c == '{');
        let start = self.at + usize::from(is_braced);
        let has_underscore = self.chars[self.at - 1] == '_';
        let (zero, end) = match has_underscore {
            true => ('0', self.past(start, is_digit)),
            false => ('₀', self.past(start, |c| matches!(c, '₀'..='₉'))),
        };
        let after = end + usize::from(is_braced && self.is(end, |c| c == '}'));
        if !(1..=MOST_DIGITS).contains(&(end - start)) || !self.is_assigned(after) {
            return None;
        }
        self.at = after;
        Some((
            self.chars[start..end].iter().fold(0, |index, &c| 10 * index + c as i32 - zero as i32),
            start + 1,
        ))
    }

    /// Reads a subscript such as `[2] =`, `(j):`, `[]` or `[j]`. Returns its index and column if the index is
    /// a number and a value is assigned.
    fn subscript(&mut self) -> Option<(i32, usize)> {
        let (open, end) = (self.at, self.at + self.bracket(self.at)? + 1);
        let inside: String = self.chars[open + 1..end - 1].iter().collect();
        let inside = inside.trim();
        let is_list = inside.contains([' ', ',']) && inside.starts_with(['0', '-']);
        let is_assigned = !is_list && self.is_assigned(end);
        // In `next[2] must hold 1`, the verb is not in `VERBS`, but the 2 is clearly not an entry.
        let is_in_a_sentence = self.chars[open] == '['
            && self.past(open + 1, is_digit) == end - 1
            && inside.len() <= 2
            && self.is(self.past(end, |c| c == ' '), |c| is_letter(c) || is_chinese(c));
        if is_assigned || is_in_a_sentence || !inside.contains(is_digit) {
            self.at = end;
        }
        Some((inside.parse().ok().filter(|&index| is_assigned && index < i32::MAX)?, open + 2))
    }
}
