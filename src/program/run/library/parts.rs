//! What strings and lists have in common: lengths, items, parts and searching.

use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::run::halt::{Cause, Halt, Ran};
use crate::program::run::heap::{Array, Kind};
use crate::program::run::machine::{ANY, Machine};
use crate::program::run::places::Access;
use crate::program::run::value::{Letter, Value};
use crate::program::syntax::{Span, Width};

impl<'p> Machine<'p> {
    pub(super) fn on_items(&mut self, request: &Request<'p>) -> Answer {
        let Request { first, last, at, .. } = *request;

        let number = |machine: &Self, index: usize| {
            request.values.get(index).map(|&it| machine.whole_number(it, at)).transpose()
        };
        Ok(Some(match (request.operation, &request.values[..]) {
            (Op::Length, &[whole]) => self.size(self.len(whole, first)?),
            (Op::IsEmpty, &[whole]) => Value::Bool(self.len(whole, first)? == 0),
            (Op::IsNotEmpty, &[whole]) => Value::Bool(self.len(whole, first)? > 0),
            (Op::CharAt | Op::CharCodeAt | Op::CodePointAt, &[whole, ref index @ ..]) => {
                // JavaScript takes `undefined` and NaN for index 0 here.
                let index =
                    index.first().copied().filter(|&index| !self.real(index).is_some_and(f64::is_nan));
                match (
                    self.read_entry(whole, index.unwrap_or(self.int(0)), first, last, at)?,
                    request.operation,
                ) {
                    (Value::Undefined, Op::CharAt) => self.new_string(&[])?,
                    (Value::Undefined, Op::CharCodeAt) => Value::Float(f64::NAN),
                    (Value::Short(letter), Op::CharCodeAt | Op::CodePointAt) => Value::Char(letter),
                    (value, _) => value,
                }
            }
            (Op::AtFromEnd, &[whole, Value::Int(index @ ..0, _)]) => {
                self.item(whole, self.len(whole, first)? as i64 + index, first)?
            }
            (Op::CheckedAt, &[whole, Value::Int(index, _)]) if index == self.len(whole, first)? as i64 => {
                return Err(self.out_of_range(whole, index, first));
            }
            (Op::MapGet, &[Value::Array(map), key, ref default @ ..]) => {
                let absent = default.first().copied().unwrap_or(if self.semantics.missing_is_undefined {
                    Value::Undefined
                } else {
                    Value::Null
                });
                self.find_key(map, key, at)?.map_or(absent, |index| self.array(map).get(index))
            }
            (Op::Get | Op::AtFromEnd | Op::CheckedAt, &[whole, index]) => {
                self.read_entry(whole, index, first, last, at)?
            }
            (Op::Front, &[whole]) => self.item(whole, 0, first)?,
            (Op::Back, &[whole]) => {
                let index = self.int(self.len(whole, first)? as i64 - 1);
                self.read_entry(whole, index, first, at, at)?
            }
            (Op::Begin | Op::CString, &[whole]) => self.offset(whole, 0, first)?,
            (Op::End, &[whole]) => self.offset(whole, self.len(whole, first)? as i64, first)?,
            (Op::Slice, &[whole, ..]) => {
                self.clamped_part(whole, number(self, 1)?, number(self, 2)?, first)?
            }
            (Op::Substring, &[whole, ..]) => {
                let [from, to] = [number(self, 1)?.unwrap_or(0), number(self, 2)?.unwrap_or(i64::MAX)]
                    .map(|end| end.max(0));
                self.clamped_part(whole, Some(from.min(to)), Some(from.max(to)), first)?
            }
            // Java pads a range that ends past the array, which we do not support.
            (Op::CopyOfRange, &[whole, ..]) if number(self, 2)? > Some(self.len(whole, first)? as i64) => {
                return Ok(None);
            }
            (Op::CheckedPart | Op::CopyOfRange, &[whole, _, ..]) => {
                self.checked_part(whole, number(self, 1)?.unwrap_or(0), number(self, 2)?, first)?
            }
            (Op::Substr, &[whole, ..]) => {
                let rest = match number(self, 1)? {
                    from if !self.semantics.sizes_are_unsigned => {
                        self.clamped_part(whole, from, None, first)?
                    }
                    from => self.checked_part(whole, from.unwrap_or(0), None, first)?,
                };
                let count =
                    number(self, 2)?.filter(|&count| count >= 0 || !self.semantics.sizes_are_unsigned);
                self.clamped_part(rest, None, count.map(|count| count.max(0)), first)?
            }
            (Op::FindInRange | Op::CountInRange, &[from, to, wanted]) => {
                let items = self.between(from, to, at)?;
                let equal =
                    items.iter().map(|&item| self.equal(item, wanted, true, at)).collect::<Ran<Vec<_>>>()?;
                match request.operation {
                    Op::FindInRange => {
                        self.offset(from, equal.iter().take_while(|&&is| !is).count() as i64, at)?
                    }
                    _ => self.int(equal.iter().filter(|&&is| is).count() as i64),
                }
            }
            (Op::Find | Op::FindOrThrow | Op::IndexOf, &[whole, wanted, ..]) => {
                let len = self.len(whole, first)? as i64;
                let from_end = |index: i64| if index < 0 { (index + len).max(0) } else { index };
                let from = match (request.operation, number(self, 2)?.unwrap_or(0)) {
                    (Op::IndexOf, from) if self.is_string(whole) => from.clamp(0, len),
                    // C++ takes a negative start for a huge one.
                    (_, ..0) if self.semantics.sizes_are_unsigned => len + 1,
                    (_, from) => from_end(from),
                };
                let searched = match number(self, 3)? {
                    Some(to) => self.clamped_part(whole, None, Some(to), first)?,
                    None => whole,
                };
                match self.position(searched, wanted, from, at)? {
                    Some(position) => self.size(position),
                    None if request.operation == Op::FindOrThrow => return Err(self.halt(Cause::Thrown)),
                    None => self.no_position(),
                }
            }
            (Op::FindLast | Op::CountMatches, &[whole, wanted]) => {
                let [mut text, mut part] = [self.letters(whole, first)?, self.letters(wanted, at)?];
                if request.operation == Op::FindLast {
                    text.reverse();
                    part.reverse();
                    let from_end = self.search(&text, &part, 0)?;
                    from_end.map_or(self.no_position(), |it| self.size(text.len() - it - part.len()))
                } else {
                    let (mut from, mut count) = (0, 0);
                    while let Some(start) = self.search(&text, &part, from)? {
                        (from, count) = (start + part.len().max(1), count + 1);
                    }
                    self.size(count)
                }
            }
            (Op::Contains, &[whole, wanted]) => Value::Bool(self.contains(whole, wanted, at)?),
            (Op::Distance, &[from, to]) => {
                self.distance(from, to, at).map(|distance| self.int(distance as i64))?
            }
            (Op::Reversed, &[whole]) => {
                let items = self.items(whole, first)?.into_iter().rev().collect();
                self.new_list(items)?
            }
            _ => return Ok(None),
        }))
    }

