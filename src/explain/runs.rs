//! Every comparison of both algorithms at once: alignment against text position.

use std::ops::Range;

use super::{Context, Parts};
use crate::drawing::block::Block;
use crate::drawing::picture::scale;
use crate::drawing::picture::{INDEX, Look, Scene, TITLE};
use crate::formats::options::Card;
use crate::watch::examples::WORST_CASE;
use crate::words::prose::{Prose, Tone, count, say};

/// The most rows; past it, a row stands for several alignments.
const ROWS: usize = 60;
const LEFT: i32 = 22;
const TOP: i32 = 46;
const LARGEST_SIDE: i32 = 320;

pub(super) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Each row is a position of the pattern, and each square a comparison: hollow if equal, solid if not. Brute force’s rows overlap, because it reads the same text again. KMP’s form a staircase with rows missing."
            | "每行是模式串的一个位置，每格是一次比较：空心表示相等，实心表示失配。暴力匹配的各行互相重叠，因为它在重读主串；KMP 的像一段台阶，还跳过了一些行。"
    ));
    if run.comparisons() == 0 {
        return cx.no_search(parts, &WORST_CASE, Card::Runs);
    }
    let brute = run.brute_force();
    let extent = run.last_frame().i;
    let band = extent.div_ceil(ROWS);
    if band > 1 {
        parts.finding(say!(
            lang,
            "The text is long, so each bar gathers {0} positions and spans all that they compare."
                | "主串较长，这里每条汇总 {0} 个位置，长度是它们比较过的范围。",
            count(band)
        ));
    }
    let width = if cx.is_narrow() { cx.width } else { cx.width / 2 - 12 };
    let side = (width - LEFT).min(LARGEST_SIDE);
    let maps = [
        map(cx, &say!(lang, "Brute force" | "暴力匹配"), extent, side, &|starts| brute.compared(starts)),
        map(cx, &say!(lang, "KMP" | "KMP"), extent, side, &|starts| run.compared(starts)),
    ];
    parts.diagram.push(Block::Group("pair", maps.map(Block::Figure).into()));
    parts
}

/// `compared` gives the text positions compared at a range of alignments.
fn map(
    cx: &Context,
    name: &Prose,
    extent: usize,
    side: i32,
    compared: &dyn Fn(Range<usize>) -> Range<usize>,
) -> Scene {
    let Context { run, lang, .. } = *cx;
    let band = extent.div_ceil(ROWS);
    let cell = (side / extent.div_ceil(band) as i32).clamp(3, 24);
    let side = cell * extent.div_ceil(band) as i32;
    let depth = (run.last_frame().alignment() / band + 2) as i32 * cell + 18;
    let mut scene = Scene::new((LEFT + side + 2).max(170), TOP + depth, name);
    scene.label((Look::LabelStart, Tone::Plain), LEFT, 10, TITLE, name);
    scene.label(
        (Look::LabelStart, Tone::Muted),
        LEFT,
        32,
        INDEX,
        &say!(lang, "text position →" | "主串位置 →"),
    );
    scene.draw((Look::Thin, Tone::Muted), LEFT - 2, TOP - 2, format!("M{} 0H0V{depth}", side + 2));
    scene.label(
        (Look::LabelStart, Tone::Muted),
        LEFT + 4,
        TOP + depth - 8,
        INDEX,
        &say!(lang, "↓ alignment" | "↓ 模式串位置"),
    );
    let mut equal = String::new();
    let mut unequal = String::new();
    let mut gathered = String::new();
    let bar = |x: i32, y: i32, width: i32, height: i32| format!("M{x} {y}h{width}v{height}H{x}z");
    for (row, start) in (0..extent).step_by(band).enumerate() {
        let span = compared(start..start + band);
        let y = row as i32 * cell;
        if band > 1 && !span.is_empty() {
            let from = scale(span.start, extent, side);
            gathered += &bar(from, y, (scale(span.end, extent, side) - from).max(2), cell - 1);
            continue;
        }
        for i in span {
            let squares =
                if run.text.symbols()[i] == run.needle()[i - start] { &mut equal } else { &mut unequal };
            let inner = (cell - 2).max(2);
            *squares += &bar(i as i32 * cell, y, inner, inner);
        }
    }
    scene.draw((Look::Thin, Tone::Equal), LEFT + 1, TOP + 1, equal);
    scene.draw((Look::Solid, Tone::Unequal), LEFT + 1, TOP + 1, unequal);
    scene.draw((Look::Solid, Tone::Plain), LEFT + 1, TOP + 1, gathered);
    scene
}
