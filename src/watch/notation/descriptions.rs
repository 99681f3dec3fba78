//! What the page says about each notation. This is not in `books.rs`, so that the first page need not load it.

use super::Notation;
use crate::words::prose::{Phrase, phrase};

pub struct Description {
    /// The table's name and first entries, by which a learner can recognise it in their book.
    pub look: &'static Phrase,
    /// The books that use it. Each language names those that its readers know.
    pub readers: &'static Phrase,
    /// The best known of those books, in few enough words to follow the title on a phone.
    pub best_known: &'static Phrase,
    /// What an entry is, in one sentence.
    pub definition: &'static Phrase,
    /// How the table follows from the borders' lengths, or from another notation.
    pub derivation: &'static Phrase,
}

impl Notation {
    pub fn description(&self) -> Description {
        match self.key {
            "next" => Description {
                look: phrase!("next, starting −1, 0" | "next，以 −1, 0 开头"),
                readers: phrase!("Chinese courses and exams" | "408 真题解析、左程云"),
                best_known: phrase!("Chinese courses" | "408 真题、左程云"),
                definition: phrase!(
                    "Indices count from 0. `next[0] = −1`; `next[j]` is the length of the longest border of the characters before position `j`."
                        | "下标从 0 开始。`next[0] = −1`；`next[j]` 是位置 `j` 之前的子串的最长相等前后缀的长度。"
                ),
                derivation: phrase!("= −1, then pi" | "= pi 右移一位，补 −1"),
            },
            "pi" => Description {
                look: phrase!("pi or lps, starting 0" | "pi（前缀表），以 0 开头"),
                readers: phrase!(
                    "The LPS array or prefix function of most tutorials" | "代码随想录（前缀表）、部分匹配表"
                ),
                best_known: phrase!("LPS array, prefix function" | "代码随想录"),
                definition: phrase!(
                    "Indices count from 0. `pi[j]` is the length of the longest border of the characters up to and including position `j`."
                        | "下标从 0 开始。`pi[j]` 是到位置 `j` 为止（含 `j`）的子串的最长相等前后缀的长度。"
                ),
                derivation: phrase!("= the lengths" | "= 长度本身"),
            },
            "pi-minus-one" => Description {
                look: phrase!("next = pi − 1, starting −1" | "next（前缀表减一），以 −1 开头"),
                readers: phrase!("The failure function of some books" | "代码随想录（前缀表减一）、失败函数"),
                best_known: phrase!("failure function" | "代码随想录"),
                definition: phrase!(
                    "Indices count from 0. `next[j]` is the length of the longest border of the characters up to and including position `j`, minus 1."
                        | "下标从 0 开始。`next[j]` 是到位置 `j` 为止（含 `j`）的子串的最长相等前后缀的长度减 1。"
                ),
                derivation: phrase!("= pi − 1" | "= pi 每项减 1"),
            },
            "next1" => Description {
                look: phrase!("next, starting 0, 1 at index 1" | "next，以 0, 1 开头，下标从 1 起"),
                readers: phrase!("Chinese textbooks, such as Yan Weimin’s" | "严蔚敏《数据结构》、王道"),
                best_known: phrase!("Chinese books" | "严蔚敏、王道"),
                definition: phrase!(
                    "Indices count from 1. `next[1] = 0`; `next[j]` is the length of the longest border of the characters before position `j`, plus 1."
                        | "下标从 1 开始。`next[1] = 0`；`next[j]` 是位置 `j` 之前的子串的最长相等前后缀的长度加 1。"
                ),
                derivation: phrase!("= row “next” + 1" | "= “next”一行每项加 1"),
            },
            "nextval" => Description {
                look: phrase!("nextval, starting −1" | "nextval，以 −1 开头"),
                readers: phrase!("English Wikipedia; Charras and Lecroq" | "英文维基百科、Charras 与 Lecroq"),
                best_known: phrase!("Wikipedia" | "英文维基百科"),
                definition: phrase!(
                    "Indices count from 0. `nextval[0] = −1`; `nextval[j]` is `next[j]`, unless that position holds the same character as `j`: then it is `nextval[next[j]]`."
                        | "下标从 0 开始。`nextval[0] = −1`；`nextval[j]` 取 `next[j]`，但若该位置的字符与位置 `j` 的相同，就改取 `nextval[next[j]]`。"
                ),
                derivation: phrase!("= row “next”, improved" | "= “next”一行的改进"),
            },
            "nextval1" => Description {
                look: phrase!("nextval, starting 0 at index 1" | "nextval，以 0 开头，下标从 1 起"),
                readers: phrase!("Knuth’s paper; Chinese textbooks" | "严蔚敏、王道（改进算法）、Knuth"),
                best_known: phrase!("Knuth" | "严蔚敏、王道"),
                definition: phrase!(
                    "Indices count from 1. `nextval[1] = 0`; `nextval[j]` is `next[j]`, unless that position holds the same character as `j`: then it is `nextval[next[j]]`."
                        | "下标从 1 开始。`nextval[1] = 0`；`nextval[j]` 取 `next[j]`，但若该位置的字符与位置 `j` 的相同，就改取 `nextval[next[j]]`。"
                ),
                derivation: phrase!("= row “nextval” + 1" | "= “nextval”一行每项加 1"),
            },
            "pi1" => Description {
                look: phrase!("π, starting 0 at index 1" | "π，以 0 开头，下标从 1 起"),
                readers: phrase!("CLRS, Introduction to Algorithms" | "《算法导论》、AcWing"),
                best_known: phrase!("CLRS" | "算法导论、AcWing"),
                definition: phrase!(
                    "Indices count from 1. `π[q]` is the length of the longest border of the first `q` characters."
                        | "下标从 1 开始。`π[q]` 是前 `q` 个字符的最长相等前后缀的长度。"
                ),
                derivation: phrase!("= pi, renumbered" | "= pi 下标加 1"),
            },
            "next0" => Description {
                look: phrase!("next, starting 0, 0" | "next，以 0, 0 开头"),
                readers: phrase!("Programming contests; Glasgow’s visualizer" | "竞赛模板、Do it!"),
                best_known: phrase!("contests" | "竞赛模板"),
                definition: phrase!(
                    "Indices count from 0. `next[0] = 0`; `next[j]` is the length of the longest border of the characters before position `j`."
                        | "下标从 0 开始。`next[0] = 0`；`next[j]` 是位置 `j` 之前的子串的最长相等前后缀的长度。"
                ),
                derivation: phrase!("= row “next”, 0 for −1" | "= “next”一行首项改为 0"),
            },
            key => unreachable!("{key} has no description"),
        }
    }
}
