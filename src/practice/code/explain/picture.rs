//! A step of a learner's program on the stage, under the program's own names.

use super::replay::{Pair, Replay};
use crate::drawing::motion::Pace;
use crate::drawing::picture::{EQUAL, FAINT, PLAIN, Scene, TITLE, compared};
use crate::drawing::snapshot::{Comparison, Entry, FROM_THE_TOP, Row, Ruler, Snapshot, TableRow};
use crate::drawing::stage::{Band, Layout, Needs, Space, Stage, name_width};
use crate::engine::Text;
use crate::program::{EventKind, Operand, Side, TableView};
use crate::watch::snapshots::{BUILD, SEARCH};
use crate::words::prose::{Lang, Prose, Tone, phrase};

/// The most characters of a name or an index that the stage shows.
const LONGEST_NAME: usize = 9;

/// A short name for an array: `next` for `self.next`, and `S` for `S.ch`.
fn brief(code: &str) -> &str {
    let name = code.rsplit(['.', '>', '-']).find(|part| !matches!(*part, "ch" | "data" | "")).unwrap_or(code);
    name.char_indices().nth(LONGEST_NAME).map_or(name, |(end, _)| &name[..end])
}

/// The index that the program gives to the first character of `operand`'s string: 0 or 1.
pub fn base(operand: &Operand) -> usize {
    usize::from(operand.value == Some(operand.index as i64 + 1))
}

fn label(operand: &Operand) -> Option<String> {
    let pointer: String = operand.pointer.split_whitespace().collect();
    match operand.value {
        _ if pointer.is_empty() || pointer.chars().count() > LONGEST_NAME => None,
        Some(value) if pointer != value.to_string() => {
            Some(format!("{pointer} = {}", value.to_string().replace('-', "−")))
        }
        _ => Some(pointer),
    }
}

