//! The machine's state: its limits, its variables and their scopes.

use std::collections::HashMap;

use super::functions::CacheKey;
use super::generators::Generators;
use super::halt::{Cause, Halt, Ran};
use super::heap::{Array, Lifetime};
use super::library::{Console, constant};
use super::log::Log;
use super::semantics::Semantics;
use super::value::{Id, Letter, Place, Value};
use crate::program::syntax::{Name, Span, Type, Variable, Width};
use crate::program::{Language, Program, Why};

/// A step is an operand, an operator or a statement.
pub const MOST_STEPS: usize = 1_000_000;
/// The deepest nesting of expressions and statements, counted through all open calls.
const DEEPEST: usize = 1_000;
/// The most calls that may be open at once. A call needs more of our own stack than an expression does.
pub const MOST_CALLS: usize = 128;
/// Copying this many cells, or searching this many names, counts as one step. That keeps a run short, but
/// does not make `strlen` in a loop's condition look like a slow search. Compilers often hoist that call.
const CELLS_IN_A_STEP: usize = 128;

pub static ANY: Type = Type::Any;

/// A variable or a field.
pub struct Slot<'p> {
    pub name: Name,
    pub ty: &'p Type,
    pub value: Value,
    /// The variable that was declared before it, and is still in scope.
    pub outer: Option<Id>,
    /// Whether it got its value before the call that is being checked.
    pub is_stale: bool,
    /// Whether it can be given a value only once.
    pub is_constant: bool,
}

pub struct Object {
    pub class: Name,
    pub fields: Vec<Id>,
    /// The slot that every pointer to it refers to, once there is such a pointer.
    pub home: Option<Id>,
}

/// Where in the program the machine is.
#[derive(Clone, Copy, Default)]
pub struct Context {
    /// The variable declared last.
    pub scope: Option<Id>,
    pub this: Option<Id>,
    pub class: Option<Name>,
    /// Outside all functions and blocks, declarations are global.
    pub is_local: bool,
}