    /// What a search returns if there is no match: −1, or `npos` in C++.
    fn no_position(&self) -> Value {
        if self.semantics.sizes_are_unsigned { Value::Int(-1, Width::U64) } else { self.int(-1) }
    }

    pub(super) fn out_of_range(&self, whole: Value, index: i64, at: Span) -> Box<Halt> {
        let len = self.len(whole, at).unwrap_or(0);
        self.halt(Cause::OutOfRange { array: self.quote(at), index, len, is_write: false })
    }

    /// Puts `items` in a new string or list of the same kind as `model`.
    pub fn like(&mut self, model: Value, items: Vec<Value>) -> Ran<Value> {
        let (kind, element) = self.view(model).map_or((Kind::Text, &ANY), |view| {
            let array = self.array(view.id);
            (array.kind, array.element)
        });
        match (kind, &items[..]) {
            (Kind::Text, [only]) if self.semantics.characters_are_strings => Ok(*only),
            (Kind::Buffer, _) if self.semantics.copies_containers => {
                let letters: Vec<_> = items.iter().filter_map(|item| item.letter()).collect();
                self.new_string(&letters)
            }
            (Kind::Buffer, _) => self.new_array(Array::of(Kind::Text, element, items)),
            (Kind::Range { .. } | Kind::Map, _) => self.new_list(items),
            _ => self.new_array(Array::of(kind, element, items)),
        }
    }

