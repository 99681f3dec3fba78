//! The parts of the six standard libraries that people use in KMP.
//!
//! `tables/` lists each language's functions, and gives each an [`Operation`]. The other modules carry out
//! the operations. A method's receiver becomes the first value, so `s.find(p)` and `strings.Index(s, p)`
//! share an operation.

mod display;
mod floats;
mod formats;
mod input;
mod lists;
mod memory;
mod node_layout;
mod numbers;
mod operation;
mod output;
mod parts;
mod reordering;
mod strings;
pub mod tables;

pub use self::input::Console;
use self::operation::Operation;
use self::tables::{Entry, Receiver};
use super::generators::Consumer;
use super::halt::Ran;
use super::heap::Kind;
use super::machine::Machine;
use super::places::Access;
use super::value::Value;
use crate::program::Why;
use crate::program::syntax::{Expression, Form, Name, Span, Width};

/// A call to the library.
pub struct Request<'p> {
    operation: Operation,
    /// The name of the library's module or object before the dot, such as `Math`. Otherwise it is empty.
    owner: &'p str,
    name: &'p str,
    symbol: Name,
    /// The arguments. A receiver that is a value of the program comes first.
    values: Vec<Value>,
    keywords: Vec<(Name, Value)>,

    /// The arguments as they are written.
    arguments: &'p [Expression],
    /// The spans of the first value, of the last, and of the whole call.
    first: Span,
    last: Span,
    at: Span,
}

impl Request<'_> {
    /// The span of the argument `index`, or of the whole call if the argument is not written there.
    fn span(&self, index: usize) -> Span {
        self.arguments.get(index).map_or(self.at, |argument| argument.at)
    }
}

/// `None` means that the operation belongs to another module, or does not support these values.
type Answer = Ran<Option<Value>>;

/// The value of a constant that a header or a textbook defines.
pub fn constant(machine: &Machine, name: &str) -> Option<Value> {
    let has_c_names = machine.semantics.has_c_names;
    Some(match name {
        "npos" if has_c_names => Value::Int(-1, Width::U64),
        "NaN" if machine.semantics.numbers_are_floats => Value::Float(f64::NAN),
        "Infinity" if machine.semantics.numbers_are_floats => Value::Float(f64::INFINITY),
        "EOF" if has_c_names => machine.int(-1),
        "OK" | "TRUE" if has_c_names => machine.int(1),
        "ERROR" | "FALSE" | "EXIT_SUCCESS" if has_c_names => machine.int(0),
        "MaxSize" | "MAXSIZE" | "MAX_SIZE" | "MAXLEN" | "MaxLen" | "MAXSTRLEN" if has_c_names => {
            machine.int(255)
        }
        "INT_MAX" if has_c_names => machine.int(i32::MAX.into()),
        "INT_MIN" if has_c_names => machine.int(i32::MIN.into()),
        _ => return None,
    })
}

/// Whether JavaScript may give its numbers or booleans a property of this name.
fn may_be_built_in(name: &str) -> bool {
    let methods = "constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toExponential toFixed \
        toLocaleString toPrecision toString valueOf";
    name.starts_with("__") || methods.split(' ').any(|method| method == name)
}

#[cfg(test)]
thread_local! {
    /// The entries that this thread has called, each with its number of arguments.
    pub static CALLED: std::cell::RefCell<std::collections::HashSet<(*const Entry, usize)>> =
        Default::default();
}

impl<'p> Machine<'p> {
    /// Calls the library function `name`. The receiver comes with its place in the source.
    pub fn library(
        &mut self,
        receiver: Option<(Value, Span)>,
        name: Name,
        arguments: &'p [Expression],
        at: Span,
    ) -> Ran<Value> {
        let spelling = self.program.spelling(name);
        if let ("swap", [a, b], None) = (spelling, arguments, receiver) {
            return self.look_up(Receiver::Nothing, spelling, 2).and_then(|_| self.swap(a, b));
        }
        let kind =
            receiver.map_or(Ok(Receiver::Nothing), |(value, at)| self.receiver_kind(value, spelling, at))?;
        // A generator that this function calls, as `map` may, is not the one that a consumer waits for.
        self.take_offer(at);
        let uses_up = |entry: &Entry| entry.operation.uses_up_argument() && entry.is_named(kind, spelling);
        let mut given = match arguments {
            [only @ Expression { form: Form::Call(..), .. }]
                if tables::entries(self.language).any(uses_up) =>
            {
                self.offering(only.at, Consumer::List, |machine| machine.given(arguments, None))?
            }
            _ => self.given(arguments, None)?,
        };
        self.line = at.line;
        let operation = self.look_up(kind, spelling, given.values.len())?;
        let mut keywords = given.keywords.iter().map(|&(keyword, _)| self.program.spelling(keyword));
        if let Some(unknown) = keywords.find(|keyword| !operation.takes_keyword(keyword)) {
            return Err(self.refuse(Why::Construct(format!("{spelling}({unknown}=…)"))));
        }
        let span = |argument: Option<&Expression>| argument.map_or(at, |argument| argument.at);
        let (mut owner, mut first) = ("", span(arguments.first()));
        match (kind, receiver) {
            (Receiver::Library(name), _) => owner = name,
            (_, Some((value, at))) => {
                given.values.insert(0, value);
                first = at;
            }
            (_, None) => {}
        }
        let (values, keywords, last) = (given.values, given.keywords, span(arguments.last()));
        self.answer(&Request {
            operation,
            owner,
            name: spelling,
            symbol: name,
            values,
            keywords,
            arguments,
            first,
            last,
            at,
        })
    }

