//! Arithmetic, and numbers from strings.

use super::operation::Operation as Op;
use super::{Answer, Request};

use crate::program::run::halt::{Cause, Ran};
use crate::program::run::machine::Machine;
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::{Binary, Span};

impl<'p> Machine<'p> {
    pub(super) fn on_numbers(&mut self, request: &Request<'p>) -> Answer {
        let at = request.at;
        Ok(Some(match (request.operation, &request.values[..]) {
            (Op::Max | Op::Min, values) => {
                let has_nan = self.semantics.numbers_are_floats;
                let values = match values {
                    [only] if self.real(*only).is_none() => self.items(*only, at)?,
                    _ => values.to_vec(),
                };
                if has_nan && values.iter().any(|&value| self.real(value).is_some_and(f64::is_nan)) {
                    return Ok(Some(Value::Float(f64::NAN)));
                }
                let beats = if request.operation == Op::Max { Binary::Greater } else { Binary::Less };
                let Some((&first, rest)) = values.split_first() else {
                    return self
                        .keyword(request, "default")
                        .map(Some)
                        .ok_or_else(|| self.halt(Cause::Thrown));
                };
                let mut best = first;
                for &value in rest {
                    if self.deeper(|machine| machine.binary(beats, value, best, at))? == Value::Bool(true) {
                        best = value;
                    }
                }
                best
            }
            (Op::Sum, &[items, ref start @ ..]) => {
                let start = start.first().copied().or(self.keyword(request, "start")).unwrap_or(self.int(0));
                if self.is_string(start) {
                    return Err(self.halt(Cause::Thrown));
                }
                let items = self.items(items, request.first)?;
                items.into_iter().try_fold(start, |sum, item| {
                    self.deeper(|machine| machine.binary(Binary::Add, sum, item, at))
                })?
            }
            (
                Op::ModularPower,
                &[Value::Int(base, _), Value::Int(exponent @ 0.., _), Value::Int(modulus @ 1.., _)],
            ) => {
                let times =
                    |a: i64, b: i64| (i128::from(a) * i128::from(b)).rem_euclid(modulus.into()) as i64;
                let with_bit = |power, bit: i64| {
                    times(times(power, power), if exponent >> bit & 1 == 1 { base } else { 1 })
                };
                self.int((0..63).rev().fold(1, with_bit))
            }
            (Op::Abs, &[Value::Int(number, width)]) => Value::Int(number.wrapping_abs(), width),
            (Op::Abs, &[Value::Float(number)]) => Value::Float(number.abs()),
            (Op::Floor | Op::Ceil | Op::Truncate | Op::ToNumber | Op::ParseInt, &[Value::Undefined, ..]) => {
                Value::Float(f64::NAN)
            }
            (Op::Floor | Op::Ceil | Op::Truncate | Op::ParseInt, &[value @ Value::Float(number), ..])
                if !number.is_finite() =>
            {
                value
            }
            (Op::ToNumber, &[value @ Value::Float(_)]) => value,
            (Op::Floor, &[Value::Float(number)]) => self.int(number.floor() as i64),
            (Op::Ceil, &[Value::Float(number)]) => self.int(number.ceil() as i64),
            (Op::Ceil, &[whole @ Value::Int(..)]) => whole,
            (Op::FloatFloor | Op::FloatCeil, &[value]) => {
                let round = if request.operation == Op::FloatCeil { f64::ceil } else { f64::floor };
                return Ok(self.real(value).map(|number| Value::Float(round(number))));
            }
            (Op::ParseInt, &[_, radix]) if ![self.int(0), self.int(10)].contains(&radix) => return Ok(None),
            (Op::Truncate | Op::ToInteger | Op::ParseInt, &[Value::Float(number), ..]) => {
                self.int(number as i64)
            }
            (Op::ParseInt, &[string, ..]) if self.is_string(string) && self.len(string, at)? == 0 => {
                Value::Float(f64::NAN)
            }
            (Op::IsNan, &[value]) => Value::Bool(self.coerced(value, at)?.is_nan()),
            (Op::Atoi, &[string]) => {
                let number = self.parse_number(string, at)?;
                self.new_tuple(vec![number, Value::Null])?
            }
            (Op::ToInteger | Op::ToNumber | Op::ParseInt | Op::Floor | Op::Truncate, &[value, ..]) => {
                if self.real(value).is_some() {
                    self.int(self.whole_number(value, at)?)
                } else {
                    self.parse_number(value, at)?
                }
            }
            // Code that times itself finds that no time has passed.
            (Op::Clock, []) => self.int(0),
            (Op::ToBool, &[value]) => Value::Bool(self.truth(value, at)?),
            (Op::All | Op::Any, &[items]) => {
                let wanted = request.operation == Op::Any;
                let truths = self
                    .items(items, at)?
                    .into_iter()
                    .map(|item| self.truth(item, at))
                    .collect::<Ran<Vec<_>>>()?;
                Value::Bool(truths.contains(&wanted) == wanted)
            }
            (Op::Assert, &[test]) if self.truth(test, at)? => Value::Undefined,
            (Op::Assert | Op::Panic, [_]) => return Err(self.halt(Cause::Thrown)),
            _ => return Ok(None),
        }))
    }

    /// A string that is not a number gives NaN in JavaScript. But if the program has read its input, we have
    /// probably given it a string where it expects a number, and `Misread` says so.
    pub fn parse_number(&mut self, string: Value, at: Span) -> Ran<Value> {
        if self.semantics.coerces_operands && !self.console.has_read() {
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
