//! How each language writes values as text. This is the part of its `Semantics` that printing asks for.

#[derive(Clone, Copy)]
pub struct Notation {
    pub null: &'static str,
    /// False, and then true.
    pub booleans: [&'static str; 2],
    pub floats: FloatText,
    /// Whether the code of a character is written as a number.
    pub characters_as_numbers: bool,
    pub list_separator: &'static str,
    pub arrays: ArrayText,
    pub maps: MapText,
}

#[derive(Clone, Copy)]
pub struct FloatText {
    /// The number of significant digits. With `None`, it is the fewest that identify the number.
    pub digits: Option<i32>,
    /// The lowest and the highest power of ten that is written without an exponent.
    pub plain_powers: [i32; 2],
    /// What follows a number that has no fraction: without an exponent, and then before one.
    pub whole_suffixes: [&'static str; 2],
    /// What stands before the digits of a positive exponent, and then of a negative one.
    pub exponent_marks: [&'static str; 2],
    /// The fewest digits in an exponent.
    pub exponent_width: usize,
    /// Positive infinity, negative infinity and NaN.
    pub non_finite: [&'static str; 3],
    /// Whether `%f` starts from the shortest digits and rounds a half up. Otherwise it starts from the exact
    /// value, and rounds a half to the even digit.
    pub rounds_half_up: bool,
}

/// What an array becomes when it is converted to a string.
#[derive(Clone, Copy)]
pub enum ArrayText {
    /// Its items in brackets.
    Bracketed,
    /// Its items with commas between them, and no brackets. When it is printed, Node lays it out.
    Joined,
    /// Its address, unless it holds characters. We refuse to write that.
    Address,
}

/// What a map becomes when it is converted to a string.
#[derive(Clone, Copy, PartialEq)]
pub enum MapText {
    /// `{1: 2, 3: 4}`, in the order in which the keys were added.
    AsAdded,
    /// `map[1:2 3:4]`, in the order of the keys.
    Sorted,
    /// `{1=2, 3=4}`, in an order that depends on the map's class and on hash codes.
    Hashed,
    /// `[object Object]`. When it is printed, Node lays it out.
    Opaque,
}

pub const C_AND_CPP: Notation =
    Notation { booleans: ["0", "1"], floats: FloatText { digits: Some(6), ..PLAIN.floats }, ..PLAIN };

pub const JAVA: Notation = Notation {
    floats: FloatText {
        plain_powers: [-3, 6],
        whole_suffixes: [".0", ".0"],
        exponent_marks: ["E", "E-"],
        exponent_width: 1,
        non_finite: ["Infinity", "-Infinity", "NaN"],
        rounds_half_up: true,
        ..PLAIN.floats
    },
    arrays: ArrayText::Address,
    maps: MapText::Hashed,
    ..PLAIN
};

pub const PYTHON: Notation = Notation {
    null: "None",
    booleans: ["False", "True"],
    floats: FloatText { plain_powers: [-4, 15], whole_suffixes: [".0", ""], ..PLAIN.floats },
    characters_as_numbers: true,
    ..PLAIN
};

pub const JAVASCRIPT: Notation = Notation {
    floats: FloatText {
        plain_powers: [-6, 20],
        exponent_width: 1,
        non_finite: ["Infinity", "-Infinity", "NaN"],
        ..PLAIN.floats
    },
    characters_as_numbers: true,
    arrays: ArrayText::Joined,
    maps: MapText::Opaque,
    ..PLAIN
};

pub const GO: Notation = Notation {
    null: "<nil>",
    floats: FloatText { non_finite: ["+Inf", "-Inf", "NaN"], ..PLAIN.floats },
    characters_as_numbers: true,
    list_separator: " ",
    maps: MapText::Sorted,
    ..PLAIN
};

/// The starting point. Each language lists only where it differs from this.
pub const PLAIN: Notation = Notation {
    null: "null",
    booleans: ["false", "true"],
    floats: FloatText {
        digits: None,
        plain_powers: [-4, 5],
        whole_suffixes: ["", ""],
        exponent_marks: ["e+", "e-"],
        exponent_width: 2,
        non_finite: ["inf", "-inf", "nan"],
        rounds_half_up: false,
    },
    characters_as_numbers: false,
    list_separator: ", ",
    arrays: ArrayText::Bracketed,
    maps: MapText::AsAdded,
};
