//! Splits the source into tokens. An invalid character becomes a `Stray` token, which the parser reports only
//! if it gets there.

use std::ops::Range;

use winnow::combinator::{alt, delimited, not, opt, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, none_of, one_of, rest, take_till, take_until, take_while};

use crate::program::Language;
use crate::program::syntax::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Word,
    Sign,
    Number,
    /// The text of this token and the next three is what stands between the quotes.
    Text,
    RawText,
    Char,
    Regex,
    /// These two enclose the texts and expressions of a template string.
    TemplateStart,
    TemplateEnd,
    LineEnd,
    Indent,
    Dedent,
    Stray,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Token<'s> {
    pub kind: Kind,
    pub text: &'s str,
    pub at: Span,
    pub starts_line: bool,
    /// Whether no space comes before it.
    pub is_adjacent: bool,
}

impl Token<'_> {
    /// Whether it is this word or sign, rather than a string that holds it.
    pub fn is(&self, text: &str) -> bool {
        matches!(self.kind, Kind::Word | Kind::Sign) && self.text == text
    }

    /// Whether it is one of these, which have spaces between them.
    pub fn is_among(&self, texts: &str) -> bool {
        texts.split(' ').any(|text| self.is(text))
    }
}

/// Longer signs come first. `>>` is not a sign, because it may close two lists of type arguments.
const SIGNS: &str = "=== !== <<= **= //= ... == != <= >= && || ++ -- += -= *= /= %= &= |= ^= << -> => := :: ** // ?? \
    + - * / % & | ^ ~ ! < > = ? : ; , . ( ) [ ] { } # @";

type Lexed<T> = Result<T, EmptyError>;

pub fn tokens(source: &str, language: Language) -> Vec<Token<'_>> {
    let mut lexer = Lexer { source, language, tokens: Vec::new(), line: 1, counted: 0 };
    lexer.scan(0..source.len());
    lexer.tokens
}

struct Lexer<'s> {
    source: &'s str,
    language: Language,
    tokens: Vec<Token<'s>>,
    /// The line of the byte `counted`.
    line: u32,
    counted: usize,
}

impl<'s> Lexer<'s> {
    fn scan(&mut self, range: Range<usize>) {
        let mut rest = &self.source[range.clone()];
        loop {
            let (gap, starts_line) = self.skip_gap(&mut rest);
            let start = range.end - rest.len();
            let Ok((kind, text)) = self.token(&mut rest) else { return };
            let end = range.end - rest.len();
            let first = self.tokens.len();
            if kind == Kind::TemplateStart {
                let quotes = self.source[start..end].find(['"', '\'', '`']).unwrap_or(0);
                let inside = start + quotes + (end - start - quotes - text.len()) / 2;
                self.push(kind, "", start..inside);
                self.template(inside..inside + text.len());
                self.push(Kind::TemplateEnd, "", inside + text.len()..end);
            } else {
                self.push(kind, text, start..end);
            }
            self.tokens[first].starts_line = starts_line || first == 0;
            self.tokens[first].is_adjacent = gap == 0;
        }
    }

    fn push(&mut self, kind: Kind, text: &'s str, bytes: Range<usize>) {
        self.line += self.source[self.counted..bytes.start].matches('\n').count() as u32;
        self.counted = bytes.start;
        let at = Span { line: self.line, start: bytes.start as u32, end: bytes.end as u32 };
        self.tokens.push(Token { kind, text, at, starts_line: false, is_adjacent: false });
    }

    /// Skips spaces and comments. Returns their length, and whether they contain the end of a line.
    fn skip_gap(&self, input: &mut &'s str) -> (usize, bool) {
        let is_python = self.language == Language::Python;
        let mut piece = alt((
            ("\\", opt("\r"), "\n").value(false),
            take_while(1.., |c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'))
                .map(|spaces: &str| spaces.contains('\n')),
            (if is_python { "#" } else { "//" }, take_till(0.., '\n')).value(false),
            ("/*", alt(((take_until(0.., "*/"), "*/").take(), rest))).verify(|_| !is_python).value(false),
        ));
        let before = input.len();
        let mut ends_line = false;
        while let Ok::<_, EmptyError>(Some(ends)) = opt(piece.by_ref()).parse_next(input) {
            ends_line |= ends;
        }
        (before - input.len(), ends_line)
    }

    fn token(&self, input: &mut &'s str) -> Lexed<(Kind, &'s str)> {
        let is_js = self.language == Language::JavaScript;
        let is_letter = |c: char| c.is_alphanumeric() || c == '_' || c == '$' || c == '#' && is_js;
        let number =
            (one_of('0'..='9'), take_while(0.., is_letter), opt((".", not("."), take_while(0.., is_letter))));
        let sign = |input: &mut &'s str| {
            let fits = |sign: &&str| input.starts_with(sign) && (*sign != "**" || self.language.is_dynamic());
            SIGNS.split(' ').find(fits).ok_or(EmptyError)?.parse_next(input)
        };
        alt((
            |input: &mut &'s str| self.string(input),
            number.take().map(|text| (Kind::Number, text)),
            take_while(1.., is_letter).map(|text| (Kind::Word, text)),
            sign.map(|text| (Kind::Sign, text)),
            any.take().map(|text| (Kind::Stray, text)),
        ))
        .parse_next(input)
    }

