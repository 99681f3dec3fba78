//! The code beside the stage, for every language, table and kind of search.
//!
//! Each language has one template, in which:
//!
//! - a line `%flag` keeps the lines after it only if the flag holds; a bare `%` keeps all again;
//! - `«flag:yes¦no»` chooses within a line, and a line left blank by that is dropped;
//! - `$T` is the chosen table's name, `$ABSENT` its "not found", and `$TEXT` and `$PATTERN` the input;
//! - a closing ` @a b` names the [`moment`]s at which the line is current.
//!
//! The flags are in [`holds`].

mod highlight;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use highlight::highlight;

use crate::engine::{Event, Fill, Find, Frame, Pass, Table, Text, Trace};
use crate::formats::options::Code;
use crate::watch::examples::OPENING;
use crate::words::glyph::{Form, Glyph};
use crate::words::prose::{Lang, Phrase, Prose, Tone, letter, phrase, say};

/// The longest input that is written into a program's `main`.
const LONGEST_LITERAL: usize = 60;

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// With its line end.
    pub code: Prose,
    moments: &'static str,
}

/// How the listing is marked at one step.
#[derive(Default)]
pub struct Marks {
    /// The current lines, a bit each.
    current: u128,
    tone: Tone,
    values: String,
}

impl Marks {
    /// Only pseudocode gets values; real code stays exactly what compiles.
    pub fn new(lines: &[Line], code: Code, trace: &Trace, frame: &Frame) -> Self {
        let now = moment(trace, frame);
        let add =
            |bits, line: &Line| bits << 1 | u128::from(line.moments.split(' ').any(|moment| moment == now));
        let tone = match frame.event {
            Event::Compare { equal: true } | Event::Found => Tone::Equal,
            Event::Compare { equal: false } => Tone::Unequal,
            Event::Jump { .. } | Event::Shift { .. } => Tone::Border,
            Event::Fill { .. } => Tone::I,
            Event::Start | Event::Done => Tone::Plain,
        };
        let values = if code == Code::Pseudo { values(trace, frame) } else { String::new() };
        Self { current: lines.iter().rev().fold(0, add), tone, values }
    }

    /// The colour of line `index`, if it is current.
    pub fn tone(&self, index: usize) -> Option<Tone> {
        (self.current >> index & 1 == 1).then_some(self.tone)
    }

    /// What stands beside line `index`: the values, if it is the first current line.
    pub fn values(&self, index: usize) -> &str {
        if self.current.trailing_zeros() as usize == index { &self.values } else { "" }
    }
}

impl Code {
    pub fn title(self) -> &'static Phrase {
        match self {
            Self::Pseudo => phrase!("Pseudocode" | "伪代码"),
            Self::Java => phrase!("Java" | "Java"),
            Self::Cpp => phrase!("C++" | "C++"),
            Self::Go => phrase!("Go" | "Go"),
            Self::Python => phrase!("Python" | "Python"),
            Self::Rust => phrase!("Rust" | "Rust"),
        }
    }

    fn template(self) -> &'static str {
        match self {
            Self::Pseudo => include_str!("pseudo.txt"),
            Self::Java => include_str!("java.txt"),
            Self::Cpp => include_str!("cpp.txt"),
            Self::Go => include_str!("go.txt"),
            Self::Python => include_str!("python.txt"),
            Self::Rust => include_str!("rust.txt"),
        }
    }

    /// `text` as the inside of a string literal, if the language would count its characters as
    /// the stage does.
    fn literal(self, text: &Text) -> Option<String> {
        let mut literal = String::new();
        for character in (0..text.len().min(LONGEST_LITERAL)).map(|index| text.at(index)) {
            let wide = !matches!(self, Self::Java | Self::Cpp) && character.chars().count() == 1;
            literal.push_str(match &*character {
                "\\" => "\\\\",
                "\"" => "\\\"",
                "\n" => "\\n",
                "\t" => "\\t",
                "?" if self == Self::Cpp => "\\?",
                " " => " ",
                other if (wide || other.len() == 1) && Glyph::of(other).form == Form::Itself => other,
                _ => return None,
            });
        }
        (text.len() <= LONGEST_LITERAL).then_some(literal)
    }

    fn literals(self, trace: &Trace) -> Option<(String, String)> {
        self.literal(&trace.text).zip(self.literal(&trace.pattern))
    }

    /// Says so if the program's `main` cannot use the input on the stage.
    pub fn caveat(self, trace: &Trace, lang: Lang) -> Option<Prose> {
        (self != Self::Pseudo && self.literals(trace).is_none()).then(|| say!(lang,
            "This program ends with a sample input, because yours is long or has characters that {0} stores as several units."
            | "程序末尾用的是示例输入：你的输入太长，或含有在 {0} 中占多个存储单元的字符。", self.title().text(lang)))
    }
}

/// The listing for this run.
pub fn listing(code: Code, trace: &Trace) -> Vec<Line> {
    let (text, pattern) =
        code.literals(trace).unwrap_or((OPENING.text.to_owned(), OPENING.pattern.to_owned()));
    expand(code.template(), code, trace.table, trace.find, &text, &pattern)
}

/// The listing as a file.
pub fn source(lines: &[Line]) -> String {
    lines.iter().map(|line| line.code.plain()).collect()
}

