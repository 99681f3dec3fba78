//! The narration of the search's steps.

use super::{observation, place};
use crate::engine::{Event, Find, Frame};
use crate::watch::Run;
use crate::words::prose::{Lang, Prose, Tone, letter, quote, say};

pub fn step(run: &Run, frame: &Frame, lang: Lang) -> Prose {
    let j = frame.j;
    let reason = match frame.event {
        Event::Compare { equal: true } if j + 1 == run.m() => {
            say!(lang, "That was the pattern’s last character." | "这已是模式串的最后一个字符。")
        }
        Event::Compare { equal: true } => say!(
            lang,
            "Matched so far: {0} of {1}. Next, `i` and `j` both move on."
                | "已匹配 {0} 个（共 {1} 个），接下来 `i` 和 `j` 一起后移。",
            j + 1,
            run.m()
        ),
        Event::Compare { .. } if j == 0 => say!(lang, "No match can start here." | "本趟匹配失败。"),
        Event::Compare { .. } => what_can_be_kept(run, j, lang),
        Event::Jump { from } => jump(run, frame, from, lang),
        Event::Shift { from } if run.is_at_sentinel(frame) => say!(
            lang,
            "{0}: `j` falls to 0, before the first character, and the pattern slides by {1}. Nothing is compared there; next, `i` and `j` both move on."
                | "{0}：`j` 退到 0，即首字符之前，模式串右移 {1} 位。`j` 为 0 时不作比较，接着 `i` 和 `j` 同时加 1。",
            &run.notation.lookup(&run.borders, from),
            from + 1
        ),
        Event::Shift { from: 0 } => say!(
            lang,
            "Nothing had matched, so there is nothing to keep. `i` moves on, and the pattern slides by one."
                | "首字符就失配，`j` 无处可退。`i` 后移一位，模式串跟着右移一位。"
        ),
        Event::Shift { from } => say!(
            lang,
            "{0} says that nothing can be kept. `i` moves on, `j` starts again at 0, and so the pattern slides by {1}."
                | "{0}，表示无处可退。`i` 后移一位，`j` 重新从 0 开始，模式串右移 {1} 位。",
            &run.notation.lookup(&run.borders, from),
            from + 1
        ),
        Event::Found => found(run, frame, lang),
        _ if run.notation.pointer_lags() => say!(
            lang,
            "Now search: `i` moves along the text and never goes back. {0} We compare the character after that."
                | "开始匹配：`i` 扫描主串，从不回退。{0}每次比较其后的一个字符。",
            &run.notation.lag(lang)
        ),
        _ => say!(
            lang,
            "The table is ready. Now search: `i` moves along the text and never goes back, while `j` moves along the pattern."
                | "数组已求好，开始匹配：`i` 扫描主串，从不回退；`j` 扫描模式串。"
        ),
    };
    observation(run, frame, lang).then(lang, reason)
}

/// Says how much of the `matched` characters before a mismatch can be kept.
fn what_can_be_kept(run: &Run, matched: usize, lang: Lang) -> Prose {
    let pattern = &*run.pattern;
    let part = quote(pattern, 0..matched, Tone::Code);
    let failed = letter(pattern, matched, Tone::Unequal);
    let kept = run.borders.fallback(run.table, matched);
    let skips = kept != Some(run.borders.longest(matched));
    match (kept, skips) {
        (Some(0), false) => say!(
            lang,
            "The matched part {0} has no border, so none of it can be kept."
                | "已匹配的 {0} 没有相等的前后缀，没有可保留的部分。",
            part
        ),
        (Some(length), false) => say!(
            lang,
            "The matched part {0} begins and ends with {1}, so {1} can be kept."
                | "已匹配的 {0} 有相等的前后缀 {1}，这一段可以保留。",
            part,
            quote(pattern, 0..length, Tone::Border)
        ),
        (Some(0), true) => say!(
            lang,
            "Every border of {0} is followed by {1}, which would fail again, so none is kept."
                | "{0} 的各相等前后缀之后都是 {1}，必然再次失配，所以都不保留。",
            part,
            failed
        ),
        (Some(length), true) => say!(
            lang,
            "Keep only {2}: any longer border of {0} is followed by {1}, which would fail again."
                | "{0} 较长的相等前后缀之后仍是 {1}，必然再次失配，所以只保留 {2}。",
            part,
            failed,
            quote(pattern, 0..length, Tone::Border)
        ),
        (None, _) => say!(
            lang,
            "Every place that `j` could fall back to holds {0}, which would fail again."
                | "`j` 可回退到的位置上都是 {0}，必然再次失配。",
            failed
        ),
    }
}

fn found(run: &Run, frame: &Frame, lang: Lang) -> Prose {
    let pattern = &*run.pattern;
    say!(
        lang,
        "The whole pattern is equal to the text above it: {0} is found at {1}."
            | "模式串的字符全部相等：{0} 匹配成功，起始于{1}。",
        quote(pattern, 0..run.m(), Tone::Equal),
        &place(run, frame.alignment(), lang)
    )
    .then(
        lang,
        match (run.find, run.borders.longest(run.m())) {
            (Find::First, _) => Prose::default(),
            (Find::All, 0) => say!(
                lang,
                "It has no border, so matches cannot overlap." | "它没有相等的前后缀，各处匹配不会重叠。"
            ),
            (Find::All, length) => say!(
                lang,
                "It begins and ends with {0}, so the next match may overlap it."
                    | "它有相等的前后缀 {0}，下一处匹配可能与它重叠。",
                quote(pattern, 0..length, Tone::Border)
            ),
        },
    )
}

fn jump(run: &Run, frame: &Frame, from: usize, lang: Lang) -> Prose {
    let j = frame.j;
    let lookup = &run.notation.lookup(&run.borders, from);
    let slide = if j == 0 {
        say!(
            lang,
            "{0}: nothing is kept, so the pattern slides by {1} and starts again."
                | "{0}：没有可保留的部分，模式串右移 {1} 位，从头比较。",
            lookup,
            from
        )
    } else {
        say!(
            lang,
            "{0}: the pattern slides by {1}, so that its beginning {2} is under the {2} just read."
                | "{0}：模式串右移 {1} 位，前缀 {2} 对准主串中刚匹配过的 {2}，不必再比。",
            lookup,
            from - j,
            quote(&run.pattern, 0..j, Tone::Border)
        )
    };
    let pointers = say!(
        lang,
        "`j` jumps from {0} to {1}, and `i` stays." | "`j` 从 {0} 回退到 {1}，`i` 不动。",
        run.notation.pointer(from),
        run.notation.pointer(j)
    );
    slide.then(lang, pointers)
}
