//! The verdict on a program, in words.

use super::diagnosis::{headline, result};
use super::narration::code;
use super::replay::Replay;
use crate::drawing::block::Block;
use crate::practice::code::contract::answer::{Absent, Extra, Kind, Source, integers};
use crate::practice::code::contract::calls::Entry;
use crate::practice::code::inputs::Input;
use crate::practice::code::judge::{DOUBLINGS, Passing, Report, Verdict};
use crate::program::{Program, Side};
use crate::words::prose::{Lang, count, phrase, say};

/// What is said before the first check.
pub fn introduction(lang: Lang) -> Vec<Block> {
    vec![
        Block::Text(say!(
            lang,
            "Paste your KMP, and it is tried on thousands of inputs. If one breaks it, you get the smallest, and can watch it go wrong."
                | "粘贴你写的 KMP，这里会用几千组输入来试它。如果出错，会给出最小的输入，还能一步一步看它错在哪里。"
        )),
        Block::Note(say!(
            lang,
            "C, C++, Java, Python, JavaScript or Go: a LeetCode solution, a book’s functions or a whole program. It runs in this page, and is sent nowhere."
                | "支持 C、C++、Java、Python、JavaScript 和 Go，可以是力扣的解答、教材上的函数或完整的程序。代码只在本页运行，不会上传。"
        )),
    ]
}

impl Entry {
    /// `strStr(text, pattern)`.
    pub fn title(self, program: &Program, lang: Lang) -> String {
        let name = |side| {
            if side == Side::Text { phrase!("text" | "主串") } else { phrase!("pattern" | "模式串") }
        };
        let given = self.sides().into_iter().map(|side| name(side).text(lang)).collect::<Vec<_>>();
        match self.signature(program) {
            Some(signature) => format!("{}({})", code(&signature.name).plain(), given.join(", ")),
            None => say!(
                lang,
                "whole program, reading {0}" | "整个程序，读入{0}",
                &*given.join(phrase!(", " | "、").text(lang))
            )
            .plain(),
        }
    }
}

impl Report {
    /// `replay` is [`Report::replay`].
    pub fn blocks(&self, replay: Option<&Replay>, lang: Lang) -> Vec<Block> {
        match (&self.verdict, replay) {
            (Verdict::Unsupported(doubt), _) => vec![
                headline(
                    "finding",
                    say!(
                        lang,
                        "No verdict: this code could not be checked." | "无法判定：这段代码没能检查。"
                    ),
                ),
                Block::Text(doubt.say(self.language, lang)),
            ]
            .into_iter()
            .chain(doubt.languages(lang).map(Block::Note))
            .collect(),
            (Verdict::Fails(_), Some(replay)) => {
                let mut blocks = replay.blocks(say!(lang, "Smallest input:" | "最小的输入："), lang);
                if replay.omits_overlaps() && !self.is_kind_chosen {
                    blocks.push(Block::Note(say!(
                        lang,
                        "If overlaps are not meant to count, choose “non-overlapping” above the code."
                            | "如果本来就不计重叠的匹配，请在代码上方选择“不重叠”的类型。"
                    )));
                }
                blocks
            }
            (Verdict::Slow(_, steps), Some(replay)) => slow(steps, replay, lang),
            (Verdict::Passes(passing), _) => self.passed(passing, replay, lang),
            (_, None) => unreachable!("a verdict's own input can be run"),
        }
    }

