//! Chapter 3 shows what we know at a mismatch: the matched part of the text is a prefix of the pattern.

use super::{RUNNING_PATTERN, RUNNING_TEXT};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{COVERED, EQUAL, Look, Side};
use crate::drawing::snapshot::Snapshot;
use crate::drawing::stage::Band;
use crate::learn::context::{StageSpec, WIDEST_DISTANCE_LABEL};
use crate::learn::screen::MakeScreen;
use crate::learn::{Context, Question, Screen};
use crate::watch::Run;
use crate::words::prose::{Tone, letter, quote, say};

pub const SCREENS: &[MakeScreen] = &[matched_part, covered, beginning];

pub(super) const STAGE: StageSpec = StageSpec {
    upper: &[Band::Caption, Band::Cells],
    lower: &[Band::Cells],
    columns: RUNNING_TEXT.len(),
    extra_columns: 2,
    widest_name: WIDEST_DISTANCE_LABEL,
};

/// The example, and how many letters match before its first mismatch.
pub(super) fn example(cx: &Context) -> (Run, usize) {
    let run = cx.run(RUNNING_TEXT, RUNNING_PATTERN);
    let matched = run.brute_force().cost(0) - 1;
    (run, matched)
}

/// Draws the pattern at `start`, under a text in which only the first `matched` letters are uncovered.
pub(super) fn known_part<'a>(cx: &Context, run: &'a Run, matched: usize, start: usize) -> Snapshot<'a> {
    let mut snapshot = cx.rows(run, start);
    snapshot.upper.paint_from(matched, COVERED);
    snapshot.upper.bracket(
        0..matched,
        Side::Above,
        Tone::Equal,
        say!(cx.lang, "matched part" | "已匹配部分"),
    );
    snapshot
}

fn matched_part(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let mut snapshot = known_part(cx, run, *matched, 0);
    snapshot.upper.paints = cx.rows(run, 0).upper.paints;
    snapshot.paint_pairs(0..*matched, EQUAL);
    snapshot.compare(*matched, false);
    Screen::new(
        say!(
            cx.lang,
            "Back to the earlier text, at its first mismatch." | "回到先前的例子，再看第一次失配。"
        ),
        say!(
            cx.lang,
            "The {0} pairs before it were all equal. Call them the matched part."
                | "失配前的 {0} 对字符都相等，这一段叫已匹配部分。",
            *matched
        ),
        cx.show(&STAGE, snapshot),
    )
}

fn covered(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let mut snapshot = cx.rows(run, 0);
    snapshot.paint_pairs(0..*matched, EQUAL);
    snapshot.compare(*matched, false);
    snapshot.upper.paint_from(0, COVERED);
    let words = match cx.attempt.wrong_count() {
        None => {
            say!(cx.lang, "The text is covered now. Use only the pattern." | "现在把主串盖住，只许看模式串。")
        }
        Some(guess) if guess < *matched => {
            snapshot.upper.paint(0..guess, EQUAL);
            snapshot.upper.paint(guess..guess + 1, (Look::Covered, Tone::I));
            snapshot.upper.bracket(
                guess..guess + 1,
                Side::Above,
                Tone::I,
                say!(cx.lang, "this too" | "还有它"),
            );
            say!(
                cx.lang,
                "There are more: this one was equal to the {0} under it."
                    | "不止这些：这个字符与它下面的 {0} 是相等的。",
                letter(&run.pattern, guess, Tone::Equal)
            )
        }
        Some(_) => {
            let label = say!(cx.lang, "not {0}" | "不是 {0}", letter(&run.pattern, *matched, Tone::Plain));
            snapshot.upper.bracket(*matched..matched + 1, Side::Above, Tone::Unequal, label);
            say!(
                cx.lang,
                "Not so many: all we know about this letter is that it is not {0}."
                    | "没有这么多：这个字符只能确定不是 {0}。",
                letter(&run.pattern, *matched, Tone::Unequal)
            )
        }
    };
    let headline =
        say!(cx.lang, "How many hidden letters can you work out?" | "只看模式串，能推出多少个主串字符？");
    Screen::new(headline, words, cx.show(&STAGE, snapshot))
        .asking(Question::number(0..=run.m() + 1, *matched))
}

fn beginning(cx: &Context) -> Screen {
    let (run, matched) = &example(cx);
    let uncovered = |letters: usize| {
        let mut snapshot = known_part(cx, run, *matched, 0);
        snapshot.paint_pairs(0..*matched, EQUAL);
        snapshot.upper.paint_from(letters, COVERED);
        (snapshot, Pace::Glance)
    };
    Screen::new(
        say!(
            cx.lang,
            "The matched part is the pattern’s own beginning." | "已匹配部分就是模式串自己的开头。"
        ),
        say!(
            cx.lang,
            "So we know these {0} letters, {1}, without reading the text again."
                | "所以不必重读主串，也知道这 {0} 个字符是 {1}。",
            *matched,
            quote(&run.pattern, 0..*matched, Tone::Equal)
        ),
        cx.play(&STAGE, (1..=*matched).map(uncovered).collect()),
    )
}
