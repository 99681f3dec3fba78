//! Numbers, characters, strings and the words that stand for constants.

use winnow::combinator::{fail, repeat_till};
use winnow::prelude::*;
use winnow::stream::Stream;

use super::expressions::primary;
use super::input::{Input, Parsed, kind, language, next, not_understood, refuse};
use super::lexer::Kind;
use crate::program::syntax::{Form, Width};
use crate::program::{Language, Why};

pub fn literal(input: &mut Input) -> Parsed<Form> {
    let token = next(input);
    let language = language(input);
    let form = match (token.kind, token.text) {
        (Kind::Number, text) => match number(text, language) {
            Some(form) => form,
            None => return not_understood(input),
        },
        (Kind::Char, text) => match unescaped(text).chars().collect::<Vec<_>>()[..] {
            [only] => Form::Char(only),
            _ => return fail(input),
        },
        (Kind::Text | Kind::RawText, _) => return Ok(Form::Text(text(input))),
        (Kind::TemplateStart, _) => {
            input.next_token();
            let parts = repeat_till(0.., primary, kind(Kind::TemplateEnd)).parse_next(input)?;
            return Ok(Form::Template(parts.0));
        }
        // Programs use these to cut their input into lines or words.
        (Kind::Regex, text) if ["\\s", "\\n"].iter().any(|space| text.contains(space)) => {
            Form::Name(input.state.name("/\\s+/"))
        }
        (Kind::Regex, text) => return refuse(input, Why::Construct(format!("/{text}/"))),
        (Kind::Word, word) => match (word, language) {
            ("True" | "False", Language::Python) => Form::Bool(word == "True"),
            ("None", Language::Python) | ("nil", Language::Go) => Form::Null,
            (_, Language::Python) => return fail(input),
            ("true" | "false", _) => Form::Bool(word == "true"),
            ("null" | "NULL" | "nullptr", _) => Form::Null,
            ("undefined", Language::JavaScript) => Form::Undefined,
            _ => return fail(input),
        },
        _ => return fail(input),
    };
    input.next_token();
    Ok(form)
}

/// Parses a string. Adjacent strings are joined.
fn text(input: &mut Input) -> String {
    let mut text = String::new();
    loop {
        let token = next(input);
        match token.kind {
            Kind::Text => text += &unescaped(token.text),
            Kind::RawText => text += token.text,
            _ => return text,
        }
        input.next_token();
    }
}

fn number(text: &str, language: Language) -> Option<Form> {
    let text = text.to_lowercase().replace('_', "");
    let digits = text.trim_end_matches(['u', 'l']);
    let value = match digits.split_at_checked(2) {
        Some(("0x", rest)) => i64::from_str_radix(rest, 16),
        Some(("0b", rest)) => i64::from_str_radix(rest, 2),
        _ if digits.contains(['.', 'e']) => {
            return digits.trim_end_matches('f').parse().ok().map(Form::Float);
        }
        Some(_) if digits.starts_with('0') => i64::from_str_radix(digits, 8),
        _ => digits.parse(),
    };
    let value = value.ok()?;
    let is_long =
        text.contains('l') || value > i32::MAX.into() || language.is_dynamic() || language == Language::Go;
    let width = match (is_long, text.contains('u')) {
        (false, false) => Width::I32,
        (false, true) => Width::U32,
        (true, false) => Width::I64,
        (true, true) => Width::U64,
    };
    Some(Form::Int(value, width))
}

fn unescaped(text: &str) -> String {
    let mut chars = text.chars();
    let mut plain = String::new();
    while let Some(c) = chars.next() {
        let escape = if c == '\\' { chars.next() } else { None };
        let digits = match escape {
            Some('x') => 2,
            Some('u') => 4,
            _ => 0,
        };
        let code = u32::from_str_radix(&chars.by_ref().take(digits).collect::<String>(), 16);
        plain.push(match escape {
            None => c,
            Some('n') => '\n',
            Some('t') => '\t',
            Some('r') => '\r',
            Some(digit @ '0'..='7') => char::from(digit as u8 - b'0'),
            Some(other) => code.ok().and_then(char::from_u32).unwrap_or(other),
        });
    }
    plain
}
