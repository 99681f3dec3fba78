//! The kinds of answer that a program may give, and the right answer of each kind.

use crate::practice::code::inputs::Input;
use crate::words::prose::{Phrase, phrase};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum What {
    First,
    All,
    Last,
    /// The position of the last character of the first match.
    FirstEnd,
    AllEnds,
    Count,
    Contains,
    /// This and the kinds below are about one string, which is given as the pattern.
    Table,
    /// Whether the string is a block that is repeated at least twice (LeetCode 459).
    IsRepeated,
    /// The shortest palindrome that ends with the string (LeetCode 214).
    Palindrome,
    /// The longest border itself (LeetCode 1392).
    Border,
    BorderLength,
    Period,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kind {
    pub what: What,
    /// The number of the first position: 0 or 1.
    pub base: i64,
    /// Whether a match may begin inside the one before.
    pub overlaps: bool,
}

impl Kind {
    pub const FIRST: Self = Self::new(What::First, 0);
    pub const ALL: Self = Self::new(What::All, 0);
    pub const TABLE: Self = Self::new(What::Table, 0);
    /// The likeliest kinds come first.
    pub const CHOICES: [Self; 21] = [
        Self::FIRST,
        Self::new(What::First, 1),
        Self::ALL,
        Self::new(What::All, 1),
        Self::new(What::Count, 0),
        Self::new(What::Contains, 0),
        Self { overlaps: false, ..Self::ALL },
        Self { overlaps: false, ..Self::new(What::All, 1) },
        Self { overlaps: false, ..Self::new(What::Count, 0) },
        Self::new(What::Last, 0),
        Self::new(What::Last, 1),
        Self::new(What::FirstEnd, 0),
        Self::new(What::FirstEnd, 1),
        Self::new(What::AllEnds, 0),
        Self::new(What::AllEnds, 1),
        Self::TABLE,
        Self::new(What::IsRepeated, 0),
        Self::new(What::Palindrome, 0),
        Self::new(What::Border, 0),
        Self::new(What::BorderLength, 0),
        Self::new(What::Period, 0),
    ];

    const fn new(what: What, base: i64) -> Self {
        Self { what, base, overlaps: true }
    }

    /// The kind that LeetCode asks of a function with this name and this number of parameters.
    pub fn of_problem(name: &str, parameters: usize) -> Option<Self> {
        let what = match (name, parameters) {
            ("strStr", 2) => What::First,
            ("repeatedSubstringPattern", 1) => What::IsRepeated,
            ("shortestPalindrome", 1) => What::Palindrome,
            ("longestPrefix", 1) => What::Border,
            _ => return None,
        };
        Some(Self::new(what, 0))
    }

    pub fn is_position(self) -> bool {
        matches!(self.what, What::First | What::All | What::Last | What::FirstEnd | What::AllEnds)
    }

    pub fn is_list(self) -> bool {
        matches!(self.what, What::All | What::AllEnds)
    }

    pub fn is_yes_or_no(self) -> bool {
        matches!(self.what, What::Contains | What::IsRepeated)
    }

    pub fn is_string(self) -> bool {
        matches!(self.what, What::Palindrome | What::Border)
    }

    /// Whether the program is given a text as well as a pattern.
    pub fn is_search(self) -> bool {
        self.is_position() || matches!(self.what, What::Count | What::Contains)
    }

    /// Whether it is an answer about one string, other than its table.
    pub fn is_about_one_string(self) -> bool {
        !self.is_search() && self != Self::TABLE
    }

    /// Whether a program that gives this kind of answer can be assumed to mean it. The other kinds are
    /// also what common mistakes produce, so only the learner can choose them.
    pub fn can_be_assumed(self) -> bool {
        self.overlaps && !matches!(self.what, What::Last | What::FirstEnd | What::AllEnds)
    }

    /// Its name in links.
    pub fn key(self) -> String {
        let name = match self.what {
            What::First => "first",
            What::All => "all",
            What::Last => "last",
            What::FirstEnd => "end",
            What::AllEnds => "ends",
            What::Count => "count",
            What::Contains => "contains",
            What::Table => "table",
            What::IsRepeated => "repeated",
            What::Palindrome => "palindrome",
            What::Border => "border",
            What::BorderLength => "border-length",
            What::Period => "period",
        };
        let base = if self.is_position() { self.base.to_string() } else { String::new() };
        format!("{name}{base}{}", if self.overlaps { "" } else { "-apart" })
    }

    /// The words that follow "I expect".
    pub fn title(self) -> &'static Phrase {
        match (self.what, self.base, self.overlaps) {
            (What::First, 0, _) => phrase!("the first index, from 0, or −1" | "首次出现的位置，从 0 起"),
            (What::First, ..) => phrase!("the first position, from 1, or 0" | "首次出现的位置，从 1 起"),
            (What::All, 0, true) => phrase!("all indices, from 0" | "全部位置，从 0 起"),
            (What::All, _, true) => phrase!("all positions, from 1" | "全部位置，从 1 起"),
            (What::All, 0, false) => phrase!("non-overlapping indices, from 0" | "不重叠的位置，从 0 起"),
            (What::All, _, false) => phrase!("non-overlapping positions, from 1" | "不重叠的位置，从 1 起"),
            (What::Last, 0, _) => phrase!("the last index, from 0, or −1" | "最后一次出现的位置，从 0 起"),
            (What::Last, ..) => phrase!("the last position, from 1, or 0" | "最后一次出现的位置，从 1 起"),
            (What::FirstEnd, 0, _) => {
                phrase!("where the first match ends, from 0" | "首次匹配的结束位置，从 0 起")
            }
            (What::FirstEnd, ..) => {
                phrase!("where the first match ends, from 1" | "首次匹配的结束位置，从 1 起")
            }
            (What::AllEnds, 0, _) => phrase!("where each match ends, from 0" | "各次匹配的结束位置，从 0 起"),
            (What::AllEnds, ..) => phrase!("where each match ends, from 1" | "各次匹配的结束位置，从 1 起"),
            (What::Count, _, true) => phrase!("the number of matches" | "出现次数"),
            (What::Count, _, false) => phrase!("the number of non-overlapping matches" | "不重叠的出现次数"),
            (What::Contains, ..) => phrase!("whether there is a match" | "是否出现"),
            (What::Table, ..) => phrase!("only the table" | "只有数组"),
            (What::IsRepeated, ..) => phrase!("whether it is a repeated block" | "是否由子串重复构成"),
            (What::Palindrome, ..) => {
                phrase!("the shortest palindrome ending in it" | "在前面添字符所得的最短回文串")
            }
            (What::Border, ..) => phrase!("the longest border, as a string" | "最长的相等前后缀"),
            (What::BorderLength, ..) => phrase!("the length of the longest border" | "最长相等前后缀的长度"),
            (What::Period, ..) => phrase!("the smallest period" | "最小周期"),
        }
    }

    /// The right answer, worked out from the definitions and without KMP. Yes is 1, no is 0, and a string
    /// is the codes of its characters. A table has its own check, in `table.rs`.
    pub fn expected(self, input: &Input) -> Vec<i64> {
        let word = &input.pattern[..];
        let m = word.len();
        let mut starts: Vec<usize> = Vec::new();
        for start in (0..input.text.len()).filter(|&start| input.text[start..].starts_with(word)) {
            if self.overlaps || starts.last().is_none_or(|last| last + m <= start) {
                starts.push(start);
            }
        }
        let positions = starts.iter().map(|&start| start as i64 + self.base);
        let ends = positions.clone().map(|start| start + m as i64 - 1);
        let border = || (0..m).rfind(|&length| word.ends_with(&word[..length])).unwrap_or(0);
        let codes = |letters: &[u8]| letters.iter().map(|&letter| letter.into()).collect::<Vec<_>>();
        match self.what {
            What::First => positions.take(1).collect(),
            What::All => positions.collect(),
            What::Last => positions.rev().take(1).collect(),
            What::FirstEnd => ends.take(1).collect(),
            What::AllEnds => ends.collect(),
            What::Count => vec![starts.len() as i64],
            What::Contains => vec![i64::from(!starts.is_empty())],
            What::Table => Vec::new(),
            What::IsRepeated => vec![(1..m).any(|size| word[..size].repeat(m / size) == word).into()],
            What::Palindrome => {
                let is_palindrome = |part: &[u8]| part.iter().eq(part.iter().rev());
                let kept = (0..=m).rfind(|&length| is_palindrome(&word[..length])).unwrap_or(0);
                codes(&word[kept..]).into_iter().rev().chain(codes(word)).collect()
            }
            What::Border => codes(&word[..border()]),
            What::BorderLength => vec![border() as i64],
            What::Period => vec![(m - border()) as i64],
        }
    }
}
