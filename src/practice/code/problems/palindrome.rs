//! The shortest palindrome that ends with a string.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Returns, Sketch, longest_border};
use crate::drawing::picture::{BORDER, EQUAL, FAINT};
use crate::practice::code::inputs;
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "palindrome",
    title: phrase!("The shortest palindrome" | "最短回文串"),
    judge: phrase!("LeetCode 214" | "力扣 214"),
    statement: phrase!(
        "A palindrome reads the same forwards and backwards. Add as few letters as possible in front of `s` to make it a palindrome, and return the result."
            | "回文串正着读、倒着读都一样。在 `s` 的前面添加尽量少的字符，使它成为回文串，返回所得的串。"
    ),
    expectation: phrase!("the shortest palindrome ending in it" | "在前面添字符所得的最短回文串"),
    function: Some(("shortestPalindrome", Returns::String)),
    strings: &["s"],
    examples: &[["abacd", ""], ["aaba", ""], ["abba", ""]],
    oracle: |s, _| {
        let mut longer = (0..=s.len()).map(|added| reversed(s)[..added].to_owned() + s);
        Answer::String(longer.find(|it| *it == reversed(it)).expect("adding all of it makes one"))
    },
    inputs: inputs::words,
    worst: |m| {
        // A solution that cuts off the end and starts again removes only a few letters of this each time.
        let nearly = inputs::Input::new("", &format!("a{}a", "ab".repeat(m / 2 - 1)));
        inputs::worst_words(m).into_iter().chain([nearly]).collect()
    },
    usual_mistake: phrase!(
        "The usual mistake is to leave out the separator. The border may then be longer than `s` itself."
            | "常见错误：没有加分隔符，求出的相等前后缀可能比 `s` 本身还长。"
    ),
    hints,
    solutions: [
        "int n = strlen(s);
char* joined = calloc(2 * n + 2, 1);
strcpy(joined, s);
joined[n] = '#';
for (int k = 0; k < n; k++) joined[n + 1 + k] = s[n - 1 - k];
int* pi = prefixTable(joined);
int added = n - pi[2 * n];
char* palindrome = malloc(added + n + 1);
memcpy(palindrome, joined + n + 1, added);
strcpy(palindrome + added, s);
free(pi);
free(joined);
return palindrome;",
        r##"string mirror = s;
reverse(mirror.begin(), mirror.end());
int kept = prefixTable(s + "#" + mirror).back();
return mirror.substr(0, s.size() - kept) + s;"##,
        r##"String mirror = new StringBuilder(s).reverse().toString();
int kept = prefixTable(s + "#" + mirror)[2 * s.length()];
return mirror.substring(0, s.length() - kept) + s;"##,
        r##"mirror = s[::-1]
kept = prefix_table(s + "#" + mirror)[-1]
return mirror[:len(s) - kept] + s"##,
        r##"const mirror = s.split("").reverse().join("");
const kept = prefixTable(s + "#" + mirror)[2 * s.length];
return mirror.slice(0, s.length - kept) + s;"##,
        r##"n := len(s)
mirror := make([]byte, n)
for k := 0; k < n; k++ {
	mirror[k] = s[n-1-k]
}
kept := prefixTable(s + "#" + string(mirror))[2*n]
return string(mirror[:n-kept]) + s"##,
    ],
};

fn reversed(s: &str) -> String {
    s.chars().rev().collect()
}

fn hints(sketch: Sketch, s: &str, _: &str) -> Vec<Hint> {
    let (lang, n, mirror) = (sketch.lang, s.len(), reversed(s));
    let joined = format!("{s}#{mirror}");
    let kept = longest_border(&joined);
    let added = n - kept;
    let prefix = say!(
        lang,
        "Find the longest prefix of `s` that is already a palindrome, here `{0}`. Only the rest has to be added in front, reversed."
            | "先找出 `s` 的最长回文前缀，这里是 `{0}`。只需把其余部分倒过来，添在前面。",
        &s[..kept]
    );
    let reflection = say!(
        lang,
        "A prefix is a palindrome exactly when it is also a suffix of `s` reversed."
            | "一个前缀是回文，当且仅当它也是 `s` 倒序之后的后缀。"
    );
    let table = say!(
        lang,
        "So join `s`, a separator and `s` reversed, and take the table’s last entry, {0}. The separator keeps that border within `s`."
            | "于是把 `s`、一个分隔符和倒序的 `s` 连起来，取前缀表的最后一项：{0}。有了分隔符，它就不会超过 `s` 的长度。",
        kept
    );
    let answer = format!("{}{s}", &mirror[..added]);
    let mirror_name = phrase!("reversed" | "倒序").text(lang);
    let both_ends = Strip::new("", &joined)
        .paint(0..kept, BORDER)
        .paint(n..n + 1, FAINT)
        .paint(2 * n + 1 - kept..2 * n + 1, BORDER);
    vec![
        sketch.hint(
            prefix,
            [
                Strip::new("s", s).at(added).paint(0..kept, BORDER),
                Strip::new(phrase!("answer" | "结果").text(lang), &answer)
                    .paint(0..added, EQUAL)
                    .paint(added..n, BORDER),
            ],
        ),
        sketch.hint(
            reflection,
            [
                Strip::new(mirror_name, &mirror).paint(added..n, BORDER),
                Strip::new("s", s).at(added).paint(0..kept, BORDER),
            ],
        ),
        sketch.hint(table, [both_ends.with_lengths(&[2 * n])]),
    ]
}
