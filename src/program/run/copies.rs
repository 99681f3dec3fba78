//! Which values an assignment copies, and how it copies them.

use super::halt::Ran;
use super::heap::Kind;
use super::machine::{Machine, Object};
use super::value::{Id, Value};
use crate::program::syntax::Type;

impl<'p> Machine<'p> {
    /// Whether each variable that is given `value` gets a copy of its own.
    pub fn is_held_by_value(&self, value: Value) -> bool {
        match value {
            Value::Object(_) => self.semantics.copies_structs,
            Value::Array(id) if self.array(id).kind == Kind::Fixed => self.semantics.copies_arrays,
            // Only a `mutable` lambda can be told from its copy.
            Value::Function(function, _) => self.program.functions[function as usize].captures.are_mutable,
            _ => self.is_copied(value),
        }
    }

    /// Copies `value` if it is held by value, so that later changes to the original do not reach it.
    pub fn detached(&mut self, value: Value) -> Ran<Value> {
        if self.is_held_by_value(value) { self.copy(value) } else { Ok(value) }
    }

    pub fn all_detached(&mut self, values: Vec<Value>) -> Ran<Vec<Value>> {
        values.into_iter().map(|value| self.detached(value)).collect()
    }

    /// Whether `value` is a container that assigning copies, as in C++.
    pub fn is_copied(&self, value: Value) -> bool {
        self.semantics.copies_containers
            && matches!(self.kind(value), Some(Kind::Buffer | Kind::List | Kind::Map))
    }

    pub fn copy(&mut self, value: Value) -> Ran<Value> {
        self.deeper(|machine| match value {
            Value::Array(id) => {
                let mut array = machine.array(id).clone();
                machine.spend_on_copy(array.cells.len())?;
                for cell in array
                    .cells
                    .iter_mut()
                    .filter(|cell| matches!(cell, Value::Array(_) | Value::Object(_) | Value::Function(..)))
                {
                    *cell = machine.copy_as(*cell, array.element)?;
                }
                machine.new_array(array)
            }
            Value::Object(id) => {
                let object = machine.objects.len() as Id;
                let Object { class, ref fields, .. } = machine.objects[id as usize];
                let fields = fields.clone();
                machine.objects.push(Object { class, fields: Vec::new(), home: None });
                for field in fields {
                    let (name, ty, value) =
                        (machine.slot(field).name, machine.slot(field).ty, machine.slot(field).value);
                    let value = machine.copy_as(value, ty)?;
                    machine.add_field(object, name, ty, value)?;
                }
                Ok(Value::Object(object))
            }
            Value::Function(function, scope) if machine.is_held_by_value(value) => {
                machine.copy_lambda(function, scope)
            }
            _ => Ok(value),
        })
    }

    /// Copies a field or an item that is held by value. One that is held by a pointer is shared.
    pub fn copy_as(&mut self, part: Value, ty: &'p Type) -> Ran<Value> {
        let is_shared = matches!(self.program.resolved(ty), Type::Pointer(_) | Type::Reference(_))
            || !self.semantics.copies_containers && matches!(self.kind(part), Some(Kind::Map | Kind::Text));
        if is_shared || !self.semantics.copies_structs { Ok(part) } else { self.copy(part) }
    }

    /// Moves the contents of `new` into `old`, so that whatever points to `old` or into it sees them. Returns
    /// false, and does nothing, unless both are held by value and have the same shape.
    pub fn move_into(&mut self, old: Value, new: Value) -> bool {
        match (old, new) {
            _ if !self.is_held_by_value(new) => return false,
            (Value::Array(old), Value::Array(new)) => {
                let mut array = self.array(new).clone();
                if array.kind == Kind::Fixed {
                    for (index, cell) in array.cells.iter_mut().enumerate() {
                        let kept = self.array(old).get(index);
                        if self.move_into(kept, *cell) {
                            *cell = kept;
                        }
                    }
                }
                *self.array_mut(old) = array;
            }
            (Value::Object(old), Value::Object(new)) => {
                let [old, new] = [old, new].map(|object| &self.objects[object as usize]);
                if old.class != new.class {
                    return false;
                }
                for (to, from) in old.fields.clone().into_iter().zip(new.fields.clone()) {
                    let value = self.slot(from).value;
                    if !self.move_into(self.slot(to).value, value) {
                        self.slots[to as usize].value = value;
                    }
                    self.slots[to as usize].is_stale = false;
                }
            }
            _ => return false,
        }
        true
    }
}
