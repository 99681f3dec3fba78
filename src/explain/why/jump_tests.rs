//! Tests of the card that explains why a jump skips no match.

use crate::drawing::block::{Dial, Setting};
use crate::engine::Find;
use crate::engine::tests::oracle;
use crate::explain::{Change, Context, blocks, change};
use crate::formats::options::{Card, Options};
use crate::formats::picks::Picks;
use crate::tests::{modes, seeded_inputs, words};
use crate::watch::Run;
use crate::words::prose::Lang;

#[test]
fn the_dial_stops_at_every_slide_that_gives_up_matched_characters() {
    let long_shifts = ("aabacaabaacaabaab".to_owned(), "aabaab".to_owned());
    for (text, pattern) in seeded_inputs().into_iter().chain([long_shifts]) {
        for (notation, find) in modes() {
            // Each item holds the pattern's position before a slide, and how many characters had matched
            // there.
            let expected: Vec<_> = oracle::kmp_pairs(&text, &pattern, notation.table, find)
                .into_iter()
                .filter_map(|(i, j)| {
                    let matched = j + usize::from(text[i..=i] == pattern[j..=j]);
                    let goes_on = matched == pattern.len() && find == Find::All;
                    (goes_on || matched == j && j > 0).then_some((i - j, matched))
                })
                .collect();
            let run = Run::of(&text, &pattern, notation, find);
            let at = |frame| Context {
                rival: None,
                counted: Box::leak(Box::default()),
                run: &run,
                frame,
                tick: 0,
                picks: Picks::default(),
                options: Options::default(),
                lang: Lang::En,
                width: 580,
            };
            for (value, &(start, matched)) in expected.iter().enumerate() {
                let case = format!("{pattern} in {text}, {notation:?} {find:?}, stop {value}");
                let setting = Setting { dial: Dial::Jump, value };
                let Some(Change::Go(step)) = change(Card::Jump, setting, &at(run.last_frame())) else {
                    panic!("{case}")
                };
                let frame = run.frame(step);
                let slide = oracle::slide(&pattern, notation.table, matched);
                assert_eq!(
                    (frame.event.fallback(), frame.alignment()),
                    (Some(matched), start + slide),
                    "{case}"
                );
                let said = words(&blocks(Card::Jump, &at(frame)));
                assert!(
                    said.contains(&format!("the pattern at position {}", run.shown(start + 1))),
                    "{case}"
                );
                let has_dial =
                    said.contains("the jump at position") || said.contains("the slide at position");
                assert_eq!(has_dial, expected.len() > 1, "{case}");
            }
        }
    }
}
