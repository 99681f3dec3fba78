//! The stage that a phase of a run needs, and which of its columns are in sight.

use std::ops::RangeInclusive;

use crate::drawing::picture::TITLE;
use crate::drawing::stage::{Band, Layout, Naming, Needs, Space, Stage, name_width};
use crate::engine::{Event, Fill, Frame, Pass};
use crate::watch::Run;

/// The columns kept in sight to the right of `i`.
const AHEAD: usize = 2;

/// The pattern and its table under the text.
pub const SEARCH: Layout = Layout {
    upper: &[Band::Pointer, Band::Ruler, Band::Cells],
    gap: 44,
    lower: &[Band::Cells, Band::Table, Band::Ruler, Band::Pointer],
    naming: Naming::Legend,
    hooked: true,
};
/// The table over the pattern, and the pattern under itself.
pub const BUILD: Layout = Layout {
    upper: &[Band::Ruler, Band::Table, Band::Pointer, Band::Cells],
    lower: &[Band::Cells, Band::Pointer],
    ..SEARCH
};
const REFINE: Layout =
    Layout { upper: &[Band::Ruler, Band::Table, Band::Table, Band::Pointer, Band::Cells], ..BUILD };

/// The stage at one step, before it is moved by hand.
#[derive(Clone, Copy)]
pub struct Window {
    stage: Stage,
    /// The first column when the window follows the pointers, and the last that can be first.
    home: usize,
    last: usize,
}

impl Window {
    pub fn new(run: &Run, frame: &Frame, space: Space) -> Self {
        if frame.pass == Pass::Search || run.opens_at(frame.step) {
            Self::searching(run, frame, space)
        } else {
            Self::building(run, frame, space)
        }
    }

    fn still(stage: Stage) -> Self {
        Self { stage, home: 0, last: 0 }
    }

    fn building(run: &Run, frame: &Frame, space: Space) -> Self {
        let layout = if run.notation.is_refined() { REFINE } else { BUILD };
        let stage = fit(layout, run.entries(), run.entries(), space);
        let columns = stage.grid.columns;
        let last = run.entries().saturating_sub(columns);
        let home = behind_i(run, frame, columns).min(last);
        Self { stage, home: with_entry(run, frame, home, columns), last }
    }

    fn searching(run: &Run, frame: &Frame, space: Space) -> Self {
        // The table may have one entry more than the pattern has characters.
        let input = run.n().max(run.entries());
        // The pattern may come to hang over the text's end, and `i` to stand past it.
        let wanted = input.max(run.last_frame().alignment() + run.entries());
        let stage = fit(SEARCH, input, wanted, space);
        let columns = stage.grid.columns;
        if columns >= input {
            // Input that fits stays whole. Its cells shrink to show the entries that are read past its
            // end, as far as they stay legible.
            let fallbacks = (0..).map_while(|index| run.fallback_step(index));
            let read = fallbacks.filter_map(|step| entry_column(run, &run.frame(step)));
            let holding = |column: usize| fit(SEARCH, column + 1, wanted, space);
            let furthest =
                read.filter(|&column| column >= columns && holding(column).grid.columns > column).max();
            return Self::still(furthest.map_or(stage, holding));
        }
        let following = |frame: &Frame| following(run, frame, input, columns);
        let mut home = following(frame);
        // If there is room, the window moves one step before a jump, so that it keeps still through the jump.
        let next = run.frame(frame.step + 1);
        if next.pass == Pass::Search && next.event.fallback().is_some() {
            home = home.max(following(&next).min(frame.alignment()));
        }
        Self { stage, home, last: input.max(frame.alignment() + run.entries()).max(home + columns) - columns }
    }

    /// How many columns it can be moved by hand, to the left and to the right.
    pub fn pan_limits(&self) -> RangeInclusive<i32> {
        -(self.home as i32)..=(self.last - self.home) as i32
    }

    /// The stage, moved `pan` columns by hand.
    pub fn stage(&self, pan: i32) -> Stage {
        self.stage.at_column(self.home.saturating_add_signed(pan as isize).min(self.last))
    }
}

fn fit(layout: Layout, columns: usize, wanted: usize, space: Space) -> Stage {
    Stage::fit(layout, Needs { columns, wanted, names: name_width("pattern", TITLE) }, space)
}

/// The first of `columns` that leave as much room to the left of `i` as the matched part can need.
fn behind_i(run: &Run, frame: &Frame, columns: usize) -> usize {
    frame.i.saturating_sub(run.m().clamp(columns / 2, columns - AHEAD.min(columns / 2)))
}

/// The first of `columns` in the search of an `input` that is longer than they are.
///
/// A pattern that fits is always whole, and so is its table. The window then follows only `i` and
/// the pattern's place. Neither of them ever moves to the left, so the window does not either.
fn following(run: &Run, frame: &Frame, input: usize, columns: usize) -> usize {
    let start = frame.alignment();
    let passed = if run.entries() < columns { columns - run.entries() } else { columns / 3 };
    let first = behind_i(run, frame, columns).min(input - columns).max(start.saturating_sub(passed));
    let matched_part_fits = frame.j < columns;
    with_entry(run, frame, if matched_part_fits { first.min(start) } else { first }, columns)
}

/// The column of the entry that this step reads, which its sentence names.
fn entry_column(run: &Run, frame: &Frame) -> Option<usize> {
    let entry = match frame.event {
        Event::Fill { how: Fill::Inherited, .. } => frame.j,
        event => run.table.entry_for(event.fallback()?)?,
    };
    // In the search, the table slides with the pattern.
    Some(if frame.pass == Pass::Search { frame.alignment() + entry } else { entry })
}

/// `first`, moved as little as it takes to show the entry that is read. The pointers matter more,
/// so it is not moved if they are too far from that entry.
fn with_entry(run: &Run, frame: &Frame, first: usize, columns: usize) -> usize {
    let Some(entry) = entry_column(run, frame) else { return first };
    let left = entry.min(run.pointed_i(frame));
    let right = entry.max(run.pointed_i(frame));
    if right - left < columns { first.clamp((right + 1).saturating_sub(columns), left) } else { first }
}
