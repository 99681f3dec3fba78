//! The walkthrough of any algorithm that has a [`Guide`].
//!
//! Its steps are: the idea, the steps of the tables, the start of the search, the steps of each turn, and the
//! end. An algorithm without tables begins at the start of the search.

mod details;
mod pictures;
mod sentences;

use std::sync::Arc;

use super::guide::Guide;
use super::search::Search;
use super::turn::{Closing, Moment, Turn};
use super::{Record, programs};
use crate::drawing::block::Direction;
use crate::drawing::picture::Scene;
use crate::drawing::stage::{Space, Stage};
use crate::engine::Step;
use crate::watch::hooks::Hooks;
use crate::watch::listing::{Code, Line, Spotlight};
use crate::watch::snapshots::Window;
use crate::watch::walkthrough::{Strings, Walkthrough};
use crate::words::prose::{Lang, Prose, Tone};

pub struct Walk<G: Guide>(Search<G>);

/// What a step is.
#[derive(Clone, Copy)]
enum Place<T> {
    Idea,
    Table(usize),
    Start,
    Turn(Turn<T>, Moment),
    End,
}

pub fn record(guide: impl Guide) -> Arc<dyn Record> {
    Arc::new(Walk(Search::run(guide)))
}

impl<G: Guide> Walk<G> {
    fn guide(&self) -> &G {
        &self.0.matcher
    }

    fn has_text(&self) -> bool {
        self.guide().input().n() > 0
    }

    fn place(&self, step: Step) -> Place<G::Memory> {
        match step.since(self.search_step()) {
            _ if step >= self.last_step() => Place::End,
            None => step.number().checked_sub(1).map_or(Place::Idea, Place::Table),
            Some(0) => Place::Start,
            Some(number) => {
                let turn = self.0.seek(|counts| counts.steps, number - 1).expect("it is before the end");
                Place::Turn(turn, turn.attempt.moment(number - 1 - turn.before.steps))
            }
        }
    }

    fn step_of(&self, turn: &Turn<G::Memory>, moment: Moment) -> Step {
        self.search_step() + 1 + turn.before.steps + turn.attempt.offset(moment)
    }

    /// The comparisons that the tables have needed by `step`.
    fn table_comparisons(&self, step: Step) -> usize {
        let last = step.number().min(self.guide().table_steps()).checked_sub(1);
        last.map_or(0, |number| self.guide().table_step(number, Lang::En).comparisons)
    }

    /// The match of a turn, and its end. A turn that compares nothing has no landmarks.
    fn landmarks(&self, turn: Turn<G::Memory>) -> Vec<Step> {
        let moments = [turn.attempt.is_match.then_some(Moment::Found), Some(turn.attempt.last_moment())];
        let moments = moments.into_iter().flatten().filter(|_| turn.attempt.comparisons() > 0);
        moments.map(|moment| self.step_of(&turn, moment)).collect()
    }

    /// The name of the listing's lines that are current at `step`, and their colour.
    fn current_lines(&self, step: Step) -> (&'static str, Tone) {
        match self.place(step) {
            Place::Idea => ("build", Tone::Plain),
            Place::Table(number) => (self.guide().table_step(number, Lang::En).lines, Tone::I),
            Place::Start => ("search", Tone::Plain),
            Place::Turn(_, Moment::Opening) => ("look", Tone::I),
            Place::Turn(turn, Moment::Compare(number)) => {
                ("compare", if number < turn.attempt.equal { Tone::Equal } else { Tone::Unequal })
            }
            Place::Turn(_, Moment::Found) => ("found", Tone::Equal),
            Place::Turn(turn, Moment::Closing) => {
                (if turn.attempt.is_match { "resume" } else { "slide" }, Tone::Border)
            }
            Place::End if self.stops_at_match() => ("found", Tone::Plain),
            Place::End => ("end", Tone::Plain),
        }
    }

    fn stops_at_match(&self) -> bool {
        self.0.last_turn().is_some_and(|turn| turn.attempt.slide == 0)
    }
}

