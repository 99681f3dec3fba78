//! Creating lists, changing them and iterating over them.

use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::run::calls::Given;
use crate::program::run::halt::{Cause, Ran};
use crate::program::run::heap::{Array, Kind};
use crate::program::run::machine::{ANY, Machine};
use crate::program::run::places::Access;
use crate::program::run::value::{Id, Letter, Place, Value};
use crate::program::syntax::{Span, Type, Width};

impl<'p> Machine<'p> {
    pub(super) fn on_list(&mut self, request: &Request<'p>) -> Answer {
        if let Some(&Value::Array(id)) = request.values.first()
            && let Some(result) = self.change(id, request)?
        {
            return Ok(Some(result));
        }
        self.derive(request)?.map_or_else(|| self.on_slice(request), |result| Ok(Some(result)))
    }

    /// The operations that change the container `id`.
    fn change(&mut self, id: Id, request: &Request<'p>) -> Answer {
        let Request { first, at, .. } = *request;
        let whole = Value::Array(id);
        let len = self.array(id).len;
        // A Java `StringBuilder` returns itself, so that calls can be chained.
        let usual = if self.is_string(whole) { whole } else { self.nothing() };
        Ok(Some(match (request.operation, &request.values[1..]) {
            (Op::AppendText, &[more]) => self.extend(whole, more, first).map(|()| whole)?,
            (Op::Extend, &[more]) => self.extend(whole, more, first).map(|()| usual)?,
            (Op::Push, &[item]) => self.push(id, item, first).map(|()| usual)?,
            (Op::Add, &[item]) => self.push(id, item, first).map(|()| Value::Bool(true))?,
            (Op::PushAll, items) => {
                items.iter().try_for_each(|&item| self.push(id, item, first))?;
                self.size(self.array(id).len)
            }
            (Op::Replace | Op::MapSet, &[key, value]) => {
                let place = self.entry(whole, key, Access::Write, first)?;
                let old = if self.array(id).len > len { Value::Null } else { self.peek(place) };
                self.store(place, value, at)?;
                self.note_write(place, first);
                if request.operation == Op::MapSet { whole } else { old }
            }
            (Op::Pop, []) => self.remove(id, len as i64 - 1, first)?,
            (Op::Pop, &[Value::Int(index, _)]) => self.remove(id, index, first)?,
            (Op::Shift, []) => self.remove(id, 0, first)?,
            (Op::Unshift, &[item]) => self.insert(id, 0, item, first).map(|()| self.size(len + 1))?,
            (Op::Insert, &[Value::Int(index, _), item]) => {
                self.insert(id, index, item, first).map(|()| usual)?
            }
            (Op::Insert, &[iterator @ Value::Pointer(_, index), item]) => {
                self.insert(id, index.into(), item, first).map(|()| iterator)?
            }
            (Op::DeleteAt, &[Value::Int(index, _)]) => self.remove(id, index, first).map(|_| whole)?,
            (Op::Erase, &[from @ Value::Pointer(owner, start), ref to @ ..]) if owner == id => {
                let count = to.first().map_or(Ok(1), |&to| self.distance(from, to, at))?;
                self.erase(id, start.into(), count, first).map(|()| from)?
            }
            (Op::Erase, &[Value::Int(start, _), ref count @ ..]) if self.is_string(whole) => {
                let rest = len.saturating_sub(start as usize);
                // A negative count is a huge one, as `npos` is.
                let count = count.first().map_or(Ok(-1), |&count| self.whole_number(count, at))?;
                self.erase(id, start, (count as u64).min(rest as u64) as usize, first).map(|()| whole)?
            }
            (Op::Clear, []) => {
                self.array_mut(id).keys.clear();
                self.replace(id, Vec::new()).map(|()| usual)?
            }
            (Op::Reverse, []) => {
                let items = self.items_with_holes(whole, first)?.into_iter().rev().collect();
                self.replace(id, items)?;
                if self.semantics.has_array_methods { whole } else { usual }
            }
            (Op::Resize, &[len, ref fill @ ..]) => {
                self.resize(id, self.whole_number(len, at)?, fill.first().copied(), at).map(|()| usual)?
            }
            (Op::Assign, arguments) => self.assign_contents(whole, arguments, at).map(|()| usual)?,
            (Op::Reserve, [_]) => usual,
            _ => return Ok(None),
        }))
    }

