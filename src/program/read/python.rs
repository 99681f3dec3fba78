//! Python's statements.

use winnow::combinator::{opt, repeat_till, separated};
use winnow::error::ErrMode;
use winnow::prelude::*;
use winnow::stream::Stream;

use super::expressions::{argument, assigning, single};
use super::input::{
    Input, Parsed, Scope, accept, after, ahead, body, deeper, kind, list, name, need, next, not_understood,
    or_skipped, previous, refuse, scoped, since, skip_item, skip_through, statement_of, token,
};
use super::lexer::Kind;
use super::python_expressions::{targets, values};
use crate::program::syntax::{
    Action, Class, Expression, Form, Function, Head, Loop, Name, Span, Statement, Type, Unary, Variable,
};
use crate::program::walk::{self, Node};
use crate::program::{Refusal, Why};

pub fn program(input: &mut Input) -> Parsed<Vec<Statement>> {
    let mut statements = Vec::new();
    while next(input).kind != Kind::End {
        let line = next(input).at.line;
        let read = or_skipped(input, statement, skip_statement);
        statements.push(read.unwrap_or_else(|refusal| Statement { action: Action::Refuse(refusal), line }));
    }
    Ok(statements)
}

/// Skips the rest of the line, and any block under it.
fn skip_statement(input: &mut Input) {
    skip_through(input, |token| matches!(token.kind, Kind::LineEnd | Kind::Indent));
    if next(input).kind == Kind::Indent {
        skip_item(input);
    }
}

/// Records that the current function assigns to `names`, which makes them its local variables.
pub fn bind(input: &mut Input, names: Vec<Name>) {
    if let Some(scope) = input.state.scopes.last_mut() {
        scope.names.extend(names);
    }
}

fn statement(input: &mut Input) -> Parsed<Statement> {
    statement_of(input, |input| {
        let start = next(input).at;
        if next(input).is_among("def @") {
            let function = function(input, None)?;
            let name = input.state.program.functions[function].name;
            bind(input, vec![name]);
            let [target, value] =
                [Form::Name(name), Form::Function(function)].map(|form| since(input, start, form));
            Ok(assignment(input, target, value))
        } else if accept(input, "class") {
            class(input)
        } else if accept(input, "if") {
            branches(input)
        } else if accept(input, "while") {
            let test = Some(single(input)?);
            looping(input, Head::While { test, step: None })
        } else if accept(input, "for") {
            let item = targets(input)?;
            bind(input, item.targets());
            need(input, "in")?;
            let source = values(input)?;
            looping(input, Head::Each { index: None, item: Some(item), source })
        } else if accept(input, "try") {
            catching(input)
        } else if next(input).is_among("with del async") {
            not_understood(input)
        } else {
            line(input)
        }
    })
}

/// Parses a colon and the statements that belong to it.
fn suite(input: &mut Input) -> Parsed<Statement> {
    need(input, ":")?;
    statement_of(input, |input| {
        if opt(kind(Kind::LineEnd)).parse_next(input)?.is_none() {
            return line(input);
        }
        indent(input)?;
        let (statements, _) = repeat_till(0.., statement, kind(Kind::Dedent)).parse_next(input)?;
        Ok(Action::Block(statements))
    })
}

fn indent(input: &mut Input) -> Parsed<()> {
    if next(input).kind != Kind::Indent {
        return refuse(input, Why::Indentation);
    }
    input.next_token();
    Ok(())
}

fn branches(input: &mut Input) -> Parsed<Action> {
    let mut branches = vec![(single(input)?, suite(input)?)];
    while accept(input, "elif") {
        branches.push((single(input)?, suite(input)?));
    }
    Ok(Action::If(branches, after(input, "else", suite)?.map(Box::new)))
}

fn looping(input: &mut Input, head: Head) -> Parsed<Action> {
    let body = suite(input)?;
    Ok(Action::Loop(Box::new(Loop { head, body, label: None, otherwise: after(input, "else", suite)? })))
}

