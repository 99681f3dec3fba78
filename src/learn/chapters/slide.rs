//! Chapter 4 asks how far the pattern can slide. A slide that is too short conflicts with letters that were
//! already read, and one that is too long can miss a match.

use super::known::{STAGE, example, known_part};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, COVERED, EQUAL, Side, UNEQUAL};
use crate::drawing::snapshot::Snapshot;
use crate::drawing::stage::Band;
use crate::engine::Under;
use crate::learn::context::StageSpec;
use crate::learn::screen::MakeScreen;
use crate::learn::{Context, Question, Screen};
use crate::watch::{Run, overlap};
use crate::words::prose::{Tone, letter, quote, say};

pub const SCREENS: &[MakeScreen] =
    &[how_far, first_fit, too_little, why_not_further, too_far, resume_where, i_stays];

const WITH_POINTER: StageSpec = StageSpec { upper: &[Band::Pointer, Band::Cells], ..STAGE };
/// Has one more column, so that the whole pattern stays visible when it slides past the end of the text.
const WIDER: StageSpec =
    StageSpec { columns: STAGE.columns + 1, extra_columns: STAGE.extra_columns - 1, ..STAGE };

/// The shortest slide after which the pattern agrees with the matched part.
fn shortest(run: &Run, matched: usize) -> usize {
    run.borders.slide(run.table, matched)
}

/// The second shortest slide after which the pattern agrees with the matched part.
fn second_shortest(run: &Run, matched: usize) -> usize {
    matched - run.borders.longest(run.borders.longest(matched))
}

/// Draws the pattern at `start`, checked against the matched part.
fn tried<'a>(cx: &Context, run: &'a Run, matched: usize, start: usize) -> Snapshot<'a> {
    let mut snapshot = known_part(cx, run, matched, start);
    if start > 0 {
        overlap::mark(&mut snapshot, run, Under::Text, matched);
    } else {
        snapshot.pattern().paint(matched..matched + 1, UNEQUAL);
    }
    snapshot
}

fn how_far(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let start = cx.attempt.column().unwrap_or(0);
    let answer = shortest(run, *matched);
    let words = match run.first_difference_at(Under::Text, start, matched - start) {
        Some(index) => say!(
            cx.lang,
            "Not here: we have read {0} where the pattern would need {1}. And we knew that without looking at the text again."
                | "这里不行：读过的字符是 {0}，模式串却需要 {1}。不用再看主串就能断定。",
            letter(&run.text, start + index, Tone::Unequal),
            letter(&run.pattern, index, Tone::Unequal)
        ),
        None if start == *matched => say!(
            cx.lang,
            "The pattern is now past the whole matched part. You have passed an earlier place that could still match."
                | "模式串已经完全滑出了已匹配部分。你滑过头了，左边还有可能匹配的位置。"
        ),
        None if start == answer => {
            say!(
                cx.lang,
                "Here the pattern agrees with the matched part above it."
                    | "在这里，模式串与上方的已匹配部分不冲突。"
            )
        }
        None if start > answer => say!(
            cx.lang,
            "This agrees with the matched part, but you have passed an earlier place that does too."
                | "这里不冲突，不过你滑过头了，左边还有一个不冲突的位置。"
        ),
        None => say!(
            cx.lang,
            "There is a mismatch at {0}. Slide right to the next place where the pattern agrees with the matched part above it."
                | "模式串在 {0} 处失配了。向右滑，找下一个与已匹配部分不冲突的位置。",
            letter(&run.pattern, *matched, Tone::Unequal)
        ),
    };
    Screen::new(
        say!(cx.lang, "What is the first place that could still match?" | "最少滑几位，才有可能匹配？"),
        words,
        cx.show(&STAGE, tried(cx, run, *matched, start)),
    )
    .asking(Question::slide(0, *matched, answer))
}

fn first_fit(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let distance = shortest(run, *matched);
    let mut landed = tried(cx, run, *matched, distance);
    cx.label_slide(&mut landed);
    landed.bracket_pairs(0..matched - distance, Tone::Border, say!(cx.lang, "overlap" | "重叠部分"));
    Screen::new(
        say!(cx.lang, "Slide by {0}." | "右移 {0} 位。", distance),
        say!(
            cx.lang,
            "Where the pattern overlaps the matched part, both have {0}. The covered letters may still complete a match."
                | "模式串与已匹配部分重叠的地方，上下都是 {0}，没有冲突。后面盖住的字符有可能正好匹配。",
            quote(&run.pattern, 0..matched - distance, Tone::Border)
        ),
        cx.play(&STAGE, vec![(known_part(cx, run, *matched, distance), Pace::Slide), (landed, Pace::Glance)]),
    )
}

fn too_little(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let mut snapshot = known_part(cx, run, *matched, 0);
    cx.show_conflicts(&mut snapshot, run, Under::Text, *matched, 1..shortest(run, *matched));
    Screen::new(
        say!(cx.lang, "A shorter slide conflicts with what we read." | "滑少了，会与读过的字符冲突。"),
        say!(
            cx.lang,
            "Both of these slides put a different letter under one that we know, so they must fail. The slow way tries them, and we can skip them."
                | "这些位置注定失配。笨办法要挨个去试，我们可以直接跳过。"
        ),
        cx.show(&STAGE, snapshot),
    )
}

