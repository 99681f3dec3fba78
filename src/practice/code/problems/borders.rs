//! All the borders of a string.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Sketch, border_lengths};
use crate::drawing::picture::BORDER;
use crate::practice::code::inputs;
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "borders",
    title: phrase!("All borders" | "所有相等的前后缀"),
    judge: phrase!("CSES 1732"),
    statement: phrase!(
        "Write a program that reads the string `s`. A border of `s` is a shorter string, not empty, that is both its prefix and its suffix. Print the length of every border, from the shortest to the longest."
            | "写一个程序，读入字符串 `s`，从小到大输出它所有相等前后缀的长度（不含空串和 `s` 本身）。"
    ),
    expectation: phrase!("the lengths of all borders, rising" | "所有相等前后缀的长度，从小到大"),
    function: None,
    strings: &["s"],
    examples: &[["abaababaaba", ""], ["aaaa", ""], ["abc", ""]],
    oracle: |s, _| Answer::Lines(vec![(1..s.len()).filter(|&length| s.ends_with(&s[..length])).collect()]),
    inputs: inputs::words,
    worst: inputs::worst_words,
    usual_mistake: phrase!(
        "The usual mistake is to step down by 1. The next shorter border is the border of the border, which may be much shorter."
            | "常见错误：长度每次减 1。下一个更短的，是当前这段自己的最长相等前后缀，可能短得多。"
    ),
    hints,
    solutions: [
        r#"int n = strlen(s), count = 0;
int* pi = prefixTable(s);
int* lengths = malloc(n * sizeof(int));
for (int b = pi[n - 1]; b > 0; b = pi[b - 1]) lengths[count++] = b;
while (count > 0) printf("%d ", lengths[--count]);
printf("\n");
free(lengths);
free(pi);"#,
        r#"vector<int> pi = prefixTable(s), lengths;
for (int b = pi.back(); b > 0; b = pi[b - 1]) lengths.push_back(b);
for (int k = (int)lengths.size() - 1; k >= 0; k--) cout << lengths[k] << " ";
cout << "\n";"#,
        r#"int[] pi = prefixTable(s), lengths = new int[s.length()];
int count = 0;
for (int b = pi[s.length() - 1]; b > 0; b = pi[b - 1]) lengths[count++] = b;
StringBuilder out = new StringBuilder();
while (count > 0) out.append(lengths[--count]).append(" ");
System.out.println(out);"#,
        "pi, lengths = prefix_table(s), []
b = pi[-1]
while b > 0:
    lengths.append(b)
    b = pi[b - 1]
print(*reversed(lengths))",
        r#"const pi = prefixTable(s), lengths = [];
for (let b = pi[s.length - 1]; b > 0; b = pi[b - 1]) lengths.push(b);
console.log(lengths.reverse().join(" "));"#,
        r#"pi := prefixTable(s)
var lengths []int
for b := pi[len(s)-1]; b > 0; b = pi[b-1] {
	lengths = append(lengths, b)
}
for k := len(lengths) - 1; k >= 0; k-- {
	fmt.Print(lengths[k], " ")
}
fmt.Println()"#,
    ],
};

fn hints(sketch: Sketch, s: &str, _: &str) -> Vec<Hint> {
    let (lang, n) = (sketch.lang, s.len());
    let lengths: Vec<_> = border_lengths(s).collect();
    let longest = lengths.first().copied().unwrap_or(0);
    // The picture of the first `shown` borders, with the entries that lead to them.
    let chain = |words, shown: usize| {
        let read: Vec<_> = [n].iter().chain(&lengths).take(shown).map(|length| length - 1).collect();
        let copies = lengths.iter().take(shown).map(|&length| Strip::copy("", s, length));
        let whole = Strip::new("s", s).with_lengths(&read).paint(n - longest..n, BORDER);
        sketch.hint_with_rows(words, &[whole].into_iter().chain(copies).collect::<Vec<_>>())
    };
    let last = say!(
        lang,
        "The table’s last entry gives the longest border: {0}." | "前缀表的最后一项就是最长的那个：{0}。",
        longest
    );
    let next = say!(
        lang,
        "A shorter border of `s` is also a border of that one. So look up the entry for the first {0} {0|letter|letters}, which is {1}."
            | "更短的相等前后缀，一定也是这一段的相等前后缀。所以查前 {0} 个字符对应的那一项：{1}。",
        longest,
        lengths.get(1).copied().unwrap_or(0)
    );
    let all = say!(
        lang,
        "Follow the table in this way until it gives 0. The lengths come out longest first, so print them in reverse."
            | "这样一直查到 0 为止。得到的长度是从大到小的，输出时要倒过来。"
    );
    [chain(last, 1)].into_iter().chain((longest > 0).then(|| chain(next, 2))).chain([chain(all, n)]).collect()
}
