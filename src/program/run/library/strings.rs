//! The operations on strings.

use super::display::Style;
use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::run::halt::{Cause, Ran};
use crate::program::run::heap::Kind;
use crate::program::run::machine::Machine;
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::{Binary, Span};

impl<'p> Machine<'p> {
    pub(super) fn on_string(&mut self, request: &Request<'p>) -> Answer {
        let Request { first, at, .. } = *request;
        Ok(Some(match (request.operation, &request.values[..]) {
            (Op::ToCharacters, &[string]) => {
                self.letters(string, first).and_then(|letters| self.new_letters(Kind::Fixed, &letters))?
            }
            (Op::Equals, &[left, right]) => Value::Bool(self.equal(left, right, true, at)?),
            (Op::EqualLetters, &[left, right]) => Value::Bool(self.order(left, right, at)?.is_eq()),
            (Op::CompareTo, &[left, right]) => {
                // This records the comparisons of characters.
                self.order(left, right, at)?;
                let (left, right) = (self.letters(left, at)?, self.letters(right, at)?);
                let difference = left
                    .iter()
                    .zip(&right)
                    .map(|(a, b)| i64::from(a.code) - i64::from(b.code))
                    .find(|&it| it != 0);
                self.int(difference.unwrap_or(left.len() as i64 - right.len() as i64))
            }
            (Op::ComparePart, &[whole, from, count, other]) => {
                let rest = self.checked_part(whole, self.whole_number(from, at)?, None, first)?;
                let count = Some(self.whole_number(count, at)?).filter(|&count| count >= 0);
                let part = self.clamped_part(rest, None, count, first)?;
                self.order(part, other, at).map(|order| self.int(order as i64))?
            }
            (Op::StartsWith, &[whole, part, ref from @ ..]) => {
                let from = from.first().map_or(Ok(0), |&from| self.whole_number(from, at))?;
                // Each language has its own rule for a start outside the string.
                if from < 0 || from > self.len(whole, first)? as i64 && self.len(part, at)? == 0 {
                    return Ok(None);
                }
                let to = from.saturating_add(self.len(part, at)? as i64);
                let start = self.clamped_part(whole, Some(from), Some(to), first)?;
                Value::Bool(self.order(start, part, at)?.is_eq())
            }
            (Op::EndsWith, &[whole, part]) => {
                let from = self.len(whole, at)?.saturating_sub(self.len(part, at)?);
                let end = self.clamped_part(whole, Some(from as i64), None, first)?;
                Value::Bool(self.order(end, part, at)?.is_eq())
            }
            (Op::Lower, &[string]) => self.recased(string, char::to_ascii_lowercase, first)?,
            (Op::Upper, &[string]) => self.recased(string, char::to_ascii_uppercase, first)?,
            (Op::Concatenate, &[left, right]) => self.binary(Binary::Add, left, right, at)?,
            (Op::Repeat, &[string, times]) => {
                // JavaScript drops the fraction, and takes NaN for 0.
                let Some(times) = self.real(times).map(f64::trunc) else { return Ok(None) };
                if times < 0.0 || times.is_infinite() {
                    return Err(self.halt(Cause::Thrown));
                }
                let letters = self.letters(string, first)?;
                let len = letters.len().saturating_mul(times as usize);
                self.claim(len)?;
                self.spend_on_copy(len)?;
                self.new_string(&letters.repeat(times as usize))?
            }
            (Op::ReplaceAll, &[string, old, new]) => {
                let (letters, old, new) =
                    (self.letters(string, first)?, self.letters(old, at)?, self.letters(new, at)?);
                if old.is_empty() {
                    return Ok(None);
                }
                let pieces = self.pieces(&letters, &old)?;
                self.claim(pieces.len().saturating_mul(new.len()))?;
                self.new_string(&pieces.join(&new[..]))?
            }
            (Op::Trim | Op::TrimEnd, &[string, ref unwanted @ ..]) => {
                let unwanted = unwanted.first().map(|&unwanted| self.letters(unwanted, at)).transpose()?;
                let is_unwanted = |letter: &&Letter| {
                    unwanted
                        .as_ref()
                        .map_or(letter.is_space(), |all| all.iter().any(|it| it.code == letter.code))
                };
                let letters = self.letters(string, first)?;
                let end = letters.len() - letters.iter().rev().take_while(is_unwanted).count();
                let start = if request.operation == Op::Trim {
                    letters[..end].iter().take_while(is_unwanted).count()
                } else {
                    0
                };
                self.new_string(&letters[start..end])?
            }
            (Op::TrimSuffix, &[string, suffix]) => {
                let (letters, suffix) = (self.letters(string, first)?, self.letters(suffix, at)?);
                let has_suffix = Letter::spell(&letters).ends_with(&Letter::spell(&suffix));
                self.new_string(&letters[..letters.len() - if has_suffix { suffix.len() } else { 0 }])?
            }
            (Op::Split, &[string, ref separator @ ..]) => {
                self.split(string, separator.first().copied(), at)?
            }
            (Op::SplitLines, &[string]) => {
                let newline = self.new_string(&Letter::all("\n"))?;
                let lines = self.split(string, Some(newline), at)?;
                self.without_empty_ends(lines, 1, at)?
            }
            (Op::SplitByPattern, &[string, pattern]) => match &*Letter::spell(&self.letters(pattern, at)?) {
                "\\s+" | "\\s" | " +" => self.split(string, None, at)?,
                pattern if pattern.contains(|c| "\\.[]{}()*+?^$|".contains(c)) => return Ok(None),
                _ if self.len(string, first)? == 0 => self.new_list(vec![string])?,
                _ => {
                    let pieces = self.split(string, Some(pattern), at)?;
                    self.without_empty_ends(pieces, usize::MAX, at)?
                }
            },
            (Op::JoinWith, &[separator, items]) | (Op::Join, &[items, separator]) => {
                let separator = self.letters(separator, at)?;
                self.joined(items, &separator, Style::Text, at)
                    .and_then(|letters| self.new_string(&letters))?
            }
            (Op::Join, &[items]) => self
                .joined(items, &Letter::all(","), Style::Text, at)
                .and_then(|letters| self.new_string(&letters))?,
            (Op::ListToText, &[array]) => {
                self.listed(array, at).and_then(|letters| self.new_string(&letters))?
            }
            (Op::NumberToText, &[Value::Float(number)]) => {
                let template = self.new_string(&Letter::all("%f"))?;
                self.formatted(template, &[Value::Float(number)], at)
                    .and_then(|letters| self.new_string(&letters))?
            }
            (Op::ToText | Op::NumberToText, &[value]) => {
                self.display(value, first).and_then(|letters| self.new_string(&letters))?
            }
            (Op::Repr, &[value]) => {
                self.show(value, Style::Item, first).and_then(|letters| self.new_string(&letters))?
            }
            (Op::TextOfRange, &[characters, from, count]) => {
                let from = self.whole_number(from, at)?;
                let to = from.saturating_add(self.whole_number(count, at)?);
                let part = self.checked_part(characters, from, Some(to), first)?;
                self.letters(part, first).and_then(|letters| self.new_string(&letters))?
            }
            (Op::Sprintf, &[template, ref arguments @ ..]) => {
                self.formatted(template, arguments, at).and_then(|letters| self.new_string(&letters))?
            }
            (Op::Format, &[template, ..]) => {
                self.filled_fields(template, request).and_then(|letters| self.new_string(&letters))?
            }
            (Op::FormatField, &[value, options]) => {
                let options = Letter::spell(&self.letters(options, at)?);
                self.format_field(value, &options, at).and_then(|letters| self.new_string(&letters))?
            }
            (Op::Ord, &[Value::Short(letter)]) => Value::Char(letter),
            (Op::Chr, &[code]) => {
                Value::Short(code.letter().unwrap_or(Letter::plain(self.whole_number(code, at)? as i32)))
            }
            (Op::TypeOf, &[value]) => {
                let name = match value {
                    Value::Undefined => "undefined",
                    Value::Int(..) | Value::Float(_) => "number",
                    _ if self.is_string(value) => "string",
                    _ => return Ok(None),
                };
                self.new_string(&Letter::all(name))?
            }
            (Op::IsInstance, &[value, Value::Library(ty)]) if self.program.spelling(ty) == "str" => {
                Value::Bool(self.is_string(value))
            }
            _ => return Ok(None),
        }))
    }

