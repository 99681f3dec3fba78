//! The result of a run, as plain data.

use super::halt::{Cause, Halt, Ran};
use super::heap::Kind;
use super::log::{Event, Facts, TableView};
use super::machine::Machine;
use super::value::{Letter, Side, Value};
use crate::program::syntax::Span;

#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    /// No value, or a null.
    Nothing,
    Bool(bool),
    Number(i64),
    /// `None` is a cell with no number in it.
    Numbers(Vec<Option<i64>>),
    /// A pointer this far into the text.
    Offset(i64),
    Words(String),
    Other,
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub returned: Datum,
    /// Whether that is only a part of what was returned, such as one field of a record.
    pub is_picked_out: bool,
    /// Whether the function that was called has come to its end without a `return`.
    pub falls_off: bool,
    /// What it has written into each array that it was given.
    pub filled: Vec<Vec<Option<i64>>>,
    /// Each piece of output, after the place in the source that printed it. The prompts of Python's `input`
    /// are left out, because they are never an answer.
    pub printed: Vec<(u32, String)>,
    /// All that the program has written to its standard output, with its prompts.
    pub output: String,
    pub halt: Option<Halt>,
    /// The line on which it ended.
    pub line: usize,
    /// The numbers in scope there, if the run is recorded and they are known.
    pub variables: Vec<(String, i64)>,
    pub steps: usize,
    pub has_read: bool,
    pub facts: Facts,
    pub table: Option<TableView>,
    pub events: Vec<Event>,
    /// Whether there were more events than were kept.
    pub is_cut: bool,
}

impl Outcome {
    /// The part of the output in which an answer may be.
    pub fn output_without_prompts(&self) -> String {
        self.printed.iter().map(|(_, piece)| piece.as_str()).collect()
    }
}

