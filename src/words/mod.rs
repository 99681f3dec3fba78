//! The two languages: phrases, prose made of toned spans, and what to draw for a character.

pub mod glyph;
pub mod keyed;
pub mod prose;
