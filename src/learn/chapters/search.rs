//! Chapter 7 searches with the table, using the same pictures as Watch. It shows several jumps in a row, and
//! a mismatch at the pattern's first letter.

use super::{RUNNING_PATTERN, RUNNING_TEXT};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{EQUAL, Look, PLAIN, Scene, TITLE};
use crate::drawing::snapshot::Entry;
use crate::drawing::stage::{Needs, Stage, name_width};
use crate::engine::{Event, Frame, Pass, Step};
use crate::learn::screen::MakeScreen;
use crate::learn::word::Word;
use crate::learn::{AnswerMethod, Context, Question, Screen};
use crate::watch::Run;
use crate::watch::snapshots::{Answers, Keyframes, SEARCH, Showing, Window};
use crate::words::prose::{Prose, Tone, letter, number, say};

pub const SCREENS: &[MakeScreen] = &[
    second_pointer,
    |cx| {
        predict(
            cx,
            RUNNING_TEXT,
            0,
            say!(cx.lang, "A mismatch: what does `j` become?" | "失配了，`j` 应该变成几？"),
        )
    },
    first_jump,
    found,
    new_text,
    fails_again,
    |cx| {
        predict(
            cx,
            CHAIN,
            1,
            say!(cx.lang, "Another mismatch: where does `j` jump now?" | "又失配了，`j` 再回退到几？"),
        )
    },
    nothing_kept,
    first_letter_differs,
    moves_on,
];

/// The third letter of this text causes two jumps, and then a mismatch at the pattern's first letter.
pub(super) const CHAIN: &str = "aacaabaaf";

pub(super) fn showing<'a>(cx: &Context, run: &'a Run, step: Step) -> Showing<'a> {
    let frame = run.frame(step);
    let answers = if cx.is_lecture { Answers::Hidden } else { Answers::InTable };
    Showing { run, frame, lang: cx.lang, answers, stage: Window::new(run, &frame, cx.space()).stage(0) }
}

/// The last keyframe of `step`, without the animation that leads to it.
pub(super) fn final_keyframe<'a>(cx: &Context, run: &'a Run, step: Step) -> Keyframes<'a> {
    let (snapshot, _) = showing(cx, run, step).keyframes().pop().expect("a step has a last keyframe");
    vec![(snapshot, Pace::Move)]
}

/// One keyframe for each comparison since the pattern last moved, up to `step`.
fn leading_to<'a>(cx: &Context, run: &'a Run, step: Step) -> Keyframes<'a> {
    let is_here = |frame: &Frame| frame.step <= step && frame.alignment() == run.frame(step).alignment();
    let steps = run
        .searching()
        .filter(is_here)
        .filter(|frame| !matches!(frame.event, Event::Start | Event::Jump { .. }));
    steps.flat_map(|frame| final_keyframe(cx, run, frame.step)).collect()
}

pub(super) fn play(cx: &Context, run: &Run, keyframes: Keyframes) -> Scene {
    play_on(cx, showing(cx, run, run.search_step()).stage, keyframes)
}

fn play_on(cx: &Context, stage: Stage, mut keyframes: Keyframes) -> Scene {
    // Watch's label also shows how the distance is calculated from `j`. The lesson shows only the distance,
    // to keep to one idea on each screen.
    for (snapshot, _) in &mut keyframes {
        if let Some(slide) = &mut snapshot.pattern().slide {
            // A slide of one column has no space for a label, and the arrow is clear without one.
            slide.labels =
                vec![if slide.distance > 1 { cx.distance_label(slide.distance) } else { Prose::default() }];
        }
    }
    cx.play_on(stage, keyframes)
}

/// A stage that shows the pattern up to column `end`, which may be past the end of the text. The stage is
/// made wider if there is space, and is scrolled otherwise.
fn stage_up_to(cx: &Context, run: &Run, end: usize) -> Stage {
    let needs = Needs { columns: run.n(), wanted: end.max(run.n()), names: name_width("pattern", TITLE) };
    let stage = Stage::fit(SEARCH, needs, cx.space());
    stage.at_column(end.saturating_sub(stage.grid.columns))
}

