//! How many copies of one string it takes to contain another.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Returns, Sketch};
use crate::drawing::picture::EQUAL;
use crate::practice::code::inputs::{self, Input};
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "copies",
    title: phrase!("Enough copies" | "重复叠加后匹配"),
    judge: phrase!("LeetCode 686" | "力扣 686"),
    statement: phrase!(
        "Write `a` again and again, with nothing between the copies. Return the fewest copies that together contain `b`. If no number of copies does, return −1."
            | "把 `a` 首尾相接地写若干遍。最少写几遍，得到的串才包含 `b`？如果写多少遍都不行，返回 −1。"
    ),
    expectation: phrase!(
        "the fewest copies of the first that contain the second" | "前一个串最少重复几遍才包含后一个"
    ),
    function: Some(("repeatedStringMatch", Returns::Number)),
    strings: &["a", "b"],
    examples: &[["abc", "cabca"], ["ab", "abab"], ["ab", "bb"]],
    oracle: |a, b| {
        // The first match starts in the first copy, and has a letter in each copy that it uses, so more copies cannot help.
        let copies = (1..=b.len() + 1).find(|&copies| a.repeat(copies).contains(b));
        Answer::Number(copies.map_or(-1, |copies| copies as i64))
    },
    inputs: pairs,
    worst: |m| {
        // A short `a` needs many copies, so it is slow to search again after each one.
        let many_copies = Input::new("a", &format!("{}b", "a".repeat(m - 1)));
        inputs::worst_searches(m).into_iter().chain([many_copies]).collect()
    },
    usual_mistake: phrase!(
        "The usual mistake is to stop when the copies are as long as `b`. A match may start inside the first copy, and then it may need one more."
            | "常见错误：总长刚够 `b` 就停下。匹配可能从第一遍的中间开始，那就还要多写一遍。"
    ),
    hints,
    solutions: [
        "int n = strlen(a), m = strlen(b), copies = (m + n - 1) / n + 1;
char* text = malloc(copies * n + 1);
for (int k = 0; k < copies; k++) strcpy(text + k * n, a);
int start = kmp(text, b);
free(text);
return start < 0 ? -1 : (start + m + n - 1) / n;",
        "int n = a.size(), m = b.size(), copies = (m + n - 1) / n + 1;
string text;
for (int k = 0; k < copies; k++) text += a;
int start = kmp(text, b);
return start < 0 ? -1 : (start + m + n - 1) / n;",
        "int n = a.length(), m = b.length(), copies = (m + n - 1) / n + 1;
StringBuilder text = new StringBuilder();
for (int k = 0; k < copies; k++) text.append(a);
int start = kmp(text.toString(), b);
return start < 0 ? -1 : (start + m + n - 1) / n;",
        "n, m = len(a), len(b)
copies = (m + n - 1) // n + 1
start = kmp(a * copies, b)
return -1 if start < 0 else (start + m + n - 1) // n",
        "const n = a.length, m = b.length, copies = Math.floor((m + n - 1) / n) + 1;
const start = kmp(new Array(copies).fill(a).join(\"\"), b);
return start < 0 ? -1 : Math.floor((start + m + n - 1) / n);",
        "n, m := len(a), len(b)
var text []byte
for k := 0; k < (m+n-1)/n+1; k++ {
	text = append(text, []byte(a)...)
}
start := kmp(string(text), b)
if start < 0 {
	return -1
}
return (start + m + n - 1) / n",
    ],
};

/// Every pair of short strings, and then longer parts of repeated strings.
fn pairs() -> Vec<Input> {
    let mut all = inputs::all_pairs(4, 6);
    for a in
        inputs::words().iter().map(|word| word.strings()[1].clone()).filter(|a| (3..=5).contains(&a.len()))
    {
        let text = a.repeat(5);
        all.extend(
            (0..a.len())
                .flat_map(|start| [7, 8, 11].map(|length| Input::new(&a, &text[start..start + length]))),
        );
    }
    // These need many copies.
    all.extend([Input::new("a", &"a".repeat(40)), Input::new("ab", &"ba".repeat(20))]);
    all
}

fn hints(sketch: Sketch, a: &str, b: &str) -> Vec<Hint> {
    let (lang, n, m) = (sketch.lang, a.len(), b.len());
    let enough = m.div_ceil(n);
    let text = a.repeat(enough + 1);
    let copies = |count: usize| Strip::new(&format!("a × {count}"), &text[..count * n]);
    let cover = say!(
        lang,
        "The copies must be at least as long as `b`. Here that takes {0} {0|copy|copies}."
            | "总长度至少要达到 `b` 的长度，这里需要写 {0} 遍。",
        enough
    );
    let one_more = say!(
        lang,
        "The first match starts inside the first copy, perhaps at its last letter. So one more copy is always enough, and further ones cannot help."
            | "最早的匹配一定从第一遍里开始，最晚从它的末字符开始。所以再多写一遍就够了，更多也没有用。"
    );
    let search = match text.find(b) {
        Some(start) => {
            let words = say!(
                lang,
                "Search once for `b` in those copies. Here the match ends after {0} {0|letter|letters}, so it uses {1} {1|copy|copies}."
                    | "在这个串里查找一次 `b`。这里匹配到第 {0} 个字符结束，用到了 {1} 遍。",
                start + m,
                (start + m).div_ceil(n)
            );
            let found = Strip::new("b", b).at(start).paint(0..m, EQUAL);
            sketch.hint(words, [copies(enough + 1).paint(start..start + m, EQUAL), found])
        }
        None => sketch.hint(
            say!(
                lang,
                "Search once for `b` in those copies. Here it is not found, so return −1."
                    | "在这个串里查找一次 `b`。这里找不到，返回 −1。"
            ),
            [copies(enough + 1), Strip::new("b", b)],
        ),
    };
    vec![
        sketch.hint(cover, [copies(enough), Strip::new("b", b)]),
        sketch.hint(one_more, [copies(enough + 1).faded_from(enough * n), Strip::new("b", b).at(n - 1)]),
        search,
    ]
}
