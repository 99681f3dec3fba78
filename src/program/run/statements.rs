//! Running statements.

use super::generators::Consumer;
use super::halt::{Cause, Ran};
use super::heap::Kind;
use super::machine::{ANY, Machine};
use super::places::Access;
use super::value::{Place, Value};
use crate::program::syntax::{Action, Case, Expression, Form, Head, Loop, Name, Statement, Type, Variable};

/// The search for a repeated state starts at this iteration of a loop.
const FIRST_WATCHED_ITERATION: usize = 16;

/// How a statement ends.
pub enum Flow {
    Next,
    Break(Option<Name>),
    Continue(Option<Name>),
    Return(Value),
}

/// Brent's method: the state is saved at each power of two, and compared with every later one.
#[derive(Default)]
struct CycleWatch {
    iterations: usize,
    saved: Option<(usize, Vec<Value>)>,
}

impl<'p> Machine<'p> {
    pub fn run_all(&mut self, statements: &'p [Statement]) -> Ran<Flow> {
        for statement in statements {
            match self.execute(statement)? {
                Flow::Next => {}
                flow => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    pub fn execute(&mut self, statement: &'p Statement) -> Ran<Flow> {
        self.line = statement.line;
        let flow = self.deeper(|machine| machine.act(&statement.action));
        // A halt unwinds several statements. Only the innermost still has the variables in scope.
        let is_new_halt = flow.is_err() && self.log.last_variables.0 != self.line as usize;
        if is_new_halt || matches!(statement.action, Action::Return(_)) && flow.is_ok() {
            self.note_end();
        }
        flow
    }

    fn act(&mut self, action: &'p Action) -> Ran<Flow> {
        match action {
            Action::Do(expression) => {
                if let (Value::Library(_), Form::Name(_)) = (self.evaluate(expression)?, &expression.form) {
                    self.test(expression)?;
                }
            }
            Action::Declare(variables) => {
                for variable in variables {
                    self.declare_variable(variable)?;
                }
            }
            Action::Bind(names, expression) => {
                for (&name, part) in names.iter().zip(self.values_for(names.len(), expression)?) {
                    self.declare(name, &ANY, part)?;
                }
            }
            Action::Block(statements) => {
                return self.within(self.context, |machine| machine.run_all(statements));
            }
            Action::If(branches, otherwise) => {
                for (test, branch) in branches {
                    if self.test(test)? {
                        return self.execute(branch);
                    }
                }
                return otherwise.as_ref().map_or(Ok(Flow::Next), |otherwise| self.execute(otherwise));
            }
            Action::Loop(looping) => return self.repeat(looping),
            Action::Switch(subject, cases) => {
                return self.within(self.context, |machine| machine.switch(subject, cases));
            }
            Action::Try(body, handler) => {
                return match self.execute(body) {
                    Err(halt) if self.is_exception(&halt.cause) => self.execute(handler),
                    Ok(flow) => self.check_closing(body.line).map(|()| flow),
                    result => result,
                };
            }
            Action::Return(Some(value)) => return self.evaluate(value).map(Flow::Return),
            Action::Return(None) => return Ok(Flow::Return(self.nothing())),
            Action::Yield(value) => return self.yield_value(value),
            Action::Break(label) => return Ok(Flow::Break(*label)),
            Action::Continue(label) => return Ok(Flow::Continue(*label)),
            Action::Throw => return Err(self.halt(Cause::Thrown)),
            Action::Refuse(refusal) => return Err(refusal.into()),
        }
        Ok(Flow::Next)
    }

    /// In C a variable is in scope in its own first value, as in `p = malloc(sizeof *p)`.
    fn declare_variable(&mut self, variable: &'p Variable) -> Ran<()> {
        let Variable { name, ref ty, is_static, .. } = *variable;
        if let Some(slot) = self.kept(variable) {
            return self.declare(name, ty, Value::Alias(Place::Slot(slot))).map(drop);
        }
        let zeroed = is_static || !self.context.is_local || self.semantics.zeroes_local_variables;
        let early =
            self.semantics.has_c_declarations.then(|| self.declare(name, ty, Value::Unset)).transpose()?;
        let value = self.first_value(ty, variable.value.as_ref(), zeroed)?;
        let Some(slot) = early else {
            let slot = self.declare(name, ty, value)?;
            self.slots[slot as usize].is_constant = variable.is_constant;
            return Ok(());
        };
        self.slots[slot as usize].value = value;
        if let (Type::Array(..), Value::Array(id), false) = (self.program.resolved(ty), value, zeroed) {
            self.local_arrays.push((id, name));
        }
        if is_static && self.context.is_local {
            self.statics.push((variable, slot));
            self.pin()?;
        }
        Ok(())
    }

    /// The result of a function that returns no value.
    pub fn nothing(&self) -> Value {
        self.semantics.result_without_return
    }

    pub fn is_exception(&self, cause: &Cause) -> bool {
        match cause {
            Cause::Thrown | Cause::Constant(_) | Cause::NotCallable(_) => true,
            Cause::Unset(_) => self.semantics.is_dynamic,
            Cause::Finished => !self.console.has_exited,
            Cause::OutOfRange { .. } | Cause::Absent(_) | Cause::DivisionByZero => {
                self.semantics.runtime_errors_throw
            }
            _ => false,
        }
    }

    fn switch(&mut self, subject: &'p Expression, cases: &'p [Case]) -> Ran<Flow> {
        let wanted = self.evaluate(subject)?;
        let mut first = cases.iter().position(|case| case.values.is_empty());
        'search: for (index, case) in cases.iter().enumerate() {
            for value in &case.values {
                let value = self.evaluate(value)?;
                if self.equal(wanted, value, true, subject.at)? {
                    first = Some(index);
                    break 'search;
                }
            }
        }
        for case in &cases[first.unwrap_or(cases.len())..] {
            match self.run_all(&case.body)? {
                Flow::Next => {}
                Flow::Break(None) => break,
                flow => return Ok(flow),
            }
        }
        Ok(Flow::Next)
    }

    fn repeat(&mut self, looping: &'p Loop) -> Ran<Flow> {
        let line = self.line;
        let source = match &looping.head {
            // Go's loop visits a copy of an array.
            Head::Each { source, item: Some(_), .. } if self.semantics.copies_arrays => {
                self.sequence(source).and_then(|items| self.detached(items))?
            }
            Head::Each { source, item: Some(target), .. } => {
                let consumer = Consumer::Loop { target, body: &looping.body, context: self.context };
                let items = self.offering(source.at, consumer, |machine| machine.sequence(source));
                match self.generators.exit.take() {
                    Some(Ok(Flow::Break(_))) => return Ok(Flow::Next),
                    Some(exit) => return exit,
                    None => items?,
                }
            }
            Head::Each { source, .. } => self.sequence(source)?,
            _ => Value::Unset,
        };
        let mut watch = CycleWatch::default();
        while self.begin_iteration(&looping.head, source, watch.iterations)? {
            match self.execute(&looping.body)? {
                Flow::Break(label) if label.is_none() || label == looping.label => return Ok(Flow::Next),
                Flow::Continue(label) if label.is_none() || label == looping.label => {}
                Flow::Next => {}
                flow => return Ok(flow),
            }
            self.line = line;
            watch.iterations += 1;
            if source == Value::Unset && self.has_cycled(&mut watch) {
                return Err(self.halt(Cause::Endless));
            }
        }
        looping.otherwise.as_ref().map_or(Ok(Flow::Next), |otherwise| self.execute(otherwise))
    }

    /// Evaluates the sequence that a loop iterates over.
    pub fn sequence(&mut self, source: &'p Expression) -> Ran<Value> {
        match self.evaluate(source)? {
            Value::Int(len, _) if self.semantics.ranges_over_integers => self.range(0, len, 1),
            Value::Library(name) if self.program.spelling(name) == "stdin" => self.remaining_lines(),
            map if self.kind(map) == Some(Kind::Map) && self.semantics.iterates_over_keys => {
                let keys = self.items(map, source.at)?;
                self.new_list(keys)
            }
            map if self.kind(map) == Some(Kind::Map) => Err(self.unusable(map, source.at)),
            value => Ok(value),
        }
    }

    /// Starts the next iteration, or returns false if the loop is over.
    fn begin_iteration(&mut self, head: &'p Head, items: Value, iterations: usize) -> Ran<bool> {
        match head {
            Head::While { test, step } => {
                if let Some(step) = step.as_ref().filter(|_| iterations > 0) {
                    self.evaluate(step)?;
                }
                test.as_ref().map_or(Ok(true), |test| self.test(test))
            }
            Head::DoWhile(test) => Ok(iterations == 0 || self.test(test)?),
            Head::Each { source, .. } if iterations >= self.len(items, source.at)? => Ok(false),
            Head::Each { index, item, source } => {
                if let Some(index) = index {
                    self.assign(index, self.int(iterations as i64))?;
                }
                if let Some(item) = item {
                    self.take_item(item, items, iterations, source)?;
                }
                Ok(true)
            }
        }
    }

    fn take_item(
        &mut self,
        target: &'p Expression,
        items: Value,
        index: usize,
        source: &Expression,
    ) -> Ran<()> {
        let place = self.cell(items, index as i64, Access::Read, source.at)?;
        match self.context.scope {
            // C++'s `for (int& x : v)` has just declared its reference.
            Some(slot)
                if matches!(self.slot(slot).ty, Type::Reference(_)) && self.semantics.has_c_declarations =>
            {
                self.slots[slot as usize].value = Value::Alias(place);
                Ok(())
            }
            _ => {
                let value = self.load(place, source.at)?;
                self.renew_constants(target);
                self.assign(target, value).map(drop)
            }
        }
    }

    /// In `for (const x of items)`, each iteration has a new `x`.
    fn renew_constants(&mut self, target: &Expression) {
        if !self.context.scope.is_some_and(|slot| self.slot(slot).is_constant) {
            return;
        }
        for name in target.targets() {
            if let Some(Place::Slot(slot)) = self.variable(name) {
                self.slots[slot as usize].value = Value::Unset;
            }
        }
    }

    fn has_cycled(&mut self, watch: &mut CycleWatch) -> bool {
        let values = || self.slots.iter().map(|slot| slot.value);
        let has_cycled = watch.saved.as_ref().is_some_and(|(changes, saved)| {
            *changes == self.changes
                && saved.len() == self.slots.len()
                && values().rev().zip(saved.iter().rev()).all(|(now, &then)| now.is_identical(then))
        });
        if watch.iterations >= FIRST_WATCHED_ITERATION && watch.iterations.is_power_of_two() {
            watch.saved = Some((self.changes, values().collect()));
        }
        has_cycled
    }
}
