//! The snapshot behind most arguments: beginnings of the pattern, laid under the end of something.

use super::Run;
use crate::drawing::layout::OVERLAP;
use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, LABEL, PLAIN, Scene, compared, text_width};
use crate::drawing::snapshot::{Row, Ruler, Snapshot, Verdict};
use crate::drawing::stage::{NAME_GAP, Stage};
use crate::engine::Under;
use crate::words::prose::{Prose, Tone, quote};

const PITCH: i32 = 38;
/// The room on the right; several trials need more, for the character that each repeats.
const MARGIN: i32 = 16;
const WIDE_MARGIN: i32 = 46;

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
        let names = trials.iter().map(|trial| text_width(&trial.label.plain(), LABEL) + NAME_GAP + 4);
        let left = names.max().unwrap_or(NAME_GAP + 2);
        let margin = if trials.len() > 1 { WIDE_MARGIN } else { MARGIN };
        let origin = self.end - self.prefix;
        let extent = (self.prefix + 2).min(snapshot.upper.text.len() - origin).max(self.prefix + 1);
        let marked = snapshot.lower.first().and_then(|row| Some(row.start + row.verdict?.index));
        let mut grid = Grid::around(marked.unwrap_or(self.end) - origin, extent, left, PITCH, width - margin);
        grid.first += origin;
        let width = (grid.right() + margin).max(left + text_width(&self.caption.plain(), LABEL));
        Stage { layout: &OVERLAP, grid, width }.draw(&snapshot)
    }

    fn snapshot(&self, trials: &[Trial]) -> Snapshot<'a> {
        let Self { run, end, .. } = *self;
        let part = end - self.prefix..end;
        let lower: Vec<_> = trials.iter().map(|trial| self.row(trial)).collect();

        let mut upper = Row::new(Prose::default(), run.upper(self.under), 0);
        upper.matters = part.clone();
        upper.ruler =
            Some(Ruler { len: upper.text.len(), first_index: run.notation.first_index, current: None });
        upper.bracket(part.clone(), Tone::Muted, self.caption.clone());
        upper.paint_from(0, FAINT);
        let next_matters = trials.iter().any(|trial| trial.then.is_some());
        upper.paint(0..if next_matters { end + 1 } else { end }, PLAIN);
        // The upper row can show only one trial's outcome.
        if let Some(first) = lower.first() {
            let agreed = first.verdict.map_or(end, |verdict| first.start + verdict.index);
            upper.paint(first.start..agreed, if agreed == end { BORDER } else { EQUAL });
            if let Some(verdict) = first.verdict.filter(|_| lower.len() == 1) {
                upper.paint(agreed..agreed + 1, compared(verdict.equal));
            }
        }

        let mut description = Prose::of(Tone::Code, quote(upper.text, part, Tone::Code));
        for trial in trials {
            description.push(Tone::Plain, &format!("; {}", trial.label.plain()));
        }
        Snapshot { description, title: Prose::default(), upper, lower }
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
