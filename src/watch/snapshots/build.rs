//! The snapshots of the table phase, in which a copy of the pattern slides under the pattern.

use super::{Keyframes, Showing};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, FAINT, PLAIN, Side};
use crate::drawing::snapshot::{Entry, Row, Ruler, Snapshot, Spot, TableRow, Token};
use crate::engine::{Event, Fill, Frame, Pass};
use crate::watch::notation::{Loop, Notation};
use crate::words::prose::{Prose, Tone, number, say};

/// The entry that a step reads, if any, with the notation of its row.
type EntryRead = Option<(&'static Notation, usize)>;

/// The column at which the pattern's copy is drawn in steps that compare nothing.
const IDLE_COLUMN: usize = 1;

impl<'a> Showing<'a> {
    /// The keyframes for any step of the table phase except a jump.
    pub(super) fn build(&self) -> Keyframes<'a> {
        let Self { run, frame, .. } = *self;
        match frame.event {
            Event::Compare { equal } => {
                let read = (frame.pass == Pass::Refine).then_some((run.notation.plain, frame.i));
                let mut snapshot = self.build_rows(frame.alignment(), read, true);
                self.show_border(&mut snapshot, frame.j, say!(self.lang, "prefix = suffix" | "前缀 = 后缀"));
                self.comparison(snapshot, equal)
            }
            Event::Fill { entry, how } => self.fill(entry, how),
            _ => vec![(self.idle_rows(None, true), Pace::Move)],
        }
    }

    /// The keyframes for writing an entry: they show where its value comes from, and then move the value into
    /// it.
    fn fill(&self, entry: usize, how: Fill) -> Keyframes<'a> {
        let Self { run, frame, .. } = *self;
        let notation = run.notation_in(frame.pass);
        let written = (self.explain_entry(entry, how, true), Pace::Glance);
        let row = |notation: &Notation| if notation.is_refined() { 1 } else { 0 };
        let value = notation.value(&run.borders, entry);
        let (spot, text) = match (self.source(entry, how), run.table.prefix_of(entry)) {
            (Some((from, index)), _) => (Spot::Entry { table: row(from), index }, number(value)),
            // This value is fixed by definition, so there is no place for it to move from.
            (None, 0) => return vec![written],
            (None, prefix) => {
                let length = run.borders.longest(prefix);
                let text = match notation.offset {
                    0 => length.to_string(),
                    offset @ 1.. => format!("{length}+{offset}"),
                    offset => format!("{length}{}", number(offset)),
                };
                (Spot::Between(prefix - length.max(1)..prefix), text)
            }
        };
        let found = self.explain_entry(entry, how, false);
        let carrying = |spot| Snapshot { token: Some(Token { text: text.clone(), spot }), ..found.clone() };
        let arrived = carrying(Spot::Entry { table: row(notation), index: entry });
        let leaving = carrying(spot);
        let mut keyframes = Vec::from_iter(self.through_sentinel(how));
        keyframes.extend([(found, Pace::Hold), (leaving, Pace::Glance), (arrived, Pace::Slide), written]);
        keyframes
    }

    /// An extra keyframe that shows `j` at the sentinel, for books whose loop finds an empty border that way.
    fn through_sentinel(&self, how: Fill) -> Option<(Snapshot<'a>, Pace)> {
        (how == Fill::Empty && self.run.notation.loop_shape == Loop::Sentinel).then(|| {
            let mut snapshot = self.build_rows(self.frame.i + 1, Some((self.run.notation.plain, 0)), false);
            self.point_to_sentinel(&mut snapshot, self.frame.i);
            (snapshot, Pace::Slide)
        })
    }

    /// The entry from which the second pass takes the value of `entry`.
    fn source(&self, entry: usize, how: Fill) -> EntryRead {
        let notation = self.run.notation;
        match (self.frame.pass, how) {
            (Pass::Refine, Fill::Inherited) => Some((notation, self.frame.j)),
            (Pass::Refine, _) => Some((notation.plain, entry)),
            _ => None,
        }
    }

    /// Shows why `entry` gets its value. `written` says whether the value is already in the table.
    fn explain_entry(&self, entry: usize, how: Fill, written: bool) -> Snapshot<'a> {
        let Self { run, frame, lang, .. } = *self;
        let Frame { i, j, .. } = frame;
        let read = self.source(entry, how);
        let no_border = say!(lang, "no border: length 0" | "无相等前后缀，长度 0");
        if matches!(how, Fill::Given | Fill::Copied) {
            let mut snapshot = self.idle_rows(read, written);
            if frame.pass == Pass::Borders {
                snapshot.upper.bracket(0..run.table.prefix_of(entry), Side::Below, Tone::Muted, no_border);
            }
            return snapshot;
        }
        let mut snapshot = self.build_rows(frame.alignment(), read, written);
        // The pointers show their values after the highlighted lines of code have run.
        let moved_i = if run.notation.loop_shape.advances_before_writing() { i + 1 } else { i };
        match how {
            Fill::Extended => {
                self.show_border(&mut snapshot, j + 1, say!(lang, "length {0}" | "长度 {0}", j + 1));
                self.point(&mut snapshot, moved_i, j + 1);
            }
            Fill::Empty => {
                // If `j` went through the sentinel, the copy has already moved to the next column.
                if moved_i == i {
                    snapshot.compare(j, false);
                } else {
                    snapshot = self.build_rows(moved_i, read, written);
                }
                snapshot.upper.bracket(0..i + 1, Side::Below, Tone::Muted, no_border);
                self.point(&mut snapshot, moved_i, j);
                if moved_i > i {
                    snapshot.pattern().placed_pointer().note =
                        Some((run.notation.through_sentinel(), Tone::J));
                }
            }
            _ => {
                self.show_border(&mut snapshot, j, say!(lang, "prefix = suffix" | "前缀 = 后缀"));
                snapshot.compare(j, how == Fill::Inherited);
                self.point(&mut snapshot, i, j);
            }
        }
        snapshot
    }

    fn show_border(&self, snapshot: &mut Snapshot, length: usize, label: Prose) {
        snapshot.paint_pairs(0..length, BORDER);
        snapshot.bracket_pairs(0..length, Tone::Border, label);
    }

    fn idle_rows(&self, read: EntryRead, written: bool) -> Snapshot<'a> {
        let mut snapshot = self.build_rows(IDLE_COLUMN, read, written);
        snapshot.pattern().paint_from(0, FAINT);
        snapshot
    }

    /// The two rows, with the copy at column `start`. If `written` is false, this step's entry is a question
    /// mark.
    pub(super) fn build_rows(&self, start: usize, read: EntryRead, written: bool) -> Snapshot<'a> {
        let Self { run, frame, lang, .. } = *self;
        let mut upper = Row::new(say!(lang, "pattern" | "模式串"), &run.pattern, 0);
        upper.paint_from(0, PLAIN);
        upper.matters = 0..run.entries();
        let current = Some((self.current_entry(), Tone::I));
        upper.ruler = Some(Ruler { len: run.entries(), first_index: run.notation.first_index, current });
        upper.tables =
            run.notation.passes().into_iter().map(|notation| self.table(notation, read, written)).collect();

        let mut lower = Row::new(say!(lang, "copy" | "副本"), &run.pattern, start);
        lower.paint_from(0, FAINT);
        lower.paint(0..(frame.i + 1).saturating_sub(start), PLAIN);
        Snapshot::new(upper, vec![lower])
    }

    /// The entry that this step writes, or else the one that is being worked out.
    fn current_entry(&self) -> usize {
        match self.frame.event {
            Event::Fill { entry, .. } => entry,
            _ => self.frame.written(),
        }
    }

    fn table(&self, notation: &'static Notation, read: EntryRead, written: bool) -> TableRow<'static> {
        let Self { run, frame, .. } = *self;
        let filled = if notation.is_refined() { frame.refined } else { frame.filled };
        let is_active = notation == run.notation_in(frame.pass);
        let question = self.question();
        let entry = |entry| {
            let is_current = is_active && entry == self.current_entry();
            let is_sought = question.map_or(is_current, |question| question.is_about(notation, entry));
            if is_current && !written {
                Entry::Asked
            } else if entry < filled {
                let lit = if is_current {
                    Some(Tone::I)
                } else {
                    (read == Some((notation, entry))).then_some(Tone::Border)
                };
                self.entry(notation, entry, lit, question)
            } else if is_sought {
                Entry::Asked
            } else {
                Entry::Blank
            }
        };
        let entries = self.entries_in_sight(0).map(|index| (index, entry(index))).collect();
        TableRow { name: notation.array, is_final: notation == run.notation, entries }
    }
}
