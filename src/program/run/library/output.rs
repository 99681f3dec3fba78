//! Values as text, and printing.

use super::formats::{decimal, padded};
use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::Why;
use crate::program::run::halt::{Cause, Ran};
use crate::program::run::heap::Kind;
use crate::program::run::machine::Machine;
use crate::program::run::semantics::{ArrayText, Notation};
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::{Binary, Expression, Name, Span, Width};

/// The most characters that one run may print.
const MOST_OUTPUT: usize = 100_000;
/// Printing is charged as steps, so that a check tries fewer inputs on a program that prints a great deal.
const CHARACTERS_IN_A_STEP: usize = 2;

/// The purpose for which a value is turned into text.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    /// A conversion to a string, as by `str` or `+`.
    Text,
    /// An argument of a function that prints.
    Printed,
    /// An item of a printed list. Python and JavaScript put a string there in quotes.
    Item,
}

impl<'p> Machine<'p> {
    pub(super) fn on_output(&mut self, request: &Request<'p>) -> Answer {
        let at = request.at;
        let (stream, values) = match (request.operation, &request.values[..]) {
            (Op::PrintTo | Op::PrintLineTo | Op::PrintfTo, [stream, values @ ..]) => (Some(*stream), values),
            (_, values) => (self.keyword(request, "file"), values),
        };
        let stream = match stream {
            Some(Value::Library(name)) => self.program.spelling(name),
            Some(_) => return Ok(None),
            None => request.owner,
        };
        let letters = match (request.operation, values) {
            (Op::Printf | Op::PrintfTo, [template, arguments @ ..]) => {
                self.formatted(*template, arguments, at)?
            }
            (Op::Log, [template, arguments @ ..]) if !arguments.is_empty() && self.is_template(*template) => {
                [self.formatted(*template, arguments, at)?, Letter::all("\n")].concat()
            }
            (Op::PrintLine | Op::PrintLineTo | Op::Log, _) => {
                let mut option = |name, usual| match self.keyword(request, name) {
                    None | Some(Value::Null) => Ok(Letter::all(usual)),
                    Some(value) => self.letters(value, at),
                };
                let (separator, end) = (option("sep", " ")?, option("end", "\n")?);
                let all = self.new_tuple(values.to_vec())?;
                [self.joined(all, &separator, Style::Printed, at)?, end].concat()
            }
            (Op::Print | Op::PrintTo, _) => {
                let mut letters = Vec::new();
                for (index, &value) in values.iter().enumerate() {
                    // Go puts a space between two values if neither is a string.
                    if index > 0 && !self.is_string(value) && !self.is_string(values[index - 1]) {
                        letters.push(Letter::plain(' ' as i32));
                    }
                    letters.extend(self.show(value, Style::Printed, at)?);
                }
                letters
            }
            (Op::Write, &[text]) if self.is_string(text) => self.letters(text, at)?,
            (Op::SetWidth, &[width]) => {
                self.console.width = self.whole_number(width, at)?.clamp(0, 255) as usize;
                return Ok(Some(Value::Library(request.symbol)));
            }
            (Op::PrintCharacter, &[code]) => {
                let letter = Letter::plain(self.whole_number(code, at)? as i32);
                let printed = self.print(&[letter], at)?;
                // Contest code often prints a number digit by digit, so the digits are joined into one piece.
                if let [.., (site, before), (_, digit)] = &mut self.console.printed[..]
                    && *site == at.start
                    && [&*before, &*digit].iter().all(|piece| piece.bytes().all(|byte| byte.is_ascii_digit()))
                {
                    before.push_str(digit);
                    self.console.printed.pop();
                }
                return Ok(Some(printed));
            }
            (Op::Exit, _) => {
                self.console.has_exited = true;
                return Err(self.halt(Cause::Finished));
            }
            _ => return Ok(None),
        };
        // What goes to the standard error is not part of the output.
        if matches!(stream, "stderr" | "Stderr" | "err") {
            return Ok(Some(self.nothing()));
        }
        self.print(&letters, at).map(Some)
    }

    fn is_template(&mut self, value: Value) -> bool {
        self.is_string(value)
            && self
                .letters(value, Span::default())
                .is_ok_and(|it| ["%d", "%s", "%i"].iter().any(|verb| Letter::spell(&it).contains(verb)))
    }

    pub(super) fn print_prompt(&mut self, prompt: Value, at: Span) -> Ran<()> {
        if !self.console.prompt_sites.contains(&at.start) {
            self.console.prompt_sites.push(at.start);
        }
        let letters = self.display(prompt, at)?;
        self.print(&letters, at).map(drop)
    }

    fn print(&mut self, letters: &[Letter], at: Span) -> Ran<Value> {
        let steps = 1 + letters.len() / CHARACTERS_IN_A_STEP;
        self.log.facts.printing_steps += steps;
        self.spend(steps)?;
        self.console.length += letters.len() + 1;
        if self.console.length > MOST_OUTPUT {
            return Err(self.refuse(Why::Output));
        }
        self.console.printed.push((at.start, Letter::spell(letters)));
        Ok(self.nothing())
    }

