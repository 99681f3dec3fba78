//! What an exercise says before it is answered: its title, question, convention and hint.

use super::Exercise;
use crate::drawing::block::Block;
use crate::drawing::picture::{Grid, INDEX, PLAIN, Scene};
use crate::engine::Pass;
use crate::formats::options::ExerciseKind;
use crate::watch::Run;
use crate::words::prose::{Lang, Phrase, Prose, phrase, say};

pub fn title(kind: ExerciseKind) -> &'static Phrase {
    match kind {
        ExerciseKind::Table => phrase!("Write the table" | "求数组"),
        ExerciseKind::Resume => phrase!("After the first mismatch" | "第一次失配之后"),
        ExerciseKind::Comparisons => phrase!("Count the comparisons" | "比较次数"),
        ExerciseKind::Slide => phrase!("The longest slide" | "最长滑动距离"),
        ExerciseKind::InventPattern => phrase!("Invent a pattern" | "构造模式串"),
        ExerciseKind::InventText => phrase!("Invent a text" | "构造主串"),
    }
}

impl Exercise {
    pub fn question(&self, lang: Lang) -> Prose {
        let run = &self.run;
        let text = &*run.text.source();
        let pattern = &*run.pattern.source();
        let name = run.notation.array;
        let question = match self.kind {
            ExerciseKind::Table => say!(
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
            ExerciseKind::Comparisons => say!(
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

    /// The text that the question gives, with an index over each character. It is drawn in short
    /// pieces, so that it can wrap like a line of words.
    pub fn indexed_text(&self) -> Option<Block> {
        const PIECE: usize = 5;
        const PITCH: i32 = 22;
        /// The heights of the indices, of the cells, and of the whole piece.
        const HEIGHTS: [i32; 3] = [8, 28, 42];
        let run = &self.run;
        let [indices, cells, height] = HEIGHTS;
        let piece = |first| {
            let grid = Grid { left: 0, pitch: PITCH, first, columns: PIECE.min(run.n() - first) };
            let mut scene = Scene::new(grid.right(), height, &Prose::default());
            scene.indices(&grid, indices, INDEX, 0..run.n(), run.notation.first_index, None);
            scene.cells(&grid, cells, &run.text, 0, &|_| Some(PLAIN));
            Block::Figure(scene)
        };
        let gives_text = matches!(self.kind, ExerciseKind::Resume | ExerciseKind::Comparisons);
        gives_text.then(|| Block::Group("indexed", (0..run.n()).step_by(PIECE).map(piece).collect()))
    }

    /// States the first index and the table's first entry, as an exam question would.
    pub fn convention(&self, lang: Lang) -> Prose {
        let Run { notation, .. } = self.run;
        let first = &notation.equation(&self.run.borders, 0);
        let indices = say!(
            lang,
            "Indices count from {0}, and {1}." | "下标从 {0} 开始，{1}。",
            notation.first_index,
            first
        );
        self.run.with_pointer_names(Pass::Search, indices.then(lang, notation.lag(lang)))
    }

    pub fn hint(&self, lang: Lang) -> Prose {
        let run = &self.run;
        let hint = match self.kind {
            ExerciseKind::Table => return run.notation.description().definition.prose(lang),
            ExerciseKind::Resume => {
                say!(
                    lang,
                    "Only one of the two pointers moves in a jump." | "回退时，两个指针中只有一个改变。"
                )
            }
            ExerciseKind::Comparisons => say!(
                lang,
                "Write one row for each alignment. Mismatches count; characters kept by a jump are not compared again."
                    | "每趟写一行。失配也算一次；回退后保留的字符不再比较。"
            ),
            ExerciseKind::Slide => say!(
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
