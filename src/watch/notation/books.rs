//! The books' notations, as data. `docs/tables.md` defines them for readers.

use super::{Loop, Notation, Pointers};
use crate::engine::Table;
use crate::words::prose::{Lang, phrase};

/// Every notation, in the order of the `data-fits` hook.
pub const NOTATIONS: &[&Notation] = &[&NEXT, &PI, &PI_MINUS_ONE, &NEXT1, &NEXTVAL, &NEXTVAL1, &PI1, &NEXT0];

/// The same, beginning with the books that readers of `lang` are likeliest to have.
pub fn offered(lang: Lang) -> [&'static Notation; NOTATIONS.len()] {
    match lang {
        Lang::En => [&PI1, &PI, &NEXTVAL, &NEXTVAL1, &NEXT0, &NEXT, &PI_MINUS_ONE, &NEXT1],
        Lang::Zh => [&NEXT1, &NEXTVAL1, &NEXT, &PI, &PI_MINUS_ONE, &PI1, &NEXT0, &NEXTVAL],
    }
}

pub static NEXT: Notation = Notation {
    key: "next",
    table: Table::Next,
    first_index: 0,
    offset: 0,
    has_unread_entry: false,
    array: "next",
    pointers: Pointers::LEADING,
    reports_shift: false,
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT,
    refined: &NEXTVAL,
    title: phrase!("next"),
    readers: phrase!("Zuo Chengyun; answers to China’s 408 exam" | "408 真题解析、左程云"),
    definition: phrase!(
        "Indices count from 0. `next[0] = −1`; `next[j]` is the length of the longest border of the characters before position `j`."
            | "下标从 0 开始。`next[0] = −1`；`next[j]` 是位置 `j` 之前的子串的最长相等前后缀的长度。"
    ),
    derivation: phrase!("= −1, then pi" | "= pi 右移一位，补 −1"),
};

pub static PI: Notation = Notation {
    key: "pi",
    table: Table::Pi,
    first_index: 0,
    offset: 0,
    has_unread_entry: false,
    array: "pi",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::WhileIf,
    plain: &PI,
    refined: &NEXTVAL,
    title: phrase!("pi" | "pi（前缀表）"),
    readers: phrase!("LPS array, prefix function; Programmer Carl" | "代码随想录（前缀表）、部分匹配表"),
    definition: phrase!(
        "Indices count from 0. `pi[j]` is the length of the longest border of the characters up to and including position `j`."
            | "下标从 0 开始。`pi[j]` 是到位置 `j` 为止（含 `j`）的子串的最长相等前后缀的长度。"
    ),
    derivation: phrase!("= the lengths" | "= 长度本身"),
};

pub static PI_MINUS_ONE: Notation = Notation {
    key: "pi-minus-one",
    table: Table::PiMinusOne,
    first_index: 0,
    offset: -1,
    has_unread_entry: false,
    array: "next",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::WhileIf,
    plain: &PI_MINUS_ONE,
    refined: &NEXTVAL,
    title: phrase!("next (pi − 1)" | "next（前缀表减一）"),
    readers: phrase!("Programmer Carl, minus one; failure function" | "代码随想录（前缀表减一）、失败函数"),
    definition: phrase!(
        "Indices count from 0. `next[j]` is the length of the longest border of the characters up to and including position `j`, minus 1."
            | "下标从 0 开始。`next[j]` 是到位置 `j` 为止（含 `j`）的子串的最长相等前后缀的长度减 1。"
    ),
    derivation: phrase!("= pi − 1" | "= pi 每项减 1"),
};

pub static NEXT1: Notation = Notation {
    key: "next1",
    table: Table::Next1,
    first_index: 1,
    offset: 1,
    has_unread_entry: false,
    array: "next",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::Sentinel,
    plain: &NEXT1,
    refined: &NEXTVAL1,
    title: phrase!("next (from 1)" | "next（从 1 起）"),
    readers: phrase!("Yan Weimin’s textbook; Wangdao" | "严蔚敏《数据结构》、王道"),
    definition: phrase!(
        "Indices count from 1. `next[1] = 0`; `next[j]` is the length of the longest border of the characters before position `j`, plus 1."
            | "下标从 1 开始。`next[1] = 0`；`next[j]` 是位置 `j` 之前的子串的最长相等前后缀的长度加 1。"
    ),
    derivation: phrase!("= row “next” + 1" | "= “next”一行每项加 1"),
};