fn screen(cx: &Context, run: &Run, headline: Prose, words: Prose, scene: Scene) -> Screen {
    let mut shapes = scene.layers.iter().flat_map(|layer| &layer.shapes);
    let aside = if shapes.any(|shape| shape.look == Look::Covered) {
        say!(cx.lang, "A grey box covers an entry for a later question." | "灰框盖住的那一项，稍后再问。")
    } else {
        Prose::default()
    };
    Screen {
        aside,
        ..Screen::new(
            run.with_pointer_names(Pass::Search, headline),
            run.with_pointer_names(Pass::Search, words),
            scene,
        )
    }
}

/// The frames just before and just after the search's jump number `index`.
pub(super) fn jump(run: &Run, index: usize) -> [Frame; 2] {
    let step = run.jump_step(index).expect("the example has this jump");
    [step.previous().expect("a comparison comes before it"), step].map(|step| run.frame(step))
}

/// The keyframes of jump number `index`. The last one labels `j` with both its old and its new value, because
/// the old value chose the table entry.
pub(super) fn jumping<'a>(cx: &Context, run: &'a Run, index: usize) -> Keyframes<'a> {
    let frames = jump(run, index);
    let mut keyframes = showing(cx, run, frames[1].step).keyframes();
    let [from, to] = frames.map(|frame| number(run.notation.pointer(frame.j)));
    let (landed, _) = keyframes.last_mut().expect("a step has a last keyframe");
    landed.pattern().placed_pointer().label = format!("{}: {from} → {to}", run.notation.pointers.search[1]);
    keyframes
}

fn second_pointer(cx: &Context) -> Screen {
    let run = &cx.run(RUNNING_TEXT, RUNNING_PATTERN);
    let [mismatch, _] = jump(run, 0);
    let last_equal =
        run.comparison_step(mismatch.comparisons - 2).expect("the example begins with equal pairs");
    let mut keyframes = leading_to(cx, run, last_equal);
    if run.notation.pointer_lags() {
        // In this notation `j` counts only the pairs before the current one. Showing the current pair as
        // equal would make `j` look too small by one, so the pair is shown as not yet compared.
        let (mut waiting, _) = keyframes.pop().expect("it has its own keyframe");
        let pair = run.frame(last_equal).j;
        waiting.pattern().comparison = None;
        waiting.paint_pairs(pair..pair + 1, PLAIN);
        waiting.bracket_pairs(pair..pair + 1, Tone::I, compared_next(cx));
        keyframes.push((waiting, Pace::Move));
    }
    let meaning = match (run.notation.pointer_lags(), run.notation.offset) {
        (false, _) => say!(
            cx.lang,
            "`i` and `j` are the indices of the two letters being compared."
                | "`i` 和 `j` 是正在比较的两个字符的下标。"
        ),
        (true, 0) => say!(
            cx.lang,
            "`j` counts the letters matched so far; the one after them is compared with the text’s letter at index `i`."
                | "`j` 是已匹配的字符个数，其后的一个字符与主串下标 `i` 处的字符比较。"
        ),
        (true, _) => say!(
            cx.lang,
            "`j` is the index of the last letter matched; the one after it is compared with the text’s letter at `i`."
                | "`j` 是已匹配部分末字符的下标，其后的一个字符与主串下标 `i` 处的字符比较。"
        ),
    };
    screen(
        cx,
        run,
        say!(
            cx.lang,
            "To search, put a second marker, `j`, on the pattern." | "查表匹配：模式串上再放一个指针 `j`。"
        ),
        meaning.then(
            cx.lang,
            say!(cx.lang, "An equal pair moves both right by one." | "相等时，两个指针各加 1。"),
        ),
        play(cx, run, keyframes),
    )
}

fn compared_next(cx: &Context) -> Prose {
    say!(cx.lang, "compared next" | "接着比")
}

