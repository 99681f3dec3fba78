//! The cards that show what a table entry means, and how the tables of different textbooks describe the same
//! borders.

use std::ops::{Range, RangeInclusive};

use crate::drawing::block::{Block, Row};
use crate::drawing::picture::{
    BORDER, EQUAL, FAINT, Grid, INDEX, LABEL, Look, PLAIN, Scene, UNEQUAL, rounded, window,
};
use crate::engine::Table;
use crate::explain::{Context, Parts};
use crate::formats::options::Card;
use crate::watch::examples::OPENING;
use crate::watch::notation::{NOTATIONS, Notation};
use crate::watch::table_rows::pattern_row;
use crate::words::prose::{Prose, Tone, number, phrase, quote, say};

/// The largest number of border lengths that are shown, one in each row.
const ROWS: usize = 6;
const ROW_STEP: i32 = 32;
const LEFT: i32 = 68;
const PITCHES: RangeInclusive<i32> = 21..=38;
/// The y coordinates of the pattern, of its table, and of the rows of prefixes and suffixes.
const CELLS: i32 = 38;
const TABLE: i32 = 76;
const TOP: i32 = 130;

pub(in crate::explain) fn lengths(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "A prefix is a beginning of a string and a suffix is an ending; they are called proper if shorter than the string. A proper prefix that is also a suffix is a {0}. Each entry comes from the length of the longest border of one prefix of the pattern."
            | "前缀是串的头部子串，后缀是尾部子串，比原串短的称为真前缀、真后缀。真前缀与真后缀相同，就是一对{0}。数组的每一项，都由模式串某个前缀的最长相等前后缀的长度得出。",
        &Prose::of(Tone::Border, phrase!("border" | "相等的前后缀").text(lang))
    ));
    let notation = run.notation.plain;
    let entry = cx.entry_with_border();
    let prefix = run.table.prefix_of(entry);
    let longest = run.borders.longest(prefix);
    let part = quote(&run.pattern, 0..prefix, Tone::Code);
    let written = &notation.equation(&run.borders, entry);
    let adjusted = match notation.offset {
        0 => Prose::default(),
        1 => say!(lang, " (the length plus 1)" | "（长度加 1）"),
        _ => say!(lang, " (the length minus 1)" | "（长度减 1）"),
    };
    parts.finding(match (prefix, longest) {
        (0, _) => say!(
            lang,
            "The first entry has no characters before it; {0} is a convention."
                | "首字符前面没有字符，规定第一项为 {0}。",
            written
        ),
        (_, 0) => {
            say!(
                lang,
                "{0} has no border, so {1}{2}." | "{0} 没有相等的前后缀，所以 {1}{2}。",
                part,
                written,
                &adjusted
            )
        }
        _ => say!(
            lang,
            "The longest border of {0} is {1}, of length {2}, so {3}{4}."
                | "{0} 的最长相等前后缀是 {1}，长度 {2}，所以 {3}{4}。",
            part,
            quote(&run.pattern, 0..longest, Tone::Border),
            longest,
            written,
            &adjusted
        ),
    });
    if run.notation.is_refined() {
        parts.words.push(Block::Note(say!(
            lang,
            "`nextval` is made from `next`, so this shows `next`."
                | "`nextval` 由 `next` 得出，所以这里先看 `next`。"
        )));
    }
    if (0..run.entries()).all(|entry| cx.border_at(entry) == 0) {
        parts.words.push(cx.offer(&OPENING, Card::Borders));
    }
    let rows = window(longest.saturating_sub(1), ROWS, prefix.saturating_sub(1));
    parts.diagram = vec![cx.entry_dial(entry), Block::Figure(pairs(cx, entry, rows.clone()))];
    parts.diagram.extend(cx.excerpt(rows.len(), prefix.saturating_sub(1)));
    parts
}

