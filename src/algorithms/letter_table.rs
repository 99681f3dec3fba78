//! A table with an entry for each letter, which Boyer–Moore, Horspool and Sunday use.

use super::guide::{PLAIN_LAYOUT, TableStep};
use super::search::Input;
use super::sight::{Picture, Sight, mark_index};
use crate::drawing::block::{Block, Row};
use crate::drawing::picture::{BORDER, FAINT, INDEX, LABEL, Look, PLAIN, Scene, TITLE, rounded, window};
use crate::drawing::stage::{Layout, name_width};
use crate::engine::Symbol;
use crate::watch::handout::truncation_note;
use crate::words::glyph::{Form, Glyph};
use crate::words::prose::{Lang, Prose, Tone, letter, number, say};

/// The layout while the table is built, in which only the pattern is drawn.
pub const LAYOUT: Layout = Layout { gap: 10, lower: &[], ..PLAIN_LAYOUT };
pub const HEIGHT: i32 = 56;
const PITCH: i32 = 48;
/// The most letters that are printed, and the number of them in one row.
const MOST_PRINTED: usize = 120;
const PRINTED_IN_A_ROW: usize = 15;

pub struct LetterTable {
    pub name: &'static str,
    /// The number of letters at the pattern's start that the table is about.
    pub len: usize,
    /// For each symbol up to the pattern's largest, its last index among those letters, or −1.
    last: Vec<i16>,
    /// The index of each different letter's first occurrence, in rising order.
    firsts: Vec<usize>,
    /// Whether an entry is the letter's distance from the pattern's last letter, rather than its index.
    holds_distances: bool,
}

impl LetterTable {
    /// The table of each letter's last index in the pattern.
    pub fn last_indices(input: &Input) -> Self {
        Self::new("last", &input.needle, false)
    }

    /// The table of each letter's distance from the pattern's last letter, which is itself left out.
    pub fn distances(input: &Input) -> Self {
        Self::new("shift", &input.needle[..input.m() - 1], true)
    }

    fn new(name: &'static str, letters: &[Symbol], holds_distances: bool) -> Self {
        let mut last = vec![-1; letters.iter().max().map_or(0, |&largest| largest as usize + 1)];
        let mut firsts = Vec::new();
        for (index, &symbol) in letters.iter().enumerate() {
            if last[symbol as usize] < 0 {
                firsts.push(index);
            }
            last[symbol as usize] = i16::try_from(index).expect("the limit on patterns is lower");
        }
        Self { name, len: letters.len(), last, firsts, holds_distances }
    }

    /// The last index of `symbol`, or −1.
    pub fn last(&self, symbol: Symbol) -> i32 {
        self.last.get(symbol as usize).map_or(-1, |&index| index.into())
    }

    /// The entry of a letter whose last index is `last`.
    pub fn entry(&self, last: i32) -> i32 {
        if self.holds_distances { self.len as i32 - last } else { last }
    }

    /// The last index of `symbol` among the first `written` letters.
    fn last_among(&self, input: &Input, written: usize, symbol: Symbol) -> Option<usize> {
        input.needle[..written].iter().rposition(|&other| other == symbol)
    }

    /// The step that writes the entry of the pattern's letter `index`.
    pub fn step(&self, input: &Input, index: usize, lang: Lang) -> TableStep {
        let quoted = letter(&input.pattern, index, Tone::Code);
        let value = self.entry(index as i32);
        let written = if self.holds_distances {
            say!(
                lang,
                "{0} is {1} {1|place|places} before the pattern’s last letter, so `shift[{0}] = {1}`."
                    | "{0} 距模式串的末字符 {1} 位，所以 `shift[{0}] = {1}`。",
                quoted,
                value
            )
        } else {
            say!(
                lang,
                "{0} is at index {1}, so `last[{0}] = {1}`." | "{0} 的下标是 {1}，所以 `last[{0}] = {1}`。",
                quoted,
                value
            )
        };
        let replaced = self.last_among(input, index, input.needle[index]).map(|earlier| {
            say!(
                lang,
                "This replaces {0}, because only a letter’s rightmost place counts."
                    | "原来的 {0} 被覆盖，因为只记最靠右的一处。",
                self.entry(earlier as i32)
            )
        });
        let question = say!(
            lang,
            "What does the {0} at index {1} write into `{2}`?" | "下标 {1} 的 {0} 应该在 `{2}` 中记几？",
            quoted,
            index,
            self.name
        );
        TableStep::writing(index, "letter", written.then(lang, replaced.unwrap_or_default()), question)
    }

