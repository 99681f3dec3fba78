//! A problem in words: its statement with examples, and its hints on the learner's own strings.

use super::{Answer, Problem, Sketch};
use crate::drawing::block::{Block, Row};
use crate::words::prose::{Lang, Prose, Tone, say};

/// The longest string that the hints are drawn for.
const LONGEST_SKETCHED: usize = 12;

impl Answer {
    /// The answer as a judge shows it. The lines of a program's output have `↵` between them.
    pub fn shown(&self) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::YesOrNo(truth) => truth.to_string(),
            Self::String(string) => format!("\"{string}\""),
            Self::Lines(lines) => {
                let line =
                    |numbers: &Vec<usize>| numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
                lines.iter().map(line).collect::<Vec<_>>().join(" ↵ ")
            }
        }
    }
}

impl Problem {
    pub fn blocks(&self, lang: Lang) -> Vec<Block> {
        let code = |text: &str| Prose::of(Tone::Code, text);
        let answer = if self.function.is_some() {
            say!(lang, "returns" | "返回")
        } else {
            say!(lang, "prints" | "输出")
        };
        let mut rows = vec![Row::new(self.strings.iter().map(|name| code(name)).chain([answer]).collect())];
        for &strings in self.examples {
            let answer = match self.answer(&self.input(strings)).shown() {
                nothing if nothing.is_empty() => say!(lang, "nothing" | "（空）"),
                shown => code(&shown),
            };
            rows.push(Row::new(
                strings[..self.strings.len()].iter().map(|it| code(it)).chain([answer]).collect(),
            ));
        }
        let terms = say!(
            lang,
            "The strings have lower-case letters, and are not empty. The time must grow in proportion to their lengths. Also known as {0}."
                | "字符串由小写字母组成，且不为空。运行时间应与串长成正比。出处：{0}。",
            self.judge.text(lang)
        );
        vec![Block::Text(self.statement.prose(lang)), Block::Table(rows), Block::Note(terms)]
    }

    /// The hints on the learner's `strings`, or why they cannot be drawn.
    pub fn hints_on(&self, strings: [&str; 2], sketch: Sketch) -> Result<Vec<super::Hint>, Prose> {
        let can_be_drawn = |string: &&str| {
            (1..=LONGEST_SKETCHED).contains(&string.len())
                && string.bytes().all(|it| it.is_ascii_alphanumeric())
        };
        if !strings[..self.strings.len()].iter().all(can_be_drawn) {
            return Err(say!(
                sketch.lang,
                "For these pictures, a string must have from 1 to {0} English letters or digits."
                    | "为了画得下，每个串应由 1 到 {0} 个英文字母或数字组成。",
                LONGEST_SKETCHED
            ));
        }
        Ok((self.hints)(sketch, strings[0], strings[1]))
    }
}
