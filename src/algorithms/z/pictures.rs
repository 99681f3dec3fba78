//! What the Z algorithm draws. To reuse a value, the pattern is put under the box. The box's twin at the
//! pattern's start is then right under it, and so is the value to copy.

use super::{Z, ZBox, value};
use crate::algorithms::guide::{PLAIN_LAYOUT, Phase};
use crate::algorithms::sight::{Sight, mark_index};
use crate::algorithms::turn::{Moment, Turn};
use crate::drawing::picture::{BORDER, Look, Side};
use crate::drawing::snapshot::{Entry, Snapshot, TableRow};
use crate::drawing::stage::{Band, Layout};
use crate::words::prose::{Tone, say};

pub const LAYOUT: Layout = Layout {
    upper: &[Band::Ruler, Band::Table, Band::Caption, Band::Cells],
    lower: &[Band::Cells, Band::Table, Band::Ruler],
    ..PLAIN_LAYOUT
};

pub fn drawn_start(turn: &Turn<ZBox>, moment: Moment) -> usize {
    let twin = turn.memory.twin(turn.start).filter(|_| moment == Moment::Opening);
    turn.start - twin.unwrap_or(0)
}

fn set_entry(table: &mut TableRow, index: usize, entry: Entry) {
    if let Some((_, shown)) = table.entries.iter_mut().find(|(other, _)| *other == index) {
        *shown = entry;
    }
}

impl Z {
    /// The rows with the lower one at `start`, when the pattern's values before index `written` are known.
    pub(super) fn rows<'a>(
        &self,
        sight: &Sight<'a, ZBox>,
        phase: Phase,
        start: usize,
        written: usize,
    ) -> Snapshot<'a> {
        let m = self.input.m();
        let own = |index: usize| match index {
            0 => Entry::Dash,
            _ if index < written => Entry::Value(self.z[index] as i32),
            _ => Entry::Blank,
        };
        let in_text = |position| {
            let turn = sight.past.iter().find(|turn| turn.start == position);
            turn.map_or(Entry::Blank, |turn| Entry::Value(value(&turn.attempt) as i32))
        };
        let (mut snapshot, upper) = match phase {
            Phase::Table => (sight.pattern_rows(Some(start)), sight.table("z", (0, m), own)),
            Phase::Search => {
                (sight.rows(start), sight.table("z", (0, (self.input.n() + 1).saturating_sub(m)), in_text))
            }
        };
        snapshot.upper.tables.push(TableRow { is_final: phase == Phase::Table, ..upper });
        snapshot
            .pattern()
            .tables
            .push(TableRow { is_final: phase == Phase::Search, ..sight.table("z", (start, m), own) });
        snapshot
    }

    /// The finished values, with KMP's table under the copy.
    pub(super) fn with_prefix_table<'a>(&self, sight: &Sight<'a, ZBox>) -> Snapshot<'a> {
        let (m, lengths) = (self.input.m(), self.prefix_table());
        let mut snapshot = self.rows(sight, Phase::Table, 0, m);
        snapshot.pattern().tables[0] = sight.table("pi", (0, m), |index| Entry::Value(lengths[index]));
        snapshot
    }

    /// Until the picture `is_complete`, a value that this moment writes is still a question mark.
    pub(super) fn draw_turn<'a>(
        &self,
        sight: &Sight<'a, ZBox>,
        phase: Phase,
        turn: &Turn<ZBox>,
        moment: Moment,
        is_complete: bool,
    ) -> Snapshot<'a> {
        let (start, length) = (turn.start, value(&turn.attempt));
        let written = if phase == Phase::Table { start } else { self.input.m() };
        let mut snapshot = self.rows(sight, phase, drawn_start(turn, moment), written);
        let is_written = is_complete && moment == turn.attempt.last_moment();
        let zbox = if is_written { turn.memory.after(start, length) } else { turn.memory };
        if zbox.right > start {
            snapshot.upper.bracket(
                zbox.left..zbox.right,
                Side::Above,
                Tone::Border,
                say!(sight.lang, "the box" | "匹配段"),
            );
        }
        match turn.memory.twin(start).filter(|_| moment == Moment::Opening) {
            Some(twin) => {
                let cells = 0..zbox.right - zbox.left;
                snapshot.paint_pairs(cells.clone(), BORDER);
                snapshot.pattern().bracket(
                    cells,
                    Side::Above,
                    Tone::Border,
                    say!(sight.lang, "the same letters" | "相同的字符"),
                );
                snapshot.paint_pairs(twin..twin + 1, (Look::Cell, Tone::I));
                set_entry(&mut snapshot.pattern().tables[0], twin, Entry::Lit(self.z[twin] as i32, Tone::I));
                mark_index(snapshot.pattern(), twin, Tone::J);
                mark_index(&mut snapshot.upper, start, Tone::I);
            }
            None => sight.mark_progress(&mut snapshot, turn, moment),
        }
        let entry = if is_written { Entry::Lit(length as i32, Tone::I) } else { Entry::Asked };
        set_entry(&mut snapshot.upper.tables[0], start, entry);
        snapshot
    }
}
