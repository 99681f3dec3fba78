//! The inputs from which a screen is built, and the methods that draw its snapshots as a scene.

use std::ops::Range;

use super::Attempt;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{COVERED, Look, PLAIN, Scene, Side, TITLE, UNEQUAL};
use crate::drawing::snapshot::{Entry, FROM_THE_TOP, Row, Slide, Snapshot, TableRow};
use crate::drawing::stage::{Band, Layout, Naming, Needs, Space, Stage, name_width};
use crate::engine::{Find, Under};
use crate::watch::listing::Code;
use crate::watch::notation::Notation;
use crate::watch::snapshots::Keyframes;
use crate::watch::{Run, overlap};
use crate::words::prose::{Lang, Phrase, Prose, Tone, number, phrase, say};

#[derive(Clone, Copy)]
pub struct Context {
    pub lang: Lang,
    /// The notation of the learner's textbook.
    pub notation: &'static Notation,
    /// The language of the code, which is one of [`Code::RUNNABLE`].
    pub code: Code,
    /// The space available for the picture.
    pub width: i32,
    pub height: i32,
    pub attempt: Attempt,
    /// True if the learner has just answered the question that this screen explains. The animation that leads
    /// up to the answer is then skipped.
    pub is_solved: bool,
    /// True if the lesson is being presented to a class. Table entries that give an answer away are then
    /// covered.
    pub is_lecture: bool,
    /// The picture's number in the sequence shown so far. A change is animated only if this number rises by
    /// one.
    pub position: u64,
}

/// Describes a stage. Screens that share one have their rows in the same places.
pub(super) struct StageSpec {
    pub upper: &'static [Band],
    pub lower: &'static [Band],
    /// How many columns must be visible.
    pub columns: usize,
    /// How many more columns to show if they fit, so that the lower row has space to slide.
    pub extra_columns: usize,
    pub widest_name: &'static Phrase,
}

const TEXT: &Phrase = phrase!("text" | "主串");
const INDEX: &Phrase = phrase!("index" | "下标");
pub(super) const PATTERN: &Phrase = phrase!("pattern" | "模式串");
/// A sample that is as wide as any row name that gives a distance, such as "moved 3". It is only measured.
pub(super) const WIDEST_DISTANCE_LABEL: &Phrase = phrase!("moved 99" | "右移 9");

impl Context {
    /// Runs KMP for the first match. Only one chapter teaches `nextval`, so a `nextval`
    /// notation is replaced by the plain table from which it is built.
    pub(super) fn run(&self, text: &str, pattern: &str) -> Run {
        Run::of(text, pattern, self.notation.plain, Find::First)
    }

    pub(super) fn space(&self) -> Space {
        Space { width: self.width, height: self.height, smallest: 24, named: 25, usual: 40, largest: 58 }
    }

