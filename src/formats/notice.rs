//! Messages about input that the page rejected, changed or could not store.

use std::ops::RangeInclusive;

use crate::engine::Text;
use crate::formats::failure::Failure;
use crate::formats::limits;
use crate::words::prose::{Lang, Phrase, Prose, Tone, count, quote, say};

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    TextTooLong,
    PatternTooLong,
    TooManyBytes,
    BinaryFile,
    EmptyFile,
    UnreadableFile,
    /// A file is not UTF-8, and the detector of other encodings could not be fetched.
    NoDetector(Failure),
    /// Some of a file's bytes are not valid in the named encoding.
    Undecodable(&'static str),
    /// A link's `key` had an invalid value.
    BadValue {
        key: &'static str,
        value: String,
    },
    /// A link's `key` was not properly encoded.
    Damaged(&'static str),
    /// A link's `key` held more than `limit` characters.
    LinkTooLong {
        key: &'static str,
        limit: usize,
    },
    /// A link refers to a long text that is not stored in this tab.
    TextElsewhere,
    /// A long text could not be stored for a reload.
    NotStored,
    ExportFailed,
    /// What was typed as the number called `name` is not a whole number in `range`, so `kept` is still used.
    OutOfRange {
        name: &'static Phrase,
        range: RangeInclusive<u32>,
        kept: u32,
    },
}

impl Notice {
    pub fn say(&self, lang: Lang) -> Prose {
        let refused = matches!(
            self,
            Self::TextTooLong
                | Self::PatternTooLong
                | Self::TooManyBytes
                | Self::BinaryFile
                | Self::EmptyFile
                | Self::UnreadableFile
                | Self::NoDetector(_)
        );
        let kept = if refused {
            say!(lang, "The previous input is kept." | "原来的输入保持不变。")
        } else {
            Prose::default()
        };
        self.cause(lang).then(lang, kept)
    }

    fn cause(&self, lang: Lang) -> Prose {
        match self {
            Self::TextTooLong => say!(
                lang,
                "That text is over the limit of {0} characters." | "主串超过了 {0} 个字符的上限。",
                count(limits::TEXT)
            ),
            Self::PatternTooLong => say!(
                lang,
                "That pattern is over the limit of {0} characters." | "模式串超过了 {0} 个字符的上限。",
                count(limits::PATTERN)
            ),
            Self::TooManyBytes => say!(
                lang,
                "That is too large: the limit is {0} MB and {1} characters."
                    | "内容太大：上限是 {0} MB、{1} 个字符。",
                limits::BYTES / 1_000_000,
                count(limits::TEXT)
            ),
            Self::EmptyFile => say!(lang, "That file is empty." | "这个文件是空的。"),
            Self::BinaryFile => say!(
                lang,
                "That is a binary file, or text in an encoding that this page cannot read. Save it as UTF-8 text first."
                    | "这是二进制文件，或使用了本页无法识别的编码，请先另存为 UTF-8 文本。"
            ),
            Self::UnreadableFile => {
                say!(lang, "The browser could not read that file." | "浏览器无法读取这个文件。")
            }
            Self::NoDetector(failure) => say!(
                lang,
                "Save that file as UTF-8, or open it again later: the page must download more code to read it."
                    | "请把文件另存为 UTF-8，或稍后重试：读取它需要另外加载一部分页面。"
            )
            .then(lang, failure.explanation().prose(lang)),
            Self::Undecodable(encoding) => {
                say!(
                    lang,
                    "Some bytes of the file are not valid {0} and show as �. Try another encoding."
                        | "文件中有些字节不是有效的 {0}，已显示为 �。请试试别的编码。",
                    *encoding
                )
            }
            Self::BadValue { key, value } => {
                let value = Text::new(value);
                say!(
                    lang,
                    "Ignored `{0}=`{1} in the link: `{0}` cannot have that value, so the default is used."
                        | "已忽略链接中的 `{0}=`{1}：`{0}` 不能取这个值，改用默认值。",
                    *key,
                    quote(&value, 0..value.len(), Tone::Code)
                )
            }
            Self::Damaged(key) => {
                say!(
                    lang,
                    "The link’s `{0}` is damaged or cut short. What could be read is shown; please check it."
                        | "链接中的 `{0}` 已损坏或被截断，这里显示的是能读出的部分，请核对。",
                    *key
                )
            }
            Self::LinkTooLong { key, limit } => {
                say!(
                    lang,
                    "Ignored the link’s `{0}`: it is over the limit of {1} characters."
                        | "已忽略链接中的 `{0}`：它超过了 {1} 个字符的上限。",
                    *key,
                    count(*limit)
                )
            }
            Self::TextElsewhere => {
                say!(
                    lang,
                    "The text was too long for a link, so only the pattern is here. Open or paste the text again."
                        | "主串太长，无法写入链接，所以这里只有模式串。请重新打开文件或粘贴主串。"
                )
            }
            Self::NotStored => {
                say!(
                    lang,
                    "This text is too long for the address and the browser would not store it, so it will be lost if you reload."
                        | "主串太长，无法写入网址，浏览器也不允许保存，刷新页面后将会丢失。"
                )
            }
            Self::OutOfRange { name, range, kept } => say!(
                lang,
                "{0} must be a whole number from {1} to {2}. Until it is, {3} is used."
                    | "{0}必须是 {1} 到 {2} 之间的整数。改正之前，仍然使用 {3}。",
                name.text(lang),
                count(*range.start() as usize),
                count(*range.end() as usize),
                *kept as usize
            ),
            Self::ExportFailed => {
                say!(lang, "The browser could not make the picture." | "浏览器未能生成图片。")
            }
        }
    }
}
