//! Arrays of every kind, strings among them.
//!
//! An array stores cells only up to the last that has been written, so a contest's array of a
//! million entries costs nothing.

use super::halt::{Cause, Ran};
use super::machine::{ANY, Machine};
use super::value::{Id, Letter, Value};
use crate::program::Why;
use crate::program::syntax::{Name, Span, Type, Width};

/// The most cells that one run may store, and the number of cells that each array is charged extra.
const MOST_CELLS: usize = 500_000;
const OVERHEAD: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A string that cannot be changed, and one that can.
    Text,
    Buffer,
    Fixed,
    List,
    Tuple,
    Map,
    Range {
        start: i64,
        step: i64,
    },
    /// Bytes from `malloc`, which have no type until they are given to a pointer.
    Raw,
    /// A textbook's string type that the program has not defined: an array of characters and a length.
    Book {
        length: usize,
    },
}

/// Whether a C or C++ array may still be used.
#[derive(Clone, Copy, PartialEq)]
pub enum Lifetime {
    Alive,
    /// It was the local variable of this name, whose block has ended.
    Ended(Name),
    Freed,
}

#[derive(Clone)]
pub struct Array<'p> {
    pub lifetime: Lifetime,
    pub kind: Kind,
    pub element: &'p Type,
    pub len: usize,
    pub cells: Vec<Value>,
    /// The value of every cell beyond those that are stored.
    pub fill: Value,
    /// The keys of a map, one for each cell.
    pub keys: Vec<Value>,
    /// Whether a map was written in braces. In JavaScript, that makes it a plain object and not a `Map`.
    pub is_record: bool,
}

/// The part of an array that an array, pointer or slice value refers to.
#[derive(Clone, Copy)]
pub struct View {
    pub id: Id,
    pub start: i64,
    pub len: usize,
}

impl<'p> Array<'p> {
    pub fn filled(kind: Kind, element: &'p Type, len: usize, fill: Value) -> Self {
        Self {
            lifetime: Lifetime::Alive,
            kind,
            element,
            len,
            cells: Vec::new(),
            fill,
            keys: Vec::new(),
            is_record: false,
        }
    }

    pub fn of(kind: Kind, element: &'p Type, cells: Vec<Value>) -> Self {
        Self { len: cells.len(), cells, ..Self::filled(kind, element, 0, Value::Unset) }
    }

    pub fn get(&self, index: usize) -> Value {
        match self.kind {
            Kind::Range { start, step } => {
                Value::Int(start.wrapping_add(step.wrapping_mul(index as i64)), Width::I64)
            }
            _ => self.cells.get(index).copied().unwrap_or(self.fill),
        }
    }
}

impl<'p> Machine<'p> {
    /// Counts `cells` against the limit on memory.
    pub fn claim(&mut self, cells: usize) -> Ran<()> {
        self.cells = self.cells.saturating_add(cells);
        if self.cells > MOST_CELLS { Err(self.refuse(Why::Memory)) } else { Ok(()) }
    }

    pub fn add(&mut self, array: Array<'p>) -> Ran<Id> {
        self.claim(array.cells.len() + OVERHEAD)?;
        self.arrays.push(array);
        Ok(self.arrays.len() as Id - 1)
    }

    pub fn new_array(&mut self, array: Array<'p>) -> Ran<Value> {
        self.add(array).map(Value::Array)
    }

    pub fn new_list(&mut self, items: Vec<Value>) -> Ran<Value> {
        self.new_array(Array::of(Kind::List, &ANY, items))
    }

    pub fn new_tuple(&mut self, items: Vec<Value>) -> Ran<Value> {
        self.new_array(Array::of(Kind::Tuple, &ANY, items))
    }

    pub fn new_slice(&mut self, array: Array<'p>) -> Ran<Value> {
        let len = array.len as u32;
        Ok(Value::Slice(self.add(array)?, 0, len))
    }

    /// Converts `letters` to the language's character values.
    pub fn characters(&self, letters: &[Letter]) -> Vec<Value> {
        let wrap = if self.semantics.characters_are_strings { Value::Short } else { Value::Char };
        letters.iter().copied().map(wrap).collect()
    }

    /// Creates a string of the language's usual kind.
    pub fn new_string(&mut self, letters: &[Letter]) -> Ran<Value> {
        match letters {
            [only] if self.semantics.characters_are_strings => Ok(Value::Short(*only)),
            _ => self.new_letters(
                if self.semantics.copies_containers { Kind::Buffer } else { Kind::Text },
                letters,
            ),
        }
    }

    pub fn new_letters(&mut self, kind: Kind, letters: &[Letter]) -> Ran<Value> {
        let array = Array::of(kind, self.semantics.character_type, self.characters(letters));
        self.new_array(Array { fill: Value::Char(Letter::TERMINATOR), ..array })
    }

