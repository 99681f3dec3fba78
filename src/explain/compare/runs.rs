//! The card that plots every comparison of both algorithms, with a row for each alignment and a column for
//! each text position.

use std::cmp::Reverse;
use std::ops::Range;

use crate::drawing::block::Block;
use crate::drawing::picture::{INDEX, Look, Scene, TITLE};
use crate::explain::{Context, Parts};
use crate::formats::options::Card;
use crate::watch::Run;
use crate::watch::examples::WORST_CASE;
use crate::words::prose::{Prose, Tone, say};

/// The largest number of text positions that are drawn. For a longer run, only a range of this length is
/// shown.
const STRETCH: usize = 48;
const LEFT: i32 = 22;
const TOP: i32 = 46;
const LARGEST_SIDE: i32 = 320;

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Each row is a position of the pattern, and each square a comparison: hollow if equal, solid if not. Squares in one column read the same character again. KMP does that only after a mismatch, and its rows never start to the left of where the row above ended."
            | "每行是一趟匹配，每格是一次比较：空心表示相等，实心表示失配。同一列有几格，主串的该字符就被比较了几次。KMP 只会重复比较失配的字符，每一趟的起点都不在上一趟终点的左侧。"
    ));
    if run.comparisons() == 0 {
        return cx.no_search(parts, &WORST_CASE, Card::Runs);
    }
    let brute = run.brute_force();
    let extent = run.last_frame().i;
    let stretch = busiest(run, extent);
    if stretch.len() < extent {
        parts.finding(say!(
            lang,
            "The run is long, so this is the part where brute force compares most: positions {0} to {1}."
                | "整个过程较长，这里只画出暴力匹配比较次数最多的一段：位置 {0} 到 {1}。",
            run.shown(stretch.start),
            run.shown(stretch.end - 1)
        ));
    }
    let width = if cx.is_narrow() { cx.width } else { cx.width / 2 - 12 };
    let side = (width - LEFT).min(LARGEST_SIDE);
    let maps = [
        map(cx, &cx.rival_name(), &stretch, side, &|start| {
            cx.rival.map_or_else(|| brute.compared(start), |it| it.compared(start))
        }),
        map(cx, &say!(lang, "KMP" | "KMP"), &stretch, side, &|start| run.compared(start)),
    ];
    parts.diagram.push(Block::Group("pair", maps.map(Block::Figure).into()));
    parts
}

/// Splits the text before `extent` into ranges of `STRETCH` positions, and returns the one in which brute
/// force makes the most comparisons. The first range wins a tie.
fn busiest(run: &Run, extent: usize) -> Range<usize> {
    let brute = run.brute_force();
    let cost = |start: usize| {
        (start..brute.alignments().min(start + STRETCH)).map(|start| brute.cost(start)).sum::<usize>()
    };
    let starts = (0..=extent.saturating_sub(STRETCH)).step_by(STRETCH);
    let start = starts.min_by_key(|&start| Reverse(cost(start))).expect("there is a first stretch");
    start..extent.min(start + STRETCH)
}

/// Draws one algorithm's comparisons. `compared` gives the text positions that it compares at an alignment.
fn map(
    cx: &Context,
    name: &Prose,
    stretch: &Range<usize>,
    side: i32,
    compared: &dyn Fn(usize) -> Range<usize>,
) -> Scene {
    let Context { run, lang, .. } = *cx;
    let cell = (side / stretch.len() as i32).clamp(3, 24);
    let side = cell * stretch.len() as i32;
    let rows = (run.last_frame().alignment() + 1).saturating_sub(stretch.start).min(stretch.len());
    let depth = (rows as i32 + 1) * cell + 18;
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
        TOP + depth - 9,
        INDEX,
        &say!(lang, "↓ alignment" | "↓ 模式串位置"),
    );
    let mut equal = String::new();
    let mut unequal = String::new();
    let inner = (cell - 2).max(2);
    let place = |position: usize| (position - stretch.start) as i32 * cell;
    for start in stretch.clone() {
        for i in compared(start).take_while(|&i| i < stretch.end) {
            let squares =
                if run.text.symbols()[i] == run.needle()[i - start] { &mut equal } else { &mut unequal };
            *squares += &format!("M{} {}h{inner}v{inner}h-{inner}z", place(i), place(start));
        }
    }
    scene.draw((Look::Thin, Tone::Equal), LEFT + 1, TOP + 1, equal);
    scene.draw((Look::Solid, Tone::Unequal), LEFT + 1, TOP + 1, unequal);
    scene
}
