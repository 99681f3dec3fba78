//! Writing KMP from memory, in three stages. The learner either types, or picks each missing line from a list.

use super::{KeyLine, Program};
use crate::watch::listing::Code;
use crate::words::keyed::{Keyed, keyed};

/// What stands in the code for the lines that are still missing.
pub const BLANK: &str = "___";

keyed! {
    pub enum Stage {
        /// Only the key lines are missing.
        Blanks = "blanks",
        /// The bodies of both loops are missing.
        Loops = "loops",
        Empty = "empty",
    }
}

/// One line of the program, for a learner who picks lines.
#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    /// How deeply it is indented.
    pub level: usize,
    /// The lines that may go here. A line that is given is the only one.
    pub options: Vec<String>,
}

impl Stage {
    /// The name under which it is recorded as solved.
    pub fn name_in_progress(self) -> String {
        format!("write.{}", self.key())
    }
}

impl Program {
    fn is_missing(&self, place: usize, stage: Stage) -> bool {
        match stage {
            Stage::Blanks => KeyLine::ALL.iter().any(|&key| self.place(key) == place),
            Stage::Loops => [self.builder_lines(), self.search_lines()]
                .into_iter()
                .any(|lines| self.inside(self.loop_head(lines)).contains(&place)),
            Stage::Empty => {
                ["build", "search"].into_iter().any(|head| self.inside(self.first(head)).contains(&place))
            }
        }
    }

    /// The code with which a learner who types begins. In the last stage it has only the search's signature.
    pub fn starter(&self, stage: Stage) -> String {
        let builder = self.first("build")..self.first("search");
        let follows_gap =
            |place: usize| stage != Stage::Blanks && place > 0 && self.is_missing(place - 1, stage);
        let line = |place| match self.is_missing(place, stage) {
            _ if stage == Stage::Empty && builder.contains(&place) => None,
            false => Some(self.text(place) + "\n"),
            true if follows_gap(place) => None,
            true => Some(format!("{}{BLANK}{}\n", self.indentation(place), self.opening_brace(place, stage))),
        };
        (0..self.lines.len()).filter_map(line).collect()
    }

    /// A blank keeps its line's opening brace, so that the braces stay balanced.
    fn opening_brace(&self, place: usize, stage: Stage) -> &'static str {
        if stage == Stage::Blanks && self.code != Code::Python && self.text(place).ends_with('{') {
            " {"
        } else {
            ""
        }
    }

    /// Each line of the program, with the lines that the learner can pick for it.
    pub fn slots(&self, stage: Stage) -> Vec<Slot> {
        let code = |place| self.text(place).trim_start().to_owned();
        let is_picked = |place| self.is_missing(place, stage) && code(place) != "}";
        let is_in_builder = |place| place < self.first("search");
        let options = |place: usize| {
            if !is_picked(place) {
                return vec![code(place)];
            }
            // With more lines missing, a list offers all the missing lines of its function.
            let is_offered = |&other: &usize| {
                other == place
                    || stage != Stage::Blanks
                        && is_picked(other)
                        && is_in_builder(other) == is_in_builder(place)
            };
            let keys = KeyLine::ALL.into_iter().filter(|&key| is_offered(&self.place(key)));
            let mut all: Vec<_> = (0..self.lines.len())
                .filter(is_offered)
                .map(code)
                .chain(keys.flat_map(|key| self.options(key)))
                .collect();
            all.sort();
            all.dedup();
            all
        };
        let slot = |place| Slot {
            level: self.indentation(place).len() / self.indentation_step(),
            options: options(place),
        };
        (0..self.lines.len()).map(slot).collect()
    }

    /// The place of the first function. A learner who picks lines does not need the declarations before it.
    pub fn first_function(&self) -> usize {
        self.first("build")
    }

    /// The program in which each line is the option that `picks` has for it, or else a blank.
    pub fn with_picks(&self, stage: Stage, picks: &[Option<String>]) -> String {
        let slots = self.slots(stage);
        let other = |place: usize| {
            let pick = picks.get(place).cloned().flatten().filter(|pick| slots[place].options.contains(pick));
            (slots[place].options.len() > 1).then(|| pick.unwrap_or_else(|| BLANK.to_owned()))
        };
        self.source(other)
    }
}
