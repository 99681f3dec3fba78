//! Checks that brackets are paired, and adds the tokens that Go's line ends and Python's indentation imply.

use super::lexer::{Kind, Token};
use crate::program::syntax::Span;
use crate::program::{Language, Refusal, Why};

const DEEPEST: usize = 32;
const TAB: usize = 4;

/// Returns `tokens` together with the tokens that their layout implies, and a last one for the end.
pub fn arrange<'s>(
    tokens: &[Token<'s>],
    source: &str,
    language: Language,
) -> Result<Vec<Token<'s>>, Refusal> {
    let mut arranged: Vec<Token> = Vec::new();
    let mut open: Vec<&Token> = Vec::new();
    let mut indents: Vec<usize> = Vec::new();
    // The first block that seems to be closed by the brace of an outer one.
    let mut overrun: Option<&Token> = None;
    for token in tokens {
        if language == Language::Python && token.starts_line && open.is_empty() {
            let column = indentation(source, token);
            begin_line(&mut arranged, &mut indents, column).ok_or(refusal(token, Why::Indentation))?;
        }
        if language == Language::Go && token.starts_line && arranged.last().is_some_and(ends_go_statement) {
            imply(&mut arranged, Kind::Sign, ";");
        }
        if token.is_among("( [ {") {
            open.push(token);
        } else if token.is_among(") ] }") {
            let opening = open.pop().ok_or_else(|| unpaired(token))?;
            if !matches!((opening.text, token.text), ("(", ")") | ("[", "]") | ("{", "}")) {
                return Err(unpaired(if opening.is("{") { token } else { opening }));
            }
            if overrun.is_none()
                && token.is("}")
                && token.starts_line
                && indentation(source, token) < indentation(source, opening)
            {
                overrun = Some(opening);
            }
        }
        if open.len().max(indents.len()) > DEEPEST {
            return Err(refusal(token, Why::TooDeep));
        }
        arranged.push(*token);
    }
    if let Some(opening) = open.pop() {
        return Err(unpaired(overrun.unwrap_or(opening)));
    }
    if let Some(&margin) = indents.first() {
        begin_line(&mut arranged, &mut indents, margin);
    }
    imply(&mut arranged, Kind::End, "");
    Ok(arranged)
}

fn refusal(token: &Token, why: Why) -> Refusal {
    Refusal { line: token.at.line as usize, why }
}

fn unpaired(bracket: &Token) -> Refusal {
    refusal(bracket, Why::Unpaired(bracket.text.to_owned()))
}

/// Adds a token of no length after the last.
fn imply<'s>(tokens: &mut Vec<Token<'s>>, kind: Kind, text: &'s str) {
    let at = tokens
        .last()
        .map_or(Span { line: 1, ..Span::default() }, |last| Span { start: last.at.end, ..last.at });
    tokens.push(Token { kind, text, at, starts_line: false, is_adjacent: false });
}

fn indentation(source: &str, token: &Token) -> usize {
    let margin = source[..token.at.start as usize].rsplit('\n').next().unwrap_or_default();
    margin
        .chars()
        .take_while(|c| c.is_whitespace() || *c == '\u{feff}')
        .filter(|c| c.is_whitespace())
        .map(|c| if c == '\t' { TAB } else { 1 })
        .sum()
}

/// The first line sets the margin, so that a method can be pasted without its class.
fn begin_line(tokens: &mut Vec<Token>, indents: &mut Vec<usize>, column: usize) -> Option<()> {
    let Some(&current) = indents.last() else {
        indents.push(column);
        return Some(());
    };
    imply(tokens, Kind::LineEnd, "");
    if column > current {
        indents.push(column);
        imply(tokens, Kind::Indent, "");
    }
    while *indents.last()? > column {
        indents.pop();
        imply(tokens, Kind::Dedent, "");
    }
    (indents.last() == Some(&column)).then_some(())
}

fn ends_go_statement(last: &Token) -> bool {
    last.kind != Kind::Sign || last.is_among(") ] } ++ --")
}