/// Tells the learner where to find the table entry for the matched part, `word`.
fn where_to_look(cx: &Context, word: Word) -> Prose {
    match word.run.table.is_inclusive() {
        _ if cx.is_lecture => say!(
            cx.lang,
            "{0} has matched, and its entry is covered: work it out."
                | "已匹配 {0}，它对应的那一项被盖住了，请算一算。",
            word.quoted()
        ),
        true => say!(
            cx.lang,
            "Read `{1}` under the last letter of the matched part, {0}."
                | "已匹配 {0}，查失配的前一个字符下面的 `{1}` 值。",
            word.quoted(),
            word.run.notation.array
        ),
        false => say!(
            cx.lang,
            "{0} has matched, so read `{1}` under the letter that failed."
                | "已匹配 {0}，查失配字符下面的 `{1}` 值。",
            word.quoted(),
            word.run.notation.array
        ),
    }
}

fn predict(cx: &Context, text: &str, index: usize, headline: Prose) -> Screen {
    let run = &cx.run(text, RUNNING_PATTERN);
    let notation = run.notation;
    let [before, after] = jump(run, index);
    let word = Word { cx, run, prefix: before.j };
    let mut stage = showing(cx, run, run.search_step()).stage;
    let (objection, keyframes) = match cx
        .attempt
        .wrong()
        .map(|value| usize::try_from(notation.length_of(value)))
    {
        None => (Prose::default(), final_keyframe(cx, run, before.step)),
        Some(Err(_)) => {
            let mut keyframes = final_keyframe(cx, run, before.step);
            keyframes[0].0.pattern().placed_pointer().note =
                Some((say!(cx.lang, "no index 0" | "没有下标 0"), Tone::J));
            (
                say!(cx.lang, "`j` is an index, and the first index is 1." | "`j` 是下标，而下标从 1 开始。"),
                keyframes,
            )
        }
        Some(Ok(kept)) if kept >= before.j => {
            let mut keyframes = final_keyframe(cx, run, before.step);
            keyframes[0].0.pattern().placed_pointer().note =
                Some((say!(cx.lang, "must move left" | "应向左退"), Tone::J));
            (
                say!(cx.lang, "That would not slide the pattern to the right." | "这样模式串没有向右滑。"),
                keyframes,
            )
        }
        Some(Ok(kept)) => {
            let objection = match run.first_difference(before.j, kept) {
                Some(_) => say!(cx.lang, "That conflicts with what we read." | "这样会与读过的字符冲突。"),
                None => say!(
                    cx.lang,
                    "That slides too far, and could miss a match." | "这样滑过头了，可能漏掉匹配。"
                ),
            };
            stage = stage_up_to(cx, run, before.i - kept + run.m());
            (
                objection,
                vec![(Showing { stage, ..showing(cx, run, before.step) }.preview_keeping(kept), Pace::Slide)],
            )
        }
    };
    let words = if cx.attempt.is_wrong && !cx.is_lecture {
        let entry = notation.entry_for(before.j).expect("something has matched");
        let hint = say!(
            cx.lang,
            "{0} had matched, so read {1}." | "已匹配的是 {0}，应查 {1}。",
            word.quoted(),
            &notation.entry_name(entry)
        );
        objection.then(cx.lang, hint)
    } else {
        objection.then(cx.lang, where_to_look(cx, word))
    };
    // The range includes 0 even if indices start at 1, because 0 is a natural guess for "keep nothing".
    let range = notation.pointer(0).min(0)..=notation.pointer(run.m() - 1);
    screen(cx, run, headline, words, play_on(cx, stage, keyframes)).asking(Question {
        means: AnswerMethod::Number,
        range,
        answers: vec![notation.pointer(after.j)],
    })
}

/// The change to the new text is not animated, because `i` would appear to move backwards.
fn new_text(cx: &Context) -> Screen {
    let headline = say!(cx.lang, "In this new text, where does `j` jump?" | "换一个主串，`j` 回退到几？");
    let asked = predict(cx, CHAIN, 0, headline);
    if cx.attempt.is_wrong { asked } else { Screen { scene: asked.scene.cut_to(cx.position), ..asked } }
}

