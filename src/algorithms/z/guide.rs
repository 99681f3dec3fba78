//! What the Z algorithm says at each step.

use std::ops::Range;

use super::{Z, ZBox, pictures, value};
use crate::algorithms::Algorithm;
use crate::algorithms::guide::{Guide, Phase, TableStep, indexed_table};
use crate::algorithms::programs::{Templates, templates};
use crate::algorithms::sight::{Picture, Sight};
use crate::algorithms::turn::{Moment, Turn};
use crate::drawing::block::Block;
use crate::drawing::stage::Layout;
use crate::words::prose::{Lang, Prose, Tone, letter, numbers, say};

/// The most entries of KMP's table that a sentence lists.
const MOST_LISTED: usize = 12;

impl Z {
    fn explain_opening(&self, turn: &Turn<ZBox>, lang: Lang) -> Prose {
        let Some(twin) = turn.memory.twin(turn.start) else {
            return say!(
                lang,
                "No box covers position {0}, so nothing is known about it. We compare it with the pattern’s start."
                    | "位置 {0} 不在匹配段内，没有已知信息，只能从模式串的开头比起。",
                turn.start
            );
        };
        let (known, source) = (turn.attempt.known, self.z[twin]);
        let inside = say!(
            lang,
            "Position {0} is in the box, so it looks like index {1} of the pattern."
                | "位置 {0} 在匹配段内，情形与模式串的下标 {1} 相同。",
            turn.start,
            twin
        );
        let result = if turn.start + known < turn.memory.right {
            say!(
                lang,
                "There `z[{0}] = {1}` stops short of the box’s end, so we copy it without comparing."
                    | "`z[{0}] = {1}` 没有到达匹配段的末尾，直接照抄，不用比较。",
                twin,
                source
            )
        } else if turn.attempt.comparisons() == 0 {
            say!(
                lang,
                "The match `z[{0}] = {1}` reaches the end of the string, so the value is the {2} {2|letter that is|letters that are} left."
                    | "`z[{0}] = {1}` 已到达串的末尾，所以这里的值就是剩下的字符个数 {2}。",
                twin,
                source,
                known
            )
        } else {
            say!(
                lang,
                "There `z[{0}] = {1}`, but the box covers only {2} more {2|letter|letters}. We are sure of that much, and compare from the box’s end."
                    | "`z[{0}] = {1}`，但匹配段只剩 {2} 个字符，能确定的就是这么多，再从匹配段之后比起。",
                twin,
                source,
                known
            )
        };
        inside.then(lang, result)
    }

    fn explain_entry(&self, turn: &Turn<ZBox>, lang: Lang) -> Prose {
        let length = value(&turn.attempt);
        let written = say!(
            lang,
            "From position {0}, {1} {1|letter equals|letters equal} the pattern’s start, so the value is {1}."
                | "从位置 {0} 起有 {1} 个字符与模式串的开头相同，所以记 {1}。",
            turn.start,
            length
        );
        let new_box = (turn.attempt.equal > 0).then(|| {
            say!(
                lang,
                "This match reaches furthest right so far, so it becomes the box."
                    | "这一段是目前右端最靠右的，成为新的匹配段。"
            )
        });
        written.then(lang, new_box.unwrap_or_default())
    }

    fn explain_prefix_table(&self, lang: Lang) -> Prose {
        let lengths = self.prefix_table();
        let listed = numbers(&lengths[..lengths.len().min(MOST_LISTED)])
            + if lengths.len() > MOST_LISTED { " …" } else { "" };
        say!(
            lang,
            "This also gives KMP’s table. Take the leftmost match that covers an index: its part up to that index is the longest border there. So `pi` is `{0}`."
                | "由它也能得到 KMP 的前缀表：盖住某个下标的各段中，最靠左的那段就给出到此为止的最长相等前后缀。所以 `pi` 是 `{0}`。",
            &*listed
        )
    }
}

fn question(turn: &Turn<ZBox>, moment: Moment, lang: Lang) -> Option<Prose> {
    (moment == turn.attempt.last_moment())
        .then(|| say!(lang, "What is the value at position {0}?" | "位置 {0} 的值是几？", turn.start))
}

impl Guide for Z {
    const ALGORITHM: Algorithm = Algorithm::Z;
    const TEMPLATES: Templates = templates!();