    fn passed(&self, passing: &Passing, replay: Option<&Replay>, lang: Lang) -> Vec<Block> {
        let Passing { inputs, ref empty, ref in_a_row } = *passing;
        let subject = self.subject.as_ref();
        let is_idle = replay.is_some_and(|it| !it.outcome.facts.searches && !it.outcome.facts.reads_table);
        let is_table = subject.is_some_and(|subject| subject.setup.reading.kind == Kind::TABLE);
        let passes = match is_table {
            true => say!(
                lang,
                "Its table is right on all {0} patterns tried. No search was checked."
                    | "试过的 {0} 个模式串，数组全部正确；匹配过程没有检查。",
                count(inputs)
            ),
            false => say!(
                lang,
                "It passes on all {0} inputs tried." | "试过的 {0} 组输入全部通过。",
                count(inputs)
            ),
        };
        let table = match subject.and_then(|subject| subject.shape).filter(|shape| shape.is_exact) {
            Some(shape) if shape.first == shape.notation.first_index => {
                say!(lang, "Its table is “{0}”." | "它的数组是“{0}”。", shape.notation.title.text(lang))
            }
            Some(shape) => say!(
                lang,
                "Its table has the values of “{0}”, stored from index {1}."
                    | "它的数组取“{0}”的值，从下标 {1} 开始存放。",
                shape.notation.title.text(lang),
                shape.first
            ),
            _ if is_idle => say!(
                lang,
                "But it is not KMP: it compares no single characters, and goes by no table."
                    | "但这不是 KMP：它没有逐个比较字符，也没有用到数组。"
            ),
            _ => say!(
                lang,
                "No table was found in it that is exactly a textbook’s."
                    | "没有发现与教材写法完全一致的数组。"
            ),
        };
        let kind = subject.map(|subject| subject.setup.reading.kind).filter(|_| !is_table);
        let answer = match kind {
            Some(kind) => {
                say!(lang, "Its answer is read as: {0}." | "结果的类型：{0}。", kind.title().text(lang))
            }
            None => say!(
                lang,
                "To have a search checked, put it in a function that takes the text and the pattern."
                    | "要检查匹配过程，请把它写成以主串和模式串为参数的函数。"
            ),
        };
        let late = subject.filter(|subject| subject.setup.reading.absent == Absent::TooLate).map(|_| {
            say!(
                lang,
                "A position too late for the pattern to fit is taken to mean no match."
                    | "位置靠后、容不下模式串时，按“没有匹配”理解。"
            )
        });
        let prints_more = replay.is_some_and(|replay| match replay.reading.source {
            Source::Printed(_, extra) => extra == Extra::TableAfter,
            _ => !integers(&replay.outcome.output()).is_empty(),
        });
        let unchecked = prints_more.then(|| {
            say!(lang, "The other numbers that it prints are not checked." | "它输出的其他数没有检查。")
        });
        let no_proof = say!(
            lang,
            "Passing is no proof: only short inputs were tried." | "通过不等于证明：试过的只是较短的输入。"
        );
        let remark = match empty.halt {
            Some(_) => say!(
                lang,
                "It does not handle an empty pattern, which is not held against it."
                    | "它没有处理空模式串，这不算错。"
            ),
            None => say!(
                lang,
                "Conventions differ for an empty pattern, so that is not judged. ({0})"
                    | "空模式串的约定各处不同，不作判定。（{0}）",
                &result(empty, None, self.language, lang)
            ),
        };
        let words = answer.then(lang, late.unwrap_or_default()).then(lang, table);
        let caveats = no_proof.then(lang, unchecked.unwrap_or_default()).then(lang, remark);
        let mut blocks = vec![headline("right", passes)];
        blocks.extend(in_a_row.iter().flat_map(|inputs| left_over(inputs, lang)));
        blocks.extend([Block::Text(words), Block::Note(caveats)]);
        blocks
    }
}

fn left_over(inputs: &[Input; 2], lang: Lang) -> [Block; 2] {
    let [first, second] = inputs.each_ref().map(|input| {
        let [text, pattern] = input.strings();
        say!(lang, "{0} in {1}" | "在 {1} 中查找 {0}", &code(&pattern), &code(&text))
    });
    let warning =
        say!(lang, "Without a reset, a second search goes wrong." | "但若不重置，第二次查找会出错。");
    let cause = say!(
        lang,
        "Try {0}, and then {1}, as a judge may. Something global, static or shared is left from the first."
            | "先{0}，再{1} 即可重现。全局、静态或共用的变量里留着第一次的值。",
        &first,
        &second
    );
    [headline("wrong", warning), Block::Note(cause)]
}

fn slow(steps: &[usize; 3], replay: &Replay, lang: Lang) -> Vec<Block> {
    let input = replay.input_in_words(lang);
    let words = say!(
        lang,
        "On {0} (m = {1}, n = {2}) it takes {3} steps. At twice the size it takes {4}, and at four times {5}."
            | "{0}（m = {1}，n = {2}）：用了 {3} 步；规模加倍后是 {4} 步，再加倍是 {5} 步。",
        &input,
        DOUBLINGS[0],
        2 * DOUBLINGS[0],
        count(steps[0]),
        count(steps[1]),
        count(steps[2])
    );
    vec![
        headline(
            "wrong",
            match replay.parting {
                Some(_) => say!(
                    lang,
                    "Its answers are right, but its steps grow like n·m." | "结果正确，但步数按 n·m 增长。"
                ),
                None => say!(
                    lang,
                    "Its search is KMP’s, but its other steps grow too fast. Look at how the table is built."
                        | "匹配过程与 KMP 相同，但其余步数增长过快。请检查求数组的部分。"
                ),
            },
        ),
        Block::Text(words),
        Block::Note(say!(lang, "KMP’s steps would only double each time." | "KMP 的步数每次只会翻一倍。")),
    ]
}
