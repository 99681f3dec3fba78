//! Making lists, changing them and going through them.

use super::{Answer, Request};
use crate::program::Language;
use crate::program::run::calls::Given;
use crate::program::run::halt::Ran;
use crate::program::run::heap::{Array, Kind};
use crate::program::run::machine::{ANY, Machine};
use crate::program::run::places::Access;
use crate::program::run::value::{Id, Place, Value};
use crate::program::syntax::{Span, Width};

impl<'p> Machine<'p> {
    pub(super) fn on_list(&mut self, request: &Request<'p>) -> Answer {
        match (request.values.first(), self.language) {
            (Some(&Value::Array(id)), _)
                if request.is_method
                    && matches!(self.array(id).kind, Kind::List | Kind::Buffer | Kind::Map) =>
            {
                self.change(id, request)?.map_or_else(|| self.derive(request), |value| Ok(Some(value)))
            }
            (_, Language::Go) => self.on_slice(request),
            _ => self.derive(request),
        }
    }

    fn change(&mut self, id: Id, request: &Request<'p>) -> Answer {
        let Request { first, at, .. } = *request;
        let whole = Value::Array(id);
        let (len, kind) = (self.array(id).len as i64, self.array(id).kind);
        match (request.name, &request.values[1..]) {
            ("append" | "WriteString" | "WriteByte", &[more]) if kind == Kind::Buffer => {
                self.extend(whole, more, first)?
            }
            ("push_back" | "emplace_back" | "append" | "add" | "addLast", &[item]) => {
                self.push(id, item, first)?
            }
            ("push", items) => {
                items.iter().try_for_each(|&item| self.push(id, item, first))?;
                return Ok(Some(self.size(self.array(id).len)));
            }
            ("extend" | "addAll", &[more]) => self.extend(whole, more, first)?,
            ("put" | "set", &[key, value]) => {
                let place = self.entry(whole, key, Access::Write, first)?;
                self.store(place, value, at)?;
                self.note_write(place, first);
            }
            ("pop" | "pop_back", []) => return self.remove(id, len - 1, first).map(Some),
            ("pop" | "remove", &[Value::Int(index, _)])
                if request.name == "pop" || self.language == Language::Java =>
            {
                return self.remove(id, index, first).map(Some);
            }
            ("shift" | "nextToken", []) => return self.remove(id, 0, first).map(Some),
            ("unshift", &[item]) => self.insert(id, 0, item, first)?,
            ("insert" | "add", &[Value::Int(index, _), item]) => self.insert(id, index, item, first)?,
            ("insert", &[Value::Pointer(_, index), item]) => self.insert(id, index.into(), item, first)?,
            ("hasMoreTokens", []) => return Ok(Some(Value::Bool(len > 0))),
            ("clear", []) => self.replace(id, Vec::new())?,
            ("resize", &[len, ref fill @ ..]) => {
                self.resize(id, self.whole_number(len, at)?, fill.first().copied(), at)?
            }
            ("assign", arguments) => self.assign_contents(whole, arguments, at)?,
            ("reserve", [_]) => {}
            _ => return Ok(None),
        }
        Ok(Some(if self.language == Language::Python { Value::Null } else { whole }))
    }

    fn push(&mut self, id: Id, item: Value, at: Span) -> Ran<()> {
        let index = self.array(id).len;
        let item = self.convert(item, self.array(id).element, at)?;
        self.set(id, index, item)?;
        self.note_write(Place::Cell(id, index as u32), at);
        Ok(())
    }

    pub fn extend(&mut self, whole: Value, more: Value, at: Span) -> Ran<()> {
        let Value::Array(id) = whole else { return Err(self.misfit(whole, at)) };
        let items = match self.is_string(whole) {
            true => self.display(more, at).map(|letters| self.characters(&letters))?,
            false => self.items(more, at)?,
        };
        self.spend_on_copy(items.len())?;
        items.into_iter().try_for_each(|item| self.push(id, item, at))
    }

