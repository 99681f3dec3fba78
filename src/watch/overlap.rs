//! The picture that most explanations use: prefixes of the pattern, drawn under the end of a part of the text
//! or of the pattern, to show which of them are equal to it.

use super::Run;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{
    BORDER, EQUAL, FAINT, Grid, LABEL, PLAIN, Scene, Side, UNEQUAL, compared, text_width,
};
use crate::drawing::snapshot::{Comparison, Row, Ruler, Snapshot};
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
/// The right margin. With several trials it is wider, because each row repeats the upper character that it
/// was compared with.
const MARGIN: i32 = 18;
const WIDE_MARGIN: i32 = 52;

/// One prefix to try: the pattern's first `length` characters, placed to end where the upper part ends.
pub struct Trial {
    pub label: Prose,
    pub length: usize,
    /// Whether the two characters just after the prefix are equal, or `None` if that is not shown.
    pub then: Option<bool>,
}

pub struct Overlap<'a> {
    pub run: &'a Run,
    pub under: Under,
    /// The part under discussion is the `prefix` characters of the upper row before `end`.
    pub end: usize,
    pub prefix: usize,
    /// The label above the part under discussion.
    pub caption: Prose,
}

impl<'a> Overlap<'a> {
    /// Draws the trials. Each is marked as a border, or has its first difference marked.
    pub fn draw(&self, trials: &[Trial], width: i32) -> Scene {
        let snapshot = self.snapshot(trials);
        self.stage(&snapshot, width).draw(&snapshot, &self.description(trials))
    }

    /// Like [`Overlap::draw`], but animated: the trials slide into place, and are then marked. `position` is
    /// the scene's number in its sequence.
    pub fn play(&self, trials: &[Trial], width: i32, position: usize) -> Scene {
        let marked = self.snapshot(trials);
        let stage = self.stage(&marked, width);
        let mut sliding = marked.clone();
        sliding.upper = self.upper(trials);
        for row in &mut sliding.lower {
            row.paints.iter_mut().for_each(|(_, paint)| *paint = PLAIN);
            row.brackets.clear();
            row.comparison = None;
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
        let marked = snapshot.lower.first().and_then(|row| Some(row.start + row.comparison?.index));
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
        let Self { run, under, end, .. } = *self;
        let mut snapshot =
            Snapshot::new(self.upper(trials), trials.iter().map(|trial| self.row(trial)).collect());
        mark(&mut snapshot, run, under, end);
        for (row, &Trial { length, then, .. }) in snapshot.lower.iter_mut().zip(trials) {
            let is_border = row.comparison.is_none();
            row.bracket(
                0..length,
                Side::Below,
                if is_border { Tone::Border } else { Tone::Muted },
                Prose::default(),
            );
            if let Some(equal) = then.filter(|_| is_border) {
                row.comparison = Some(Comparison { index: length, equal });
                row.paint(length..length + 1, compared(equal));
                if trials.len() == 1 {
                    snapshot.upper.paint(end..end + 1, compared(equal));
                }
            }
        }
        snapshot
    }

    fn row(&self, trial: &Trial) -> Row<'a> {
        let length = trial.length;
        let mut row = Row::new(trial.label.clone(), &self.run.pattern, self.end - length);
        row.matters = 0..length;
        row.paint(length..length + 1, FAINT);
        row.paint(0..length, PLAIN);
        row
    }
}

/// Compares each lower row with the upper row up to column `end`, and colours it as a border or up to its
/// first difference. The upper row can show only one result, so it shows that of the first lower row.
pub fn mark(snapshot: &mut Snapshot, run: &Run, under: Under, end: usize) {
    let is_alone = snapshot.lower.len() == 1;
    for (place, row) in snapshot.lower.iter_mut().enumerate() {
        let length = end - row.start;
        let differing = run.first_difference_at(under, row.start, length);
        let (agreed, paint) = differing.map_or((length, BORDER), |index| (index, EQUAL));
        row.paint(0..agreed, paint);
        if place == 0 {
            snapshot.upper.paint(row.columns(0..agreed), paint);
        }
        if let Some(index) = differing {
            row.paint(index..index + 1, UNEQUAL);
            row.comparison = Some(Comparison { index, equal: false });
            if is_alone {
                snapshot.upper.paint(row.columns(index..index + 1), UNEQUAL);
            }
        }
    }
}
