//! When two values are equal.

use std::cmp::Ordering;

use super::halt::Ran;
use super::machine::Machine;
use super::value::{Id, Value};
use crate::program::Why;
use crate::program::syntax::Span;

impl Machine<'_> {
    /// Compares two strings, a character at a time.
    pub fn order(&mut self, left: Value, right: Value, at: Span) -> Ran<Ordering> {
        let (left, right) = (self.letters(left, at)?, self.letters(right, at)?);
        for (&a, &b) in left.iter().zip(&right) {
            self.spend(1)?;
            self.log.facts.letters_read_by_library += 1;
            self.note_comparison((Value::Char(a), None), Value::Char(b), Span::default());
            if a.code != b.code {
                return Ok(a.code.cmp(&b.code));
            }
        }
        Ok(left.len().cmp(&right.len()))
    }

    /// `strict` is true for `===`, and for library functions such as Java's `equals`.
    pub fn equal(&mut self, left: Value, right: Value, strict: bool, at: Span) -> Ran<bool> {
        let is_absent = |value| matches!(value, Value::Null | Value::Undefined);
        Ok(match (left, right) {
            (Value::Char(a), Value::Char(b)) | (Value::Short(a), Value::Short(b)) => a.code == b.code,
            (unknown @ Value::Library(_), _) | (_, unknown @ Value::Library(_)) => {
                return Err(self.unusable(unknown, at));
            }
            (Value::Null, Value::Slice(_, _, len)) | (Value::Slice(_, _, len), Value::Null) => len == 0,
            (Value::Null, other) | (other, Value::Null) if self.semantics.has_pointer_arithmetic => {
                !self.truth(other, at)?
            }
            _ if is_absent(left) || is_absent(right) => {
                left == right || !strict && is_absent(left) && is_absent(right)
            }
            (Value::Bool(_), Value::Int(..)) | (Value::Int(..), Value::Bool(_))
                if strict && self.semantics.coerces_operands =>
            {
                false
            }
            _ if self.real(left).is_some() && self.real(right).is_some() => {
                self.real(left) == self.real(right)
            }
            (Value::Object(a), Value::Object(b)) if self.semantics.copies_structs => {
                self.equal_structs(a, b, at)?
            }
            _ => self.equal_containers(left, right, strict, at)?,
        })
    }

    fn equal_structs(&mut self, left: Id, right: Id, at: Span) -> Ran<bool> {
        let [left, right] = [left, right].map(|object| &self.objects[object as usize]);
        if left.class != right.class {
            return Ok(false);
        }
        for (a, b) in left.fields.clone().into_iter().zip(right.fields.clone()) {
            if !self
                .deeper(|machine| machine.equal(machine.slot(a).value, machine.slot(b).value, true, at))?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn equal_containers(&mut self, left: Value, right: Value, strict: bool, at: Span) -> Ran<bool> {
        let strings = usize::from(self.is_string(left)) + usize::from(self.is_string(right));
        if strings == 2 || strings == 1 && self.semantics.strings_end_with_zero {
            let equal = self.order(left, right, at)?.is_eq();
            // Java's `==` asks whether they are one object, which depends on how they were made.
            let is_in_doubt =
                self.semantics.compares_strings_by_identity && equal && left != right && !strict;
            return if is_in_doubt { Err(self.refuse(Why::Construct(self.quote(at)))) } else { Ok(equal) };
        }
        match (self.view(left), self.view(right)) {
            _ if strings == 1 && self.semantics.coerces_operands && !strict => {
                Ok(self.coerced(left, at)? == self.coerced(right, at)?)
            }
            (Some(a), Some(b))
                if strings == 0 && (self.semantics.has_sequence_operators || self.is_held_by_value(left)) =>
            {
                let pairs = self.items(left, at)?.into_iter().zip(self.items(right, at)?);
                for (a, b) in pairs.filter(|_| a.len == b.len) {
                    self.note_comparison((a, None), b, Span::default());
                    if !self.deeper(|machine| machine.equal(a, b, strict, at))? {
                        return Ok(false);
                    }
                }
                Ok(a.len == b.len)
            }
            (Some(a), Some(b)) => Ok((a.id, a.start) == (b.id, b.start)),
            _ => Ok(left == right),
        }
    }
}