    fn insert(&mut self, id: Id, index: i64, item: Value, at: Span) -> Ran<()> {
        let whole = Value::Array(id);
        let inserted = match self.is_string(whole) {
            true => self.letters(item, at).map(|letters| self.characters(&letters))?,
            false => vec![self.convert(item, self.array(id).element, at)?],
        };
        let mut items = self.items(whole, at)?;
        let index = usize::try_from(index)
            .ok()
            .filter(|&index| index <= items.len())
            .ok_or_else(|| self.misfit(whole, at))?;
        items.splice(index..index, inserted);
        self.replace(id, items)
    }

    fn remove(&mut self, id: Id, index: i64, at: Span) -> Ran<Value> {
        let Place::Cell(_, index) = self.cell(Value::Array(id), index, Access::Read, at)? else {
            return Ok(Value::Undefined);
        };
        let mut items = self.items(Value::Array(id), at)?;
        let item = items.get(index as usize).copied().ok_or_else(|| self.misfit(Value::Array(id), at))?;
        items.remove(index as usize);
        self.replace(id, items).map(|()| item)
    }

    pub fn range(&mut self, start: i64, end: i64, step: i64) -> Ran<Value> {
        let len = (i128::from(end) - i128::from(start) + i128::from(step) - i128::from(step.signum()))
            / i128::from(step);
        let len = len.clamp(0, i32::MAX.into()) as usize;
        self.new_array(Array::filled(Kind::Range { start, step }, &ANY, len, Value::Unset))
    }

    /// What makes a new list, or only goes through one.
    fn derive(&mut self, request: &Request<'p>) -> Answer {
        let Request { first, at, .. } = *request;
        let is_js = self.language == Language::JavaScript;
        Ok(Some(match (request.name, &request.values[..]) {
            ("range" | "xrange", &[end]) => self.range(0, self.whole_number(end, at)?, 1)?,
            ("range" | "xrange", &[start, end, ref step @ ..]) if step.first() != Some(&self.int(0)) => {
                let step = step.first().map_or(Ok(1), |&step| self.whole_number(step, at))?;
                self.range(self.whole_number(start, at)?, self.whole_number(end, at)?, step)?
            }
            ("Array", &[Value::Int(len, _)]) => {
                let len = self.length_of(len, at)?;
                self.new_array(Array::filled(Kind::List, &ANY, len, Value::Unset))?
            }
            ("Int32Array" | "Int16Array", &[Value::Int(len, _)]) => {
                let len = self.length_of(len, at)?;
                self.new_array(Array::filled(Kind::Fixed, &ANY, len, self.int(0)))?
            }
            ("list" | "Array", []) | ("asList" | "of", _) => self.new_list(request.values.clone())?,
            ("dict" | "Map", []) => self.new_array(Array::of(Kind::Map, &ANY, Vec::new()))?,
            ("list" | "tuple" | "from", &[whole]) if self.kind(whole) != Some(Kind::Map) => {
                self.items(whole, first).and_then(|items| self.new_list(items))?
            }
            ("from", &[Value::Array(map), ref change @ ..]) if self.array(map).kind == Kind::Map => {
                let len =
                    self.whole_number(self.array(map).get(0), at).and_then(|len| self.length_of(len, at))?;
                let list = self.new_array(Array::filled(Kind::List, &ANY, len, Value::Undefined))?;
                change.first().map_or(Ok(list), |&change| self.mapped(list, change, at))?
            }
            ("copy" | "clone", &[whole]) => self.copy(whole)?,
            ("copyOf", &[whole, len]) => {
                let copy = self.copy(whole)?;
                let Value::Array(id) = copy else { return Ok(None) };
                self.resize(id, self.whole_number(len, at)?, None, at).map(|()| copy)?
            }
            ("concat", &[whole, more]) if !self.is_string(whole) => {
                let copy = self.copy(whole)?;
                let more = if self.view(more).is_some() { more } else { self.new_list(vec![more])? };
                self.extend(copy, more, first).map(|()| copy)?
            }
            ("map" | "forEach", &[whole, change]) if is_js => self.mapped(whole, change, at)?,
            ("map", &[change, whole]) => self.mapped(whole, change, at)?,
            ("enumerate", &[whole, ref start @ ..]) => {
                let start = start.first().or(request.keywords.first().map(|(_, start)| start));
                let start = start.map_or(Ok(0), |&start| self.whole_number(start, at))?;
                let numbers = self.range(start, i64::MAX, 1)?;
                self.zipped(numbers, whole, at)?
            }
            ("entries", &[whole]) if self.kind(whole) == Some(Kind::List) => {
                self.range(0, i64::MAX, 1).and_then(|numbers| self.zipped(numbers, whole, at))?
            }
            ("reduce", &[whole, join, start]) if is_js => {
                let items = self.items_with_holes(whole, first)?;
                let step = |sum, (item, index)| {
                    let given = Given::of(vec![sum, item, Value::Int(index, Width::I64)]);
                    self.deeper(|machine| machine.apply(join, given, at))
                };
                items.into_iter().zip(0..).filter(|(item, _)| *item != Value::Unset).try_fold(start, step)?
            }
            ("filter", &[whole, test]) if is_js => {
                let truths = self.mapped(whole, test, at).and_then(|truths| self.items(truths, at))?;
                let mut kept = Vec::new();
                for (item, truth) in self.items(whole, first)?.into_iter().zip(truths) {
                    kept.extend(self.truth(truth, at)?.then_some(item));
                }
                self.new_list(kept)?
            }
            ("move" | "requireNonNull" | "unmodifiableList", &[value]) if !request.is_method => value,
            ("make_pair", &[left, right]) => self.new_tuple(vec![left, right])?,
            ("zip", &[left, right]) => self.zipped(left, right, at)?,
            _ => return Ok(None),
        }))
    }

