//! Starting a run: handing a program its two strings, as arguments or as input.

use super::calls::Given;
use super::halt::Ran;
use super::heap::{Array, Kind};
use super::log::Log;
use super::machine::{ANY, Machine};
use super::outcome::Outcome;
use super::types::TEXTBOOK_CAPACITY;
use super::value::{Id, Letter, Side, Value};
use crate::program::syntax::{Action, Expression, Form, Name, Span, Statement, Type, Width};
use crate::program::{Language, Program, Why};

/// How many accesses out of range a lenient run lets through.
const PARDONS: usize = 40;

pub struct Job<'a> {
    /// Both are ASCII, with no spaces.
    pub text: &'a [u8],
    pub pattern: &'a [u8],
    pub start: &'a Start,
    /// Whether what is unset or out of range reads as 0, which shows what faulty code was meant to do.
    pub is_lenient: bool,
    pub is_recorded: bool,
    /// No more than [`MOST_STEPS`](super::MOST_STEPS).
    pub most_steps: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Start {
    /// The whole program, with this as its input.
    Whole(Vec<Piece>),
    /// The whole program, with two of its [written strings](Program::written_strings) replaced by the text
    /// and the pattern.
    Written { text: usize, pattern: usize },
    Calls {
        /// What builds the table, if `call` does not.
        prepare: Option<Call>,
        call: Call,
        /// The method that hands out the result, if `call` only stores it.
        getter: Option<usize>,
        layout: Layout,
        /// How many more cells than the pattern has the table is given. With `None` it starts empty.
        spare_cells: Option<usize>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    /// A line with the number of cases. The other pieces come once for each.
    Cases,
    String(Side),
    Length(Side),
    Plain(&'static str),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub function: usize,
    pub arguments: Vec<Argument>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Argument {
    String(Side),
    Length(Side),
    Number(i64),
    /// The array that the first call returns or fills.
    Table,
    /// An array of its own.
    Results,
}

/// Where a string's characters start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    Plain,
    /// After a cell that is not used.
    FromOne,
    /// After a cell that holds the length.
    LengthFirst,
    /// Wherever this function of the program puts them.
    Loaded(usize),
}

impl Start {
    /// Where the strings' characters start, if the caller lays them out.
    pub fn layout(&self) -> Option<Layout> {
        if let Self::Calls { layout, .. } = self { Some(*layout) } else { None }
    }

    /// The function that is called first to build the table, if there is one.
    pub fn builder(&self) -> Option<usize> {
        if let Self::Calls { prepare: Some(call), .. } = self { Some(call.function) } else { None }
    }
}

impl Job<'_> {
    fn letters(&self, side: Side) -> Vec<Letter> {
        let bytes = if side == Side::Text { self.text } else { self.pattern };
        bytes
            .iter()
            .zip(0..)
            .map(|(&code, index)| Letter { code: code.into(), origin: Some((side, index)) })
            .collect()
    }

    fn len(&self, side: Side) -> usize {
        if side == Side::Text { self.text.len() } else { self.pattern.len() }
    }
}

impl Program {
    pub fn run(&self, job: &Job) -> Outcome {
        self.run_after(None, job)
    }

    /// The same, after an `earlier` job that may have left something behind: as a second call, or a second case of the input.
    pub fn run_after(&self, earlier: Option<&Job>, job: &Job) -> Outcome {
        let mut machine = Machine::new(self, Log::new(job.is_recorded, job.pattern.len() + 2));
        machine.most_steps = job.most_steps;
        machine.errors_to_ignore = job.is_lenient.then_some(PARDONS);
        let mut caller = Caller::new(job);
        let result = match job.start {
            Start::Whole(pieces) => {
                machine.run_whole(&Vec::from_iter(earlier.into_iter().chain([job])), pieces)
            }
            &Start::Written { text, pattern } => {
                for (place, side) in [(text, Side::Text), (pattern, Side::Pattern)] {
                    let written = &self.written_strings()[place];
                    let filler = written.filler().map(|filler| Letter::plain(filler as i32));
                    machine
                        .replaced_strings
                        .push((&written.content, filler.into_iter().chain(job.letters(side)).collect()));
                }
                machine.run_whole(&[], &[])
            }
            Start::Calls { prepare, call, getter, layout, spare_cells } => {
                let serve = |caller: &mut Caller, machine: &mut Machine| {
                    if let Some(prepare) = prepare {
                        let returned = caller.call(machine, prepare, *layout, *spare_cells)?;
                        let returned = machine.foremost(returned);
                        caller.table = machine.view(returned).map(|_| returned).or(caller.table);
                    }
                    machine.console.printed.clear();
                    let returned = caller.call(machine, call, *layout, *spare_cells)?;
                    getter.map_or(Ok(returned), |getter| {
                        machine.enter(getter, None, caller.object, Given::of(Vec::new()), Span::default())
                    })
                };
                machine.load_definitions().and_then(|()| {
                    earlier.map(|earlier| serve(&mut Caller::new(earlier), &mut machine)).transpose()?;
                    serve(&mut caller, &mut machine)
                })
            }
        };
        machine.outcome(result, &caller.given, job.text.len() + job.pattern.len() + 2)
    }
}

impl<'p> Machine<'p> {
    /// The letters of a string in the source.
    pub(super) fn written(&self, content: &str) -> Vec<Letter> {
        let replaced = self.replaced_strings.iter().find(|(original, _)| *original == content);
        replaced.map_or_else(|| Letter::all(content), |(_, letters)| letters.clone())
    }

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

    fn run_whole(&mut self, jobs: &[&Job], pieces: &[Piece]) -> Ran<Value> {
        let spell = |job: &Job, piece: &Piece| match *piece {
            Piece::Cases => Letter::all(&format!("{}\n", jobs.len())),
            Piece::String(side) => job.letters(side),
            Piece::Length(side) => Letter::all(&job.len(side).to_string()),
            Piece::Plain(text) => Letter::all(text),
        };
        for (case, job) in jobs.iter().enumerate() {
            let own = pieces.iter().filter(|&&piece| case == 0 || piece != Piece::Cases);
            self.console.input.extend(own.flat_map(|piece| spell(job, piece)));
        }
        if let Some(place) = self.program.names.iter().position(|name| name == "__name__") {
            let main = self.new_string(&Letter::all("__main__"))?;
            self.declare_global(Name(place as u32), &ANY, main)?;
        }
        self.run_all(&self.program.top)?;
        if let Some(main) = self.program.main().filter(|_| !self.language.is_dynamic()) {
            let arguments = vec![Value::Null; self.program.functions[main].parameters.len()];
            self.enter(main, None, None, Given::of(arguments), Span::default())?;
        }
        self.feed_listeners().map(|()| Value::Undefined)
    }

    /// Runs what stands outside the functions, but for whatever tries them out.
    fn load_definitions(&mut self) -> Ran<()> {
        let defines = |statement: &&Statement| match &statement.action {
            Action::Do(Expression { form, .. }) => matches!(form, Form::Assign(..) | Form::Binary(..)),
            Action::Block(_) => !self.language.is_dynamic(),
            action => matches!(action, Action::Declare(_)),
        };
        self.is_loading = true;
        for statement in self.program.needed_top().filter(defines).collect::<Vec<_>>() {
            // A definition that fails is missed only by what uses it.
            if let Err(halt) = self.execute(statement)
                && halt.refusal().is_some_and(|refusal| matches!(refusal.why, Why::Steps | Why::Memory))
            {
                return Err(halt);
            }
        }
        self.is_loading = false;
        self.slots.iter_mut().for_each(|slot| slot.is_stale = true);
        Ok(())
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
            (Type::Pointer(element) | Type::Array(element, _), _) if self.language.is_c() => {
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

    /// Its first array of characters gets the string, and its first number the length.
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
            Type::List(element) if self.language == Language::Java => {
                self.new_array(Array::filled(Kind::List, element, len, self.int(0)))
            }
            Type::List(element) => self.allocate(Kind::List, element, len, true),
            Type::Pointer(element) | Type::Array(element, _) => self.allocate(
                Kind::Fixed,
                element,
                if self.language.is_c() { 2 * TEXTBOOK_CAPACITY } else { len },
                true,
            ),
            _ => self.new_array(Array::filled(Kind::List, &ANY, len, Value::Int(0, Width::I64))),
        }
    }
}

/// What lasts from one call to the next.
struct Caller<'a> {
    job: &'a Job<'a>,
    table: Option<Value>,
    object: Option<Id>,
    /// The arrays given to the last call.
    given: Vec<Value>,
}

impl<'a> Caller<'a> {
    fn new(job: &'a Job) -> Self {
        Self { job, table: None, object: None, given: Vec::new() }
    }

    fn call(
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
                // Go's is a plain function, which makes the object itself.
                let made = match machine.foremost(made) {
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
