//! Records which characters a run compares, and which table entries it writes and uses.
//!
//! We take the program's table to be the array of numbers that it wrote last before it started on the text,
//! or the one from which it has since assigned a variable.

use std::collections::HashMap;
use std::sync::Arc;

use super::machine::Machine;
use super::value::{Id, Place, Side, Value};
use crate::program::syntax::Span;

/// The most events that are kept, and the most variables shown with each.
const MOST_EVENTS: usize = 6_000;
const MOST_VARIABLES: usize = 6;
const MOST_SIZES: usize = 16;

/// Facts that are collected for every run, even one whose events are not recorded.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    /// Whether it has compared the pattern with itself, and with the text.
    pub builds: bool,
    pub searches: bool,
    pub reads_table: bool,
    /// Whether it has called the library to search for a part of its input.
    pub uses_library_search: bool,
    /// The fewest characters that the library must have read to search and compare strings.
    pub letters_read_by_library: usize,
    /// Whether the program has compared the first characters of the two strings. It does that if the
    /// strings start at the index that it expects.
    pub compares_firsts: bool,
    /// A comparison that has taken a negative number for a huge one: its line, its source and the number.
    pub unsigned: Option<(usize, String, i64)>,
    /// The first use of Python's negative index on the pattern: the line, the expression and the index.
    pub wrapped: Option<(usize, String, i64)>,
    /// Whether it has read a character of the text since it last worked on its table.
    pub is_at_text: bool,
    /// Whether the program has used a table that it wrote itself.
    pub follows_own_table: bool,
    /// True if lenient mode ignored an error during this run.
    pub is_pardoned: bool,
    /// Whether it has found a character of the pattern at an index one higher than ours.
    pub counts_from_one: bool,
    /// Whether it has used a number that was left over from before the call.
    pub leans_on_globals: bool,
    /// How many of its steps were charged for printing. They say nothing about the speed of the search.
    pub printing_steps: usize,
    /// The lengths that it has asked for in arrays.
    pub sizes: Vec<usize>,
    /// The functions that it has entered.
    pub called: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    pub line: usize,
    pub kind: EventKind,
    /// The numbers in scope, in the order of their declaration.
    pub variables: Vec<(String, i64)>,
    pub table: Option<Arc<TableView>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum EventKind {
    Compared {
        left: Operand,
        right: Operand,
        equal: bool,
    },
    Wrote {
        entry: usize,
        value: i64,
    },
    /// `variable` has been given `value`, which came from this entry of the table.
    Followed {
        entry: usize,
        variable: String,
        value: i64,
    },
}

/// A character of the input, and how the program got at it.
#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub side: Side,
    pub index: usize,
    /// `s[i + 1]` gives `s`, `i + 1` and the value of that. A plain `c` gives only itself, as the pointer.
    pub array: Option<String>,
    pub pointer: String,
    pub value: Option<i64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TableView {
    pub name: String,
    /// The first few entries. An entry that has no value is `None`.
    pub entries: Vec<Option<i64>>,
}

/// The spans of an array and an index, and the index's value.
type Reading = (Span, Span, i64);

#[derive(Default)]
pub struct Log {
    pub facts: Facts,
    /// `None` if the run is not recorded.
    pub events: Option<Vec<Event>>,
    /// Whether there were more events than could be kept.
    pub is_cut: bool,
    /// The line of the last return or halt, and the integer variables in scope there.
    pub last_variables: (usize, Vec<(String, i64)>),
    entries_shown: usize,
    table: Option<(Id, Span)>,
    /// The array of numbers that the program wrote last before it started on the text.
    prepared: Option<Id>,
    /// The table entry that the current assignment has read.
    pub last_entry: Option<(Id, usize, Span)>,
    readings: HashMap<(Side, u16), Reading>,
}

impl Log {
    pub fn new(is_recorded: bool, entries_shown: usize) -> Self {
        Self { events: is_recorded.then(Vec::new), entries_shown, ..Self::default() }
    }

    pub fn note_size(&mut self, len: usize) {
        if self.facts.sizes.len() < MOST_SIZES {
            self.facts.sizes.push(len);
        }
    }

    pub fn note_call(&mut self, function: usize) {
        if !self.facts.called.contains(&function) {
            self.facts.called.push(function);
        }
    }
}