fn why_not_further(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let distance = second_shortest(run, *matched);
    let answer = run.match_position(0).expect("the example has a match");
    let tried = cx.attempt.wrong_count().filter(|&start| start + run.m() <= run.n());
    let mut snapshot = cx.rows(run, tried.unwrap_or(distance));
    let words = match (tried, cx.attempt.is_wrong) {
        (Some(start), _) => {
            let index =
                run.first_difference_at(Under::Text, start, run.m()).expect("there is only one match");
            snapshot.paint_pairs(0..index, EQUAL);
            snapshot.compare(index, false);
            say!(
                cx.lang,
                "No match starts there: the text has {0} where the pattern has {1}."
                    | "从这里开始不能匹配：主串是 {0}，模式串却是 {1}。",
                letter(&run.text, start + index, Tone::Unequal),
                letter(&run.pattern, index, Tone::Unequal)
            )
        }
        (None, true) => say!(
            cx.lang,
            "No match starts there, because the rest of the text is shorter than the pattern."
                | "从这里开始不能匹配：主串剩下的部分比模式串短。"
        ),
        (None, false) => {
            snapshot.upper.brackets = known_part(cx, run, *matched, distance).upper.brackets;
            overlap::mark(&mut snapshot, run, Under::Text, *matched);
            say!(
                cx.lang,
                "A longer slide, by {0}, agrees with the matched part too. To see if it is safe, we have uncovered the text."
                    | "多滑一点，右移 {0} 位，也与已匹配部分不冲突。为了看看这样行不行，我们揭开了主串。",
                distance
            )
        }
    };
    if tried.is_none() {
        cx.mark_selected(&mut snapshot);
    }
    let headline = say!(
        cx.lang,
        "At which letter of the text does the real match start?" | "真正的匹配从主串的哪个字符开始？"
    );
    Screen::new(headline, words, cx.show(&WIDER, snapshot)).asking(Question::tap(run.n(), answer))
}

fn too_far(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let start = run.match_position(0).expect("the example has a match");
    let mut snapshot = cx.rows(run, start);
    snapshot.paint_pairs(0..run.m(), EQUAL);
    snapshot.upper.bracket(
        start..start + run.m(),
        Side::Above,
        Tone::Equal,
        say!(cx.lang, "the match" | "真正的匹配"),
    );
    cx.label_slide(&mut snapshot);
    Screen::new(
        say!(cx.lang, "Sliding too far can miss a real match." | "滑多了，可能漏掉真正的匹配。"),
        say!(
            cx.lang,
            "Sliding by {0} would pass it, and the pattern never slides back. So take the shortest slide that has no conflict."
                | "右移 {0} 位就滑过头了，而模式串不会往回滑。所以要停在第一个不冲突的位置。",
            second_shortest(run, *matched)
        ),
        cx.play(&WIDER, vec![(cx.rows(run, start), Pace::Slide), (snapshot, Pace::Glance)]),
    )
}

/// Draws the pattern after the shortest slide, with the text after the matched part covered again.
fn landed<'a>(cx: &Context, run: &'a Run, matched: usize) -> Snapshot<'a> {
    let start = shortest(run, matched);
    let mut snapshot = cx.rows(run, start);
    snapshot.upper.paint_from(matched, COVERED);
    snapshot.paint_pairs(0..matched - start, BORDER);
    snapshot
}

fn resume_where(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let start = shortest(run, *matched);
    let mut snapshot = landed(cx, run, *matched);
    cx.mark_selected(&mut snapshot);
    let words = match cx.attempt.wrong_count() {
        None => say!(
            cx.lang,
            "The pattern has moved by {0}. Do not compare what we already know."
                | "模式串已经右移 {0} 位。已经知道的，就不必再比。",
            start
        ),
        Some(column) if column < start => {
            say!(cx.lang, "The pattern has already passed that letter." | "模式串已经滑过这个字符了。")
        }
        Some(column) if column < *matched => {
            snapshot.compare(column - start, true);
            say!(
                cx.lang,
                "No need: we already know that this pair is equal." | "不必再比：已经知道这一对相等。"
            )
        }
        Some(_) => say!(
            cx.lang,
            "That would skip a pair that has not been compared." | "这样会跳过一对还没比较的字符。"
        ),
    };
    let headline =
        say!(cx.lang, "Which letter of the text should be compared next?" | "接下来该比较主串的哪个字符？");
    Screen::new(headline, words, cx.show(&WITH_POINTER, snapshot)).asking(Question::tap(run.n(), *matched))
}

fn i_stays(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let kept = run.borders.longest(*matched);
    let mut snapshot = landed(cx, run, *matched);
    snapshot.bracket_pairs(0..kept, Tone::Border, say!(cx.lang, "kept" | "保留"));
    snapshot.upper.point(*matched, "i".to_owned()).note = Some((say!(cx.lang, "stays" | "不动"), Tone::I));
    snapshot.compare(kept, run.text.symbols()[*matched] == run.needle()[kept]);
    Screen::new(
        say!(cx.lang, "`i` stays at the mismatch." | "`i` 留在失配的位置，不用回退。"),
        say!(
            cx.lang,
            "We keep the {0} letters of the overlap, and continue after them. That is the idea of KMP: the pattern slides, and `i` never goes back."
                | "重叠的 {0} 个字符保留下来，从它们后面接着比。这就是 KMP 的思路：模式串向右滑，`i` 从不回退。",
            kept
        ),
        cx.show(&WITH_POINTER, snapshot),
    )
}
