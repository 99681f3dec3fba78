//! The table as states and edges, and as a full transition table.

use std::ops::RangeInclusive;

use super::{Context, Parts};
use crate::drawing::block::{Block, Dial, Row};
use crate::drawing::picture::{FAINT, Grid, INDEX, LABEL, Look, PLAIN, Scene, Side, TITLE, compared, window};
use crate::engine::{Event, Pass, Table};
use crate::words::glyph::Glyph;
use crate::words::prose::{Prose, Tone, letter, number, say};

const PITCHES: RangeInclusive<i32> = 44..=70;
const MARGIN: i32 = 16;

const TAPE_LEFT: i32 = 60;
const TAPE_PITCH: i32 = 30;
/// The heights of the text, of the states, and of the whole picture.
const TAPE: i32 = 50;
const Y: i32 = 116;
const HEIGHT: i32 = 242;
const DEEPEST_EDGE: i32 = 130;
/// The most rows of the transition table.
const LETTERS: usize = 6;

/// The state at this step; before the search, the first.
fn state(cx: &Context) -> usize {
    if cx.frame.pass == Pass::Search { cx.frame.j } else { 0 }
}

pub(super) fn states(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Call `j` the state. The expected character follows the forward edge. Any other follows the dashed failure edge, to where the table sends `j`, and is tried again there. Where there is no such edge, the character is passed over and the state is the first again."
            | "把 `j` 看作状态。读入的字符与期望的相同，就沿实线（前进边）前进；否则沿虚线（失败边）回退到数组给出的状态，再比较该字符。没有失败边时，跳过该字符，回到起始状态。"
    ));
    let state = run.notation.pointer(state(cx));
    let first = run.notation.pointer(0);
    let passed = run.is_at_sentinel(&cx.frame).then(|| {
        say!(
            lang,
            "`j` has passed through 0, and both pointers have moved on."
                | "`j` 退到 0 后，两个指针已同时加 1。"
        )
    });
    parts.finding(passed.unwrap_or_default().then(
        lang,
        say!(
            lang,
            "The state is {0}. It starts at {1}, and reaching {2} is a match."
                | "当前状态是 {0}。起始状态是 {1}，到达 {2} 即匹配成功。",
            state,
            first,
            run.notation.pointer(run.m())
        ),
    ));
    parts.diagram.extend(run.has_search().then(|| cx.search_dial()));
    parts.diagram.push(Block::Figure(graph(cx)));
    parts
}

fn graph(cx: &Context) -> Scene {
    let Context { run, lang, .. } = *cx;
    let current = state(cx);
    let grid = Grid::whole(current, run.m() + 1, MARGIN, PITCHES, cx.width - MARGIN);
    let tape = Grid::around(run.position(&cx.frame), run.n(), TAPE_LEFT, TAPE_PITCH, cx.width - MARGIN);
    let description = say!(lang, "States with forward and failure edges" | "状态、前进边和失败边");
    let mut scene = Scene::new(grid.right().max(tape.right()) + MARGIN, HEIGHT, &description);
    draw_tape(cx, &mut scene, &tape);
    scene.overflow(&grid, Y, 0..run.m() + 1);
    for state in grid.visible() {
        let x = grid.x(state);
        draw_forward_edge(cx, &mut scene, &grid, state);
        draw_failure_edge(cx, &mut scene, &grid, state);
        if state == run.m() {
            scene.draw((Look::Thin, Tone::Equal), x, Y, circle(radius(&grid) + 4));
        }
        let paint = if state == current { (Look::Solid, Tone::J) } else { PLAIN };
        let size = if run.m() < 999 { TITLE } else { 11 };
        scene.text(paint, x, Y, size, &number(run.notation.pointer(state))).path = circle(radius(&grid));
    }
    scene.text((Look::Mono, Tone::J), grid.x(current), Y - 32, TITLE, run.notation.pointers.search[1]);
    scene
}

/// The search's event at this step, if it has begun.
fn event(cx: &Context) -> Option<Event> {
    (cx.frame.pass == Pass::Search).then_some(cx.frame.event)
}

