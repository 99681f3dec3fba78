//! Assignments: plain, to several names at once, and with an operator.

use super::halt::{Cause, Ran};
use super::heap::Kind;
use super::machine::Machine;
use super::places::Access;
use super::semantics::AssignmentOrder;
use super::value::{Place, Value};
use crate::program::syntax::{Binary, Expression, Form, Span, Type};

impl<'p> Machine<'p> {
    pub fn assignment(&mut self, target: &'p Expression, value: &'p Expression) -> Ran<Value> {
        self.log.last_entry = None;
        if let Form::Member(owner, name) = &target.form
            && self.semantics.arrays_grow_on_assignment
            && self.program.spelling(*name) == "length"
        {
            let (owner, len) = (self.owner(owner)?, self.evaluate(value)?);
            if let (Value::Array(id), Some(Kind::List)) = (owner, self.kind(owner)) {
                self.resize(id, self.whole_number(len, value.at)?, Some(Value::Unset), target.at)?;
                return Ok(len);
            }
            let place =
                self.member(owner, *name, Access::Write)?.ok_or_else(|| self.unusable(owner, target.at))?;
            return self.write(place, len, target);
        }
        if let (Form::Tuple(targets), true) =
            (&target.form, self.semantics.assignment_order == AssignmentOrder::Simultaneous)
        {
            return self.assign_at_once(targets, value);
        }

        let is_place_first =
            self.semantics.assignment_order == AssignmentOrder::PlaceFirst && target.is_place();
        let needs_type = matches!(value.form, Form::Braces(_) | Form::Make(Type::Any, _));
        if is_place_first || needs_type {
            let place = self.place(target, Access::Write)?;
            self.log.last_entry = None;
            let given = self.first_value(self.type_at(place), Some(value), true)?;
            return self.write(place, given, target);
        }
        let given = self.evaluate(value)?;
        self.assign(target, given)
    }

    /// Finds all the places before it changes any, so `i, a[i] = 1, 2` uses the old `i`.
    fn assign_at_once(&mut self, targets: &'p [Expression], value: &'p Expression) -> Ran<Value> {
        let places =
            targets.iter().map(|target| self.place(target, Access::Write)).collect::<Ran<Vec<_>>>()?;
        let parts = self.values_for(targets.len(), value)?;
        for ((target, place), part) in targets.iter().zip(places).zip(parts) {
            self.log.last_entry = None;
            self.write(place, part, target)?;
        }
        Ok(self.nothing())
    }

    /// Evaluates the right side of an assignment to `count` targets, and gives each target its own value.
    pub fn values_for(&mut self, count: usize, value: &'p Expression) -> Ran<Vec<Value>> {
        let values = match (&value.form, count) {
            (_, 1) => vec![self.evaluate(value)?],
            (Form::Index(container, index), 2) if self.semantics.missing_key_reads_as_zero => {
                let (map, key) = (self.evaluate(container)?, self.evaluate(index)?);
                let is_there = self.entry(map, key, Access::Read, container.at)? != Place::Nowhere;
                vec![self.read_entry(map, key, container.at, index.at, value.at)?, Value::Bool(is_there)]
            }
            _ => self.evaluate(value).and_then(|whole| self.parts(whole, count, value.at))?,
        };
        self.all_detached(values)
    }

    /// Assigns `value` to one target, or its parts to several.
    pub fn assign(&mut self, target: &'p Expression, value: Value) -> Ran<Value> {
        if let Form::Tuple(targets) | Form::List(targets) = &target.form {
            for (target, part) in targets.iter().zip(self.parts(value, targets.len(), target.at)?) {
                self.log.last_entry = None;
                self.deeper(|machine| machine.assign(target, part))?;
            }
            return Ok(value);
        }
        let place = self.place(target, Access::Write)?;
        self.write(place, value, target)
    }

    fn parts(&mut self, value: Value, count: usize, at: Span) -> Ran<Vec<Value>> {
        let mut parts = self.items(value, at)?;
        if self.semantics.missing_is_undefined {
            parts.resize(count, Value::Undefined);
        }
        if parts.len() == count { Ok(parts) } else { Err(self.unusable(value, at)) }
    }

    pub fn update(&mut self, operator: Binary, target: &'p Expression, value: &'p Expression) -> Ran<Value> {
        self.log.last_entry = None;
        let place = self.place(target, Access::Write)?;
        let old = self.load(place, target.at)?;
        let operand = self.evaluate(value)?;
        if operator == Binary::Add
            && !self.semantics.coerces_operands
            && matches!(self.kind(old), Some(Kind::Buffer | Kind::List))
        {
            return self.extend(old, operand, target.at).map(|()| old);
        }
        let new = self.binary(operator, old, operand, target.at)?;
        self.write(place, new, target)
    }

    pub fn write(&mut self, place: Place, value: Value, target: &'p Expression) -> Ran<Value> {
        if let Place::Slot(slot) = place
            && self.slot(slot).is_constant
            && self.slot(slot).value != Value::Unset
        {
            self.line = target.at.line;
            return Err(self.halt(Cause::Constant(self.quote(target.at))));
        }
        let stored = self.store(place, value, target.at)?;
        self.line = target.at.line;
        match (&target.form, place) {
            (Form::Index(array, _), _) => self.note_write(place, array.at),
            (_, Place::Slot(_)) => self.note_assignment(stored, target.at),
            _ => {}
        }
        Ok(stored)
    }
}
