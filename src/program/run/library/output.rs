//! Values as text, and printing.

use super::{Answer, Request};
use crate::program::run::halt::{Cause, Ran};
use crate::program::run::machine::Machine;
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::{Binary, Expression, Name, Span, Width};
use crate::program::{Language, Why};

/// The most characters that one run may print.
const MOST_OUTPUT: usize = 100_000;
/// Printing is charged as steps, so that a check tries fewer inputs on a program that prints a great deal.
const CHARACTERS_IN_A_STEP: usize = 2;

impl<'p> Machine<'p> {
    pub(super) fn on_output(&mut self, request: &Request<'p>) -> Answer {
        let at = request.at;
        // The stream that some of these are given first is always the console.
        let is_stream = |value: &&Value| {
            matches!(value, Value::Library(_)) && request.name.to_lowercase().starts_with('f')
        };
        let values: Vec<_> = request.values.iter().skip_while(is_stream).copied().collect();
        let is_python = self.language == Language::Python;
        let (separator, end) = match (request.name, &values[..]) {
            ("printf" | "Printf" | "fprintf" | "Fprintf", [template, arguments @ ..]) => {
                return self
                    .formatted(*template, arguments, at)
                    .and_then(|letters| self.print(&letters, at))
                    .map(Some);
            }
            ("log", [template, arguments @ ..]) if self.is_template(*template) => {
                let letters = [self.formatted(*template, arguments, at)?, Letter::all("\n")].concat();
                return self.print(&letters, at).map(Some);
            }
            ("putchar", &[code]) => {
                let letter = Letter::plain(self.whole_number(code, at)? as i32);
                let printed = self.print(&[letter], at)?;
                // A contest's own writer prints a number digit by digit.
                if let [.., (site, before), (_, digit)] = &mut self.console.printed[..]
                    && *site == at.start
                    && [&*before, &*digit].iter().all(|piece| piece.bytes().all(|byte| byte.is_ascii_digit()))
                {
                    before.push_str(digit);
                    self.console.printed.pop();
                }
                return Ok(Some(printed));
            }
            ("print", _) if self.language.is_dynamic() => (" ", "\n"),
            ("println" | "Println" | "Fprintln" | "log" | "table" | "puts" | "newLine", _) => (" ", "\n"),
            ("print" | "Print" | "Fprint" | "write" | "WriteString", _) => ("", ""),
            ("exit" | "Exit" | "quit", _) => {
                self.console.has_exited = true;
                return Err(self.halt(Cause::Finished));
            }
            _ => return Ok(None),
        };
        let separator =
            self.keyword(request, "sep")?.filter(|_| is_python).unwrap_or_else(|| Letter::all(separator));
        let all = self.new_tuple(values)?;
        let mut letters = self.joined(all, &separator, at)?;
        letters.extend(self.keyword(request, "end")?.unwrap_or_else(|| Letter::all(end)));
        self.print(&letters, at).map(Some)
    }

