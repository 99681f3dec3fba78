//! Saying why a program has no verdict, and asking the learner what its answer means.

use super::diagnosis::{headline, result};
use super::halts::refusal;
use super::narration::code;
use crate::drawing::block::Block;
use crate::practice::code::contract::{Obstacle, Overrides, Question, Sample};
use crate::program::{Language, Program, Refusal, Side, Why};
use crate::words::prose::{Lang, Prose, Tone, say};

impl Obstacle {
    /// The line that could not be read or run.
    pub fn line(&self) -> Option<usize> {
        match self {
            Self::Refused(Refusal { why, line }) if *why != Why::TooLong => Some(*line),
            _ => None,
        }
    }

    /// The reason, in a sentence or two.
    pub fn say(&self, language: Language, lang: Lang) -> Prose {
        match self {
            Self::NoCode => say!(lang, "There is no code to check." | "还没有可以检查的代码。"),
            Self::Refused(why) => refusal(why, language, lang),
            Self::NoEntry => say!(
                lang,
                "I read this as {0}, and found nothing that takes a text and a pattern, or one string. If the strings come through a menu, make them the parameters of a function. Sequences of numbers cannot be checked."
                    | "按 {0} 读取，没有找到以主串和模式串（或一个字符串）为输入的函数或程序。如果字符串要通过菜单输入，请改成函数的参数。这里不支持整数序列的匹配。",
                language.title()
            ),
            Self::NotAsStated(problem) => match problem.function {
                Some((name, _)) => say!(
                    lang,
                    "I found no function `{0}({1})`. Keep the name and the parameters of the starter code."
                        | "没有找到函数 `{0}({1})`。请保留初始代码里的函数名和参数。",
                    name,
                    &*problem.strings.join(", ")
                ),
                None => say!(
                    lang,
                    "This problem needs a whole program, which reads its input and prints its answer."
                        | "这道题需要一个完整的程序：读入输入，再输出结果。"
                ),
            },
            Self::Ask(_) | Self::NoAnswer(_) => say!(
                lang,
                "I could not find an answer of the expected kind in what it returns or prints. Make it return an answer of that kind, or choose another kind if there is a list above."
                    | "在它返回或输出的内容里，找不到预期类型的结果。请让它返回这种类型的结果；如果上面有下拉列表，也可以另选一种类型。"
            ),
        }
    }

    pub(super) fn blocks(&self, program: Option<&Program>, language: Language, lang: Lang) -> Vec<Block> {
        let no_verdict =
            say!(lang, "No verdict: this code could not be checked." | "无法判定：这段代码没能检查。");
        let mut blocks = vec![headline("finding", no_verdict), Block::Text(self.say(language, lang))];
        match (self, program) {
            (Self::Ask(question), Some(program)) => return question.blocks(program, lang),
            (Self::NoAnswer(sample), Some(program)) => {
                blocks.insert(1, Block::Text(sample.in_words(program, lang)))
            }
            (Self::NoEntry | Self::Refused(Refusal { why: Why::Syntax { .. }, .. }), _) => {
                blocks.push(Block::Note(say!(
                    lang,
                    "Is it in another language? Only C, C++, Java, Python, JavaScript and Go can be read."
                        | "如果是别的语言：这里只能读取 C、C++、Java、Python、JavaScript 和 Go。"
                )))
            }
            _ => {}
        }
        blocks
    }
}

impl Sample {
    /// The call and its result, such as "I called `find("xabab", "ab")`. It returns 2."
    fn in_words(&self, program: &Program, lang: Lang) -> Prose {
        let [text, pattern] = self.input.strings();
        let call = match self.entry.function {
            Some(function) => {
                let strings = self
                    .entry
                    .sides()
                    .into_iter()
                    .map(|side| if side == Side::Text { &text } else { &pattern });
                let arguments: Vec<_> = strings.map(|string| format!("\"{string}\"")).collect();
                let call =
                    format!("{}({})", code(program.function_name(function)).plain(), arguments.join(", "));
                say!(lang, "I called {0}." | "调用 {0}：", &Prose::of(Tone::Code, &*call))
            }
            None if self.entry.first.is_none() => {
                say!(lang, "I ran it on {0}." | "以 {0} 为输入运行：", &code(&pattern))
            }
            None => say!(
                lang,
                "I ran it on the text {0} and the pattern {1}." | "以主串 {0}、模式串 {1} 运行：",
                &code(&text),
                &code(&pattern)
            ),
        };
        call.then(lang, result(&self.outcome, None, program.language, lang))
    }
}

impl Question {
    fn blocks(&self, program: &Program, lang: Lang) -> Vec<Block> {
        let (question, detail) = match self {
            Self::Meaning(sample, _) => {
                let question = match sample.entry.function {
                    Some(function) => say!(
                        lang,
                        "What should {0} answer?" | "{0} 应当给出什么结果？",
                        &code(program.function_name(function))
                    ),
                    None => say!(lang, "What should the program print?" | "这个程序应当输出什么？"),
                };
                (question, sample.in_words(program, lang))
            }
            Self::WhichIsText(_) => (
                say!(lang, "Which string is the text?" | "哪一个是主串？"),
                say!(
                    lang,
                    "The program has its strings written in. I will put my own inputs in their place."
                        | "程序里写好了两个字符串，检查时会把它们换成各组输入。"
                ),
            ),
        };
        vec![headline("finding", question), Block::Text(detail)]
    }

    /// The likely replies. Each has its label, and the choices with which to check the code again.
    pub fn replies(&self, program: &Program, overrides: Overrides, lang: Lang) -> Vec<(String, Overrides)> {
        match self {
            Self::Meaning(sample, kinds) => {
                let reply = |kind| Overrides { entry: Some(sample.entry), kind: Some(kind), ..overrides };
                kinds.iter().map(|&kind| (kind.title().text(lang).to_owned(), reply(kind))).collect()
            }
            Self::WhichIsText(entries) => entries
                .iter()
                .filter_map(|&entry| {
                    let text = &program.written_strings()[entry.written?[0]];
                    let name = code(text.name.as_ref().unwrap_or(&text.content));
                    let label = say!(lang, "{0}, line {1}" | "第 {1} 行的 {0}", &name, text.line).plain();
                    Some((label, Overrides { entry: Some(entry), ..overrides }))
                })
                .collect(),
        }
    }
}
