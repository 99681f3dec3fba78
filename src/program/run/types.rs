//! Initial values, conversions and copies, which all depend on declared types.

use super::halt::{Cause, Ran};
use super::heap::{Array, Kind};
use super::machine::{ANY, Context, Machine, Object};
use super::places::Access;
use super::semantics::Semantics;
use super::value::{Id, Letter, Value};
use crate::program::Why;
use crate::program::syntax::{Expression, Form, Name, Span, Type, Variable, Width};
use crate::program::walk::Node;

/// The number of cells in a textbook's string type that the program does not define.
pub const TEXTBOOK_CAPACITY: usize = 1_100;
const POINTER_BYTES: usize = 8;

impl<'p> Machine<'p> {
    /// The value of a variable of type `ty` that has no initialiser. A number is unset unless `zeroed` is
    /// true.
    pub fn initial(&mut self, ty: &'p Type, zeroed: bool) -> Ran<Value> {
        let starts_null = self.semantics.objects_start_null;
        match self.program.resolved(ty) {
            Type::Array(element, size) => {
                let len = size.as_ref().map(|size| self.array_size(size)).transpose()?;
                self.deeper(|machine| machine.allocate(Kind::Fixed, element, len.unwrap_or(0), zeroed))
            }
            Type::Text | Type::Buffer if !starts_null => self.new_string(&[]),
            Type::List(element) if !starts_null => self.allocate(Kind::List, element, 0, true),
            Type::Map(element) if !starts_null => self.allocate(Kind::Map, element, 0, true),
            Type::Slice(element) => self.slice(element, 0, 0),
            Type::Named(name) if !starts_null && self.program.class(*name).is_some() => {
                self.deeper(|machine| machine.new_object(*name, zeroed)).map(Value::Object)
            }
            Type::Named(name) if self.program.is_book_string(*name) => self.book_string(&[], 0),
            // An object of the library is ready as soon as it is declared. If we do not have it, its use is refused.
            Type::Named(name) if !starts_null => match self.program.spelling(*name) {
                "Builder" | "Buffer" => self.new_letters(Kind::Buffer, &[]),
                _ => Ok(Value::Library(*name)),
            },
            Type::Any if self.semantics.is_dynamic => Ok(Value::Unset),
            _ if !zeroed => Ok(Value::Unset),
            Type::Bool => Ok(Value::Bool(false)),
            Type::Char | Type::Byte | Type::Rune => Ok(Value::Char(Letter::TERMINATOR)),
            Type::Int(width) => Ok(Value::Int(0, *width)),
            Type::Float => Ok(Value::Float(0.0)),
            _ => Ok(Value::Null),
        }
    }

    /// The value of `size`, as a number of cells.
    fn count(&mut self, size: &'p Expression) -> Ran<usize> {
        let len = self.number(size)?;
        self.length_of(len, size.at)
    }

    pub fn length_of(&mut self, len: i64, at: Span) -> Ran<usize> {
        let len = i32::try_from(len).map_err(|_| self.refuse(Why::Memory))?;
        let len = usize::try_from(len).map_err(|_| self.refuse(Why::Types(self.quote(at))))?;
        self.log.note_size(len);
        Ok(len)
    }

    pub fn allocate(&mut self, kind: Kind, element: &'p Type, len: usize, zeroed: bool) -> Ran<Value> {
        let first = self.initial(element, zeroed)?;
        let mut array = Array::filled(kind, element, len, first);
        if self.view(first).is_some() || matches!(first, Value::Object(_)) {
            array.cells = (0..len).map(|_| self.initial(element, zeroed)).collect::<Ran<_>>()?;
        }
        self.new_array(array)
    }

    pub fn slice(&mut self, element: &'p Type, len: usize, capacity: usize) -> Ran<Value> {
        let whole = self.deeper(|machine| machine.allocate(Kind::Fixed, element, capacity.max(len), true))?;
        Ok(self.view(whole).map_or(whole, |view| Value::Slice(view.id, 0, len as u32)))
    }

    pub fn book_string(&mut self, letters: &[Letter], length: usize) -> Ran<Value> {
        let array = Array::of(Kind::Book { length }, &Type::Char, self.characters(letters));
        self.new_array(Array { len: TEXTBOOK_CAPACITY, fill: Value::Char(Letter::TERMINATOR), ..array })
    }