    /// Calls a function of the library that was passed as a value, as in `map(int, words)`.
    pub fn apply_library(&mut self, symbol: Name, mut values: Vec<Value>, at: Span) -> Ran<Value> {
        let name = self.program.spelling(symbol);
        // JavaScript's `map` also passes the index, which most functions ignore.
        if let Some(entry) =
            tables::entries(self.language).find(|entry| entry.is_named(Receiver::Nothing, name))
        {
            values.truncate(*entry.arguments.end());
        }
        let operation = self.look_up(Receiver::Nothing, name, values.len())?;
        let request = Request {
            operation,
            owner: "",
            name,
            symbol,
            values,
            keywords: Vec::new(),
            arguments: &[],
            first: at,
            last: at,
            at,
        };
        self.deeper(|machine| machine.answer(&request))
    }

    fn receiver_kind(&self, value: Value, method: &str, at: Span) -> Ran<Receiver<'p>> {
        Ok(match (value, self.kind(value)) {
            (Value::Library(name), _) => Receiver::Library(self.program.spelling(name)),
            (Value::Short(_), _) | (_, Some(Kind::Text)) => Receiver::Text,
            (_, Some(Kind::Buffer)) => Receiver::Builder,
            (_, Some(Kind::List)) => Receiver::List,
            (_, Some(Kind::Fixed)) => Receiver::Array,
            (_, Some(Kind::Map)) => Receiver::Map,
            (Value::Int(..) | Value::Float(_) | Value::Char(_) | Value::Bool(_), _) => Receiver::Number,
            (Value::Function(..), _) => Receiver::Function,
            (Value::Null | Value::Undefined | Value::Unset, _) => return Err(self.unusable(value, at)),
            _ => return Err(self.refuse(Why::Unknown(method.to_owned()))),
        })
    }

    /// Finds a function in the language's table, or refuses it by name.
    fn look_up(&self, receiver: Receiver, name: &str, count: usize) -> Ran<Operation> {
        let named = || tables::entries(self.language).filter(|entry| entry.is_named(receiver, name));
        let Some(entry) = named().find(|entry: &&Entry| entry.arguments.contains(&count)) else {
            let name = name.to_owned();
            return Err(self.refuse(if named().next().is_some() {
                Why::Arguments { name, count }
            } else {
                Why::Unknown(name)
            }));
        };
        #[cfg(test)]
        CALLED.with_borrow_mut(|called| called.insert((entry, count)));
        Ok(entry.operation)
    }

    fn answer(&mut self, request: &Request<'p>) -> Ran<Value> {
        let modules: [fn(&mut Self, &Request<'p>) -> Answer; 8] = [
            Self::on_items,
            Self::on_list,
            Self::on_order,
            Self::on_string,
            Self::on_numbers,
            Self::on_memory,
            Self::on_output,
            Self::on_input,
        ];
        for module in modules {
            if let Some(value) = module(self, request)? {
                return Ok(value);
            }
        }
        Err(self.refuse(Why::Types(self.quote(request.at))))
    }

    /// C++'s `swap`, which needs the places of its arguments and not their values.
    fn swap(&mut self, a: &'p Expression, b: &'p Expression) -> Ran<Value> {
        let places = [self.place(a, Access::Write)?, self.place(b, Access::Write)?];
        let (first, second) = (self.load(places[0], a.at)?, self.load(places[1], b.at)?);
        let first = self.detached(first)?;
        self.write(places[0], second, a)?;
        self.write(places[1], first, b)
    }

    /// Evaluates `owner.name` when `name` is not a field.
    pub fn property(&mut self, owner: Value, name: Name, at: Span) -> Ran<Value> {
        let spelling = self.program.spelling(name);
        match (owner, self.kind(owner), &*spelling.to_lowercase()) {
            (Value::Library(class), ..) => Ok(match (self.program.spelling(class), spelling) {
                ("Integer", "MAX_VALUE") => self.int(i32::MAX.into()),
                ("Integer", "MIN_VALUE") => self.int(i32::MIN.into()),
                _ => constant(self, spelling).unwrap_or(Value::Library(name)),
            }),
            (Value::Bool(_) | Value::Int(..) | Value::Float(_), ..)
                if self.semantics.missing_is_undefined && !may_be_built_in(spelling) =>
            {
                Ok(Value::Undefined)
            }
            (_, Some(Kind::Book { length }), "length" | "len" | "size" | "curlen" | "curlength") => {
                Ok(self.int(length as i64))
            }
            (_, Some(Kind::Book { .. }), "ch" | "data" | "str" | "elem" | "chars" | "s") => Ok(owner),
            (_, kind, "length")
                if spelling == "length" && self.semantics.has_length_property && kind != Some(Kind::Map) =>
            {
                self.len(owner, at).map(|len| self.size(len))
            }
            (_, Some(Kind::Map), _) if spelling == "size" && self.semantics.objects_are_maps => {
                self.len(owner, at).map(|len| self.size(len))
            }
            (_, Some(Kind::Buffer), "npos") => Ok(Value::Int(-1, Width::U64)),
            (Value::Null | Value::Undefined, ..) => Err(self.unusable(owner, at)),
            _ => Err(self.refuse(Why::Unknown(spelling.to_owned()))),
        }
    }

    fn keyword(&self, request: &Request, wanted: &str) -> Option<Value> {
        request
            .keywords
            .iter()
            .find(|(name, _)| self.program.spelling(*name) == wanted)
            .map(|&(_, value)| value)
    }
}
