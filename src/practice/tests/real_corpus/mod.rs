//! The interpreter against the real compilers, on every program of the corpus.
//!
//! A driver makes a whole program of each, and both run it on the same inputs. They must print exactly the
//! same, or both must fail. A case is left out only if the interpreter refuses it, finds no end to it, or
//! finds that it uses an unset value. Run with `--nocapture` to see what is left out.

mod drivers;
mod real;

use std::collections::{BTreeMap, BTreeSet};

use self::drivers::Driver;
use self::real::Ending;
use super::code::programs;
use crate::program::{Cause, Job, Language, MOST_STEPS, Program, Start};

/// Texts and patterns. They have matches at each end, overlaps, near misses, patterns that fall back more
/// than once, and patterns that are longer than their texts.
const INPUTS: &str = "a a, b a, aa a, ba a, ab b, ab aa, a aab, aaa aa, aab ab, abc abc, abc abcd, aaab aab,
    aabaa aaa, abab ab, ababa aba, bbbbb bba, abaabaa abaa, abababb ababb, aaaaaaa aaaa, abcabd abd,
    aabaaabaaa aabaaa, aabaabaaf aabaaf, xyzabcw abc, mississippi issip, mississippi issi, AbaBab ab,
    aaabaaaab aaaab, aabaacaabaab aabaab, abacababacabab abacabab, acabaabaabcacaabc abaabcac,
    abcaabbabcabaacbacba abcabaa, aaacaaaaacaaab aaacaaab, babbabbabab babbabab, abaababaabaababa abaababaa,
    ababababababa ba, cccccccccccc ab";

#[test]
fn c() {
    compare(Language::C, include_str!("../drivers/c.txt"));
}

#[test]
fn cpp() {
    compare(Language::Cpp, include_str!("../drivers/cpp.txt"));
}

#[test]
fn java() {
    compare(Language::Java, include_str!("../drivers/java.txt"));
}

#[test]
fn python() {
    compare(Language::Python, include_str!("../drivers/python.txt"));
}

#[test]
fn javascript() {
    compare(Language::JavaScript, include_str!("../drivers/javascript.txt"));
}

#[test]
fn go() {
    compare(Language::Go, include_str!("../drivers/go.txt"));
}

/// A program with its driver, and what the interpreter makes of it.
struct Trial {
    name: &'static str,
    source: String,
    cases: Vec<Case>,
    /// The reason for each case that cannot be compared.
    left_out: Vec<String>,
}

struct Case {
    input: String,
    ending: Ending,
    fault: Option<Cause>,
}

impl Trial {
    fn new(language: Language, driver: &Driver, source: &str) -> Self {
        let name = driver.name;
        let mut trial = Self { name, source: driver.around(source), cases: Vec::new(), left_out: Vec::new() };
        let program = Program::read(&trial.source, language)
            .unwrap_or_else(|refusal| panic!("The driver of “{name}” is refused: {refusal:?}"));
        let start = Start::Whole(driver.input.clone());
        let mut seen = BTreeSet::new();
        for (text, pattern) in INPUTS.split(',').map(|pair| pair.trim().split_once(' ').unwrap()) {
            let input = driver.spell_input(text, pattern);
            if !seen.insert(input.clone()) {
                continue;
            }
            let outcome = program.run(&Job {
                text: text.as_bytes(),
                pattern: pattern.as_bytes(),
                start: &start,
                is_lenient: false,
                is_recorded: false,
                most_steps: MOST_STEPS / 10,
            });
            let output = outcome.output.clone();
            match outcome.halt.map(|halt| halt.cause) {
                None => trial.cases.push(Case { input, ending: Ending::Prints(output), fault: None }),
                Some(cause) if cannot_be_compared(language, &cause) => {
                    trial.left_out.push(format!("{cause:?}"))
                }
                fault => trial.cases.push(Case { input, ending: Ending::Fails, fault }),
            }
        }
        trial
    }

    /// Describes the first case in which the `real` endings are not the interpreter's.
    fn difference(&self, real: &[Ending]) -> Option<String> {
        let (Case { input, ending, fault }, real) =
            self.cases.iter().zip(real).find(|(case, real)| case.ending != **real)?;
        let ours = fault.as_ref().map_or_else(|| format!("{ending:?}"), |fault| format!("{fault:?}"));
        Some(format!("“{}” on {input:?}\n  ours: {ours}\n  real: {real:?}", self.name))
    }
}

/// Whether a real run has nothing to show for `cause`. Python does raise an error for an unset variable.
fn cannot_be_compared(language: Language, cause: &Cause) -> bool {
    match cause {
        Cause::Refused(_) | Cause::Endless => true,
        Cause::Unset(_) => language != Language::Python,
        _ => false,
    }
}

/// Only a program that the interpreter refuses to read may go without a driver.
fn trials(language: Language, corpus: &BTreeMap<&str, &str>, drivers: &[Driver]) -> Vec<Trial> {
    for driver in drivers {
        assert!(corpus.contains_key(driver.name), "The corpus has no “{}” to drive.", driver.name);
    }
    let mut trials = Vec::new();
    for (&name, source) in corpus {
        if let Err(refusal) = Program::read(source, language) {
            println!("{language:?}: “{name}” is not read: {:?}", refusal.why);
            continue;
        }
        let own: Vec<_> = drivers.iter().filter(|driver| driver.name == name).collect();
        assert!(!own.is_empty(), "“{name}” needs a driver in src/practice/tests/drivers/.");
        trials.extend(own.into_iter().map(|driver| Trial::new(language, driver, source)));
    }
    trials
}

fn compare(language: Language, drivers: &'static str) {
    let own: Vec<_> =
        programs().filter(|it| it.0 == language).map(|(_, head, source)| (head[0], source)).collect();
    let corpus = BTreeMap::from_iter(own.iter().copied());
    assert_eq!(corpus.len(), own.len(), "Two programs have the same name.");

    let mut trials = trials(language, &corpus, &Driver::all_in(drivers));
    let left_out: usize = trials.iter().map(|trial| trial.left_out.len()).sum();
    for Trial { name, left_out, .. } in trials.iter().filter(|trial| !trial.left_out.is_empty()) {
        println!(
            "{language:?}: “{name}” has {} cases left out: {:?}",
            left_out.len(),
            BTreeSet::from_iter(left_out)
        );
    }
    trials.retain(|trial| !trial.cases.is_empty());

    let jobs =
        trials.iter().map(|trial| (&*trial.source, trial.cases.iter().map(|case| &*case.input).collect()));
    let endings = trials.iter().zip(real::run_all(language, jobs));
    let differences: Vec<_> = endings.filter_map(|(trial, real)| trial.difference(&real)).collect();

    let compared = BTreeSet::from_iter(trials.iter().map(|trial| trial.name)).len();
    let cases: Vec<_> = trials.iter().flat_map(|trial| &trial.cases).collect();
    let faults = cases.iter().filter(|case| case.fault.is_some()).count();
    let counts = format!(
        "{language:?}: {compared} of {} programs are compared, in {} cases with {faults} faults. {left_out} cases are left out.",
        corpus.len(),
        cases.len()
    );
    println!("{counts}");
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    assert!(
        4 * compared >= 3 * corpus.len() && cases.len() >= 3 * left_out,
        "Too little is compared. {counts}"
    );
}