fn draw_tape(cx: &Context, scene: &mut Scene, tape: &Grid) {
    let Context { run, lang, .. } = *cx;
    let i = run.position(&cx.frame);
    let paint = |index: usize| match event(cx) {
        Some(Event::Compare { equal }) if index == i => Some(compared(equal)),
        _ if index < i => Some(FAINT),
        _ => Some(PLAIN),
    };
    scene.cells(tape, TAPE, &run.text, 0, &paint);
    scene.overflow(tape, TAPE, 0..run.n());
    if i < run.n() {
        scene.label(
            (Look::LabelEnd, Tone::Muted),
            TAPE_LEFT - MARGIN,
            TAPE,
            LABEL,
            &say!(lang, "text" | "主串"),
        );
        scene.pointer(Tone::I, (tape.x(i), TAPE - 16), Side::Above, 0, "i");
    }
}

fn draw_forward_edge(cx: &Context, scene: &mut Scene, grid: &Grid, from: usize) {
    if from == cx.run.m() {
        return;
    }
    let taken = from == state(cx) && event(cx) == Some(Event::Compare { equal: true });
    let (look, tone) = if taken { (Look::Line, Tone::Equal) } else { (Look::Thin, Tone::Plain) };
    let x = grid.x(from);
    let start = radius(grid) + 2;
    scene.draw((look, tone), x, Y, format!("M{start} 0H{}m-6-4 6 4-6 4", grid.pitch - start - 1));
    scene.text((Look::Mono, tone), x + grid.pitch / 2, Y - 18, 17, &Glyph::of(&cx.run.pattern.at(from)).text);
}

fn draw_failure_edge(cx: &Context, scene: &mut Scene, grid: &Grid, from: usize) {
    let run = cx.run;
    let has_edge = from < Table::Next.len(run.m(), run.find);
    let Some(target) = run.borders.fallback(run.table, from).filter(|_| has_edge) else { return };
    let tone = Tone::Border;
    let look = if event(cx) == Some(Event::Jump { from }) { Look::Line } else { Look::Dotted };
    // It leaves a little left of the state's middle, and arrives as far right of the target's.
    let x = grid.x(from) - 6;
    let y = Y + radius(grid) + 1;
    if target >= grid.first {
        let reach = grid.x(target) + 6 - x;
        let depth = (34 + 20 * (from - target) as i32).min(DEEPEST_EDGE);
        scene.draw((look, tone), x, y, format!("M0 0C0 {depth} {reach} {depth} {reach} 6"));
        scene.draw((Look::Solid, tone), x + reach, y, "M0 0l5 9h-10z");
    } else {
        scene.draw((look, tone), x, y, "M0 0q0 18-14 24");
        scene.number(tone, x - 12, y + 35, INDEX, run.notation.pointer(target));
    }
}

fn radius(grid: &Grid) -> i32 {
    (grid.pitch * 3 / 10).min(18)
}

fn circle(r: i32) -> String {
    format!("M-{r} 0a{r} {r} 0 1 0 {0} 0a{r} {r} 0 1 0-{0} 0", 2 * r)
}

