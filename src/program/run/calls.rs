//! Finding the function, method or constructor that a call means, and evaluating its arguments.

use super::generators::Consumer;
use super::halt::{Cause, Halt, Ran};
use super::machine::{Context, Machine};
use super::places::Access;
use super::value::{Id, Place, Value};
use crate::program::Why;
use crate::program::syntax::{Expression, Form, Function, Name, Span, Type};

/// Which function of a class a call asks for.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Constructor,
    Named(Name),
}

/// The arguments of a call.
#[derive(Default)]
pub struct Given {
    pub values: Vec<Value>,
    pub keywords: Vec<(Name, Value)>,
    /// Python's `self`, if it was passed as an argument and is not an object.
    pub receiver: Option<Value>,
}

impl Given {
    pub fn of(values: Vec<Value>) -> Self {
        Self { values, ..Self::default() }
    }
}

impl<'p> Machine<'p> {
    /// Evaluates a list of expressions, and expands those that are spread.
    pub fn arguments(&mut self, expressions: &'p [Expression]) -> Ran<Vec<Value>> {
        self.given(expressions, None).map(|given| given.values)
    }

    /// Evaluates arguments. For a reference parameter of `function`, it passes the place and not the value.
    pub fn given(&mut self, expressions: &'p [Expression], function: Option<&Function>) -> Ran<Given> {
        let mut given = Given::default();
        for (index, expression) in expressions.iter().enumerate() {
            let parameter = function.and_then(|function| function.parameters.get(index));
            let is_reference = parameter.is_some_and(|parameter| matches!(parameter.ty, Type::Reference(_)));
            match &expression.form {
                Form::Spread(whole) => {
                    let sequence =
                        self.offering(whole.at, Consumer::List, |machine| machine.sequence(whole))?;
                    let items = self.items(sequence, whole.at)?;
                    self.claim(items.len())?;
                    given.values.extend(items);
                }
                Form::Keyword(name, value) => given.keywords.push((*name, self.evaluate(value)?)),
                _ if is_reference && expression.is_place() => {
                    given.values.push(Value::Alias(self.place(expression, Access::Read)?));
                }
                _ => given.values.push(self.evaluate(expression)?),
            }
        }
        Ok(given)
    }

    pub fn call(&mut self, callee: &'p Expression, arguments: &'p [Expression], at: Span) -> Ran<Value> {
        let target = match &callee.form {
            Form::Member(owner, name) => return self.call_member(owner, *name, arguments, at),
            Form::Name(name) => match self.variable(*name).map(|place| (place, self.peek(place))) {
                Some((_, held @ (Value::Function(..) | Value::Library(_) | Value::Class(_)))) => held,
                Some((place, _)) if self.semantics.is_dynamic => {
                    return Err(self.not_callable(place, callee.at));
                }
                _ => match self.call_by_name(*name, arguments, at)? {
                    Some(result) => return Ok(result),
                    None => self.definition(*name),
                },
            },
            _ => self.evaluate(callee)?,
        };
        match target {
            Value::Class(class) => self.instantiate(class, arguments, at),
            Value::Library(name) => self.library(None, name, arguments, at),
            Value::Function(function, _) => {
                let given = self.given(arguments, Some(&self.program.functions[function as usize]))?;
                self.apply(target, given, at)
            }
            _ => Err(self.refuse(Why::Types(self.quote(at)))),
        }
    }

    /// The halt for calling the variable at `place`, which hides any function of the same name.
    fn not_callable(&self, place: Place, at: Span) -> Box<Halt> {
        match (place, self.peek(place)) {
            // We ran only some of the top-level code, so the real variable may hold something else.
            (Place::Slot(slot), _) if self.slot(slot).is_stale => self.refuse(Why::Types(self.quote(at))),
            (_, Value::Object(_)) => self.refuse(Why::Types(self.quote(at))),
            (_, Value::Unset) => self.halt(Cause::Unset(self.quote(at))),
            _ => self.halt(Cause::NotCallable(self.quote(at))),
        }
    }

    fn base_class(&self) -> Option<Name> {
        self.program.class(self.context.class?)?.base
    }

