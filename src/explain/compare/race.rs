//! The race: KMP and another algorithm run side by side. At each tick, each of them makes one comparison.

use std::ops::Range;

use crate::algorithms::Record;
use crate::drawing::block::Block;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{
    BORDER, EQUAL, FAINT, INDEX, LABEL, Look, PLAIN, Scene, TITLE, scale, text_width, window,
};
use crate::drawing::snapshot::{Row, Ruler, Snapshot};
use crate::drawing::stage::{Band, Layout, Naming, Needs, Space, Stage, name_width};
use crate::explain::{Context, Parts};
use crate::formats::options::Card;
use crate::watch::Run;
use crate::watch::examples::WORST_CASE;
use crate::words::prose::{Arg, Lang, Prose, Tone, count, say};

const NUMBERED: Layout = Layout {
    upper: &[Band::Pointer, Band::Ruler, Band::Cells],
    gap: 22,
    lower: &[Band::Cells, Band::Bracket],
    naming: Naming::Title,
    hooked: false,
};
/// The layout of a lane with no row of indices, because it shares that of the lane above.
const UNNUMBERED: Layout = Layout { upper: &[Band::Pointer, Band::Cells], lower: &[Band::Cells], ..NUMBERED };
const SPACE: Space = Space { width: 0, height: i32::MAX, smallest: 24, named: 30, usual: 32, largest: 40 };

/// The number of ticks until both algorithms have finished.
pub fn length(run: &Run, rival: Option<&dyn Record>) -> u64 {
    let other = rival.map_or_else(|| run.brute_force().comparisons(), |it| it.totals().comparisons as u64);
    other.max(run.comparisons() as u64)
}

/// KMP's `i` at `tick`.
pub fn position(run: &Run, tick: u64) -> usize {
    Lane::kmp(run, tick).pair.0
}

/// The tick at which KMP leaves `position`.
pub fn tick_at(run: &Run, position: usize) -> u64 {
    run.frame(run.step_at(position)).comparisons as u64
}

/// The state of one algorithm at one tick.
struct Lane {
    made: u64,
    total: u64,
    /// The `i` and `j` of its latest comparison.
    pair: (usize, usize),
    /// The `i` of the comparison before that.
    previous: usize,
    /// How many characters at this alignment the algorithm knew to be equal without comparing them.
    known: usize,
    /// The characters at this alignment that earlier comparisons have found equal.
    equal: Range<usize>,
}

impl Lane {
    fn new(tick: u64, total: u64, pair: &dyn Fn(u64) -> Option<(usize, usize)>) -> Self {
        let made = tick.min(total);
        let back = |by: u64| made.checked_sub(by).and_then(pair).unwrap_or_default();
        Self { made, total, pair: back(1), previous: back(2).0, known: 0, equal: 0..back(1).1 }
    }

