//! Go's declarations, statements and types.

use winnow::combinator::{fail, separated};
use winnow::prelude::*;
use winnow::stream::Stream;

use super::expressions::{assigning, single, step};
use super::input::{
    Input, Parsed, accept, after, ahead, body, bracketed, deeper, list, name, need, next, not_understood,
    or_skipped, since, skip_item, skip_through, statement_of, token, unless,
};
use super::lexer::Kind;
use crate::program::syntax::{
    Action, Case, Class, Expression, Form, Function, Head, Loop, Name, Statement, Type, Unary, Variable,
    Width,
};

pub fn program(input: &mut Input) -> Parsed<Vec<Statement>> {
    let mut top = Vec::new();
    while next(input).kind != Kind::End {
        let read = or_skipped(input, |input| statement_of(input, definition), skip_statement);
        top.extend(read);
    }
    Ok(top)
}

fn skip_statement(input: &mut Input) {
    skip_through(input, |token| token.is(";"));
}

fn definition(input: &mut Input) -> Parsed<Action> {
    if next(input).is_among("var const") {
        return variables(input);
    } else if accept(input, "func") {
        let receiver = if next(input).is("(") { parameters(input)?.pop() } else { None };
        let name = name(input)?;
        let class =
            receiver.as_ref().and_then(|receiver| match receiver.ty.inner().unwrap_or(&receiver.ty) {
                Type::Named(class) => Some(*class),
                _ => None,
            });
        let copies_receiver = receiver.as_ref().is_some_and(|it| !matches!(it.ty, Type::Pointer(_)));
        let function = Function {
            class,
            copies_receiver,
            receiver: receiver.map(|it| it.name),
            ..function(input, name)?
        };
        input.state.add(function);
    } else if accept(input, "type") {
        type_definition(input)?;
    } else if next(input).is_among("package import ;") {
        skip_statement(input);
    } else {
        return fail(input);
    }
    Ok(Action::Block(Vec::new()))
}

fn type_definition(input: &mut Input) -> Parsed<()> {
    let name = name(input)?;
    if !accept(input, "struct") {
        accept(input, "=");
        let meaning = ty(input)?;
        input.state.program.aliases.push((name, meaning));
        return Ok(());
    }
    need(input, "{")?;
    let mut fields = Vec::new();
    while !accept(input, "}") {
        let (names, ty) = (names(input)?, ty(input)?);
        fields.extend(names.into_iter().map(|name| Variable::new(name, ty.clone(), None)));
        accept(input, ";");
    }
    input.state.program.classes.push(Class { name, base: None, fields });
    Ok(())
}

fn names(input: &mut Input) -> Parsed<Vec<Name>> {
    separated(1.., name, token(",")).parse_next(input)
}

fn ty(input: &mut Input) -> Parsed<Type> {
    let inner = |input: &mut Input| deeper(input, ty).map(Box::new);
    if accept(input, "*") {
        return inner(input).map(Type::Pointer);
    }
    if accept(input, "map") {
        skip_item(input);
        return inner(input).map(Type::Map);
    }
    if accept(input, "[") {
        let size = unless(input, "]", single)?;
        need(input, "]")?;
        let element = inner(input)?;
        return Ok(if let Some(size) = size {
            Type::Array(element, Some(Box::new(size)))
        } else {
            Type::Slice(element)
        });
    }
    let mut name = name(input)?;
    if accept(input, ".") {
        name = self::name(input)?;
    }
    Ok(built_in(input.state.program.spelling(name)).unwrap_or(Type::Named(name)))
}

fn built_in(name: &str) -> Option<Type> {
    Some(match name {
        "int" | "int64" => Type::Int(Width::I64),
        "int16" => Type::Int(Width::I16),
        "uint16" => Type::Int(Width::U16),
        "int32" => Type::Int(Width::I32),
        "uint" | "uint64" => Type::Int(Width::U64),
        "uint32" => Type::Int(Width::U32),
        "byte" | "uint8" => Type::Byte,
        "rune" => Type::Rune,
        "bool" => Type::Bool,
        "float64" => Type::Float,
        "string" => Type::Text,
        _ => return None,
    })
}

/// In `(s, p string)`, a name without a type takes the next type. If no item has both a name and a type,
/// every item is a type.
fn parameters(input: &mut Input) -> Parsed<Vec<Variable>> {
    need(input, "(")?;
    let items = list(input, ")", |input| {
        let has_both = next(input).kind == Kind::Word && !ahead(input, 1).is_among(", ) .");
        Ok((has_both.then(|| name(input)).transpose()?, ty(input)?))
    })?;
    let nameless = input.state.name("");
    let mut shared: Option<Type> = None;
    let mut variables = Vec::new();
    for (name, ty) in items.into_iter().rev() {
        variables.push(match (name, ty, &shared) {
            (Some(name), ty, _) => Variable::new(name, shared.insert(ty).clone(), None),
            (None, Type::Named(name), Some(ty)) => Variable::new(name, ty.clone(), None),
            (None, ty, _) => Variable::new(nameless, ty, None),
        });
    }
    variables.reverse();
    Ok(variables)
}

