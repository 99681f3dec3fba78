//! Chapter 9 shows why the search makes at most 2n comparisons. It ends with the screens in `unaided`.

use super::slow::{WORST, count_entry, reads};
use super::unaided;
use crate::drawing::motion::Pace;
use crate::drawing::picture::EQUAL;
use crate::drawing::snapshot::{Entry, Snapshot};
use crate::drawing::stage::Band;
use crate::engine::{Event, Frame};
use crate::learn::context::StageSpec;
use crate::learn::screen::MakeScreen;
use crate::learn::{Context, Question, Screen};
use crate::watch::Run;
use crate::words::prose::{Arg, Phrase, Tone, count, letter, phrase, say};

pub const SCREENS: &[MakeScreen] = &[
    how_many_equal,
    equal_pairs,
    mismatches,
    twice_n,
    unaided::your_turn,
    unaided::lengths,
    unaided::in_book_notation,
    unaided::solution,
    unaided::the_end,
];

/// The lengths of a text and a pattern of the same form as `WORST`, but long enough to show how much faster
/// KMP is.
const LARGE: [usize; 2] = [1000, 100];

/// A text as long as the worst case, in which one letter has several mismatches.
const FAILING_OFTEN: &str = "aacaaaab";

const EQUAL_PAIRS: &Phrase = phrase!("equal" | "相等次数");
const COUNTING: StageSpec = StageSpec {
    upper: &[Band::Pointer, Band::Table, Band::Cells],
    lower: &[Band::Cells],
    columns: WORST[0].len(),
    extra_columns: 0,
    widest_name: phrase!("unequal" | "失配次数"),
};

fn comparisons(run: &Run) -> Vec<Frame> {
    run.searching().filter(|frame| matches!(frame.event, Event::Compare { .. })).collect()
}

/// How many of `frames` are on each letter of the text.
fn counts(run: &Run, frames: &[Frame]) -> Vec<usize> {
    (0..run.n()).map(|letter| frames.iter().filter(|frame| frame.i == letter).count()).collect()
}

fn with_outcome(frames: &[Frame], equal: bool) -> Vec<Frame> {
    frames.iter().copied().filter(|frame| frame.event == Event::Compare { equal }).collect()
}

/// Draws the last of `frames`. Over each letter is the number of its comparisons whose result was `equal`.
fn counting<'a>(cx: &Context, run: &'a Run, frames: &[Frame], equal: bool) -> Snapshot<'a> {
    let now = frames.last().expect("there is a comparison to show");
    let (name, tone) =
        if equal { (EQUAL_PAIRS, Tone::Equal) } else { (phrase!("unequal" | "失配次数"), Tone::Unequal) };
    let entry = |times| if times == 0 { Entry::Blank } else { Entry::Lit(times as i32, tone) };
    let mut snapshot = cx.rows(run, now.alignment());
    snapshot
        .upper
        .tables
        .push(cx.table(name, counts(run, &with_outcome(frames, equal)).into_iter().map(entry)));
    snapshot.upper.point(now.i, "i".to_owned());
    snapshot.paint_pairs(0..now.j, EQUAL);
    snapshot.compare(now.j, now.event == Event::Compare { equal: true });
    snapshot
}