    fn push(&mut self, id: Id, item: Value, at: Span) -> Ran<()> {
        let index = self.array(id).len;
        let item = self.convert(item, self.array(id).element, at)?;
        self.set(id, index, item)?;
        self.note_write(Place::Cell(id, index as u32), at);
        Ok(())
    }

    pub fn extend(&mut self, whole: Value, more: Value, at: Span) -> Ran<()> {
        let Value::Array(id) = whole else { return Err(self.unusable(whole, at)) };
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
        let mut items = self.items_with_holes(whole, at)?;
        let index = usize::try_from(index)
            .ok()
            .filter(|&index| index <= items.len())
            .ok_or_else(|| self.unusable(whole, at))?;
        items.splice(index..index, inserted);
        self.replace(id, items)
    }

    fn remove(&mut self, id: Id, index: i64, at: Span) -> Ran<Value> {
        let Place::Cell(_, index) = self.cell(Value::Array(id), index, Access::Read, at)? else {
            return Ok(Value::Undefined);
        };
        let mut items = self.items(Value::Array(id), at)?;
        let item = items.get(index as usize).copied().ok_or_else(|| self.unusable(Value::Array(id), at))?;
        items.remove(index as usize);
        self.replace(id, items).map(|()| item)
    }

    fn erase(&mut self, id: Id, start: i64, count: usize, at: Span) -> Ran<()> {
        let mut items = self.items(Value::Array(id), at)?;
        let end = start.saturating_add(count as i64);
        if start < 0 || end > items.len() as i64 {
            let index = if start < 0 { start } else { start.max(items.len() as i64) };
            return Err(self.out_of_range(Value::Array(id), index, at));
        }
        items.drain(start as usize..end as usize);
        self.replace(id, items)
    }

    pub fn range(&mut self, start: i64, end: i64, step: i64) -> Ran<Value> {
        let len = (i128::from(end) - i128::from(start) + i128::from(step) - i128::from(step.signum()))
            / i128::from(step);
        let len = len.clamp(0, i32::MAX.into()) as usize;
        self.new_array(Array::filled(Kind::Range { start, step }, &ANY, len, Value::Unset))
    }