    fn idea(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "`z[i]` counts the letters from `i` on that equal the pattern’s start. The match that reaches furthest right is called the box, and it saves comparisons."
                | "`z[i]` 是从 `i` 起与模式串开头相同的字符个数。右端最靠右的那一段叫匹配段（Z-box），靠它可以省去许多比较。"
        )
    }

    fn plan(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "Now we go on into the text, as if it followed the pattern after a separator. A value of {0}, the pattern’s length, is a match."
                | "把主串看作隔着一个分隔符接在模式串后面，继续往下求。哪里的值等于模式串的长度 {0}，哪里就是一处匹配。",
            self.input.m()
        )
    }

    fn layout(&self, _: Phase) -> (Layout, i32) {
        (pictures::LAYOUT, 0)
    }

    fn still<'a>(&'a self, sight: &Sight<'a, ZBox>, start: usize, phase: Phase) -> Picture<'a> {
        let written = if phase == Phase::Table { 1 } else { self.input.m() };
        self.rows(sight, Phase::Search, start, written).into()
    }

    fn table_name(&self, _: Lang) -> Option<&'static str> {
        Some("z")
    }

    fn table_steps(&self) -> usize {
        self.built().steps + 1
    }

    fn table_step(&self, number: usize, lang: Lang) -> TableStep {
        let Some((turn, moment)) = self.building_at(number) else {
            let sentence = self.explain_prefix_table(lang);
            let comparisons = self.built().comparisons;
            return TableStep {
                index: 0,
                compared: None,
                lines: "built",
                comparisons,
                sentence,
                question: None,
            };
        };
        let step = TableStep {
            index: turn.start,
            compared: None,
            lines: if moment == Moment::Opening { "look" } else { "slide" },
            comparisons: turn.before.comparisons + turn.attempt.made(moment),
            sentence: self.explain(turn, moment, lang),
            question: question(turn, moment, lang),
        };
        let Moment::Compare(number) = moment else { return step };
        let (j, is_equal) = (turn.attempt.index(number), number < turn.attempt.equal);
        let quoted =
            |index| letter(&self.input.pattern, index, if is_equal { Tone::Equal } else { Tone::Unequal });
        let sentence = if is_equal {
            say!(
                lang,
                "Both letters are {0}, so the match gets one letter longer."
                    | "两个字符都是 {0}，相同的一段延长一个字符。",
                quoted(j)
            )
        } else {
            say!(
                lang,
                "{0} and {1} differ, so the match ends here." | "{0} 与 {1} 不相等，相同的一段到此为止。",
                quoted(turn.start + j),
                quoted(j)
            )
        };
        TableStep { index: turn.start + j, compared: Some((j, is_equal)), lines: "compare", sentence, ..step }
    }

    fn draw_table_step<'a>(&'a self, sight: &Sight<'a, ZBox>, number: usize) -> Vec<Picture<'a>> {
        let Some((turn, moment)) = self.building_at(number) else {
            return vec![self.with_prefix_table(sight).into()];
        };
        [false, true]
            .map(|is_complete| self.draw_turn(sight, Phase::Table, turn, moment, is_complete).into())
            .into()
    }

    fn tables(&self, lang: Lang) -> Vec<Block> {
        indexed_table(&self.input, "z", |index| (index > 0).then(|| self.z[index]), lang)
    }

    fn explain(&self, turn: &Turn<ZBox>, moment: Moment, lang: Lang) -> Prose {
        match moment {
            Moment::Opening => self.explain_opening(turn, lang),
            Moment::Compare(_) => Prose::default(),
            Moment::Found | Moment::Closing => self.explain_entry(turn, lang),
        }
    }

    fn ask(&self, turn: &Turn<ZBox>, moment: Moment, lang: Lang) -> Option<Prose> {
        question(turn, moment, lang)
    }

    fn draw<'a>(
        &'a self,
        sight: &Sight<'a, ZBox>,
        turn: &Turn<ZBox>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'a> {
        self.draw_turn(sight, Phase::Search, turn, moment, shows_reason || moment != Moment::Opening).into()
    }

    fn extent(&self, turn: &Turn<ZBox>) -> Range<usize> {
        self.drawn_start(turn, Moment::Opening)..turn.start + self.input.m()
    }

    fn drawn_start(&self, turn: &Turn<ZBox>, moment: Moment) -> usize {
        pictures::drawn_start(turn, moment)
    }
}