    /// Creates an object with its fields, but does not run a constructor.
    pub fn new_object(&mut self, class: Name, zeroed: bool) -> Ran<Id> {
        let object = self.objects.len() as Id;
        self.claim(2)?;
        self.objects.push(Object { class, fields: Vec::new(), home: None });
        self.add_fields(object, class, zeroed).map(|()| object)
    }

    /// Gives `object` the fields that `class` inherits, and then its own.
    fn add_fields(&mut self, object: Id, name: Name, zeroed: bool) -> Ran<()> {
        let Some(class) = self.program.class(name) else { return Ok(()) };
        if let Some(base) = class.base {
            if self.program.class(base).is_none() {
                return Err(self.refuse(Why::Unknown(self.program.spelling(base).to_owned())));
            }
            self.deeper(|machine| machine.add_fields(object, base, zeroed))?;
        }
        let context = Context { this: Some(object), class: Some(name), ..Context::default() };
        for field in &class.fields {
            let inherited = class.base.and_then(|_| self.field(object, field.name));
            let hides_field = inherited.is_some() && !self.semantics.is_dynamic;
            if hides_field || class.base.is_some_and(|base| self.needs_constructed_base(object, base, field))
            {
                return Err(self.refuse(Why::Construct(self.program.spelling(field.name).to_owned())));
            }
            let value = self.within(context, |machine| match machine.semantics.shares_default_values {
                true => machine.shared_value(field),
                false => machine.first_value(&field.ty, field.value.as_ref(), zeroed),
            })?;
            match inherited {
                Some(slot) => self.slots[slot as usize].value = value,
                None => drop(self.add_field(object, field.name, &field.ty, value)?),
            }
        }
        Ok(())
    }

    /// Whether the first value of `field` may depend on the constructor of `base`. We set all fields before
    /// any constructor runs, so such a value would come out wrong.
    fn needs_constructed_base(&self, object: Id, base: Name, field: &Variable) -> bool {
        let uses_object = |node: Node| match node.form() {
            Some(&Form::Name(name)) => {
                self.program.spelling(name) == "this" || self.field(object, name).is_some()
            }
            Some(Form::Call(..)) => !self.semantics.is_dynamic,
            _ => false,
        };
        self.has_constructor(base) && Node::Variable(field).descendants().into_iter().any(uses_object)
    }

    /// Python works out a default argument or a class's attribute once, so a list that is one is shared.
    pub fn shared_value(&mut self, variable: &'p Variable) -> Ran<Value> {
        if let Some(slot) = self.kept(variable) {
            return Ok(self.slot(slot).value);
        }
        let value = self.first_value(&variable.ty, variable.value.as_ref(), true)?;
        let slot = self.declare(variable.name, &variable.ty, value)?;
        self.statics.push((variable, slot));
        self.pin().map(|()| value)
    }

    /// The value of a variable of type `ty` that is declared with `value`.
    pub fn first_value(&mut self, ty: &'p Type, value: Option<&'p Expression>, zeroed: bool) -> Ran<Value> {
        let ty = self.program.resolved(ty);
        let Some(value) = value else {
            return match ty {
                Type::Named(class) if self.semantics.has_c_declarations && self.has_constructor(*class) => {
                    self.make(ty, &[], Span::default())
                }
                _ => self.initial(ty, zeroed),
            };
        };
        match (&value.form, ty) {
            (Form::Braces(items), _) => self.deeper(|machine| machine.braced(ty, items, value.at)),
            (Form::Make(Type::Any, arguments), _) => self.make(ty, arguments, value.at),
            (_, Type::Reference(_)) if value.is_place() => self.place(value, Access::Read).map(Value::Alias),
            // In `= {0}`, the zero stands for a whole inner array.
            (Form::Int(0, _), Type::Array(..)) => self.initial(ty, true),
            (Form::Text(text), Type::Array(..)) => {
                let letters = [self.written(text), vec![Letter::TERMINATOR]].concat();
                let array = self.initial(ty, true)?;
                self.overwrite(array, self.characters(&letters)).map(|()| array)
            }
            _ => {
                let given = self.evaluate(value)?;
                self.convert(given, ty, value.at)
            }
        }
    }

