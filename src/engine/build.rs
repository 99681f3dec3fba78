//! Builds the table by running the search's three branches on the pattern against itself.
//!
//! There are fewer than `6m` steps, so each is stored.

use super::{Borders, Branch, Event, Fill, Find, Frame, Pass, Step, Symbol, Table};

/// Finds the longest border of every prefix. Calls `observe` with the `i`, `j` and branch of each comparison.
fn build(pattern: &[Symbol], observe: &mut dyn FnMut(usize, usize, Branch)) -> Borders {
    let mut plain = vec![0; pattern.len() + 1];
    plain[0] = Borders::NOWHERE;
    let (mut i, mut j) = (1, 0);
    while i < pattern.len() {
        let branch = Branch::taken(pattern[i] == pattern[j], plain[j]);
        observe(i, j, branch);
        (i, j) = branch.moves(i, j);
        if !matches!(branch, Branch::Jump { .. }) {
            plain[i] = j as i32;
        }
    }
    Borders::from_plain(pattern, plain)
}

/// The pattern's borders, and the frames that build `table` from step 0 on.
pub(super) fn record(pattern: &[Symbol], table: Table, find: Find) -> (Borders, Vec<Frame>) {
    let len = table.len(pattern.len(), find);
    let mut recorder = Recorder { frames: Vec::with_capacity(2 * len + 1), now: Frame::default() };
    recorder.push(Event::Start, 0, 0);
    // A prefix of fewer than two characters has no border to look for.
    for _ in (0..len).take_while(|&entry| table.prefix_of(entry) < 2) {
        recorder.fill(Fill::Given, 0, 0);
    }
    let borders = build(pattern, &mut |i, j, branch| {
        if recorder.now.filled == len {
            return;
        }
        recorder.compare(branch == Branch::Advance, i, j);
        match branch {
            Branch::Advance => recorder.fill(Fill::Extended, i, j),
            Branch::Shift => recorder.fill(Fill::Empty, i, j),
            Branch::Jump { to } => recorder.push(Event::Jump { from: j }, i, to),
        }
    });
    if table.is_refined() && len > 0 {
        recorder.now.pass = Pass::Refine;
        recorder.fill(Fill::Given, 0, 0);
        for i in 1..pattern.len() {
            let j = borders.longest(i);
            let equal = pattern[i] == pattern[j];
            recorder.compare(equal, i, j);
            recorder.fill(if equal { Fill::Inherited } else { Fill::Kept }, i, j);
        }
        if len > pattern.len() {
            recorder.fill(Fill::Copied, pattern.len(), borders.longest(pattern.len()));
        }
    }
    (borders, recorder.frames)
}

struct Recorder {
    frames: Vec<Frame>,
    now: Frame,
}

impl Recorder {
    fn push(&mut self, event: Event, i: usize, j: usize) {
        self.frames.push(Frame { step: Step::new(self.frames.len()), event, i, j, ..self.now });
    }

    fn compare(&mut self, equal: bool, i: usize, j: usize) {
        self.now.table_comparisons += 1;
        self.push(Event::Compare { equal }, i, j);
    }

    fn fill(&mut self, how: Fill, i: usize, j: usize) {
        let count = match self.now.pass {
            Pass::Refine => &mut self.now.refined,
            _ => &mut self.now.filled,
        };
        let entry = *count;
        *count += 1;
        self.push(Event::Fill { entry, how }, i, j);
    }
}
