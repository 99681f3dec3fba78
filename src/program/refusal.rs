//! The reasons why we cannot parse or run a program. None of them means that the program is wrong.

#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    /// Lines are numbered from 1.
    pub line: usize,
    pub why: Why,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Why {
    /// `found` is empty at the end of a line or of the program.
    Syntax {
        found: String,
        wanted: Option<&'static str>,
    },
    /// A bracket without its partner.
    Unpaired(String),
    Indentation,
    /// A feature of the language that we do not support.
    Construct(String),
    /// A name that is neither defined nor in the library.
    Unknown(String),
    /// A library function that is known, but not with this number of arguments.
    Arguments {
        name: String,
        count: usize,
    },
    /// An expression that got a kind of value that we cannot handle there.
    Types(String),
    TooLong,
    TooDeep,
    Recursion,
    Steps,
    Memory,
    Output,
}
