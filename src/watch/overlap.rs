//! The snapshot behind most arguments: beginnings of the pattern, laid under the end of something.

use super::Run;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, LABEL, PLAIN, Scene, Side, compared, text_width};
use crate::drawing::snapshot::{Row, Ruler, Snapshot, Verdict};
use crate::drawing::stage::{Band, Layout, Naming, Stage, name_width};
use crate::engine::Under;
use crate::words::prose::{Prose, Tone, quote};

const LAYOUT: Layout = Layout {
    upper: &[Band::Ruler, Band::Caption, Band::Cells],
    gap: 24,
    lower: &[Band::Cells, Band::Bracket],
    naming: Naming::Legend,
    hooked: false,
};
const UNCAPTIONED: Layout = Layout { upper: &[Band::Ruler, Band::Bracket, Band::Cells], ..LAYOUT };
const NARROWEST_PITCH: i32 = 24;
const WIDEST_PITCH: i32 = 42;
/// The room on the right; several trials need more, for the character that each repeats.
const MARGIN: i32 = 18;
const WIDE_MARGIN: i32 = 52;

/// A beginning of the pattern whose first `length` characters end where the upper part ends.
pub struct Trial {
    pub label: Prose,
    pub length: usize,
    /// Whether the pair after the end is equal, if that pair matters.
    pub then: Option<bool>,
}

pub struct Overlap<'a> {
    pub run: &'a Run,
    pub under: Under,
    /// The part under discussion is the `prefix` characters of the upper row before `end`.
    pub end: usize,
    pub prefix: usize,
    /// What to call that part.
    pub caption: Prose,
}

impl<'a> Overlap<'a> {
    /// Marks each trial as a border, or at its first pair that differs.
    pub fn draw(&self, trials: &[Trial], width: i32) -> Scene {
        let snapshot = self.snapshot(trials);
        self.stage(&snapshot, width).draw(&snapshot, &self.description(trials))
    }

    /// The same as one of a series, in which the trials slide to their places before they are marked.
    pub fn play(&self, trials: &[Trial], width: i32, position: usize) -> Scene {
        let marked = self.snapshot(trials);
        let stage = self.stage(&marked, width);
        let mut sliding = marked.clone();
        sliding.upper = self.upper(trials);
        for row in &mut sliding.lower {
            row.paints.iter_mut().for_each(|(_, paint)| *paint = PLAIN);
            row.brackets.clear();
            row.verdict = None;
        }
        let draw = |snapshot| stage.draw(snapshot, &self.description(trials));
        Scene::played(position as u64, vec![(draw(&sliding), Pace::Slide), (draw(&marked), Pace::Glance)])
    }

    fn stage(&self, snapshot: &Snapshot, width: i32) -> Stage {
        let names = snapshot.lower.iter().map(|row| name_width(&row.name.plain(), LABEL));
        let left = names.max().unwrap_or(MARGIN);
        let margin = if snapshot.lower.len() > 1 { WIDE_MARGIN } else { MARGIN };
        let origin = self.end - self.prefix;
        let extent = (self.prefix + 2).min(snapshot.upper.text.len() - origin).max(self.prefix + 1);
        let pitch = ((width - left - margin) / extent as i32).clamp(NARROWEST_PITCH, WIDEST_PITCH);
        let marked = snapshot.lower.first().and_then(|row| Some(row.start + row.verdict?.index));
        let mut grid = Grid::around(marked.unwrap_or(self.end) - origin, extent, left, pitch, width - margin);
        grid.first += origin;
        let width = (grid.right() + margin).max(text_width(&self.caption.plain(), LABEL) + MARGIN);
        let layout = if self.caption.is_empty() { UNCAPTIONED } else { LAYOUT };
        Stage { layout, grid, width, named: true }
    }

    fn description(&self, trials: &[Trial]) -> Prose {
        let part = quote(self.run.upper(self.under), self.end - self.prefix..self.end, Tone::Code);
        let mut description = Prose::of(Tone::Code, part);
        for trial in trials {
            description.push(Tone::Plain, &format!("; {}", trial.label.plain()));
        }
        description
    }

    /// The upper row before any trial is marked.
    fn upper(&self, trials: &[Trial]) -> Row<'a> {
        let Self { run, end, .. } = *self;
        let mut upper = Row::new(Prose::default(), run.upper(self.under), 0);
        upper.matters = end - self.prefix..end;
        upper.ruler =
            Some(Ruler { len: upper.text.len(), first_index: run.notation.first_index, current: None });
        upper.bracket(upper.matters.clone(), Side::Above, Tone::Muted, self.caption.clone());
        upper.paint_from(0, FAINT);
        let next_matters = trials.iter().any(|trial| trial.then.is_some());
        upper.paint(0..if next_matters { end + 1 } else { end }, PLAIN);
        upper
    }

    fn snapshot(&self, trials: &[Trial]) -> Snapshot<'a> {
        let end = self.end;
        let lower: Vec<_> = trials.iter().map(|trial| self.row(trial)).collect();
        let mut upper = self.upper(trials);
        // The upper row can show only one trial's outcome.
        if let Some(first) = lower.first() {
            let agreed = first.verdict.map_or(end, |verdict| first.start + verdict.index);
            upper.paint(first.start..agreed, if agreed == end { BORDER } else { EQUAL });
            if let Some(verdict) = first.verdict.filter(|_| lower.len() == 1) {
                upper.paint(agreed..agreed + 1, compared(verdict.equal));
            }
        }

        Snapshot::new(upper, lower)
    }

    fn row(&self, trial: &Trial) -> Row<'a> {
        let Trial { length, then, .. } = *trial;
        let start = self.end - length;
        let differing = self.run.first_difference_at(self.under, start, length);
        let mut row = Row::new(trial.label.clone(), &self.run.pattern, start);
        row.matters = 0..length;
        row.paint(length..length + 1, FAINT);
        row.paint(0..length, if differing.is_some() { PLAIN } else { BORDER });
        row.bracket(
            0..length,
            Side::Below,
            if differing.is_some() { Tone::Muted } else { Tone::Border },
            Prose::default(),
        );
        row.verdict = match differing {
            Some(index) => {
                row.paint(0..index, EQUAL);
                Some(Verdict { index, equal: false })
            }
            None => then.map(|equal| Verdict { index: length, equal }),
        };
        if let Some(Verdict { index, equal }) = row.verdict {
            row.paint(index..index + 1, compared(equal));
        }
        row
    }
}
