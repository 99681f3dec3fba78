//! The types of C, C++ and Java, and the expressions that have a type in them.

use winnow::combinator::fail;
use winnow::stream::Stream;

use super::expressions::{argument, expression, prefixed, single};
use super::input::{
    Input, Parsed, accept, ahead, attempt, count_operator, deeper, language, list, name, need, next, since,
    unless,
};
use super::lambdas::lambda;
use super::lexer::Kind;
use crate::program::Language;
use crate::program::syntax::{Expression, Form, Name, Type, Unary, Width};

pub const MODIFIERS: &str = "const static final public private protected inline constexpr register extern volatile \
    virtual explicit abstract mutable typename synchronized";
const NUMBER_WORDS: &str = "unsigned signed long short int char";

/// Parses a type, without the `*`, `&` and brackets that C writes beside the variable's name.
pub fn base(input: &mut Input) -> Parsed<Type> {
    while accept(input, MODIFIERS) || accept(input, "struct") {}
    let mut ty = if next(input).is_among(NUMBER_WORDS) { number(input) } else { deeper(input, named)? };
    while accept(input, "const") {}
    while language(input) == Language::Java && (accept(input, "...") || accept_empty_brackets(input)) {
        count_operator(input)?;
        ty = Type::Pointer(Box::new(ty));
    }
    Ok(ty)
}

fn accept_empty_brackets(input: &mut Input) -> bool {
    next(input).is("[") && ahead(input, 1).is("]") && input.next_slice(2).len() == 2
}

fn number(input: &mut Input) -> Type {
    let mut words = Vec::new();
    while next(input).is_among(NUMBER_WORDS) {
        words.extend(input.next_token().map(|word| word.text));
    }
    match ["char", "long", "unsigned"].map(|word| words.contains(&word)) {
        [true, ..] if language(input) == Language::Java => Type::Rune,
        [true, _, false] => Type::Char,
        [true, _, true] => Type::Byte,
        [_, false, false] if words.contains(&"short") => Type::Int(Width::I16),
        [_, false, true] if words.contains(&"short") => Type::Int(Width::U16),
        [_, false, false] => Type::Int(Width::I32),
        [_, false, true] => Type::Int(Width::U32),
        [_, true, false] => Type::Int(Width::I64),
        [_, true, true] => Type::Int(Width::U64),
    }
}

/// Parses the name of a type. In a name such as `std::string::size_type`, only the last part counts.
fn named(input: &mut Input) -> Parsed<Type> {
    let is_java = language(input) == Language::Java;
    loop {
        let name = name(input)?;
        let mut arguments = if accept(input, "<") { list(input, ">", type_argument)? } else { Vec::new() };
        if accept(input, if is_java { "." } else { "::" }) {
            continue;
        }
        let last = Box::new(arguments.pop().unwrap_or(Type::Any));
        return Ok(match input.state.program.spelling(name) {
            _ if is_defined(input, name) => Type::Named(name),
            "void" | "auto" | "var" | "iterator" | "const_iterator" | "Object" => Type::Any,
            "bool" | "boolean" | "Boolean" | "_Bool" => Type::Bool,
            "float" | "double" => Type::Float,
            "int16_t" => Type::Int(Width::I16),
            "uint16_t" => Type::Int(Width::U16),
            "Integer" | "int32_t" | "byte" => Type::Int(Width::I32),
            "uint32_t" => Type::Int(Width::U32),
            "Long" | "int64_t" | "ssize_t" | "ptrdiff_t" => Type::Int(Width::I64),
            "size_t" | "size_type" | "uint64_t" => Type::Int(Width::U64),
            "uint8_t" => Type::Byte,
            "Character" => Type::Rune,
            "String" | "CharSequence" if is_java => Type::Text,
            "string" | "string_view" | "StringBuilder" | "StringBuffer" => Type::Buffer,
            "vector" | "deque" | "list" | "stack" if !is_java => Type::List(last),
            "List" | "ArrayList" | "LinkedList" | "Vector" if is_java => Type::List(last),
            "map" | "unordered_map" | "Map" | "HashMap" => Type::Map(last),
            _ => Type::Named(name),
        });
    }
}

fn is_defined(input: &Input, name: Name) -> bool {
    let program = &input.state.program;
    program.class(name).is_some() || program.aliases.iter().any(|(alias, _)| *alias == name)
}

pub fn type_argument(input: &mut Input) -> Parsed<Type> {
    let ty = base(input)?;
    marked(input, ty)
}

/// Applies any `*` and `&` that follow to `ty`.
pub fn marked(input: &mut Input, mut ty: Type) -> Parsed<Type> {
    while language(input).is_c() && next(input).is_among("* & && const") {
        count_operator(input)?;
        ty = match input.next_token().map(|mark| mark.text) {
            Some("*") => Type::Pointer(Box::new(ty)),
            Some("const") => ty,
            _ => Type::Reference(Box::new(ty)),
        };
    }
    Ok(ty)
}

