//! Creating containers and objects, and replacing the contents of a container.

use super::halt::Ran;
use super::heap::Kind;
use super::machine::Machine;
use super::semantics::Semantics;
use super::value::{Id, Value};
use crate::program::Why;
use crate::program::syntax::{Expression, Form, Span, Type};

impl<'p> Machine<'p> {
    /// `new ty(arguments)`, `ty(arguments)` or Go's `make`.
    pub fn make(&mut self, ty: &'p Type, arguments: &'p [Expression], at: Span) -> Ran<Value> {
        let ty = self.program.resolved(ty);
        if let [Expression { form: Form::Braces(items), .. }] = arguments {
            return self.deeper(|machine| machine.braced(ty, items, at));
        }
        if let (Type::Named(name), [line]) = (ty, arguments)
            && self.program.spelling(*name) == "StringTokenizer"
        {
            return self.evaluate(line).and_then(|line| self.split(line, None, at));
        }
        if let Type::Named(name) = ty {
            return self.deeper(|machine| machine.instantiate(*name, arguments, at));
        }
        let Semantics { zeroes_new_arrays, constructors_take_capacity, .. } = *self.semantics;
        let values = match self.reversed_range(arguments)? {
            Some(items) => vec![items],
            None => self.arguments(arguments)?,
        };
        match (ty, &values[..]) {
            (Type::Array(..), []) => self.initial(ty, zeroes_new_arrays),
            (Type::Slice(element), [Value::Int(len, _), rest @ ..]) => {
                let capacity = rest.first().map_or(Ok(0), |&capacity| self.whole_number(capacity, at))?;
                let len = self.length_of(*len, at)?;
                self.slice(element, len, capacity.clamp(0, i32::MAX.into()) as usize)
            }
            (Type::Map(element), [] | [Value::Int(..)]) => self.allocate(Kind::Map, element, 0, true),
            (Type::List(element), [] | [Value::Int(..)]) if constructors_take_capacity => {
                self.allocate(Kind::List, element, 0, true)
            }
            (Type::Buffer, [Value::Int(..)]) if constructors_take_capacity => {
                self.new_letters(Kind::Buffer, &[])
            }
            (Type::List(_) | Type::Buffer | Type::Text, _) => {
                let container = match ty {
                    Type::List(element) => self.allocate(Kind::List, element, 0, true)?,
                    Type::Buffer => self.new_letters(Kind::Buffer, &[])?,
                    _ => self.new_letters(Kind::Text, &[])?,
                };
                self.assign_contents(container, &values, at).map(|()| container)
            }
            (_, []) => self.initial(ty, true),
            (_, [only]) => self.convert(*only, ty, at),
            _ => Err(self.refuse(Why::Construct(self.quote(at)))),
        }
    }

    /// The reversed container that C++'s `x.rbegin(), x.rend()` stands for. Reverse iterators have no other use here.
    fn reversed_range(&mut self, arguments: &'p [Expression]) -> Ran<Option<Value>> {
        let owner = |argument: &'p Expression, method: &str| match &argument.form {
            Form::Call(callee, given) if given.is_empty() => match &callee.form {
                Form::Member(owner, name) if self.program.spelling(*name) == method => Some(&**owner),
                _ => None,
            },
            _ => None,
        };
        let [first, last] = arguments else { return Ok(None) };
        let Some((first, last)) = owner(first, "rbegin").zip(owner(last, "rend")) else { return Ok(None) };
        let whole = self.evaluate(first)?;
        if whole != self.evaluate(last)? || !matches!(self.kind(whole), Some(Kind::Buffer | Kind::List)) {
            return Ok(None);
        }
        self.reversed(whole, first.at).map(Some)
    }

    /// Fills a container from the arguments of its constructor or of `assign`.
    pub fn assign_contents(&mut self, container: Value, arguments: &[Value], at: Span) -> Ran<()> {
        let Value::Array(id) = container else { return Err(self.unusable(container, at)) };
        let items = match *arguments {
            [] => Vec::new(),
            [Value::Int(len, _), ref fill @ ..] => {
                self.replace(id, Vec::new())?;
                return self.resize(id, len, fill.first().copied(), at);
            }
            [first @ Value::Pointer(..), last @ Value::Pointer(..)] => self.between(first, last, at)?,
            // This is Java's `new String(characters, start, count)`.
            [source, Value::Int(start, _), Value::Int(count, _)]
                if self.kind(container) == Some(Kind::Text) =>
            {
                let part = self.checked_part(source, start, Some(start.saturating_add(count)), at)?;
                self.items(part, at)?
            }
            [source] if self.is_string(container) => {
                let letters = self.letters(source, at)?;
                self.characters(&letters)
            }
            [source] => self.items(source, at).and_then(|items| self.all_detached(items))?,
            _ => return Err(self.refuse(Why::Construct(self.quote(at)))),
        };
        self.replace(id, items)
    }

    pub fn resize(&mut self, id: Id, len: i64, fill: Option<Value>, at: Span) -> Ran<()> {
        let len = self.length_of(len, at)?;
        let element = self.array(id).element;
        let fill = match fill {
            Some(fill) => self.convert(fill, element, at)?,
            None => self.initial(element, true)?,
        };
        let mut kept = self.items_with_holes(Value::Array(id), at)?;
        kept.truncate(len);
        while kept.len() < len && matches!(fill, Value::Array(_) | Value::Object(_)) {
            kept.push(self.copy(fill)?);
        }
        self.replace(id, kept)?;
        let array = self.array_mut(id);
        (array.len, array.fill) = (len, fill);
        Ok(())
    }
}
