//! One run in words: what it answered, and what the right answer is.

use std::cmp::Ordering;

use super::first_difference::How;
use super::halts::halted;
use super::narration::{code, shown};
use super::replay::{Replay, never_ends};
use crate::drawing::block::Block;
use crate::practice::code::contract::table;
use crate::practice::code::contract::{Kind, Source, What};
use crate::practice::code::problems::Answer;
use crate::program::{Cause, Datum, Language, Outcome};
use crate::words::prose::{Lang, Prose, Tone, say, whole};

/// The most numbers that a sentence lists.
const LISTED: usize = 12;

fn listed(numbers: &[i64]) -> Prose {
    let more = if numbers.len() > LISTED { ", …" } else { "" };
    let all: Vec<_> = numbers.iter().take(LISTED).copied().map(shown).collect();
    Prose::of(Tone::Code, &*(all.join(", ") + more))
}

pub fn headline(class: &'static str, words: Prose) -> Block {
    Block::Group(class, vec![Block::Text(words)])
}

/// Says what a run returned, stored or printed. `numbers` are those in its answer, if they are known.
pub fn result(
    outcome: &Outcome,
    numbers: Option<(&Source, Vec<i64>)>,
    language: Language,
    lang: Lang,
) -> Prose {
    let printed = &outcome.output;
    match (&outcome.halt, &outcome.returned, numbers) {
        (Some(halt), ..) => halted(halt, language, lang),
        (_, _, Some((Source::Printed(..) | Source::Filled(_), numbers)))
            if numbers.is_empty() && printed.trim().is_empty() =>
        {
            say!(lang, "It reports no match." | "它没有报告任何匹配。")
        }
        (_, _, Some((Source::Printed(..), numbers))) if !numbers.is_empty() => {
            say!(lang, "It prints {0}." | "它输出 {0}。", &listed(&numbers))
        }
        (_, _, Some((Source::Filled(_), numbers))) => {
            say!(lang, "It stores {0}." | "它存入 {0}。", &listed(&numbers))
        }
        (_, Datum::Number(number), _) if outcome.is_picked_out => {
            say!(lang, "The answer in its result is {0}." | "返回值中的答案是 {0}。", &listed(&[*number]))
        }
        (_, Datum::Numbers(cells), _) if outcome.is_picked_out => {
            let numbers: Vec<_> = cells.iter().flatten().copied().collect();
            say!(
                lang,
                "The answer in its result is `[{0}]`." | "返回值中的答案是 `[{0}]`。",
                &listed(&numbers)
            )
        }
        (_, Datum::Number(number), _) => say!(lang, "It returns {0}." | "它返回 {0}。", &listed(&[*number])),
        (_, Datum::Offset(index), _) => {
            say!(lang, "It points to index {0}." | "它指向下标 {0}。", &listed(&[*index]))
        }
        (_, Datum::Bool(truth), _) => {
            say!(lang, "It returns {0}." | "它返回 {0}。", &code(&truth.to_string()))
        }
        (_, Datum::Words(words), _) => say!(lang, "It returns “{0}”." | "它返回“{0}”。", &code(words)),
        (_, Datum::Numbers(cells), _) => {
            let numbers: Vec<_> = cells.iter().flatten().copied().collect();
            say!(lang, "It returns `[{0}]`." | "它返回 `[{0}]`。", &listed(&numbers))
        }
        (_, Datum::Other, _) => say!(
            lang,
            "It returns something that is not a number, a list of numbers, or yes or no."
                | "它返回的既不是数或数的列表，也不是真假值。"
        ),
        _ if !printed.trim().is_empty() => say!(lang, "It prints “{0}”." | "它输出“{0}”。", &code(printed)),
        _ => say!(lang, "It returns and prints nothing." | "它没有给出结果。"),
    }
}

impl Replay {
    pub(super) fn input_in_words(&self, lang: Lang) -> Prose {
        match self.reading.kind.what {
            What::Table => say!(lang, "pattern {0}" | "模式串 {0}", whole(&self.pattern)),
            What::Problem(problem) if problem.has_two_strings() => say!(
                lang,
                "`{0}` = {1} and `{2}` = {3}" | "`{0}` = {1}，`{2}` = {3}",
                problem.strings[0],
                whole(&self.text),
                problem.strings[1],
                whole(&self.pattern)
            ),
            _ if !self.reading.kind.is_search() => {
                say!(lang, "string {0}" | "字符串 {0}", whole(&self.pattern))
            }
            _ if self.text.len() == 0 => {
                say!(lang, "pattern {0}, and an empty text" | "模式串 {0}，主串为空", whole(&self.pattern))
            }
            _ => say!(
                lang,
                "pattern {0} in text {1}" | "主串 {1}，模式串 {0}",
                whole(&self.pattern),
                whole(&self.text)
            ),
        }
    }

