//! The listings are compiled and run as the page shows them, with more inputs in their `main`.

use regex_lite::Regex;

use super::{oracle, plain, run, strings, variants};
use crate::algorithms::Algorithm;
use crate::engine::Find;
use crate::engine::tests::oracle::matches;
use crate::tests::compilers::{Compiler, Job};
use crate::watch::listing::{Code, source};
use crate::words::keyed::Keyed;

const PYTHON: Compiler = Compiler { file: "main.py", prepare: "true", run: "python3 main.py" };

fn inputs(letters: &str) -> Vec<(String, String)> {
    let [a, b, c] = [0, 1, 2].map(|index| &letters[index..=index]);
    let texts =
        [[a, a, b, a, c, a, a, b, a, a, b, a, a, a, b, b, a, b, a, b, c].concat(), a.repeat(7), b.to_owned()];
    let patterns = [strings(&letters[..2], 1..=4), strings(letters, 3..=3)].concat();
    texts.iter().flat_map(|text| patterns.iter().map(|pattern| (text.clone(), pattern.clone()))).collect()
}

/// Repeats the line of `program` that has the strings `first`, once for each input.
fn with_inputs(program: &str, first: &(String, String), inputs: &[(String, String)]) -> String {
    let quoted = |string: &str| format!("\"{string}\"");
    let (text, pattern) = (quoted(&first.0), quoted(&first.1));
    let line = program.lines().find(|line| line.contains(&text)).unwrap();
    let call = |input: &(String, String)| {
        line.replace(&pattern, &quoted(&input.1)).replace(&text, &quoted(&input.0))
    };
    program.replace(line, &inputs.iter().map(call).collect::<Vec<_>>().join("\n"))
}

fn printed_numbers(printed: &str) -> Vec<i64> {
    printed.split(|c: char| !c.is_ascii_digit() && c != '-').filter_map(|word| word.parse().ok()).collect()
}

fn check(code: Code, compiler: &Compiler) {
    let (mut jobs, mut expected) = (Vec::new(), Vec::new());
    let cases =
        variants().into_iter().map(|variant| (variant, "abc")).chain([(plain(Algorithm::RabinKarp), "307")]);
    for (variant, letters) in cases {
        for &find in Find::ALL {
            let inputs = inputs(letters);
            let program = source(&run(variant, &inputs[0].0, &inputs[0].1, find).program(code));
            jobs.push(Job { source: with_inputs(&program, &inputs[0], &inputs), stdin: String::new() });
            let answer = |(text, pattern): &(String, String)| match &matches(text, pattern, find)[..] {
                [] if find == Find::First => vec![-1],
                found => found.iter().map(|&start| start as i64).collect(),
            };
            expected.push((program, inputs.iter().flat_map(answer).collect::<Vec<_>>()));
        }
    }
    for (printed, (program, expected)) in
        compiler.run_all(&jobs, &format!("algorithms-{}", code.key())).iter().zip(expected)
    {
        assert_eq!(printed_numbers(printed), expected, "{program}");
    }
}

#[test]
fn the_python_programs_find_the_matches() {
    check(Code::Python, &PYTHON);
}

#[test]
fn the_cpp_programs_find_the_matches() {
    let run = "g++ -std=c++11 -Wall -Wextra -Werror -D_GLIBCXX_ASSERTIONS main.cpp -o main && ./main";
    check(Code::Cpp, &Compiler { file: "main.cpp", prepare: "true", run });
}

#[test]
fn the_java_programs_find_the_matches() {
    // javac is slow to start, so it compiles all the programs at once, each in a package of its own.
    let prepare = r#"for job in job*; do
        { printf 'package %s; ' $job; cat $job/Main.java; } > packaged && mv packaged $job/Main.java
    done
    javac -J-XX:TieredStopAtLevel=1 -Xlint:all -Werror job*/Main.java"#;
    check(
        Code::Java,
        &Compiler { file: "Main.java", prepare, run: "java -XX:TieredStopAtLevel=1 -cp .. ${PWD##*/}.Main" },
    );
}

/// Z is left out, because its program also tests the separator and the positions where the pattern does not fit.
#[test]
fn the_python_programs_make_the_comparisons_that_the_stage_shows() {
    let comparison = Regex::new(r"t\[([^\]]+)\] == p\[j\]").unwrap();
    let spy = "def spy(t, i, p, j):\n    print(i, j)\n    return t[i] == p[j]\n";
    let variants: Vec<_> =
        variants().into_iter().filter(|&(algorithm, _)| algorithm != Algorithm::Z).collect();
    let inputs = inputs("abc");
    let job = |&variant| {
        let program = source(&run(variant, &inputs[0].0, &inputs[0].1, Find::All).program(Code::Python));
        let spied = comparison.replace_all(&program, "spy(t, $1, p, j)").replace("print(search", "(search");
        Job { source: spy.to_owned() + &with_inputs(&spied, &inputs[0], &inputs), stdin: String::new() }
    };
    let printed = PYTHON.run_all(&variants.iter().map(job).collect::<Vec<_>>(), "algorithms-spied");
    for (variant, printed) in variants.into_iter().zip(printed) {
        let pairs = |(text, pattern): &(String, String)| {
            oracle::search(variant, text.as_bytes(), pattern.as_bytes(), Find::All).pairs
        };
        let expected: Vec<_> =
            inputs.iter().flat_map(pairs).flat_map(|(i, j)| [i as i64, j as i64]).collect();
        assert_eq!(printed_numbers(&printed), expected, "{variant:?}");
    }
}
