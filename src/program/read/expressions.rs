//! Parses expressions by precedence climbing. Each language adds operands of its own.

use winnow::combinator::{fail, opt};
use winnow::prelude::*;
use winnow::stream::Stream;

use super::input::{
    Input, Parsed, accept, ahead, count_operator, deeper, language, list, name, need, next, since, unless,
};
use super::lexer::Kind;
use super::literals::literal;
use super::{c_types, go, javascript, python_expressions};
use crate::program::Language;
use crate::program::syntax::{Binary, Expression, Form, Unary};

/// The precedence of Python's comparisons, just above its `not`.
const COMPARISON: u8 = 4;

/// Words that start statements, and so are never names.
const RESERVED: &str = "if else while for return break continue";

/// Parses an expression that may contain the comma operator.
pub fn expression(input: &mut Input) -> Parsed<Expression> {
    let mut left = single(input)?;
    while accept(input, ",") {
        count_operator(input)?;
        let right = single(input)?;
        left = since(input, left.at, Form::Binary(Binary::Then, Box::new(left), Box::new(right)));
    }
    Ok(left)
}

/// Parses an expression that does not contain the comma operator.
pub fn single(input: &mut Input) -> Parsed<Expression> {
    deeper(input, |input| match language(input) {
        Language::Python => python_expressions::conditional(input),
        Language::Go => operation(input, 0),
        _ => assignment(input),
    })
}

fn assignment(input: &mut Input) -> Parsed<Expression> {
    let left = operation(input, 0)?;
    let start = left.at;
    let form = if accept(input, "?") {
        let yes = single(input)?;
        need(input, ":")?;
        Form::Conditional(Box::new(left), Box::new(yes), Box::new(single(input)?))
    } else if let Some(operator) = assigning(input) {
        let value = single(input)?;
        javascript::name_function(input, &left, &value);
        Form::Assign(operator, Box::new(left), Box::new(value))
    } else {
        return Ok(left);
    };
    Ok(since(input, start, form))
}

/// Returns the next operator and its number of tokens. The lexer splits `>>`, so this joins it again.
fn sign<'t>(input: &Input<'t>) -> (&'t str, usize) {
    let [first, second, third] = [0, 1, 2].map(|distance| ahead(input, distance));
    match (first.kind, first.text, second.text) {
        (Kind::Sign, ">", ">") if second.is_adjacent && third.is(">") && third.is_adjacent => (">>>", 3),
        (Kind::Sign, ">", ">") if second.is_adjacent => (">>", 2),
        (Kind::Sign, ">", ">=") if second.is_adjacent => (">>=", 2),
        (Kind::Word, "not", "in") => ("not in", 2),
        (Kind::Word, "is", "not") => ("is not", 2),
        (Kind::Sign | Kind::Word, text, _) => (text, 1),
        _ => ("", 1),
    }
}

/// Consumes `=`, `+=` or the like, and returns the operator in it, if there is one.
pub fn assigning(input: &mut Input) -> Option<Option<Binary>> {
    let (sign, length) = sign(input);
    let operator = match sign.strip_suffix('=')? {
        "" => None,
        "<" | ">" | "==" | "!=" => return None,
        sign => Some(operator(sign, language(input))?.0),
    };
    input.next_slice(length);
    Some(operator)
}

