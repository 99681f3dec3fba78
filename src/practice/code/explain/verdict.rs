//! The verdict on a program, in words.

use super::diagnosis::{headline, result};
use super::narration::code;
use super::replay::Replay;
use crate::drawing::block::Block;
use crate::practice::code::contract::{Absent, Basis, Kind, Source, integers};
use crate::practice::code::inputs::Input;
use crate::practice::code::judge::{Passing, Report, Verdict};
use crate::words::prose::{Lang, Prose, count, phrase, say};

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

impl Report {
    /// `replay` is [`Report::replay`].
    pub fn blocks(&self, replay: Option<&Replay>, lang: Lang) -> Vec<Block> {
        match (&self.verdict, replay) {
            (Verdict::Unsupported(obstacle), _) => {
                obstacle.blocks(self.program.as_deref(), self.language, lang)
            }
            (Verdict::Fails(_), Some(replay)) => {
                let mut blocks = replay.blocks(say!(lang, "Smallest input:" | "最小的输入："), lang);
                if replay.omits_overlaps()
                    && self.subject.as_ref().is_some_and(|it| it.basis == Basis::OnlyReading)
                {
                    blocks.push(Block::Note(say!(
                        lang,
                        "If overlaps are not meant to count, choose “non-overlapping” in the sentence above."
                            | "如果本来就不计重叠的匹配，请在上面的句子里选择“不重叠”的类型。"
                    )));
                }
                blocks
            }
            (Verdict::Slow(_, steps), Some(replay)) => slow(steps, replay, lang),
            (Verdict::Unfinished(_), Some(replay)) => {
                let mut blocks = replay.blocks(say!(lang, "Input:" | "输入："), lang);
                blocks.insert(
                    2.min(blocks.len()),
                    Block::Text(say!(
                        lang,
                        "It may never end, but I cannot be sure, so there is no verdict."
                            | "它可能陷入了死循环，但无法确定，因此不作判定。"
                    )),
                );
                blocks
            }
            (Verdict::Passes(passing) | Verdict::Partial(passing), _) => self.passed(passing, replay, lang),
            (_, None) => unreachable!("a verdict's own input can be run"),
        }
    }

    /// Names the code that compares characters and was never run.
    fn not_run(&self, functions: &[Option<usize>], lang: Lang) -> Option<Prose> {
        let program = self.program.as_ref().filter(|_| !functions.is_empty())?;
        let outside = phrase!("the code outside the functions" | "函数之外的代码").text(lang);
        let names: Vec<_> =
            functions.iter().map(|it| it.map_or(outside, |it| program.function_name(it))).collect();
        Some(say!(
            lang,
            "I did not run {0}. To check a function, choose it in the sentence above. A search needs the text and the pattern as its parameters. If they are written in, work out their lengths in the code."
                | "没有运行 {0}。要检查某个函数，请在上面的句子里选择它；匹配函数须以主串和模式串为参数。如果两个串写在代码里，请用代码求出它们的长度。",
            &code(&names.join(", "))
        ))
    }

