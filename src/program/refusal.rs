//! Why a program cannot be read or run here. None of these says that it is wrong.

#[derive(Clone, Debug, PartialEq)]
pub struct Refusal {
    /// From 1.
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
    /// Something in the language that is not understood.
    Construct(String),
    /// A name that is neither defined nor in the library.
    Unknown(String),
    /// A library function that is known, but not with this number of arguments.
    Arguments {
        name: String,
        count: usize,
    },
    /// An expression whose values are not of the kinds that it needs.
    Types(String),
    TooLong,
    TooDeep,
    Recursion,
    Steps,
    Memory,
    Output,
}