    /// Evaluates an array's size. Pasted code often lacks the constant for it, such as `N` or `maxn`.
    fn array_size(&mut self, size: &'p Expression) -> Ran<usize> {
        let is_constant = |name: &str| name.to_lowercase().starts_with("max") || name == name.to_uppercase();
        self.count(size).or_else(|halt| match &halt.cause {
            Cause::Refused(Why::Unknown(name)) if self.semantics.has_c_names && is_constant(name) => {
                Ok(2 * TEXTBOOK_CAPACITY)
            }
            _ => Err(halt),
        })
    }

    /// Puts `items` at the start of `array`, which grows to hold them.
    fn overwrite(&mut self, array: Value, items: Vec<Value>) -> Ran<()> {
        let Some(view) = self.view(array) else { return Ok(()) };
        items.into_iter().enumerate().try_for_each(|(index, item)| self.set(view.id, index, item))
    }

    /// `{items}` as a value of type `ty`.
    pub fn braced(&mut self, ty: &'p Type, items: &'p [Expression], at: Span) -> Ran<Value> {
        let ty = self.program.resolved(ty);
        match (ty, items) {
            (Type::Named(class), _) if self.has_constructor(*class) => self.make(ty, items, at),
            (Type::Named(class), _) if self.program.class(*class).is_some() => {
                let object = self.new_object(*class, true)?;
                for (index, item) in items.iter().enumerate() {
                    let (slot, value) = match &item.form {
                        Form::Keyword(name, value) => (self.field(object, *name), &**value),
                        _ => (self.objects[object as usize].fields.get(index).copied(), item),
                    };
                    let slot = slot.ok_or_else(|| self.refuse(Why::Types(self.quote(item.at))))?;
                    self.slots[slot as usize].value =
                        self.first_value(self.slot(slot).ty, Some(value), true)?;
                }
                Ok(Value::Object(object))
            }
            (Type::Reference(inner), _) => self.deeper(|machine| machine.braced(inner, items, at)),
            (Type::Any | Type::Array(..) | Type::List(_) | Type::Slice(_) | Type::Pointer(_), _) => {
                let element = ty.inner().unwrap_or(&ANY);
                let array = match ty {
                    Type::Array(..) | Type::List(_) => self.initial(ty, true)?,
                    Type::Any => self.new_list(Vec::new())?,
                    Type::Slice(_) => self.slice(element, items.len(), 0)?,
                    _ => self.allocate(Kind::Fixed, element, 0, true)?,
                };
                let values = items
                    .iter()
                    .map(|item| self.first_value(element, Some(item), true))
                    .collect::<Ran<_>>()?;
                self.overwrite(array, values).map(|()| array)
            }
            (_, []) => self.initial(ty, true),
            (_, [only]) => self.first_value(ty, Some(only), true),
            _ => Err(self.refuse(Why::Construct(self.quote(at)))),
        }
    }

