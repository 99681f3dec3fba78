//! C's preprocessor: `#define`, and conditions on what is defined. Other directives are dropped.

use super::lexer::{Kind, Token};
use crate::program::{Refusal, Why};

/// The limits on the number of tokens that expansion handles, and on the nesting of macros.
const MOST_TOKENS: usize = 100_000;
const DEEPEST: usize = 16;

struct Macro<'s> {
    name: &'s str,
    parameters: Option<Vec<&'s str>>,
    body: Vec<Token<'s>>,
}

#[derive(Default)]
struct Expander<'s> {
    macros: Vec<Macro<'s>>,
    /// The macros being expanded, which are not expanded again.
    active: Vec<&'s str>,
    handled: usize,
    output: Vec<Token<'s>>,
}

pub fn expand<'s>(tokens: &[Token<'s>]) -> Result<Vec<Token<'s>>, Refusal> {
    let mut expander = Expander::default();
    let mut conditions = Vec::new();
    let mut pending = Vec::new();
    for line in tokens.chunk_by(|_, next| !next.starts_line) {
        let is_kept = conditions.iter().all(|&holds| holds);
        let [hash, directive, rest @ ..] = line else {
            pending.extend(line.iter().filter(|_| is_kept));
            continue;
        };
        if !hash.is("#") {
            pending.extend(line.iter().filter(|_| is_kept));
            continue;
        }
        expander.expand(&std::mem::take(&mut pending))?;
        let is_defined = |name: &Token| name.is("ONLINE_JUDGE") || expander.find(name).is_some();
        match (directive.text, rest) {
            ("define", [name, body @ ..]) if is_kept => expander.macros.push(define(name, body)),
            ("undef", [name]) if is_kept => expander.macros.retain(|known| known.name != name.text),
            ("ifdef", [name]) => conditions.push(is_defined(name)),
            ("ifndef", [name]) => conditions.push(!is_defined(name)),
            ("if", [number]) if number.kind == Kind::Number => conditions.push(number.text != "0"),
            ("else", _) => conditions.last_mut().into_iter().for_each(|holds| *holds = !*holds),
            ("endif", _) => conditions.truncate(conditions.len().saturating_sub(1)),
            ("if" | "elif", _) => {
                let why = Why::Construct(format!("#{}", directive.text));
                return Err(Refusal { line: hash.at.line as usize, why });
            }
            _ => {}
        }
    }
    expander.expand(&pending)?;
    Ok(expander.output)
}

fn define<'s>(name: &Token<'s>, rest: &[Token<'s>]) -> Macro<'s> {
    let has_parameters = rest.first().is_some_and(|open| open.is("(") && open.is_adjacent);
    let (parameters, body) = match arguments(rest).filter(|_| has_parameters) {
        Some((lists, body)) => {
            (Some(lists.iter().filter_map(|list| Some(list.first()?.text)).collect()), body)
        }
        None => (None, rest),
    };
    Macro { name: name.text, parameters, body: body.to_vec() }
}

type Tokens<'t, 's> = &'t [Token<'s>];

/// Splits the parentheses at the start of `tokens` into arguments, and also returns the tokens after them.
fn arguments<'t, 's>(tokens: Tokens<'t, 's>) -> Option<(Vec<Tokens<'t, 's>>, Tokens<'t, 's>)> {
    tokens.first().filter(|open| open.is("("))?;
    let mut lists = Vec::new();
    let mut start = 1;
    let mut depth = 0;
    for (at, token) in tokens.iter().enumerate() {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        if depth == 0 || depth == 1 && token.is(",") {
            lists.push(&tokens[start..at]);
            start = at + 1;
        }
        if depth == 0 {
            return Some((lists, &tokens[start..]));
        }
    }
    None
}

impl<'s> Expander<'s> {
    fn find(&self, name: &Token) -> Option<&Macro<'s>> {
        self.macros.iter().rfind(|known| name.is(known.name) && !self.active.contains(&known.name))
    }

    fn expand(&mut self, mut tokens: &[Token<'s>]) -> Result<(), Refusal> {
        while let [token, rest @ ..] = tokens {
            tokens = rest;
            let Some((replacement, rest)) = self.replacement(token, rest) else {
                self.output.push(*token);
                continue;
            };
            tokens = rest;
            self.handled += replacement.len() + 1;
            if self.handled > MOST_TOKENS || self.active.len() == DEEPEST {
                return Err(Refusal { line: token.at.line as usize, why: Why::TooDeep });
            }
            self.active.push(token.text);
            self.expand(&replacement)?;
            self.active.pop();
        }
        Ok(())
    }

    /// Returns the expansion of `name`, and what is left of `rest` after the macro's arguments.
    fn replacement<'t>(
        &self,
        name: &Token,
        rest: Tokens<'t, 's>,
    ) -> Option<(Vec<Token<'s>>, Tokens<'t, 's>)> {
        let known = self.find(name)?;
        let (lists, rest) = if known.parameters.is_some() { arguments(rest)? } else { (Vec::new(), rest) };
        let substitute = |token: &Token<'s>| {
            let place = known.parameters.iter().flatten().position(|&parameter| token.is(parameter));
            match place.and_then(|place| lists.get(place)) {
                Some(list) => list.to_vec(),
                None => vec![Token { at: name.at, ..*token }],
            }
        };
        Some((known.body.iter().flat_map(substitute).take(MOST_TOKENS).collect(), rest))
    }
}
