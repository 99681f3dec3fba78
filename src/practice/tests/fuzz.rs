//! Damaged programs, which must be refused or run, and never panic or hang. `KMP_FUZZ` sets how many.

use proptest::prelude::*;
use regex_lite::Regex;

use super::code::{PHONE, check, programs};
use crate::engine::tests::seeded;
use crate::practice::code::{Entry, Overrides, Replay};
use crate::program::{Job, Language, Program};
use crate::tests::assert_legible;
use crate::watch::random::Random;
use crate::words::prose::Lang;

const USUAL_CASES: u64 = 6_000;
/// One in this many gets a whole check, which takes far longer than a run.
const CHECKED: u64 = 100;
const ODDITIES: [&str; 14] = [
    "-1",
    "2147483647",
    "9223372036854775807",
    "1e99",
    "\"\"",
    "'",
    "`",
    "山",
    "\\",
    "\n",
    "#define",
    "null",
    "{",
    "}",
];

/// Reads `source` and starts it in a few ways.
fn exercise(source: &str, language: Language) {
    let Ok(program) = Program::read(source, language) else { return };
    for (turn, start) in Entry::all(&program)
        .into_iter()
        .flat_map(|entry| entry.starts(&program, Overrides::default()).into_iter().take(2))
        .enumerate()
    {
        let job = Job {
            text: b"aabaabaaf",
            pattern: b"aabaaf",
            start: &start,
            is_lenient: turn % 3 == 1,
            is_recorded: turn % 2 == 0,
            most_steps: 5_000,
        };
        let outcome = program.run(&job);
        assert!(
            outcome.halt.is_none_or(|halt| (1..=source.split('\n').count()).contains(&halt.line)),
            "{source}"
        );
    }
}

/// The first, the opening and the last step each have a legible picture, a sentence and a line of `source`.
fn assert_can_be_watched(replay: &Replay, source: &str) {
    assert!(replay.opening_step() <= replay.last_step(), "{source}");
    for step in [0, replay.opening_step(), replay.last_step()] {
        assert_legible(&replay.scene(step, Lang::En, PHONE), source);
        assert!(!replay.sentence(step, Lang::En).plain().is_empty(), "{source}");
        assert!((1..=source.split('\n').count()).contains(&replay.line(step)), "{source}");
    }
}

#[test]
fn damaged_programs_are_refused_or_run() {
    let token = Regex::new(r#"\w+|"[^"\n]*"|\s+|[-+=!<>&|:]+|."#).unwrap();
    let all: Vec<(_, Vec<_>)> = programs()
        .map(|(language, _, source)| (language, token.find_iter(source).map(|it| it.as_str()).collect()))
        .collect();
    for seed in 0..std::env::var("KMP_FUZZ").map_or(USUAL_CASES, |cases| cases.parse().unwrap()) {
        let mut random = Random::new(seed);
        let (language, mut tokens) = all[random.below(all.len())].clone();
        for _ in 0..=random.below(3) {
            let at = random.below(tokens.len());
            let other = &all[random.below(all.len())].1;
            // A word for a word, or a sign for a sign, mostly leaves a program that can be run.
            let is_word = |token: &str| token.starts_with(char::is_alphanumeric);
            let alike: Vec<_> = tokens
                .iter()
                .chain(other)
                .copied()
                .filter(|it| {
                    is_word(it) == is_word(tokens[at]) && !it.contains(['(', ')', '[', ']', '{', '}', ' '])
                })
                .collect();
            tokens[at] = match random.below(8) {
                0 => "",
                1 => ODDITIES[random.below(ODDITIES.len())],
                2 => other[random.below(other.len())],
                _ => alike[random.below(alike.len())],
            };
        }
        let source = tokens.concat();
        exercise(
            &source,
            if seed % 10 == 0 { Language::ALL[random.below(Language::ALL.len())] } else { language },
        );
        if seed % CHECKED == 1 {
            let report = check(&source, Overrides::default());
            let replay = report.replay();
            assert!(!report.blocks(replay.as_ref(), Lang::Zh).is_empty());
            replay.iter().for_each(|replay| assert_can_be_watched(replay, &source));
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_characters_are_refused_or_run(source in r#"(f"|def |int |\$\{|[a-c0-9(){}\[\]<>:;,.=+*/#"'`\\\n\t 山])*"#) {
        Language::ALL.into_iter().for_each(|language| exercise(&source, language));
    }
}
