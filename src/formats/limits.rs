//! How much input the page takes.

/// Characters in a text.
pub const TEXT: usize = 1_000_000;
/// Characters in a pattern.
pub const PATTERN: usize = 10_000;
/// Bytes in a file or a pasted text: room for a full text of most emoji, in any encoding.
pub const BYTES: usize = 16_000_000;
/// Characters of text that the field shows; a longer text is summarised.
pub const FIELD: usize = 10_000;
/// Bytes of text, as UTF-8, that a link carries.
pub const LINK_BYTES: usize = 64_000;
