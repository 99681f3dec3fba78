//! What Boyer–Moore says at each step.

use super::BoyerMoore;
use crate::algorithms::deciding_letter::{difference, why_safe};
use crate::algorithms::guide::{Guide, Phase, TableStep, indexed_table};
use crate::algorithms::programs::{Templates, templates};
use crate::algorithms::sight::{Picture, Sight};
use crate::algorithms::turn::{Moment, Turn};
use crate::algorithms::{Algorithm, Rule};
use crate::drawing::block::Block;
use crate::drawing::stage::Layout;
use crate::words::prose::{Lang, Prose, Tone, letter, quote, say};

impl BoyerMoore {
    /// The index of the good-suffix entry that table step `number` writes. They are written from the right.
    pub(super) fn suffix_entry(&self, number: usize) -> usize {
        2 * self.input.m() - 1 - number
    }

    fn period_step(&self, lang: Lang) -> TableStep {
        let m = self.input.m();
        let sentence = say!(
            lang,
            "The pattern’s longest border has length {1}, as KMP’s table tells us. So its period, the shortest slide at which it agrees with itself, is `{0} − {1} = {2}`."
                | "由 KMP 的前缀表可知，模式串的最长相等前后缀长 {1}。所以它的周期，即与自身不冲突的最短右移，是 `{0} − {1} = {2}`。",
            m,
            m - self.period,
            self.period
        );
        TableStep::writing(
            m - 1,
            "period",
            sentence,
            say!(lang, "What is the pattern’s period?" | "模式串的周期是几？"),
        )
    }

    fn suffix_step(&self, j: usize, lang: Lang) -> TableStep {
        let (pattern, m) = (&self.input.pattern, self.input.m());
        let (failed, slide) = (letter(pattern, j, Tone::Unequal), self.good_suffix[j]);
        let sentence = if j + 1 == m {
            say!(
                lang,
                "A second table, `gs`, uses the part that has matched: the good suffix. If the last letter {0} fails, the shortest slide that does not bring another {0} there is `gs[{1}] = {2}`."
                    | "第二张表 `gs` 利用已匹配的部分，即好后缀。假设末字符 {0} 失配，不把另一个 {0} 移到这里的最短右移是 `gs[{1}] = {2}`。",
                failed,
                j,
                slide
            )
        } else {
            say!(
                lang,
                "Suppose that {3} has matched and {0} fails. The copy must agree with that part wherever they overlap, and not have {0} at the mismatch. It first does so at `gs[{1}] = {2}`."
                    | "假设已匹配 {3}，在 {0} 处失配。副本与它重叠的部分必须相同，失配处又不能还是 {0}，这样的最短右移是 `gs[{1}] = {2}`。",
                failed,
                j,
                slide,
                quote(pattern, j + 1..m, Tone::Equal)
            )
        };
        TableStep::writing(j, "suffix", sentence, say!(lang, "What is `gs[{0}]`?" | "`gs[{0}]` 是几？", j))
    }

    fn explain_mismatch(&self, position: usize, lang: Lang) -> Prose {
        let quoted = letter(&self.input.text, position, Tone::Border);
        match self.table.last(self.input.letter(position)) {
            ..0 => say!(lang, "The pattern has no {0} at all." | "模式串里根本没有 {0}。", quoted),
            last => say!(
                lang,
                "The pattern’s last {0} is at index {1}." | "模式串中最后一个 {0} 的下标是 {1}。",
                quoted,
                last
            ),
        }
    }

    fn explain_slide(&self, turn: &Turn<usize>, j: usize, lang: Lang) -> Prose {
        let (position, slide) = (turn.start + j, turn.attempt.slide);
        let last = self.table.last(self.input.letter(position));
        let by_letter =
            || why_safe(&self.input, position, last >= 0, (&difference(j, last, lang), slide), lang);
        match (self.bad_letter_slide(turn.start, j), self.good_suffix.get(j)) {
            (1.., None) => by_letter(),
            (_, None) => say!(
                lang,
                "The pattern’s last {0} is to the right of the mismatch, and the pattern never slides back. So it slides by 1, which skips nothing."
                    | "模式串中最后一个 {0} 在失配处的右边，而模式串不能左移。所以只右移 1 位，不会漏掉匹配。",
                letter(&self.input.text, position, Tone::Border)
            ),
            (proposed, Some(&suffix)) if proposed == suffix as i32 => {
                say!(lang, "Both rules propose the same." | "两条规则的结果相同。").then(lang, by_letter())
            }
            (proposed, Some(&suffix)) if proposed > suffix as i32 => {
                say!(lang, "The bad letter wins." | "坏字符规则移得更远。").then(lang, by_letter())
            }
            (_, Some(_)) => say!(
                lang,
                "The good suffix wins: the pattern slides by `gs[{0}] = {1}`. No shorter slide both agrees with the matched {2} and replaces the failed {3}."
                    | "好后缀规则移得更远：右移 `gs[{0}] = {1}` 位。移得更少，要么与已匹配的 {2} 冲突，要么又把 {3} 移到失配处。",
                j,
                slide,
                quote(&self.input.pattern, j + 1..self.input.m(), Tone::Equal),
                letter(&self.input.pattern, j, Tone::Unequal)
            ),
        }
    }

