//! Files that the user opens or drops. Their bytes stay outside WebAssembly's memory.

use js_sys::{ArrayBuffer, JsString, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{DragEvent, File, TextDecoderOptions};

use super::events::{listen, when_settled};

#[wasm_bindgen]
extern "C" {
    /// Bound here because web-sys would copy each result into WebAssembly's memory.
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str, options: &TextDecoderOptions) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, catch)]
    fn decode(this: &TextDecoder, bytes: &Uint8Array) -> Result<JsString, JsValue>;
}

#[derive(Clone)]
pub struct Bytes(Uint8Array);

impl Bytes {
    /// The first `length` bytes.
    pub fn head(&self, length: usize) -> Vec<u8> {
        self.0.subarray(0, length as u32).to_vec()
    }

    /// The text in `encoding`. Bad bytes make it `None` if `strict`, and otherwise become U+FFFD.
    pub fn decode(&self, encoding: &str, strict: bool) -> Option<JsString> {
        let options = TextDecoderOptions::new();
        options.set_fatal(strict);
        TextDecoder::new(encoding, &options).ok()?.decode(&self.0).ok()
    }
}

pub fn read(file: &File, done: impl FnOnce(Option<Bytes>) + 'static) {
    let wrap = |value: JsValue| value.is_instance_of::<ArrayBuffer>().then(|| Bytes(Uint8Array::new(&value)));
    when_settled(&file.array_buffer(), Box::new(move |value| done(wrap(value))));
}

/// Takes a file dropped anywhere on the page.
pub fn on_drop(open: impl Fn(File) + 'static) {
    listen("dragover", Box::new(|event| event.prevent_default()));
    listen(
        "drop",
        Box::new(move |event| {
            let dropped = event.unchecked_ref::<DragEvent>().data_transfer();
            if let Some(file) = dropped.and_then(|data| data.files()?.get(0)) {
                event.prevent_default();
                open(file);
            }
        }),
    );
}