/// Parses a function from its parameters on. Named results become variables, which a bare `return` returns.
fn function(input: &mut Input, name: Name) -> Parsed<Function> {
    let parameters = parameters(input)?;
    let at = next(input).at;
    let mut results = Vec::new();
    if next(input).is("(") {
        results = self::parameters(input)?;
    } else {
        unless(input, "{", ty)?;
    }
    results.retain(|result| !input.state.program.spelling(result.name).is_empty());
    let names = results.iter().map(|result| Expression { form: Form::Name(result.name), at }).collect();
    let outer = std::mem::replace(&mut input.state.results, names);
    let declaration = Statement { action: Action::Declare(results), line: at.line };
    let body = body(input, block, skip_item).map(|body| [declaration].into_iter().chain(body).collect());
    input.state.results = outer;
    Ok(Function { body, ..input.state.function(name, parameters) })
}

fn statements(input: &mut Input) -> Parsed<Vec<Statement>> {
    let mut statements = Vec::new();
    while !next(input).is_among("} case default") {
        if !accept(input, ";") {
            statements.push(statement_of(input, |input| action(input, None))?);
            if !next(input).is("}") {
                need(input, ";")?;
            }
        }
    }
    Ok(statements)
}

fn block(input: &mut Input) -> Parsed<Vec<Statement>> {
    need(input, "{")?;
    let statements = statements(input)?;
    need(input, "}").map(|()| statements)
}

fn braced(input: &mut Input) -> Parsed<Statement> {
    statement_of(input, |input| block(input).map(Action::Block))
}

fn action(input: &mut Input, label: Option<Name>) -> Parsed<Action> {
    let token = next(input);
    if token.is_among("var const") {
        variables(input)
    } else if token.is("{") {
        block(input).map(Action::Block)
    } else if accept(input, "if") {
        branches(input)
    } else if accept(input, "for") {
        for_loop(input, label)
    } else if accept(input, "switch") {
        switch(input)
    } else if accept(input, "return") {
        let named = input.state.results.clone();
        let value = unless(input, "; }", values)?;
        Ok(Action::Return(value.or_else(|| (!named.is_empty()).then(|| tuple(input, named)))))
    } else if accept(input, "break") {
        Ok(Action::Break(unless(input, "; }", name)?))
    } else if accept(input, "continue") {
        Ok(Action::Continue(unless(input, "; }", name)?))
    } else if token.is("defer") && ahead(input, 3).is_among("Flush Close") {
        input.next_token();
        single(input).map(|_| Action::Block(Vec::new()))
    } else if token.is_among("defer go goto select type fallthrough") {
        not_understood(input)
    } else if ahead(input, 1).is(":") && label.is_none() {
        let label = name(input)?;
        input.next_token();
        action(input, Some(label))
    } else {
        simple(input)
    }
}

fn variables(input: &mut Input) -> Parsed<Action> {
    input.next_token();
    let is_group = accept(input, "(");
    let mut variables = Vec::new();
    while !(is_group && accept(input, ")")) {
        let names = names(input)?;
        let ty = unless(input, "=", ty)?.unwrap_or(Type::Any);
        let mut values = after(input, "=", several)?.unwrap_or_default().into_iter();
        if values.len() > 0 && values.len() != names.len() {
            return fail(input);
        }
        variables.extend(names.into_iter().map(|name| Variable::new(name, ty.clone(), values.next())));
        if !is_group {
            break;
        }
        accept(input, ";");
    }
    Ok(Action::Declare(variables))
}

fn several(input: &mut Input) -> Parsed<Vec<Expression>> {
    separated(1.., |input: &mut _| single(input).map_err(|error| error.cut()), token(",")).parse_next(input)
}

fn tuple(input: &Input, parts: Vec<Expression>) -> Expression {
    match <[_; 1]>::try_from(parts) {
        Ok([only]) => only,
        Err(parts) => since(input, parts[0].at, Form::Tuple(parts)),
    }
}

fn values(input: &mut Input) -> Parsed<Expression> {
    several(input).map(|parts| tuple(input, parts))
}

fn simple(input: &mut Input) -> Parsed<Action> {
    let left = values(input)?;
    let sign = next(input);
    let start = left.at;
    let form = if accept(input, ":=") {
        return Ok(Action::Bind(left.targets(), values(input)?));
    } else if accept(input, "++ --") {
        Form::Step { target: Box::new(left), by: step(sign.text), gives_old: true }
    } else if let Some(operator) = assigning(input) {
        Form::Assign(operator, Box::new(left), Box::new(values(input)?))
    } else {
        left.form
    };
    Ok(Action::Do(since(input, start, form)))
}

