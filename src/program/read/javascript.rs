//! JavaScript's declarations, functions, classes and literals.
//!
//! A scope declares all its names at its start, so a declaration in the source becomes an assignment.

use winnow::stream::Stream;

use super::braces::{block, semicolon, statement};
use super::expressions::{argument, prefixed, primary, single};
use super::input::{
    Input, Parsed, Scope, State, accept, after, ahead, body, bracketed, count_operator, deeper, language,
    list, name, next, not_understood, or_skipped, scoped, since, skip_item, skip_through,
};
use super::lexer::Kind;
use crate::program::Language;
use crate::program::syntax::{
    Action, Binary, Class, Expression, Form, Function, Head, Name, Statement, Type, Variable,
};
use crate::program::walk::Node;

pub fn program(input: &mut Input) -> Parsed<Vec<Statement>> {
    scoped(input, Scope { is_function: true, ..Scope::default() }, |input| {
        let mut statements = Vec::new();
        while next(input).kind != Kind::End {
            let line = next(input).at.line;
            while accept(input, "export default") {}
            if next(input).is("import") || next(input).is("module") {
                skip_line(input);
                continue;
            }
            let read = or_skipped(input, statement, skip_line).map(|read| open_wrappers(input, read));
            statements
                .push(read.unwrap_or_else(|refusal| Statement { action: Action::Refuse(refusal), line }));
        }
        Ok(functions_first(input, statements))
    })
}

/// Finds the functions that `statement` calls where it defines them, as in `(function () { … })()`, and
/// makes the functions directly inside them callable from outside.
fn open_wrappers(input: &mut Input, statement: Statement) -> Statement {
    let called = |node: Node| match node.form()? {
        Form::Call(callee, _) => {
            if let Form::Function(index) = callee.form {
                Some(index)
            } else {
                None
            }
        }
        _ => None,
    };
    let wrappers: Vec<_> = Node::Statement(&statement).descendants().into_iter().filter_map(called).collect();
    let State { program, nesting, .. } = &mut input.state;
    for &wrapper in &wrappers {
        program.functions[wrapper].is_wrapper = true;
        // A function is added to the program just after the functions inside it.
        for inner in
            (0..wrapper).rev().take_while(|&inner| nesting[inner] > 0).filter(|&inner| nesting[inner] == 1)
        {
            program.functions[inner].is_nested = false;
            program.functions[inner].wrapper = Some(wrapper);
        }
    }
    match statement.action {
        // It gets the form of a declaration, so that it is run when the definitions are loaded.
        Action::Do(call) if !wrappers.is_empty() => {
            let at = call.at;
            let form = Form::Binary(
                Binary::Then,
                Box::new(Expression { form: Form::Undefined, at }),
                Box::new(call),
            );
            Statement { action: Action::Do(Expression { form, at }), ..statement }
        }
        _ => statement,
    }
}

fn skip_line(input: &mut Input) {
    skip_item(input);
    while !next(input).starts_line && next(input).kind != Kind::End {
        skip_item(input);
    }
}

/// Moves function declarations to the front, because they can be called before they are defined.
pub fn functions_first(input: &Input, statements: Vec<Statement>) -> Vec<Statement> {
    let is_definition = |statement: &Statement| match &statement.action {
        Action::Do(Expression { form: Form::Assign(_, _, value), at })
            if matches!(value.form, Form::Function(_)) =>
        {
            language(input) == Language::JavaScript && input.state.program.quote(*at).starts_with("function")
        }
        _ => false,
    };
    let (mut first, rest): (Vec<_>, Vec<_>) = statements.into_iter().partition(is_definition);
    first.extend(rest);
    first
}

/// Names a function after the variable that it is assigned to.
pub fn name_function(input: &mut Input, target: &Expression, value: &Expression) {
    if let (Form::Name(name), Form::Function(function)) = (&target.form, &value.form) {
        input.state.program.functions[*function].name = *name;
    }
}

/// `var` declares a name in the enclosing function. The other keywords declare it in the block.
fn declare(input: &mut Input, target: &Expression, keyword: &str) {
    if let Some(scope) = input.state.scopes.iter_mut().rfind(|scope| scope.is_function || keyword != "var") {
        scope.names.extend(target.targets());
        if keyword == "const" {
            scope.constants.extend(target.targets());
        }
    }
}

pub fn declaration(input: &mut Input) -> Parsed<Option<Action>> {
    let start = next(input).at;
    let keyword = next(input).text;
    if !accept(input, "var let const") {
        return Ok(None);
    }
    let mut all = since(input, start, Form::Undefined);
    loop {
        count_operator(input)?;
        if next(input).is("{") {
            return not_understood(input);
        }
        let target = primary(input)?;
        declare(input, &target, keyword);
        if let Some(value) = after(input, "=", single)? {
            name_function(input, &target, &value);
            let assignment = since(input, start, Form::Assign(None, Box::new(target), Box::new(value)));
            all = since(input, start, Form::Binary(Binary::Then, Box::new(all), Box::new(assignment)));
        }
        if !accept(input, ",") {
            return Ok(Some(Action::Do(all)));
        }
    }
}

