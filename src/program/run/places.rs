//! Finding where a value is kept, reading it and writing it. What is out of range is decided here.

use super::halt::{Cause, Ran};
use super::heap::{Kind, View};
use super::machine::{ANY, Machine};
use super::value::{Id, Letter, Place, Side, Value};
use crate::program::Why;
use crate::program::syntax::{Expression, Form, Name, Span, Type, Unary};

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
}

impl Expression {
    pub fn is_place(&self) -> bool {
        matches!(
            self.form,
            Form::Name(_) | Form::Index(..) | Form::Member(..) | Form::Unary(Unary::Contents, _)
        )
    }
}

impl<'p> Machine<'p> {
    pub fn place(&mut self, target: &'p Expression, access: Access) -> Ran<Place> {
        match &target.form {
            Form::Name(name) => match self.variable(*name) {
                Some(place) => Ok(place),
                None if access == Access::Write
                    && self.semantics.has_blank_identifier
                    && self.is_blank(*name) =>
                {
                    Ok(Place::Nowhere)
                }
                None if access == Access::Write && self.semantics.is_dynamic => {
                    self.declare_global(*name, &ANY, Value::Unset).map(Place::Slot)
                }
                None => Err(self.unusable(Value::Library(*name), target.at)),
            },
            Form::Index(container, index) => {
                let (whole, key) = (self.evaluate(container)?, self.evaluate(index)?);
                self.line = target.at.line;
                self.entry(whole, key, access, container.at)
            }
            Form::Member(owner, name) => {
                let owner = self.owner(owner)?;
                self.member(owner, *name, access)?.ok_or_else(|| self.unusable(owner, target.at))
            }
            Form::Unary(Unary::Contents, pointer) => match self.evaluate(pointer)? {
                Value::Address(slot) => Ok(Place::Slot(slot)),
                value => self.cell(value, 0, access, pointer.at),
            },
            _ => Err(self.refuse(Why::Types(self.quote(target.at)))),
        }
    }

    /// Go's `_`.
    fn is_blank(&self, name: Name) -> bool {
        self.program.spelling(name) == "_"
    }

    /// Evaluates the expression before a dot or an arrow, and follows a pointer.
    pub fn owner(&mut self, owner: &'p Expression) -> Ran<Value> {
        self.evaluate(owner).map(|value| self.followed(value))
    }

    /// What `value` points to if it is an address, and otherwise `value` itself.
    pub fn followed(&self, value: Value) -> Value {
        if let Value::Address(slot) = value { self.slot(slot).value } else { value }
    }

    pub fn member(&mut self, owner: Value, name: Name, access: Access) -> Ran<Option<Place>> {
        Ok(match owner {
            Value::Object(object) => match self.field(object, name) {
                None if access == Access::Write && self.semantics.is_dynamic => {
                    Some(Place::Slot(self.add_field(object, name, &ANY, Value::Unset)?))
                }
                field => field
                    .or_else(|| self.global(name).filter(|_| !self.semantics.is_dynamic))
                    .map(Place::Slot),
            },
            Value::Class(_) => self.global(name).map(Place::Slot),
            Value::Array(id) if self.array(id).is_record && self.semantics.objects_are_maps => {
                let key = self.new_string(&Letter::all(self.program.spelling(name)))?;
                Some(self.keyed(id, key, access, Span::default())?)
            }
            _ => None,
        })
    }

    /// Finds the place of `whole[key]`. `at` is the span of `whole`.
    pub fn entry(&mut self, whole: Value, key: Value, access: Access, at: Span) -> Ran<Place> {
        match (whole, key) {
            (Value::Array(id), _) if self.array(id).kind == Kind::Map => self.keyed(id, key, access, at),
            (_, Value::Undefined | Value::Float(_))
                if self.semantics.missing_is_undefined && access == Access::Read =>
            {
                self.len(whole, at).map(|_| Place::Nowhere)
            }
            _ => {
                let index = self.whole_number(key, at)?;
                self.cell(whole, index, access, at)
            }
        }
    }

