//! The rules in which the languages differ. The interpreter asks for a rule, and never for the language.

use super::notation::{self, Notation};
use super::value::Value;
use crate::program::Language;
use crate::program::syntax::{Type, Width};

pub struct Semantics {
    /// The width of the usual integer.
    pub int_width: Width,
    /// The type of the items of a string.
    pub character_type: &'static Type,
    pub assignment_order: AssignmentOrder,
    /// What a function returns if it does not return a value.
    pub result_without_return: Value,
    pub notation: Notation,

    // Variables and types.
    /// Variables have no declared types. Assigning creates a variable or a field, a function is an ordinary
    /// value, and `and` and `or` return one of their operands.
    pub is_dynamic: bool,
    /// A variable is in scope in its own initialiser, and declaring an object runs its constructor. A local
    /// array ends with its block, and a reference names another place.
    pub has_c_declarations: bool,
    /// A local variable without an initialiser starts as zero.
    pub zeroes_local_variables: bool,
    /// `new int[n]` is filled with zeros.
    pub zeroes_new_arrays: bool,
    /// A variable whose type is a class, a string or a container starts as null.
    pub objects_start_null: bool,
    /// In `new ArrayList<>(n)`, the number is a capacity and not a length.
    pub constructors_take_capacity: bool,
    /// Strings, lists and maps can be changed, and assigning or passing one copies it.
    pub copies_containers: bool,
    /// Assigning or passing a struct copies it, together with the arrays inside it. A pointer to a struct is
    /// a different kind of value.
    pub copies_structs: bool,
    /// An array is copied and compared as a struct is, and a pointer to an array can be indexed like the array.
    pub copies_arrays: bool,
    /// A value that is assigned to `_` is discarded.
    pub has_blank_identifier: bool,
    /// The constants of C's headers and of textbooks, such as `EOF` and `MAXSIZE`, need no definition.
    pub has_c_names: bool,

    // Numbers and operators.
    /// Lengths and positions in the library are unsigned, so −1 stands for a huge number.
    pub sizes_are_unsigned: bool,
    /// Every number is a float. Division by zero gives `Infinity` or `NaN`, and bitwise operators use 32
    /// bits.
    pub numbers_are_floats: bool,
    /// Operators convert strings, `null` and `undefined` to whatever they need, and only `===` does not.
    pub coerces_operands: bool,
    /// The result of `%` has the sign of the divisor.
    pub remainder_follows_divisor: bool,
    /// Dividing a float by zero is an error.
    pub float_division_by_zero_throws: bool,
    /// An array decays to a pointer, pointers can be added to and compared, and null equals 0.
    pub has_pointer_arithmetic: bool,
    /// `+`, `*` and `==` work on the items of lists, and `%` formats a string.
    pub has_sequence_operators: bool,
    /// An empty list counts as false.
    pub empty_lists_are_false: bool,

    // Strings.
    /// A character is a string of length one, and not a number.
    pub characters_are_strings: bool,
    /// A string literal is an array of characters that ends with a zero.
    pub strings_end_with_zero: bool,
    /// Joining a string with another kind of value converts that value to text.
    pub adds_anything_to_strings: bool,
    /// `==` asks whether two strings are the same object.
    pub compares_strings_by_identity: bool,
    /// Assigning to a character of a string does nothing, and is not an error.
    pub ignores_writes_to_strings: bool,

    // Arrays and maps.
    /// Index −1 is the last item.
    pub negative_index_counts_from_end: bool,
    /// An item, a key, a property, an argument or a variable that has no value reads as `undefined`.
    pub missing_is_undefined: bool,
    /// Reading a key that a map does not have is an error.
    pub missing_key_throws: bool,
    /// Reading a key that a map does not have gives a zero and adds nothing. `value, ok = map[key]` also tells
    /// whether the key is there.
    pub missing_key_reads_as_zero: bool,
    /// Assigning past the end of an array, or to its `length`, changes its length.
    pub arrays_grow_on_assignment: bool,
    /// A part of an array shares its cells with the array, and `nil` is an empty slice.
    pub has_slices: bool,
    /// `array.length` is written without parentheses.
    pub has_length_property: bool,
    /// A callback of `map` also gets the index and the array, and `reverse` returns the array.
    pub has_array_methods: bool,
    /// `object.key` means `object["key"]`.
    pub objects_are_maps: bool,
    /// A loop over a map visits its keys.
    pub iterates_over_keys: bool,
    /// A loop over the number n visits 0 to n − 1.
    pub ranges_over_integers: bool,

    // Functions and errors.
    /// A method can use the fields and methods of its object by their bare names.
    pub has_implicit_this: bool,
    /// In `Class.method(object)`, the first argument is the object.
    pub passes_self_explicitly: bool,
    /// A default argument or a class attribute is evaluated once, and then shared.
    pub shares_default_values: bool,
    /// A function may be given more arguments than it has parameters.
    pub ignores_extra_arguments: bool,
    /// An index out of range, a null or a division by zero throws an exception that can be caught.
    pub runtime_errors_throw: bool,
    /// A function reports an error by returning it after its other results.
    pub returns_errors: bool,
}

