//! Chooses the visible columns at a step, and puts the guide's pictures in order.

use std::ops::Range;

use super::{Place, Walk};
use crate::algorithms::guide::{Guide, Phase};
use crate::algorithms::sight::{Picture, Sight};
use crate::algorithms::turn::Moment;
use crate::drawing::motion::Pace;
use crate::drawing::picture::{EQUAL, FAINT, Scene, TITLE, window};
use crate::drawing::snapshot::{FROM_THE_TOP, Snapshot};
use crate::drawing::stage::{Needs, Space, Stage, name_width};
use crate::engine::Step;
use crate::watch::snapshots::Window;
use crate::watch::walkthrough::Walkthrough;
use crate::words::prose::{Lang, Prose, say, whole};

impl<G: Guide> Walk<G> {
    /// The first step shows the text too, so it is laid out like the search.
    fn phase(&self, place: Place<G::Memory>) -> Phase {
        if matches!(place, Place::Table(_)) || !self.has_text() { Phase::Table } else { Phase::Search }
    }

    pub(super) fn choose_window(&self, place: Place<G::Memory>, space: Space) -> Window {
        let (guide, input, phase) = (self.guide(), self.guide().input(), self.phase(place));
        let (layout, under) = guide.layout(phase);
        let all = if phase == Phase::Table { input.m() } else { input.n().max(input.m()) };
        let needs = Needs { columns: all, wanted: all, names: name_width("pattern", TITLE) };
        let stage = Stage::fit(layout, needs, Space { height: space.height - under, ..space });
        let (extent, focus) = self.focus(place);
        let columns = stage.grid.columns;
        let home = match columns.checked_sub(extent.len()) {
            Some(spare) => extent.start.saturating_sub(spare / 2),
            None => window(focus, columns, all).start,
        };
        let last = all.saturating_sub(columns);
        Window::scrollable(stage, home.min(last), last)
    }

    /// The columns that should be visible, and the one that matters most if they cannot all be.
    fn focus(&self, place: Place<G::Memory>) -> (Range<usize>, usize) {
        let (turn, moment) = match place {
            Place::Turn(turn, moment) => (turn, moment),
            Place::End => match self.0.last_turn() {
                Some(turn) => (turn, Moment::Closing),
                None => return (0..0, 0),
            },
            Place::Table(number) => {
                return (0..self.guide().input().m(), self.guide().table_step(number, Lang::En).index);
            }
            Place::Idea | Place::Start => return (0..0, 0),
        };
        let latest = turn.attempt.made(moment).saturating_sub(1);
        (self.guide().extent(&turn), turn.start + turn.attempt.index(latest))
    }

