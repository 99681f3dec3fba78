//! Boyer–Moore compares from the right, and slides by what the failing letter and the matched part rule out.

mod guide;
mod pictures;

use super::letter_table::LetterTable;
use super::search::{Input, Matcher};
use super::turn::Attempt;
use super::{Adjustable, Description, Examples, Rule, Settings, deciding_letter, walk, z};
use crate::engine::{Find, Symbol, Trace};
use crate::watch::examples::Example;
use crate::watch::notation::PI;
use crate::words::prose::phrase;

pub const DESCRIPTION: Description = Description {
    record: |input, settings| walk::record(BoyerMoore::new(input, settings.rule)),
    adjustable: Adjustable::Rule,
    examples,
    why_ahead: deciding_letter::why_ahead,
};

fn examples(Settings { rule, .. }: Settings) -> Examples {
    let (typical, worst) = match rule {
        Rule::Last => (
            Example::new(
                "abacaabadcabacabaabb",
                "abacab",
                phrase!("Goodrich and Tamassia’s example" | "Goodrich 教材的例子"),
            ),
            deciding_letter::FIRST_LETTER_DIFFERS,
        ),
        Rule::Galil => (
            Example::new(
                "abababaaababa",
                "ababa",
                phrase!("After a match, less is compared" | "匹配成功后，少比几个字符"),
            )
            .finding_all(),
            deciding_letter::FIRST_LETTER_DIFFERS,
        ),
        Rule::Strong => (
            Example::new(
                "ccaabcabxxcabcab",
                "abcab",
                phrase!("Each of the two rules wins a turn" | "两条规则各有胜出的时候"),
            )
            .finding_all(),
            Example::new(
                "aaaaaaaaaaaaaa",
                "aaaaa",
                phrase!("Worst case: a match everywhere" | "最坏情况：处处都匹配"),
            )
            .finding_all(),
        ),
    };

    Examples { typical, best: deciding_letter::NO_LETTER_IN_COMMON, worst }
}

struct BoyerMoore {
    input: Input,
    rule: Rule,
    table: LetterTable,
    /// The good-suffix table. It is empty unless the rule is `Strong`.
    good_suffix: Vec<usize>,
    /// The slide after a match.
    period: usize,
    /// The comparisons that were needed for the good-suffix table or the period.
    table_comparisons: usize,
}

impl BoyerMoore {
    fn new(input: Input, rule: Rule) -> Self {
        let (good_suffix, period, table_comparisons) = match rule {
            Rule::Last => (Vec::new(), 1, 0),
            Rule::Galil => {
                let kmp = Trace::record(Default::default(), input.pattern.clone(), PI.table, Find::First);
                (Vec::new(), input.m() - kmp.borders.longest(input.m()), kmp.last_frame().table_comparisons)
            }
            Rule::Strong => {
                let (slides, comparisons) = good_suffix_slides(&input.needle);
                let period = slides[0];
                (slides, period, comparisons)
            }
        };
        Self { table: LetterTable::last_indices(&input), input, rule, good_suffix, period, table_comparisons }
    }

    /// The slide that the bad-letter rule proposes for a mismatch at `j`. It may be negative.
    fn bad_letter_slide(&self, start: usize, j: usize) -> i32 {
        j as i32 - self.table.last(self.input.letter(start + j))
    }
}

/// For each `j`, the least slide under which the pattern agrees with its part after `j`, and which does not bring
/// the letter at `j` back to the same place. Also returns the number of comparisons made.
///
/// Let `agreeing[d]` be the number of letters, counted from the right end, on which the pattern agrees with a copy
/// that has slid by `d`. That is the Z-function of the reversed pattern. The slide `d` suits the first index at
/// which the two differ. If they never differ, it suits every index that the copy has passed.
fn good_suffix_slides(pattern: &[Symbol]) -> (Vec<usize>, usize) {
    let m = pattern.len();
    let (agreeing, turns) = z::z_function(&pattern.iter().rev().copied().collect::<Vec<_>>());
    let mut slides = Vec::with_capacity(m);
    for d in (1..m).filter(|&d| d + agreeing[d] == m).chain([m]) {
        slides.resize(d, d);
    }
    for d in (1..m).rev() {
        slides[m - 1 - agreeing[d]] = d;
    }
    (slides, turns.last().map_or(0, |turn| turn.after().comparisons))
}

impl Matcher for BoyerMoore {
    /// The number of letters at the pattern's start that Galil's rule knows to be equal.
    type Memory = usize;

    fn input(&self) -> &Input {
        &self.input
    }

    fn attempt(&self, start: usize, known: usize) -> (Attempt, usize) {
        let attempt = self.input.compare_leftwards(start, known);
        let Some(j) = attempt.failed() else {
            let known = if self.rule == Rule::Galil { self.input.m() - self.period } else { 0 };
            return (attempt.sliding(self.period), known);
        };
        let least = self.good_suffix.get(j).map_or(1, |&slide| slide as i32);
        (attempt.sliding(self.bad_letter_slide(start, j).max(least) as usize), 0)
    }
}
