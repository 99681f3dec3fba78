//! Chapter 12 turns the three things that can happen at a comparison into the search's loop.

use super::RUNNING_PATTERN;
use super::code_screens::Coding;
use crate::engine::{Event, Frame};
use crate::learn::code::KeyLine;
use crate::learn::screen::MakeScreen;
use crate::learn::{Context, Screen};
use crate::watch::notation::Loop;
use crate::words::prose::say;

pub const SCREENS: &[MakeScreen] =
    &[always_true, equal, which_jump, jumps, which_stuck, stuck, which_result, result, three_branches];

/// This text has a jump, a mismatch with nothing matched, and then a match.
const TEXT: &str = "aacaabaaf";

fn coding(cx: &Context) -> Coding {
    Coding::new(cx, TEXT, RUNNING_PATTERN)
}

/// The equal comparison that follows `matched` equal ones in the last alignment.
fn equal_after(coding: &Coding, matched: usize) -> Frame {
    coding.frame(|frame| frame.event == Event::Compare { equal: true } && frame.j == matched)
}

fn mismatch_after(coding: &Coding, matched: usize) -> Frame {
    coding.frame(|frame| frame.event == Event::Compare { equal: false } && frame.j == matched)
}

fn always_true(cx: &Context) -> Screen {
    let coding = coding(cx);
    let lines = coding.lines();
    let text = [
        say!(cx.lang, "One fact stays true during the whole loop." | "整个循环中，有一件事始终成立。"),
        say!(
            cx.lang,
            "The bracket shows it: {0} match the text before `i`. Here `t` is the text and `p` the pattern."
                | "如括线所示：{0}，与主串中 `i` 之前的字符相匹配。代码里 `t` 是主串，`p` 是模式串。",
            &coding.matched_part()
        ),
    ];
    let start = Vec::from_iter(lines.start..=coding.program.loop_head(lines));
    coding.tell(equal_after(&coding, 3), &start, Some(KeyLine::Jump), text)
}

fn equal(cx: &Context) -> Screen {
    let coding = coding(cx);
    let test = coding.program.places("equal").next().expect("the search compares");
    let words = if coding.run.notation.loop_shape == Loop::WhileIf {
        say!(
            cx.lang,
            "`j` grows by one, and the `for` loop moves `i` on. The bracket gets one letter longer, so the fact stays true."
                | "`j` 加 1，`i` 由 `for` 循环加 1。括线延长一个字符，那件事仍然成立。"
        )
    } else {
        say!(
            cx.lang,
            "Both `i` and `j` grow by one. The bracket gets one letter longer, so the fact stays true."
                | "`i` 和 `j` 都加 1。括线延长一个字符，那件事仍然成立。"
        )
    };
    let headline = say!(
        cx.lang,
        "A comparison has three cases, and the simplest is an equal pair."
            | "一次比较有三种情况，最简单的是相等。"
    );
    let lit = Vec::from_iter(test..coding.program.inside(test).end);
    coding.tell(equal_after(&coding, 4), &lit, Some(KeyLine::Jump), [headline, words])
}

fn which_jump(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(
            cx.lang,
            "Another case is a mismatch: which line is missing?" | "另一种是失配：空着的那一行该写什么？"
        ),
        say!(
            cx.lang,
            "Some letters have matched. The bracket must get shorter and still be true, and no match may be missed."
                | "此时已经匹配了一些字符。括线要缩短，缩短后仍须相等，而且不能漏掉匹配。"
        ),
    ];
    coding.ask(mismatch_after(&coding, 2), KeyLine::Jump, text)
}

fn jumps(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(cx.lang, "`j` follows the table, and `i` stays." | "`j` 按数组回退，`i` 不动。"),
        say!(
            cx.lang,
            "The table gives the longest border of the matched part. That border still matches the text before `i`, so the fact stays true."
                | "数组给出已匹配部分的最长相等前后缀。它仍与主串中 `i` 之前的字符匹配，那件事仍然成立。"
        ),
    ];
    let jump = coding.frame(|frame| matches!(frame.event, Event::Jump { .. }));
    coding.tell(jump, &[coding.program.place(KeyLine::Jump)], Some(KeyLine::Stuck), text)
}

fn which_stuck(cx: &Context) -> Screen {
    let coding = coding(cx);
    let words = match coding.run.notation.loop_shape {
        Loop::ThreeBranches => say!(
            cx.lang,
            "Even the pattern’s first letter differs, so `j` has nowhere to jump. No match can start at this letter of the text."
                | "连模式串的第一个字符都不等，`j` 无处可退。匹配不可能从主串的这个字符开始。"
        ),
        Loop::WhileIf => say!(
            cx.lang,
            "`j` may have to jump several times for one letter of the text. But it must stop when nothing has matched."
                | "对主串的同一个字符，`j` 可能要连续回退好几次。但没有已匹配部分时，就必须停下。"
        ),
        Loop::Sentinel => say!(
            cx.lang,
            "The table now sends `j` to 0, where there is no letter to compare. From there, both pointers must move right."
                | "这时数组让 `j` 退到 0，那里没有字符可比。接下来两个指针都应加 1。"
        ),
    };
    let headline = say!(
        cx.lang,
        "In the last case nothing has matched: which line is missing?"
            | "还有一种是首字符就失配：空着的那一行该写什么？"
    );
    coding.ask(mismatch_after(&coding, 0), KeyLine::Stuck, [headline, words])
}

