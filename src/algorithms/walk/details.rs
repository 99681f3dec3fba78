//! What the alignments, the handout and Compare get from a [`Walk`].

use std::ops::Range;

use super::{Place, Walk};
use crate::algorithms::guide::Guide;
use crate::algorithms::turn::Moment;
use crate::algorithms::{Record, Totals, programs};
use crate::drawing::block::Block;
use crate::engine::Step;
use crate::watch::listing::{self, Code, Line};
use crate::watch::walkthrough::{Details, PaperRow, Walkthrough};
use crate::words::prose::{Lang, Prose, say, whole};

impl<G: Guide> Details for Walk<G> {
    fn name(&self, lang: Lang) -> &'static str {
        G::ALGORITHM.title().text(lang)
    }

    fn table_name(&self, lang: Lang) -> Option<&'static str> {
        self.guide().table_name(lang)
    }

    fn tables(&self, lang: Lang) -> Vec<Block> {
        let pattern = say!(lang, "Pattern: {0}." | "模式串：{0}。", whole(&self.guide().input().pattern));
        [vec![Block::Text(pattern)], self.guide().tables(lang)].concat()
    }

    fn question(&self, step: Step, lang: Lang) -> Option<Prose> {
        let question = match self.place(step + 1) {
            Place::Table(number) => self.guide().table_step(number, lang).question,
            Place::Turn(_, Moment::Compare(_)) | Place::Idea | Place::Start | Place::End => None,
            Place::Turn(turn, moment) => self.guide().ask(&turn, moment, lang),
        }?;
        Some(self.narrate(self.place(step), false, lang).then(lang, question))
    }

    fn question_from(&self, step: Step) -> Option<Step> {
        let has_question = |&step: &Step| self.question(step, Lang::En).is_some();
        let in_tables = step.until(self.search_step()).find(has_question);
        in_tables.or_else(|| {
            let first = self.0.seek(|counts| counts.steps, step.since(self.search_step()).unwrap_or(0))?;
            let answers = self
                .0
                .turns_from(first.start)
                .flat_map(|turn| turn.attempt.main_moments().map(move |moment| self.step_of(&turn, moment)));
            answers.filter_map(Step::previous).filter(|&asking| asking >= step).find(has_question)
        })
    }

    fn program(&self, code: Code) -> Vec<Line> {
        programs::listing(self.guide(), code)
    }

    fn caveat(&self, code: Code, lang: Lang) -> Prose {
        listing::sample_note(code, self.strings(), lang)
    }

    fn alignment(&self, index: usize, step: Step) -> PaperRow {
        let turn = self.0.seek(|counts| counts.alignments, index).expect("the search has reached it");
        let attempt = turn.attempt;
        let moment = match self.place(step) {
            Place::Turn(now, moment) if now.start == turn.start => moment,
            _ => Moment::Closing,
        };
        PaperRow {
            start: turn.start,
            known: attempt.known,
            equal: attempt.indices(attempt.made(moment).min(attempt.equal)),
            failed: attempt.failed().filter(|_| attempt.is_decided(moment)),
            is_match: attempt.is_match && attempt.is_decided(moment),
            step: self.step_of(&turn, Moment::Opening),
        }
    }

    fn comparison_step(&self, index: usize) -> Option<Step> {
        let turn = self.0.seek(|counts| counts.comparisons, index)?;
        Some(self.step_of(&turn, Moment::Compare(index - turn.before.comparisons)))
    }

    fn match_position(&self, index: usize) -> Option<usize> {
        Some(self.0.seek(|counts| counts.matches, index)?.start)
    }

    fn matches_before(&self, position: usize) -> usize {
        self.0.counts_before(position).matches
    }

    fn position(&self, step: Step) -> usize {
        match self.place(step) {
            Place::Turn(turn, _) => turn.start,
            Place::End if self.is_cut() || self.stops_at_match() => self.0.end.start,
            Place::End => self.guide().input().n(),
            Place::Idea | Place::Table(_) | Place::Start => 0,
        }
    }

    fn step_at(&self, position: usize) -> Step {
        self.0
            .turns_from(position)
            .next()
            .map_or(self.last_step(), |turn| self.step_of(&turn, Moment::Opening))
    }

    fn is_cut(&self) -> bool {
        self.0.is_cut()
    }
}

impl<G: Guide> Record for Walk<G> {
    fn totals(&self) -> Totals {
        let counts = self.0.end.counts;
        Totals {
            comparisons: counts.comparisons,
            table_comparisons: self.table_comparisons(self.last_step()),
            alignments: counts.alignments,
            tried: counts.tried,
            slides: counts.alignments - usize::from(self.stops_at_match()),
            distance: self.0.end.start,
            is_cut: self.is_cut(),
        }
    }

    fn comparisons_before(&self, start: usize) -> Option<usize> {
        (!self.is_cut() || start <= self.0.end.start).then(|| self.0.counts_before(start).comparisons)
    }

    fn compared(&self, start: usize) -> Range<usize> {
        let turn = self.0.turns_from(start).next().filter(|turn| turn.start == start);
        turn.map_or(0..0, |turn| turn.compared(Moment::Closing))
    }
}