fn how_many_equal(cx: &Context) -> Screen {
    let run = &cx.run(WORST[0], WORST[1]);
    let frames = comparisons(run);
    let shown = cx.attempt.wrong_count().unwrap_or(1).min(run.n());
    let made = with_outcome(&frames, true)[shown - 1].comparisons;
    let snapshot = counting(cx, run, &frames[..made], true);
    let words = match cx.attempt.wrong_count() {
        None => say!(
            cx.lang,
            "This was the slow way’s bad case. In KMP each equal pair moves `i` right, and `i` never goes back."
                | "这是先前让笨办法吃亏的例子。在 KMP 中，每相等一次 `i` 就右移一位，而且从不回退。"
        ),
        Some(guess) if guess < run.n() => say!(
            cx.lang,
            "After {0} equal pairs, `i` has come only this far, so there can be more."
                | "相等 {0} 次，`i` 才走到这里，还可以更多。",
            guess
        ),
        Some(_) => {
            say!(
                cx.lang,
                "`i` would reach the end of the text before that." | "用不了这么多次，`i` 就走完主串了。"
            )
        }
    };
    Screen::new(
        say!(
            cx.lang,
            "At most how many comparisons can find an equal pair?" | "结果为“相等”的比较，至多几次？"
        ),
        words,
        cx.show(&COUNTING, snapshot),
    )
    .asking(Question::number(2..=run.n() + 1, run.n()))
}

fn equal_pairs(cx: &Context) -> Screen {
    let run = &cx.run(WORST[0], WORST[1]);
    let frames = comparisons(run);
    let keyframes = (2..=frames.len()).map(|made| (counting(cx, run, &frames[..made], true), Pace::Move));
    Screen::new(
        say!(cx.lang, "At most {0}: one for each letter." | "至多 {0} 次：每个字符一次。", run.n()),
        say!(
            cx.lang,
            "Call the text’s length n. There are at most n equal pairs."
                | "把主串的长度记作 n，结果为“相等”的比较至多 n 次。"
        ),
        cx.play(&COUNTING, keyframes.collect()),
    )
}

fn mismatches(cx: &Context) -> Screen {
    let run = &cx.run(FAILING_OFTEN, WORST[1]);
    let frames = comparisons(run);
    let failures = counts(run, &with_outcome(&frames, false));
    let worst = (0..run.n()).max_by_key(|&letter| failures[letter]).expect("the text is not empty");
    let mut snapshot = counting(cx, run, &frames, false);
    cx.label_slide(&mut snapshot);
    Screen::new(
        say!(cx.lang, "There are at most n mismatches, too." | "失配也至多有 n 次。"),
        say!(
            cx.lang,
            "In this other text, {0} fails {1} times. But each mismatch slides the pattern at least one place, and after n places it has left the text."
                | "换一个主串，其中的 {0} 失配了 {1} 次。但每失配一次，模式串至少右移一位；右移 n 位，它就滑出主串了。",
            letter(&run.text, worst, Tone::Code),
            failures[worst]
        ),
        cx.show(&COUNTING, snapshot).cut_to(cx.position),
    )
}

fn twice_n(cx: &Context) -> Screen {
    let run = &cx.run(WORST[0], WORST[1]);
    let slow = run.brute_force().comparisons() as usize;
    let frames = comparisons(run);
    let [text, pattern] = LARGE.map(|length| "a".repeat(length - 1) + "b");
    let large = cx.run(&text, &pattern);
    let mut upper = cx.rows(run, 0).upper;
    upper.tables = [(phrase!("slow" | "笨办法"), reads(run, slow)), (phrase!("KMP"), counts(run, &frames))]
        .map(|(name, times)| cx.table(name, times.into_iter().map(count_entry)))
        .into();
    Screen::new(
        say!(cx.lang, "So the search makes at most 2n comparisons." | "所以整个匹配过程至多比较 2n 次。"),
        say!(
            cx.lang,
            "On the slow way’s bad case, KMP makes {0} and the slow way {1}. With more a’s, {2} letters and a pattern of {3}, they make {4} and {5}."
                | "先前的例子：KMP {0} 次，笨办法 {1} 次。多补些 a，使两串长 {2} 和 {3}，就是 {4} 次对 {5} 次。",
            frames.len(),
            slow,
            count(large.n()),
            large.m(),
            count(large.comparisons()),
            Arg::Count(large.brute_force().comparisons())
        ),
        cx.show(
            &StageSpec { upper: &[Band::Table, Band::Table, Band::Cells], lower: &[], ..COUNTING },
            Snapshot::new(upper, Vec::new()),
        ),
    )
}
