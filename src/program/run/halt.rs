//! Why a run stops before its end.

use crate::program::{Refusal, Why};

pub type Ran<T> = Result<T, Box<Halt>>;

#[derive(Clone, Debug, PartialEq)]
pub struct Halt {
    pub line: usize,
    pub cause: Cause,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    /// An index is out of range. `array` is the array's expression in the source.
    OutOfRange {
        array: String,
        index: i64,
        len: usize,
        is_write: bool,
    },
    /// The value of this expression was used before it had one.
    Unset(String),
    /// This expression uses a null, or a key that the map does not have.
    Absent(String),
    /// This local array was used after the function or block that declared it had ended.
    Dangling(String),
    /// This expression uses memory that has been freed.
    Freed(String),
    /// This JavaScript `const` was assigned a second time.
    Constant(String),
    /// This variable was called, but it holds something that is not a function.
    NotCallable(String),
    DivisionByZero,
    /// A loop has returned to an earlier state, so it will never end.
    Endless,
    Thrown,
    /// The program has called `exit`, or has gone on reading at the end of its input.
    Finished,
    /// The program tried to read a number, but the input had none there.
    Misread,
    Refused(Why),
}

impl Halt {
    pub fn refusal(&self) -> Option<Refusal> {
        let Cause::Refused(why) = &self.cause else { return None };
        Some(Refusal { line: self.line, why: why.clone() })
    }
}

impl From<&Refusal> for Box<Halt> {
    fn from(refusal: &Refusal) -> Self {
        Self::new(Halt { line: refusal.line, cause: Cause::Refused(refusal.why.clone()) })
    }
}