/// Parses `const x of items` in a `for` loop, if that comes next.
pub fn each(input: &mut Input) -> Parsed<Option<Head>> {
    let keyword = usize::from(next(input).is_among("var let const"));
    let word = ahead(input, keyword + bracketed(input, keyword));
    if !word.is_among("of in") {
        return Ok(None);
    }
    let first_word = next(input).text;
    input.next_slice(keyword);
    let item = primary(input)?;
    if keyword > 0 {
        declare(input, &item, first_word);
    }
    if !accept(input, "of") {
        return not_understood(input);
    }
    Ok(Some(Head::Each { index: None, item: Some(item), source: single(input)? }))
}

/// Parses a statement that defines a function or a class.
pub fn definition(input: &mut Input) -> Parsed<Action> {
    let start = next(input).at;
    if accept(input, "class") {
        return class(input);
    }
    input.next_token();
    let name = name(input)?;
    let target = since(input, start, Form::Name(name));
    declare(input, &target, "function");
    let function = function(input, name)?;
    let value = Form::Function(input.state.add(function));
    let value = since(input, start, value);
    Ok(Action::Do(since(input, start, Form::Assign(None, Box::new(target), Box::new(value)))))
}

fn class(input: &mut Input) -> Parsed<Action> {
    let class = name(input)?;
    let base = after(input, "extends", name)?;
    if !accept(input, "{") {
        return not_understood(input);
    }
    let mut fields = Vec::new();
    while !accept(input, "}") {
        let is_static = accept(input, "static");
        let is_constructor = accept(input, "constructor");
        let name = if is_constructor { class } else { name(input)? };
        if next(input).is("(") {
            let receiver = (!is_static).then(|| input.state.name("this"));
            let method = Function { class: Some(class), receiver, is_constructor, ..function(input, name)? };
            input.state.add(method);
            accept(input, ";");
        } else {
            fields.push(Variable::new(name, Type::Any, after(input, "=", single)?));
            semicolon(input)?;
        }
    }
    input.state.program.classes.push(Class { name: class, base, fields });
    Ok(Action::Block(Vec::new()))
}

fn parameter(input: &mut Input) -> Parsed<Variable> {
    Ok(Variable::new(name(input)?, Type::Any, after(input, "=", single)?))
}

/// Parses a function from its parameters on.
fn function(input: &mut Input, name: Name) -> Parsed<Function> {
    let parameters = if accept(input, "(") { list(input, ")", parameter)? } else { vec![parameter(input)?] };
    let is_arrow = accept(input, "=>");
    let outer = parameters.iter().map(|parameter| parameter.name).collect();
    let scope = Scope { is_function: true, outer, ..Scope::default() };
    let statements = |input: &mut Input| {
        let line = next(input).at.line;
        if is_arrow && !next(input).is("{") {
            return Ok(vec![Statement { action: Action::Return(Some(single(input)?)), line }]);
        }
        scoped(input, scope, block)
    };
    let body = body(input, statements, |input| skip_through(input, |token| token.is_among("{ ;")));
    Ok(Function { body, ..input.state.function(name, parameters) })
}

/// Parses an operand that only JavaScript has, if one comes next.
pub fn operand(input: &mut Input) -> Parsed<Option<Form>> {
    let is_arrow = next(input).kind == Kind::Word || next(input).is("(");
    let is_arrow = is_arrow && ahead(input, bracketed(input, 0)).is("=>");
    Ok(Some(if is_arrow || accept(input, "function") {
        let name =
            if !is_arrow && next(input).kind == Kind::Word { name(input)? } else { input.state.name("") };
        let function = function(input, name)?;
        Form::Function(input.state.add(function))
    } else if accept(input, "[") {
        Form::List(list(input, "]", argument)?)
    } else if accept(input, "{") {
        Form::Map(list(input, "}", property)?)
    } else if accept(input, "new") {
        // `new Array(3)` is `Array(3)`, and calling a class makes one.
        deeper(input, primary)?.form
    } else if accept(input, "typeof") {
        let start = next(input).at;
        let function = Form::Name(input.state.name("typeof"));
        let function = Box::new(since(input, start, function));
        Form::Call(function, vec![deeper(input, prefixed)?])
    } else if next(input).is_among("async await yield delete") {
        return not_understood(input);
    } else {
        return Ok(None);
    }))
}

fn property(input: &mut Input) -> Parsed<(Expression, Expression)> {
    let token = next(input);
    let key = primary(input)?;
    let value = after(input, ":", single)?.unwrap_or_else(|| key.clone());
    let form = if token.kind == Kind::Word { Form::Text(token.text.to_owned()) } else { key.form };
    Ok((Expression { form, at: token.at }, value))
}