fn stuck(cx: &Context) -> Screen {
    let coding = coding(cx);
    let words = match coding.run.notation.loop_shape {
        Loop::ThreeBranches => say!(
            cx.lang,
            "`j` stays at 0, and the search starts again at the next letter. The bracket is empty, so the fact is true."
                | "`j` 仍是 0，从主串的下一个字符重新比起。括线里没有字符，那件事自然成立。"
        ),
        Loop::WhileIf => say!(
            cx.lang,
            "The test of `j` ends the jumps. The pair still differs, so `j` does not grow, and the outer loop moves `i` on."
                | "对 `j` 的判断让回退停下。这一对仍不相等，`j` 不变，由外层循环让 `i` 加 1。"
        ),
        Loop::Sentinel => say!(
            cx.lang,
            "When `j` is 0, the line compares nothing and takes the first branch. So `i` moves on, and `j` is back at 1."
                | "`j` 为 0 时不作比较，直接走第一个分支：`i` 加 1，`j` 回到 1。"
        ),
    };
    let headline =
        say!(cx.lang, "If nothing has matched, `i` moves on." | "没有已匹配部分时，`i` 右移一位。");
    let shift = coding.frame(|frame| matches!(frame.event, Event::Shift { .. }));
    coding.tell(shift, &[coding.program.place(KeyLine::Stuck)], Some(KeyLine::Result), [headline, words])
}

fn found(coding: &Coding) -> Frame {
    coding.frame(|frame| frame.event == Event::Found)
}

fn which_result(cx: &Context) -> Screen {
    let coding = coding(cx);
    let (run, found) = (&coding.run, found(&coding));
    let words = if run.notation.reports_shift {
        say!(
            cx.lang,
            "Here `i` is {0} and the pattern’s length `m` is {1}. This book returns how far the pattern has moved, which is {2}."
                | "此时 `i` 是 {0}，模式串长 `m` 是 {1}。这种写法返回模式串右移的位数，这里是 {2}。",
            run.shown(run.pointed_i(&found)),
            run.m(),
            run.notation.reported(found.alignment())
        )
    } else {
        say!(
            cx.lang,
            "Here `i` is {0} and the pattern’s length `m` is {1}. We must return where the match starts, which is {2}."
                | "此时 `i` 是 {0}，模式串长 `m` 是 {1}。要返回的是匹配的起点，这里是 {2}。",
            run.shown(run.pointed_i(&found)),
            run.m(),
            run.notation.reported(found.alignment())
        )
    };
    let headline = say!(
        cx.lang,
        "The whole pattern has matched: what do we return?" | "整个模式串都匹配了：该返回什么？"
    );
    coding.ask(found, KeyLine::Result, [headline, words])
}

fn result(cx: &Context) -> Screen {
    let coding = coding(cx);
    let notation = coding.run.notation;
    let place = if notation.loop_shape.reports_before_advancing() {
        say!(
            cx.lang,
            "`i` is still on the last of the `m` matched letters."
                | "`i` 还停在 `m` 个匹配字符的最后一个上。"
        )
    } else {
        say!(
            cx.lang,
            "`i` has moved just past the `m` matched letters." | "`i` 已经走到 `m` 个匹配字符的后面。"
        )
    };
    let absent = say!(
        cx.lang,
        "If the text ends first, the last line returns {0}." | "如果主串先走完，最后一行返回 {0}。",
        notation.nowhere()
    );
    let headline =
        say!(cx.lang, "Count back from `i` by the pattern’s length." | "从 `i` 往回数模式串的长度。");
    let lit = [coding.program.place(KeyLine::Result), coding.lines().end - 1];
    coding.tell(found(&coding), &lit, None, [headline, place.then(cx.lang, absent)])
}

fn three_branches(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(cx.lang, "That is the whole search." | "匹配的代码就是这些。"),
        say!(
            cx.lang,
            "An equal pair moves both pointers, and a mismatch makes `j` jump. If there is nowhere to jump, `i` moves on."
                | "相等，两个指针都前进；失配，`j` 回退；无处可退，`i` 前进。"
        ),
    ];
    let lit = Vec::from_iter(coding.program.inside(coding.program.loop_head(coding.lines())));
    coding.tell(equal_after(&coding, 5), &lit, None, text)
}