impl<G: Guide> Walkthrough for Walk<G> {
    fn strings(&self) -> Strings<'_> {
        let input = self.guide().input();
        Strings { text: &input.text, pattern: &input.pattern, find: input.find, first_index: 0 }
    }

    fn last_step(&self) -> Step {
        self.search_step() + if self.has_text() { self.0.end.counts.steps + 1 } else { 0 }
    }

    fn search_step(&self) -> Step {
        let has_tables = self.guide().table_name(Lang::En).is_some();
        Step::new(self.guide().table_steps() + usize::from(has_tables))
    }

    fn hooks(&self, step: Step) -> Hooks {
        let (guide, input) = (self.guide(), self.guide().input());
        let is_searching = self.has_text() && step >= self.search_step();
        let hooks = Hooks {
            step: step.min(self.last_step()).number(),
            last_step: self.last_step().number(),
            phase: if is_searching { "search" } else { "table" },
            event: "start",
            n: input.n(),
            m: input.m(),
            ..Hooks::default()
        };
        let at = |turn: Turn<G::Memory>, moment| {
            let Turn { attempt, before, .. } = turn;
            let j = attempt.made(moment).checked_sub(1).map_or(0, |number| attempt.index(number));
            Hooks {
                i: turn.start + j,
                j,
                alignment: guide.drawn_start(&turn, moment),
                hash: guide.hash(turn.memory),
                comparisons: before.comparisons + attempt.made(moment),
                matches: before.matches + usize::from(attempt.is_match && moment >= Moment::Found),
                alignments: before.alignments + 1,
                ..hooks
            }
        };
        match self.place(step) {
            Place::Idea => hooks,
            Place::Table(number) => {
                let step = guide.table_step(number, Lang::En);
                let (event, j) = step.compared.map_or(("fill", 0), |(j, _)| ("compare", j));
                Hooks { event, i: step.index, j, ..hooks }
            }
            Place::Start => {
                Hooks { hash: self.0.turns_from(0).next().and_then(|it| guide.hash(it.memory)), ..hooks }
            }
            Place::Turn(turn, moment) => {
                let event = match moment {
                    Moment::Opening => "look",
                    Moment::Compare(_) => "compare",
                    Moment::Found => "found",
                    Moment::Closing if turn.attempt.closing == Some(Closing::Entry) => "fill",
                    Moment::Closing => "shift",
                };
                Hooks { event, ..at(turn, moment) }
            }
            Place::End => {
                Hooks { event: "done", ..self.0.last_turn().map_or(hooks, |turn| at(turn, Moment::Closing)) }
            }
        }
    }

    fn window(&self, step: Step, space: Space) -> Window {
        self.choose_window(self.place(step), space)
    }

    fn scene(&self, step: Step, stage: Stage, is_asking: bool, lang: Lang) -> Scene {
        self.draw(step, stage, is_asking, lang)
    }

    fn sentence(&self, step: Step, lang: Lang) -> Prose {
        self.narrate(self.place(step), true, lang)
    }

    fn counters(&self, step: Step, lang: Lang) -> Prose {
        sentences::counters(self.table_comparisons(step), self.hooks(step).comparisons, lang)
    }

    fn landmark(&self, step: Step, direction: Direction) -> Option<Step> {
        let made = self.hooks(step).comparisons;
        // The landmark belongs to the turn of the latest comparison, or to a neighbour that compares something.
        let latest = made.checked_sub(1).and_then(|index| self.0.seek(|counts| counts.comparisons, index));
        let tried = latest.map_or(0, |turn| turn.before.tried);
        let near = (tried.saturating_sub(1)..tried + 2)
            .filter_map(|index| self.0.seek(|counts| counts.tried, index));
        let mut landmarks = near.flat_map(|turn| self.landmarks(turn));
        match direction {
            Direction::Forward => landmarks.find(|&landmark| landmark > step),
            Direction::Back => landmarks.rfind(|&landmark| landmark < step),
        }
    }

    fn jumps(&self) -> usize {
        self.0.end.counts.tried
    }

    fn match_step(&self, index: usize) -> Option<Step> {
        Some(self.step_of(&self.0.seek(|counts| counts.matches, index)?, Moment::Found))
    }

    fn languages(&self) -> &'static [Code] {
        programs::LANGUAGES
    }

    fn pseudocode(&self) -> Vec<Line> {
        programs::listing(self.guide(), Code::Pseudo)
    }

    fn spotlights(&self, lines: &[Line], _: Code, step: Step) -> Vec<Option<Spotlight>> {
        let (now, tone) = self.current_lines(step);
        let spotlight =
            |line: &Line| line.is_current_at(now).then(|| Spotlight { tone, values: String::new() });
        lines.iter().map(spotlight).collect()
    }
}
