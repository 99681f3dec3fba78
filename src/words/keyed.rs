//! Choices that have a name in links and in stored data. A name never changes once released.

use crate::engine::{Find, Table};

pub trait Keyed: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    /// The names, in the order of [`Keyed::ALL`].
    const KEYS: &'static [&'static str];

    fn index(self) -> usize;

    fn key(self) -> &'static str {
        Self::KEYS[self.index()]
    }

    fn from_key(key: &str) -> Option<Self> {
        position(Self::KEYS, key).map(|index| Self::ALL[index])
    }
}

fn position(keys: &[&str], key: &str) -> Option<usize> {
    keys.iter().position(|&known| known == key)
}

/// Declares a [`Keyed`] enum. Its first variant is the default.
macro_rules! keyed {
    ($(#[$meta:meta])* pub enum $name:ident { $first:ident = $first_key:literal $(, $variant:ident = $key:literal)* $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum $name { #[default] $first, $($variant),* }

        impl $crate::words::keyed::Keyed for $name {
            const ALL: &'static [Self] = &[Self::$first, $(Self::$variant),*];
            const KEYS: &'static [&'static str] = &[$first_key, $($key),*];

            fn index(self) -> usize {
                self as usize
            }
        }
    };
}

pub(crate) use keyed;

impl Keyed for Table {
    const ALL: &'static [Self] = &Table::ALL;
    const KEYS: &'static [&'static str] = &["next", "pi", "pi-minus-one", "next1", "nextval", "nextval1"];

    fn index(self) -> usize {
        self as usize
    }
}

impl Keyed for Find {
    const ALL: &'static [Self] = &[Find::First, Find::All];
    const KEYS: &'static [&'static str] = &["first", "all"];

    fn index(self) -> usize {
        self as usize
    }
}

impl Keyed for bool {
    const ALL: &'static [Self] = &[false, true];
    const KEYS: &'static [&'static str] = &["0", "1"];

    fn index(self) -> usize {
        self.into()
    }
}
