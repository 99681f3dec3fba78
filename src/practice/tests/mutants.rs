//! The interpreter against the real compilers, on our listings with one token changed.
//!
//! All the mutants of a language go into one program. A case is left out if the interpreter finds that it
//! never ends, or if C would read something unset or out of range, because the language does not define that.

use regex_lite::Regex;

use super::code::check;
use crate::engine::Find;
use crate::engine::tests::{oracle, strings};
use crate::practice::code::Overrides;
use crate::program::{Cause, Datum, Job, Language, Program};
use crate::tests::compilers::{self, Compiler};
use crate::watch::Run;
use crate::watch::listing::tests::languages::{self, Harness};
use crate::watch::listing::{listing, source, template};
use crate::watch::notation::{NEXT, NEXTVAL1, Notation, PI, PI_MINUS_ONE};
use crate::watch::random::Random;

const MODES: [(&Notation, Find); 4] =
    [(&NEXTVAL1, Find::All), (&NEXT, Find::First), (&PI, Find::All), (&PI_MINUS_ONE, Find::First)];
const MUTANTS_OF_EACH: usize = 15;
const SWAPS: [(&str, &str); 16] = [
    (" < ", " <= "),
    (" <= ", " < "),
    (" > ", " >= "),
    (" >= ", " > "),
    (" == ", " != "),
    (" != ", " == "),
    (" === ", " !== "),
    (" && ", " || "),
    (" and ", " or "),
    (" + 1", " - 1"),
    (" - 1", " + 1"),
    ("++", "--"),
    ("0", "1"),
    ("1", "0"),
    ("[j]", "[i]"),
    ("[i]", "[j]"),
];

/// A main function that reads lines of a mutant's number, a text and a pattern. `CASES` stands for a `case` for each mutant.
struct Driver {
    language: Language,
    listing: Harness,
    script: &'static str,
    main: &'static str,
    case: &'static str,
}

#[test]
fn c() {
    compare(&Driver {
        language: Language::C,
        listing: languages::C,
        script: "cc -w kmp.c -o kmp && ./kmp",
        main: r#"int main(void) { int k, found[99]; char t[99], p[99];
            while (scanf("%d%s%s", &k, t, p) == 3) { CASES } }"#,
        case: r#"if (k == #) printf("%d\n", search#(ARGUMENTS));"#,
    });
}

#[test]
fn cpp() {
    compare(&Driver {
        language: Language::Cpp,
        listing: languages::CPP,
        script: "g++ -w -D_GLIBCXX_ASSERTIONS kmp.cpp -o kmp && ./kmp",
        main: r#"void print(int one) { std::cout << one; }
            void print(std::vector<int> all) { for (int one : all) std::cout << one << ' '; }
            int main() { int k; for (std::string t, p; std::cin >> k >> t >> p; std::cout << '\n') { CASES } }"#,
        case: "if (k == #) print(search#(t, p));",
    });
}

#[test]
fn java() {
    compare(&Driver {
        language: Language::Java,
        listing: languages::JAVA,
        script: "javac -J-XX:TieredStopAtLevel=1 Kmp.java && java -XX:TieredStopAtLevel=1 -cp . Kmp",
        main: r#"public static void main(String[] args) {
            for (java.util.Scanner in = new java.util.Scanner(System.in); in.hasNext();) {
                int k = in.nextInt(); String t = in.next(), p = in.next();
                try { CASES } catch (IndexOutOfBoundsException e) { System.out.println("range"); }
            } } }"#,
        case: "if (k == #) System.out.println(search#(t, p));",
    });
}

#[test]
fn python() {
    compare(&Driver {
        language: Language::Python,
        listing: languages::PYTHON,
        script: "python3 kmp.py",
        main: "import sys\nfor k, t, p in map(str.split, sys.stdin):\n  try: print({CASES}[int(k)](t, p))\n  except IndexError: print('range')",
        case: "#: search#,",
    });
}

#[test]
fn javascript() {
    compare(&Driver {
        language: Language::JavaScript,
        listing: languages::JAVASCRIPT,
        script: "node kmp.mjs",
        main: r#"const lines = (await import("node:fs")).readFileSync(0, "utf8").trim().split("\n");
            process.stdout.write(lines.map((line) => line.split(" ")).map(([k, t, p]) => ({CASES})[k](t, p) + "\n").join(""));"#,
        case: "#: search#,",
    });
}

#[test]
fn go() {
    compare(&Driver {
        language: Language::Go,
        listing: languages::GO,
        script: "go build -o kmp kmp.go && ./kmp",
        main: r#"func try(k int, t, p string) { defer func() { if recover() != nil { fmt.Println("range") } }(); CASES }
            func main() { var k int; var t, p string; for { if n, _ := fmt.Scan(&k, &t, &p); n < 3 { return }; try(k, t, p) } }"#,
        case: "if k == # { fmt.Println(search#(t, p)) };",
    });
}

