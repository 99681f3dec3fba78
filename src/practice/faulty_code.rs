//! The ten programs of Find the bug. Each is KMP in Python, with one wrong line.

use super::check::BuilderMistake;
use crate::words::prose::{Phrase, phrase};

const BUILDER: &str = "\
def build(pattern):
    pi = [0] * len(pattern)
    j = 0
    for i in range(1, len(pattern)):
        while j > 0 and pattern[i] != pattern[j]:
            j = pi[j - 1]
        if pattern[i] == pattern[j]:
            j += 1
        pi[i] = j
    return pi";
/// Another way to build the table. In this form, one changed line makes it give up at the first mismatch.
const BRANCHING_BUILDER: &str = "\
def build(pattern):
    pi = [0] * len(pattern)
    i, j = 1, 0
    while i < len(pattern):
        if pattern[i] == pattern[j]:
            j += 1
            pi[i] = j
            i += 1
        elif j > 0:
            j = pi[j - 1]
        else:
            i += 1
    return pi";
const SEARCH: &str = "\
def search(text, pattern):
    n, m = len(text), len(pattern)
    pi, found, j = build(pattern), [], 0
    for i in range(n):
        while j > 0 and text[i] != pattern[j]:
            j = pi[j - 1]
        if text[i] == pattern[j]:
            j += 1
        if j == m:
            found.append(i - m + 1)
            j = pi[j - 1]
    return found";

pub struct FaultyCode {
    /// Identifies this bug in stored progress.
    pub key: &'static str,
    pub name: &'static Phrase,
    /// The correct function. The bug is made by replacing the first occurrence of `right` in it with `wrong`.
    part: &'static str,
    right: &'static str,
    wrong: &'static str,
    /// The smallest text and pattern that show the bug.
    pub smallest: (&'static str, &'static str),
}

impl FaultyCode {
    fn program_with(&self, part: &str) -> String {
        if self.part == SEARCH { format!("{BUILDER}\n\n{part}") } else { format!("{part}\n\n{SEARCH}") }
    }

    pub fn source(&self) -> String {
        self.program_with(&self.part.replacen(self.right, self.wrong, 1))
    }

    pub fn correct_source(&self) -> String {
        self.program_with(self.part)
    }

    /// The number of the wrong line, and its correct text.
    pub fn correct_line(&self) -> (usize, String) {
        let (faulty, correct) = (self.source(), self.correct_source());
        let (index, (_, right)) = faulty
            .lines()
            .zip(correct.lines())
            .enumerate()
            .find(|(_, (a, b))| a != b)
            .expect("one line differs");
        (index + 1, right.trim().to_owned())
    }
}

/// Links refer to these bugs by position, so the order must not change.
pub static FAULTY_CODE: [FaultyCode; 10] = [
    FaultyCode {
        key: "bug.search-once",
        name: phrase!(
            "The search falls back only once: `if` instead of `while`."
                | "匹配时只回退一次：把 `while` 写成了 `if`。"
        ),
        part: SEARCH,
        right: "while j > 0",
        wrong: "if j > 0",
        smallest: ("aabaa", "aaa"),
    },
    FaultyCode {
        key: "bug.builder-once",
        name: BuilderMistake::Once.name(),
        part: BUILDER,
        right: "while j > 0",
        wrong: "if j > 0",
        smallest: ("", "aaab"),
    },
    FaultyCode {
        key: "bug.builder-resets",
        name: BuilderMistake::Resets.name(),
        part: BRANCHING_BUILDER,
        right: "j = pi[j - 1]",
        wrong: "i, j = i + 1, 0",
        smallest: ("", "abaa"),
    },
    FaultyCode {
        key: "bug.builder-retries",
        name: BuilderMistake::Retries.name(),
        part: BUILDER,
        right: "j = pi[j - 1]",
        wrong: "j = 0",
        smallest: ("", "aabaaa"),
    },
    FaultyCode {
        key: "bug.builder-steps-back",
        name: BuilderMistake::StepsBack.name(),
        part: BUILDER,
        right: "j = pi[j - 1]",
        wrong: "j = j - 1",
        smallest: ("", "ababb"),
    },
    FaultyCode {
        key: "bug.wrong-entry",
        name: phrase!(
            "The search reads `pi[j]` instead of `pi[j − 1]`." | "匹配时把 `pi[j − 1]` 写成了 `pi[j]`。"
        ),
        part: SEARCH,
        right: "j = pi[j - 1]\n        if",
        wrong: "j = pi[j]\n        if",
        smallest: ("ab", "aa"),
    },
    FaultyCode {
        key: "bug.restarts",
        name: phrase!(
            "After a match, the search resets `j` to 0 and misses overlapping matches."
                | "匹配成功后从头开始，漏掉了重叠的匹配。"
        ),
        part: SEARCH,
        right: "j = pi[j - 1]\n    return",
        wrong: "j = 0\n    return",
        smallest: ("aaa", "aa"),
    },
    FaultyCode {
        key: "bug.no-fallback",
        name: phrase!("The search does not fall back after a match." | "匹配成功后没有回退。"),
        part: SEARCH,
        right: "j = pi[j - 1]\n    return",
        wrong: "continue\n    return",
        smallest: ("aa", "a"),
    },
    FaultyCode {
        key: "bug.text-length",
        name: phrase!(
            "The search tests `j` against the text’s length, not the pattern’s."
                | "匹配时误将 `j` 与主串长度比较，应与模式串长度比较。"
        ),
        part: SEARCH,
        right: "j == m",
        wrong: "j == n",
        smallest: ("ab", "a"),
    },
    FaultyCode {
        key: "bug.entry-one",
        name: phrase!(
            "The builder always writes entry 1, even if the table has no entry 1."
                | "求数组时总是给下标为 1 的元素赋值，即使该元素不存在。"
        ),
        part: BUILDER,
        right: "j = 0",
        wrong: "j = pi[1] = 0",
        smallest: ("a", "a"),
    },
];
