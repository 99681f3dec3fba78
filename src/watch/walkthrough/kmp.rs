//! KMP as a walkthrough. Each method only finds a step's frame, and passes it to the module that does the work.

use std::sync::Arc;

use super::{Details, PaperRow, Strings, Walkthrough};
use crate::drawing::block::{Block, Direction};
use crate::drawing::picture::Scene;
use crate::drawing::stage::{Space, Stage};
use crate::engine::{Pass, Step};
use crate::watch::hooks::Hooks;
use crate::watch::listing::{self, Code, Line, Spotlight};
use crate::watch::notation::BORDER;
use crate::watch::question::Question;
use crate::watch::snapshots::{Answers, Showing, Window};
use crate::watch::table_rows::{Entries, MOST_ENTRIES, ruled};
use crate::watch::{Run, handout, narration};
use crate::words::keyed::Keyed;
use crate::words::prose::{Lang, Prose, say, whole};

pub struct Kmp(pub Arc<Run>);

impl Walkthrough for Kmp {
    fn strings(&self) -> Strings<'_> {
        self.0.strings()
    }

    fn last_step(&self) -> Step {
        self.0.last_step()
    }

    fn search_step(&self) -> Step {
        self.0.search_step()
    }

    fn hooks(&self, step: Step) -> Hooks {
        Hooks::at(&self.0, &self.0.frame(step))
    }

    fn window(&self, step: Step, space: Space) -> Window {
        Window::new(&self.0, &self.0.frame(step), space)
    }

    fn scene(&self, step: Step, stage: Stage, is_asking: bool, lang: Lang) -> Scene {
        let answers = if is_asking { Answers::Hidden } else { Answers::Given };
        Showing { run: &self.0, frame: self.0.frame(step), lang, answers, stage }.draw()
    }

    fn sentence(&self, step: Step, lang: Lang) -> Prose {
        narration::narrate(&self.0, &self.0.frame(step), lang)
    }

    fn counters(&self, step: Step, lang: Lang) -> Prose {
        narration::counters(&self.0.frame(step), lang)
    }

    fn landmark(&self, step: Step, direction: Direction) -> Option<Step> {
        match direction {
            Direction::Forward => self.0.landmark_after(step),
            Direction::Back => self.0.landmark_before(step),
        }
    }

    fn jumps(&self) -> usize {
        let in_table = self.0.building().iter().filter(|frame| frame.event.fallback().is_some());
        in_table.count() + self.0.fallbacks_by(self.0.last_step())
    }

    fn match_step(&self, index: usize) -> Option<Step> {
        self.0.match_step(index)
    }

    fn languages(&self) -> &'static [Code] {
        Code::ALL
    }

    fn pseudocode(&self) -> Vec<Line> {
        listing::listing(Code::Pseudo, listing::PSEUDOCODE, &self.0)
    }

    fn spotlights(&self, lines: &[Line], code: Code, step: Step) -> Vec<Option<Spotlight>> {
        listing::spotlights(lines, code, &self.0, &self.0.frame(step))
    }

    fn has_caveat(&self, code: Code) -> bool {
        code != Code::Pseudo || listing::has_one_pass(&self.0)
    }

    fn has_proof(&self, step: Step) -> bool {
        let frame = self.0.frame(step);
        frame.pass == Pass::Search && frame.event.fallback().is_some()
    }
}

impl Details for Kmp {
    fn name(&self, _: Lang) -> &'static str {
        "KMP"
    }

    fn table_name(&self, _: Lang) -> Option<&'static str> {
        Some(self.0.notation.array)
    }

    fn tables(&self, lang: Lang) -> Vec<Block> {
        let run = &self.0;
        let definition = say!(lang, "Pattern: {0}." | "模式串：{0}。", whole(&run.pattern))
            .then(lang, BORDER.prose(lang))
            .then(lang, run.notation.description().definition.prose(lang));
        let mut blocks = vec![Block::Text(definition)];
        blocks.extend(ruled(run, Entries::Filled, lang));
        blocks.extend(handout::truncation_note(run.entries(), MOST_ENTRIES, lang));
        blocks
    }

    fn question(&self, step: Step, lang: Lang) -> Option<Prose> {
        Some(Question::at(&self.0, step)?.ask(&self.0, lang))
    }

    fn question_from(&self, step: Step) -> Option<Step> {
        Some(Question::first_from(&self.0, step)?.before.step)
    }

    fn program(&self, code: Code) -> Vec<Line> {
        listing::listing(code, listing::template(code), &self.0)
    }

    fn caveat(&self, code: Code, lang: Lang) -> Prose {
        listing::caveat(code, &self.0, lang)
    }

    fn alignment(&self, index: usize, step: Step) -> PaperRow {
        self.0.alignment(index, &self.0.frame(step)).into()
    }

    fn comparison_step(&self, index: usize) -> Option<Step> {
        self.0.comparison_step(index)
    }

    fn match_position(&self, index: usize) -> Option<usize> {
        self.0.match_position(index)
    }

    fn matches_before(&self, position: usize) -> usize {
        self.0.matches_before(position)
    }

    fn position(&self, step: Step) -> usize {
        self.0.position(&self.0.frame(step))
    }

    fn step_at(&self, position: usize) -> Step {
        self.0.step_at(position)
    }
}
