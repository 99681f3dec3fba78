//! Chapter 13 builds the table with the same loop, and then has the learner write all of KMP from memory.

use super::code_screens::Coding;
use crate::drawing::picture::Scene;
use crate::engine::{Event, Fill, Frame};
use crate::learn::code::{KeyLine, Stage};
use crate::learn::screen::MakeScreen;
use crate::learn::{Action, Context, Screen};
use crate::watch::notation::Loop;
use crate::words::prose::{Prose, say};

pub const SCREENS: &[MakeScreen] = &[
    same_loop,
    start,
    which_write,
    writes,
    which_retreat,
    retreats,
    nothing_left,
    blanks,
    loops,
    empty,
    the_end,
];

/// Its border grows to 2, falls back to one that grows again, and later has nothing left.
const PATTERN: &str = "aabaaacd";

fn coding(cx: &Context) -> Coding {
    Coding::new(cx, "", PATTERN)
}

/// A comparison at the pattern's letter `i`, counted from 0, after `matched` letters.
fn comparison(coding: &Coding, i: usize, matched: usize) -> Frame {
    coding.frame(|frame| matches!(frame.event, Event::Compare { .. }) && (frame.i, frame.j) == (i, matched))
}

fn same_loop(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(
            cx.lang,
            "The builder is the same loop, with the pattern as its text."
                | "求数组用的是同一个循环，只是主串换成了模式串自己。"
        ),
        say!(
            cx.lang,
            "The bracket still shows what is always true: {0} match the letters above them. So they are a border."
                | "括线仍表示始终成立的事：{0}与上方的字符匹配，正好是一对相等的前后缀。",
            &coding.matched_part()
        ),
    ];
    let screen = coding.tell(comparison(&coding, 5, 2), &[], Some(KeyLine::Write), text);
    if coding.run.notation.loop_shape != Loop::ThreeBranches {
        return screen;
    }
    let aside = say!(
        cx.lang,
        "Entry i is about the letters before i, so the newest one is p[i − 1]."
            | "第 i 项看的是 i 之前的字符，新添的那个是 p[i − 1]。"
    );
    Screen { aside, ..screen }
}

fn start(cx: &Context) -> Screen {
    let coding = coding(cx);
    let detail = match coding.run.notation.loop_shape {
        Loop::ThreeBranches => say!(
            cx.lang,
            "The first two entries are given, so the loop starts at entry 2."
                | "前两项直接写出，循环从第 2 项开始。"
        ),
        Loop::WhileIf => say!(
            cx.lang,
            "So the first entry is given, and `i` starts at the second letter."
                | "所以第一项直接写出，`i` 从第二个字符开始。"
        ),
        Loop::Sentinel => say!(
            cx.lang,
            "So `j` starts at 0, one place behind `i`." | "所以 `j` 从 0 开始，比 `i` 落后一位。"
        ),
    };
    let reason = say!(cx.lang, "A border must be shorter than the whole." | "前后缀必须比整个串短。");
    let headline = say!(cx.lang, "The copy starts one place to the right." | "副本一开始就右移一位。");
    let lines = coding.lines();
    let lit = Vec::from_iter(lines.start..=coding.program.loop_head(lines));
    coding.tell(
        comparison(&coding, 1, 0),
        &lit,
        Some(KeyLine::Write),
        [headline, reason.then(cx.lang, detail)],
    )
}

fn which_write(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(
            cx.lang,
            "The builder also writes entries: with which line?" | "求数组时还要填表：这一行该怎么写？"
        ),
        say!(
            cx.lang,
            "This pair is equal, so the border grows by one letter. The entry must record the longer border."
                | "这一对相等，相等的前后缀延长一个字符。数组要记下延长之后的结果。"
        ),
    ];
    coding.ask(comparison(&coding, 4, 1), KeyLine::Write, text)
}

fn writes(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(cx.lang, "The entry is the new value of `j`." | "填入的就是 `j` 的新值。"),
        say!(
            cx.lang,
            "`j` always says how much is matched, and here that is the longest border. So first `j` grows, and then it is written down."
                | "`j` 始终表示匹配到了哪里，在这里就是最长的相等前后缀。所以先让 `j` 加 1，再把它记入数组。"
        ),
    ];
    let written = coding.run.frame(comparison(&coding, 4, 1).step + 1);
    coding.tell(written, &Vec::from_iter(coding.program.places("grow")), Some(KeyLine::Retreat), text)
}