/// Draws the table, in which the reader can pick an entry. Under it, for each `row` in `rows`, draws the
/// prefix and the suffix of length `row + 1`.
fn pairs(cx: &Context, entry: usize, rows: Range<usize>) -> Scene {
    let Context { run, lang, width, .. } = *cx;
    let notation = run.notation.plain;
    let prefix = run.table.prefix_of(entry);
    let longest = run.borders.longest(prefix);
    let grid = Grid::whole(entry, run.entries(), LEFT, PITCHES, width - 16);
    let pitch = if cx.is_narrow() { 20 } else { 28 };
    let columns = (((width - 130) / 2 / pitch).max(2) as usize).min(rows.end.max(3));
    let middle = LEFT + columns as i32 * pitch + 26;
    let description = say!(lang, "Prefixes beside suffixes, length by length" | "各长度的前缀与后缀对照");
    let height = TOP + ROW_STEP * (ROWS.min(run.m() - 1) as i32);
    let mut scene = Scene::new((grid.right() + 16).max(2 * middle - LEFT + 16), height, &description);

    scene.indices(&grid, 8, INDEX, 0..run.entries(), notation.first_index, Some((entry, Tone::I)));
    scene.cells(&grid, CELLS, &run.pattern, 0, &|index| Some(if index < prefix { PLAIN } else { FAINT }));
    scene.overflow(&grid, CELLS, 0..run.m());
    scene.text((Look::LabelEnd, Tone::Muted), LEFT - 14, TABLE, LABEL, notation.array);
    for column in grid.visible() {
        let paint = if column == entry { (Look::Entry, Tone::I) } else { (Look::Mono, Tone::Plain) };
        let value = number(notation.value(&run.borders, column));
        let size = if value.chars().count() as i32 * 12 > grid.pitch { 13 } else { 17 };
        let shape = scene.text(paint, grid.x(column), TABLE, size, &value);
        shape.path = rounded(grid.side(), 26, 5);
        shape.pick = Some(column);
    }
    if !rows.is_empty() {
        scene.label(
            (Look::LabelEnd, Tone::Muted),
            LEFT - 12,
            TOP - 16,
            LABEL,
            &say!(lang, "length" | "长度"),
        );
        scene.label(
            (Look::LabelStart, Tone::Muted),
            LEFT + 2,
            TOP - 16,
            LABEL,
            &say!(lang, "prefix" | "前缀"),
        );
        scene.label(
            (Look::LabelStart, Tone::Muted),
            middle + 28,
            TOP - 16,
            LABEL,
            &say!(lang, "suffix" | "后缀"),
        );
    }
    for (length, y) in rows.map(|row| row + 1).zip((TOP + 14..).step_by(ROW_STEP as usize)) {
        let differing = run.first_difference(prefix, length);
        let paint = |index: usize| match differing {
            _ if index >= length => None,
            Some(at) => Some(if index == at { UNEQUAL } else { PLAIN }),
            None => Some(if length == longest { BORDER } else { EQUAL }),
        };
        let tone = if length == longest { Tone::Border } else { Tone::Muted };
        scene.text((Look::LabelEnd, tone), LEFT - 20, y, LABEL, &length.to_string());
        scene.sign(middle, y, 6, differing.is_none());
        for (left, start) in [(LEFT, 0), (middle + 26, prefix - length)] {
            let first = start + window(differing.unwrap_or(0), columns, length).start;
            let side = Grid { left, pitch, first, columns };
            scene.cells(&side, y, &run.pattern, 0, &|index| paint(index - start));
            scene.overflow(&side, y, start..start + length);
            if length == longest {
                scene.bracket(&side, y + pitch / 2 + 2, start..start + length, -3, Tone::Border);
            }
        }
    }
    scene
}

pub(in crate::explain) fn notations(cx: &Context) -> Parts {
    let Context { run, lang, .. } = *cx;
    let mut parts = Parts::about(say!(
        lang,
        "Textbooks write these borders down in several ways, and Chinese books call most of them “next”. The marked values all describe the same prefix. The two `nextval` tables make the same comparisons in a search. The other tables also agree with each other."
            | "同样的相等前后缀，各教材记法不同，国内教材大多称为 next 数组。标出的几个值对应模式串的同一个前缀。匹配时，两种 `nextval` 的比较过程相同，其余几种也彼此相同。"
    ));
    parts.finding(run.notation.description().definition.prose(lang));
    let entry = cx.entry_with_border();
    let prefix = run.table.prefix_of(entry);
    let cell_width = 24 + 11 * run.m().to_string().len() as i32;
    let extent = Table::Next.len(run.m(), run.find);
    let names_width = if cx.is_narrow() { 110 } else { 260 };
    let columns = window(entry, ((cx.width - names_width) / cell_width).max(3) as usize, extent);
    // The tables start at different indices, so the columns are headed by characters and not by indices.
    let mut rows = vec![pattern_row(run, &columns, lang)];
    // The tables are ordered so that each comes after the one from which it is derived.
    let stage = |notation: &Notation| {
        usize::from(!notation.table.is_inclusive()) + usize::from(notation.is_refined())
    };
    for &notation in (0..3).flat_map(|turn| NOTATIONS.iter().filter(move |notation| stage(notation) == turn))
    {
        let derivation = Prose::of(Tone::Muted, notation.description().derivation.text(lang));
        let head = say!(lang, "{0} {1}" | "{0} {1}", notation.title.text(lang), &derivation);
        let cell = |entry| {
            let tone = if notation.table.prefix_of(entry) == prefix { Tone::Border } else { Tone::Code };
            let exists = entry < notation.table.len(run.m(), run.find);
            exists.then(|| Prose::of(tone, notation.value(&run.borders, entry)))
        };
        rows.push(Row {
            lit: (notation == run.notation).then_some(Tone::Plain),
            ..Row::across(head, &columns, &cell)
        });
    }
    parts.diagram = vec![cx.entry_dial(entry), Block::Table(rows)];
    parts.diagram.extend(cx.excerpt(columns.len(), extent));
    parts
}
