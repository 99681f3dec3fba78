//! One run of a learner's program, recorded to be stepped through.

use std::sync::Arc;

use super::first_difference::{FirstDifference, How};
use crate::engine::Text;
use crate::practice::code::contract::table::{self, Shape};
use crate::practice::code::contract::{Obstacle, Reading, Source};
use crate::practice::code::inputs::{Input, LONGEST_SHOWN_PATTERN, LONGEST_SHOWN_TEXT};
use crate::practice::code::judge::{Report, Subject, Verdict};
use crate::program::{Cause, Event, EventKind, Job, MOST_STEPS, Operand, Outcome, Program, Side, Why};
use crate::watch::examples::OPENING;
use crate::words::prose::{Lang, Prose, count, say};

/// How much is shown of a run that goes on and on without repeating itself.
const RUNAWAY_EVENTS: usize = 200;

/// A recorded run. Its steps are the outcome's events, and then one more step for its end.
pub struct Replay {
    pub(super) program: Arc<Program>,
    pub(super) text: Text,
    pub(super) pattern: Text,
    /// The text and the pattern in ASCII, as the program was given them.
    pub(super) input: Input,
    pub(super) reading: Reading,
    pub(super) shape: Option<Shape>,
    pub(super) outcome: Outcome,
    pub(super) first_difference: Option<FirstDifference>,
}

/// Why a learner's input cannot be run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unusable {
    NoPattern,
    TooLong,
    TooVaried,
}

/// Two characters that are compared. `upper` is from the text, or is the later of two from the pattern.
#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub upper: &'a Operand,
    pub lower: &'a Operand,
    pub equal: bool,
}

impl<'a> Pair<'a> {
    pub fn of(event: &'a Event) -> Option<Self> {
        let EventKind::Compared { left, right, equal } = &event.kind else { return None };
        let rank = |operand: &Operand| (operand.side == Side::Text, operand.index);
        let (upper, lower) = if rank(left) >= rank(right) { (left, right) } else { (right, left) };
        Some(Self { upper, lower, equal: *equal })
    }

    pub fn is_search(&self) -> bool {
        (self.upper.side, self.lower.side) == (Side::Text, Side::Pattern)
    }
}

impl Report {
    /// The run that goes with the verdict.
    pub fn replay(&self) -> Option<Replay> {
        let subject = self.subject.as_ref()?;
        let run = |input: &Input| {
            let [text, pattern] = input.strings().map(|string| Text::new(&string));
            subject.replay(&text, &pattern).ok()
        };
        let mut replay = match &self.verdict {
            Verdict::Fails(input) | Verdict::Slow(input, _) | Verdict::Unfinished(input) => run(input)?,
            Verdict::Passes(_) | Verdict::Partial(_) => {
                // The usual example may be too long for the program's arrays.
                let examples = [(OPENING.text, OPENING.pattern), ("aaab", "aab"), ("a", "a")];
                let own =
                    subject.setup.reading.kind.problem().map(|problem| problem.input(problem.examples[0]));
                let inputs = own.into_iter().chain(examples.map(|(text, pattern)| Input::new(text, pattern)));
                inputs.filter_map(|input| run(&input)).find(Replay::is_right)?
            }
            Verdict::Unsupported(_) => return None,
        };
        if matches!(self.verdict, Verdict::Slow(..)) && replay.reading.kind.is_search() {
            replay.first_difference = FirstDifference::find(&replay)
                .filter(|difference| difference.how != How::Next { own: None, kmp: None });
        }
        Some(replay)
    }
}

impl Subject {
    pub fn replay(&self, text: &Text, pattern: &Text) -> Result<Replay, Unusable> {
        let input = spelled(text, pattern)?;
        let mut outcome = self.program.run(&Job {
            text: &input.text,
            pattern: &input.pattern,
            start: &self.setup.start,
            is_lenient: false,
            is_recorded: true,
            most_steps: MOST_STEPS,
        });
        if outcome.halt.as_ref().is_some_and(|halt| never_ends(&halt.cause)) {
            outcome.events.truncate(
                first_repeat(&outcome.events).map_or(RUNAWAY_EVENTS + 4 * input.len(), |at| at + 1),
            );
            outcome.is_cut = false;
        }
        let mut replay = Replay {
            program: self.program.clone(),
            text: text.clone(),
            pattern: pattern.clone(),
            input,
            reading: self.setup.reading.clone(),
            shape: self.shape,
            outcome,
            first_difference: None,
        };
        if replay.is_faulty() && !replay.reading.kind.is_derived() {
            replay.first_difference = FirstDifference::find(&replay);
        }
        Ok(replay)
    }
}

pub fn never_ends(cause: &Cause) -> bool {
    matches!(cause, Cause::Endless | Cause::Refused(Why::Steps | Why::Output | Why::Memory | Why::Recursion))
}

