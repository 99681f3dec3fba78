//! What an exercise says before it is answered: its title, question, convention and hint.

use super::{Exercise, gives_text, has_place};
use crate::drawing::block::Block;
use crate::engine::{Pass, Text};
use crate::formats::options::ExerciseKind;
use crate::watch::Run;
use crate::watch::notation::Notation;
use crate::words::glyph::Glyph;
use crate::words::prose::{Lang, Prose, Tone, say};

/// The name of a kind of question that uses `notation`.
pub fn title(kind: ExerciseKind, notation: &Notation, lang: Lang) -> Prose {
    let name = notation.array;
    match kind {
        ExerciseKind::Table | ExerciseKind::Nextval => say!(lang, "Write {0}" | "求 {0} 数组", name),
        ExerciseKind::Entry => say!(lang, "One entry" | "求数组的某一项"),
        ExerciseKind::Resume => say!(lang, "After the first mismatch" | "第一次失配之后"),
        ExerciseKind::Comparisons | ExerciseKind::NextvalComparisons => {
            say!(lang, "Count the comparisons ({0})" | "比较次数（{0}）", name)
        }
        ExerciseKind::Alignments => say!(lang, "Count the alignments" | "匹配趟数"),
        ExerciseKind::OneSlide => say!(lang, "One slide" | "滑动距离"),
        ExerciseKind::Slide => say!(lang, "The longest slide" | "最长滑动距离"),
        ExerciseKind::InventPattern => say!(lang, "Invent a pattern" | "构造模式串"),
        ExerciseKind::InventText => say!(lang, "Invent a text" | "构造主串"),
    }
}

/// A whole string, with its invisible characters shown as signs.
fn visible(string: &Text) -> String {
    (0..string.len()).map(|index| Glyph::of(&string.at(index)).inline()).collect()
}

impl Exercise {
    pub fn title(&self, lang: Lang) -> Prose {
        title(self.kind, self.run.notation, lang)
    }

    /// The title, the question, its string with indices, and its convention.
    pub fn on_screen(&self, lang: Lang) -> Vec<Block> {
        let question = Block::Group("question", vec![Block::Text(self.question(lang))]);
        let start = [Block::Heading(self.title(lang)), question];
        start.into_iter().chain(self.indexed_string()).chain([Block::Note(self.convention(lang))]).collect()
    }

    /// The question in a few words, for a list in which each question gets one line.
    pub fn summary(&self, lang: Lang) -> Prose {
        let run = &self.run;
        let pattern = &*visible(&run.pattern);
        let givens = match self.kind {
            ExerciseKind::InventPattern => Prose::of(Tone::Code, &*self.values()),
            kind if has_place(kind) => {
                say!(lang, "`{0}`, position {1}" | "`{0}`，位置 {1}", pattern, run.shown(self.place))
            }
            kind if gives_text(kind) => {
                say!(lang, "`{0}` in `{1}`" | "在 `{1}` 中查找 `{0}`", pattern, &*visible(&run.text))
            }
            _ => Prose::of(Tone::Code, pattern),
        };
        say!(lang, "{0}: {1}" | "{0}：{1}", &self.title(lang), &givens)
    }

    pub fn question(&self, lang: Lang) -> Prose {
        let run = &self.run;
        let text = &*visible(&run.text);
        let pattern = &*visible(&run.pattern);
        let name = run.notation.array;
        let question = match self.kind {
            ExerciseKind::Entry => say!(
                lang,
                "What is {0} for the pattern `{1}`?" | "对于模式串 `{1}`，{0} 的值是多少？",
                &run.notation.entry_name(self.place),
                pattern
            ),
            ExerciseKind::Alignments => say!(
                lang,
                "KMP looks for `{0}` in `{1}`, using `{2}`. At how many alignments does it compare characters, counting the one that matches?"
                    | "用 KMP 算法（`{2}` 数组）在主串 `{1}` 中查找模式串 `{0}`。到第一次匹配成功为止，共进行多少趟匹配（含成功的一趟）？",
                pattern,
                text,
                name
            ),
            ExerciseKind::OneSlide => say!(
                lang,
                "KMP looks for `{0}`, using `{1}`. The character at position {2} of the pattern does not match. How many places does the pattern slide?"
                    | "用 KMP 算法（`{1}` 数组）查找模式串 `{0}`。若模式串位置 {2} 的字符失配，模式串向右滑动多少位？",
                pattern,
                name,
                run.shown(self.place)
            ),
            ExerciseKind::Table | ExerciseKind::Nextval => say!(
                lang,
                "Write the `{0}` table of the pattern `{1}`." | "求模式串 `{1}` 的 `{0}` 数组。",
                name,
                pattern
            ),
            ExerciseKind::Resume => say!(
                lang,
                "KMP looks for `{0}` in `{1}`, using `{2}`. What are `i` and `j` at the comparison that follows the first mismatch?"
                    | "用 KMP 算法（`{2}` 数组）在主串 `{1}` 中查找模式串 `{0}`。第一次失配后，下一次比较时 `i` 和 `j` 的值分别是多少？",
                pattern,
                text,
                name
            ),
            ExerciseKind::Comparisons | ExerciseKind::NextvalComparisons => say!(
                lang,
                "KMP looks for `{0}` in `{1}`, using `{2}`. How many character comparisons does the search make, up to the first match?"
                    | "用 KMP 算法（`{2}` 数组）在主串 `{1}` 中查找模式串 `{0}`。到第一次匹配成功为止，共进行多少次字符比较（不含求数组时的比较）？",
                pattern,
                text,
                name
            ),
            ExerciseKind::Slide => say!(
                lang,
                "KMP looks for `{0}`, using `{1}`. What is the farthest the pattern can slide after one mismatch?"
                    | "用 KMP 算法（`{1}` 数组）查找模式串 `{0}`。一次失配后，模式串向右滑动的最长距离是多少？",
                pattern,
                name
            ),
            ExerciseKind::InventPattern => say!(
                lang,
                "Invent a pattern whose `{0}` table is `{1}`."
                    | "构造一个模式串，使它的 `{0}` 数组为 `{1}`。",
                name,
                &*self.values()
            ),
            ExerciseKind::InventText => say!(
                lang,
                "Invent a text of {0} characters in which the search for the first `{1}`, using `{2}`, makes exactly {3} comparisons."
                    | "构造一个长度为 {0} 的主串，使得用 `{2}` 数组查找 `{1}` 首次出现的位置时，恰好比较 {3} 次。",
                run.n(),
                pattern,
                name,
                run.comparisons()
            ),
        };
        run.with_pointer_names(Pass::Search, question)
    }

