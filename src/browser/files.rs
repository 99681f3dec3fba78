//! Files that the user opens or drops. Their bytes stay outside WebAssembly's memory.

use js_sys::{JsString, Uint8Array};
use leptos::ev;
use leptos::prelude::{window, window_event_listener};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, TextDecodeOptions, TextDecoderOptions};

use super::page;

#[wasm_bindgen]
extern "C" {
    /// This type is declared here because the web-sys version copies each result into WebAssembly's memory.
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str, options: &TextDecoderOptions) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn decode(
        this: &TextDecoder,
        bytes: &Uint8Array,
        options: &TextDecodeOptions,
    ) -> Result<JsString, JsValue>;
}

#[derive(Clone)]
pub struct Bytes(Uint8Array);

impl Bytes {
    /// The first `length` bytes.
    pub fn head(&self, length: usize) -> Vec<u8> {
        self.0.subarray(0, length as u32).to_vec()
    }

    /// Decodes the bytes as `encoding`. If some are invalid, this returns `None` when `strict` is true, and
    /// otherwise replaces them with U+FFFD.
    pub async fn decode(&self, encoding: &str, strict: bool) -> Option<JsString> {
        const CHUNK_SIZE: u32 = 4_000_000;
        let options = TextDecoderOptions::new();
        options.set_fatal(strict);
        let decoder = TextDecoder::new(encoding, &options).ok()?;
        let mut text = JsString::from("");
        for start in (0..self.0.length()).step_by(CHUNK_SIZE as usize) {
            let end = start + CHUNK_SIZE;
            let options = TextDecodeOptions::new();
            options.set_stream(end < self.0.length());
            text = text.concat(&decoder.decode(&self.0.subarray(start, end), &options).ok()?.into());
            if self.0.length() > CHUNK_SIZE {
                page::yield_to_browser().await;
            }
        }
        Some(text)
    }
}

pub async fn read(file: &File) -> Option<Bytes> {
    let buffer = JsFuture::from(file.array_buffer()).await.ok()?;
    Some(Bytes(Uint8Array::new(&buffer)))
}

/// The browser's language, as a tag such as `zh-TW`. It hints at the encoding of the user's files.
pub fn language() -> String {
    window().navigator().language().unwrap_or_default()
}

/// Calls `open` when a file is dropped anywhere on the page.
pub fn on_drop(open: impl Fn(File) + 'static) {
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open(file);
        }
    });
}
