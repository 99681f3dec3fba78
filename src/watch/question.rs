//! The moments at which a class or a learner is asked what comes next.

use super::notation::Notation;
use crate::engine::{Event, Frame, Pass, Step};
use crate::watch::Run;
use crate::watch::narration::{narrate, observation};
use crate::words::prose::{Lang, Prose, say};

/// A question about the next step, which is a jump or writes an entry. With `nextval`, it may be a shift
/// instead of a jump.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Question {
    /// The frame on screen while the question is open.
    pub before: Frame,
    /// The frame that gives the answer.
    pub after: Frame,
    /// The table that is about to be read or written.
    pub notation: &'static Notation,
    /// The entry that is about to be read or written.
    pub entry: usize,
}

impl Question {
    /// The question that the step after `step` answers, if there is one.
    pub fn at(run: &Run, step: Step) -> Option<Self> {
        let after = run.frame(step + 1);
        let notation = run.notation_in(after.pass);
        let entry = match after.event {
            Event::Fill { entry, .. } => entry,
            event => run.table.entry_for(event.fallback()?)?,
        };
        Some(Self { before: run.frame(step), after, notation, entry })
    }

    /// The first question at or after `step`.
    pub fn first_from(run: &Run, step: Step) -> Option<Self> {
        let building = step.until(run.search_step()).find_map(|step| Self::at(run, step));
        building.or_else(|| Self::at(run, run.fallback_after(step)?.previous()?))
    }

    /// The last question before `step`.
    pub fn last_before(run: &Run, step: Step) -> Option<Self> {
        let earlier = |from| Self::first_from(run, Step::new(from)).filter(|found| found.before.step < step);
        // `earlier` succeeds from every step up to that question and from none after it, so use a binary
        // search.
        let (mut low, mut high) = (0, step.number());
        while high - low > 1 {
            let middle = low.midpoint(high);
            if earlier(middle).is_some() { low = middle } else { high = middle }
        }
        earlier(low)
    }

    pub fn is_about(&self, notation: &Notation, entry: usize) -> bool {
        self.notation == notation && self.entry == entry
    }

    fn is_jump(&self) -> bool {
        self.after.event.fallback().is_some()
    }

    /// The correct answer, in the notation's numbering.
    pub fn answer(&self, run: &Run) -> i32 {
        if matches!(self.after.event, Event::Jump { .. }) {
            self.notation.pointer(self.after.j)
        } else {
            self.notation.value(&run.borders, self.entry)
        }
    }

    pub fn ask(&self, run: &Run, lang: Lang) -> Prose {
        let situation = match self.before.event {
            Event::Found => say!(lang, "A match is complete." | "找到一处匹配。"),
            // This step is the answer to the previous question, so keep its explanation.
            Event::Fill { .. } => narrate(run, &self.before, lang),
            _ => observation(run, &self.before, lang),
        };
        let question = if !self.is_jump() {
            self.ask_for_entry(run, lang)
        } else if self.notation.is_refined() && self.before.event != Event::Found {
            say!(
                lang,
                "Where does `j` jump to ({0} if nowhere)?" | "`j` 应该回退到哪里（无处可退记 {0}）？",
                self.notation.nowhere()
            )
        } else {
            say!(lang, "Where does `j` jump to?" | "`j` 应该回退到哪里？")
        };
        run.with_pointer_names(self.after.pass, situation.then(lang, question))
    }

    /// With `nextval` there are two tables, so the question says which one is being written.
    fn ask_for_entry(&self, run: &Run, lang: Lang) -> Prose {
        let entry = &self.notation.entry_name(self.entry);
        match (self.after.pass, self.entry) {
            (Pass::Borders, 0) if run.notation.is_refined() => say!(
                lang,
                "`nextval` is made from `next`, so the first pass builds `next`. What is {0}?"
                    | "`nextval` 由 `next` 得出，所以第一遍先求 `next` 数组。{0} 的值是多少？",
                entry
            ),
            (Pass::Borders, _) if run.notation.is_refined() => say!(
                lang,
                "We need `next` before `nextval`: what is {0}?"
                    | "求 `nextval` 要先求 `next`：{0} 的值是多少？",
                entry
            ),
            (Pass::Refine, 0) => say!(lang, "Second pass: what is {0}?" | "第二遍：{0} 的值是多少？", entry),
            _ => say!(lang, "What is {0}?" | "{0} 的值是多少？", entry),
        }
    }
}
