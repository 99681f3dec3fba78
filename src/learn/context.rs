//! What a screen is made from, and how its snapshots get onto the stage.

use std::ops::Range;

use super::Attempt;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{COVERED, Look, PLAIN, Scene, Side, TITLE, UNEQUAL};
use crate::drawing::snapshot::{Entry, FROM_THE_TOP, Row, Slide, Snapshot, TableRow};
use crate::drawing::stage::{Band, Layout, Naming, Needs, Space, Stage, name_width};
use crate::engine::{Find, Under};
use crate::watch::notation::Notation;
use crate::watch::snapshots::Keyframes;
use crate::watch::{Run, overlap};
use crate::words::prose::{Lang, Phrase, Prose, Tone, number, phrase, say};

#[derive(Clone, Copy)]
pub struct Context {
    pub lang: Lang,
    /// The learner's book.
    pub notation: &'static Notation,
    /// The room for the picture.
    pub width: i32,
    pub height: i32,
    pub attempt: Attempt,
    /// Whether the learner has just found this screen's answer, and so need not be led to it.
    pub is_solved: bool,
    /// Whether a class is asked, which must not be able to read an answer off the screen.
    pub is_lecture: bool,
    /// The picture's place among those shown so far. Only a move to the next place is played.
    pub position: u64,
}

/// The stage that some screens share.
pub(super) struct Set {
    pub upper: &'static [Band],
    pub lower: &'static [Band],
    /// The columns that must be in sight, and those into which the lower row may slide besides.
    pub columns: usize,
    pub spare: usize,
    pub widest_name: &'static Phrase,
}

const TEXT: &Phrase = phrase!("text" | "主串");
const INDEX: &Phrase = phrase!("index" | "下标");
pub(super) const PATTERN: &Phrase = phrase!("pattern" | "模式串");
/// As wide as any row's name that says how far it slid.
pub(super) const SLID: &Phrase = phrase!("pattern" | "右移 9");

impl Context {
    /// A second pass is left to Why it works, so the lesson goes by the table before it.
    pub(super) fn run(&self, text: &str, pattern: &str) -> Run {
        Run::of(text, pattern, self.notation.plain, Find::First)
    }

    pub(super) fn space(&self) -> Space {
        Space { width: self.width, height: self.height, smallest: 24, named: 25, usual: 40, largest: 58 }
    }

    /// The text, and under it the pattern from column `start`.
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

    /// Marks the upper row's cell that the learner's hand is on.
    pub(super) fn mark_hand(&self, snapshot: &mut Snapshot) {
        if let Some(column) = self.attempt.column() {
            match snapshot.upper.paint_of(column) {
                Some(COVERED) => snapshot.upper.paint(column..column + 1, (Look::Covered, Tone::I)),
                Some(UNEQUAL) => {}
                _ => snapshot.upper.paint(column..column + 1, (Look::Cell, Tone::I)),
            }
            snapshot.upper.bracket(column..column + 1, Side::Below, Tone::I, Prose::default());
        }
    }

    pub(super) fn slid(&self, distance: usize) -> Prose {
        say!(self.lang, "slid {0}" | "右移 {0}", distance)
    }

    /// Says how far the lower row has slid from the first column.
    pub(super) fn label_slide(&self, snapshot: &mut Snapshot) {
        let distance = snapshot.pattern().start;
        snapshot.pattern().slide = Some(Slide { distance, labels: vec![self.slid(distance)] });
    }

    /// Lays the pattern at each of `starts`, where it clashes with the upper row before column `end`.
    pub(super) fn show_clashes<'a>(
        &self,
        snapshot: &mut Snapshot<'a>,
        run: &'a Run,
        under: Under,
        end: usize,
        starts: Range<usize>,
    ) {
        let row = |start| {
            let mut row = Row::new(self.slid(start), &run.pattern, start);
            row.paint_from(0, PLAIN);
            row
        };
        snapshot.lower = starts.map(row).collect();
        overlap::mark(snapshot, run, under, end);
        for row in &snapshot.lower {
            let clash = row.comparison.expect("each of them clashes").index;
            snapshot.upper.paint(row.columns(clash..clash + 1), UNEQUAL);
        }
    }

    pub(super) fn show(&self, set: &Set, snapshot: Snapshot) -> Scene {
        self.play(set, vec![(snapshot, Pace::Move)])
    }

    /// For a tall picture with no sign or bracket between its rows, whose type would otherwise shrink.
    pub(super) fn show_close(&self, set: &Set, snapshot: Snapshot) -> Scene {
        self.play_on(self.stage(set, 8), vec![(snapshot, Pace::Move)])
    }

    pub(super) fn play(&self, set: &Set, keyframes: Keyframes) -> Scene {
        self.play_on(self.stage(set, 44), keyframes)
    }

    fn stage(&self, set: &Set, gap: i32) -> Stage {
        let layout = Layout { upper: set.upper, gap, lower: set.lower, naming: Naming::Legend, hooked: true };
        let names = name_width(set.widest_name.text(self.lang), TITLE);
        let needs = Needs { columns: set.columns, wanted: set.columns + set.spare, names };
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

    /// The picture in words, for those who cannot see it. What is covered stays covered.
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
            slid => {
                say!(lang, "{0}, slid by {2}: {1}." | "{0}（右移 {2} 位）：{1}。", &row.name, &*cells, slid)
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
                Entry::Blank => "–".to_owned(),
                Entry::Covered | Entry::Sought => "?".to_owned(),
                Entry::Value(value) | Entry::Lit(value, _) => number(value),
            };
            let entries = table.entries.iter().map(entry).collect::<Vec<_>>().join(" ");
            words = words.then(lang, say!(lang, "{0}: {1}." | "{0}：{1}。", table.name, &*entries));
        }
        words
    }
}
