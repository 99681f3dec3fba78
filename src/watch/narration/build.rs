//! The narration of the steps that build the table.

use super::observation;
use crate::engine::{Event, Fill, Frame, Pass};
use crate::watch::Run;
use crate::watch::notation::Loop;
use crate::words::prose::{Lang, Prose, Tone, quote, say, whole};

pub fn step(run: &Run, frame: &Frame, lang: Lang) -> Prose {
    let Frame { i, j, .. } = *frame;
    let pattern = &*run.pattern;
    let notation = run.notation.plain;
    let border = quote(pattern, 0..j, Tone::Border);
    let reason = match (frame.event, frame.pass) {
        (Event::Compare { equal: true }, Pass::Refine) => say!(
            lang,
            "After a mismatch at {0}, following {1} would try the same character and fail again."
                | "位置 {0} 失配后若按 {1} 回退，参与比较的仍是相同的字符，必然再次失配。",
            run.shown(i),
            &notation.equation(&run.borders, i)
        ),
        (Event::Compare { equal: false }, Pass::Refine) => say!(
            lang,
            "After a mismatch at {0}, following {1} tries a different character, which may match."
                | "位置 {0} 失配后按 {1} 回退，参与比较的是不同的字符，仍有可能匹配。",
            run.shown(i),
            &notation.equation(&run.borders, i)
        ),
        (Event::Compare { equal: true }, _) if j == 0 => say!(
            lang,
            "So {0} begins and ends with this character, which is a border."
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
            say!(lang, "There is no shorter border left to try." | "已没有更短的相等前后缀可试。")
        }
        (Event::Compare { .. }, _) => match run.borders.longest(j) {
            0 => say!(
                lang,
                "So the border {0} cannot grow, and there is no shorter border inside it to try."
                    | "{0} 无法延长，它自身也没有相等的前后缀。",
                quote(pattern, 0..j, Tone::Equal)
            ),
            shorter => say!(
                lang,
                "So {0} cannot grow. But it begins and ends with {1}, so try that shorter border next."
                    | "{0} 无法延长，改试它自身更短的相等前后缀 {1}。",
                quote(pattern, 0..j, Tone::Code),
                quote(pattern, 0..shorter, Tone::Border)
            ),
        },
        (Event::Jump { from }, _) => {
            let longer = quote(pattern, 0..from, Tone::Code);
            let lookup = notation.lookup(&run.borders, from);
            let shorter = if j == 0 {
                say!(
                    lang,
                    "{0} has no border of its own ({1}), so try the first character."
                        | "{0} 自身没有相等的前后缀（{1}），只能与首字符比较。",
                    longer,
                    &lookup
                )
            } else {
                say!(
                    lang,
                    "The next shorter border is the border of {0}, which is {1} ({2})."
                        | "次长的相等前后缀即 {0} 的最长相等前后缀 {1}（{2}）。",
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
                    notation.pointer(from),
                    notation.pointer(j)
                ),
            )
        }
        _ if run.opens_at(frame.step) => say!(
            lang,
            "Where is {0} in the text? KMP first builds a table, `{1}`. It says how much of a partial match to keep, so we never go back in the text."
                | "模式串 {0} 出现在主串的什么位置？为了失配时不必回头重读主串，KMP 先求 `{1}` 数组，记下每次能保留多少。",
            whole(pattern),
            notation.array
        ),
        _ => say!(
            lang,
            "Build the `{1}` table for {0}. After a mismatch in a search, it says how much of what has matched can be kept."
                | "求模式串 {0} 的 `{1}` 数组。匹配中一旦失配，它给出已匹配部分能保留多少。",
            whole(pattern),
            notation.array
        ),
    };
    observation(run, frame, lang).then(lang, reason)
}

pub fn fill(run: &Run, frame: &Frame, entry: usize, how: Fill, lang: Lang) -> Prose {
    let pattern = &*run.pattern;
    let notation = run.notation_in(frame.pass);
    let written = &notation.equation(&run.borders, entry);
    let prefix = run.table.prefix_of(entry);
    let part = quote(pattern, 0..prefix, Tone::Code);
    let reason = match how {
        Fill::Given if frame.pass == Pass::Refine => {
            return say!(
                lang,
                "`next` is ready. A second pass now removes the jumps that must fail. The first entry does not change: {0}."
                    | "`next` 已求出，第二遍去掉必然失配的回退。第一项不变：{0}。",
                written
            );
        }
        Fill::Given if prefix == 0 && notation.has_unread_entry => {
            return say!(
                lang,
                "Nothing comes before the first character, so write {0}. The search never reads it: `j` jumps only when it is above 0."
                    | "首字符前面没有字符，规定 {0}。匹配时用不到它：只有 `j` 大于 0 才回退。",
                written
            );
        }
        Fill::Given if prefix == 0 => {
            return say!(
                lang,
                "Nothing comes before the first character, so there is nowhere to fall back to. To show this, write {0}."
                    | "首字符前面没有字符，失配时无处可退，规定 {0}。",
                written
            );
        }
        Fill::Inherited => {
            return say!(
                lang,
                "A jump to {0} would fail again. Use that position’s entry, {1}, instead: {2}."
                    | "退到位置 {0} 仍会失配，直接取 {1} 的值，所以 {2}。",
                run.shown(frame.j),
                &notation.entry_name(frame.j),
                written
            );
        }
        Fill::Kept => {
            return say!(
                lang,
                "That jump may succeed, so keep the value from `next`: {0}."
                    | "这次回退不能省去，保留 `next` 的值：{0}。",
                written
            );
        }
        Fill::Copied => {
            return say!(
                lang,
                "The last entry is used after a full match, not after a mismatch. So keep the value from `next`: {0}."
                    | "最后一项在匹配成功后使用，此时没有字符失配，故沿用 `next` 的值：{0}。",
                written
            );
        }
        Fill::Given => say!(
            lang,
            "A border is a shorter part that both begins and ends a string, like `ab` in `abcab`. {0} has none, so the length is 0."
                | "数组记的是最长相等前后缀的长度，如 `abcab` 的 `ab`。前后缀不能是整个串，所以单个字符 {0} 的这个长度是 0。",
            part
        ),
        Fill::Empty if notation.loop_shape == Loop::Sentinel => say!(
            lang,
            "`next[1]` sets `j` to 0, and then both pointers move on. {0} has no border: length 0."
                | "`j` 按 `next[1]` 退到 0，随后 `i` 和 `j` 同时加 1。{0} 没有相等的前后缀，长度是 0。",
            part
        ),
        Fill::Empty => {
            say!(lang, "{0} has no border, so the length is 0." | "{0} 没有相等的前后缀，长度是 0。", part)
        }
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
        match notation.offset {
            0 if prefix == run.m() && !run.table.is_inclusive() => say!(
                lang,
                "Write {0}. This extra entry is used after a full match."
                    | "记 {0}，这多出的一项供匹配成功后继续查找。",
                written
            ),
            0 => say!(lang, "Write {0}." | "记 {0}。", written),
            1 => say!(lang, "Indices start at 1, so add 1: {0}." | "下标从 1 开始，再加 1：{0}。", written),
            _ => say!(lang, "This table subtracts 1: {0}." | "这种写法再减 1：{0}。", written),
        },
    )
}
