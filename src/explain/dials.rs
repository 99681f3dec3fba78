//! What happens when the reader moves one of a card's dials (sliders).

use super::stand_in::stand_in;
use super::why::automaton::last_step_before_result;
use super::{Context, MainControl, main_control};
use crate::drawing::block::{Dial, Setting};
use crate::engine::{Event, Frame, Pass, Step};
use crate::formats::options::Card;
use crate::formats::picks::Picks;

/// A dial changes either what is picked in its card, or the step of the whole page.
#[derive(Debug, PartialEq)]
pub enum Change {
    Pick(Picks),
    Go(Step),
}

impl Change {
    /// The card's context after this change.
    pub(super) fn applied_to<'a>(&self, cx: &Context<'a>) -> Context<'a> {
        match *self {
            Self::Pick(picks) => Context { picks, ..*cx },
            Self::Go(step) => Context { frame: cx.run.frame(step), picks: cx.picks.after_step(), ..*cx },
        }
    }
}

/// What `setting` changes on `card`, if there is anything for it to change.
pub fn change(card: Card, setting: Setting, cx: &Context) -> Option<Change> {
    let Setting { dial, value } = setting;
    let picks = cx.picks;
    let example = stand_in(card, cx);
    let run = example.as_ref().map_or(cx.run, |example| &example.run);
    // A stand-in example has its own step, so moving through it must not change the step of the page.
    let go = |step: Step| match example {
        Some(_) => Change::Pick(Picks { example_step: step.min(run.last_step()), ..picks.after_step() }),
        None => Change::Go(step),
    };
    Some(match dial {
        Dial::Entry => Change::Pick(Picks { entry: Some(value), ..picks }),
        Dial::Skipped => Change::Pick(Picks { skipped: value, ..picks }),
        Dial::Letter => Change::Pick(Picks { letter: Some(value), ..picks }),
        Dial::OwnInput => Change::Pick(Picks { wants_own_input: true, ..Picks::default() }),
        Dial::Candidate => return None,
        Dial::Jump => {
            let last_jump = run.fallbacks_by(run.last_step()).checked_sub(1)?;
            go(run.fallback_step(value.min(last_jump))?)
        }
        Dial::SearchStep => go((run.search_step() + value).min(last_step_before_result(run))),
        Dial::Character => go(run.reading_step(value.min(run.last_read()?))?),
        Dial::Comparisons => {
            let latest =
                value.min(run.comparisons()).checked_sub(1).and_then(|index| run.comparison_step(index));
            go(latest.unwrap_or(run.search_step()))
        }
        Dial::TableComparisons => {
            let is_counted =
                |frame: &&Frame| frame.pass == Pass::Borders && matches!(frame.event, Event::Compare { .. });
            go(run
                .building()
                .iter()
                .filter(is_counted)
                .take(value)
                .last()
                .map_or(Step::FIRST, |frame| frame.step))
        }
    })
}

/// The change that returns `card` to its beginning, if the card has a dial.
pub fn rewind(card: Card, cx: &Context) -> Option<Change> {
    match main_control(card) {
        MainControl::Dial(Dial::Entry) => {
            Some(Change::Pick(Picks { is_rewound: true, ..cx.picks.after_step() }))
        }
        MainControl::Dial(dial) => change(card, Setting::start(dial), cx),
        MainControl::Still | MainControl::Player => None,
    }
}
