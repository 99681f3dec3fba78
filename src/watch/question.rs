//! The moments at which a class or a learner is asked what comes next.

use crate::engine::{Event, Frame, Table, Trace};
use crate::watch::narration::observation;
use crate::words::prose::{Lang, Prose, say};

/// A jump or a table fill that is one step away. With `nextval`, the jump may turn out to be a shift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Question {
    /// The frame on screen while the question is open.
    pub before: Frame,
    /// The frame that gives the answer.
    pub after: Frame,
    /// The table that is about to be read or written.
    pub table: Table,
    /// The entry that is about to be read or written.
    pub entry: usize,
}

impl Question {
    /// The question that the step after `step` answers, if there is one.
    pub fn at(trace: &Trace, step: usize) -> Option<Self> {
        let after = trace.frame(step + 1);
        let table = trace.table_in(after.pass);
        let entry = match after.event {
            Event::Fill { entry, .. } => entry,
            event => table.entry_for(event.fallback()?)?,
        };
        Some(Self { before: trace.frame(step), after, table, entry })
    }

    /// The first question at or after `step`.
    pub fn from(trace: &Trace, step: usize) -> Option<Self> {
        let building = (step..trace.search_step()).find_map(|step| Self::at(trace, step));
        building.or_else(|| Self::at(trace, trace.fallback_after(step)? - 1))
    }

    fn is_jump(&self) -> bool {
        self.after.event.fallback().is_some()
    }

    /// The number to say, as the table counts.
    pub fn answer(&self, trace: &Trace) -> i32 {
        if matches!(self.after.event, Event::Jump { .. }) {
            trace.shown(self.after.j) as i32
        } else {
            self.table.value(&trace.borders, self.entry)
        }
    }

    pub fn ask(&self, trace: &Trace, lang: Lang) -> Prose {
        let situation = match self.before.event {
            Event::Found => say!(lang, "A match is complete." | "找到一处匹配。"),
            _ => observation(trace, &self.before, lang),
        };
        situation.then(
            lang,
            if self.is_jump() && self.table.is_refined() {
                say!(
                    lang,
                    "Where does `j` jump to ({0} if nowhere)?" | "`j` 应该回退到哪里（无处可退记 {0}）？",
                    self.table.offset() - 1
                )
            } else if self.is_jump() {
                say!(lang, "Where does `j` jump to?" | "`j` 应该回退到哪里？")
            } else {
                say!(lang, "What is {0}?" | "{0} 应该填几？", &self.table.entry_name(self.entry))
            },
        )
    }
}
