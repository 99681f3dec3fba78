//! Recognises the labels that people write before a row of numbers, or above a column.

use super::candidates::Candidate;

/// Words that label a table, or the learner's answer.
#[rustfmt::skip]
const TABLE_NAMES: [&str; 14] =
    ["next", "nxt", "pi", "π", "lps", "fail", "pmt", "table", "前缀表", "部分匹配", "失效", "mine", "answer", "答案"];
/// Labels of the indices or of the pattern, rather than of the values.
const HEADERS: [&str; 14] = [
    "i",
    "j",
    "k",
    "q",
    "index",
    "position",
    "下标",
    "序号",
    "编号",
    "位置",
    "pattern",
    "char",
    "模式",
    "模式串",
];
/// Words that mark a `next` table as `nextval`, as in "improved next".
const REFINED: [&str; 7] = ["optimi", "improved", "refined", "优化", "改进", "修正", "改良"];
/// Words that cancel one of [`REFINED`], as in 优化前 ("before optimisation").
const NOT_YET: [&str; 6] = ["unoptimi", "unimproved", "unrefined", "before", "未", "前"];

/// True if the candidate is labelled as a table or as an answer, for example with `next`, `lps` or 答案.
pub fn is_named(candidate: &Candidate) -> bool {
    candidate
        .label
        .split(' ')
        .any(|word| TABLE_NAMES.iter().any(|name| word.starts_with(name) || word.ends_with(name)))
}

/// True if the candidate is labelled as the indices or as the pattern.
pub fn is_header(candidate: &Candidate) -> bool {
    HEADERS.contains(&&*candidate.label)
}

/// True if `label` mentions `next` or `nextval` exactly once.
pub fn names_one_next(label: &str) -> bool {
    label.replace("nxt", "next").matches("next").count() == 1
}

/// True for labels such as `nextval`, `next_val`, `next val` and "improved next", but not for "next values".
pub fn names_nextval(label: &str) -> bool {
    let joined = label.replace(['_', '-', ' '], "").replace("nxt", "next").replace("nextvalue", "next");
    let has = |words: &[&str]| words.iter().any(|word| joined.contains(word));
    joined.contains("nextval") || has(&REFINED) && !has(&NOT_YET)
}
