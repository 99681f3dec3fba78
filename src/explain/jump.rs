//! Why no alignment that a jump passes over could have matched.

use super::{Context, Parts};
use crate::drawing::block::{Block, Dial};
use crate::drawing::overlap::{Overlap, Trial};
use crate::engine::{Event, Pass};
use crate::formats::options::Card;
use crate::watch::examples::OPENING;
use crate::words::prose::{Tone, count, letter, quote, say};

pub fn card(cx: &Context) -> Parts {
    let Context { trace, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "A jump slides the pattern past alignments without trying them. If one of them matched, the part already matched would end with a longer beginning of the pattern than the table knows: a border longer than its longest."
            | "回退时，模式串会滑过一些位置而不做比较。假如其中某个位置能匹配，已匹配部分的结尾就等于模式串更长的一段开头，也就是出现了比“最长”还长的相等前后缀，矛盾。"
    ));
    let index = trace.jumps_by(cx.frame.step).max(1) - 1;
    let here =
        Some(cx.frame.step).filter(|_| cx.frame.pass == Pass::Search && cx.frame.event.fallback().is_some());
    let frame = here.or(trace.jump_step(index)).or(trace.fallback_after(0)).map(|step| trace.frame(step));
    let Some((frame, from)) = frame.and_then(|frame| Some((frame, frame.event.fallback()?))) else {
        return cx.nothing(
            parts,
            say!(lang, "This search makes no jump." | "这次匹配没有发生回退。"),
            &OPENING,
            Card::Jump,
        );
    };
    // A shift has already moved `i` past the character that failed.
    let shifted = matches!(frame.event, Event::Shift { .. });
    let (i, j, slide) = (frame.i - usize::from(shifted), frame.j, trace.borders.slide(trace.table, from));
    let distance = cx.picks.skipped.min(slide - 1) + 1;
    let (length, start) = (from.saturating_sub(distance), i - from + distance);
    let (matched, differing) =
        (quote(&trace.pattern, 0..from, Tone::Code), trace.first_difference(from, length));
    parts.finding(match differing {
        Some(at) => say!(lang,
            "A match at {0} would give {1} a border of length {2}. But the text has {3} at {4}, where the pattern would put {5}."
            | "若位置 {0} 能匹配，{1} 就得有长度为 {2} 的相等前后缀。可是主串位置 {4} 是 {3}，对上的却是 {5}。",
            trace.shown(start), matched, length, letter(&trace.text, start + at, Tone::Unequal), trace.shown(start + at),
            letter(&trace.pattern, at, Tone::Unequal)),
        None if distance < slide => say!(lang,
            "At {0} the overlap is a border, but it would put {1} under `i` again, and that has just failed against {2}. `nextval` knows this in advance."
            | "位置 {0} 的重叠部分确实相等，但对到 `i` 下面的还是 {1}，它刚刚与 {2} 失配。`nextval` 提前排除了这种情况。",
            trace.shown(start), letter(&trace.pattern, length, Tone::Unequal), letter(&trace.text, i, Tone::Unequal)),
        None => say!(lang,
            "Position {0} is the first that nothing rules out, with {1} {1|character|characters} known to be equal. The pattern lands here, having skipped {2}."
            | "位置 {0} 是第一个无法排除的位置，已知 {1} 个字符相等。模式串正好落在这里，跳过了 {2} 个位置。",
            trace.shown(start), length, count(slide - 1)),
    });
    if slide == 1 {
        parts.words.push(cx.offer(&OPENING, Card::Jump));
    }
    let past = usize::from(distance > from);
    let caption = if past == 0 {
        say!(lang, "text: matched" | "主串：已匹配")
    } else {
        say!(lang, "text: ruled out" | "主串：已排除")
    };
    let overlap = Overlap { trace, upper: &trace.text, end: i + past, prefix: from + past, caption };
    let trial = Trial {
        label: say!(lang, "slid {0}" | "右移 {0}", distance),
        length,
        then: (distance < slide).then_some(false),
    };
    let jumps = trace.jumps_by(trace.last_step());
    parts.diagram = vec![
        Block::Dial {
            dial: Dial::Skipped,
            label: say!(lang, "slide {0} of {1}" | "右移 {0}（共 {1}）", distance, slide),
            value: distance - 1,
            most: slide - 1,
        },
        Block::Figure(overlap.draw(&[trial], cx.width)),
    ];
    if !shifted {
        parts.diagram.push(Block::Dial {
            dial: Dial::Jump,
            label: say!(
                lang,
                "jump {0} of {1}: `j` {2} → {3}" | "第 {0} 次回退（共 {1}）：`j` {2} → {3}",
                count(index + 1),
                count(jumps),
                trace.shown(from),
                trace.shown(j)
            ),
            value: index,
            most: jumps - 1,
        });
    }
    parts
}
