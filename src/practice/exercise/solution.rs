//! An exercise's answer, the working that leads to it, and the step of Watch that shows it.

use super::{Exercise, Slide, longest_slide};
use crate::drawing::block::Block;
use crate::engine::{Find, Frame, Pass};
use crate::formats::link::{Link, LinkedStep};
use crate::formats::options::{ExerciseKind, Options};
use crate::watch::narration::narrate;
use crate::watch::table_rows::{Entries, ruled};
use crate::words::prose::{Lang, Prose, Tone, say};

impl Exercise {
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
