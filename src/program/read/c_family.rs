//! The declarations of C, C++ and Java: variables, functions and classes.

use winnow::combinator::fail;
use winnow::stream::Stream;

use super::braces::block;
use super::c_types::{MODIFIERS, base, braces, construction, marked, sized};
use super::expressions::single;
use super::input::{
    Input, Parsed, accept, after, ahead, attempt, body, bracketed, language, list, name, need, next,
    not_understood, or_skipped, refuse, since, skip_item, skip_through, statement_of,
};
use super::lexer::Kind;
use crate::program::syntax::{
    Action, Class, Expression, Form, Function, Head, Name, Span, Statement, Type, Variable,
};
use crate::program::{Language, Refusal, Why};

/// The variables that a class, a namespace or the program declares.
#[derive(Default)]
struct Members {
    fields: Vec<Variable>,
    globals: Vec<Statement>,
}

/// What the start of a function's declaration says about it.
struct Modifiers {
    is_static: bool,
    is_overridable: bool,
    /// Whether a return type is written. A constructor has none.
    has_type: bool,
}

pub fn program(input: &mut Input) -> Parsed<Vec<Statement>> {
    Ok(members(input, None).globals)
}

/// Parses declarations up to the end of the source, or to the brace that closes `class`.
fn members(input: &mut Input, class: Option<Name>) -> Members {
    let mut members = Members::default();
    while next(input).kind != Kind::End && !accept(input, "}") {
        let read = |input: &mut Input| {
            statement_of(input, |input| {
                member(input, class, &mut members).map(|()| Action::Block(Vec::new()))
            })
        };
        // `or_skipped` has already recorded any failure.
        let _ = or_skipped(input, read, |input| skip_through(input, |token| token.is_among("; {")));
    }
    members
}

fn member(input: &mut Input, class: Option<Name>, members: &mut Members) -> Parsed<()> {
    let line = next(input).at.line;
    if accept(input, ";") || skip_ignored(input) {
        return Ok(());
    }
    let mut is_static = false;
    let mut is_overridable = language(input) == Language::Java;
    while next(input).is_among(MODIFIERS) {
        is_static |= next(input).is("static");
        is_overridable =
            next(input).is("virtual") || is_overridable && !next(input).is_among("private static");
        input.next_token();
    }
    if accept(input, "namespace") {
        name(input)?;
        need(input, "{")?;
        members.globals.extend(self::members(input, None).globals);
        return Ok(());
    }
    if accept(input, "using") {
        let alias = name(input)?;
        need(input, "=")?;
        let ty = base(input)?;
        input.state.program.aliases.push((alias, ty));
        return need(input, ";");
    }
    if is_static && next(input).is("{") {
        members.globals.push(Statement { action: Action::Block(block(input)?), line });
        return Ok(());
    }
    if next(input).is_among("template enum interface union") {
        return not_understood(input);
    }
    let is_alias = accept(input, "typedef");
    let is_class = next(input).is_among("class struct")
        && (ahead(input, 1).is("{") || ahead(input, 2).is_among("{ : extends implements"));
    let is_constructor =
        ahead(input, 1).is("(") || ahead(input, 1).is("::") && ahead(input, 2).is(next(input).text);
    let ty = match (is_class, is_constructor) {
        (true, _) => self::class(input, &mut members.globals)?,
        (_, true) => Type::Any,
        _ => base(input)?,
    };
    if is_class && (language(input) == Language::Java || accept(input, ";")) {
        return Ok(());
    }
    if !is_alias && is_function(input) {
        return function(
            input,
            ty,
            class,
            Modifiers { is_static, is_overridable, has_type: !is_constructor },
        );
    }
    let variables = declarators(input, &ty, true)?;
    if is_alias {
        input.state.program.aliases.extend(variables.into_iter().map(|alias| (alias.name, alias.ty)));
    } else if class.is_some() && !is_static {
        members.fields.extend(variables);
    } else {
        members.globals.push(Statement { action: Action::Declare(variables), line });
    }
    need(input, ";")
}

