//! Every match, and then the table.

use super::sketch::Strip;
use super::{Answer, Hint, Problem, Sketch, longest_border};
use crate::drawing::picture::{BORDER, EQUAL};
use crate::practice::code::inputs;
use crate::words::prose::{phrase, say};

pub const PROBLEM: Problem = Problem {
    key: "all",
    title: phrase!("Every match" | "全部匹配"),
    judge: phrase!("Luogu P3375" | "洛谷 P3375"),
    statement: phrase!(
        "Write a program that reads `text` and `pattern`, one on each line. Print every position at which the pattern starts, counting from 1, one on each line. Matches may overlap. Then print one line that has, for each prefix of the pattern, the length of its longest border."
            | "写一个程序，读入两行：`text` 和 `pattern`。先输出模式串每次出现的位置（从 1 开始，可以重叠），每行一个；再用一行输出模式串每个前缀的最长相等前后缀的长度。"
    ),
    expectation: phrase!("all positions from 1, then the prefix table" | "全部位置（从 1 起）和前缀表"),
    function: None,
    strings: &["text", "pattern"],
    examples: &[["abababa", "aba"], ["abc", "cc"]],
    oracle: |text, pattern| {
        let table = (1..=pattern.len()).map(|end| longest_border(&pattern[..end])).collect();
        Answer::Lines(starts(text, pattern).map(|start| vec![start + 1]).chain([table]).collect())
    },
    inputs: inputs::searches,
    worst: inputs::worst_searches,
    usual_mistake: phrase!(
        "The usual mistake is to set `j` to 0 after a match. That loses the matches that overlap it."
            | "常见错误：匹配成功后把 `j` 置为 0，漏掉与它重叠的匹配。"
    ),
    hints,
    solutions: [
        r#"int n = strlen(text), m = strlen(pattern);
int* pi = prefixTable(pattern);
for (int i = 0, j = 0; i < n; i++) {
    while (j > 0 && text[i] != pattern[j]) j = pi[j - 1];
    if (text[i] == pattern[j]) j++;
    if (j == m) {
        printf("%d\n", i - m + 2);
        j = pi[j - 1];
    }
}
for (int k = 0; k < m; k++) printf("%d ", pi[k]);
printf("\n");
free(pi);"#,
        r#"int n = text.size(), m = pattern.size();
vector<int> pi = prefixTable(pattern);
for (int i = 0, j = 0; i < n; i++) {
    while (j > 0 && text[i] != pattern[j]) j = pi[j - 1];
    if (text[i] == pattern[j]) j++;
    if (j == m) {
        cout << i - m + 2 << "\n";
        j = pi[j - 1];
    }
}
for (int length : pi) cout << length << " ";
cout << "\n";"#,
        r#"int n = text.length(), m = pattern.length();
int[] pi = prefixTable(pattern);
StringBuilder out = new StringBuilder();
for (int i = 0, j = 0; i < n; i++) {
    while (j > 0 && text.charAt(i) != pattern.charAt(j)) j = pi[j - 1];
    if (text.charAt(i) == pattern.charAt(j)) j++;
    if (j == m) {
        out.append(i - m + 2).append("\n");
        j = pi[j - 1];
    }
}
for (int length : pi) out.append(length).append(" ");
System.out.println(out);"#,
        "pi, j = prefix_table(pattern), 0
for i in range(len(text)):
    while j > 0 and text[i] != pattern[j]:
        j = pi[j - 1]
    if text[i] == pattern[j]:
        j += 1
    if j == len(pattern):
        print(i - j + 2)
        j = pi[j - 1]
print(*pi)",
        r#"const n = text.length, m = pattern.length;
const pi = prefixTable(pattern);
for (let i = 0, j = 0; i < n; i++) {
    while (j > 0 && text[i] !== pattern[j]) j = pi[j - 1];
    if (text[i] === pattern[j]) j++;
    if (j === m) {
        console.log(i - m + 2);
        j = pi[j - 1];
    }
}
console.log(pi.join(" "));"#,
        r#"pi := prefixTable(pattern)
for i, j := 0, 0; i < len(text); i++ {
	for j > 0 && text[i] != pattern[j] {
		j = pi[j-1]
	}
	if text[i] == pattern[j] {
		j++
	}
	if j == len(pattern) {
		fmt.Println(i - j + 2)
		j = pi[j-1]
	}
}
for _, length := range pi {
	fmt.Print(length, " ")
}
fmt.Println()"#,
    ],
};

fn starts(text: &str, pattern: &str) -> impl Iterator<Item = usize> {
    (0..text.len()).filter(move |&start| text[start..].starts_with(pattern))
}

fn hints(sketch: Sketch, text: &str, pattern: &str) -> Vec<Hint> {
    let (lang, m, b) = (sketch.lang, pattern.len(), longest_border(pattern));
    let table = say!(
        lang,
        "Build the pattern’s table. It is the last line of the output, and the search uses it too."
            | "先求模式串的前缀表。它是输出的最后一行，匹配时也要用到。"
    );
    let mut hints = vec![sketch.hint(table, [Strip::new("pattern", pattern).with_lengths(&[m - 1])])];
    let found = |start| Strip::new("pattern", pattern).at(start).paint(0..m, EQUAL);
    if let Some(start) = starts(text, pattern).next() {
        let words = say!(
            lang,
            "After a match, do what you do after a mismatch: keep the longest border. That is the table’s last entry, {0}."
                | "匹配成功后，和失配时一样保留最长的相等前后缀。它的长度是前缀表的最后一项：{0}。",
            b
        );
        let moved = Strip::new("pattern", pattern).at(start + m - b).paint(0..b, BORDER);
        hints.push(
            sketch
                .hint(words, [Strip::new("text", text).paint(start..start + m, EQUAL), found(start), moved]),
        );
    }
    let unnamed = |start| Strip::new("", pattern).at(start).paint(0..m, EQUAL);
    let strips: Vec<_> =
        [Strip::new("text", text)].into_iter().chain(starts(text, pattern).map(unnamed)).collect();
    let words = say!(
        lang,
        "Go on to the end of the text. Here there {0|is|are} {0} {0|match|matches}. Remember that this problem counts positions from 1."
            | "一直匹配到主串末尾，这里共有 {0} 处。注意本题的位置从 1 开始。",
        strips.len() - 1
    );
    hints.push(sketch.hint_with_rows(words, &strips));
    hints
}