/// The screen that shows jump number `index`. Its sentence quotes the entry that was read, then adds
/// `remark`.
fn jumped(cx: &Context, run: &Run, index: usize, remark: Prose) -> Screen {
    let [before, after] = jump(run, index);
    let notation = run.notation;
    screen(
        cx,
        run,
        say!(
            cx.lang,
            "`j` jumps from {0} to {1}, and `i` stays." | "`j` 从 {0} 回退到 {1}，`i` 不动。",
            notation.pointer(before.j),
            notation.pointer(after.j)
        ),
        say!(cx.lang, "{0}, so {1}" | "{0}，所以{1}", &notation.lookup(&run.borders, before.j), &remark),
        play(cx, run, jumping(cx, run, index)),
    )
}

/// Explains the entry that jump number `index` reads. In some notations, its value is not the number of
/// letters kept.
fn landing(cx: &Context, run: &Run, index: usize) -> Prose {
    let [before, after] = jump(run, index);
    let kept = Word { cx, run, prefix: before.j }.quoted_border();
    if run.notation.pointer_lags() {
        say!(
            cx.lang,
            "{0} is kept, and the letter after it comes under `i`." | "保留 {0}，它后面的字符对准 `i`。",
            kept
        )
    } else {
        say!(
            cx.lang,
            "we continue at index {0}, and keep the {1} before it." | "从下标 {0} 接着比，保留它前面的 {1}。",
            run.notation.pointer(after.j),
            kept
        )
    }
}

fn first_jump(cx: &Context) -> Screen {
    let run = &cx.run(RUNNING_TEXT, RUNNING_PATTERN);
    let [before, after] = jump(run, 0);
    let slide = say!(
        cx.lang,
        "The pattern slides as far as `j` goes back: `{0} − {1} = {2}` places."
            | "`j` 回退多少，模式串就右移多少：`{0} − {1} = {2}` 位。",
        run.notation.pointer(before.j),
        run.notation.pointer(after.j),
        before.j - after.j
    );
    jumped(cx, run, 0, landing(cx, run, 0).then(cx.lang, slide))
}

fn fails_again(cx: &Context) -> Screen {
    let run = &cx.run(CHAIN, RUNNING_PATTERN);
    let again =
        say!(cx.lang, "Now the same letter of the text is compared again." | "主串上比的仍是同一个字符。");
    jumped(cx, run, 0, landing(cx, run, 0).then(cx.lang, again))
}

fn found(cx: &Context) -> Screen {
    let run = &cx.run(RUNNING_TEXT, RUNNING_PATTERN);
    let mut keyframes =
        leading_to(cx, run, run.comparison_step(run.comparisons() - 1).expect("there is a last one"));
    let (mut matched, _) = keyframes.last().expect("it has its own keyframe").clone();
    matched.upper.brackets.clear();
    matched.pattern().brackets.clear();
    matched.pattern().comparison = None;
    matched.paint_pairs(0..run.m(), EQUAL);
    matched.bracket_pairs(0..run.m(), Tone::Equal, say!(cx.lang, "a match" | "匹配成功"));
    let mut stop = Prose::default();
    if run.notation.pointer_lags() {
        stop = say!(
            cx.lang,
            "That pair takes `j` to {0}, the pattern’s end, so we stop."
                | "这一对使 `j` 变为 {0}，到了模式串末尾，就此停止。",
            run.notation.pointer(run.m())
        );
        let (mut counted, _) =
            final_keyframe(cx, run, run.match_step(0).expect("the example has a match")).remove(0);
        matched.pattern().pointer = counted.pattern().pointer.take();
        matched.pattern().ruler = counted.pattern().ruler;
    }
    keyframes.push((matched, Pace::Glance));
    screen(
        cx,
        run,
        say!(cx.lang, "The last letter is equal too, so this is a match." | "最后一个字符也相等，匹配成功。"),
        stop.then(
            cx.lang,
            say!(
                cx.lang,
                "It took {0} comparisons, where the slow way takes {1}, and `i` never went back."
                    | "共比较 {0} 次（笨办法要 {1} 次），`i` 从未回退。",
                run.comparisons(),
                run.brute_force().comparisons() as usize
            ),
        ),
        play(cx, run, keyframes),
    )
}

fn nothing_kept(cx: &Context) -> Screen {
    let run = &cx.run(CHAIN, RUNNING_PATTERN);
    let remark = say!(
        cx.lang,
        "nothing is kept. One letter of the text can cause several jumps in a row."
            | "什么也不保留。在主串的同一个字符上，`j` 可能连续回退好几次。"
    );
    jumped(cx, run, 1, remark)
}

