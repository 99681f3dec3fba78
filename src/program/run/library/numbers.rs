//! Arithmetic, and numbers from strings.

use super::{Answer, Request};

use crate::program::Language;
use crate::program::run::halt::{Cause, Ran};
use crate::program::run::machine::Machine;
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::{Binary, Span};

impl<'p> Machine<'p> {
    pub(super) fn on_numbers(&mut self, request: &Request<'p>) -> Answer {
        let at = request.at;
        Ok(Some(match (request.name, &request.values[..]) {
            ("max" | "min", values @ [_, ..]) => {
                let values = if let [only] = values { self.items(*only, at)? } else { values.to_vec() };
                let beats = if request.name == "max" { Binary::Greater } else { Binary::Less };
                let Some((&first, rest)) = values.split_first() else { return Err(self.halt(Cause::Thrown)) };
                let mut best = first;
                for &value in rest {
                    if self.deeper(|machine| machine.binary(beats, value, best, at))? == Value::Bool(true) {
                        best = value;
                    }
                }
                best
            }
            ("abs", &[Value::Int(number, width)]) => Value::Int(number.wrapping_abs(), width),
            ("floor", &[Value::Float(number)]) if self.language.is_dynamic() => {
                self.int(number.floor() as i64)
            }
            ("int" | "trunc", &[Value::Float(number)]) if self.language.is_dynamic() => {
                self.int(number as i64)
            }
            ("Atoi", &[string]) => {
                let number = self.parse_number(string, at)?;
                self.new_tuple(vec![number, Value::Null])?
            }
            (
                "int" | "Number" | "parseInt" | "atoi" | "stoi" | "valueOf" | "floor" | "trunc" | "intValue",
                &[value, ..],
            ) => {
                if self.real(value).is_some() {
                    self.int(self.whole_number(value, at)?)
                } else {
                    self.parse_number(value, at)?
                }
            }
            // Code that times itself finds that no time has passed.
            ("nanoTime" | "currentTimeMillis" | "time" | "perf_counter" | "clock" | "now", []) => self.int(0),
            ("bool" | "Boolean", &[value]) if self.language.is_dynamic() => {
                Value::Bool(self.truth(value, at)?)
            }
            ("all" | "any", &[items]) => {
                let wanted = request.name == "any";
                let truths = self
                    .items(items, at)?
                    .into_iter()
                    .map(|item| self.truth(item, at))
                    .collect::<Ran<Vec<_>>>()?;
                Value::Bool(truths.contains(&wanted) == wanted)
            }
            ("assert", &[test]) if self.truth(test, at)? => Value::Undefined,
            ("assert" | "panic", [_]) => return Err(self.halt(Cause::Thrown)),
            _ => return Ok(None),
        }))
    }

    /// A string that is not a number gives NaN in JavaScript. But if the program has read its input, we have
    /// probably given it a string where it expects a number, and `Misread` says so.
    pub fn parse_number(&mut self, string: Value, at: Span) -> Ran<Value> {
        if self.language == Language::JavaScript && !self.console.has_read() {
            return self.coerced(string, at).map(|number| self.float(number));
        }
        let letters = self.letters(string, at)?;
        self.number_in(&letters)
    }

    pub(super) fn number_in(&self, letters: &[Letter]) -> Ran<Value> {
        Letter::spell(letters)
            .trim()
            .parse()
            .map(|number| self.int(number))
            .map_err(|_| self.halt(Cause::Misread))
    }
}
