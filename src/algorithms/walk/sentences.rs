//! The sentences that all algorithms share.

use super::{Place, Walk};
use crate::algorithms::guide::{Guide, observation};
use crate::algorithms::turn::Moment;
use crate::engine::Find;
use crate::watch::walkthrough::Details;
use crate::words::prose::{Lang, Prose, count, say};

impl<G: Guide> Walk<G> {
    /// The sentence at `place`. Only if it `gives_reason` does it say what a comparison or a match leads to.
    pub(super) fn narrate(&self, place: Place<G::Memory>, gives_reason: bool, lang: Lang) -> Prose {
        let guide = self.guide();
        let (turn, moment) = match place {
            Place::Idea => return guide.idea(lang),
            Place::Table(number) => return guide.table_step(number, lang).sentence,
            Place::Start => return guide.plan(lang),
            Place::End => return self.result(lang),
            Place::Turn(turn, moment) => (turn, moment),
        };
        let finding = match moment {
            Moment::Compare(number) => {
                let j = turn.attempt.index(number);
                observation(guide.input(), turn.start + j, j, lang)
            }
            Moment::Found => say!(
                lang,
                "The whole pattern matches at position {0}." | "整个模式串在位置 {0} 匹配成功。",
                turn.start
            ),
            Moment::Opening | Moment::Closing => return guide.explain(&turn, moment, lang),
        };
        let reason = match moment {
            Moment::Compare(number) if number + 1 < turn.attempt.comparisons() => {
                if turn.attempt.leftwards_from.is_some() {
                    say!(lang, "Next comes the pair to the left." | "接着比较左边的一对。")
                } else {
                    say!(lang, "Next comes the pair to the right." | "接着比较右边的一对。")
                }
            }
            _ if gives_reason => guide.explain(&turn, moment, lang),
            _ => Prose::default(),
        };
        finding.then(lang, reason)
    }

    fn result(&self, lang: Lang) -> Prose {
        let (input, counts) = (self.guide().input(), self.0.end.counts);
        if input.n() == 0 {
            return say!(
                lang,
                "Everything is ready. Type a text to start the search." | "准备就绪。输入主串即可开始匹配。"
            );
        }
        if input.m() > input.n() {
            return say!(
                lang,
                "The pattern is longer than the text, so it is not found. No comparison is needed."
                    | "模式串比主串还长，不可能匹配，无需比较。"
            );
        }
        if self.is_cut() {
            return say!(
                lang,
                "The run is cut here, at position {0}, after {1} comparisons. It has found {2} {2|match|matches} so far, and the rest of the text is not searched."
                    | "已比较 {1} 次，演示在位置 {0} 截止。到此找到 {2} 处匹配，主串的其余部分没有查找。",
                count(self.0.end.start),
                count(counts.comparisons),
                count(counts.matches)
            );
        }
        let outcome = match (self.match_position(0), input.find) {
            (None, _) => say!(
                lang,
                "The pattern fits nowhere further right: not found." | "再往右已放不下模式串：未找到。"
            ),
            (Some(first), Find::First) => say!(
                lang,
                "Done: the first match is at position {0}." | "结束：第一处匹配在位置 {0}。",
                first
            ),
            (Some(first), Find::All) => say!(
                lang,
                "Done: {0} {0|match, at|matches, the first at} position {1}."
                    | "结束：共 {0} 处匹配，第一处在位置 {1}。",
                count(counts.matches),
                first
            ),
        };
        let cost = say!(
            lang,
            "The search made {0} {0|comparison|comparisons} in {1} {1|alignment|alignments}."
                | "共 {1} 趟，比较 {0} 次。",
            count(counts.comparisons),
            count(counts.alignments)
        );
        outcome.then(lang, cost)
    }
}

/// Some courses add the table's comparisons to the search's, so the sum is shown too.
pub fn counters(table: usize, search: usize, lang: Lang) -> Prose {
    if table == 0 {
        return say!(lang, "Comparisons: {0}" | "比较 {0} 次", count(search));
    }
    say!(
        lang,
        "Comparisons: table {0} + search {1} = {2}" | "预处理比较 {0} 次 + 匹配比较 {1} 次 = {2} 次",
        count(table),
        count(search),
        count(table + search)
    )
}