/// The operator that `sign` is, and how tightly it binds.
fn operator(sign: &str, language: Language) -> Option<(Binary, u8)> {
    let is_python = language == Language::Python;
    // Python and Go bind the operators on bits more tightly than comparisons; C does not.
    let bits = |c, python, go| match language {
        Language::Python => python,
        Language::Go => go,
        _ => c,
    };
    let equality = bits(6, COMPARISON, 7);
    let order = bits(7, COMPARISON, 7);
    Some(match sign {
        "??" => (Binary::OrIfAbsent, 1),
        "||" if !is_python => (Binary::Or, 1),
        "&&" if !is_python => (Binary::And, 2),
        "or" if is_python || language.is_c() => (Binary::Or, 1),
        "and" if is_python || language.is_c() => (Binary::And, 2),
        "|" => (Binary::BitOr, bits(3, 5, 9)),
        "^" => (Binary::BitXor, bits(4, 6, 9)),
        "&" => (Binary::BitAnd, bits(5, 7, 10)),
        "==" => (Binary::Equal, equality),
        "!=" => (Binary::Unequal, equality),
        "===" if language == Language::JavaScript => (Binary::Same, equality),
        "!==" if language == Language::JavaScript => (Binary::NotSame, equality),
        "is" if is_python => (Binary::Equal, equality),
        "is not" if is_python => (Binary::Unequal, equality),
        "in" if is_python => (Binary::In, order),
        "not in" if is_python => (Binary::NotIn, order),
        "<" => (Binary::Less, order),
        "<=" => (Binary::AtMost, order),
        ">" => (Binary::Greater, order),
        ">=" => (Binary::AtLeast, order),
        "<<" => (Binary::Left, bits(8, 8, 10)),
        ">>" => (Binary::Right, bits(8, 8, 10)),
        ">>>" => (Binary::UnsignedRight, 8),
        "+" => (Binary::Add, 9),
        "-" => (Binary::Subtract, 9),
        "*" => (Binary::Multiply, 10),
        "/" => (Binary::Divide, 10),
        "//" => (Binary::FloorDivide, 10),
        "%" => (Binary::Remainder, 10),
        "**" => (Binary::Power, 11),
        _ => return None,
    })
}

/// Parses operands that are joined by operators with a precedence above `floor`.
pub fn operation(input: &mut Input, floor: u8) -> Parsed<Expression> {
    let start = next(input).at;
    let is_python = language(input) == Language::Python;
    let mut left = if is_python && accept(input, "not") {
        let operand = deeper(input, |input| operation(input, COMPARISON - 1))?;
        since(input, start, Form::Unary(Unary::Not, Box::new(operand)))
    } else {
        prefixed(input)?
    };
    while let Some((operator, rank)) = infix(input, floor) {
        count_operator(input)?;
        let mut rest = vec![(operator, deeper(input, |input| operation(input, rank))?)];
        while is_python
            && rank == COMPARISON
            && let Some((operator, _)) = infix(input, COMPARISON - 1)
        {
            rest.push((operator, deeper(input, |input| operation(input, rank))?));
        }
        let form = match <[_; 1]>::try_from(rest) {
            Ok([(operator, right)]) => Form::Binary(operator, Box::new(left), Box::new(right)),
            Err(rest) => Form::Chain(Box::new(left), rest),
        };
        left = since(input, start, form);
    }
    Ok(left)
}

fn infix(input: &mut Input, floor: u8) -> Option<(Binary, u8)> {
    let (sign, length) = sign(input);
    let found = operator(sign, language(input)).filter(|&(_, rank)| rank > floor)?;
    input.next_slice(length);
    Some(found)
}

pub fn prefixed(input: &mut Input) -> Parsed<Expression> {
    let token = next(input);
    let language = language(input);
    let has_pointers = language.is_c() || language == Language::Go;
    let operand = |input: &mut Input| {
        input.next_token();
        deeper(input, prefixed).map(Box::new)
    };
    let form = match (token.kind, token.text) {
        (Kind::Sign, "-") => Form::Unary(Unary::Minus, operand(input)?),
        (Kind::Sign, "+") => Form::Unary(Unary::Plus, operand(input)?),
        (Kind::Sign, "~") => Form::Unary(Unary::Invert, operand(input)?),
        (Kind::Sign, "!") if language != Language::Python => Form::Unary(Unary::Not, operand(input)?),
        (Kind::Word, "not") if language.is_c() => Form::Unary(Unary::Not, operand(input)?),
        (Kind::Sign, "*") if has_pointers => Form::Unary(Unary::Contents, operand(input)?),
        (Kind::Sign, "&") if has_pointers => Form::Unary(Unary::Address, operand(input)?),
        (Kind::Sign, "++" | "--") if has_steps(language) => {
            Form::Step { target: operand(input)?, by: step(token.text), gives_old: false }
        }
        _ => return suffixed(input),
    };
    Ok(since(input, token.at, form))
}

