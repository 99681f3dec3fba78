//! The algorithms' numbers, against the oracle and against the books.

use super::{Variant, boyer_moore, oracle, plain, run, strings, variants};
use crate::algorithms::{Algorithm, MOST_COMPARISONS, Record, Rule};
use crate::drawing::block::Direction;
use crate::engine::tests::oracle as kmp;
use crate::engine::{Find, Step};
use crate::tests::words;
use crate::watch::Run;
use crate::watch::hooks::Hooks;
use crate::watch::notation::NEXT;
use crate::watch::random::Random;
use crate::words::prose::{Lang, numbers};

fn search_steps(run: &dyn Record) -> impl Iterator<Item = Hooks> {
    run.search_step().until(run.last_step()).map(|step| run.hooks(step))
}

/// What the page would show, read step by step.
fn shown(run: &dyn Record) -> oracle::Result {
    let end = run.hooks(run.last_step());
    oracle::Result {
        alignments: (0..end.alignments).map(|index| run.alignment(index, run.last_step()).start).collect(),
        pairs: search_steps(run).filter(|it| it.event == "compare").map(|it| (it.i, it.j)).collect(),
        matches: (0..).map_while(|index| run.match_position(index)).collect(),
    }
}

fn assert_agrees(variant: Variant, text: &str, pattern: &str, find: Find) {
    let (run, expected) = (
        run(variant, text, pattern, find),
        oracle::search(variant, text.as_bytes(), pattern.as_bytes(), find),
    );
    assert_eq!(shown(&*run), expected, "{variant:?}: {pattern} in {text}");
    assert_eq!(expected.matches, kmp::matches(text, pattern, find), "{variant:?}: {pattern} in {text}");
    assert_eq!(run.totals().comparisons, expected.pairs.len());
}

#[test]
fn every_small_input_agrees_with_the_oracle() {
    for (letters, longest_text, longest_pattern) in [("ab", 8, 4), ("abc", 5, 3)] {
        for text in strings(letters, 1..=longest_text) {
            for pattern in strings(letters, 1..=longest_pattern) {
                for variant in variants() {
                    assert_agrees(variant, &text, &pattern, Find::First);
                    assert_agrees(variant, &text, &pattern, Find::All);
                }
            }
        }
    }
}

#[test]
fn a_run_with_many_bookmarks_agrees_with_the_oracle_and_finds_its_landmarks() {
    for (seed, variant) in (0..).zip(variants()) {
        let mut random = Random::new(seed);
        let pattern = random.pattern(6, 2);
        let text: String = (0..25).map(|_| random.text(&pattern, 2, 3)).collect();
        assert_agrees(variant, &text, &pattern, Find::All);
        let run = run(variant, &text, &pattern, Find::All);
        let steps: Vec<_> = Step::FIRST.until(run.last_step() + 1).collect();
        let forward = |&step: &Step| run.landmark(step, Direction::Forward);
        let landmarks: Vec<_> = std::iter::successors(forward(&Step::FIRST), forward).collect();
        assert!((0..).map_while(|index| run.match_step(index)).all(|step| landmarks.contains(&step)));
        let questions: Vec<_> =
            steps.iter().copied().filter(|&step| run.question(step, Lang::En).is_some()).collect();
        for &step in &steps {
            assert_eq!(forward(&step), landmarks.iter().copied().find(|&it| it > step), "{variant:?}");
            assert_eq!(run.landmark(step, Direction::Back), landmarks.iter().copied().rfind(|&it| it < step));
            assert_eq!(
                run.question_from(step),
                questions.iter().copied().find(|&it| it >= step),
                "{variant:?}"
            );
        }
    }
}

#[test]
fn the_tables_agree_with_their_definitions() {
    for pattern in [strings("ab", 1..=9), strings("abc", 1..=5)].concat() {
        let p = pattern.as_bytes();
        let printed = |variant| words(&run(variant, "", &pattern, Find::First).tables(Lang::En));
        let row = |values: Vec<usize>| values.iter().map(|value| format!("{value} ")).collect::<String>();
        let slides = row((0..p.len()).map(|j| oracle::good_suffix(p, j)).collect());
        assert!(printed(boyer_moore(Rule::Strong)).ends_with(&format!("gs {slides}")), "{pattern}");
        let z = row((1..p.len()).map(|i| oracle::common_prefix(&p[i..], p)).collect());
        assert!(printed(plain(Algorithm::Z)).ends_with(&format!("z – {z}")), "{pattern}");
        let built = run(plain(Algorithm::Z), "", &pattern, Find::First);
        let said = built.sentence(built.last_step().previous().unwrap(), Lang::En).plain();
        assert!(said.ends_with(&format!("{}.", numbers(&kmp::table(&pattern, "pi", Find::First)))), "{said}");
    }
    let table = |algorithm| words(&run(plain(algorithm), "", "BARBER", Find::First).tables(Lang::En));
    assert!(table(Algorithm::Horspool).ends_with("letter B A R E other shift 2 4 3 1 6 "));
    assert!(table(Algorithm::Sunday).ends_with("letter B A R E other last 3 1 5 4 −1 "));
}

