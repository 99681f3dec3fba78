//! What a book calls its pointers. Sentences and templates say `i` and `j`, and are renamed here.

use crate::engine::Under;
use crate::words::prose::{Prose, Tone};

pub struct Pointers {
    /// The names of the upper and the lower pointer, in the search and in the builder.
    pub search: [&'static str; 2],
    pub builder: [&'static str; 2],
    /// True if the builder's `i` is the index of the entry being computed, so that it compares
    /// `pattern[i − 1]`.
    pub builder_leads: bool,
}

impl Pointers {
    pub const USUAL: Self = Self { search: ["i", "j"], builder: ["i", "j"], builder_leads: false };
    pub const LEADING: Self = Self { builder_leads: true, ..Self::USUAL };

    pub fn names(&self, under: Under) -> [&'static str; 2] {
        match under {
            Under::Text => self.search,
            Under::Itself => self.builder,
        }
    }

    /// Replaces `i` and `j` with the book's names. Only spans with a pointer's tone are changed, so the
    /// user's text is left alone.
    pub fn rename(&self, under: Under, prose: &mut Prose) {
        let [upper, lower] = self.names(under);
        for span in &mut prose.0 {
            match (span.tone, &*span.text) {
                (Tone::I, "i") => upper.clone_into(&mut span.text),
                (Tone::J, "j") => lower.clone_into(&mut span.text),
                _ => {}
            }
        }
    }

    pub fn renamed(&self, under: Under, mut prose: Prose) -> Prose {
        self.rename(under, &mut prose);
        prose
    }
}
