//! Why each step happens, in one or two sentences.

use super::prose::{Arg, Lang, Prose, Tone, count, letter, quote, say, whole};
use crate::engine::{Event, Fill, Find, Frame, Pass, Table, Trace};

/// The explanation of `frame`.
pub fn narrate(trace: &Trace, frame: &Frame, lang: Lang) -> Prose {
    match (frame.pass, frame.event) {
        (_, Event::Done) => result(trace, frame, lang),
        (_, Event::Fill { entry, how }) => fill(trace, frame, entry, how, lang),
        (Pass::Search, _) => search(trace, frame, lang),
        _ => build(trace, frame, lang),
    }
}

/// What was just compared, with no word on what follows from it.
pub fn observation(trace: &Trace, frame: &Frame, lang: Lang) -> Prose {
    let Event::Compare { equal } = frame.event else { return Prose::default() };
    let upper = if frame.pass == Pass::Search { &trace.text } else { &trace.pattern };
    let tone = if equal { Tone::Equal } else { Tone::Unequal };
    let (a, b) = (letter(upper, frame.i, tone), letter(&trace.pattern, frame.j, tone));
    match (equal, frame.pass) {
        (true, _) => say!(lang, "Both characters are {0}." | "两个字符都是 {0}。", a),
        (false, Pass::Search) => say!(
            lang,
            "Mismatch: the text has {0} but the pattern has {1}." | "失配：主串是 {0}，模式串是 {1}。",
            a,
            b
        ),
        (false, _) => say!(lang, "{0} and {1} differ." | "{0} 与 {1} 不相等。", a, b),
    }
}

fn build(trace: &Trace, frame: &Frame, lang: Lang) -> Prose {
    let (pattern, table, Frame { i, j, .. }) = (&*trace.pattern, trace.table.unrefined(), *frame);
    let border = quote(pattern, 0..j, Tone::Border);
    let reason = match (frame.event, frame.pass) {
        (Event::Compare { equal: true }, Pass::Refine) => say!(
            lang,
            "After a mismatch at {0}, following {1} would try the same character and fail again."
                | "位置 {0} 失配后若按 {1} 回退，拿来比较的还是同一个字符，必然再次失配。",
            trace.shown(i),
            &table.equation(&trace.borders, i)
        ),
        (Event::Compare { equal: false }, Pass::Refine) => say!(
            lang,
            "After a mismatch at {0}, following {1} tries a different character, which may match."
                | "位置 {0} 失配后按 {1} 回退，拿来比较的是另一个字符，还有可能匹配。",
            trace.shown(i),
            &table.equation(&trace.borders, i)
        ),
        (Event::Compare { equal: true }, _) if j == 0 => say!(
            lang,
            "So {0} ends with its own first character: that is a border."
                | "{0} 的末字符与首字符相同，构成一对相等的前后缀。",
            quote(pattern, 0..i + 1, Tone::Code)
        ),
        (Event::Compare { equal: true }, _) => say!(
            lang,
            "So the border {0} grows to {1}." | "相等的前后缀从 {0} 延长为 {1}。",
            border,
            quote(pattern, 0..j + 1, Tone::Border)
        ),
        (Event::Compare { .. }, _) if j == 0 => {
            say!(lang, "There is no shorter border left to try." | "已经没有更短的前后缀可试了。")
        }
        (Event::Compare { .. }, _) => say!(
            lang,
            "The border {0} cannot grow, so look for a shorter one."
                | "相等的前后缀 {0} 无法延长，要换一个更短的再试。",
            border
        ),
        (Event::Jump { from }, _) => {
            let (longer, lookup) = (quote(pattern, 0..from, Tone::Code), lookup(trace, table, from));
            let shorter = if j == 0 {
                say!(
                    lang,
                    "{0} has no border of its own ({1}), so try the first character."
                        | "{0} 自身没有相等的前后缀（{1}），只能从首字符试起。",
                    longer,
                    &lookup
                )
            } else {
                say!(
                    lang,
                    "The next shorter border is the border of {0}, which is {1} ({2})."
                        | "次长的候选就是 {0} 自己的最长相等前后缀 {1}（{2}）。",
                    longer,
                    border,
                    &lookup
                )
            };
            shorter.then(
                lang,
                say!(
                    lang,
                    "`j` jumps from {0} to {1}." | "`j` 从 {0} 回退到 {1}。",
                    trace.shown(from),
                    trace.shown(j)
                ),
            )
        }
        _ => say!(
            lang,
            "First build the table for {0}; it will tell `j` where to go after a mismatch. It records borders: beginnings that are also endings, like {1} in `abcab`."
                | "先求模式串 {0} 的表，失配时靠它决定 `j` 退到哪里。表里记的是最长相等前后缀：既是开头又是结尾的一段，如 `abcab` 中的 {1}。",
            whole(pattern),
            &Prose::of(Tone::Border, "ab")
        ),
    };
    observation(trace, frame, lang).then(lang, reason)
}

