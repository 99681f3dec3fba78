//! Running whole programs under the real compilers, many cases at a time.
//!
//! Each language has a runner in `runners/`. It reads inputs that each end with a form feed, and runs the
//! program afresh on each. After the program's output it prints a bell if the run failed, and a form feed.

use crate::program::Language;
use crate::tests::compilers::{Compiler, Job};

/// How a run ends.
#[derive(Debug, PartialEq)]
pub enum Ending {
    Prints(String),
    /// What a failed run has printed is not kept, because it depends on buffering.
    Fails,
    /// The runner was stopped before it had finished this case.
    TimesOut,
}

/// A command that takes a file of `runners/` as its last argument.
macro_rules! with_file {
    ($command:literal, $file:literal) => {
        concat!(
            $command,
            " '",
            env!("CARGO_MANIFEST_DIR"),
            "/src/practice/tests/real_corpus/runners/",
            $file,
            "'"
        )
    };
}

/// Starts a runner with the name of the program's folder. It is stopped if the program has no end.
macro_rules! start {
    ($runner:expr) => {
        concat!("{ timeout 30 ", $runner, " ${PWD##*/} || [ $? = 124 ]; }")
    };
}

fn compiler(language: Language) -> Compiler {
    let (prepare, run) = match language {
        Language::C => (with_file!("sh", "c.sh"), start!("../runner")),
        Language::Cpp => (with_file!("sh", "cpp.sh"), start!("../runner")),
        Language::Go => (with_file!("sh", "go.sh"), start!("../runner")),
        Language::Java => (
            with_file!("sh", "java.sh"),
            start!("java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp .. Runner"),
        ),
        Language::Python => ("", start!(with_file!("python3 -X utf8 -S", "runner.py"))),
        Language::JavaScript => ("", start!(with_file!("node", "runner.cjs"))),
    };
    Compiler { file: "source", prepare, run }
}

/// Returns how each program ends on each of its inputs.
pub fn run_all<'a>(
    language: Language,
    programs: impl Iterator<Item = (&'a str, Vec<&'a str>)>,
) -> Vec<Vec<Ending>> {
    let job = |(source, inputs): (&str, Vec<&str>)| Job {
        source: source.to_owned(),
        stdin: inputs.iter().flat_map(|input| [input, "\x0c"]).collect(),
    };
    let jobs: Vec<_> = programs.map(job).collect();
    let printed = compiler(language).run_all(&jobs, &format!("corpus-{language:?}"));
    let ending = |output: &str| match output.strip_suffix('\x0c') {
        None => Ending::TimesOut,
        Some(output) if output.contains('\x07') => Ending::Fails,
        Some(output) => Ending::Prints(output.to_owned()),
    };
    let endings = |(job, printed): (&Job, String)| {
        let outputs = printed.split_inclusive('\x0c').chain(std::iter::repeat(""));
        outputs.take(job.stdin.matches('\x0c').count()).map(ending).collect()
    };
    jobs.iter().zip(printed).map(endings).collect()
}
