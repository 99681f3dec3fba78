//! The parser's input and state, and the small parsers that every language uses.

use winnow::combinator::{alt, opt, peek, repeat_till, terminated};
use winnow::error::{ErrMode, ParserError};
use winnow::prelude::*;
use winnow::stream::{Stateful, Stream, TokenSlice};
use winnow::token::any;

use super::lexer::{Kind, Token};
use crate::program::syntax::{
    Action, Captures, Expression, Form, Function, Name, Span, Statement, Type, Variable,
};
use crate::program::{Language, Program, Refusal, Why};

/// The limits on nesting, and on the number of operators in a row in one statement.
const DEEPEST: usize = 64;
const LONGEST_CHAIN: usize = 150;

pub type Input<'t> = Stateful<TokenSlice<'t, Token<'t>>, State>;
pub type Parsed<T> = ModalResult<T, Refusal>;

#[derive(Debug)]
pub struct State {
    pub program: Program,
    /// In Python and JavaScript, the names that each open scope declares at its start.
    pub scopes: Vec<Scope>,
    /// In Go, the named results of the function being read.
    pub results: Vec<Expression>,
    /// For each function of the program, the number of functions around it.
    pub nesting: Vec<usize>,
    functions_open: usize,
    depth: usize,
    chain: usize,
}

#[derive(Debug, Default)]
pub struct Scope {
    pub is_function: bool,
    pub names: Vec<Name>,
    /// The names that JavaScript declares with `const`.
    pub constants: Vec<Name>,
    /// Python's `global` and `nonlocal`.
    pub outer: Vec<Name>,
}

impl State {
    pub fn new(source: &str, language: Language) -> Self {
        let program = Program {
            survey: Default::default(),
            language,
            source: source.to_owned(),
            names: Vec::new(),
            functions: Vec::new(),
            classes: Vec::new(),
            aliases: Vec::new(),
            top: Vec::new(),
            skipped: Vec::new(),
        };
        Self {
            program,
            scopes: Vec::new(),
            results: Vec::new(),
            nesting: Vec::new(),
            functions_open: 0,
            depth: 0,
            chain: 0,
        }
    }

    pub fn name(&mut self, spelling: &str) -> Name {
        let names = &mut self.program.names;
        let place = names.iter().position(|known| known == spelling).unwrap_or(names.len());
        if place == names.len() {
            names.push(spelling.to_owned());
        }
        Name(place as u32)
    }

    /// Returns a function whose body is still to be filled in.
    pub fn function(&self, name: Name, parameters: Vec<Variable>) -> Function {
        let is_nested = self.functions_open > 0;
        Function {
            name,
            class: None,
            receiver: None,
            parameters,
            returns: Type::Any,
            body: Ok(Vec::new()),
            is_nested,
            is_constructor: false,
            is_overridable: true,
            copies_receiver: false,
            is_memoised: false,
            is_generator: false,
            is_wrapper: false,
            wrapper: None,
            captures: Captures::default(),
        }
    }

    pub fn add(&mut self, function: Function) -> usize {
        self.nesting.push(self.functions_open);
        self.program.functions.push(function);
        self.program.functions.len() - 1
    }
}

impl<'t> ParserError<Input<'t>> for Refusal {
    type Inner = Self;

    fn from_input(input: &Input<'t>) -> Self {
        syntax_error(input, None)
    }

    fn into_inner(self) -> Result<Self, Self> {
        Ok(self)
    }
}

fn syntax_error(input: &Input, wanted: Option<&'static str>) -> Refusal {
    let token = next(input);
    // If the next token starts a new line, the missing token belonged on the line before.
    let is_late = token.starts_line && wanted.is_some();
    let at = if is_late { previous(input) } else { token.at };
    let found = if is_late { "" } else { input.state.program.quote(token.at) };
    let before = input.state.program.quote(previous(input));
    let why = if token.kind == Kind::Indent {
        Why::Indentation
    } else if matches!(before, "yield" | "await") {
        Why::Construct(before.to_owned())
    } else if before == "?" && token.is(".") {
        Why::Construct("?.".to_owned())
    } else {
        Why::Syntax { found: found.to_owned(), wanted }
    };
    Refusal { line: if token.kind == Kind::Indent { ahead(input, 1).at.line } else { at.line } as usize, why }
}

