//! The search: the pattern and its table slide under the text.

use std::ops::Range;

use super::Showing;
use crate::drawing::picture::{BORDER, EQUAL, FAINT, PLAIN, compared};
use crate::drawing::snapshot::{Row, Ruler, TableRow, Verdict};
use crate::engine::{Event, Frame};
use crate::words::prose::{Prose, Tone, say};

pub fn rows<'a>(showing: &Showing<'a>, columns: Range<usize>) -> (Row<'a>, Row<'a>) {
    let Showing { run, frame, lang, .. } = *showing;
    let Frame { i, j, .. } = frame;
    let start = frame.alignment();
    let first_index = run.notation.first_index;
    let is_match = j == run.m();
    let known = match frame.event {
        _ if is_match => 0,
        Event::Jump { .. } => j,
        Event::Compare { .. } => run.known(&frame),
        _ => 0,
    };

    let mut lower = Row::new(say!(lang, "pattern" | "模式串"), &run.pattern, start);
    lower.paint_from(0, PLAIN);
    lower.paint(0..j, EQUAL);
    lower.paint(0..known, BORDER);
    lower.ruler = Some(Ruler { len: run.entries(), first_index, current: Some((j, Tone::J)) });
    showing.point_j(&mut lower);
    let mut read = None;
    match frame.event {
        Event::Compare { equal } => {
            lower.paint(j..j + 1, compared(equal));
            lower.verdict = Some(Verdict { index: j, equal });
        }
        Event::Jump { from } | Event::Shift { from } => {
            showing.slid(&mut lower, from);
            read = run.table.entry_for(from);
        }
        _ => {}
    }
    let in_sight = columns.start.saturating_sub(start)..columns.end.saturating_sub(start).min(run.entries());
    let entry =
        |entry| (entry, showing.entry(run.notation, entry, (read == Some(entry)).then_some(Tone::Border)));
    lower.tables.push(TableRow {
        name: run.notation.array,
        is_final: true,
        entries: in_sight.map(entry).collect(),
    });

    let mut upper = Row::new(say!(lang, "text" | "主串"), &run.text, 0);
    upper.paint(0..start, FAINT);
    upper.paint_from(start, PLAIN);
    upper.mirror(&lower);
    upper.ruler = Some(Ruler { len: run.n(), first_index, current: Some((i, Tone::I)) });
    upper.point(i, format!("i = {}", run.shown(i)));
    let found = run.matches_before(columns.start)..run.matches_before(columns.end).min(frame.matches);
    upper.matches = found.filter_map(|index| run.match_position(index)).collect();

    let (length, tone, label) = match frame.event {
        _ if is_match => (j, Tone::Equal, say!(lang, "match at {0}" | "匹配于 {0}", run.shown(start))),
        Event::Compare { .. } => (known, Tone::Border, Prose::default()),
        _ => (known, Tone::Border, say!(lang, "already equal" | "已知相等")),
    };
    upper.bracket(start..start + length, tone, Prose::default());
    lower.bracket(0..length, tone, label);
    (upper, lower)
}
