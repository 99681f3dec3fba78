//! Brute force and KMP, stepped together one comparison each.

use super::{Context, Parts};
use crate::drawing::block::Block;
use crate::drawing::layout::LANE;
use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, PLAIN, Scene, compared};
use crate::drawing::snapshot::{Pointer, Row, Snapshot, Verdict};
use crate::drawing::stage::Stage;
use crate::formats::options::Card;
use crate::watch::Run;
use crate::watch::examples::WORST_CASE;
use crate::words::prose::{Arg, Prose, count, say};

const PITCH: i32 = 38;
const MARGIN: i32 = 24;
/// Room for a lane's title, however short the text.
const NARROWEST: i32 = 300;

/// The ticks until both have finished.
pub fn length(run: &Run) -> u64 {
    run.brute_force().comparisons().max(run.comparisons() as u64)
}

/// KMP's `i` at `tick`.
pub fn position(run: &Run, tick: u64) -> usize {
    Lane::kmp(run, tick).pair.0
}

/// The tick at which KMP leaves `position`.
pub fn tick_at(run: &Run, position: usize) -> u64 {
    run.frame(run.step_at(position)).comparisons as u64
}

/// One runner at one tick.
struct Lane {
    made: u64,
    total: u64,
    /// The `i` and `j` of its latest comparison.
    pair: (usize, usize),
    /// The `i` of the one before.
    previous: usize,
    /// The characters at this alignment that it did not have to compare.
    known: usize,
}

impl Lane {
    fn new(tick: u64, total: u64, pair: &dyn Fn(u64) -> Option<(usize, usize)>) -> Self {
        let made = tick.min(total);
        let back = |by: u64| made.checked_sub(by).and_then(pair).unwrap_or_default();
        Self { made, total, pair: back(1), previous: back(2).0, known: 0 }
    }

    fn kmp(run: &Run, tick: u64) -> Self {
        let frame = |index: u64| run.comparison_step(index as usize).map(|step| run.frame(step));
        let lane =
            Self::new(tick, run.comparisons() as u64, &|index| frame(index).map(|frame| (frame.i, frame.j)));
        let latest = lane.made.checked_sub(1).and_then(frame);
        Self { known: latest.map_or(0, |frame| run.known(&frame)), ..lane }
    }

    /// How far `i` has just moved back.
    fn retreat(&self) -> usize {
        self.previous.saturating_sub(self.pair.0)
    }
}

pub(super) fn card(cx: &Context) -> Parts {
    let Context { run, lang, tick, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Each press makes one comparison for both. After a mismatch, brute force slides the pattern by one and starts it over, so its `i` goes back. KMP’s never does."
            | "每按一次，两边各比较一次。失配后，暴力匹配把模式串右移一位、从头再比，`i` 要往回走；KMP 的 `i` 从不回退。"
    ));
    if run.comparisons() == 0 {
        return cx.no_search(parts, &WORST_CASE, Card::Race);
    }
    let brute = run.brute_force();
    let lanes = [Lane::new(tick, brute.comparisons(), &|index| brute.pair(index)), Lane::kmp(run, tick)];
    let theirs = run.shown(lanes[0].pair.0);
    let ours = run.shown(lanes[1].pair.0);
    let finding = match lanes.each_ref().map(|lane| lane.made == lane.total) {
        _ if tick == 0 => say!(lang, "Press Next to start both." | "点“下一步”，两边同时开始。"),
        [true, true] => say!(
            lang,
            "Both have finished: brute force after {0} {0|comparison|comparisons}, KMP after {1}."
                | "两边都结束了：暴力匹配比较 {0} 次，KMP 比较 {1} 次。",
            Arg::Count(lanes[0].total),
            Arg::Count(lanes[1].total)
        ),
        [false, true] => say!(
            lang,
            "KMP has finished. Brute force is still at {0}." | "KMP 已经结束，暴力匹配还在位置 {0}。",
            theirs
        ),
        [true, false] => say!(
            lang,
            "Brute force has finished: it stops once the pattern no longer fits. KMP reads on to the end."
                | "暴力匹配已经结束：剩下的主串放不下模式串，它就停了。KMP 会一直读到末尾。"
        ),
        _ if lanes[0].retreat() > 0 => say!(
            lang,
            "Brute force goes back to {0}, to read again what it has already seen. KMP is at {1}."
                | "暴力匹配退回到位置 {0}，重读已经看过的字符；KMP 在位置 {1}。",
            theirs,
            ours
        ),
        _ => say!(
            lang,
            "Brute force is at {0} and KMP at {1}." | "暴力匹配在位置 {0}，KMP 在位置 {1}。",
            theirs,
            ours
        ),
    };
    let names = [say!(lang, "Brute force" | "暴力匹配"), say!(lang, "KMP" | "KMP")];
    let scenes = lanes.iter().zip(names).map(|(lane, name)| draw(cx, lane, &name));
    parts.diagram.push(Block::Figure(Scene::stacked(scenes, &finding)));
    parts.finding(finding);
    parts
}

fn draw(cx: &Context, lane: &Lane, name: &Prose) -> Scene {
    // On a slide, the words stand beside this card's tall drawing rather than above it.
    let width = if cx.options.present { cx.width * 3 / 5 } else { cx.width };
    let grid = Grid::around(lane.pair.0, cx.run.n(), MARGIN, PITCH, width - MARGIN);
    Stage { layout: &LANE, grid, width: (grid.right() + MARGIN).max(NARROWEST) }
        .draw(&snapshot(cx, lane, name))
}

fn snapshot<'a>(cx: &Context<'a>, lane: &Lane, name: &Prose) -> Snapshot<'a> {
    let Context { run, lang, .. } = *cx;
    let (i, j) = lane.pair;
    let mut lower = Row::new(Prose::default(), &run.pattern, i - j);
    lower.paint_from(0, PLAIN);
    if lane.made > 0 {
        let equal = run.text.symbols()[i] == run.needle()[j];
        lower.paint(0..j, EQUAL);
        lower.paint(0..lane.known, BORDER);
        lower.paint(j..j + 1, compared(equal));
        lower.verdict = Some(Verdict { index: j, equal });
    }
    let mut upper = Row::new(Prose::default(), &run.text, 0);
    upper.paint(0..lower.start, FAINT);
    upper.paint_from(lower.start, PLAIN);
    upper.mirror(&lower);
    let note = match lane.retreat() {
        0 => Prose::default(),
        distance => say!(lang, "← back {0}" | "← 回退 {0}", count(distance)),
    };
    upper.pointer = Some(Pointer { index: i, label: format!("i = {}", run.shown(i)), note });

    let mut title =
        say!(lang, "{0}: {1} {1|comparison|comparisons}" | "{0}：比较 {1} 次", name, Arg::Count(lane.made));
    if lane.made == lane.total {
        title = title.then(lang, say!(lang, "(finished)" | "（结束）"));
    }
    Snapshot { description: title.clone(), title, upper, lower: vec![lower] }
}
