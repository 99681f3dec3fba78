//! Runs the programs in `cases/` under our interpreter and under the real compilers, and compares the output.
//!
//! A file holds programs that each start with a line `=== name`. All the library cases of a language are in one
//! program, because compilers are slow to start.

use super::run;
use crate::program::Language;
use crate::tests::compilers::{Compiler, Job};

/// The standard input of every program.
const INPUT: &str = "12 ab\ncd ef\n3 4\ngh\nij kl\nmn\nop qr\nst\nuv\nwx\n";

/// The name and the source of each program.
fn programs(language: Language) -> impl Iterator<Item = (&'static str, &'static str)> {
    let file = match language {
        Language::C => include_str!("cases/c.txt"),
        Language::Cpp => include_str!("cases/cpp.txt"),
        Language::Java => include_str!("cases/java.txt"),
        Language::Python => include_str!("cases/python.txt"),
        Language::JavaScript => include_str!("cases/javascript.txt"),
        Language::Go => include_str!("cases/go.txt"),
    };
    file.strip_prefix("=== ").unwrap().split("\n=== ").map(|program| program.split_once('\n').unwrap())
}

fn compare(language: Language, file: &'static str, command: &'static str) {
    let jobs: Vec<_> =
        programs(language).map(|(_, source)| Job { source: source.into(), stdin: INPUT.into() }).collect();
    let printed =
        Compiler { file, prepare: "", run: command }.run_all(&jobs, &format!("library-{language:?}"));
    let mut differences = Vec::new();
    for ((name, source), real) in programs(language).zip(printed) {
        let outcome = run(source, language, INPUT);
        let ours = outcome.output();
        if let Some(halt) = outcome.halt {
            differences.push(format!("{name}: {halt:?}"));
        } else if ours.lines().count() != real.lines().count() {
            differences.push(format!("{name}: the number of lines differs"));
        }
        let unequal = ours.lines().zip(real.lines()).filter(|(ours, real)| ours != real);
        differences.extend(unequal.map(|(ours, real)| format!("{name}: we print {ours:?}, not {real:?}")));
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn c() {
    compare(Language::C, "main.c", "cc -w main.c -o main && ./main");
}

#[test]
fn cpp() {
    compare(Language::Cpp, "main.cpp", "g++ -std=c++17 -w main.cpp -o main && ./main");
}

#[test]
fn java() {
    compare(Language::Java, "Main.java", "java Main.java");
}

#[test]
fn python() {
    compare(Language::Python, "main.py", "python3 -I main.py");
}

#[test]
fn javascript() {
    compare(Language::JavaScript, "main.cjs", "NO_COLOR=1 node main.cjs");
}

#[test]
fn go() {
    compare(Language::Go, "main.go", "go build -o main main.go && ./main");
}
