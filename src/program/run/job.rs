//! Starting a run: handing a program its two strings, as arguments or as input.

use super::caller::Caller;
use super::calls::Given;
use super::halt::Ran;
use super::log::Log;
use super::machine::{ANY, Machine};
use super::outcome::Outcome;
use super::value::{Letter, Side, Value};
use crate::program::syntax::{Action, Expression, Form, Name, Span, Statement, Type};
use crate::program::{Program, Why};

/// How many accesses out of range a lenient run lets through.
const MOST_IGNORED_ERRORS: usize = 40;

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
    /// and the pattern. If their lengths are written as numbers, those are replaced too.
    Written { text: usize, pattern: usize },
    Calls {
        /// What builds the table, if `call` does not.
        prepare: Option<Call>,
        call: Call,
        /// The method that hands out the result, if `call` only stores it.
        getter: Option<usize>,
        layout: Layout,
        /// The table's length minus the pattern's. With `None`, the table starts empty.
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
    /// A new array for the function to store its results in.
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

    /// The two numbers in the source that are replaced by the lengths of the text and the pattern.
    pub fn replaced_lengths(&self, program: &Program) -> Option<[usize; 2]> {
        if let &Self::Written { text, pattern } = self {
            program.written_lengths([text, pattern])
        } else {
            None
        }
    }

    /// The function that is called first to build the table, if there is one.
    pub fn builder(&self) -> Option<usize> {
        if let Self::Calls { prepare: Some(call), .. } = self { Some(call.function) } else { None }
    }
}

impl Job<'_> {
    pub(super) fn letters(&self, side: Side) -> Vec<Letter> {
        let bytes = if side == Side::Text { self.text } else { self.pattern };
        bytes
            .iter()
            .zip(0..)
            .map(|(&code, index)| Letter { code: code.into(), origin: Some((side, index)) })
            .collect()
    }

    pub(super) fn len(&self, side: Side) -> usize {
        if side == Side::Text { self.text.len() } else { self.pattern.len() }
    }
}

impl Program {
    pub fn run(&self, job: &Job) -> Outcome {
        self.run_after(None, job)
    }

    /// Runs `job` after an `earlier` job that may have left something behind. It is then a second call, or the
    /// second test case in the input.
    pub fn run_after(&self, earlier: Option<&Job>, job: &Job) -> Outcome {
        let mut machine = Machine::new(self, Log::new(job.is_recorded, job.pattern.len() + 2));
        machine.most_steps = job.most_steps;
        machine.errors_to_ignore = job.is_lenient.then_some(MOST_IGNORED_ERRORS);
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
                let lengths = job.start.replaced_lengths(self).into_iter().flatten();
                machine.replaced_numbers = lengths.zip([job.text.len(), job.pattern.len()]).collect();
                machine.run_whole(&[], &[])
            }
            Start::Calls { prepare, call, getter, layout, spare_cells } => {
                let serve = |caller: &mut Caller, machine: &mut Machine| {
                    if let Some(prepare) = prepare {
                        let returned = caller.call(machine, prepare, *layout, *spare_cells)?;
                        let returned = machine.main_value(returned);
                        caller.table = machine.view(returned).map(|_| returned).or(caller.table);
                    }
                    machine.console.printed.clear();
                    let returned = caller.call(machine, call, *layout, *spare_cells)?;
                    let returned = machine.string_from_pointer(returned, call.function)?;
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

    /// A C function returns a string as a pointer to its characters. This reads them, as the caller would. A
    /// pointer into the text is left as it is, because it stands for a position.
    fn string_from_pointer(&mut self, returned: Value, function: usize) -> Ran<Value> {
        let returns = &self.program.functions[function].returns;
        let is_c_string = matches!(returns, Type::Pointer(_)) && self.program.holds_characters(returns);
        let Some(view) = self.view(returned).filter(|view| is_c_string && view.start >= 0) else {
            return Ok(returned);
        };
        let first = self.array(view.id).get(view.start as usize).letter();
        if first.and_then(|letter| letter.origin).is_some_and(|(side, _)| side == Side::Text) {
            return Ok(returned);
        }
        let letters = self.letters(returned, Span { line: self.line, ..Span::default() })?;
        self.new_string(&letters)
    }

    /// The value of a whole number in the source.
    pub(super) fn written_number(&self, number: i64) -> i64 {
        let replaced = self.replaced_numbers.iter().find(|&&(original, _)| original as i64 == number);
        replaced.map_or(number, |&(_, length)| length as i64)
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
        if let Some(main) = self.program.main().filter(|_| !self.semantics.is_dynamic) {
            let arguments = vec![Value::Null; self.program.functions[main].parameters.len()];
            self.enter(main, None, None, Given::of(arguments), Span::default())?;
        }
        self.feed_listeners().map(|()| Value::Undefined)
    }

    /// Runs the definitions that stand outside the functions. The code that tries the functions out is skipped.
    fn load_definitions(&mut self) -> Ran<()> {
        let defines = |statement: &&Statement| match &statement.action {
            Action::Do(Expression { form, .. }) => matches!(form, Form::Assign(..) | Form::Binary(..)),
            Action::Block(_) => !self.semantics.is_dynamic,
            action => matches!(action, Action::Declare(_)),
        };
        self.is_loading = true;
        for statement in self.program.needed_top().filter(defines).collect::<Vec<_>>() {
            // If a definition fails, that matters only to the code that uses it.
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
}
