//! Checks the claims that the explanations and their diagrams make.

use proptest::prelude::*;

use super::*;

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_skipped_alignment_has_a_pair_that_differs(text in weighted("aab", 1..=60), pattern in weighted("aab", 2..=8)) {
        for (table, find) in modes() {
            let trace = record(&text, &pattern, table, find);
            for frame in &frames(&trace)[trace.search_step().number()..] {
                let Event::Jump { from } = frame.event else { continue };
                for length in frame.j + 1..from {
                    let at = trace.first_difference(from, length);
                    prop_assert!(at.is_some() || table.is_refined());
                    let at = at.unwrap_or(length);
                    prop_assert_ne!(text.as_bytes()[frame.i - length + at], pattern.as_bytes()[at]);
                }
                prop_assert_eq!(&text[frame.alignment()..frame.i], &pattern[..frame.j]);
            }
        }
    }

    #[test]
    fn the_chain_has_every_border_and_entries_grow_by_at_most_one(pattern in weighted("aab", 1..=30)) {
        let trace = record("", &pattern, Table::Pi, Find::First);
        for prefix in 1..=pattern.len() {
            prop_assert_eq!(trace.border_chain(prefix), oracle::borders(&pattern[..prefix]));
            prop_assert!(trace.borders.longest(prefix) <= trace.borders.longest(prefix - 1) + 1);
        }
    }

    #[test]
    fn each_branch_increases_i_or_the_alignment(text in "[ab]{9,80}", pattern in "[ab]{1,9}", mode in 0..12usize) {
        let (table, find) = modes().nth(mode).unwrap();
        let trace = record(&text, &pattern, table, find);
        let search: Vec<_> = (0..=trace.comparisons()).map(|made| trace.search_tally(made)).collect();
        for (tallies, length) in [(search, text.len()), (trace.builder_tallies(), pattern.len())] {
            for pair in tallies.windows(2) {
                let taken = (pair[1].advances - pair[0].advances, pair[1].shifts - pair[0].shifts, pair[1].jumps - pair[0].jumps, pair[1].restarts - pair[0].restarts);
                let (i, alignment) = (pair[1].i - pair[0].i, pair[1].alignment - pair[0].alignment);
                prop_assert!(match taken {
                    (1, 0, 0, 0) => i == 1 && alignment == 0,
                    (0, 1, 0, 0) | (0, 0, 0, 1) => i == 1 && alignment > 0,
                    (0, 0, 1, 0) => i == 0 && alignment > 0,
                    _ => false,
                }, "{pair:?}");
                prop_assert!(pair[1].i <= length && pair[1].alignment <= length);
            }
        }
    }

    #[test]
    fn the_automaton_agrees_with_the_search(text in "[abc]{7,80}", pattern in "[ab]{1,7}") {
        let trace = record(&text, &pattern, Table::Next, Find::All);
        let (mut state, mut found) = (0, Vec::new());
        for (i, &letter) in trace.text.symbols().iter().enumerate() {
            prop_assert_eq!(trace.transition(state, letter), trace.transition(trace.frame(trace.step_at(i)).j, letter));
            prop_assert_eq!(trace.state_at(i), state);
            let reading = trace.frame(trace.reading_step(i).unwrap());
            let kept = if state == pattern.len() { trace.borders.longest(state) } else { state };
            prop_assert_eq!((reading.i, reading.j), (i, kept));
            state = trace.transition(state, letter);
            prop_assert_eq!(Some(state), (0..=pattern.len()).rfind(|&k| text[..=i].ends_with(&pattern[..k])));
            found.extend((state == pattern.len()).then(|| i + 1 - state));
        }
        prop_assert_eq!(found, positions(&trace));
        prop_assert_eq!(trace.last_read(), Some(text.len() - 1));
    }

    #[test]
    fn brute_force_is_counted_as_if_it_were_run(text in weighted("aaab", 0..=700), pattern in weighted("aab", 1..=8), all: bool) {
        let find = if all { Find::All } else { Find::First };
        let (trace, expected) = (record(&text, &pattern, Table::Next, find), oracle::brute_force_pairs(&text, &pattern, find));
        let brute = trace.brute_force();
        prop_assert_eq!(brute.comparisons(), expected.len() as u64);
        prop_assert_eq!(brute.cost_to_the_end(), oracle::brute_force_to_the_end(&text, &pattern, find));
        let mut starts: Vec<_> = oracle::kmp_pairs(&text, &pattern, Table::Next, find).iter().map(|(i, j)| i - j).collect();
        starts.dedup();
        prop_assert_eq!(trace.last_frame().alignments, starts.len());
        starts.retain(|start| start + pattern.len() <= text.len());
        prop_assert_eq!(trace.alignments_while_fitting(), starts.len());
        prop_assert_eq!((0..).map_while(|index| brute.pair(index)).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn compared_ranges_equal_the_oracle(text in "[ab]{6,40}", pattern in "[ab]{1,6}",  mode in 0..12usize) {
        let (table, find) = modes().nth(mode).unwrap();
        let trace = record(&text, &pattern, table, find);
        for start in 0..text.len() {
            for (span, pairs) in [
                (trace.compared(start), oracle::kmp_pairs(&text, &pattern, table, find)),
                (trace.brute_force().compared(start), oracle::brute_force_pairs(&text, &pattern, find)),
            ] {
                let compared = pairs.iter().filter(|(i, j)| i - j == start).map(|pair| pair.0);
                prop_assert_eq!((span.clone().min(), span.max()), (compared.clone().min(), compared.max()));
            }
        }
    }
}

#[test]
fn sedgewicks_automaton() {
    let trace = record("", "ABABAC", Table::Next, Find::First);
    let row =
        |index: usize| (0..6).map(|state| trace.transition(state, trace.needle()[index])).collect::<Vec<_>>();
    let rows: Vec<_> = trace.alphabet().into_iter().map(row).collect();
    assert_eq!(rows, [[1, 1, 3, 1, 5, 1], [0, 2, 0, 4, 0, 4], [0, 0, 0, 0, 0, 6]]);
}

#[test]
fn brute_forces_bad_cases() {
    assert_eq!(record("aaaaaa", "aad", Table::Next, Find::First).brute_force().comparisons(), 12);
    let trace = record(&"a".repeat(1_000_000), &("a".repeat(9_999) + "b"), Table::Next, Find::First);
    assert_eq!(trace.brute_force().comparisons(), 990_001 * 10_000);
    assert_eq!(trace.brute_force().pair(9_000_000_123), Some((900_123, 123)));
}
