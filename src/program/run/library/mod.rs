//! The parts of the six standard libraries that people use in KMP.
//!
//! A method is treated as a function of its receiver, so `s.find(p)`, `s.indexOf(p)` and
//! `strings.Index(s, p)` meet in one place. Each part answers `None` to what it does not know.

mod input;
mod lists;
mod memory;
mod numbers;
mod output;
mod parts;
mod strings;

pub use self::input::Console;
use super::halt::Ran;
use super::heap::Kind;
use super::machine::Machine;
use super::value::{Letter, Value};
use crate::program::syntax::{Expression, Name, Span, Width};
use crate::program::{Language, Why};

/// A call to the library.
pub struct Request<'p> {
    /// What stands before the dot, if that is the library's own, like `Math`.
    space: &'p str,
    name: &'p str,
    symbol: Name,
    /// Any other receiver comes first.
    values: Vec<Value>,
    keywords: Vec<(Name, Value)>,
    is_method: bool,
    /// The arguments as they are written.
    arguments: &'p [Expression],
    /// The spans of the first value, of the last, and of the whole call.
    first: Span,
    last: Span,
    at: Span,
}

type Answer = Ran<Option<Value>>;

/// The value of a name that books and headers define.
pub fn constant(machine: &Machine, name: &str) -> Option<Value> {
    let is_c = machine.language.is_c();
    Some(match name {
        "npos" => Value::Int(-1, Width::U64),
        "NaN" => Value::Float(f64::NAN),
        "Infinity" => Value::Float(f64::INFINITY),
        "EOF" if is_c => machine.int(-1),
        "OK" | "TRUE" if is_c => machine.int(1),
        "ERROR" | "FALSE" | "EXIT_SUCCESS" if is_c => machine.int(0),
        "MaxSize" | "MAXSIZE" | "MAX_SIZE" | "MAXLEN" | "MaxLen" | "MAXSTRLEN" if is_c => machine.int(255),
        "INT_MAX" | "MAX_VALUE" => machine.int(i32::MAX.into()),
        "INT_MIN" | "MIN_VALUE" => machine.int(i32::MIN.into()),
        _ => return None,
    })
}

impl<'p> Machine<'p> {
    pub fn library(
        &mut self,
        receiver: Option<(Value, Span)>,
        name: Name,
        arguments: &'p [Expression],
        at: Span,
    ) -> Ran<Value> {
        let spelling = self.program.spelling(name);
        if let ("swap", [a, b], None) = (spelling, arguments, receiver) {
            let (first, second) = (self.evaluate(a)?, self.evaluate(b)?);
            let first = if self.is_copied(first) { self.copy(first)? } else { first };
            return self.assign(a, second).and_then(|_| self.assign(b, first));
        }
        let mut given = self.given(arguments, None)?;
        let span = |argument: Option<&Expression>| argument.map_or(at, |argument| argument.at);
        let (mut space, mut first) = ("", span(arguments.first()));
        match receiver {
            Some((Value::Library(owner), _)) => space = self.program.spelling(owner),
            Some((owner, at)) => {
                given.values.insert(0, owner);
                first = at;
            }
            None => {}
        }
        self.line = at.line;
        let is_method = receiver.is_some() && space.is_empty();
        let last = span(arguments.last());
        let request = Request {
            space,
            name: spelling,
            symbol: name,
            values: given.values,
            keywords: given.keywords,
            is_method,
            arguments,
            first,
            last,
            at,
        };
        self.answer(&request)
    }

    /// Calls a function of the library that was passed as a value, as in `map(int, words)`.
    pub fn apply_library(&mut self, name: Name, mut values: Vec<Value>, at: Span) -> Ran<Value> {
        values.truncate(1);
        let spelling = self.program.spelling(name);
        let request = Request {
            space: "",
            name: spelling,
            symbol: name,
            values,
            keywords: Vec::new(),
            is_method: false,
            arguments: &[],
            first: at,
            last: at,
            at,
        };
        self.deeper(|machine| machine.answer(&request))
    }

    fn answer(&mut self, request: &Request<'p>) -> Ran<Value> {
        let parts: [fn(&mut Self, &Request<'p>) -> Answer; 7] = [
            Self::on_items,
            Self::on_list,
            Self::on_string,
            Self::on_numbers,
            Self::on_memory,
            Self::on_output,
            Self::on_input,
        ];
        for part in parts {
            if let Some(value) = part(self, request)? {
                return Ok(value);
            }
        }
        Err(match request.values.iter().find(|value| matches!(value, Value::Library(_))) {
            Some(&unknown) if request.is_method => self.misfit(unknown, request.at),
            _ => self.misfit(Value::Library(request.symbol), request.at),
        })
    }

    /// `owner.name`, where that is no field.
    pub fn property(&mut self, owner: Value, name: Name, at: Span) -> Ran<Value> {
        let spelling = self.program.spelling(name);
        match (owner, self.kind(owner), &*spelling.to_lowercase()) {
            (Value::Library(_), ..) => Ok(constant(self, spelling).unwrap_or(Value::Library(name))),
            (_, Some(Kind::Book { length }), "length" | "len" | "size" | "curlen" | "curlength") => {
                Ok(self.int(length as i64))
            }
            (_, Some(Kind::Book { .. }), "ch" | "data" | "str" | "elem" | "chars" | "s") => Ok(owner),
            (_, _, "length") if matches!(self.language, Language::Java | Language::JavaScript) => {
                self.len(owner, at).map(|len| self.size(len))
            }
            (_, Some(Kind::Buffer), "npos") => Ok(Value::Int(-1, Width::U64)),
            (Value::Null | Value::Undefined, ..) => Err(self.misfit(owner, at)),
            _ => Err(self.refuse(Why::Unknown(spelling.to_owned()))),
        }
    }

    fn keyword(&mut self, request: &Request, wanted: &str) -> Ran<Option<Vec<Letter>>> {
        let found = request.keywords.iter().find(|(name, _)| self.program.spelling(*name) == wanted);
        found.map(|&(_, value)| self.display(value, request.at)).transpose()
    }
}