    /// Calls what a bare name stands for: another constructor, a method of the current class, or a function.
    fn call_by_name(&mut self, name: Name, arguments: &'p [Expression], at: Span) -> Ran<Option<Value>> {
        if let Context { class: Some(class), this, .. } = self.context {
            match self.program.spelling(name) {
                "super" => return self.construct(self.base_class(), this, arguments, at).map(Some),
                "this" => return self.construct(Some(class), this, arguments, at).map(Some),
                _ if !self.semantics.has_implicit_this => {}
                _ => {
                    let actual = this.map_or(class, |object| self.objects[object as usize].class);
                    if let Some(result) = self.call_method(actual, name, this, arguments, at)? {
                        return Ok(Some(result));
                    }
                }
            }
        }
        self.call_named(None, Wanted::Named(name), None, arguments, at)
    }

    /// Whether `owner` is `super`, or Python's `super()`.
    fn is_super(&self, owner: &Expression) -> bool {
        let word = if let Form::Call(callee, _) = &owner.form { callee } else { owner };
        self.context.class.is_some()
            && matches!(word.form, Form::Name(name) if self.program.spelling(name) == "super")
    }

    fn call_member(
        &mut self,
        owner: &'p Expression,
        name: Name,
        mut arguments: &'p [Expression],
        at: Span,
    ) -> Ran<Value> {
        let unknown = |machine: &Self| machine.unusable(Value::Library(name), at);
        let (class, this) = if self.is_super(owner) {
            (self.base_class(), self.context.this)
        } else {
            match self.owner(owner)? {
                Value::Object(object) => {
                    let class = self.objects[object as usize].class;
                    return self
                        .call_method(class, name, Some(object), arguments, at)?
                        .ok_or_else(|| unknown(self));
                }
                Value::Class(class) => (Some(class), self.explicit_object(class, name, &mut arguments, at)?),
                receiver => {
                    // A JavaScript object may hold a function.
                    let held = self.member(receiver, name, Access::Read)?.map(|place| self.peek(place));
                    return match held {
                        Some(function @ Value::Function(..)) => {
                            self.given(arguments, None).and_then(|given| self.apply(function, given, at))
                        }
                        _ => self.library(Some((receiver, owner.at)), name, arguments, at),
                    };
                }
            }
        };
        if self.program.spelling(name) == "__init__" {
            return self.construct(class, this, arguments, at);
        }
        let class = class.ok_or_else(|| unknown(self))?;
        self.call_inherited(class, Wanted::Named(name), this, arguments, at)?.ok_or_else(|| unknown(self))
    }

    /// The object in a call that names the class. Python's `Base.f(self)` passes it as the first argument,
    /// and C++'s `Base::f()` means the current object.
    fn explicit_object(
        &mut self,
        class: Name,
        name: Name,
        arguments: &mut &'p [Expression],
        at: Span,
    ) -> Ran<Option<Id>> {
        let program = self.program;
        let is_method = |function: &Function| {
            function.name == name
                && function.receiver.is_some()
                && program.ancestry(class).any(|it| function.class == Some(it))
        };
        if program.spelling(name) != "__init__" && !program.functions.iter().any(is_method) {
            return Ok(None);
        }
        let (Some((first, rest)), true) = (arguments.split_first(), self.semantics.passes_self_explicitly)
        else {
            return Ok(self.context.this);
        };
        *arguments = rest;
        match self.evaluate(first)? {
            Value::Object(object) => Ok(Some(object)),
            _ => Err(self.refuse(Why::Types(self.quote(at)))),
        }
    }

    /// Calls a method of an object whose actual class is `class`.
    fn call_method(
        &mut self,
        class: Name,
        name: Name,
        this: Option<Id>,
        arguments: &'p [Expression],
        at: Span,
    ) -> Ran<Option<Value>> {
        let program = self.program;
        if program.class(class).is_some_and(|class| class.base.is_some()) {
            self.spend_on_copy(program.functions.len() * program.classes.len())?;
            let method_of =
                |class| program.functions.iter().find(|it| it.name == name && it.class == Some(class));
            // A method that is only hidden is chosen by the declared type, which we do not know.
            if program
                .ancestry(class)
                .filter_map(method_of)
                .skip(1)
                .last()
                .is_some_and(|first| !first.is_overridable)
            {
                return Err(self.refuse(Why::Construct(self.quote(at))));
            }
        }
        self.call_inherited(class, Wanted::Named(name), this, arguments, at)
    }

