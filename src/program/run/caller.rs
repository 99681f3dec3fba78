//! Calling one of a program's functions from outside, with arguments of the types that it declares.

use super::calls::Given;
use super::halt::Ran;
use super::heap::{Array, Kind};
use super::job::{Argument, Call, Job, Layout};
use super::machine::{ANY, Machine};
use super::types::TEXTBOOK_CAPACITY;
use super::value::{Id, Letter, Value};
use crate::program::syntax::{Span, Type, Width};

/// The state that lasts from the call of a table builder to the call of the search.
pub struct Caller<'a> {
    job: &'a Job<'a>,
    pub table: Option<Value>,
    pub object: Option<Id>,
    /// The arrays given to the last call.
    pub given: Vec<Value>,
}

impl<'a> Caller<'a> {
    pub fn new(job: &'a Job) -> Self {
        Self { job, table: None, object: None, given: Vec::new() }
    }

    pub fn call(
        &mut self,
        machine: &mut Machine,
        call: &Call,
        layout: Layout,
        spare_cells: Option<usize>,
    ) -> Ran<Value> {
        let program = machine.program;
        let function = &program.functions[call.function];
        let constructor = program.constructor_for(function);
        let parameters =
            constructor.into_iter().chain([call.function]).flat_map(|it| program.functions[it].required());
        self.given.clear();
        let mut values = Vec::new();
        for (parameter, &argument) in parameters.zip(&call.arguments) {
            let value = match argument {
                Argument::String(side) => {
                    let length = self.job.len(side);
                    let unused = match layout {
                        Layout::Plain | Layout::Loaded(_) => None,
                        Layout::FromOne => Some(Letter::plain(' ' as i32)),
                        Layout::LengthFirst => Some(Letter::plain(length as i32)),
                    };
                    let letters: Vec<_> = unused.into_iter().chain(self.job.letters(side)).collect();
                    match layout {
                        Layout::Loaded(loader) => machine.loaded_string(loader, &parameter.ty, &letters)?,
                        _ => machine.string_of(&parameter.ty, &letters, length)?,
                    }
                }
                Argument::Length(side) => machine.int(self.job.len(side) as i64),
                Argument::Number(number) => machine.int(number),
                Argument::Table => {
                    let len = spare_cells.map_or(0, |spare| self.job.pattern.len() + spare);
                    let table = self.table.map_or_else(|| machine.numbers_of(&parameter.ty, len), Ok)?;
                    *self.table.insert(table)
                }
                Argument::Results => machine.numbers_of(&parameter.ty, 0)?,
            };
            self.given.extend(matches!(argument, Argument::Table | Argument::Results).then_some(value));
            values.push(value);
        }
        let own =
            values.split_off(constructor.map_or(0, |index| program.functions[index].required().count()));
        let class = program.object_class(function);
        if let Some(class) =
            class.filter(|&class| self.object.is_none_or(|id| machine.objects[id as usize].class != class))
        {
            let object = *self.object.insert(machine.new_object(class, true)?);
            if let Some(constructor) = constructor {
                let made =
                    machine.enter(constructor, None, Some(object), Given::of(values), Span::default())?;
                // In Go a constructor is a plain function, which makes the object itself.
                let made = match machine.main_value(made) {
                    Value::Address(slot) => machine.slot(slot).value,
                    made => made,
                };
                if let Value::Object(object) = made {
                    self.object = Some(object);
                }
            } else {
                machine.slots.iter_mut().for_each(|slot| slot.is_stale = true);
            }
        }
        machine.enter(call.function, None, self.object, Given::of(own), Span::default())
    }
}

impl<'p> Machine<'p> {
    /// Has the program's `loader` make a string for a parameter of type `ty`.
    fn loaded_string(&mut self, loader: usize, ty: &'p Type, letters: &[Letter]) -> Ran<Value> {
        let Some(own_type) = self.program.own_string_type(ty) else {
            return self.string_of(ty, letters, letters.len());
        };
        let plain = self.new_letters(Kind::Fixed, &[letters, &[Letter::TERMINATOR]].concat())?;
        if self.program.functions[loader].parameters.len() == 1 {
            return self.enter(loader, None, None, Given::of(vec![plain]), Span::default());
        }
        let string = self.initial(own_type, true)?;
        self.enter(loader, None, None, Given::of(vec![string, plain]), Span::default()).map(|_| string)
    }