    /// The pictures of [`Self::step`]: the letter is marked, and then its entry is written.
    pub fn draw_step<'a, T>(&self, sight: &Sight<'a, T>, index: usize) -> Vec<Picture<'a>> {
        let mut snapshot = sight.pattern_rows(None);
        snapshot.upper.paint(index..index + 1, BORDER);
        snapshot.upper.paint_from(self.len, FAINT);
        mark_index(&mut snapshot.upper, index, Tone::I);
        let lit = Some(sight.input.needle[index]);
        let picture =
            |written| Picture { snapshot: snapshot.clone(), under: vec![self.draw(sight, written, lit)] };
        vec![picture(index), picture(index + 1)]
    }

    /// Draws the table after `written` letters, with the entry for `lit` highlighted. If there is no space for
    /// all entries, it shows those around that one.
    pub fn draw<T>(&self, sight: &Sight<T>, written: usize, lit: Option<Symbol>) -> Scene {
        let Sight { input, stage, lang, .. } = *sight;
        let mut scene = Scene::new(stage.width, HEIGHT, &Prose::default());
        let left = if stage.named { stage.grid.left } else { name_width(self.name, LABEL) };
        let middle = HEIGHT / 2 + 3;
        scene.text((Look::LabelEnd, Tone::Muted), left - 18, middle, LABEL, self.name);
        let lit_place = self.firsts.iter().position(|&first| Some(input.needle[first]) == lit);
        let space = ((stage.width - left - 20) / PITCH - 1).max(1) as usize;
        let shown = window(lit_place.unwrap_or(0), space, self.firsts.len());
        let mut cell = |x: i32, head: &str, size: i32, value: Option<i32>, is_lit: bool| {
            let paint = if is_lit { BORDER } else { PLAIN };
            scene.draw(paint, x, middle, rounded(PITCH - 4, HEIGHT - 8, 6));
            scene.text(
                (Look::Mono, if is_lit { Tone::Border } else { Tone::Muted }),
                x,
                middle - 11,
                size,
                head,
            );
            let value = value.map(number).unwrap_or_default();
            scene.text(
                (Look::Mono, Tone::Plain),
                x,
                middle + 11,
                if value.len() > 4 { INDEX } else { TITLE },
                &value,
            );
        };
        let x = |column: usize| left + column as i32 * PITCH + PITCH / 2;
        for place in shown.clone() {
            let first = self.firsts[place];
            let glyph = Glyph::of(&input.pattern.at(first));
            let value =
                self.last_among(input, written, input.needle[first]).map(|last| self.entry(last as i32));
            let size = if glyph.form == Form::CodePoint { 9 } else { TITLE };
            cell(x(place - shown.start), &glyph.text, size, value, lit_place == Some(place));
        }
        let is_continued = shown.end < self.firsts.len();
        let other = x(shown.len()) + if is_continued { 18 } else { 0 };
        let is_other_lit = lit.is_some() && lit_place.is_none();
        cell(other, &say!(lang, "other" | "其他").plain(), 12, Some(self.entry(-1)), is_other_lit);
        for (is_needed, x) in [(shown.start > 0, left - 8), (is_continued, other - PITCH / 2 - 9)] {
            if is_needed {
                scene.text((Look::Label, Tone::Muted), x, middle, LABEL, "…");
            }
        }
        scene
    }

    /// The finished table, as it is printed.
    pub fn blocks(&self, input: &Input, lang: Lang) -> Vec<Block> {
        let column = |&first: &usize| {
            let last = self.last(input.needle[first]);
            (Prose::of(Tone::Code, letter(&input.pattern, first, Tone::Code)), self.entry(last))
        };
        let mut columns: Vec<_> = self.firsts.iter().take(MOST_PRINTED).map(column).collect();
        columns.push((say!(lang, "other" | "其他"), self.entry(-1)));
        let table = |columns: &[(Prose, i32)]| {
            let all = &(0..columns.len());
            Block::Table(vec![
                Row::across(say!(lang, "letter" | "字符"), all, &|at| Some(columns[at].0.clone())),
                Row::across(Prose::of(Tone::Code, self.name), all, &|at| {
                    Some(Prose::of(Tone::Code, columns[at].1))
                }),
            ])
        };
        let tables = columns.chunks(PRINTED_IN_A_ROW).map(table);
        tables.chain(truncation_note(self.firsts.len(), MOST_PRINTED, lang)).collect()
    }
}
