//! Loading the text from a file.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_split_helpers::SplitLoaderError;
use web_sys::File;

use super::App;
use super::input::checked_string;
use crate::browser::files::{self, Bytes};
use crate::browser::page;
use crate::engine::{Splitter, Text};
use crate::formats::failure::Failure;
use crate::formats::file::{self, Encoding, Format, Guess, Sniffed};
use crate::formats::limits;
use crate::formats::link::LinkedStep;
use crate::formats::notice::Notice;
use crate::words::keyed::Keyed;
use crate::words::prose::Lang;

thread_local! {
    /// The open file's bytes, kept so that it can be decoded again with other settings.
    static FILE_BYTES: RefCell<Option<Bytes>> = const { RefCell::new(None) };
    /// Goes up whenever a file starts loading or the text changes. A loaded file is shown only if this number
    /// has not changed since it started loading.
    static CHANGES: Cell<u32> = const { Cell::new(0) };
}

#[derive(Clone)]
pub struct OpenFile {
    pub name: String,
    pub encoding: Encoding,
    /// Whether the page guessed the encoding, and could well be wrong.
    pub is_doubtful: bool,
    pub sequences: Option<Sequences>,
}

/// The details of a FASTA or FASTQ file, which holds DNA or protein sequences.
#[derive(Clone, Copy, PartialEq)]
pub struct Sequences {
    pub format: Format,
    pub records: usize,
    pub kept: Keep,
}

/// How much of a FASTA or FASTQ file to use as the text.
#[derive(Clone, Copy, PartialEq)]
pub enum Keep {
    Everything,
    Letters,
}

impl OpenFile {
    pub fn kept(&self) -> Keep {
        self.sequences.map_or(Keep::Everything, |sequences| sequences.kept)
    }
}

/// With the `split` feature, the release build moves the detector into a WebAssembly file of its own.
#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(detector, fallible))]
fn detect(sample: &[u8], language: &str) -> Result<Guess, SplitLoaderError> {
    Ok(file::detect(sample, language))
}

/// The language that guides encoding detection. This is the browser's language, except that it is Chinese if
/// the page is in Chinese and the browser is not.
fn readers_language(lang: Lang) -> String {
    if lang == Lang::Zh && !page::prefers_chinese() { lang.tag().to_owned() } else { files::language() }
}

async fn encoding_of(bytes: &Bytes, language: &str) -> Result<Guess, Notice> {
    let sample = bytes.head(file::SAMPLE);
    match file::sniff(&sample) {
        Sniffed::Binary => Err(Notice::BinaryFile),
        Sniffed::Known(encoding) => Ok(Guess::sure(encoding)),
        Sniffed::Likely(encoding) => Ok(Guess { encoding, is_doubtful: true }),
        Sniffed::Legacy => {
            #[cfg(feature = "split")]
            let detected = detect(&sample, language).await;
            #[cfg(not(feature = "split"))]
            let detected = detect(&sample, language);
            detected.map_err(|_| Notice::NoDetector(Failure::named(page::root_attribute(Failure::ATTRIBUTE))))
        }
    }
}

async fn split(source: &str) -> Option<Text> {
    const CHUNK_SIZE: usize = 250_000;
    let mut splitter = Splitter::new(source, limits::TEXT);
    while splitter.advance(CHUNK_SIZE) {
        page::yield_to_browser().await;
    }
    splitter.finish()
}

/// Splits `source` into characters. If a FASTA or FASTQ file is over the size limit, only its sequence
/// letters are kept, whatever `keep` says.
async fn characters(source: &str, keep: Keep) -> Option<(Text, Option<Sequences>)> {
    let Some(found) = file::sequences(source) else { return Some((split(source).await?, None)) };
    let sequences = |kept| Some(Sequences { format: found.format, records: found.records, kept });
    if keep == Keep::Everything
        && let Some(text) = split(source).await
    {
        return Some((text, sequences(Keep::Everything)));
    }
    Some((split(&found.letters).await?, sequences(Keep::Letters)))
}

/// A file's text, ready to be shown.
struct Reading {
    bytes: Bytes,
    text: Text,
    file: OpenFile,
    notices: Vec<Notice>,
}

/// Decodes a file into a text. Each stage is slow on the largest files, so this yields to the browser between
/// them.
async fn decode(bytes: Bytes, name: String, guess: Guess, keep: Keep) -> Result<Reading, Notice> {
    let Guess { encoding, is_doubtful } = guess;
    let exact = bytes.decode(encoding.key(), true).await;
    let notices = exact.is_none().then(|| Notice::Undecodable(encoding.title())).into_iter().collect();
    let decoded = match exact {
        Some(decoded) => decoded,
        None => bytes.decode(encoding.key(), false).await.ok_or(Notice::UnreadableFile)?,
    };
    if decoded.length() == 0 {
        return Err(Notice::EmptyFile);
    }
    let mut source = checked_string(&decoded).ok_or(Notice::TextTooLong)?;
    file::tidy(&mut source);
    page::yield_to_browser().await;
    let (text, sequences) = characters(&source, keep).await.ok_or(Notice::TextTooLong)?;
    drop(source);
    page::yield_to_browser().await;
    Ok(Reading { bytes, text, file: OpenFile { name, encoding, is_doubtful, sequences }, notices })
}

async fn read(file: File, language: String) -> Result<Reading, Notice> {
    if file.size() > limits::BYTES as f64 {
        return Err(Notice::TooManyBytes);
    }
    let bytes = files::read(&file).await.ok_or(Notice::UnreadableFile)?;
    let guess = encoding_of(&bytes, &language).await?;
    decode(bytes, file.name(), guess, Keep::Everything).await
}

fn count_change() -> u32 {
    CHANGES.set(CHANGES.get().wrapping_add(1));
    CHANGES.get()
}

impl App {
    /// Starts loading `file`, which must be the one in `chosen_file`.
    pub fn open_file(&'static self, file: File) {
        self.start_reading(read(file, readers_language(self.lang())));
    }

    /// Decodes the open file again with a different `encoding` or `keep`.
    pub fn reread_file(&'static self, encoding: Encoding, keep: Keep) {
        let open = self.origin().file.clone().expect("a file is open");
        let bytes = FILE_BYTES.with_borrow(Clone::clone).expect("an open file's bytes are kept");
        let guess = Guess { encoding, is_doubtful: open.is_doubtful && encoding == open.encoding };
        self.cancel_reading();
        self.start_reading(decode(bytes, open.name, guess, keep));
    }

    /// Cancels any file that is loading or waiting to load, so that it cannot replace a newer text.
    pub(super) fn cancel_reading(&self) {
        count_change();
        if self.chosen_file.read_untracked().is_some() {
            self.chosen_file.set(None);
        }
    }

    fn start_reading(&'static self, reading: impl Future<Output = Result<Reading, Notice>> + 'static) {
        let started = (count_change(), self.chosen_file.get_untracked());
        spawn_local(async move {
            let reading = reading.await;
            // The result is also dropped if another file has been chosen, even one that has not started
            // loading yet.
            if started == (CHANGES.get(), self.chosen_file.get_untracked()) {
                self.chosen_file.set(None);
                untrack(|| self.finish_reading(reading));
            }
        });
    }

    fn finish_reading(&'static self, reading: Result<Reading, Notice>) {
        match reading {
            Ok(Reading { bytes, text, file, notices }) => {
                FILE_BYTES.set(Some(bytes));
                self.replace_text(Arc::new(text), Some(file), None, notices);
                self.go_to_linked(LinkedStep::Search);
            }
            Err(notice) => self.show_notice(notice),
        }
    }
}
