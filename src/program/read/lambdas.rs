//! C++'s lambdas, and what they capture.

use super::c_family::{function_body, parameters};
use super::c_types::type_argument;
use super::expressions::single;
use super::input::{Input, Parsed, accept, after, list, name, need, next, refuse};
use super::lexer::Kind;
use crate::program::Why;
use crate::program::syntax::{Captures, Form, Function, Name, Type, Variable};

/// One item between a lambda's square brackets.
enum Capture {
    AllByValue,
    AllByReference,
    ByValue(Name),
    ByReference(Name),
    Created(Variable),
}

pub fn lambda(input: &mut Input) -> Parsed<Form> {
    need(input, "[")?;
    let listed = list(input, "]", capture)?;
    let tokens_before = input.input.previous_tokens().count();
    let parameters = if next(input).is("(") { parameters(input)? } else { Vec::new() };
    let mut captures = Captures { are_mutable: accept(input, "mutable"), ..Captures::default() };
    let returns = if accept(input, "->") { type_argument(input)? } else { Type::Any };
    let body = function_body(input);
    for capture in listed {
        match capture {
            Capture::AllByValue => captures.copied = names_since(input, tokens_before),
            Capture::AllByReference => {}
            Capture::ByValue(name) => captures.copied.push(name),
            Capture::ByReference(name) => captures.copied.retain(|&copied| copied != name),
            Capture::Created(variable) => captures.created.push(variable),
        }
    }
    let name = input.state.name("");
    let function = Function { returns, body, captures, ..input.state.function(name, parameters) };
    Ok(Form::Function(input.state.add(function)))
}

fn capture(input: &mut Input) -> Parsed<Capture> {
    if accept(input, "=") {
        return Ok(Capture::AllByValue);
    } else if next(input).is("*") {
        return refuse(input, Why::Construct("[*this]".to_owned()));
    }
    let is_reference = accept(input, "&");
    if is_reference && next(input).is_among(", ]") {
        return Ok(Capture::AllByReference);
    }
    let name = name(input)?;
    let ty = if is_reference { Type::Reference(Box::new(Type::Any)) } else { Type::Any };
    Ok(match after(input, "=", single)? {
        None if is_reference => Capture::ByReference(name),
        None => Capture::ByValue(name),
        value => Capture::Created(Variable::new(name, ty, value)),
    })
}

/// Each different word that has been read after the first `skipped` tokens.
fn names_since(input: &mut Input, skipped: usize) -> Vec<Name> {
    let count = input.input.previous_tokens().count() - skipped;
    let words = input.input.previous_tokens().take(count).filter(|token| token.kind == Kind::Word);
    let mut names = Vec::new();
    for word in words.map(|token| token.text).collect::<Vec<_>>() {
        let name = input.state.name(word);
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names
}
