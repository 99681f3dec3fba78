//! The books' notations, as data. `docs/tables.md` defines them for readers.

use super::{Loop, Notation};
use crate::engine::Table;
use crate::words::prose::phrase;

/// Every notation, in the order in which they are offered.
pub const NOTATIONS: &[&Notation] = &[&NEXT, &PI, &PI_MINUS_ONE, &NEXT1, &NEXTVAL, &NEXTVAL1];

pub static NEXT: Notation = Notation {
    key: "next",
    table: Table::Next,
    first_index: 0,
    offset: 0,
    array: "next",
    // These books call the entry `i`, and so the character that is compared `i − 1`.
    builder_pointer: "i−1",
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT,
    refined: &NEXTVAL,
    title: phrase!("next"),
    readers: phrase!("Zuo Chengyun’s course; answers to China’s 408 exam" | "左程云的课程、408 真题解析"),
    definition: phrase!(
        "Indices count from 0. `next[0] = −1`; `next[j]` is the length of the longest border of the characters before position `j`."
            | "下标从 0 起。`next[0] = −1`；`next[j]` 是位置 `j` 之前那一段的最长相等前后缀的长度。"
    ),
    derivation: phrase!("= pi moved right" | "= pi 右移一格"),
};

pub static PI: Notation = Notation {
    key: "pi",
    table: Table::Pi,
    first_index: 0,
    offset: 0,
    array: "pi",
    builder_pointer: "i",
    loop_shape: Loop::WhileIf,
    plain: &PI,
    refined: &NEXTVAL,
    title: phrase!("pi" | "pi（前缀表）"),
    readers: phrase!(
        "CLRS; also called LPS or the partial match table" | "《算法导论》，也叫 LPS、部分匹配表"
    ),
    definition: phrase!(
        "Indices count from 0. `pi[j]` is the length of the longest border of the characters up to and including position `j`."
            | "下标从 0 起。`pi[j]` 是到位置 `j` 为止（含 `j`）那一段的最长相等前后缀的长度。"
    ),
    derivation: phrase!("= the lengths" | "= 长度本身"),
};

pub static PI_MINUS_ONE: Notation = Notation {
    key: "pi-minus-one",
    table: Table::PiMinusOne,
    first_index: 0,
    offset: -1,
    array: "f",
    builder_pointer: "i",
    loop_shape: Loop::WhileIf,
    plain: &PI_MINUS_ONE,
    refined: &NEXTVAL,
    title: phrase!("f (pi − 1)" | "f（前缀表减一）"),
    readers: phrase!(
        "The “failure function”; Programmer Carl’s minus-one form" | "“失败函数”、代码随想录的减一写法"
    ),
    definition: phrase!(
        "Indices count from 0. `f[j]` is the length of the longest border of the characters up to and including position `j`, minus 1."
            | "下标从 0 起。`f[j]` 是到位置 `j` 为止（含 `j`）那一段的最长相等前后缀的长度减 1。"
    ),
    derivation: phrase!("= each minus 1" | "= 每项减 1"),
};

pub static NEXT1: Notation = Notation {
    key: "next1",
    table: Table::Next1,
    first_index: 1,
    offset: 1,
    array: "next",
    builder_pointer: "i",
    loop_shape: Loop::Sentinel,
    plain: &NEXT1,
    refined: &NEXTVAL1,
    title: phrase!("next (from 1)" | "next（从 1 起）"),
    readers: phrase!("Yan Weimin’s textbook; Wangdao" | "严蔚敏《数据结构》、王道"),
    definition: phrase!(
        "Indices count from 1. `next[1] = 0`; `next[j]` is the length of the longest border of the characters before position `j`, plus 1."
            | "下标从 1 起。`next[1] = 0`；`next[j]` 是位置 `j` 之前那一段的最长相等前后缀的长度加 1。"
    ),
    derivation: phrase!("= next + 1" | "= next 加 1"),
};

pub static NEXTVAL: Notation = Notation {
    key: "nextval",
    table: Table::Nextval,
    first_index: 0,
    offset: 0,
    array: "nextval",
    builder_pointer: "i−1",
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT,
    refined: &NEXTVAL,
    title: phrase!("nextval"),
    readers: phrase!("English Wikipedia; Charras and Lecroq" | "英文维基百科、Charras 与 Lecroq"),
    definition: phrase!(
        "Indices count from 0. `nextval[0] = −1`; `nextval[j]` is `next[j]`, unless that position holds the same character as `j`: then it is `nextval[next[j]]`."
            | "下标从 0 起。`nextval[0] = −1`；`nextval[j]` 取 `next[j]`，但若该位置的字符与位置 `j` 的相同，就改取 `nextval[next[j]]`。"
    ),
    derivation: phrase!("= next, refined" | "= 改进的 next"),
};

pub static NEXTVAL1: Notation = Notation {
    key: "nextval1",
    table: Table::Nextval1,
    first_index: 1,
    offset: 1,
    array: "nextval",
    builder_pointer: "i",
    loop_shape: Loop::Sentinel,
    plain: &NEXT1,
    refined: &NEXTVAL1,
    title: phrase!("nextval (from 1)" | "nextval（从 1 起）"),
    readers: phrase!("Knuth; Yan Weimin’s textbook; Wangdao" | "严蔚敏《数据结构》、王道、Knuth"),
    definition: phrase!(
        "Indices count from 1. `nextval[1] = 0`; `nextval[j]` is `next[j]`, unless that position holds the same character as `j`: then it is `nextval[next[j]]`."
            | "下标从 1 起。`nextval[1] = 0`；`nextval[j]` 取 `next[j]`，但若该位置的字符与位置 `j` 的相同，就改取 `nextval[next[j]]`。"
    ),
    derivation: phrase!("= nextval + 1" | "= nextval 加 1"),
};