    /// C++'s `<<` and `>>`.
    pub fn stream(&mut self, stream: Name, operator: Binary, operand: &'p Expression) -> Ran<Value> {
        match (self.program.spelling(stream), operator) {
            ("cin", Binary::Right) => self.extract(operand)?,
            ("cerr", Binary::Left) => drop(self.evaluate(operand)?),
            ("cout", Binary::Left) => {
                let letters = match self.evaluate(operand)? {
                    Value::Library(name) => match self.program.spelling(name) {
                        "endl" => Letter::all("\n"),
                        "setw" | "flush" => return Ok(Value::Library(stream)),
                        side @ ("left" | "right") => {
                            self.console.aligns_left = side == "left";
                            return Ok(Value::Library(stream));
                        }
                        _ => return Err(self.unusable(Value::Library(name), operand.at)),
                    },
                    value => {
                        let width = std::mem::take(&mut self.console.width);
                        padded(
                            self.display(value, operand.at)?,
                            width,
                            ' ',
                            if self.console.aligns_left { '<' } else { '>' },
                        )
                    }
                };
                self.print(&letters, operand.at)?;
            }
            _ => return Err(self.unusable(Value::Library(stream), operand.at)),
        }
        Ok(Value::Library(stream))
    }

    /// Converts `value` to text, as the language does.
    pub fn display(&mut self, value: Value, at: Span) -> Ran<Vec<Letter>> {
        self.show(value, Style::Text, at)
    }

    pub(super) fn show(&mut self, value: Value, style: Style, at: Span) -> Ran<Vec<Letter>> {
        if style == Style::Item && self.semantics.characters_are_strings && self.is_string(value) {
            let text = Letter::spell(&self.letters(value, at)?).replace('\\', "\\\\").replace('\n', "\\n");
            let quote = if text.contains('\'') { '"' } else { '\'' };
            return Ok(Letter::all(&format!("{quote}{text}{quote}")));
        }
        let Notation { null, booleans, whole_float_suffix, characters_as_numbers, .. } =
            self.semantics.notation;
        Ok(Letter::all(&match (value, self.semantics.notation.arrays) {
            (Value::Char(letter), _) if characters_as_numbers => letter.code.to_string(),
            (Value::Char(letter) | Value::Short(letter), _) => return Ok(vec![letter]),
            (Value::Int(number, Width::U64), _) => (number as u64).to_string(),
            (Value::Int(number, _), _) => number.to_string(),
            (Value::Float(number), _) if number.is_nan() => "NaN".to_owned(),
            (Value::Float(number), _) if number.is_infinite() => {
                if number > 0.0 { "Infinity" } else { "-Infinity" }.to_owned()
            }
            // A fraction is never part of an answer, so six decimals are enough.
            (Value::Float(number), _) => {
                let text = decimal(number, 6);
                let text = text.trim_end_matches('0');
                text.strip_suffix('.')
                    .map_or_else(|| text.to_owned(), |whole| format!("{whole}{whole_float_suffix}"))
            }
            (Value::Bool(truth), _) => booleans[usize::from(truth)].to_owned(),

            (Value::Address(_), _) if !self.semantics.strings_end_with_zero => {
                return Err(self.unusable(value, at));
            }
            (Value::Null, _) => null.to_owned(),
            (Value::Undefined, _) if self.semantics.missing_is_undefined => "undefined".to_owned(),
            _ if self.is_string(value) || self.semantics.strings_end_with_zero => {
                return self.letters(value, at);
            }
            (Value::Array(id), ArrayText::Address) if self.array(id).element.is_character() => {
                return self.letters(value, at);
            }
            // Java prints the address of any other array.
            (_, ArrayText::Address) if self.kind(value) == Some(Kind::Fixed) => {
                return Err(self.unusable(value, at));
            }
            _ if self.kind(value) == Some(Kind::Map) => return self.listed_pairs(value, at),
            (_, ArrayText::Joined) if style == Style::Text => {
                return self.joined(value, &Letter::all(","), style, at);
            }
            _ => return self.listed(value, at),
        }))
    }

    pub(super) fn listed(&mut self, items: Value, at: Span) -> Ran<Vec<Letter>> {
        let separator = Letter::all(self.semantics.notation.list_separator);
        let (open, close) = match (self.kind(items), self.len(items, at)?) {
            (Some(Kind::Tuple), 1) => ("(", ",)"),
            (Some(Kind::Tuple), _) => ("(", ")"),
            _ => ("[", "]"),
        };
        Ok([Letter::all(open), self.joined(items, &separator, Style::Item, at)?, Letter::all(close)].concat())
    }

    /// Writes a map as Python does. The other languages differ in their punctuation.
    fn listed_pairs(&mut self, map: Value, at: Span) -> Ran<Vec<Letter>> {
        let mut letters = Letter::all("{");
        for (index, key) in self.items(map, at)?.into_iter().enumerate() {
            let value = self.view(map).map_or(Value::Null, |view| self.array(view.id).get(index));
            let pair = self.new_tuple(vec![key, value])?;
            letters.extend(Letter::all(if index > 0 { ", " } else { "" }));
            letters.extend(self.joined(pair, &Letter::all(": "), Style::Item, at)?);
        }
        Ok([letters, Letter::all("}")].concat())
    }

    pub(super) fn joined(
        &mut self,
        items: Value,
        separator: &[Letter],
        style: Style,
        at: Span,
    ) -> Ran<Vec<Letter>> {
        let mut letters = Vec::new();
        for (index, item) in self.items(items, at)?.into_iter().enumerate() {
            let piece = match (item, style) {
                (Value::Null | Value::Undefined, Style::Text) if self.semantics.coerces_operands => {
                    Vec::new()
                }
                // Python's `join` takes only strings.
                (Value::Int(..), Style::Text) if !self.semantics.adds_anything_to_strings => {
                    return Err(self.unusable(item, at));
                }
                _ => self.deeper(|machine| machine.show(item, style, at))?,
            };
            self.claim((piece.len() + separator.len()) / 2)?;
            letters.extend(separator.iter().filter(|_| index > 0).chain(&piece));
        }
        Ok(letters)
    }
}
