//! The inputs on which a program is tried.

use crate::watch::random::Random;

/// Each alphabet, with the largest total length of text and pattern up to which every input is tried.
const SMALL: [(&[u8], usize); 2] = [(b"ab", 9), (b"abc", 6)];
/// Each alphabet, with the length of the longest pattern from which [`bordered`] makes texts.
const BORDERED: [(&[u8], usize); 2] = [(b"ab", 9), (b"abc", 5)];
/// Up to this length, a pattern is also tried with overlaps that are not borders.
const EVERY_OVERLAP: usize = 7;
const LONG_INPUTS: usize = 24;
/// The longest strings on which a run can be shown step by step.
pub const LONGEST_SHOWN_TEXT: usize = 1_000;
pub const LONGEST_SHOWN_PATTERN: usize = 100;

/// A text and a pattern. Both are ASCII, with no spaces.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Input {
    pub text: Vec<u8>,
    pub pattern: Vec<u8>,
}

impl Input {
    pub fn new(text: &str, pattern: &str) -> Self {
        Self { text: text.into(), pattern: pattern.into() }
    }

    pub fn len(&self) -> usize {
        self.text.len() + self.pattern.len()
    }

    pub fn strings(&self) -> [String; 2] {
        [&self.text, &self.pattern].map(|bytes| bytes.iter().copied().map(char::from).collect())
    }

    /// Every input that is made by removing one character from the text, from the pattern, or from both.
    pub fn smaller(&self) -> Vec<Self> {
        let cuts = |bytes: &[u8]| -> Vec<Vec<u8>> {
            let mut cuts: Vec<_> =
                (0..bytes.len()).map(|at| [&bytes[..at], &bytes[at + 1..]].concat()).collect();
            cuts.dedup();
            cuts.retain(|cut| !cut.is_empty());
            cuts
        };
        let (texts, patterns) = (cuts(&self.text), cuts(&self.pattern));
        let pair = |text: &Vec<u8>, pattern: &Vec<u8>| Self { text: text.clone(), pattern: pattern.clone() };
        let mut all: Vec<_> = texts.iter().map(|text| pair(text, &self.pattern)).collect();
        all.extend(patterns.iter().map(|pattern| pair(&self.text, pattern)));
        all.extend(texts.iter().flat_map(|text| patterns.iter().map(|pattern| pair(text, pattern))));
        all
    }
}

/// Inputs that need no border, and that tell the kinds of answer apart. The first has no match.
pub fn easy() -> [Input; 7] {
    [
        ("abcdefg", "xy"),
        ("xyzabcw", "abc"),
        ("abcd", "ab"),
        ("wxyzvab", "ab"),
        ("zabcdyyabcdx", "abcd"),
        ("yxabcdez", "abcde"),
        ("xyzw", "abc"),
    ]
    .map(|(text, pattern)| Input::new(text, pattern))
}

/// Inputs that a program gets right only if it has a table, and is called with it.
pub fn hard() -> [Input; 5] {
    [
        ("aabaabaafa", "aabaaf"),
        ("abababcabababc", "ababc"),
        ("aaaaa", "aa"),
        ("abaabaabcacb", "abaabcac"),
        ("ab", "abc"),
    ]
    .map(|(text, pattern)| Input::new(text, pattern))
}

/// The place in [`easy`] of the input that a question shows, and the same in [`table_probes`].
pub const SAMPLE_SEARCH: usize = 1;
pub const SAMPLE_WORD: usize = 2;

/// Strings that tell the answers about one string apart.
pub fn word_probes() -> [Input; 4] {
    ["aaa", "abcabcabc", "ababa", "abacd"].map(|word| Input::new("", word))
}

/// Patterns whose tables tell the notations apart, the plainest first. Each text makes a search read its table.
pub fn table_probes() -> [Input; 7] {
    ["abcd", "abca", "abab", "aaaab", "abcabd", "aabaaab", "abaabcac"]
        .map(|pattern| Input::new(&format!("{}z{pattern}", &pattern[..pattern.len() - 1]), pattern))
}

/// Every string of `len` letters.
fn strings(letters: &[u8], len: usize) -> Vec<Vec<u8>> {
    let longer = |all: Vec<Vec<u8>>, _| {
        all.iter()
            .flat_map(|start| letters.iter().map(move |&letter| [start, &[letter][..]].concat()))
            .collect()
    };
    (0..len).fold(vec![Vec::new()], longer)
}

/// The strings whose letters first appear in alphabetical order. Every other string is one of these with its
/// letters renamed.
fn patterns(letters: &[u8], len: usize) -> Vec<Vec<u8>> {
    let is_in_order = |pattern: &Vec<u8>| {
        pattern
            .iter()
            .try_fold(b'a', |fresh, &letter| (letter <= fresh).then_some(fresh.max(letter + 1)))
            .is_some()
    };
    strings(letters, len).into_iter().filter(is_in_order).collect()
}

