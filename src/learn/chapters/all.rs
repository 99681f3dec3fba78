//! Chapter 10 goes on after a match. Starting from nothing loses the matches that overlap it.

use super::search;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, EQUAL, FAINT, Side};
use crate::drawing::snapshot::{Row, Snapshot};
use crate::drawing::stage::Band;
use crate::engine::{Find, Pass, Under};
use crate::learn::context::{StageSpec, WIDEST_DISTANCE_LABEL};
use crate::learn::screen::MakeScreen;
use crate::learn::word::Word;
use crate::learn::{Context, Question, Screen};
use crate::watch::{Run, overlap};
use crate::words::prose::{Tone, letter, phrase, say};

pub const SCREENS: &[MakeScreen] =
    &[where_next, overlaps, from_nothing, how_many_kept, keep_the_border, in_the_table, every_match];

const TEXT: &str = "abababab";
const PATTERN: &str = "abab";

const STAGE: StageSpec = StageSpec {
    upper: &[Band::Caption, Band::Cells],
    lower: &[Band::Cells],
    columns: TEXT.len(),
    extra_columns: 0,
    widest_name: WIDEST_DISTANCE_LABEL,
};

/// The example, and where its second match starts.
fn example(cx: &Context) -> (Run, usize) {
    let run = Run::of(TEXT, PATTERN, cx.notation.plain, Find::All);
    let second = run.match_position(1).expect("the example has several matches");
    (run, second)
}

/// Draws the pattern at `start`, with the first match marked in the text.
fn after_first<'a>(cx: &Context, run: &'a Run, start: usize) -> Snapshot<'a> {
    let mut snapshot = cx.rows(run, start);
    snapshot.upper.bracket(0..run.m(), Side::Above, Tone::Equal, say!(cx.lang, "first match" | "第一处匹配"));
    snapshot
}

fn matching<'a>(cx: &Context, run: &'a Run, start: usize) -> Snapshot<'a> {
    let mut snapshot = after_first(cx, run, start);
    snapshot.paint_pairs(0..run.m(), EQUAL);
    snapshot
}

fn where_next(cx: &Context) -> Screen {
    let (run, second) = &example(cx);
    let start = cx.attempt.column().unwrap_or(0);
    let (snapshot, words) = match run.first_difference_at(Under::Text, start, run.m()) {
        Some(index) => {
            let mut snapshot = after_first(cx, run, start);
            snapshot.compare(index, false);
            let words = say!(
                cx.lang,
                "Not here: the text has {0} where the pattern has {1}."
                    | "这里不行：主串是 {0}，模式串却是 {1}。",
                letter(&run.text, start + index, Tone::Unequal),
                letter(&run.pattern, index, Tone::Unequal)
            );
            (snapshot, words)
        }
        None if start > *second => (
            matching(cx, run, start),
            say!(
                cx.lang,
                "This is a match, but you have passed an earlier one."
                    | "这里也能匹配，不过你滑过了更靠前的一处。"
            ),
        ),
        None => (
            matching(cx, run, start),
            say!(
                cx.lang,
                "So far we have stopped at the first match, but often we want all of them. Slide the pattern to the next one."
                    | "前面我们找到第一处就停下了，可很多时候要找出全部匹配。请把模式串滑到下一处匹配。"
            ),
        ),
    };
    let headline = say!(cx.lang, "Where is the next match?" | "下一处匹配在哪里？");
    Screen::new(headline, words, cx.show(&STAGE, snapshot)).asking(Question::slide(
        0,
        run.n() - run.m(),
        *second,
    ))
}

fn overlaps(cx: &Context) -> Screen {
    let (run, second) = &example(cx);
    let mut snapshot = matching(cx, run, *second);
    snapshot.bracket_pairs(0..run.m() - second, Tone::Border, say!(cx.lang, "in both" | "两处共用"));
    Screen::new(
        say!(cx.lang, "Matches can overlap." | "两处匹配可以重叠。"),
        say!(
            cx.lang,
            "The second match starts inside the first one. They share {0} letters of the text."
                | "第二处匹配从第一处的中间开始，两处共用主串的 {0} 个字符。",
            run.m() - second
        ),
        cx.play(&STAGE, vec![(after_first(cx, run, *second), Pace::Slide), (snapshot, Pace::Glance)]),
    )
}

