//! The card that draws the table as an automaton, with states and edges.

use std::ops::RangeInclusive;

use super::tape::Tape;
use crate::drawing::block::{Block, Dial};
use crate::drawing::picture::{Grid, INDEX, Look, PLAIN, Scene, TITLE, compared};
use crate::engine::{Event, Pass, Step, Table};
use crate::explain::{Context, Parts};
use crate::watch::Run;
use crate::words::glyph::Glyph;
use crate::words::prose::{Prose, Tone, count, letter, number, say};

const PITCHES: RangeInclusive<i32> = 44..=70;
const MARGIN: i32 = 16;

/// The y coordinate of the states, and the height of the whole picture.
const Y: i32 = 116;
const HEIGHT: i32 = 242;
const DEEPEST_EDGE: i32 = 130;

/// The last step of the search, not counting the final step that only states the result.
pub fn last_step_before_result(run: &Run) -> Step {
    run.last_step().previous().expect("step 0 is never the last").max(run.search_step())
}

/// The automaton's state at the current step. Before the search begins, it is the start state.
fn state(cx: &Context) -> usize {
    if cx.frame.pass == Pass::Search { cx.frame.j } else { 0 }
}

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Call `j` the state. The expected character follows the forward edge. Any other character follows the dashed failure edge to the state that the table gives, and is tried again there. If there is no such edge, we skip the character and return to the first state."
            | "把 `j` 看作状态。读入的字符与期望的相同，就沿实线（前进边）前进；否则沿虚线（失败边）回退到数组给出的状态，再比较该字符。没有失败边时，跳过该字符，回到起始状态。"
    ));
    let state = run.notation.pointer(state(cx));
    let first = run.notation.pointer(0);
    parts.finding(happened(cx).then(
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
    parts.diagram.extend(run.has_search().then(|| search_dial(cx)));
    parts.diagram.push(Block::Figure(graph(cx)));
    parts
}

/// Describes what the current step did.
fn happened(cx: &Context) -> Prose {
    let Context { run, lang, frame, .. } = *cx;
    let read = || letter(&run.text, frame.i, Tone::Code);
    match event(cx) {
        _ if run.is_at_sentinel(&frame) => say!(
            lang,
            "`j` has passed through 0, and both pointers have moved on."
                | "`j` 退到 0 后，两个指针已同时加 1。"
        ),
        Some(Event::Compare { equal: true }) => {
            say!(lang, "{0} is the expected character." | "{0} 正是期望的字符。", read())
        }
        Some(Event::Compare { equal: false }) => {
            say!(lang, "{0} is not the expected character." | "{0} 不是期望的字符。", read())
        }
        Some(Event::Jump { from }) => say!(
            lang,
            "The failure edge from {0} has been followed." | "已沿状态 {0} 的失败边回退。",
            run.notation.pointer(from)
        ),
        Some(Event::Shift { .. }) => {
            say!(lang, "With no failure edge, the character is skipped." | "没有失败边，跳过该字符。")
        }
        _ => Prose::default(),
    }
}

fn search_dial(cx: &Context) -> Block {
    let first = cx.run.search_step();
    let last = last_step_before_result(cx.run);
    let value = cx.frame.step.clamp(first, last).number() - first.number();
    let label = say!(cx.lang, "search step {0}" | "匹配的第 {0} 步", count(value));
    Block::Dial { dial: Dial::SearchStep, label, value, most: last.number() - first.number() }
}

fn graph(cx: &Context) -> Scene {
    let Context { run, lang, .. } = *cx;
    let current = state(cx);
    let grid = Grid::whole(current, run.m() + 1, MARGIN, PITCHES, cx.width - MARGIN);
    let tape = Tape::new(cx, run.position(&cx.frame));
    let description = say!(lang, "States with forward and failure edges" | "状态、前进边和失败边");
    let mut scene = Scene::new(tape.width().max(grid.right() + MARGIN), HEIGHT, &description);
    let read = if let Some(Event::Compare { equal }) = event(cx) { compared(equal) } else { PLAIN };
    tape.draw(&mut scene, read);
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
    if let Some(Event::Jump { from }) = event(cx)
        && !grid.visible().contains(&from)
    {
        draw_arrival(cx, &mut scene, &grid, from);
    }
    scene.text((Look::Mono, Tone::J), grid.x(current), Y - 32, TITLE, run.notation.pointers.search[1]);
    scene
}

/// The search's event at this step, if it has begun.
fn event(cx: &Context) -> Option<Event> {
    (cx.frame.pass == Pass::Search).then_some(cx.frame.event)
}

fn draw_forward_edge(cx: &Context, scene: &mut Scene, grid: &Grid, from: usize) {
    if !grid.visible().contains(&(from + 1)) {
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
    // The edge starts a little left of the state's centre, and ends the same distance right of the target's.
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

/// Draws the end of the failure edge that was just taken, when the edge starts at a state outside the
/// picture.
fn draw_arrival(cx: &Context, scene: &mut Scene, grid: &Grid, from: usize) {
    let (x, y) = (grid.x(state(cx)) + 6, Y + radius(grid) + 1);
    let (reach, depth) = (grid.right() - x - MARGIN, DEEPEST_EDGE * 2 / 3);
    scene.draw((Look::Line, Tone::Border), x, y, format!("M0 6Q0 {depth} {reach} {depth}"));
    scene.draw((Look::Solid, Tone::Border), x, y, "M0 0l5 9h-10z");
    scene.number(Tone::Border, x + reach + MARGIN, y + depth, INDEX, cx.run.notation.pointer(from));
}

fn radius(grid: &Grid) -> i32 {
    (grid.pitch * 3 / 10).min(18)
}

fn circle(r: i32) -> String {
    format!("M-{r} 0a{r} {r} 0 1 0 {0} 0a{r} {r} 0 1 0-{0} 0", 2 * r)
}
