//! A step as snapshots: the beats that lead from the step before to the picture on which it rests.
//!
//! In every step the cause comes first. The last beat alone must tell the story, since with reduced
//! motion it is all that is seen.

mod build;
mod fallback;
mod search;
mod window;

use std::ops::Range;

pub use self::window::Window;
use super::Run;
use super::narration::describe;
use super::notation::Notation;
use super::question::Question;
use crate::drawing::motion::Pace;
use crate::drawing::picture::Scene;
use crate::drawing::snapshot::{Entry, Snapshot};
use crate::drawing::stage::Stage;
use crate::engine::{Event, Frame, Pass};
use crate::words::prose::{Lang, Tone, phrase};

type Beats<'a> = Vec<(Snapshot<'a>, Pace)>;

/// One step of a run, as it is to be shown.
#[derive(Clone, Copy)]
pub struct Showing<'a> {
    pub run: &'a Run,
    pub frame: Frame,
    pub lang: Lang,
    /// Whether jumps and entries are asked for. Then nothing gives an answer away.
    pub asking: bool,
    /// Whose window is drawn; entries and matches are listed only there.
    pub stage: Stage,
}

impl<'a> Showing<'a> {
    pub fn draw(&self) -> Scene {
        let description = describe(self.run, &self.frame, self.lang);
        let position = self.frame.step.number() as u64;
        let legend = phrase!("from the top: " | "自上而下：").text(self.lang);
        let draw = |(snapshot, pace)| (self.stage.draw(&Snapshot { legend, ..snapshot }, &description), pace);
        let scene = Scene::played(position, self.beats().into_iter().map(draw).collect());
        // A phase has a stage of its own.
        if self.frame.event == Event::Start { scene.cut_to(position) } else { scene }
    }

    fn beats(&self) -> Beats<'a> {
        match (self.frame.event, self.frame.pass) {
            (Event::Jump { from }, _) => self.jump(from),
            (Event::Shift { from }, _) => self.shift(from),
            (_, Pass::Search) => self.search(),
            _ => self.build(),
        }
    }

    /// The two rows with the lower one at column `start`, and the entry that is `read` lit.
    fn rows(&self, start: usize, read: Option<usize>) -> Snapshot<'a> {
        match self.frame.pass {
            Pass::Search => self.search_rows(start, read),
            _ => self.build_rows(start, read.map(|entry| (self.run.notation.plain, entry)), true),
        }
    }

    /// Pointers arrive, then the verdict; after a mismatch, the reason for the jump to come.
    /// `arrived` has the rows, with all that is known before the comparison.
    fn comparison(&self, mut arrived: Snapshot<'a>, equal: bool) -> Beats<'a> {
        let Frame { i, j, pass, .. } = self.frame;
        self.point(&mut arrived, i, j);
        let mut judged = arrived.clone();
        judged.compare(j, equal);
        let falls_back = !equal && j > 0 && pass != Pass::Refine;
        if falls_back && !self.asking {
            vec![(arrived, Pace::Move), (judged, Pace::Hold), (self.reason(i, j, None), Pace::Glance)]
        } else {
            vec![(arrived, Pace::Move), (judged, Pace::Glance)]
        }
    }

    /// Puts the pointers on the upper row's cell `i` and the lower row's cell `j`.
    fn point(&self, snapshot: &mut Snapshot, i: usize, j: usize) {
        let Self { run, frame, .. } = *self;
        let name = if frame.pass == Pass::Borders { run.notation.builder_pointer } else { "i" };
        snapshot.upper.point(i, format!("{name} = {}", run.shown(i)));
        snapshot.pattern().point(j, format!("j = {}", run.shown(j)));
        if frame.pass == Pass::Search {
            for (row, index, tone) in
                [(&mut snapshot.upper, i, Tone::I), (&mut snapshot.lower[0], j, Tone::J)]
            {
                row.ruler.as_mut().expect("both rows of a search are numbered").current = Some((index, tone));
            }
        }
    }

    fn question(&self) -> Option<Question> {
        self.asking.then(|| Question::at(self.run, self.frame.step)).flatten()
    }

    /// The entries in sight of a table that starts at column `start`.
    fn entries_in_sight(&self, start: usize) -> Range<usize> {
        let columns = self.stage.grid.visible();
        columns.start.saturating_sub(start)..columns.end.saturating_sub(start).min(self.run.entries())
    }

    /// An entry that has been written, unless it is the answer to `question`.
    fn entry(
        &self,
        notation: &Notation,
        entry: usize,
        lit: Option<Tone>,
        question: Option<Question>,
    ) -> Entry {
        let value = notation.value(&self.run.borders, entry);
        match lit {
            _ if question.is_some_and(|question| question.is_about(notation, entry)) => Entry::Sought,
            Some(tone) => Entry::Lit(value, tone),
            None => Entry::Value(value),
        }
    }
}