    fn rival(rival: &dyn Record, tick: u64) -> Self {
        let total = rival.totals().comparisons as u64;
        let made = tick.min(total);
        let Some(step) = (made as usize).checked_sub(1).and_then(|index| rival.comparison_step(index)) else {
            return Self::new(0, total, &|_| None);
        };
        let hooks = rival.hooks(step);
        let row = rival.alignment(hooks.alignments - 1, step);
        let earlier = if hooks.j == row.equal.start {
            hooks.j + 1..row.equal.end
        } else {
            row.equal.start..hooks.j.max(row.equal.start)
        };
        let equal = if row.failed.is_some() { row.equal } else { earlier };
        Self { made, total, pair: (hooks.i, hooks.j), previous: 0, known: row.known, equal }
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

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    cx.rival.map_or_else(|| against_brute_force(cx), |rival| against(cx, rival))
}

fn against(cx: &Context, rival: &dyn Record) -> Parts {
    let Context { run, lang, tick, .. } = *cx;
    let name = &cx.rival_name();
    let mut parts = Parts::about(say!(
        lang,
        "Each press makes one comparison of two letters in each algorithm. Looking up a table or a hash is not counted."
            | "每按一次，两种算法各比较一对字符。查表和比较哈希值不计入。"
    ));
    if run.comparisons() == 0 {
        return cx.no_search(parts, &WORST_CASE, Card::Race);
    }
    let lanes = [Lane::rival(rival, tick), Lane::kmp(run, tick)];
    let [other, kmp] = lanes.each_ref().map(|lane| run.shown(lane.pair.0));
    let finding = match lanes.each_ref().map(|lane| lane.made == lane.total) {
        _ if tick == 0 => say!(lang, "Press Next to start both." | "点“下一步”，两种算法同时开始。"),
        [true, _] if rival.is_cut() => say!(
            lang,
            "{0} is cut here, after {1} comparisons, before it has finished."
                | "{0} 已比较 {1} 次，还没有结束，演示到此截止。",
            name,
            Arg::Count(lanes[0].total)
        ),
        [true, true] => say!(
            lang,
            "Both have finished: {0} after {1} {1|comparison|comparisons}, KMP after {2}."
                | "两种算法均已结束：{0} 比较 {1} 次，KMP 比较 {2} 次。",
            name,
            Arg::Count(lanes[0].total),
            Arg::Count(lanes[1].total)
        ),
        [true, false] => say!(
            lang,
            "{0} has finished. KMP is still at {1}." | "{0} 已经结束，KMP 还在位置 {1}。",
            name,
            kmp
        ),
        [false, true] => say!(
            lang,
            "KMP has finished. {0} is still at {1}." | "KMP 已经结束，{0} 还在位置 {1}。",
            name,
            other
        ),
        [false, false] => say!(
            lang,
            "{0} compares text position {1}, and KMP compares position {2}."
                | "{0} 正在比较主串位置 {1}，KMP 正在比较位置 {2}。",
            name,
            other,
            kmp
        ),
    };
    parts.diagram.push(Block::Figure(draw(cx, &lanes, &finding)));
    parts.finding(finding);
    parts
}

fn against_brute_force(cx: &Context) -> Parts {
    let Context { run, lang, tick, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Each press makes one comparison in each algorithm. After a mismatch, brute force starts again one place further right. KMP’s `i` never goes back."
            | "每按一次，两种算法各比较一次。失配后，暴力匹配把模式串右移一位，从头重新比较，已比较过的主串字符要重新比较；KMP 的 `i` 从不回退。"
    ));
    if run.comparisons() == 0 {
        return cx.no_search(parts, &WORST_CASE, Card::Race);
    }
    let brute = run.brute_force();
    let lanes = [Lane::new(tick, brute.comparisons(), &|index| brute.pair(index)), Lane::kmp(run, tick)];
    let brute_i = run.shown(lanes[0].pair.0);
    let kmp_i = run.shown(lanes[1].pair.0);
    let (i, j) = lanes[0].pair;
    let will_go_back = j > 1 && run.text.symbols()[i] != run.needle()[j];
    let finding = match lanes.each_ref().map(|lane| lane.made == lane.total) {
        _ if tick == 0 => say!(lang, "Press Next to start both." | "点“下一步”，两种算法同时开始。"),
        [true, true] => say!(
            lang,
            "Both have finished: brute force after {0} {0|comparison|comparisons}, KMP after {1}."
                | "两种算法均已结束：暴力匹配比较 {0} 次，KMP 比较 {1} 次。",
            Arg::Count(lanes[0].total),
            Arg::Count(lanes[1].total)
        ),
        [false, true] => say!(
            lang,
            "KMP has finished. Brute force is still at {0}." | "KMP 已经结束，暴力匹配还在位置 {0}。",
            brute_i
        ),
        [true, false] => say!(
            lang,
            "Brute force has finished: it stops once the pattern no longer fits. KMP continues to the end."
                | "暴力匹配已经结束：主串剩余长度不足即停。KMP 会一直扫描到末尾。"
        ),
        _ if lanes[0].retreat() > 0 => say!(
            lang,
            "Brute force goes back to {0}, to read again what it has already seen. KMP is at {1}."
                | "暴力匹配回退到位置 {0}，重新比较已扫描过的字符；KMP 在位置 {1}。",
            brute_i,
            kmp_i
        ),
        _ if will_go_back => say!(
            lang,
            "Brute force fails at {0}, and will start again from {1}. KMP compares position {2}."
                | "暴力匹配在位置 {0} 失配，将从位置 {1} 重新比较；KMP 正在比较位置 {2}。",
            brute_i,
            run.shown(i - j + 1),
            kmp_i
        ),
        _ => say!(
            lang,
            "Brute force compares text position {0}, and KMP compares position {1}."
                | "暴力匹配正在比较主串位置 {0}，KMP 正在比较位置 {1}。",
            brute_i,
            kmp_i
        ),
    };
    parts.diagram.push(Block::Figure(draw(cx, &lanes, &finding)));
    parts.finding(finding);
    parts
}

