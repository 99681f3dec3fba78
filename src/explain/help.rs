//! The text of the Help dialog.

use crate::drawing::block::{Block, Row};
use crate::words::prose::{Lang, Phrase, Prose, Tone, phrase, say};

const KEYS: [(&str, &Phrase); 15] = [
    ("→ ↓ PageDown", phrase!("Next step" | "下一步")),
    ("← ↑ PageUp", phrase!("Back" | "上一步")),
    (
        "Shift + → ←",
        phrase!("Next or previous jump, match or card" | "下一次或上一次回退、匹配成功；投影时换页"),
    ),
    ("Space", phrase!("Play or pause" | "播放、暂停")),
    (
        "0–9 Enter",
        phrase!("In Learn: answer; Shift + → ← moves your choice" | "入门课中作答；Shift + → ← 移动"),
    ),
    ("Home End", phrase!("In Watch: first or last step" | "演示时回到开头、跳到结尾")),
    ("S", phrase!("Skip to the search" | "跳到匹配阶段")),
    ("Ctrl + Enter", phrase!("In the code field: check the code" | "在代码框中：检查代码")),
    ("Tab Esc", phrase!("In the code field: indent, leave the field" | "在代码框中：缩进、离开代码框")),
    ("P", phrase!("Start Present; Esc ends it" | "投影模式，按 Esc 退出")),
    ("I C L", phrase!("In Present: show input, code, alignments" | "投影时调出输入栏、代码、各趟匹配")),
    ("+ −", phrase!("In Present: larger, smaller" | "投影时放大、缩小")),
    ("A", phrase!("Ask the room" | "课堂提问")),
    (
        "B .",
        phrase!("Blank the screen (press Enter to leave a field first)" | "黑屏（在输入框中请先按 Enter）"),
    ),
    ("?", phrase!("Show this help" | "打开本帮助")),
];

pub fn help(lang: Lang) -> Vec<Block> {
    let colour = |tone, name: &Phrase| Prose::of(tone, name.text(lang));
    let mut rows = vec![Row::new(vec![say!(lang, "Key" | "按键"), say!(lang, "What it does" | "作用")])];
    rows.extend(
        KEYS.iter().map(|(keys, what)| Row::new(vec![Prose::of(Tone::Code, *keys), what.prose(lang)])),
    );
    vec![
        Block::Text(say!(
            lang,
            "KMP finds a pattern in a text without ever moving back in the text. Press Next and read each step. Characters are {0}, {1}, or {2}: a beginning of the pattern that is also an ending of what has matched."
                | "KMP 算法在主串中查找模式串，主串指针从不回退。点“下一步”，逐步阅读解说。颜色的含义：{0}、{1}、{2}（既是模式串的前缀，又是已匹配部分的后缀）。",
            &colour(Tone::Equal, phrase!("equal" | "相等")),
            &colour(Tone::Unequal, phrase!("unequal" | "不等")),
            &colour(Tone::Border, phrase!("a border" | "相等的前后缀"))
        )),
        Block::Text(say!(
            lang,
            "To search a file, drop it on the page or open it from the Examples menu."
                | "要在文件中查找，可以把它拖到页面上，或从“示例”菜单打开。"
        )),
        Block::Table(rows),
    ]
}
