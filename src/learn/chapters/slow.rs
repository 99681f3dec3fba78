//! Chapter 2 shows brute force, which the lesson calls "the slow way": `i` goes back, and the same letters
//! are read again.

use std::ops::RangeInclusive;

use super::{RUNNING_PATTERN, RUNNING_TEXT};
use crate::drawing::motion::Pace;
use crate::drawing::picture::EQUAL;
use crate::drawing::snapshot::{Entry, Snapshot};
use crate::drawing::stage::Band;
use crate::learn::context::StageSpec;
use crate::learn::screen::MakeScreen;
use crate::learn::{Context, Question, Screen};
use crate::watch::Run;
use crate::watch::snapshots::Keyframes;
use crate::words::prose::{Arg, Phrase, Tone, letter, phrase, say};

pub const SCREENS: &[MakeScreen] =
    &[first_pair, which_differs, mismatch, where_next, goes_back, again, worse];

/// A text and a pattern that are a worst case for brute force.
pub const WORST: [&str; 2] = ["aaaaaaab", "aaab"];

const READS: &Phrase = phrase!("reads" | "已读次数");
const STAGE: StageSpec = StageSpec {
    upper: &[Band::Pointer, Band::Table, Band::Cells],
    lower: &[Band::Cells],
    columns: RUNNING_TEXT.len(),
    extra_columns: 0,
    widest_name: phrase!("pattern" | "已读次数"),
};

/// The `i` and `j` of the slow way's comparisons.
fn pairs(run: &Run) -> Vec<(usize, usize)> {
    (0..).map_while(|index| run.brute_force().pair(index)).collect()
}

/// How often each letter of the text is read in the slow way's first `made` comparisons.
pub fn reads(run: &Run, made: usize) -> Vec<usize> {
    let pairs = pairs(run);
    (0..run.n()).map(|letter| pairs[..made].iter().filter(|&&(i, _)| i == letter).count()).collect()
}

/// A table entry that shows a count. It is highlighted if the count is more than one.
pub fn count_entry(times: usize) -> Entry {
    match times {
        0 => Entry::Blank,
        1 => Entry::Value(1),
        _ => Entry::Lit(times as i32, Tone::I),
    }
}

/// The rows after `made` comparisons, with the pattern at `start` and `i` on `pointed`.
fn rows<'a>(cx: &Context, run: &'a Run, made: usize, start: usize, pointed: usize) -> Snapshot<'a> {
    let mut snapshot = cx.rows(run, start);
    snapshot.upper.tables.push(cx.table(READS, reads(run, made).into_iter().map(count_entry)));
    snapshot.upper.point(pointed, "i".to_owned());
    snapshot
}

/// Draws comparison number `made`, counted from 1.
fn comparison_picture<'a>(cx: &Context, run: &'a Run, made: usize) -> Snapshot<'a> {
    let (i, j) = pairs(run)[made - 1];
    let mut snapshot = rows(cx, run, made, i - j, i);
    snapshot.paint_pairs(0..j, EQUAL);
    snapshot.compare(j, run.text.symbols()[i] == run.needle()[j]);
    snapshot
}

fn comparison_keyframes<'a>(cx: &Context, run: &'a Run, made: RangeInclusive<usize>) -> Keyframes<'a> {
    made.map(|made| (comparison_picture(cx, run, made), Pace::Move)).collect()
}

/// The example, and the column of its first mismatch.
fn example(cx: &Context) -> (Run, usize) {
    let run = cx.run(RUNNING_TEXT, RUNNING_PATTERN);
    let failed = run.brute_force().cost(0) - 1;
    (run, failed)
}

fn first_pair(cx: &Context) -> Screen {
    let (run, _) = &example(cx);
    Screen::new(
        say!(cx.lang, "A computer compares one pair of letters at a time." | "计算机一次只比较一对字符。"),
        say!(
            cx.lang,
            "The marker `i` is on the letter being read, and the number counts how often it has been read. This pair is equal, so we continue."
                | "指针 `i` 指向正在读的字符，数字记下它被读了几次。这一对相等，就接着比较下一对。"
        ),
        cx.show(&STAGE, comparison_picture(cx, run, 1)),
    )
}

