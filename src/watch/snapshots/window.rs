//! Chooses the stage for each phase of a run, and which of its columns are visible (the window).

use std::ops::RangeInclusive;

use crate::drawing::picture::TITLE;
use crate::drawing::stage::{Band, Layout, Naming, Needs, Space, Stage, name_width};
use crate::engine::{Event, Fill, Frame, Pass};
use crate::watch::Run;

/// The number of columns that are kept visible to the right of `i`.
const AHEAD: usize = 2;

/// The layout of the search: the pattern and its table are under the text.
pub const SEARCH: Layout = Layout {
    upper: &[Band::Pointer, Band::Ruler, Band::Cells],
    gap: 44,
    lower: &[Band::Cells, Band::Table, Band::Ruler, Band::Pointer],
    naming: Naming::Legend,
    hooked: true,
};
/// The layout of the table phase: the table is above the pattern, and the pattern's copy is below.
pub const BUILD: Layout = Layout {
    upper: &[Band::Ruler, Band::Table, Band::Pointer, Band::Cells],
    lower: &[Band::Cells, Band::Pointer],
    ..SEARCH
};
const REFINE: Layout =
    Layout { upper: &[Band::Ruler, Band::Table, Band::Table, Band::Pointer, Band::Cells], ..BUILD };

/// The stage at one step, before the reader scrolls it.
#[derive(Clone, Copy)]
pub struct Window {
    stage: Stage,
    /// `home` is the first visible column when the window follows the pointers. `last` is the largest value
    /// that scrolling can give to the first visible column.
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

    /// A window whose first column is `home`, and which can be scrolled until that is `last`.
    pub fn scrollable(stage: Stage, home: usize, last: usize) -> Self {
        Self { stage, home, last }
    }

    fn fixed(stage: Stage) -> Self {
        Self { stage, home: 0, last: 0 }
    }

    fn building(run: &Run, frame: &Frame, space: Space) -> Self {
        let layout = if run.notation.is_refined() { REFINE } else { BUILD };
        let stage = fit(layout, run.entries(), run.entries(), space);
        let columns = stage.grid.columns;
        let last = run.entries().saturating_sub(columns);
        let home = first_column_for_i(run, frame, columns).min(last);
        Self { stage, home: scrolled_to_entry(run, frame, home, columns), last }
    }

    fn searching(run: &Run, frame: &Frame, space: Space) -> Self {
        // The table may have one entry more than the pattern has characters.
        let input = run.n().max(run.entries());
        // Later in the search, the pattern and `i` may extend past the end of the text.
        let wanted = input.max(run.last_frame().alignment() + run.entries());
        let stage = fit(SEARCH, input, wanted, space);
        let columns = stage.grid.columns;
        if columns >= input {
            // Input that fits is always shown whole. If the search reads entries beyond the end of the input,
            // the cells shrink to show them too, as long as the cells stay readable.
            let fallbacks = (0..).map_while(|index| run.fallback_step(index));
            let read = fallbacks.filter_map(|step| entry_column(run, &run.frame(step)));
            let stage_including = |column: usize| fit(SEARCH, column + 1, wanted, space);
            let furthest = read
                .filter(|&column| column >= columns && stage_including(column).grid.columns > column)
                .max();
            return Self::fixed(furthest.map_or(stage, stage_including));
        }
        let first_search_column = |frame: &Frame| first_search_column(run, frame, input, columns);
        let mut home = first_search_column(frame);
        // If it can, the window scrolls one step before a jump, so that it stays still during the jump.
        let next = run.frame(frame.step + 1);
        if next.pass == Pass::Search && next.event.fallback().is_some() {
            home = home.max(first_search_column(&next).min(frame.alignment()));
        }
        Self { stage, home, last: input.max(frame.alignment() + run.entries()).max(home + columns) - columns }
    }

    /// How many columns the reader can scroll to the left (negative) and to the right.
    pub fn pan_limits(&self) -> RangeInclusive<i32> {
        -(self.home as i32)..=(self.last - self.home) as i32
    }

    /// The stage after the reader has scrolled it by `pan` columns.
    pub fn stage(&self, pan: i32) -> Stage {
        self.stage.at_column(self.home.saturating_add_signed(pan as isize).min(self.last))
    }
}

fn fit(layout: Layout, columns: usize, wanted: usize, space: Space) -> Stage {
    Stage::fit(layout, Needs { columns, wanted, names: name_width("pattern", TITLE) }, space)
}

/// The first column of a window `columns` wide that leaves space for the matched part to the left of `i`.
fn first_column_for_i(run: &Run, frame: &Frame, columns: usize) -> usize {
    frame.i.saturating_sub(run.m().clamp(columns / 2, columns - AHEAD.min(columns / 2)))
}

/// The first visible column during the search, when the `input` is longer than the window's `columns`.
///
/// A pattern that fits is always shown whole, with its table. The window then depends only on `i` and on the
/// pattern's position. Neither of them ever moves to the left, so the window does not either.
fn first_search_column(run: &Run, frame: &Frame, input: usize, columns: usize) -> usize {
    let start = frame.alignment();
    let passed = if run.entries() < columns { columns - run.entries() } else { columns / 3 };
    let first =
        first_column_for_i(run, frame, columns).min(input - columns).max(start.saturating_sub(passed));
    let matched_part_fits = frame.j < columns;
    scrolled_to_entry(run, frame, if matched_part_fits { first.min(start) } else { first }, columns)
}

/// The column of the entry that this step reads. The narration names that entry, so it should be visible.
fn entry_column(run: &Run, frame: &Frame) -> Option<usize> {
    let entry = match frame.event {
        Event::Fill { how: Fill::Inherited, .. } => frame.j,
        event => run.table.entry_for(event.fallback()?)?,
    };
    // In the search, the table slides with the pattern.
    Some(if frame.pass == Pass::Search { frame.alignment() + entry } else { entry })
}

/// Moves the window's `first` column as little as possible to show the entry that is read. If the entry and
/// `i` cannot both be visible, the window is not moved, because `i` matters more.
fn scrolled_to_entry(run: &Run, frame: &Frame, first: usize, columns: usize) -> usize {
    let Some(entry) = entry_column(run, frame) else { return first };
    let left = entry.min(run.pointed_i(frame));
    let right = entry.max(run.pointed_i(frame));
    if right - left < columns { first.clamp((right + 1).saturating_sub(columns), left) } else { first }
}
