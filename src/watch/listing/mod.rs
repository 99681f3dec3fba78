//! The code beside the stage, for every language, notation and kind of search.

mod code;
mod expand;
mod highlight;
mod spotlight;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub mod tests;

pub use self::code::{Code, PSEUDOCODE, template};
pub use self::expand::expand_with;
pub use self::highlight::{highlight, highlight_with};
pub use self::spotlight::{Spotlight, spotlights};
use super::Run;
use super::examples::OPENING;
use super::notation::Loop;
use super::walkthrough::Strings;
use crate::engine::Under;
use crate::words::prose::{Lang, Prose, number, say};

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// The line's code, including its newline.
    pub code: Prose,
    /// The names of the moments (see `spotlight.rs`) at which this line is highlighted, separated by spaces.
    moments: &'static str,
}

impl Line {
    pub fn is_current_at(&self, now: &str) -> bool {
        self.moments.split(' ').any(|moment| moment == now)
    }
}

/// The listing for this run, from `code`'s `template`.
pub fn listing(code: Code, template: &'static str, run: &Run) -> Vec<Line> {
    let language = code.language();
    let sample = || (OPENING.text.to_owned(), OPENING.pattern.to_owned());
    let (text, pattern) = literals(code, run.strings()).unwrap_or_else(sample);
    let array = match run.notation.array {
        "next" => language.next,
        "π" => language.pi,
        array => array,
    };
    let absent = number(run.notation.nowhere()).replace('−', language.minus);
    let variables = [("TEXT", &*text), ("PATTERN", &*pattern), ("ABSENT", &*absent), ("T", array)];
    let mut lines = expand::expand(template, run, &variables);
    let mut under = Under::Itself;
    for line in &mut lines {
        if line.is_current_at("search") {
            under = Under::Text;
        }
        run.notation.pointers.rename(under, &mut line.code);
    }
    lines
}

/// The listing as the text of a source file.
pub fn source(lines: &[Line]) -> String {
    lines.iter().map(|line| line.code.plain()).collect()
}

/// True if the listing includes the textbooks' one-pass `get_nextval`, as well as the two passes that the
/// stage shows.
pub fn has_one_pass(run: &Run) -> bool {
    run.notation.is_refined() && run.notation.loop_shape == Loop::Sentinel
}

/// The note under the listing. It explains `get_nextval` and the sample input, if the listing has them.
pub fn caveat(code: Code, run: &Run, lang: Lang) -> Prose {
    let one_pass = has_one_pass(run).then(|| {
        say!(
            lang,
            "`get_nextval` makes the same table in one pass. Textbooks use this version."
                | "`get_nextval` 是教材上一遍求出 `nextval` 的写法，结果相同。"
        )
    });
    one_pass.unwrap_or_default().then(lang, sample_note(code, run.strings(), lang))
}

/// Says why a program does not end with the user's input, if it does not.
pub fn sample_note(code: Code, strings: Strings, lang: Lang) -> Prose {
    let sample = (code != Code::Pseudo && literals(code, strings).is_none()).then(|| say!(
        lang,
        "This program ends with a sample input, because yours is long or has characters that {0} may store as several units."
            | "程序末尾用的是示例输入：你的输入太长，或含有在 {0} 中可能占多个存储单元的字符。",
        code.language().title.text(lang)
    ));
    sample.unwrap_or_default()
}

fn literals(code: Code, strings: Strings) -> Option<(String, String)> {
    let language = code.language();
    language.literal(strings.text).zip(language.literal(strings.pattern))
}
