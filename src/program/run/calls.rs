//! Calling the program's own functions, methods and constructors.

use super::generators::Consumer;
use super::halt::{Cause, Halt, Ran};
use super::machine::{ANY, Context, MOST_CALLS, Machine};
use super::places::Access;
use super::statements::Flow;
use super::value::{Id, Letter, Place, Value};
use crate::program::Why;
use crate::program::syntax::{Action, Expression, Form, Function, Name, Span, Statement, Type};

/// Identifies one call of a memoised function.
#[derive(PartialEq, Eq, Hash)]
pub struct CacheKey {
    pub function: usize,
    pub scope: Option<Id>,
    this: Option<Id>,
    arguments: Vec<CachedArgument>,
}

#[derive(PartialEq, Eq, Hash)]
enum CachedArgument {
    None,
    Number(i64),
    String(String),
    Keyword(u32),
}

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
    receiver: Option<Value>,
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

    pub fn wrapper_scope(&self, wrapper: usize) -> Option<Id> {
        self.wrapper_scopes.iter().find(|(known, _)| *known == wrapper)?.1
    }

    /// Calls the function with this index, or takes its result from the cache if it is memoised.
    pub fn enter(
        &mut self,
        index: usize,
        scope: Option<Id>,
        this: Option<Id>,
        given: Given,
        at: Span,
    ) -> Ran<Value> {
        if self.open_calls == MOST_CALLS {
            return Err(self.refuse(Why::Recursion));
        }
        self.open_calls += 1;
        let result = if self.program.functions[index].is_memoised {
            self.call_memoised(index, scope, this, given, at)
        } else {
            self.run_function(index, scope, this, given, at)
        };
        self.open_calls -= 1;
        result
    }

    fn call_memoised(
        &mut self,
        function: usize,
        scope: Option<Id>,
        this: Option<Id>,
        given: Given,
        at: Span,
    ) -> Ran<Value> {
        let mut arguments: Vec<_> =
            given.keywords.iter().map(|(name, _)| CachedArgument::Keyword(name.0)).collect();
        for &value in
            given.receiver.iter().chain(&given.values).chain(given.keywords.iter().map(|(_, value)| value))
        {
            arguments.push(match value {
                Value::Null => CachedArgument::None,
                _ if self.is_string(value) => {
                    CachedArgument::String(Letter::spell(&self.letters(value, at)?))
                }
                _ => CachedArgument::Number(self.whole_number(value, at)?),
            });
        }
        let receiver = this.filter(|_| self.program.functions[function].receiver.is_some());
        let key = CacheKey { function, scope, this: receiver, arguments };
        if let Some(&result) = self.cache.get(&key) {
            self.has_fallen_off = false;
            return Ok(result);
        }
        let result = self.run_function(function, scope, this, given, at)?;
        self.changes += 1;
        self.cache.insert(key, result);
        Ok(result)
    }

    /// Runs only the definitions in a wrapper's body. One that fails matters only to the code that uses it.
    fn load_wrapper(&mut self, body: &'p [Statement]) -> Ran<Flow> {
        for statement in body {
            let is_definition = match &statement.action {
                Action::Do(expression) => matches!(expression.form, Form::Assign(..) | Form::Binary(..)),
                action => matches!(action, Action::Declare(_) | Action::Return(_)),
            };
            if is_definition && let Ok(flow @ Flow::Return(_)) = self.execute(statement) {
                return Ok(flow);
            }
        }
        self.spend(1).map(|()| Flow::Next)
    }

    fn run_function(
        &mut self,
        index: usize,
        scope: Option<Id>,
        this: Option<Id>,
        given: Given,
        at: Span,
    ) -> Ran<Value> {
        let function = &self.program.functions[index];
        if self.is_loading && self.semantics.is_dynamic && !function.is_constructor && !function.is_wrapper {
            return Err(self.halt(Cause::Finished));
        }
        let body = function.body.as_ref()?;
        self.log.note_call(index);
        let consumer = self.take_offer(at);
        let has_too_many =
            given.values.len() > function.parameters.len() && !self.semantics.ignores_extra_arguments;
        if has_too_many {
            return Err(self.refuse(Why::Types(self.quote(at))));
        }
        let is_parameter = |name: Name| function.parameters.iter().any(|parameter| parameter.name == name);
        if let Some(&(name, _)) = given.keywords.iter().find(|(name, _)| !is_parameter(*name)) {
            return Err(self.refuse(Why::Construct(format!("{}=", self.program.spelling(name)))));
        }
        let scope = scope.or_else(|| self.wrapper_scope(function.wrapper?));
        let this = match this {
            Some(object) if function.copies_receiver => match self.copy(Value::Object(object))? {
                Value::Object(copy) => Some(copy),
                _ => this,
            },
            _ => this,
        };
        let class = function.class.or(self.context.class.filter(|_| function.is_nested));
        let line = self.line;
        let result = self.within(Context { scope, this, class, is_local: true }, |machine| {
            if let Some(receiver) = function.receiver {
                let is_pointer = machine.semantics.copies_structs && !function.copies_receiver;
                let object = match this {
                    Some(object) if is_pointer => machine.pointer_to(object)?,
                    _ => this.map(Value::Object).or(given.receiver).unwrap_or(Value::Null),
                };
                machine.declare(receiver, &ANY, object)?;
            }
            machine.bind(function, &given, at)?;
            let flow = if machine.is_loading && function.is_wrapper {
                machine.load_wrapper(body)?
            } else if function.is_generator {
                machine.generate(function, body, consumer, at)?
            } else {
                machine.run_all(body)?
            };
            machine.has_fallen_off = !matches!(flow, Flow::Return(_));
            match flow {
                Flow::Return(value) => machine.convert(value, &function.returns, at),
                _ => Ok(machine.nothing()),
            }
        })?;
        // A call from outside has no line to go back to, so the run ends on that of its `return`.
        if at != Span::default() {
            self.line = line;
        } else if let Value::Pointer(id, _) = result {
            self.check_alive(id, at)?;
        }
        Ok(result)
    }

    fn bind(&mut self, function: &'p Function, given: &Given, at: Span) -> Ran<()> {
        for (index, parameter) in function.parameters.iter().enumerate() {
            let by_keyword =
                || given.keywords.iter().find(|(name, _)| *name == parameter.name).map(|(_, value)| value);
            let value = match (given.values.get(index).or_else(by_keyword), &parameter.value) {
                (Some(&Value::Alias(place)), _) if !matches!(parameter.ty, Type::Reference(_)) => {
                    self.convert(self.peek(place), &parameter.ty, at)?
                }
                (Some(&alias @ Value::Alias(_)), _) => alias,
                (Some(&value), _) => self.convert(value, &parameter.ty, at)?,
                (None, Some(_)) if self.semantics.shares_default_values && !function.is_nested => {
                    self.shared_value(parameter)?
                }
                (None, Some(default)) => self.first_value(&parameter.ty, Some(default), true)?,
                (None, None) if self.semantics.missing_is_undefined => Value::Undefined,
                (None, None) => return Err(self.refuse(Why::Types(self.quote(at)))),
            };
            self.declare(parameter.name, &parameter.ty, value)?;
        }
        Ok(())
    }
}