pub(super) fn transitions(cx: &Context) -> Parts {
    let Context { run, lang, frame, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Follow the failure edges in advance for every state and letter, and each character of the text costs exactly one look-up. Sedgewick builds this column by column, from the restart state X: where the automaton would be had it missed the first matched character."
            | "对每个状态和每种字符，预先沿失败边求出最终到达的状态，主串的每个字符就只需查一次转移表。Sedgewick《算法》借助重启状态 X 逐列构造：X 是将已匹配部分去掉首字符后输入自动机所到达的状态。"
    ));
    let current = state(cx);
    let extent = Table::Next.len(run.m(), run.find);
    let reading = run
        .text
        .symbols()
        .get(frame.i)
        .copied()
        .filter(|_| frame.pass == Pass::Search && current < extent && run.comparisons() > 0);
    let look_up = reading.map(|symbol| {
        say!(
            lang,
            "In state {0}, reading {1} leads to state {2}." | "在状态 {0} 读到 {1}，转到状态 {2}。",
            run.notation.pointer(current),
            letter(&run.text, frame.i, Tone::Code),
            run.notation.pointer(run.transition(current, symbol))
        )
    });
    if current < extent {
        parts.finding(look_up.unwrap_or_default().then(lang, column(cx, current)));
    }
    if run.notation.offset != 0 {
        parts.words.push(Block::Note(say!(
            lang,
            "Sedgewick numbers the states from 0. Here they are the values of `j`."
                | "Sedgewick 的状态从 0 编号，这里的状态是 `j` 的值。"
        )));
    }
    let restart = |state: usize| (state > 0).then(|| run.borders.longest(state));
    let cell_width = 16 + 10 * run.m().to_string().len() as i32;
    let states = window(current, ((cx.width - 64) / cell_width).max(3) as usize, extent);
    let heading = |state| {
        Some(Prose::of(if state == current { Tone::J } else { Tone::Code }, run.notation.pointer(state)))
    };
    let mut rows = vec![Row::across(say!(lang, "state" | "状态"), &states, &heading)];
    let alphabet = run.alphabet();
    let spare = alphabet.len().saturating_sub(LETTERS);
    let read = alphabet.iter().position(|&index| Some(run.needle()[index]) == reading);
    let first = cx.picks.letter.unwrap_or(read.unwrap_or(0)).min(spare);
    let letters = alphabet.iter().skip(first).take(LETTERS).map(|&index| Some(index));
    for index in letters.chain([None]) {
        let head = index.map_or_else(
            || say!(lang, "other" | "其他"),
            |index| Prose::of(Tone::Code, letter(&run.pattern, index, Tone::Code)),
        );
        let lit = reading.is_some() && index == read.map(|read| alphabet[read]);
        let cell = |state| {
            let next = index.map_or(0, |index| run.transition(state, run.needle()[index]));
            let tone = match state {
                _ if lit && state == current => Tone::J,
                _ if Some(state) == restart(current) => Tone::Border,
                _ => Tone::Code,
            };
            Some(Prose::of(tone, run.notation.pointer(next)))
        };
        rows.push(Row { lit: lit.then_some(Tone::J), ..Row::across(head, &states, &cell) });
    }
    let x = |state| {
        restart(state).map(|x| {
            Prose::of(if state == current { Tone::Border } else { Tone::Muted }, run.notation.pointer(x))
        })
    };
    rows.push(Row::across(say!(lang, "X" | "X"), &states, &x));
    parts.diagram.extend(run.has_search().then(|| cx.search_dial()));
    parts.diagram.push(Block::Table(rows));
    if spare > 0 {
        let label = say!(
            lang,
            "letters {0}–{1} of {2}" | "第 {0}–{1} 种字符（共 {2} 种）",
            first + 1,
            first + LETTERS,
            alphabet.len()
        );
        parts.diagram.push(Block::Dial { dial: Dial::Letter, label, value: first, most: spare });
    }
    parts.diagram.extend(cx.excerpt(states.len(), extent));
    parts
}

/// How the column of `state` is made.
fn column(cx: &Context, state: usize) -> Prose {
    let Context { run, lang, .. } = *cx;
    let name = |state| run.notation.pointer(state);
    if state == 0 {
        return say!(
            lang,
            "In the first column only {0} leads on, to {1}." | "第一列中只有 {0} 前进到状态 {1}。",
            letter(&run.pattern, 0, Tone::Code),
            name(1)
        );
    }
    let restart = run.borders.longest(state);
    if state == run.m() {
        return say!(
            lang,
            "Column {0}, after a match, is a copy of column X = {1}."
                | "状态 {0} 表示匹配成功，该列复制自 X = {1} 列。",
            name(state),
            name(restart)
        );
    }
    say!(
        lang,
        "Column {0} is a copy of column X = {1}, but for {2}, which leads on to {3}. Then X follows {2}, to {4}."
            | "状态 {0} 的一列复制自 X = {1} 列，仅将 {2} 改为转到 {3}。随后 X 读入 {2}，变为 {4}。",
        name(state),
        name(restart),
        letter(&run.pattern, state, Tone::Code),
        name(state + 1),
        name(run.transition(restart, run.needle()[state]))
    )
}
