//! Exercises in the styles that exams use.
//!
//! A link names a set by its seed, level and table, so what [`Exercise::new`] makes of them must
//! never change. Each is drawn again until it is worth asking; its own input proves it solvable.

use crate::drawing::block::Block;
use crate::engine::{Event, Find, Frame, Table, Trace};
use crate::formats::link::{Link, Step};
use crate::formats::options::{Kind, Level, Options};
use crate::watch::examples::keeps_a_border;
use crate::watch::handout::table_lines;
use crate::watch::narration::narrate;
use crate::watch::random::Random;
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Phrase, Prose, Tone, numbers, phrase, say};

pub struct Exercise {
    pub kind: Kind,
    /// The run that the exercise is about; for the two inventions, one that solves it.
    pub trace: Trace,
}

impl Kind {
    pub fn title(self) -> &'static Phrase {
        match self {
            Self::Table => phrase!("Write the table" | "求 next 数组"),
            Self::Resume => phrase!("After the first mismatch" | "第一次失配之后"),
            Self::Comparisons => phrase!("Count the comparisons" | "比较次数"),
            Self::Slide => phrase!("The longest slide" | "最长滑动距离"),
            Self::InventPattern => phrase!("Invent a pattern" | "构造模式串"),
            Self::InventText => phrase!("Invent a text" | "构造主串"),
        }
    }
}

impl Exercise {
    /// Exercise `number`, from 1, of the set on screen.
    pub fn in_set(options: &Options, table: Table, number: usize) -> Self {
        Self::new(Kind::ALL[(number - 1) % Kind::ALL.len()], table, options.level, options.seed, number)
    }

    /// The name under which progress records it.
    pub fn name_in_set(options: &Options, table: Table, number: usize) -> String {
        ["exercise", &options.seed.to_string(), options.level.key(), table.key(), &number.to_string()]
            .join(".")
    }

    pub fn new(kind: Kind, table: Table, level: Level, seed: u32, number: usize) -> Self {
        let rank = level.index();
        let mut random = Random::new(u64::from(seed) << 24 | (number << 8 | kind.index() << 4 | rank) as u64);
        // Fewer letters make more borders.
        let letters = if rank == 2 && kind != Kind::Slide { 2 } else { 3 };
        loop {
            let length = 5 + 2 * rank + random.below(2);
            let pattern = random.pattern(length, letters);
            let mut text = random.text(&pattern, rank + 1, letters);
            match kind {
                Kind::Table | Kind::Slide | Kind::InventPattern => text.clear(),
                Kind::InventText => text.truncate(length + 2 + rank),
                Kind::Resume | Kind::Comparisons => {}
            }
            let exercise = Self { kind, trace: Trace::of(&text, &pattern, table, Find::First) };
            if exercise.is_worth_asking(rank) {
                return exercise;
            }
        }
    }

    fn is_worth_asking(&self, rank: usize) -> bool {
        let trace = &self.trace;
        let (m, pattern) = (trace.m(), trace.needle());
        let longest = |prefix| trace.borders.longest(prefix);
        let varied = pattern[..m - 1].iter().any(|&symbol| symbol != pattern[0]);
        // Above the first level, some border must come from a shorter one than the last.
        let falls_back =
            rank == 0 || (2..m).any(|prefix| (1..=longest(prefix - 1)).contains(&longest(prefix)));
        varied
            && falls_back
            && (0..m).any(|prefix| longest(prefix) >= 2)
            && match self.kind {
                Kind::Table | Kind::InventPattern => true,
                Kind::Resume => matches!(self.resumption(), Frame { event: Event::Jump { .. }, j: 1.., .. }),
                Kind::Comparisons => keeps_a_border(trace),
                Kind::Slide => (3..m).contains(&longest_slide(trace).1) && longest(m - 1) > 0,
                Kind::InventText => trace.comparisons() > trace.n() + rank.min(1),
            }
    }

    /// The frame after the search's first mismatch.
    pub fn resumption(&self) -> Frame {
        let trace = &self.trace;
        let mismatch = (trace.search_step()..trace.last_step())
            .find(|&step| trace.frame(step).event == Event::Compare { equal: false });
        trace.frame(mismatch.map_or(usize::MAX, |step| step + 1))
    }

    fn values(&self) -> String {
        numbers(&self.trace.table.values(&self.trace.borders, Find::First))
    }

    pub fn question(&self, lang: Lang) -> Prose {
        let trace = &self.trace;
        let (text, pattern, name) = (&*trace.text.source(), &*trace.pattern.source(), trace.table.name());
        match self.kind {
            Kind::Table => say!(
                lang,
                "Write the `{0}` table of the pattern `{1}`." | "求模式串 `{1}` 的 `{0}` 数组。",
                name,
                pattern
            ),
            Kind::Resume => say!(
                lang,
                "KMP looks for `{0}` in `{1}`, using `{2}`. What are `i` and `j` at the comparison that follows the first mismatch?"
                    | "用 KMP（`{2}` 数组）在主串 `{1}` 中查找 `{0}`。第一次失配后，下一次比较时 `i` 和 `j` 各是多少？",
                pattern,
                text,
                name
            ),
            Kind::Comparisons => say!(
                lang,
                "KMP looks for `{0}` in `{1}`, using `{2}`. How many character comparisons does the search make, up to the first match?"
                    | "用 KMP（`{2}` 数组）在主串 `{1}` 中查找 `{0}`。到第一次匹配成功为止，共进行多少次字符比较（不含求表）？",
                pattern,
                text,
                name
            ),
            Kind::Slide => say!(
                lang,
                "KMP looks for `{0}`, using `{1}`. What is the farthest the pattern can slide after one mismatch?"
                    | "用 KMP（`{1}` 数组）查找 `{0}`。一次失配后，模式串向右滑动的最长距离是多少？",
                pattern,
                name
            ),
            Kind::InventPattern => say!(
                lang,
                "Invent a pattern whose `{0}` table is `{1}`."
                    | "构造一个模式串，使它的 `{0}` 数组为 `{1}`。",
                name,
                &*self.values()
            ),
            Kind::InventText => say!(
                lang,
                "Invent a text of {0} characters in which the search for the first `{1}`, using `{2}`, makes exactly {3} comparisons."
                    | "构造一个长度为 {0} 的主串，使得用 `{2}` 数组查找第一处 `{1}` 时，恰好比较 {3} 次。",
                trace.n(),
                pattern,
                name,
                trace.comparisons()
            ),
        }
    }

