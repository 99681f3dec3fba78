//! Saying why a program cannot be judged.

use super::diagnosis::result;
use super::narration::code;
use crate::practice::code::inputs;
use crate::practice::code::judge::Doubt;
use crate::program::{Language, Refusal, Why};
use crate::words::prose::{Lang, Prose, say};

impl Doubt {
    /// The line that is in the way.
    pub fn line(&self) -> Option<usize> {
        match self {
            Self::Refused(Refusal { why, line }) if *why != Why::TooLong => Some(*line),
            _ => None,
        }
    }

    /// What can be read, in case the code is in another language.
    pub fn languages(&self, lang: Lang) -> Option<Prose> {
        matches!(self, Self::NoEntry | Self::Refused(Refusal { why: Why::Syntax { .. }, .. })).then(|| {
            say!(
                lang,
                "Is it in another language? Only C, C++, Java, Python, JavaScript and Go can be read."
                    | "如果是别的语言：这里只能读取 C、C++、Java、Python、JavaScript 和 Go。"
            )
        })
    }

    pub fn say(&self, language: Language, lang: Lang) -> Prose {
        match self {
            Self::Empty => say!(lang, "There is no code to check." | "还没有可以检查的代码。"),
            Self::Refused(refusal) => super::halts::refusal(refusal, language, lang),
            Self::NoEntry => say!(
                lang,
                "Read as {0}, no function was found that takes a text and a pattern, or a pattern for a table, and no program that simply reads them. If the strings are written into the code or come through a menu, make them a function’s parameters. Sequences of numbers are not tried."
                    | "按 {0} 读取，没有找到以主串和模式串为参数的函数、求数组的函数，或直接读入它们的程序。如果字符串写死在代码里或要通过菜单输入，请改成函数的参数。这里不支持整数序列的匹配。",
                language.title()
            ),
            Self::Unclear(sample) => {
                let [text, pattern] = inputs::easy()[1].strings();
                let sample = sample.as_ref().map(|outcome| {
                    let own = result(outcome, None, language, lang);
                    say!(
                        lang,
                        "Take pattern {0} in text {1}. {2}" | "例如在 {1} 中查找 {0}：{2}",
                        &code(&pattern),
                        &code(&text),
                        &own
                    )
                });
                say!(lang, "Its answers are of no kind that is known here." | "看不出它的结果是哪一种。")
                    .then(lang, sample.unwrap_or_default())
                    .then(
                        lang,
                        say!(
                            lang,
                            "Choose what to run and the kind of answer above the code, or make it return where the match starts." | "请在代码上方选择要运行的函数和结果的类型，或让它返回匹配的起始位置。"
                        ),
                    )
            }
        }
    }
}
