//! Deciding whether a reading is reasonable, from a program's replies to the easy probes.
//!
//! Those probes need no border, so even a KMP with a wrong table gets them right. A reading is reasonable
//! only if no reply contradicts it. If no reading is reasonable, the learner is asked.

use super::evidence::{Evidence, fixed_sizes, is_own_fault};
use super::kind::{Kind, What};
use super::reading::{Reading, Source};
use crate::practice::code::inputs::Input;
use crate::program::{Cause, Datum, Outcome, Start, Why};

/// What one run says, under one reading.
#[derive(Clone, Copy, PartialEq)]
enum Reply {
    RightMatch,
    RightNoMatch,
    /// It crashes or never ends.
    Stops,
    /// It returns −1, false or an empty list, although there is a match.
    DeniesMatch,
    /// It gives nothing or 0, although there is a match. That may mean "no match", or something else.
    LacksMatch,
    /// It gives the positions of the matches, but counts them from a number that no book uses.
    OffByOne,
    Contradiction,
}

impl Evidence<'_> {
    /// Whether every answer that the program gives is right under `reading`. It may still miss a match, or
    /// crash. But it must find more than one match, because any fixed number is right for some input.
    pub fn supports(&self, reading: &Reading) -> bool {
        let replies = self.replies(reading);
        replies.iter().filter(|&&reply| reply == Reply::RightMatch).count() > 1
            && !replies.contains(&Reply::OffByOne)
            && !replies.contains(&Reply::Contradiction)
    }

    /// Whether the program goes wrong only in ways that nobody could mean, so that a question is needless.
    pub fn is_wrong_whatever_it_means(&self, reading: &Reading) -> bool {
        // A returned value is certainly the answer. Printed output may only look like one.
        let is_returned = reading.source == Source::Returned && matches!(self.start, Start::Calls { .. });
        let replies = self.replies(reading);
        let is_always =
            |fault| replies.iter().all(|it| [Reply::RightMatch, Reply::RightNoMatch, fault].contains(it));
        let is_clear = |reply: &Reply| !matches!(reply, Reply::LacksMatch | Reply::Contradiction);
        (is_always(Reply::Stops) || is_always(Reply::OffByOne) || is_returned && replies.iter().all(is_clear))
            && !self.any(|outcome| outcome.facts.leans_on_globals)
    }

    fn replies(&self, reading: &Reading) -> Vec<Reply> {
        self.easy().map(|(input, outcome)| self.reply(reading, input, outcome)).collect()
    }

    fn reply(&self, reading: &Reading, input: &Input, outcome: &Outcome) -> Reply {
        if reading.is_right(outcome, input) {
            let has_match = !Kind::ALL.expected(input).is_empty();
            return if has_match { Reply::RightMatch } else { Reply::RightNoMatch };
        }
        if let Some(halt) = &outcome.halt {
            return if self.is_fault(&halt.cause) { Reply::Stops } else { Reply::LacksMatch };
        }
        let no_match = reading.kind.expected(&Input { text: Vec::new(), pattern: input.pattern.clone() });
        let lacks_match = reading.answer(outcome, input).is_some_and(|answer| answer == no_match);
        let denies = matches!(outcome.returned, Datum::Number(-1) | Datum::Bool(false) | Datum::Numbers(_));
        if self.is_off_by_one(reading, input, outcome) {
            Reply::OffByOne
        } else if !lacks_match {
            Reply::Contradiction
        } else if denies {
            Reply::DeniesMatch
        } else {
            Reply::LacksMatch
        }
    }

    /// Whether a run that stops for this cause shows a fault. An input may just be too long for an array.
    fn is_fault(&self, cause: &Cause) -> bool {
        match cause {
            Cause::OutOfRange { len, .. } => !fixed_sizes(self.outcomes).contains(len),
            _ => is_own_fault(cause) || matches!(cause, Cause::Absent(_) | Cause::Refused(Why::Steps)),
        }
    }

    /// A position from 0 that is one too large is a position from 1, so that is not a fault.
    fn is_off_by_one(&self, reading: &Reading, input: &Input, outcome: &Outcome) -> bool {
        let errors: &[i64] = match (reading.kind.what, reading.kind.base) {
            (What::First | What::All, 0) => &[-1],
            (What::First | What::All, _) if self.any(|outcome| outcome.facts.counts_from_one) => &[-1, 1],
            _ => &[],
        };
        let moved = |error| reading.kind.expected(input).iter().map(|position| position + error).collect();
        errors.iter().any(|error| reading.source.numbers(outcome, input) == Some(moved(error)))
    }
}
