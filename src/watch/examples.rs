//! Example inputs. Each one demonstrates one idea.

use super::notation::{self, Notation};
use crate::engine::{Event, Find};
use crate::watch::Run;
use crate::watch::random::Random;
use crate::words::prose::{Phrase, phrase};

#[derive(Clone, Copy)]
pub struct Example {
    pub title: &'static Phrase,
    pub text: &'static str,
    pub pattern: &'static str,
    pub find: Find,
    needs: Needs,
}

/// The kind of table that an example needs to demonstrate its idea.
#[derive(Clone, Copy)]
enum Needs {
    Any,
    Plain,
    Refined,
}

impl Example {
    pub const fn finding_all(self) -> Self {
        Self { find: Find::All, ..self }
    }

    pub const fn new(text: &'static str, pattern: &'static str, title: &'static Phrase) -> Self {
        Self { title, text, pattern, find: Find::First, needs: Needs::Any }
    }

    /// The notation to use for this example: `preferred`, or its plain or refined form if the example needs
    /// that.
    pub fn notation(&self, preferred: &'static Notation) -> &'static Notation {
        match self.needs {
            Needs::Any => preferred,
            Needs::Plain => preferred.plain,
            Needs::Refined => preferred.refined,
        }
    }
}

pub const OPENING: Example = Example::new(
    "aabaabaaf",
    "aabaaf",
    phrase!("A jump keeps what already matched" | "回退时保留已匹配的部分"),
);
pub const NO_BORDER: Example = Example::new(
    "abcdabcde",
    "abcde",
    phrase!("No border: the pattern slides far" | "无相等前后缀：滑动距离大"),
);
pub const JUMP_CHAIN: Example = Example {
    needs: Needs::Plain,
    ..Example::new("aabaacaabaab", "aabaab", phrase!("One character, several jumps" | "同一个字符上连续回退"))
};
pub const BORDER_CHAIN: Example = Example::new(
    "abacabacababc",
    "abacababc",
    phrase!("The table is built from borders of borders" | "求数组：回退到前后缀的前后缀"),
);
pub const OVERLAP: Example = Example {
    find: Find::All,
    ..Example::new("abababcaba", "aba", phrase!("Matches can overlap" | "匹配可以互相重叠"))
};
pub const REDUNDANT_JUMPS: Example = Example {
    needs: Needs::Refined,
    ..Example::new(
        "aaabaaaab",
        "aaaab",
        phrase!("nextval skips jumps that must fail" | "nextval 省去必然失配的回退"),
    )
};
pub const WORST_CASE: Example =
    Example::new("aaaaaaaaaaaaab", "aaaaab", phrase!("Brute force at its worst" | "暴力匹配的最坏情况"));
pub const ENGLISH: Example = Example::new(
    "we walked to the river and then took the train",
    "the train",
    phrase!("Ordinary English: KMP gains almost nothing" | "普通英文：KMP 几乎没有优势"),
);
pub const NOT_FOUND: Example =
    Example::new("aaaaaa", "aad", phrase!("No match, and i never goes back" | "匹配失败，i 也不回退"));
pub const CHINESE: Example = Example::new(
    "四是四十是十十四是十四",
    "十四是十四",
    phrase!("Chinese text: one cell per character" | "汉字也一样：一字一格"),
);
pub const EXAM: Example = Example::new(
    "abaabaabcabaabc",
    "abaabc",
    phrase!("Counting as exams do: 10 comparisons" | "按考试口径统计比较次数（408，2019 年）"),
);
/// This example is offered where the period is explained, and is not in the menu.
pub const REPEATED: Example =
    Example::new("abcabcabcabcabc", "abcabcabcabc", phrase!("A repeated block" | "由重复子串构成的串"));

/// The next three show which algorithm suits which kind of text.
pub const PROSE: Example = Example { title: phrase!("English prose" | "英文句子"), ..ENGLISH };
pub const DNA: Example = Example::new("GATTACAGGCATTAGCATGATCAGATTAGGATTACCA", "GATTACCA", phrase!("DNA"));
pub const ONE_LETTER: Example = Example::new(
    "aaaaaaaaaaaaaaaaaaaaaaaa",
    "aaaaaa",
    phrase!("One letter, repeated" | "同一个字符不断重复"),
)
.finding_all();

/// KMP's Examples menu.
pub const EXAMPLES: [&Example; 11] = [
    &OPENING,
    &NO_BORDER,
    &JUMP_CHAIN,
    &BORDER_CHAIN,
    &OVERLAP,
    &REDUNDANT_JUMPS,
    &WORST_CASE,
    &ENGLISH,
    &NOT_FOUND,
    &CHINESE,
    &EXAM,
];

/// A text and a pattern whose search, with any table, has a jump that keeps a border.
pub fn random(seed: u64) -> (String, String) {
    const SHORTEST: usize = 5;
    const LENGTHS: usize = 3;
    const LETTERS: usize = 3;
    const FALSE_STARTS: usize = 2;
    let mut random = Random::new(seed);
    loop {
        let length = SHORTEST + random.below(LENGTHS);
        let pattern = random.pattern(length, LETTERS);
        let text = random.text(&pattern, FALSE_STARTS, LETTERS);
        // `nextval` makes the fewest jumps, so if it has such a jump, every other table does too.
        if keeps_a_border(&Run::of(&text, &pattern, &notation::NEXTVAL, Find::First)) {
            return (text, pattern);
        }
    }
}

/// True if some jump of the search leaves `j` above 0. This looks at every step, so the input must be short.
pub fn keeps_a_border(run: &Run) -> bool {
    run.searching().any(|frame| matches!(frame.event, Event::Jump { .. }) && frame.j > 0)
}