fn from_nothing(cx: &Context) -> Screen {
    let (run, second) = &example(cx);
    let mut snapshot = after_first(cx, run, run.m());
    cx.label_slide(&mut snapshot);
    let mut lost = Row::new(say!(cx.lang, "lost" | "漏掉的"), &run.pattern, *second);
    lost.paint_from(0, FAINT);
    snapshot.lower.push(lost);
    Screen::new(
        say!(cx.lang, "Starting from nothing would lose it." | "匹配成功后从头再来，就会漏掉它。"),
        say!(
            cx.lang,
            "If we keep nothing after a match, the pattern slides by its whole length. It passes the second match, and never comes back."
                | "如果什么也不保留，模式串就一下子滑过整个长度，越过了第二处匹配，而且不会再回来。"
        ),
        cx.show(&STAGE, snapshot),
    )
}

fn how_many_kept(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    let word = Word { cx, run, prefix: run.m() };
    let (snapshot, words) = match cx.attempt.wrong_count() {
        None => (
            matching(cx, run, 0),
            say!(
                cx.lang,
                "Treat a match like a mismatch: the matched part is now the whole pattern, {0}."
                    | "可以像失配时那样处理，只是已匹配部分成了整个模式串 {0}。",
                word.quoted()
            ),
        ),
        Some(kept) => {
            let mut snapshot = after_first(cx, run, run.m() - kept);
            overlap::mark(&mut snapshot, run, Under::Text, run.m());
            (snapshot, word.objection(kept))
        }
    };
    let headline =
        say!(cx.lang, "How many letters should we keep after a match?" | "匹配成功后，应该保留几个字符？");
    Screen::new(headline, words, cx.show(&STAGE, snapshot))
        .asking(Question::number(0..=run.m(), word.longest()))
}

fn keep_the_border(cx: &Context) -> Screen {
    let (run, second) = &example(cx);
    let word = Word { cx, run, prefix: run.m() };
    let mut kept = after_first(cx, run, *second);
    kept.paint_pairs(0..word.longest(), BORDER);
    kept.bracket_pairs(0..word.longest(), Tone::Border, say!(cx.lang, "kept" | "保留"));
    Screen::new(
        say!(cx.lang, "Keep the longest border of the whole pattern." | "保留整个模式串的最长相等前后缀。"),
        say!(
            cx.lang,
            "For {0} that is {1}. As before, this is the shortest slide with no conflict, so it misses no match."
                | "{0} 的最长相等前后缀是 {1}。和以前一样，这是不冲突的最短滑动，不会漏掉匹配。",
            word.quoted(),
            word.quoted_border()
        ),
        cx.play(&STAGE, vec![(after_first(cx, run, *second), Pace::Slide), (kept, Pace::Glance)]),
    )
}

fn in_the_table(cx: &Context) -> Screen {
    let cx = &Context { is_lecture: false, ..*cx };
    let (run, _) = &example(cx);
    let lookup = &run.notation.lookup(&run.borders, run.m());
    let words = if run.table.is_inclusive() {
        say!(
            cx.lang,
            "We did not need the last entry before, but now we do: {0}. The search then goes on, and `i` does not go back."
                | "先前用不到的最后一项，现在派上了用场：{0}。之后照常匹配，`i` 仍不回退。",
            lookup
        )
    } else {
        say!(
            cx.lang,
            "For this, the table needs one more entry, after the last letter: {0}. The search then goes on, and `i` does not go back."
                | "为此，数组要在末字符之后多求一项：{0}。之后照常匹配，`i` 仍不回退。",
            lookup
        )
    };
    let headline =
        say!(cx.lang, "So after a match, `j` follows the table too." | "所以匹配成功后，`j` 也按数组回退。");
    let [headline, words] = [headline, words].map(|prose| run.with_pointer_names(Pass::Search, prose));
    Screen::new(headline, words, search::play(cx, run, search::jumping(cx, run, 0)))
}

fn every_match(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    let mut snapshot = cx.rows(run, 0);
    let row = |(index, start): (usize, usize)| {
        let mut row = Row::new(say!(cx.lang, "match {0}" | "第 {0} 处", index + 1), &run.pattern, start);
        row.paint_from(0, EQUAL);
        row.paint(0..if index == 0 { 0 } else { run.borders.longest(run.m()) }, BORDER);
        row
    };
    snapshot.lower = (0..).map_while(|index| run.match_position(index)).enumerate().map(row).collect();
    let words = say!(
        cx.lang,
        "The gold letters were kept, and not compared again. We have found all {0} matches with only {1} comparisons."
            | "黄色的字符是保留下来的，不必再比。只比较了 {1} 次，就找出了全部 {0} 处匹配。",
        snapshot.lower.len(),
        run.comparisons()
    );
    let headline = say!(cx.lang, "One pass finds every match." | "扫描一遍，就能找出全部匹配。");
    Screen::new(
        headline,
        words,
        cx.show(
            &StageSpec { upper: &[Band::Cells], widest_name: phrase!("match 9" | "第 9 处"), ..STAGE },
            snapshot,
        ),
    )
}
