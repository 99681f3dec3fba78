//! The code beside the stage, for every language, notation and kind of search.

mod code;
mod expand;
mod highlight;
mod spotlight;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use self::code::{Code, PSEUDOCODE, template};
pub use self::highlight::highlight;
pub use self::spotlight::{Spotlight, spotlights};
use super::Run;
use super::examples::OPENING;
use crate::words::prose::{Lang, Prose, number, say};

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// With its line end.
    pub code: Prose,
    /// The moments at which it is current, with spaces between them.
    moments: &'static str,
}

/// The listing for this run, from `code`'s `template`.
pub fn listing(code: Code, template: &'static str, run: &Run) -> Vec<Line> {
    let language = code.language();
    let sample = || (OPENING.text.to_owned(), OPENING.pattern.to_owned());
    let (text, pattern) = literals(code, run).unwrap_or_else(sample);
    let array = if run.notation.array == "next" { language.next } else { run.notation.array };
    let absent = number(run.notation.nowhere()).replace('−', language.minus);
    let variables = [("TEXT", &*text), ("PATTERN", &*pattern), ("ABSENT", &*absent), ("T", array)];
    expand::expand(template, run, &variables)
}

/// The listing as a file.
pub fn source(lines: &[Line]) -> String {
    lines.iter().map(|line| line.code.plain()).collect()
}

/// Says so if the program's `main` cannot use the input on the stage.
pub fn caveat(code: Code, run: &Run, lang: Lang) -> Prose {
    if code == Code::Pseudo || literals(code, run).is_some() {
        return Prose::default();
    }
    say!(
        lang,
        "This program ends with a sample input, because yours is long or has characters that {0} stores as several units."
            | "程序末尾用的是示例输入：你的输入太长，或含有在 {0} 中占多个存储单元的字符。",
        code.language().title.text(lang)
    )
}

fn literals(code: Code, run: &Run) -> Option<(String, String)> {
    let language = code.language();
    language.literal(&run.text).zip(language.literal(&run.pattern))
}
