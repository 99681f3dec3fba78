//! Running one of the program's functions, once it has been chosen and its arguments are known.

use super::calls::Given;
use super::halt::{Cause, Ran};
use super::machine::{ANY, Context, MOST_CALLS, Machine};
use super::statements::Flow;
use super::value::{Id, Letter, Value};
use crate::program::Why;
use crate::program::syntax::{Action, Form, Function, Name, Span, Statement, Type};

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

impl<'p> Machine<'p> {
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