    pub fn hint(&self, lang: Lang) -> Prose {
        let values = say!(lang, "The table is `{0}`." | "数组为 `{0}`。", &*self.values());
        match self.kind {
            Kind::Table => self.trace.table.definition(lang),
            Kind::Resume => values.then(lang, say!(lang, "Only one of the two pointers moves in a jump." | "回退时，两个指针只有一个会动。")),
            Kind::Comparisons => values.then(lang, say!(lang, "Write one row for each alignment. Mismatches count; characters kept by a jump are not compared again."
                | "每趟写一行。失配也算一次；回退后保留的字符不再比较。")),
            Kind::Slide => values.then(lang, say!(lang, "The pattern slides by as much as `j` falls. With nothing to fall back on, it slides past the failed character."
                | "`j` 减小多少，模式串就滑动多少；无处可退时，模式串整个滑过失配的字符。")),
            Kind::InventPattern => say!(lang, "Start with `a`. Each entry says whether a character repeats an earlier one; where it must not, take a new letter."
                | "从 `a` 写起。每一项都在告诉你某个字符是否与前面的某个字符相同；不能相同时，就换一个新字母。"),
            Kind::InventText => say!(lang, "Each character that is read costs one comparison, and each jump one more. You need {0} more than the length."
                | "每读一个字符比较一次，每回退一次再多比一次。你需要比长度多出 {0} 次。", self.trace.comparisons() - self.trace.n()),
        }
    }

    /// One right answer, as it could be typed.
    pub fn answer(&self) -> String {
        let trace = &self.trace;
        match self.kind {
            Kind::Table => self.values(),
            Kind::Resume => {
                let Frame { i, j, .. } = self.resumption();
                ["i = ", &trace.shown(i).to_string(), ", j = ", &trace.shown(j).to_string()].concat()
            }
            Kind::Comparisons => trace.comparisons().to_string(),
            Kind::Slide => longest_slide(trace).1.to_string(),
            Kind::InventPattern => trace.pattern.source(),
            Kind::InventText => trace.text.source(),
        }
    }

    /// The answer with its working.
    pub fn solution(&self, lang: Lang) -> Vec<Block> {
        let trace = &self.trace;
        let answer = &Prose::of(Tone::Code, &*self.answer());
        let headline = match self.kind {
            Kind::InventPattern | Kind::InventText => {
                say!(lang, "One answer: {0}." | "答案之一：{0}。", answer)
            }
            _ => say!(lang, "Answer: {0}." | "答案：{0}。", answer),
        };
        let working = match self.kind {
            Kind::Table | Kind::InventPattern => Prose::default(),
            Kind::Resume => narrate(trace, &self.resumption(), lang),
            Kind::Slide => {
                let (j, slide) = (trace.shown(longest_slide(trace).0) as i32, longest_slide(trace).1 as i32);
                say!(
                    lang,
                    "After a mismatch at {0}, `j` falls to {1}, which is {2} less."
                        | "在 `j` = {0} 处失配时，`j` 变为 {1}，减小了 {2}。",
                    j,
                    j - slide,
                    slide
                )
            }
            Kind::Comparisons | Kind::InventText => {
                let end = trace.last_frame();
                let rows =
                    (0..end.alignments).map(|row| trace.alignment(row, &end).comparisons().to_string());
                say!(
                    lang,
                    "Alignment by alignment: {0} = {1}." | "各趟比较次数：{0} = {1}。",
                    &*rows.collect::<Vec<_>>().join(" + "),
                    trace.comparisons()
                )
            }
        };
        let mut blocks = vec![Block::Text(headline.then(lang, working))];
        blocks.extend(table_lines(trace, true, lang));
        blocks
    }

    /// The worked solution in Watch, at the step that matters.
    pub fn link(&self, options: Options) -> Link {
        let trace = &self.trace;
        let (mut text, pattern) = (trace.text.source(), trace.pattern.source());
        let step = match self.kind {
            Kind::Table | Kind::InventPattern => Step::At(0),
            Kind::Resume => Step::At(self.resumption().step),
            Kind::Comparisons | Kind::InventText => Step::Search,
            Kind::Slide => {
                // A text that fails exactly where the slide is longest.
                let j = longest_slide(trace).0;
                text = [&pattern[..j], "x", &pattern].concat();
                Step::At(trace.search_step() + j + 2)
            }
        };
        Link::blank(trace.table, options).with_input(&text, &pattern, Find::First).watching(step)
    }
}

/// The `j` at which a mismatch slides the pattern farthest, and how far.
pub fn longest_slide(trace: &Trace) -> (usize, usize) {
    (0..trace.m())
        .map(|j| (j, trace.borders.slide(trace.table, j)))
        .max_by_key(|slide| slide.1)
        .unwrap_or_default()
}
