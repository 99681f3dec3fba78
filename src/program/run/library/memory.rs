//! C's memory and strings, and filling arrays in any language.

use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::Why;
use crate::program::run::halt::Ran;
use crate::program::run::heap::{Array, Kind, Lifetime};
use crate::program::run::machine::{ANY, Machine};
use crate::program::run::places::Access;
use crate::program::run::value::{Id, Letter, Value};
use crate::program::syntax::{Span, Type};

impl<'p> Machine<'p> {
    pub(super) fn on_memory(&mut self, request: &Request<'p>) -> Answer {
        let Request { first, at, .. } = *request;
        Ok(Some(match (request.operation, &request.values[..]) {
            (Op::StringLength, &[string]) => {
                self.letters(string, first).map(|letters| self.size(letters.len()))?
            }
            (Op::BookLength, &[string]) => match self.kind(string) {
                Some(Kind::Book { length }) => self.int(length as i64),
                _ => return Ok(None),
            },
            (Op::Malloc, &[bytes]) => self.raw(self.whole_number(bytes, at)?, Value::Unset)?,
            (Op::Calloc, &[count, size]) => self.raw(
                self.whole_number(count, at)?.saturating_mul(self.whole_number(size, at)?),
                self.int(0),
            )?,
            (Op::Realloc, &[Value::Null, bytes]) => self.raw(self.whole_number(bytes, at)?, Value::Unset)?,
            (Op::Realloc, &[old @ Value::Pointer(id, 0), bytes]) if self.array(id).kind == Kind::Fixed => {
                self.reallocate(id, self.cells_in(old, bytes, at)?, first)?
            }
            (Op::Free, &[pointer]) => {
                if let Some(view) = self
                    .view(pointer)
                    .filter(|view| matches!(self.array(view.id).kind, Kind::Fixed | Kind::Raw))
                {
                    self.check_alive(view.id, first)?;
                    self.array_mut(view.id).lifetime = Lifetime::Freed;
                }
                Value::Undefined
            }
            (Op::Memset, &[to, byte, bytes]) => {
                let value = match self.whole_number(byte, at)? {
                    number @ (0 | -1) => self.int(number),
                    _ => return Err(self.refuse(Why::Construct(self.quote(at)))),
                };
                self.fill(to, self.cells_in(to, bytes, at)?, value, first)?
            }
            (Op::Fill, &[whole, value]) => self.fill(whole, self.len(whole, first)?, value, first)?,
            (Op::FillRange, &[from, to, value]) => {
                self.fill(from, self.distance(from, to, at)?, value, first)?
            }
            (Op::Memcpy, &[to, from, bytes]) => self.transfer(from, to, self.cells_in(to, bytes, at)?, at)?,
            (Op::ArrayCopy, &[from, start, to, place, count]) => {
                let from = self.offset(from, self.whole_number(start, at)?, at)?;
                let to = self.offset(to, self.whole_number(place, at)?, at)?;
                self.transfer(from, to, self.whole_number(count, at)? as usize, at)?
            }
            (Op::Strcpy | Op::Strcat, &[to, from, ref most @ ..]) => {
                let used = if request.operation == Op::Strcat { self.letters(to, first)?.len() } else { 0 };
                let letters = self.first_letters(from, most.first().copied(), request.span(1))?;
                self.write_terminated(self.offset(to, used as i64, first)?, &letters, first).map(|()| to)?
            }
            (Op::Strncpy, &[to, from, count]) => {
                let letters = self.first_letters(from, Some(count), request.span(1))?;
                self.fill(to, self.cells_in(to, count, at)?, Value::Char(Letter::TERMINATOR), first)?;
                let characters = self.characters(&letters);
                self.put_all(to, characters, first).map(|_| to)?
            }
            (Op::Strdup, &[from, ref most @ ..]) => {
                let mut letters = self.first_letters(from, most.first().copied(), first)?;
                letters.push(Letter::TERMINATOR);
                Value::Pointer(self.add(Array::of(Kind::Fixed, &Type::Char, self.characters(&letters)))?, 0)
            }
            (Op::PrintfInto, &[to, template, ref arguments @ ..]) => {
                let letters = self.formatted(template, arguments, at)?;
                self.write_terminated(to, &letters, first).map(|()| self.int(letters.len() as i64))?
            }
            (Op::BoundedPrintfInto, &[to, room, template, ref arguments @ ..]) => {
                let letters = self.formatted(template, arguments, at)?;
                if let Some(most) = (self.whole_number(room, at)? as usize).checked_sub(1) {
                    self.write_terminated(to, &letters[..most.min(letters.len())], first)?;
                }
                self.int(letters.len() as i64)
            }
            (Op::Compare, &[left, right]) => {
                self.order(left, right, at).map(|order| self.int(order as i64))?
            }
            (Op::Strncmp | Op::Memcmp, &[left, right, count]) => {
                let mut order = 0;
                for index in 0..self.whole_number(count, at)? as u64 {
                    self.spend(1)?;
                    self.log.facts.letters_read_by_library += 1;
                    let (a, b) = (self.item(left, index as i64, first)?, self.item(right, index as i64, at)?);
                    let Some((x, y)) = a.letter().zip(b.letter()) else { return Ok(None) };
                    self.note_comparison((a, None), b, Span::default());
                    order = x.code.cmp(&y.code) as i64;
                    if order != 0 || x.code == 0 && request.operation == Op::Strncmp {
                        break;
                    }
                }
                self.int(order)
            }
            (Op::Strstr, &[whole, wanted]) => {
                match self.position(self.offset(whole, 0, first)?, wanted, 0, at)? {
                    Some(position) => self.offset(whole, position as i64, first)?,
                    None => Value::Null,
                }
            }
            (Op::Strcspn, &[string, stops]) => {
                let stops = self.letters(stops, at)?;
                let is_kept = |letter: &&Letter| stops.iter().all(|stop| stop.code != letter.code);
                self.letters(string, first)
                    .map(|letters| self.size(letters.iter().take_while(is_kept).count()))?
            }
            _ => return Ok(None),
        }))
    }