    fn explain_resuming(&self, lang: Lang) -> Prose {
        let by_period = say!(
            lang,
            "The pattern slides by its period, {0}: at any shorter slide it would conflict with this match."
                | "模式串右移一个周期，即 {0} 位：移得更少，就会与这处匹配冲突。",
            self.period
        );
        match (self.rule, self.input.m() - self.period) {
            (Rule::Last, _) => say!(
                lang,
                "After a match there is no failing letter to look up. So the pattern slides by 1, which skips nothing."
                    | "匹配成功后没有坏字符可查，所以只右移 1 位，不会漏掉匹配。"
            ),
            (Rule::Galil, known @ 1..) => by_period.then(
                lang,
                say!(
                    lang,
                    "Its first {0} {0|letter is|letters are} known to match, and will not be compared."
                        | "前 {0} 个字符已知相等，不必再比。",
                    known
                ),
            ),
            _ => by_period,
        }
    }
}

impl Guide for BoyerMoore {
    const ALGORITHM: Algorithm = Algorithm::BoyerMoore;
    const TEMPLATES: Templates = templates!();

    fn idea(&self, lang: Lang) -> Prose {
        say!(
            lang,
            "Boyer–Moore compares from the right, so one mismatch can rule out many positions. First it notes where each letter last occurs in the pattern."
                | "Boyer–Moore 算法从右往左比较，一次失配就可能排除许多位置。先记下每个字符在模式串中最后出现的位置。"
        )
    }

    fn plan(&self, lang: Lang) -> Prose {
        if self.rule == Rule::Strong {
            return say!(
                lang,
                "We compare from the right. At a mismatch, the text’s failing letter (the bad letter) and the good suffix each rule out some slides, so we take the longer of their two proposals."
                    | "现在从右往左比较。失配时，主串中失配的字符（坏字符）和好后缀各自排除一些位置，所以取两者中较大的右移。"
            );
        }
        say!(
            lang,
            "The search compares from the right. The text’s letter that fails is called the bad letter, and letters stay pale until they are read."
                | "现在从右往左比较。主串中失配的那个字符叫坏字符；没读过的字符显示为浅色。"
        )
    }

    fn layout(&self, phase: Phase) -> (Layout, i32) {
        self.layout_in(phase)
    }

    fn still<'a>(&'a self, sight: &Sight<'a, usize>, start: usize, phase: Phase) -> Picture<'a> {
        self.draw_still(sight, start, phase)
    }

    fn table_name(&self, _: Lang) -> Option<&'static str> {
        Some(if self.rule == Rule::Strong { "last, gs" } else { "last" })
    }

    fn table_steps(&self) -> usize {
        self.input.m() + self.good_suffix.len() + usize::from(self.rule == Rule::Galil)
    }

    fn table_step(&self, number: usize, lang: Lang) -> TableStep {
        let step = match self.rule {
            _ if number < self.input.m() => return self.table.step(&self.input, number, lang),
            Rule::Strong => self.suffix_step(self.suffix_entry(number), lang),
            Rule::Last | Rule::Galil => self.period_step(lang),
        };
        TableStep { comparisons: self.table_comparisons, ..step }
    }

    fn draw_table_step<'a>(&'a self, sight: &Sight<'a, usize>, number: usize) -> Vec<Picture<'a>> {
        self.draw_building(sight, number)
    }

    fn tables(&self, lang: Lang) -> Vec<Block> {
        let more = match self.rule {
            Rule::Last => Vec::new(),
            Rule::Galil => vec![Block::Text(self.period_step(lang).sentence)],
            Rule::Strong => indexed_table(&self.input, "gs", |j| Some(self.good_suffix[j]), lang),
        };
        [self.table.blocks(&self.input, lang), more].concat()
    }

    fn explain(&self, turn: &Turn<usize>, moment: Moment, lang: Lang) -> Prose {
        match (turn.attempt.failed(), moment) {
            (Some(j), Moment::Closing) => self.explain_slide(turn, j, lang),
            (Some(j), _) => self.explain_mismatch(turn.start + j, lang),
            (None, Moment::Closing) => self.explain_resuming(lang),
            (None, Moment::Compare(_)) if turn.memory > 0 => {
                say!(
                    lang,
                    "The letters to the left are known from the last match."
                        | "左边的字符由上一处匹配已知相等。"
                )
            }
            (None, _) => Prose::default(),
        }
    }

    fn draw<'a>(
        &'a self,
        sight: &Sight<'a, usize>,
        turn: &Turn<usize>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'a> {
        self.draw_searching(sight, turn, moment, shows_reason)
    }

    fn flags(&self) -> &'static [&'static str] {
        match self.rule {
            Rule::Last => &["last"],
            Rule::Galil => &["galil"],
            Rule::Strong => &["strong"],
        }
    }
}