pub struct Machine<'p> {
    pub program: &'p Program,
    pub language: Language,
    pub semantics: &'static Semantics,
    pub arrays: Vec<Array<'p>>,
    pub objects: Vec<Object>,
    pub slots: Vec<Slot<'p>>,
    /// Slots below this outlive their scopes, because something may still point to them.
    pub pinned: usize,
    /// The slot of each global variable, indexed by name.
    globals: Vec<Option<Id>>,
    /// What a function keeps from one call to the next: C's static variables, and Python's shared values.
    pub statics: Vec<(&'p Variable, Id)>,
    /// The C arrays that end with the blocks that are open, each with the name of its variable.
    pub local_arrays: Vec<(Id, Name)>,
    /// The results of Python's memoised functions.
    pub cache: HashMap<CacheKey, Value>,
    /// For each JavaScript wrapper that has run, the scope that the functions inside it see.
    pub wrapper_scopes: Vec<(usize, Option<Id>)>,
    pub generators: Generators<'p>,
    pub context: Context,
    pub line: u32,
    pub steps: usize,
    pub most_steps: usize,
    copied: usize,
    depth: usize,
    pub open_calls: usize,
    pub cells: usize,
    /// Goes up whenever an array changes or input is read.
    pub changes: usize,
    /// In a lenient run, how many more accesses out of range will be ignored.
    pub errors_to_ignore: Option<usize>,
    /// While definitions are being loaded, the program's own functions are not called.
    pub is_loading: bool,
    /// Whether the function that ended last did so without a `return`.
    pub has_fallen_off: bool,
    /// Strings in the source that stand for the text and the pattern, and the letters that replace them.
    pub replaced_strings: Vec<(&'p str, Vec<Letter>)>,
    /// Numbers in the source that stand for the lengths of those strings, and the lengths that replace them.
    pub replaced_numbers: Vec<(usize, usize)>,
    pub console: Console,
    pub log: Log,
}

impl<'p> Machine<'p> {
    pub fn new(program: &'p Program, log: Log) -> Self {
        Self {
            program,
            language: program.language,
            semantics: Semantics::of(program.language),
            arrays: Vec::new(),
            objects: Vec::new(),
            slots: Vec::new(),
            pinned: 0,
            globals: vec![None; program.names.len()],
            statics: Vec::new(),
            local_arrays: Vec::new(),
            cache: HashMap::new(),
            wrapper_scopes: Vec::new(),
            generators: Generators::default(),
            context: Context::default(),
            line: 1,
            steps: 0,
            most_steps: MOST_STEPS,
            copied: 0,
            depth: 0,
            open_calls: 0,
            cells: 0,
            changes: 0,
            errors_to_ignore: None,
            is_loading: false,
            has_fallen_off: false,
            replaced_strings: Vec::new(),
            replaced_numbers: Vec::new(),
            console: Console::default(),
            log,
        }
    }

    pub fn halt(&self, cause: Cause) -> Box<Halt> {
        Box::new(Halt { line: self.line as usize, cause })
    }

    pub fn refuse(&self, why: Why) -> Box<Halt> {
        self.halt(Cause::Refused(why))
    }

    pub fn quote(&self, at: Span) -> String {
        self.program.quote(at).to_owned()
    }

    /// The halt for a `value` that the expression `at` cannot use. A missing value is the program's error,
    /// and anything else is a refusal.
    pub fn unusable(&self, value: Value, at: Span) -> Box<Halt> {
        match value {
            Value::Library(name) => self.refuse(Why::Unknown(self.program.spelling(name).to_owned())),
            Value::Unset => self.halt(Cause::Unset(self.quote(at))),
            Value::Null | Value::Undefined => self.halt(Cause::Absent(self.quote(at))),
            _ => self.refuse(Why::Types(self.quote(at))),
        }
    }

    pub fn spend(&mut self, steps: usize) -> Ran<()> {
        self.steps = self.steps.saturating_add(steps);
        if self.steps > self.most_steps { Err(self.refuse(Why::Steps)) } else { Ok(()) }
    }

    pub fn spend_on_copy(&mut self, cells: usize) -> Ran<()> {
        self.copied += cells;
        let steps = self.copied / CELLS_IN_A_STEP;
        self.copied %= CELLS_IN_A_STEP;
        self.spend(steps)
    }

    /// Counts one step, and runs `work` one level deeper. All recursion in the machine goes through here.
    pub fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Ran<T>) -> Ran<T> {
        self.spend(1)?;
        if self.depth == DEEPEST {
            return Err(self.refuse(Why::Recursion));
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    /// Runs `work` in `context`. The variables that it declares end when it returns.
    pub fn within<T>(&mut self, context: Context, work: impl FnOnce(&mut Self) -> Ran<T>) -> Ran<T> {
        let outer = std::mem::replace(&mut self.context, Context { is_local: true, ..context });
        let (slots, arrays) = (self.slots.len(), self.local_arrays.len());
        let result = work(self);
        if self.local_arrays.len() > arrays {
            for (id, name) in self.local_arrays.drain(arrays..) {
                self.arrays[id as usize].lifetime = Lifetime::Ended(name);
            }
        }
        self.slots.truncate(slots.max(self.pinned));
        self.context = outer;
        result
    }

    /// Creates an integer of the language's usual width.
    pub fn int(&self, value: i64) -> Value {
        Value::Int(value, self.semantics.int_width)
    }

    /// Creates a length, which is unsigned in C and C++.
    pub fn size(&self, len: usize) -> Value {
        if self.semantics.sizes_are_unsigned {
            Value::Int(len as i64, Width::U64)
        } else {
            self.int(len as i64)
        }
    }

    pub fn slot(&self, id: Id) -> &Slot<'p> {
        &self.slots[id as usize]
    }

    pub fn pin(&mut self) -> Ran<()> {
        let more = self.slots.len() - self.pinned;
        self.pinned = self.slots.len();
        self.claim(2 * more)
    }

    fn new_slot(&mut self, name: Name, ty: &'p Type, value: Value) -> Id {
        self.slots.push(Slot {
            name,
            ty,
            value,
            outer: self.context.scope,
            is_stale: false,
            is_constant: false,
        });
        self.slots.len() as Id - 1
    }

    pub fn declare(&mut self, name: Name, ty: &'p Type, value: Value) -> Ran<Id> {
        if !self.context.is_local {
            return self.declare_global(name, ty, value);
        }
        let slot = self.new_slot(name, ty, value);
        self.context.scope = Some(slot);
        Ok(slot)
    }

    pub fn declare_global(&mut self, name: Name, ty: &'p Type, value: Value) -> Ran<Id> {
        let slot = self.new_slot(name, ty, value);
        self.globals[name.0 as usize] = Some(slot);
        self.pin().map(|()| slot)
    }

    pub fn add_field(&mut self, object: Id, name: Name, ty: &'p Type, value: Value) -> Ran<Id> {
        let slot = self.new_slot(name, ty, value);
        self.objects[object as usize].fields.push(slot);
        self.pin().map(|()| slot)
    }

    /// Creates a slot that belongs to no variable, and lasts as long as the run.
    pub fn add_unnamed_slot(&mut self, value: Value) -> Ran<Id> {
        // The slot is in no scope, so its name is never looked at.
        let slot = self.new_slot(Name(0), &ANY, value);
        self.pin().map(|()| slot)
    }

    pub fn field(&self, object: Id, name: Name) -> Option<Id> {
        self.objects[object as usize].fields.iter().copied().find(|&slot| self.slot(slot).name == name)
    }

    /// The variables in scope, from the innermost outwards, without the global ones.
    pub fn locals(&self) -> impl Iterator<Item = Id> {
        std::iter::successors(self.context.scope, |&slot| self.slot(slot).outer)
    }

    /// The slot of `variable`, if an earlier call has left it among the `statics`.
    pub fn kept(&self, variable: &Variable) -> Option<Id> {
        self.statics.iter().find(|(known, _)| std::ptr::eq(*known, variable)).map(|&(_, slot)| slot)
    }

    pub fn global(&self, name: Name) -> Option<Id> {
        self.globals[name.0 as usize]
    }

    /// Where the variable `name` keeps its value.
    pub fn variable(&mut self, name: Name) -> Option<Place> {
        self.steps += self.slots.len() / CELLS_IN_A_STEP;
        let has_implicit_this = self.semantics.has_implicit_this;
        let slot = self
            .locals()
            .find(|&slot| self.slot(slot).name == name)
            .or_else(|| self.field(self.context.this.filter(|_| has_implicit_this)?, name))
            .or_else(|| self.global(name))?;
        Some(if let Value::Alias(place) = self.slot(slot).value { place } else { Place::Slot(slot) })
    }

    /// The class, function, constant or library name that `name` refers to when it is not a variable.
    pub fn definition(&mut self, name: Name) -> Value {
        let program = self.program;
        self.steps += (program.functions.len() + program.classes.len()) / CELLS_IN_A_STEP;
        if program.class(name).is_some() {
            return Value::Class(name);
        }
        let function =
            program.functions.iter().rposition(|function| function.name == name && !function.is_nested);
        let function = function.map(|index| Value::Function(index as Id, None));
        function.or_else(|| constant(self, program.spelling(name))).unwrap_or(Value::Library(name))
    }
}
