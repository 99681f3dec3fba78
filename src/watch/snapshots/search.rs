//! The snapshots of the search, in which the pattern and its table slide under the text.

use super::{Answers, Keyframes, Showing};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, EQUAL, FAINT, PLAIN};
use crate::drawing::snapshot::{Entry, Row, Ruler, Snapshot, TableRow};
use crate::engine::{Event, Find, Frame, Under};
use crate::watch::overlap;
use crate::words::prose::{Prose, Tone, say};

impl<'a> Showing<'a> {
    /// The keyframes for any step of the search except a jump or a shift.
    pub(super) fn search(&self) -> Keyframes<'a> {
        let Self { run, frame, .. } = *self;
        let Frame { i, j, .. } = frame;
        let mut snapshot = self.search_rows(frame.alignment(), None);
        snapshot.paint_pairs(0..j, EQUAL);
        match frame.event {
            Event::Compare { equal } => {
                let known = run.known(&frame);
                snapshot.paint_pairs(0..known, BORDER);
                snapshot.bracket_pairs(0..known, Tone::Border, Prose::default());
                self.comparison(snapshot, equal)
            }
            _ if j == run.m() => self.found(snapshot),
            Event::Done if run.comparisons() > 0 => vec![(self.outcome(), Pace::Move)],
            _ => {
                self.point(&mut snapshot, i, j);
                vec![(snapshot, Pace::Move)]
            }
        }
    }

    /// The opening picture: the text, and the pattern with an empty table.
    pub(super) fn opening(&self) -> Snapshot<'a> {
        let mut snapshot = self.search_rows(0, None);
        let is_asked = self.answers == Answers::Hidden;
        for (index, entry) in &mut snapshot.pattern().tables[0].entries {
            *entry = if is_asked && *index == 0 { Entry::Asked } else { Entry::Blank };
        }
        snapshot
    }

    /// Shows what would happen if `kept` characters were kept after the mismatch at this step.
    pub fn preview_keeping(&self, kept: usize) -> Snapshot<'a> {
        let i = self.frame.i;
        let mut snapshot = self.search_rows(i - kept, None);
        self.point(&mut snapshot, i, kept);
        overlap::mark(&mut snapshot, self.run, Under::Text, i);
        snapshot
    }

    /// The picture at the end of the text. It highlights the full matches, and not the last partial one.
    fn outcome(&self) -> Snapshot<'a> {
        let Self { run, frame, .. } = *self;
        let mut snapshot = self.search_rows(frame.alignment(), None);
        snapshot.upper.paint_from(0, PLAIN);
        let columns = self.stage.grid.visible();
        // Of the matches that start left of the visible columns, only the last is needed: it reaches
        // furthest.
        let reaching = run.matches_before(columns.start).saturating_sub(1)..run.matches_before(columns.end);
        for start in reaching.filter_map(|index| run.match_position(index)) {
            snapshot.upper.paint(start..start + run.m(), EQUAL);
        }
        snapshot.pattern().paint_from(0, FAINT);
        self.point(&mut snapshot, frame.i, frame.j);
        snapshot.pattern().pointer = None;
        snapshot
    }

    /// The keyframes for a match: the pointers move, and the match is labelled. If the search continues, the
    /// pattern's border is then highlighted.
    fn found(&self, mut found: Snapshot<'a>) -> Keyframes<'a> {
        let Self { run, frame, lang, .. } = *self;
        let Frame { i, j, .. } = frame;
        self.point(&mut found, run.pointed_i(&frame), j);
        let mut arrived = found.clone();
        arrived.upper.matches.retain(|&start| start != frame.alignment());
        let start = frame.alignment();
        let label = if run.notation.reports_shift {
            say!(lang, "match with shift {0}" | "匹配成功，偏移 {0}", start)
        } else {
            say!(lang, "match at {0}" | "在位置 {0} 匹配成功", run.shown(start))
        };
        found.bracket_pairs(0..j, Tone::Equal, label.clone());
        if frame.event == Event::Done {
            return vec![(found, Pace::Glance)];
        }
        if run.find == Find::First || self.answers != Answers::Given {
            return vec![(arrived, Pace::Move), (found, Pace::Glance)];
        }
        let mut reason = self.reason(i, j, None);
        reason.upper.placed_pointer().note = Some((label, Tone::Equal));
        vec![(arrived, Pace::Move), (found, Pace::Slide), (reason, Pace::Glance)]
    }

    pub(super) fn search_rows(&self, start: usize, read: Option<usize>) -> Snapshot<'a> {
        let Self { run, frame, lang, .. } = *self;
        let ruler = |len| Some(Ruler { len, first_index: run.notation.first_index, current: None });

        let mut upper = Row::new(say!(lang, "text" | "主串"), &run.text, 0);
        upper.paint(0..start, FAINT);
        upper.paint_from(start, PLAIN);
        upper.ruler = ruler(run.n());
        let columns = self.stage.grid.visible();
        let found = run.matches_before(columns.start)..run.matches_before(columns.end).min(frame.matches);
        upper.matches = found.filter_map(|index| run.match_position(index)).collect();

        let mut lower = Row::new(say!(lang, "pattern" | "模式串"), &run.pattern, start);
        lower.paint_from(0, PLAIN);
        lower.matters = 0..run.entries();
        lower.ruler = ruler(run.entries());
        let question = self.question();
        let covered = self.covered_entries();
        let entry = |entry| {
            let lit = (read == Some(entry)).then_some(Tone::Border);
            match self.entry(run.notation, entry, lit, question) {
                Entry::Value(_) if covered.contains(&entry) => (entry, Entry::Covered),
                shown => (entry, shown),
            }
        };
        let entries = self.entries_in_sight(start).map(entry).collect();
        lower.tables.push(TableRow { name: run.notation.array, is_final: true, entries });
        Snapshot::new(upper, vec![lower])
    }
}
