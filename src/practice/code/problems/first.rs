//! The first match.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Returns, Sketch, longest_border};
use crate::drawing::picture::{BORDER, EQUAL, UNEQUAL};
use crate::practice::code::inputs;
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "first",
    title: phrase!("The first match" | "第一处匹配"),
    judge: phrase!("LeetCode 28" | "力扣 28"),
    statement: phrase!(
        "Return the smallest index, counting from 0, at which `needle` occurs in `haystack`. If it does not occur, return −1."
            | "返回 `needle` 在 `haystack` 中第一次出现的下标（从 0 开始）。如果没有出现，返回 −1。"
    ),
    expectation: phrase!("the first index, from 0, or −1" | "首次出现的位置，从 0 起"),
    function: Some(("strStr", Returns::Number)),
    strings: &["haystack", "needle"],
    examples: &[["aabaabaaf", "aabaaf"], ["abab", "ab"], ["abba", "aba"]],
    oracle: |text, pattern| {
        let start = (0..text.len()).find(|&start| text[start..].starts_with(pattern));
        Answer::Number(start.map_or(-1, |start| start as i64))
    },
    inputs: inputs::searches,
    worst: inputs::worst_searches,
    usual_mistake: phrase!(
        "The usual mistake is to fall back only once, with `if` instead of `while`."
            | "常见错误：把 `while` 写成 `if`，只回退了一次。"
    ),
    hints,
    solutions: [
        "return kmp(haystack, needle);",
        "return kmp(haystack, needle);",
        "return kmp(haystack, needle);",
        "return kmp(haystack, needle)",
        "return kmp(haystack, needle);",
        "return kmp(haystack, needle)",
    ],
};

fn hints(sketch: Sketch, text: &str, pattern: &str) -> Vec<Hint> {
    let lang = sketch.lang;
    let table = say!(
        lang,
        "First build the table of `needle`. Each entry is the length of the longest border of the part that ends there."
            | "先求 `needle` 的前缀表：每一项是到该字符为止的子串的最长相等前后缀的长度。"
    );
    let mut hints = vec![sketch.hint(table, [Strip::new("needle", pattern).with_lengths(&[])])];
    let matched = text.bytes().zip(pattern.bytes()).take_while(|(a, b)| a == b).count();
    if (1..text.len().min(pattern.len())).contains(&matched) {
        let kept = longest_border(&pattern[..matched]);
        let words = say!(
            lang,
            "At a mismatch, do not go back in `haystack`. Here {0} matched, so the table says to keep {1}. Repeat that until the pair is equal or nothing is kept."
                | "失配时不要在 `haystack` 里回退。这里匹配了 {0} 个字符，查表可知保留 {1} 个。如此反复，直到相等或无可保留。",
            matched,
            kept
        );
        let failed = |name, string| {
            Strip::new(name, string).paint(0..matched, EQUAL).paint(matched..matched + 1, UNEQUAL)
        };
        let moved = Strip::new("needle", pattern).at(matched - kept).paint(0..kept, BORDER);
        hints.push(sketch.hint(words, [failed("haystack", text), failed("needle", pattern), moved]));
    }
    hints.push(match text.find(pattern) {
        Some(start) => {
            let end = start + pattern.len();
            let words = say!(
                lang,
                "When all {0} letters have matched, `i` is at {1}. So the match starts at `{1} − {0} + 1 = {2}`."
                    | "{0} 个字符全部匹配时，`i` 是 {1}，所以起点是 `{1} − {0} + 1 = {2}`。",
                pattern.len(),
                end - 1,
                start
            );
            let found = Strip::new("needle", pattern).at(start).paint(0..pattern.len(), EQUAL);
            sketch.hint(words, [Strip::new("haystack", text).paint(start..end, EQUAL), found])
        }
        None => sketch.hint(
            say!(lang, "Here `haystack` ends before a match is complete, so return −1." | "这里直到 `haystack` 结束也没有完整的匹配，返回 −1。"),
            [Strip::new("haystack", text)],
        ),
    });
    hints
}