impl Machine<'_> {
    /// Of any array, no more than `most` cells are looked at.
    pub fn outcome(mut self, result: Ran<Value>, given: &[Value], most: usize) -> Outcome {
        let written = |&array: &Value| {
            let stored = self.view(array).map_or(0, |view| self.array(view.id).cells.len());
            self.numbers(array, stored.min(most))
        };
        Outcome {
            filled: given.iter().map(written).collect(),
            is_picked_out: result.as_ref().is_ok_and(|&value| self.has_parts(value)),
            returned: result.as_ref().map_or(Datum::Nothing, |&value| self.datum(value, most)),
            falls_off: result.is_ok() && self.has_fallen_off,
            halt: result.err().map(|halt| *halt).filter(|halt| halt.cause != Cause::Finished),
            line: self.line as usize,
            steps: self.steps,
            has_read: self.console.has_read(),
            table: self.table_view(),
            variables: if self.log.last_variables.0 == self.line as usize {
                self.log.last_variables.1
            } else {
                Vec::new()
            },
            output: self.console.printed.iter().map(|(_, piece)| piece.as_str()).collect(),
            printed: (self.console.printed.into_iter())
                .filter(|(site, _)| !self.console.prompt_sites.contains(site))
                .collect(),
            facts: self.log.facts,
            events: self.log.events.unwrap_or_default(),
            is_cut: self.log.is_cut,
        }
    }

    /// The answer among several returned values. A false value or a Go error means that there is no match.
    /// Otherwise the answer is the first value.
    pub fn main_value(&mut self, value: Value) -> Value {
        let parts = (self.kind(value) == Some(Kind::Tuple)).then(|| self.items(value, Span::default()));
        match parts {
            Some(Ok(parts))
                if parts.contains(&Value::Bool(false))
                    || parts.last().is_some_and(|&last| self.is_error(last)) =>
            {
                Value::Bool(false)
            }
            Some(Ok(parts)) => parts.into_iter().find(|part| *part != Value::Bool(true)).unwrap_or(value),
            _ => value,
        }
    }

    /// Whether `value` is a tuple, a record, or a list of those.
    fn has_parts(&self, value: Value) -> bool {
        let is_compound = |value| {
            matches!(self.followed(value), Value::Object(_))
                || matches!(self.kind(value), Some(Kind::Tuple | Kind::Map))
        };
        let first_item = self.view(value).filter(|view| view.len > 0).map(|view| self.array(view.id).get(0));
        is_compound(value) || first_item.is_some_and(|item| is_compound(item) || self.view(item).is_some())
    }

    /// The values in an object, or in a map whose keys are names.
    fn record_values(&self, record: Value) -> Option<Vec<Value>> {
        if let Value::Object(object) = self.followed(record) {
            return Some(
                self.objects[object as usize].fields.iter().map(|&slot| self.slot(slot).value).collect(),
            );
        }
        let map = self.array(self.view(record)?.id);
        let has_names = map.kind == Kind::Map && map.keys.iter().all(|&key| self.is_string(key));
        has_names.then(|| map.cells.clone())
    }

    /// The answer in a record such as `{ count, positions }` or `{ found, index }`. It is the only list. If
    /// there is no list, it is a false flag, or else the only number.
    fn answer_in_record(&self, record: Value) -> Option<Value> {
        let values = self.record_values(record)?;
        let those = |is_wanted: &dyn Fn(Value) -> bool| {
            values.iter().copied().filter(|&it| is_wanted(it)).collect::<Vec<_>>()
        };
        let lists = those(&|value| self.view(value).is_some() && !self.is_string(value));
        match (&lists[..], &those(&|value| matches!(value, Value::Int(..)))[..]) {
            (&[list], _) => Some(list),
            ([], _) if values.contains(&Value::Bool(false)) => Some(Value::Bool(false)),
            ([], &[number]) => Some(number),
            _ => None,
        }
    }

    fn is_error(&self, value: Value) -> bool {
        self.semantics.returns_errors
            && (self.is_string(value) || matches!(self.followed(value), Value::Library(_) | Value::Object(_)))
    }

    /// The numbers in a list. From a list of pairs or of records, it takes the first number of each.
    fn list(&self, list: Value, most: usize) -> Datum {
        let Some(view) = self.view(list).filter(|view| view.start >= 0) else { return Datum::Other };
        let number = |index| match self.array(view.id).get(view.start as usize + index) {
            Value::Int(number, _) => Some(Some(number)),
            Value::Unset | Value::Undefined | Value::Null => Some(None),
            record
                if self.kind(record) == Some(Kind::Map)
                    || matches!(self.followed(record), Value::Object(_)) =>
            {
                self.record_values(record)?
                    .into_iter()
                    .find_map(|part| if let Value::Int(number, _) = part { Some(Some(number)) } else { None })
            }
            pair => self.numbers(pair, 1).first().copied().flatten().map(Some),
        };
        (0..view.len.min(most)).map(number).collect::<Option<_>>().map_or(Datum::Other, Datum::Numbers)
    }

    fn datum(&mut self, value: Value, most: usize) -> Datum {
        let value = self.main_value(value);
        let value = self.answer_in_record(value).unwrap_or(value);
        let first =
            self.view(value).and_then(|view| self.array(view.id).get(view.start.try_into().ok()?).letter());
        match (value, first.and_then(|letter| letter.origin)) {
            (Value::Null | Value::Undefined, _) => Datum::Nothing,
            (Value::Bool(truth), _) => Datum::Bool(truth),
            (Value::Int(number, _), _) => Datum::Number(number),
            (Value::Pointer(..), Some((Side::Text, index))) => Datum::Offset(index.into()),
            _ if self.is_string(value) => self
                .letters(value, Span::default())
                .map_or(Datum::Other, |letters| Datum::Words(Letter::spell(&letters))),
            _ if self.kind(value) == Some(Kind::Map) => Datum::Other,
            _ => self.list(value, most),
        }
    }
}
