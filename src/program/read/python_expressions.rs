//! The expressions that only Python has.

use super::expressions::{argument, operation, single, suffixed};
use super::input::{
    Input, Parsed, accept, after, body, list, name, need, next, not_understood, refuse, since, skip_item,
};
use super::lexer::Kind;
use super::python::bind;
use crate::program::Why;
use crate::program::syntax::{Action, Expression, Form, Function, Statement, Type, Variable};

pub fn conditional(input: &mut Input) -> Parsed<Expression> {
    let left = operation(input, 0)?;
    let start = left.at;
    let form = if accept(input, ":=") {
        bind(input, left.targets());
        Form::Assign(None, Box::new(left), Box::new(single(input)?))
    } else if accept(input, "if") {
        let test = operation(input, 0)?;
        need(input, "else")?;
        Form::Conditional(Box::new(test), Box::new(left), Box::new(single(input)?))
    } else {
        return Ok(left);
    };
    Ok(since(input, start, form))
}

/// Parses one item, or a tuple that has no parentheses.
fn bare_tuple(input: &mut Input, item: fn(&mut Input) -> Parsed<Expression>) -> Parsed<Expression> {
    let first = item(input)?;
    if !next(input).is(",") {
        return Ok(first);
    }
    let start = first.at;
    let mut items = vec![first];
    while accept(input, ",") && !next(input).is_among("= ) in") && next(input).kind != Kind::LineEnd {
        items.push(item(input)?);
    }
    Ok(since(input, start, Form::Tuple(items)))
}

pub fn values(input: &mut Input) -> Parsed<Expression> {
    bare_tuple(input, single)
}

/// Parses the targets between `for` and `in`.
pub fn targets(input: &mut Input) -> Parsed<Expression> {
    bare_tuple(input, suffixed)
}

/// Parses the rest of a comprehension if `item` begins one, and otherwise returns `item`.
pub fn comprehension(input: &mut Input, item: Expression) -> Parsed<Expression> {
    if !accept(input, "for") {
        return Ok(item);
    }
    let target = Box::new(targets(input)?);
    need(input, "in")?;
    let source = Box::new(operation(input, 0)?);
    let filter = after(input, "if", |input| operation(input, 0))?.map(Box::new);
    if next(input).is("for") {
        return not_understood(input);
    }
    Ok(since(input, item.at, Form::Comprehension { item: Box::new(item), target, source, filter }))
}

/// Parses an operand that only Python has, if one comes next.
pub fn operand(input: &mut Input) -> Parsed<Option<Form>> {
    let opening = next(input);
    Ok(Some(if accept(input, "( [") {
        let is_list = opening.is("[");
        let items = list(input, if is_list { "]" } else { ")" }, argument)?;
        let ends_in_comma = input.input.previous_tokens().nth(1).is_some_and(|token| token.is(","));
        match <[_; 1]>::try_from(items) {
            Ok([only]) if is_list && is_bare_comprehension(&only) => only.form,
            Ok([only]) if !is_list && !ends_in_comma => only.form,
            Ok(one) if is_list => Form::List(one.into()),
            Ok(one) => Form::Tuple(one.into()),
            Err(items) if is_list => Form::List(items),
            Err(items) => Form::Tuple(items),
        }
    } else if accept(input, "{") {
        Form::Map(list(input, "}", |input| {
            let key = single(input)?;
            if accept(input, ":") {
                Ok((key, single(input)?))
            } else {
                refuse(input, Why::Construct("set".to_owned()))
            }
        })?)
    } else if accept(input, "lambda") {
        lambda(input)?
    } else {
        return Ok(None);
    }))
}

/// Tells the inside of `[x for x in s]` from that of `[[x for x in s]]`.
fn is_bare_comprehension(inside: &Expression) -> bool {
    matches!(&inside.form, Form::Comprehension { item, .. } if item.at.start == inside.at.start)
}

fn lambda(input: &mut Input) -> Parsed<Form> {
    let parameters = list(input, ":", |input| Ok(Variable::new(name(input)?, Type::Any, None)))?;
    let line = next(input).at.line;
    let body = body(
        input,
        |input| Ok(vec![Statement { action: Action::Return(Some(single(input)?)), line }]),
        skip_item,
    );
    let name = input.state.name("");
    let function = Function { body, ..input.state.function(name, parameters) };
    Ok(Form::Function(input.state.add(function)))
}