/// Loops' counters are not in scope everywhere, so indices are swapped only where both are.
fn mutants(functions: &str, seed: u64) -> Vec<String> {
    let places =
        SWAPS.iter().flat_map(|&(from, to)| functions.match_indices(from).map(move |(at, _)| (at, from, to)));
    let line = |at: usize| {
        &functions[functions[..at].rfind('\n').unwrap_or(0)..at + functions[at..].find('\n').unwrap()]
    };
    let compiles = |&(at, from, _): &(usize, &str, &str)| {
        !from.starts_with('[') || line(at).contains("[i]") && line(at).contains("[j")
    };
    let mut places: Vec<_> = places.filter(compiles).collect();
    let mut random = Random::new(seed);
    let mutate = |_| {
        let (at, from, to) = places.swap_remove(random.below(places.len()));
        [&functions[..at], to, &functions[at + from.len()..]].concat()
    };
    (0..MUTANTS_OF_EACH).map(mutate).collect()
}

fn compare(driver: &Driver) {
    let Harness { code, first_function, main, .. } = driver.listing;
    let names = Regex::new(r"\b(search|build_table|buildTable|get_nextval)\(").unwrap();
    let patterns = ["a", "ab", "aab", "abab", "aabaa"];
    let inputs: Vec<_> = strings("ab", 1..=5)
        .into_iter()
        .step_by(3)
        .flat_map(|t| patterns.map(|p| (t.repeat(2), p)))
        .collect();
    let (mut program, mut cases, mut stdin) = (String::new(), String::new(), String::new());
    let (mut expected, mut wrong) = (Vec::new(), 0);
    for ((notation, find), seed) in MODES.into_iter().zip(0..) {
        let whole = source(&listing(code, template(code), &Run::of("ab", "b", notation, find)));
        let (first, last) = (whole.find(first_function).unwrap(), whole.find(main).unwrap());
        let setup = check(&whole, Overrides::default()).subject.unwrap().setup;
        if program.is_empty() {
            program += &whole[..first];
        }
        for (mutant, number) in mutants(&whole[first..last], seed).into_iter().zip(100 * seed..) {
            program += &names.replace_all(&mutant, format!("${{1}}{number}("));
            let strings = if notation.first_index == 1 { "sstring(t), sstring(p)" } else { "t, p" };
            let arguments = format!("{strings}{}", if find == Find::All { ", found" } else { "" });
            cases += &driver.case.replace('#', &number.to_string()).replace("ARGUMENTS", &arguments);
            let ours =
                Program::read(&[&whole[..first], &mutant, &whole[last..]].concat(), driver.language).unwrap();
            for (text, pattern) in &inputs {
                let job = Job {
                    text: text.as_bytes(),
                    pattern: pattern.as_bytes(),
                    start: &setup.start,
                    is_lenient: false,
                    is_recorded: false,
                    most_steps: 20_000,
                };
                let outcome = ours.run(&job);
                let answer = match (outcome.halt.map(|halt| halt.cause), outcome.returned) {
                    (None, Datum::Number(number)) => number.to_string(),
                    (None, Datum::Numbers(all)) => all
                        .iter()
                        .map(|one| one.map_or("NaN".to_owned(), |it| it.to_string()))
                        .collect::<Vec<_>>()
                        .join(" "),
                    (Some(Cause::OutOfRange { .. }), _)
                        if !matches!(driver.language, Language::C | Language::Cpp) =>
                    {
                        "range".to_owned()
                    }
                    _ => continue,
                };
                let has_match = !oracle::matches(text, pattern, find).is_empty();
                wrong += usize::from(has_match == ["", "-1"].contains(&&*answer) || answer == "range");
                stdin += &format!("{number} {text} {pattern}\n");
                expected.push((answer, format!("{pattern} in {text}\n{mutant}")));
            }
        }
    }
    program += &driver.main.replace("CASES", &cases);
    let compiler = Compiler { prepare: "", run: driver.script, ..driver.listing.compiler };
    let job = compilers::Job { source: program, stdin };
    let printed = compiler.run_all(&[job], &format!("mutants-{:?}", driver.language)).remove(0);
    assert_eq!(printed.lines().count(), expected.len());
    for (line, (ours, case)) in printed.lines().zip(&expected) {
        assert_eq!(
            line.replace(['[', ']', ','], " ").split_whitespace().collect::<Vec<_>>().join(" "),
            *ours,
            "{case}"
        );
    }
    // Most cases are compared, and the mutants do go wrong in them.
    assert!(2 * expected.len() > MODES.len() * MUTANTS_OF_EACH * inputs.len() && 10 * wrong > expected.len());
}