    /// Says what the run answered. If that is wrong, it also gives the right answer.
    pub fn ending(&self, lang: Lang) -> Prose {
        let source = &self.reading.source_to_judge(&self.outcome, &self.input);
        let own = match (source, &self.outcome.halt) {
            (Source::Table(shape), None) if !table::is_unseen(&self.outcome) => {
                let cells =
                    table::given(&self.outcome).into_iter().skip(shape.first).take(self.pattern.len());
                say!(
                    lang,
                    "It builds the table {0}." | "它求出的数组是 {0}。",
                    &listed(&cells.flatten().collect::<Vec<_>>())
                )
                .then(lang, self.besides_the_table(lang))
            }
            _ => result(
                &self.outcome,
                // A problem's answer that is missing does not mean "no match".
                source
                    .numbers(&self.outcome, &self.input)
                    .filter(|it| !it.is_empty() || !self.reading.kind.is_derived())
                    .map(|it| (source, it)),
                self.program.language,
                lang,
            ),
        };
        if self.is_right() { own } else { own.then(lang, self.right_answer(lang)) }
    }

    /// Says what a table builder returned or printed, unless that is only the table that it returned.
    fn besides_the_table(&self, lang: Lang) -> Prose {
        let has_more = match self.outcome.returned {
            Datum::Numbers(_) => false,
            Datum::Nothing => !self.outcome.printed.is_empty(),
            _ => true,
        };
        if has_more { result(&self.outcome, None, self.program.language, lang) } else { Prose::default() }
    }

    fn right_answer(&self, lang: Lang) -> Prose {
        let kind = self.reading.kind;
        let expected = kind.expected(&self.input);
        match (&self.reading.source, kind.what, &expected[..]) {
            (Source::Table(shape), ..) => {
                let cells = shape.first..shape.first + self.pattern.len();
                let values: Vec<_> =
                    cells.filter_map(|cell| shape.value(cell, &self.input.pattern)).collect();
                say!(lang, "The right table is {0}." | "正确的数组是 {0}。", &listed(&values))
            }
            (_, What::Problem(problem), _) => match problem.answer(&self.input) {
                Answer::String(string) => {
                    say!(lang, "The right answer is “{0}”." | "正确的结果是“{0}”。", &code(&string))
                }
                Answer::YesOrNo(false) => {
                    say!(lang, "The right answer is `false`." | "正确的结果是 `false`。")
                }
                Answer::YesOrNo(true) => say!(lang, "The right answer is `true`." | "正确的结果是 `true`。"),
                _ if expected.is_empty() => say!(lang, "It should print no number." | "它不应输出任何数。"),
                _ => say!(lang, "The right answer is {0}." | "正确的结果是 {0}。", &listed(&expected)),
            },
            (_, What::Contains, [0]) | (.., []) => {
                say!(lang, "The right answer is no match." | "正确的结果是没有匹配。")
            }
            (_, What::Contains, _) => say!(lang, "The right answer is yes." | "正确的结果是有匹配。"),
            (_, What::Count, _) => {
                say!(lang, "The right count is {0}." | "正确的次数是 {0}。", &listed(&expected))
            }
            (_, What::First, _) => {
                say!(lang, "The first match is at {0}." | "首次出现的位置应是 {0}。", &listed(&expected))
            }
            _ if kind.what != What::All => {
                say!(lang, "The right answer is {0}." | "正确的结果是 {0}。", &listed(&expected))
            }
            (.., [_]) => {
                say!(lang, "The one match is at {0}." | "唯一的匹配位置应是 {0}。", &listed(&expected))
            }
            _ => say!(lang, "The matches are at {0}." | "匹配位置应是 {0}。", &listed(&expected)),
        }
    }

