//! The snapshots of a fallback in either phase. They show why it is safe, and then slide the pattern.

use super::{Answers, Keyframes, Showing};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{BORDER, EQUAL, FAINT, Look, Side};
use crate::drawing::snapshot::{Join, Slide, Snapshot};
use crate::engine::{Event, Frame, Pass};
use crate::words::prose::{Prose, Tone, letter, say};

impl<'a> Showing<'a> {
    /// Shows the `matched` characters before column `end`, and highlights the border that can be kept at both
    /// of their ends. Unless they are the whole pattern, it also shows the mismatch after them.
    pub(super) fn reason(&self, end: usize, matched: usize, read: Option<usize>) -> Snapshot<'a> {
        let Self { run, frame, lang, .. } = *self;
        let table = run.notation_in(frame.pass).table;
        let kept = run.borders.fallback(table, matched);
        let skipped = run.skipped_borders(table, matched);
        let mut snapshot = self.rows(end - matched, read);
        snapshot.paint_pairs(0..matched, EQUAL);
        self.point(&mut snapshot, if matched == run.m() { run.pointed_i(&frame) } else { end }, matched);
        if matched < run.m() {
            snapshot.compare(matched, false);
        }
        match kept {
            Some(length @ 1..) => {
                let ending = matched - length..matched;
                let across = ending.start < length || !skipped.is_empty();
                if across {
                    snapshot.upper.paint(end - length..end, BORDER);
                } else {
                    snapshot.paint_pairs(ending.clone(), BORDER);
                }
                snapshot.pattern().paint(0..length, BORDER);
                snapshot.join =
                    Some(Join { beginning: 0..length, ending, across, label: say!(lang, "same" | "相同") });
            }
            _ if skipped.is_empty() => {
                let label = say!(lang, "no border" | "无相等前后缀");
                snapshot.pattern().bracket(0..matched, Side::Above, Tone::Muted, label);
            }
            _ => {
                let label = say!(lang, "nothing to keep" | "无可保留");
                snapshot.pattern().bracket(0..matched, Side::Above, Tone::Muted, label);
            }
        }
        if !skipped.is_empty() {
            // Each skipped border would put the character that has just failed under `i` again.
            let in_sight = self.entries_in_sight(end - matched);
            for &length in skipped.iter().filter(|length| in_sight.contains(length)) {
                snapshot.pattern().paint(length..length + 1, (Look::Ghost, Tone::Unequal));
            }
            let note = say!(
                lang,
                "also {0}: would fail" | "也是 {0}，必再失配",
                letter(&run.pattern, matched, Tone::Plain)
            );
            snapshot.pattern().placed_pointer().note = Some((note, Tone::Unequal));
        }
        snapshot
    }

    /// The keyframes for a jump: the entry is highlighted, the pattern slides while the pointers stay in
    /// place, and then the labels appear.
    pub(super) fn jump(&self, from: usize) -> Keyframes<'a> {
        let Self { run, lang, .. } = *self;
        let Frame { i, j, .. } = self.frame;
        let read = run.notation.entry_for(from);
        let sliding = {
            let mut snapshot = self.rows(i - j, read);
            if self.frame.pass == Pass::Search {
                snapshot.upper.paint(0..i - j, FAINT);
            }
            snapshot.upper.paint(i - j..i, BORDER);
            snapshot.upper.bracket(i - j..i, Side::Below, Tone::Border, Prose::default());
            snapshot.pattern().paint(0..j, BORDER);
            snapshot.pattern().bracket(0..j, Side::Above, Tone::Border, Prose::default());
            self.point(&mut snapshot, run.pointed_i(&self.frame), j);
            snapshot.upper.placed_pointer().note = Some((say!(lang, "stays" | "不动"), Tone::I));
            snapshot
        };
        let mut landed = sliding.clone();
        landed.pattern().brackets.clear();
        landed.pattern().bracket(0..j, Side::Above, Tone::Border, say!(lang, "already equal" | "已知相等"));

        self.label_slide(&mut landed, from);

        let mut keyframes = self.look_up(i, from);
        keyframes.extend([(self.without_j_value(sliding), Pace::Slide), (landed, Pace::Glance)]);
        keyframes
    }

    /// The keyframes for a shift: the pattern slides past the character that failed. Both pointers move with
    /// it, unless the book's loop first sets `j` to the sentinel.
    pub(super) fn shift(&self, from: usize) -> Keyframes<'a> {
        let Self { run, frame, .. } = *self;
        let mut sliding = self.rows(frame.i, run.notation.entry_for(from));
        let waits = run.is_at_sentinel(&frame);
        if waits {
            self.point_to_sentinel(&mut sliding, frame.i - 1);
        } else {
            self.point(&mut sliding, frame.i, 0);
        }
        let mut landed = sliding.clone();
        self.label_slide(&mut landed, from);
        if from == 0 {
            return vec![(sliding, Pace::Move), (landed, Pace::Glance)];
        }
        if !waits {
            sliding.upper.point(frame.i, self.names()[0].to_owned());
        }
        let mut keyframes = self.look_up(frame.i - 1, from);
        keyframes.extend([(self.without_j_value(sliding), Pace::Slide), (landed, Pace::Glance)]);
        keyframes
    }

    /// Removes the value from the label of `j`, because that value changes while the pattern slides.
    fn without_j_value(&self, mut snapshot: Snapshot<'a>) -> Snapshot<'a> {
        snapshot.pattern().placed_pointer().label = self.names()[1].to_owned();
        snapshot
    }

    /// The keyframes that highlight the entry being read. If the previous step held back the reason for the
    /// jump so as not to give away an answer, they show the reason first.
    fn look_up(&self, end: usize, matched: usize) -> Keyframes<'a> {
        let reason = (self.answers != Answers::Given).then(|| (self.reason(end, matched, None), Pace::Slide));
        let lit = self.reason(end, matched, self.run.table.entry_for(matched));
        reason.into_iter().chain([(lit, Pace::Hold)]).collect()
    }

    /// Labels the distance that the pattern moved after `matched` characters, and the entry that was read.
    fn label_slide(&self, snapshot: &mut Snapshot, matched: usize) {
        let Self { run, frame, lang, .. } = *self;
        let notation = run.notation_in(frame.pass);
        let distance = run.borders.slide(notation.table, matched);
        let labels = vec![
            say!(lang, "moved {0} {0|place|places}" | "右移 {0} 位", distance),
            say!(lang, "moved {0}" | "右移 {0}", distance),
        ];
        let lower = snapshot.pattern();
        lower.slide = Some(Slide { distance, labels });
        let pointer = lower.placed_pointer();
        pointer.note = Some((notation.lookup(&run.borders, matched), Tone::Border));
        if matches!(frame.event, Event::Jump { .. }) && frame.pass == Pass::Search {
            pointer.source = run.table.entry_for(matched);
        }
    }
}