fn fill(trace: &Trace, frame: &Frame, entry: usize, how: Fill, lang: Lang) -> Prose {
    let pattern = &*trace.pattern;
    let table = if frame.pass == Pass::Refine { trace.table } else { trace.table.unrefined() };
    let written = &table.equation(&trace.borders, entry);
    let prefix = table.prefix_of(entry);
    let part = quote(pattern, 0..prefix, Tone::Code);
    let reason = match how {
        Fill::Given if frame.pass == Pass::Refine => {
            return say!(
                lang,
                "`next` is ready; a second pass now removes the jumps that are bound to fail. The first entry stays: {0}."
                    | "`next` 已求完，第二遍把注定失败的回退去掉。第一项不变：{0}。",
                written
            );
        }
        Fill::Given if prefix == 0 => {
            return say!(
                lang,
                "Nothing comes before the first character, so there is nowhere to fall back to. {0} marks that."
                    | "首字符前面没有字符，失配时无处可退，规定 {0}。",
                written
            );
        }
        Fill::Inherited => {
            return say!(
                lang,
                "Skip the useless stop at {0} and take its entry, {1}, instead. So {2}."
                    | "退到位置 {0} 是白费功夫，直接沿用它的 {1}，所以 {2}。",
                trace.shown(frame.j),
                &table.entry_name(frame.j),
                written
            );
        }
        Fill::Kept => {
            return say!(
                lang,
                "That jump is worth making, so it stays as in `next`: {0}."
                    | "这次回退是有用的，保留 `next` 的值：{0}。",
                written
            );
        }
        Fill::Copied => {
            return say!(
                lang,
                "The last entry is used after a whole match, when no character has failed. It stays as in `next`: {0}."
                    | "最后一项在完整匹配之后使用，那时没有失配的字符，所以照抄 `next`：{0}。",
                written
            );
        }
        Fill::Given => say!(
            lang,
            "A border must be shorter than its string, so the single character {0} has none: length 0."
                | "前后缀不能是整个串，所以单个字符 {0} 没有相等的前后缀，长度是 0。",
            part
        ),
        Fill::Empty => say!(lang, "{0} has no border: length 0." | "{0} 没有相等的前后缀，长度是 0。", part),
        Fill::Extended => say!(
            lang,
            "The longest border of {0} is {1}, of length {2}." | "{0} 的最长相等前后缀是 {1}，长度是 {2}。",
            part,
            quote(pattern, 0..frame.j + 1, Tone::Border),
            frame.j + 1
        ),
    };
    reason.then(
        lang,
        match table.offset() {
            0 if prefix == trace.m() && !table.is_inclusive() => say!(
                lang,
                "Write {0}, the extra entry for going on after a match."
                    | "记 {0}，这多出的一项供匹配成功后继续查找。",
                written
            ),
            0 => say!(lang, "Write {0}." | "记 {0}。", written),
            1 => say!(lang, "Counting from 1 adds one: {0}." | "下标从 1 起，再加 1：{0}。", written),
            _ => say!(lang, "This table takes one off: {0}." | "这种表要减 1：{0}。", written),
        },
    )
}

fn search(trace: &Trace, frame: &Frame, lang: Lang) -> Prose {
    let (pattern, j) = (&*trace.pattern, frame.j);
    let reason = match frame.event {
        Event::Compare { equal: true } if j + 1 == trace.m() => {
            say!(lang, "That was the pattern’s last character." | "这已是模式串的最后一个字符。")
        }
        Event::Compare { equal: true } => say!(
            lang,
            "That makes {0} of {1}, so `i` and `j` both move on."
                | "已匹配 {0} 个（共 {1} 个），`i` 和 `j` 一起后移。",
            j + 1,
            trace.m()
        ),
        Event::Compare { .. } if j == 0 => say!(lang, "No match can start here." | "匹配不可能从这里开始。"),
        Event::Compare { .. } => say!(
            lang,
            "Rather than move `i` back, ask the table how much of {0} can be kept."
                | "`i` 不必回退，查表看已匹配的 {0} 还能保留多少。",
            quote(pattern, 0..j, Tone::Equal)
        ),
        Event::Jump { from } => jump(trace, frame, from, lang),
        Event::Shift { from: 0 } => say!(
            lang,
            "Nothing had matched, so there is nothing to fall back on. `i` moves on, and the pattern slides by one."
                | "首字符就失配，`j` 无处可退。`i` 后移一位，模式串跟着右移一位。"
        ),
        Event::Shift { from } => say!(
            lang,
            "{0}: every fallback would try {1} again and fail. `i` moves on, and the pattern starts afresh."
                | "{0}：无论退到哪里，拿来比较的都还是 {1}，必然失配。`i` 后移一位，模式串从头开始。",
            &lookup(trace, trace.table, from),
            letter(pattern, from, Tone::Unequal)
        ),
        Event::Found => say!(
            lang,
            "The whole pattern is equal to the text above it: {0} is found at position {1}."
                | "模式串的字符全部匹配：在位置 {1} 找到 {0}。",
            quote(pattern, 0..j, Tone::Equal),
            trace.shown(frame.alignment())
        ),
        _ => say!(
            lang,
            "The table is ready. Now search: `i` walks the text and never goes back, while `j` walks the pattern."
                | "表已求好，开始匹配：`i` 扫描主串，从不回退；`j` 扫描模式串。"
        ),
    };
    observation(trace, frame, lang).then(lang, reason)
}

