//! What operators do with values, in each language's own way.

use std::cmp::Ordering;

use super::halt::{Cause, Ran};
use super::heap::{Array, Kind};
use super::machine::{ANY, Machine};
use super::value::{Letter, Value};
use crate::program::Why;
use crate::program::syntax::{Binary, Span, Width};

/// JavaScript's numbers are whole and exact up to this.
const EXACT: f64 = (1_u64 << 53) as f64;

impl Binary {
    fn is_bitwise(self) -> bool {
        matches!(
            self,
            Self::Left | Self::Right | Self::UnsignedRight | Self::BitAnd | Self::BitOr | Self::BitXor
        )
    }

    /// The result of a bitwise operator in JavaScript.
    fn on_32_bits(self, a: i32, b: i32) -> i64 {
        match self {
            Self::Left => a.wrapping_shl(b as u32).into(),
            Self::Right => a.wrapping_shr(b as u32).into(),
            Self::UnsignedRight => (a as u32).wrapping_shr(b as u32).into(),
            Self::BitAnd => (a & b).into(),
            Self::BitOr => (a | b).into(),
            _ => (a ^ b).into(),
        }
    }

    /// The result of this comparison for `ordering`, which is `None` for NaN. Returns `None` for other
    /// operators.
    fn ranks(self, ordering: Option<Ordering>) -> Option<Value> {
        let holds = match self {
            Self::Less => Ordering::is_lt,
            Self::AtMost => Ordering::is_le,
            Self::Greater => Ordering::is_gt,
            Self::AtLeast => Ordering::is_ge,
            Self::Equal | Self::Same => Ordering::is_eq,
            Self::Unequal | Self::NotSame => Ordering::is_ne,
            _ => return None,
        };
        Some(Value::Bool(ordering.is_some_and(holds)))
    }
}