    fn string(&self, input: &mut &'s str) -> Lexed<(Kind, &'s str)> {
        let with = |kind| move |text| (kind, text);
        match (self.language, input.chars().next()) {
            (Language::Python, _) => {
                let prefix = take_while(0..=2, ['f', 'r', 'b', 'u', 'F', 'R']).parse_next(input)?;
                let long = |quotes| delimited(quotes, take_until(0.., quotes), quotes);
                let text = alt((long("\"\"\""), long("'''"), quoted('"'), quoted('\''))).parse_next(input)?;
                Ok(match prefix.to_lowercase() {
                    prefix if prefix.contains('f') => (Kind::TemplateStart, text),
                    prefix if prefix.contains('r') => (Kind::RawText, text),
                    _ => (Kind::Text, text),
                })
            }
            (Language::JavaScript, Some('/')) if self.awaits_operand() => {
                (quoted('/'), take_while(0.., 'a'..='z'))
                    .map(|(text, _)| (Kind::Regex, text))
                    .parse_next(input)
            }
            (Language::JavaScript | Language::Go, Some('`')) => {
                let kind = if self.language == Language::Go { Kind::RawText } else { Kind::TemplateStart };
                delimited('`', take_till(0.., '`'), '`').map(with(kind)).parse_next(input)
            }
            (Language::JavaScript, Some('\'')) => quoted('\'').map(with(Kind::Text)).parse_next(input),
            (_, Some('\'')) => quoted('\'').map(with(Kind::Char)).parse_next(input),
            _ => quoted('"').map(with(Kind::Text)).parse_next(input),
        }
    }

    fn awaits_operand(&self) -> bool {
        self.tokens.last().is_none_or(|last| last.is_among("( , = : return"))
    }

    /// Splits the inside of a template string into texts, and expressions in parentheses.
    fn template(&mut self, Range { mut start, end }: Range<usize>) {
        let is_python = self.language == Language::Python;
        let opening = if is_python { "{" } else { "${" };
        while let Some((before, after)) = self.source[start..end].split_once(opening)
            && let Some((inside, _)) = after.split_once('}')
        {
            let first = start + before.len() + opening.len();
            self.push(Kind::Text, before, start..start + before.len());
            let spec = inside.rfind(':').filter(|&at| is_python && !inside[at..].contains([']', ')']));
            let code = &inside[..spec.unwrap_or(inside.len())];
            let code =
                code.strip_suffix("!r").or(code.strip_suffix("!s")).filter(|_| is_python).unwrap_or(code);
            let mut options = &inside[code.len()..];
            // `{x=}` prints its own source before the value.
            if code.ends_with('=') {
                self.push(Kind::RawText, code, first..first);
                options = if options.is_empty() { "!r" } else { options };
            }
            let code = first..first + code.trim_end_matches('=').len();
            self.push(Kind::Sign, "(", first..first);
            if options.is_empty() {
                self.scan(code);
            } else {
                // A field with options becomes the call `{:}(value, options)`.
                self.push(Kind::Word, "{:}", first..first);
                self.push(Kind::Sign, "(", first..first);
                self.scan(code.clone());
                for (kind, text) in [(Kind::Sign, ","), (Kind::RawText, options), (Kind::Sign, ")")] {
                    self.push(kind, text, code.end..code.end);
                }
            }
            start = first + inside.len() + 1;
            self.push(Kind::Sign, ")", start..start);
        }
        self.push(Kind::Text, &self.source[start..end], start..end);
    }
}

fn quoted<'s>(quote: char) -> impl Parser<&'s str, &'s str, EmptyError> {
    let character = alt((('\\', any).void(), none_of([quote, '\\', '\n']).void()));
    delimited(quote, repeat::<_, _, (), _, _>(0.., character).take(), quote)
}
