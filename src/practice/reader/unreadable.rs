//! Why an answer could not be read.

use super::Candidate;
use crate::engine::Text;
use crate::words::prose::{Lang, Prose, say, whole};

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    Empty,
    TooLong,
    /// The text `found` was not expected here. The line and column count from 1.
    At {
        line: usize,
        column: usize,
        found: String,
    },
    /// The index of an assignment such as `next[3] = 1` is not one more than the previous index.
    OutOfOrder {
        line: usize,
        column: usize,
    },
    /// The first assignment has this index, instead of 0 or 1.
    StartsLate(i32),
    /// The table on this line has blanks, or has an index with no entry.
    Unfinished {
        line: usize,
    },
    /// There is a row of indices, and no row of entries.
    OnlyIndices,
    /// A short answer is a sum whose result is not written.
    NoResult,
    /// A short answer has too many numbers, or too few.
    Count {
        wanted: usize,
        found: usize,
    },
    /// A short answer gives other values, but not the value of this pointer or array.
    Missing(&'static str),
    /// Digits are written without spaces, and this pattern's entries can have two digits.
    Ambiguous,
    /// Any of these candidates could be the table.
    Several(Vec<Candidate>),
}

impl Unreadable {
    pub fn say(&self, lang: Lang) -> Prose {
        match self {
            Self::Empty => say!(
                lang,
                "There is no number here. The answer is made of whole numbers."
                    | "未识别到数字，答案应由整数组成。"
            ),
            Self::TooLong => {
                say!(
                    lang,
                    "That is far longer than any answer here." | "内容太长，远远超过了答案可能的长度。"
                )
            }
            Self::At { line, column, found } => say!(
                lang,
                "Could not read {0} at character {1} of line {2}: a whole number of up to six digits is expected there."
                    | "第 {2} 行第 {1} 个字符处的 {0} 无法识别：这里应当是不超过六位的整数。",
                whole(&Text::new(found)),
                *column,
                *line
            ),
            Self::OutOfOrder { line, column } => say!(
                lang,
                "The index at character {0} of line {1} does not follow the one before it. List every entry, in order."
                    | "第 {1} 行第 {0} 个字符处的下标与前一个不连续，请按顺序列出每一项。",
                *column,
                *line
            ),
            Self::StartsLate(index) => say!(
                lang,
                "These entries start at index {0}. List the whole table, from its first entry."
                    | "你写的内容从下标 {0} 开始，请从第一项起写出完整的数组。",
                *index
            ),
            Self::Unfinished { line } => say!(
                lang,
                "The table is unfinished: an entry is missing on line {0}. Fill in every entry, then check again."
                    | "数组还没有填完：第 {0} 行有空缺。请填完每一项再检查。",
                *line
            ),
            Self::OnlyIndices => say!(
                lang,
                "The table is unfinished: it has the indices, but no entries yet."
                    | "数组还没有填完：只写了下标，还没有写各项的值。"
            ),
            Self::NoResult => say!(
                lang,
                "That is only the calculation. Write its result too."
                    | "这里只有算式，请把计算结果也写出来。"
            ),
            Self::Count { wanted, found } => say!(
                lang,
                "This needs {0} {0|number|numbers}, not {1}." | "这里需要 {0} 个数，你输入了 {1} 个。",
                *wanted,
                *found
            ),
            Self::Missing(name) => say!(
                lang,
                "The question asks for `{0}`, and your answer does not give its value."
                    | "题目要求 `{0}` 的值，你的答案中没有写出。",
                *name
            ),
            Self::Several(_) => say!(
                lang,
                "More than one part of this could be the table. Which do you mean?"
                    | "其中不止一处可能是数组。你指的是哪一个？"
            ),
            Self::Ambiguous => say!(
                lang,
                "Some digits have no spaces between them. Entries for this pattern can reach 10, so there is more than one way to read them. Put spaces between the entries."
                    | "有些数字连在一起，而这个模式串的数组元素可能达到 10，存在歧义。请用空格把各项隔开。"
            ),
        }
    }
}
