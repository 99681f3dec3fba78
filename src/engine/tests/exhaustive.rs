//! Checks every small input with every kind of table.

use super::*;
use crate::engine::Outcome;

#[test]
fn fallbacks_equal_their_definitions_and_each_entry_is_filled() {
    for pattern in [strings("ab", 1..=10), strings("abc", 1..=6)].concat() {
        for (table, find) in modes() {
            let trace = record("", &pattern, table, find);
            for j in 0..=pattern.len() {
                assert_eq!(
                    trace.borders.fallback(table, j),
                    oracle::fallback(&pattern, table, j),
                    "{pattern} {table:?}"
                );
            }
            for entry in 0..trace.entries() {
                let frame = trace.frame(trace.fill_step(entry));
                assert!(matches!(frame.event, Event::Fill { entry: written, .. } if written == entry));
                assert_eq!(frame.pass == Pass::Refine, table.is_refined());
            }
            assert_eq!(trace.last_frame().filled, trace.entries());
        }
    }
}

#[test]
fn searches_equal_the_oracle() {
    for (letters, n, m) in [("ab", 8, 4), ("abc", 5, 3)] {
        for text in strings(letters, 0..=n) {
            for pattern in strings(letters, 1..=m) {
                for (table, find) in modes() {
                    let trace = record(&text, &pattern, table, find);
                    let case = (&text, &pattern, table, find);
                    let expected = oracle::kmp_pairs(&text, &pattern, table, find);
                    assert_eq!(positions(&trace), oracle::matches(&text, &pattern, find), "{case:?}");
                    assert_eq!(pairs(&trace, true), expected, "{case:?}");
                    assert_eq!(trace.comparisons(), expected.len(), "{case:?}");
                    let fitting = expected.iter().filter(|(i, j)| i - j + pattern.len() <= text.len());
                    assert_eq!(trace.comparisons_while_fitting(), fitting.count(), "{case:?}");
                }
            }
        }
    }
}

#[test]
fn alignments_hold_exactly_the_comparisons_so_far() {
    for text in strings("ab", 1..=6) {
        for pattern in strings("ab", 1..=3) {
            for (table, find) in modes() {
                let trace = record(&text, &pattern, table, find);
                let expected = oracle::kmp_pairs(&text, &pattern, table, find);
                for now in frames(&trace) {
                    let rows: Vec<_> = (0..now.alignments).map(|row| trace.alignment(row, &now)).collect();
                    let mut written = Vec::new();
                    for row in &rows {
                        let end = row.equal + usize::from(row.outcome == Outcome::Mismatch);
                        written.extend((row.known..end).map(|j| (row.start + j, j)));
                        assert_eq!(trace.frame(row.step).alignment(), row.start);
                        assert!(end > row.known || row.step == now.step, "an idle row in {text} {pattern}");
                    }
                    assert_eq!(written, expected[..now.comparisons], "{text} {pattern} {now:?}");
                    assert_eq!(rows.iter().filter(|row| row.outcome == Outcome::Match).count(), now.matches);
                }
            }
        }
    }
}

#[test]
fn periods_equal_their_definition() {
    for s in strings("ab", 1..=10) {
        let borders = record("", &s, Table::Next, Find::First).borders;
        let period = (1..=s.len()).find(|&p| s[p..] == s[..s.len() - p]);
        assert_eq!(Some(borders.period()), period);
        assert_eq!(borders.is_repeated_block(), (1..s.len()).any(|p| s[..p].repeat(s.len() / p) == s));
    }
}
