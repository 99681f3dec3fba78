//! How each table is named, described and read aloud.

use crate::engine::{Borders, Find, Table, Trace};
use crate::words::prose::{Lang, Phrase, Prose, Tone, number, numbers, phrase, say};

impl Table {
    /// The array's name in formulas.
    pub(crate) fn name(self) -> &'static str {
        ["next", "pi", "f", "next", "nextval", "nextval"][self as usize]
    }

    /// A name that tells the six apart.
    pub(crate) fn title(self) -> &'static Phrase {
        match self {
            Self::Next => phrase!("next" | "next"),
            Self::Pi => phrase!("pi" | "pi（前缀表）"),
            Self::PiMinusOne => phrase!("f (pi − 1)" | "f（前缀表减一）"),
            Self::Next1 => phrase!("next (from 1)" | "next（从 1 起）"),
            Self::Nextval => phrase!("nextval" | "nextval"),
            Self::Nextval1 => phrase!("nextval (from 1)" | "nextval（从 1 起）"),
        }
    }

    /// Who uses it.
    pub(crate) fn readers(self) -> &'static Phrase {
        match self {
            Self::Next => {
                phrase!("Zuo Chengyun’s course; answers to China’s 408 exam" | "左程云的课程、408 真题解析")
            }
            Self::Pi => phrase!(
                "CLRS; also called LPS or the partial match table" | "《算法导论》，也叫 LPS、部分匹配表"
            ),
            Self::PiMinusOne => phrase!(
                "The “failure function”; Programmer Carl’s minus-one form"
                    | "“失败函数”、代码随想录的减一写法"
            ),
            Self::Next1 => phrase!("Yan Weimin’s textbook; Wangdao" | "严蔚敏《数据结构》、王道"),
            Self::Nextval => {
                phrase!("English Wikipedia; Charras and Lecroq" | "英文维基百科、Charras 与 Lecroq")
            }
            Self::Nextval1 => {
                phrase!("Knuth; Yan Weimin’s textbook; Wangdao" | "严蔚敏《数据结构》、王道、Knuth")
            }
        }
    }

    /// What an entry is, in one sentence.
    pub(crate) fn definition(self, lang: Lang) -> Prose {
        match self {
            Self::Next => say!(
                lang,
                "Indices count from 0. `next[0] = −1`; `next[j]` is the length of the longest border of the characters before position `j`."
                    | "下标从 0 起。`next[0] = −1`；`next[j]` 是位置 `j` 之前那一段的最长相等前后缀的长度。"
            ),
            Self::Pi => say!(
                lang,
                "Indices count from 0. `pi[j]` is the length of the longest border of the characters up to and including position `j`."
                    | "下标从 0 起。`pi[j]` 是到位置 `j` 为止（含 `j`）那一段的最长相等前后缀的长度。"
            ),
            Self::PiMinusOne => say!(
                lang,
                "Indices count from 0. `f[j]` is the length of the longest border of the characters up to and including position `j`, minus 1."
                    | "下标从 0 起。`f[j]` 是到位置 `j` 为止（含 `j`）那一段的最长相等前后缀的长度减 1。"
            ),
            Self::Next1 => say!(
                lang,
                "Indices count from 1. `next[1] = 0`; `next[j]` is the length of the longest border of the characters before position `j`, plus 1."
                    | "下标从 1 起。`next[1] = 0`；`next[j]` 是位置 `j` 之前那一段的最长相等前后缀的长度加 1。"
            ),
            Self::Nextval | Self::Nextval1 => say!(
                lang,
                "Indices count from {0}. `nextval[{0}] = {1}`; `nextval[j]` is `next[j]`, unless that position holds the same character as `j`: then it is `nextval[next[j]]`."
                    | "下标从 {0} 起。`nextval[{0}] = {1}`；`nextval[j]` 取 `next[j]`，但若该位置的字符与位置 `j` 的相同，就改取 `nextval[next[j]]`。",
                self.base(),
                self.offset() - 1
            ),
        }
    }

    /// `next[5] = 2`, in this table's numbering.
    pub(crate) fn equation(self, borders: &Borders, entry: usize) -> Prose {
        let mut equation = self.entry_name(entry);
        equation.push(Tone::Code, " = ");
        equation.push(Tone::Code, &number(self.value(borders, entry)));
        equation
    }

    /// `next[5]`, in this table's numbering.
    pub(crate) fn entry_name(self, entry: usize) -> Prose {
        Prose::of(Tone::Code, &*[self.name(), "[", &(entry + self.base()).to_string(), "]"].concat())
    }

    /// The first `limit` values, and an ellipsis if there are more.
    pub(crate) fn preview(self, borders: &Borders, find: Find, limit: usize) -> String {
        let len = self.len(borders.pattern_len(), find);
        let values: Vec<_> = (0..len.min(limit)).map(|entry| self.value(borders, entry)).collect();
        numbers(&values) + if len > limit { " …" } else { "" }
    }
}

impl Trace {
    /// An index or position as the chosen table counts it.
    pub(crate) fn shown(&self, index: usize) -> usize {
        index + self.table.base()
    }
}