    fn passed(&self, passing: &Passing, replay: Option<&Replay>, lang: Lang) -> Vec<Block> {
        let Passing { inputs, left_out, ref empty, ref in_a_row, ref not_run, suspect, uses_library_search } =
            *passing;
        let subject = self.subject.as_ref();
        let is_idle = replay.is_some_and(|it| !it.outcome.facts.searches && !it.outcome.facts.reads_table);
        let is_table = subject.is_some_and(|subject| subject.setup.reading.kind == Kind::TABLE);
        let is_partial = matches!(self.verdict, Verdict::Partial(_));
        let suspect = suspect
            .zip(self.program.as_ref())
            .map(|(function, program)| code(program.function_name(function)));
        let passes = match is_table {
            _ if suspect.is_some() => say!(
                lang,
                "This call is right, but another function may be wrong."
                    | "这样调用是正确的，但另一个函数可能有错。"
            ),
            true if is_partial => say!(
                lang,
                "The table is right. The rest of the code was not checked." | "数组正确，其余代码没有检查。"
            ),
            true => say!(
                lang,
                "Its table is right on all {0} patterns tried. No search was checked."
                    | "试过的 {0} 个模式串，数组全部正确；匹配过程没有检查。",
                count(inputs)
            ),
            false if is_partial => say!(
                lang,
                "This function is right on all {0} inputs tried, but I could not check the whole program."
                    | "这个函数通过了试过的 {0} 组输入，但整个程序没能检查。",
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
            _ if uses_library_search => Prose::default(),
            _ if is_idle => say!(
                lang,
                "But it is not KMP: it does not compare single characters, and uses no table."
                    | "但这不是 KMP：它没有逐个比较字符，也没有用到数组。"
            ),
            _ => say!(
                lang,
                "I found no table in it that is exactly the same as a textbook’s."
                    | "没有发现与教材写法完全一致的数组。"
            ),
        };
        let is_search = subject.is_some_and(|subject| subject.setup.reading.kind.is_search());
        let is_derived = !is_search && !is_table;
        let table = if is_derived { Prose::default() } else { table };
        let library = uses_library_search.then(|| {
            say!(
                lang,
                "It leaves the search to the language’s library. That is right, but the library need not take linear time, and you have not used KMP."
                    | "它用的是语言自带的查找函数。结果正确，但这类函数不保证线性时间，你也没有用上 KMP。"
            )
        });
        let example = replay.map(|replay| {
            say!(lang, "For example: {0}." | "例如，{0}：", &replay.input_in_words(lang))
                .then(lang, replay.ending(lang))
        });
        let late = subject.filter(|subject| subject.setup.reading.absent == Absent::TooLate).map(|_| {
            say!(
                lang,
                "A position too late for the pattern to fit is taken to mean no match."
                    | "位置靠后、容不下模式串时，按“没有匹配”理解。"
            )
        });
        let prints_more = replay.is_some_and(|replay| match replay.reading.source {
            Source::Printed(..) => {
                let read = replay.reading.source.numbers(&replay.outcome, &replay.input).unwrap_or_default();
                integers(&replay.outcome.output_without_prompts()).len()
                    > read.len() * replay.reading.repeated_at.len().max(1)
            }
            _ => !integers(&replay.outcome.output_without_prompts()).is_empty(),
        });
        let unchecked = prints_more.then(|| {
            say!(lang, "The other numbers that it prints are not checked." | "它输出的其他数没有检查。")
        });
        let no_proof = say!(
            lang,
            "Passing is no proof: only short inputs were tried." | "通过不等于证明：试过的只是较短的输入。"
        );
        let remark = match empty.halt {
            _ if is_derived => Prose::default(),
            Some(_) => say!(
                lang,
                "It does not handle an empty pattern, but that does not count as a fault."
                    | "它没有处理空模式串，这不算错。"
            ),
            None => say!(
                lang,
                "Conventions differ for an empty pattern, so that is not judged. ({0})"
                    | "空模式串的约定各处不同，不作判定。（{0}）",
                &result(empty, None, self.language, lang)
            ),
        };
        let words = example.unwrap_or_default().then(lang, late.unwrap_or_default()).then(lang, table);
        let too_long = (left_out > 0).then(|| {
            say!(
                lang,
                "I left out {0} {0|input that was|inputs that were} too long for it."
                    | "另有 {0} 组输入对它来说太长，没有计入。",
                count(left_out)
            )
        });
        let caveats = no_proof
            .then(lang, too_long.unwrap_or_default())
            .then(lang, unchecked.unwrap_or_default())
            .then(lang, remark);
        let mut blocks = vec![headline(if is_partial { "finding" } else { "right" }, passes)];
        blocks.extend(suspect.iter().map(|name| {
            Block::Text(say!(
                lang,
                "I also tried {0}, and got wrong answers. To see them, choose it in the sentence above."
                    | "试用 {0} 时得到了错误的结果。要查看详情，请在上面的句子里选择它。",
                name
            ))
        }));
        blocks.extend((is_partial && !is_table && suspect.is_none()).then(|| Block::Text(say!(
            lang,
            "When I gave the program two strings as its input, I could not find the right answers in its output. To see that, choose “the program” in the sentence above."
                | "把两个字符串作为输入交给整个程序时，输出里找不到正确的结果。要查看详情，请在上面的句子里选择“整个程序”。"
        ))));
        blocks.extend(library.map(Block::Text));
        blocks.extend(self.not_run(not_run, lang).filter(|_| !is_derived).map(Block::Text));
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
        "On {0} it takes {1} steps. At twice the size it takes {2}, and at four times {3}."
            | "{0}：用了 {1} 步；规模加倍后是 {2} 步，再加倍是 {3} 步。",
        &input,
        count(steps[0]),
        count(steps[1]),
        count(steps[2])
    );
    vec![
        headline(
            "wrong",
            match replay.first_difference {
                _ if !replay.reading.kind.is_search() => say!(
                    lang,
                    "Its answers are right, but its steps grow too fast." | "结果正确，但步数增长过快。"
                ),
                Some(_) => say!(
                    lang,
                    "Its answers are right, but its steps grow like n·m." | "结果正确，但步数按 n·m 增长。"
                ),
                None => say!(
                    lang,
                    "Its search is the same as KMP’s, but its other steps grow too fast. Look at how the table is built."
                        | "匹配过程与 KMP 相同，但其余步数增长过快。请检查求数组的部分。"
                ),
            },
        ),
        Block::Text(words),
        Block::Note(say!(lang, "KMP’s steps would only double each time." | "KMP 的步数每次只会翻一倍。")),
    ]
}
