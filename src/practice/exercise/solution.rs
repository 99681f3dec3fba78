//! An exercise's answer, the working that leads to it, and the step of Watch that shows it.

use super::{Exercise, Slide};
use crate::drawing::block::Block;
use crate::engine::{Find, Frame, Pass, Step};
use crate::formats::link::{Link, LinkedStep};
use crate::formats::options::{ExerciseKind, Options};
use crate::watch::Run;
use crate::watch::narration::narrate;
use crate::watch::table_rows::{Entries, ruled};
use crate::words::prose::{Lang, Prose, Tone, number, say};

impl Exercise {
    /// One right answer, as it could be typed.
    pub fn answer(&self) -> String {
        let run = &self.run;
        match self.kind {
            ExerciseKind::Table | ExerciseKind::Nextval => self.values(),
            ExerciseKind::Entry => number(run.notation.value(&run.borders, self.place)),
            ExerciseKind::Resume => self.spell_pointers(self.right_pointers()),
            ExerciseKind::InventPattern => run.pattern.source(),
            ExerciseKind::InventText => run.text.source(),
            _ => self.amount_in(run).to_string(),
        }
    }

    /// The book's `i` and `j` at the comparison that follows the first mismatch.
    pub(super) fn right_pointers(&self) -> [i32; 2] {
        let Frame { i, j, .. } = self.frame_after_first_mismatch();
        [self.run.shown(i).number(), self.run.notation.pointer(j)]
    }

    pub(super) fn spell_pointers(&self, [i, j]: [i32; 2]) -> String {
        let [upper, lower] = self.run.notation.pointers.search;
        format!("{upper} = {}, {lower} = {}", number(i), number(j))
    }

    /// An answer as it is shown back to the learner. Two pointers get their names.
    pub fn echo(&self, typed: &str) -> String {
        let pointers = self.pointers(typed).ok().filter(|_| self.kind == ExerciseKind::Resume);
        pointers.map_or_else(
            || typed.split_whitespace().collect::<Vec<_>>().join(" "),
            |it| self.spell_pointers(it),
        )
    }

    /// A sentence that gives the answer, such as "Answer: 3."
    pub fn answer_sentence(&self, lang: Lang) -> Prose {
        let answer = &Prose::of(Tone::Code, &*self.answer());
        match self.kind {
            ExerciseKind::InventPattern | ExerciseKind::InventText => {
                say!(lang, "One answer: {0}." | "答案之一：{0}。", answer)
            }
            _ => say!(lang, "Answer: {0}." | "答案：{0}。", answer),
        }
    }

    /// The answer, with the steps that lead to it.
    pub fn solution(&self, lang: Lang) -> Vec<Block> {
        let run = &self.run;
        let working = match self.kind {
            ExerciseKind::Table
            | ExerciseKind::Nextval
            | ExerciseKind::Entry
            | ExerciseKind::InventPattern => Prose::default(),
            ExerciseKind::Alignments => {
                let end = run.last_frame();
                let starts =
                    (0..end.alignments).map(|row| run.shown(run.alignment(row, &end).start).to_string());
                say!(
                    lang,
                    "The alignments start at these positions: {0}." | "各趟的起始位置：{0}。",
                    &*starts.collect::<Vec<_>>().join(", ")
                )
            }
            ExerciseKind::Resume => narrate(run, &self.frame_after_first_mismatch(), lang),
            ExerciseKind::Slide | ExerciseKind::OneSlide => {
                let Slide { j, distance } = self.slide_in(run);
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
            ExerciseKind::Comparisons | ExerciseKind::NextvalComparisons | ExerciseKind::InventText => {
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
        let mut blocks = vec![Block::Text(self.answer_sentence(lang).then(lang, working))];
        // Only this kind of answer refers to an index in the text.
        blocks.extend(self.indexed_string().filter(|_| self.kind == ExerciseKind::Resume));
        let is_slide = matches!(self.kind, ExerciseKind::Slide | ExerciseKind::OneSlide);
        let entries = if is_slide { Entries::WithSlides } else { Entries::Filled };
        blocks.extend(ruled(run, entries, lang));
        blocks
    }

    /// A link that opens this exercise in Watch, at the step that the question is about.
    pub fn link(&self, options: Options) -> Link {
        let (run, step) = self.deciding_run();
        Link::blank(run.notation, options)
            .with_input(&run.text.source(), &run.pattern.source(), Find::First)
            .watching(LinkedStep::At(step))
    }

    /// A run that shows the answer, and the step of it that the question is about.
    pub(super) fn deciding_run(&self) -> (Run, Step) {
        let own = &self.run;
        let pattern = own.pattern.source();
        let run = |text: &str| Run::of(text, &pattern, own.notation, Find::First);
        let step = match self.kind {
            ExerciseKind::Table | ExerciseKind::Nextval | ExerciseKind::InventPattern => Step::FIRST,
            ExerciseKind::Entry => own.fill_step(self.place),
            ExerciseKind::Resume => self.frame_after_first_mismatch().step,
            ExerciseKind::Slide | ExerciseKind::OneSlide => {
                // Make a text that mismatches exactly at that position of the pattern.
                let j = self.slide_in(own).j;
                let matched: String = (0..j).map(|index| own.pattern.at(index)).collect();
                let stranger = ('x'..='z').chain('a'..'x').find(|&letter| !pattern.contains(letter));
                let run = run(&format!("{matched}{}{pattern}", stranger.unwrap_or('#')));
                // Skip `j` equal comparisons, the mismatch and the slide.
                let step = run.search_step() + j + 2;
                return (run, step);
            }
            _ => own.search_step(),
        };
        (run(&own.text.source()), step)
    }
}
