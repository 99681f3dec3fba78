//! The longest border of a string.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Returns, Sketch, longest_border};
use crate::drawing::picture::BORDER;
use crate::practice::code::inputs;
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "border",
    title: phrase!("The longest border" | "最长的相等前后缀"),
    judge: phrase!("LeetCode 1392" | "力扣 1392"),
    statement: phrase!(
        "Return the longest string that is both a prefix and a suffix of `s`, and is shorter than `s`. If there is none, return the empty string."
            | "返回既是 `s` 的前缀又是它的后缀、且比 `s` 短的最长字符串。如果没有，返回空串。"
    ),
    expectation: phrase!("the longest border, as a string" | "最长的相等前后缀"),
    function: Some(("longestPrefix", Returns::String)),
    strings: &["s"],
    examples: &[["abaabcab", ""], ["aaaa", ""], ["abc", ""]],
    oracle: |s, _| Answer::String(s[..longest_border(s)].to_owned()),
    inputs: inputs::words,
    worst: inputs::worst_words,
    usual_mistake: phrase!(
        "The usual mistake is to take the table’s largest entry. That is a border of some prefix, but maybe not of the whole string."
            | "常见错误：取前缀表里的最大值。那只是某个前缀的相等前后缀，未必是整个串的。"
    ),
    hints,
    solutions: [
        "int* pi = prefixTable(s);
int b = pi[strlen(s) - 1];
free(pi);
char* border = calloc(b + 1, 1);
memcpy(border, s, b);
return border;",
        "return s.substr(0, prefixTable(s).back());",
        "return s.substring(0, prefixTable(s)[s.length() - 1]);",
        "return s[:prefix_table(s)[-1]]",
        "return s.slice(0, prefixTable(s)[s.length - 1]);",
        "return s[:prefixTable(s)[len(s)-1]]",
    ],
};

fn hints(sketch: Sketch, s: &str, _: &str) -> Vec<Hint> {
    let (lang, n, b) = (sketch.lang, s.len(), longest_border(s));
    let table = say!(
        lang,
        "Build the table of `s`. Each entry is the length of the longest border of the part that ends there."
            | "求出 `s` 的前缀表：每一项是到该字符为止的子串的最长相等前后缀的长度。"
    );
    let last = say!(
        lang,
        "Only the last entry is about the whole of `s`. Here it is {0}, so return the first {0} {0|letter|letters}."
            | "只有最后一项对应整个 `s`。这里是 {0}，所以返回前 {0} 个字符。",
        b
    );
    let whole = Strip::new("s", s).with_lengths(&[n - 1]).paint(n - b..n, BORDER);
    vec![
        sketch.hint(table, [Strip::new("s", s).with_lengths(&[])]),
        sketch.hint(last, [whole, Strip::copy(sketch.copy(), s, b)]),
    ]
}
