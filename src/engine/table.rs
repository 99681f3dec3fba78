//! The shapes of table that a run can build: which prefixes get an entry, and in how many passes.
//!
//! A notation (`watch/notation`) decides how a book numbers and names the entries.

/// The table that a run builds and uses. Variants that differ only in numbering take the same steps.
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
    /// `Next` without the fallbacks that are certain to fail again.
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
    /// Whether a second pass refines `next` into this table.
    pub(crate) fn is_refined(self) -> bool {
        matches!(self, Self::Nextval | Self::Nextval1)
    }

    /// Whether an entry's prefix includes the character at the entry's own position.
    pub(crate) fn is_inclusive(self) -> bool {
        matches!(self, Self::Pi | Self::PiMinusOne)
    }

    /// The number of entries for a pattern of `m` characters.
    pub(crate) fn len(self, m: usize, find: Find) -> usize {
        // Continuing after a match needs the border of the whole pattern. An inclusive table already has that
        // entry, and the others need an extra one.
        let needs_extra = m > 0 && find == Find::All && !self.is_inclusive();
        if needs_extra { m + 1 } else { m }
    }

    /// The length of the prefix that `entry` describes.
    pub(crate) fn prefix_of(self, entry: usize) -> usize {
        if self.is_inclusive() { entry + 1 } else { entry }
    }

    /// The entry that is read when `matched` characters have matched, if one is.
    pub(crate) fn entry_for(self, matched: usize) -> Option<usize> {
        if self.is_inclusive() { matched.checked_sub(1) } else { Some(matched) }
    }
}
