//! Every comparison of both algorithms at once: alignment against text position.

use std::ops::Range;

use super::{Context, Parts};
use crate::drawing::block::Block;
use crate::drawing::picture::{Look, Scene};
use crate::formats::options::Card;
use crate::watch::examples::WORST_CASE;
use crate::watch::timeline::scale;
use crate::words::prose::{Prose, Tone, count, say};

/// The most rows; past it, a row stands for several alignments.
const ROWS: usize = 60;
const LEFT: i32 = 22;
const TOP: i32 = 46;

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
    let side = (if cx.is_narrow() { cx.width } else { cx.width / 2 - 12 } - LEFT).min(320);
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
    scene.label((Look::LabelStart, Tone::Plain), LEFT, 10, 16, name);
    scene.label((Look::LabelStart, Tone::Muted), LEFT, 32, 13, &say!(lang, "text position →" | "主串位置 →"));
    scene.draw((Look::Thin, Tone::Muted), LEFT - 2, TOP - 2, "M# 0H0V#", &[side + 2, depth]);
    scene.label(
        (Look::LabelStart, Tone::Muted),
        LEFT + 4,
        TOP + depth - 8,
        13,
        &say!(lang, "↓ alignment" | "↓ 模式串位置"),
    );
    // The outlines of equal, unequal and gathered comparisons.
    let mut boxes = [Vec::new(), Vec::new(), Vec::new()];
    for (row, start) in (0..extent).step_by(band).enumerate() {
        let (span, y) = (compared(start..start + band), row as i32 * cell);
        if band > 1 && !span.is_empty() {
            let (from, to) = (scale(span.start, extent, side), scale(span.end, extent, side));
            boxes[2].extend([from, y, (to - from).max(2), cell - 1, from]);
            continue;
        }
        for i in span {
            let (x, inner) = (i as i32 * cell, (cell - 2).max(2));
            boxes[usize::from(run.text.symbols()[i] != run.needle()[i - start])]
                .extend([x, y, inner, inner, x]);
        }
    }
    for (numbers, paint) in boxes.iter().zip([
        (Look::Thin, Tone::Equal),
        (Look::Solid, Tone::Unequal),
        (Look::Solid, Tone::Plain),
    ]) {
        scene.draw(paint, LEFT + 1, TOP + 1, &"M# #h#v#H#z".repeat(numbers.len() / 5), numbers);
    }
    scene
}
