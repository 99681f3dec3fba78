//! Creating a function value, with the variables that it captures.

use super::halt::Ran;
use super::machine::{Context, Machine};
use super::value::{Id, Place, Value};
use crate::program::syntax::{Name, Type};

impl Machine<'_> {
    pub fn closure(&mut self, function: usize) -> Ran<Value> {
        let definition = &self.program.functions[function];
        if let Some(wrapper) = definition.wrapper
            && self.wrapper_scope(wrapper).is_none()
        {
            self.wrapper_scopes.push((wrapper, self.context.scope));
        }
        let captures = &definition.captures;
        let values = (captures.created.iter())
            .map(|variable| self.first_value(&variable.ty, variable.value.as_ref(), true))
            .collect::<Ran<Vec<_>>>()?;
        self.within(self.context, |machine| {
            captures.copied.iter().try_for_each(|&name| machine.capture(name))?;
            for (variable, value) in captures.created.iter().zip(values) {
                machine.declare(variable.name, &variable.ty, value)?;
            }
            machine.pin().map(|()| Value::Function(function as Id, machine.context.scope))
        })
    }

    /// Copies a C++ lambda, together with the variables that it holds by value.
    pub fn copy_lambda(&mut self, function: Id, scope: Option<Id>) -> Ran<Value> {
        let captures = &self.program.functions[function as usize].captures;
        let created = captures.created.iter().filter(|variable| !matches!(variable.ty, Type::Reference(_)));
        let mut names = captures.copied.iter().copied().chain(created.map(|variable| variable.name));
        self.within(Context { scope, ..self.context }, |machine| {
            names.try_for_each(|name| machine.capture(name))?;
            machine.pin().map(|()| Value::Function(function, machine.context.scope))
        })
    }

    /// Hides the local variable `name` behind a copy. Fields, and global and static variables, stay shared.
    fn capture(&mut self, name: Name) -> Ran<()> {
        self.spend_on_copy(self.slots.len())?;
        let Some(slot) = self.locals().find(|&slot| self.slot(slot).name == name) else { return Ok(()) };
        let place = if let Value::Alias(place) = self.slot(slot).value { place } else { Place::Slot(slot) };
        let ty = match self.program.resolved(self.slot(slot).ty) {
            Type::Reference(inner) => inner,
            _ if self.statics.iter().any(|&(_, kept)| Place::Slot(kept) == place) => return Ok(()),
            ty => ty,
        };
        let value = self.peek(place);
        let copy = if matches!(ty, Type::Array(..)) { self.copy(value)? } else { self.detached(value)? };
        self.declare(name, ty, copy).map(drop)
    }
}