    fn part(&mut self, whole: Value, from: usize, to: usize, at: Span) -> Ran<Value> {
        self.spend_on_copy(to - from)?;
        self.claim(to - from)?;
        let item = |index| {
            let place = self.cell(whole, index as i64, Access::Read, at)?;
            Ok(self.peek(place))
        };
        let items = (from..to).map(item).collect::<Ran<_>>()?;
        self.like(whole, items)
    }

    /// Takes a part as Python does. A negative end counts from the back, and ends out of range are clamped.
    pub fn clamped_part(&mut self, whole: Value, from: Option<i64>, to: Option<i64>, at: Span) -> Ran<Value> {
        let len = self.len(whole, at)? as i64;
        let place = |end: i64| (if end < 0 { end + len } else { end }).clamp(0, len) as usize;
        let from = from.map_or(0, place);
        self.part(whole, from, to.map_or(len as usize, place).max(from), at)
    }

    /// Takes a part as Java and Go do. A part of a Go slice shares its cells, and may extend into its
    /// capacity.
    pub fn checked_part(&mut self, whole: Value, from: i64, to: Option<i64>, at: Span) -> Ran<Value> {
        let len = self.len(whole, at)? as i64;
        let shared = self.view(whole).filter(|_| self.semantics.has_slices && !self.is_string(whole));
        let capacity = shared.map_or(len, |view| self.array(view.id).len as i64 - view.start);
        match (to.unwrap_or(len), shared) {
            (to, _) if !(0..=capacity).contains(&to) => Err(self.out_of_range(whole, to, at)),
            (to, _) if !(0..=to).contains(&from) => Err(self.out_of_range(whole, from, at)),
            (to, Some(view)) => Ok(Value::Slice(view.id, (view.start + from) as u32, (to - from) as u32)),
            (to, None) => self.part(whole, from as usize, to as usize, at),
        }
    }

    pub fn reversed(&mut self, whole: Value, at: Span) -> Ran<Value> {
        let items = self.items(whole, at)?.into_iter().rev().collect();
        self.like(whole, items)
    }

    /// Finds a substring in a string, or an item in a list.
    pub(super) fn position(
        &mut self,
        whole: Value,
        wanted: Value,
        from: i64,
        at: Span,
    ) -> Ran<Option<usize>> {
        let from = usize::try_from(from).unwrap_or(0);
        if self.is_string(whole) || matches!(whole, Value::Pointer(..)) {
            let [text, part] = [self.letters(whole, at)?, self.letters(wanted, at)?];
            return self.search(&text, &part, from);
        }
        for (index, item) in self.items(whole, at)?.into_iter().enumerate().skip(from) {
            if self.deeper(|machine| machine.equal(item, wanted, true, at))? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// Every search of the library for a string goes through here. It is charged very few steps.
    pub(super) fn search(&mut self, text: &[Letter], part: &[Letter], from: usize) -> Ran<Option<usize>> {
        let rest = text.len().saturating_sub(from);
        self.spend_on_copy(rest * (part.len() / 64))?;
        let is_at = |&start: &usize| {
            text[start..].iter().map(|it| it.code).take(part.len()).eq(part.iter().map(|it| it.code))
        };
        let found = (from..=text.len()).find(is_at);
        // A search for a separator or for one letter is not the search that the program is about.
        self.log.facts.uses_library_search |=
            part.len() > 1 && part.iter().any(|letter| letter.origin.is_some());
        if part.len() <= rest {
            self.log.facts.letters_read_by_library += found.map_or(rest, |start| start - from + part.len());
        }
        Ok(found)
    }

    pub fn contains(&mut self, whole: Value, wanted: Value, at: Span) -> Ran<bool> {
        self.position(whole, wanted, 0, at).map(|position| position.is_some())
    }
}
