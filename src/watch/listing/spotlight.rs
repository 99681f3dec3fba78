//! Which lines of a listing are highlighted at a step, and the values that are shown beside them.

use super::{Code, Line};
use crate::engine::{Event, Fill, Find, Frame, Pass};
use crate::watch::Run;
use crate::words::prose::{Prose, Tone, letter, number};

/// The highlight on one line.
#[derive(Clone, Debug, PartialEq)]
pub struct Spotlight {
    pub tone: Tone,
    /// The values that the line works on; only the first current line has them.
    pub values: String,
}

/// For each of `lines`, its spotlight if it is current at `frame`.
pub fn spotlights(lines: &[Line], code: Code, run: &Run, frame: &Frame) -> Vec<Option<Spotlight>> {
    let now = moment(run, frame);
    let tone = match frame.event {
        Event::Compare { equal: true } | Event::Found => Tone::Equal,
        Event::Compare { equal: false } => Tone::Unequal,
        Event::Jump { .. } | Event::Shift { .. } => Tone::Border,
        Event::Fill { .. } => Tone::I,
        Event::Start | Event::Done => Tone::Plain,
    };
    // Only pseudocode gets values; real code stays exactly what compiles.
    let mut values = if code == Code::Pseudo { values(run, frame) } else { String::new() };
    let spotlight = |line: &Line| {
        line.is_current_at(now).then(|| Spotlight { tone, values: std::mem::take(&mut values) })
    };
    lines.iter().map(spotlight).collect()
}

/// Names the "moment": what happens at `frame`. Every template must mark a line with each of these names.
///
/// A comparison in the first pass is `differs` if a jump follows, and otherwise `test`. One in the second
/// pass is `same`. One in the search is `equal`, `stuck` if a shift follows, or else `mismatch`. The search
/// returns at `hit` with its first match, at `unfit` if the pattern is too long, and otherwise at `end`.
fn moment(run: &Run, frame: &Frame) -> &'static str {
    let stuck = run.borders.fallback(run.table, frame.j).is_none();
    match (frame.pass, frame.event) {
        (Pass::Search, Event::Start) => "search",
        (Pass::Search, Event::Compare { equal: true }) => "equal",
        (Pass::Search, Event::Compare { .. }) if stuck => "stuck",
        (Pass::Search, Event::Compare { .. }) => "mismatch",
        (Pass::Search, Event::Jump { from }) if from == run.m() => "resume",
        (Pass::Search, Event::Jump { .. }) => "jump",
        (Pass::Search, Event::Done) if run.m() > run.n() => "unfit",
        (Pass::Search, Event::Done) if frame.matches > 0 && run.find == Find::First => "hit",
        (Pass::Search, Event::Done) => "end",
        (_, Event::Shift { .. }) => "shift",
        (_, Event::Found) => "found",
        (_, Event::Start) => "build",
        (Pass::Refine, Event::Done) => "refined",
        (_, Event::Done) => "built",
        (Pass::Refine, Event::Compare { .. }) => "same",
        (_, Event::Compare { equal: false }) if frame.j > 0 => "differs",
        (_, Event::Compare { .. }) => "test",
        (_, Event::Jump { .. }) => "retreat",
        (pass, Event::Fill { entry, how }) => match how {
            Fill::Given if pass == Pass::Refine => "refine",
            Fill::Given if entry == 0 => "entry-0",
            Fill::Given => "entry-1",
            Fill::Extended => "grow",
            Fill::Empty => "empty",
            Fill::Inherited => "inherit",
            Fill::Kept => "keep",
            Fill::Copied => "copy",
        },
    }
}

fn values(run: &Run, frame: &Frame) -> String {
    let Frame { i, j, .. } = *frame;
    let pointed = number(run.pointed_j(frame));
    let falling = |from| format!("{} → {pointed}", run.notation.pointer(from));
    match frame.event {
        Event::Compare { equal } => {
            let character = |text, index| Prose::of(Tone::Code, letter(text, index, Tone::Code)).plain();
            let sign = if equal { '=' } else { '≠' };
            format!("{} {sign} {}", character(run.upper(frame.pass.under()), i), character(&run.pattern, j))
        }
        Event::Jump { from } => falling(from),
        Event::Shift { from } if run.is_at_sentinel(frame) => falling(from),
        Event::Shift { .. } => format!("i: {} → {}", run.shown(i - 1), run.shown(i)),
        Event::Fill { entry, .. } => run.notation_in(frame.pass).equation(&run.borders, entry).plain(),
        Event::Found => format!("{} = {pointed}", run.notation.pointers.search[1]),
        Event::Done if frame.matches > 0 && run.find == Find::First => {
            run.notation.reported(frame.alignment()).to_string()
        }
        Event::Start | Event::Done => String::new(),
    }
}
