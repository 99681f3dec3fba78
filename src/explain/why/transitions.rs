//! The automaton as a full transition table.

use super::tape::Tape;
use crate::drawing::block::{Block, Dial, Row};
use crate::drawing::picture::{Look, Scene, window};
use crate::engine::Table;
use crate::explain::{Context, Parts};
use crate::words::prose::{Prose, Tone, count, letter, say};

/// The largest number of letters that get a row in the table. A slide shows fewer, to leave space for the
/// text.
const LETTERS: usize = 6;
const SLIDE_LETTERS: usize = 4;

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, frame, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Work out the next state for every state and letter in advance. Then each character costs one look-up. Sedgewick’s restart state X is the state reached by reading the matched part without its first letter."
            | "对每个状态和每种字符，预先求出下一个状态，主串的每个字符就只需查一次转移表。Sedgewick《算法》中的重启状态 X，是已匹配部分去掉首字符后所到达的状态。"
    ));
    let position = run.last_read().map(|last| run.position(&frame).min(last));
    let current = position.map_or(0, |position| run.state_at(position));
    let extent = Table::Next.len(run.m(), run.find);
    let reading = position.map(|position| run.text.symbols()[position]);
    let found = position.map(|position| look_up(cx, position));
    parts.finding(found.unwrap_or_default().then(lang, column(cx, current)));
    if run.notation.offset != 0 {
        parts.words.push(Block::Note(say!(
            lang,
            "Sedgewick numbers the states from 0. Here they are the values of `j`."
                | "Sedgewick 的状态从 0 编号，这里的状态是 `j` 的值。"
        )));
    }
    let restart = |state: usize| (state > 0).then(|| run.borders.longest(state));
    let cell_width = 16 + 10 * run.m().to_string().len() as i32;
    let states = window(current, ((cx.width - 96) / cell_width).max(3) as usize, extent);
    let heading = |state| {
        Some(Prose::of(if state == current { Tone::J } else { Tone::Code }, run.notation.pointer(state)))
    };
    let expected =
        |state| (state < run.m()).then(|| Prose::of(Tone::Muted, letter(&run.pattern, state, Tone::Muted)));
    let mut rows = vec![
        Row::across(say!(lang, "state" | "状态"), &states, &heading),
        Row::across(say!(lang, "pattern" | "模式串"), &states, &expected),
    ];
    let alphabet = run.alphabet();
    let shown = if cx.options.present { SLIDE_LETTERS } else { LETTERS };
    let hidden_letters = alphabet.len().saturating_sub(shown);
    let read = alphabet.iter().position(|&index| Some(run.needle()[index]) == reading);
    // A slide has no space for a second dial, so its rows follow the letter that is being read.
    let picked = cx.picks.letter.filter(|_| !cx.options.present);
    let first = picked.or(read).unwrap_or(0).min(hidden_letters);
    let letters = alphabet.iter().skip(first).take(shown).map(|&index| Some(index));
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
    rows.push(Row::across(say!(lang, "restart X" | "重启状态 X"), &states, &x));
    parts.diagram.extend(position.zip(run.last_read()).map(|(value, most)| {
        let label = say!(lang, "reading position {0}" | "读入位置 {0} 的字符", run.shown(value));
        Block::Dial { dial: Dial::Character, label, value, most }
    }));
    parts.diagram.push(Block::Table(rows));
    parts
        .diagram
        .extend(position.map(|position| Block::Group("evidence", vec![Block::Figure(text(cx, position))])));
    if hidden_letters > 0 && !cx.options.present {
        let label = say!(
            lang,
            "letters {0}–{1} of {2}" | "第 {0}–{1} 种字符（共 {2} 种）",
            first + 1,
            first + shown,
            alphabet.len()
        );
        parts.diagram.push(Block::Dial { dial: Dial::Letter, label, value: first, most: hidden_letters });
    }
    let some_states = (states.len() < extent).then(|| {
        say!(
            lang,
            "Showing {0} of {1} states." | "共 {1} 个状态，这里显示其中 {0} 个。",
            states.len(),
            count(extent)
        )
    });
    let some_letters = (hidden_letters > 0 && cx.options.present).then(|| {
        say!(
            lang,
            "Showing {0} of {1} letters." | "共 {1} 种字符，这里显示其中 {0} 种。",
            shown,
            alphabet.len()
        )
    });
    let left_out = [some_states, some_letters].into_iter().flatten().reduce(|all, next| all.then(lang, next));
    parts.diagram.extend(left_out.map(Block::Note));
    parts
}

/// Says which transition the character at `position` causes.
fn look_up(cx: &Context, position: usize) -> Prose {
    let Context { run, lang, .. } = *cx;
    let state = run.state_at(position);
    let next = run.transition(state, run.text.symbols()[position]);
    let [from, to] = [state, next].map(|state| run.notation.pointer(state));
    let read = letter(&run.text, position, Tone::Code);
    if next == run.m() {
        say!(
            lang,
            "In state {0}, reading {1} leads to state {2}, a match."
                | "在状态 {0} 读到 {1}，转到状态 {2}，匹配成功。",
            from,
            read,
            to
        )
    } else {
        say!(
            lang,
            "In state {0}, reading {1} leads to state {2}." | "在状态 {0} 读到 {1}，转到状态 {2}。",
            from,
            read,
            to
        )
    }
}

fn text(cx: &Context, position: usize) -> Scene {
    let tape = Tape::new(cx, position);
    let description = say!(cx.lang, "The text, and the character being read" | "主串和正在读入的字符");
    let mut scene = Scene::new(tape.width(), Tape::HEIGHT, &description);
    tape.draw(&mut scene, (Look::Cell, Tone::I));
    scene
}

/// Explains how the column for `state` is built.
fn column(cx: &Context, state: usize) -> Prose {
    let Context { run, lang, .. } = *cx;
    let name = |state| run.notation.pointer(state);
    if state == 0 {
        return say!(
            lang,
            "In the first column only the pattern’s {0} moves forward, to state {1}."
                | "第一列中，只有模式串的 {0} 前进到状态 {1}。",
            letter(&run.pattern, 0, Tone::Code),
            name(1)
        );
    }
    let restart = run.borders.longest(state);
    if state == run.m() {
        return say!(
            lang,
            "Column {0}, after a match, is a copy of column X\u{a0}=\u{a0}{1}."
                | "状态 {0} 表示匹配成功，该列复制自 X = {1} 列。",
            name(state),
            name(restart)
        );
    }
    let expected = letter(&run.pattern, state, Tone::Code);
    let copied = say!(
        lang,
        "Column {0} was built as a copy of column X\u{a0}=\u{a0}{1}, except that the pattern’s {2} leads to state {3}."
            | "构造时，状态 {0} 的一列复制自 X = {1} 列，仅将模式串的 {2} 改为转到 {3}。",
        name(state),
        name(restart),
        expected,
        name(state + 1)
    );
    let next_restart = (state + 1 < Table::Next.len(run.m(), run.find)).then(|| {
        say!(
            lang,
            "In column {0}, {1} leads to {2}, so that is the next X."
                | "状态 {0} 的一列中，{1} 对应 {2}，它就是下一个 X。",
            name(restart),
            expected,
            name(run.transition(restart, run.needle()[state]))
        )
    });
    copied.then(lang, next_restart.unwrap_or_default())
}
