//! The six textbook tables, as ways of numbering the same borders.

use super::Borders;

/// A textbook's convention for the table. `docs/tables.md` defines each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Table {
    /// −1, then the longest border of the characters before each position.
    #[default]
    Next,
    /// The longest border of the characters up to and including each position.
    Pi,
    /// `Pi` minus one.
    PiMinusOne,
    /// `Next`, counting from 1.
    Next1,
    /// `Next` without the fallbacks that are bound to fail again.
    Nextval,
    /// `Nextval`, counting from 1.
    Nextval1,
}

/// Whether the search stops at the first match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Find {
    /// Stop at the first match.
    #[default]
    First,
    /// Find every match, overlapping ones included.
    All,
}

impl Table {
    pub(crate) const ALL: [Table; 6] =
        [Self::Next, Self::Pi, Self::PiMinusOne, Self::Next1, Self::Nextval, Self::Nextval1];

    /// What the first index is called.
    pub(crate) fn base(self) -> usize {
        matches!(self, Self::Next1 | Self::Nextval1).into()
    }

    /// Whether a second pass refines `next` into this table.
    pub(crate) fn is_refined(self) -> bool {
        matches!(self, Self::Nextval | Self::Nextval1)
    }

    /// Whether an entry's prefix includes the character at the entry's own position.
    pub(crate) fn is_inclusive(self) -> bool {
        matches!(self, Self::Pi | Self::PiMinusOne)
    }

    /// The table that the first pass builds.
    pub(crate) fn unrefined(self) -> Table {
        match self {
            Self::Nextval => Self::Next,
            Self::Nextval1 => Self::Next1,
            plain => plain,
        }
    }

    /// The `nextval` that counts from the same index.
    pub(crate) fn refined(self) -> Table {
        if self.base() == 1 { Self::Nextval1 } else { Self::Nextval }
    }

    /// The number of entries for a pattern of `m` characters.
    pub(crate) fn len(self, m: usize, find: Find) -> usize {
        m + usize::from(m > 0 && find == Find::All && !self.is_inclusive())
    }

    /// The length of the prefix that `entry` describes.
    pub(crate) fn prefix_of(self, entry: usize) -> usize {
        entry + usize::from(self.is_inclusive())
    }

    /// The entry that is read when `matched` characters have matched, if one is.
    pub(crate) fn entry_for(self, matched: usize) -> Option<usize> {
        matched.checked_sub(self.is_inclusive().into())
    }

    /// What this table adds to a border's length.
    pub(crate) fn offset(self) -> i32 {
        self.base() as i32 - i32::from(self == Self::PiMinusOne)
    }

    /// The value of `entry`, as the textbook prints it.
    pub(crate) fn value(self, borders: &Borders, entry: usize) -> i32 {
        borders.fallbacks(self)[self.prefix_of(entry)] + self.offset()
    }

    /// All values, as the textbook prints them.
    pub(crate) fn values(self, borders: &Borders, find: Find) -> Vec<i32> {
        (0..self.len(borders.pattern_len(), find)).map(|entry| self.value(borders, entry)).collect()
    }
}
