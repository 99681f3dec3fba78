//! The table as states and edges, and as a full transition table.

use super::{Context, Parts};
use crate::drawing::block::{Block, Dial, Row};
use crate::drawing::picture::{EQUAL, FAINT, Grid, Look, PLAIN, Scene, UNEQUAL, window};
use crate::engine::{Event, Pass, Table};
use crate::words::glyph::Glyph;
use crate::words::prose::{Prose, Tone, letter, say};

const PITCH: i32 = 70;
const TAPE: i32 = 50;
const Y: i32 = 116;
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
            | "把 `j` 看作状态。读到期望的字符，就沿实线前进；否则沿虚线退到查表得到的位置，再用同一个字符试。没有虚线可走时，放弃这个字符，回到起始状态。"
    ));
    let (state, first) = (run.shown(state(cx)), run.notation.first_index);
    parts.finding(say!(
        lang,
        "The state is {0}. It starts at {1}, and reaching {2} is a match."
            | "当前状态是 {0}。起始状态是 {1}，到达 {2} 即匹配成功。",
        state,
        first,
        run.shown(run.m())
    ));
    parts.diagram.extend(run.has_search().then(|| cx.search_dial()));
    parts.diagram.push(Block::Figure(graph(cx)));
    parts
}

fn graph(cx: &Context) -> Scene {
    let Context { run, frame, .. } = *cx;
    let (m, current) = (run.m(), state(cx));
    let grid = Grid::around(current, m + 1, 16, PITCH, cx.width - 16);
    let i = if frame.pass == Pass::Search { frame.i } else { 0 };
    let tape = Grid::around(i, run.n(), 60, 30, cx.width - 16);
    let mut scene = Scene::new(
        grid.right().max(tape.right()) + 16,
        Y + 126,
        &say!(cx.lang, "States with forward and failure edges" | "状态、前进边和失败边"),
    );
    let paint = |index: usize| match frame.event {
        Event::Compare { equal } if index == i && frame.pass == Pass::Search => {
            if equal {
                EQUAL
            } else {
                UNEQUAL
            }
        }
        _ if index < i => FAINT,
        _ => PLAIN,
    };
    scene.cells(&tape, TAPE, &run.text, 0, &|index| Some(paint(index)));
    scene.overflow(&tape, TAPE, 0..run.n());
    if i < run.n() {
        scene.label((Look::LabelEnd, Tone::Muted), 44, TAPE, 14, &say!(cx.lang, "text" | "主串"));
        scene.pointer(Tone::I, tape.x(i), TAPE - 16, 1, "i");
    }
    scene.overflow(&grid, Y, 0..m + 1);
    for state in grid.visible() {
        let x = grid.x(state);
        if state < m {
            let taken = frame.pass == Pass::Search
                && frame.event == Event::Compare { equal: true }
                && state == current;
            let paint = if taken { (Look::Line, Tone::Equal) } else { (Look::Thin, Tone::Plain) };
            scene.draw(paint, x, Y, "M20 0H49m-6-4 6 4-6 4", &[]);
            scene.text(
                (Look::Mono, paint.1),
                x + PITCH / 2,
                Y - 18,
                17,
                &Glyph::of(&run.pattern.at(state)).text,
            );
        }
        let has_edge = state < Table::Next.len(m, run.find);
        if let Some(target) = run.borders.fallback(run.table, state).filter(|_| has_edge) {
            let taken = frame.pass == Pass::Search && frame.event == Event::Jump { from: state };
            let (look, tone) = (if taken { Look::Line } else { Look::Dotted }, Tone::Border);
            if target >= grid.first {
                let (reach, depth) = (grid.x(target) - x + 12, (34 + 20 * (state - target) as i32).min(130));
                scene.draw((look, tone), x - 6, Y + 19, "M0 0C0 # # # # 6", &[depth, reach, depth, reach]);
                scene.draw((Look::Solid, tone), x - 6 + reach, Y + 19, "M0 0l5 9h-10z", &[]);
            } else {
                scene.draw((look, tone), x - 6, Y + 19, "M0 0q0 18-14 24", &[]);
                scene.number(tone, x - 18, Y + 54, 13, run.shown(target).number());
            }
        }
        let circle = "M-# 0a# # 0 1 0 # 0a# # 0 1 0-# 0";
        let radii = |r| [r, r, r, 2 * r, r, r, 2 * r];
        if state == m {
            scene.draw((Look::Thin, Tone::Equal), x, Y, circle, &radii(22));
        }
        let shape = scene.draw(
            if state == current { (Look::Solid, Tone::J) } else { PLAIN },
            x,
            Y,
            circle,
            &radii(18),
        );
        (shape.text, shape.size) = (run.shown(state).to_string(), if m < 999 { 16 } else { 11 });
    }
    scene.text((Look::Mono, Tone::J), grid.x(current), Y - 32, 16, "j");
    scene
}

pub(super) fn transitions(cx: &Context) -> Parts {
    let Context { run, lang, frame, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Follow the failure edges in advance for every state and letter, and each character of the text costs exactly one look-up. The price is a row for each letter, where KMP’s table needs one row in all."
            | "如果对每个状态、每个字母都事先把失败边走完，主串的每个字符就只需查一次表。代价是每个字母占一行，而 KMP 的表总共只要一行。"
    ));
    let current = state(cx);
    let extent = Table::Next.len(run.m(), run.find);
    let reading = run
        .text
        .symbols()
        .get(frame.i)
        .copied()
        .filter(|_| frame.pass == Pass::Search && current < extent && run.comparisons() > 0);
    if let Some(symbol) = reading {
        parts.finding(say!(
            lang,
            "In state {0}, reading {1} leads to state {2}." | "在状态 {0} 读到 {1}，转到状态 {2}。",
            run.shown(current),
            letter(&run.text, frame.i, Tone::Code),
            run.shown(run.transition(current, symbol))
        ));
    }
    let cell_width = 16 + 10 * run.m().to_string().len() as i32;
    let states = window(current, ((cx.width - 64) / cell_width).max(3) as usize, extent);
    let heading =
        |state| Some(Prose::of(if state == current { Tone::J } else { Tone::Code }, run.shown(state)));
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
            Some(Prose::of(if lit && state == current { Tone::J } else { Tone::Code }, run.shown(next)))
        };
        rows.push(Row { lit: lit.then_some(Tone::J), ..Row::across(head, &states, &cell) });
    }
    parts.diagram.extend(run.has_search().then(|| cx.search_dial()));
    parts.diagram.push(Block::Table(rows));
    if spare > 0 {
        let label = say!(
            lang,
            "letters {0}–{1} of {2}" | "第 {0}–{1} 个字母（共 {2}）",
            first + 1,
            first + LETTERS,
            alphabet.len()
        );
        parts.diagram.push(Block::Dial { dial: Dial::Letter, label, value: first, most: spare });
    }
    parts.diagram.extend(cx.excerpt(states.len(), extent));
    parts
}
