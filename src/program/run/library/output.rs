//! Printing.

use super::display::Style;
use super::formats::padded;
use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::Why;
use crate::program::run::halt::{Cause, Ran};
use crate::program::run::machine::Machine;
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::{Binary, Expression, Name, Span};

/// The most characters that one run may print.
const MOST_OUTPUT: usize = 100_000;
/// Printing is charged as steps, so that a check tries fewer inputs on a program that prints a great deal.
const CHARACTERS_IN_A_STEP: usize = 2;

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
}