/// Skips what does not affect a run: imports, annotations, `public:` and destructors.
fn skip_ignored(input: &mut Input) -> bool {
    let token = next(input);
    if token.is_among("import package ~") || token.is("using") && !ahead(input, 2).is("=") {
        skip_through(input, |token| token.is_among("; {"));
    } else if token.is("@") && ahead(input, 1).kind == Kind::Word || ahead(input, 1).is(":") {
        input.next_slice(2);
        if next(input).is("(") {
            skip_item(input);
        }
    } else {
        return false;
    }
    true
}

fn class(input: &mut Input, globals: &mut Vec<Statement>) -> Parsed<Type> {
    input.next_token();
    let nameless = format!("struct {}", next(input).at.start);
    let name = if next(input).is("{") { input.state.name(&nameless) } else { name(input)? };
    let base = after(input, ": extends", |input| {
        while accept(input, "public private protected") {}
        self::name(input)
    })?;
    if next(input).is(",") {
        return refuse(
            input,
            Why::Construct(input.state.program.line(next(input).at.line as usize).trim().to_owned()),
        );
    }
    if accept(input, "implements") {
        self::name(input)?;
    }
    need(input, "{")?;
    let place = input.state.program.classes.len();
    input.state.program.classes.push(Class { name, base, fields: Vec::new() });
    let members = members(input, Some(name));
    input.state.program.classes[place].fields = members.fields;
    globals.extend(members.globals);
    Ok(Type::Named(name))
}

/// Tells `int f(int n);` from `vector<int> v(n);`, by whether its parentheses hold parameters.
fn is_function(input: &mut Input) -> bool {
    let start = input.checkpoint();
    while accept(input, "* & const") {}
    let distance = if ahead(input, 1).is("::") { 3 } else { 1 };
    let has_body = ahead(input, distance + bracketed(input, distance)).is_among("{ const : throws override");
    let is_function = ahead(input, distance).is("(") && {
        input.next_slice(distance);
        let nameless = input.state.name("");
        let is_typed =
            |parameter: &Variable| !matches!(parameter.ty, Type::Named(_)) || parameter.name != nameless;
        has_body || attempt(input, parameters).is_some_and(|all| all.iter().all(is_typed))
    };
    input.reset(&start);
    is_function
}

fn function(input: &mut Input, ty: Type, mut class: Option<Name>, modifiers: Modifiers) -> Parsed<()> {
    let Modifiers { is_static, is_overridable, has_type } = modifiers;
    let start = next(input).at;
    let returns = marked(input, ty)?;
    let mut name = name(input)?;
    if accept(input, "::") {
        class = Some(std::mem::replace(&mut name, self::name(input)?));
    }
    let parameters = parameters(input)?;
    while accept(input, "const override noexcept") {}
    while accept(input, "throws ,") {
        base(input)?;
    }
    let base = class.and_then(|class| input.state.program.class(class)?.base);
    let mut statements = Vec::new();
    while accept(input, ": ,") {
        statements.push(statement_of(input, |input| initialiser(input, class, base))?);
    }
    // A pure virtual function, or one that is `= default`, has no body.
    if accept(input, "=") {
        skip_item(input);
    }
    if accept(input, ";") {
        return Ok(());
    }
    let receiver = class.filter(|_| !is_static).map(|_| input.state.name("this"));
    let is_constructor = !has_type && class == Some(name);
    let mut body: Result<Vec<_>, _> =
        function_body(input).map(|body| statements.into_iter().chain(body).collect());
    if let (Ok(body), true) = (&mut body, is_constructor && base.is_some()) {
        construct_base_first(input, body, start);
    }
    let function = Function {
        class,
        receiver,
        returns,
        body,
        is_constructor,
        is_overridable,
        ..input.state.function(name, parameters)
    };
    input.state.add(function);
    Ok(())
}

/// Makes a constructor start by calling that of its base class, unless it calls another of its own.
fn construct_base_first(input: &mut Input, body: &mut Vec<Statement>, at: Span) {
    let names = ["super", "this"].map(|name| input.state.name(name));
    let written = body.iter().position(|statement| {
        matches!(&statement.action, Action::Do(Expression { form: Form::Call(callee, _), .. })
            if matches!(callee.form, Form::Name(name) if names.contains(&name)))
    });
    let call = match written {
        Some(index) => body.remove(index),
        None => {
            let form = Form::Call(Box::new(Expression { form: Form::Name(names[0]), at }), Vec::new());
            Statement { action: Action::Do(Expression { form, at }), line: at.line }
        }
    };
    body.insert(0, call);
}

