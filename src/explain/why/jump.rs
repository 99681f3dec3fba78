//! The card that shows why none of the alignments that a jump skips could be a match.

use crate::drawing::block::{Block, Dial};
use crate::engine::{Event, Under};
use crate::explain::{Context, Parts};
use crate::formats::link::Link;
use crate::formats::options::{Card, Options, View};
use crate::watch::examples::OPENING;
use crate::watch::overlap::{Overlap, Trial};
use crate::words::prose::{Tone, count, letter, quote, say};

/// A link to this card, for the same input and step as `here`.
pub fn proof(here: Link) -> Link {
    Link { options: Options { view: View::Why, card: Some(Card::Jump), ..here.options }, ..here }
}

pub(in crate::explain) fn card(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "A jump slides the pattern past alignments without trying them. If one of them were a match, the part already matched would have a border longer than its longest border. That is impossible."
            | "回退时，模式串会滑过一些位置而不作比较。假设其中某个位置能匹配成功，则已匹配部分有一个更长的后缀等于模式串的前缀，即存在比最长相等前后缀更长的相等前后缀，矛盾。"
    ));
    if run.notation.is_refined() {
        parts.words.push(Block::Note(say!(
            lang,
            "`nextval` also skips the borders that would try the failed character again."
                | "`nextval` 还会跳过那些必然再次失配的相等前后缀。"
        )));
    }
    // The card explains the latest fallback, or the first one if the search has not made any yet.
    let index = run.fallbacks_by(cx.frame.step).max(1) - 1;
    let frame = run.fallback_step(index).map(|step| run.frame(step));
    let Some((frame, from)) = frame.and_then(|frame| Some((frame, frame.event.fallback()?))) else {
        return cx.nothing_to_show(
            parts,
            say!(
                lang,
                "No mismatch in this search follows a matched character, so no alignment is skipped."
                    | "本次匹配没有在首字符之后失配，模式串不会跳过任何位置。"
            ),
            &OPENING,
            Card::Jump,
        );
    };
    // A shift has already moved `i` past the character that failed.
    let shifted = matches!(frame.event, Event::Shift { .. });
    let i = if shifted { frame.i - 1 } else { frame.i };
    let j = frame.j;
    let slide = run.borders.slide(run.table, from);
    let distance = cx.picks.skipped.min(slide - 1) + 1;
    let length = from.saturating_sub(distance);
    let start = i - from + distance;
    let matched = quote(&run.pattern, 0..from, Tone::Code);
    let differing = run.first_difference(from, length);
    parts.finding(match differing {
        Some(at) => say!(lang,
            "A match at {0} would give {1} a border of length {2}. But the text has {3} at {4}, where the pattern would put {5}."
            | "若在位置 {0} 能匹配成功，则 {1} 必有长度为 {2} 的相等前后缀。但主串位置 {4} 是 {3}，与之对齐的却是 {5}。",
            run.shown(start), matched, length, letter(&run.text, start + at, Tone::Unequal), run.shown(start + at),
            letter(&run.pattern, at, Tone::Unequal)),
        None if distance < slide => say!(lang,
            "At {0} the overlap is a border, but it would put {1} under `i` again, and that has just failed against {2}. `nextval` knows this in advance."
            | "在位置 {0}，重叠部分确实相等，但与 `i` 对齐的仍是 {1}，而它刚与 {2} 失配。`nextval` 预先排除了这种情况。",
            run.shown(start), letter(&run.pattern, length, Tone::Unequal), letter(&run.text, i, Tone::Unequal)),
        None if slide == 1 => say!(lang, "The pattern slides by only one, to position {0}, so it skips nothing." | "模式串只右移一位，到位置 {0}，没有跳过任何位置。", run.shown(start)),
        None => say!(lang, "Position {0} is the first that could still match, with {1} {1|character|characters} known to be equal. The pattern moves here, and skips {2}."
            | "位置 {0} 是第一个无法排除的位置，已知有 {1} 个字符相等。模式串滑动到此处，跳过了 {2} 个位置。",
            run.shown(start), length, count(slide - 1)),
    });
    if slide == 1 {
        parts.words.push(cx.offer(&OPENING, Card::Jump));
    }
    // A shift goes past the character that failed, too.
    let (caption, end) = if distance > from {
        (say!(lang, "text: excluded" | "主串：已排除"), i + 1)
    } else {
        (say!(lang, "text: matched" | "主串：已匹配"), i)
    };
    let overlap = Overlap { run, under: Under::Text, end, prefix: from + end - i, caption };
    let trial =
        Trial {
            label: say!(lang, "pattern" | "模式串"), length, then: (distance < slide).then_some(false)
        };
    parts.diagram = vec![
        Block::Dial {
            dial: Dial::Skipped,
            label: say!(lang, "the pattern at position {0}" | "模式串对齐到位置 {0}", run.shown(start)),
            value: distance - 1,
            most: slide - 1,
        },
        Block::Figure(overlap.play(&[trial], cx.width, distance)),
    ];
    let fallbacks = run.fallbacks_by(run.last_step());
    if fallbacks > 1 {
        let label = if shifted {
            let lookup = run.notation.lookup(&run.borders, from);
            say!(lang, "the slide at position {0}: {1}" | "在位置 {0} 的右移：{1}", run.shown(i), &lookup)
        } else {
            say!(
                lang,
                "the jump at position {0}: `j` {1} → {2}" | "在位置 {0} 的回退：`j` {1} → {2}",
                run.shown(run.pointed_i(&frame)),
                run.notation.pointer(from),
                run.notation.pointer(j)
            )
        };
        parts.diagram.push(Block::Dial { dial: Dial::Jump, label, value: index, most: fallbacks - 1 });
    }
    parts
}
