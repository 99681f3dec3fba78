//! The pictures that go with an exercise: its strings with their indices, and the step that decides its answer.

use super::{Exercise, gives_text, has_place};
use crate::drawing::block::Block;
use crate::drawing::picture::{Grid, INDEX, PLAIN, Scene};
use crate::drawing::stage::Space;
use crate::engine::Step;
use crate::formats::options::ExerciseKind;
use crate::watch::narration::narrate;
use crate::watch::snapshots::{Answers, Showing, Window};
use crate::watch::{Run, alignments};
use crate::words::prose::{Lang, Prose, say};

/// An indexed string is drawn in pieces of this many characters, so that it can wrap like a line of words.
const PIECE: usize = 5;
const PITCH: i32 = 22;
const STAGE: Space = Space { width: 0, height: 300, smallest: 22, named: 30, usual: 28, largest: 36 };

impl Exercise {
    /// The string whose positions the question needs, with an index over each character.
    pub fn indexed_string(&self) -> Option<Block> {
        /// The heights of the indices, of the cells, and of the whole piece.
        const HEIGHTS: [i32; 3] = [8, 28, 42];
        let run = &self.run;
        let string = if gives_text(self.kind) { &run.text } else { &run.pattern };
        let [indices, cells, height] = HEIGHTS;
        let piece = |first| {
            let grid = Grid { left: 0, pitch: PITCH, first, columns: PIECE.min(string.len() - first) };
            let mut scene = Scene::new(grid.right(), height, &Prose::default());
            scene.indices(&grid, indices, INDEX, 0..string.len(), run.notation.first_index, None);
            scene.cells(&grid, cells, string, 0, &|_| Some(PLAIN));
            Block::Figure(scene)
        };
        let pieces = || (0..string.len()).step_by(PIECE).map(piece).collect();
        (gives_text(self.kind) || has_place(self.kind)).then(|| Block::Group("indexed", pieces()))
    }

    /// Shows the step that a wrong answer has missed. `wrong_entry` is the first wrong entry of a table.
    pub(super) fn deciding_step(&self, wrong_entry: Option<usize>, lang: Lang, width: i32) -> Vec<Block> {
        match (self.kind, wrong_entry) {
            (_, Some(entry)) => step_picture(&self.run, self.run.fill_step(entry), lang, width),
            (ExerciseKind::Comparisons | ExerciseKind::NextvalComparisons | ExerciseKind::Alignments, _) => {
                self.all_alignments(lang, width)
            }
            _ => {
                let (run, step) = self.deciding_run();
                step_picture(&run, step, lang, width)
            }
        }
    }

    /// The search as it is written on paper, with one row for each alignment.
    fn all_alignments(&self, lang: Lang, width: i32) -> Vec<Block> {
        let run = &self.run;
        let end = run.last_frame();
        // The whole text is drawn, and the page scales the picture down if it is too wide.
        let mut widths =
            (width..).step_by(PITCH as usize).map(|width| alignments::grid(run.strings(), 0, width));
        let grid = widths.find(|grid| grid.columns >= run.n()).expect("some width holds the text");
        let grid = Grid { columns: run.n(), ..grid };
        let row = |index| {
            alignments::row(
                run.strings(),
                &grid,
                index,
                &run.alignment(index, &end).into(),
                alignments::Reach::Compared,
                lang,
            )
        };
        let rows =
            std::iter::once(alignments::heading(run.strings(), &grid)).chain((0..end.alignments).map(row));
        let legend = say!(
            lang,
            "Each row is one alignment. The gold characters, over a bracket, are already known to be equal, so they are not compared."
                | "每行是一趟匹配。黄色（带括线）的字符已知相等，不再比较。"
        );
        vec![Block::Figure(Scene::stacked(rows.collect(), &legend)), Block::Note(legend)]
    }
}

/// The picture and the sentence that Watch shows at `step`.
fn step_picture(run: &Run, step: Step, lang: Lang, width: i32) -> Vec<Block> {
    let frame = run.frame(step);
    let stage = Window::new(run, &frame, Space { width, ..STAGE }).stage(0);
    let scene = Showing { run, frame, lang, answers: Answers::Given, stage }.draw();
    vec![Block::Figure(Scene { motion: None, ..scene }), Block::Note(narrate(run, &frame, lang))]
}