    fn raw(&mut self, bytes: i64, fill: Value) -> Ran<Value> {
        let bytes = i32::try_from(bytes)
            .ok()
            .and_then(|bytes| bytes.try_into().ok())
            .ok_or_else(|| self.refuse(Why::Memory))?;
        self.new_array(Array::filled(Kind::Raw, &ANY, bytes, fill))
    }

    /// Always moves the cells, because a program may not count on the old pointer.
    fn reallocate(&mut self, id: Id, len: usize, at: Span) -> Ran<Value> {
        self.check_alive(id, at)?;
        let len = self.length_of(len as i64, at)?;
        let old = self.array(id);
        let kept = len.min(if old.fill == Value::Unset { old.cells.len() } else { old.len });
        self.claim(kept)?;
        self.spend_on_copy(kept)?;
        let old = self.array_mut(id);
        old.lifetime = Lifetime::Freed;
        let new =
            Array { len, ..Array::of(Kind::Fixed, old.element, (0..kept).map(|it| old.get(it)).collect()) };
        Ok(Value::Pointer(self.add(new)?, 0))
    }

    /// The characters of a C string, but no more than `most`. A string that is so long needs no terminator.
    fn first_letters(&mut self, string: Value, most: Option<Value>, at: Span) -> Ran<Vec<Letter>> {
        let Some(most) = most else { return self.letters(string, at) };
        let mut letters = Vec::new();
        for index in 0..self.whole_number(most, at)? as u64 {
            self.spend_on_copy(1)?;
            match self.item(string, index as i64, at)? {
                Value::Char(letter) if letter.code != 0 => letters.push(letter),
                _ => break,
            }
        }
        Ok(letters)
    }

    /// How many of `array`'s cells fit in `bytes`.
    fn cells_in(&self, array: Value, bytes: Value, at: Span) -> Ran<usize> {
        let view = self.view(array).ok_or_else(|| self.unusable(array, at))?;
        Ok(self.whole_number(bytes, at)? as usize / self.bytes_in(self.array(view.id).element))
    }

    /// Filling a whole array takes no time, however long it is.
    fn fill(&mut self, to: Value, count: usize, value: Value, at: Span) -> Ran<Value> {
        let view = self
            .view(to)
            .filter(|view| self.view(self.array(view.id).get(0)).is_none())
            .ok_or_else(|| self.unusable(to, at))?;
        self.check_alive(view.id, at)?;
        if view.start == 0 && count == self.array(view.id).len && !self.is_held_by_value(value) {
            let fill = self.convert(value, self.array(view.id).element, at)?;
            let array = self.array_mut(view.id);
            array.cells.clear();
            array.fill = fill;
            return Ok(to);
        }
        self.spend_on_copy(count)?;
        (0..count as i64).try_for_each(|index| self.put(to, index, value, at)).map(|()| to)
    }

    fn transfer(&mut self, from: Value, to: Value, count: usize, at: Span) -> Ran<Value> {
        self.claim(count)?;
        let read = |index| self.cell(from, index, Access::Read, at).map(|place| self.peek(place));
        let items = (0..count as i64).map(read).collect::<Ran<Vec<_>>>()?;
        let mut set = (0..).zip(items).filter(|(_, item)| *item != Value::Unset);
        set.try_for_each(|(index, item)| self.put(to, index, item, at)).map(|()| to)
    }

    pub(super) fn write_terminated(&mut self, to: Value, letters: &[Letter], at: Span) -> Ran<()> {
        (0..)
            .zip(letters.iter().chain([&Letter::TERMINATOR]))
            .try_for_each(|(index, &letter)| self.put(to, index, Value::Char(letter), at))
    }
}
