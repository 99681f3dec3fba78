//! The stage while the table is built: the pattern slides under itself.

use super::{INDEX_SIZE, NOTE_SIZE, Stage, compared, unknown_entry};
use crate::drawing::picture::{BORDER, FAINT, Look, PLAIN, Scene, text_width};
use crate::engine::{Event, Fill, Pass};

use crate::words::prose::{Tone, phrase};

const I_TIP: i32 = 113;
const UPPER: i32 = 143;
const GAP: i32 = 183;
const LOWER: i32 = 223;
const J_TIP: i32 = 258;
const J_LABEL: i32 = J_TIP + 20;

pub fn draw(stage: &Stage, scene: &mut Scene) {
    let Stage { run, frame, lang, .. } = *stage;
    let (pattern, draft) = (&*run.pattern, run.notation.plain);
    let (indices_y, draft_y, refined_y) = if run.notation.is_refined() { (9, 34, 64) } else { (26, 56, 0) };
    // Between comparisons, the rows wait where the next one will be made.
    let waiting = matches!(
        frame.event,
        Event::Start | Event::Done | Event::Fill { how: Fill::Given | Fill::Copied, .. }
    );
    let (i, j) = if waiting { (1, 0) } else { (frame.i, frame.j) };
    let start = i - j;
    let (border, pair) = match frame.event {
        Event::Compare { equal } => (j, Some(equal)),
        Event::Fill { how: Fill::Extended, .. } => (j + 1, None),
        Event::Fill { how: Fill::Empty | Fill::Kept, .. } => (j, Some(false)),
        Event::Fill { how: Fill::Inherited, .. } => (j, Some(true)),
        _ => (j, None),
    };
    let paint = |index: usize| match pair {
        Some(equal) if index == j => compared(equal),
        _ if index < border => BORDER,
        _ => PLAIN,
    };
    let written = match frame.event {
        Event::Fill { entry, .. } => Some(entry),
        _ => None,
    };
    let read = match (frame.event, frame.pass) {
        (Event::Jump { from }, _) => run.table.entry_for(from).map(|entry| (draft, entry)),
        (Event::Fill { how: Fill::Inherited, .. }, _) => Some((run.notation, j)),
        (Event::Fill { entry, .. }, Pass::Refine) => Some((draft, entry)),
        (Event::Compare { .. }, Pass::Refine) => Some((draft, i)),
        _ => None,
    };
    let (active, filled) =
        if frame.pass == Pass::Refine { (run.notation, frame.refined) } else { (draft, frame.filled) };
    let current = written.unwrap_or(filled);

    let upper = stage.upper_layer(scene);
    scene.cells(&upper, UPPER, pattern, 0, &|index| Some(index.checked_sub(start).map_or(PLAIN, paint)));
    scene.indices(&upper, indices_y, INDEX_SIZE, 0..run.entries(), draft.first_index, (current, Tone::I));
    let rows = [(draft, draft_y, frame.filled), (run.notation, refined_y, frame.refined)];
    for &(table, y, filled) in &rows[..=usize::from(run.notation.is_refined())] {
        for entry in upper.clip(0..run.entries()) {
            let x = upper.x(entry);
            let asked = stage.question.is_some_and(|asked| asked.notation == table && asked.entry == entry);
            if entry < filled {
                let lit = (table == active && written == Some(entry)).then_some(Tone::I);
                let lit = lit.or((read == Some((table, entry))).then_some(Tone::Border));
                stage.entry(scene, table, entry, (x, y), lit);
            } else if asked || table == active && entry == current && stage.question.is_none() {
                unknown_entry(scene, x, y);
            } else {
                scene.draw((Look::Thin, Tone::Muted), x, y, "M-9 10h18", &[]);
            }
        }
    }

    let lower = stage.anchor(scene, Some("pattern"), start);
    scene.cells(&lower, LOWER, pattern, start, &|index| {
        Some(if waiting || index > j { FAINT } else { paint(index) })
    });

    let names = [phrase!("pattern" | "模式串"), phrase!("its copy" | "副本")].map(|label| label.text(lang));
    let labels =
        [(UPPER, names[0]), (LOWER, names[1]), (draft_y, draft.array), (refined_y, run.notation.array)];
    stage.row_labels(scene, &labels[..3 + usize::from(run.notation.is_refined())]);
    let grid = stage.grid();
    let in_sight = grid.visible().contains(&i);
    scene.overflow(&grid, UPPER, 0..run.m());
    scene.overflow(&grid, LOWER, start..start + run.m());
    if let (Some(equal), true) = (pair, in_sight) {
        scene.sign(grid.x(i), GAP, 9, equal);
    }

    // Books that count `next` from 0 call the entry `i`, and so the compared character `i − 1`.
    let name = if draft.builder_pointer != "i" && frame.pass == Pass::Borders { "i−1 = " } else { "i = " };
    let (i_label, j_label) = ([name, &run.shown(i).to_string()].concat(), stage.j_label(j));
    for (y, lip, note_y, words, pointer) in [
        (UPPER - 33, 5, I_TIP - 18, phrase!("suffix" | "后缀"), &i_label),
        (LOWER + 33, -5, J_TIP + 14, phrase!("prefix" | "前缀"), &j_label),
    ] {
        if let Some(middle) = scene.bracket(&grid, y, start..start + border, lip, Tone::Border) {
            let clear = stage.beside(pointer).0 - text_width(words.text(lang), NOTE_SIZE) / 2 + 4;
            scene.text((Look::Label, Tone::Border), middle.min(clear), note_y, NOTE_SIZE, words.text(lang));
        }
    }
    let mut carried = None;
    if let (Event::Jump { from }, Some((_, entry)), true) = (frame.event, read, in_sight) {
        stage.slide(scene, from - j, LOWER, GAP);
        let (left, right) = stage.beside(&j_label);
        stage.note(
            scene,
            (left - if j > 0 { 70 } else { 0 }, right),
            J_LABEL,
            &draft.lookup(&run.borders, from),
        );
        carried = Some(draft.value(&run.borders, entry));
    }

    let at = (!waiting).then_some(i);
    stage.pointer(scene, Tone::I, at, I_TIP, &i_label);
    stage.pointer(scene, Tone::J, at, J_TIP, &j_label);
    let source = (grid.x(run.table.entry_for(j).unwrap_or(0)), draft_y);
    stage.carrier(scene, if carried.is_some() { (grid.x(i), J_LABEL) } else { source }, carried);
}