impl Machine<'_> {
    pub fn note_read(&mut self, place: Place, key: Value, value: Value, array: Span, index: Span) {
        let origin = value.letter().and_then(|letter| letter.origin);
        match (place, key, value, origin) {
            (Place::Cell(id, entry), _, Value::Int(..), _) => {
                self.log.facts.reads_table = true;
                self.log.last_entry = Some((id, entry as usize, array));
            }
            (_, Value::Int(key, _), _, Some(origin)) => {
                self.log.facts.is_at_text |= origin.0 == Side::Text;
                self.log.facts.counts_from_one |= origin.0 == Side::Pattern && key == i64::from(origin.1) + 1;
                if self.log.events.is_some() {
                    self.log.readings.insert(origin, (array, index, key));
                }
            }
            _ => {}
        }
    }

    /// How the character `value` was last read, if the run is recorded. `at` is where it stands.
    pub fn operand(&self, value: Value, at: Span) -> Option<Box<Operand>> {
        self.log.events.as_ref()?;
        let origin @ (side, index) = value.letter()?.origin?;
        let reading = self.log.readings.get(&origin).filter(|_| at != Span::default());
        Some(Box::new(Operand {
            side,
            index: index.into(),
            array: reading.map(|&(array, ..)| self.quote(array)),
            pointer: self.quote(reading.map_or(at, |&(_, index, _)| index)),
            value: reading.map(|&(.., value)| value),
        }))
    }

    /// The left value comes with how it was read, since reading the right one may have changed that.
    pub fn note_comparison(&mut self, (left, read): (Value, Option<Box<Operand>>), right: Value, at: Span) {
        let Some((a, b)) = left.letter().zip(right.letter()) else { return };
        match a.origin.zip(b.origin) {
            Some(((Side::Pattern, _), (Side::Pattern, _))) => self.log.facts.builds = true,
            Some(((Side::Text, _), (Side::Text, _))) => {}
            Some(((_, i), (_, j))) => {
                self.log.facts.searches = true;
                self.log.facts.compares_firsts |= (i, j) == (0, 0);
            }
            None => return,
        }
        if let Some((left, right)) =
            read.or_else(|| self.operand(left, Span::default())).zip(self.operand(right, at))
        {
            self.record(EventKind::Compared { left: *left, right: *right, equal: a.code == b.code });
        }
    }

    pub fn note_write(&mut self, place: Place, array: Span) {
        let (Place::Cell(id, entry), Value::Int(value, _)) = (place, self.peek(place)) else { return };
        if !self.log.facts.searches {
            self.log.prepared = Some(id);
            self.log.facts.is_at_text = false;
        }
        if !self.log.facts.searches || self.log.table.is_some_and(|(table, _)| table == id) {
            self.log.table = Some((id, array));
            self.record(EventKind::Wrote { entry: entry as usize, value });
        }
    }

    pub fn note_assignment(&mut self, value: Value, target: Span) {
        let (Some((id, entry, array)), Value::Int(value, _)) = (self.log.last_entry.take(), value) else {
            return;
        };
        self.log.table = Some((id, array));
        self.log.facts.follows_own_table |= self.log.prepared == Some(id);
        if self.log.events.is_some() {
            self.record(EventKind::Followed { entry, variable: self.quote(target), value });
        }
    }

    pub fn table_view(&self) -> Option<TableView> {
        let (id, name) = self.log.table?;
        Some(TableView {
            name: self.quote(name),
            entries: self.numbers(Value::Array(id), self.log.entries_shown),
        })
    }

    /// Up to `most` cells of an array.
    pub fn numbers(&self, array: Value, most: usize) -> Vec<Option<i64>> {
        let Some(view) = self.view(array).filter(|view| view.start >= 0) else { return Vec::new() };
        let number = |index| match self.array(view.id).get(view.start as usize + index) {
            Value::Int(number, _) => Some(number),
            _ => None,
        };
        (0..view.len.min(most)).map(number).collect()
    }

    /// Records the variables in scope, in case the run ends here.
    pub fn note_end(&mut self) {
        if self.log.events.is_some() {
            self.log.last_variables = (self.line as usize, self.variables());
        }
    }

    fn variables(&self) -> Vec<(String, i64)> {
        let mut variables: Vec<(String, i64)> = Vec::new();
        for slot in self.locals().map(|slot| self.slot(slot)) {
            let name = self.program.spelling(slot.name);
            let is_new = variables.len() < MOST_VARIABLES && variables.iter().all(|(known, _)| known != name);
            if let (Value::Int(value, _), true) = (slot.value, is_new) {
                variables.insert(0, (name.to_owned(), value));
            }
        }
        variables
    }

    fn record(&mut self, kind: EventKind) {
        let Some(events) = &self.log.events else { return };
        if events.len() == MOST_EVENTS {
            self.log.is_cut = true;
            return;
        }
        let unchanged = |view: &TableView| events.last()?.table.clone().filter(|last| **last == *view);
        let table = self.table_view().map(|view| unchanged(&view).unwrap_or_else(|| Arc::new(view)));
        let event = Event { line: self.line as usize, kind, variables: self.variables(), table };
        self.log.events.get_or_insert_default().push(event);
    }
}
