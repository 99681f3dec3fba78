//! One table of library functions for each language. A call that is not in the table is refused.

mod c;
mod cpp;
mod go;
mod java;
mod javascript;
mod python;

use std::ops::RangeInclusive;

use super::operation::Operation;
use crate::program::Language;

/// The upper limit of a function that takes any number of arguments.
const MANY: usize = usize::MAX;

#[derive(Debug)]
pub struct Entry {
    pub receiver: Receiver<'static>,
    pub name: &'static str,
    /// How many arguments it takes, without the receiver and the keyword arguments.
    pub arguments: RangeInclusive<usize>,
    pub operation: Operation,
}

/// What stands before the dot in a call.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Receiver<'a> {
    /// There is no dot.
    Nothing,
    /// A module or an object of the library, such as `Math` or a `Scanner`. An object goes by the name of the
    /// class or function that made it. A table may list several names, with spaces between them.
    Library(&'a str),
    /// A string that cannot be changed.
    Text,
    /// A string that can be changed, such as a C++ `string` or a `StringBuilder`.
    Builder,
    List,
    /// An array of fixed length.
    Array,
    Map,
    /// A number, a character or a Boolean.
    Number,
    Function,
}

impl Entry {
    pub fn is_named(&self, receiver: Receiver, name: &str) -> bool {
        self.name == name
            && match (self.receiver, receiver) {
                (Receiver::Library(owners), Receiver::Library(owner)) => {
                    owners.split(' ').any(|it| it == owner)
                }
                (wanted, receiver) => wanted == receiver,
            }
    }
}

const fn entry(
    receiver: Receiver<'static>,
    name: &'static str,
    arguments: RangeInclusive<usize>,
    operation: Operation,
) -> Entry {
    Entry { receiver, name, arguments, operation }
}

/// The library of `language`. C gets that of C++ too, because a short C++ program often looks like C.
pub fn entries(language: Language) -> impl Iterator<Item = &'static Entry> {
    let (first, second): (_, &[Entry]) = match language {
        Language::C => (c::TABLE, cpp::TABLE),
        Language::Cpp => (cpp::TABLE, c::TABLE),
        Language::Java => (java::TABLE, &[]),
        Language::Python => (python::TABLE, &[]),
        Language::JavaScript => (javascript::TABLE, &[]),
        Language::Go => (go::TABLE, &[]),
    };
    first.iter().chain(second)
}