/// Parses `try`. Its only `except` handles every exception, whatever its type.
fn catching(input: &mut Input) -> Parsed<Action> {
    let body = suite(input)?;
    need(input, "except")?;
    skip_hint(input, ":");
    let handler = suite(input)?;
    if next(input).is_among("except else finally") {
        return not_understood(input);
    }
    Ok(Action::Try(Box::new(body), Box::new(handler)))
}

/// Skips a type hint or the like, up to one of `ends` or the end of the line.
fn skip_hint(input: &mut Input, ends: &str) {
    while !next(input).is_among(ends) && !matches!(next(input).kind, Kind::LineEnd | Kind::End) {
        skip_item(input);
    }
}

fn parameter(input: &mut Input) -> Parsed<Variable> {
    let name = name(input)?;
    skip_hint(input, "= , )");
    Ok(Variable::new(name, Type::Any, after(input, "=", single)?))
}

/// What the decorators of a function ask for.
#[derive(Default)]
struct Decorators {
    is_static: bool,
    is_memoised: bool,
    /// A function with any other decorator is refused when it is called.
    refusal: Option<Refusal>,
}

impl Decorators {
    /// Reads the line after an `@`.
    fn read(&mut self, input: &mut Input) {
        let start = next(input).at;
        skip_hint(input, "");
        let written = input.state.program.quote(Span { end: previous(input).end, ..start }).replace(' ', "");
        skip_statement(input);
        let (name, size) = written.split_once('(').unwrap_or((&written, ")"));
        let size = size.trim_start_matches("maxsize=").trim_end_matches(')');
        // Our cache never forgets, so it cannot stand for a small one.
        let is_large = matches!(size, "" | "None") || size.parse::<u64>().is_ok_and(|size| size >= 128);
        match name.trim_start_matches("functools.") {
            "staticmethod" => self.is_static = true,
            "lru_cache" | "cache" if is_large => self.is_memoised = true,
            _ => {
                self.refusal =
                    Some(Refusal { line: start.line as usize, why: Why::Construct(format!("@{written}")) })
            }
        }
    }
}

fn function(input: &mut Input, class: Option<Name>) -> Parsed<usize> {
    let mut decorators = Decorators::default();
    while accept(input, "@") {
        decorators.read(input);
    }
    let Decorators { is_static, is_memoised, refusal } = decorators;
    if let (Some(refusal), true) = (&refusal, next(input).is("class")) {
        return Err(ErrMode::Cut(refusal.clone()));
    }
    need(input, "def")?;
    let is_constructor = class.is_some() && next(input).is("__init__");
    let name = match class {
        Some(class) if accept(input, "__init__") => class,
        _ => name(input)?,
    };
    need(input, "(")?;
    // A method may have been pasted without its class.
    let class = class.or_else(|| next(input).is("self").then(|| implied_class(input)));
    let mut parameters = list(input, ")", parameter)?;
    skip_hint(input, ":");
    let outer = parameters.iter().map(|parameter| parameter.name).collect();
    let has_receiver = class.is_some() && !is_static && !parameters.is_empty();
    let receiver = has_receiver.then(|| parameters.remove(0).name);
    let scope = Scope { is_function: true, outer, ..Scope::default() };
    let body = body(input, |input| scoped(input, scope, |input| Ok(vec![suite(input)?])), skip_statement);
    input.state.program.skipped.extend(refusal.clone());
    let body = refusal.map_or(body, Err);
    let is_yield = |node| matches!(node, Node::Statement(Statement { action: Action::Yield(_), .. }));
    let is_generator =
        walk::statements(body.iter().flatten()).into_iter().flat_map(Node::descendants).any(is_yield);
    let function = Function {
        is_generator,
        class,
        receiver,
        body,
        is_constructor,
        is_memoised,
        ..input.state.function(name, parameters)
    };
    Ok(input.state.add(function))
}

fn implied_class(input: &mut Input) -> Name {
    let name = input.state.name("Solution");
    input.state.program.classes.push(Class { name, base: None, fields: Vec::new() });
    name
}

