//! A table of text as a picture, so that it can be saved like any other.

use super::block::Row;
use super::picture::{Look, Scene, TITLE, text_width};
use crate::words::prose::{Prose, Tone};

const ROW_HEIGHT: i32 = 32;
const PADDING: i32 = 12;

pub fn picture(rows: &[Row]) -> Scene {
    let column_count = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let width_of = |column: usize| {
        let widths =
            rows.iter().filter_map(|row| row.cells.get(column)).map(|cell| text_width(&cell.plain(), TITLE));
        widths.max().expect("some row has this column") + 2 * PADDING
    };
    let widths: Vec<_> = (0..column_count).map(width_of).collect();
    let width = widths.iter().sum();
    let mut scene = Scene::new(width, rows.len() as i32 * ROW_HEIGHT + 1, &Prose::default());
    for (row, bottom) in rows.iter().zip((1..).map(|place| place * ROW_HEIGHT)) {
        let y = bottom - ROW_HEIGHT / 2;
        scene.draw((Look::Thin, Tone::Muted), 0, bottom, format!("M0 0H{width}"));
        if let Some(tone) = row.lit {
            scene.draw((Look::Solid, tone), 0, bottom, format!("M0 0h4v-{ROW_HEIGHT}H0z"));
        }
        let mut left = 0;
        for (cell, width) in row.cells.iter().zip(&widths) {
            let tone = cell.0.first().map_or(Tone::Plain, |span| span.tone);
            let (look, x) =
                if left == 0 { (Look::LabelStart, PADDING) } else { (Look::Label, left + width / 2) };
            scene.label((look, tone), x, y, TITLE, cell);
            left += width;
        }
    }
    scene
}