    /// The operations that create a list, or only iterate over one.
    fn derive(&mut self, request: &Request<'p>) -> Answer {
        let Request { first, at, .. } = *request;

        Ok(Some(match (request.operation, &request.values[..]) {
            (Op::Range, &[end]) => self.range(0, self.whole_number(end, at)?, 1)?,
            (Op::Range, &[start, end, ref step @ ..]) if step.first() != Some(&self.int(0)) => {
                let step = step.first().map_or(Ok(1), |&step| self.whole_number(step, at))?;
                self.range(self.whole_number(start, at)?, self.whole_number(end, at)?, step)?
            }
            (Op::NewArray, &[Value::Int(len, _)]) => {
                let len = self.length_of(len, at)?;
                self.new_array(Array::filled(Kind::List, &ANY, len, Value::Unset))?
            }
            (Op::NewTypedArray, &[Value::Int(len, _)]) => {
                let element = match request.name {
                    "Int16Array" => &Type::Int(Width::I16),
                    "Uint16Array" => &Type::Int(Width::U16),
                    "Uint32Array" => &Type::Int(Width::U32),
                    _ => &Type::Int(Width::I32),
                };
                let len = self.length_of(len, at)?;
                self.allocate(Kind::Fixed, element, len, true)?
            }
            (Op::NewArray, [Value::Float(_)]) => return Err(self.halt(Cause::Thrown)),
            (Op::ToList, []) | (Op::NewArray | Op::ListOf, _) => self.new_list(request.values.clone())?,
            (Op::NewMap, []) => self.new_array(Array::of(Kind::Map, &ANY, Vec::new()))?,
            (Op::ToList, &[whole]) => self.items(whole, first).and_then(|items| self.new_list(items))?,
            (Op::ToTuple, &[whole]) => self.items(whole, first).and_then(|items| self.new_tuple(items))?,
            (Op::ArrayFrom, &[source, ref change @ ..]) => {
                let list = match source {
                    Value::Array(map) if self.array(map).kind == Kind::Map => {
                        let key = self.new_string(&Letter::all("length"))?;
                        let Some(index) = self.find_key(map, key, at)? else { return Ok(None) };
                        let len = self
                            .whole_number(self.array(map).get(index), at)
                            .and_then(|len| self.length_of(len, at))?;
                        self.new_array(Array::filled(Kind::List, &ANY, len, Value::Undefined))?
                    }
                    _ => self.items(source, first).and_then(|items| self.new_list(items))?,
                };
                change.first().map_or(Ok(list), |&change| self.mapped(list, change, at))?
            }
            (Op::Copy, &[whole]) => self.copy(whole)?,
            (Op::CopyOf, &[whole, len]) => {
                let copy = self.copy(whole)?;
                let Value::Array(id) = copy else { return Ok(None) };
                self.resize(id, self.whole_number(len, at)?, None, at).map(|()| copy)?
            }
            (Op::ConcatenateLists, &[whole, more]) => {
                let copy = self.copy(whole)?;
                let more =
                    if self.kind(more) == Some(Kind::List) { more } else { self.new_list(vec![more])? };
                self.extend(copy, more, first).map(|()| copy)?
            }
            (Op::MapItems, &[whole, change]) => self.mapped(whole, change, at)?,
            (Op::ForEach, &[whole, visit]) => self.mapped(whole, visit, at).map(|_| Value::Undefined)?,
            (Op::MapOver, &[change, whole]) => self.mapped(whole, change, at)?,
            (Op::Enumerate, &[whole, ref start @ ..]) => {
                let start = start.first().copied().or(self.keyword(request, "start"));
                let start = start.map_or(Ok(0), |start| self.whole_number(start, at))?;
                let numbers = self.range(start, i64::MAX, 1)?;
                self.zipped(numbers, whole, at)?
            }
            (Op::Reduce, &[whole, join, start]) => {
                let items = self.items_with_holes(whole, first)?;
                let step = |sum, (item, index)| {
                    let given = Given::of(vec![sum, item, Value::Int(index, Width::I64)]);
                    self.deeper(|machine| machine.apply(join, given, at))
                };
                items.into_iter().zip(0..).filter(|(item, _)| *item != Value::Unset).try_fold(start, step)?
            }
            (Op::Filter, &[whole, test]) => {
                let truths = self.mapped(whole, test, at).and_then(|truths| self.items(truths, at))?;
                let mut kept = Vec::new();
                for (item, truth) in self.items(whole, first)?.into_iter().zip(truths) {
                    kept.extend(self.truth(truth, at)?.then_some(item));
                }
                self.new_list(kept)?
            }
            (Op::RequireNonNull, [Value::Null, ..]) => return Err(self.halt(Cause::Thrown)),
            (Op::Identity | Op::RequireNonNull, &[value, ..]) => value,
            (Op::ClearCache, &[Value::Function(function, scope)]) => {
                self.cache.retain(|key, _| (key.function, key.scope) != (function as usize, scope));
                self.nothing()
            }
            (Op::Pair, &[left, right]) => self.new_tuple(vec![left, right])?,
            (Op::Zip, &[left, right]) => self.zipped(left, right, at)?,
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
            if self.semantics.has_array_methods {
                given.extend([self.int(index), whole]);
            }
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
        Ok(Some(match (request.operation, &request.values[..]) {
            (Op::AppendToSlice, &[slice, ref items @ ..]) => {
                let items = self.all_detached(items.to_vec())?;
                items.into_iter().try_fold(slice, |slice, item| self.appended(slice, item, first))?
            }
            (Op::CopySlice, &[to, from]) => {
                let items = self.items(from, at).and_then(|items| self.all_detached(items))?;
                let count = items.len().min(self.len(to, at)?);
                (0..).zip(&items[..count]).try_for_each(|(index, &item)| self.put(to, index, item, first))?;
                self.size(count)
            }
            _ => return Ok(None),
        }))
    }

    /// Appends in place if there is spare capacity, and otherwise to a copy that is twice as large.
    fn appended(&mut self, slice: Value, item: Value, at: Span) -> Ran<Value> {
        let (id, start, len) = match slice {
            Value::Slice(id, start, len) if ((start + len) as usize) < self.array(id).len => (id, start, len),
            _ => {
                let mut items = self.items(slice, at).and_then(|items| self.all_detached(items))?;
                let (len, capacity) = (items.len(), (2 * items.len()).max(1));
                let element = self.view(slice).map_or(&ANY, |view| self.array(view.id).element);
                let fill = self.initial(element, true)?;
                // The spare cells cannot share one struct or array.
                while items.len() < capacity && self.is_held_by_value(fill) {
                    items.push(self.copy(fill)?);
                }
                (
                    self.add(Array { len: capacity, fill, ..Array::of(Kind::Fixed, element, items) })?,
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
