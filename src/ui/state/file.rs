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

#[derive(Clone, Default)]
pub struct OpenFile {
    pub name: String,
    pub encoding: Encoding,
    pub fasta: Fasta,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Fasta {
    #[default]
    No,
    Offered,
    /// The header lines, of which there were this many, and the line breaks have been dropped.
    Dropped(usize),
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
        self.decode(&bytes, OpenFile { name, encoding, fasta: Fasta::No })?;
        FILE_BYTES.set(Some(bytes));
        Ok(())
    }

    /// Reads the open file again, another way.
    pub fn reread_file(&'static self, file: OpenFile) {
        let bytes = FILE_BYTES.with_borrow(Clone::clone).expect("an open file's bytes are kept");
        self.decode(&bytes, file).unwrap_or_else(|notice| self.refuse(notice));
    }

    fn decode(&'static self, bytes: &Bytes, file: OpenFile) -> Result<(), Notice> {
        let exact = bytes.decode(file.encoding.key(), true);
        let notices =
            exact.is_none().then(|| Notice::Undecodable(file.encoding.title())).into_iter().collect();
        let decoded =
            exact.or_else(|| bytes.decode(file.encoding.key(), false)).ok_or(Notice::UnreadableFile)?;
        let mut source = receive(&decoded).ok_or(Notice::TextTooLong)?;
        file::tidy(&mut source);
        let asked = matches!(file.fasta, Fasta::Dropped(_));
        let whole = if asked { None } else { Text::within(&source, limits::TEXT) };
        let (text, fasta) = match (whole, file::fasta(&source)) {
            (Some(whole), sequence) => (Some(whole), sequence.map_or(Fasta::No, |_| Fasta::Offered)),
            // Also when only the bare sequence is within the limit.
            (None, Some((sequence, records))) => {
                (Text::within(&sequence, limits::TEXT), Fasta::Dropped(records))
            }
            (None, None) => (Text::within(&source, limits::TEXT), Fasta::No),
        };
        drop(source);
        self.adopt(
            Arc::new(text.ok_or(Notice::TextTooLong)?),
            Some(OpenFile { fasta, ..file }),
            None,
            notices,
        );
        self.go_to_step(self.run().search_step());
        Ok(())
    }
}
