//! What a book calls its pointers. Sentences and templates say `i` and `j`, and are renamed here.

use crate::engine::Under;
use crate::words::prose::{Prose, Tone};

pub struct Pointers {
    /// The upper and the lower pointer, in the search and in the builder.
    pub search: [&'static str; 2],
    pub builder: [&'static str; 2],
    /// Whether the builder's upper pointer counts entries, so that it compares the character before it.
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

    /// Only a span in a pointer's own colour is renamed, so the user's text is left alone.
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