/// Parses `field(arguments)` after a constructor's colon, as an assignment. `Base(arguments)` becomes
/// `super(arguments)`, as in Java.
fn initialiser(input: &mut Input, class: Option<Name>, base: Option<Name>) -> Parsed<Action> {
    let start = next(input).at;
    let field = name(input)?;
    let arguments = construction(input)?.unwrap_or_default();
    if [class, base].contains(&Some(field)) {
        let callee = Form::Name(input.state.name(if base == Some(field) { "super" } else { "this" }));
        let arguments = match &arguments[..] {
            [Expression { form: Form::Braces(items), .. }] => items.clone(),
            _ => arguments,
        };
        return Ok(Action::Do(since(
            input,
            start,
            Form::Call(Box::new(since(input, start, callee)), arguments),
        )));
    }
    let this = Form::Name(input.state.name("this"));
    let target = Form::Member(Box::new(since(input, start, this)), field);
    let [target, value] =
        [target, Form::Make(Type::Any, arguments)].map(|form| Box::new(since(input, start, form)));
    Ok(Action::Do(since(input, start, Form::Assign(None, target, value))))
}

pub fn function_body(input: &mut Input) -> Result<Vec<Statement>, Refusal> {
    body(input, block, skip_item)
}

pub fn parameters(input: &mut Input) -> Parsed<Vec<Variable>> {
    need(input, "(")?;
    if ahead(input, 1).is(")") {
        accept(input, "void");
    }
    list(input, ")", |input| {
        let ty = base(input)?;
        let ty = marked(input, ty)?;
        let name = if next(input).kind == Kind::Word { name(input)? } else { input.state.name("") };
        let ty = match sized(input, ty)? {
            Type::Array(inner, _) => Type::Pointer(inner),
            ty => ty,
        };
        Ok(Variable::new(name, ty, after(input, "=", single)?))
    })
}

fn declarators(input: &mut Input, base: &Type, is_static: bool) -> Parsed<Vec<Variable>> {
    let mut variables = Vec::new();
    loop {
        let ty = marked(input, base.clone())?;
        let start = next(input).at;
        let name = name(input)?;
        let ty = sized(input, ty)?;
        let value = if next(input).is("{") {
            Some(braces(input)?)
        } else if let Some(arguments) = construction(input)? {
            Some(since(input, start, Form::Make(Type::Any, arguments)))
        } else {
            after(input, "=", single)?
        };
        variables.push(Variable { is_static, ..Variable::new(name, ty, value) });
        if !accept(input, ",") {
            return Ok(variables);
        }
    }
}

/// Parses a type, but only if a name and one of `followers` come after it.
fn declared_type(input: &mut Input, followers: &str) -> Option<Type> {
    attempt(input, |input| {
        let ty = base(input)?;
        let marks = input.input.iter().take_while(|token| token.is_among("* & && const")).count();
        let is_declaration =
            ahead(input, marks).kind == Kind::Word && ahead(input, marks + 1).is_among(followers);
        if is_declaration { Ok(ty) } else { fail(input) }
    })
}

/// Parses a declaration of variables, if one comes next.
pub fn declaration(input: &mut Input) -> Parsed<Option<Action>> {
    if next(input).is("new") {
        return Ok(None);
    }
    let is_static = next(input).is("static");
    let Some(ty) = declared_type(input, "= ; , [ ( {") else { return Ok(None) };
    let variables = declarators(input, &ty, is_static)?;
    Ok(Some(Action::Declare(variables)))
}

/// Parses `int x : items` in a `for` loop, if that comes next.
pub fn each(input: &mut Input) -> Parsed<Option<(Action, Head)>> {
    let Some(ty) = declared_type(input, ":") else { return Ok(None) };
    let ty = marked(input, ty)?;
    let at = next(input).at;
    let name = name(input)?;
    need(input, ":")?;
    let item = Some(Expression { form: Form::Name(name), at });
    let head = Head::Each { index: None, item, source: single(input)? };
    Ok(Some((Action::Declare(vec![Variable::new(name, ty, None)]), head)))
}
