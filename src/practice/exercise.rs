//! Exercises in the styles that exams use.
//!
//! A link identifies a set of exercises by its seed, level and table, so the exercises that [`Exercise::new`]
//! generates from them must never change. Random inputs are generated until one makes a useful question. The
//! answer is computed from that input, so every exercise has a solution.

use std::collections::HashSet;

use crate::drawing::block::Block;
use crate::drawing::picture::{Grid, INDEX, PLAIN, Scene};
use crate::engine::{Event, Find, Frame, Pass, Trace};
use crate::formats::link::{Link, LinkedStep};
use crate::formats::options::{ExerciseKind, Level, Options, SET_SIZE};
use crate::watch::Run;
use crate::watch::examples::keeps_a_border;
use crate::watch::narration::narrate;
use crate::watch::notation::Notation;
use crate::watch::random::Random;
use crate::watch::table_rows::{Entries, ruled};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Phrase, Prose, Tone, numbers, phrase, say};

/// The length of the shortest pattern at the first level.
const SHORTEST: usize = 5;
/// The most seeds that the New set button tries.
const MOST_SEEDS_TRIED: usize = 200;

pub struct Exercise {
    pub kind: ExerciseKind,
    /// The run that the exercise is about. If the learner must invent a pattern or a text, this is one
    /// solution.
    pub run: Run,
}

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

/// Finds the first seed, from `start` on, whose questions differ from each other and from the set on screen.
/// Level 1 has few possible questions, so many seeds repeat one. Returns `start` if no such seed is found.
pub fn seed_of_new_set(start: u32, on_screen: &Options, notation: &'static Notation) -> u32 {
    let questions = |seed| {
        let options = Options { seed, ..*on_screen };
        (1..=SET_SIZE)
            .map(move |number| Exercise::in_set(&options, notation, number).question(Lang::En).plain())
    };
    let old: HashSet<_> = questions(on_screen.seed).collect();
    let is_all_new = |&seed: &u32| {
        let mut seen = old.clone();
        questions(seed).all(|question| seen.insert(question))
    };
    (start..=u32::MAX).take(MOST_SEEDS_TRIED).find(is_all_new).unwrap_or(start)
}

impl Exercise {
    /// Generates exercise `number`, counted from 1, of the set that `options` describe.
    pub fn in_set(options: &Options, notation: &'static Notation, number: usize) -> Self {
        Self::new(
            ExerciseKind::ALL[(number - 1) % ExerciseKind::ALL.len()],
            notation,
            options.level,
            options.seed,
            number,
        )
    }

    /// The key under which this exercise is recorded in stored progress.
    pub fn name_in_set(options: &Options, notation: &'static Notation, number: usize) -> String {
        format!("exercise.{}.{}.{}.{number}", options.seed, options.level.key(), notation.key)
    }

    pub fn new(
        kind: ExerciseKind,
        notation: &'static Notation,
        level: Level,
        seed: u32,
        number: usize,
    ) -> Self {
        let rank = level as usize;
        // The seed, number, kind and level use separate bits, so no two exercises share a random stream.
        let stream = u64::from(seed) << 24 | (number as u64) << 8 | (kind as u64) << 4 | rank as u64;
        let mut random = Random::new(stream);
        // Fewer letters make more borders.
        let letters = if level == Level::Hard && kind != ExerciseKind::Slide { 2 } else { 3 };
        loop {
            let length = SHORTEST + 2 * rank + random.below(2);
            let pattern = random.pattern(length, letters);
            let mut text = random.text(&pattern, rank + 1, letters);
            match kind {
                ExerciseKind::Table | ExerciseKind::Slide | ExerciseKind::InventPattern => text.clear(),
                ExerciseKind::InventText => text.truncate(length + 2 + rank),
                ExerciseKind::Resume | ExerciseKind::Comparisons => {}
            }
            let exercise = Self { kind, run: Run::of(&text, &pattern, notation, Find::First) };
            if exercise.is_worth_asking(rank) {
                return exercise;
            }
        }
    }

    fn is_worth_asking(&self, rank: usize) -> bool {
        let run = &self.run;
        let m = run.m();
        let pattern = run.needle();
        let longest = |prefix| run.borders.longest(prefix);
        let varied = pattern[..m - 1].iter().any(|&symbol| symbol != pattern[0]);
        // Above level 1, building the table must fall back at least once and still find a border.
        let falls_back =
            rank == 0 || (2..m).any(|prefix| (1..=longest(prefix - 1)).contains(&longest(prefix)));
        varied
            && falls_back
            && (0..m).any(|prefix| longest(prefix) >= 2)
            && match self.kind {
                ExerciseKind::Table | ExerciseKind::InventPattern => true,
                ExerciseKind::Resume => {
                    matches!(
                        self.frame_after_first_mismatch(),
                        Frame { event: Event::Jump { .. }, j: 1.., .. }
                    )
                }
                ExerciseKind::Comparisons => keeps_a_border(run),
                ExerciseKind::Slide => (3..m).contains(&longest_slide(run).distance) && longest(m - 1) > 0,
                ExerciseKind::InventText => run.comparisons() > run.n() + rank.min(1),
            }
    }