#[test]
fn the_worked_values_of_the_books_come_out() {
    let [last, galil, strong] = [Rule::Last, Rule::Galil, Rule::Strong].map(boyer_moore);
    let [horspool, sunday] = [Algorithm::Horspool, Algorithm::Sunday].map(plain);
    let comparisons =
        |variant, text: &str, pattern, find| run(variant, text, pattern, find).totals().comparisons;
    let alignments = |variant, text, pattern, find| shown(&*run(variant, text, pattern, find)).alignments;
    assert_eq!(comparisons(last, "abacaabadcabacabaabb", "abacab", Find::First), 13);
    assert_eq!(comparisons(last, "abab", "ab", Find::All), 5);
    assert_eq!(alignments(galil, "ababaaababa", "ababa", Find::All), [0, 2, 3, 4, 5, 6]);
    assert_eq!(alignments(strong, "GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG", Find::All), [0, 1, 5, 12, 16]);
    assert_eq!(comparisons(strong, "GCATCGCAGAGAGTATACAGTACG", "GCAGAGAG", Find::All), 17);
    assert_eq!(
        alignments(horspool, "JIM_SAW_ME_IN_A_BARBERSHOP", "BARBER", Find::First),
        [0, 4, 5, 11, 13, 16]
    );
    assert_eq!(alignments(sunday, "substring searching algorithm", "search", Find::First), [0, 7, 10]);
    for (pattern, expected) in [
        ("bbbbb", [20, 20, 20, 20, 16]),
        ("baaaa", [480, 480, 100, 480, 96]),
        ("aaaaa", [480, 100, 480, 480, 480]),
        ("aaaab", [96, 96, 96, 96, 240]),
    ] {
        let made = [last, galil, strong, horspool, sunday]
            .map(|it| comparisons(it, &"a".repeat(100), pattern, Find::All));
        assert_eq!(made, expected, "{pattern}");
    }
    let clrs = run(plain(Algorithm::RabinKarp), "2359023141526739921", "31415", Find::All);
    let hashes: Vec<_> =
        search_steps(&*clrs).filter(|it| it.event == "look").filter_map(|it| it.hash).collect();
    assert_eq!(hashes, [8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11]);
    assert_eq!((shown(&*clrs).matches, shown(&*clrs).pairs.last()), (vec![6], Some(&(12, 0))));
}

#[test]
fn a_quadratic_run_is_cut_and_says_so() {
    let run = run(plain(Algorithm::Horspool), &"a".repeat(20_000), &"a".repeat(1_000), Find::All);
    assert_eq!((run.totals().is_cut, run.totals().comparisons), (true, MOST_COMPARISONS));
    assert!(run.sentence(run.last_step(), Lang::En).plain().contains("cut here, at position 5,000"));
    assert_eq!(
        (run.comparisons_before(5_000), run.comparisons_before(5_001)),
        (Some(MOST_COMPARISONS), None)
    );
}

#[test]
fn each_beats_kmp_in_its_best_case_and_not_in_its_worst() {
    for variant @ (algorithm, settings) in
        variants().into_iter().filter(|(_, settings)| settings.base.is_none())
    {
        let examples = (algorithm.description().unwrap().examples)(settings);
        let [best, worst] = [examples.best, examples.worst].map(|it| {
            let kmp = Run::of(it.text, it.pattern, &NEXT, it.find).comparisons();
            run(variant, it.text, it.pattern, it.find).totals().comparisons as i64 - kmp as i64
        });
        // Z has no bad case. It saves only by stopping where the pattern no longer fits.
        assert!(best < 0 && (worst > 0 || algorithm == Algorithm::Z), "{variant:?}: {best}, {worst}");
    }
}
