//! The C library.

use super::Operation::*;
use super::Receiver::Nothing;
use super::{Entry, MANY, entry};

pub static TABLE: &[Entry] = &[
    entry(Nothing, "strlen", 1..=1, StringLength),
    entry(Nothing, "StrLength", 1..=1, BookLength),
    entry(Nothing, "malloc", 1..=1, Malloc),
    entry(Nothing, "calloc", 2..=2, Calloc),
    entry(Nothing, "free", 1..=1, Free),
    entry(Nothing, "memset", 3..=3, Memset),
    entry(Nothing, "memcpy", 3..=3, Memcpy),
    entry(Nothing, "memmove", 3..=3, Memcpy),
    entry(Nothing, "strcpy", 2..=2, Strcpy),
    entry(Nothing, "strcat", 2..=2, Strcat),
    entry(Nothing, "strcmp", 2..=2, Compare),
    entry(Nothing, "strncmp", 3..=3, Strncmp),
    entry(Nothing, "memcmp", 3..=3, Memcmp),
    entry(Nothing, "strstr", 2..=2, Strstr),
    entry(Nothing, "strcspn", 2..=2, Strcspn),
    entry(Nothing, "abs", 1..=1, Abs),
    entry(Nothing, "atoi", 1..=1, ToInteger),
    entry(Nothing, "clock", 0..=0, Clock),
    entry(Nothing, "assert", 1..=1, Assert),
    entry(Nothing, "exit", 1..=1, Exit),
    entry(Nothing, "system", 1..=1, SetUp),
    entry(Nothing, "fflush", 1..=1, SetUp),
    entry(Nothing, "printf", 1..=MANY, Printf),
    entry(Nothing, "fprintf", 2..=MANY, PrintfTo),
    entry(Nothing, "puts", 1..=1, PrintLine),
    entry(Nothing, "putchar", 1..=1, PrintCharacter),
    entry(Nothing, "scanf", 1..=MANY, Scanf),
    entry(Nothing, "scanf_s", 1..=MANY, Scanf),
    entry(Nothing, "getchar", 0..=0, ReadCharacter),
    entry(Nothing, "gets", 1..=1, ReadLineInto),
    entry(Nothing, "fgets", 3..=3, Fgets),
];
