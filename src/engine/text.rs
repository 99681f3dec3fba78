//! A string as the characters a person sees: one number for each grapheme.
//!
//! A grapheme of one code point is that code point. Longer ones are numbered past Unicode's
//! range, in order of appearance. Normalising to NFC is the caller's job.

use std::collections::HashMap;

use unicode_segmentation::UnicodeSegmentation;

/// One character. Symbols of different texts can be compared only after [`Text::renumbered_for`].
pub(crate) type Symbol = u32;

const FIRST_CLUSTER: Symbol = char::MAX as Symbol + 1;

/// A text or a pattern, split into graphemes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    symbols: Vec<Symbol>,
    /// The graphemes of several code points.
    clusters: Vec<String>,
}

impl Text {
    /// Splits `source` into graphemes. Nothing is trimmed, folded or normalised.
    pub fn new(source: &str) -> Self {
        Self::within(source, usize::MAX).expect("no string has that many characters")
    }

    /// Like [`Text::new`], but gives up as soon as there are more than `limit` characters.
    pub(crate) fn within(source: &str, limit: usize) -> Option<Self> {
        let mut splitter = Splitter::new(source, limit);
        splitter.advance(limit);
        splitter.finish()
    }

    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    pub(crate) fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// The character at `index`.
    pub(crate) fn at(&self, index: usize) -> String {
        let mut character = String::new();
        self.push_symbol(self.symbols[index], &mut character);
        character
    }

    /// The string this was made from.
    pub(crate) fn source(&self) -> String {
        let mut source = String::with_capacity(self.len());
        for &symbol in &self.symbols {
            self.push_symbol(symbol, &mut source);
        }
        source
    }

    /// These characters in `other`'s numbering, so that equal characters have equal symbols.
    pub(crate) fn renumbered_for(&self, other: &Text) -> Vec<Symbol> {
        let mut theirs = HashMap::new();
        if !self.clusters.is_empty() {
            for (symbol, cluster) in (FIRST_CLUSTER..).zip(&other.clusters) {
                theirs.entry(cluster.as_str()).or_insert(symbol);
            }
        }
        let renumber = |&symbol: &Symbol| match self.cluster(symbol) {
            None => symbol,
            Some(cluster) => *theirs.entry(cluster).or_insert(symbol + other.clusters.len() as Symbol),
        };
        self.symbols.iter().map(renumber).collect()
    }

    /// This text cut, or repeated, to `len` characters.
    pub(crate) fn cycled(&self, len: usize) -> Self {
        Self {
            symbols: self.symbols.iter().copied().cycle().take(len).collect(),
            clusters: self.clusters.clone(),
        }
    }

    /// A hash of the text (FNV-1a over whole symbols). Links contain it, so it must not change.
    pub(crate) fn fingerprint(&self) -> u32 {
        const OFFSET_BASIS: u32 = 0x811c_9dc5;
        const PRIME: u32 = 0x0100_0193;
        let mix = |hash: u32, unit: u32| (hash ^ unit).wrapping_mul(PRIME);
        let clusters = self.clusters.iter().flat_map(|cluster| cluster.bytes()).map(u32::from);
        clusters.chain(self.symbols.iter().copied()).fold(OFFSET_BASIS, mix)
    }

    fn cluster(&self, symbol: Symbol) -> Option<&str> {
        Some(&self.clusters[symbol.checked_sub(FIRST_CLUSTER)? as usize])
    }

    fn push_symbol(&self, symbol: Symbol, out: &mut String) {
        match self.cluster(symbol) {
            Some(cluster) => out.push_str(cluster),
            None => out.push(char::from_u32(symbol).expect("any other symbol is a code point")),
        }
    }
}

/// Splits a string into a [`Text`] a piece at a time, for callers that must pause between the pieces.
pub(crate) struct Splitter<'a> {
    text: Text,
    known: HashMap<&'a str, Symbol>,
    rest: &'a str,
    limit: usize,
}

impl<'a> Splitter<'a> {
    pub(crate) fn new(source: &'a str, limit: usize) -> Self {
        let symbols = Vec::with_capacity(source.chars().count().min(limit));
        Self { text: Text { symbols, clusters: Vec::new() }, known: HashMap::new(), rest: source, limit }
    }

    /// Splits off up to `count` characters. Returns true if there is more to do.
    pub(crate) fn advance(&mut self, count: usize) -> bool {
        let Self { text, known, rest, limit } = self;
        for _ in 0..count.min(*limit - text.len()) {
            let Some(first) = rest.chars().next() else { break };
            let after = &rest[first.len_utf8()..];
            let grapheme = if stands_alone(first) && after.chars().next().is_none_or(stands_alone) {
                &rest[..first.len_utf8()]
            } else {
                rest.graphemes(true).next().expect("the rest is not empty")
            };
            text.symbols.push(if grapheme.len() == first.len_utf8() {
                first as Symbol
            } else {
                *known.entry(grapheme).or_insert_with(|| {
                    text.clusters.push(grapheme.to_owned());
                    FIRST_CLUSTER + text.clusters.len() as Symbol - 1
                })
            });
            *rest = &rest[grapheme.len()..];
        }
        !rest.is_empty() && text.len() < *limit
    }

    /// The text, unless it is over the limit.
    pub(crate) fn finish(self) -> Option<Text> {
        self.rest.is_empty().then_some(self.text)
    }
}

/// True for common characters, two of which never form one grapheme. This lets Latin and Chinese text skip
/// the slower lookup in the Unicode tables.
fn stands_alone(c: char) -> bool {
    matches!(c, '\0'..='\x0c' | '\x0e'..='\u{2ff}' | '\u{3000}'..='\u{3029}' | '\u{4e00}'..='\u{9fff}')
}
