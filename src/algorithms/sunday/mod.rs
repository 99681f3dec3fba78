//! Sunday compares from the left. Match or not, the text's letter just past the pattern decides the slide.

use super::deciding_letter::{self, DecidingLetter};
use super::guide::{Guide, PLAIN_LAYOUT, Phase, TableStep};
use super::letter_table::{self, LetterTable};
use super::programs::{Templates, templates};
use super::search::{Input, Matcher};
use super::sight::{Picture, Sight};
use super::turn::{Attempt, Moment, Turn};
use super::{Adjustable, Algorithm, Description, Examples, walk};
use crate::drawing::block::Block;
use crate::drawing::stage::Layout;
use crate::watch::examples::Example;
use crate::words::prose::{Lang, Prose, Tone, letter, phrase, say};

pub const DESCRIPTION: Description = Description {
    record: |input, _| walk::record(Sunday { table: LetterTable::last_indices(&input), input }),
    adjustable: Adjustable::Nothing,
    examples: |_| Examples {
        typical: Example::new(
            "substring searching algorithm",
            "search",
            phrase!("Two slides find the word" | "右移两次就找到"),
        ),
        best: Example::new(
            "aaaaaaaaaaaaaaaaaaaa",
            "bbbbb",
            phrase!("Best case: every slide is m + 1" | "最好情况：每次右移 m + 1 位"),
        ),
        worst: Example::new(
            "aaaaaaaaaaaaaa",
            "aaaba",
            phrase!("Worst case: late mismatches, and slides of 1" | "最坏情况：失配晚，每次只移 1 位"),
        ),
    },
    why_ahead: deciding_letter::why_ahead,
};

struct Sunday {
    input: Input,
    table: LetterTable,
}

impl Sunday {
    /// The text position of the letter that decides the slide from `start`, unless the text has ended.
    fn deciding(&self, start: usize) -> Option<usize> {
        Some(start + self.input.m()).filter(|&position| position < self.input.n())
    }

    fn last(&self, position: usize) -> i32 {
        self.table.last(self.input.letter(position))
    }
}

impl Matcher for Sunday {
    type Memory = ();

    fn input(&self) -> &Input {
        &self.input
    }

    fn attempt(&self, start: usize, (): ()) -> (Attempt, ()) {
        let attempt = self.input.compare_rightwards(start);
        let slide = self.deciding(start).map(|position| self.input.m() as i32 - self.last(position));
        (slide.map_or(attempt, |slide| attempt.sliding(slide as usize)), ())
    }
}

impl Guide for Sunday {
    const ALGORITHM: Algorithm = Algorithm::Sunday;
    const TEMPLATES: Templates = templates!();

    fn idea(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "Sunday lets the text’s letter just past the pattern decide each slide. First it notes where each letter last occurs in the pattern."
                | "Sunday 算法由主串中紧跟在模式串后面的字符决定右移几位。先记下每个字符在模式串中最后出现的位置。"
        )
    }

    fn plan(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "The table is complete, and any other letter has −1. Now we compare from the left, and letters stay pale until they are read."
                | "表已建好，其他字符都记 −1。现在从左往右比较；没读过的字符显示为浅色。"
        )
    }

    fn layout(&self, phase: Phase) -> (Layout, i32) {
        (if phase == Phase::Table { letter_table::LAYOUT } else { PLAIN_LAYOUT }, letter_table::HEIGHT)
    }

    fn still<'a>(&'a self, sight: &Sight<'a, ()>, start: usize, phase: Phase) -> Picture<'a> {
        DecidingLetter {
            table: &self.table,
            position: &|turn| turn.attempt.closing.and(self.deciding(turn.start)),
        }
        .still(sight, start, phase)
    }

    fn table_name(&self, _: Lang) -> Option<&'static str> {
        Some(self.table.name)
    }

    fn table_steps(&self) -> usize {
        self.table.len
    }

    fn table_step(&self, number: usize, lang: Lang) -> TableStep {
        self.table.step(&self.input, number, lang)
    }

    fn draw_table_step<'a>(&'a self, sight: &Sight<'a, ()>, number: usize) -> Vec<Picture<'a>> {
        self.table.draw_step(sight, number)
    }

    fn tables(&self, lang: Lang) -> Vec<Block> {
        self.table.blocks(&self.input, lang)
    }

    fn explain(&self, turn: &Turn<()>, moment: Moment, lang: Lang) -> Prose {
        let slide = turn.attempt.slide;
        match self.deciding(turn.start) {
            _ if slide == 0 || !turn.attempt.is_decided(moment) => Prose::default(),
            None => say!(
                lang,
                "The text has no letter past the pattern, so the search ends."
                    | "模式串后面已没有主串的字符，匹配结束。"
            ),
            Some(position) if moment == Moment::Closing => {
                let last = self.last(position);
                let sum = deciding_letter::difference(self.input.m(), last, lang);
                deciding_letter::why_safe(&self.input, position, last >= 0, (&sum, slide), lang)
            }
            Some(position) => say!(
                lang,
                "Any later match must cover the {0} just past the pattern, or start after it. So that letter decides the slide."
                    | "以后的匹配要么盖住紧跟在后面的 {0}，要么在它之后，所以由它决定右移几位。",
                letter(&self.input.text, position, Tone::Border)
            ),
        }
    }

    fn draw<'a>(
        &'a self,
        sight: &Sight<'a, ()>,
        turn: &Turn<()>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'a> {
        let position = &|turn: &Turn<()>| self.deciding(turn.start);
        DecidingLetter { table: &self.table, position }.draw(sight, turn, moment, shows_reason)
    }
}