/// The inputs for a program that takes one string, shortest first.
pub fn words() -> Vec<Input> {
    let mut all: Vec<_> = (1..=10).flat_map(|len| patterns(b"ab", len)).collect();
    all.extend((3..=7).flat_map(|len| patterns(b"abc", len)).filter(|pattern| pattern.contains(&b'c')));
    all.sort_by_key(Vec::len);
    all.into_iter().map(|pattern| Input { text: Vec::new(), pattern }).collect()
}

/// All small inputs, then those built from borders, then a few long ones. Within each, the shortest first.
pub fn searches() -> Vec<Input> {
    let mut all = small();
    all.sort_by_key(Input::len);
    let mut bordered = bordered();
    bordered.sort_by_key(Input::len);
    all.extend(bordered);
    all.extend((0..LONG_INPUTS).map(|seed| {
        let mut random = Random::new(seed as u64);
        let pattern = random.pattern(8 + seed / 2, 2 + seed % 2);
        Input::new(&(random.text(&pattern, 2, 3) + &pattern[seed % 4..]), &pattern)
    }));
    all
}

/// Inputs on which `j` has to fall back many times in a row, in the search or while the table is built.
/// They show up a program that falls back only a fixed number of times.
pub fn long_chains() -> Vec<Input> {
    let chain = |length: usize| {
        let run = "a".repeat(length);
        [
            Input::new(&format!("{run}b{run}"), &format!("{run}a")),
            Input::new(&format!("{run}b{}b", &run[1..]), &format!("{run}b")),
        ]
    };
    [6, 12, 24, 48].into_iter().flat_map(chain).collect()
}

fn small() -> Vec<Input> {
    let mut all = Vec::new();
    for (letters, most) in SMALL {
        let last = letters[letters.len() - 1];
        for (n, m) in (1..most).flat_map(|n| (1..=(most - n).min(n + 2)).map(move |m| (n, m))) {
            let texts = strings(letters, n);
            for pattern in patterns(letters, m) {
                let is_new =
                    |text: &&Vec<u8>| letters.len() == 2 || text.contains(&last) || pattern.contains(&last);
                all.extend(
                    texts
                        .iter()
                        .filter(is_new)
                        .map(|text| Input { text: text.clone(), pattern: pattern.clone() }),
                );
            }
        }
    }
    all
}

/// Texts that test one entry of the table. Each starts with the pattern, or all but its last character, and
/// then continues as if some of that were kept. If the kept part is a border, a match follows. If not, a
/// wrong table may report a false match. Shorter patterns test the earlier entries.
fn bordered() -> Vec<Input> {
    let mut all = Vec::new();
    for (letters, longest) in BORDERED {
        let last = letters[letters.len() - 1];
        for pattern in (4..=longest).flat_map(|len| patterns(letters, len)).filter(|it| it.contains(&last)) {
            let m = pattern.len();
            for (read, kept) in
                [m - 1, m].into_iter().flat_map(|read| (1..read).map(move |kept| (read, kept)))
            {
                if m <= EVERY_OVERLAP || pattern[..read].ends_with(&pattern[..kept]) {
                    all.push(Input {
                        text: [&pattern[..read], &pattern[kept..]].concat(),
                        pattern: pattern.clone(),
                    });
                }
            }
        }
    }
    all
}

/// Inputs with a pattern of `m` and a text of twice that. A search that goes back is slow on one of
/// them, and so is a builder that tries every length from either end.
pub fn worst_searches(m: usize) -> Vec<Input> {
    let run = "a".repeat(m - 1);
    let borderless = format!("b{run}");
    vec![
        Input::new(&"a".repeat(2 * m), &format!("{run}b")),
        Input::new(&"a".repeat(2 * m), &format!("{run}a")),
        Input::new(&format!("{run}b").repeat(2), &format!("{run}a")),
        Input::new(&format!("{run}a{borderless}"), &borderless),
    ]
}

/// Strings of `m` characters, on one of which a program is slow if it tries every length of border or palindrome.
pub fn worst_words(m: usize) -> Vec<Input> {
    let half = "a".repeat(m / 2 - 1);
    let patterns = worst_searches(m).into_iter().map(|input| Input { text: Vec::new(), ..input });
    patterns.chain([Input::new("", &format!("{half}bc{half}"))]).collect()
}

/// Every pair of strings over two letters with these longest lengths, the shortest first.
pub fn all_pairs(longest_text: usize, longest_pattern: usize) -> Vec<Input> {
    let patterns: Vec<_> = (1..=longest_pattern).flat_map(|len| strings(b"ab", len)).collect();
    let texts = (1..=longest_text).flat_map(|len| self::patterns(b"ab", len));
    let with_each =
        |text: Vec<u8>| patterns.iter().map(move |it| Input { text: text.clone(), pattern: it.clone() });
    let mut all: Vec<_> = texts.flat_map(with_each).collect();
    all.sort_by_key(Input::len);
    all
}