    fn sight(&self, place: Place<G::Memory>, stage: Stage, lang: Lang) -> Sight<'_, G::Memory> {
        let (input, visible) = (self.guide().input(), stage.grid.visible());
        let end = match place {
            Place::Turn(turn, _) => turn.start.min(visible.end),
            Place::End => visible.end,
            Place::Idea | Place::Table(_) | Place::Start => 0,
        };
        let turns = self.0.turns_from(visible.start.saturating_sub(input.m()));
        Sight { input, stage, lang, past: turns.take_while(|turn| turn.start < end).collect() }
    }

    fn keyframes<'a>(
        &'a self,
        sight: &Sight<'a, G::Memory>,
        place: Place<G::Memory>,
        is_asking: bool,
    ) -> Vec<(Picture<'a>, Pace)> {
        let guide = self.guide();
        let pictures = match place {
            Place::Idea if self.has_text() => vec![guide.still(sight, 0, Phase::Table)],
            Place::Start => vec![guide.still(sight, 0, Phase::Search)],
            Place::End if self.has_text() => vec![self.outcome(sight)],
            Place::Idea | Place::End => vec![self.without_text(sight, matches!(place, Place::End))],
            Place::Table(number) => guide.draw_table_step(sight, number),
            Place::Turn(turn, Moment::Closing) => {
                let cause = turn.attempt.moment(turn.attempt.steps() - 2);
                let draw = |moment| guide.draw(sight, &turn, moment, true);
                return vec![(draw(cause), Pace::Glance), (draw(Moment::Closing), Pace::Slide)];
            }
            Place::Turn(turn, moment) => {
                let has_reason = moment == Moment::Opening || !is_asking && turn.attempt.is_decided(moment);
                let with_reason = has_reason.then(|| guide.draw(sight, &turn, moment, true));
                [guide.draw(sight, &turn, moment, false)].into_iter().chain(with_reason).collect()
            }
        };
        let last = pictures.len() - 1;
        let pace = |index| if index < last { Pace::Hold } else { Pace::Move };
        pictures.into_iter().enumerate().map(|(index, picture)| (picture, pace(index))).collect()
    }

    /// The picture of a run that has no text: its table before the first step, or after the last.
    fn without_text<'a>(&'a self, sight: &Sight<'a, G::Memory>, is_end: bool) -> Picture<'a> {
        let Some(last) = self.guide().table_steps().checked_sub(1) else {
            return sight.pattern_rows(None).into();
        };
        let mut pictures = self.guide().draw_table_step(sight, if is_end { last } else { 0 });
        pictures.swap_remove(if is_end { pictures.len() - 1 } else { 0 })
    }

    /// The picture at the end, with the matches highlighted.
    fn outcome<'a>(&'a self, sight: &Sight<'a, G::Memory>) -> Picture<'a> {
        let start = self.0.last_turn().map_or(0, |turn| self.guide().drawn_start(&turn, Moment::Closing));
        let mut picture = self.guide().still(sight, start, Phase::Search);
        for turn in sight.past.iter().filter(|turn| turn.attempt.is_match) {
            picture.snapshot.upper.paint(turn.start..turn.start + sight.input.m(), EQUAL);
        }
        picture.snapshot.pattern().paint_from(0, if self.stops_at_match() { EQUAL } else { FAINT });
        picture
    }

    pub(super) fn draw(&self, step: Step, stage: Stage, is_asking: bool, lang: Lang) -> Scene {
        let place = self.place(step);
        let description = self.describe(step, lang);
        let draw = |(Picture { snapshot, under }, pace)| {
            let rows = stage.draw(&Snapshot { legend: FROM_THE_TOP.text(lang), ..snapshot }, &description);
            (Scene::stacked([vec![rows], under].concat(), &description), pace)
        };
        let keyframes = with_late_arrow(self.keyframes(&self.sight(place, stage, lang), place, is_asking));
        let position = step.number() as u64;
        let scene = Scene::played(position, keyframes.into_iter().map(draw).collect());
        // The phases have different layouts, so the change between them is not animated.
        if matches!(place, Place::Table(0) | Place::Start) { scene.cut_to(position) } else { scene }
    }

    /// Describes the stage for screen readers.
    fn describe(&self, step: Step, lang: Lang) -> Prose {
        let (input, place) = (self.guide().input(), self.place(step));
        let rows = match self.phase(place) {
            Phase::Table => say!(lang, "The pattern is {0}." | "模式串是 {0}。", whole(&input.pattern)),
            Phase::Search => say!(
                lang,
                "The pattern {0} is under the text {1}, from position {2}."
                    | "模式串 {0} 对齐在主串 {1} 的位置 {2}。",
                whole(&input.pattern),
                whole(&input.text),
                self.hooks(step).alignment
            ),
        };
        rows.then(lang, self.narrate(place, false, lang))
    }
}

/// Lets the pattern finish its slide before the arrow appears, because they would overlap on the way.
fn with_late_arrow(mut keyframes: Vec<(Picture, Pace)>) -> Vec<(Picture, Pace)> {
    let (last, pace) = keyframes.last_mut().expect("a step has a picture");
    let finished = last.clone();
    if last.snapshot.pattern().slide.take().is_some() {
        *pace = Pace::Slide;
        keyframes.push((finished, Pace::Glance));
    }
    keyframes
}