/// In Go, `++` makes a statement.
fn has_steps(language: Language) -> bool {
    !matches!(language, Language::Python | Language::Go)
}

pub fn step(sign: &str) -> i64 {
    if sign == "++" { 1 } else { -1 }
}

pub fn suffixed(input: &mut Input) -> Parsed<Expression> {
    let start = next(input).at;
    let language = language(input);
    let mut operand = primary(input)?;
    loop {
        let token = next(input);
        let is_step = token.is_among("++ --") && has_steps(language);
        let is_member = token.is(".") || token.is_among("-> ::") && language.is_c();
        let is_new_statement = is_step && token.starts_line && language == Language::JavaScript;
        if !(is_step || is_member || token.is_among("( [")) || is_new_statement {
            return Ok(operand);
        }
        count_operator(input)?;
        input.next_token();
        let inner = Box::new(operand);
        let form = match token.text {
            "(" => Form::Call(inner, list(input, ")", argument)?),
            "[" => subscript(input, inner)?,
            _ if is_member => Form::Member(inner, name(input)?),
            sign => Form::Step { target: inner, by: step(sign), gives_old: true },
        };
        operand = since(input, start, form);
    }
}

/// Parses an argument, or an item of a list.
pub fn argument(input: &mut Input) -> Parsed<Expression> {
    let start = next(input).at;
    let language = language(input);
    let form = if accept(input, if language == Language::Python { "*" } else { "..." }) {
        Form::Spread(Box::new(single(input)?))
    } else if language == Language::Python && ahead(input, 1).is("=") {
        let keyword = name(input)?;
        need(input, "=")?;
        Form::Keyword(keyword, Box::new(single(input)?))
    } else {
        let value = single(input)?;
        match language {
            Language::Python => return python_expressions::comprehension(input, value),
            Language::Go if accept(input, "...") => Form::Spread(Box::new(value)),
            _ => return Ok(value),
        }
    };
    Ok(since(input, start, form))
}

fn subscript(input: &mut Input, container: Box<Expression>) -> Parsed<Form> {
    let mut parts = vec![unless(input, ": ::", single)?.map(Box::new)];
    let has_slices = matches!(language(input), Language::Python | Language::Go);
    while has_slices && next(input).is_among(": ::") {
        if next(input).is("::") {
            parts.push(None);
        }
        input.next_token();
        parts.push(unless(input, ": ]", single)?.map(Box::new));
    }
    need(input, "]")?;
    let is_slice = parts.len() > 1;
    let mut parts = parts.into_iter();
    match [(); 3].map(|()| parts.next().flatten()) {
        parts if is_slice => Ok(Form::Slice(container, parts)),
        [Some(index), ..] => Ok(Form::Index(container, index)),
        _ => fail(input),
    }
}

pub fn primary(input: &mut Input) -> Parsed<Expression> {
    let start = next(input).at;
    let own = match language(input) {
        Language::Python => python_expressions::operand(input)?,
        Language::JavaScript => javascript::operand(input)?,
        Language::Go => go::operand(input)?,
        _ => c_types::operand(input)?,
    };
    let form = if let Some(form) = own {
        form
    } else if let Some(form) = opt(literal).parse_next(input)? {
        form
    } else if accept(input, "(") {
        let inner = expression(input)?;
        need(input, ")")?;
        inner.form
    } else if next(input).is_among(RESERVED) {
        return fail(input);
    } else {
        Form::Name(name(input)?)
    };
    Ok(since(input, start, form))
}
