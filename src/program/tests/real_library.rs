//! Runs the programs in `cases/` under our interpreter and under the real compilers, and compares the output.
//!
//! A file holds programs that each start with a line `=== name`. The library cases of a language are in one
//! program, because compilers are slow to start, except for those that end the program or use up its input.

use super::run;
use crate::program::run::{CALLED, entries};
use crate::program::{Cause, Language};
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

/// Adds definitions of the functions that the real toolchain here lacks, because they come from a textbook,
/// another version or an online judge. Our interpreter gets the source without them.
fn with_stand_ins(language: Language, source: &str) -> String {
    let (before, after) = match language {
        Language::C => (
            "#define scanf_s scanf\ntypedef struct { char ch[9]; int length; } SString;\n#define StrLength(s) s.length\n",
            "",
        ),
        Language::Python => ("raw_input, xrange = input, range\n", ""),
        Language::JavaScript => (
            "{ let lines; globalThis.prompt = globalThis.readline = () => \
             (lines ??= require('fs').readFileSync(0, 'utf8').split('\\n')).shift(); globalThis.print = console.log; }\n",
            "",
        ),
        Language::Go => (
            "",
            "\nfunc max(a, b int) int { if a > b { return a }; return b }\nfunc min(a, b int) int { return -max(-a, -b) }\n\
             func println(a ...any) { fmt.Println(a...) }\n\
             var slices = struct{ Reverse func([]byte) }{func(b []byte) { \
             for i, j := 0, len(b)-1; i < j; i, j = i+1, j-1 { b[i], b[j] = b[j], b[i] } }}\n",
        ),
        Language::Cpp | Language::Java => ("", ""),
    };
    format!("{before}{source}{after}")
}

#[test]
fn every_library_entry_has_a_case() {
    let all = Language::ALL.into_iter();
    all.clone()
        .for_each(|language| programs(language).for_each(|(_, source)| drop(run(source, language, INPUT))));
    let called = CALLED.take();
    let mut missing = Vec::new();
    for (language, entry) in all.flat_map(|language| entries(language).map(move |entry| (language, entry))) {
        let has_case = |count| called.contains(&(std::ptr::from_ref(entry), count));
        let is_covered = match *entry.arguments.end() {
            usize::MAX => (0..10).any(has_case),
            _ => entry.arguments.clone().all(has_case),
        };
        // Node draws `console.table` differently in each version, and we print what `console.log` would.
        if !is_covered && entry.name != "table" {
            missing.push(format!("{language:?}: {entry:?}"));
        }
    }
    assert!(missing.is_empty(), "{}", missing.join("\n"));
}

fn compare(language: Language, file: &'static str, command: &'static str) {
    let jobs: Vec<_> = programs(language)
        .map(|(_, source)| Job { source: with_stand_ins(language, source), stdin: INPUT.into() })
        .collect();
    let printed =
        Compiler { file, prepare: "", run: command }.run_all(&jobs, &format!("library-{language:?}"));
    let mut differences = Vec::new();
    for ((name, source), real) in programs(language).zip(printed) {
        let outcome = run(source, language, INPUT);
        let ours = outcome.output.clone();
        if let Some(halt) =
            outcome.halt.filter(|halt| !name.ends_with("throws") || halt.cause != Cause::Thrown)
        {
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
    compare(Language::Go, "main.go", "go build -o main main.go && { ./main || [ $? = 2 ]; }");
}
