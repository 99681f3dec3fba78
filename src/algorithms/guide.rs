//! What an algorithm says and draws about itself. The steps that all algorithms share are in `walk/`.

use std::ops::Range;

use super::Algorithm;
use super::programs::Templates;
use super::search::{Input, Matcher};
use super::sight::{Picture, Sight};
use super::turn::{Moment, Turn};
use crate::drawing::block::{Block, Row};
use crate::drawing::stage::{Band, Layout, Naming};
use crate::watch::handout::truncation_note;
use crate::words::prose::{Arg, Lang, Prose, Tone, letter, say};

/// The usual layout: both strings, each with its indices.
pub const PLAIN_LAYOUT: Layout = Layout {
    upper: &[Band::Ruler, Band::Cells],
    gap: 36,
    lower: &[Band::Cells, Band::Ruler],
    naming: Naming::Legend,
    hooked: true,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Table,
    Search,
}

/// One step of building the tables.
pub struct TableStep {
    /// The index in the pattern that the step is about.
    pub index: usize,
    /// The index that it is compared with, and whether the letters are equal.
    pub compared: Option<(usize, bool)>,
    /// The name of the listing's lines that are current.
    pub lines: &'static str,
    /// The comparisons that the tables have needed so far.
    pub comparisons: usize,
    pub sentence: Prose,
    /// The question that this step answers.
    pub question: Option<Prose>,
}

impl TableStep {
    /// A step that writes a value, and compares nothing.
    pub fn writing(index: usize, lines: &'static str, sentence: Prose, question: Prose) -> Self {
        Self { index, compared: None, lines, comparisons: 0, sentence, question: Some(question) }
    }
}

/// The defaults suit an algorithm that has no table.
pub trait Guide: Matcher {
    const ALGORITHM: Algorithm;
    const TEMPLATES: Templates;

    /// The sentence of the first step.
    fn idea(&self, lang: Lang) -> Prose;

    /// The sentence at the start of the search.
    fn plan(&self, lang: Lang) -> Prose {
        self.idea(lang)
    }

    /// The layout of the stage, and the height of what is drawn under it.
    fn layout(&self, phase: Phase) -> (Layout, i32);

    /// The picture with the pattern at `start`, and nothing happening. In `Phase::Table` the tables are empty.
    fn still<'a>(&'a self, sight: &Sight<'a, Self::Memory>, start: usize, phase: Phase) -> Picture<'a>;

    fn table_name(&self, _lang: Lang) -> Option<&'static str> {
        None
    }

    fn table_steps(&self) -> usize {
        0
    }

    /// `number` is less than [`Self::table_steps`], here and in [`Self::draw_table_step`].
    fn table_step(&self, _number: usize, _lang: Lang) -> TableStep {
        unreachable!("an algorithm with table steps describes them")
    }

    /// The pictures of a step of building the tables: the cause, and then the result.
    fn draw_table_step<'a>(&'a self, _sight: &Sight<'a, Self::Memory>, _number: usize) -> Vec<Picture<'a>> {
        unreachable!("an algorithm with table steps draws them")
    }

    /// The finished tables, as they are printed.
    fn tables(&self, _lang: Lang) -> Vec<Block> {
        Vec::new()
    }

    /// Why `moment` happens. At a comparison or a match, this follows a sentence that says what was found.
    fn explain(&self, turn: &Turn<Self::Memory>, moment: Moment, lang: Lang) -> Prose;

    /// The question that `moment` answers. It is never a comparison.
    fn ask(&self, _turn: &Turn<Self::Memory>, moment: Moment, lang: Lang) -> Option<Prose> {
        (moment == Moment::Closing)
            .then(|| say!(lang, "How far does the pattern slide?" | "模式串应该右移几位？"))
    }

    /// The picture at `moment`. Only if it `shows_reason` may it point to the cause of the next step.
    fn draw<'a>(
        &'a self,
        sight: &Sight<'a, Self::Memory>,
        turn: &Turn<Self::Memory>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'a>;

    /// The text positions that should be visible during `turn`.
    fn extent(&self, turn: &Turn<Self::Memory>) -> Range<usize> {
        turn.start..turn.start + turn.attempt.slide + self.input().m()
    }

    /// Where the pattern is drawn at `moment`.
    fn drawn_start(&self, turn: &Turn<Self::Memory>, moment: Moment) -> usize {
        turn.start_at(moment)
    }

    /// The hash of the window under which the pattern is, for an algorithm that has hashes.
    fn hash(&self, _memory: Self::Memory) -> Option<u32> {
        None
    }

    /// The flags that hold in the templates, besides `first` and `all`.
    fn flags(&self) -> &'static [&'static str] {
        &[]
    }

    /// The templates' own variables.
    fn variables(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }
}

/// Says what the comparison of the text's letter `i` with the pattern's letter `j` finds.
pub fn observation(input: &Input, i: usize, j: usize, lang: Lang) -> Prose {
    if input.letter(i) == input.needle[j] {
        say!(
            lang,
            "`text[{1}]` and `pattern[{2}]` are both {0}." | "主串位置 {1} 和模式串位置 {2} 都是 {0}。",
            letter(&input.text, i, Tone::Equal),
            i,
            j
        )
    } else {
        say!(
            lang,
            "Mismatch: `text[{2}]` is {0} but `pattern[{3}]` is {1}."
                | "失配：主串位置 {2} 的 {0} 与模式串位置 {3} 的 {1} 不等。",
            letter(&input.text, i, Tone::Unequal),
            letter(&input.pattern, j, Tone::Unequal),
            i,
            j
        )
    }
}

/// A table with an entry under each letter of the pattern, as it is printed. An entry without a value is a dash.
pub fn indexed_table(
    input: &Input,
    name: &str,
    entry: impl Fn(usize) -> Option<usize>,
    lang: Lang,
) -> Vec<Block> {
    const IN_A_ROW: usize = 15;
    const MOST: usize = 120;
    let printed = input.m().min(MOST);
    let code = |arg: Arg| Some(Prose::of(Tone::Code, arg));
    let table = |first: usize| {
        let indices = &(first..printed.min(first + IN_A_ROW));
        Block::Table(vec![
            Row::across(say!(lang, "index" | "下标"), indices, &|index| code(index.into())),
            Row::across(say!(lang, "pattern" | "模式串"), indices, &|index| {
                code(letter(&input.pattern, index, Tone::Code))
            }),
            Row::across(Prose::of(Tone::Code, name), indices, &|index| {
                code(entry(index).map_or("–".into(), Arg::from))
            }),
        ])
    };
    (0..printed).step_by(IN_A_ROW).map(table).chain(truncation_note(input.m(), MOST, lang)).collect()
}