fn which_differs(cx: &Context) -> Screen {
    let (run, failed) = &example(cx);
    let mut snapshot = comparison_picture(cx, run, 1);
    cx.mark_selected(&mut snapshot);
    let words = match cx.attempt.wrong_count() {
        None => say!(cx.lang, "Find the first pair of letters that differ." | "找出第一对不相等的字符。"),
        Some(column) if column < *failed => {
            snapshot.compare(column, true);
            say!(
                cx.lang,
                "Both of these are {0}, so the comparing continues." | "这一对都是 {0}，还能继续往后比。",
                letter(&run.text, column, Tone::Equal)
            )
        }
        Some(_) => {
            say!(cx.lang, "No letter of the pattern lies under that one." | "这个字符下面没有模式串的字符。")
        }
    };
    Screen::new(
        say!(cx.lang, "Where will the comparing stop?" | "比到哪里就比不下去了？"),
        words,
        cx.show(&STAGE, snapshot),
    )
    .asking(Question::tap(run.n(), *failed))
}

fn mismatch(cx: &Context) -> Screen {
    let (run, failed) = &example(cx);
    Screen::new(
        say!(cx.lang, "A pair that differs is a mismatch." | "一对字符不相等，叫做失配。"),
        say!(
            cx.lang,
            "{0} pairs were equal, but {1} is not {2}. So there is no match at this place."
                | "前 {0} 对都相等，可是 {1} 不等于 {2}。所以模式串放在这里不能匹配。",
            *failed,
            letter(&run.text, *failed, Tone::Unequal),
            letter(&run.pattern, *failed, Tone::Unequal)
        ),
        cx.play(&STAGE, comparison_keyframes(cx, run, 2..=failed + 1)),
    )
}

fn where_next(cx: &Context) -> Screen {
    let (run, failed) = &example(cx);
    let (answer, _) = pairs(run)[failed + 1];
    let mut snapshot = rows(cx, run, failed + 1, answer, *failed);
    cx.mark_selected(&mut snapshot);
    let words = match cx.attempt.wrong_count() {
        None => say!(
            cx.lang,
            "The slow way slides the pattern by one, and starts again from the pattern’s first letter."
                | "笨办法（暴力匹配）是把模式串右移一位，再从它的第一个字符重新比起。"
        ),
        Some(_) => say!(
            cx.lang,
            "That letter is not above the pattern’s first letter, where the slow way starts again."
                | "要从头比起，请看模式串第一个字符的正上方。"
        ),
    };
    let headline = say!(cx.lang, "Which letter of the text is read next?" | "接下来读主串的哪个字符？");
    Screen::new(headline, words, cx.show(&STAGE, snapshot)).asking(Question::tap(run.n(), answer))
}

fn goes_back(cx: &Context) -> Screen {
    let (run, failed) = &example(cx);
    let (i, _) = pairs(run)[failed + 1];
    let mut arrived = comparison_picture(cx, run, failed + 2);
    let pointer = arrived.upper.placed_pointer();
    pointer.source = Some(*failed);
    pointer.note = Some((say!(cx.lang, "back {0}" | "回退 {0} 位", failed - i), Tone::I));
    Screen::new(
        say!(cx.lang, "`i` has to go back." | "`i` 只好回退。"),
        say!(cx.lang, "It reads a letter that it has read before." | "已经读过的字符，又读了一遍。"),
        cx.play(&STAGE, vec![(rows(cx, run, failed + 1, i, i), Pace::Slide), (arrived, Pace::Glance)]),
    )
}

fn again(cx: &Context) -> Screen {
    let (run, failed) = &example(cx);
    let total = pairs(run).len();
    Screen::new(
        say!(cx.lang, "The same letters are read again and again." | "同样的字符，读了一遍又一遍。"),
        say!(
            cx.lang,
            "The slow way finds the match, but it takes {0} comparisons for {1} letters."
                | "最后虽然匹配成功，{1} 个字符却比较了 {0} 次。",
            total,
            run.n()
        ),
        cx.play(&STAGE, comparison_keyframes(cx, run, failed + 3..=total)),
    )
}

fn worse(cx: &Context) -> Screen {
    let run = &cx.run(WORST[0], WORST[1]);
    Screen::new(
        say!(cx.lang, "It can be much worse." | "还有更糟的情况。"),
        say!(
            cx.lang,
            "Here it takes {0} comparisons for {1} letters: the whole pattern is compared at every place. Can the marker `i` avoid going back?"
                | "这里 {1} 个字符比较了 {0} 次：每到一个位置，都要把整个模式串比一遍。能不能让 `i` 不回退？",
            Arg::Count(run.brute_force().comparisons()),
            run.n()
        ),
        cx.show(&StageSpec { columns: run.n(), ..STAGE }, comparison_picture(cx, run, pairs(run).len())),
    )
}