fn which_retreat(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(
            cx.lang,
            "This border cannot grow: which line is missing?" | "这一段接不上了：空着的那一行该写什么？"
        ),
        say!(
            cx.lang,
            "A shorter border may still grow. We need the longest of those, and nothing that is not a border."
                | "更短的相等前后缀也许还能接上。要试其中最长的那个，而且它必须真的是相等的前后缀。"
        ),
    ];
    coding.ask(comparison(&coding, 5, 2), KeyLine::Retreat, text)
}

fn retreats(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(cx.lang, "It is the same jump as in the search." | "和匹配时的回退一模一样。"),
        say!(
            cx.lang,
            "It keeps the border of the border. The entry that it reads is further left, so it has already been written."
                | "它保留的是相等前后缀自己的最长相等前后缀。要查的那一项在左边，早已填好。"
        ),
    ];
    let jump = coding.run.frame(comparison(&coding, 5, 2).step + 1);
    coding.tell(jump, &[coding.program.place(KeyLine::Retreat)], None, text)
}

fn nothing_left(cx: &Context) -> Screen {
    let coding = coding(cx);
    let nothing = coding.run.notation.pointer(0);
    let words = match coding.run.notation.loop_shape {
        Loop::ThreeBranches => say!(
            cx.lang,
            "As in the search, `j` has nowhere to jump, which this loop finds by testing `j > 0`. The entry is {0}, and `i` moves on."
                | "和匹配时一样，`j` 无处可退，这里用 `j > 0` 来判断。这一项记 {0}，`i` 加 1。",
            nothing
        ),
        Loop::WhileIf => say!(
            cx.lang,
            "The jumps have brought `j` down to {0}, and the pair still differs. So the same line writes {0}."
                | "`j` 已经退到 {0}，这一对仍不相等。于是同一行代码写入 {0}。",
            nothing
        ),
        Loop::Sentinel => say!(
            cx.lang,
            "`j` jumps to 0, so the first branch runs without comparing. It moves both pointers, and writes {0}."
                | "`j` 退到 0，于是不作比较就走第一个分支：两个指针都加 1，写入 {0}。",
            nothing
        ),
    };
    let headline = say!(
        cx.lang,
        "If even the first letter differs, there is no border." | "连首字符都不等，就没有相等的前后缀。"
    );
    let empty =
        coding.frame(|frame| matches!(frame.event, Event::Fill { how: Fill::Empty, .. }) && frame.i > 3);
    coding.tell(empty, &Vec::from_iter(coding.program.places("empty")), None, [headline, words])
}

fn writing(stage: Stage, headline: Prose, words: Prose) -> Screen {
    Screen { action: Some(Action::Write(stage)), ..Screen::new(headline, words, Scene::default()) }
}

fn blanks(cx: &Context) -> Screen {
    writing(
        Stage::Blanks,
        say!(cx.lang, "Write it from memory, 1 of 3: fill the blanks." | "默写之一：填空。"),
        say!(
            cx.lang,
            "These are the {0} lines that you picked before. Fill every blank, and then press Check under the code."
                | "空着的就是刚才选过的 {0} 行。把每个空都填好，再点代码下面的“检查”。",
            KeyLine::ALL.len()
        ),
    )
}

fn loops(cx: &Context) -> Screen {
    writing(
        Stage::Loops,
        say!(cx.lang, "Write it from memory, 2 of 3: both loops." | "默写之二：两个循环体。"),
        say!(
            cx.lang,
            "Write the body of each loop in place of its blank. Think of the three cases: equal, a jump, and nowhere to jump."
                | "在两处空白写出完整的循环体。想想三种情况：相等、回退、无处可退。"
        ),
    )
}

fn empty(cx: &Context) -> Screen {
    let notation = cx.notation.plain;
    writing(
        Stage::Empty,
        say!(cx.lang, "Write it from memory, 3 of 3: all of it." | "默写之三：从头写起。"),
        say!(
            cx.lang,
            "Return the position of the first match, counting from {0}, or {1} if there is none. You may add a function that builds the table."
                | "返回第一处匹配的位置（从 {0} 算起），没有就返回 {1}。可以另写一个函数来求数组。",
            notation.reported(0),
            notation.nowhere()
        ),
    )
}

fn the_end(cx: &Context) -> Screen {
    let coding = coding(cx);
    let text = [
        say!(cx.lang, "You have now seen all the code of KMP." | "KMP 的代码到这里就学完了。"),
        say!(
            cx.lang,
            "It is one loop, used twice. Its table also answers many other questions about strings, and the problems show how."
                | "同一个循环，用了两次。这个数组还能解决许多别的字符串问题，去做做题吧。"
        ),
    ];
    let screen = coding.tell(coding.run.frame(coding.run.fill_step(coding.run.m() - 1)), &[], None, text);
    Screen { action: Some(Action::Leave), ..screen }
}