pub fn language(input: &Input) -> Language {
    input.state.program.language
}

pub fn ahead<'t>(input: &Input<'t>, distance: usize) -> Token<'t> {
    let last = || input.input.last().or(input.input.previous_tokens().next());
    *input.input.get(distance).or_else(last).expect("there is always the token for the end")
}

pub fn next<'t>(input: &Input<'t>) -> Token<'t> {
    ahead(input, 0)
}

pub fn previous(input: &Input) -> Span {
    input.input.previous_tokens().next().map_or(next(input).at, |token| token.at)
}

pub fn token<'t>(text: &'static str) -> impl Parser<Input<'t>, (), ErrMode<Refusal>> {
    any.verify(move |token: &&Token| token.is(text)).void()
}

pub fn kind<'t>(kind: Kind) -> impl Parser<Input<'t>, &'t Token<'t>, ErrMode<Refusal>> {
    any.verify(move |token: &&Token| token.kind == kind)
}

/// Consumes the next token if it is one of `texts`, which are separated by spaces.
pub fn accept(input: &mut Input, texts: &str) -> bool {
    next(input).is_among(texts) && input.next_token().is_some()
}

pub fn need(input: &mut Input, text: &'static str) -> Parsed<()> {
    if accept(input, text) { Ok(()) } else { Err(ErrMode::Cut(syntax_error(input, Some(text)))) }
}

pub fn name(input: &mut Input) -> Parsed<Name> {
    let word = kind(Kind::Word).parse_next(input)?;
    Ok(input.state.name(word.text))
}

pub fn refuse<T>(input: &Input, why: Why) -> Parsed<T> {
    Err(ErrMode::Cut(Refusal { line: next(input).at.line as usize, why }))
}

/// Refuses the construct that the next token begins.
pub fn not_understood<T>(input: &Input) -> Parsed<T> {
    refuse(input, Why::Construct(next(input).text.to_owned()))
}

/// Parses items that are separated by commas, up to and including `close`.
pub fn list<'t, T>(
    input: &mut Input<'t>,
    close: &'static str,
    item: fn(&mut Input<'t>) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    let missing = |input: &mut Input<'t>| need(input, close);
    let item = terminated(item, alt((token(","), peek(token(close)), missing)));
    repeat_till(0.., item, token(close)).map(|(items, ())| items).parse_next(input)
}

/// Parses `item` if the next token is `text`.
pub fn after<'t, T>(
    input: &mut Input<'t>,
    text: &str,
    item: fn(&mut Input<'t>) -> Parsed<T>,
) -> Parsed<Option<T>> {
    accept(input, text).then(|| item(input)).transpose()
}

/// Parses `item`, unless the next token is one of `ends`.
pub fn unless<'t, T>(
    input: &mut Input<'t>,
    ends: &str,
    item: fn(&mut Input<'t>) -> Parsed<T>,
) -> Parsed<Option<T>> {
    (!next(input).is_among(ends)).then(|| item(input)).transpose()
}