    pub fn find_key(&mut self, map: Id, key: Value, at: Span) -> Ran<Option<usize>> {
        for index in 0..self.array(map).keys.len() {
            let known = self.array(map).keys[index];
            self.spend_on_copy(4)?;
            if self.equal(known, key, true, at)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn keyed(&mut self, map: Id, key: Value, access: Access, at: Span) -> Ran<Place> {
        if let Some(index) = self.find_key(map, key, at)? {
            return Ok(Place::Cell(map, index as u32));
        }
        match access {
            Access::Read
                if self.semantics.missing_is_undefined || self.semantics.missing_key_reads_as_zero =>
            {
                return Ok(Place::Nowhere);
            }
            Access::Read if self.semantics.missing_key_throws => {
                return Err(self.halt(Cause::Absent(self.quote(at))));
            }
            _ => {}
        }
        let (index, element) = (self.array(map).len, self.array(map).element);
        let zero = self.initial(element, true)?;
        let key = self.detached(key)?;
        self.array_mut(map).keys.push(key);
        self.set(map, index, zero)?;
        Ok(Place::Cell(map, index as u32))
    }

    pub fn cell(&mut self, whole: Value, index: i64, access: Access, at: Span) -> Ran<Place> {
        let whole = match whole {
            Value::Short(letter) => self.new_letters(Kind::Text, &[letter])?,
            Value::Address(slot) if index == 0 && self.view(whole).is_none() => return Ok(Place::Slot(slot)),
            Value::Null if self.semantics.has_slices => self.new_list(Vec::new())?,
            _ => whole,
        };
        let View { id, start, len } = self.view(whole).ok_or_else(|| self.unusable(whole, at))?;
        self.check_alive(id, at)?;
        let array = self.array(id);
        let is_write = access == Access::Write;
        if is_write && array.kind == Kind::Text && self.semantics.ignores_writes_to_strings {
            return Ok(Place::Nowhere);
        }
        if array.kind == Kind::Raw
            || is_write && matches!(array.kind, Kind::Text | Kind::Tuple | Kind::Range { .. })
        {
            return Err(self.unusable(whole, at));
        }
        let from_end =
            if self.semantics.negative_index_counts_from_end && index < 0 { len as i64 } else { 0 };
        let place = start.saturating_add(index).saturating_add(from_end);
        // A pointer may use a negative index, and a C++ string may be read at its terminator.
        let range = match whole {
            Value::Slice(..) => start..start + len as i64,
            _ => {
                0..(array.len
                    + usize::from(
                        array.kind == Kind::Buffer && self.semantics.strings_end_with_zero && !is_write,
                    )) as i64
            }
        };
        let kind = array.kind;
        let side = || array.cells.first()?.letter()?.origin.map(|(side, _)| side);
        if from_end > 0 && self.log.facts.wrapped.is_none() && side() == Some(Side::Pattern) {
            self.log.facts.wrapped = Some((at.line as usize, self.quote(at), index));
        }
        let inside = u32::try_from(place).map(|place| Place::Cell(id, place));
        match (self.semantics.arrays_grow_on_assignment, inside) {
            (_, Ok(cell)) if range.contains(&place) => return Ok(cell),
            _ if !is_write && self.semantics.missing_is_undefined => return Ok(Place::Nowhere),
            (true, Ok(cell)) if kind == Kind::List => return Ok(cell),
            (true, Ok(_)) => return Ok(Place::Nowhere),
            (true, _) => {
                return Err(self.refuse(Why::Construct(format!("{}[{index}]", self.quote(at)))));
            }
            _ => {}
        }
        if let Some(errors_to_ignore @ 1..) = &mut self.errors_to_ignore {
            *errors_to_ignore -= 1;
            self.log.facts.is_pardoned = true;
            let is_next = place <= range.end + 1 && matches!(whole, Value::Array(_) | Value::Pointer(..));
            return Ok(inside.ok().filter(|_| is_write && is_next).unwrap_or(Place::Nowhere));
        }
        Err(self.halt(Cause::OutOfRange { array: self.quote(at), index, len, is_write }))
    }

    /// The value at `place`, which may be `Unset`.
    pub fn peek(&self, place: Place) -> Value {
        match place {
            Place::Slot(slot) => self.slot(slot).value,
            Place::Cell(id, index) => self.array(id).get(index as usize),
            Place::Nowhere if self.semantics.missing_is_undefined => Value::Undefined,
            Place::Nowhere => self.int(0),
        }
    }

    /// Reads the value at `place` for the expression `at`, and halts if it has never been set.
    pub fn load(&mut self, place: Place, at: Span) -> Ran<Value> {
        match (self.peek(place), place) {
            (Value::Unset, _) if self.semantics.missing_is_undefined => Ok(Value::Undefined),
            // The variable is unset because the program asked for more input than we gave it.
            (Value::Unset, Place::Slot(_)) if self.console.has_failed() => Err(self.halt(Cause::Misread)),
            (Value::Unset, _) if self.errors_to_ignore.is_some() => {
                self.log.facts.is_pardoned = true;
                Ok(self.int(0))
            }
            (Value::Unset, _) => Err(self.unusable(Value::Unset, at)),
            (number @ Value::Int(..), Place::Slot(slot)) => {
                self.log.facts.leans_on_globals |= self.slot(slot).is_stale;
                Ok(number)
            }
            (value, _) => Ok(value),
        }
    }

    pub fn item(&mut self, whole: Value, index: i64, at: Span) -> Ran<Value> {
        let place = self.cell(whole, index, Access::Read, at)?;
        self.load(place, at)
    }

    pub fn type_at(&self, place: Place) -> &'p Type {
        match place {
            Place::Slot(slot) => self.slot(slot).ty,
            Place::Cell(id, _) => self.array(id).element,
            Place::Nowhere => &ANY,
        }
    }

    /// Converts `value` to the type of `place`, stores it, and returns what was stored.
    pub fn store(&mut self, place: Place, value: Value, at: Span) -> Ran<Value> {
        if place == Place::Nowhere {
            return Ok(value);
        }
        let old = self.peek(place);
        let value = match (self.type_at(place), old) {
            // A variable declared with `auto` or `:=` keeps the type of its first value.
            (Type::Any, Value::Int(_, width)) if !self.semantics.is_dynamic => {
                Value::Int(width.wrap(self.whole_number(value, at)?), width)
            }
            (ty, _) => self.convert(value, ty, at)?,
        };
        if self.move_into(old, value) {
            return Ok(old);
        }
        match place {
            Place::Slot(slot) => {
                let slot = &mut self.slots[slot as usize];
                (slot.value, slot.is_stale) = (value, false);
            }
            Place::Cell(id, index) => self.set(id, index as usize, value)?,
            Place::Nowhere => {}
        }
        Ok(value)
    }

    pub fn address(&mut self, target: &'p Expression) -> Ran<Value> {
        if let (Form::Index(container, index), true) = (&target.form, self.semantics.has_pointer_arithmetic) {
            // The address just past the end is no error.
            let (whole, index) = (self.evaluate(container)?, self.number(index)?);
            return self.offset(whole, index, target.at);
        }
        if !target.is_place() {
            return match self.evaluate(target)? {
                Value::Object(object) => self.pointer_to(object),
                value if self.semantics.has_pointer_arithmetic => Ok(value),
                value => self.add_unnamed_slot(value).map(Value::Address),
            };
        }
        let place = self.place(target, Access::Read)?;
        Ok(match (place, self.peek(place)) {
            (_, Value::Object(object)) => self.pointer_to(object)?,
            (_, array @ Value::Array(_)) if self.semantics.copies_arrays && self.is_held_by_value(array) => {
                Value::Address(self.add_unnamed_slot(array)?)
            }
            (_, value) if matches!(self.kind(value), Some(Kind::Fixed | Kind::Book { .. })) => value,
            (Place::Slot(slot), _) => self.pin().map(|()| Value::Address(slot))?,
            (Place::Cell(id, index), _) => Value::Pointer(id, index as i32),
            (Place::Nowhere, _) => Value::Null,
        })
    }

    pub fn pointer_to(&mut self, object: Id) -> Ran<Value> {
        let home = self.objects[object as usize].home;
        let home = home.map_or_else(|| self.add_unnamed_slot(Value::Object(object)), Ok)?;
        self.objects[object as usize].home = Some(home);
        Ok(Value::Address(home))
    }

    /// A pointer `distance` cells into `whole`.
    pub fn offset(&self, whole: Value, distance: i64, at: Span) -> Ran<Value> {
        let view = self.view(whole).ok_or_else(|| self.unusable(whole, at))?;
        Ok(Value::Pointer(
            view.id,
            view.start.saturating_add(distance).clamp(i32::MIN.into(), i32::MAX.into()) as i32,
        ))
    }

    /// Copies of the items from one iterator up to another.
    pub fn between(&mut self, first: Value, last: Value, at: Span) -> Ran<Vec<Value>> {
        let count = self.distance(first, last, at)?;
        self.spend_on_copy(count)?;
        self.claim(count)?;
        (0..count as i64)
            .map(|index| self.item(first, index, at).and_then(|item| self.detached(item)))
            .collect()
    }

    pub fn distance(&self, first: Value, last: Value, at: Span) -> Ran<usize> {
        let views = self.view(first).zip(self.view(last)).filter(|(first, last)| first.id == last.id);
        views
            .and_then(|(first, last)| (last.start - first.start).try_into().ok())
            .ok_or_else(|| self.unusable(first, at))
    }

    /// Stores `value` in the cell `index` of `whole`.
    pub fn put(&mut self, whole: Value, index: i64, value: Value, at: Span) -> Ran<()> {
        let place = self.cell(whole, index, Access::Write, at)?;
        self.store(place, value, at).map(drop)
    }
}
