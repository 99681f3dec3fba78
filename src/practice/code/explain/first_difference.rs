//! Finding the first step at which a run differs from a correct KMP.

use super::replay::{Pair, Replay};
use crate::engine::{self, Find, Pass, Step};
use crate::practice::code::contract::What;
use crate::program::EventKind;
use crate::watch::Run;
use crate::watch::notation::{NEXT, NEXTVAL, Notation};

/// A character of the text and one of the pattern, both from 0.
pub type Cells = (usize, usize);

pub struct FirstDifference {
    pub step: usize,
    pub how: How,
}

#[derive(Debug, PartialEq)]
pub enum How {
    /// This cell of the table is given a wrong value, or is left with one.
    Entry { cell: usize, value: Option<i64> },
    /// The program and KMP compare different characters next. `None` means that one has stopped.
    Next { own: Option<Cells>, kmp: Option<Cells> },
    /// In building the table, it compares a character with itself.
    Itself,
    /// The program joins the pattern and the text, so we cannot match its comparisons with KMP's.
    Joined,
    /// The program stops before it has read the text.
    Early,
}

impl FirstDifference {
    pub fn find(replay: &Replay) -> Option<Self> {
        let facts = &replay.outcome.facts;
        let is_early = replay.outcome.halt.is_some() && !facts.searches && !facts.is_at_text;
        if is_early {
            Some(Self { step: replay.last_step(), how: How::Early })
        } else {
            Self::in_table(replay)
                .or_else(|| Self::at_itself(replay))
                .or_else(|| (replay.reading.kind.what != What::Table).then(|| Self::in_search(replay)))
        }
    }

    /// A wrong entry counts only if the search has followed it, if the table is the answer, or if it is missing.
    fn in_table(replay: &Replay) -> Option<Self> {
        let (shape, events) = (replay.shape?, &replay.outcome.events);
        let value_at = |step: usize, cell: usize| *events.get(step)?.table.as_ref()?.entries.get(cell)?;
        let followed_wrongly = |step: usize| match events[step].kind {
            EventKind::Followed { entry, .. }
                if !shape.is_valid(entry, value_at(step, entry)?, &replay.input.pattern) =>
            {
                Some(entry)
            }
            _ => None,
        };
        let is_searching = |step: &usize| {
            events[..*step].iter().rev().find_map(Pair::of).is_some_and(|pair| pair.is_search())
        };
        let followed =
            (0..events.len()).filter(is_searching).find_map(|step| Some((step, followed_wrongly(step)?)));
        let is_unset =
            replay.outcome.table.as_ref().is_some_and(|table| shape.lacks_first_entry(&table.entries));
        let asked = replay
            .wrong_cell()
            .filter(|_| replay.reading.kind.what == What::Table || replay.is_right() || is_unset);
        let (until, followed) = followed.or(asked.map(|cell| (events.len().saturating_sub(1), cell)))?;
        // The entry that was followed may have come from an earlier wrong one.
        let cell = replay.wrong_cell().map_or(followed, |first| first.min(followed));
        let writes_it = |&step: &usize| matches!(events.get(step), Some(event) if matches!(event.kind, EventKind::Wrote { entry, .. } if entry == cell));
        let compares_it = |&step: &usize| {
            let pair = events.get(step).and_then(Pair::of).filter(|pair| !pair.is_search());
            pair.is_some_and(|pair| {
                pair.upper.index + 1 == shape.notation.table.prefix_of(cell.saturating_sub(shape.first))
            })
        };
        let step = (0..=until).rfind(writes_it).or_else(|| (0..=until).rfind(compares_it)).unwrap_or(until);
        Some(Self { step, how: How::Entry { cell, value: value_at(until, cell) } })
    }

    /// A builder that compares a character with itself counts a whole prefix as its own border. Its table is
    /// then like no book's.
    fn at_itself(replay: &Replay) -> Option<Self> {
        let is_itself =
            |pair: Pair| (pair.upper.side, pair.upper.index) == (pair.lower.side, pair.lower.index);
        let step = replay.outcome.events.iter().position(|event| Pair::of(event).is_some_and(is_itself))?;
        replay.shape.is_none().then_some(Self { step, how: How::Itself })
    }

    /// A right search may use `next` or `nextval`. We compare the run with the one that it follows for longer.
    fn in_search(replay: &Replay) -> Self {
        let is_joined = |pair: Pair| {
            pair.is_search() && pair.upper.array.is_some() && pair.upper.array == pair.lower.array
        };
        if replay.outcome.events.iter().filter_map(Pair::of).any(is_joined) {
            return Self { step: replay.last_step(), how: How::Joined };
        }
        let pairs = replay
            .outcome
            .events
            .iter()
            .enumerate()
            .filter_map(|(step, event)| Some((step, Pair::of(event)?)));
        let mut own: Vec<_> = pairs
            .filter(|(_, pair)| pair.is_search())
            .map(|(step, it)| (step, (it.upper.index, it.lower.index)))
            .collect();
        // The `if` after a `while` repeats its comparison.
        own.dedup_by_key(|(_, cells)| *cells);
        let agreeing =
            |kmp: &Vec<Cells>| kmp.iter().zip(&own).take_while(|(kmp, (_, own))| *kmp == own).count();
        let [plain, refined] = [&NEXT, &NEXTVAL].map(|notation| comparisons(replay, notation));
        let kmp = if agreeing(&refined) > agreeing(&plain) { refined } else { plain };
        let agreed = agreeing(&kmp);
        let step = match own.get(agreed) {
            Some(&(step, _)) => step.saturating_sub(usize::from(agreed > 0)),
            None => replay.last_step(),
        };
        Self { step, how: How::Next { own: own.get(agreed).map(|it| it.1), kmp: kmp.get(agreed).copied() } }
    }
}

fn comparisons(replay: &Replay, notation: &'static Notation) -> Vec<Cells> {
    let [text, pattern] = replay.input.strings();
    let find = if matches!(replay.reading.kind.what, What::First | What::FirstEnd | What::Contains) {
        Find::First
    } else {
        Find::All
    };
    // The engine does not search a text that is shorter than the pattern, but many programs do.
    let run = Run::of(&format!("{text}{}", " ".repeat(pattern.len())), &pattern, notation, find);
    let frames = Step::FIRST.until(run.last_step() + 1).map(|step| run.frame(step));
    let compared = frames
        .filter(|frame| frame.pass == Pass::Search && matches!(frame.event, engine::Event::Compare { .. }));
    compared.map(|frame| (frame.i, frame.j)).filter(|&(i, _)| i < text.len()).collect()
}
