//! Python's generator functions.
//!
//! The machine cannot pause a function, so a generator is never a value. It runs only if its call stands
//! directly in a place that uses it up. For a `for` loop, each `yield` runs the body of the loop. For `list(…)`
//! and the like, the values are collected. Either way, everything happens in the same order as in Python.

use super::halt::Ran;
use super::machine::{Context, Machine};
use super::statements::Flow;
use super::value::Value;
use crate::program::Why;
use crate::program::syntax::{Expression, Function, Span, Statement};

#[derive(Default)]
pub struct Generators<'p> {
    /// The call that is being evaluated for a consumer, in case it turns out to call a generator.
    offer: Option<(Span, Consumer<'p>)>,
    /// The consumer of each running generator, with the values that it has collected. The innermost is last.
    running: Vec<(Consumer<'p>, Vec<Value>)>,
    /// How a loop's body has ended its loop. It is kept here so that the generator cannot catch an exception.
    pub exit: Option<Ran<Flow>>,
}

/// What takes the values of a generator.
#[derive(Clone, Copy)]
pub enum Consumer<'p> {
    List,
    Loop { target: &'p Expression, body: &'p Statement, context: Context },
}

impl<'p> Machine<'p> {
    /// Runs `work`, during which the call at `call` may run a generator for `consumer`.
    pub fn offering<T>(
        &mut self,
        call: Span,
        consumer: Consumer<'p>,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.generators.offer.replace((call, consumer));
        let result = work(self);
        self.generators.offer = outer;
        result
    }

    /// Takes the consumer that waits for the call at `call`, if there is one.
    pub fn take_offer(&mut self, call: Span) -> Option<Consumer<'p>> {
        self.generators.offer.take_if(|(offered, _)| *offered == call).map(|(_, consumer)| consumer)
    }

    /// Runs the body of a generator for `consumer`, and returns the values that are left for it to take.
    pub fn generate(
        &mut self,
        function: &Function,
        body: &'p [Statement],
        consumer: Option<Consumer<'p>>,
        at: Span,
    ) -> Ran<Flow> {
        // A call from outside takes all the values. A cache would keep a generator that has been used up.
        let consumer = consumer.or((at == Span::default()).then_some(Consumer::List));
        let Some(consumer) = consumer.filter(|_| !function.is_memoised) else {
            self.line = if at == Span::default() { self.line } else { at.line };
            return Err(
                self.refuse(Why::Construct(format!("yield ({})", self.program.spelling(function.name))))
            );
        };
        self.generators.running.push((consumer, Vec::new()));
        let result = self.run_all(body);
        let values = self.generators.running.pop().map(|(_, values)| values);
        result?;
        self.new_list(values.unwrap_or_default()).map(Flow::Return)
    }

    /// When a loop ends early, Python closes its generator by raising an exception at the `yield`. This refuses
    /// to leave the `try` on `line` in that way, because we do not know whether it catches that exception.
    pub fn check_closing(&mut self, line: u32) -> Ran<()> {
        match self.generators.exit.take() {
            None => Ok(()),
            Some(Err(halt)) if !self.is_exception(&halt.cause) => Err(halt),
            Some(_) => {
                self.line = line;
                Err(self.refuse(Why::Construct("try: yield".to_owned())))
            }
        }
    }

    /// Hands a value to the consumer. If that ends a loop, the generator returns.
    pub fn yield_value(&mut self, value: &'p Expression) -> Ran<Flow> {
        let value = self.evaluate(value)?;
        self.claim(usize::from(matches!(self.generators.running.last(), Some((Consumer::List, _)))))?;
        // A `yield` in the body of the loop belongs to the generator around that loop.
        let Some((consumer, mut values)) = self.generators.running.pop() else {
            return Err(self.refuse(Why::Construct("yield".to_owned())));
        };
        let flow = match consumer {
            Consumer::List => {
                values.push(value);
                Ok(Flow::Next)
            }
            Consumer::Loop { target, body, context } => self
                .within(context, |machine| machine.assign(target, value).and_then(|_| machine.execute(body))),
        };
        self.generators.running.push((consumer, values));
        if matches!(flow, Ok(Flow::Next | Flow::Continue(_))) {
            return Ok(Flow::Next);
        }
        self.generators.exit = Some(flow);
        Ok(Flow::Return(self.nothing()))
    }
}
