//! The card that shows the pattern's smallest period, by cutting the pattern into blocks of that length.

use crate::drawing::block::Block;
use crate::drawing::picture::{BORDER, GHOST, Grid, LABEL, Look, PLAIN, Scene};
use crate::explain::{Context, Parts};
use crate::formats::options::Card;
use crate::watch::examples::REPEATED;
use crate::words::prose::{Prose, Tone, count, quote, say};

/// The y coordinates of the two rows of cells.
const UPPER: i32 = 52;
const LOWER: i32 = 100;

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Slide the pattern along itself until its longest border lines up. The distance is its smallest period: every character equals the one that far back. The pattern is one repeated block if and only if it has a border and the period divides its length (LeetCode 459)."
            | "把模式串相对自身右移，直到最长相等前后缀对齐，移动的距离就是最小周期：相距一个周期的两个字符总是相同。模式串由某个子串重复多次构成，当且仅当它有相等的前后缀，且最小周期能整除串长（力扣第 459 题）。"
    ));
    let m = run.m();
    let period = run.borders.period();
    let block = quote(&run.pattern, 0..period, Tone::Code);
    let verdict = if run.borders.is_repeated_block() {
        say!(lang, "It is {0} written {1} times." | "它由 {0} 重复 {1} 次构成。", block, count(m / period))
    } else if period == m {
        say!(
            lang,
            "With no border, it is not a repeated block." | "它没有相等的前后缀，所以不能由子串重复构成。"
        )
    } else {
        say!(
            lang,
            "{0} does not divide {1}, so the last block is incomplete: the pattern is not a repeated block."
                | "{0} 不能整除 {1}，最后一段不完整，所以它不能由子串重复构成。",
            period,
            m
        )
    };
    parts.finding(
        say!(
            lang,
            "The whole pattern’s longest border has length {1} ({3}), so the period is {0} − {1} = {2}."
                | "整个模式串的最长相等前后缀长度是 {1}（{3}），所以最小周期是 {0} − {1} = {2}。",
            m,
            m - period,
            period,
            &source(cx)
        )
        .then(lang, verdict),
    );
    if !run.borders.is_repeated_block() {
        parts.words.push(cx.offer(&REPEATED, Card::Period));
    }

    let tiled = m.next_multiple_of(period);
    let grid = Grid::whole(period, tiled, 16, 22..=if m > 12 { 28 } else { 38 }, cx.width - 16);
    let mut scene = Scene::new(
        (grid.right() + 16).max(200),
        LOWER + 50,
        &say!(lang, "The pattern cut into blocks of one period" | "按周期分段的模式串"),
    );
    scene.cells(&grid, UPPER, &run.pattern, 0, &|index| Some(if index < period { PLAIN } else { BORDER }));
    scene.cells(&grid, UPPER, &run.pattern, tiled - period, &|index| {
        (tiled - period + index >= m && index < period).then_some(GHOST)
    });
    scene.overflow(&grid, UPPER, 0..tiled);
    for tile in grid.first / period..grid.visible().end.div_ceil(period) {
        if let Some(x) = scene.bracket(&grid, UPPER - 27, tile * period..(tile + 1) * period, 5, Tone::Plain)
        {
            scene.number(Tone::Muted, x, UPPER - 41, LABEL, tile as i32 + 1);
        }
    }
    scene.cells(&grid, LOWER, &run.pattern, period, &|index| (index < m - period).then_some(BORDER));
    if let Some(x) = scene.bracket(&grid, LOWER + 24, period..m, -4, Tone::Border) {
        scene.label(
            (Look::Label, Tone::Border),
            x,
            LOWER + 39,
            LABEL,
            &say!(lang, "moved {0} →" | "右移 {0} →", period),
        );
    }
    parts.diagram.push(Block::Figure(scene));
    parts
}

/// Says which table entry gives the length of the whole pattern's longest border.
fn source(cx: &Context) -> Prose {
    let Context { run, lang, .. } = *cx;
    let notation = run.notation.plain;
    let entry = &notation.lookup(&run.borders, run.m());
    let value = match notation.offset {
        0 => entry.clone(),
        1 => say!(lang, "{0}, minus 1" | "{0}，再减 1", entry),
        _ => say!(lang, "{0}, plus 1" | "{0}，再加 1", entry),
    };
    if notation.table.is_inclusive() {
        value
    } else {
        say!(lang, "one entry past the pattern’s end: {0}" | "多求一项得 {0}", &value)
    }
}