    fn recased(&mut self, string: Value, change: fn(&char) -> char, at: Span) -> Ran<Value> {
        let changed = |letter: Letter| Letter { code: change(&letter.to_char()) as i32, ..letter };
        let letters: Vec<_> = self.letters(string, at)?.into_iter().map(changed).collect();
        match (string, &letters[..]) {
            (Value::Char(_), &[letter]) => Ok(Value::Char(letter)),
            _ => self.new_string(&letters),
        }
    }

    /// Splits at `separator` if that is a string, and otherwise at white space.
    pub fn split(&mut self, string: Value, separator: Option<Value>, at: Span) -> Ran<Value> {
        let letters = self.letters(string, at)?;
        let separator =
            separator.filter(|&it| self.is_string(it)).map(|it| self.letters(it, at)).transpose()?;
        let pieces: Vec<_> = match separator.as_deref() {
            None => letters.split(Letter::is_space).filter(|word| !word.is_empty()).collect(),
            Some([]) => letters.chunks(1).collect(),
            Some(separator) => self.pieces(&letters, separator)?,
        };
        let pieces = pieces.into_iter().map(|piece| self.new_string(piece)).collect::<Ran<_>>()?;
        self.new_list(pieces)
    }

    /// The parts of `letters` around each match of `separator`, which is not empty.
    fn pieces<'a>(&mut self, letters: &'a [Letter], separator: &[Letter]) -> Ran<Vec<&'a [Letter]>> {
        let (mut start, mut pieces) = (0, Vec::new());
        while let Some(end) = self.search(letters, separator, start)? {
            pieces.push(&letters[start..end]);
            start = end + separator.len();
        }
        pieces.push(&letters[start..]);
        Ok(pieces)
    }

    /// The list without up to `most` empty strings at its end.
    fn without_empty_ends(&mut self, list: Value, most: usize, at: Span) -> Ran<Value> {
        let mut pieces = self.items(list, at)?;
        let empty = pieces.iter().rev().take(most).take_while(|&&piece| self.len(piece, at) == Ok(0)).count();
        pieces.truncate(pieces.len() - empty);
        self.new_list(pieces)
    }
}
