//! Be the algorithm: marking a prediction of a jump or of an entry.

use super::Mark;
use super::guess::Guess;
use crate::engine::Event;
use crate::formats::reader::{self, Unreadable};
use crate::watch::Run;
use crate::watch::question::Question;
use crate::words::prose::{Lang, say};

/// A wrong answer is explained without giving the right one away, where that can be done.
pub fn mark(question: &Question, typed: &str, run: &Run, lang: Lang, width: i32) -> Result<Mark, Unreadable> {
    // In `next[3] = 1` or `j = 2`, the answer is the last number.
    let value = *reader::numbers(typed)?.last().ok_or(Unreadable::Empty)?;
    if value == question.answer(run) {
        return Ok(Mark::new(true, say!(lang, "Right." | "正确。")));
    }
    let correction = guess(question, run, value).explain(false, lang, width);
    Ok(Mark::new(false, say!(lang, "Not {0}. Try again." | "不是 {0}，再试一次。", value)).with(correction))
}

/// The border that answering `value` to `question` amounts to.
pub(super) fn guess<'a>(question: &Question, run: &'a Run, value: i32) -> Guess<'a> {
    let Question { notation, after, entry, .. } = *question;
    let Some(from) = after.event.fallback() else { return Guess::at_entry(run, notation, entry, value) };
    // A shift has already moved `i` past the character that failed.
    let end = if matches!(after.event, Event::Shift { .. }) { after.i - 1 } else { after.i };
    Guess { run, notation, prefix: from, under: after.pass.under(), end, length: notation.length_of(value) }
}
