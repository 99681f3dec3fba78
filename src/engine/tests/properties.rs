//! Invariants on inputs long enough to cross many bookmarks.

use proptest::prelude::*;
use unicode_segmentation::UnicodeSegmentation;

use super::*;

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn at_most_2n_comparisons_and_i_and_the_alignment_never_decrease(text in weighted("aab", 0..=300), pattern in "[ab]{1,9}") {
        for (table, find) in modes() {
            let trace = record(&text, &pattern, table, find);
            prop_assert_eq!(pairs(&trace, true), oracle::kmp_pairs(&text, &pattern, table, find));
            prop_assert!(trace.comparisons() <= 2 * text.len());
            let first_pass = trace.building().iter().rfind(|f| f.pass == Pass::Borders).unwrap();
            prop_assert!(first_pass.table_comparisons <= 2 * pattern.len());
            for pair in frames(&trace)[trace.search_step().number()..].windows(2) {
                prop_assert!(pair[0].i <= pair[1].i && pair[0].alignment() <= pair[1].alignment());
            }
        }
    }

    #[test]
    fn seeking_agrees_with_a_linear_scan(text in "[ab]{1,150}", pattern in "[ab]{1,5}", mode in 0..12usize) {
        let (table, find) = modes().nth(mode).unwrap();
        let trace = record(&text, &pattern, table, find);
        let frames = frames(&trace);
        let landmarks: Vec<_> = frames.iter()
            .filter(|f| matches!(f.event, Event::Jump { .. } | Event::Shift { from: 1.. } | Event::Found)).map(|f| f.step).collect();
        for (number, frame) in frames.iter().enumerate() {
            let step = Step::new(number);
            prop_assert_eq!(frame.step, step);
            prop_assert_eq!(trace.landmark_after(step), landmarks.iter().copied().find(|&s| s > step));
            prop_assert_eq!(trace.landmark_before(step), landmarks.iter().copied().rfind(|&s| s < step));
        }
        let matches = oracle::matches(&text, &pattern, find);
        for position in 0..=text.len() {
            prop_assert_eq!(trace.matches_before(position), matches.iter().filter(|&&s| s < position).count());
            let there = trace.frame(trace.step_at(position));
            prop_assert!(there.i == position || there.event == Event::Done);
        }
        prop_assert_eq!(trace.frame(Step::new(usize::MAX)), frames[frames.len() - 1]);
    }

    #[test]
    fn characters_are_graphemes(source in "[a \r\n中。©\u{301}\u{200d}\u{fe0f}\u{600}👨👩🏽🇨🇳\u{1100}\u{1161}क्ष]{0,24}") {
        let text = Text::new(&source);
        let characters: Vec<_> = (0..text.len()).map(|index| text.at(index)).collect();
        prop_assert_eq!(characters, source.graphemes(true).collect::<Vec<_>>());
        prop_assert_eq!(text.source(), source);
    }
}

#[test]
fn clusters_match_only_themselves() {
    let found = |text, pattern| positions(&record(text, pattern, Table::Next, Find::All));
    assert_eq!(found("🇨🇳👍🏽👍🇫🇷👍🏽", "👍🏽"), [1, 4]);
    assert_eq!(found("🇨🇳👍🏽👍", "👍"), [2]);
    assert_eq!(found("🇨🇳👍🏽", "🇫🇷"), []);
}

#[test]
fn the_limit_is_exact() {
    assert_eq!(Text::within("a👍🏽c", 3).map(|text| text.len()), Some(3));
    assert_eq!(Text::within("a👍🏽cd", 3), None);
}

#[test]
fn seeking_works_deep_inside_the_largest_input() {
    let trace = record(&"a".repeat(1_000_000), &("a".repeat(9_999) + "b"), Table::Next, Find::All);
    assert_eq!(trace.comparisons(), 2 * 1_000_000 - 9_999);
    let frame = trace.frame(trace.step_at(777_777));
    assert_eq!((frame.i, frame.j, frame.event), (777_777, 9_998, Event::Compare { equal: true }));
}