fn simple_expression(input: &mut Input) -> Parsed<Expression> {
    if let Action::Do(expression) = simple(input)? { Ok(expression) } else { fail(input) }
}

/// Whether `text` comes before the next block, outside brackets.
fn head_has(input: &Input, text: &str) -> bool {
    let mut distance = 0;
    loop {
        let token = ahead(input, distance);
        if token.is(text) || token.is_among("{ }") || token.kind == Kind::End {
            return token.is(text);
        }
        distance += bracketed(input, distance).max(1);
    }
}

/// Parses `rest`. If a statement and a semicolon come first, as in `if x := f(); x > 0`, it puts both in a
/// block.
fn with_init_statement(input: &mut Input, rest: impl FnOnce(&mut Input) -> Parsed<Action>) -> Parsed<Action> {
    if !head_has(input, ";") {
        return rest(input);
    }
    let first = unless(input, ";", |input| statement_of(input, simple))?;
    need(input, ";")?;
    Ok(Action::Block(first.into_iter().chain([statement_of(input, rest)?]).collect()))
}

fn branches(input: &mut Input) -> Parsed<Action> {
    with_init_statement(input, |input| {
        let branch = (single(input)?, braced(input)?);
        let otherwise = after(input, "else", |input| {
            if accept(input, "if") { statement_of(input, branches) } else { braced(input) }
        })?;
        Ok(Action::If(vec![branch], otherwise.map(Box::new)))
    })
}

fn for_loop(input: &mut Input, label: Option<Name>) -> Parsed<Action> {
    let looping = |head, input: &mut Input| {
        Ok(Action::Loop(Box::new(Loop { head, body: braced(input)?, label, otherwise: None })))
    };
    if !head_has(input, "range") {
        let has_clauses = head_has(input, ";");
        return with_init_statement(input, |input| {
            let test = unless(input, "; {", single)?;
            if has_clauses {
                need(input, ";")?;
            }
            let step = unless(input, "{", simple_expression)?;
            looping(Head::While { test, step }, input)
        });
    }
    let line = next(input).at.line;
    let targets = unless(input, "range", several)?.unwrap_or_default();
    let declares = next(input).is(":=");
    accept(input, ":= =");
    need(input, "range")?;
    let names = targets.iter().flat_map(Expression::targets).filter(|_| declares);
    let declaration = Action::Declare(names.map(|name| Variable::new(name, Type::Any, None)).collect());
    let mut targets = targets.into_iter();
    let head = Head::Each { index: targets.next(), item: targets.next(), source: single(input)? };
    Ok(Action::Block([declaration, looping(head, input)?].map(|action| Statement { action, line }).into()))
}

fn switch(input: &mut Input) -> Parsed<Action> {
    with_init_statement(input, |input| {
        let at = next(input).at;
        let subject = unless(input, "{", single)?.unwrap_or(Expression { form: Form::Bool(true), at });
        need(input, "{")?;
        let mut cases = Vec::new();
        while !accept(input, "}") {
            let values = after(input, "case", several)?.unwrap_or_default();
            accept(input, "default");
            need(input, ":")?;
            let mut body = statements(input)?;
            body.push(Statement { action: Action::Break(None), line: at.line });
            cases.push(Case { values, body });
        }
        Ok(Action::Switch(subject, cases))
    })
}

/// Parses an operand that only Go has, if one comes next.
pub fn operand(input: &mut Input) -> Parsed<Option<Form>> {
    let token = next(input);
    let is_called = ahead(input, 1).is("(");
    let is_struct = token.kind == Kind::Word && ahead(input, 1).is("{") && {
        let name = input.state.name(token.text);
        input.state.program.class(name).is_some()
    };
    Ok(Some(if accept(input, "func") {
        let name = input.state.name("");
        let function = function(input, name)?;
        Form::Function(input.state.add(function))
    } else if is_called && accept(input, "make new") {
        input.next_token();
        let ty = ty(input)?;
        accept(input, ",");
        let made = Form::Make(ty, list(input, ")", single)?);
        if token.is("new") {
            Form::Unary(Unary::Address, Box::new(since(input, token.at, made)))
        } else {
            made
        }
    } else if is_struct || token.is_among("[ map") || is_called && built_in(token.text).is_some() {
        let ty = ty(input)?;
        if accept(input, "(") {
            let value = single(input)?;
            need(input, ")")?;
            Form::Cast(ty, Box::new(value))
        } else {
            need(input, "{")?;
            let items = list(input, "}", element)?;
            Form::Make(ty, vec![since(input, token.at, Form::Braces(items))])
        }
    } else {
        return Ok(None);
    }))
}

fn element(input: &mut Input) -> Parsed<Expression> {
    if !ahead(input, 1).is(":") {
        return single(input);
    }
    let start = next(input).at;
    let field = name(input)?;
    input.next_token();
    let value = single(input)?;
    Ok(since(input, start, Form::Keyword(field, Box::new(value))))
}
