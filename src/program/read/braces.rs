//! The statements that C, C++, Java and JavaScript share.

use winnow::combinator::repeat_till;
use winnow::prelude::*;
use winnow::stream::Stream;

use super::expressions::{expression, single};
use super::input::{
    Input, Parsed, Scope, accept, after, ahead, language, name, need, next, not_understood, scoped, since,
    skip_item, skip_through, statement_of, token, unless,
};
use super::lexer::Kind;
use super::{c_family, javascript};
use crate::program::Language;
use crate::program::syntax::{Action, Case, Expression, Form, Head, Loop, Name, Statement};

/// Parses statements in braces.
pub fn block(input: &mut Input) -> Parsed<Vec<Statement>> {
    need(input, "{")?;
    scoped(input, Scope::default(), |input| {
        let (statements, ()) = repeat_till(0.., statement, token("}")).parse_next(input)?;
        Ok(javascript::functions_first(input, statements))
    })
}

pub fn statement(input: &mut Input) -> Parsed<Statement> {
    statement_of(input, |input| action(input, None))
}

/// Parses a semicolon. In JavaScript, the end of a line or of a block can replace it.
pub fn semicolon(input: &mut Input) -> Parsed<()> {
    if is_at_end(input) && !next(input).is(";") { Ok(()) } else { need(input, ";") }
}

fn is_at_end(input: &Input) -> bool {
    let token = next(input);
    let is_implied = token.starts_line || token.is("}") || token.kind == Kind::End;
    token.is(";") || is_implied && language(input) == Language::JavaScript
}

fn action(input: &mut Input, label: Option<Name>) -> Parsed<Action> {
    let token = next(input);
    let looping = |head, body| Action::Loop(Box::new(Loop { head, body, label, otherwise: None }));
    let action = match if matches!(token.kind, Kind::Word | Kind::Sign) { token.text } else { "" } {
        "{" => return block(input).map(Action::Block),
        "if" => return branches(input),
        "switch" => {
            return scoped(input, Scope::default(), |input| Ok(vec![statement_of(input, switch)?]))
                .map(Action::Block);
        }
        "try" => return catching(input),
        "for" => return for_loop(input, label),
        "goto" | "enum" => return not_understood(input),
        "while" => {
            let test = Some(condition(input)?);
            return Ok(looping(Head::While { test, step: None }, statement(input)?));
        }
        "do" => {
            input.next_token();
            let body = statement(input)?;
            looping(Head::DoWhile(condition(input)?), body)
        }
        "return" | "break" | "continue" | "throw" => jump(input)?,
        "delete" if language(input).is_c() => deletion(input)?,
        "assert" | "using" if !ahead(input, 1).is("(") && language(input) != Language::JavaScript => {
            skip_through(input, |token| token.is(";"));
            return Ok(Action::Block(Vec::new()));
        }
        ";" => Action::Block(Vec::new()),
        _ if token.kind == Kind::Word && ahead(input, 1).is(":") && label.is_none() => {
            let label = name(input)?;
            input.next_token();
            return action(input, Some(label));
        }
        "function" | "class" if language(input) == Language::JavaScript => {
            return javascript::definition(input);
        }
        _ => simple(input)?,
    };
    semicolon(input)?;
    Ok(action)
}

/// Reads C++'s `delete p` or `delete[] p` as a call of the library.
fn deletion(input: &mut Input) -> Parsed<Action> {
    let start = next(input).at;
    let callee = Form::Name(name(input)?);
    let callee = Box::new(since(input, start, callee));
    if accept(input, "[") {
        need(input, "]")?;
    }
    let pointer = single(input)?;
    // `delete a, b` deletes only `a`.
    after(input, ",", expression)?;
    Ok(Action::Do(since(input, start, Form::Call(callee, vec![pointer]))))
}

/// Parses a declaration or an expression.
fn simple(input: &mut Input) -> Parsed<Action> {
    let declaration = match language(input) {
        Language::JavaScript => javascript::declaration(input)?,
        _ => c_family::declaration(input)?,
    };
    declaration.map_or_else(|| expression(input).map(Action::Do), Ok)
}

/// Skips a keyword, and parses the expression in parentheses after it.
fn condition(input: &mut Input) -> Parsed<Expression> {
    input.next_token();
    need(input, "(")?;
    let test = expression(input)?;
    need(input, ")")?;
    Ok(test)
}

fn jump(input: &mut Input) -> Parsed<Action> {
    let word = next(input).text;
    input.next_token();
    let is_bare = is_at_end(input);
    Ok(match word {
        "return" => Action::Return((!is_bare).then(|| expression(input)).transpose()?),
        "throw" => expression(input).map(|_| Action::Throw)?,
        "break" => Action::Break((!is_bare).then(|| name(input)).transpose()?),
        _ => Action::Continue((!is_bare).then(|| name(input)).transpose()?),
    })
}

fn branches(input: &mut Input) -> Parsed<Action> {
    let mut branches = Vec::new();
    loop {
        branches.push((condition(input)?, statement(input)?));
        if !(next(input).is("else") && ahead(input, 1).is("if")) {
            return Ok(Action::If(branches, after(input, "else", statement)?.map(Box::new)));
        }
        input.next_token();
    }
}

fn switch(input: &mut Input) -> Parsed<Action> {
    let subject = condition(input)?;
    need(input, "{")?;
    let mut cases = Vec::new();
    while !accept(input, "}") {
        let values = after(input, "case", single)?.into_iter().collect();
        accept(input, "default");
        need(input, ":")?;
        let mut body = Vec::new();
        while let Some(statement) = unless(input, "case default }", statement)? {
            body.push(statement);
        }
        cases.push(Case { values, body });
    }
    Ok(Action::Switch(subject, cases))
}

/// Parses `try`. The first `catch` handles every exception, whatever its type.
fn catching(input: &mut Input) -> Parsed<Action> {
    input.next_token();
    let mut all = Vec::new();
    if accept(input, "(") {
        all.push(statement_of(input, simple)?);
        need(input, ")")?;
    }
    let body = statement(input)?;
    let line = body.line;
    let mut handlers = Vec::new();
    while accept(input, "catch") {
        if next(input).is("(") {
            skip_item(input);
        }
        handlers.push(statement(input)?);
    }
    all.push(match handlers.into_iter().next() {
        Some(handler) => Statement { action: Action::Try(Box::new(body), Box::new(handler)), line },
        None => body,
    });
    all.extend(after(input, "finally", statement)?);
    Ok(Action::Block(all))
}

/// Parses a `for` loop, as a block that declares the loop's variables and then runs it.
fn for_loop(input: &mut Input, label: Option<Name>) -> Parsed<Action> {
    let line = next(input).at.line;
    input.next_token();
    need(input, "(")?;
    let statements = scoped(input, Scope::default(), |input| {
        let each = match language(input) {
            Language::JavaScript => javascript::each(input)?.map(|head| (None, head)),
            _ => c_family::each(input)?.map(|(declaration, head)| (Some(declaration), head)),
        };
        let (first, head) = match each {
            Some(each) => each,
            None => {
                let first = unless(input, ";", simple)?;
                need(input, ";")?;
                let test = unless(input, ";", expression)?;
                need(input, ";")?;
                (first, Head::While { test, step: unless(input, ")", expression)? })
            }
        };
        need(input, ")")?;
        let looping = Action::Loop(Box::new(Loop { head, body: statement(input)?, label, otherwise: None }));
        Ok(first.into_iter().chain([looping]).map(|action| Statement { action, line }).collect())
    });
    statements.map(Action::Block)
}
