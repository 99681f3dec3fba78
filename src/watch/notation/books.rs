//! The books' notations, as data. `docs/tables.md` defines them for readers.

use super::{Loop, Notation, Pointers};
use crate::engine::Table;
use crate::words::prose::{Lang, phrase};

/// Every notation, in the order of the `data-fits` hook.
pub const NOTATIONS: &[&Notation] = &[&NEXT, &PI, &PI_MINUS_ONE, &NEXT1, &NEXTVAL, &NEXTVAL1, &PI1, &NEXT0];

/// Every notation, in menu order. The books that readers of `lang` are most likely to have come first.
pub fn offered(lang: Lang) -> [&'static Notation; NOTATIONS.len()] {
    match lang {
        Lang::En => [&PI1, &PI, &NEXTVAL, &NEXTVAL1, &NEXT0, &NEXT, &PI_MINUS_ONE, &NEXT1],
        Lang::Zh => [&NEXT1, &NEXTVAL1, &NEXT, &PI, &PI_MINUS_ONE, &PI1, &NEXT0, &NEXTVAL],
    }
}

pub static NEXT: Notation = Notation {
    key: "next",
    table: Table::Next,
    first_index: 0,
    offset: 0,
    has_unread_entry: false,
    array: "next",
    pointers: Pointers::LEADING,
    reports_shift: false,
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT,
    refined: &NEXTVAL,
    title: phrase!("next"),
};

pub static PI: Notation = Notation {
    key: "pi",
    table: Table::Pi,
    first_index: 0,
    offset: 0,
    has_unread_entry: false,
    array: "pi",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::WhileIf,
    plain: &PI,
    refined: &NEXTVAL,
    title: phrase!("pi" | "pi（前缀表）"),
};

pub static PI_MINUS_ONE: Notation = Notation {
    key: "pi-minus-one",
    table: Table::PiMinusOne,
    first_index: 0,
    offset: -1,
    has_unread_entry: false,
    array: "next",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::WhileIf,
    plain: &PI_MINUS_ONE,
    refined: &NEXTVAL,
    title: phrase!("next (pi − 1)" | "next（前缀表减一）"),
};

pub static NEXT1: Notation = Notation {
    key: "next1",
    table: Table::Next1,
    first_index: 1,
    offset: 1,
    has_unread_entry: false,
    array: "next",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::Sentinel,
    plain: &NEXT1,
    refined: &NEXTVAL1,
    title: phrase!("next (from 1)" | "next（从 1 起）"),
};

pub static NEXTVAL: Notation = Notation {
    key: "nextval",
    table: Table::Nextval,
    first_index: 0,
    offset: 0,
    has_unread_entry: false,
    array: "nextval",
    pointers: Pointers::LEADING,
    reports_shift: false,
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT,
    refined: &NEXTVAL,
    title: phrase!("nextval"),
};

pub static NEXTVAL1: Notation = Notation {
    key: "nextval1",
    table: Table::Nextval1,
    first_index: 1,
    offset: 1,
    has_unread_entry: false,
    array: "nextval",
    pointers: Pointers::USUAL,
    reports_shift: false,
    loop_shape: Loop::Sentinel,
    plain: &NEXT1,
    refined: &NEXTVAL1,
    title: phrase!("nextval (from 1)" | "nextval（从 1 起）"),
};

pub static PI1: Notation = Notation {
    key: "pi1",
    table: Table::Pi,
    first_index: 1,
    offset: 0,
    has_unread_entry: false,
    array: "π",
    pointers: Pointers { search: ["i", "q"], builder: ["q", "k"], builder_leads: false },
    reports_shift: true,
    loop_shape: Loop::WhileIf,
    plain: &PI1,
    refined: &NEXTVAL1,
    title: phrase!("π (from 1)" | "π（从 1 起）"),
};

pub static NEXT0: Notation = Notation {
    key: "next0",
    table: Table::Next,
    first_index: 0,
    offset: 0,
    has_unread_entry: true,
    array: "next",
    pointers: Pointers::LEADING,
    reports_shift: false,
    loop_shape: Loop::ThreeBranches,
    plain: &NEXT0,
    refined: &NEXTVAL,
    title: phrase!("next (first entry 0)" | "next（首项为 0）"),
};
