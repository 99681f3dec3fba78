//! Be the algorithm: marking a prediction of a jump or of an entry.

use super::Mark;
use super::flaw::Guess;
use crate::engine::{Event, Trace};
use crate::formats::reader::{self, Unreadable};
use crate::watch::question::Question;
use crate::words::prose::{Lang, say};

impl Question {
    /// A wrong answer is explained without giving the right one away, where that can be done.
    pub fn mark(&self, typed: &str, trace: &Trace, lang: Lang, width: i32) -> Result<Mark, Unreadable> {
        // In `next[3] = 1` or `j = 2`, the answer is the last number.
        let value = *reader::numbers(typed)?.last().ok_or(Unreadable::Empty)?;
        if value == self.answer(trace) {
            return Ok(Mark::new(true, say!(lang, "Right." | "正确。")));
        }
        Ok(Mark::new(false, say!(lang, "Not {0}. Try again." | "不是 {0}，再试一次。", value))
            .with(self.guess(trace, value).explain(false, lang, width)))
    }

    pub(super) fn guess<'a>(&self, trace: &'a Trace, value: i32) -> Guess<'a> {
        match self.after.event.fallback() {
            Some(from) => Guess {
                trace,
                table: self.table,
                prefix: from,
                upper: trace.upper_in(self.after.pass),
                end: self.after.i - usize::from(matches!(self.after.event, Event::Shift { .. })),
                length: value - trace.table.base() as i32,
            },
            None => Guess::at_entry(trace, self.table, self.entry, value),
        }
    }
}