impl Machine<'_> {
    pub fn truth(&self, value: Value, at: Span) -> Ran<bool> {
        Ok(match value {
            Value::Bool(truth) => truth,
            Value::Int(number, _) => number != 0,
            Value::Float(number) => number != 0.0 && !number.is_nan(),
            Value::Char(letter) => letter.code != 0,
            Value::Null | Value::Undefined => false,
            Value::Array(id) if self.semantics.empty_lists_are_false || self.array(id).kind == Kind::Text => {
                self.array(id).len > 0
            }
            Value::Library(name) if self.program.spelling(name) == "cin" => !self.console.has_failed(),
            Value::Library(_) | Value::Unset => return Err(self.unusable(value, at)),
            _ => true,
        })
    }

    fn integer(&self, value: Value) -> Option<(i64, Width)> {
        match value {
            Value::Int(number, width) => Some((number, width)),
            Value::Char(letter) => Some((letter.code.into(), Width::I32)),
            Value::Bool(truth) => Some((truth.into(), Width::I32)),
            _ => None,
        }
    }

    pub fn whole_number(&self, value: Value, at: Span) -> Ran<i64> {
        self.integer(value).map(|(number, _)| number).ok_or_else(|| self.unusable(value, at))
    }

    pub fn real(&self, value: Value) -> Option<f64> {
        match (value, self.semantics.coerces_operands) {
            (Value::Float(number), _) => Some(number),
            (Value::Undefined, true) => Some(f64::NAN),
            (Value::Null, true) => Some(0.0),
            _ => self.integer(value).map(|(number, _)| number as f64),
        }
    }

    /// The number that JavaScript makes of `value`. A string that is not a number gives NaN.
    pub fn coerced(&mut self, value: Value, at: Span) -> Ran<f64> {
        if !self.is_string(value) {
            return self.real(value).ok_or_else(|| self.unusable(value, at));
        }
        let text = Letter::spell(&self.letters(value, at)?);
        let text = text.trim();
        Ok(match text.parse::<i64>() {
            Ok(number) => number as f64,
            Err(_) if text.is_empty() => 0.0,
            Err(_)
                if text.starts_with(|c: char| c.is_ascii_digit() || "+-.I".contains(c)) && text.len() > 1 =>
            {
                return Err(self.unusable(value, at));
            }
            Err(_) => f64::NAN,
        })
    }

    /// JavaScript has one kind of number, so there a whole one is kept as an integer.
    pub fn float(&self, number: f64) -> Value {
        let is_whole = number.fract() == 0.0 && number.abs() <= EXACT && self.semantics.numbers_are_floats;
        if is_whole { self.int(number as i64) } else { Value::Float(number) }
    }

    pub fn binary(&mut self, operator: Binary, left: Value, right: Value, at: Span) -> Ran<Value> {
        if let (Value::Int(a, a_width), Value::Int(b, b_width)) = (left, right) {
            if a_width != b_width && a.min(b) < 0 {
                self.note_mixed_signs(operator, [(a, a_width), (b, b_width)], at);
            }
            return self.on_integers(operator, a, b, a_width.max(b_width), at);
        }
        match operator {
            Binary::Equal | Binary::Same => {
                return self.equal(left, right, operator == Binary::Same, at).map(Value::Bool);
            }
            Binary::Unequal | Binary::NotSame => {
                return self
                    .equal(left, right, operator == Binary::NotSame, at)
                    .map(|equal| Value::Bool(!equal));
            }
            Binary::In | Binary::NotIn => {
                return self
                    .contains(right, left, at)
                    .map(|holds| Value::Bool(holds == (operator == Binary::In)));
            }
            _ => {}
        }
        let has_string = self.is_string(left) || self.is_string(right);
        if has_string && self.semantics.coerces_operands && operator != Binary::Add {
            let compares_strings =
                operator.ranks(None).is_some() && self.is_string(left) && self.is_string(right);
            if !compares_strings {
                let (a, b) = (self.coerced(left, at)?, self.coerced(right, at)?);
                return self.on_floats(operator, a, b, at);
            }
        }
        if let (Some((a, a_width)), Some((b, b_width))) = (self.integer(left), self.integer(right)) {
            self.on_integers(operator, a, b, a_width.max(b_width), at)
        } else if let (Some(a), Some(b)) = (self.real(left), self.real(right)) {
            self.on_floats(operator, a, b, at)
        } else if has_string {
            self.on_strings(operator, left, right, at)
        } else if self.semantics.has_pointer_arithmetic {
            self.on_pointers(operator, left, right, at)
        } else {
            self.on_lists(operator, left, right, at)
        }
    }

    fn note_mixed_signs(&mut self, operator: Binary, operands: [(i64, Width); 2], at: Span) {
        let is_unsigned = |width: Width| matches!(width, Width::U32 | Width::U64);
        let orders = matches!(operator, Binary::Less | Binary::AtMost | Binary::Greater | Binary::AtLeast);
        let negative = operands.iter().find(|&&(number, width)| number < 0 && !is_unsigned(width));
        if let Some(&(number, _)) =
            negative.filter(|_| orders && is_unsigned(operands[0].1.max(operands[1].1)))
        {
            self.log.facts.unsigned = Some((at.line as usize, self.quote(at), number));
        }
    }

    /// The halt for operands that `at` cannot combine.
    fn incompatible(&self, left: Value, right: Value, at: Span) -> Ran<Value> {
        let culprit =
            [left, right].into_iter().find(|value| matches!(value, Value::Library(_) | Value::Null));
        Err(self.unusable(culprit.unwrap_or(Value::Bool(false)), at))
    }

    fn on_integers(&mut self, operator: Binary, a: i64, b: i64, width: Width, at: Span) -> Ran<Value> {
        let is_dynamic = self.semantics.is_dynamic;
        if operator.is_bitwise() && self.semantics.numbers_are_floats {
            return Ok(self.int(operator.on_32_bits(a as i32, b as i32)));
        }
        // A `short` is promoted to `int` before any arithmetic.
        let width = if is_dynamic { Width::I64 } else { width.max(Width::I32) };
        // This is where −1 becomes larger than any `size()`.
        let [a, b] = [a, b].map(|number| match width {
            Width::U64 => i128::from(number as u64),
            _ => width.wrap(number).into(),
        });
        if let Some(truth) = operator.ranks(Some(a.cmp(&b))) {
            return Ok(truth);
        }

        let divides = matches!(operator, Binary::Divide | Binary::FloorDivide | Binary::Remainder);
        let result = match operator {
            _ if divides && b == 0 && !self.semantics.numbers_are_floats => {
                return Err(self.halt(Cause::DivisionByZero));
            }
            Binary::Add => a + b,
            Binary::Subtract => a - b,
            Binary::Multiply => a.wrapping_mul(b),
            Binary::Divide if !is_dynamic => a / b,
            Binary::FloorDivide => (a - (a % b + b) % b) / b,
            Binary::Remainder if self.semantics.remainder_follows_divisor => (a % b + b) % b,
            Binary::Remainder if b != 0 => a % b,
            Binary::Power if (0..64).contains(&b) => a.saturating_pow(b as u32),
            Binary::Left if (0..64).contains(&b) => a << b,
            Binary::Right if (0..64).contains(&b) => a >> b,
            Binary::UnsignedRight if width == Width::I32 => (a as u32).wrapping_shr(b as u32).into(),
            Binary::UnsignedRight => (a as u64).wrapping_shr(b as u32).into(),
            Binary::BitAnd => a & b,
            Binary::BitOr => a | b,
            Binary::BitXor => a ^ b,
            _ => return self.on_floats(operator, a as f64, b as f64, at),
        };
        match i64::try_from(result) {
            Err(_) if is_dynamic => Err(self.refuse(Why::Construct(self.quote(at)))),
            _ => Ok(Value::Int(width.wrap(result as i64), width)),
        }
    }

    fn on_floats(&mut self, operator: Binary, a: f64, b: f64, at: Span) -> Ran<Value> {
        if let Some(truth) = operator.ranks(a.partial_cmp(&b)) {
            return Ok(truth);
        }
        Ok(self.float(match operator {
            Binary::Add => a + b,
            Binary::Subtract => a - b,
            Binary::Multiply => a * b,
            Binary::Divide if b == 0.0 && self.semantics.float_division_by_zero_throws => {
                return Err(self.halt(Cause::DivisionByZero));
            }
            Binary::Divide => a / b,
            _ if operator.is_bitwise() && self.semantics.numbers_are_floats => {
                let [a, b] = [a, b].map(|number| if number.is_finite() { number as i64 as i32 } else { 0 });
                operator.on_32_bits(a, b) as f64
            }
            Binary::Remainder if self.semantics.numbers_are_floats => a % b,
            _ => return Err(self.refuse(Why::Types(self.quote(at)))),
        }))
    }

    fn on_strings(&mut self, operator: Binary, left: Value, right: Value, at: Span) -> Ran<Value> {
        let are_strings = self.is_string(left) && self.is_string(right);
        match operator {
            Binary::Add if !are_strings && !self.semantics.adds_anything_to_strings => {
                self.incompatible(left, right, at)
            }
            Binary::Add => {
                let letters = [self.display(left, at)?, self.display(right, at)?].concat();
                self.new_string(&letters)
            }
            Binary::Multiply if self.semantics.has_sequence_operators => {
                self.on_lists(operator, left, right, at)
            }
            Binary::Remainder if self.semantics.has_sequence_operators => {
                let arguments =
                    if self.kind(right) == Some(Kind::Tuple) { self.items(right, at)? } else { vec![right] };
                self.formatted(left, &arguments, at).and_then(|letters| self.new_string(&letters))
            }
            _ if are_strings => {
                let order = self.order(left, right, at)?;
                operator.ranks(Some(order)).map_or_else(|| self.incompatible(left, right, at), Ok)
            }
            _ => self.incompatible(left, right, at),
        }
    }

    fn on_pointers(&mut self, operator: Binary, left: Value, right: Value, at: Span) -> Ran<Value> {
        match (operator, self.view(left), self.view(right)) {
            (Binary::Add, Some(_), None) => self.offset(left, self.whole_number(right, at)?, at),
            (Binary::Add, None, Some(_)) => self.offset(right, self.whole_number(left, at)?, at),
            (Binary::Subtract, Some(_), None) => {
                self.offset(left, self.whole_number(right, at)?.wrapping_neg(), at)
            }
            (_, Some(a), Some(b)) if a.id == b.id => {
                self.on_integers(operator, a.start, b.start, Width::I64, at)
            }
            _ => self.incompatible(left, right, at),
        }
    }

    /// Python's `+` and `*`.
    fn on_lists(&mut self, operator: Binary, left: Value, right: Value, at: Span) -> Ran<Value> {
        match (operator, left, right) {
            _ if !self.semantics.has_sequence_operators => self.incompatible(left, right, at),
            (Binary::Add, Value::Array(_), Value::Array(_)) => {
                let items = [self.items(left, at)?, self.items(right, at)?].concat();
                self.like(left, items)
            }
            (Binary::Multiply, Value::Int(times, _), whole)
            | (Binary::Multiply, whole, Value::Int(times, _)) => {
                let items = self.items(whole, at)?;
                let times = self.length_of(times.max(0), at)?;
                if let ([only], Some(Kind::List)) = (&items[..], self.kind(whole)) {
                    return self.new_array(Array::filled(Kind::List, &ANY, times, *only));
                }
                self.claim(items.len().saturating_mul(times))?;
                self.like(whole, items.repeat(times))
            }
            _ => self.incompatible(left, right, at),
        }
    }
}