    /// `letters` as a string of type `ty`. The first `length` after any unused cell are the string.
    fn string_of(&mut self, ty: &'p Type, letters: &[Letter], length: usize) -> Ran<Value> {
        let ty = self.program.resolved(ty);
        let named = match ty.inner().map_or(ty, |inner| self.program.resolved(inner)) {
            Type::Named(name) => Some(*name),
            _ => None,
        };
        let cells = self.characters(letters);
        match (ty, named) {
            (Type::Reference(inner), _) => self.deeper(|machine| machine.string_of(inner, letters, length)),
            (_, Some(name)) if self.program.class(name).is_none() => self.book_string(letters, length),
            (_, Some(class)) => {
                let object = self.new_object(class, true)?;
                self.fill_string_struct(object, letters, length).map(|()| Value::Object(object))
            }
            (Type::Slice(element), _) => self.new_slice(Array::of(Kind::Fixed, element, cells)),
            (Type::List(element), _) => self.new_array(Array::of(Kind::List, element, cells)),
            (Type::Pointer(element) | Type::Array(element, _), _)
                if self.semantics.has_pointer_arithmetic =>
            {
                let cells = [cells, vec![Value::Char(Letter::TERMINATOR)]].concat();
                let array = Array {
                    len: 2 * TEXTBOOK_CAPACITY,
                    fill: Value::Unset,
                    ..Array::of(Kind::Fixed, element, cells)
                };
                Ok(Value::Pointer(self.add(array)?, 0))
            }
            (Type::Pointer(element), _) => self.new_array(Array::of(Kind::Fixed, element, cells)),
            _ => self.new_string(letters),
        }
    }

    /// Stores a string in a struct. Its first array of characters gets the letters, and its first number gets the length.
    fn fill_string_struct(&mut self, object: Id, letters: &[Letter], length: usize) -> Ran<()> {
        let fields = self.objects[object as usize].fields.clone();
        let field = |is_wanted: &dyn Fn(&Type) -> bool| {
            fields.iter().copied().find(|&slot| is_wanted(self.slot(slot).ty))
        };
        let characters = field(&|ty| self.program.holds_characters(ty));
        let number = field(&|ty| matches!(self.program.resolved(ty), Type::Int(_)));
        if let Some(slot) = characters {
            let array = Array::of(Kind::Fixed, &Type::Char, self.characters(letters));
            let array = Array { len: TEXTBOOK_CAPACITY, fill: Value::Char(Letter::TERMINATOR), ..array };
            self.slots[slot as usize].value = self.new_array(array)?;
        }
        if let Some(slot) = number {
            self.slots[slot as usize].value =
                self.convert(self.int(length as i64), self.slot(slot).ty, Span::default())?;
        }
        Ok(())
    }

    /// An array of zeros, for a parameter of type `ty`. A C pointer cannot ask its length, so it gets plenty.
    fn numbers_of(&mut self, ty: &'p Type, len: usize) -> Ran<Value> {
        match self.program.resolved(ty) {
            Type::Reference(inner) => self.deeper(|machine| machine.numbers_of(inner, len)),
            Type::Slice(element) => self.slice(element, len, len),
            Type::List(element) if self.semantics.constructors_take_capacity => {
                self.new_array(Array::filled(Kind::List, element, len, self.int(0)))
            }
            Type::List(element) => self.allocate(Kind::List, element, len, true),
            Type::Pointer(element) | Type::Array(element, _) => self.allocate(
                Kind::Fixed,
                element,
                if self.semantics.has_pointer_arithmetic { 2 * TEXTBOOK_CAPACITY } else { len },
                true,
            ),
            _ => self.new_array(Array::filled(Kind::List, &ANY, len, Value::Int(0, Width::I64))),
        }
    }
}
