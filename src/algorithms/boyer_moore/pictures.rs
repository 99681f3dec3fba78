//! What Boyer–Moore draws besides the bad letter: the good-suffix table, the period, and the two proposed slides.

use super::BoyerMoore;
use crate::algorithms::Rule;
use crate::algorithms::deciding_letter::DecidingLetter;
use crate::algorithms::guide::{PLAIN_LAYOUT, Phase};
use crate::algorithms::letter_table;
use crate::algorithms::sight::{Picture, Sight, join};
use crate::algorithms::turn::{Moment, Turn};
use crate::drawing::picture::{EQUAL, LABEL, Look, Scene, UNEQUAL, text_width};
use crate::drawing::snapshot::{Entry, TableRow};
use crate::drawing::stage::{Band, Layout};
use crate::words::prose::{Prose, Tone, say};

/// The height of each of the two arrows that show the proposed slides.
const ARROW: i32 = 18;

impl BoyerMoore {
    pub(super) fn layout_in(&self, phase: Phase) -> (Layout, i32) {
        let with_copy = Layout { lower: &[Band::Cells], ..PLAIN_LAYOUT };
        let layout = match (phase, self.rule) {
            (Phase::Table, Rule::Last) => letter_table::LAYOUT,
            (Phase::Table, Rule::Galil) => with_copy,
            (Phase::Table, Rule::Strong) => {
                Layout { upper: &[Band::Ruler, Band::Table, Band::Cells], ..with_copy }
            }
            (Phase::Search, Rule::Strong) => {
                Layout { lower: &[Band::Cells, Band::Table, Band::Ruler], ..PLAIN_LAYOUT }
            }
            (Phase::Search, _) => PLAIN_LAYOUT,
        };
        let has_arrows = (phase, self.rule) == (Phase::Search, Rule::Strong);
        (layout, letter_table::HEIGHT + if has_arrows { 2 * ARROW } else { 0 })
    }

    /// The good-suffix table at column `start`, with the entries from `first_written` on. It is absent under the
    /// other rules.
    fn suffix_row<'a>(
        &self,
        sight: &Sight<'a, usize>,
        start: usize,
        first_written: usize,
        lit: Option<usize>,
    ) -> Option<TableRow<'a>> {
        let entry = |j: usize| match self.good_suffix[j] as i32 {
            _ if j < first_written => Entry::Blank,
            slide if lit == Some(j) => Entry::Lit(slide, Tone::Border),
            slide => Entry::Value(slide),
        };
        (self.rule == Rule::Strong)
            .then(|| TableRow { is_final: true, ..sight.table("gs", (start, self.input.m()), entry) })
    }

    pub(super) fn draw_building<'a>(&self, sight: &Sight<'a, usize>, number: usize) -> Vec<Picture<'a>> {
        let m = self.input.m();
        if number < m {
            let mut pictures = self.table.draw_step(sight, number);
            for picture in &mut pictures {
                picture.snapshot.upper.tables.extend(self.suffix_row(sight, 0, m, None));
            }
            return pictures;
        }
        let failed = (self.rule == Rule::Strong).then(|| self.suffix_entry(number));
        let matched = failed.map_or(0, |j| j + 1);
        let picture = |slide: usize| {
            let mut snapshot = sight.pattern_rows(Some(slide));
            snapshot.pattern().ruler = None;
            snapshot.upper.paint_from(matched, EQUAL);
            snapshot.upper.paint(failed.map_or(0..0, |j| j..j + 1), UNEQUAL);
            if slide > 0 {
                snapshot.pattern().paint(matched.saturating_sub(slide)..m - slide, EQUAL);
                sight.mark_slide(&mut snapshot, slide);
            }
            let first_written = if slide > 0 { failed.unwrap_or(0) } else { matched };
            snapshot.upper.tables.extend(self.suffix_row(sight, 0, first_written, failed));
            Picture { snapshot, under: vec![self.table.draw(sight, m, None)] }
        };
        vec![picture(0), picture(failed.map_or(self.period, |j| self.good_suffix[j]))]
    }

    fn bad_letter(&self) -> DecidingLetter<'_, usize> {
        DecidingLetter { table: &self.table, position: &|turn| Some(turn.start + turn.attempt.failed()?) }
    }

    pub(super) fn draw_still<'a>(&self, sight: &Sight<'a, usize>, start: usize, phase: Phase) -> Picture<'a> {
        let mut picture = self.bad_letter().still(sight, start, phase);
        let first_written = if phase == Phase::Table { self.input.m() } else { 0 };
        picture.snapshot.pattern().tables.extend(self.suffix_row(sight, start, first_written, None));
        self.add_proposals(&mut picture, sight, None);
        picture
    }

    pub(super) fn draw_searching<'a>(
        &self,
        sight: &Sight<'a, usize>,
        turn: &Turn<usize>,
        moment: Moment,
        shows_reason: bool,
    ) -> Picture<'a> {
        let (m, slide) = (self.input.m(), turn.attempt.slide);
        let mut picture = self.bad_letter().draw(sight, turn, moment, shows_reason);
        let failed = turn.attempt.failed().filter(|_| shows_reason && turn.attempt.is_decided(moment));
        let snapshot = &mut picture.snapshot;
        snapshot.pattern().tables.extend(self.suffix_row(sight, turn.start_at(moment), 0, failed));
        if moment == Moment::Closing {
            match failed {
                None if self.rule != Rule::Last => join(snapshot, 0..m - slide, Prose::default()),
                Some(j) if self.good_suffix.get(j) == Some(&slide) => {
                    snapshot.paint_pairs((j + 1).saturating_sub(slide)..m - slide, EQUAL);
                }
                _ => {}
            }
        }
        self.add_proposals(&mut picture, sight, failed.map(|j| (turn.start, j)));
        picture
    }

    /// Under the strong rule, draws the two slides for a `mismatch`, which is an alignment and an index.
    fn add_proposals(&self, picture: &mut Picture, sight: &Sight<usize>, mismatch: Option<(usize, usize)>) {
        if self.rule != Rule::Strong {
            return;
        }
        let Sight { stage, lang, .. } = *sight;
        let mut scene = Scene::new(stage.width, 2 * ARROW, &Prose::default());
        if let Some((start, j)) = mismatch {
            let (by_letter, by_suffix) = (self.bad_letter_slide(start, j), self.good_suffix[j] as i32);
            let proposals = [
                (by_letter, say!(lang, "bad letter: {0}" | "坏字符：{0}", by_letter)),
                (by_suffix, say!(lang, "good suffix: {0}" | "好后缀：{0}", by_suffix)),
            ];
            let grid = stage.grid;
            let edge = |column: usize| grid.x(column.clamp(grid.first, grid.visible().end)) - grid.pitch / 2;
            for (y, (slide, label)) in [ARROW / 2, ARROW * 3 / 2].into_iter().zip(proposals) {
                let tone = if slide == by_letter.max(by_suffix) { Tone::Border } else { Tone::Muted };
                let width = text_width(&label.plain(), LABEL) + 6;
                let (from, to) = (edge(start), edge(start + slide.max(0) as usize));
                let (look, x, to) = match to {
                    _ if to + width <= stage.width => (Look::LabelStart, to + 6, to),
                    _ if from >= width => (Look::LabelEnd, from - 6, to),
                    _ => (Look::LabelStart, stage.width - width + 6, stage.width - width),
                };
                if to > from {
                    scene.draw((Look::Line, tone), from, y, format!("M0 0H{}m-7-5l7 5-7 5", to - from));
                }
                scene.label((look, tone), x, y, LABEL, &label);
            }
        }
        picture.under.insert(0, scene);
    }
}
