//! The parts of the sentence that says how a program is called: "I call … and expect …".

use super::narration::code;
use crate::practice::code::contract::Entry;
use crate::program::{Layout, Program, Side};
use crate::words::prose::{Lang, phrase, say};

impl Entry {
    /// What is called, such as `strStr(text, pattern)`.
    pub fn title(self, program: &Program, lang: Lang) -> String {
        let name = |side| {
            if side == Side::Text { phrase!("text" | "主串") } else { phrase!("pattern" | "模式串") }
        };
        let given = self.sides().into_iter().map(|side| name(side).text(lang)).collect::<Vec<_>>();
        let title = match (self.function, self.written) {
            (Some(function), _) => {
                return format!("{}({})", code(program.function_name(function)).plain(), given.join(", "));
            }
            (None, Some(places)) => {
                let [text, pattern] = places.map(|place| {
                    let written = &program.written_strings()[place];
                    code(&written.name.clone().unwrap_or_else(|| format!("\"{}\"", written.content)))
                });
                match program.written_lengths(places) {
                    None => say!(
                        lang,
                        "the program, searching {0} for {1}" | "整个程序（在 {0} 中查找 {1}）",
                        &text,
                        &pattern
                    ),
                    Some([n, m]) => say!(
                        lang,
                        "the program, searching {0} for {1}, with their lengths in place of {2} and {3}"
                            | "整个程序（在 {0} 中查找 {1}，并把 {2} 和 {3} 换成它们的长度）",
                        &text,
                        &pattern,
                        n,
                        m
                    ),
                }
            }
            (None, None) => say!(
                lang,
                "the program, which reads {0}" | "整个程序（读入{0}）",
                &*given.join(phrase!(" then " | "、").text(lang))
            ),
        };
        title.plain()
    }
}

/// Says which function is called first to build the table.
pub fn builder_title(builder: Option<usize>, program: &Program, lang: Lang) -> String {
    match builder {
        Some(builder) => {
            say!(lang, "after {0}" | "先调用 {0}", &code(program.function_name(builder))).plain()
        }
        None => phrase!("on its own" | "不先调用别的函数").text(lang).to_owned(),
    }
}

/// Says where the strings' characters start.
pub fn layout_title(layout: Layout, program: &Program, lang: Lang) -> String {
    let title = match layout {
        Layout::Plain => say!(lang, "with strings from index 0" | "字符从下标 0 起存放"),
        Layout::FromOne => say!(lang, "with strings from index 1" | "字符从下标 1 起存放"),
        Layout::LengthFirst => say!(lang, "with each length in cell 0" | "0 号单元存放串长"),
        Layout::Loaded(loader) => {
            say!(lang, "with strings made by {0}" | "字符串由 {0} 生成", &code(program.function_name(loader)))
        }
    };
    title.plain()
}