    fn failure(&self, lang: Lang) -> Prose {
        let kind = self.reading.kind;
        let (own, right) =
            (self.reading.answer(&self.outcome, &self.input).unwrap_or_default(), kind.expected(&self.input));
        match self.outcome.halt.as_ref().map(|halt| &halt.cause) {
            Some(Cause::Endless) => {
                say!(lang, "It never ends." | "程序陷入死循环。")
            }
            Some(cause) if never_ends(cause) => {
                say!(lang, "It did not finish within the limits here." | "它没能在这里的限制之内结束。")
            }
            Some(Cause::OutOfRange { is_write: true, .. }) => {
                say!(lang, "It writes out of range." | "写入时下标越界。")
            }
            Some(Cause::OutOfRange { .. }) => say!(lang, "It reads out of range." | "读取时下标越界。"),
            Some(Cause::Unset(_)) => {
                say!(lang, "It reads a value that was never set." | "读取了没有赋值的量。")
            }
            Some(_) => say!(lang, "It stops with an error." | "程序出错中止。"),
            None if kind.what == What::Table => say!(lang, "Its table is wrong." | "数组求错了。"),
            None if self.reading.lacks_return(&self.outcome) => {
                say!(lang, "It ends without returning an answer." | "函数结束时没有返回结果。")
            }
            None if kind.is_derived() => say!(lang, "Its answer is wrong." | "它的结果不对。"),
            // A program that finds the match at the start, but subtracts 1 too many, seems to say "no match".
            None if own.is_empty() && right == [kind.base] && self.compares_as_kmp() => {
                say!(lang, "Its answer is wrong." | "它的结果不对。")
            }
            None if kind.what == What::Contains && !matches!(own[..], [0 | 1])
                || !kind.is_list() && own.len() > 1 =>
            {
                say!(lang, "Its answer is not of the kind chosen." | "它的结果不是所选的类型。")
            }
            None => {
                let matches = |answer: &[i64]| match (kind.what, answer) {
                    (What::Count | What::Contains, [count]) => *count,
                    _ => answer.len() as i64,
                };
                match matches(&own).cmp(&matches(&right)) {
                    Ordering::Less => say!(lang, "It misses a match." | "它漏掉了匹配。"),
                    Ordering::Greater => {
                        say!(lang, "It finds a match that is not there." | "它找到了并不存在的匹配。")
                    }
                    Ordering::Equal => say!(lang, "It gives the wrong position." | "它给出的位置不对。"),
                }
            }
        }
    }

    fn compares_as_kmp(&self) -> bool {
        self.first_difference
            .as_ref()
            .is_some_and(|difference| difference.how == How::Next { own: None, kmp: None })
    }

    /// Points out a negative index that Python accepted, although other languages would have stopped there.
    fn wrapping(&self, lang: Lang) -> Option<Prose> {
        let (line, array, index) = self.outcome.facts.wrapped.as_ref()?;
        Some(say!(
            lang,
            "Line {0} reads {1}, which Python counts from the end."
                | "第 {0} 行读取 {1}，Python 的负下标从末尾倒着数。",
            *line,
            &code(&format!("{array}[{}]", shown(*index)))
        ))
    }

    pub(super) fn omits_overlaps(&self) -> bool {
        let apart = Kind { overlaps: false, ..self.reading.kind };
        self.outcome.halt.is_none()
            && !self.is_blamed_entry(self.opening_step())
            && self.reading.answer(&self.outcome, &self.input) == Some(apart.expected(&self.input))
    }

    /// The input on which a line that the learner has picked fails, and what the run answered.
    pub fn in_brief(&self, lang: Lang) -> Prose {
        let input = say!(
            lang,
            "With that line, it fails on the {0}." | "用这一行，程序在“{0}”上出错。",
            &self.input_in_words(lang)
        );
        input.then(lang, self.ending(lang))
    }

    /// What is said about this run. `lead` introduces its input.
    pub fn blocks(&self, lead: Prose, lang: Lang) -> Vec<Block> {
        if let Some(obstacle) = self.refusal() {
            return vec![Block::Alert(obstacle.say(self.program.language, lang))];
        }
        let input = say!(lang, "{0}." | "{0}。", &self.input_in_words(lang));
        let words = Block::Text(lead.then(lang, input).then(lang, self.ending(lang)));
        let stand_ins = (self.strings() != self.input.strings()).then(|| {
            Block::Note(say!(
                lang,
                "Each space or character outside ASCII was given as one letter. A real run may stop reading at a space, or count bytes."
                    | "空格和非 ASCII 字符各用一个字母代替。实际运行时，程序可能读到空格就停，或按字节计数。"
            ))
        });
        if self.is_right() {
            let right =
                headline("right", say!(lang, "On this input it is right." | "对这组输入，结果正确。"));
            return [right, words].into_iter().chain(stand_ins).collect();
        }
        let hint = self
            .omits_overlaps()
            .then(|| say!(lang, "The one that it misses overlaps another." | "漏掉的匹配与前一处重叠。"));
        let wrapping = self.wrapping(lang).unwrap_or_default();
        let blame = Block::Note(hint.unwrap_or_default().then(lang, self.blame(lang)).then(lang, wrapping));
        let is_cut_short = self.outcome.halt.as_ref().is_some_and(|halt| halt.refusal().is_some());
        [headline(if is_cut_short { "finding" } else { "wrong" }, self.failure(lang)), words, blame]
            .into_iter()
            .chain(stand_ins)
            .collect()
    }
}