    /// Draws the text, and under it the pattern starting at column `start`.
    pub(super) fn rows<'a>(&self, run: &'a Run, start: usize) -> Snapshot<'a> {
        let mut upper = Row::new(TEXT.prose(self.lang), &run.text, 0);
        upper.paint_from(0, PLAIN);
        let mut lower = Row::new(PATTERN.prose(self.lang), &run.pattern, start);
        lower.paint_from(0, PLAIN);
        Snapshot::new(upper, vec![lower])
    }

    pub(super) fn table(&self, name: &Phrase, entries: impl IntoIterator<Item = Entry>) -> TableRow<'static> {
        TableRow {
            name: name.text(self.lang),
            is_final: false,
            entries: entries.into_iter().enumerate().collect(),
        }
    }

    /// Highlights the cell that the learner has selected in the upper row.
    pub(super) fn mark_selected(&self, snapshot: &mut Snapshot) {
        if let Some(column) = self.attempt.column() {
            match snapshot.upper.paint_of(column) {
                Some(COVERED) => snapshot.upper.paint(column..column + 1, (Look::Covered, Tone::I)),
                Some(UNEQUAL) => {}
                _ => snapshot.upper.paint(column..column + 1, (Look::Cell, Tone::I)),
            }
            snapshot.upper.bracket(column..column + 1, Side::Below, Tone::I, Prose::default());
        }
    }

    pub(super) fn distance_label(&self, distance: usize) -> Prose {
        say!(self.lang, "moved {0}" | "右移 {0}", distance)
    }

    /// Labels the lower row with its distance from the first column.
    pub(super) fn label_slide(&self, snapshot: &mut Snapshot) {
        let distance = snapshot.pattern().start;
        snapshot.pattern().slide = Some(Slide { distance, labels: vec![self.distance_label(distance)] });
    }

    /// Draws a copy of the pattern at each of `starts`, and marks the first pair that differs. Every copy
    /// must differ from the upper row somewhere before column `end`.
    pub(super) fn show_conflicts<'a>(
        &self,
        snapshot: &mut Snapshot<'a>,
        run: &'a Run,
        under: Under,
        end: usize,
        starts: Range<usize>,
    ) {
        let row = |start| {
            let mut row = Row::new(self.distance_label(start), &run.pattern, start);
            row.paint_from(0, PLAIN);
            row
        };
        snapshot.lower = starts.map(row).collect();
        overlap::mark(snapshot, run, under, end);
        for row in &snapshot.lower {
            let differing = row.comparison.expect("every copy differs from the upper row").index;
            snapshot.upper.paint(row.columns(differing..differing + 1), UNEQUAL);
        }
    }

    pub(super) fn show(&self, spec: &StageSpec, snapshot: Snapshot) -> Scene {
        self.play(spec, vec![(snapshot, Pace::Move)])
    }

    pub(super) fn play(&self, spec: &StageSpec, keyframes: Keyframes) -> Scene {
        self.play_on(self.stage(spec), keyframes)
    }

    fn stage(&self, spec: &StageSpec) -> Stage {
        let layout =
            Layout { upper: spec.upper, gap: 44, lower: spec.lower, naming: Naming::Legend, hooked: true };
        let names = name_width(spec.widest_name.text(self.lang), TITLE);
        let needs = Needs { columns: spec.columns, wanted: spec.columns + spec.extra_columns, names };
        Stage::fit(layout, needs, self.space())
    }

    pub(super) fn play_on(&self, stage: Stage, mut keyframes: Keyframes) -> Scene {
        for (snapshot, _) in &mut keyframes {
            for row in std::iter::once(&mut snapshot.upper).chain(&mut snapshot.lower) {
                row.ruler_name = INDEX.text(self.lang);
            }
        }
        let (last, _) = keyframes.last().expect("a picture has a last keyframe").clone();
        let description = self.describe(&last);
        if self.is_solved {
            keyframes = vec![(last, Pace::Move)];
        }
        let legend = FROM_THE_TOP.text(self.lang);
        let draw = |(snapshot, pace)| (stage.draw(&Snapshot { legend, ..snapshot }, &description), pace);
        Scene::played(self.position, keyframes.into_iter().map(draw).collect())
    }

    /// Describes the picture for screen readers. Covered letters and entries are given as "?".
    fn describe(&self, snapshot: &Snapshot) -> Prose {
        let rows =
            std::iter::once(&snapshot.upper).chain(&snapshot.lower).filter(|row| !row.paints.is_empty());
        rows.fold(Prose::default(), |all, row| all.then(self.lang, self.describe_row(row)))
    }

    fn describe_row(&self, row: &Row) -> Prose {
        let lang = self.lang;
        let cell = |index| {
            let (look, _) = row.paint_of(index)?;
            Some(if look == Look::Covered { "?".to_owned() } else { row.text.at(index) })
        };
        let cells = (0..row.text.len()).filter_map(cell).collect::<Vec<_>>().join(" ");
        let mut words = match row.start {
            0 => say!(lang, "{0}: {1}." | "{0}：{1}。", &row.name, &*cells),
            distance => {
                say!(
                    lang,
                    "{0}, moved by {2}: {1}." | "{0}（右移 {2} 位）：{1}。",
                    &row.name,
                    &*cells,
                    distance
                )
            }
        };
        if let Some(pointer) = &row.pointer {
            let place = pointer.index + usize::from(!pointer.is_before);
            words = words.then(
                lang,
                say!(lang, "{0} is on letter {1}." | "{0} 指向第 {1} 个字符。", &*pointer.label, place),
            );
        }
        for table in &row.tables {
            let entry = |&(_, entry): &(usize, Entry)| match entry {
                Entry::Blank | Entry::Dash => "–".to_owned(),
                Entry::Covered | Entry::Asked => "?".to_owned(),
                Entry::Value(value) | Entry::Lit(value, _) => number(value),
            };
            let entries = table.entries.iter().map(entry).collect::<Vec<_>>().join(" ");
            words = words.then(lang, say!(lang, "{0}: {1}." | "{0}：{1}。", table.name, &*entries));
        }
        words
    }
}
