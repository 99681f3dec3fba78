//! Text in English and Chinese: phrases, sentences made of coloured spans, and how to show each character.

pub mod glyph;
pub mod keyed;
pub mod prose;
