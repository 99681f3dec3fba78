//! The kinds of answer that a program may give, and the right answer of each kind.

use crate::practice::code::inputs::{self, Input};
use crate::practice::code::problems::{self, Problem, Returns};
use crate::words::keyed::Keyed;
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
    /// This and the next two kinds are about one string, which is given as the pattern.
    Table,
    BorderLength,
    Period,
    /// The answer to a problem other than the plain search.
    Problem(&'static Problem),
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
    /// The kinds of answer that a search gives, the likeliest first.
    const OF_SEARCHES: [Self; 15] = [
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
    ];

    const fn new(what: What, base: i64) -> Self {
        Self { what, base, overlaps: true }
    }

    /// Every kind, the likeliest first.
    pub fn choices() -> impl Iterator<Item = Self> {
        let problems = <&Problem>::ALL.iter().copied().map(Self::of).filter(|kind| !kind.is_search());
        let lengths = [What::BorderLength, What::Period].map(|what| Self::new(what, 0));
        Self::OF_SEARCHES.into_iter().chain([Self::TABLE]).chain(problems).chain(lengths)
    }

    pub fn of(problem: &'static Problem) -> Self {
        if problem == problems::FIRST { Self::FIRST } else { Self::new(What::Problem(problem), 0) }
    }

    pub fn problem(self) -> Option<&'static Problem> {
        if let What::Problem(problem) = self.what { Some(problem) } else { None }
    }

    pub fn is_position(self) -> bool {
        matches!(self.what, What::First | What::All | What::Last | What::FirstEnd | What::AllEnds)
    }

    pub fn is_list(self) -> bool {
        matches!(self.what, What::All | What::AllEnds)
            || self.problem().is_some_and(|it| it.function.is_none())
    }

    pub fn is_yes_or_no(self) -> bool {
        self.what == What::Contains || self.problem().and_then(Problem::returns) == Some(Returns::YesOrNo)
    }

    pub fn is_string(self) -> bool {
        self.problem().and_then(Problem::returns) == Some(Returns::String)
    }

    /// Whether the answer is about the matches of a pattern in a text.
    pub fn is_search(self) -> bool {
        self.is_position() || matches!(self.what, What::Count | What::Contains)
    }

    /// Whether the program is given a text as well as a pattern.
    pub fn takes_text(self) -> bool {
        self.is_search() || self.problem().is_some_and(Problem::has_two_strings)
    }

    /// Whether it is an answer that KMP's table helps to find, and not the search's own answer or the table.
    pub fn is_derived(self) -> bool {
        !self.is_search() && self != Self::TABLE
    }

    /// Whether we look for this answer in code that has no problem's signature. Other problems are called
    /// exactly as their statements say.
    pub fn can_be_guessed(self) -> bool {
        self.problem().is_none_or(|problem| problem.function.is_some() && !problem.has_two_strings())
    }

    /// The inputs on which a program is tried.
    pub fn inputs(self) -> Vec<Input> {
        self.problem().map_or(if self.is_search() { inputs::searches } else { inputs::words }, |it| it.inputs)(
        )
    }

    /// The inputs of size `m` on which a program's steps are counted.
    pub fn worst_inputs(self, m: usize) -> Vec<Input> {
        self.problem().map_or(inputs::worst_searches as fn(_) -> _, |problem| problem.worst)(m)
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
            What::Problem(problem) => problem.key,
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
            (What::Problem(problem), ..) => problem.expectation,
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
        match self.what {
            What::First => positions.take(1).collect(),
            What::All => positions.collect(),
            What::Last => positions.rev().take(1).collect(),
            What::FirstEnd => ends.take(1).collect(),
            What::AllEnds => ends.collect(),
            What::Count => vec![starts.len() as i64],
            What::Contains => vec![i64::from(!starts.is_empty())],
            What::Table => Vec::new(),
            What::Problem(problem) => problem.answer(input).numbers(),
            What::BorderLength => vec![border() as i64],
            What::Period => vec![(m - border()) as i64],
        }
    }
}