fn class(input: &mut Input) -> Parsed<Action> {
    let class = name(input)?;
    let mut base = None;
    for parent in after(input, "(", |input| list(input, ")", argument))?.unwrap_or_default() {
        let written = input.state.program.quote(parent.at).to_owned();
        match &*written {
            "object" | "ABC" | "abc.ABC" => {}
            _ if base.is_none() => base = Some(input.state.name(&written)),
            _ => {
                return refuse(
                    input,
                    Why::Construct(input.state.program.line(parent.at.line as usize).trim().to_owned()),
                );
            }
        }
    }
    need(input, ":")?;
    kind(Kind::LineEnd).parse_next(input)?;
    indent(input)?;
    let mut fields = Vec::new();
    while opt(kind(Kind::Dedent)).parse_next(input)?.is_none() {
        if next(input).is_among("def @") {
            function(input, Some(class))?;
        } else if let Action::Do(Expression { form: Form::Assign(None, target, value), .. }) =
            statement(input)?.action
            && let Form::Name(field) = target.form
        {
            fields.push(Variable::new(field, Type::Any, Some(*value)));
        }
    }
    input.state.program.classes.push(Class { name: class, base, fields });
    Ok(Action::Block(Vec::new()))
}

/// Parses simple statements up to the end of the line.
fn line(input: &mut Input) -> Parsed<Action> {
    let mut statements = vec![statement_of(input, simple)?];
    while accept(input, ";") && next(input).kind != Kind::LineEnd {
        statements.push(statement_of(input, simple)?);
    }
    kind(Kind::LineEnd).parse_next(input)?;
    Ok(match <[_; 1]>::try_from(statements) {
        Ok([only]) => only.action,
        Err(statements) => Action::Block(statements),
    })
}

fn simple(input: &mut Input) -> Parsed<Action> {
    let word = next(input);
    let nothing = Action::Block(Vec::new());
    if accept(input, "pass import from raise") {
        skip_hint(input, ";");
        Ok(if word.is("raise") { Action::Throw } else { nothing })
    } else if accept(input, "break") {
        Ok(Action::Break(None))
    } else if accept(input, "continue") {
        Ok(Action::Continue(None))
    } else if accept(input, "return") {
        Ok(Action::Return((next(input).kind != Kind::LineEnd).then(|| values(input)).transpose()?))
    } else if word.is("yield") && !ahead(input, 1).is("from") && ahead(input, 1).kind != Kind::LineEnd {
        input.next_token();
        values(input).map(Action::Yield)
    } else if word.is("yield") {
        not_understood(input)
    } else if accept(input, "global nonlocal") {
        let names: Vec<_> = separated(1.., name, token(",")).parse_next(input)?;
        input.state.scopes.last_mut().into_iter().for_each(|scope| scope.outer.extend(&names));
        Ok(nothing)
    } else if accept(input, "assert") {
        let test = single(input)?;
        skip_hint(input, ";");
        let failed = since(input, word.at, Form::Unary(Unary::Not, Box::new(test)));
        Ok(Action::If(vec![(failed, Statement { action: Action::Throw, line: word.at.line })], None))
    } else if word.is("print") && ahead(input, 1).kind != Kind::Sign && ahead(input, 1).kind != Kind::LineEnd
    {
        // Python 2's statement.
        let function = Form::Name(name(input)?);
        let function = Box::new(since(input, word.at, function));
        let printed = values(input)?;
        Ok(Action::Do(since(input, word.at, Form::Call(function, vec![printed]))))
    } else {
        assignments(input)
    }
}

fn assignment(input: &Input, target: Expression, value: Expression) -> Action {
    Action::Do(since(input, target.at, Form::Assign(None, Box::new(target), Box::new(value))))
}

/// Parses an expression, or an assignment such as `a = b = value`.
fn assignments(input: &mut Input) -> Parsed<Action> {
    let left = values(input)?;
    if accept(input, ":") {
        skip_hint(input, "=");
        if !next(input).is("=") {
            return Ok(Action::Block(Vec::new()));
        }
    }
    let Some(operator) = assigning(input) else { return Ok(Action::Do(left)) };
    bind(input, left.targets());
    let Action::Do(value) = deeper(input, assignments)? else { return not_understood(input) };
    Ok(Action::Do(since(input, left.at, Form::Assign(operator, Box::new(left), Box::new(value)))))
}