/// The order in which the two sides of an assignment are evaluated.
#[derive(Clone, Copy, PartialEq)]
pub enum AssignmentOrder {
    /// The value is evaluated first, and then each target in turn.
    ValueFirst,
    /// The place of a single target is found before the value is evaluated.
    PlaceFirst,
    /// In an assignment to several targets, all their places are found before any value is stored.
    Simultaneous,
}

impl Semantics {
    pub fn of(language: Language) -> &'static Self {
        match language {
            Language::C | Language::Cpp => &C_AND_CPP,
            Language::Java => &JAVA,
            Language::Python => &PYTHON,
            Language::JavaScript => &JAVASCRIPT,
            Language::Go => &GO,
        }
    }
}

static C_AND_CPP: Semantics = Semantics {
    int_width: Width::I32,
    character_type: &Type::Char,
    notation: notation::C_AND_CPP,
    has_c_declarations: true,
    copies_containers: true,
    copies_structs: true,
    has_c_names: true,
    sizes_are_unsigned: true,
    has_pointer_arithmetic: true,
    strings_end_with_zero: true,
    adds_anything_to_strings: true,
    has_implicit_this: true,
    ..PLAIN
};

static JAVA: Semantics = Semantics {
    int_width: Width::I32,
    character_type: &Type::Rune,
    assignment_order: AssignmentOrder::PlaceFirst,
    notation: notation::JAVA,
    zeroes_new_arrays: true,
    objects_start_null: true,
    constructors_take_capacity: true,
    adds_anything_to_strings: true,
    compares_strings_by_identity: true,
    has_length_property: true,
    has_implicit_this: true,
    runtime_errors_throw: true,
    ..PLAIN
};

static PYTHON: Semantics = Semantics {
    result_without_return: Value::Null,
    notation: notation::PYTHON,
    is_dynamic: true,
    remainder_follows_divisor: true,
    float_division_by_zero_throws: true,
    has_sequence_operators: true,
    empty_lists_are_false: true,
    characters_are_strings: true,
    negative_index_counts_from_end: true,
    missing_key_throws: true,
    iterates_over_keys: true,
    passes_self_explicitly: true,
    shares_default_values: true,
    runtime_errors_throw: true,
    ..PLAIN
};

static JAVASCRIPT: Semantics = Semantics {
    assignment_order: AssignmentOrder::PlaceFirst,
    notation: notation::JAVASCRIPT,
    is_dynamic: true,
    numbers_are_floats: true,
    coerces_operands: true,
    characters_are_strings: true,
    adds_anything_to_strings: true,
    ignores_writes_to_strings: true,
    missing_is_undefined: true,
    arrays_grow_on_assignment: true,
    has_length_property: true,
    has_array_methods: true,
    objects_are_maps: true,
    ignores_extra_arguments: true,
    runtime_errors_throw: true,
    ..PLAIN
};

static GO: Semantics = Semantics {
    character_type: &Type::Rune,
    assignment_order: AssignmentOrder::Simultaneous,
    notation: notation::GO,
    zeroes_local_variables: true,
    copies_structs: true,
    has_blank_identifier: true,
    has_slices: true,
    ranges_over_integers: true,
    runtime_errors_throw: true,
    returns_errors: true,
    copies_arrays: true,
    missing_key_reads_as_zero: true,
    ..PLAIN
};

/// The starting point, with every rule turned off. Each language lists only where it differs from this.
const PLAIN: Semantics = Semantics {
    int_width: Width::I64,
    character_type: &Type::Any,
    assignment_order: AssignmentOrder::ValueFirst,
    result_without_return: Value::Undefined,
    notation: notation::PLAIN,
    is_dynamic: false,
    has_c_declarations: false,
    zeroes_local_variables: false,
    zeroes_new_arrays: false,
    objects_start_null: false,
    constructors_take_capacity: false,
    copies_containers: false,
    copies_structs: false,
    copies_arrays: false,
    has_blank_identifier: false,
    has_c_names: false,
    sizes_are_unsigned: false,
    numbers_are_floats: false,
    coerces_operands: false,
    remainder_follows_divisor: false,
    float_division_by_zero_throws: false,
    has_pointer_arithmetic: false,
    has_sequence_operators: false,
    empty_lists_are_false: false,
    characters_are_strings: false,
    strings_end_with_zero: false,
    adds_anything_to_strings: false,
    compares_strings_by_identity: false,
    ignores_writes_to_strings: false,
    negative_index_counts_from_end: false,
    missing_is_undefined: false,
    missing_key_throws: false,
    missing_key_reads_as_zero: false,
    arrays_grow_on_assignment: false,
    has_slices: false,
    has_length_property: false,
    has_array_methods: false,
    objects_are_maps: false,
    iterates_over_keys: false,
    ranges_over_integers: false,
    has_implicit_this: false,
    passes_self_explicitly: false,
    shares_default_values: false,
    ignores_extra_arguments: false,
    runtime_errors_throw: false,
    returns_errors: false,
};
