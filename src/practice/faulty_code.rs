//! The ten faults as a learner meets them: a name, and a wrong line in the right code.

use crate::engine::Fault;
use crate::words::prose::{Phrase, phrase};

/// The right code. A fault replaces one of its lines.
pub const BUILDER: [&str; 8] = [
    "pi ← [0] × m",
    "j ← 0",
    "for i ← 1 to m − 1:",
    "  while j > 0 and pattern[i] ≠ pattern[j]:",
    "    j ← pi[j − 1]",
    "  if pattern[i] = pattern[j]:",
    "    j ← j + 1",
    "  pi[i] ← j",
];
const SEARCH: [&str; 9] = [
    "j ← 0",
    "for i ← 0 to n − 1:",
    "  while j > 0 and text[i] ≠ pattern[j]:",
    "    j ← pi[j − 1]",
    "  if text[i] = pattern[j]:",
    "    j ← j + 1",
    "  if j = m:",
    "    report i − m + 1",
    "    j ← pi[j − 1]",
];

pub struct FaultyCode {
    pub fault: Fault,
    /// Its name in stored progress.
    pub key: &'static str,
    pub name: &'static Phrase,
    /// The right code, of which `line` reads `instead`.
    pub lines: &'static [&'static str],
    pub line: usize,
    pub instead: &'static str,
    /// The smallest text and pattern that expose it.
    pub smallest: (&'static str, &'static str),
}

/// In the order of Find the bug's items, which links depend on.
pub static FAULTY_CODE: [FaultyCode; Fault::ALL.len()] = [
    FaultyCode {
        fault: Fault::SearchOnce,
        key: "bug.search-once",
        name: phrase!(
            "The search falls back only once: `if` for `while`."
                | "匹配时只回退一次：把 `while` 写成了 `if`。"
        ),
        lines: &SEARCH,
        line: 2,
        instead: "  if j > 0 and text[i] ≠ pattern[j]:",
        smallest: ("aabaa", "aaa"),
    },
    FaultyCode {
        fault: Fault::BuilderOnce,
        key: "bug.builder-once",
        name: phrase!(
            "The builder falls back only once: `if` for `while`."
                | "求数组时只回退一次：把 `while` 写成了 `if`。"
        ),
        lines: &BUILDER,
        line: 3,
        instead: "  if j > 0 and pattern[i] ≠ pattern[j]:",
        smallest: ("", "aaab"),
    },
    FaultyCode {
        fault: Fault::BuilderResets,
        key: "bug.builder-resets",
        name: phrase!(
            "At a mismatch the builder records “no border”, without trying a shorter one."
                | "求数组时一旦失配就记为“没有相等的前后缀”，未再尝试更短的前后缀。"
        ),
        lines: &BUILDER,
        line: 4,
        instead: "    j ← 0, continue",
        smallest: ("", "abaa"),
    },
    FaultyCode {
        fault: Fault::BuilderRetries,
        key: "bug.builder-retries",
        name: phrase!(
            "The builder resets and retries only the first character."
                | "求数组时失配后直接回到开头，只重试首字符。"
        ),
        lines: &BUILDER,
        line: 4,
        instead: "    j ← 0",
        smallest: ("", "aabaaa"),
    },
    FaultyCode {
        fault: Fault::BuilderStepsBack,
        key: "bug.builder-steps-back",
        name: phrase!(
            "The builder steps back by one instead of following the table."
                | "求数组时失配后只把 `j` 减 1，没有按数组回退。"
        ),
        lines: &BUILDER,
        line: 4,
        instead: "    j ← j − 1",
        smallest: ("", "ababb"),
    },
    FaultyCode {
        fault: Fault::WrongEntry,
        key: "bug.wrong-entry",
        name: phrase!("The search reads `pi[j]` for `pi[j − 1]`." | "匹配时把 `pi[j − 1]` 写成了 `pi[j]`。"),
        lines: &SEARCH,
        line: 3,
        instead: "    j ← pi[j]",
        smallest: ("ab", "aa"),
    },
    FaultyCode {
        fault: Fault::Restarts,
        key: "bug.restarts",
        name: phrase!(
            "The search starts from nothing after a match, and misses overlaps."
                | "匹配成功后从头开始，漏掉了重叠的匹配。"
        ),
        lines: &SEARCH,
        line: 8,
        instead: "    j ← 0",
        smallest: ("aaa", "aa"),
    },
    FaultyCode {
        fault: Fault::NoFallback,
        key: "bug.no-fallback",
        name: phrase!("The search does not fall back after a match." | "匹配成功后没有回退。"),
        lines: &SEARCH,
        line: 8,
        instead: "    j ← j",
        smallest: ("aa", "a"),
    },
    FaultyCode {
        fault: Fault::TextLength,
        key: "bug.text-length",
        name: phrase!(
            "The search tests `j` against the text’s length, not the pattern’s."
                | "匹配时误将 `j` 与主串长度比较，应与模式串长度比较。"
        ),
        lines: &SEARCH,
        line: 6,
        instead: "  if j = n:",
        smallest: ("ab", "a"),
    },
    FaultyCode {
        fault: Fault::EntryOne,
        key: "bug.entry-one",
        name: phrase!(
            "The builder always writes entry 1, even when there is none."
                | "求数组时总是给下标为 1 的元素赋值，即使该元素不存在。"
        ),
        lines: &BUILDER,
        line: 1,
        instead: "j ← 0, pi[1] ← 0",
        smallest: ("a", "a"),
    },
];
