//! Parsing. The lexer is shared, and so are most expressions. Each language adds a small parser of its own.
//!
//! The parsers are winnow's. Tree-sitter's six grammars are megabytes of C, which would need a C
//! compiler for WebAssembly, and would still leave its trees to be turned into ours.

mod braces;
mod c_family;
mod c_types;
mod expressions;
mod go;
mod input;
mod javascript;
mod lambdas;
mod layout;
mod lexer;
mod literals;
mod macros;
mod python;
mod python_expressions;

use winnow::error::ErrMode;
use winnow::stream::TokenSlice;

use self::input::{Input, State};
use super::{Language, Program, Refusal, Why};

/// The most characters in a program.
pub const LONGEST: usize = 20_000;

impl Program {
    pub fn read(source: &str, language: Language) -> Result<Self, Refusal> {
        if source.chars().nth(LONGEST).is_some() {
            return Err(Refusal { line: 1, why: Why::TooLong });
        }
        let tokens = lexer::tokens(source, language);
        let tokens = if language.is_c() { macros::expand(&tokens)? } else { tokens };
        let tokens = layout::arrange(&tokens, source, language)?;
        let mut input = Input { input: TokenSlice::new(&tokens), state: State::new(source, language) };
        let top = match language {
            Language::C | Language::Cpp | Language::Java => c_family::program(&mut input),
            Language::Python => python::program(&mut input),
            Language::JavaScript => javascript::program(&mut input),
            Language::Go => go::program(&mut input),
        };
        match top {
            Ok(top) => Ok(Self { top, ..input.state.program }),
            Err(ErrMode::Backtrack(refusal) | ErrMode::Cut(refusal)) => Err(refusal),
            Err(ErrMode::Incomplete(_)) => unreachable!("the tokens are all there"),
        }
    }
}