fn expand(
    template: &'static str,
    code: Code,
    table: Table,
    find: Find,
    text: &str,
    pattern: &str,
) -> Vec<Line> {
    // `next` is a built-in function in Python.
    let name =
        |table: Table| if code == Code::Python && table.name() == "next" { "nxt" } else { table.name() };
    let absent = match (table.base(), code) {
        (1, _) => "0",
        (_, Code::Pseudo) => "−1",
        _ => "-1",
    };
    let variables = [("TEXT", text), ("ABSENT", absent), ("PATTERN", pattern), ("T", name(table))];
    let mut lines = Vec::new();
    let mut keep = true;
    for line in template.lines() {
        if let Some(flag) = line.strip_prefix('%') {
            keep = flag.is_empty() || holds(flag, table, find);
        } else if keep {
            let (line, moments) = line.split_once('@').unwrap_or((line, ""));
            let chosen = rewrite(line, '«', &|part| {
                let (choice, after) = part.split_once('»').unwrap_or_default();
                let (flag, choice) = choice.split_once(':').unwrap_or_default();
                let (yes, no) = choice.split_once('¦').unwrap_or((choice, ""));
                (if holds(flag, table, find) { yes } else { no }, after)
            });
            let code = rewrite(chosen.trim_end(), '$', &|part| {
                variables
                    .iter()
                    .find_map(|&(key, value)| Some((value, part.strip_prefix(key)?)))
                    .unwrap_or_default()
            });
            if line.is_empty() || !code.is_empty() {
                lines.push(Line { code: highlight(&(code + "\n")), moments });
            }
        }
    }
    lines
}

/// Replaces what follows each `mark` by the two pieces that `replace` makes of it.
fn rewrite<'a>(line: &'a str, mark: char, replace: &dyn Fn(&'a str) -> (&'a str, &'a str)) -> String {
    let mut parts = line.split(mark);
    let mut rewritten = parts.next().unwrap_or_default().to_owned();
    for (replacement, after) in parts.map(replace) {
        rewritten.push_str(replacement);
        rewritten.push_str(after);
    }
    rewritten
}

/// Whether all the space-separated `flags` hold.
fn holds(flags: &str, table: Table, find: Find) -> bool {
    flags.split(' ').all(|flag| match flag {
        // The three families: `next` from 0, the prefix function, and the tables counted from 1.
        "zero" => table.base() == 0 && !table.is_inclusive(),
        "prefix" => table.is_inclusive(),
        "one" => table.base() == 1,
        "minus" => table == Table::PiMinusOne,
        "refined" => table.is_refined(),
        "signed" => table.base() == 0 && table != Table::Pi,
        "all" => find == Find::All,
        _ => find == Find::First,
    })
}

/// The name of what happens at `frame`.
fn moment(trace: &Trace, frame: &Frame) -> &'static str {
    let stuck = trace.borders.fallback(trace.table, frame.j).is_none();
    match (frame.pass, frame.event) {
        (Pass::Search, Event::Start) => "search",
        (Pass::Search, Event::Compare { equal: true }) => "equal",
        (Pass::Search, Event::Compare { .. }) if stuck => "stuck",
        (Pass::Search, Event::Compare { .. }) => "mismatch",
        (Pass::Search, Event::Jump { from }) if from == trace.m() => "resume",
        (Pass::Search, Event::Jump { .. }) => "jump",
        (Pass::Search, Event::Done) if trace.m() > trace.n() => "unfit",
        (Pass::Search, Event::Done) if frame.matches > 0 && trace.find == Find::First => "hit",
        (Pass::Search, Event::Done) => "end",
        (_, Event::Shift { .. }) => "shift",
        (_, Event::Found) => "found",
        (_, Event::Start) => "build",
        (Pass::Refine, Event::Done) => "refined",
        (_, Event::Done) => "built",
        (Pass::Refine, Event::Compare { .. }) => "same",
        (_, Event::Compare { equal: false }) if frame.j > 0 => "differs",
        (_, Event::Compare { .. }) => "test",
        (_, Event::Jump { .. }) => "retreat",
        (pass, Event::Fill { entry, how }) => match how {
            Fill::Given if pass == Pass::Refine => "refine",
            Fill::Given if entry == 0 => "first",
            Fill::Given => "second",
            Fill::Extended => "grow",
            Fill::Empty => "empty",
            Fill::Inherited => "inherit",
            Fill::Kept => "keep",
            Fill::Copied => "copy",
        },
    }
}

/// The values to write beside the current line.
fn values(trace: &Trace, frame: &Frame) -> String {
    let table = trace.table_in(frame.pass);
    let upper = trace.upper_in(frame.pass);
    let change = |from: usize, to: usize| {
        [&trace.shown(from).to_string(), " → ", &trace.shown(to).to_string()].concat()
    };
    match frame.event {
        Event::Compare { equal } => {
            let character = |text, index| Prose::of(Tone::Code, letter(text, index, Tone::Code)).plain();
            [
                &*character(upper, frame.i),
                if equal { " = " } else { " ≠ " },
                &character(&trace.pattern, frame.j),
            ]
            .concat()
        }
        Event::Jump { from } => change(from, frame.j),
        Event::Shift { .. } => ["i: ", &change(frame.i - 1, frame.i)].concat(),
        Event::Fill { entry, .. } => table.equation(&trace.borders, entry).plain(),
        Event::Found => ["j = ", &trace.shown(frame.j).to_string()].concat(),
        Event::Done if frame.matches > 0 && trace.find == Find::First => {
            trace.shown(frame.alignment()).to_string()
        }
        Event::Start | Event::Done => String::new(),
    }
}
