//! The program that the second part of the lesson builds: Watch's listing, in the learner's book and language.

mod key_lines;
mod writing;

use std::ops::Range;

pub use self::key_lines::KeyLine;
pub use self::writing::{BLANK, Slot, Stage};
use crate::engine::Find;
use crate::watch::Run;
use crate::watch::listing::{self, Code, Line};
use crate::watch::notation::Notation;
use crate::words::prose::{Lang, Prose, Tone, numbers, say, whole};

/// The two functions of the listing, without its `main`.
pub struct Program {
    lines: Vec<Line>,
    code: Code,
    notation: &'static Notation,
}

/// The code beside a screen's picture.
#[derive(Clone, Debug, PartialEq)]
pub struct CodePanel {
    pub lines: Vec<ShownLine>,
    /// The lines from which the learner picks the missing one.
    pub options: Vec<Prose>,
    /// The whole program with the wrong line that the learner has picked. The page runs it.
    pub trial: Option<Trial>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ShownLine {
    /// Its number in the whole program, from 1.
    pub number: usize,
    pub code: Prose,
    pub lit: Option<Tone>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub source: String,
    /// How Check my code is to call it, as a link's `reading` says that.
    pub reading: String,
}

impl Program {
    /// `code` is one of [`Code::RUNNABLE`]. A book with `nextval` gets its plain table.
    pub fn new(code: Code, book: &'static Notation) -> Self {
        let notation = book.plain;
        let mut lines =
            listing::listing(code, listing::template(code), &Run::of("", "a", notation, Find::First));
        let last_return = lines.iter().position(|line| line.is_current_at("end")).expect("the search ends");
        // After that come the brace that closes the search, then `main`, and in Java the brace of the class.
        let class_end = lines.pop().filter(|_| code == Code::Java);
        lines.truncate(last_return + if code == Code::Python { 1 } else { 2 });
        lines.extend(class_end);
        Self { lines, code, notation }
    }

    /// The line at `place`, without its line end.
    fn text(&self, place: usize) -> String {
        self.lines[place].code.plain().trim_end().to_owned()
    }

    fn indentation(&self, place: usize) -> String {
        self.text(place).chars().take_while(|letter| letter.is_whitespace()).collect()
    }

    /// The places of the lines that Watch lights at `moment`.
    pub fn places(&self, moment: &'static str) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.lines.len()).filter(move |&place| self.lines[place].is_current_at(moment))
    }

    fn first(&self, moment: &'static str) -> usize {
        self.places(moment).next().expect("every listing has this moment")
    }

    /// The lines that are indented under the line at `head`.
    pub fn inside(&self, head: usize) -> Range<usize> {
        let is_inside = |&place: &usize| self.indentation(place).len() > self.indentation(head).len();
        head + 1..head + 1 + (head + 1..self.lines.len()).take_while(is_inside).count()
    }

    /// The search from where its pointers are set.
    pub fn search_lines(&self) -> Range<usize> {
        self.places("search").next_back().expect("the search starts")..self.first("end") + 1
    }

    /// The builder, after the line that takes the pattern's length and before the one that ends it.
    pub fn builder_lines(&self) -> Range<usize> {
        self.first("build") + 2..self.first("built")
    }

    /// The first line of the outer loop among `lines`.
    pub fn loop_head(&self, mut lines: Range<usize>) -> usize {
        let is_loop = |&place: &usize| {
            ["while ", "for "].iter().any(|word| self.text(place).trim_start().starts_with(word))
        };
        lines.find(is_loop).expect("each function has a loop")
    }

    /// The whole program, with other code in some lines. `other` gives that code without its indentation.
    pub fn source(&self, other: impl Fn(usize) -> Option<String>) -> String {
        let line = |place| {
            other(place).map_or_else(|| self.text(place), |code| self.indentation(place) + &code) + "\n"
        };
        (0..self.lines.len()).map(line).collect()
    }

    /// Says that the table has another name in the code, if it has.
    pub fn naming_note(&self, lang: Lang) -> Prose {
        let name = self.code.language().next;
        if self.notation.array != "next" || name == "next" {
            return Prose::default();
        }
        say!(
            lang,
            "The code calls the table `{0}`, because `next` is a built-in function."
                | "代码里数组叫 `{0}`，因为 `next` 是内置函数。",
            name
        )
    }

    /// Gives the right table for `pattern`, for the learner to compare with their own.
    pub fn right_table(&self, pattern: &str, lang: Lang) -> Prose {
        let run = Run::of("", pattern, self.notation, Find::First);
        say!(
            lang,
            "In your book, the table of {0} is `{1}`. If the run shows another, look at the builder first."
                | "按你的教材，{0} 的数组是 `{1}`。如果运行出来的不一样，请先检查求数组的部分。",
            whole(&run.pattern),
            &*numbers(&self.notation.values(&run.borders, Find::First))
        )
    }

    /// How Check my code is to call the search, and what the search returns.
    pub fn reading(&self) -> String {
        let language = self.code.language().title.text(Lang::En);
        let layout = if self.code == Code::C && self.notation.first_index == 1 { "loader" } else { "0" };
        format!("{language},search:text;from={layout};after=,first{}", self.notation.reported(0))
    }

    /// Shows `lines`, moved to the left edge. `other` may replace a line's code, and `lit` lights it.
    pub fn panel(
        &self,
        lines: Range<usize>,
        other: impl Fn(usize) -> Option<Prose>,
        lit: impl Fn(usize) -> Option<Tone>,
    ) -> CodePanel {
        let margin = self.indentation(lines.start).len();
        let show = |place: usize| {
            // Python's four spaces would make the lines too wide for a phone.
            let levels = (self.indentation(place).len() - margin) / self.indentation_step();
            let mut code = Prose::of(Tone::Plain, &*"  ".repeat(levels));
            code.0.extend(
                other(place).unwrap_or_else(|| self.coloured(place, self.text(place).trim_start())).0,
            );
            ShownLine { number: place + 1, code, lit: lit(place) }
        };
        CodePanel { lines: lines.map(show).collect(), options: Vec::new(), trial: None }
    }

    fn indentation_step(&self) -> usize {
        let head = self.first("build");
        self.indentation(head + 1).len() - self.indentation(head).len()
    }

    /// Colours `code` as if it were the line at `place`. The book's names for the pointers get their colours.
    pub fn coloured(&self, place: usize, code: &str) -> Prose {
        listing::highlight_with(code, self.pointers(place))
    }

    /// The names of the upper and the lower pointer in the function that has the line at `place`.
    fn pointers(&self, place: usize) -> [&'static str; 2] {
        let pointers = &self.notation.pointers;
        if place < self.first("search") { pointers.builder } else { pointers.search }
    }
}
