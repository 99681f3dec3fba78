//! The picture behind most arguments: beginnings of the pattern, laid under the end of something.

use crate::drawing::picture::{BORDER, EQUAL, FAINT, Grid, Look, PLAIN, Scene, UNEQUAL, text_width};
use crate::engine::{Text, Trace};
use crate::words::glyph::Glyph;
use crate::words::prose::{Prose, Tone, quote};

const PITCH: i32 = 38;
const UPPER: i32 = 66;
const ROW: i32 = 56;

/// A beginning of the pattern whose first `length` characters end where the upper part ends.
pub struct Trial {
    pub label: Prose,
    pub length: usize,
    /// Whether the pair after the end is equal, if that pair matters.
    pub then: Option<bool>,
}

pub struct Overlap<'a> {
    pub trace: &'a Trace,
    pub first_index: usize,
    /// The text, or the pattern itself.
    pub upper: &'a Text,
    /// The part under discussion is the `prefix` characters of `upper` before `end`.
    pub end: usize,
    pub prefix: usize,
    /// What to call that part.
    pub caption: Prose,
}

impl Overlap<'_> {
    /// Marks each trial as a border, or at its first pair that differs.
    pub fn draw(&self, trials: &[Trial], width: i32) -> Scene {
        let Self { trace, end, prefix, .. } = *self;
        let marks: Vec<_> = trials.iter().map(|trial| self.marked_pair(trial)).collect();
        let first_mark =
            marks.first().copied().flatten().map(|(index, equal)| (end - trials[0].length + index, equal));
        let left =
            trials.iter().map(|trial| text_width(&trial.label.plain(), 14) + 22).max().unwrap_or(0).max(20);
        let margin = if trials.len() > 1 { 46 } else { 16 };
        let origin = end - prefix;
        let extent = (prefix + 2).min(self.upper.len() - origin).max(prefix + 1);
        let mut grid =
            Grid::around(first_mark.map_or(end, |mark| mark.0) - origin, extent, left, PITCH, width - margin);
        grid.first += origin;

        let mut description = Prose::of(Tone::Code, quote(self.upper, origin..end, Tone::Code));
        trials.iter().for_each(|trial| description.push(Tone::Plain, &["; ", &trial.label.plain()].concat()));
        let height = UPPER + ROW * trials.len() as i32 + 26;
        let mut scene = Scene::new(
            (grid.right() + margin).max(left + text_width(&self.caption.plain(), 14)),
            height,
            &description,
        );
        scene.indices(&grid, 8, 13, 0..self.upper.len(), self.first_index, (grid.first, Tone::Muted));
        if scene.bracket(&grid, UPPER - 25, origin..end, 4, Tone::Muted).is_some() {
            scene.label((Look::LabelStart, Tone::Muted), left + 2, UPPER - 37, 14, &self.caption);
        }
        let known = trials
            .first()
            .map_or(end..end, |trial| end - trial.length..first_mark.map_or(end, |mark| mark.0));
        scene.cells(&grid, UPPER, self.upper, 0, &|column| {
            Some(match first_mark {
                Some((marked, equal)) if marked == column && trials.len() == 1 => {
                    if equal {
                        EQUAL
                    } else {
                        UNEQUAL
                    }
                }
                _ if known.contains(&column) => {
                    if known.end == end {
                        BORDER
                    } else {
                        EQUAL
                    }
                }
                _ if column < end || column == end && trials.iter().any(|trial| trial.then.is_some()) => {
                    PLAIN
                }
                _ => FAINT,
            })
        });
        scene.overflow(&grid, UPPER, origin..end);

        for ((trial, mark), row) in trials.iter().zip(marks).zip(1..) {
            let (y, start) = (UPPER + ROW * row, end - trial.length);
            let is_border = mark.is_none_or(|mark| mark.0 == trial.length);
            scene.label((Look::LabelEnd, Tone::Muted), left - 18, y, 14, &trial.label);
            scene.cells(&grid, y, &trace.pattern, start, &|index| match mark {
                Some((marked, equal)) if marked == index => Some(if equal { EQUAL } else { UNEQUAL }),
                _ if index < mark.map_or(trial.length, |mark| mark.0) => {
                    Some(if is_border { BORDER } else { EQUAL })
                }
                _ if index < trial.length => Some(PLAIN),
                _ => (index == trial.length).then_some(FAINT),
            });
            scene.overflow(&grid, y, start..end);
            scene.bracket(&grid, y + 23, start..end, -4, if is_border { Tone::Border } else { Tone::Muted });
            if let Some((index, equal)) = mark.filter(|mark| grid.visible().contains(&(start + mark.0))) {
                let (x, column) = (grid.x(start + index), start + index);
                if row == 1 {
                    scene.sign(x, y - ROW / 2, 5, equal);
                } else {
                    // The cell above belongs to another trial, so the top row's character is repeated beside this one.
                    scene.sign(x + 30, y, 5, equal);
                    scene.text(
                        (Look::Mono, Tone::Plain),
                        x + 50,
                        y,
                        20,
                        &Glyph::of(&self.upper.at(column)).text,
                    );
                }
            }
        }
        scene
    }

    /// The pattern's index in the pair to point out, and whether that pair is equal.
    fn marked_pair(&self, trial: &Trial) -> Option<(usize, bool)> {
        let above = &self.upper.symbols()[self.end - trial.length..];
        let below = if std::ptr::eq(self.upper, &*self.trace.text) {
            self.trace.needle()
        } else {
            self.trace.pattern.symbols()
        };
        let differing = (0..trial.length).find(|&index| above[index] != below[index]);
        differing.map(|index| (index, false)).or(trial.then.map(|equal| (trial.length, equal)))
    }
}
