//! The stage's `data-` attributes, which tests and scripts read. `docs/links.md` documents them.

use super::Run;
use crate::engine::{Event, Frame, Pass};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hooks {
    pub step: usize,
    pub last_step: usize,
    pub phase: &'static str,
    pub event: &'static str,
    pub i: usize,
    pub j: usize,
    pub n: usize,
    pub m: usize,
    pub comparisons: usize,
    pub matches: usize,
    /// The text position of the pattern's first character.
    pub alignment: usize,
    /// The number of alignments so far.
    pub alignments: usize,
    pub hash: Option<u32>,
}

impl Hooks {
    pub fn at(run: &Run, frame: &Frame) -> Self {
        Self {
            step: frame.step.number(),
            last_step: run.last_step().number(),
            phase: if frame.pass == Pass::Search { "search" } else { "table" },
            event: match frame.event {
                Event::Start => "start",
                Event::Compare { .. } => "compare",
                Event::Jump { .. } => "jump",
                Event::Shift { .. } => "shift",
                Event::Fill { .. } => "fill",
                Event::Found => "found",
                Event::Done => "done",
            },
            i: if let Event::Fill { entry, .. } = frame.event { entry } else { frame.i },
            j: frame.j,
            n: run.n(),
            m: run.m(),
            comparisons: frame.comparisons,
            matches: frame.matches,
            alignment: if frame.pass == Pass::Search { frame.alignment() } else { 0 },
            alignments: frame.alignments,
            hash: None,
        }
    }
}