pub static NEXTVAL: Notation = Notation {
    key: "nextval",
    table: Table::Nextval,
    first_index: 0,
    offset: 0,
    has_unread_entry: false,
    array: "nextval",
    pointers: Pointers::LEADING,
    reports_shift: false,
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT,
    refined: &NEXTVAL,
    title: phrase!("nextval"),
    readers: phrase!("English Wikipedia; Charras and Lecroq" | "英文维基百科、Charras 与 Lecroq"),
    definition: phrase!(
        "Indices count from 0. `nextval[0] = −1`; `nextval[j]` is `next[j]`, unless that position holds the same character as `j`: then it is `nextval[next[j]]`."
            | "下标从 0 开始。`nextval[0] = −1`；`nextval[j]` 取 `next[j]`，但若该位置的字符与位置 `j` 的相同，就改取 `nextval[next[j]]`。"
    ),
    derivation: phrase!("= row “next”, refined" | "= “next”一行的改进"),
};

pub static NEXTVAL1: Notation = Notation {
    key: "nextval1",
    table: Table::Nextval1,
    first_index: 1,
    offset: 1,
    has_unread_entry: false,
    array: "nextval",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::Sentinel,
    plain: &NEXT1,
    refined: &NEXTVAL1,
    title: phrase!("nextval (from 1)" | "nextval（从 1 起）"),
    readers: phrase!("Knuth; Yan Weimin and Wangdao, improved" | "严蔚敏、王道（改进算法）、Knuth"),
    definition: phrase!(
        "Indices count from 1. `nextval[1] = 0`; `nextval[j]` is `next[j]`, unless that position holds the same character as `j`: then it is `nextval[next[j]]`."
            | "下标从 1 开始。`nextval[1] = 0`；`nextval[j]` 取 `next[j]`，但若该位置的字符与位置 `j` 的相同，就改取 `nextval[next[j]]`。"
    ),
    derivation: phrase!("= row “nextval” + 1" | "= “nextval”一行每项加 1"),
};

pub static PI1: Notation = Notation {
    key: "pi1",
    table: Table::Pi,
    first_index: 1,
    offset: 0,
    has_unread_entry: false,
    array: "π",
    pointers: Pointers { search: ["i", "q"], builder: ["q", "k"], builder_leads: false },
    reports_shift: true,
    loop_shape: Loop::WhileIf,
    plain: &PI1,
    refined: &NEXTVAL1,
    title: phrase!("π (from 1)" | "π（从 1 起）"),
    readers: phrase!("CLRS, Introduction to Algorithms; AcWing" | "《算法导论》、AcWing"),
    definition: phrase!(
        "Indices count from 1. `π[q]` is the length of the longest border of the first `q` characters."
            | "下标从 1 开始。`π[q]` 是前 `q` 个字符的最长相等前后缀的长度。"
    ),
    derivation: phrase!("= pi, renumbered" | "= pi 下标加 1"),
};

pub static NEXT0: Notation = Notation {
    key: "next0",
    table: Table::Next,
    first_index: 0,
    offset: 0,
    has_unread_entry: true,
    array: "next",
    pointers: Pointers::LEADING,
    reports_shift: false,
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT0,
    refined: &NEXTVAL,
    title: phrase!("next (first entry 0)" | "next（首项为 0）"),
    readers: phrase!("Contest templates; Do it!; Glasgow’s visualizer" | "竞赛模板、Do it!"),
    definition: phrase!(
        "Indices count from 0. `next[0] = 0`; `next[j]` is the length of the longest border of the characters before position `j`."
            | "下标从 0 开始。`next[0] = 0`；`next[j]` 是位置 `j` 之前的子串的最长相等前后缀的长度。"
    ),
    derivation: phrase!("= row “next”, 0 for −1" | "= “next”一行首项改为 0"),
};
