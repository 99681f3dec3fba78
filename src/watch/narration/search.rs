//! What is said during the search.

use super::observation;
use crate::engine::{Event, Frame};
use crate::watch::Run;
use crate::words::prose::{Lang, Prose, Tone, letter, quote, say};

pub fn step(run: &Run, frame: &Frame, lang: Lang) -> Prose {
    let (pattern, j) = (&*run.pattern, frame.j);
    let reason = match frame.event {
        Event::Compare { equal: true } if j + 1 == run.m() => {
            say!(lang, "That was the pattern’s last character." | "这已是模式串的最后一个字符。")
        }
        Event::Compare { equal: true } => say!(
            lang,
            "That makes {0} of {1}, so `i` and `j` both move on."
                | "已匹配 {0} 个（共 {1} 个），`i` 和 `j` 一起后移。",
            j + 1,
            run.m()
        ),
        Event::Compare { .. } if j == 0 => say!(lang, "No match can start here." | "匹配不可能从这里开始。"),
        Event::Compare { .. } => say!(
            lang,
            "Rather than move `i` back, ask the table how much of {0} can be kept."
                | "`i` 不必回退，查表看已匹配的 {0} 还能保留多少。",
            quote(pattern, 0..j, Tone::Equal)
        ),
        Event::Jump { from } => jump(run, frame, from, lang),
        Event::Shift { from: 0 } => say!(
            lang,
            "Nothing had matched, so there is nothing to fall back on. `i` moves on, and the pattern slides by one."
                | "首字符就失配，`j` 无处可退。`i` 后移一位，模式串跟着右移一位。"
        ),
        Event::Shift { from } => say!(
            lang,
            "{0}: every fallback would try {1} again and fail. `i` moves on, and the pattern starts afresh."
                | "{0}：无论退到哪里，拿来比较的都还是 {1}，必然失配。`i` 后移一位，模式串从头开始。",
            &run.notation.lookup(&run.borders, from),
            letter(pattern, from, Tone::Unequal)
        ),
        Event::Found => say!(
            lang,
            "The whole pattern is equal to the text above it: {0} is found at position {1}."
                | "模式串的字符全部匹配：在位置 {1} 找到 {0}。",
            quote(pattern, 0..j, Tone::Equal),
            run.shown(frame.alignment())
        ),
        _ => say!(
            lang,
            "The table is ready. Now search: `i` walks the text and never goes back, while `j` walks the pattern."
                | "表已求好，开始匹配：`i` 扫描主串，从不回退；`j` 扫描模式串。"
        ),
    };
    observation(run, frame, lang).then(lang, reason)
}

fn jump(run: &Run, frame: &Frame, from: usize, lang: Lang) -> Prose {
    let (pattern, j) = (&*run.pattern, frame.j);
    let (matched, border) = (quote(pattern, 0..from, Tone::Code), quote(pattern, 0..j, Tone::Border));
    let reason = if j < run.borders.longest(from) {
        let failed = letter(pattern, from, Tone::Unequal);
        if j == 0 {
            say!(
                lang,
                "Every border of {0} would try {1} again and fail, so nothing is kept."
                    | "{0} 的相等前后缀后面跟的都是 {1}，必然再次失配，所以一个也不保留。",
                matched,
                failed
            )
        } else {
            say!(
                lang,
                "The longer borders of {0} would try {1} again and fail, so keep {2}."
                    | "{0} 更长的相等前后缀后面跟的还是 {1}，必然再次失配，所以保留 {2}。",
                matched,
                failed,
                border
            )
        }
    } else if j == 0 {
        say!(
            lang,
            "The matched part {0} has no border, so none of it can be kept."
                | "已匹配的 {0} 没有相等的前后缀，一个字符也用不上。",
            matched
        )
    } else if from == run.m() {
        say!(
            lang,
            "The match ends with {0} and the pattern starts with {0}, so the next match may overlap it."
                | "刚才的匹配以 {0} 结尾，模式串又以 {0} 开头，下一处匹配可能与它重叠。",
            border
        )
    } else {
        say!(
            lang,
            "The matched part {0} ends with {1} and starts with {1}, so that much needs no second look."
                | "已匹配的 {0} 以 {1} 结尾，也以 {1} 开头，这一段不必再比。",
            matched,
            border
        )
    };
    reason.then(
        lang,
        say!(
            lang,
            "`j` jumps from {0} to {1}, and `i` stays." | "`j` 从 {0} 回退到 {1}，`i` 不动。",
            run.shown(from),
            run.shown(j)
        ),
    )
}
