//! Why each step happens, in one or two sentences.

mod build;
mod search;

use crate::engine::{Event, Find, Frame, Pass};
use crate::watch::Run;
use crate::words::prose::{Lang, Prose, Tone, count, letter, say, whole};

/// The explanation of `frame`.
pub fn narrate(run: &Run, frame: &Frame, lang: Lang) -> Prose {
    let prose = match (frame.pass, frame.event) {
        (_, Event::Done) => result(run, frame, lang),
        (_, Event::Fill { entry, how }) => build::fill(run, frame, entry, how, lang),
        (Pass::Search, _) => search::step(run, frame, lang),
        _ => build::step(run, frame, lang),
    };
    run.with_pointer_names(frame.pass, prose)
}

/// Says what was just compared, but not what happens next.
pub fn observation(run: &Run, frame: &Frame, lang: Lang) -> Prose {
    let Event::Compare { equal } = frame.event else { return Prose::default() };
    let upper = run.upper(frame.pass.under());
    let tone = if equal { Tone::Equal } else { Tone::Unequal };
    let a = letter(upper, frame.i, tone);
    let b = letter(&run.pattern, frame.j, tone);
    match (equal, frame.pass) {
        (true, _) => say!(lang, "Both characters are {0}." | "两个字符都是 {0}。", a),
        (false, Pass::Search) => say!(
            lang,
            "Mismatch: `text[{2}]` is {0} but `pattern[{3}]` is {1}."
                | "失配：主串位置 {2} 的 {0} 与模式串位置 {3} 的 {1} 不等。",
            a,
            b,
            run.shown(frame.i),
            run.shown(frame.j)
        ),
        (false, _) => say!(lang, "{0} and {1} differ." | "{0} 与 {1} 不相等。", a, b),
    }
}

/// Says where a match starts, as in "position 4". Adds the shift for books that report it.
fn place(run: &Run, start: usize, lang: Lang) -> Prose {
    if run.notation.reports_shift {
        say!(lang, "position {0} (shift {1})" | "位置 {0}（偏移 {1}）", run.shown(start), start)
    } else {
        say!(lang, "position {0}" | "位置 {0}", run.shown(start))
    }
}

/// Says how the run ended. `end` is its last frame.
pub fn result(run: &Run, end: &Frame, lang: Lang) -> Prose {
    let absent = run.notation.nowhere();
    if run.n() == 0 {
        return say!(
            lang,
            "The table is complete, after {0} {0|comparison|comparisons}. Type a text to start the search."
                | "数组已求完，共比较 {0} 次。输入主串即可开始匹配。",
            count(end.table_comparisons)
        );
    }
    if run.m() > run.n() {
        return say!(
            lang,
            "The pattern ({0} characters) is longer than the text ({1}), so it is not found ({2}). No comparison is needed."
                | "模式串（{0} 个字符）比主串（{1} 个）还长，不可能匹配。未找到（返回 {2}），无需比较。",
            count(run.m()),
            count(run.n()),
            absent
        );
    }
    let outcome = match (run.match_position(0), run.find) {
        (None, Find::First) => {
            say!(lang, "The text has ended: not found ({0})." | "主串已扫描完：未找到（返回 {0}）。", absent)
        }
        (None, Find::All) => say!(lang, "The text has ended: not found." | "主串已扫描完：未找到。"),
        (Some(first), Find::First) => say!(
            lang,
            "Done: the first match is at {0}." | "结束：第一处匹配在{0}。",
            &place(run, first, lang)
        ),
        (Some(first), Find::All) => say!(
            lang,
            "Done: {0} {0|match, at|matches, the first at} {1}." | "结束：共 {0} 处匹配，第一处在{1}。",
            count(end.matches),
            &place(run, first, lang)
        ),
    };
    let cost = say!(
        lang,
        "The search made {0} {0|comparison|comparisons} on {1} {1|character|characters}, and `i` never went back."
            | "扫描 {1} 个字符共比较 {0} 次，`i` 从未回退。",
        count(end.comparisons),
        count(end.i)
    );
    outcome.then(lang, cost)
}

/// The line that shows the numbers of comparisons so far.
pub fn counters(frame: &Frame, lang: Lang) -> Prose {
    say!(
        lang,
        "Comparisons: table {0} · search {1}" | "预处理比较 {0} 次 · 匹配比较 {1} 次",
        count(frame.table_comparisons),
        count(frame.comparisons)
    )
}

/// Describes the stage for screen readers.
pub fn describe(run: &Run, frame: &Frame, lang: Lang) -> Prose {
    let pattern = whole(&run.pattern);
    let i = run.shown(run.pointed_i(frame));
    let j = run.pointed_j(frame);
    let scene = if run.opens_at(frame.step) {
        say!(
            lang,
            "The pattern {0} is under the start of the text {1}. Its table is still empty."
                | "模式串 {0} 对齐在主串 {1} 的开头，数组还是空的。",
            pattern,
            whole(&run.text)
        )
    } else if frame.pass == Pass::Search {
        say!(
            lang,
            "The pattern {0} is under the text {1}, from position {2}. `i` is {3} and `j` is {4}."
                | "模式串 {0} 对齐在主串 {1} 的位置 {2}。`i` 是 {3}，`j` 是 {4}。",
            pattern,
            whole(&run.text),
            run.shown(frame.alignment()),
            i,
            j
        )
    } else {
        let progress = say!(
            lang,
            "The pattern {0} is above a copy of itself. {1} of {2} table entries are written."
                | "模式串 {0} 与自身对齐。数组 {2} 项，已填 {1} 项。",
            pattern,
            frame.written(),
            run.entries()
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
    run.with_pointer_names(frame.pass, scene.then(lang, observation(run, frame, lang)))
}