/// Tries to parse `item`. If that fails in any way, it consumes nothing.
pub fn attempt<'t, T>(input: &mut Input<'t>, mut item: impl FnMut(&mut Input<'t>) -> Parsed<T>) -> Option<T> {
    opt(|input: &mut Input<'t>| item(input).map_err(ErrMode::backtrack)).parse_next(input).ok()?
}

/// Parses `item` one level deeper. All recursion in the parsers goes through here, which limits its depth.
pub fn deeper<'t, T>(input: &mut Input<'t>, item: impl FnOnce(&mut Input<'t>) -> Parsed<T>) -> Parsed<T> {
    if input.state.depth == DEEPEST {
        return refuse(input, Why::TooDeep);
    }
    input.state.depth += 1;
    let parsed = item(input);
    input.state.depth -= 1;
    parsed
}

/// Counts an operator whose left operand has been read, since a chain of them makes the tree deep too.
pub fn count_operator(input: &mut Input) -> Parsed<()> {
    input.state.chain += 1;
    if input.state.chain > LONGEST_CHAIN { refuse(input, Why::TooDeep) } else { Ok(()) }
}

pub fn statement_of<'t>(
    input: &mut Input<'t>,
    action: impl FnOnce(&mut Input<'t>) -> Parsed<Action>,
) -> Parsed<Statement> {
    let line = next(input).at.line;
    let chain = std::mem::take(&mut input.state.chain);
    let action = deeper(input, action);
    input.state.chain = chain;
    Ok(Statement { action: action?, line })
}

/// Makes an expression that spans from `start` to the last token consumed.
pub fn since(input: &Input, start: Span, form: Form) -> Expression {
    Expression { form, at: Span { end: previous(input).end, ..start } }
}

/// Counts the tokens from the bracket that is `distance` ahead to its partner, including both.
pub fn bracketed(input: &Input, distance: usize) -> usize {
    let mut depth = 0;
    let is_last = |token: &Token| {
        depth += i32::from(token.is_among("( [ {") || token.kind == Kind::Indent);
        depth -= i32::from(token.is_among(") ] }") || token.kind == Kind::Dedent);
        depth <= 0
    };
    input.input.iter().skip(distance).position(is_last).map_or(0, |last| last + 1)
}

/// Skips the next token. If it opens a bracket or a block, this skips all of that.
pub fn skip_item(input: &mut Input) {
    if next(input).kind != Kind::End {
        input.next_slice(bracketed(input, 0).max(1));
    }
}

/// Skips up to and including the first token outside brackets for which `is_last` is true.
pub fn skip_through(input: &mut Input, is_last: impl Fn(&Token) -> bool) {
    loop {
        let token = next(input);
        if token.is("}") || matches!(token.kind, Kind::End | Kind::Dedent) {
            return;
        }
        skip_item(input);
        if is_last(&token) {
            return;
        }
    }
}

/// Parses `item`. If that fails, it records the reason, calls `skip` to get past it, and returns the reason.
pub fn or_skipped<'t, T>(
    input: &mut Input<'t>,
    item: impl FnOnce(&mut Input<'t>) -> Parsed<T>,
    skip: fn(&mut Input<'t>),
) -> Result<T, Refusal> {
    let start = input.checkpoint();
    let scopes = input.state.scopes.len();
    item(input).map_err(|error| {
        let refusal = error.into_inner().unwrap_or_else(|_| syntax_error(input, None));
        input.reset(&start);
        input.state.scopes.truncate(scopes);
        let before = input.eof_offset();
        skip(input);
        if input.eof_offset() == before {
            skip_item(input);
        }
        input.state.program.skipped.push(refusal.clone());
        refusal
    })
}

/// Parses a function's body. A body that cannot be parsed is refused only when the function is called.
pub fn body<'t>(
    input: &mut Input<'t>,
    statements: impl FnOnce(&mut Input<'t>) -> Parsed<Vec<Statement>>,
    skip: fn(&mut Input<'t>),
) -> Result<Vec<Statement>, Refusal> {
    input.state.functions_open += 1;
    let body = or_skipped(input, statements, skip);
    input.state.functions_open -= 1;
    body
}

/// Parses `statements` in a new scope, and puts a declaration of the scope's names in front of them.
pub fn scoped<'t>(
    input: &mut Input<'t>,
    scope: Scope,
    statements: impl FnOnce(&mut Input<'t>) -> Parsed<Vec<Statement>>,
) -> Parsed<Vec<Statement>> {
    let line = next(input).at.line;
    input.state.scopes.push(scope);
    let statements = statements(input);
    let Scope { names, constants, outer, .. } = input.state.scopes.pop().unwrap_or_default();
    let mut variables: Vec<Variable> = Vec::new();
    for name in names {
        if !outer.contains(&name) && variables.iter().all(|known| known.name != name) {
            let is_constant = constants.contains(&name);
            variables.push(Variable { is_constant, ..Variable::new(name, Type::Any, None) });
        }
    }
    let declaration =
        (!variables.is_empty()).then_some(Statement { action: Action::Declare(variables), line });
    Ok(declaration.into_iter().chain(statements?).collect())
}