    fn mapped(&mut self, whole: Value, change: Value, at: Span) -> Ran<Value> {
        let mut results = Vec::new();
        for (item, index) in self.items_with_holes(whole, at)?.into_iter().zip(0..) {
            // JavaScript skips the holes of an array, and leaves them in the result.
            if item == Value::Unset {
                results.push(item);
                continue;
            }
            let mut given = vec![item];
            given.extend((self.language == Language::JavaScript).then(|| self.int(index)));
            results.push(self.deeper(|machine| machine.apply(change, Given::of(given), at))?);
        }
        self.new_list(results)
    }

    fn zipped(&mut self, left: Value, right: Value, at: Span) -> Ran<Value> {
        let mut pairs = Vec::new();
        for index in 0..self.len(left, at)?.min(self.len(right, at)?) as i64 {
            let pair = vec![self.item(left, index, at)?, self.item(right, index, at)?];
            pairs.push(self.new_tuple(pair)?);
        }
        self.new_list(pairs)
    }

    fn on_slice(&mut self, request: &Request<'p>) -> Answer {
        let Request { first, at, .. } = *request;
        Ok(Some(match (request.name, &request.values[..]) {
            ("append", &[slice, ref items @ ..]) => {
                items.iter().try_fold(slice, |slice, &item| self.appended(slice, item, first))?
            }
            ("copy", &[to, from]) => {
                let items = self.items(from, at)?;
                let count = items.len().min(self.len(to, at)?);
                (0..).zip(&items[..count]).try_for_each(|(index, &item)| self.put(to, index, item, first))?;
                self.size(count)
            }
            _ => return Ok(None),
        }))
    }

    /// In place while there is capacity, and then in an array twice as large.
    fn appended(&mut self, slice: Value, item: Value, at: Span) -> Ran<Value> {
        let (id, start, len) = match slice {
            Value::Slice(id, start, len) if ((start + len) as usize) < self.array(id).len => (id, start, len),
            _ => {
                let items = self.items(slice, at)?;
                let len = items.len();
                let element = self.view(slice).map_or(&ANY, |view| self.array(view.id).element);
                let fill = self.initial(element, true)?;
                (
                    self.add(Array {
                        len: (2 * len).max(1),
                        fill,
                        ..Array::of(Kind::Fixed, element, items)
                    })?,
                    0,
                    len as u32,
                )
            }
        };
        let place = Place::Cell(id, start + len);
        self.store(place, item, at)?;
        self.note_write(place, at);
        Ok(Value::Slice(id, start, len + 1))
    }
}
