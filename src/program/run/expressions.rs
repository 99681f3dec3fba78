//! Evaluating expressions.

use super::halt::Ran;
use super::heap::{Array, Kind};
use super::machine::{ANY, Machine};
use super::places::Access;
use super::value::{Letter, Place, Value};
use crate::program::Why;
use crate::program::syntax::{Binary, Expression, Form, Name, Span, Unary};

impl<'p> Machine<'p> {
    pub fn evaluate(&mut self, expression: &'p Expression) -> Ran<Value> {
        self.deeper(|machine| machine.value_of(expression))
    }

    pub fn test(&mut self, expression: &'p Expression) -> Ran<bool> {
        let value = self.evaluate(expression)?;
        self.truth(value, expression.at)
    }

    pub fn number(&mut self, expression: &'p Expression) -> Ran<i64> {
        let value = self.evaluate(expression)?;
        self.whole_number(value, expression.at)
    }

    fn value_of(&mut self, expression: &'p Expression) -> Ran<Value> {
        let at = expression.at;
        self.line = at.line;
        match &expression.form {
            Form::Null => Ok(Value::Null),
            Form::Undefined => Ok(Value::Undefined),
            Form::Bool(truth) => Ok(Value::Bool(*truth)),
            Form::Int(number, width) => Ok(Value::Int(self.written_number(*number), *width)),
            Form::Float(number) => Ok(self.float(*number)),
            Form::Char(c) => Ok(Value::Char(Letter::plain(*c as i32))),
            Form::Text(text) if self.semantics.strings_end_with_zero => {
                self.new_letters(Kind::Fixed, &[self.written(text), vec![Letter::TERMINATOR]].concat())
            }
            Form::Text(text) => self.new_string(&self.written(text)),
            Form::Template(parts) => self.template(parts),
            Form::Name(name) => match self.variable(*name) {
                Some(place) => self.load(place, at),
                None => Ok(self.definition(*name)),
            },
            Form::List(items) => self.arguments(items).and_then(|items| self.new_list(items)),
            Form::Tuple(items) => self.arguments(items).and_then(|items| self.new_tuple(items)),
            Form::Braces(items) => self.braced(&ANY, items, at),
            Form::Map(pairs) => self.map(pairs),
            Form::Comprehension { item, target, source, filter } => {
                self.comprehension(item, target, source, filter.as_deref())
            }
            Form::Function(function) => self.closure(*function),
            Form::Index(container, index) => {
                let (whole, key) = (self.evaluate(container)?, self.evaluate(index)?);
                self.line = at.line;
                self.read_entry(whole, key, container.at, index.at, at)
            }
            Form::Slice(container, bounds) => self.slice_of(container, bounds),
            Form::Member(owner, name) => self.member_value(owner, *name, at),
            Form::Call(callee, arguments) => self.call(callee, arguments, at),
            Form::Unary(operator, operand) => self.unary(*operator, operand, at),
            Form::Binary(operator, left, right) => self.operation(*operator, left, right, at),
            Form::Chain(first, rest) => self.chain(first, rest, at),
            Form::Conditional(test, yes, no) => {
                let chosen = if self.test(test)? { yes } else { no };
                self.evaluate(chosen)
            }
            Form::Assign(None, target, value) => self.assignment(target, value),
            Form::Assign(Some(operator), target, value) => self.update(*operator, target, value),
            Form::Step { target, by, gives_old } => {
                let place = self.place(target, Access::Write)?;
                let old = self.load(place, target.at)?;
                // Subtraction makes a number of a JavaScript string, which addition would not.
                let new = self.binary(Binary::Subtract, old, self.int(-*by), at)?;
                // The new value does not come from a table entry that was read earlier.
                self.log.last_entry = None;
                self.write(place, new, target).map(|new| if *gives_old { old } else { new })
            }
            Form::Cast(ty, value) => self.evaluate(value).and_then(|value| self.cast(value, ty, at)),
            Form::Make(ty, arguments) => self.make(ty, arguments, at),
            Form::SizeOf(operand) => self.size_of(operand).map(|bytes| self.size(bytes)),
            Form::Spread(_) | Form::Keyword(..) => Err(self.refuse(Why::Construct(self.quote(at)))),
        }
    }

    /// Reads `whole[key]`. The spans are those of `whole`, of `key` and of the whole expression.
    pub fn read_entry(&mut self, whole: Value, key: Value, array: Span, index: Span, at: Span) -> Ran<Value> {
        let place = self.entry(whole, key, Access::Read, array)?;
        let value = match (whole, place) {
            (Value::Array(map), Place::Nowhere) if self.semantics.missing_key_reads_as_zero => {
                self.initial(self.array(map).element, true)?
            }
            _ => self.load(place, at)?,
        };
        self.note_read(place, key, value, array, index);
        Ok(value)
    }

    fn template(&mut self, parts: &'p [Expression]) -> Ran<Value> {
        let mut letters = Vec::new();
        for part in parts {
            let value = self.evaluate(part)?;
            letters.extend(self.display(value, part.at)?);
        }
        self.new_string(&letters)
    }

