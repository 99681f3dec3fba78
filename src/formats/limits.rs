//! Limits on the size of the input.

/// Characters in a text.
pub const TEXT: usize = 1_000_000;
/// Characters in a pattern.
pub const PATTERN: usize = 10_000;
/// Bytes in a file or a pasted text. This is enough for the longest text in any encoding, even if it consists
/// of common emoji.
pub const BYTES: usize = 16_000_000;
/// Characters of text that the field shows; a longer text is summarised.
pub const FIELD: usize = 10_000;
/// Bytes of text, in UTF-8, that a link can contain.
pub const LINK_BYTES: usize = 64_000;
