//! The stage during the search: the pattern and its table slide under the text.

use super::{INDEX_SIZE, NOTE_SIZE, Stage, compared};
use crate::drawing::picture::{BORDER, EQUAL, FAINT, Look, PLAIN, Scene};
use crate::engine::Event;

use crate::words::prose::{Tone, phrase, say};

const I_TIP: i32 = 34;
const TEXT_INDICES: i32 = 45;
const TEXT: i32 = 90;
const GAP: i32 = 130;
const PATTERN: i32 = 172;
const TABLE: i32 = 217;
const PATTERN_INDICES: i32 = 245;
const J_TIP: i32 = 258;
const J_LABEL: i32 = J_TIP + 20;

pub fn draw(stage: &Stage, scene: &mut Scene) {
    let Stage { run, frame, lang, .. } = *stage;
    let (i, j, start, table) = (frame.i, frame.j, frame.alignment(), run.notation);
    let matched = j == run.m();
    let known = match frame.event {
        _ if matched => 0,
        Event::Jump { .. } => j,
        Event::Compare { .. } => run.alignment(frame.alignments - 1, &frame).known,
        _ => 0,
    };
    let paint = |index: usize| match frame.event {
        Event::Compare { equal } if index == j => compared(equal),
        _ if index < known => BORDER,
        _ if index < j => EQUAL,
        _ => PLAIN,
    };
    let from = match frame.event {
        Event::Jump { from } | Event::Shift { from } => Some(from),
        _ => None,
    };
    let read = from.and_then(|from| table.table.entry_for(from));

    let upper = stage.upper_layer(scene);
    scene.cells(&upper, TEXT, &run.text, 0, &|index| Some(index.checked_sub(start).map_or(FAINT, paint)));
    scene.indices(&upper, TEXT_INDICES, INDEX_SIZE, 0..run.n(), table.first_index, (i, Tone::I));
    let seen = run.matches_before(upper.first)..run.matches_before(upper.visible().end).min(frame.matches);
    for position in seen.filter_map(|index| run.match_position(index)) {
        scene.diamond(upper.x(position) - 15, TEXT - 15, 6);
    }

    let lower = stage.anchor(scene, Some("pattern"), start);
    scene.cells(&lower, PATTERN, &run.pattern, start, &|index| Some(paint(index)));
    for column in lower.clip(start..start + run.entries()) {
        let lit = (read == Some(column - start)).then_some(Tone::Border);
        stage.entry(scene, table, column - start, (lower.x(column), TABLE), lit);
    }
    scene.indices(
        &lower,
        PATTERN_INDICES,
        INDEX_SIZE,
        start..start + run.entries(),
        table.first_index,
        (i, Tone::J),
    );

    let rows = [phrase!("text" | "主串"), phrase!("pattern" | "模式串")].map(|label| label.text(lang));
    stage.row_labels(scene, &[(TEXT, rows[0]), (PATTERN, rows[1]), (TABLE, table.array)]);
    let grid = stage.grid();
    let in_sight = grid.visible().contains(&i);
    scene.overflow(&grid, TEXT, 0..run.n());
    scene.overflow(&grid, PATTERN, start..start + run.m());
    let (span, tone) = if matched { (j, Tone::Equal) } else { (known, Tone::Border) };
    scene.bracket(&grid, TEXT - 33, start..start + span, 5, tone);
    let middle = scene.bracket(&grid, PATTERN - 32, start..start + span, 4, tone);
    match (frame.event, middle) {
        (Event::Compare { equal }, _) if in_sight => scene.sign(grid.x(i), GAP + 1, 9, equal),
        (Event::Compare { .. }, _) | (_, None) => {}
        (_, Some(x)) => {
            let words = if matched {
                say!(lang, "match at {0}" | "匹配于 {0}", run.shown(start))
            } else {
                say!(lang, "already equal" | "已知相等")
            };
            scene.label((Look::Label, tone), x, GAP - 3, NOTE_SIZE, &words);
        }
    }

    let j_label = stage.j_label(j);
    if let Some(from) = from {
        stage.slide(scene, run.borders.slide(table.table, from), PATTERN, PATTERN_INDICES);
        let (left, mut right) = stage.beside(&j_label);
        if let (Event::Jump { .. }, Some(entry), true) = (frame.event, read, in_sight && from > 0) {
            let source = grid.x(start + entry).min(grid.right() + 20);
            if source > right + 2 {
                let (reach, rise) = (source - right, J_TIP - J_LABEL);
                scene.draw((Look::Line, Tone::Border), right, J_LABEL, "M# #Q# 0 4 0", &[reach, rise, reach]);
                scene.draw((Look::Solid, Tone::Border), right, J_LABEL, "M-5 0l10-6v12z", &[]);
                right = source + 10;
            }
        }
        if in_sight && (from > 0 && read.is_some()) {
            stage.note(scene, (left, right), J_LABEL, &table.lookup(&run.borders, from));
        }
    }

    stage.pointer(scene, Tone::I, Some(i), I_TIP, &["i = ", &run.shown(i).to_string()].concat());
    stage.pointer(scene, Tone::J, Some(i), J_TIP, &j_label);
    match (frame.event, read) {
        (Event::Jump { .. }, Some(entry)) if in_sight => {
            stage.carrier(scene, (grid.x(i), J_LABEL), Some(table.value(&run.borders, entry)));
        }
        _ => stage.carrier(scene, (grid.x(start + table.table.entry_for(j).unwrap_or(0)), TABLE), None),
    }
}
