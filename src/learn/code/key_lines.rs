//! The lines that the learner supplies, and the wrong lines that people write in their place.

use super::{Program, Trial};
use crate::watch::notation::Loop;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KeyLine {
    /// In the search, `j` follows the table.
    Jump,
    /// The line that deals with a mismatch when nothing has matched.
    Stuck,
    /// The position of the match is returned.
    Result,
    /// The builder writes an entry.
    Write,
    /// In the builder, `j` follows the table.
    Retreat,
}

impl KeyLine {
    /// In the order in which the lesson asks for them.
    pub const ALL: [Self; 5] = [Self::Jump, Self::Stuck, Self::Result, Self::Write, Self::Retreat];

    /// The place of the right line among its options.
    pub fn right_option(self) -> usize {
        [1, 2, 0, 2, 1][self as usize]
    }
}

impl Program {
    pub fn place(&self, key: KeyLine) -> usize {
        match (key, self.notation.loop_shape) {
            (KeyLine::Jump, _) => self.first("jump"),
            (KeyLine::Stuck, Loop::ThreeBranches) => self.first("shift"),
            (KeyLine::Stuck, _) => self.first("mismatch"),
            (KeyLine::Result, _) => self.first("hit"),
            (KeyLine::Write, _) => self
                .places("grow")
                .find(|&place| self.text(place).contains("] = "))
                .expect("it writes an entry"),
            (KeyLine::Retreat, _) => self.first("retreat"),
        }
    }

    /// The right line and two wrong ones, without their indentation.
    pub fn options(&self, key: KeyLine) -> Vec<String> {
        let mut options = self.wrong_lines(key).to_vec();
        options.insert(key.right_option(), self.text(self.place(key)).trim_start().to_owned());
        options
    }

    /// What is shown of the `key` line until it is asked for. A comparison in it is already known.
    pub fn outline(&self, key: KeyLine) -> String {
        let place = self.place(key);
        let (line, [_, j]) = (self.text(place), self.pointers(place));
        match (key, self.notation.loop_shape) {
            (KeyLine::Stuck, Loop::Sentinel) => with_first_test(line.trim_start(), j, "… "),
            (KeyLine::Stuck, Loop::WhileIf) => {
                let line = with_first_test(line.trim_start(), j, "");
                format!("… {}", line.split_once(' ').expect("a loop has a keyword").1)
            }
            _ => "…".to_owned(),
        }
    }

    /// The program with option number `option`, from 0, as its `key` line.
    pub fn trial(&self, key: KeyLine, option: usize) -> Trial {
        let other = |place| (place == self.place(key)).then(|| self.options(key).swap_remove(option));
        Trial { source: self.source(other), reading: self.reading() }
    }

    fn wrong_lines(&self, key: KeyLine) -> [String; 2] {
        let place = self.place(key);
        let text = self.text(place);
        let (right, [i, j]) = (text.trim_start(), self.pointers(place));
        let end = if right.ends_with(';') { ";" } else { "" };
        let shape = self.notation.loop_shape;
        match (key, shape) {
            (KeyLine::Jump | KeyLine::Retreat, _) => {
                // The value of `j` that keeps nothing.
                let nothing = if shape == Loop::Sentinel { 0 } else { self.notation.pointer(0) };
                [format!("{j} = {nothing}{end}"), format!("{j} = {j} - 1{end}")]
            }
            (KeyLine::Stuck, Loop::ThreeBranches) => [right.replace(i, j), format!("{j} = 0{end}")],
            (KeyLine::Stuck, Loop::WhileIf) => {
                let (_, test) = right.split_once(' ').expect("a loop has a keyword");
                [format!("if {test}"), with_first_test(right, j, "")]
            }
            (KeyLine::Stuck, Loop::Sentinel) => [with_first_test(right, j, ""), right.replace("= 0", "= 1")],
            (KeyLine::Result, _) => {
                let other = if right.contains('+') { "" } else { " + 1" };
                [format!("return {i}{end}"), format!("return {i} - m{other}{end}")]
            }
            (KeyLine::Write, _) => {
                let (entry, value) = right.split_once(" = ").expect("it is an assignment");
                let near = if value.starts_with("++") { j.to_owned() } else { format!("{j} + 1") };
                [format!("{entry} = {near}{end}"), format!("{entry} = {i}{end}")]
            }
        }
    }
}

/// In a line with two tests, puts `other` in place of the test of the pointer `j` and the "and" or "or" after it.
fn with_first_test(line: &str, j: &str, other: &str) -> String {
    let start = line.find(&format!("{j} ")).expect("the first test is of the pointer");
    let end = [" and ", " or ", " && ", " || "].iter().find_map(|word| Some(line.find(word)? + word.len()));
    [&line[..start], other, &line[end.expect("the line has two tests")..]].concat()
}
