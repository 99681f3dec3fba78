//! A record in browser storage, exposed as a signal.
//!
//! The signal follows what other tabs write, and the record is read again before each change, so no tab
//! overwrites another's work. If the browser refuses to store a change, the change lasts until the page is
//! closed or reloaded.

use std::marker::PhantomData;

use leptos::prelude::*;

use crate::browser::storage::{self, Store};
use crate::formats::pairs::Pairs;
use crate::formats::saved::{self, Record};

#[derive(Clone)]
pub struct Stored<R> {
    pairs: StoredPairs,
    record: PhantomData<fn() -> R>,
}

impl<R: Record> Stored<R> {
    pub(super) fn open(store: Store) -> Self {
        Self { pairs: StoredPairs::open(store, R::KEY), record: PhantomData }
    }

    pub fn get(&self) -> R {
        R::from_pairs(self.pairs.shown.get())
    }

    pub fn change<T>(&self, change: impl FnOnce(&mut R) -> T) -> T {
        let mut record = R::from_pairs(self.pairs.read_again());
        let result = change(&mut record);
        self.pairs.write(record.into_pairs());
        result
    }

    /// True if the record has changes that the browser refused to store.
    pub fn is_unsaved(&self) -> bool {
        *self.pairs.shown.read() != *self.pairs.saved.read()
    }
}

/// The part of [`Stored`] that does not depend on the record's type. It is separate so that it is compiled
/// only once.
#[derive(Clone, Copy)]
struct StoredPairs {
    store: Store,
    key: &'static str,
    /// What the storage held when it was last read or written.
    saved: RwSignal<Pairs>,
    /// The contents of `saved`, plus the changes that could not be stored.
    shown: RwSignal<Pairs>,
}

impl StoredPairs {
    fn open(store: Store, key: &'static str) -> Self {
        let pairs = saved::open(store.get(key).as_deref());
        let this = Self { store, key, saved: RwSignal::new(pairs.clone()), shown: RwSignal::new(pairs) };
        storage::on_change(move || drop(this.read_again()));
        this
    }

    fn read_again(self) -> Pairs {
        let now = saved::open(self.store.get(self.key).as_deref());
        if now != *self.saved.read_untracked() {
            let merged = now.with_changes(&self.saved.read_untracked(), &self.shown.read_untracked());
            self.saved.set(now);
            self.shown.set(merged);
        }
        self.shown.get_untracked()
    }

    fn write(self, pairs: Pairs) {
        let is_empty = pairs == saved::open(None);
        if is_empty {
            self.store.remove(self.key)
        }
        if is_empty || self.store.set(self.key, pairs.encoded()) {
            self.saved.set(pairs.clone());
        }
        self.shown.set(pairs);
    }
}
