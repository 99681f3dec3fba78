//! Saying which part of a wrong program is at fault: the table, the search, or something else.

use super::first_difference::How;
use super::narration::{code, shown};
use super::replay::Replay;
use crate::practice::code::contract::{TABLE_NAMES, What, is_called};
use crate::program::{Cause, Language};
use crate::words::prose::{Lang, Prose, say};

/// Whether a wrong table or a wrong search can be the reason for this halt.
fn is_search_fault(cause: &Cause) -> bool {
    matches!(cause, Cause::OutOfRange { .. } | Cause::Unset(_) | Cause::Endless | Cause::Thrown)
}

impl Replay {
    fn overflows_table(&self) -> bool {
        let cause = self.outcome.halt.as_ref().map(|halt| &halt.cause);
        match cause {
            Some(Cause::OutOfRange { len: 0, .. }) => !self.input.text.is_empty(),
            Some(Cause::OutOfRange { array, is_write: true, .. }) => is_called(array, TABLE_NAMES),
            _ => false,
        }
    }

    /// Says which part of the program is at fault, if we can tell.
    pub fn blame(&self, lang: Lang) -> Prose {
        let title = self.shape.map_or("", |shape| shape.notation.title.text(lang));
        if let Some((line, test, number)) = &self.outcome.facts.unsigned {
            return say!(
                lang,
                "On line {0}, {1} compares {2} with an unsigned length, which turns it into a huge number. Make the length an `int`."
                    | "第 {0} 行的 {1} 把 {2} 与无符号的长度比较，负数因此成了极大的数。请把长度转成 `int`。",
                *line,
                &code(test),
                &*shown(*number)
            );
        }
        let cause = self.outcome.halt.as_ref().map(|halt| &halt.cause);
        if let Some(Cause::Absent(name)) = cause {
            return say!(
                lang,
                "Look at where {0} gets its value. A function may lack its `return`."
                    | "请检查 {0} 的值从哪里来，可能有函数漏写了 `return`。",
                &code(name)
            );
        }
        if self.reading.lacks_return(&self.outcome) {
            return say!(
                lang,
                "Every way through the function needs a `return`." | "函数的每条路径都要有 `return`。"
            );
        }
        match self.first_difference.as_ref().map(|difference| &difference.how) {
            _ if self.reading.kind.is_derived() || matches!(cause, Some(Cause::Refused(_))) => {
                Prose::default()
            }
            // It may have stopped while it was still reading its input, so we cannot blame the table.
            Some(How::Early)
                if self.outcome.events.is_empty()
                    && self.outcome.has_read
                    && matches!(self.program.language, Language::C | Language::Cpp)
                    && matches!(cause, Some(Cause::OutOfRange { .. })) =>
            {
                say!(
                    lang,
                    "It has not compared any characters yet. Check that each array is large enough. A C string needs one more cell than it has characters."
                        | "此时还没有比较过字符。请检查各个数组是否够大：C 字符串要比字符数多一个单元。"
                )
            }
            Some(How::Joined) => say!(
                lang,
                "It joins the pattern and the text. Look for a separator between them that is in neither, and at how positions are worked out."
                    | "它把模式串和主串拼接在一起。请检查两者之间是否有不会出现的分隔符，以及位置是怎样算的。"
            ),
            Some(How::Itself) => say!(
                lang,
                "The fault is in the table: its builder starts one character too early."
                    | "错在求数组：开始的位置早了一个字符。"
            ),
            Some(&How::Entry { cell, value }) => {
                let entry = self.entry(self.opening_step(), cell);
                let right = self
                    .shape
                    .and_then(|shape| shape.value(cell, &self.input.pattern))
                    .map(shown)
                    .unwrap_or_default();
                let Some(own) = value.map(shown) else {
                    return say!(
                        lang,
                        "The fault is in the table: {1} is never set, and should be {2} (the notation is “{0}”)."
                            | "错在求数组：{1} 没有赋值，按“{0}”应是 {2}。",
                        title,
                        &entry,
                        &*right
                    );
                };
                say!(
                    lang,
                    "The fault is in the table: {1} should be {2}, not {3} (the notation is “{0}”)."
                        | "错在求数组：按“{0}”，{1} 应是 {2}，而不是 {3}。",
                    title,
                    &entry,
                    &*right,
                    &*own
                )
            }
            Some(How::Early)
                if self.reading.kind.what == What::Table
                    || !matches!(
                        cause,
                        Some(Cause::OutOfRange { .. } | Cause::Unset(_) | Cause::Endless)
                    ) =>
            {
                Prose::default()
            }
            Some(How::Early) => say!(
                lang,
                "It has not compared anything with the text yet, so look first at how the table is built."
                    | "此时还没有与主串比较过，请先检查求数组的部分。"
            ),
            // The sentence about this kind of error already names its cause.
            _ if cause.is_some_and(|cause| !is_search_fault(cause)) => Prose::default(),
            _ if self.overflows_table() => say!(
                lang,
                "The table is too short, or the program writes past its end."
                    | "数组开得不够大，或者写过了头。"
            ),
            _ if self.shape.is_none_or(|shape| !shape.is_exact && !shape.is_strict) => say!(
                lang,
                "Its table is not exactly any textbook’s, so the fault may be there or in the search."
                    | "它的数组与各教材的写法都不完全一致，错误可能在数组，也可能在匹配过程。"
            ),
            _ if self.wrong_cell().is_none() => {
                say!(
                    lang,
                    "The table is right (it is “{0}”), so the fault is in the search."
                        | "数组是正确的“{0}”，错在匹配过程。",
                    title
                )
            }
            _ => say!(
                lang,
                "The entries that it follows are right (as “{0}”), so this fault is in the search."
                    | "按“{0}”，它用到的数组元素都对，这个错误在匹配过程。",
                title
            ),
        }
    }
}
