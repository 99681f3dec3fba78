//! The values that a running program works with.

use crate::program::syntax::{Name, Width};

/// One of the two strings that a program is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Text,
    Pattern,
}

/// A character remembers where in the input it came from, however it is copied.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Letter {
    pub code: i32,
    pub origin: Option<(Side, u16)>,
}

pub type Id = u32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Unset,
    Null,
    Undefined,
    Bool(bool),
    /// An unsigned integer is stored as its bits, so the largest 64-bit value looks like −1.
    Int(i64, Width),
    Float(f64),
    /// A character that is a number.
    Char(Letter),
    /// A character that is a string, as in Python.
    Short(Letter),
    Array(Id),
    /// A pointer or an iterator: an array and an index into it.
    Pointer(Id, i32),
    /// A Go slice: an array, a start and a length.
    Slice(Id, u32, u32),
    /// An object or a struct. In C, C++ and Go, a pointer to it is an `Address`.
    Object(Id),
    /// The address of a variable, a field or a struct.
    Address(Id),
    /// The place that a C++ reference refers to.
    Alias(Place),
    /// A function, with the scope in which it was created.
    Function(Id, Option<Id>),
    Class(Name),
    /// A name that the program does not define, such as `cout` or `Math`.
    Library(Name),
}

/// Where a value is kept.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Place {
    Slot(Id),
    Cell(Id, u32),
    /// A place that reads as missing and ignores writes, for where an index out of range is not an error.
    Nowhere,
}

impl Letter {
    pub const TERMINATOR: Self = Self::plain(0);

    pub const fn plain(code: i32) -> Self {
        Self { code, origin: None }
    }

    pub fn all(text: &str) -> Vec<Self> {
        text.chars().map(|c| Self::plain(c as i32)).collect()
    }

    pub fn to_char(self) -> char {
        char::from_u32(self.code as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub fn spell(letters: &[Self]) -> String {
        letters.iter().map(|letter| letter.to_char()).collect()
    }

    pub fn is_space(&self) -> bool {
        self.to_char().is_whitespace()
    }
}

impl Value {
    pub fn letter(self) -> Option<Letter> {
        if let Self::Char(letter) | Self::Short(letter) = self { Some(letter) } else { None }
    }

    /// Unlike `==`, this finds NaN the same as itself.
    pub fn is_identical(self, other: Self) -> bool {
        match (self, other) {
            (Self::Float(a), Self::Float(b)) => a.to_bits() == b.to_bits(),
            _ => self == other,
        }
    }
}

impl Width {
    /// Wraps `value` around to fit this width.
    pub fn wrap(self, value: i64) -> i64 {
        match self {
            Self::I16 => (value as i16).into(),
            Self::U16 => (value as u16).into(),
            Self::I32 => (value as i32).into(),
            Self::U32 => (value as u32).into(),
            Self::I64 | Self::U64 => value,
        }
    }
}