    fn is_template(&mut self, value: Value) -> bool {
        self.is_string(value)
            && self.letters(value, Span::default()).is_ok_and(|it| Letter::spell(&it).contains("%d"))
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
                        "setw" | "left" | "right" | "flush" => Letter::all(" "),
                        _ => return Err(self.misfit(Value::Library(name), operand.at)),
                    },
                    value => self.display(value, operand.at)?,
                };
                self.print(&letters, operand.at)?;
            }
            _ => return Err(self.misfit(Value::Library(stream), operand.at)),
        }
        Ok(Value::Library(stream))
    }

    /// `value` as the language prints it.
    pub fn display(&mut self, value: Value, at: Span) -> Ran<Vec<Letter>> {
        let is_c = self.language.is_c();
        Ok(Letter::all(&match (value, self.language) {
            (Value::Char(letter), Language::Go | Language::Python | Language::JavaScript) => {
                letter.code.to_string()
            }
            (Value::Char(letter) | Value::Short(letter), _) => return Ok(vec![letter]),
            (Value::Int(number, Width::U64), _) => (number as u64).to_string(),
            (Value::Int(number, _), _) => number.to_string(),
            (Value::Float(number), _) if number.is_nan() => "NaN".to_owned(),
            (Value::Float(number), Language::JavaScript) if number.is_infinite() => {
                if number > 0.0 { "Infinity" } else { "-Infinity" }.to_owned()
            }
            // Fractions are no part of an answer, and are printed as when a program times itself.
            (Value::Float(number), _) => {
                format!("{}.{:03}", number as i64, (number.fract().abs() * 1000.0) as i64)
            }
            (Value::Bool(truth), _) if is_c => u8::from(truth).to_string(),
            (Value::Bool(truth), Language::Python) => if truth { "True" } else { "False" }.to_owned(),
            (Value::Bool(truth), _) => truth.to_string(),
            (Value::Null, Language::Python) => "None".to_owned(),
            (Value::Null, _) => "null".to_owned(),
            (Value::Undefined, Language::JavaScript) => "undefined".to_owned(),
            _ if self.is_string(value) || is_c => return self.letters(value, at),
            (Value::Array(id), Language::Java) if self.array(id).element.is_character() => {
                return self.letters(value, at);
            }
            _ => return self.listed(value, at),
        }))
    }

    pub(super) fn listed(&mut self, items: Value, at: Span) -> Ran<Vec<Letter>> {
        let separator = Letter::all(if self.language == Language::Go { " " } else { ", " });
        Ok([Letter::all("["), self.joined(items, &separator, at)?, Letter::all("]")].concat())
    }

    pub(super) fn joined(&mut self, items: Value, separator: &[Letter], at: Span) -> Ran<Vec<Letter>> {
        let mut letters = Vec::new();
        for (index, item) in self.items(items, at)?.into_iter().enumerate() {
            let piece = self.deeper(|machine| machine.display(item, at))?;
            self.claim((piece.len() + separator.len()) / 2)?;
            letters.extend(separator.iter().filter(|_| index > 0).chain(&piece));
        }
        Ok(letters)
    }

    /// `printf`'s way, or that of Python's `format`.
    pub fn formatted(&mut self, template: Value, arguments: &[Value], at: Span) -> Ran<Vec<Letter>> {
        let template = Letter::spell(&self.letters(template, at)?);
        let has_braces = self.language == Language::Python && template.contains('{');
        let mut unused = arguments.iter();
        let mut pieces = template.split(if has_braces { '{' } else { '%' });
        let mut letters = Letter::all(pieces.next().unwrap_or_default());
        while let Some(piece) = pieces.next() {
            let is_verb =
                |c: char| if has_braces { c == '}' } else { c.is_ascii_alphabetic() && !"lzhI".contains(c) };
            let Some(end) = piece.find(is_verb) else {
                letters.extend(Letter::all(&format!("%{piece}{}", pieces.next().unwrap_or_default())));
                continue;
            };
            let (options, verb) = (&piece[..end], &piece[end..=end]);
            let number =
                options.trim_matches(|c: char| !c.is_ascii_digit()).parse::<u8>().ok().map(usize::from);
            let chosen = number
                .filter(|_| has_braces && !options.contains(':'))
                .and_then(|index| arguments.get(index));
            let shown = match (verb, if verb == "n" { None } else { chosen.or_else(|| unused.next()) }) {
                ("n", _) => Letter::all("\n"),
                ("c", Some(&value)) => vec![
                    value.letter().unwrap_or(Letter::plain(self.whole_number(value, at).unwrap_or(0) as i32)),
                ],
                ("d" | "i", Some(&value)) if self.real(value).is_some() => {
                    Letter::all(&self.whole_number(value, at)?.to_string())
                }
                (_, Some(&value)) => self.display(value, at)?,
                (_, None) => return Err(self.refuse(Why::Types(self.quote(at)))),
            };
            let padding = Letter::all(
                &" ".repeat(number.filter(|_| chosen.is_none()).unwrap_or(0).saturating_sub(shown.len())),
            );
            self.claim(shown.len())?;
            letters
                .extend(if options.starts_with('-') { [shown, padding] } else { [padding, shown] }.concat());
            letters.extend(Letter::all(&piece[end + 1..]));
        }
        Ok(letters)
    }
}
