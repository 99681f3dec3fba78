//! Putting the items of a list or a range in another order.

use super::operation::Operation as Op;
use super::{Answer, Request};
use crate::program::Why;
use crate::program::run::halt::Ran;
use crate::program::run::machine::Machine;
use crate::program::run::value::Value;
use crate::program::syntax::{Span, Width};

impl<'p> Machine<'p> {
    pub(super) fn on_order(&mut self, request: &Request<'p>) -> Answer {
        let at = request.at;
        Ok(Some(match (request.operation, &request.values[..]) {
            (Op::Reverse, &[slice]) => {
                let items = self.items(slice, at).and_then(|items| self.all_detached(items))?;
                self.put_all(slice, items.into_iter().rev(), at)?
            }
            (Op::ReverseRange, &[from, to]) => {
                let items = self.between(from, to, at)?;
                self.put_all(from, items.into_iter().rev(), at)?
            }
            (Op::RotateRange, &[from, middle, to]) => {
                let (front, back) = (self.between(from, middle, at)?, self.between(middle, to, at)?);
                let new_middle = self.offset(from, back.len() as i64, at)?;
                self.put_all(from, [back, front].concat(), at).map(|_| new_middle)?
            }
            (Op::SortRange, &[from, to]) => {
                let items = self.between(from, to, at).and_then(|items| self.sorted(items, at))?;
                self.put_all(from, items, at)?
            }
            (Op::Sort, &[whole]) => {
                let items = self.items(whole, at).and_then(|items| self.sorted(items, at))?;
                self.put_all(whole, items, at)?
            }
            (Op::Sorted, &[whole]) => {
                let items = self.items(whole, at).and_then(|items| self.sorted(items, at))?;
                self.new_list(items)?
            }
            _ => return Ok(None),
        }))
    }

    pub(super) fn put_all(
        &mut self,
        to: Value,
        items: impl IntoIterator<Item = Value>,
        at: Span,
    ) -> Ran<Value> {
        (0..).zip(items).try_for_each(|(index, item)| self.put(to, index, item, at))?;
        Ok(self.nothing())
    }

    /// Only integers and characters can be sorted.
    fn sorted(&mut self, mut items: Vec<Value>, at: Span) -> Ran<Vec<Value>> {
        let rank = |item: &Value| match *item {
            Value::Int(bits, Width::U64) => Some(i128::from(bits as u64)),
            Value::Int(number, _) => Some(number.into()),
            _ => item.letter().map(|letter| letter.code.into()),
        };
        if items.iter().any(|item| rank(item).is_none()) {
            return Err(self.refuse(Why::Types(self.quote(at))));
        }
        self.spend(items.len())?;
        items.sort_by_key(rank);
        Ok(items)
    }
}