    /// Calls a function of `class`, or else of the nearest base class that has one.
    fn call_inherited(
        &mut self,
        class: Name,
        wanted: Wanted,
        this: Option<Id>,
        arguments: &'p [Expression],
        at: Span,
    ) -> Ran<Option<Value>> {
        let program = self.program;
        for class in program.ancestry(class) {
            if let Some(result) = self.call_named(Some(class), wanted, this, arguments, at)? {
                return Ok(Some(result));
            }
        }
        Ok(None)
    }

    /// Runs the constructor that `class` has or inherits, if there is one.
    fn construct(
        &mut self,
        class: Option<Name>,
        this: Option<Id>,
        arguments: &'p [Expression],
        at: Span,
    ) -> Ran<Value> {
        let result = class.map(|class| self.call_inherited(class, Wanted::Constructor, this, arguments, at));
        match result.transpose()?.flatten() {
            None if !arguments.is_empty() => Err(self.refuse(Why::Types(self.quote(at)))),
            _ => Ok(self.nothing()),
        }
    }

    /// Calls the function of `class` itself that suits the arguments, if there is one.
    fn call_named(
        &mut self,
        class: Option<Name>,
        wanted: Wanted,
        this: Option<Id>,
        arguments: &'p [Expression],
        at: Span,
    ) -> Ran<Option<Value>> {
        let functions = &self.program.functions;
        self.spend_on_copy(functions.len())?;
        let takes_so_many = |function: &Function| {
            self.semantics.is_dynamic
                || (function.required().count()..=function.parameters.len()).contains(&arguments.len())
        };
        let is_candidate = |&index: &usize| {
            let function = &functions[index];
            let offered =
                if function.is_constructor { Wanted::Constructor } else { Wanted::Named(function.name) };
            offered == wanted && function.class == class && !function.is_nested && takes_so_many(function)
        };
        let candidates: Vec<_> = (0..functions.len()).rev().filter(is_candidate).collect();
        let Some(&last) = candidates.first() else { return Ok(None) };
        let given = self.given(arguments, Some(&functions[last]))?;
        let suits = |&index: &usize| {
            functions[index]
                .parameters
                .iter()
                .zip(&given.values)
                .all(|(parameter, &value)| self.suits(value, &parameter.ty))
        };
        let chosen = candidates.into_iter().find(suits).unwrap_or(last);
        self.enter(chosen, None, this, given, at).map(Some)
    }

    /// Whether `value` fits `ty`. This only tells numbers, strings and arrays apart, to choose an overload.
    fn suits(&self, value: Value, ty: &Type) -> bool {
        let value = if let Value::Alias(place) = value { self.peek(place) } else { value };
        match self.program.resolved(ty) {
            Type::Reference(inner) if !matches!(**inner, Type::Reference(_)) => self.suits(value, inner),
            Type::Int(_) | Type::Char | Type::Rune | Type::Bool => self.real(value).is_some(),
            Type::Text | Type::Buffer => self.is_string(value),
            Type::Pointer(_) | Type::List(_) => self.real(value).is_none() && !self.is_string(value),
            _ => true,
        }
    }

    pub fn has_constructor(&self, class: Name) -> bool {
        self.program.constructing_class(class).is_some()
    }

    /// Creates an object. A class that the program does not define, such as `Scanner`, is left to the
    /// library.
    pub fn instantiate(&mut self, class: Name, arguments: &'p [Expression], at: Span) -> Ran<Value> {
        if self.program.class(class).is_none() {
            return Ok(Value::Library(class));
        }
        let object = self.new_object(class, true)?;
        self.construct(Some(class), Some(object), arguments, at).map(|_| Value::Object(object))
    }

    /// Calls a value.
    pub fn apply(&mut self, function: Value, mut given: Given, at: Span) -> Ran<Value> {
        match function {
            Value::Function(index, scope)
                if self.semantics.passes_self_explicitly
                    && self.program.functions[index as usize].receiver.is_some() =>
            {
                if given.values.is_empty() {
                    return Err(self.refuse(Why::Types(self.quote(at))));
                }
                match given.values.remove(0) {
                    Value::Object(object) => self.enter(index as usize, scope, Some(object), given, at),
                    other => {
                        self.enter(index as usize, scope, None, Given { receiver: Some(other), ..given }, at)
                    }
                }
            }
            Value::Function(index, scope) => self.enter(index as usize, scope, self.context.this, given, at),
            Value::Library(name) => self.apply_library(name, given.values, at),
            _ => Err(self.refuse(Why::Types(self.quote(at)))),
        }
    }
}
