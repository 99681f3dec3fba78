//! Building the table: the pattern slides under itself.

use std::ops::Range;

use super::Showing;
use crate::drawing::picture::{BORDER, FAINT, PLAIN, compared};
use crate::drawing::snapshot::{Entry, Row, Ruler, TableRow, Verdict};
use crate::engine::{Event, Fill, Pass};
use crate::watch::notation::Notation;
use crate::words::prose::{Tone, say};

pub fn rows<'a>(showing: &Showing<'a>, columns: Range<usize>) -> (Row<'a>, Row<'a>) {
    let Showing { run, frame, lang, .. } = *showing;
    // Between comparisons, the rows wait where the next one will be made.
    let waiting = matches!(
        frame.event,
        Event::Start | Event::Done | Event::Fill { how: Fill::Given | Fill::Copied, .. }
    );
    let (start, j) = if waiting { (1, 0) } else { (frame.alignment(), frame.j) };
    let (border, equal) = match frame.event {
        Event::Compare { equal } => (j, Some(equal)),
        Event::Fill { how: Fill::Extended, .. } => (j + 1, None),
        Event::Fill { how: Fill::Empty | Fill::Kept, .. } => (j, Some(false)),
        Event::Fill { how: Fill::Inherited, .. } => (j, Some(true)),
        _ => (j, None),
    };

    let mut lower = Row::new(say!(lang, "its copy" | "副本"), &run.pattern, start);
    lower.paint_from(0, PLAIN);
    lower.paint(0..border, BORDER);
    if let Some(equal) = equal {
        lower.paint(j..j + 1, compared(equal));
        lower.verdict = Some(Verdict { index: j, equal });
    }
    lower.bracket(0..border, Tone::Border, say!(lang, "prefix" | "前缀"));

    let mut upper = Row::new(say!(lang, "pattern" | "模式串"), &run.pattern, 0);
    upper.paint_from(0, PLAIN);
    upper.mirror(&lower);
    upper.bracket(start..start + border, Tone::Border, say!(lang, "suffix" | "后缀"));
    upper.ruler = Some(Ruler {
        len: run.entries(),
        first_index: run.notation.first_index,
        current: Some((current(showing), Tone::I)),
    });
    let in_sight = columns.start..columns.end.min(run.entries());
    upper.tables = run
        .notation
        .passes()
        .into_iter()
        .map(|notation| table(showing, notation, in_sight.clone()))
        .collect();

    lower.paint_from(if waiting { 0 } else { j + 1 }, FAINT);
    if !waiting {
        let name = if frame.pass == Pass::Borders { run.notation.builder_pointer } else { "i" };
        upper.point(frame.i, format!("{name} = {}", run.shown(frame.i)));
        showing.point_j(&mut lower);
    }
    if let Event::Jump { from } = frame.event {
        showing.slid(&mut lower, from);
    }
    (upper, lower)
}

/// The entry that has just been written, or else the one that is being worked out.
fn current(showing: &Showing) -> usize {
    match showing.frame.event {
        Event::Fill { entry, .. } => entry,
        _ => showing.frame.written(),
    }
}

/// The entry that this step reads, and the notation of its row.
fn read(showing: &Showing) -> Option<(&'static Notation, usize)> {
    let Showing { run, frame, .. } = *showing;
    let draft = run.notation.plain;
    match (frame.event, frame.pass) {
        (Event::Jump { from }, _) => Some((draft, run.table.entry_for(from)?)),
        (Event::Fill { how: Fill::Inherited, .. }, _) => Some((run.notation, frame.j)),
        (Event::Fill { entry, .. }, Pass::Refine) => Some((draft, entry)),
        (Event::Compare { .. }, Pass::Refine) => Some((draft, frame.i)),
        _ => None,
    }
}

fn table(showing: &Showing, notation: &'static Notation, entries: Range<usize>) -> TableRow {
    let Showing { run, frame, .. } = *showing;
    let written = if notation.is_refined() { frame.refined } else { frame.filled };
    let is_active = notation == run.notation_in(frame.pass);
    let entry = |entry| {
        let is_current = is_active && entry == current(showing);
        if entry < written {
            let is_read = read(showing) == Some((notation, entry));
            let lit = if is_current { Some(Tone::I) } else { is_read.then_some(Tone::Border) };
            showing.entry(notation, entry, lit)
        } else if showing.is_asked(notation, entry) || is_current && showing.question.is_none() {
            Entry::Sought
        } else {
            Entry::Blank
        }
    };
    TableRow {
        name: notation.array,
        is_final: notation == run.notation,
        entries: entries.map(|index| (index, entry(index))).collect(),
    }
}
