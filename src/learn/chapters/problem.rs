//! Chapter 1 states the problem: slide a pattern along a text until it matches.

use crate::drawing::motion::Pace;
use crate::drawing::picture::EQUAL;
use crate::drawing::snapshot::Snapshot;
use crate::drawing::stage::Band;
use crate::engine::Under;
use crate::learn::context::{PATTERN, StageSpec};
use crate::learn::screen::MakeScreen;
use crate::learn::{Context, Question, Screen};
use crate::watch::Run;
use crate::words::prose::{Tone, letter, say};

pub const SCREENS: &[MakeScreen] = &[find, found];

const EXAMPLE: [&str; 2] = ["abacabca", "abc"];
const STAGE: StageSpec = StageSpec {
    upper: &[Band::Cells],
    lower: &[Band::Cells],
    columns: EXAMPLE[0].len(),
    extra_columns: 0,
    widest_name: PATTERN,
};

fn example(cx: &Context) -> (Run, usize) {
    let run = cx.run(EXAMPLE[0], EXAMPLE[1]);
    let start = run.match_position(0).expect("the example has a match");
    (run, start)
}

/// Draws the pattern at `start`, compared with the text up to the first pair that differs.
fn tried<'a>(cx: &Context, run: &'a Run, start: usize) -> Snapshot<'a> {
    let mut snapshot = cx.rows(run, start);
    let differing = run.first_difference_at(Under::Text, start, run.m());
    snapshot.paint_pairs(0..differing.unwrap_or(run.m()), EQUAL);
    if let Some(index) = differing {
        snapshot.compare(index, false);
    }
    snapshot
}

fn find(cx: &Context) -> Screen {
    let (run, answer) = &example(cx);
    let start = cx.attempt.column();
    let difference =
        start.and_then(|start| Some((start, run.first_difference_at(Under::Text, start, run.m())?)));
    let words = match difference {
        Some((start, index)) => say!(
            cx.lang,
            "Not here: the text has {0} where the pattern has {1}."
                | "这里不行：主串是 {0}，模式串却是 {1}。",
            letter(&run.text, start + index, Tone::Unequal),
            letter(&run.pattern, index, Tone::Unequal)
        ),
        None => say!(
            cx.lang,
            "The long row is the text, and the short one is the pattern. Slide the pattern until each of its letters equals the one above."
                | "上面的长串叫主串，下面的短串叫模式串。滑动模式串，让它的每个字符都与正上方的相同。"
        ),
    };
    let snapshot = start.map_or_else(|| cx.rows(run, 0), |start| tried(cx, run, start));
    Screen::new(
        say!(cx.lang, "Where is the pattern in the text?" | "模式串在主串的什么地方？"),
        words,
        cx.show(&STAGE, snapshot),
    )
    .asking(Question::slide(0, run.n() - run.m(), *answer))
}

fn found(cx: &Context) -> Screen {
    let (run, start) = &example(cx);
    let mut matched = tried(cx, run, *start);
    matched.bracket_pairs(0..run.m(), Tone::Equal, say!(cx.lang, "a match" | "匹配成功"));
    Screen::new(
        say!(cx.lang, "Here every pair is equal: a match." | "在这里，上下全都相等：匹配成功。"),
        say!(
            cx.lang,
            "A computer does this whenever you search a page for a word. Knuth, Morris and Pratt found a quick way to do it: KMP."
                | "在网页里查找一个词，计算机做的就是这件事。KMP 就是一种快速查找的算法。"
        ),
        cx.play(&STAGE, vec![(cx.rows(run, *start), Pace::Slide), (matched, Pace::Glance)]),
    )
}
