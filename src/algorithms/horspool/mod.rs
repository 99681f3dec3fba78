//! Horspool compares from the right. Match or not, the text's letter over the pattern's end decides the slide.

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
    record: |input, _| walk::record(Horspool { table: LetterTable::distances(&input), input }),
    adjustable: Adjustable::Nothing,
    examples: |_| Examples {
        typical: Example::new(
            "JIM_SAW_ME_IN_A_BARBERSHOP",
            "BARBER",
            phrase!("Levitin’s example" | "Levitin 教材的例子"),
        ),
        best: deciding_letter::NO_LETTER_IN_COMMON,
        worst: deciding_letter::FIRST_LETTER_DIFFERS,
    },
    why_ahead: deciding_letter::why_ahead,
};

struct Horspool {
    input: Input,
    table: LetterTable,
}

impl Horspool {
    /// The text position of the letter that decides the slide from `start`.
    fn deciding(&self, start: usize) -> usize {
        start + self.input.m() - 1
    }
}

impl Matcher for Horspool {
    type Memory = ();

    fn input(&self) -> &Input {
        &self.input
    }

    fn attempt(&self, start: usize, (): ()) -> (Attempt, ()) {
        let slide = self.table.entry(self.table.last(self.input.letter(self.deciding(start))));
        (self.input.compare_leftwards(start, 0).sliding(slide as usize), ())
    }
}

impl Guide for Horspool {
    const ALGORITHM: Algorithm = Algorithm::Horspool;
    const TEMPLATES: Templates = templates!();

    fn idea(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "Horspool lets the text’s letter over the pattern’s end decide each slide. First it notes how far each letter is from that end."
                | "Horspool 算法由主串中对着模式串末尾的字符决定右移几位。先记下每个字符离末尾有多远。"
        )
    }

    fn plan(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "The pattern’s last place is left out, because it would give a slide of 0. Now we compare from the right, and letters stay pale until they are read."
                | "最后一位不记入表中，否则会得到右移 0 位。现在从右往左比较；没读过的字符显示为浅色。"
        )
    }

    fn layout(&self, phase: Phase) -> (Layout, i32) {
        (if phase == Phase::Table { letter_table::LAYOUT } else { PLAIN_LAYOUT }, letter_table::HEIGHT)
    }

    fn still<'a>(&'a self, sight: &Sight<'a, ()>, start: usize, phase: Phase) -> Picture<'a> {
        DecidingLetter { table: &self.table, position: &|_| None }.still(sight, start, phase)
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
        let (position, slide) = (self.deciding(turn.start), turn.attempt.slide);
        let quoted = letter(&self.input.text, position, Tone::Border);
        if moment == Moment::Closing {
            let sum = say!(lang, "`shift[{0}] = {1}`" | "`shift[{0}] = {1}`", quoted, slide);
            deciding_letter::why_safe(&self.input, position, slide < self.input.m(), (&sum, slide), lang)
        } else if turn.attempt.closing.is_some() && turn.attempt.is_decided(moment) {
            say!(
                lang,
                "The {0} over the pattern’s end decides the slide."
                    | "右移几位，由对着模式串末尾的 {0} 决定。",
                quoted
            )
        } else {
            Prose::default()
        }
    }

    fn draw<'a>(
        &'a self,
        sight: &Sight<'a, ()>,
        turn: &Turn<()>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'a> {
        let position = &|turn: &Turn<()>| Some(self.deciding(turn.start));
        DecidingLetter { table: &self.table, position }.draw(sight, turn, moment, shows_reason)
    }
}