/// Draws both lanes. They show the same columns, unless the two pointers are too far apart to fit in one
/// window.
fn draw(cx: &Context, lanes: &[Lane; 2], description: &Prose) -> Scene {
    let Context { run, lang, tick, .. } = *cx;
    let names = [cx.rival_name(), say!(lang, "KMP" | "KMP")];
    let widest = count_label(lang, length(run, cx.rival).max(2)).plain();
    let needs = Needs {
        columns: run.n(),
        wanted: run.n(),
        names: name_width(&widest, LABEL).max(name_width(&names[0].plain(), TITLE)),
    };
    let stage = Stage::fit(NUMBERED, needs, Space { width: cx.width, ..SPACE });
    let columns = stage.grid.columns;
    let is_whole = columns == run.n();
    let [rival_i, kmp_i] = lanes.each_ref().map(|lane| lane.pair.0);
    // One extra column on each side keeps the pointers' labels from being cut off.
    let together = rival_i.abs_diff(kmp_i) + 2 < columns;
    let first = |own: usize| match together {
        true => ((rival_i + kmp_i) / 2).saturating_sub(columns / 2).min(run.n() - columns),
        false => window(own, columns, run.n()).start,
    };
    let second = if is_whole { UNNUMBERED } else { NUMBERED };
    let stages = [stage.at_column(first(rival_i)), Stage { layout: second, ..stage }.at_column(first(kmp_i))];

    let keyframe = |shows_result: bool| {
        let mut scenes =
            Vec::from_iter((!is_whole).then(|| overview(run, [rival_i, kmp_i], &names, stage.width)));
        for ((lane, name), stage) in lanes.iter().zip(&names).zip(stages) {
            let has_stopped = lane.made < tick.min(length(run, cx.rival));
            let mut snapshot = snapshot(cx, lane, name, shows_result || has_stopped);
            if stage.layout.upper.contains(&Band::Ruler) {
                snapshot.upper.ruler =
                    Some(Ruler { len: run.n(), first_index: run.notation.first_index, current: None });
            }
            scenes.push(stage.draw(&snapshot, description));
        }
        Scene::stacked(scenes, description)
    };
    let pace = if lanes[0].retreat() > 0 { Pace::Slide } else { Pace::Move };
    Scene::played(tick, vec![(keyframe(false), pace), (keyframe(true), Pace::Glance)])
}

fn count_label(lang: Lang, made: u64) -> Prose {
    say!(lang, "{0} {0|comparison|comparisons}" | "比较 {0} 次", Arg::Count(made))
}

/// Draws a lane with its pointer at the latest comparison.
fn snapshot<'a>(cx: &Context<'a>, lane: &Lane, name: &Prose, shows_result: bool) -> Snapshot<'a> {
    let Context { run, lang, .. } = *cx;
    let (i, j) = lane.pair;
    let mut upper = Row::new(name.clone(), &run.text, 0);
    upper.paint(0..i - j, FAINT);
    upper.paint_from(i - j, PLAIN);
    let is_going_back = !shows_result && lane.retreat() > 0;
    let pointer =
        upper.point(i, if is_going_back { "i".to_owned() } else { format!("i = {}", run.shown(i)) });
    if shows_result && lane.made == lane.total {
        pointer.note = Some((say!(lang, "finished" | "结束"), Tone::Plain));
    } else if shows_result && lane.retreat() > 0 {
        pointer.source = Some(lane.previous);
        pointer.note = Some((say!(lang, "back {0}" | "回退 {0}", count(lane.retreat())), Tone::I));
    }
    let made = if shows_result { lane.made } else { lane.made.saturating_sub(1) };
    let mut lower = Row::new(count_label(lang, made), &run.pattern, i - j);
    lower.paint_from(0, PLAIN);

    let mut snapshot = Snapshot::new(upper, vec![lower]);
    snapshot.paint_pairs(lane.equal.clone(), EQUAL);
    snapshot.paint_pairs(0..lane.known, BORDER);
    if shows_result && lane.made > 0 {
        snapshot.compare(j, run.text.symbols()[i] == run.needle()[j]);
    }
    snapshot
}

/// Draws the whole text as a line, with the other algorithm's position marked above it and KMP's below.
fn overview(run: &Run, positions: [usize; 2], names: &[Prose; 2], width: i32) -> Scene {
    const LINE: i32 = 26;
    const MARGIN: i32 = 8;
    let mut scene = Scene::new(width, 2 * LINE + MARGIN, &Prose::default());
    scene.draw((Look::Thin, Tone::Muted), MARGIN, LINE, format!("M0-4v8m0-4H{}m0-4v8", width - 2 * MARGIN));
    let marks = [("M0 0l-5-9h10z", LINE - 18), ("M0 0l-5 9h10z", LINE + 18)];
    for ((position, name), (triangle, y)) in positions.into_iter().zip(names).zip(marks) {
        let x = MARGIN + scale(position, run.n() - 1, width - 2 * MARGIN);
        let half = text_width(&name.plain(), INDEX) / 2;
        scene.draw((Look::Solid, Tone::I), x, LINE, triangle);
        scene.label((Look::Label, Tone::Muted), x.clamp(half, width - half), y, INDEX, name);
    }
    scene
}
