use super::*;
use crate::engine::tests::{modes, oracle};
use crate::engine::{Find, Table};
use crate::tests::{assert_within, awkward_inputs, scenes, words};
use crate::words::keyed::Keyed;

fn context(trace: &Trace, step: usize, picks: Picks) -> Context<'_> {
    Context {
        trace,
        frame: trace.frame(step),
        tick: step as u64,
        picks,
        options: Options::default(),
        lang: Lang::En,
        width: 580,
    }
}

#[test]
fn every_card_draws_every_input_within_its_bounds() {
    for (text, pattern) in awkward_inputs() {
        for (table, find) in modes() {
            let trace = Trace::of(&text, &pattern, table, find);
            for step in (0..=trace.last_step()).step_by(trace.last_step() / 25 + 1) {
                let picks = Picks {
                    entry: (step % 2 == 1).then_some(step / 2),
                    skipped: step % 5,
                    letter: (step % 3 == 1).then_some(step),
                };
                for &card in Card::ALL {
                    let blocks =
                        card.blocks(&Context { width: [310, 580][step % 2], ..context(&trace, step, picks) });
                    let case = format!("{card:?} {pattern} {table:?} {step}");
                    assert!(matches!(&blocks[2], Block::Group(_, diagram) if !diagram.is_empty()), "{case}");
                    scenes(&blocks).into_iter().for_each(|scene| assert_within(scene, &case));
                }
            }
        }
    }
}

#[test]
fn cards_speak_of_the_input() {
    let says = |card: Card, text, pattern, table, skipped| {
        let trace = Trace::of(text, pattern, table, Find::First);
        words(&card.blocks(&context(&trace, 0, Picks { skipped, ..Picks::default() })))
    };
    for (card, text, pattern, table, skipped, expected) in [
        (Card::Borders, "", "aabaaf", Table::Next1, 0, "of length 2, so next[6] = 3 (the length plus 1)."),
        (
            Card::Jump,
            "aabaabaaf",
            "aabaaf",
            Table::Next,
            0,
            "border of length 4. But the text has b at 2, where the pattern would put a.",
        ),
        (Card::Jump, "aabaabaaf", "aabaaf", Table::Next, 2, "Position 3 is the first that nothing rules out"),
        (Card::Jump, "aabaaaaaab", "aabaaab", Table::Nextval, 3, "it would put b under i again"),
        (Card::Jump, "aaabaaaab", "aaaab", Table::Nextval, 0, "it would put a under i again"),
        (
            Card::Jump,
            "aaabaaaab",
            "aaaab",
            Table::Nextval,
            3,
            "Position 4 is the first that nothing rules out",
        ),
        (Card::Jump, "xyz", "ab", Table::Next, 0, "Try an example"),
        (Card::Chain, "", "abacababc", Table::Next, 0, "On try 2, the border of length 1"),
        (
            Card::Nextval,
            "aaabaaaab",
            "aaaab",
            Table::Next1,
            0,
            "saves 3 comparisons. This whole search takes 12 with next and 9 with nextval.",
        ),
        (Card::Period, "", "abcabcabcabc", Table::Pi, 0, "12 − 9 = 3. It is abc written 4 times."),
        (Card::Period, "", "aba", Table::Pi, 0, "2 does not divide 3"),
        (Card::Totals, "aaaaaa", "aad", Table::Next, 0, "Brute force 12 12 0 KMP, next 10 9 1"),
    ] {
        let said = says(card, text, pattern, table, skipped);
        assert!(said.contains(expected), "{said}");
    }
}

#[test]
fn growth_is_real_counts() {
    for (text, pattern) in [("aabaabaaf", "aabaaf"), ("aaaab", "aab"), ("ab", "ab")] {
        for table in Table::ALL {
            for (length, brute, kmp) in totals::growth(&Trace::of(text, pattern, table, Find::First)) {
                let scaled = text.repeat(length / text.len());
                assert_eq!(brute as usize, oracle::brute_force_pairs(&scaled, pattern, Find::All).len());
                assert_eq!(kmp as usize, oracle::kmp_pairs(&scaled, pattern, table, Find::All).len());
            }
        }
    }
}