/// The frames of the mismatch at the pattern's first letter, and of the shift that follows.
pub(super) fn shift(run: &Run) -> [Frame; 2] {
    let after = run
        .searching()
        .find(|frame| matches!(frame.event, Event::Shift { .. }))
        .expect("the example has a shift");
    [run.frame(after.step.previous().expect("a comparison comes before it")), after]
}

fn first_letter_differs(cx: &Context) -> Screen {
    let run = &cx.run(CHAIN, RUNNING_PATTERN);
    let [before, after] = shift(run);
    let mut keyframes = final_keyframe(cx, run, before.step);
    cx.mark_selected(&mut keyframes[0].0);
    let failed = letter(&run.text, before.i, Tone::Unequal);
    let words = match cx.attempt.wrong_count() {
        None => say!(
            cx.lang,
            "Even the pattern’s first letter differs from {0}, and nothing has matched."
                | "连模式串的第一个字符都与 {0} 不等，没有已匹配部分。",
            failed
        ),
        Some(column) if column < before.i => say!(cx.lang, "`i` never goes back." | "`i` 从不回退。"),
        Some(column) if column == before.i => {
            say!(
                cx.lang,
                "We need not compare {0} again: no match starts there."
                    | "不用再比这个 {0}：匹配不可能从它开始。",
                failed
            )
        }
        Some(_) => say!(
            cx.lang,
            "That would skip a letter at which a match could start." | "这样会跳过一个可能是匹配起点的字符。"
        ),
    };
    let headline = say!(cx.lang, "Which letter of the text is compared next?" | "接下来比较主串的哪个字符？");
    screen(cx, run, headline, words, play(cx, run, keyframes)).asking(Question::tap(run.n(), after.i))
}

fn moves_on(cx: &Context) -> Screen {
    let run = &cx.run(CHAIN, RUNNING_PATTERN);
    let [_, after] = shift(run);
    let lookup = &run.notation.lookup(&run.borders, 0);
    let words = if run.is_at_sentinel(&after) {
        say!(
            cx.lang,
            "{0} sends `j` to 0, before the first letter. Nothing is compared there: both markers move right, so `j` is 1 again."
                | "{0}，`j` 退到第一个字符之前。`j` 为 0 时不比较，`i` 和 `j` 各加 1，`j` 又回到 1。",
            lookup
        )
    } else if lookup.is_empty() {
        say!(
            cx.lang,
            "The pattern slides with `i`, and we start at its first letter."
                | "模式串跟着右移一位，从头比起。"
        )
    } else {
        say!(
            cx.lang,
            "This time `j` does not jump to its entry, because {0} is only the mark for “nothing matched”. So `j` stays at 0, and `i` moves."
                | "这一次 `j` 不按数组回退，因为 {0} 只是“没有已匹配部分”的标记。`j` 仍是 0，改由 `i` 加 1。",
            lookup
        )
    };
    let mut keyframes = showing(cx, run, after.step).keyframes();
    if run.is_at_sentinel(&after) {
        keyframes.last_mut().expect("a step has a last keyframe").1 = Pace::Hold;
        let mut moved = showing(cx, run, after.step).preview_keeping(0);
        moved.pattern().placed_pointer().note = Some((run.notation.through_sentinel(), Tone::J));
        moved.pattern().tables[0].entries[0].1 = Entry::Lit(run.notation.nowhere(), Tone::Border);
        keyframes.push((moved, Pace::Move));
    }
    let (landed, _) = keyframes.last_mut().expect("a step has a last keyframe");
    landed.bracket_pairs(0..1, Tone::I, compared_next(cx));
    if !run.is_at_sentinel(&after) {
        landed.pattern().placed_pointer().note = Some((say!(cx.lang, "stays" | "不变"), Tone::J));
    }
    let headline =
        say!(cx.lang, "If nothing has matched, `i` moves right." | "第一个字符就失配，`i` 要右移一位。");
    screen(cx, run, headline, words, play(cx, run, keyframes))
}
