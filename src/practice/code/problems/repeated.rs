//! Whether a string is one block written several times.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Returns, Sketch, longest_border};
use crate::drawing::picture::{BORDER, EQUAL, UNEQUAL};
use crate::practice::code::inputs;
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "repeated",
    title: phrase!("A repeated block" | "重复的子串"),
    judge: phrase!("LeetCode 459" | "力扣 459"),
    statement: phrase!(
        "Return whether `s` is made of one shorter string, written two or more times with nothing left over."
            | "判断 `s` 是否恰好由某个更短的字符串重复两次或更多次构成。"
    ),
    expectation: phrase!("whether it is a repeated block" | "是否由子串重复构成"),
    function: Some(("repeatedSubstringPattern", Returns::YesOrNo)),
    strings: &["s"],
    examples: &[["abaabaaba", ""], ["abaabaab", ""], ["abc", ""]],
    oracle: |s, _| Answer::YesOrNo((1..s.len()).any(|size| s[..size].repeat(s.len() / size) == s)),
    inputs: inputs::words,
    worst: inputs::worst_words,
    usual_mistake: phrase!(
        "The usual mistake is to leave out one of the two tests. With no border, the period is the whole length, which always divides itself."
            | "常见错误：两个条件漏掉一个。没有相等前后缀时，周期就是串长，而串长总能被自己整除。"
    ),
    hints,
    solutions: [
        "int n = strlen(s);
int* pi = prefixTable(s);
int b = pi[n - 1];
free(pi);
return b > 0 && n % (n - b) == 0;",
        "int n = s.size(), b = prefixTable(s).back();
return b > 0 && n % (n - b) == 0;",
        "int n = s.length(), b = prefixTable(s)[n - 1];
return b > 0 && n % (n - b) == 0;",
        "n, b = len(s), prefix_table(s)[-1]
return b > 0 and n % (n - b) == 0",
        "const n = s.length, b = prefixTable(s)[n - 1];
return b > 0 && n % (n - b) === 0;",
        "n := len(s)
b := prefixTable(s)[n-1]
return b > 0 && n%(n-b) == 0",
    ],
};

fn hints(sketch: Sketch, s: &str, _: &str) -> Vec<Hint> {
    let (lang, n, b) = (sketch.lang, s.len(), longest_border(s));
    let period = n - b;
    let border = say!(
        lang,
        "Build the table, and take its last entry, `b = {0}`. So `s` agrees with a copy of itself that is moved by `n − b = {1}`."
            | "求出前缀表，取最后一项 `b = {0}`。也就是说，把 `s` 右移 `n − b = {1}` 位，重叠部分与原串相同。",
        b,
        period
    );
    let whole = Strip::new("s", s).with_lengths(&[n - 1]).paint(period..n, BORDER);
    // Each block is a row of its own, under its place in `s`.
    let blocks = |words| {
        let block = |start| {
            let paint = if start + period <= n { EQUAL } else { UNEQUAL };
            Strip::new("", &s[..period]).at(start).paint(0..period, paint).faded_from(n - start)
        };
        let strips: Vec<_> =
            [Strip::new("s", s)].into_iter().chain((0..n).step_by(period).map(block)).collect();
        sketch.hint_with_rows(words, &strips)
    };
    let repeats = say!(
        lang,
        "So each letter equals the one {0} {0|place|places} before it. The block `{1}` repeats, and no shorter block does."
            | "于是每个字符都与它前面第 {0} 个字符相同：`{1}` 不断重复，而且没有更短的循环节。",
        period,
        &s[..period]
    );
    let outcome = match (b, n % period) {
        (0, _) => say!(
            lang,
            "Here `b = 0`, so there is only one block, and the answer is no."
                | "这里 `b = 0`，只有一段，所以答案是“否”。"
        ),
        (_, 0) => {
            say!(lang, "Here both are true, so the answer is yes." | "这里两个条件都成立，所以答案是“是”。")
        }
        _ => say!(
            lang,
            "Here the last block is cut short, so the answer is no." | "这里最后一段不完整，所以答案是“否”。"
        ),
    };
    let tests = say!(
        lang,
        "There must be at least two blocks, so `b > 0`. The last must be whole, so `n − b` must divide `n`."
            | "至少要有两段，所以 `b > 0`；最后一段要完整，所以 `n` 要能被 `n − b` 整除。"
    );
    vec![
        sketch.hint(border, [whole, Strip::copy(sketch.copy(), s, b)]),
        blocks(repeats),
        blocks(tests.then(lang, outcome)),
    ]
}