/// If the events end in a cycle, this is where the cycle first repeats.
fn first_repeat(events: &[Event]) -> Option<usize> {
    let last = events.last()?;
    let period = events.iter().rev().skip(1).take(RUNAWAY_EVENTS).position(|event| event == last)? + 1;
    let repeating =
        events.iter().rev().zip(events.iter().rev().skip(period)).take_while(|(a, b)| a == b).count();
    Some(events.len() - repeating)
}

/// The input as the program is given it. Each visible character becomes one ASCII character, so that every
/// language counts positions as the stage does.
fn spelled(text: &Text, pattern: &Text) -> Result<Input, Unusable> {
    if pattern.len() == 0 {
        return Err(Unusable::NoPattern);
    } else if text.len() > LONGEST_SHOWN_TEXT || pattern.len() > LONGEST_SHOWN_PATTERN {
        return Err(Unusable::TooLong);
    }
    let [text, pattern] =
        [text, pattern].map(|string| (0..string.len()).map(|index| string.at(index)).collect::<Vec<_>>());
    let own = |character: &str| {
        <[u8; 1]>::try_from(character.as_bytes()).ok().map(|[byte]| byte).filter(u8::is_ascii_graphic)
    };
    let used: Vec<_> = text.iter().chain(&pattern).filter_map(|character| own(character)).collect();
    let mut spare = (b'a'..=b'z').chain(b'A'..=b'Z').chain(b'0'..=b'9').filter(|byte| !used.contains(byte));
    let mut stand_ins: Vec<(String, u8)> = Vec::new();
    let mut spell = |character: &String| {
        own(character)
            .or_else(|| stand_ins.iter().find(|known| known.0 == *character).map(|known| known.1))
            .or_else(|| {
                stand_ins.push((character.clone(), spare.next()?));
                stand_ins.last().map(|known| known.1)
            })
    };
    let text = text.iter().map(&mut spell).collect::<Option<_>>();
    let pattern = pattern.iter().map(&mut spell).collect::<Option<_>>();
    text.zip(pattern).map(|(text, pattern)| Input { text, pattern }).ok_or(Unusable::TooVaried)
}

impl Unusable {
    pub fn say(self, lang: Lang) -> Prose {
        match self {
            Self::NoPattern => say!(lang, "Type a pattern first." | "请先输入模式串。"),
            Self::TooLong => say!(
                lang,
                "Code is run here on a text of up to {0} characters and a pattern of up to {1}. "
                    | "在这里运行代码时，主串最多 {0} 个字符，模式串最多 {1} 个。",
                count(LONGEST_SHOWN_TEXT),
                count(LONGEST_SHOWN_PATTERN)
            ),
            Self::TooVaried => say!(
                lang,
                "This input has too many different characters: each needs a letter or a digit to stand for it in the program."
                    | "输入中不同的字符太多：每种字符在程序里都要用一个字母或数字代替。"
            ),
        }
    }
}

impl Replay {
    pub fn strings(&self) -> [String; 2] {
        [self.text.source(), self.pattern.source()]
    }

    pub fn last_step(&self) -> usize {
        self.outcome.events.len()
    }

    /// The first step that differs from a correct KMP. Without one, it is the end of a wrong run, or else step 0.
    pub fn opening_step(&self) -> usize {
        self.first_difference
            .as_ref()
            .map_or(if self.is_right() { 0 } else { self.last_step() }, |difference| difference.step)
    }

    pub fn is_first_difference(&self, step: usize) -> bool {
        self.first_difference.as_ref().is_some_and(|difference| difference.step == step)
    }

    pub fn line(&self, step: usize) -> usize {
        let end = self.outcome.halt.as_ref().map_or(self.outcome.line, |halt| halt.line);
        self.outcome.events.get(step).map_or(end, |event| event.line)
    }

    pub fn is_right(&self) -> bool {
        self.reading.is_right(&self.outcome, &self.input)
    }

    /// Whether the answer is wrong, or the table differs from the one that Find the bug requires.
    pub fn is_faulty(&self) -> bool {
        !self.is_right() || self.shape.is_some_and(|shape| shape.is_strict) && self.wrong_cell().is_some()
    }

    /// Why the run stopped, if it met something that the interpreter does not understand.
    pub fn refusal(&self) -> Option<Obstacle> {
        self.outcome.halt.as_ref().filter(|halt| !never_ends(&halt.cause))?.refusal().map(Obstacle::Refused)
    }

    /// The first cell of the table that has a wrong value.
    pub fn wrong_cell(&self) -> Option<usize> {
        let cells = match self.reading.source {
            Source::Table(_) => table::given(&self.outcome),
            _ => self.outcome.table.as_ref()?.entries.clone(),
        };
        self.shape?.first_invalid(&cells, &self.input.pattern)
    }
}