    /// Converts `value` as assigning it to a variable of type `ty` would.
    pub fn convert(&mut self, value: Value, ty: &'p Type, at: Span) -> Ran<Value> {
        let ty = self.program.resolved(ty);
        let Semantics { has_pointer_arithmetic, copies_containers, .. } = *self.semantics;
        Ok(match (ty, value) {
            (Type::Int(width), Value::Int(number, _)) => Value::Int(width.wrap(number), *width),
            (Type::Any, _) => self.detached(value)?,
            // JavaScript stores these as 0 in a typed array.
            (Type::Int(width), Value::Null | Value::Undefined) if self.semantics.coerces_operands => {
                Value::Int(0, *width)
            }
            (_, Value::Null) => value,
            (Type::Int(width), Value::Float(number)) => Value::Int(width.wrap(number as i64), *width),
            (Type::Int(width), _) => Value::Int(width.wrap(self.whole_number(value, at)?), *width),
            (Type::Bool, _) => Value::Bool(self.truth(value, at)?),
            (Type::Float, _) => Value::Float(self.real(value).ok_or_else(|| self.unusable(value, at))?),
            (Type::Char | Type::Byte | Type::Rune, Value::Char(_)) => value,
            (Type::Char, _) => Value::Char(Letter::plain((self.whole_number(value, at)? as i8).into())),
            (Type::Byte, _) => Value::Char(Letter::plain((self.whole_number(value, at)? as u8).into())),
            (Type::Rune, _) => Value::Char(Letter::plain(self.whole_number(value, at)? as i32)),
            (Type::Reference(inner), _)
                if !self.is_held_by_value(value) && !matches!(value, Value::Object(_)) =>
            {
                let is_book = matches!(self.kind(value), Some(Kind::Book { .. }));
                if is_book { value } else { self.deeper(|machine| machine.convert(value, inner, at))? }
            }
            (Type::Pointer(element), Value::Array(id)) if self.array(id).kind == Kind::Raw => {
                self.shape(id, element)?
            }
            (Type::Pointer(_), Value::Array(id))
                if has_pointer_arithmetic && self.array(id).kind == Kind::Fixed =>
            {
                Value::Pointer(id, 0)
            }
            (Type::Pointer(_), Value::Object(object)) if self.semantics.copies_structs => {
                self.pointer_to(object)?
            }
            (Type::Buffer, _) if copies_containers => {
                let letters = self.letters(value, at)?;
                self.new_string(&letters)?
            }
            (Type::List(_) | Type::Map(_), _) if copies_containers => self.copy(value)?,
            // A C parameter whose type is a `typedef` of an array is a pointer.
            (Type::Array(..), Value::Array(_)) if has_pointer_arithmetic => value,
            (Type::Named(_) | Type::Array(..), Value::Object(_) | Value::Array(_) | Value::Function(..)) => {
                self.copy_as(value, ty)?
            }
            _ => value,
        })
    }

    /// Gives the bytes from `malloc` a type.
    fn shape(&mut self, id: Id, element: &'p Type) -> Ran<Value> {
        let first = self.initial(element, self.array(id).fill != Value::Unset)?;
        match (element, first) {
            (Type::Any, _) => return Ok(Value::Array(id)),
            (_, Value::Object(object)) => return self.pointer_to(object),
            _ => {}
        }
        let len = self.array(id).len / self.bytes_in(element);
        self.log.note_size(len);
        *self.array_mut(id) = Array::filled(Kind::Fixed, element, len, first);
        Ok(Value::Pointer(id, 0))
    }

    pub fn bytes_in(&self, ty: &Type) -> usize {
        match self.program.resolved(ty) {
            Type::Bool | Type::Char | Type::Byte => 1,
            Type::Int(Width::I16 | Width::U16) => 2,
            Type::Int(Width::I32 | Width::U32) => 4,
            _ => POINTER_BYTES,
        }
    }

    pub fn size_of(&mut self, operand: &'p Expression) -> Ran<usize> {
        let (value, ty) = match &operand.form {
            Form::Make(ty, _) => (self.initial(ty, false)?, ty),
            // Its operand is not evaluated, so `sizeof *p` needs no `p`.
            Form::Unary(_, pointer) | Form::Index(pointer, _) if pointer.is_place() => {
                let place = self.place(pointer, Access::Read)?;
                (Value::Unset, self.program.resolved(self.type_at(place)).inner().unwrap_or(&ANY))
            }
            _ if operand.is_place() => {
                let place = self.place(operand, Access::Read)?;
                (self.peek(place), self.type_at(place))
            }
            _ => (self.evaluate(operand)?, &ANY),
        };
        Ok(match value {
            Value::Array(id) if self.array(id).kind == Kind::Fixed => {
                self.array(id).len.saturating_mul(self.bytes_in(self.array(id).element))
            }
            _ => self.bytes_in(ty),
        })
    }

    pub fn cast(&mut self, value: Value, ty: &'p Type, at: Span) -> Ran<Value> {
        match self.program.resolved(ty) {
            Type::Text => {
                let letters = self.letters(value, at)?;
                self.new_string(&letters)
            }
            Type::Slice(element) => {
                let items = self.items(value, at)?;
                self.new_slice(Array::of(Kind::Fixed, element, items))
            }
            _ => self.convert(value, ty, at),
        }
    }
}
