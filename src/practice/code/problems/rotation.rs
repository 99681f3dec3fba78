//! Whether one string is a rotation of another.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Returns, Sketch};
use crate::drawing::picture::{EQUAL, FAINT};
use crate::practice::code::inputs::{self, Input};
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "rotation",
    title: phrase!("A rotation" | "旋转字符串"),
    judge: phrase!("LeetCode 796" | "力扣 796"),
    statement: phrase!(
        "To rotate a string, move some letters from its beginning to its end, in the same order. Moving none counts too. Return whether `goal` is a rotation of `s`."
            | "把字符串开头的若干个字符（可以是 0 个）按原顺序移到末尾，叫做旋转。判断 `goal` 能否由 `s` 旋转得到。"
    ),
    expectation: phrase!("whether the second is a rotation of the first" | "后一个串是否由前一个旋转得到"),
    function: Some(("rotateString", Returns::YesOrNo)),
    strings: &["s", "goal"],
    examples: &[["abaac", "aacab"], ["abaac", "abaca"], ["aba", "ba"]],
    oracle: |s, goal| Answer::YesOrNo((0..s.len()).any(|moved| rotated(s, moved) == goal)),
    inputs: pairs,
    worst: |m| {
        let run = "a".repeat(m - 1);
        vec![
            Input::new(&format!("{run}a"), &format!("{run}b")),
            Input::new(&format!("b{run}"), &format!("{run}c")),
        ]
    },
    usual_mistake: phrase!(
        "The usual mistake is not to compare the lengths. A shorter `goal` can occur in `s + s` too."
            | "常见错误：没有比较长度。较短的 `goal` 也可能出现在 `s + s` 里。"
    ),
    hints,
    solutions: [
        "int n = strlen(s);
if (n != (int)strlen(goal)) return false;
char* twice = malloc(2 * n + 1);
strcpy(twice, s);
strcpy(twice + n, s);
bool isRotation = kmp(twice, goal) >= 0;
free(twice);
return isRotation;",
        "return s.size() == goal.size() && kmp(s + s, goal) >= 0;",
        "return s.length() == goal.length() && kmp(s + s, goal) >= 0;",
        "return len(s) == len(goal) and kmp(s + s, goal) >= 0",
        "return s.length === goal.length && kmp(s + s, goal) >= 0;",
        "return len(s) == len(goal) && kmp(s+s, goal) >= 0",
    ],
};

fn rotated(s: &str, moved: usize) -> String {
    [&s[moved..], &s[..moved]].concat()
}

/// Every pair of short strings. Then longer strings with each of their rotations, and with one letter of that changed.
fn pairs() -> Vec<Input> {
    let mut all = inputs::all_pairs(4, 5);
    for s in
        inputs::words().iter().map(|word| word.strings()[1].clone()).filter(|s| (5..=7).contains(&s.len()))
    {
        for goal in (0..s.len()).step_by(1 + usize::from(s.contains('c')) * 3).map(|moved| rotated(&s, moved))
        {
            let other = if goal.ends_with('a') { 'b' } else { 'a' };
            all.extend([Input::new(&s, &format!("{}{other}", &goal[..s.len() - 1])), Input::new(&s, &goal)]);
        }
    }
    all
}

fn hints(sketch: Sketch, s: &str, goal: &str) -> Vec<Hint> {
    let (lang, n, twice) = (sketch.lang, s.len(), s.repeat(2));
    let rotation = |moved| Strip::new("", &rotated(s, moved)).at(moved);
    let doubled = || Strip::new("s + s", &twice);
    let strips: Vec<_> =
        [doubled().paint(n..2 * n, FAINT)].into_iter().chain((1..n.min(4)).map(rotation)).collect();
    let idea = say!(
        lang,
        "Write `s` twice. Every rotation of `s` is then a part of that string."
            | "把 `s` 连写两遍，`s` 的每一种旋转都是它的一段。"
    );
    let search = match twice.find(goal) {
        Some(start) => sketch.hint(
            say!(
                lang,
                "So search for `goal` in `s + s`. Here it is found at index {0}."
                    | "所以在 `s + s` 中查找 `goal`。这里在下标 {0} 处找到。",
                start
            ),
            [
                doubled().paint(start..start + goal.len(), EQUAL),
                Strip::new("goal", goal).at(start).paint(0..goal.len(), EQUAL),
            ],
        ),
        None => sketch.hint(
            say!(
                lang,
                "So search for `goal` in `s + s`. Here it is not found."
                    | "所以在 `s + s` 中查找 `goal`。这里找不到。"
            ),
            [doubled(), Strip::new("goal", goal)],
        ),
    };
    let lengths = say!(
        lang,
        "A rotation also has the same length as `s`, so check that too. Here the lengths are {0} and {1}."
            | "旋转不改变长度，所以还要比较长度。这里两个串的长度是 {0} 和 {1}。",
        n,
        goal.len()
    );
    vec![
        sketch.hint_with_rows(idea, &strips),
        search,
        sketch.hint(lengths, [Strip::new("s", s), Strip::new("goal", goal)]),
    ]
}
