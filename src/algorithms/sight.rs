//! The parts that the algorithms' pictures have in common.

use std::ops::Range;

use super::search::Input;
use super::turn::{Moment, Turn};
use crate::drawing::picture::{BORDER, EQUAL, FAINT, PLAIN, Scene};
use crate::drawing::snapshot::{Entry, Row, Ruler, Slide, Snapshot, TableRow};
use crate::drawing::stage::Stage;
use crate::engine::Text;
use crate::words::prose::{Lang, Prose, Tone, say};

/// The stage at one moment, and what is drawn under it.
#[derive(Clone)]
pub struct Picture<'a> {
    pub snapshot: Snapshot<'a>,
    /// The pictures of one phase must all have the same number of these, so that they can be animated.
    pub under: Vec<Scene>,
}

impl<'a> From<Snapshot<'a>> for Picture<'a> {
    fn from(snapshot: Snapshot<'a>) -> Self {
        Self { snapshot, under: Vec::new() }
    }
}

/// The visible part of the stage, and what has happened there.
pub struct Sight<'a, T> {
    pub input: &'a Input,
    pub stage: Stage,
    pub lang: Lang,
    /// The finished turns that may have touched a visible column.
    pub past: Vec<Turn<T>>,
}

fn numbered<'a>(name: Prose, text: &'a Text, start: usize) -> Row<'a> {
    let mut row = Row::new(name, text, start);
    row.paint_from(0, PLAIN);
    row.ruler = Some(Ruler { len: text.len(), first_index: 0, current: None });
    row
}

/// Highlights `index` among the row's indices.
pub fn mark_index(row: &mut Row, index: usize, tone: Tone) {
    row.ruler = row.ruler.map(|ruler| Ruler { current: Some((index, tone)), ..ruler });
}

impl<'a, T> Sight<'a, T> {
    /// The text, with the pattern under it at `start`.
    pub fn rows(&self, start: usize) -> Snapshot<'a> {
        let mut upper = numbered(say!(self.lang, "text" | "主串"), &self.input.text, 0);
        let matches = self.past.iter().filter(|turn| turn.attempt.is_match).map(|turn| turn.start);
        upper.matches = matches.filter(|start| self.stage.grid.visible().contains(start)).collect();
        Snapshot::new(
            upper,
            vec![numbered(say!(self.lang, "pattern" | "模式串"), &self.input.pattern, start)],
        )
    }

    /// Like [`Self::rows`], but a letter of the text is pale unless `was_read` holds for it.
    pub fn pale_rows(&self, start: usize, was_read: impl Fn(usize) -> bool) -> Snapshot<'a> {
        let mut snapshot = self.rows(start);
        for column in self.stage.grid.visible().filter(|&column| !was_read(column)) {
            snapshot.upper.paint(column..column + 1, FAINT);
        }
        snapshot
    }

    /// The pattern, with a copy of it at `copy` if that is given.
    pub fn pattern_rows(&self, copy: Option<usize>) -> Snapshot<'a> {
        let pattern = &self.input.pattern;
        let first = self.stage.grid.first;
        // Without a copy, the lower row is still there, so that one can appear later. It draws nothing.
        let lower = match copy {
            Some(start) => numbered(say!(self.lang, "copy" | "副本"), pattern, start),
            None => Row { matters: first..first, ..Row::new(Prose::default(), pattern, 0) },
        };
        Snapshot::new(numbered(say!(self.lang, "pattern" | "模式串"), pattern, 0), vec![lower])
    }

    /// How often the finished turns have compared the text's letter at `position`.
    pub fn reads(&self, position: usize) -> usize {
        self.past.iter().filter(|turn| turn.compared(Moment::Closing).contains(&position)).count()
    }

    /// The visible part of a table of `len` entries that starts at column `start`.
    pub fn table(
        &self,
        name: &'a str,
        (start, len): (usize, usize),
        entry: impl Fn(usize) -> Entry,
    ) -> TableRow<'a> {
        let indices = self.stage.grid.clip(start..start + len).map(|column| column - start);
        TableRow { name, is_final: false, entries: indices.map(|index| (index, entry(index))).collect() }
    }

    /// Shows what `turn` has found at `moment`. After a slide, it shows the arrow of that slide instead.
    pub fn mark_progress(&self, snapshot: &mut Snapshot, turn: &Turn<T>, moment: Moment) {
        let (attempt, start) = (turn.attempt, turn.start);
        if attempt.is_match && moment >= Moment::Found {
            snapshot.upper.matches.extend(Some(start).filter(|it| self.stage.grid.visible().contains(it)));
        }
        if turn.start_at(moment) != start {
            return self.mark_slide(snapshot, attempt.slide);
        }
        snapshot.paint_pairs(0..attempt.known, BORDER);
        snapshot.paint_pairs(attempt.indices(attempt.made(moment).min(attempt.equal)), EQUAL);
        match moment {
            Moment::Compare(number) => {
                let j = attempt.index(number);
                snapshot.compare(j, number < attempt.equal);
                mark_index(&mut snapshot.upper, start + j, Tone::I);
                mark_index(snapshot.pattern(), j, Tone::J);
            }
            Moment::Found => {
                let label = say!(self.lang, "match at {0}" | "在位置 {0} 匹配成功", start);
                snapshot.bracket_pairs(0..self.input.m(), Tone::Equal, label);
            }
            Moment::Opening | Moment::Closing => {}
        }
    }

    pub fn mark_slide(&self, snapshot: &mut Snapshot, distance: usize) {
        let labels =
            vec![say!(self.lang, "slide {0}" | "右移 {0}", distance), Prose::of(Tone::Plain, distance)];
        snapshot.pattern().slide = Some(Slide { distance, labels });
    }
}

/// Marks `cells` of the lower row and the letters above them as known to be equal.
pub fn join(snapshot: &mut Snapshot, cells: Range<usize>, label: Prose) {
    snapshot.paint_pairs(cells.clone(), BORDER);
    snapshot.bracket_pairs(cells, Tone::Border, label);
}