    pub fn array(&self, id: Id) -> &Array<'p> {
        &self.arrays[id as usize]
    }

    /// Every change to an array goes through here, so that a loop that changes one is not taken for endless.
    pub fn array_mut(&mut self, id: Id) -> &mut Array<'p> {
        self.changes += 1;
        &mut self.arrays[id as usize]
    }

    pub fn kind(&self, value: Value) -> Option<Kind> {
        if let Value::Array(id) = value { Some(self.array(id).kind) } else { None }
    }

    pub fn is_string(&self, value: Value) -> bool {
        matches!(value, Value::Short(_)) || matches!(self.kind(value), Some(Kind::Text | Kind::Buffer))
    }

    pub fn view(&self, value: Value) -> Option<View> {
        match value {
            Value::Array(id) => Some(View { id, start: 0, len: self.array(id).len }),
            Value::Pointer(id, start) => {
                let len = (self.array(id).len as i64 - i64::from(start)).max(0) as usize;
                Some(View { id, start: start.into(), len })
            }
            Value::Slice(id, start, len) => Some(View { id, start: start.into(), len: len as usize }),
            Value::Address(slot) if self.semantics.copies_arrays => {
                let array = self.slot(slot).value;
                (self.kind(array) == Some(Kind::Fixed)).then(|| self.view(array))?
            }
            _ => None,
        }
    }

    pub fn len(&self, value: Value, at: Span) -> Ran<usize> {
        match value {
            Value::Short(_) => Ok(1),
            Value::Null if self.semantics.has_slices => Ok(0),
            _ => self.view(value).map(|view| view.len).ok_or_else(|| self.unusable(value, at)),
        }
    }

    pub fn set(&mut self, id: Id, index: usize, value: Value) -> Ran<()> {
        let array = self.array(id);
        if index >= array.cells.len() {
            let fill = array.fill;
            self.claim(index + 1 - array.cells.len())?;
            let array = self.array_mut(id);
            array.cells.resize(index + 1, fill);
            array.len = array.len.max(index + 1);
        }
        if !self.array(id).cells[index].is_identical(value) {
            self.array_mut(id).cells[index] = value;
        }
        Ok(())
    }

    /// Replaces the contents of an array.
    pub fn replace(&mut self, id: Id, cells: Vec<Value>) -> Ran<()> {
        self.claim(cells.len().saturating_sub(self.array(id).cells.len()))?;
        let array = self.array_mut(id);
        array.len = cells.len();
        array.cells = cells;
        Ok(())
    }

    /// Halts if the array no longer exists. A lenient run goes on.
    pub fn check_alive(&mut self, id: Id, at: Span) -> Ran<()> {
        match self.array(id).lifetime {
            Lifetime::Alive => Ok(()),
            _ if self.errors_to_ignore.is_some() => {
                self.log.facts.is_pardoned = true;
                Ok(())
            }
            Lifetime::Ended(name) => Err(self.halt(Cause::Dangling(self.program.spelling(name).to_owned()))),
            Lifetime::Freed => Err(self.halt(Cause::Freed(self.quote(at)))),
        }
    }

    /// The items of a string or a list, or the keys of a map. A hole in a JavaScript array is `undefined`.
    pub fn items(&mut self, value: Value, at: Span) -> Ran<Vec<Value>> {
        let mut items = self.items_with_holes(value, at)?;
        if self.semantics.missing_is_undefined {
            items.iter_mut().filter(|item| **item == Value::Unset).for_each(|hole| *hole = Value::Undefined);
        }
        Ok(items)
    }

    /// Like [`Self::items`], but a hole is `Unset`.
    pub fn items_with_holes(&mut self, value: Value, at: Span) -> Ran<Vec<Value>> {
        let len = self.len(value, at)?;
        if len > MOST_CELLS {
            return Err(self.refuse(Why::Memory));
        }
        self.spend_on_copy(len)?;
        let Some(View { id, start, .. }) = self.view(value) else { return Ok(vec![value; len]) };
        let array = self.array(id);
        if array.kind == Kind::Map {
            return Ok(array.keys.clone());
        }
        Ok((0..len).map(|index| array.get((start + index as i64) as usize)).collect())
    }

    /// The characters of a string or of an array of characters. In C they stop at the terminating zero.
    pub fn letters(&mut self, value: Value, at: Span) -> Ran<Vec<Letter>> {
        if let Some(letter) = value.letter() {
            return Ok(vec![letter]);
        }
        if !self.semantics.strings_end_with_zero || self.is_string(value) {
            let items = self.items(value, at)?;
            return items
                .into_iter()
                .map(|item| item.letter().ok_or_else(|| self.unusable(item, at)))
                .collect();
        }
        let mut letters = Vec::new();
        loop {
            match self.item(value, letters.len() as i64, at)? {
                Value::Char(letter) if letter.code != 0 => letters.push(letter),
                _ => return self.spend_on_copy(letters.len()).map(|()| letters),
            }
            if letters.len() > MOST_CELLS {
                return Err(self.refuse(Why::Memory));
            }
        }
    }
}