    /// States the first index and the table's first entry, as an exam question would. Two books may share
    /// those, so it also says if an entry includes its own character.
    pub fn convention(&self, lang: Lang) -> Prose {
        let Run { notation, .. } = self.run;
        let first = &notation.equation(&self.run.borders, 0);
        let indices = say!(
            lang,
            "Indices count from {0}, and {1}." | "下标从 {0} 开始，{1}。",
            notation.first_index,
            first
        );
        let meaning = match notation.offset {
            _ if !notation.table.is_inclusive() => Prose::default(),
            0 => say!(lang, "Each entry counts its own character too." | "每一项都把该位置的字符算在内。"),
            _ => say!(
                lang,
                "Each entry counts its own character too, and is the length minus 1."
                    | "每一项都把该位置的字符算在内，并把长度减 1。"
            ),
        };
        let pointer = if self.kind == ExerciseKind::Resume { notation.lag(lang) } else { Prose::default() };
        self.run.with_pointer_names(Pass::Search, indices.then(lang, meaning).then(lang, pointer))
    }

    pub fn hint(&self, lang: Lang) -> Prose {
        let run = &self.run;
        let hint = match self.kind {
            ExerciseKind::Table | ExerciseKind::Nextval | ExerciseKind::Entry => {
                return run.notation.description().definition.prose(lang);
            }
            ExerciseKind::Alignments => say!(
                lang,
                "An alignment is one position of the pattern under the text. Each mismatch ends one."
                    | "模式串每对准一个位置算一趟，每次失配就结束一趟。"
            ),
            ExerciseKind::Resume => {
                say!(
                    lang,
                    "Only one of the two pointers moves in a jump." | "回退时，两个指针中只有一个改变。"
                )
            }
            ExerciseKind::Comparisons | ExerciseKind::NextvalComparisons => say!(
                lang,
                "Write one row for each alignment. Mismatches count; characters kept by a jump are not compared again."
                    | "每趟写一行。失配也算一次；回退后保留的字符不再比较。"
            ),
            ExerciseKind::Slide | ExerciseKind::OneSlide => say!(
                lang,
                "The pattern slides as far as `j` decreases. If `j` cannot fall back, the pattern slides past the mismatch."
                    | "模式串滑动的距离等于 `j` 的减小量；无处可退时，模式串整体滑到失配字符之后。"
            ),
            ExerciseKind::InventPattern => say!(
                lang,
                "Start with `a`. Each entry tells you whether a character repeats an earlier one. If it must differ, use a new letter."
                    | "从 `a` 写起。由每一项可判断某个字符是否与前面的某个字符相同；必须不同时，就换用一个新字母。"
            ),
            ExerciseKind::InventText => say!(
                lang,
                "Each character that is read costs one comparison. Each jump that does not move `i` costs one more. You need {0} more than the text’s length."
                    | "每扫描一个字符比较一次，回退后若 `i` 不动，则再多比较一次。本题的比较次数应比主串长度多 {0}。",
                run.comparisons() - run.n()
            ),
        };
        if matches!(self.kind, ExerciseKind::InventPattern | ExerciseKind::InventText) {
            return hint;
        }
        say!(lang, "The table is `{0}`." | "数组为 `{0}`。", &*self.values())
            .then(lang, run.with_pointer_names(Pass::Search, hint))
    }
}