/// Applies any array brackets that follow to `ty`.
pub fn sized(input: &mut Input, ty: Type) -> Parsed<Type> {
    if !accept(input, "[") {
        return Ok(ty);
    }
    let size = unless(input, "]", single)?;
    need(input, "]")?;
    let inner = Box::new(deeper(input, |input| sized(input, ty))?);
    Ok(match size {
        None if language(input) == Language::Java => Type::Pointer(inner),
        size => Type::Array(inner, size.map(Box::new)),
    })
}

/// Parses a type that cannot be mistaken for an expression.
fn unambiguous_type(input: &mut Input) -> Parsed<Type> {
    let ty = type_argument(input)?;
    match ty {
        Type::Named(name) if !is_defined(input, name) => fail(input),
        Type::Reference(_) => fail(input),
        ty => Ok(ty),
    }
}

fn parenthesised(input: &mut Input, ty: fn(&mut Input) -> Parsed<Type>) -> Option<Type> {
    attempt(input, |input| {
        need(input, "(")?;
        let ty = ty(input)?;
        need(input, ")").map(|()| ty)
    })
}

/// Parses an operand that only these languages have, if one comes next.
pub fn operand(input: &mut Input) -> Parsed<Option<Form>> {
    let token = next(input);
    let is_c = language(input).is_c();
    Ok(Some(match if matches!(token.kind, Kind::Word | Kind::Sign) { token.text } else { "" } {
        "{" => braces(input)?.form,
        "[" if is_c => lambda(input)?,
        "new" if is_c && ahead(input, 1).kind != Kind::Word => return Ok(None),
        "new" => made(input)?,
        "sizeof" => size(input)?,
        "(" => match cast(input) {
            Some(ty) => Form::Cast(ty, Box::new(deeper(input, prefixed)?)),
            None => return Ok(None),
        },
        "static_cast" | "const_cast" | "reinterpret_cast" => {
            input.next_token();
            need(input, "<")?;
            let ty = type_argument(input)?;
            need(input, ">")?;
            need(input, "(")?;
            let value = expression(input)?;
            need(input, ")")?;
            Form::Cast(ty, Box::new(value))
        }
        _ if is_c && token.kind == Kind::Word => return constructed(input),
        _ => return Ok(None),
    }))
}

/// In C, `string` may be a variable, so `(string)` is a cast only before an operand.
fn cast(input: &mut Input) -> Option<Type> {
    attempt(input, |input| {
        let is_before_operand =
            |input: &Input| next(input).kind != Kind::Sign || next(input).is_among("( - * & ! ~");
        parenthesised(input, unambiguous_type)
            .filter(|_| is_before_operand(input))
            .map_or_else(|| fail(input), Ok)
    })
}

pub fn braces(input: &mut Input) -> Parsed<Expression> {
    let start = next(input).at;
    need(input, "{")?;
    let items = list(input, "}", single)?;
    Ok(since(input, start, Form::Braces(items)))
}

/// The arguments of a constructor, if any follow.
pub fn construction(input: &mut Input) -> Parsed<Option<Vec<Expression>>> {
    if next(input).is("{") {
        return Ok(Some(vec![braces(input)?]));
    }
    accept(input, "(").then(|| list(input, ")", argument)).transpose()
}

/// Parses a construction such as `vector<int>(n)` or `int(x)`. Otherwise it only skips a `std::`.
fn constructed(input: &mut Input) -> Parsed<Option<Form>> {
    let ty = attempt(input, |input| match base(input)? {
        Type::Named(_) => fail(input),
        ty if next(input).is_among("( {") => Ok(ty),
        _ => fail(input),
    });
    if let Some(ty) = ty {
        return Ok(construction(input)?.map(|arguments| Form::Make(ty, arguments)));
    }
    if next(input).is("std") && ahead(input, 1).is("::") {
        input.next_slice(2);
    }
    Ok(None)
}

fn made(input: &mut Input) -> Parsed<Form> {
    let start = next(input).at;
    input.next_token();
    let element = type_argument(input)?;
    let ty = match sized(input, element)? {
        // Java's `new int[] {1, 2}`.
        Type::Pointer(inner) if language(input) == Language::Java => Type::Array(inner, None),
        ty => ty,
    };
    let arguments = match construction(input)? {
        // `new int[n]()` is all zeros.
        Some(none) if none.is_empty() && matches!(ty, Type::Array(..)) => {
            vec![since(input, start, Form::Braces(none))]
        }
        arguments => arguments.unwrap_or_default(),
    };
    if language(input).is_c() && matches!(ty, Type::Named(_)) {
        return Ok(Form::Unary(Unary::Address, Box::new(since(input, start, Form::Make(ty, arguments)))));
    }
    Ok(Form::Make(ty, arguments))
}

/// Parses `sizeof`. A type is represented by a new value of that type.
fn size(input: &mut Input) -> Parsed<Form> {
    let start = next(input).at;
    input.next_token();
    Ok(Form::SizeOf(Box::new(match parenthesised(input, unambiguous_type) {
        Some(ty) => since(input, start, Form::Make(ty, Vec::new())),
        None => deeper(input, prefixed)?,
    })))
}