    fn map(&mut self, pairs: &'p [(Expression, Expression)]) -> Ran<Value> {
        let map = self.new_array(Array { is_record: true, ..Array::of(Kind::Map, &ANY, Vec::new()) })?;
        for (key, value) in pairs {
            let (name, given) = (self.evaluate(key)?, self.evaluate(value)?);
            let place = self.entry(map, name, Access::Write, key.at)?;
            self.store(place, given, value.at)?;
        }
        Ok(map)
    }

    fn comprehension(
        &mut self,
        item: &'p Expression,
        target: &'p Expression,
        source: &'p Expression,
        filter: Option<&'p Expression>,
    ) -> Ran<Value> {
        let sequence = self.sequence(source)?;
        let len = self.len(sequence, source.at)?;
        if let (Form::Int(number, width), None) = (&item.form, filter) {
            self.log.note_size(len);
            return self.new_array(Array::filled(Kind::List, &ANY, len, Value::Int(*number, *width)));
        }
        self.within(self.context, |machine| {
            for name in target.targets() {
                machine.declare(name, &ANY, Value::Unset)?;
            }
            let mut items = Vec::new();
            for index in 0..len {
                let value = machine.item(sequence, index as i64, source.at)?;
                machine.assign(target, value)?;
                if filter.map_or(Ok(true), |filter| machine.test(filter))? {
                    items.push(machine.evaluate(item)?);
                }
            }
            machine.new_list(items)
        })
    }

    fn slice_of(
        &mut self,
        container: &'p Expression,
        bounds: &'p [Option<Box<Expression>>; 3],
    ) -> Ran<Value> {
        let whole = self.evaluate(container)?;
        let mut numbers = [None; 3];
        for (number, bound) in numbers.iter_mut().zip(bounds) {
            *number = bound.as_ref().map(|bound| self.number(bound)).transpose()?;
        }
        match (self.semantics.has_slices, numbers) {
            (true, [from, to, _]) => self.checked_part(whole, from.unwrap_or(0), to, container.at),
            (_, [from, to, None | Some(1)]) => self.clamped_part(whole, from, to, container.at),
            (_, [None, None, Some(-1)]) => self.reversed(whole, container.at),
            _ => Err(self.refuse(Why::Construct(format!("{}[::]", self.quote(container.at))))),
        }
    }

    fn member_value(&mut self, owner: &'p Expression, name: Name, at: Span) -> Ran<Value> {
        let owner = self.owner(owner)?;
        match self.member(owner, name, Access::Read)? {
            Some(place) => self.load(place, at),
            None => self.property(owner, name, at),
        }
    }

    fn unary(&mut self, operator: Unary, operand: &'p Expression, at: Span) -> Ran<Value> {
        if operator == Unary::Address {
            return self.address(operand);
        }
        let value = self.evaluate(operand)?;
        match (operator, value) {
            (Unary::Not, _) => Ok(Value::Bool(!self.truth(value, at)?)),
            (Unary::Minus, _) => self.binary(Binary::Subtract, self.int(0), value, at),
            (Unary::Invert, _) => self.binary(Binary::BitXor, value, self.int(-1), at),
            (Unary::Plus, _) if self.is_string(value) => self.parse_number(value, at),
            (Unary::Plus, _) => self.binary(Binary::Subtract, value, self.int(0), at),
            (_, Value::Object(_)) => Ok(value),
            (_, Value::Address(slot)) => self.load(Place::Slot(slot), at),
            (_, _) if matches!(self.kind(value), Some(Kind::Book { .. })) => Ok(value),
            _ => self.read_entry(value, self.int(0), operand.at, operand.at, at),
        }
    }

    fn operation(
        &mut self,
        operator: Binary,
        left: &'p Expression,
        right: &'p Expression,
        at: Span,
    ) -> Ran<Value> {
        let first = self.evaluate(left)?;
        match (operator, first) {
            (Binary::Then, _) | (Binary::OrIfAbsent, Value::Null | Value::Undefined) => self.evaluate(right),
            (Binary::OrIfAbsent, _) => Ok(first),
            (Binary::And | Binary::Or, _) => {
                let is_settled = self.truth(first, left.at)? == (operator == Binary::Or);
                let last = if is_settled { first } else { self.evaluate(right)? };
                if self.semantics.is_dynamic { Ok(last) } else { self.truth(last, at).map(Value::Bool) }
            }
            (Binary::Left | Binary::Right, Value::Library(stream)) => self.stream(stream, operator, right),
            _ => {
                let earlier = self.operand(first, left.at);
                let second = self.evaluate(right)?;
                self.line = at.line;
                if matches!(operator, Binary::Equal | Binary::Unequal | Binary::Same | Binary::NotSame) {
                    self.note_comparison((first, earlier), second, right.at);
                }
                self.binary(operator, first, second, at)
            }
        }
    }

    fn chain(&mut self, first: &'p Expression, rest: &'p [(Binary, Expression)], at: Span) -> Ran<Value> {
        let mut left = self.evaluate(first)?;
        for (operator, right) in rest {
            let right = self.evaluate(right)?;
            if self.binary(*operator, left, right, at)? != Value::Bool(true) {
                return Ok(Value::Bool(false));
            }
            left = right;
        }
        Ok(Value::Bool(true))
    }
}
