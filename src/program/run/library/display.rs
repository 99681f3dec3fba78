//! Values as text.

use crate::program::Why;
use crate::program::run::halt::Ran;
use crate::program::run::heap::Kind;
use crate::program::run::machine::Machine;
use crate::program::run::notation::{ArrayText, MapText, Notation};
use crate::program::run::value::{Id, Letter, Value};
use crate::program::syntax::{Span, Width};

/// What it costs to work out the digits of a float.
pub(super) const FLOAT_STEPS: usize = 50;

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

impl Machine<'_> {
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
        let Notation { null, booleans, floats, characters_as_numbers, .. } = self.semantics.notation;
        Ok(Letter::all(&match (value, self.semantics.notation.arrays) {
            (Value::Char(letter), _) if characters_as_numbers => letter.code.to_string(),
            (Value::Char(letter) | Value::Short(letter), _) => return Ok(vec![letter]),
            (Value::Int(number, Width::U64), _) => (number as u64).to_string(),
            (Value::Int(number, _), _) => number.to_string(),
            (Value::Float(number), _) => self.spend(FLOAT_STEPS).map(|()| floats.usual(number))?,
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
            (Value::Array(id), ArrayText::Joined) if style != Style::Text => {
                self.as_node_prints(id, 0, at)?
            }
            (Value::Array(id), _) if self.array(id).kind == Kind::Map => return self.listed_pairs(id, at),
            (_, ArrayText::Joined) => {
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

    fn listed_pairs(&mut self, map: Id, at: Span) -> Ran<Vec<Letter>> {
        let Notation { maps, list_separator, .. } = self.semantics.notation;
        let (open, between, close) = match maps {
            MapText::AsAdded => ("{", ": ", "}"),
            MapText::Sorted => ("map[", ":", "]"),
            MapText::Hashed => ("{", "=", "}"),
            MapText::Opaque if self.array(map).is_record => return Ok(Letter::all("[object Object]")),
            MapText::Opaque => return Ok(Letter::all("[object Map]")),
        };
        let mut letters = Letter::all(open);
        for (count, index) in self.order_of_pairs(map, at)?.into_iter().enumerate() {
            let pair = self.new_tuple(vec![self.array(map).keys[index], self.array(map).get(index)])?;
            letters.extend(Letter::all(if count > 0 { list_separator } else { "" }));
            letters.extend(self.joined(pair, &Letter::all(between), Style::Item, at)?);
        }
        Ok([letters, Letter::all(close)].concat())
    }

    /// The indices of a map's pairs, in the order in which the language writes them.
    fn order_of_pairs(&mut self, map: Id, at: Span) -> Ran<Vec<usize>> {
        let keys = self.items(Value::Array(map), at)?;
        match self.semantics.notation.maps {
            MapText::Sorted => {
                let mut ranks = Vec::new();
                for (index, &key) in keys.iter().enumerate() {
                    let rank = match self.is_string(key) {
                        true => self.letters(key, at)?.iter().map(|letter| letter.code.into()).collect(),
                        false => vec![self.whole_number(key, at)?],
                    };
                    ranks.push((rank, index));
                }
                ranks.sort_unstable();
                Ok(ranks.into_iter().map(|(_, index)| index).collect())
            }
            MapText::Hashed if !has_one_order(&keys) => Err(self.refuse(Why::Construct(self.quote(at)))),
            _ => Ok((0..keys.len()).collect()),
        }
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

/// Whether every class of Java map keeps `keys` in this order. That is so for small integers that rise.
fn has_one_order(keys: &[Value]) -> bool {
    let small = |key: &Value| match *key {
        Value::Int(number, _) => (0..=keys.len() as i64).contains(&number).then_some(number),
        _ => None,
    };
    keys.len() < 2 || keys.iter().map(small).collect::<Option<Vec<_>>>().is_some_and(|keys| keys.is_sorted())
}