impl Replay {
    /// The comparison that decides where the rows stand at `step`. After a jump, it is the next comparison.
    pub(super) fn placing(&self, step: usize) -> Option<Pair<'_>> {
        let events = &self.outcome.events;
        let (past, future) = events.split_at((step + 1).min(events.len()));
        let last = past.iter().rev().find_map(Pair::of);
        let next = future.iter().find_map(Pair::of);
        let is_jump = matches!(events.get(step).map(|event| &event.kind), Some(EventKind::Followed { .. }));
        let stays = |(last, next): &(Pair, Pair)| {
            (last.upper.side, last.upper.index) == (next.upper.side, next.upper.index)
        };
        last.zip(next).filter(|pairs| is_jump && stays(pairs)).map(|(_, next)| next).or(last)
    }

    /// Whether the index by which `operand` was read is known to have that value at `step`.
    fn still_points(&self, operand: &Operand, step: usize) -> bool {
        let Some(event) = self.outcome.events.get(step) else { return false };
        let now = match &event.kind {
            EventKind::Compared { .. } => return true,
            EventKind::Followed { variable, value, .. } if *variable == operand.pointer => Some(*value),
            _ => event.variables.iter().find(|(name, _)| *name == operand.pointer).map(|&(_, value)| value),
        };
        now.is_some() && now == operand.value
    }

    /// What the pointer at `operand` says, if there is one at `step`.
    pub(super) fn pointer(&self, operand: &Operand, step: usize) -> Option<String> {
        label(operand).filter(|_| self.still_points(operand, step))
    }

    fn string(&self, side: Side) -> &Text {
        if side == Side::Text { &self.text } else { &self.pattern }
    }

    fn row<'a>(&'a self, side: Side, operand: Option<&Operand>, start: usize, lang: Lang) -> Row<'a> {
        let own = operand.and_then(|operand| operand.array.as_deref()).map(brief);
        let usual =
            if side == Side::Text { phrase!("text" | "主串") } else { phrase!("pattern" | "模式串") };
        let mut row =
            Row::new(Prose::of(Tone::Plain, own.unwrap_or(usual.text(lang))), self.string(side), start);
        row.paint_from(0, PLAIN);
        row.ruler = Some(Ruler { len: row.text.len(), first_index: operand.map_or(0, base), current: None });
        row
    }

    fn table_row<'a>(&self, view: &'a TableView, first: usize, step: usize) -> TableRow<'a> {
        let lit = match self.outcome.events.get(step).map(|event| &event.kind) {
            Some(EventKind::Wrote { entry, .. } | EventKind::Followed { entry, .. }) => Some(*entry),
            _ => None,
        };
        let tone = if self.is_blamed_entry(step) { Tone::Unequal } else { Tone::Border };
        let m = self.pattern.len();
        let entry = |(column, cell): (usize, usize)| match view
            .entries
            .get(cell)?
            .and_then(|value| value.try_into().ok())
        {
            Some(value) if lit == Some(cell) => Some((column, Entry::Lit(value, tone))),
            _ if column == m => None,
            value => Some((column, value.map_or(Entry::Blank, Entry::Value))),
        };
        TableRow {
            name: brief(&view.name),
            is_final: false,
            entries: (0..=m).zip(first..).filter_map(entry).collect(),
        }
    }

    fn snapshot(&self, step: usize, lang: Lang) -> Snapshot<'_> {
        let events = &self.outcome.events;
        let pair = self.placing(step);
        // Before the first comparison, the rows are named as they will be in it.
        let naming = pair.or_else(|| events.iter().find_map(Pair::of));
        let lone = if self.reading.kind.takes_text() { Side::Text } else { Side::Pattern };
        let sides = naming.map_or((lone, Side::Pattern), |pair| (pair.upper.side, pair.lower.side));
        let (i, j) =
            pair.map_or((usize::from(sides.0 == sides.1), 0), |pair| (pair.upper.index, pair.lower.index));
        let mut upper = self.row(sides.0, naming.map(|pair| pair.upper), j.saturating_sub(i), lang);
        let mut lower = self.row(sides.1, naming.map(|pair| pair.lower), i.saturating_sub(j), lang);
        if let Some(pair) = pair {
            upper.paint(0..lower.start, FAINT);
            // The program assumes that the characters before this pair match. The colours show whether they do.
            for back in 1..=i.min(j) {
                let paint = compared(upper.text.at(i - back) == lower.text.at(j - back));
                upper.paint(i - back..i - back + 1, paint);
                lower.paint(j - back..j - back + 1, paint);
            }
            for (row, operand, tone) in [(&mut upper, pair.upper, Tone::I), (&mut lower, pair.lower, Tone::J)]
            {
                row.ruler = row.ruler.map(|ruler| Ruler { current: Some((operand.index, tone)), ..ruler });
                if let Some(label) = self.pointer(operand, step) {
                    row.point(operand.index, label);
                }
            }
            if events.get(step).and_then(Pair::of).is_some() {
                upper.paint(i..i + 1, compared(pair.equal));
                lower.paint(j..j + 1, compared(pair.equal));
                lower.comparison = Some(Comparison { index: j, equal: pair.equal });
            } else if pair.equal
                && events[..step.min(events.len())]
                    .iter()
                    .rev()
                    .find_map(Pair::of)
                    .is_some_and(|last| last.equal)
            {
                upper.paint(i..i + 1, EQUAL);
                lower.paint(j..j + 1, EQUAL);
            }
        }
        let first = self.shape.map_or(naming.map_or(0, |pair| base(pair.lower)), |shape| shape.first);
        let table = events.get(step).or(events.last()).and_then(|event| event.table.as_deref());
        let bearer = if sides.0 == Side::Pattern { &mut upper } else { &mut lower };
        bearer.tables.extend(table.map(|view| self.table_row(view, first, step)));
        // Before its first entry, the table's row is there and blank.
        let coming =
            events.iter().skip(step).find_map(|event| event.table.as_deref()).filter(|_| table.is_none());
        bearer.tables.extend(coming.map(|view| TableRow {
            name: brief(&view.name),
            is_final: false,
            entries: (0..self.pattern.len()).map(|column| (column, Entry::Blank)).collect(),
        }));
        if sides.0 == Side::Pattern || lower.tables.is_empty() {
            lower.ruler = None;
        }
        Snapshot { legend: FROM_THE_TOP.text(lang), ..Snapshot::new(upper, vec![lower]) }
    }

    pub fn scene(&self, step: usize, lang: Lang, space: Space) -> Scene {
        let snapshot = self.snapshot(step, lang);
        let is_building = std::ptr::eq(snapshot.upper.text, &self.pattern);
        let rows = [&snapshot.upper, &snapshot.lower[0]];
        let names = rows
            .iter()
            .flat_map(|row| row.tables.iter().map(|table| table.name.to_owned()).chain([row.name.plain()]));
        let names =
            names.chain(["nextval".to_owned()]).map(|name| name_width(&name, TITLE)).max().unwrap_or(0);
        let m = self.pattern.len();
        let columns = if is_building { m } else { self.text.len().max(m) };
        let pairs = self
            .outcome
            .events
            .iter()
            .filter_map(Pair::of)
            .filter(|pair| (pair.upper.side == Side::Pattern) == is_building);
        let reach =
            pairs.map(|pair| pair.upper.index.saturating_sub(pair.lower.index) + m).max().unwrap_or(0);
        let needs = Needs { columns, wanted: columns.max(reach) + 1, names };
        let has_table = self.outcome.events.iter().any(|event| event.table.is_some());
        let search =
            if has_table { SEARCH } else { Layout { lower: &[Band::Cells, Band::Pointer], ..SEARCH } };
        let stage = Stage::fit(if is_building { BUILD } else { search }, needs, space);
        let shown = stage.grid.columns;
        let focus = self.placing(step).map_or(0, |pair| pair.upper.index.max(pair.lower.index));
        let first =
            if shown >= columns { 0 } else { focus.saturating_sub(2 * shown / 3).min(needs.wanted - shown) };
        let scene = stage.at_column(first).draw(&snapshot, &self.sentence(step, lang));
        let was_building = step
            .checked_sub(1)
            .and_then(|before| self.placing(before))
            .is_none_or(|pair| pair.upper.side == Side::Pattern);
        let scene = Scene::played(step as u64, vec![(scene, Pace::Move)]);
        if was_building == is_building { scene } else { scene.cut_to(step as u64) }
    }
}