fn jump(trace: &Trace, frame: &Frame, from: usize, lang: Lang) -> Prose {
    let (pattern, j) = (&*trace.pattern, frame.j);
    let (matched, border) = (quote(pattern, 0..from, Tone::Code), quote(pattern, 0..j, Tone::Border));
    let reason = if j < trace.borders.longest(from) {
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
    } else if from == trace.m() {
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
            trace.shown(from),
            trace.shown(j)
        ),
    )
}

/// The reading of `table` that moves `j` from `from`, such as `next[5] = 2` or `f[4] + 1 = 2`.
pub fn lookup(trace: &Trace, table: Table, from: usize) -> Prose {
    match table.entry_for(from) {
        None => Prose::default(),
        Some(entry) if table == Table::PiMinusOne => {
            say!(Lang::En, "`f[{0}] + 1 = {1}`" | "`f[{0}] + 1 = {1}`", entry, trace.borders.longest(from))
        }
        Some(entry) => table.equation(&trace.borders, entry),
    }
}

/// What the run came to; `end` is its last frame.
pub fn result(trace: &Trace, end: &Frame, lang: Lang) -> Prose {
    let absent = Arg::from(trace.table.base() as i32 - 1);
    if trace.n() == 0 {
        return say!(
            lang,
            "The table is complete, after {0} {0|comparison|comparisons}. Type a text to search it."
                | "表已求完，共比较 {0} 次。输入主串就可以开始匹配。",
            count(end.table_comparisons)
        );
    }
    if trace.m() > trace.n() {
        return say!(
            lang,
            "The pattern ({0} characters) is longer than the text ({1}), so it cannot fit. Not found ({2}), with no comparison."
                | "模式串（{0} 个字符）比主串（{1} 个）还长，不可能匹配。未找到（返回 {2}），无需比较。",
            count(trace.m()),
            count(trace.n()),
            absent
        );
    }
    let outcome = match (trace.match_position(0), trace.find) {
        (None, Find::First) => {
            say!(lang, "The text has ended: not found ({0})." | "主串已扫描完：未找到（返回 {0}）。", absent)
        }
        (None, Find::All) => say!(lang, "The text has ended: not found." | "主串已扫描完：未找到。"),
        (Some(first), Find::First) => say!(
            lang,
            "Done: the first match is at position {0}." | "结束：第一处匹配在位置 {0}。",
            trace.shown(first)
        ),
        (Some(first), Find::All) => say!(
            lang,
            "Done: {0} {0|match, at|matches, the first at} position {1}."
                | "结束：共 {0} 处匹配，第一处在位置 {1}。",
            count(end.matches),
            trace.shown(first)
        ),
    };
    outcome.then(lang, say!(lang,
        "The search made {0} {0|comparison|comparisons} on {1} {1|character|characters}, and `i` never went back."
        | "扫描 {1} 个字符共比较 {0} 次，`i` 从未回退。", count(end.comparisons), count(end.i)))
}

/// The counters beside the run.
pub fn counters(frame: &Frame, lang: Lang) -> Prose {
    say!(
        lang,
        "Comparisons: table {0} · search {1}" | "预处理比较 {0} 次 · 匹配比较 {1} 次",
        count(frame.table_comparisons),
        count(frame.comparisons)
    )
}

/// The stage in words, for those who cannot see it.
pub fn describe(trace: &Trace, frame: &Frame, lang: Lang) -> Prose {
    let pattern = whole(&trace.pattern);
    let (i, j) = (trace.shown(frame.i), trace.shown(frame.j));
    let scene = if frame.pass == Pass::Search {
        say!(
            lang,
            "The pattern {0} lies under the text {1}, from position {2}. i is {3} and j is {4}."
                | "模式串 {0} 对齐在主串 {1} 的位置 {2}。i 是 {3}，j 是 {4}。",
            pattern,
            whole(&trace.text),
            trace.shown(frame.alignment()),
            i,
            j
        )
    } else {
        let filled = if frame.pass == Pass::Refine { frame.refined } else { frame.filled };
        let progress = say!(
            lang,
            "The pattern {0} lies under itself. {1} of {2} table entries are written."
                | "模式串 {0} 与自身对齐。表共 {2} 项，已填 {1} 项。",
            pattern,
            filled,
            trace.entries()
        );
        match frame.event {
            Event::Compare { .. } | Event::Jump { .. } => progress.then(
                lang,
                say!(
                    lang,
                    "The pointers are at {0} above and {1} below." | "上指针在位置 {0}，下指针在位置 {1}。",
                    i,
                    j
                ),
            ),
            _ => progress,
        }
    };
    scene.then(lang, observation(trace, frame, lang))
}
