//! Taking the text from a file.

use std::cell::RefCell;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::App;
use super::input::receive;
use crate::browser::files::{self, Bytes};
use crate::engine::Text;
use crate::formats::file::{self, Encoding};
use crate::formats::limits;
use crate::formats::notice::Notice;
use crate::words::keyed::Keyed;

thread_local! {
    /// The open file's bytes, for reading it again another way.
    static FILE_BYTES: RefCell<Option<Bytes>> = const { RefCell::new(None) };
}

#[derive(Clone)]
pub struct OpenFile {
    pub name: String,
    pub encoding: Encoding,
    pub fasta: Fasta,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fasta {
    No,
    Offered,
    /// The header lines and the line breaks have been dropped.
    Dropped {
        headers: usize,
    },
}

/// How much of a FASTA file is wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Keep {
    Everything,
    Sequence,
}

impl Fasta {
    pub fn keeps(self) -> Keep {
        if matches!(self, Self::Dropped { .. }) { Keep::Sequence } else { Keep::Everything }
    }
}

/// The characters of `source`. Of FASTA that is over the limit, only the sequence is kept.
fn characters(source: &str, keep: Keep) -> Option<(Text, Fasta)> {
    let whole = || Text::within(source, limits::TEXT);
    let Some((sequence, headers)) = file::fasta(source) else { return Some((whole()?, Fasta::No)) };
    if keep == Keep::Everything
        && let Some(text) = whole()
    {
        return Some((text, Fasta::Offered));
    }
    Some((Text::within(&sequence, limits::TEXT)?, Fasta::Dropped { headers }))
}

impl App {
    pub fn open_file(&'static self, file: File) {
        spawn_local(async move {
            let fits = file.size() <= limits::BYTES as f64;
            let bytes = if fits {
                files::read(&file).await.ok_or(Notice::UnreadableFile)
            } else {
                Err(Notice::TooManyBytes)
            };
            untrack(|| {
                // A file chosen meanwhile takes this one's place.
                if self.chosen_file.read().as_ref() == Some(&file) {
                    self.chosen_file.set(None);
                    bytes
                        .and_then(|bytes| self.open_bytes(file.name(), bytes))
                        .unwrap_or_else(|notice| self.refuse(notice));
                }
            });
        });
    }

    fn open_bytes(&'static self, name: String, bytes: Bytes) -> Result<(), Notice> {
        let is_valid = |encoding: Encoding| bytes.decode(encoding.key(), true).is_some();
        let encoding = file::guess(&bytes.head(file::SAMPLE), &is_valid).ok_or(Notice::BinaryFile)?;
        self.decode(&bytes, name, encoding, Keep::Everything)?;
        FILE_BYTES.set(Some(bytes));
        Ok(())
    }

    /// Reads the open file again, another way.
    pub fn reread_file(&'static self, encoding: Encoding, keep: Keep) {
        let name = self.origin().file.as_ref().expect("a file is open").name.clone();
        let bytes = FILE_BYTES.with_borrow(Clone::clone).expect("an open file's bytes are kept");
        self.decode(&bytes, name, encoding, keep).unwrap_or_else(|notice| self.refuse(notice));
    }

    fn decode(
        &'static self,
        bytes: &Bytes,
        name: String,
        encoding: Encoding,
        keep: Keep,
    ) -> Result<(), Notice> {
        let exact = bytes.decode(encoding.key(), true);
        let notices = exact.is_none().then(|| Notice::Undecodable(encoding.title())).into_iter().collect();
        let decoded = exact.or_else(|| bytes.decode(encoding.key(), false)).ok_or(Notice::UnreadableFile)?;
        let mut source = receive(&decoded).ok_or(Notice::TextTooLong)?;
        file::tidy(&mut source);
        let (text, fasta) = characters(&source, keep).ok_or(Notice::TextTooLong)?;
        drop(source);
        self.adopt(Arc::new(text), Some(OpenFile { name, encoding, fasta }), None, notices);
        self.go_to_step(self.run().search_step());
        Ok(())
    }
}
