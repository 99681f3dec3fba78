//! Why the search makes at most 2n comparisons, and the builder at most 2m.

use super::{Context, Parts};
use crate::drawing::block::{Block, Dial, Row};
use crate::drawing::picture::Look;
use crate::drawing::plot::{Plot, Series};
use crate::engine::{Event, Frame, Pass, Tally};
use crate::formats::options::Card;
use crate::watch::examples::{BORDER_CHAIN, JUMP_CHAIN};
use crate::words::prose::{Phrase, Prose, Tone, count, phrase, say};

/// The most points on a line.
const POINTS: usize = 100;

pub fn search(cx: &Context) -> Parts {
    let Context { trace, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Follow two numbers: `i`, and how far the pattern has slid, `i`\u{a0}−\u{a0}`j`. Every comparison raises at least one of them. Neither ever falls, and neither can rise by more than n, the text’s length. So there are at most 2n comparisons."
            | "盯住两个量：`i`，以及模式串已滑动的距离 `i`\u{a0}−\u{a0}`j`。每比较一次，至少有一个增大；两者都不会减小，增量也都不超过主串长度 n。所以比较次数至多是 2n。"
    ));
    if trace.comparisons() == 0 {
        return cx.no_search(parts, &JUMP_CHAIN, Card::Bound);
    }
    parts.finding(say!(
        lang,
        "Here n = {0}, so the bound is {1}. The search makes {2}."
            | "这里 n = {0}，上界是 {1}，实际比较 {2} 次。",
        count(trace.n()),
        count(2 * trace.n()),
        count(trace.comparisons())
    ));
    parts.diagram.push(cx.search_dial());
    let climb = Climb {
        length: trace.n(),
        total: trace.comparisons(),
        done: cx.frame.comparisons,
        tally: &|made| trace.search_tally(made),
    };
    climb.draw(cx, cx.frame.pass == Pass::Search, &mut parts);
    parts
}

pub fn builder(cx: &Context) -> Parts {
    let Context { trace, lang, frame, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "The builder takes the same three branches, with the pattern as its own text and `i` as the upper pointer. So it makes at most 2m comparisons, m being the pattern’s length. The second pass for `nextval` adds m\u{a0}−\u{a0}1."
            | "求表走的是同样的三个分支，只是把模式串自己当主串，`i` 指上面的指针。所以至多比较 2m 次，m 是模式串长度。求 `nextval` 的第二遍另需 m\u{a0}−\u{a0}1 次。"
    ));
    let tallies = trace.builder_tallies();
    let total = tallies.len() - 1;
    if total == 0 {
        let why = say!(lang, "This table needs no comparison." | "这张表不用比较就能写出。");
        return cx.nothing(parts, why, &BORDER_CHAIN, Card::BuilderBound);
    }
    parts.finding(say!(
        lang,
        "Here m = {0}, so the bound is {1}. The builder makes {2}."
            | "这里 m = {0}，上界是 {1}，实际比较 {2} 次。",
        count(trace.m()),
        count(2 * trace.m()),
        count(total)
    ));
    let last = trace.building().partition_point(|frame| frame.pass == Pass::Borders) - 1;
    parts.diagram.push(cx.step_dial(Dial::TableStep, 0, last));
    let climb = Climb {
        length: trace.m(),
        total,
        done: frame.table_comparisons.min(total),
        tally: &|made| tallies[made],
    };
    climb.draw(cx, frame.pass == Pass::Borders, &mut parts);
    parts
}

struct Climb<'a> {
    length: usize,
    /// Comparisons in all, and so far.
    total: usize,
    done: usize,
    tally: &'a dyn Fn(usize) -> Tally,
}

impl Climb<'_> {
    /// The plot and the table of branches; one is lit if the run is `in_phase`.
    fn draw(&self, cx: &Context, in_phase: bool, parts: &mut Parts) {
        // Each branch, and whether it raises `i` and `i − j`.
        const BRANCHES: [(&Phrase, Tone, bool, bool); 3] = [
            (phrase!("equal: both move on" | "相等：一起后移"), Tone::Equal, true, false),
            (phrase!("unequal, no fallback" | "不等，无处可退"), Tone::Unequal, true, true),
            (phrase!("unequal: `j` jumps" | "不等：`j` 回退"), Tone::Border, false, true),
        ];
        let Context { trace, lang, frame: Frame { event, .. }, .. } = *cx;
        let heights = |tally: Tally| [trace.shown(tally.i) as u64, tally.alignment as u64];
        let points = self.total.min(POINTS);
        let sample = |point: usize| (point as u64 * self.total as u64 / points as u64) as usize;
        let samples: Vec<_> =
            (0..=points).map(sample).map(|made| (made as u64, heights((self.tally)(made)))).collect();
        let line = |which: usize, paint, label| Series {
            paint,
            label: Prose::of(Tone::Plain, label),
            points: samples.iter().map(|(x, y)| (*x, y[which])).collect(),
        };
        let lines = [line(0, (Look::Line, Tone::I), "i"), line(1, (Look::Dashed, Tone::Plain), "i − j")];
        let most = (self.total as u64, trace.shown(self.length) as u64);
        let mut plot = Plot::new(
            cx.width.min(560),
            most,
            [&say!(lang, "comparisons" | "比较次数"), &say!(lang, "position" | "位置")],
            &lines,
        );
        let now = (self.tally)(self.done);
        plot.mark((self.done as u64, heights(now)[0]), Tone::I);
        plot.mark((self.done as u64, heights(now)[1]), Tone::Plain);

        let before = (self.tally)(self.done.saturating_sub(1));
        let heads = [
            say!(lang, "branch" | "分支"),
            say!(lang, "`i`" | "`i`"),
            say!(lang, "`i`\u{a0}−\u{a0}`j`" | "`i`\u{a0}−\u{a0}`j`"),
            say!(lang, "so far" | "已走次数"),
        ];
        let mut rows = vec![Row::new(heads.into())];
        for (branch, (name, tone, i, alignment)) in BRANCHES.into_iter().enumerate() {
            let change =
                |rises| if rises { say!(lang, "rises" | "增大") } else { say!(lang, "stays" | "不变") };
            let taken = in_phase && event != Event::Done && now.branches[branch] > before.branches[branch];
            let cells = vec![
                name.prose(lang),
                change(i),
                change(alignment),
                Prose::of(Tone::Code, count(now.branches[branch])),
            ];
            rows.push(Row { cells, lit: taken.then_some(tone), total: None });
        }
        parts.diagram.extend([Block::Figure(plot.scene), Block::Table(rows)]);
    }
}