    /// The frame just after the search's first mismatch.
    pub fn frame_after_first_mismatch(&self) -> Frame {
        let mismatch = self.run.searching().find(|frame| frame.event == Event::Compare { equal: false });
        mismatch.map_or(self.run.last_frame(), |frame| self.run.frame(frame.step + 1))
    }

    fn values(&self) -> String {
        numbers(&self.run.notation.values(&self.run.borders, Find::First))
    }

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

    /// One right answer, as it could be typed.
    pub fn answer(&self) -> String {
        let run = &self.run;
        match self.kind {
            ExerciseKind::Table => self.values(),
            ExerciseKind::Resume => {
                let Frame { i, j, .. } = self.frame_after_first_mismatch();
                let [upper, lower] = run.notation.pointers.search;
                format!("{upper} = {}, {lower} = {}", run.shown(i), run.notation.pointer(j))
            }
            ExerciseKind::Comparisons => run.comparisons().to_string(),
            ExerciseKind::Slide => longest_slide(run).distance.to_string(),
            ExerciseKind::InventPattern => run.pattern.source(),
            ExerciseKind::InventText => run.text.source(),
        }
    }

    /// The answer, with the steps that lead to it.
    pub fn solution(&self, lang: Lang) -> Vec<Block> {
        let run = &self.run;
        let answer = &Prose::of(Tone::Code, &*self.answer());
        let headline = match self.kind {
            ExerciseKind::InventPattern | ExerciseKind::InventText => {
                say!(lang, "One answer: {0}." | "答案之一：{0}。", answer)
            }
            _ => say!(lang, "Answer: {0}." | "答案：{0}。", answer),
        };
        let working = match self.kind {
            ExerciseKind::Table | ExerciseKind::InventPattern => Prose::default(),
            ExerciseKind::Resume => narrate(run, &self.frame_after_first_mismatch(), lang),
            ExerciseKind::Slide => {
                let Slide { j, distance } = longest_slide(run);
                let before = run.notation.pointer(j);
                let working = say!(
                    lang,
                    "After a mismatch at position {0}, `j` falls from {1} to {2}, which is {3} less."
                        | "模式串位置 {0} 失配时，`j` 从 {1} 变为 {2}，减小了 {3}。",
                    run.shown(j),
                    before,
                    before - distance as i32,
                    distance
                );
                run.with_pointer_names(Pass::Search, working)
            }
            ExerciseKind::Comparisons | ExerciseKind::InventText => {
                let end = run.last_frame();
                let rows = (0..end.alignments).map(|row| run.alignment(row, &end).comparisons().to_string());
                say!(
                    lang,
                    "Comparisons per alignment: {0} = {1}." | "各趟比较次数：{0} = {1}。",
                    &*rows.collect::<Vec<_>>().join(" + "),
                    run.comparisons()
                )
            }
        };
        let mut blocks = vec![Block::Text(headline.then(lang, working))];
        // Only this kind of answer refers to an index in the text.
        blocks.extend(self.indexed_text().filter(|_| self.kind == ExerciseKind::Resume));
        let entries = if self.kind == ExerciseKind::Slide { Entries::WithSlides } else { Entries::Filled };
        blocks.extend(ruled(run, entries, lang));
        blocks
    }

    /// A link that opens this exercise in Watch, at the step that the question is about.
    pub fn link(&self, options: Options) -> Link {
        let run = &self.run;
        let mut text = run.text.source();
        let pattern = run.pattern.source();
        let step = match self.kind {
            ExerciseKind::Table | ExerciseKind::InventPattern => LinkedStep::START,
            ExerciseKind::Resume => LinkedStep::At(self.frame_after_first_mismatch().step),
            ExerciseKind::Comparisons | ExerciseKind::InventText => LinkedStep::Search,
            ExerciseKind::Slide => {
                // Make a text that mismatches exactly where the slide is longest.
                let j = longest_slide(run).j;
                text = format!("{}x{pattern}", &pattern[..j]);
                // Skip `j` equal comparisons, the mismatch and the slide.
                LinkedStep::At(run.search_step() + j + 2)
            }
        };
        Link::blank(run.notation, options).with_input(&text, &pattern, Find::First).watching(step)
    }
}

/// How far the pattern slides after a mismatch at `j`.
pub struct Slide {
    pub j: usize,
    pub distance: usize,
}

pub fn longest_slide(trace: &Trace) -> Slide {
    let slides = (0..trace.m()).map(|j| Slide { j, distance: trace.borders.slide(trace.table, j) });
    slides.max_by_key(|slide| slide.distance).expect("an exercise has a pattern")
}
